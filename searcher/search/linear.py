"""Closing one case by linear reasoning, with as few points and lemmas as will do."""

from collections.abc import Sequence

from searcher.encode.problem import Problem
from searcher.language import syntax as s
from searcher.search.expansion import Effort, Expansion, uses
from searcher.search.oracle import Oracle, Proof
from searcher.search.products import add_product_lemmas
from searcher.search.sums import sums_in

NARROW = (Effort(0), Effort(1))
WIDE = (Effort(1, wide=True), Effort(1, extremes=False, sums=True), Effort(1, wide=True, sums=True))
DEEP = (Effort(2, wide=True, extremes=False), Effort(2, wide=True))
_SUM_ROUNDS = 4


def close_linearly(oracle: Oracle, efforts: Sequence[Effort], problem: Problem) -> Proof | None:
    """A certificate from the first effort that gives a contradiction."""
    has_sums = uses(problem, s.Prob) or uses(problem, s.Share)
    for effort in efforts:
        if effort.sums and (problem.world.columns or not has_sums):
            continue
        expansion = Expansion(problem, effort)
        reply = oracle.ask(expansion)
        if effort.sums and not reply.unsat:
            kinds = sums_in(expansion)
            for _ in range(_SUM_ROUNDS):
                if not reply.unsat and sum(sums.extend(oracle) for sums in kinds):
                    reply = oracle.ask(expansion)
        if not reply.unsat and add_product_lemmas(expansion):
            reply = oracle.ask(expansion)
        if reply.unsat:
            return oracle.certificate(expansion, reply)
    return None
