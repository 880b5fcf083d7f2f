"""Reduction: with some unknowns confined to a few simple values, what is left is linear.

A solution on the grid is a candidate witness. That the grid has none proves nothing.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction

from searcher.algebra.polynomials import split
from searcher.kernel.nodes import Node, atom, both, either
from searcher.kernel.terms import Head, Term
from searcher.numbers.poly import Monomial, Poly

DENOMINATORS = (2, 6, 20)
_MAGNITUDES = tuple(map(Fraction, ["1", "2", "3", "3/2", "4", "4/3", "6", "10", "11/10", "100"]))


def on_grid(monomials: Sequence[Monomial], denominator: int) -> Iterator[Node]:
    """Linear conditions under which each monomial's variable equals the product it stands for."""
    pending = list(monomials)
    while pending:
        counts = Counter(name for monomial in pending for name in monomial)
        name = max(counts, key=lambda name: (_is_weight(name), counts[name]))
        wholes = [Poly({monomial: 1}) for monomial in pending if name in monomial]
        pairs = [(Poly.variable(name), Poly.of(1)), *((w, split(w, name)[0]) for w in wholes)]
        yield either(
            both(atom(whole - value * rest, "==") for whole, rest in pairs)
            for value in _values(name, denominator)
        )
        rests = [monomial for _, rest in pairs for monomial in rest.terms if monomial[1:]]
        pending = list(dict.fromkeys([m for m in pending if name not in m] + rests))


def _is_weight(name: Term) -> bool:
    return name.head in (Head.PROB, Head.SHARE)


def _values(name: Term, denominator: int) -> list[Fraction]:
    if _is_weight(name):
        return [Fraction(k, denominator) for k in range(denominator + 1)]
    sizes = _MAGNITUDES[:denominator]
    return sorted({Fraction(0), *sizes, *(1 / size for size in sizes)})
