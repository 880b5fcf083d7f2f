"""The search for a witness among concrete instances of one size. It never proves anything."""

import time
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import islice
from random import Random
from typing import TYPE_CHECKING

from searcher.language import syntax as s
from searcher.language.analysis.degree import is_scale_free
from searcher.language.axioms import is_builtin, reordered, same_costs
from searcher.language.claims import Claim, Implication, Satisfies, formulas_of
from searcher.language.walk import descendants
from searcher.model.assumptions import identity_instance
from searcher.model.domains import Domain
from searcher.model.instance import ONE, ZERO, Instance
from searcher.model.results import Witness
from searcher.model.scope import Scope
from searcher.numbers.exact import Number
from searcher.runtime import clock
from searcher.search.refute import lotteries
from searcher.search.refute.candidates import instance_conditions, profile
from searcher.search.refute.draws import instance_stream, suggested_scales
from searcher.search.refute.hunters import EMPTINESS, accepted, assemble, witnesses_on
from searcher.search.refute.instances import make_instance
from searcher.search.refute.partners import pairs
from searcher.search.refute.twins import twinned
from searcher.search.refute.walks import walk

if TYPE_CHECKING:
    from searcher.search.refute.floats.screening import Screen

STEP_SECONDS = 1.0
MOST_STEP_SECONDS = 16.0
PATIENCE = 60
DEEP_EVERY = 8
FIRST_WALK = 12
WALK_EVERY = 4
FIRST_SCREEN = 16
PAIRS_PER_STEP = 4
SLOW_SECONDS = 0.03
OTHERS_EVERY = 3
LOPSIDED = ((1, 10), (10, 1)) * 2


def hunt(
    claim: Claim,
    domain: Domain,
    agents: int,
    alternatives: int,
    scope: Scope,
    seed: int,
    seconds: float = STEP_SECONDS,
) -> Iterator[Witness | None]:
    """One step for each instance tried: a witness that the verifier accepted, or None.

    A witness that is irrational or rests on emptiness is held back for `PATIENCE` more instances,
    in case a better one turns up. The steps end only if the size has finitely many instances.
    """
    scales = suggested_scales(formulas_of(claim))
    rng = Random(seed)
    held: Witness | None = None
    waited = 0
    screening = _Screening(claim, domain, (agents, alternatives), scope, seed)
    for step, instance in enumerate(_instances(claim, domain, agents, alternatives, seed, scales)):
        cuts = clock.cuts()
        with clock.attempt(seconds):
            near = _around(claim, instance, scope, step, rng, scales, held is None)
            for found in screening.beside(near, step):
                if held is None or drawbacks(found) < drawbacks(held):
                    held = found
                if not any(drawbacks(held)):
                    break
        if clock.cuts() > cuts:  # Some witnesses take seconds to verify.
            seconds = min(seconds * 1.5, MOST_STEP_SECONDS)
        waited += held is not None
        if held and (waited > PATIENCE or not any(drawbacks(held))):
            yield held
            held, waited = None, 0
        else:
            yield None
    if held:
        yield held


class _Screening:
    """The filter in floats, with up to twice the time that the exact steps take.

    Easy claims are settled before numpy is loaded.
    """

    def __init__(
        self, claim: Claim, domain: Domain, size: tuple[int, int], scope: Scope, seed: int
    ) -> None:
        self._claim, self._scope, self._setting = claim, scope, (domain, *size, seed)
        self._first = FIRST_SCREEN // (PAIRS_PER_STEP if isinstance(claim, Satisfies) else 1)
        self._exact = self._own = 0.0

    @cached_property
    def _screen(self) -> "Screen":
        from searcher.search.refute.floats.screening import Screen

        return Screen(self._claim, *self._setting)

    def beside(self, exact: Iterator[Witness], step: int) -> Iterator[Witness]:
        """What the filter finds if it is due, and then what the exact step does."""
        if (step >= self._first or self._exact > SLOW_SECONDS) and self._own <= 2 * self._exact:
            screen, began = self._screen, time.monotonic()
            try:
                for instances, hints in screen.suspects():
                    yield from witnesses_on(
                        self._claim, instances, self._scope, hints, emptiness=False
                    )
            finally:
                self._own += time.monotonic() - began
        began = time.monotonic()
        try:
            yield from exact
        finally:
            self._exact += time.monotonic() - began


