"""Exhaustive small grids through the verifier. Nothing here uses a prover or a hunter."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache
from itertools import combinations_with_replacement, cycle, product, takewhile

from searcher.language import syntax as s
from searcher.language.axioms import reordered, violations
from searcher.language.claims import Existence, Implication, Satisfies, Universal
from searcher.language.edits import carried
from searcher.language.witnesses import shown_names
from searcher.model.assumptions import identity_instance
from searcher.model.domains import Domain
from searcher.model.instance import Instance, Outcome, Vector
from searcher.model.results import Exhibit, Witness
from searcher.model.scope import Scope
from searcher.numbers.exact import Number
from searcher.rules import rule_outcomes
from searcher.search.refute.instances import integer_instances, make_instance
from searcher.verify.geometry import badness
from searcher.verify.membership import instance_fault
from searcher.verify.properties import holds
from searcher.verify.witness import check_witness
from tests.soundness.campaign.axioms import related_pairs

Exhibits = tuple[Exhibit, ...]
Returned = Callable[[Instance], list[Outcome]]


def largest_entry(domain: Domain, n: int, m: int) -> int:
    """The grid of a size has every instance with integer entries up to this."""
    return 2 if n * m <= 6 or domain.has_martyrs or not domain.has_zero_entries else 1


@cache
def grid_instances(domain: Domain, n: int, m: int) -> tuple[Instance, ...]:
    """One for each class of reorderings, zeros, ties and duplicate columns included.

    A user's domain has those of its parent's that lie inside, as they are or rescaled to fit.
    """
    if domain.conditions and not domain.levels:
        fitted = (make_instance(domain, x.costs) for x in grid_instances(domain.parent, n, m))
        return tuple(dict.fromkeys(filter(None, fitted)))
    top = max(domain.levels or [largest_entry(domain, n, m)])
    return tuple(
        takewhile(lambda each: max(map(max, each.costs)) <= top, integer_instances(domain, n, m))
    )


@cache
def grid_outcomes(instance: Instance) -> tuple[Outcome, ...]:
    """All outcomes in halves, all lotteries in thirds, and the outcomes of the Nash rules."""
    found: list[Outcome] = []
    for parts in (2, 3) if len(instance.simplices) == 1 else (2,):
        for draw in product(*(combinations_with_replacement(x, parts) for x in instance.simplices)):
            units = [k for chosen in draw for k in chosen]
            found.append(tuple(Fraction(units.count(k), parts) for k in range(instance.width)))
    for name in ("mnw",) if instance.domain.is_goods else ("pf", "flipped_mnw"):
        found += rule_outcomes(name, instance) or ()
    return tuple(dict.fromkeys(found))


def grid_attack(
    claim: Universal, domain: Domain, n: int, m: int, scope: Scope
) -> Iterator[Witness | None]:
    """One step for each instance of the grid: a witness that the verifier accepts, or None."""

    @cache
    def returned(instance: Instance) -> list[Outcome]:
        assert not isinstance(claim, Implication)
        return [x for x in grid_outcomes(instance) if holds(claim.rule, instance, x)]

    for instance in grid_instances(domain, n, m):
        witnesses = map(Witness, _suspects(claim, instance, returned))
        yield next((w for w in witnesses if check_witness(claim, w, scope).accepted), None)


def _suspects(claim: Universal, instance: Instance, returned: Returned) -> Iterator[Exhibits]:
    """What would refute the claim if the grid's outcomes were all that there are."""
    outcomes = grid_outcomes(instance)
    match claim:
        case Implication():
            for way, x in product(claim.directions, outcomes):
                if holds(way.premise, instance, x) and not holds(way.conclusion, instance, x):
                    yield (Exhibit(instance, x),)
        case Existence(rule) if not any(holds(rule, instance, x) for x in outcomes):
            yield (Exhibit(instance),)
        case Satisfies(_, axiom) if axiom.name == "weak_symmetry":
            if instance == identity_instance(instance.domain, instance.n):
                yield from ((Exhibit(instance, x),) for x in outcomes)
        case Satisfies(_, axiom) if axiom.builtin and axiom.name in _AXIOMS:
            yield from _AXIOMS[axiom.name](instance, returned)
        case Satisfies(_, axiom):
            yield from any_outcomes(axiom, instance, returned)


