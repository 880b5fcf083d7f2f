"""The comparisons that are worth summing, if they hold of every agent or column in some cell.

They are the comparisons at hand, and the same divided by each agent's divisor. The placeholders
`_i`, `_a` and `_b` stand for any agent, alternative and item.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache, reduce
from itertools import combinations, permutations, product
from math import prod
from typing import Any

from searcher.algebra.polynomials import split
from searcher.kernel import terms
from searcher.kernel.derivation import Lemma
from searcher.kernel.lemmas import is_whole
from searcher.kernel.terms import INDICATORS, Head, Term, names_in, rename, sort_of, unknown
from searcher.kernel.world import placeholder
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.numbers.basics import whole_scale
from searcher.numbers.poly import Poly, Unsupported
from searcher.search.prove import needs
from searcher.search.prove.unlisted.objects import Objects, divisors
from searcher.verify.prices import Prices

_ONE = Poly.of(1)
_MOST_INDICATORS = 3
_MOST_BODIES = 8
_UNIT = terms.term(Head.REAL, "_t99")
_AUXILIARY = {"congruence", "indicator", "whole", "fewest agents"}
_SCALED = (Head.COST, Head.CMIN, Head.CMAX)
_WEIGHTS = (Head.PROB, Head.SHARE, Head.ENTRY)


@dataclass(frozen=True)
class Summand:
    """That `poly >= 0` wherever `weight` and the indicators of `cell` are positive."""

    sort: Sort
    poly: Poly
    weight: Poly = _ONE
    cell: tuple[Poly, ...] = ()

    @property
    def full_weight(self) -> Poly:
        """The weight inside the cell, and 0 outside."""
        return prod(self.cell, start=self.weight)

    def within(self, indicator: Poly) -> Iterator["Summand"]:
        """The same on each side of an indicator."""
        (term,) = indicator.variables
        # The sum over one named agent is just their own term.
        for value, side in ((1, indicator), (0, 1 - indicator))[term.head is Head.SAME :]:
            poly = self.poly
            while (slope := split(poly, term)[0]).terms:
                poly = split(poly, term)[1] + value * slope
            if poly.terms:
                yield replace(self, poly=_scaled(poly), cell=(*self.cell, side))


class Summands:
    """What one round may sum. Its sums must occur already, or tie a weighted one to a new one.

    If `fine`, there are more candidates: for single agents, and for cells that no sum has yet.
    """

    def __init__(self, objects: Objects, fine: bool) -> None:
        self._objects, self._fine = objects, fine
        self._units = divisors(objects)
        self._sums = [x for x in objects.variables if x.head is Head.SUM and not _is_idle(x)]
        self._bodies: dict[Sort, dict[Poly, None]] = {sort: {} for sort in objects.generic}
        self._settings: dict[Sort, dict[str, None]] = {sort: {} for sort in objects.generic}
        indicators: dict[Poly, None] = {}
        for term in self._sums:
            sort, body = sort_of(term.arguments[0]), self._body(term)
            if sort in self._bodies:
                self._bodies[sort].update(dict.fromkeys(self._generalised(_plain(body), sort)))
                self._settings[sort].update(
                    dict.fromkeys(filter(self._is_fixed, sorted(term.names)))
                )
            if sort is Sort.AGENT:
                indicators.update(
                    (Poly.variable(x), None) for x in body.variables if x.head in INDICATORS
                )
        absent = [view.without.name for view in objects.problem.views if view.without]
        wanted = [x for x in indicators if all(map(self._is_fixed, names_in(x) - {"_i"}))]
        self.indicators = [
            *wanted[:_MOST_INDICATORS],
            *(unknown(Head.SAME, "_i", j) for j in absent),
        ]
        self._definitions = dict(self._defined_sums())

    def _is_fixed(self, name: str) -> bool:
        """Whether a summand may speak of this object by name."""
        derived = name in self._objects.lineage and sort_of(name) is Sort.AGENT
        return self._objects.is_particular(name) and not derived

    def _body(self, term: Term) -> Poly:
        letter, body = term.arguments
        return rename(body, letter, f"_{letter}")

    def _generalised(self, poly: Poly, index: Sort | None = None) -> list[Poly]:
        names = tuple((x, self._is_fixed(x)) for x in sorted(names_in(poly)) if x[0] != "_")
        return _generalised(poly, names, tuple(x for x in self._objects.generic if x is not index))

    def _defined_sums(self) -> Iterator[tuple[Term, Poly]]:
        """Sums that an equation sets equal to something without a sum."""
        for entry in self._objects.atoms:
            node: Any = entry.node
            sums = [term for term in node.poly.variables if term.head is Head.SUM]
            if node.sign == "==" and entry.branch is None and len(sums) == 1:
                slope, rest = split(node.poly, sums[0])
                if slope.constant:
                    yield sums[0], rest * Fraction(-1, slope.constant)

    def _comparisons(self, sort: Sort) -> dict[Poly, bool]:
        """Each comparison at hand, generalised; and whether it occurs that way round."""
        objects = self._objects
        found: dict[Poly, bool] = {}
        polys: dict[Poly, bool] = {}
        # Upper bounds matter only to a claim that speaks of extremes.
        ignored = (
            Head.CMAX
            if not needs.uses(objects.problem, s.Extreme) and sort is Sort.ALTERNATIVE
            else None
        )
        useless = {x for x in objects.variables if x.head is ignored or _is_inert(x, sort)}
        circular = {*_AUXILIARY, f"summing {sort}", f"equating {sort}"}
        for entry in objects.atoms:
            node: Any = entry.node
            source = objects.source(entry)
            if not (
                (isinstance(source, Lemma) and source.name in circular)
                or (isinstance(source, Prices) and node.sign == "==")
                or "each term" in node.origin
                or not useless.isdisjoint(node.poly.variables)
            ):
                for poly in {node.poly: 0, _substituted(node.poly, self._definitions): 0}:
                    polys[poly], opposite = True, -poly
                    polys[opposite] = polys.get(opposite, False) or node.sign == "=="
        bodies, units = (self._bodies[sort], self._units) if sort is Sort.AGENT else ((), ())
        quotients = (x for body in bodies for x in body.variables if x.head is Head.DIV)
        forms = _divider(tuple(units), tuple(quotients))
        for poly, sure in polys.items():
            for form in (x for general in self._generalised(poly) for x in forms(general)):
                found[form] = sure or found.get(form, False)
        return found

    def _bodies_compared(self, sort: Sort) -> Iterator[Poly]:
        bodies = [body for body in self._bodies[sort] if body.degree == 1]
        yield from bodies
        ratios = [body for body in bodies if body.variables[0].head is Head.DIV]
        yield from (
            sign * (body - 1)
            for body in ratios
            if self.indicators or self._fine
            for sign in (1, -1)
        )
        for u, v in combinations(ratios, 2):
            if u.variables[0].arguments == v.variables[0].arguments[::-1]:
                yield u + v - 2
        for u, v in permutations(bodies if self._fine and len(bodies) <= _MOST_BODIES else (), 2):
            if u.variables[0].head is v.variables[0].head or {
                u.variables[0].head,
                v.variables[0].head,
            } <= {*_WEIGHTS}:
                yield u - v

    def _weights(self, sort: Sort) -> list[Poly]:
        heads = (*_WEIGHTS, Head.COST) if sort is Sort.ITEM else _WEIGHTS
        factors = (x for body in self._bodies[sort] for x in body.variables if x.head in heads)
        plain = (
            x for x in factors if all(y == "_i" or sort_of(y) is not Sort.AGENT for y in x.names)
        )
        weights = list(map(Poly.variable, dict.fromkeys(plain)))
        pairs = permutations(weights if self._fine and sort is Sort.ALTERNATIVE else (), 2)
        return [_ONE, *weights, *(u - v for u, v in pairs if u.variables[0].head is Head.PROB)]

    def candidates(self) -> dict[Summand, list[Summand]]:
        """Each candidate, with the more general ones that would make it needless."""
        found: dict[Summand, list[Summand]] = {}
        optional = self._optional() if self._fine else []
        for general in self._general():
            for special in (general, *self._specialised(general)):
                cells = [(special, general)]
                for indicator in self.indicators if general.sort is Sort.AGENT else ():
                    cells = [
                        p
                        for x, y in cells
                        for p in zip(x.within(indicator), y.within(indicator), strict=False)
                    ]
                for coarse, above in cells:
                    found[coarse] = [above] * (above != coarse)
                    for indicator in (
                        optional if "_i" in names_in(coarse.poly * coarse.weight) else ()
                    ):
                        if coarse.sort is Sort.AGENT or indicator.variables[0].head is Head.IF:
                            found.update(
                                (half, [coarse, above]) for half in coarse.within(indicator)
                            )
        return found

    def _general(self) -> Iterator[Summand]:
        for sort in self._bodies:
            index, weights = placeholder(sort).name, self._weights(sort)
            yield from [Summand(sort, _ONE)] * (sort is Sort.AGENT and bool(self.indicators))
            polys = dict.fromkeys(map(_scaled, self._bodies_compared(sort)), False)
            for poly, sure in (polys | self._comparisons(sort)).items():
                heads = {term.head for term in poly.variables if index in term.names}
                plain = len(poly.terms) == 1 and poly not in polys
                vanishing = self._fine and min(poly.terms.values()) < 0
                for weight in weights[: 1 if plain and not vanishing else None] if heads else ():
                    if heads.isdisjoint(x.head for x in weight.variables) and self._is_useful(
                        weight, poly, sort, sure
                    ):
                        yield Summand(sort, poly, weight)

    def _specialised(self, summand: Summand) -> Iterator[Summand]:
        """The summand for each named object whose sums occur, in place of a placeholder."""
        spoken = names_in(summand.poly) | names_in(summand.weight)
        for name in self._settings[summand.sort]:
            sort = sort_of(name)
            index = placeholder(sort).name
            if (
                index in spoken
                and sort is not summand.sort
                and (self._fine or sort is not Sort.AGENT)
            ):
                poly, weight = (rename(x, index, name) for x in (summand.poly, summand.weight))
                if poly.terms:
                    yield Summand(summand.sort, _scaled(poly), weight)

    def _is_useful(self, weight: Poly, poly: Poly, sort: Sort, sure: bool) -> bool:
        index = placeholder(sort).name
        summed = any(x.head is Head.SUM and index in x.names for x in poly.variables)
        if summed and sort is not Sort.AGENT and "_i" in names_in(weight):
            return False
        bodies = {
            Poly({tuple(x for x in key if index in x.names): 1}) for key in (weight * poly).terms
        }
        known = [self._occurs(_plain(body), sort) for body in bodies]
        return all(known) or (
            sure
            and weight != _ONE
            and sort is not Sort.AGENT
            and known.count(False) == 1
            and any(known)
        )

    def _occurs(self, body: Poly, sort: Sort) -> bool:
        """Whether the sum of a monomial is at hand, or what an exchange of sums turns it into."""
        if body in self._bodies[sort] or (sort is Sort.AGENT and body == _ONE):
            return True
        inner = [
            x for x in body.variables if x.head is Head.SUM and sort_of(x.arguments[0]) is not sort
        ]
        if len(inner) != 1 or sort_of(inner[0].arguments[0]) not in self._bodies:
            return False
        (key,) = (split(body, inner[0])[0] * self._body(inner[0])).terms
        swapped = Poly({tuple(x for x in key if placeholder(sort).name in x.names): 1})
        return _plain(swapped) in self._bodies[sort]

    def _optional(self) -> list[Poly]:
        """Indicators of further cells: where a divisor is positive, and single agents."""
        objects = self._objects
        names = {x for term in objects.variables if term.head is Head.SAME for x in term.arguments}
        single = [x for x in sorted(names) if sort_of(x) is Sort.AGENT and self._is_fixed(x)]
        found = [unknown(Head.IF, unit) for unit in self._units]
        found += [unknown(Head.SAME, "_i", j) for j in single]
        return [x for x in found if x not in self.indicators]

    def exchanges(self) -> Iterator[tuple[str, Poly]]:
        """The lemmas that turn each double sum round."""
        for term in self._sums:
            body = self._body(term)
            for inner in body.variables:
                letters = (
                    {term.arguments[0], inner.arguments[0]} if inner.head is Head.SUM else set()
                )
                if len(letters) == 2 and "i" in letters:
                    sort = Sort.ITEM if "b" in letters else Sort.ALTERNATIVE
                    yield f"exchange {sort}", split(body, inner)[0] * self._body(inner)


@lru_cache(maxsize=2**14)
def _generalised(
    poly: Poly, names: tuple[tuple[str, bool], ...], sorts: tuple[Sort, ...]
) -> list[Poly]:
    """The polynomial with a placeholder for one name of each sort. Only fixed names may stay."""
    options = (
        [(x, placeholder(sort).name) for x, _ in names if sort_of(x) is sort] for sort in sorts
    )
    found = []
    for pairs in map(dict, product(*filter(None, options))):
        if all(fixed or name in pairs for name, fixed in names):
            with suppress(Unsupported):
                found.append(
                    reduce(lambda result, pair: rename(result, *pair), pairs.items(), poly)
                )
    return found


@lru_cache(maxsize=8)
def _divider(units: tuple[Poly, ...], quotients: tuple[Term, ...]) -> Callable[[Poly], list[Poly]]:
    """Gives a comparison, and the same over each divisor in terms of these quotients."""
    divisions = []
    for unit in units:
        ratios = [(q.arguments[0], Poly.variable(q)) for q in quotients if q.arguments[1] == unit]
        values: dict[Term, Poly] = {}
        for form, ratio in [(unit, _ONE), *ratios]:
            rest = _substituted(form, values) - ratio * Poly.variable(_UNIT)
            pivots = [x for x in rest.variables if x.head in _SCALED and split(rest, x)[0].constant]
            if pivots:
                slope, others = split(rest, min(pivots))
                new = {min(pivots): others * Fraction(-1, slope.constant)}
                values = {x: _substituted(value, new) for x, value in values.items()} | new
        divisions.append((ratios, values))

    @lru_cache(maxsize=2**12)
    def forms(poly: Poly) -> list[Poly]:
        found = [poly]
        scales = any(term.head in _SCALED and "_i" in term.names for term in poly.variables)
        for ratios, values in divisions if scales else ():
            divided, remainder = split(_substituted(poly, values), _UNIT)
            if _UNIT not in divided.variables and not remainder.terms:
                found.append(divided)
            elif _UNIT not in divided.variables and remainder.constant:
                # If it is an equation, it gives the divisor's inverse, and so each quotient.
                inverse = divided * Fraction(-1, remainder.constant)
                found += (ratio - inverse * form for form, ratio in ratios)
        return [_scaled(form) for form in found if form.constant is None]

    return forms


def _is_idle(term: Term) -> bool:
    """Whether a sum is of another instance's columns, or of a quotient that is always 1."""
    body: Poly = term.arguments[1]
    return term.other or any(
        x.head is Head.DIV and len(set(x.arguments)) == 1 for x in body.variables
    )


def _is_inert(term: Term, sort: Sort) -> bool:
    """Whether summing a comparison with this term would tell nothing new."""
    alike = term.head is Head.SUM and sort_of(term.arguments[0]) is sort
    return term.head is Head.SAME or (
        alike and sort is Sort.AGENT and not is_whole(Poly.variable(term))
    )


def _plain(body: Poly) -> Poly:
    """A monomial without its indicators."""
    return Poly({tuple(x for x in key if x.head not in INDICATORS): 1 for key in body.terms})


def _scaled(poly: Poly) -> Poly:
    """One for all positive multiples: that with the smallest whole coefficients."""
    top, bottom = whole_scale(poly.terms.values()).as_integer_ratio()
    return Poly({key: value * top // bottom for key, value in poly.terms.items()})


def _substituted(poly: Poly, values: dict[Term, Poly]) -> Poly:
    if values.keys().isdisjoint(poly.variables):
        return poly
    return Poly.total(
        prod((values.get(x) or Poly.variable(x) for x in key), start=Poly.of(value))
        for key, value in poly.terms.items()
    )
