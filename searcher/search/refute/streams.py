"""The instances that the exact hunters try for a claim, in order."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import islice

from searcher.language import syntax as s
from searcher.language.analysis.degree import is_scale_free
from searcher.language.axioms import is_builtin
from searcher.language.claims import Claim, Implication, Satisfies, formulas_of
from searcher.model.assumptions import identity_instance
from searcher.model.domains import Domain
from searcher.model.instance import ONE, ZERO, Instance
from searcher.numbers.exact import Number
from searcher.search.refute.candidates import instance_conditions, profile
from searcher.search.refute.draws import instance_stream
from searcher.search.refute.instances import make_instance

OTHERS_EVERY = 3
LOPSIDED = ((1, 10), (10, 1)) * 2


def is_on_identity(claim: Claim) -> bool:
    """Whether the claim speaks of the identity instances alone."""
    return isinstance(claim, Satisfies) and is_builtin(claim.axiom, "weak_symmetry")


def claim_instances(
    claim: Claim,
    domain: Domain,
    agents: int,
    alternatives: int,
    seed: int,
    scales: Sequence[Fraction],
) -> Iterator[Instance]:
    """The instances of this size on which the claim says something."""
    if is_on_identity(claim):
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