def any_outcomes(
    axiom: s.AxiomDefinition, instance: Instance, returned: Returned
) -> Iterator[Exhibits]:
    """Each way to fill in a witness from the grid. An outcome that must be returned is."""
    top = largest_entry(instance.domain, instance.n, instance.m)
    pairs = related_pairs(axiom.edit.change, instance, top) if axiom.edit else [(instance,)]
    for pair, violation in product(pairs, violations(axiom)):
        options = []
        for each, x in zip(cycle(pair), violation.outcomes(axiom.edit is not None)):
            sure = x and s.Returned(x.name, x.primed) in violation.conditions
            outcomes = returned(each) if sure else grid_outcomes(each) if x else [None]
            options.append([Exhibit(each, outcome) for outcome in outcomes])
        names = shown_names(violation, axiom.edit is not None)
        for exhibits in product(*options):
            if names[0] and names[1:] == names[:1] and exhibits[0].outcome:
                exhibits = (exhibits[0], Exhibit(pair[-1], _padded(exhibits[0].outcome, pair[-1])))
            yield reordered(axiom, exhibits)


def _padded(outcome: Outcome, instance: Instance) -> Outcome:
    return carried(outcome, instance.width, Fraction(0))


def _same_costs(first: Instance, second: Instance, returned: Returned) -> Iterator[Exhibits]:
    left_out = {
        second.cost_vector(y): y for y in grid_outcomes(second) if y not in returned(second)
    }
    for x in returned(first):
        if y := left_out.get(first.cost_vector(x)):
            yield Exhibit(first, x), Exhibit(second, y)


def _lower_contraction(larger: Instance, returned: Returned) -> Iterator[Exhibits]:
    """The smaller instance has one entry raised, or one column replaced by another."""
    for i, a in product(range(larger.n), range(larger.m)):
        row = larger.costs[i]
        for smaller in _with_row(larger, i, (*row[:a], row[a] + 1, *row[a + 1 :])):
            yield from _same_costs(larger, smaller, returned)
    for a in () if larger.domain.is_private else range(larger.m):
        rows = tuple((*row[:a], row[a - 1], *row[a + 1 :]) for row in larger.costs)
        if not instance_fault(smaller := Instance(larger.domain, rows)):
            yield from _same_costs(larger, smaller, returned)


def _scale_freeness(instance: Instance, returned: Returned) -> Iterator[Exhibits]:
    for i, factor in product(range(instance.n), (Fraction(3), Fraction(1, 3))):
        for other in _with_row(instance, i, tuple(factor * e for e in instance.costs[i])):
            for x in set(returned(instance)) ^ set(returned(other)):
                yield Exhibit(instance, x), Exhibit(other, x)
                yield Exhibit(other, x), Exhibit(instance, x)


def _participation(instance: Instance, returned: Returned) -> Iterator[Exhibits]:
    for i in range(instance.n):
        without = Instance(instance.domain, instance.costs[:i] + instance.costs[i + 1 :])
        joined = Instance(instance.domain, (*without.costs, instance.costs[i]))
        if not instance_fault(without) and returned(joined):
            loss = _loss(joined, -1)
            x = max(returned(joined), key=loss)
            if all(loss(y) < loss(x) for y in returned(without)):
                yield Exhibit(joined, x), Exhibit(without)


def _strategyproofness(truth: Instance, returned: Returned) -> Iterator[Exhibits]:
    entries = map(Fraction, range(largest_entry(truth.domain, truth.n, truth.m) + 1))
    for i, row in product(range(truth.n), product(entries, repeat=truth.m)):
        for lie in _with_row(truth, i, row):
            if returned(truth) and returned(lie):
                loss = _loss(truth, i)
                x, y = min(returned(truth), key=loss), max(returned(lie), key=loss)
                if loss(y) < loss(x):
                    yield Exhibit(truth, x), Exhibit(lie, y)


def _with_row(instance: Instance, agent: int, row: Vector) -> list[Instance]:
    rows = (*instance.costs[:agent], row, *instance.costs[agent + 1 :])
    other = Instance(instance.domain, rows)
    return [] if other == instance or instance_fault(other) else [other]


def _loss(instance: Instance, agent: int) -> Callable[[Outcome], Number]:
    return lambda outcome: badness(instance) * instance.cost_vector(outcome)[agent]


_AXIOMS: dict[str, Callable[[Instance, Returned], Iterator[Exhibits]]] = {
    "cost_consistency": lambda instance, returned: _same_costs(instance, instance, returned),
    "scale_freeness": _scale_freeness,
    "lower_contraction": _lower_contraction,
    "participation": _participation,
    "strategyproofness": _strategyproofness,
}
