"""Incremental linearisation: where a linear model gets a product wrong, add a tangent near it."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import islice
from typing import Any

from searcher.numbers.poly import Monomial, Poly
from searcher.search.prove.expansion import Expansion
from searcher.search.prove.oracle import Oracle, Reply
from searcher.search.prove.products import nonlinear_monomials
from searcher.search.prove.sums import pattern

_ROUNDS = 12
_MOST_PER_ROUND = 24
_DENOMINATORS = (1, 2, 3, 4, 5, 6, 8, 12, 24, 100, 1000)

_Point = tuple[Fraction, Fraction]


def tighten(expansion: Expansion, oracle: Oracle) -> Reply:
    """The solver's last answer. Products that differ only by like agents share their tangents."""
    alike: dict[str, list[Monomial]] = {}
    for monomial in nonlinear_monomials(expansion):
        alike.setdefault(pattern(monomial, expansion.problem.cells), []).append(monomial)
    for _ in range(_ROUNDS):
        reply, size = oracle.ask(expansion, model=True), expansion.derivation.size
        cuts = (
            (group, point)
            for group in alike.values()
            for point in islice((p for key in group for p in _cuts(key, reply.model)), 1)
        )
        for group, (a, b) in islice(cuts, _MOST_PER_ROUND) if reply.model else ():
            for monomial in group:
                u, v = Poly.variable(monomial[0]), Poly({monomial[1:]: 1})
                for factors in ((u - a, v - b), (u - a, v), (u, v - b)):
                    expansion.lemma("signs", factors)
        if expansion.derivation.size == size:
            return reply
    return oracle.ask(expansion)


def _cuts(monomial: Monomial, model: Mapping[Monomial, Any]) -> Iterator[_Point]:
    """Points whose lemmas the model breaks, the simplest first."""
    u, v, uv = (model.get(key) for key in (monomial[:1], monomial[1:], monomial))
    if u is None or v is None or uv is None or u * v == uv:
        return
    for most in _DENOMINATORS:
        a, b = u.limit_denominator(most), v.limit_denominator(most)
        # Where the product is a whole number, as at a quotient, only its own curve can be tight.
        on_curve = a and b and uv and uv.denominator == 1
        for p, q in ((a, uv / a), (uv / b, b)) if on_curve else ((a, b),):
            if _is_broken(u, v, uv, p, q):
                yield p, q


def _is_broken(u: Fraction, v: Fraction, uv: Fraction, a: Fraction, b: Fraction) -> bool:
    return any(
        _sign((u - p) * (v - q)) != _sign(uv - p * v - q * u + p * q)
        for p, q in ((a, b), (a, 0), (0, b))
    )


def _sign(value: Fraction) -> int:
    return (value > 0) - (value < 0)
