"""Arithmetic on terms that may be infinite or undefined, as `language.syntax` describes it."""

from fractions import Fraction
from typing import TypeAlias

from searcher.kernel.nodes import FALSE, TRUE, Atom, Both, Either, Node, Sign, atom, either, eq, gt
from searcher.kernel.terms import INDICATORS, Head, Scalar, unknown
from searcher.kernel.world import Agent
from searcher.model.record import Record
from searcher.numbers.poly import Poly, Unsupported


class Extended(Record):
    """Undefined if `undefined` holds; else +inf if `plus`, -inf if `minus`, or else `finite`."""

    finite: Scalar = 0
    plus: Node = FALSE
    minus: Node = FALSE
    undefined: Node = FALSE

    @property
    def positive(self) -> Node:
        """Where it is above 0, given that it is defined."""
        return self.plus | ~self.minus & gt(self.finite)

    def __neg__(self) -> "Extended":
        return Extended(-self.finite, self.minus, self.plus, self.undefined)


Value: TypeAlias = Scalar | Extended
INFINITY = Extended(plus=TRUE)


def lift(value: Value) -> Extended:
    """The value with its guards spelt out."""
    return value if isinstance(value, Extended) else Extended(value)


def lower(value: Extended) -> Value:
    """The value without guards, if it needs none."""
    guards = (value.plus, value.minus, value.undefined)
    return value.finite if all(guard is FALSE for guard in guards) else value


def add(left: Value, right: Value) -> Value:
    """The sum."""
    if not isinstance(left, Extended) and not isinstance(right, Extended):
        return left + right
    a, b = lift(left), lift(right)
    undefined = a.undefined | b.undefined | a.plus & b.minus | a.minus & b.plus
    return Extended(a.finite + b.finite, a.plus | b.plus, a.minus | b.minus, undefined)


def multiply(left: Value, right: Value) -> Value:
    """The product."""
    if not isinstance(left, Extended) and not isinstance(right, Extended):
        return left * right
    a, b = lift(left), lift(right)

    def plus_infinite(u: Extended, v: Extended) -> Node:
        pairs = ((u, v), (v, u), (-u, -v), (-v, -u))
        return either(first.plus & second.positive for first, second in pairs)

    def clash(u: Extended, v: Extended) -> Node:
        return (u.plus | u.minus) & ~(v.plus | v.minus) & eq(v.finite)

    undefined = a.undefined | b.undefined | clash(a, b) | clash(b, a)
    return Extended(a.finite * b.finite, plus_infinite(a, b), plus_infinite(a, -b), undefined)


def divide(left: Value, right: Value, nonnegative: bool) -> Value:
    """The quotient. `nonnegative` says that the numerator is known never to be below 0."""
    if isinstance(right, Extended):
        raise Unsupported("a divisor may be infinite")
    a, divisor = lift(left), Poly.of(right)
    if constant := divisor.constant:
        inverse = Fraction(1, constant)
        return multiply(left, inverse.numerator if inverse.denominator == 1 else inverse)
    finite = 1 if constant == 0 else unknown(Head.DIV, Poly.of(a.finite), divisor)

    def plus_infinite(u: Extended) -> Node:
        return eq(divisor) & u.positive | u.plus & gt(divisor) | u.minus & gt(-divisor)

    minus = FALSE if nonnegative else plus_infinite(-a)
    return lower(Extended(finite, plus_infinite(a), minus, a.undefined))


def restrict(value: Value, condition: Node) -> Value:
    """The value where a condition without quantifiers holds, and elsewhere 0."""
    a = lift(value)
    guards = (condition & guard for guard in (a.plus, a.minus, a.undefined))
    return lower(Extended(indicator(condition) * a.finite, *guards))


def indicator(node: Node) -> Poly:
    """1 where the formula holds, and elsewhere 0."""
    if isinstance(node, Atom):
        if node.sign == ">":
            return _step(node.poly)
        return 1 - _step(-node.poly) - (_step(node.poly) if node.sign == "==" else 0)
    if not isinstance(node, Both | Either):
        raise Unsupported("a condition inside a term has a quantifier")
    product = Poly.of(1)
    for part in node.parts:
        product *= indicator(part) if isinstance(node, Both) else 1 - indicator(part)
    return product if isinstance(node, Both) else 1 - product


def is_indicator(poly: Poly) -> bool:
    """Whether the form of the polynomial shows that it is 0 or 1."""
    return any(
        list(side.terms.values()) == [1] and all(each.head in INDICATORS for each in side.variables)
        for side in (poly, 1 - poly)
    )


def _step(poly: Poly) -> Poly:
    return poly if is_indicator(poly) else unknown(Head.IF, poly)


def less(left: Value, right: Value, strictly: bool, origin: str, agent: Agent | None) -> Node:
    """`left < right` or `left <= right`."""
    sign: Sign = ">" if strictly else ">="
    if not isinstance(left, Extended) and not isinstance(right, Extended):
        return atom(right - left, sign, origin, agent)
    a, b = lift(left), lift(right)
    finite = atom(b.finite - a.finite, sign, origin, agent)
    defined, room, apart = ~(a.undefined | b.undefined), ~(a.plus | b.minus), a.minus | b.plus
    return defined & (room & (apart | finite) if strictly else apart | room & finite)
