"""Reduction: what holds at every alternative holds at every lottery, if it is convex.

A term is mean-preserving if its value at a lottery is the expectation of its values at the
alternatives. Affine terms are. So is a non-negative affine term over a divisor of 0, which is 1
where the numerator is 0 and infinite elsewhere (footnote to Definition 3.2).
"""

from collections.abc import Collection

from searcher.language import syntax as s
from searcher.language.analysis.affine import is_continuous, is_nonnegative, is_positive_constant
from searcher.language.walk import free_variables
from searcher.model.agents import Agents

# The shapes of a term: affine; mean-preserving, and possibly +inf; any other.
_AFFINE, _UNBOUNDED, _OTHER = range(3)


def is_convex(formula: s.Formula, point: str, counts: Collection[Agents]) -> bool:
    """Whether a formula in normal form survives mixing the points that satisfy it."""
    if point not in free_variables(formula):
        return True
    match formula:
        case s.And(parts):
            return all(is_convex(part, point, counts) for part in parts)
        case s.Or(parts):
            moving = [part for part in parts if point in free_variables(part)]
            return len(moving) == 1 and is_convex(moving[0], point, counts)
        case s.Quantified("forall", _, body):
            return is_convex(body, point, counts)
        case s.Compare(op, left, right) if op != "!=":
            return _comparable(left, right, point, counts)
        case s.Not(s.Compare(op, left, right)) if op != "==":
            return _comparable(left, right, point, counts)
    return False


def _comparable(left: s.Term, right: s.Term, point: str, counts: Collection[Agents]) -> bool:
    shapes = [_shape(x, point, counts) for x in (left, right) if point in free_variables(x)]
    return _OTHER not in shapes and shapes.count(_UNBOUNDED) < 2


def _shape(term: s.Term, point: str, counts: Collection[Agents]) -> int:
    def steady(part: s.Term) -> bool:
        return point not in free_variables(part) and is_continuous(part, counts)

    if steady(term) or isinstance(term, s.Cost):
        return _AFFINE
    if isinstance(term, s.Aggregate) and term.kind == "sum":
        return _shape(term.body, point, counts)
    if isinstance(term, s.Where) and point not in free_variables(term.condition):
        return _shape(term.body, point, counts)
    if not isinstance(term, s.Arith):
        return _OTHER
    left, right = _shape(term.left, point, counts), _shape(term.right, point, counts)
    widest = max(left, right)
    if widest == _OTHER or term.op == "+" or (term.op == "-" and right == _AFFINE):
        return widest
    factors = {"*": (term.left, term.right), "/": (term.right,)}.get(term.op, ())
    if any(is_positive_constant(factor, counts) for factor in factors):
        return widest
    if term.op == "*" and widest == _AFFINE and any(map(steady, factors)):
        return widest
    if term.op == "/" and steady(term.right) and is_nonnegative(term.left, counts):
        return _UNBOUNDED
    return _OTHER
