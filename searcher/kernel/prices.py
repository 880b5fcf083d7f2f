"""Lemma: there is a table whose entries are as large, or as small, as their bounds allow.

Let each entry have finitely many upper bounds, which may depend on its indices but not on the
table. Set it to the least of them, or to 1 if it has none. Lower bounds are alike. Only that this
table exists is assumed; whether it does some job is left to the proof.
"""

from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from typing import Any

from searcher.kernel import nodes
from searcher.kernel.nodes import Atom, Every, Node, Some, both, either, eq, ge
from searcher.kernel.problem import Problem
from searcher.kernel.terms import names_in
from searcher.kernel.world import View, World, name_of, parameters, placeholder
from searcher.language.syntax import Sort
from searcher.model.record import Record
from searcher.numbers.poly import Poly, Unsupported

# The agent of a bound that stands for one bound for each agent. No index has this name.
ANYONE = parameters([Sort.AGENT] * 3)[-1]


class Bound(Record):
    """`slope * entry + rest >= 0` unless `waived`; with `each`, for every agent as `ANYONE`."""

    waived: Node
    slope: Poly
    rest: Poly
    each: bool


class Bounded(Record):
    """A table of an instance, to be pushed up (`direction` 1) or down, and each entry's bounds."""

    view: View
    sorts: tuple[Sort, ...]
    direction: int
    bounds: Callable[[tuple[Any, ...]], Iterable[Bound]]


class Choice(Record):
    """Assume an extreme table. Any bounds will do, so a subclass outside the kernel finds them."""

    def table(self, problem: Problem) -> Bounded:
        """The table and its bounds, which `extreme_table` checks."""
        raise NotImplementedError


def extreme_table(world: World, wanted: Bounded, known: Collection[str]) -> Node:
    """That the table exists. Its bounds may speak of the `known` names, which exclude its own."""
    view, sorts = wanted.view, wanted.sorts
    table = replace(placeholder(Sort.TABLE, view.space), indices=sorts)

    def describe(index: tuple[Any, ...]) -> Node:
        if len(index) < len(sorts):
            if (values := world.listed(sorts[len(index)], view)) is None:
                free = parameters(sorts, view.space)[len(index)]
                return nodes.quantify(Every, free, describe((*index, free)), view, world)
            return both(describe((*index, value)) for value in values)
        entry, met, tight, idle = world.entry(table, index), [], [], []
        for bound in wanted.bounds(index):
            names = {*known, *map(name_of, index), *[ANYONE.name] * bound.each}
            leaves = (Atom(bound.slope, ">"), Atom(bound.rest, ">"), *nodes.leaves(bound.waived))
            if not all(isinstance(x, Atom) and names_in(x.poly) <= names for x in leaves):
                raise Unsupported("a bound has a quantifier, or speaks of what has no name yet")
            slack = bound.waived | ge(wanted.direction * bound.slope)
            gap = bound.slope * entry + bound.rest
            holds, binds = slack | ge(gap), ~slack & ge(-gap)
            met.append(nodes.every(ANYONE, holds, view, world) if bound.each else holds)
            tight.append(nodes.some(ANYONE, binds, view, world) if bound.each else binds)
            idle.append(nodes.every(ANYONE, slack, view, world) if bound.each else slack)
        return both(met) & (either(tight) | both(idle) & eq(entry - 1))

    return nodes.quantify(Some, table, describe(()), view, world)
