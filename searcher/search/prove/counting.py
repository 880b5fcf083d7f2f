"""Reduction: bounds on sums and counts over any number of columns, from a few named ones."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations, islice, product
from math import floor, prod
from typing import Any

from searcher.kernel.lemmas import is_whole
from searcher.kernel.nodes import Some
from searcher.kernel.terms import INDICATORS, LETTERS, Head, Term, rename, unknown
from searcher.kernel.world import placeholder
from searcher.language.syntax import Sort
from searcher.numbers.poly import ONE, Poly
from searcher.search.prove.expansion import Expansion
from searcher.search.prove.sums import summed_ranges

# The facts that tie costs to weighted sums, which `sums.py` reasons about.
_WEIGHING = ("expectation", "bundles")
_MOST_GAPS = 12
_MOST_VARIABLES = 4


class Sums:
    """What the comparisons of an expansion add up, over one sort of column of one instance."""

    def __init__(self, expansion: Expansion, sort: Sort, instance: int) -> None:
        self._expansion, self._instance = expansion, instance
        self._view = expansion.problem.views[instance]
        self._index = placeholder(sort, self._view.space)
        atoms: list[Any] = [entry.node for entry in expansion.atoms]
        self._polys = list(dict.fromkeys(x.poly for x in atoms if x.origin not in _WEIGHING))
        sums = dict.fromkeys(x for poly in self._polys for x in poly.variables if self._is_mine(x))
        self._alone = list(map(self._summand, sums))
        self._compared = [x for x in dict.fromkeys(map(self._added_up, self._polys)) if x.terms]
        whole = Head.COST if sort is Sort.ITEM else Head.PROB  # These sum to `cmax`, and to 1.
        self._weights = [
            summand
            for each in expansion.variables
            if self._is_mine(each) and _heads(summand := self._summand(each)) == [whole]
        ]

    def __bool__(self) -> bool:
        return bool(self._alone or self._weights)

    def add_bounds(self) -> None:
        """A sum is at least each of its terms if none is negative, and a count is whole."""
        expansion = self._expansion
        if not self._weights:
            expansion.name_all(expansion.lemma(f"some {self._index.sort}", (), self._instance))
        for summand in self._nonnegative():
            self._sum(ONE, summand)
            if summand.constant is None:
                self._sum(ONE, -summand, exemplary=summand in self._weights)
        for poly in self._polys:
            if gap := _off_whole(poly):
                expansion.lemma("whole", [gap])

    def add_gaps(self) -> None:
        """Two comparisons of sums contradict if their terms do."""
        for summand in (x for x in self._compared if x.constant is None):
            self._sum(ONE, -summand)
        for first, second in islice(combinations(self._compared, 2), _MOST_GAPS):
            self._sum(ONE, -first - second)

    def add_parts(self) -> None:
        """Sum separately over sets of alternatives, each of which holds an extreme one."""
        for weight, summand in product(self._partition(), self._nonnegative()):
            self._sum(weight, summand)

    def _partition(self) -> Iterator[Poly]:
        world, view = self._expansion.problem.world, self._view
        if self._index.sort is not Sort.ALTERNATIVE:
            return
        rest, apart = ONE, world.domain.has_martyrs or world.domain.is_private
        for i in view.listed[:-1] if apart else view.listed[:1]:
            least = 0 if apart else world.extreme("min", i, view)
            pays = unknown(Head.IF, Poly.of(world.cost(i, self._index, view) - least))
            yield rest * pays
            rest *= 1 - pays
        yield rest

    def _sum(self, weight: Poly, summand: Poly, exemplary: bool = False) -> None:
        """The column where a term is negative is a term of the other sums only if `exemplary`."""
        name, expansion = f"summing {self._index.sort}", self._expansion
        step = expansion.lemma(name, (weight, summand), self._instance)
        for entry in step.entries[1:2] if step else ():
            if isinstance(entry.node, Some):
                column = expansion.name(entry, expansion.effort.depth)
                expansion.minor.update([column] * (not exemplary))
                if set(_heads(summand)) <= set(INDICATORS) and _seems_nonnegative(summand):
                    del expansion.objects[column]  # Nothing needs to be known of it.

    def _nonnegative(self) -> list[Poly]:
        signed = (sign * x for x in self._compared for sign in (1, -1))
        return list(
            dict.fromkeys([*self._alone, *self._weights, *filter(_seems_nonnegative, signed)])
        )

    def _is_mine(self, each: Term) -> bool:
        kind = Head.SUM, (LETTERS[self._index.sort],), bool(self._view.space)
        return (each.head, each.arguments[:1], each.other) == kind

    def _summand(self, each: Term) -> Poly:
        return rename(each.arguments[1], each.arguments[0], self._index.name)

    def _added_up(self, poly: Poly) -> Poly:
        sums = ((key[0], c) for key, c in poly.terms.items() if len(key) == 1)
        return Poly.total(c * self._summand(each) for each, c in sums if self._is_mine(each))


def sums_in(expansion: Expansion) -> list[Sums]:
    """One for each range of columns that something is summed over."""
    return list(filter(None, (Sums(expansion, *each) for each in summed_ranges(expansion))))


def _heads(poly: Poly) -> list[Head]:
    return [each.head for each in poly.variables]


def _seems_nonnegative(poly: Poly) -> bool:
    """Whether it is wherever each unknown is 0 or 1."""
    names = poly.variables
    if len(names) > _MOST_VARIABLES:
        return False
    points = (dict(zip(names, x, strict=True)) for x in product((0, 1), repeat=len(names)))
    return all(
        sum(prod(map(point.__getitem__, key), start=c) for key, c in poly.terms.items()) >= 0
        for point in points
    )


def _off_whole(poly: Poly) -> Poly | None:
    """If a count is compared with a number: the count less the whole number below that."""
    counted = Poly({key: c for key, c in poly.terms.items() if key})
    rate = min(abs(Fraction(c)) for c in counted.terms.values())
    counted = Poly.of((counted * (1 / rate)).simplest)
    if not is_whole(counted) or not any(each.head is Head.SUM for each in counted.variables):
        return None
    return counted - floor(Fraction(-poly.terms.get((), 0), rate))
