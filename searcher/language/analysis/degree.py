"""What a formula cannot tell apart: outcomes of equal costs, and the scales of an agent's costs.

A term's degree says by which power of k it grows when one agent's costs are multiplied by k > 0. A
comparison is unchanged if both sides have one degree. Each check allows only the nodes that it
knows, and is sufficient but not necessary.
"""

from collections.abc import Collection
from typing import TypeAlias

from searcher.language import syntax as s
from searcher.language.analysis.affine import is_positive_constant
from searcher.language.walk import Node, descendants
from searcher.model.agents import Agents

# Keyed by an agent variable, or by the range of a product over agents.
Degree: TypeAlias = dict[str | tuple[str | None, bool, bool], int]

_UNSCALED = (s.Const, s.AgentCount, s.Size, s.Prob, s.Share, s.Real)
_INFINITIES = [s.Arith("/", top, s.ZERO) for top in (s.ONE, s.Arith("-", s.ZERO, s.ONE))]


class _Inhomogeneous(Exception):
    pass


def is_scale_free(formula: s.Formula, counts: Collection[Agents]) -> bool:
    """Whether the formula passes the check, for each of these numbers of agents."""
    try:
        for node in descendants(formula):
            if isinstance(node, s.Compare):
                _common(node.left, node.right, counts)
            elif isinstance(node, s.Optimal):
                _degree(node.objective, counts)
            elif sees_weights(node) and not isinstance(node, _UNSCALED):
                return False
    except _Inhomogeneous:
        return False
    return True


def _common(left: s.Term, right: s.Term, counts: Collection[Agents]) -> Degree:
    """The degree that both terms have. The number 0 has every degree, and so has the infinity
    that stands in for what a `min` or a `max` leaves out.
    """
    sides = (x for x in (left, right) if not (isinstance(x, s.Where) and x.body in _INFINITIES))
    degrees = [_degree(side, counts) for side in sides if side != s.ZERO] or [{}]
    if degrees[0] != degrees[-1]:
        raise _Inhomogeneous
    return degrees[0]


def _degree(term: s.Term, counts: Collection[Agents]) -> Degree:
    match term:
        case s.Cost(agent) | s.Extreme(_, agent):
            return {agent: 1}
        case s.Arith("+" | "-", left, right) | s.Pick(_, left, right):
            return _common(left, right, counts)
        case s.Where(_, body):
            return _degree(body, counts)
        case s.Arith("*", left, right):
            first, second = _degree(left, counts), _degree(right, counts)
            return {key: first.get(key, 0) + second.get(key, 0) for key in first | second}
        case s.Arith("/", left, right):
            if is_positive_constant(right, counts) and not _degree(right, counts):
                return _degree(left, counts)
            # 0/0 is 1 at every scale, so any other quotient must have degree 0.
            _common(left, right, counts)
            return {}
        case s.Aggregate(kind, binder, body):
            degree = _degree(body, counts)
            if kind != "product" and binder.name not in degree:
                return degree
            if kind != "product" or set(degree) - {binder.name}:
                raise _Inhomogeneous
            over = binder.coalition, binder.inside, binder.primed
            return {over: degree[binder.name]} if degree else {}
    if not isinstance(term, _UNSCALED):
        raise _Inhomogeneous
    return {}


# Nodes that see an outcome or an alternative, if at all, through its costs or the nodes below.
THROUGH_COSTS = (
    *(s.Const, s.AgentCount, s.Size, s.Cost, s.Extreme, s.Arith, s.Pick, s.Where),
    *(s.Compare, s.Member, s.Not, s.And, s.Or, s.Iff, s.Optimal, s.Notion),
)


def depends_on_costs(formula: s.Formula) -> bool:
    """Whether the formula has one truth value at all outcomes with the same cost vector."""
    return not any(map(sees_weights, descendants(formula)))


def sees_weights(node: Node) -> bool:
    """Whether the node itself, apart from those below it, may see more of an outcome than costs."""
    return not isinstance(node, (*THROUGH_COSTS, s.Real, s.Same, s.Aggregate, s.Quantified))
