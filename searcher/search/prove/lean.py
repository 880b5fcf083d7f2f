"""Closing cases with a part of what is known. A heavy premise that is not needed only distracts."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from searcher.kernel.problem import Problem
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import descendants
from searcher.numbers.poly import Unsupported
from searcher.search.prove.construct.outcomes import denies_outcome
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.linear import reason_linearly
from searcher.search.prove.oracle import Oracle, Proof

_BARE = Effort(1, all_agents=True, extremes=False, prices=False)
_WITH_EXTREMES = Effort(1, all_agents=True)
LEAN = (_BARE, _WITH_EXTREMES)
_WEIGHTS = {Sort.TABLE: 4, Sort.COALITION: 3, Sort.LOTTERY: 2, Sort.ALTERNATIVE: 1, Sort.REAL: 1}
_MOST_LEFT_OUT = 2


def close_leanly(oracle: Oracle, problem: Problem) -> Proof | None:
    """A certificate that needs no extreme point, if possible without one of the notions.

    Where no outcome is to exist, the extreme points are the ones to try.
    """
    if denies_outcome(problem):
        tries = [(problem, _WITH_EXTREMES)]
    else:
        tries = [(lighter, _BARE) for lighter in (*lightened(problem), problem)]
    for lighter, effort in tries:
        with suppress(Unsupported):
            expansion = Expansion(lighter, effort)
            if proof := oracle.certificate(expansion, reason_linearly(expansion, oracle)):
                return proof
    return None


def lightened(problem: Problem) -> Iterator[Problem]:
    """The problem without each of its heaviest notions in turn. No statement changes its place."""
    weights: Counter[str] = Counter()
    for given in problem.givens:
        weights[given.env.origin] += weight(given.formula)
    for origin, _ in (+weights).most_common(_MOST_LEFT_OUT):
        givens = (
            replace(x, formula=s.TRUE) if x.env.origin == origin else x for x in problem.givens
        )
        yield replace(problem, givens=tuple(givens))


def weight(formula: s.Formula) -> int:
    """How much its quantifiers cost to apply."""
    quantifiers = (node for node in descendants(formula) if isinstance(node, s.Quantified))
    return sum(_WEIGHTS.get(node.binder.sort, 0) for node in quantifiers)
