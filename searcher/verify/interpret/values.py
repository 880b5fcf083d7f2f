"""Arithmetic on the extended reals, for terms that may depend on unknowns.

A value is a `Ratio`, an `Extremum`, or a list of pieces whose guards exclude each other and cover
all cases.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, partial, reduce
from itertools import product
from math import gcd
from typing import Any, NamedTuple, TypeAlias

from searcher.algebra.conditions import Condition, all_of, negate, one_of, related
from searcher.algebra.polynomials import Poly, Undecided
from searcher.numbers.basics import OPPOSITES, RELATIONS
from searcher.numbers.exact import Number
from searcher.runtime import clock

MAX_PIECES = 2000

# An `int`, an exact number or a polynomial. Integers are by far the fastest, so a fraction is kept
# as two of them, and `/` is never applied to an expression.
Expression: TypeAlias = Any
# An expression over a positive integer.
Ratio: TypeAlias = tuple[Expression, int]


class Piece(NamedTuple):
    """`top / bottom` where the guard holds, and there `bottom` is positive.

    Or `bottom` is 0, and `top` is 1 for +inf, -1 for -inf and 0 for undefined.
    """

    guard: Condition
    top: Expression
    bottom: Expression

    @property
    def finite(self) -> bool:
        return bool(self.bottom != 0)

    @property
    def undefined(self) -> bool:
        return bool(self.bottom == 0 and not self.top)


@dataclass
class Extremum:
    """The `min` or `max` of values that are never undefined. A comparison takes one at a time."""

    kind: str
    parts: Sequence["Value"]

    @cached_property
    def pieces(self) -> list[Piece]:
        return pieces(_by_cases(self.kind, self.parts))


Value: TypeAlias = Ratio | Extremum | list[Piece]
ZERO: Ratio = 0, 1
ONE: Ratio = 1, 1
_MIRRORED = {"<": ">", "<=": ">=", "==": "==", "!=": "!=", ">=": "<=", ">": "<"}


def lift(value: Expression) -> Ratio:
    """A polynomial or a number as a value."""
    return value.as_integer_ratio() if type(value) is Fraction else (value, 1)


def infinite(sign: int) -> Value:
    """+inf, -inf, or for 0 the undefined value."""
    return [Piece(True, sign, 0)]


def pieces(value: Value) -> list[Piece]:
    """Any value in pieces."""
    if isinstance(value, tuple):
        return [Piece(True, *value)]
    return value if isinstance(value, list) else value.pieces


def as_polynomial(value: Value) -> Poly | None:
    """The polynomial that the value always equals, if there is one."""
    if not isinstance(value, tuple):
        return None
    return Poly.of(value[0]) * (1 if value[1] == 1 else Fraction(1, value[1]))


def affine(values: Sequence[Value]) -> list[Poly]:
    """The values as polynomials if all are affine, and otherwise none."""
    polys = [p for p in map(as_polynomial, values) if p is not None and p.degree <= 1]
    return polys if len(polys) == len(values) else []


def as_number(value: Value) -> Number | None:
    """The finite number that the value always equals, if there is one."""
    if not isinstance(value, tuple) or isinstance(top := plain(value[0]), Poly):
        return None
    number: Number = Fraction(top, value[1]) if type(top) is int else top / value[1]
    return number


def plain(expression: Expression) -> Expression:
    """A polynomial without variables as its number."""
    if isinstance(expression, Poly) and not any(expression.terms):
        return expression.terms.get((), 0)
    return expression


def _related(expression: Expression, relation: str) -> Condition:
    if isinstance(expression, Poly):
        return related(expression, relation)
    return bool(RELATIONS[relation](expression, 0))


def _by_sign(expression: Expression) -> Iterator[tuple[int, Condition]]:
    for sign, relation in (1, ">"), (-1, "<"), (0, "=="):
        if (guard := _related(expression, relation)) is not False:
            yield sign, guard


def _combine(op: str, a: Piece, b: Piece) -> Iterator[Piece]:
    if a.undefined or b.undefined:
        yield Piece(True, 0, 0)
    elif op == "/":
        yield from _quotient(a, b)
    elif op == "*" and a.finite and b.finite:
        yield Piece(True, a.top * b.top, a.bottom * b.bottom)
    elif op == "*":
        yield from (Piece(guard, sign, 0) for sign, guard in _by_sign(a.top * b.top))
    else:
        top = -b.top if op == "-" else b.top
        if a.finite != b.finite:
            yield Piece(True, top if a.finite else a.top, 0)
        elif not a.finite:
            yield Piece(True, top if top == a.top else 0, 0)
        elif a.bottom == b.bottom:
            yield Piece(True, a.top + top, a.bottom)
        else:
            yield Piece(True, a.top * b.bottom + top * a.bottom, a.bottom * b.bottom)


def _quotient(a: Piece, b: Piece) -> Iterator[Piece]:
    if not b.finite:
        yield Piece(True, 0, int(a.finite))
        return
    for sign, guard in _by_sign(b.top):
        if not a.finite:
            yield Piece(guard, a.top * (sign or 1), 0)
        elif sign:
            yield Piece(guard, a.top * b.bottom * sign, a.bottom * b.top * sign)
        else:
            for above, case in _by_sign(a.top):
                yield Piece(all_of((guard, case)), above or 1, int(not above))


def _lowest(top: Expression, bottom: Expression) -> tuple[Expression, Expression]:
    """The two parts of a piece in a simple form, in which a constant `bottom` is an integer."""
    top, bottom = plain(top), plain(bottom)
    if type(top) is type(bottom) is int:
        common = gcd(top, bottom) if bottom else 1
        return top // common, bottom // common
    if isinstance(bottom, Poly):
        return ZERO if top == 0 else ONE if bottom == top else (top, bottom)
    return (top, bottom) if type(bottom) is int else _over((top, 1), (bottom, 1))


def _gather(parts: Iterable[Piece]) -> Value:
    guards: dict[tuple[Expression, Expression], list[Condition]] = {}
    for guard, top, bottom in parts:
        clock.tick()
        if guard is not False:
            guards.setdefault(_lowest(top, bottom), []).append(guard)
            if len(guards) > MAX_PIECES:
                raise Undecided("a term splits into too many cases")
    if len(guards) == 1:
        ((top, bottom),) = guards
        return (top, bottom) if type(bottom) is int and bottom else [Piece(True, top, bottom)]
    return [Piece(one_of(cases), *ratio) for ratio, cases in guards.items()]


def _over(left: Ratio, right: Ratio) -> Ratio:
    """The quotient by a number other than 0."""
    top, bottom = right[::-1] if type(right[0]) is int else lift(right[1] / right[0])
    return (left[0] * top, left[1] * bottom) if bottom > 0 else (left[0] * -top, left[1] * -bottom)


def calculate(op: str, left: Value, right: Value) -> Value:
    """`left op right`."""
    if isinstance(left, tuple) and isinstance(right, tuple):
        (a, b), (c, d) = left, right
        if op == "*":
            return a * c, b * d
        if op != "/":
            if b != d:
                common = gcd(b, d)
                a, c, b = a * (d // common), c * (b // common), b // common * d
            return (a + c if op == "+" else a - c), b
        if type(c) is not Poly:
            if c:
                return _over(left, right)
            if type(a) is not Poly:
                return infinite(1 if a > 0 else -1) if a else ONE
    return _gather(
        Piece(all_of((first.guard, second.guard, guard)), top, bottom)
        for first, second in product(pieces(left), pieces(right))
        for guard, top, bottom in _combine(op, first, second)
    )


def compare(relation: str, left: Value, right: Value, wanted: bool = True) -> Condition:
    """When the comparison has the wanted truth value. It is false if a side is undefined."""
    if isinstance(left, tuple) and isinstance(right, tuple):
        (a, b), (c, d) = left, right
        if b != d:
            a, c = a * d, c * b
        if type(a) is Poly or type(c) is Poly:
            relation = relation if wanted else OPPOSITES[relation]
            if "<" in relation:
                a, c, relation = c, a, _MIRRORED[relation]
            return related(a if type(c) is int and not c else a - c, relation)
        return bool(RELATIONS[relation](a, c)) is wanted
    if isinstance(left, Extremum):
        return _compare_each(relation, left, right, wanted)
    if isinstance(right, Extremum):
        return _compare_each(_MIRRORED[relation], right, left, wanted)
    if not wanted:
        opposite = compare(OPPOSITES[relation], left, right)
        return one_of((is_undefined(left), is_undefined(right), opposite))
    return one_of(
        all_of((first.guard, second.guard, _related(_gap(first, second), relation)))
        for first, second in product(pieces(left), pieces(right))
        if not first.undefined and not second.undefined
    )


def _compare_each(relation: str, left: Extremum, right: Value, wanted: bool) -> Condition:
    """The least is above a value if all are, and below it if one is."""
    clock.tick()
    if relation in ("==", "!="):
        every, sides = relation == "==", ("<=", ">=") if relation == "==" else ("<", ">")
        found = (_compare_each(side, left, right, wanted) for side in sides)
    else:
        every = (left.kind == "min") == (">" in relation)
        found = (compare(relation, part, right, wanted) for part in left.parts)
    return all_of(found) if every == wanted else one_of(found)


def _gap(a: Piece, b: Piece) -> Expression:
    """An expression with the sign of `a - b`."""
    if not a.finite or not b.finite:
        return (0 if a.finite else a.top) - (0 if b.finite else b.top)
    return a.top - b.top if a.bottom == b.bottom else a.top * b.bottom - b.top * a.bottom


def is_undefined(value: Value) -> Condition:
    """When the value is undefined."""
    return isinstance(value, list) and one_of(piece.guard for piece in value if piece.undefined)


def _is_constant(value: Value) -> bool:
    if isinstance(value, list):
        return len(value) == 1 and not value[0].finite
    return isinstance(value, tuple) and not isinstance(value[0], Poly)


def extremum(kind: str, values: Sequence[Value]) -> Value:
    """The `min` or `max`."""
    better, neutral = ("<", infinite(1)) if kind == "min" else (">", infinite(-1))
    best, others = neutral, []
    for value in values:
        if not _is_constant(value):
            others.append(value)
        elif is_undefined(value):
            return value
        elif best is neutral or compare(better, value, best):
            best = value
    if best != neutral or not others:
        others.append(best)
    if len(others) == 1:
        return others[0]
    is_defined = all(is_undefined(value) is False for value in others)
    return Extremum(kind, others) if is_defined else _by_cases(kind, others)


def _by_cases(kind: str, values: Sequence[Value]) -> Value:
    better = "<" if kind == "min" else ">"
    parts = [Piece(one_of(map(is_undefined, values)), 0, 0)]
    for k, value in enumerate(values):
        clock.tick()
        first_best = all_of(
            compare(better if j < k else f"{better}=", value, other)
            for j, other in enumerate(values)
            if j != k
        )
        parts += [p._replace(guard=all_of((p.guard, first_best))) for p in pieces(value)]
    return _gather(parts)


def aggregate(kind: str, values: Sequence[Value]) -> Value:
    """The `sum`, `product`, `min` or `max`."""
    if kind in ("min", "max"):
        return extremum(kind, values)
    if not values:
        return ZERO if kind == "sum" else ONE
    return reduce(partial(calculate, "+" if kind == "sum" else "*"), values)


def restrict(value: Value, condition: Condition) -> Value:
    """The value where the condition holds, and 0 elsewhere."""
    if condition is True:
        return value
    inside = (piece._replace(guard=all_of((condition, piece.guard))) for piece in pieces(value))
    return _gather([*inside, Piece(negate(condition), 0, 1)])


def show_value(value: Value) -> str:
    """A value without unknowns, in words."""
    if (number := as_number(value)) is not None:
        return str(number)
    return {0: "undefined", 1: "inf", -1: "-inf"}[pieces(value)[0].top]
