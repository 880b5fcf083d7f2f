"""The tables at which a universal formula is worth trying. Any choice is sound.

The formula says that no table does some job. Its comparisons suggest tables that might.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from math import prod

from searcher.algebra.polynomials import split
from searcher.kernel.nodes import Atom, Both, Either, Node, Quantifier, leaves
from searcher.kernel.terms import Head, names_in, rename, unknown
from searcher.kernel.world import Function, Symbol, parameters, placeholder
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly, Unsupported
from searcher.search.prove.construct.tables import by_agent
from searcher.search.prove.trial_values import extreme

_POINTS = (Sort.ALTERNATIVE, Sort.ITEM, Sort.LOTTERY)
_DEPTH = 900  # No placeholder of a lemma is as deep.
_HALF = Fraction(1, 2)
# Sizes that tell the likely sign of a factor such as `cmax - cost`.
_TYPICAL = {Head.CMAX: 3, Head.COST: 2}

# For each agent, or else under 0, the entry in the column that the parameters stand for.
_Rows = dict[int, Poly]


class Wishes:
    """The comparisons that a universal over tables denies, each as a polynomial at least 0."""

    def __init__(self, node: Quantifier) -> None:
        self._node, self._sorts = node, node.indices
        self._table = replace(placeholder(Sort.TABLE, node.view.space), indices=node.indices)
        atoms = [x for x in _atoms(node.body(self._table)) if self._table.name in names_in(x.poly)]
        self._large = 1 + max((abs(int(x.poly.terms.get((), 0))) for x in atoms), default=0)
        self._agents = node.view.listed if Sort.AGENT in node.indices else (0,)
        self._entries = self._rows(self._table)
        general = ((self._in_any_column(-x.poly), x.sign == ">=") for x in atoms)
        self._wishes = {poly: strict for poly, strict in general if poly}

    def plain(self) -> list[Function]:
        """Tables of one number, or of one on the diagonal and another elsewhere."""
        large, indices = self._large, parameters(self._sorts)
        polys = [Poly.of(x) for x in (0, 1, large, -large)]
        polys += (x for wish in self._wishes if (x := self._shift(wish, self._all(0))))
        tables = self._promising(Function(self._sorts, poly) for poly in polys)
        if len(indices) != 2 or len(set(self._sorts)) != 1:
            return tables
        same = unknown(Head.SAME, *(index.name for index in indices))
        polys = [large * (1 - 2 * same), large * (2 * same - 1), 1 - same, same]
        return tables + self._promising(Function(self._sorts, poly) for poly in polys)[:1]

    def fitted(self, known: Iterable[Symbol]) -> list[Function]:
        """Tables at or inside the bounds of their entries, and known ones moved towards those."""
        if self._sorts.count(Sort.AGENT) > 1:
            return []
        tables = [self._rows(table) for table in known]
        edge, inward, strict = self._edge()
        found, starts = [], list(tables)
        if edge:
            found += [{i: (rows[i] + edge[i]) * _HALF for i in edge} for rows in tables]
            starts.append(edge)
            found.append({i: x * _HALF if strict else x for i, x in edge.items()})
            if strict and not tables:
                found.append({i: x + inward for i, x in edge.items()})
        for wish in self._wishes if strict else ():
            for rows in starts if self._is_joint(wish) else ():
                if shift := self._shift(wish, rows):
                    found.append({i: x + shift * _HALF for i, x in rows.items()})
        if any(self._is_joint(wish) and not self._parts(wish) for wish in self._wishes):
            far = self._all(inward * self._large * len(self._agents))  # Signs matter in a product.
            found += ({**far, i: x} for rows in starts[:1] for i, x in rows.items())
        return self._promising(by_agent(self._sorts, rows) for rows in found)

    def _promising(self, tables: Iterable[Function]) -> list[Function]:
        """One table that plainly does the job, or else all that do not plainly fail."""
        bodies = {table: self._node.body(table) for table in tables}
        sure = [table for table, body in bodies.items() if _is_plainly_true(~body)]
        return sure[:1] or [table for table, body in bodies.items() if not _is_plainly_true(body)]

    def _all(self, value: int) -> _Rows:
        return dict.fromkeys(self._agents, Poly.of(value))

    def _rows(self, table: Symbol) -> _Rows:
        names = [(x.sort, x.name) for x in parameters(self._sorts)]
        return {
            i: unknown(Head.ENTRY, table.name, *(i if x is Sort.AGENT else y for x, y in names))
            for i in self._agents
        }

    def _in_any_column(self, poly: Poly) -> Poly | None:
        """The polynomial with parameters for the columns, if all its entries are in the same."""
        entries = [x for x in poly.variables if self._table.name in x.names]
        places = {tuple(x for x in each.arguments[1:] if isinstance(x, str)) for each in entries}
        if len(places) > 1 or any(each.head is not Head.ENTRY for each in entries):
            return None
        wanted = [x.name for x in parameters(self._sorts) if x.sort is not Sort.AGENT]
        for old, new in zip(places.pop(), wanted, strict=True):
            poly = rename(poly, old, new)
        bound = {name for name in names_in(poly) if name[0] == "_"} - {self._table.name}
        return poly if bound <= set(wanted) else None

    def _is_joint(self, wish: Poly) -> bool:
        return sum(self._table.name in each.names for each in wish.variables) > 1

    def _parts(self, wish: Poly) -> tuple[_Rows, Poly] | None:
        """The slope in each entry and the rest, if the wish is linear in the entries."""
        slopes: _Rows = {}
        for i, entry in self._entries.items():
            slope, wish = split(wish, entry.variables[0])
            slopes |= {i: slope} if slope.terms else {}
        others = (self._table.name in names_in(x) for x in (wish, *slopes.values()))
        return None if any(others) else (slopes, wish)

    def _shift(self, wish: Poly, rows: _Rows) -> Poly | None:
        """What to add to each entry to make a wish with constant terms tight."""
        if not (parts := self._parts(wish)) or parts[1].constant is None:
            return None
        slope = Poly.total(parts[0].values()).constant
        value = Poly.total(x * rows[i] for i, x in parts[0].items()) + parts[1]
        return value * Fraction(-1, slope) if slope else None

    def _edge(self) -> tuple[_Rows, int, bool]:
        """Each entry's tightest bound on the side where costs give one; the way inward from it;
        and whether it is strict. An entry without a bound is large.
        """
        bounds: dict[int, dict[int, dict[Poly, bool]]] = {1: {}, -1: {}}
        for wish, strict in self._wishes.items():
            if not self._is_joint(wish) and (parts := self._parts(wish)):
                ((i, slope),) = parts[0].items()
                if (root := _quotient(-parts[1], slope)).constant is None:
                    bounds[_likely_sign(slope)].setdefault(i, {})[root] = strict
        for inward, head in ((-1, Head.MIN), (1, Head.MAX)):
            if found := bounds[inward]:
                rows = dict.fromkeys(self._agents, Poly.of(-inward * self._large))
                rows |= {i: extreme(head, roots) for i, roots in found.items()}
                return rows, inward, any(any(roots.values()) for roots in found.values())
        return {}, 0, False


def _quotient(top: Poly, bottom: Poly) -> Poly:
    """The quotient, with a term of its own only if the divisor is unknown."""
    if bottom.constant or not top.terms:
        return top * Fraction(1, bottom.constant or 1)
    sign = _likely_sign(bottom)
    return unknown(Head.DIV, top * sign, bottom * sign)


def _likely_sign(poly: Poly) -> int:
    sizes = (prod((_TYPICAL.get(x.head, 1) for x in key), start=c) for key, c in poly.terms.items())
    return 1 if sum(sizes) >= 0 else -1


def _inside(node: Quantifier, depth: int) -> Node | None:
    """The body at an arbitrary point or column."""
    with suppress(Unsupported):
        if node.sort in _POINTS:
            return node.body(placeholder(node.sort, node.view.space, _DEPTH + depth))
    return None


def _atoms(node: Node, depth: int = 0) -> Iterator[Atom]:
    for leaf in leaves(node):
        if isinstance(leaf, Atom):
            yield leaf
        elif body := _inside(leaf, depth):
            yield from _atoms(body, depth + 1)


def _is_plainly_true(node: Node, depth: int = 0) -> bool:
    """Whether arithmetic on numbers shows it, so that assuming it is of no use."""
    if isinstance(node, Both | Either):
        join = all if isinstance(node, Both) else any
        return join(_is_plainly_true(part, depth) for part in node.parts)
    body = None if isinstance(node, Atom) else _inside(node, depth)
    return body is not None and _is_plainly_true(body, depth + 1)
