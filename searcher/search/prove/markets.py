"""Reduction: comparing two allocations by their prices, though only one scale can be fixed.

With each agent weighted by one over their cost at an allocation, the facts about prices and
spending are linear. An agent then offers more for every item at the allocation that gives them the
larger weight, which is all that links the two.
"""

from contextlib import suppress
from fractions import Fraction
from itertools import combinations

from searcher.kernel.lemmas import PRICE_FACTS
from searcher.kernel.problem import Problem
from searcher.kernel.terms import Head, unknown
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly, Unsupported
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.oracle import Oracle, Proof, testimony

# The cases of a certificate multiply with the items. Past this many conjuncts, none is sought.
_MOST_CERTIFIED = 55


def close_by_prices(problem: Problem, oracle: Oracle) -> Proof | None:
    """A certificate if the contradiction is small, and otherwise the solver's word."""
    if (found := _market(problem)) is None or not (reply := oracle.ask(found)).unsat:
        return None
    if reply.branch or len(reply.core) <= _MOST_CERTIFIED:
        return oracle.certificate(found, reply)
    return testimony(found, reply.answer, linear=True)


def _market(problem: Problem) -> Expansion | None:
    """The price facts at both outcomes; None unless the problem divides by the costs of one."""
    world = problem.world
    sides = [(view, point) for view, point in problem.exhibits if point and view.agents]
    if len(sides) < 2 or not (problem.rescaled and world.members(Sort.ITEM)):
        return None
    found = _Market(problem, Effort(0))
    costs = [{i: Poly.of(world.cost(i, x, view)) for i in view.listed} for view, x in sides]
    varying = [cost for row in costs for cost in row.values() if not cost.constant]
    if not varying or not all(found.quotients(cost) for cost in varying):
        return None
    weights = [{i: _inverse(cost) for i, cost in row.items()} for row in costs]
    for (view, _), row in zip(sides, weights, strict=True):
        for name in PRICE_FACTS:
            with suppress(Unsupported):
                found.lemma(f"rescaled {name}", row.values(), problem.views.index(view))
    found.saturate()
    for cost in varying:
        weight = _inverse(cost)
        found.lemma("signs", (weight, cost))
        for top, ratio in found.quotients(cost):  # Together: ratio == weight * top.
            found.lemma("signs", (weight, ratio * cost - top))
            found.lemma("signs", (ratio, weight * cost - 1))
    items = min((world.members(Sort.ITEM, view) or () for view, _ in sides), key=len)
    for old, new in combinations(range(len(sides)), 2):
        for i in sorted(costs[old].keys() & costs[new].keys()):
            gap = weights[new][i] - weights[old][i]
            found.lemma("signs", (weights[old][i] * weights[new][i], costs[new][i] - costs[old][i]))
            for item in items:
                found.lemma("signs", (gap, Poly.of(world.cost(i, item, sides[old][0]))))
    return found


def _inverse(cost: Poly) -> Poly:
    return (
        Poly.of(1 / Fraction(cost.constant))
        if cost.constant
        else unknown(Head.DIV, Poly.of(1), cost)
    )


class _Market(Expansion):
    def _wants(self, fact: str) -> bool:
        return fact in ("goods_valued", "chores_cost")

    def quotients(self, divisor: Poly) -> list[tuple[Poly, Poly]]:
        """Each quotient with this divisor and an unknown numerator, after that numerator."""
        found = (x for x in self.variables if x.head is Head.DIV and x.arguments[1] == divisor)
        return [
            (x.arguments[0], Poly.variable(x)) for x in found if x.arguments[0].constant is None
        ]
