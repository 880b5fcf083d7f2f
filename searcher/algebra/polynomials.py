"""Sparse polynomials in numbered variables.

A variable numbered 0 or more ranges over the non-negative reals, and a negative one over all reals.
"""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any, Self, TypeAlias

from searcher.numbers import poly as shared
from searcher.numbers.exact import DegreeTooHigh, Number

Monomial: TypeAlias = tuple[int, ...]
Model: TypeAlias = Mapping[int, Number]

_ZERO, _ONE = Fraction(0), Fraction(1)


class Undecided(Exception):
    """The exact methods at hand do not settle this. The message says why."""


UNDECIDED = (Undecided, DegreeTooHigh)


class Poly(shared.Polynomial[Number | int]):
    """Its coefficients may be algebraic. None is an `int`, so that each quotient is exact."""

    __slots__ = ()
    limit = 200_000, Undecided
    terms: Mapping[Monomial, Number]

    @classmethod
    def of(cls, value: Self | Number | int) -> Self:
        return super().of(Fraction(value) if isinstance(value, int) else value)

    @classmethod
    def variable(cls, name: int) -> Self:
        return cls({(name,): _ONE})

    def __hash__(self) -> int:
        return hash(frozenset(self.terms))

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
            Poly.collect(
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
