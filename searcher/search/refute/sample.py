"""The search for a witness among concrete instances of one size. It never proves anything."""

import time
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from random import Random
from typing import TYPE_CHECKING

from searcher.language import syntax as s
from searcher.language.axioms import reordered, same_costs
from searcher.language.claims import Claim, Implication, Satisfies, formulas_of
from searcher.language.walk import descendants
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.results import Witness
from searcher.model.scope import Scope, Size
from searcher.runtime import clock
from searcher.search.refute import lotteries
from searcher.search.refute.candidates import profile
from searcher.search.refute.draws import suggested_scales
from searcher.search.refute.hunters import EMPTINESS, accepted, assemble, breaks, witnesses_on
from searcher.search.refute.instances import make_instance
from searcher.search.refute.partners import pairs
from searcher.search.refute.streams import claim_instances, is_on_identity
from searcher.search.refute.twins import twinned
from searcher.search.refute.walks import walk

if TYPE_CHECKING:
    from searcher.search.refute.floats.screening import Screen, Suspect

STEP_SECONDS = 1.0
MOST_STEP_SECONDS = 16.0
PATIENCE = 60
DEEP_EVERY = 8
FIRST_WALK = 12
WALK_EVERY = 4
FIRST_SCREEN = 16
PAIRS_PER_STEP = 4
SLOW_SECONDS = 0.03
# To find an instance of a user's domain, a solver may take this long. It cannot be cut short.
SOLVER_SECONDS = 0.04
GLANCE_SECONDS = 0.05
GLANCE_STEPS = 4
QUIET_ROUNDS = 2
QUIET_STEPS = 6
# Of the most that one instance may take: what the hunts at all sizes spend before the filter joins
# in. It is also the first try at an instance that is no suspect.
_OPENING_SHARE = 1 / 40
# Of the time that is left, the most to wait for a witness without drawbacks.
_PATIENCE_SHARE = 1 / 8


@dataclass
class Tally:
    """What the hunts of one claim have done. `tried` counts the instances examined exactly.

    A size is `quiet` once the filter has had the batches in which it finds nearly all witnesses.
    """

    tried: Counter[Size] = field(default_factory=Counter)
    seconds: float = 0.0  # For all exact steps,
    latest: float = 0.0  # and for the latest.
    quiet: set[Size] = field(default_factory=set)


def hunt(
    claim: Claim,
    domain: Domain,
    agents: int,
    alternatives: int,
    scope: Scope,
    seed: int,
    seconds: float = float("inf"),
    tally: Tally | None = None,
) -> Iterator[Witness | None]:
    """One step for each instance or batch tried: a witness that the verifier accepted, or None.

    At first no instance gets over `seconds`. A step that finds a witness which is irrational or
    rests on emptiness goes on for a while, in case a better one turns up. The steps end only if
    the size has finitely many instances.
    """
    search = _Hunt(claim, domain, (agents, alternatives), scope, seed, seconds, tally or Tally())
    while search.has_more:
        found = search.step(emptiness=True)
        if found or search.has_more:
            yield found and search.improved(found)


def glance(claim: Claim, domain: Domain, agents: int, alternatives: int) -> bool:
    """Whether a witness of this size turns up within a few milliseconds."""
    scope = Scope(range(agents, agents + 1), None)
    search = _Hunt(claim, domain, (agents, alternatives), scope, 0, STEP_SECONDS, Tally())
    return search.glance()


