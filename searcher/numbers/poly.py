"""Sparse polynomials with exact coefficients, in variables of any kind that can be sorted."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, ClassVar, Generic, Self, TypeAlias, TypeVar

from searcher.runtime.deadline import tick

Rational: TypeAlias = int | Fraction
Monomial: TypeAlias = tuple[Any, ...]
C = TypeVar("C")


class Unsupported(Exception):
    """The reduced encoding cannot state this, or it would be too large."""


class Polynomial(Generic[C]):
    """An immutable sum of monomials, each a sorted tuple of variables. No coefficient is 0."""

    __slots__ = ("terms",)
    limit: ClassVar[tuple[int, type[Exception]]] = 100_000, Unsupported  # on the work of a product

    def __init__(self, terms: Mapping[Monomial, Any]) -> None:
        self.terms = terms

    @classmethod
    def variable(cls, name: Any) -> Self:
        """The polynomial that is one variable."""
        return cls({(name,): 1})

    @classmethod
    def of(cls, value: Self | C) -> Self:
        """The value as a polynomial."""
        return value if isinstance(value, cls) else cls({(): value} if value else {})

    @classmethod
    def collect(cls, terms: Iterable[tuple[Monomial, Any]]) -> Self:
        """The sum of these terms."""
        total: dict[Monomial, Any] = {}
        for monomial, coefficient in terms:
            total[monomial] = total[monomial] + coefficient if monomial in total else coefficient
        return cls({monomial: value for monomial, value in total.items() if value})

    @classmethod
    def total(cls, values: Iterable[Self | C]) -> Self:
        """The sum of these values."""
        return cls.collect(term for value in values for term in cls.of(value).terms.items())

    @property
    def degree(self) -> int:
        """The most factors in any of its monomials."""
        return max(map(len, self.terms), default=0)

    def plus(self, other: Self | C, sign: int = 1) -> Self:
        """`self + sign * other`, for a sign of 1 or -1."""
        terms = dict(self.terms)
        for monomial, value in self.of(other).terms.items():
            value = value if sign > 0 else -value
            if total := terms[monomial] + value if monomial in terms else value:
                terms[monomial] = total
            else:
                del terms[monomial]
        return type(self)(terms)

    __add__ = __radd__ = plus

    def __neg__(self) -> Self:
        return type(self)({monomial: -value for monomial, value in self.terms.items()})

    def __sub__(self, other: Self | C) -> Self:
        return self.plus(other, -1)

    def __rsub__(self, other: C) -> Self:
        return -self + other

    def __mul__(self, other: Self | C) -> Self:
        if not isinstance(other, Polynomial):
            if other == 1:
                return self
            return type(self)({key: c * other for key, c in self.terms.items()} if other else {})
        if len(self.terms) * len(other.terms) > self.limit[0]:
            raise self.limit[1]("a polynomial is too large")
        tick()
        return self.collect(
            (tuple(sorted(first + second)), left * right)
            for first, left in self.terms.items()
            for second, right in other.terms.items()
        )

    __rmul__ = __mul__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Polynomial) and self.terms == other.terms

    def __hash__(self) -> int:
        return hash(frozenset(self.terms.items()))


class Poly(Polynomial[Rational]):
    """With rational coefficients. Its variables are their own text."""

    __slots__ = ()
    terms: Mapping[Monomial, Rational]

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

    def __repr__(self) -> str:
        """Canonical text: equal polynomials, and only those, have equal text."""
        parts = [
            "*".join(monomial if value == 1 and monomial else (str(value), *monomial))
            for monomial, value in sorted(self.terms.items())
        ]
        return " + ".join(parts) or "0"


ONE = Poly.of(1)
