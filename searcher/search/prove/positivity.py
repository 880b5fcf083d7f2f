"""Products of comparisons that add up to a contradiction, found by one linear program.

Equations are first used to eliminate unknowns. Their multipliers are worked out at the end.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations, combinations_with_replacement, islice
from math import prod
from typing import Any

from searcher.algebra.polynomials import split
from searcher.backends import Script
from searcher.kernel.derivation import Entry
from searcher.kernel.nodes import FALSE, Atom, Sign, atom
from searcher.kernel.terms import Head, Term
from searcher.numbers.poly import Poly, Rational
from searcher.search.prove.oracle import Oracle
from searcher.search.prove.simplex import Simplex
from searcher.search.prove.tableau import Product
from searcher.verify.smtlib import Printer

_MOST_PRODUCTS = 2500
_FEW = 30
_ONE = Poly.of(1)


@dataclass(frozen=True)
class _Row:
    """`poly sign 0`, where `poly` is what the eliminations left of `weight * root^2 * factors`.

    An equation may be two opposite inequalities. `opposite` is then the multiple of the second.
    """

    poly: Poly
    sign: Sign
    factors: tuple[Entry, ...]
    weight: Poly = _ONE
    root: Poly = _ONE
    opposite: Product | None = None

    def times(self, factor: Poly) -> list[Product]:
        """Summands for a multiple. A multiple of any sign is a difference of two squares."""
        weight = factor * self.weight
        if self.opposite is None:
            return [Product(weight, self.factors, self.root)]
        if (number := weight.constant) is not None:
            scaled = self.opposite._replace(weight=self.opposite.weight * -number)
            return [Product(weight, self.factors) if number > 0 else scaled]
        up, down = ((weight + shift) * Fraction(1, 2) for shift in (1, -1))
        return [Product(_ONE, self.factors, up), self.opposite._replace(root=down)]


def multiply(
    oracle: Oracle, entries: list[Entry], all_pairs: bool = False, levels: int | None = None
) -> list[Product] | None:
    """Why these comparisons contradict, if products of a few, or else `all_pairs`, show it."""
    atoms: dict[tuple[Poly, Sign], Any] = {(e.node.poly, e.node.sign): e for e in entries}  # type: ignore[union-attr]
    rows, eliminated = _eliminate([_Row(poly, sign, (e,)) for (poly, sign), e in atoms.items()])
    for columns in islice(_levels(rows, all_pairs), levels):
        if weights := _contradiction(oracle, columns):
            products = [x for row, weight in weights for x in row.times(Poly.of(weight))]
            return _restore(products, eliminated)
    return None


def _eliminate(rows: list[_Row]) -> tuple[list[_Row], list[tuple[Term, _Row]]]:
    eliminated: list[tuple[Term, _Row]] = []
    while True:
        rows = _pair_up([row for row in rows if row.poly.terms or row.sign == ">"])
        pivots = [
            (row.poly.degree, len(row.poly.terms), sum(v in x.poly.variables for x in rows), k, v)
            for k, row in enumerate(rows)
            for v in (row.poly.variables if row.sign == "==" else ())
            if split(row.poly, v)[0].constant
        ]
        if not pivots:
            return rows, eliminated
        *_, k, variable = min(pivots)
        equation = rows.pop(k)
        eliminated.append((variable, equation))
        rows = [replace(row, poly=_divide(row.poly, variable, equation.poly)[1]) for row in rows]


def _pair_up(rows: list[_Row]) -> list[_Row]:
    """The rows, with each two opposite inequalities as one equation."""
    weak: dict[Poly, _Row] = {}
    kept = []
    for row in rows:
        if row.sign != ">=":
            kept.append(row)
            continue
        size = _lead(row.poly)
        if other := weak.pop(row.poly * Fraction(-1, size), None):
            ratio = Fraction(size, _lead(other.poly))
            kept.append(
                _Row(row.poly, "==", row.factors, opposite=Product(Poly.of(ratio), other.factors))
            )
        else:
            weak[row.poly * Fraction(1, size)] = row
    return kept + list(weak.values())


def _lead(poly: Poly) -> Fraction:
    return abs(Fraction(poly.terms[max(poly.terms)]))


def _divide(poly: Poly, variable: Term, equation: Poly) -> tuple[Poly, Poly]:
    """The quotient, and a remainder without the variable."""
    inverse = Fraction(1, equation.terms[(variable,)])
    inverse = inverse.numerator if inverse.denominator == 1 else inverse  # type: ignore[assignment]
    quotient = Poly.of(0)
    while (slope := split(poly, variable)[0] * inverse).terms:
        quotient, poly = quotient + slope, poly - slope * equation
    return quotient, poly


def _restore(products: list[Product], eliminated: list[tuple[Term, _Row]]) -> list[Product]:
    """Add the multiples of the eliminating equations that leave a constant, the last one first."""
    whole = Poly.total(product.poly for product in products)
    for k, (variable, equation) in reversed(list(enumerate(eliminated))):
        reduced = whole
        for earlier, row in eliminated[:k]:
            reduced = _divide(reduced, earlier, row.poly)[1]
        if (quotient := _divide(reduced, variable, equation.poly)[0]).terms:
            products = products + (more := equation.times(-quotient))
            whole += Poly.total(product.poly for product in more)
    return [product for product in products if product.weight.terms and product.root.terms]


def _levels(rows: list[_Row], all_pairs: bool) -> Iterator[list[_Row]]:
    """Ever more products: of up to four inequalities, of a square, and of an equation."""
    inequalities = sorted((row for row in rows if row.sign != "=="), key=_size)
    equations = [row for row in rows if row.sign == "=="]
    variables = sorted({v for row in rows for v in row.poly.variables})
    in_products = sorted({v for row in rows for key in row.poly.terms if key[1:] for v in key})
    highest = max((row.poly.degree for row in rows), default=0)
    columns = list(rows)
    yield columns
    for count in (2, 3, 4):
        more: list[_Row] = []
        for chosen in combinations_with_replacement(inequalities, count):
            # All factors but the largest should be as simple as a weight.
            degree = sum(row.poly.degree for row in chosen)
            simple = chosen[-3:-2] == () or _size(chosen[-3]) <= (1, 3)
            if (
                simple
                and degree < max(highest, 2) + count - (count > 3)
                and len(more) < _MOST_PRODUCTS
            ):
                more.append(_product(chosen))
        if count < 4:
            for key in combinations_with_replacement(variables, count - 1):
                weight = Poly({key: 1})
                more += [replace(x, poly=x.poly * weight, weight=weight) for x in equations]
        if count == 3:
            for root in _roots(in_products):
                square = root * root
                more.append(_Row(square, ">=", (), root=root))
                more += [
                    _Row(x.poly * square, ">=", x.factors, root=root)
                    for x in inequalities
                    if _size(x) <= (1, 2)
                ]
        columns = columns + more[:_MOST_PRODUCTS]
        yield columns
        if count == 2 and all_pairs:
            pairs = islice(combinations_with_replacement(inequalities, 2), _MOST_PRODUCTS)
            yield (columns := list(dict.fromkeys([*columns, *map(_product, pairs)])))


def _product(chosen: tuple[_Row, ...]) -> _Row:
    sign: Sign = ">" if all(row.sign == ">" for row in chosen) else ">="
    poly = prod((row.poly for row in chosen), start=_ONE)
    return _Row(poly, sign, tuple(entry for row in chosen for entry in row.factors))


def _size(row: _Row) -> tuple[int, int]:
    return row.poly.degree, len(row.poly.terms)


def _roots(variables: list[Term]) -> list[Poly]:
    """What is worth squaring: an unknown, a quotient less 1, and the difference of two alike."""
    polys = {v: Poly.variable(v) for v in variables}
    ratios = [poly - 1 for v, poly in polys.items() if v.head is Head.DIV]
    pairs = [polys[u] - polys[v] for u, v in combinations(variables, 2) if u.head is v.head]
    return [*polys.values(), *ratios, *pairs]


def _contradiction(oracle: Oracle, rows: list[_Row]) -> list[tuple[_Row, Rational]] | None:
    """Farkas multipliers, with each monomial as an unknown of its own."""
    atoms = {}
    for k, row in enumerate(rows):
        if (node := atom(row.poly, row.sign)) is FALSE:
            return [(row, -1 if (row.poly.constant or 0) > 0 else 1)]
        if isinstance(node, Atom):
            atoms[k] = node
    if len(atoms) > _FEW:
        printer = Printer(linear=True)
        body = printer.body([f"(! {printer.node(x)} :named k{k})" for k, x in atoms.items()])
        core = oracle.run(Script(body, printer.logic), core=True).core
        atoms = {k: atoms[k] for k in sorted(int(name[1:]) for name in core)}
    simplex: Simplex[int] = Simplex()
    conflict = next(filter(None, (simplex.assume(x, k) for k, x in atoms.items())), None)
    conflict = conflict or simplex.check()
    if not conflict:
        return None
    smallest = min(abs(Fraction(weight)) for weight in conflict.values())
    return [(rows[k], Fraction(weight) / smallest) for k, weight in sorted(conflict.items())]
