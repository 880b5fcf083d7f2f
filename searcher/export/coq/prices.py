"""The extreme table of `kernel/lemmas.py`: each entry is chosen by itself, from its bounds."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from searcher.export.coq.algebra import Names, Value, plain
from searcher.export.coq.formulas import Formulas
from searcher.export.coq.printer import type_of
from searcher.export.coq.text import chain, numeral
from searcher.export.coq.trees import FALSE, TRUE, Bound, Known, Rewrite, Tree, both, either
from searcher.kernel import nodes
from searcher.kernel.lemmas import ANYONE
from searcher.kernel.problem import Problem
from searcher.kernel.world import Symbol, parameters, placeholder
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly
from searcher.verify.prices import Prices

# The agents that it ranges over if any, what waives it, and the slope and the rest of its gap.
Limit = tuple[Symbol | None, nodes.Node, Poly, Poly]


class ExtremeTable:
    """For one statement that no table does some job."""

    def __init__(self, f: Formulas, problem: Problem, position: int, direction: int) -> None:
        self.f, self.world, self.direction = f, problem.world, direction
        self.wanted = Prices(position, direction).table(problem)
        self.space, self.sorts = self.wanted.view.space, self.wanted.sorts
        self.table = replace(placeholder(Sort.TABLE, self.space), indices=self.sorts)

    def known(self) -> Known:
        """That the table exists."""
        whole = Bound(False, self.table, lambda table: self._tree(table, (), {}))
        return Rewrite("exists_unguarded", lambda: whole), self._proof(())

    def _next(self, index: Sequence[Any]) -> tuple[Symbol, Sequence[Any] | None]:
        """The placeholder for the next index, and its values if they are listed."""
        free = parameters(self.sorts, self.space)[len(index)]
        free = replace(free, space=self.space * (free.sort is not Sort.AGENT))
        self.f.setting.symbols[free.name] = free
        listing = self.f.setting.listed.get(free.sort)
        return free, listing and listing.values

    def _limits(self, index: tuple[Any, ...]) -> Iterator[Limit]:
        for bound in self.wanted.bounds(index):
            waived = bound.waived | nodes.ge(self.direction * bound.slope)
            yield ANYONE if bound.each else None, waived, bound.slope, bound.rest

    def _proof(self, index: tuple[Any, ...]) -> str:
        f, setting, way = self.f, self.f.setting, numeral(self.direction)
        if len(index) == len(self.sorts):
            bounds = []
            for agent, waived, slope, rest in self._limits(index):
                gap = f"{f.spell(waived)} {setting.text(slope)} {setting.text(rest)}"
                one = f"(limits_one {way} {gap} ltac:(clear; lra))"
                if agent:
                    each = f"(fun {setting.binder(agent)} => {one})"
                    one = f"(limits_all {setting.span(Sort.AGENT)} {each})"
                bounds.append(one)
            return f"(limits_extreme {chain('limits_both', bounds, f'(limits_none {way})')})"
        free, values = self._next(index)
        later = self.sorts[len(index) + 1 :]
        blank = "".join(f"fun _ : {type_of(sort)} => " for sort in later) + "0"
        if values is None:
            return f"(finite_choice ({blank}) {f.pointwise(free, self._proof((*index, free)))})"
        steps = (f"{setting.text(value)} {self._proof((*index, value))}" for value in values)
        choices = chain("choice_step", steps, f"(choice_none ({blank}))")
        return f"(listed_choice {setting.listed[free.sort].proof} {choices})"

    def _tree(self, table: Symbol, index: tuple[Any, ...], names: Names) -> Tree:
        f = self.f
        if len(index) < len(self.sorts):
            free, values = self._next(index)
            if values is None:
                return Bound(
                    True, free, lambda v: self._tree(table, (*index, free), {**names, free.name: v})
                )
            return both(*(self._tree(table, (*index, value), names) for value in values), TRUE)
        entry = f.entry(table, [names.get(getattr(x, "name", ""), x) for x in index])
        met, tight, waived = (
            [self._part(k, limit, entry, names) for limit in self._limits(index)] for k in range(3)
        )
        unbounded = both(both(*waived, TRUE), f.relation("==", entry, plain(1)))
        return both(both(*met, TRUE), either(either(*tight, FALSE), unbounded))

    def _part(self, which: int, limit: Limit, entry: Value, names: Names) -> Tree:
        """That a bound is met, that it is tight, or that it is waived."""
        f, zero, (agent, condition, slope, rest) = self.f, plain(0), limit
        if agent:
            one = (None, *limit[1:])
            return Bound(
                which != 1, agent, lambda v: self._part(which, one, entry, {**names, agent.name: v})
            )
        slant = f.apply("*", plain(self.direction), f.poly(slope, names))
        waived = either(f.node(condition, names), f.relation("<=", zero, slant))
        gap = f.apply("+", f.apply("*", f.poly(slope, names), entry), f.poly(rest, names))
        return (
            either(waived, f.relation("<=", zero, gap)),
            both(waived.negation, f.relation("<=", gap, zero)),
            waived,
        )[which]
