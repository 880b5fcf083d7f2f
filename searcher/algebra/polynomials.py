"""Sparse polynomials in numbered variables.

A variable numbered 0 or more ranges over the non-negative reals, and a negative one over all reals.
"""

from collections.abc import Mapping
from fractions import Fraction
from math import lcm, prod
from typing import Any, Self, TypeAlias, TypeVar

from searcher.numbers import poly as shared
from searcher.numbers.exact import DegreeTooHigh, Number, sum_of_products
from searcher.runtime.clock import tick

Monomial: TypeAlias = tuple[int, ...]
Model: TypeAlias = Mapping[int, Number]
K = TypeVar("K")


class Undecided(Exception):
    """The exact methods at hand do not settle this. The message says why."""


UNDECIDED = (Undecided, DegreeTooHigh)


def simplest(number: Number | int) -> Number | int:
    """A whole number as an `int`, with which arithmetic is many times faster."""
    return number.numerator if type(number) is Fraction and number.denominator == 1 else number


def cleared(numbers: Mapping[K, Any]) -> tuple[Mapping[K, Any], int]:
    """Rational numbers as integers over one positive denominator. Others stay as they are."""
    kinds = set(map(type, numbers.values()))
    if Fraction not in kinds or not kinds <= {int, Fraction}:
        return numbers, 1
    ratios = [number.as_integer_ratio() for number in numbers.values()]
    common = lcm(*[q for _, q in ratios])
    return {key: p * (common // q) for key, (p, q) in zip(numbers, ratios, strict=True)}, common


class Poly(shared.Polynomial[Number | int]):
    """Its coefficients may be algebraic. They may be of type `int`, so never divide one by `/`."""

    __slots__ = ()
    limit = 200_000, Undecided
    terms: Mapping[Monomial, Number | int]

    @classmethod
    def of(cls, value: Self | Number | int) -> Self:
        if isinstance(value, Poly):
            return value
        return cls({(): simplest(value)} if value else {})

    def __hash__(self) -> int:
        return hash(frozenset(self.terms))

    @property
    def constant(self) -> Number:
        """The constant term."""
        value = self.terms.get((), 0)
        return Fraction(value) if isinstance(value, int) else value

    @property
    def ratio(self) -> tuple["Poly", int]:
        """The same with the denominators cleared, and the positive number to divide that by."""
        terms, denominator = cleared(self.terms)
        return Poly(terms), denominator

    @property
    def variables(self) -> set[int]:
        """The variables that occur."""
        return {variable for monomial in self.terms for variable in monomial}

    def at(self, model: Model) -> Number:
        """The value at a point. A variable that the model leaves out is 0."""
        return sum_of_products(
            (rate, model.get(key[0], 0) if len(key) == 1 else prod(model.get(v, 0) for v in key))
            for key, rate in self.terms.items()
        )

    def powers(self, variable: int) -> list["Poly"]:
        """The coefficients as a polynomial in one variable, constant first."""
        found: list[dict[Monomial, Number | int]] = [{}]
        for monomial, rate in self.terms.items():
            if power := monomial.count(variable):
                start = monomial.index(variable)
                monomial = monomial[:start] + monomial[start + power :]
                found += [{} for _ in range(power + 1 - len(found))]
            found[power][monomial] = rate
        return list(map(Poly, found))

    def substitute(self, variable: int, top: "Poly | Number | int", bottom: int = 1) -> "Poly":
        """The polynomial with `top / bottom` for the variable, times a power of `bottom`."""
        result, *lower = reversed(self.powers(variable))
        for power, coefficient in enumerate(lower, 1):
            result = result * top + coefficient * bottom**power
        return result

    def derivative(self, variable: int) -> "Poly":
        """The partial derivative."""
        tick()
        return Poly.collect(
            (monomial[:k] + monomial[k + 1 :], rate)
            for monomial, rate in self.terms.items()
            for k, other in enumerate(monomial)
            if other == variable
        )


def split(poly: shared.Poly, name: Any) -> tuple[shared.Poly, shared.Poly]:
    """`(slope, rest)` with `poly = slope * name + rest`, and `name` not in `rest`."""
    slope, rest = {}, {}
    for monomial, coefficient in poly.terms.items():
        if name in monomial:
            k = monomial.index(name)
            slope[monomial[:k] + monomial[k + 1 :]] = coefficient
        else:
            rest[monomial] = coefficient
    return shared.Poly(slope), shared.Poly(rest)