def _around(
    claim: Claim,
    instance: Instance,
    scope: Scope,
    step: int,
    rng: Random,
    scales: Sequence[Fraction],
    emptiness: bool,
) -> Iterator[Witness]:
    """Accepted witnesses that grow out of one instance. The costly methods join in now and then."""
    deep = step % DEEP_EVERY == DEEP_EVERY - 1
    for instances in settings(claim, instance, rng, scales):
        yield from witnesses_on(claim, instances, scope, deep=deep, emptiness=emptiness)
    for instances, outcome in twinned(claim, instance, rng):
        yield from witnesses_on(claim, instances, scope, [outcome], emptiness=emptiness)
    if isinstance(claim, Implication) and step >= FIRST_WALK and step % WALK_EVERY == 0:
        for other, outcome in walk(claim, instance, rng):
            if found := accepted(claim, assemble(claim, [other], (outcome,)), scope):
                yield found


def drawbacks(witness: Witness) -> tuple[bool, bool]:
    """Whether the witness rests on emptiness, and whether it has an irrational number."""
    rows = [row for e in witness.instances for row in (*e.instance.costs, e.outcome or ())]
    return bool(witness.details.get(EMPTINESS)), not all(map(lotteries.is_rational, rows))


def settings(
    claim: Claim, instance: Instance, rng: Random, scales: Sequence[Fraction] = ()
) -> Iterator[tuple[Instance, ...]]:
    """The instances of would-be witnesses that grow out of one instance."""
    if isinstance(claim, Satisfies) and claim.axiom.edit:
        yield from (reordered(claim.axiom, pair) for pair in pairs(claim, instance, rng, scales))
        return
    yield (instance,)
    if isinstance(claim, Satisfies) and any(map(same_costs, descendants(claim.axiom.body))):
        yield from ((other,) for other in _with_mixed_column(claim.rule, instance))


def _with_mixed_column(rule: s.Formula, instance: Instance) -> Iterator[Instance]:
    """The instance with an unused column replaced by a returned outcome's cost vector."""
    if instance.domain.is_private:
        return
    for outcome in profile(instance).members(rule)[:3]:
        unused = [a for a, weight in enumerate(outcome) if not weight]
        if unused and lotteries.is_rational(outcome):
            a, costs = unused[-1], instance.cost_vector(outcome)
            rows = ((*r[:a], c, *r[a + 1 :]) for r, c in zip(instance.costs, costs, strict=True))
            if other := make_instance(instance.domain, rows):
                yield other


def _instances(
    claim: Claim,
    domain: Domain,
    agents: int,
    alternatives: int,
    seed: int,
    scales: Sequence[Fraction],
) -> Iterator[Instance]:
    """The instances of this size on which the claim says something."""
    if isinstance(claim, Satisfies) and is_builtin(claim.axiom, "weak_symmetry"):
        identity = identity_instance(domain, agents)
        return iter([identity] if identity.m == alternatives else [])
    stream = instance_stream(domain, agents, alternatives, seed, scales)
    if not isinstance(claim, Implication) or claim.both_ways or domain.levels:
        return stream
    if not instance_conditions(claim.premise):
        feels_scale = not is_scale_free(s.And(formulas_of(claim)), [agents])
        return _with_lopsided(stream) if feels_scale and not domain.has_fixed_scale else stream
    stream = (_towards(claim.premise, instance) for instance in stream)
    if domain.conditions or not domain.has_zero_entries:
        return stream
    plain = domain.derive(domain.value, levels=(ZERO, ONE))
    tables = (Instance(domain, x.costs) for x in instance_stream(plain, agents, alternatives, seed))
    return _mostly_allowed(claim.premise, tables, stream)


def _with_lopsided(stream: Iterator[Instance]) -> Iterator[Instance]:
    """In the simplest tables all agents have one scale, so a few come again with one set apart."""
    for instance, (own, others) in zip(islice(stream, len(LOPSIDED)), LOPSIDED, strict=False):
        yield instance
        rows = ([e * (others if i else own) for e in row] for i, row in enumerate(instance.costs))
        yield from filter(None, [make_instance(instance.domain, rows)])
    yield from stream


def _mostly_allowed(
    premise: s.Formula, first: Iterator[Instance], second: Iterator[Instance]
) -> Iterator[Instance]:
    """The first stream, with one of the second for each that the premise rules out, and a few."""
    for count, instance in enumerate(first, 1):
        if is_allowed := profile(instance).allows(premise):
            yield instance
        if not is_allowed or count % OTHERS_EVERY == 0:
            yield from islice(second, 1)
    yield from second


def _towards(premise: s.Formula, instance: Instance) -> Instance:
    """The instance; or, if the premise rules it out, its likeness in 0 and 1 or at scale 1."""
    if profile(instance).allows(premise):
        return instance
    rows = instance.costs
    tables: list[list[list[Number]]] = [
        [[Fraction(2 * e > max(row)) for e in row] for row in rows],
        [[e / max(row) for e in row] for row in rows],
        [[e / sum(row, ZERO) for e in row] for row in rows],
    ]
    others = filter(None, (make_instance(instance.domain, table) for table in tables))
    return next((other for other in others if profile(other).allows(premise)), instance)
