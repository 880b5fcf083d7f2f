"""Which table to assume against "no table does the job": its entries are pushed to their bounds.

The bounds are read from the statement. Nothing here is trusted, as the kernel may assume the
extreme table under any bounds. Saved proofs refer to them by position, so they must not change.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, TypeGuard

from searcher.algebra.polynomials import split
from searcher.kernel.ground import Env, ground
from searcher.kernel.lemmas import ANYONE, Bound, Bounded, Choice
from searcher.kernel.nodes import TRUE, Atom, Both, Either, Every, Node, either, ge, leaves
from searcher.kernel.problem import Problem
from searcher.kernel.terms import Term, names_in
from searcher.kernel.world import World, placeholder
from searcher.language import syntax as s
from searcher.language.sugar import conjuncts
from searcher.language.syntax import Sort
from searcher.language.walk import descendants
from searcher.numbers.poly import Poly, Unsupported


def denies_table(formula: s.Formula) -> TypeGuard[s.Quantified]:
    """Whether a statement says that no table does some job."""
    wanted = ("forall", Sort.TABLE)
    return isinstance(formula, s.Quantified) and (formula.kind, formula.binder.sort) == wanted


class Prices(Choice):
    """The greatest (`direction` 1) or least (-1) table under the bounds in one given."""

    position: int
    direction: int

    def table(self, problem: Problem) -> Bounded:
        given, world = problem.givens[self.position], problem.world
        if not denies_table(given.formula) or self.direction not in (1, -1):
            raise Unsupported("this statement is not about a table")
        binder, view = given.formula.binder, given.env.view_of(given.formula.binder.primed)
        if _may_alias(binder, given.env, world):
            raise Unsupported("two names may stand for one entry of the table")
        wishes = conjuncts(problem.normal(given.formula.body, False))
        table = replace(placeholder(Sort.TABLE, view.space), indices=binder.indices)
        bounds = partial(self._bounds, wishes, binder.name, given.env.bind(binder, table), world)
        return Bounded(view, binder.indices, self.direction, bounds)

    def _bounds(
        self, wishes: list[s.Formula], table: str, env: Env, world: World, index: tuple[Any, ...]
    ) -> Iterator[Bound]:
        entry = world.entry(env.values[table], index).variables[0]
        for clause in (x for wish in wishes for x in _clauses(wish, table, index, env, world)):
            body = clause
            if isinstance(clause, Every) and clause.sort is Sort.AGENT:
                body = clause.body(ANYONE)
            for waived, slope, rest in _limits(body, entry):
                if ge(self.direction * slope) is not TRUE:
                    yield Bound(waived, slope, rest, body is not clause)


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


def _limits(clause: Node, entry: Term) -> Iterator[tuple[Node, Poly, Poly]]:
    """Each `(waived, slope, rest)` says that `slope * entry + rest >= 0`, unless `waived`."""

    def uses_table(poly: Poly) -> bool:
        return entry.arguments[0] in names_in(poly)

    def is_plain(node: Node) -> bool:
        return all(isinstance(x, Atom) and not uses_table(x.poly) for x in leaves(node))

    parts = clause.parts if isinstance(clause, Either) else (clause,)
    moving = [part for part in parts if not is_plain(part)]
    if len(moving) != 1 or not isinstance(bound := moving[0], Atom) or bound.sign == ">":
        return
    waived = [part for part in parts if part is not bound]
    for gap in (bound.poly, -bound.poly) if bound.sign == "==" else (bound.poly,):
        slope, rest = split(gap, entry)
        if not uses_table(slope) and not uses_table(rest):
            yield either(waived), slope, rest
