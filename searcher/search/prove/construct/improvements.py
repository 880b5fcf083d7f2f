"""Efficient outcomes to try where a statement speaks of all outcomes that nothing improves on."""

from typing import Any

from searcher.kernel.derivation import Apply, Fact
from searcher.kernel.nodes import Some
from searcher.kernel.problem import Given, Problem
from searcher.kernel.world import Function, Symbol
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import descendants
from searcher.numbers.poly import Poly
from searcher.search.prove.expansion import Expansion

_MOST_POINTS = 3


def asks_for_efficiency(problem: Problem) -> bool:
    """Whether something is said of each lottery unless another is as good for all agents."""
    return any(map(_is_guarded, problem.givens))


def _is_guarded(given: Given) -> bool:
    return _over(given.formula, "forall") and any(
        _over(rival, "exists") and any(map(_is_unanimous, descendants(rival)))
        for rival in descendants(given.formula)
    )


def _over(node: object, kind: str) -> bool:
    return isinstance(node, s.Quantified) and (node.kind, node.binder.sort) == (kind, Sort.LOTTERY)


def _is_unanimous(node: object) -> bool:
    match node:
        case s.Quantified("forall", s.Binder(_, Sort.AGENT), s.Not(body) | body):
            return isinstance(body, s.Compare) and {type(body.left), type(body.right)} == {s.Cost}
    return False


def add_improvements(expansion: Expansion) -> None:
    """Name an undominated lottery that is as good for all as a known one, for the first few.

    If one agent is singled out, their best alternative is among those.
    """
    problem, derivation = expansion.problem, expansion.derivation
    given: Any = next(filter(_is_guarded, problem.givens))
    view, goods = given.env.view_of(given.formula.binder.primed), problem.world.domain.is_goods
    instance = problem.views.index(view)
    known = [x for x in expansion.objects if isinstance(x, Symbol) and view.has(x, Sort.LOTTERY)]
    best = derivation.take(Fact("maximum_attained" if goods else "minimum_attained", instance))
    known = known[:_MOST_POINTS]
    for agent, entry in zip(view.listed, best.entries[0].children, strict=False):
        if agent in given.env.values.values() and isinstance(entry.node, Some):
            known.append(expansion.name(entry, 1))
    root = derivation.take(Fact("weighted_improvement", instance)).entries[0]
    signs = Function((Sort.AGENT,), Poly.of(-1 if goods else 1))
    each = derivation.take(Apply(root.reference, signs)).entries[0]
    for point in known:
        expansion.name_all(expansion.take(Apply(each.reference, point), 0), 1)
    expansion.saturate()
