"""Arithmetic on the extended reals, for terms that may depend on unknowns.

A value is a finite number, or a list of pieces whose guards exclude each other and cover all cases.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple, TypeAlias

from searcher.algebra.conditions import Condition, all_of, atom, negate, one_of, related
from searcher.algebra.polynomials import Poly, Undecided
from searcher.numbers.basics import OPERATIONS, OPPOSITES, RELATIONS
from searcher.numbers.exact import Number
from searcher.runtime import clock

MAX_PIECES = 2000
_ZERO, _ONE = Poly.of(0), Poly.of(1)


class Piece(NamedTuple):
    """`top / bottom` where the guard holds, and there `bottom` is positive.

    Or `bottom` is the zero polynomial, and `top` is 1 for +inf, -1 for -inf and 0 for undefined.
    """

    guard: Condition
    top: Poly
    bottom: Poly

    @property
    def finite(self) -> bool:
        return bool(self.bottom.terms)

    @property
    def undefined(self) -> bool:
        return not self.bottom.terms and not self.top.terms


Value: TypeAlias = Number | list[Piece]


def lift(value: Poly | Number) -> Value:
    """A polynomial or a number as a value."""
    if not isinstance(value, Poly):
        return value
    return [Piece(True, value, _ONE)] if value.degree else value.constant


def pieces(value: Value) -> list[Piece]:
    """Any value in pieces."""
    return value if isinstance(value, list) else [Piece(True, Poly.of(value), _ONE)]


def as_polynomial(value: Value) -> Poly | None:
    """The polynomial that the value always equals, if there is one."""
    if not isinstance(value, list):
        return Poly.of(value)
    return value[0].top if len(value) == 1 and value[0].bottom.terms == _ONE.terms else None


def _infinite(guard: Condition, sign: Number | int) -> Piece:
    return Piece(guard, Poly.of(sign), _ZERO)


def _by_sign(poly: Poly) -> Iterator[tuple[int, Condition]]:
    yield from ((1, atom(poly, ">")), (-1, atom(-poly, ">")), (0, atom(poly, "==")))


def _combine(op: str, a: Piece, b: Piece) -> Iterator[Piece]:
    if a.undefined or b.undefined:
        yield _infinite(True, 0)
    elif op == "/":
        yield from _quotient(a, b)
    elif op == "*" and a.finite and b.finite:
        yield Piece(True, a.top * b.top, a.bottom * b.bottom)
    elif op == "*":
        yield from (_infinite(guard, sign) for sign, guard in _by_sign(a.top * b.top))
    else:
        b = b._replace(top=-b.top) if op == "-" else b
        if a.finite != b.finite:
            yield (b if a.finite else a)._replace(guard=True)
        elif not a.finite:
            yield _infinite(True, a.top.constant if a.top == b.top else 0)
        elif a.bottom == b.bottom:
            yield Piece(True, a.top + b.top, a.bottom)
        else:
            yield Piece(True, a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom)


def _quotient(a: Piece, b: Piece) -> Iterator[Piece]:
    if not b.finite:
        yield Piece(True, _ZERO, _ONE if a.finite else _ZERO)
        return
    for sign, guard in _by_sign(b.top):
        if guard is False:
            continue
        if not a.finite:
            yield _infinite(guard, a.top.constant * (sign or 1))
        elif sign:
            yield Piece(guard, a.top * b.bottom * sign, a.bottom * b.top * sign)
        else:
            for above, case in _by_sign(a.top):
                both = all_of((guard, case))
                yield _infinite(both, above) if above else Piece(both, _ONE, _ONE)


def _gather(parts: Iterable[Piece]) -> Value:
    guards: dict[tuple[Poly, Poly], list[Condition]] = {}
    for guard, top, bottom in parts:
        clock.tick()
        if guard is not False:
            if bottom.terms and not bottom.degree and bottom != _ONE:
                top, bottom = top * (1 / bottom.constant), _ONE
            guards.setdefault((top, bottom), []).append(guard)
            if len(guards) > MAX_PIECES:
                raise Undecided("a term splits into too many cases")
    if len(guards) == 1:
        ((top, bottom),) = guards
        return lift(top) if bottom == _ONE else [Piece(True, top, bottom)]
    return [Piece(one_of(cases), *ratio) for ratio, cases in guards.items()]


def calculate(op: str, left: Value, right: Value) -> Value:
    """`left op right`."""
    if not isinstance(left, list) and not isinstance(right, list) and (op != "/" or right):
        result: Number = OPERATIONS[op](left, right)
        return result
    if op != "/" and (first := as_polynomial(left)) and (second := as_polynomial(right)):
        return lift(OPERATIONS[op](first, second))
    return _gather(
        piece._replace(guard=all_of((a.guard, b.guard, piece.guard)))
        for a, b in product(pieces(left), pieces(right))
        for piece in _combine(op, a, b)
    )


def compare(relation: str, left: Value, right: Value, wanted: bool = True) -> Condition:
    """When the comparison has the wanted truth value. It is false if a side is undefined."""
    if not isinstance(left, list) and not isinstance(right, list):
        return bool(RELATIONS[relation](left, right)) == wanted
    opposite = OPPOSITES[relation]
    if (first := as_polynomial(left)) and (second := as_polynomial(right)):
        return related(first - second if second.terms else first, relation if wanted else opposite)
    if not wanted:
        return one_of((is_undefined(left), is_undefined(right), compare(opposite, left, right)))
    return one_of(
        all_of((a.guard, b.guard, related(_gap(a, b), relation)))
        for a, b in product(pieces(left), pieces(right))
        if not a.undefined and not b.undefined
    )


def _gap(a: Piece, b: Piece) -> Poly:
    """A polynomial with the sign of `a - b`."""
    if not a.finite or not b.finite:
        return (_ZERO if a.finite else a.top) - (_ZERO if b.finite else b.top)
    return a.top - b.top if a.bottom == b.bottom else a.top * b.bottom - b.top * a.bottom


def is_undefined(value: Value) -> Condition:
    """When the value is undefined."""
    return one_of(piece.guard for piece in pieces(value) if piece.undefined)


def extremum(kind: str, values: Sequence[Value]) -> Value:
    """The `min` or `max`."""
    plain = [value for value in values if not isinstance(value, list)]
    if not values:
        return [_infinite(True, 1 if kind == "min" else -1)]
    if len(plain) == len(values):
        return min(plain) if kind == "min" else max(plain)
    better = "<" if kind == "min" else ">"
    parts = [_infinite(one_of(map(is_undefined, values)), 0)]
    for k, value in enumerate(values):
        first_best = all_of(
            compare(better if j < k else f"{better}=", value, other)
            for j, other in enumerate(values)
            if j != k
        )
        parts += [p._replace(guard=all_of((p.guard, first_best))) for p in pieces(value)]
    return _gather(parts)


def restrict(value: Value, condition: Condition) -> Value:
    """The value where the condition holds, and 0 elsewhere."""
    if condition is True:
        return value
    inside = (piece._replace(guard=all_of((condition, piece.guard))) for piece in pieces(value))
    return _gather([*inside, Piece(negate(condition), _ZERO, _ONE)])


def show_value(value: Value) -> str:
    """A value without unknowns, in words."""
    if not isinstance(value, list):
        return str(value)
    return "undefined" if value[0].undefined else "inf" if value[0].top.constant > 0 else "-inf"
