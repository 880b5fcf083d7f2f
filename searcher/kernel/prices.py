"""Reduction: to find prices, push every entry of the table as far as its own bounds allow.

Whatever bounds are put on the entries of a table one by one, there is a table in which each entry
meets all its upper bounds and equals one of them; likewise for lower bounds. An entry without a
bound is 1. Only that table's existence is assumed; whether it does the job is left to the proof.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeGuard

from searcher.kernel import nodes
from searcher.kernel.ground import Env, ground
from searcher.kernel.nodes import TRUE, Atom, Both, Either, Every, Node, Some, both, either
from searcher.kernel.problem import Problem
from searcher.kernel.terms import Term, names_in
from searcher.kernel.world import View, World, parameters, placeholder
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import conjuncts, descendants
from searcher.numbers.poly import Poly, Unsupported

_ge, _, _eq = nodes.relations("the choice of prices")


def denies_table(formula: s.Formula) -> TypeGuard[s.Quantified]:
    """Whether a statement says that no table does some job."""
    wanted = ("forall", Sort.TABLE)
    return isinstance(formula, s.Quantified) and (formula.kind, formula.binder.sort) == wanted


def extreme_table(problem: Problem, position: int, direction: int) -> Node:
    """The greatest (`direction` 1) or least (-1) table under the bounds in one statement."""
    given, world = problem.givens[position], problem.world
    if not denies_table(given.formula) or direction not in (1, -1):
        raise Unsupported("this statement is not about a table")
    binder, view = given.formula.binder, given.env.view_of(given.formula.binder.primed)
    if _may_alias(binder, given.env, world):
        raise Unsupported("two names may stand for one entry of the table")
    wishes = conjuncts(problem.normal(given.formula.body, False))
    table = replace(placeholder(Sort.TABLE, view.space), indices=binder.indices)
    env = given.env.bind(binder, table)

    def describe(index: tuple[Any, ...]) -> Node:
        if len(index) < len(binder.indices):
            sort = binder.indices[len(index)]
            if (values := world.listed(sort, view)) is None:
                free = parameters(binder.indices, view.space)[len(index)]
                return nodes.quantify(Every, free, describe((*index, free)), view, world)
            return both(describe((*index, value)) for value in values)
        entry = world.entry(table, index)
        clauses = [c for wish in wishes for c in _clauses(wish, binder.name, index, env, world)]
        bounds = [b for c in clauses for b in _limits(c, entry, direction, view, world)]
        met, tight, waived = ([bound[k] for bound in bounds] for k in range(3))
        return both(met) & (either(tight) | both(waived) & _eq(entry - 1))

    return nodes.quantify(Some, table, describe(()), view, world)


def _may_alias(table: s.Binder, env: Env, world: World) -> bool:
    """Whether an entry's bounds could depend on what its column happens to be called.

    With any number of columns, two symbols may name the same one. The bounds read the same for all
    names only if no second column is in sight.
    """
    unnumbered = [sort for sort in table.indices if not world.listed(sort, env.view)]
    sorts = unnumbered + [getattr(value, "sort", None) for value in env.values.values()]
    columns = [sort for sort in sorts if sort in unnumbered and sort is not Sort.AGENT]
    return len(columns) > 1 or (Sort.AGENT in unnumbered and sorts.count(Sort.AGENT) > 1)


def _clauses(
    wish: s.Formula, table: str, index: tuple[Any, ...], env: Env, world: World
) -> Sequence[Node]:
    """The wish at one entry, if it is a universal statement about single entries."""
    used = {n.indices for n in descendants(wish) if isinstance(n, s.Real) and n.name == table}
    if len(used) != 1:
        return ()
    chosen = dict(zip(used.pop(), index, strict=True))
    kept = []
    while isinstance(wish, s.Quantified) and wish.kind == "forall":
        if wish.binder.name in chosen and wish.binder.coalition is None:
            env = env.bind(wish.binder, chosen.pop(wish.binder.name))
        else:
            kept.append(wish)
        wish = wish.body
    if chosen:
        return ()
    for outer in reversed(kept):
        wish = replace(outer, body=wish)
    node = ground(wish, env, world)
    return node.parts if isinstance(node, Both) else (node,)


def _limits(
    clause: Node, entry: Poly, direction: int, view: View, world: World
) -> Iterator[tuple[Node, Node, Node]]:
    """For each bound: that it is met, that it is tight, and that it is waived.

    A clause about any number of agents is one bound for each of them, and they are finitely many.
    """
    i = parameters([Sort.AGENT] * 3)[-1]
    each = clause.body(i) if isinstance(clause, Every) and clause.sort is Sort.AGENT else clause
    for waived, gap in _bounds(each, entry.variables[0], direction):
        met, tight = waived | _ge(gap), ~waived & _ge(-gap)
        if each is not clause:
            met, waived = nodes.every(i, met, view, world), nodes.every(i, waived, view, world)
            tight = nodes.some(i, tight, view, world)
        yield met, tight, waived


def _bounds(clause: Node, entry: Term, direction: int) -> Iterator[tuple[Node, Poly]]:
    """Each `(waived, gap)` says that `gap >= 0` holds the entry back, unless `waived`."""

    def uses_table(poly: Poly) -> bool:
        return entry.arguments[0] in names_in(poly)

    def is_plain(node: Node) -> bool:
        return all(isinstance(x, Atom) and not uses_table(x.poly) for x in nodes.leaves(node))

    parts = clause.parts if isinstance(clause, Either) else (clause,)
    moving = [part for part in parts if not is_plain(part)]
    if len(moving) != 1 or not isinstance(bound := moving[0], Atom) or bound.sign == ">":
        return
    waived = [part for part in parts if part is not bound]
    for gap in (bound.poly, -bound.poly) if bound.sign == "==" else (bound.poly,):
        slope, rest = gap.split(entry)
        slack = _ge(direction * slope)
        if slack is not TRUE and not uses_table(slope) and not uses_table(rest):
            yield either((*waived, slack)), gap
