"""Settling an impossibility: a contradictory family proves it, and a rule that fits refutes it."""

import time
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace

from searcher.catalog import Catalog
from searcher.language import syntax as s
from searcher.language.claims import Existence, Impossibility, is_single_valued
from searcher.model.question import Question
from searcher.model.results import Evidence, Result, ScopeResult, Verdict, Witness
from searcher.runtime import clock
from searcher.search.impossibility.families import FamilySearch
from searcher.search.impossibility.known import KnownRules
from searcher.search.impossibility.roots import (
    describe_search,
    find_family,
    needs_outcome,
    without_outcome,
)
from searcher.verify.impossibility.results import check_evidence

_PATIENCE = 6.0
# Of the timeout, what one claim gets if it may settle everything.
_MOST = 0.9
_SEARCHED = "The solver found no contradiction among these instances: "
_WEAK_READING = (
    "Without single_valued, strategyproofness is the weak axiom for sets of outcomes: a misreport"
    " counts only if every outcome after it is strictly better for the agent than every truthful"
    " one. Add single_valued for the usual reading."
)

Steps = Iterator[Result | None]


def settle_impossibility(
    claim: Impossibility,
    catalog: Catalog,
    question: Question,
    blank: Result,
    settle: Callable[[Question], Result],
    report: Callable[[str], None],
) -> Result:
    """Three searches share the time. `settle` answers the claims about one rule."""
    tally: Counter[tuple[int, int]] = Counter()
    rules = KnownRules(claim, catalog, question, settle)
    solver = FamilySearch(claim, question, report)
    earlier = [x.removeprefix(_SEARCHED)[:-1] for x in question.earlier if x.startswith(_SEARCHED)]

    def propagating() -> Steps:
        for family in find_family(claim, question.domain, question.scope, question.seed, tally):
            report("looking for a contradictory family")
            yield _shown(claim, blank, family, sure=True) if family else None

    found = solver.run("; ".join(earlier).split("; "))
    by_solver = (_shown(claim, blank, x, sure=False) if x else None for x in found)
    by_rules = (_refuted(blank, rules, rule) if rule else None for rule in rules.search())
    result = None
    with clock.attempt(question.timeout):
        axioms = [axiom.name if axiom.builtin else "" for axiom in claim.axioms]
        if axioms == ["nonempty"] and claim.properties:
            result = _by_existence(claim, blank, rules, question.timeout)
        elif axioms == ["weak_symmetry"] or not needs_outcome(claim):
            rule = something_or_nothing(rules, question.timeout)
            result = _refuted(blank, rules, rule) if rule else None
        if not result and is_single_valued(claim.axioms):
            result = share([(by_solver, 8, 3.0), (by_rules, 5, 0.0), (propagating(), 1, 0.0)])
        elif not result:
            result = share(
                [
                    (propagating(), 2, min(1.0, question.timeout / 20)),
                    (by_rules, 2, 0.0),
                    (by_solver, 1, -0.5),
                ]
            )
    if result is None:
        notes = [describe_search(tally), "No known rule was proved to meet every item."]
        notes[1:1] = [f"{_SEARCHED}{'; '.join(solver.done.values())}."] * bool(solver.done)
        result = replace(blank, notes=(*notes, *solver.remarks))
    return with_reading(claim, result)


def with_reading(items: Impossibility, result: Result) -> Result:
    """The result, with a note if it rests on the weaker reading of strategyproofness."""
    weak = "strategyproofness" in items.builtin_axioms and not is_single_valued(items.axioms)
    return replace(result, notes=(*result.notes, _WEAK_READING)) if weak else result


def share(searches: list[tuple[Steps, float, float]]) -> Result | None:
    """The first result of any search. Each has its share of the time, and a head start."""
    spent = {k: -start / weight for k, (_, weight, start) in enumerate(searches)}
    while spent:
        clock.tick()
        k, started = min(spent, key=spent.__getitem__), time.monotonic()
        for result in searches[k][0]:
            if result:
                return result
            spent[k] += (time.monotonic() - started) / searches[k][1]
            break
        else:
            del spent[k]
    return None


def something_or_nothing(rules: KnownRules, timeout: float) -> s.Formula | None:
    """A rule that returns no more than it must may do, but a known one says more."""
    if not rules.meets_all(rules.least, timeout * _MOST):
        return None
    with clock.attempt(min(_PATIENCE, timeout / 4, clock.remaining() / 3)):
        return next(filter(None, rules.search()), rules.least)
    return rules.least


def _by_existence(
    claim: Impossibility, blank: Result, rules: KnownRules, timeout: float
) -> Result | None:
    """With `nonempty` as its only axiom, the claim says that some instance has no such outcome."""
    answer = rules.ask(Existence(rules.greatest), timeout * _MOST)
    if answer.witness:
        family = without_outcome(claim, blank.scope, answer.witness.instances[0].instance)
        return _shown(claim, blank, family, sure=True) if family else None
    is_met = answer.verdict is Verdict.PROVED and rules.meets_all(rules.greatest, timeout)
    return _refuted(blank, rules, rules.greatest) if is_met else None


def _refuted(blank: Result, rules: KnownRules, rule: s.Formula) -> Result:
    notes = (f"The rule {rules.name(rule)} meets every item in this scope.",)
    return replace(blank, verdict=Verdict.REFUTED, supports=rules.answers(rule), notes=notes)


def _shown(claim: Impossibility, blank: Result, witness: Witness, sure: bool) -> Result | None:
    """The result that a family or a table gives, if the verifier accepts it.

    One that is `sure` has been accepted. The solver sees only the linear part of an item, so its
    table may well be rejected.
    """
    if not sure:
        if not (check := check_evidence(claim, witness, blank.scope)).accepted:
            return None
        witness = replace(witness, explanation=check.lines)
    witness = replace(witness, minimal=False)
    if witness.is_table:
        return replace(blank, verdict=Verdict.REFUTED, witness=witness)
    n, m = witness.size
    columns = f"{m} {blank.domain.column_word}{'s' * (m > 1)}"
    return replace(
        blank,
        verdict=Verdict.PROVED,
        witness=witness,
        scopes=(ScopeResult(n, m, Verdict.PROVED, Evidence.CERTIFICATE),),
        notes=(f"The argument needs {n} agents and {columns}.",),
    )
