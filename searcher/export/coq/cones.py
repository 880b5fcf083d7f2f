"""Proofs that sums and products of terms that are not negative are not negative."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from searcher.export.coq.setting import Expression
from searcher.numbers.poly import Rational


@dataclass(frozen=True)
class Signed:
    """`proof` says that `shape` is at least 0, or if `strict` above."""

    shape: Expression
    proof: str
    strict: bool

    @property
    def weak(self) -> str:
        """The proof that it is at least 0."""
        return f"(weak {self.proof})" if self.strict else self.proof

    def __mul__(self, other: "Signed") -> "Signed":
        shape = ("*", self.shape, other.shape)
        if self.strict and other.strict:
            return Signed(shape, f"(mul_strict {self.proof} {other.proof})", True)
        return Signed(shape, f"(mul_weak {self.weak} {other.weak})", False)

    def __add__(self, other: "Signed") -> "Signed":
        first, second = (other, self) if other.strict and not self.strict else (self, other)
        lemma = "add_strict" if first.strict else "add_weak"
        proof = f"({lemma} {first.proof} {second.weak})"
        return Signed(("+", first.shape, second.shape), proof, first.strict)


def positive_number(value: Rational) -> Signed:
    """A number above 0."""
    top, bottom = (f"(numeral {x})" for x in Fraction(value).as_integer_ratio())
    return Signed(value, top if value == int(value) else f"(div_strict {top} {bottom})", True)


def balanced(parts: Sequence[Signed]) -> Signed:
    """The sum, with brackets that keep the proof shallow."""
    half = len(parts) // 2
    return balanced(parts[:half]) + balanced(parts[half:]) if half else parts[0]
