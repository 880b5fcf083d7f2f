"""Linear functions on the outcomes of an instance, without listing integral allocations."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import compress, count
from math import lcm
from operator import mul
from typing import Any, cast

from searcher.algebra.lp import Row
from searcher.model.instance import FEW_AGENTS, ONE, ZERO, Instance, Outcome, Vector
from searcher.numbers.exact import Number, sum_of_products
from searcher.runtime import clock
from searcher.runtime.memo import by_identity


@dataclass(frozen=True, eq=False)
class Case:
    """An outcome of an instance, to be judged."""

    instance: Instance
    outcome: Outcome

    @cached_property
    def costs(self) -> Vector:
        """Each agent's cost, or value."""
        if self.instance.n > FEW_AGENTS:
            return self.instance.cost_vector(self.outcome)
        return tuple([Fraction(p, q) if type(p) is int else p / q for p, q in self.ratios])

    @cached_property
    def ratios(self) -> Sequence[tuple[Any, int]]:
        """The costs as quotients by positive integers. Few agents' are added up in integers."""
        instance = self.instance
        if instance.n > FEW_AGENTS:
            return [x.as_integer_ratio() if type(x) is Fraction else (x, 1) for x in self.costs]
        (weights, unit), step = _cleared(self.outcome), instance.m * instance.domain.is_private
        return [
            (sum(map(mul, row, weights[i * step :])), unit * scale)
            for i, (row, scale) in enumerate(_cleared_rows(instance))
        ]

    @cached_property
    def support(self) -> list[int]:
        """The positions with positive weight."""
        return [k for k, weight in enumerate(self.outcome) if weight]

    @cached_property
    def unaffected(self) -> list[int]:
        """The agents whose cost, or value, is zero."""
        return list(compress(count(), self.instance.each(lambda i: not self.costs[i])))

    @cached_property
    def inverses(self) -> Vector:
        """One over each agent's cost, and 0 where the cost is 0."""
        return self.instance.each(lambda i: 1 / self.costs[i] if self.costs[i] else ZERO)

    @cached_property
    def relative(self) -> list[Number]:
        """For each position, the sum of its costs relative to the outcome's, where positive."""
        return weigh(self.instance, self.inverses)


def _cleared(numbers: Sequence[Any]) -> tuple[Sequence[Any], int]:
    """Fractions as integers over one denominator. Other numbers stay as they are."""
    try:
        ratios = [number.as_integer_ratio() for number in numbers]
    except AttributeError:
        return numbers, 1
    unit = lcm(*[q for _, q in ratios])
    return [p * (unit // q) for p, q in ratios], unit


@by_identity(64)
def _cleared_rows(instance: Instance) -> list[tuple[Sequence[Any], int]]:
    return list(map(_cleared, instance.costs))


def badness(instance: Instance) -> int:
    """The factor that turns an entry into something to lower: 1 for costs, -1 for values."""
    return -1 if instance.domain.is_goods else 1


def weigh(instance: Instance, weights: Sequence[Number | int]) -> list[Number]:
    """The coefficient of each position in the weighted sum of the agents' costs."""
    if instance.n > FEW_AGENTS and instance.kinds.distinct.n < instance.n:
        summed: list[Number] = [ZERO] * instance.kinds.distinct.n
        known = dict(zip(map(id, weights), weights, strict=True))
        for (kind, key), times in Counter(
            zip(instance.kinds.of, map(id, weights), strict=True)
        ).items():
            summed[kind] += times * known[key]
        instance, weights = instance.kinds.distinct, summed
    if instance.domain.is_private:
        rows = zip(instance.costs, weights, strict=True)
        return [rate * weight if weight else ZERO for row, weight in rows for rate in row]
    used = [i for i, weight in enumerate(weights) if weight]
    scores = []
    for a in range(instance.m):
        clock.tick()
        scores.append(sum_of_products((instance.costs[i][a], weights[i]) for i in used))
    return scores


def extreme(
    instance: Instance,
    scores: Sequence[Number],
    greatest: bool = False,
    among: Collection[int] | None = None,
) -> tuple[Number, Outcome]:
    """The least or greatest total score of an alternative, and one that attains it.

    `among` confines the positions used, and must meet every simplex.
    """
    pick = max if greatest else min
    chosen = [
        pick((k for k in simplex if among is None or k in among), key=scores.__getitem__)
        for simplex in instance.simplices
    ]
    return total(scores[k] for k in chosen), spread(instance, chosen)


def total(numbers: Iterable[Number]) -> Number:
    """An exact sum."""
    return sum(numbers, ZERO)


def product(numbers: Iterable[Number]) -> Number:
    """An exact product. An object that is repeated is raised to a power."""
    listed = list(numbers)
    known, result = dict(zip(map(id, listed), listed, strict=True)), cast(Number, ONE)
    for key, times in Counter(map(id, listed)).items():
        clock.tick()
        result *= known[key] ** times
    return result


def uphill(case: Case, towards: Outcome, change: Callable[[int], Number]) -> Outcome:
    """An outcome on the way to another that has a greater product, found without any product.

    Going all the way changes agent i's factor by the share `change(i)`, and these have a positive
    sum. The step is short enough by log(1 + t) >= t - t^2, for t >= -1/2.
    """
    kinds, step = case.instance.kinds, ONE / 2
    slope, bend = kinds.total(change), kinds.total(lambda i: change(i) ** 2)
    while step * bend >= slope:
        clock.tick()
        step /= 2
    return mix(case.outcome, towards, step)


def spread(instance: Instance, positions: Iterable[int]) -> Outcome:
    """The outcome that is uniform on the given positions of each simplex."""
    wanted = set(positions)
    outcome: list[Number] = [ZERO] * instance.width
    for simplex in instance.simplices:
        used = wanted.intersection(simplex)
        for k in used:
            outcome[k] = ONE if len(used) == 1 else ONE / len(used)
    return tuple(outcome)


def mix(first: Sequence[Number], second: Sequence[Number], step: Number) -> Outcome:
    """The point that is `step` of the way from the first to the second."""
    return tuple(a + (b - a) * step for a, b in zip(first, second, strict=True))


def sparing(instance: Instance, agents: Iterable[int]) -> set[int]:
    """The positions that cost all these agents nothing."""
    if not instance.domain.is_private:
        agents = {id(instance.costs[i]): i for i in agents}.values()
    costly = {k for i in agents for k, rate in instance.rates(i) if rate}
    return set(range(instance.width)) - costly


def cost_terms(instance: Instance, agent: int, factor: int = 1) -> dict[int, Number]:
    """A multiple of the agent's cost as a linear function of the outcome."""
    return {k: rate if factor == 1 else rate * factor for k, rate in instance.rates(agent)}


def outcome_rows(instance: Instance) -> list[Row]:
    """The conditions that make non-negative weights an outcome."""
    return [Row(dict.fromkeys(simplex, 1), "==", 1) for simplex in instance.simplices]


def cost_rows(instance: Instance, costs: Vector) -> list[Row]:
    """The conditions that an outcome has this cost vector."""
    return [Row(cost_terms(instance, i), "==", cost) for i, cost in enumerate(costs)]