class _Hunt:
    """Exact steps take one instance at a time. The filter in floats gets twice their time.

    Where it is blind, it gets half their time. Easy claims are settled before it is loaded.
    """

    def __init__(
        self,
        claim: Claim,
        domain: Domain,
        size: tuple[int, int],
        scope: Scope,
        seed: int,
        most: float,
        tally: Tally,
    ) -> None:
        self._claim, self._domain, self._size, self._scope = claim, domain, size, scope
        self._seed, self._rng, self._most, self._tally = seed, Random(seed), most, tally
        self._scales = suggested_scales(formulas_of(claim))
        self._instances = claim_instances(claim, domain, *size, seed, self._scales)
        self._unfinished: Instance | None = None
        self._seconds = min(most, STEP_SECONDS)
        self._first_try = most * _OPENING_SHARE
        self._screen: Screen | None = None
        self._steps, self._risk = 0, SOLVER_SECONDS * bool(domain.conditions)
        self._exact = self._screening = self._rejected = 0.0
        self.has_more = domain.has_instances(*size)

    def step(self, emptiness: bool) -> Witness | None:
        """The best witness of one batch or one instance."""
        if not self._is_screening_due():
            began = time.monotonic()
            found = self._examined(emptiness)
            self._tally.latest = time.monotonic() - began
            self._exact += self._tally.latest
            self._tally.seconds += self._tally.latest
            # If time is short, the next turn at this size may be far off.
            if found or self._screen or not (self._is_late and self._is_screening_due()):
                return found
        return self._screened(emptiness)

    @property
    def _is_late(self) -> bool:
        return self._tally.seconds + self._risk > self._most * _OPENING_SHARE

    def improved(self, held: Witness) -> Witness:
        """This witness, or one with fewer drawbacks if that turns up soon."""
        end = self._steps + PATIENCE
        with suppress(clock.OutOfTime), clock.limit(clock.remaining() * _PATIENCE_SHARE):
            while any(drawbacks(held)) and self.has_more and self._steps < end:
                clock.tick()
                held = min(held, self.step(emptiness=False) or held, key=drawbacks)
        return held

    def glance(self) -> bool:
        """One batch for each way of failing, and a few instances if the filter falls short."""
        screen, self._first_try = self._start_screen(), self._seconds
        with clock.briefly(GLANCE_SECONDS):
            while self.has_more and screen.is_suited and not screen.rounds:
                if any(map(self._is_witness, screen.suspects())):
                    return True
            steps = range(GLANCE_STEPS if screen.is_blind or not screen.is_suited else 0)
            return any(self._examined(emptiness=True) for _ in steps)
        return False

    def _is_witness(self, suspect: "Suspect") -> bool:
        """Without the explanation, where that can be had apart."""
        if isinstance(self._claim, Implication) and suspect.outcomes and suspect.outcomes[0]:
            return breaks(self._claim, suspect.instances[0], suspect.outcomes[0])
        return any(self._confirmed(suspect, emptiness=True))

    def _is_screening_due(self) -> bool:
        if self._screen is None:
            first = FIRST_SCREEN // (PAIRS_PER_STEP if isinstance(self._claim, Satisfies) else 1)
            is_due = self._is_late or self._exact > SLOW_SECONDS or self._steps >= first
            if not (is_due and self.has_more) or is_on_identity(self._claim):
                return False
        expected = self._first_try if self._unfinished else self._tally.latest
        screen = self._start_screen()
        if screen.is_blind or (screen.guesses and self._rejected):
            return screen.is_suited and 2 * self._screening <= self._exact
        expected += 4 * self._risk * (not screen.drawn)  # An empty size takes the solver longest.
        return screen.is_suited and self._screening <= 2 * self._exact + expected

    def _start_screen(self) -> "Screen":
        if self._screen is None:
            from searcher.search.refute.floats.screening import Screen

            (n, m), domain = self._size, self._domain
            may_drop = self._scope.contains(n, m - 1) and domain.has_instances(n, m - 1)
            self._screen = Screen(self._claim, domain, n, m, self._seed, may_drop)
        return self._screen

    def _screened(self, emptiness: bool) -> Witness | None:
        """Suspects that lead to nothing get half the time that the filter has had."""
        screen, began = self._start_screen(), time.monotonic()
        suspects = screen.suspects(emptiness)
        self._screening += time.monotonic() - began
        if screen.rounds >= QUIET_ROUNDS and (self._steps >= QUIET_STEPS or not screen.is_blind):
            self._tally.quiet.add(self._size)
        for suspect in suspects:
            if self._rejected > self._screening / 2:
                break
            # With all its outcomes, and no table to guess, it is nearly always a witness.
            is_likely = all(suspect.outcomes or [None]) and not screen.guesses
            seconds = self._seconds * (2 if is_likely else 1)
            began, found = time.monotonic(), None
            self._tally.tried[self._size] += 1
            with clock.briefly(seconds):
                found = _best(self._confirmed(suspect, emptiness))
            if found:
                return found
            self._rejected += (spent := time.monotonic() - began)
            self._allow_more(spent >= seconds)
        return None

    def _confirmed(self, suspect: "Suspect", emptiness: bool) -> Iterator[Witness]:
        claim, (instances, outcomes), scope = self._claim, suspect, self._scope
        if outcomes is None:
            yield from witnesses_on(claim, instances, scope, emptiness=emptiness)
        elif found := accepted(claim, assemble(claim, instances, outcomes), scope):
            yield found

    def _examined(self, emptiness: bool) -> Witness | None:
        """An instance that outlasts a short try is tried again later, for three times as long."""
        instance = self._unfinished or next(self._instances, None)
        if instance is None:
            self.has_more = False
            return None
        claim, scales, found = self._claim, self._scales, None
        near = _around(claim, instance, self._scope, self._steps, self._rng, scales, emptiness)
        self._first_try = max(self._first_try, self._screening / 2 - self._exact)
        if self._first_try < self._seconds:
            self._unfinished = instance
            with clock.briefly(self._first_try):
                found, self._unfinished = _best(near), None
            if self._unfinished:
                self._first_try *= 3
                return None
        else:
            self._unfinished, cuts = None, clock.cuts()
            with clock.attempt(self._seconds):
                found = _best(near)
            self._allow_more(clock.cuts() > cuts)
        self._steps += 1
        self._tally.tried[self._size] += 1
        return found

    def _allow_more(self, was_cut: bool) -> None:
        """Some witnesses take seconds to verify."""
        self._seconds = min(self._seconds * (1.5 if was_cut else 1), MOST_STEP_SECONDS)


def _best(witnesses: Iterator[Witness]) -> Witness | None:
    """The first without a drawback, or else the best that turns up in time."""
    held = next(witnesses, None)
    with suppress(clock.OutOfTime), clock.limit(clock.remaining() * _PATIENCE_SHARE):
        while held and any(drawbacks(held)) and (found := next(witnesses, None)):
            held = min(held, found, key=drawbacks)
    return held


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
