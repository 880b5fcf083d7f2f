"""Refuting the violation of an axiom by a rule of which only a few traits are known."""

from contextlib import suppress
from functools import partial
from typing import Any

from searcher.kernel.problem import Problem
from searcher.kernel.world import Mixture
from searcher.language import syntax as s
from searcher.language.walk import descendants
from searcher.numbers.poly import Unsupported
from searcher.search.prove.cases import Splitter
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.linear import reason_linearly
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.saturation import Pending

_BARE = Effort(1, all_agents=True, extremes=False)
_EXTREME = Effort(1, all_agents=True)
_MIXED = Effort(1, all_agents=True, mixtures=True)


def refute(oracle: Oracle, problem: Problem) -> Proof | None:
    """The cases of a proof that the problem is contradictory."""
    return Splitter(oracle, partial(_close, oracle), scales=lambda _: []).prove(problem)


def _close(oracle: Oracle, problem: Problem) -> Proof | None:
    """More points are tried only against a statement about all lotteries."""
    denials = [
        given.formula
        for given in problem.givens
        if given.env.second and not _is_link(given.env.origin) and _is_universal(given.formula)
    ]
    is_free = any(not _has_returned(denial) for denial in denials)
    for effort in [_BARE, *[_MIXED if is_free else _EXTREME] * bool(denials)]:
        with suppress(Unsupported):
            expansion = _Sparing(problem, effort)
            if proof := oracle.certificate(expansion, reason_linearly(expansion, oracle)):
                return proof
    return None


class _Sparing(Expansion):
    """Only a point with a name can be said to be returned, and links are for the first points."""

    def _apply(self, pending: Pending, value: Any, generation: int) -> None:
        scope: Any = getattr(pending.entry.node, "scope", None)
        if isinstance(formula := getattr(scope, "formula", None), s.Quantified):
            is_late = generation > 1 or isinstance(value, Mixture)
            if is_late and _is_link(scope.env.origin) and _promises_point(formula):
                return
            if isinstance(value, Mixture) and _has_returned(formula):
                return
        super()._apply(pending, value, generation)


def _is_link(origin: str) -> bool:
    return origin in set(s.Change)


def _is_universal(formula: s.Formula) -> bool:
    if not (isinstance(formula, s.Quantified) and formula.kind == "forall"):
        return False
    return formula.binder.sort in (s.Sort.LOTTERY, s.Sort.ALTERNATIVE)


def _promises_point(formula: s.Quantified) -> bool:
    return isinstance(formula.body, s.Quantified) and formula.body.kind == "exists"


def _has_returned(formula: s.Formula) -> bool:
    return any(isinstance(node, s.Returned) for node in descendants(formula))
