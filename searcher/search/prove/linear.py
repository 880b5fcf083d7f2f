"""Closing cases by linear reasoning, with as few points and lemmas as will do."""

from collections.abc import Iterable
from contextlib import suppress

from searcher.kernel.problem import Problem
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import descendants
from searcher.numbers.poly import Unsupported
from searcher.search.prove.construct.improvements import asks_for_efficiency
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.frontier import add_rivals, compares_products
from searcher.search.prove.needs import has_sums
from searcher.search.prove.oracle import Oracle, Proof, Reply
from searcher.search.prove.products import add_ratio_lemmas, add_sign_lemmas
from searcher.search.prove.sums import SumArgument
from searcher.verify.prices import denies_table

NARROW = (Effort(0, roots=False), Effort(1, roots=False), Effort(0), Effort(1))
EXTREMES = (Effort(1, all_agents=True),)
_COALITIONS = Effort(0, all_agents=True, extremes=False)
_KNOWN_TABLES = Effort(1, extremes=False, sums=True, prices=False)
_SUMS = Effort(1, extremes=False, sums=True)
_FRONTIER = Effort(1, all_agents=True, frontier=True)
WIDE = (
    Effort(1, all_agents=True, mixtures=True),
    _SUMS,
    Effort(1, all_agents=True, sums=True),
    _FRONTIER,
)
DEEP = (
    Effort(1, all_agents=True, sums=True, mixtures=True),
    Effort(2, all_agents=True, extremes=False),
    Effort(2, all_agents=True),
    Effort(1, all_agents=True, sums=True, opposite_prices=True),
)
_SUM_ROUNDS = 4


class LinearCloser:
    """Cases tend to be alike, so the effort that closed one is tried first on the next."""

    def __init__(self, oracle: Oracle, efforts: Iterable[Effort]) -> None:
        self._oracle, self._efforts = oracle, list(efforts)

    def __call__(self, problem: Problem) -> Proof | None:
        """A certificate from the first effort that gives a contradiction."""
        for effort in [effort for effort in self._efforts if _adds_something(effort, problem)]:
            with suppress(Unsupported):
                if proof := self._close(Expansion(problem, effort)):
                    self._efforts.remove(effort)
                    self._efforts.insert(0, effort)
                    return proof
        return None

    def _close(self, expansion: Expansion) -> Proof | None:
        if expansion.effort.frontier:
            add_rivals(expansion)
        return self._oracle.certificate(expansion, reason_linearly(expansion, self._oracle))


def evident_efforts(problem: Problem) -> tuple[Effort, ...]:
    """The efforts without which the statements can hardly be used, so none smaller is tried."""
    whole = s.And(tuple(given.formula for given in problem.givens))
    quantified = (x for x in descendants(whole) if isinstance(x, s.Quantified))
    universal = {x.binder.sort for x in quantified if x.kind == "forall"}
    is_tabled = any(symbol.indices for symbol in problem.symbols)
    calls = {
        _KNOWN_TABLES: is_tabled and Sort.TABLE in universal,
        _COALITIONS: {Sort.COALITION, Sort.ALTERNATIVE} <= universal,
        _SUMS: has_sums(problem) and (is_tabled or Sort.TABLE in universal or sums_items(whole)),
        _FRONTIER: compares_products(problem) and asks_for_efficiency(problem),
    }
    return tuple(filter(calls.__getitem__, calls))


def avoids_value(formula: s.Formula) -> bool:
    """Whether it has a `!=`, and speaks of costs alone. Then one of two outcomes tends to do."""
    nodes = list(descendants(formula))
    binders = (x.binder for x in nodes if isinstance(x, s.Quantified | s.Aggregate))
    is_plain = all(binder.sort is Sort.AGENT for binder in binders)
    return is_plain and any(isinstance(x, s.Compare) and x.op == "!=" for x in nodes)


def sums_items(formula: s.Formula) -> bool:
    """Whether it has an aggregate over items."""
    aggregates = (x for x in descendants(formula) if isinstance(x, s.Aggregate))
    return any(x.binder.sort is Sort.ITEM for x in aggregates)


def reason_linearly(expansion: Expansion, oracle: Oracle) -> Reply:
    """The solver's last answer, as lemmas about sums, quotients and products are added."""
    reply = oracle.ask(expansion)
    sums = SumArgument(expansion, oracle) if expansion.effort.sums and not reply.unsat else None
    for _ in range(_SUM_ROUNDS):
        if reply.unsat or not (sums and sums.extend()):
            break
        reply = oracle.ask(expansion)
    for add_lemmas in (add_ratio_lemmas, add_sign_lemmas):
        if not reply.unsat and add_lemmas(expansion):
            reply = oracle.ask(expansion)
    return sums.spell_out(reply) if sums and reply.unsat else reply


def _adds_something(effort: Effort, problem: Problem) -> bool:
    """False if another effort of the same list does all that this one would."""
    formulas = [given.formula for given in problem.givens]
    if effort.opposite_prices and not any(map(denies_table, formulas)):
        return False
    if effort.frontier:
        return compares_products(problem)
    if effort.sums:
        return has_sums(problem)
    return effort.roots or any(
        isinstance(node, s.Quantified) and (node.kind, node.binder.sort) == ("forall", Sort.REAL)
        for node in descendants(s.And(tuple(formulas)))
    )
