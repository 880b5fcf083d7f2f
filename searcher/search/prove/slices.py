"""An implication's problem without some of its notions. A heavy one that is not needed only
distracts, and its cases and scales multiply those of the rest.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from searcher.kernel.ground import Env
from searcher.kernel.problem import OUTCOME, Problem, blank_problem
from searcher.kernel.world import Symbol
from searcher.language import syntax as s
from searcher.language.analysis.degree import is_scale_free
from searcher.language.claims import Implication
from searcher.search.prove.lean import weight

_MOST_SPARE = 3


@dataclass(frozen=True)
class Slice:
    """Each statement keeps its place, so a proof of the slice is one of the whole problem.

    No statement is left about the `idle` symbols. The scale may be fixed only if `scalable`.
    If something is left out, `claim` is the stronger one that remains.
    """

    problem: Problem
    idle: frozenset[Symbol] = frozenset()
    scalable: bool = True
    claim: Implication | None = None


@dataclass(frozen=True)
class _Part:
    formula: s.Formula
    givens: tuple[int, ...] = ()
    symbols: tuple[Symbol, ...] = ()

    @property
    def is_builtin(self) -> bool:
        notion = self.formula.body if isinstance(self.formula, s.Not) else self.formula
        return isinstance(notion, s.Notion) and notion.definition.builtin


def slices(claim: Implication, problem: Problem) -> Iterator[Slice]:
    """First without one of three parts or a built-in one of two, then the whole, then each of the
    user's own parts alone. None if the parts and the domain are all built in.
    """
    parts = sorted(_parts(claim, problem), key=lambda x: (x.is_builtin, weight(x.formula)))
    alone = [(part,) for part in parts if not part.is_builtin]
    if not (alone or problem.world.domain.conditions):
        return
    spare = parts[::-1][:_MOST_SPARE] if len(parts) > 2 else parts[len(alone) :]
    lighter = [tuple(x for x in parts if x is not left_out) for left_out in spare]
    for kept in dict.fromkeys([*lighter, tuple(parts), *alone]):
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
            _denying(kept, dropped) if dropped else None,
        )


def _parts(claim: Implication, problem: Problem) -> Iterable[_Part]:
    """The premises and the denied conclusions, each once, with what it added to the problem."""
    before = blank_problem(problem.world, problem.exhibits, problem.cells)
    env, parts = Env({s.OUTCOME: OUTCOME}, problem.views[0]), dict[s.Formula, _Part]()
    for formula in _conjuncts(s.And((claim.premise, s.Not(claim.conclusion)))):
        after, old = before.assume(problem.normal(formula), env), parts.get(formula, _Part(formula))
        givens = (*old.givens, *range(len(before.givens), len(after.givens)))
        parts[formula] = _Part(formula, givens, old.symbols + after.symbols[len(before.symbols) :])
        before = after
    return parts.values()


def _conjuncts(formula: s.Formula) -> list[s.Formula]:
    match formula:
        case s.And(parts):
            return [each for part in parts for each in _conjuncts(part)]
        case s.Not(s.Or(parts)):
            return _conjuncts(s.And(tuple(map(s.Not, parts))))
        case s.Not(s.Not(body)):
            return _conjuncts(body)
    return [formula]


def _denying(kept: Iterable[_Part], dropped: Iterable[_Part]) -> Implication:
    """The claim that the kept parts never hold together.

    A notion that is left out still clashes with its negation, so it need not be concluded.
    """
    known = [part.formula for part in dropped if isinstance(part.formula, s.Notion)]
    formulas = [part.formula for part in kept]
    denied = (_conjuncts(x.body) for x in formulas if isinstance(x, s.Not))
    ends = (tuple(x for x in end if x not in known) for end in denied)
    assumed = tuple(x for x in formulas if not isinstance(x, s.Not))
    return Implication(s.And(assumed), s.Or(tuple(x[0] if len(x) == 1 else s.And(x) for x in ends)))
