"""Whether a formula can tell an alternative from two copies of it."""

from collections.abc import Mapping

from searcher.language import syntax as s
from searcher.language.analysis.degree import THROUGH_COSTS
from searcher.language.syntax import Sort
from searcher.language.walk import Node, children


def notices_copies(formula: s.Formula) -> bool:
    """Whether the formula may change when an alternative of a public instance is listed twice."""
    return _notices(formula, {})


def _notices(node: Node, sorts: Mapping[str, Sort]) -> bool:
    match node:
        case s.Same(left):
            return sorts.get(left) is not Sort.AGENT
        case s.Aggregate(kind, binder, body) | s.Quantified(kind, binder, body):
            counts = kind in ("sum", "product") and binder.sort is not Sort.AGENT
            tabulates = any(index is not Sort.AGENT for index in binder.indices)
            return counts or tabulates or _notices(body, {**sorts, binder.name: binder.sort})
    known = isinstance(node, (*THROUGH_COSTS, s.Real))
    return not known or any(_notices(child, sorts) for child in children(node))
