"""Runs an exact computation for all values of one real parameter at once.

The computation gets a `Germ`: a rational function of the parameter, ordered by its sign just to the
right of a sample point. Every polynomial whose sign is asked for is recorded. Between the nearest
roots of those, the computation takes the same steps, so it has the same answer.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from itertools import zip_longest
from math import gcd
from typing import Any, Generic, TypeAlias, TypeVar, cast

from searcher.algebra.polynomials import Poly, Undecided, cleared
from searcher.numbers.exact import Number, rational_between, real_roots
from searcher.runtime import clock

T = TypeVar("T")
# Coefficients, constant first. Rational ones are kept as integers, and are never divided by `/`.
Dense: TypeAlias = tuple[Any, ...]

MAX_CELLS = 2000
MAX_DEGREE = 60
_ZERO, _ONE = Fraction(0), Fraction(1)
_UNIT: Dense = (1,)


def _trim(poly: Sequence[Any]) -> Dense:
    size = len(poly)
    while size and not poly[size - 1]:
        size -= 1
    return tuple(poly[:size])


def _add(first: Dense, second: Dense) -> Dense:
    return _trim([a + b for a, b in zip_longest(first, second, fillvalue=0)])


def _multiply(first: Dense, second: Dense) -> Dense:
    if not first or second == _UNIT:
        return first
    if len(second) == 1:
        return tuple([a * second[0] for a in first])
    if len(first) + len(second) > MAX_DEGREE:
        raise Undecided("a polynomial has too high a degree")
    product = [0] * (len(first) + len(second))
    for i, a in enumerate(first):
        for j, b in enumerate(second, i):
            product[j] += a * b
    return _trim(product)


def _divide(top: Dense, bottom: Dense) -> tuple[Dense, Dense]:
    """Quotient and remainder, times a power of the last of `bottom` that the lengths determine."""
    clock.tick()
    rest, quotient, lead = list(top), list[Any](), bottom[-1]
    while len(rest) >= len(bottom):
        factor = rest.pop()
        quotient, rest = [factor, *(a * lead for a in quotient)], [a * lead for a in rest]
        for k, b in enumerate(bottom[:-1], len(rest) - len(bottom) + 1):
            rest[k] -= factor * b
    return _trim(quotient), _trim(rest)


def _primitive(poly: Dense) -> Dense:
    """The multiple that ends in a positive number: coprime integers if possible, or else 1."""
    try:
        common = gcd(*poly) if poly[-1] > 0 else -gcd(*poly)
    except TypeError:
        inverse = _ONE / poly[-1]
        return tuple(cleared({k: a * inverse for k, a in enumerate(poly)})[0].values())
    return poly if common == 1 else tuple([a // common for a in poly])


def _derivative(poly: Dense) -> Dense:
    return tuple(k * a for k, a in enumerate(poly))[1:]


@dataclass
class _Probe:
    """A sample point, and the polynomials whose sign was asked for there."""

    sample: Fraction
    asked: dict[Dense, int] = field(default_factory=dict)

    def sign(self, poly: Dense) -> int:
        if poly not in self.asked:
            (p, q), value, current = self.sample.as_integer_ratio(), 0, poly
            while current and not value:
                for power, a in enumerate(reversed(current)):
                    value = value * p + a * q**power
                current = _derivative(current)
            self.asked[poly] = 1 if value > 0 else -1
        return self.asked[poly]


class Germ:
    """A non-constant rational function in lowest terms. Constant results are plain numbers."""

    __slots__ = ("bottom", "probe", "top")

    def __init__(self, top: Dense, bottom: Dense, probe: _Probe) -> None:
        self.top, self.bottom, self.probe = top, bottom, probe

    def _make(self, top: Dense, bottom: Dense) -> Any:
        if not top:
            return _ZERO
        if len(bottom) > 1 and len(top) > 1:
            common, rest = top, bottom
            while len(rest) > 1:
                common, rest = _primitive(rest), _divide(common, rest)[1]
            if not rest:
                size = max(len(top), len(bottom))
                top, bottom = (
                    _divide(x + (0,) * (size - len(x)), common)[0] for x in (top, bottom)
                )
        if len(top) == len(bottom) == 1:
            return _ONE * top[0] / bottom[0]
        both = _primitive(top + bottom)
        return Germ(both[: len(top)], both[len(top) :], self.probe)

    def _parts(self, other: Any) -> tuple[Dense, Dense]:
        if not isinstance(other, Germ):
            top, bottom = other.as_integer_ratio() if type(other) is Fraction else (other, 1)
            return (top,) if top else (), (bottom,)
        if other.probe is not self.probe:
            raise Undecided("more than one variable is nonlinear")
        return other.top, other.bottom

    def __add__(self, other: Any) -> Any:
        if isinstance(other, Poly):
            return NotImplemented
        top, bottom = self._parts(other)
        if not top:
            return self
        if bottom == self.bottom:
            return self._make(_add(self.top, top), bottom)
        joint = _add(_multiply(self.top, bottom), _multiply(top, self.bottom))
        return self._make(joint, _multiply(self.bottom, bottom))

    def __mul__(self, other: Any) -> Any:
        if isinstance(other, Poly):
            return NotImplemented
        top, bottom = self._parts(other)
        if top == bottom:
            return self
        return self._make(_multiply(self.top, top), _multiply(self.bottom, bottom))

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> "Germ":
        return Germ(tuple(-a for a in self.top), self.bottom, self.probe)

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __truediv__(self, other: Any) -> Any:
        return self * (_ONE / other)

    def __rtruediv__(self, other: Any) -> Any:
        self.probe.sign(self.top)
        return self._make(self.bottom, self.top) * other

    def _compare(self, other: Any) -> int:
        gap = self - other if isinstance(other, Germ) or other else self
        if isinstance(gap, Germ):
            return self.probe.sign(gap.top) * self.probe.sign(gap.bottom)
        return int(gap > 0) - int(gap < 0)

    def __bool__(self) -> bool:
        return self._compare(0) != 0

    def __eq__(self, other: object) -> bool:
        return not isinstance(other, Poly) and self._compare(other) == 0

    def __hash__(self) -> int:
        return hash((self.top, self.bottom))

    def __lt__(self, other: Any) -> bool:
        return self._compare(other) < 0

    def __le__(self, other: Any) -> bool:
        return self._compare(other) <= 0

    def __gt__(self, other: Any) -> bool:
        return self._compare(other) > 0

    def __ge__(self, other: Any) -> bool:
        return self._compare(other) >= 0


def keep_monotone(value: object) -> None:
    """Confine the current cell to where this function of the parameter has no turning point."""
    if isinstance(value, Germ):
        top, bottom = value.top, value.bottom
        falling = tuple(-a for a in _multiply(top, _derivative(bottom)))
        value.probe.sign(_add(_multiply(_derivative(top), bottom), falling))


@dataclass(frozen=True)
class Cell(Generic[T]):
    """A point (`low == high`) or an open interval, a number in it, and the answer all over it."""

    low: Number | None
    high: Number | None
    sample: Number
    answer: T


def sweep(
    compute: Callable[[Number], T], low: Number | None, high: Number | None
) -> Iterator[Cell[T]]:
    """Cells that cover the closed range, where None is infinite. Intervals come before points.

    The answer must not hold on to the number that `compute` was given.
    """
    points = [end for end in (low, high) if end is not None]
    pending = [(low, high)]
    while pending:
        clock.tick()
        if len(points) > MAX_CELLS:
            raise Undecided("a real variable splits into too many cases")
        start, stop = left, right = pending.pop()
        probe = _Probe(_between(start, stop))
        answer = compute(cast(Number, Germ((0, 1), _UNIT, probe)))
        for root in (root for poly in probe.asked if len(poly) > 1 for root in _roots(poly)):
            if root <= probe.sample and (left is None or root > left):
                left = root
            elif root > probe.sample and (right is None or root < right):
                right = root
        yield Cell(left, right, _between(left, right), answer)
        if left is not None and left is not start:
            points.append(left)
            pending.append((start, left))
        if right is not None and right is not stop:
            points.append(right)
            pending.append((right, stop))
    for point in sorted(points, key=lambda point: not isinstance(point, Fraction)):
        yield Cell(point, point, point, compute(point))


def _roots(poly: Dense) -> list[Number]:
    """Neighbouring cells ask about the same polynomials, so the roots of most are remembered."""
    return (_remembered_roots if set(map(type, poly)) == {int} else real_roots)(_primitive(poly))


_remembered_roots = lru_cache(maxsize=1024)(real_roots)


def _between(low: Number | None, high: Number | None) -> Fraction:
    if low is None:
        low = (_ZERO if high is None else min(high, _ZERO)) * 2 - 2
    if high is None:
        high = max(low, _ZERO) * 2 + 2
    return rational_between(low, high)
