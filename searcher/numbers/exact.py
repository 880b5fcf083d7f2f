"""Exact real numbers: fractions, and the real roots of polynomials."""

import math
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias

from searcher.numbers.algebraic import Algebraic, DegreeTooHigh
from searcher.runtime.errors import InputError

__all__ = [
    "Algebraic",
    "DegreeTooHigh",
    "Number",
    "algebraic",
    "long_integers",
    "number_from_json",
    "number_to_json",
    "rational_between",
    "real_roots",
    "sum_of_products",
]

Number: TypeAlias = Fraction | Algebraic

MAX_DEGREE = 32
MAX_DIGITS = 2000
MAX_POLYNOMIAL_DIGITS = 20_000
_RATIONALS = (Fraction, int)
_TOO_LARGE = 10**MAX_DIGITS
_RATIONAL = re.compile(r"[+-]?[0-9]+(/0*[1-9][0-9]*|\.[0-9]+)?")


def sum_of_products(pairs: Iterable[tuple[Any, Any]]) -> Number:
    """The rational terms are added up in integers, which is several times faster."""
    top, bottom = 0, 1
    others = []
    for a, b in pairs:
        if type(a) not in _RATIONALS or type(b) not in _RATIONALS:
            others += [a * b] if a and b else []
            continue
        (p, q), (r, s) = a.as_integer_ratio(), b.as_integer_ratio()
        if p and r:
            common = math.lcm(bottom, q * s)
            top, bottom = top * (common // bottom) + p * r * (common // (q * s)), common
    total: Number = Fraction(top, bottom)
    return sum(others, total)


def algebraic(poly: Sequence[int], lo: Fraction, hi: Fraction) -> Number:
    """The one root in [lo, hi] of the polynomial with these coefficients, constant first."""
    if len(poly) > MAX_DEGREE + 1:
        raise InputError(f"A polynomial has degree {len(poly) - 1}; the limit is {MAX_DEGREE}.")
    if not any(poly[1:]):
        raise InputError("The polynomial of an irrational number must not be constant.")
    largest = max(map(abs, poly))
    if (
        max(largest, *(abs(k) for end in (lo, hi) for k in end.as_integer_ratio())) >= _TOO_LARGE
        or len(str(largest)) * len(poly) > MAX_POLYNOMIAL_DIGITS
    ):
        raise InputError(
            f"An irrational number is too long: the limits are {MAX_DIGITS} digits for an integer"
            f" and {MAX_POLYNOMIAL_DIGITS} for a polynomial."
        )
    from searcher.numbers import fields, roots

    a, b = roots.to_flint(lo), roots.to_flint(hi)
    inside = []
    for factor in roots.factors(roots.polynomial(poly)):
        if len(factor) > 2:
            inside += [factor] * (roots.roots_up_to(factor, b) - roots.roots_up_to(factor, a))
        elif lo <= Fraction(-factor[0], factor[1]) <= hi:
            inside.append(factor)
    if len(inside) != 1:
        raise InputError(
            f"The interval of an irrational number holds {len(inside)} roots of its polynomial;"
            " it must hold exactly one."
        )
    if len(factor := inside[0]) == 2:
        return Fraction(-factor[0], factor[1])
    return Algebraic(fields.field_of(factor, a, b), fields.GENERATOR)


def real_roots(coefficients: Sequence[Number | int]) -> list[Number]:
    """The distinct real roots in order, from coefficients constant first. A constant has none."""
    poly = [Fraction(c) if isinstance(c, int) else c for c in coefficients]
    while poly and not poly[-1]:
        poly.pop()
    if len(poly) <= 2:
        return [-poly[0] / poly[1]] if len(poly) == 2 else []
    rational = [c for c in poly if isinstance(c, Fraction)]
    if len(rational) == len(poly):
        return _roots_over_rationals(rational)
    return [
        root
        for root in _roots_over_rationals(_norm(poly))
        if _may_vanish(poly, root) and not sum(c * root**k for k, c in enumerate(poly))
    ]


def _roots_over_rationals(poly: Sequence[Fraction]) -> list[Number]:
    if len(poly) == 3:
        discriminant = poly[1] ** 2 - 4 * poly[0] * poly[2]
        if discriminant < 0:
            return []
        root = Fraction(*map(math.isqrt, discriminant.as_integer_ratio()))
        if root**2 == discriminant:
            return sorted({(sign * root - poly[1]) / (2 * poly[2]) for sign in (1, -1)})
    from searcher.numbers import fields, roots

    found: list[Number] = []
    for factor in roots.factors(roots.polynomial(poly)):
        if len(factor) == 2:
            found.append(Fraction(-factor[0], factor[1]))
        else:
            found += [
                Algebraic(fields.field_of(factor, lo, hi), fields.GENERATOR)
                for lo, hi in roots.isolate(factor)
            ]
    return sorted(found)


def _norm(poly: Sequence[Number]) -> list[Fraction]:
    """A rational polynomial that has every root of `poly`."""
    from searcher.numbers.fields import common_field

    field, elements = common_field(poly)
    return [field.fraction(c) for c in field.norm(elements).coeffs()]


def _may_vanish(poly: Sequence[Number], point: Number) -> bool:
    """False only if interval arithmetic shows that `point` is no root."""

    def ends(x: Number) -> tuple[Fraction, Fraction]:
        return next(x.enclosures()) if isinstance(x, Algebraic) else (x, x)

    lo = hi = Fraction(0)
    around = ends(point)
    for least, most in map(ends, reversed(poly)):
        products = [a * b for a in (lo, hi) for b in around]
        lo, hi = min(products) + least, max(products) + most
    return lo <= 0 <= hi


def rational_between(a: Number, b: Number) -> Fraction:
    """The simplest fraction strictly between two different numbers."""
    if a == b:
        raise ValueError("No number lies strictly between two equal ones.")
    lo, hi = min(a, b), max(a, b)
    if hi <= 0:
        return -rational_between(-hi, -lo)
    if lo < 0:
        return Fraction(0)
    terms = []  # the continued fraction that both ends share
    while (whole := math.floor(lo)) + 1 >= hi:
        terms.append(whole)
        if lo == whole:
            whole = math.floor(1 / (hi - whole))
            break
        lo, hi = 1 / (hi - whole), 1 / (lo - whole)
    value = Fraction(whole + 1)
    for term in reversed(terms):
        value = term + 1 / value
    return value


@contextmanager
def long_integers() -> Iterator[None]:
    """Lift Python's limit on the digits of a printed integer. For output only, never for input."""
    before = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)
    try:
        yield
    finally:
        sys.set_int_max_str_digits(before)


