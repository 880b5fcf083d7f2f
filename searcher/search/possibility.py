"""Settling an impossibility: a contradictory family proves it, and a rule that fits refutes it."""

import time
from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from searcher.catalog import Catalog
from searcher.language import syntax as s
from searcher.language.claims import (
    Axiom,
    Impossibility,
    Universal,
    requirements,
    spell,
    spell_claim,
)
from searcher.model import clock
from searcher.model.errors import InternalError
from searcher.model.question import Question
from searcher.model.results import Evidence, Result, ScopeResult, Verdict, Witness
from searcher.search.impossibility import describe_search, find_family
from searcher.verify.witness import check_witness

_FIRST_SECONDS = 1.5
_NEED_AN_OUTCOME = {Axiom.NONEMPTY, Axiom.WEAK_SYMMETRY}


def settle_impossibility(
    claim: Impossibility,
    catalog: Catalog,
    question: Question,
    blank: Result,
    settle: Callable[[Question], Result],
    report: Callable[[str], None],
) -> Result:
    """The two searches take turns of growing length. `settle` answers the claims about one rule."""
    tally: Counter[str] = Counter()
    families = find_family(claim, question.domain, question.scope, question.seed, tally)
    notions = sorted(catalog.definitions(), key=lambda definition: definition.kind != "rule")
    rules: list[s.Formula] = [s.Notion(definition) for definition in notions]
    nothing = s.And((rules[0], s.Not(rules[0])))
    answers: dict[Universal, Result] = {}
    seconds = _FIRST_SECONDS

    def meets_all(rule: s.Formula, seconds: float) -> bool:
        parts = requirements(claim, rule)
        for part in parts:
            if part not in answers or answers[part].verdict is Verdict.UNKNOWN:
                clock.tick()
                timeout = min(seconds, clock.remaining())
                asked = Question(
                    spell_claim(part), question.domain, question.scope, question.definitions
                )
                answers[part] = settle(
                    replace(asked, timeout=timeout, solver=question.solver, seed=question.seed)
                )
            if answers[part].verdict is Verdict.REFUTED:
                rules.remove(rule)
                return False
        return all(answers[part].verdict is Verdict.PROVED for part in parts)

    def refuted_by(rule: s.Formula) -> Result:
        supports = tuple(answers[part] for part in requirements(claim, rule))
        name = "that returns nothing" if rule is nothing else spell(rule)
        notes = (f"The rule {name} meets every item in this scope.",)
        return replace(blank, verdict=Verdict.REFUTED, supports=supports, notes=notes)

    exhausted = False
    trivial = _NEED_AN_OUTCOME.isdisjoint(claim.axioms)
    with clock.attempt(question.timeout):
        while True:
            report("looking for a contradictory family")
            end = time.monotonic() + seconds
            for family in families:
                if family:
                    return _proved(claim, blank, family)
                if time.monotonic() > end:
                    break
            else:
                exhausted = True
            with clock.attempt(question.timeout / 4 if trivial else seconds):
                for rule in list(rules):
                    if meets_all(rule, seconds / 3):
                        return refuted_by(rule)
            if trivial and meets_all(nothing, clock.remaining()):
                return refuted_by(nothing)
            if exhausted and not rules:
                break
            seconds *= 3
    return replace(
        blank, notes=(describe_search(tally), "No known rule was proved to meet every item.")
    )


def _proved(claim: Impossibility, blank: Result, family: Witness) -> Result:
    check = check_witness(claim, family, blank.scope)
    if not check.accepted:
        raise InternalError(" ".join(("The verifier rejects the family.", *check.lines)))
    n, m = family.size
    note = f"The argument needs {n} agents and {m} {blank.domain.column_word}s."
    return replace(
        blank,
        verdict=Verdict.PROVED,
        witness=replace(family, minimal=False, explanation=check.lines),
        scopes=(ScopeResult(n, m, Verdict.PROVED, Evidence.CERTIFICATE),),
        notes=(note,),
    )
