"""Sparse polynomials in numbered variables.

A variable numbered 0 or more ranges over the non-negative reals, and a negative one over all reals.
"""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, TypeAlias

from searcher.numbers import poly as shared
from searcher.numbers.exact import DegreeTooHigh, Number
from searcher.runtime import clock

Monomial: TypeAlias = tuple[int, ...]
Model: TypeAlias = Mapping[int, Number]

MAX_PRODUCT_TERMS = 200_000
_ZERO = Fraction(0)


class Undecided(Exception):
    """The exact methods at hand do not settle this. The message says why."""


UNDECIDED = (Undecided, DegreeTooHigh)


class Poly:
    """An immutable polynomial. A monomial is a sorted tuple of variables, with repeats."""

    __slots__ = ("terms",)

    def __init__(self, terms: Iterable[tuple[Monomial, Number]] = ()) -> None:
        sums: dict[Monomial, Number] = {}
        for monomial, rate in terms:
            sums[monomial] = sums[monomial] + rate if monomial in sums else rate
        self.terms = {monomial: rate for monomial, rate in sums.items() if rate}

    @staticmethod
    def of(value: "Poly | Number | int") -> "Poly":
        """The value as a polynomial."""
        if isinstance(value, Poly):
            return value
        return Poly([((), Fraction(value) if isinstance(value, int) else value)])

    @staticmethod
    def variable(number: int) -> "Poly":
        """One variable."""
        return Poly([((number,), Fraction(1))])

    @staticmethod
    def sum(parts: Iterable["Poly"]) -> "Poly":
        """The sum of many polynomials."""
        return Poly(term for part in parts for term in part.terms.items())

    def __add__(self, other: "Poly | Number | int") -> "Poly":
        return Poly.sum((self, Poly.of(other)))

    def __neg__(self) -> "Poly":
        return Poly((monomial, -rate) for monomial, rate in self.terms.items())

    def __sub__(self, other: "Poly | Number | int") -> "Poly":
        return self + -other

    def __mul__(self, other: "Poly | Number | int") -> "Poly":
        if not isinstance(other, Poly):
            return Poly((monomial, rate * other) for monomial, rate in self.terms.items())
        clock.tick()
        if len(self.terms) * len(other.terms) > MAX_PRODUCT_TERMS:
            raise Undecided("a polynomial has too many terms")
        return Poly(
            (tuple(sorted(first + second)), a * b)
            for first, a in self.terms.items()
            for second, b in other.terms.items()
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Poly) and self.terms == other.terms

    def __hash__(self) -> int:
        return hash(frozenset(self.terms))

    @property
    def degree(self) -> int:
        """The total degree; 0 for any constant."""
        return max(map(len, self.terms), default=0)

    @property
    def constant(self) -> Number:
        """The constant term."""
        return self.terms.get((), _ZERO)

    @property
    def variables(self) -> set[int]:
        """The variables that occur."""
        return {variable for monomial in self.terms for variable in monomial}

    def at(self, model: Model) -> Number:
        """The value at a point. A variable that the model leaves out is 0."""
        value: Number = _ZERO
        for monomial, rate in self.terms.items():
            if all(variable in model for variable in monomial):
                for variable in monomial:
                    rate = rate * model[variable]
                value = value + rate
        return value

    def powers(self, variable: int) -> list["Poly"]:
        """The coefficients as a polynomial in one variable, constant first."""
        top = max((monomial.count(variable) for monomial in self.terms), default=0)
        return [
            Poly(
                (tuple(v for v in monomial if v != variable), rate)
                for monomial, rate in self.terms.items()
                if monomial.count(variable) == power
            )
            for power in range(top + 1)
        ]

    def substitute(self, variable: int, value: "Poly | Number") -> "Poly":
        """The polynomial with the value in place of the variable."""
        result, *lower = reversed(self.powers(variable))
        for coefficient in lower:
            result = result * value + coefficient
        return result

    def derivative(self, variable: int) -> "Poly":
        """The partial derivative."""
        return Poly(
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
