"""Reduction: what holds at each column, weighted, holds for the sum over any number of columns.

One arbitrary column stands for all. A product that cannot be negative there has a sum that is not
negative, which may in turn say more about the column.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from typing import Any

from searcher.kernel.derivation import Entry, Lemma
from searcher.kernel.nodes import Node, atom, both, either
from searcher.kernel.problem import Cells
from searcher.kernel.terms import LETTERS, Head, Term, rename, total
from searcher.kernel.world import placeholder
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly, Rational, Unsupported
from searcher.search.prove.expansion import Expansion, depends_on
from searcher.search.prove.oracle import Oracle, Reply

_Term = tuple[Poly, Poly]
_EXTREMES = (Head.MIN, Head.MAX)
_AGENT = re.compile(r"(?:(?<=\bc)|(?<=cmin)|(?<=cmax)|(?<=\w\()|(?<=,))[0-9]+")


class SumArgument:
    """Rounds of lemmas about sums. Each is tried on credit, and paid for only if it gets used."""

    def __init__(self, expansion: Expansion, oracle: Oracle) -> None:
        self._expansion, self._oracle = expansion, oracle
        self._kinds = [_Sums(expansion, *each) for each in summed_ranges(expansion)]
        self._rounds: list[tuple[_Sums, dict[Entry, _Term]]] = []

    def extend(self) -> bool:
        """Assume that each sum is not negative whose terms never are. False if none is new."""
        known = len(self._rounds)
        for sums in self._kinds:
            if terms := sums.never_negative(self._oracle):
                roots = {sums.assume([term]): term for term in terms}
                self._expansion.refuted.update(root.children[0] for root in roots)
                self._expansion.saturate()
                self._rounds.append((sums, roots))
        return len(self._rounds) > known

    def spell_out(self, reply: Reply) -> Reply:
        """The same `unsat` without credit: each round gets one column where a term is negative."""
        expansion, used, needed = self._expansion, set(reply.core), []
        for sums, roots in reversed(self._rounds):
            expansion.retract(roots)
            if terms := [term for root, term in roots.items() if root in used]:
                faulty = either(map(sums.fault, terms))
                used.update(self._oracle.ask(expansion, extra=[faulty]).core)
                needed.append((sums, terms))
        for sums, terms in needed:
            fault = sums.assume(terms).children[0]
            expansion.minor.add(expansion.name(fault, expansion.effort.depth))
        expansion.saturate()
        return self._oracle.ask(expansion) if needed else reply


class _Sums:
    """The sums over one sort of column, in one instance of an expansion."""

    def __init__(self, expansion: Expansion, sort: Sort, instance: int) -> None:
        self._expansion, self._instance = expansion, instance
        self._index = placeholder(sort, expansion.problem.views[instance].space)
        self._known: set[_Term] = set()
        step: Any = expansion.lemma(f"some {sort}", (), instance)
        self._column = expansion.name(step.entries[0], expansion.effort.depth)
        expansion.minor.add(self._column)
        expansion.saturate()

    def never_negative(self, oracle: Oracle) -> list[_Term]:
        """The new weighted terms that cannot be negative at the arbitrary column.

        One term is tested for all that differ from it only by interchangeable agents.
        """
        alike: dict[str, list[_Term]] = {}
        for term in self._candidates():
            alike.setdefault(pattern(term, self._expansion.problem.cells), []).append(term)
        groups = list(alike.values())
        faults = [self.fault(terms[0]) for terms in groups]
        excluded = oracle.excluded(self._expansion, faults) if faults else []
        found = [term for k in excluded for term in groups[k]]
        self._known.update(found)
        return found

    def assume(self, terms: list[_Term]) -> Entry:
        """Assume the lemma for these terms. Its first option is that one of them is negative."""
        expansion, arguments = self._expansion, [poly for term in terms for poly in term]
        name = f"sum over {self._index.sort}"
        return expansion.take(Lemma(name, self._instance, tuple(arguments)), 0).entries[0]

    def fault(self, term: _Term) -> Node:
        """That the term, or its weight, is negative at the arbitrary column."""
        weight, poly = (rename(part, self._index.name, self._column.name) for part in term)
        return either((atom(-weight, ">"), both((atom(weight, ">"), atom(-poly, ">")))))

    def _candidates(self) -> Iterator[_Term]:
        """Weighted terms whose sums are in play already, or that tie one in play to new ones."""
        outright: dict[Poly, bool] = {}
        for entry in self._expansion.atoms:
            node: Any = entry.node
            if (poly := self._generic(node.poly)) is not None:
                sure = entry.branch is None
                outright[poly] = outright.get(poly, False) or sure
                outright[-poly] = outright.get(-poly, False) or (sure and node.sign == "==")
        names = dict.fromkeys(name for poly in outright for name in depends_on(poly, self._index))
        names.update(dict.fromkeys(self._extremes()))
        levels = {-c for poly in outright if (c := _offset(poly))}
        for name in names:
            outright.setdefault(Poly.variable(name), False)
            for level in levels if name.head in _EXTREMES else ():
                outright.setdefault(Poly.variable(name) - level, False)
                outright.setdefault(level - Poly.variable(name), False)
        weights = [Poly.of(1), *map(Poly.variable, names)]
        # A weight without a sum of its own says nothing about a constant that it multiplies.
        summed = {weight for weight in weights if all(self._in_play(weight))}
        seen = {weight * poly for weight, poly in self._known}
        for poly, sure in outright.items():
            kinds = {_kind(name) for name in depends_on(poly, self._index)}
            steady = any(not depends_on(Poly({key: 1}), self._index) for key in poly.terms)
            for weight in weights:
                if kinds.intersection(map(_kind, weight.variables)) or (
                    steady and weight not in summed
                ):
                    continue
                product = weight * poly
                if product not in seen and (any if sure else all)(self._in_play(product)):
                    seen.add(product)
                    yield weight, poly

    def _extremes(self) -> list[Term]:
        """The least and greatest of a column's entries that are summed. Each gets its meaning."""
        expansion, letter = self._expansion, LETTERS[self._index.sort]
        sums = [x for x in expansion.variables if x.head is Head.SUM and x.arguments[0] == letter]
        inner = (v for each in sums for v in each.arguments[1].variables if v.head in _EXTREMES)
        found = [Poly.variable(v) for v in dict.fromkeys(inner)]
        expansion.define(v for x in found for v in rename(x, letter, self._column.name).variables)
        return [v for x in found for v in rename(x, letter, self._index.name).variables]

    def _in_play(self, term: Poly) -> list[bool]:
        """For each sum that the total of this term is made of, whether the expansion holds it."""
        whole = total(term, self._index.name, bool(self._index.space))
        sums = (name for name in whole.variables if name.head is Head.SUM)
        return [name in self._expansion.variables for name in sums]

    def _generic(self, poly: Poly) -> Poly | None:
        """The polynomial over the placeholder, if it is linear in the column's coordinates."""
        moving = set(depends_on(poly, self._column))
        plain = not any(isinstance(name.arguments[-1], Poly) for name in moving)
        if moving and plain and all(sum(name in moving for name in key) < 2 for key in poly.terms):
            with suppress(Unsupported):
                generic = rename(poly, self._column.name, self._index.name)
                return generic * abs(Fraction(1, generic.terms[max(generic.terms)]))
        return None


