"""Sparse polynomials with exact coefficients, in variables of any kind that can be sorted."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, TypeAlias

from searcher.runtime.deadline import tick

Rational: TypeAlias = int | Fraction
Monomial: TypeAlias = tuple[Any, ...]

MAX_PRODUCT_TERMS = 100_000


class Unsupported(Exception):
    """The reduced encoding cannot state this, or it would be too large."""


class Poly:
    """An immutable sum of monomials, each a sorted tuple of variables. No coefficient is 0."""

    __slots__ = ("terms",)

    def __init__(self, terms: Mapping[Monomial, Rational]) -> None:
        self.terms = terms

    @staticmethod
    def variable(name: Any) -> "Poly":
        """The polynomial that is one variable."""
        return Poly({(name,): 1})

    @staticmethod
    def of(value: "Poly | Rational") -> "Poly":
        """The value as a polynomial."""
        return value if isinstance(value, Poly) else Poly({(): value} if value else {})

    @staticmethod
    def collect(terms: Iterable[tuple[Monomial, Rational]]) -> "Poly":
        """The sum of these terms."""
        total: dict[Monomial, Rational] = {}
        for monomial, coefficient in terms:
            total[monomial] = total[monomial] + coefficient if monomial in total else coefficient
        return Poly({monomial: value for monomial, value in total.items() if value})

    @staticmethod
    def total(values: Iterable["Poly | Rational"]) -> "Poly":
        """The sum of these values."""
        return Poly.collect(term for value in values for term in Poly.of(value).terms.items())

    @property
    def constant(self) -> Rational | None:
        """Its value if it has no variables."""
        return self.terms.get((), 0) if len(self.terms) <= (() in self.terms) else None

    @property
    def simplest(self) -> "Poly | Rational":
        """The same value in the form that is fastest to compute with."""
        poly = Poly({key: int(c) if c.denominator == 1 else c for key, c in self.terms.items()})
        return poly if poly.constant is None else poly.constant

    @property
    def variables(self) -> list[Any]:
        """Its variables, each once."""
        return list({name: None for monomial in self.terms for name in monomial})

    @property
    def degree(self) -> int:
        """The most factors in any of its monomials."""
        return max(map(len, self.terms), default=0)

    def plus(self, other: "Poly | Rational", sign: int = 1) -> "Poly":
        """`self + sign * other`, for a sign of 1 or -1."""
        terms = dict(self.terms)
        for monomial, value in other.terms.items() if isinstance(other, Poly) else (((), other),):
            value = value if sign > 0 else -value
            if total := terms[monomial] + value if monomial in terms else value:
                terms[monomial] = total
            else:
                terms.pop(monomial, None)
        return Poly(terms)

    __add__ = __radd__ = plus

    def __neg__(self) -> "Poly":
        return Poly({monomial: -value for monomial, value in self.terms.items()})

    def __sub__(self, other: "Poly | Rational") -> "Poly":
        return self.plus(other, -1)

    def __rsub__(self, other: Rational) -> "Poly":
        return -self + other

    def __mul__(self, other: "Poly | Rational") -> "Poly":
        if not isinstance(other, Poly):
            if other == 1:
                return self
            return Poly({key: other * value for key, value in self.terms.items()} if other else {})
        if len(self.terms) * len(other.terms) > MAX_PRODUCT_TERMS:
            raise Unsupported("a polynomial is too large")
        tick()
        return Poly.collect(
            (tuple(sorted(first + second)), left * right)
            for first, left in self.terms.items()
            for second, right in other.terms.items()
        )

    __rmul__ = __mul__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Poly) and self.terms == other.terms

    def __hash__(self) -> int:
        return hash(frozenset(self.terms.items()))

    def __repr__(self) -> str:
        """Canonical text: equal polynomials, and only those, have equal text."""
        parts = [
            "*".join(monomial if value == 1 and monomial else (str(value), *monomial))
            for monomial, value in sorted(self.terms.items())
        ]
        return " + ".join(parts) or "0"


ONE = Poly.of(1)