def number_to_json(x: Number | int) -> Any:
    """A rational as a string; an irrational as its polynomial and an isolating interval."""
    if not isinstance(x, Algebraic):
        return str(x)
    return {"approx": float(x), "poly": list(x.poly), "interval": [str(end) for end in x.interval]}


def number_from_json(data: object) -> Number:
    """The inverse of `number_to_json`, for untrusted data."""
    if not isinstance(data, dict):
        return _rational_from_json(data)
    poly, interval = data.get("poly"), data.get("interval")
    if not isinstance(poly, list) or any(type(c) is not int for c in poly):
        raise InputError('An irrational number needs "poly", a list of integers.')
    if not isinstance(interval, list) or len(interval) != 2:
        raise InputError('An irrational number needs "interval", a list of two fractions.')
    value = algebraic(poly, *map(_rational_from_json, interval))
    if "approx" in data and not _approximates(data["approx"], value):
        raise InputError('"approx" of an irrational number is not near the root in its interval.')
    return value


def _approximates(approx: object, value: Number) -> bool:
    """Whether `approx` is the value to the digits it shows."""
    if isinstance(approx, bool) or not isinstance(approx, int | float) or not abs(approx) < 1e300:
        return False
    shown = Decimal(repr(approx))
    last_place = Fraction(10) ** int(shown.as_tuple().exponent)
    slack = max(last_place, abs(Fraction(shown)) / 10**9)
    return -slack <= value - Fraction(shown) <= slack


def _rational_from_json(data: object) -> Fraction:
    if not isinstance(data, str):
        raise InputError(
            f'An exact number is written as a string such as "1/3", not as {type(data).__name__}.'
        )
    if any(len(part) > MAX_DIGITS for part in data.split("/", 1)):
        raise InputError(f"A number has more than {MAX_DIGITS} digits, which is the limit.")
    if not _RATIONAL.fullmatch(data):
        raise InputError(f'{data[:40]!r} is not an exact number such as "2", "0.1" or "1/3".')
    return Fraction(data)
