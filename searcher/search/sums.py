"""Reduction: what holds at each column, weighted, holds for the sum over any number of columns.

One arbitrary column stands for all. A product that cannot be negative there has a sum that is not
negative, which may in turn say more about the column.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from typing import Any

from searcher.encode.nodes import Atom, Either, Node, Some, atom, both, either
from searcher.encode.poly import Poly, Unsupported
from searcher.encode.world import LETTERS, placeholder, substitute
from searcher.language.syntax import Sort
from searcher.model.numbers import Number
from searcher.search.expansion import Expansion, depends_on
from searcher.search.oracle import Oracle

_Term = tuple[Poly, Poly]


class Sums:
    """The sums over one sort of column, in one instance of an expansion."""

    def __init__(self, expansion: Expansion, sort: Sort, instance: int) -> None:
        self._expansion, self._instance = expansion, instance
        self._lemma = f"sum over {sort}"
        self._index = placeholder(sort, expansion.problem.views[instance].space)
        self._known: set[_Term] = set()
        step: Any = expansion.lemma(f"some {sort}", (), instance)
        self._column = expansion.name(step.entries[0], expansion.effort.depth, minor=True)
        expansion.saturate()

    def extend(self, oracle: Oracle) -> bool:
        """Assume the lemma for each weighted term that is never negative. False if none is new."""
        faults = {term: self._fault(term) for term in self._candidates()}
        while faults:
            reply = oracle.ask(self._expansion, extra=[either(faults.values())], model=True)
            if reply.unsat:
                break
            standing = {term: f for term, f in faults.items() if not _holds(f, reply.model)}
            faults = standing if len(standing) < len(faults) else {}
        for term in faults:
            self._known.add(term)
            step: Any = self._expansion.lemma(self._lemma, term, self._instance)
            self._expansion.refuted.update(e for e in step.entries if isinstance(e.node, Some))
        self._expansion.saturate()
        return bool(faults)

    def _fault(self, term: _Term) -> Node:
        weight, poly = (substitute(part, self._index, self._column.name) for part in term)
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
        for name in names:
            outright.setdefault(Poly.variable(name), False)
        prefix, present = f"sum_{LETTERS[self._index.sort]}", self._expansion.variables
        for poly, sure in outright.items():
            kinds = {_kind(name) for name in depends_on(poly, self._index)}
            for weight in [Poly.of(1)] + [Poly.variable(n) for n in names if _kind(n) not in kinds]:
                total = self._expansion.problem.world.total(weight * poly, self._index)
                found = [name in present for name in total.variables if name.startswith(prefix)]
                if (any if sure else all)(found) and (weight, poly) not in self._known:
                    yield weight, poly

    def _generic(self, poly: Poly) -> Poly | None:
        """The polynomial over the placeholder, if it is linear in the column's coordinates."""
        moving = set(depends_on(poly, self._column))
        if moving and all(sum(name in moving for name in key) < 2 for key in poly.terms):
            with suppress(Unsupported):
                generic = substitute(poly, self._column, self._index.name)
                return generic * abs(Fraction(1, generic.terms[max(generic.terms)]))
        return None


def sums_in(expansion: Expansion) -> list[Sums]:
    """One `Sums` for each kind of sum that the expansion holds."""
    spaces = {view.space: k for k, view in reversed(list(enumerate(expansion.problem.views)))}
    return [
        Sums(expansion, sort, instance)
        for sort in (Sort.ALTERNATIVE, Sort.ITEM)
        for space, instance in spaces.items()
        if any(
            name.startswith(f"sum_{LETTERS[sort]}{'_other' * space}(")
            for name in expansion.variables
        )
    ]


def _kind(name: str) -> str:
    """Costs, weights and table entries are each multiplied only by the other kinds."""
    return re.split(r"[0-9(]", name)[0]


def _holds(node: Any, model: dict[tuple[str, ...], Number]) -> bool:
    if isinstance(node, Atom):
        value: Any = sum(
            c * (model.get(key, 0) if key else 1) for key, c in node.poly.terms.items()
        )
        return bool(value > 0)
    return (any if isinstance(node, Either) else all)(_holds(p, model) for p in node.parts)