def summed_ranges(expansion: Expansion) -> list[tuple[Sort, int]]:
    """Each sort of column that something is summed over, with its instance."""
    spaces = {view.space: k for k, view in reversed(list(enumerate(expansion.problem.views)))}
    return [
        (sort, instance)
        for sort in (Sort.ALTERNATIVE, Sort.ITEM)
        for space, instance in spaces.items()
        if any(
            (name.head, name.arguments[:1], name.other) == (Head.SUM, (LETTERS[sort],), bool(space))
            for name in expansion.variables
        )
    ]


def pattern(term: object, cells: Cells) -> str:
    """The term's text, with each agent replaced by their cell and their order of appearance."""
    home = {str(i): k for k, cell in enumerate(cells) for i in cell}
    seen: dict[str, int] = {}
    return _AGENT.sub(
        lambda i: f"<{home.get(i[0])} {seen.setdefault(i[0], len(seen))}>", repr(term)
    )


def _offset(poly: Poly) -> Rational:
    """The constant of `entry + constant`; 0 for any other polynomial."""
    plain = len(poly.terms) == 2 and poly.degree == 1 and poly.variables[0].head is Head.COST
    return poly.terms.get((), 0) if plain and poly.terms[max(poly.terms)] == 1 else 0


def _kind(name: Term) -> Head:
    """Costs, weights and table entries are each multiplied only by the other kinds."""
    return name.head
