"""An implication's problem without some of its notions. A heavy one that is not needed only
distracts, and its cases and scales multiply those of the rest.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from searcher.kernel.ground import Env
from searcher.kernel.problem import OUTCOME, Problem, blank_problem
from searcher.kernel.world import Symbol
from searcher.language import syntax as s
from searcher.language.analysis.degree import is_scale_free
from searcher.language.claims import Implication
from searcher.search.prove.lean import weight


@dataclass(frozen=True)
class Slice:
    """Each statement keeps its place, so a proof of the slice is one of the whole problem.

    No statement is left about the `idle` symbols. The scale may be fixed only if `scalable`.
    """

    problem: Problem
    idle: frozenset[Symbol] = frozenset()
    scalable: bool = True


@dataclass(frozen=True)
class _Part:
    formula: s.Formula
    givens: range
    symbols: tuple[Symbol, ...]

    @property
    def is_builtin(self) -> bool:
        return isinstance(self.formula, s.Notion) and self.formula.definition.builtin


def slices(claim: Implication, problem: Problem) -> Iterator[Slice]:
    """The likeliest first: without a built-in notion or the heaviest of three; the whole; and
    each of the user's own parts alone. None if all parts are built in.
    """
    parts = sorted(_parts(claim, problem), key=lambda x: (x.is_builtin, weight(x.formula)))
    own = [part for part in parts if not part.is_builtin]
    lighter = [parts[:-1]] * (len(parts) > 2 or own != parts)
    for kept in dict.fromkeys(map(tuple, [*lighter, parts, *([x] for x in own)] if own else ())):
        dropped = [part for part in parts if part not in kept]
        blank = {k for part in dropped for k in part.givens}
        givens = (
            replace(given, formula=s.TRUE) if k in blank else given
            for k, given in enumerate(problem.givens)
        )
        yield Slice(
            replace(problem, givens=tuple(givens)),
            frozenset(symbol for part in dropped for symbol in part.symbols),
            all(is_scale_free(part.formula, problem.normal.counts) for part in dropped),
        )


def _parts(claim: Implication, problem: Problem) -> Iterator[_Part]:
    """The premises and the denied conclusions, each with what it added to the problem."""
    before = blank_problem(problem.world, problem.exhibits, problem.cells)
    env = Env({s.OUTCOME: OUTCOME}, problem.views[0])
    pending = [problem.normal(s.And((claim.premise, s.Not(claim.conclusion))))]
    while pending:
        if isinstance(formula := pending.pop(), s.And):
            pending += reversed(formula.parts)
            continue
        after = before.assume(formula, env)
        givens = range(len(before.givens), len(after.givens))
        yield _Part(formula, givens, after.symbols[len(before.symbols) :])
        before = after
