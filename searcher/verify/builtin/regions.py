"""The outcomes that have a built-in property, as a linear condition on the weights."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import lru_cache, partial
from itertools import combinations, permutations

from searcher.algebra.conditions import Condition, all_of, atom, one_of
from searcher.algebra.polynomials import Poly, Undecided
from searcher.model.instance import Instance, Vector
from searcher.verify.builtin import CHECKS, frontier
from searcher.verify.builtin.efficiency import leximin_outcome
from searcher.verify.builtin.lotteries import cheapest_martyrs, favourites
from searcher.verify.builtin.nash import deterministic_outcomes, gains
from searcher.verify.builtin.shares import axes_cutting, share_bounds
from searcher.verify.geometry import Case, badness, extreme, spread, weigh
from searcher.verify.products import DisjunctiveProgram
from searcher.verify.symbolic import Unknown, equal

MAX_HALL_AGENTS = 12

# Each of these implies PF by its price or gradient condition, and depends only on the cost vector.
PF_FAMILY = ("pf", "positive_pf", "nash_critical", "lindahl", "zero_respecting_lindahl", "ceei")
# The built-in notions that can tell apart two outcomes with the same cost vector.
NOT_BY_COSTS = (
    "envy_free",
    "weak_lindahl",
    "deterministic_pf",
    "random_dictatorship",
    "random_martyr",
)


@lru_cache(maxsize=256)
def cost_vectors(name: str, instance: Instance) -> list[Vector] | None:
    """All cost vectors of a rule that has finitely many, and returns every outcome with one."""
    if name == "leximin":
        return [instance.cost_vector(leximin_outcome(instance))]
    if name == "max_nash_frontier":
        return frontier.frontier_products(instance).optimal_factors or None
    if name in ("mnw", "flipped_mnw") or (name in PF_FAMILY and instance.domain.is_goods):
        point = Unknown(instance)
        factors = point.costs
        if not instance.domain.is_goods:
            factors = tuple(-cost + top for cost, top in zip(factors, instance.cmax, strict=True))
        optimal_factors = DisjunctiveProgram(factors, point.is_outcome()).optimal_factors
        return [gains(instance, values) for values in optimal_factors] or None
    if name in PF_FAMILY:
        candidates = frontier.pf_outcomes(instance).items()
        return [costs for costs, x in candidates if CHECKS[name](Case(instance, x)).holds]
    return None


def region(name: str, point: Unknown) -> Condition | None:
    """The exact condition for a built-in notion; None if no linear one is known."""
    if (vectors := cost_vectors(name, point.instance)) is not None:
        return one_of(equal(point.costs, vector, name) for vector in vectors)
    return _REGIONS[name](point) if name in _REGIONS else None


def _each_agent(point: Unknown, name: str, slacks: Iterable[Poly], strict: bool) -> Condition:
    return all_of(
        atom(slack, ">" if strict else ">=", f"{name} for {point.instance.agent_name(i)}")
        for i, slack in enumerate(slacks)
    )


def _fair_share(point: Unknown, strong: bool) -> Condition:
    pairs = zip(point.costs, share_bounds(point.instance, strong), strict=True)
    slacks = ((cost - bound) * -badness(point.instance) for cost, bound in pairs)
    return _each_agent(point, "sifs" if strong else "ifs", slacks, False)


def _envy_free(point: Unknown) -> Condition:
    instance = point.instance
    return all_of(
        atom(
            (point.linear(enumerate(instance.costs[i], j * instance.m)) - point.costs[i])
            * badness(instance),
            ">=",
            f"{instance.agent_name(i)} does not envy {instance.agent_name(j)}",
        )
        for i, j in permutations(range(instance.n), 2)
    )


def _utilitarian(point: Unknown) -> Condition:
    instance = point.instance
    optimum, _ = extreme(instance, weigh(instance, [1] * instance.n), instance.domain.is_goods)
    return atom((-Poly.total(point.costs) + optimum) * badness(instance), ">=", "utilitarian")


def _random_dictatorship(point: Unknown) -> Condition:
    instance, n = point.instance, point.instance.n
    if instance.domain.is_private:
        return n == 1 or all_of(atom(share * -n + (n - 1), ">=") for share in point.outcome)
    if n > MAX_HALL_AGENTS:
        raise Undecided("there are too many groups of agents")
    liked = [favourites(instance, i) for i in range(n)]
    return all_of(
        atom(point.weight(set().union(*group)) * n - size, ">=", "random_dictatorship")
        for size in range(1, n + 1)
        for group in combinations(liked, size)
    )


def _random_martyr(point: Unknown) -> Condition:
    instance, share = point.instance, Fraction(1, point.instance.n)
    if instance.domain.is_private:
        return equal(point.outcome, [share] * instance.width)
    weights = [point.weight(cheapest_martyrs(instance, i)) for i in range(instance.n)]
    return equal(weights, [share] * instance.n)


def _axes_cutting(point: Unknown) -> Condition:
    instance = point.instance
    return bool(axes_cutting(Case(instance, spread(instance, range(instance.width)))).holds)


_REGIONS: dict[str, Callable[[Unknown], Condition]] = {
    "positive": lambda point: _each_agent(point, "positive", point.costs, True),
    "ifs": partial(_fair_share, strong=False),
    "sifs": partial(_fair_share, strong=True),
    "envy_free": _envy_free,
    "axes_cutting": _axes_cutting,
    "pareto": frontier.on_frontier,
    "weak_pareto": partial(frontier.on_frontier, strict=False),
    "utilitarian": _utilitarian,
    "max_nash_frontier": frontier.on_frontier,  # Reached only if the product is 0 all over it.
    "deterministic_pf": lambda point: one_of(
        equal(point.outcome, outcome) for outcome in deterministic_outcomes(point.instance)
    ),
    "random_dictatorship": _random_dictatorship,
    "random_martyr": _random_martyr,
}
