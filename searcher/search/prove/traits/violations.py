"""Refuting the violation of an axiom by a rule of which only a few traits are known."""

from contextlib import suppress
from functools import partial
from typing import Any

from searcher.kernel.problem import Problem
from searcher.kernel.world import Mixture
from searcher.language import syntax as s
from searcher.language.walk import Node, descendants
from searcher.numbers.poly import Unsupported
from searcher.search.prove.cases import Splitter
from searcher.search.prove.expansion import POINTS, Effort, Expansion
from searcher.search.prove.linear import reason_linearly
from searcher.search.prove.needs import is_link
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.saturation import Pending
from searcher.search.prove.slices import Slice
from searcher.search.prove.trials import Trial, with_products

_BARE = Effort(1, all_agents=True, extremes=False)
_EXTREME = Effort(1, all_agents=True)
_MIXED = Effort(1, all_agents=True, mixtures=True)


def refute(oracle: Oracle, problem: Problem) -> Proof | None:
    """The cases of a proof that the problem is contradictory."""
    return Splitter(oracle, partial(_close, oracle), scales=lambda _: []).prove(problem)


def _close(oracle: Oracle, problem: Problem) -> Proof | None:
    """More points are tried only against a statement about all lotteries."""
    own = tuple(x.formula for x in problem.givens if x.env.second and not is_link(x.env.origin))
    denials = list(filter(_is_universal, own))
    has_products = any(map(_multiplies_costs, descendants(s.And(own))))
    is_free = any(not _has_returned(denial) for denial in denials)
    for effort in [_BARE, *[_MIXED if is_free and not has_products else _EXTREME] * bool(denials)]:
        with suppress(Unsupported):
            if has_products:  # A nonlinear solver is quicker than a lemma for each.
                proof = with_products(Trial(Slice(problem), effort), oracle)
            else:
                expansion = _Sparing(problem, effort)
                proof = oracle.certificate(expansion, reason_linearly(expansion, oracle))
            if proof:
                return proof
    return None


class _Sparing(Expansion):
    """Only a point with a name can be said to be returned, and links are for the first points."""

    def _apply(self, pending: Pending, value: Any, generation: int) -> None:
        scope: Any = getattr(pending.entry.node, "scope", None)
        if isinstance(formula := getattr(scope, "formula", None), s.Quantified):
            is_late = generation > 1 or isinstance(value, Mixture)
            if is_late and is_link(scope.env.origin) and _promises_point(formula):
                return
            if isinstance(value, Mixture) and _has_returned(formula):
                return
        super()._apply(pending, value, generation)


def _is_universal(formula: s.Formula) -> bool:
    if not (isinstance(formula, s.Quantified) and formula.kind == "forall"):
        return False
    return formula.binder.sort in POINTS


def _promises_point(formula: s.Quantified) -> bool:
    return isinstance(formula.body, s.Quantified) and formula.body.kind == "exists"


def _has_returned(formula: s.Formula) -> bool:
    return any(isinstance(node, s.Returned) for node in descendants(formula))


def _multiplies_costs(node: Node) -> bool:
    if not (isinstance(node, s.Arith) and node.op == "*"):
        return False
    factors = map(descendants, (node.left, node.right))
    return all(any(isinstance(x, s.Cost | s.Extreme) for x in factor) for factor in factors)
