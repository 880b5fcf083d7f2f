"""Reduction: linear consequences of products, so that a nonlinear proof gets a certificate."""

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from itertools import islice
from typing import Any

from searcher.kernel.nodes import Node, eq
from searcher.kernel.terms import INDICATORS, Head, Term, names_in
from searcher.numbers.poly import Monomial, Poly
from searcher.runtime import clock
from searcher.search.prove.expansion import Expansion

_MOST_PRODUCTS = 400
_LEMMA_SECONDS = 0.0004  # Less than it takes to state one and pass it to a solver.


def nonlinear_monomials(expansion: Expansion) -> list[Monomial]:
    """The products of variables in an expansion."""
    return list(dict.fromkeys(key for poly in _polys(expansion) for key in poly.terms if key[1:]))


def _polys(expansion: Expansion) -> list[Poly]:
    """What the atoms compare, leaving out those that only state the sign of a product."""
    steps = expansion.derivation.steps
    sources = ((e.node, getattr(steps[e.step].step, "name", "")) for e in expansion.atoms)
    atoms: list[Any] = [node for node, name in sources if name != "signs"]
    return list(dict.fromkeys(atom.poly for atom in atoms))


def add_ratio_lemmas(expansion: Expansion) -> bool:
    """Assume the lemmas that bear on quotients and on compared products. False if none is new."""
    size = expansion.derivation.size
    for poly in _polys(expansion):
        _add_mean_inequality(expansion, poly)
    for name in list(expansion.variables):
        if name.head is Head.DIV:
            _add_quotient(expansion, Poly.variable(name), *name.arguments)
    return expansion.derivation.size > size


def add_sign_lemmas(expansion: Expansion) -> bool:
    """Assume the sign of each product present. False if none is new."""
    size = expansion.derivation.size
    polys, monomials = _polys(expansion), nonlinear_monomials(expansion)
    tails = dict.fromkeys(key[k:] for key in monomials for k in range(len(key) - 1))
    pairs = [(Poly.variable(x[0]), Poly({x[1:]: 1})) for x in islice(tails, _MOST_PRODUCTS)]
    partners: dict[Term, set[Term]] = defaultdict(set)
    for first, second in (monomial for monomial in monomials if len(monomial) == 2):
        partners[first].add(second)
        partners[second].add(first)
    # An inequality times a variable, where that brings no new product.
    multiples = (
        (poly, Poly.variable(name))
        for poly in sorted(polys, key=_is_of_one_column)
        if len(poly.terms) > 1 and all(len(key) < 2 for key in poly.terms)
        for name in sorted(set.intersection(*(partners[v] for v in poly.variables)))
    )
    pairs += islice(multiples, _MOST_PRODUCTS)
    clock.need(_LEMMA_SECONDS * len(pairs))
    for factors in pairs:
        expansion.lemma("signs", factors)
    return expansion.derivation.size > size


def switches(monomials: Iterable[Monomial]) -> list[tuple[Poly, Poly]]:
    """Each product with an indicator as that and the rest, and so on for the rest."""
    found: dict[tuple[Term, Monomial], None] = {}
    for factors in map(list, dict.fromkeys(monomials)):
        while factors[1:] and (marks := [x for x in factors if x.head in INDICATORS]):
            factors.remove(marks[0])
            found[marks[0], tuple(factors)] = None
    return [(Poly.variable(indicator), Poly({rest: 1})) for indicator, rest in found]


def meaning(indicator: Poly, rest: Poly) -> Node:
    """That their product is 0 or the rest, as the indicator is 0 or 1."""
    whole = indicator * rest
    return eq(indicator) & eq(whole) | eq(indicator - 1) & eq(whole - rest)


def _is_of_one_column(poly: Poly) -> bool:
    """What is said of named columns repeats for each of them, so it comes last."""
    return any(name[0] in "ab" for name in names_in(poly))


def _add_quotient(expansion: Expansion, ratio: Poly, top: Poly, bottom: Poly) -> None:
    expansion.lemma("signs", (bottom, ratio))
    expansion.lemma("signs", (bottom, ratio - 1))
    if top.constant:
        # The tangent: u * w = 1 and u > 0 give u * (u + w - 2) = (u - 1)^2, so u + w >= 2.
        u = bottom * Fraction(1, top.constant)
        expansion.lemma("signs", (u, u + ratio - 2))
        expansion.lemma("signs", (u - 1, u - 1))


def _add_mean_inequality(expansion: Expansion, poly: Poly) -> None:
    """Where two products of costs are compared, AM-GM bounds the sum of their ratios."""
    if sorted(poly.terms.values()) != [-1, 1]:
        return
    top, bottom = sorted(poly.terms, key=lambda key: -poly.terms[key])
    if (
        len(top) > 1
        and len(bottom) in (0, len(top))
        and all(name.head in (Head.COST, Head.CMIN, Head.CMAX) for name in top + bottom)
    ):
        below = [Poly.variable(name) for name in bottom] or [Poly.of(1)] * len(top)
        expansion.lemma("am-gm", (*map(Poly.variable, top), *below))
