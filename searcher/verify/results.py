"""Re-checks a whole result: that its evidence shows its verdict, in exactly its scope."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Literal, TypeAlias

from searcher.catalog import Catalog, load_catalog, parse_claim, parse_statement
from searcher.kernel.rules.lemmas import why_empty
from searcher.kernel.statements import Goal, Returns, SolverWord, Statement, vacuous_if
from searcher.kernel.theorem import Theorem
from searcher.language.claims import (
    BestConstant,
    Characterisation,
    Claim,
    Implication,
    Impossibility,
    Universal,
    requirements,
    spell,
    spell_claim,
)
from searcher.language.syntax import Formula
from searcher.model.domains import Domain
from searcher.model.results import Evidence, Result, ScopeResult, Verdict
from searcher.model.scope import BEYOND, AtLeast, Scope, Size, is_settled, sizes_before, spell_size
from searcher.runtime import clock
from searcher.runtime.errors import InputError
from searcher.verify.checks import Rejected, Undecided, require
from searcher.verify.constants import check_constant
from searcher.verify.impossibility.results import check_evidence
from searcher.verify.proofs import check_theorem, evidence, is_vacuous, note
from searcher.verify.witness import check_witness

MAX_SECONDS = 300.0

# Returns the name of a solver that answers unsat, or raises `Rejected` or `Undecided`.
AskSolver: TypeAlias = Callable[[SolverWord], str]


@dataclass(frozen=True)
class Verification:
    """`lines` say what was re-checked, or else why the result is not verified.

    A verified `result` has the verifier's own labels, notes on sizes and explanation.
    """

    status: Literal["verified", "rejected", "undecided"]
    lines: tuple[str, ...]
    result: Result | None = None

    @property
    def ok(self) -> bool:
        """Whether it was verified."""
        return self.status == "verified"


def verify_result(result: Result, ask: AskSolver | None = None) -> Verification:
    """Check a result that may come from anywhere. Without `ask`, a solver's word is undecided."""
    report = _Report([], [])
    try:
        with clock.attempt(MAX_SECONDS if clock.remaining() == math.inf else math.inf):
            checked = _check(result, report)
            return _ask_solvers(checked, report, ask)
    except (Rejected, InputError) as rejection:
        return Verification("rejected", tuple(str(rejection).splitlines()))
    return Verification("undecided", (f"The check did not end within {MAX_SECONDS:.0f} seconds.",))


@dataclass(frozen=True)
class _Report:
    """What has been checked, and the solvers' words that have not, each with its place."""

    lines: list[str]
    words: list[tuple[str, list[SolverWord]]]
    lead: str = ""

    def say(self, line: str) -> None:
        self.lines.append(self.lead + line)


def _ask_solvers(result: Result, report: _Report, ask: AskSolver | None) -> Verification:
    doubts = []
    for place, words in report.words:
        try:
            if ask is None:
                raise Undecided("it rests on a solver, and none was asked")
            solvers = " and ".join(sorted(set(map(ask, words))))
            report.say(f"{place} rests on a solver, and {solvers} said unsat again.")
        except Rejected as rejection:
            raise Rejected(f"{place} is rejected: {rejection}.") from None
        except Undecided as doubt:
            doubts.append(f"{place} is NOT re-checked: {doubt}.")
    if doubts:
        return Verification("undecided", (*doubts, *report.lines))
    return Verification("verified", tuple(report.lines), result)


def statement_in(scope: Scope, claim: Universal, domain: Domain, size: Size) -> Statement:
    """What a proof at one size must show, if it is to count toward the scope."""
    return Statement(claim, domain, *size, (scope.alternatives or [domain.fewest_columns])[0])


def statement_of(entry: ScopeResult, scope: Scope, claim: Universal, domain: Domain) -> Statement:
    """What the proof in one entry of a result must show."""
    goal = statement_in(scope, claim, domain, (entry.agents, entry.alternatives))
    return replace(goal, agents=AtLeast(entry.agents)) if entry.unbounded else goal


def theorem_at(result: Result, size: ScopeResult) -> Theorem[Statement]:
    """The theorem that one entry of a result proves, or else `Rejected`."""
    claim, catalog = read_claim(result)
    if isinstance(claim, Impossibility):
        raise Rejected("an impossibility is shown by its witness")
    if isinstance(claim, Characterisation):
        agents = AtLeast(size.agents) if size.unbounded else size.agents
        about: Any = Returns(
            claim, catalog.domain, agents, size.alternatives, result.scope.alternatives
        )
        return check_theorem(about, catalog, size.proof)
    goal = statement_of(size, result.scope, claim, catalog.domain)
    return check_theorem(goal, catalog, _whole_proof(result, goal, size.proof))


def _whole_proof(result: Result, goal: Statement, proof: Any) -> Any:
    """A vacuous proof may leave the other sizes that its axiom touches to their own entries."""
    match proof:
        case {"kind": "vacuous", "parts": [_]} if (needed := vacuous_if(goal)) and needed[1:]:
            entries = {(size.agents, size.alternatives): size.proof for size in result.scopes}
            others = (entries.get((each.least_agents, each.alternatives)) for each in needed)
            return {"kind": "vacuous", "parts": list(map(_emptiness, others))}
    return proof


def _emptiness(proof: Any) -> Any:
    match proof:
        case {"kind": "vacuous", "parts": [*_, part]}:
            return part
    return proof


def labelled(size: ScopeResult, theorem: Theorem[Goal]) -> ScopeResult:
    """The entry with what its theorem says of evidence and vacuity."""
    goal = theorem.goal
    if not isinstance(goal, Statement):
        return replace(size, evidence=evidence(theorem), vacuous=False, note=note(theorem))
    empty = why_empty(goal.claim, goal.domain, goal.agents, goal.alternatives)
    vacuous = bool(empty) or is_vacuous(theorem)
    return replace(size, evidence=evidence(theorem), vacuous=vacuous, note=empty or note(theorem))


def read_claim(result: Result) -> tuple[Claim, Catalog]:
    """The result's claim, with the definitions that the result carries."""
    catalog = load_catalog(result.domain, result.definitions, result.copies)
    return parse_claim(result.claim, catalog), catalog


def _check(result: Result, report: _Report) -> Result:
    catalog = load_catalog(result.domain, result.definitions, result.copies)
    if isinstance(claim := parse_statement(result.claim, catalog), BestConstant):
        result, lines = check_constant(claim, catalog, result, partial(_check_part, report))
        report.lines.extend(lines)
        return result
    stated = result.bounds or result.formula is not None or result.tolerance is not None
    require(not stated, "It has bounds, but its claim asks for no best constant.")
    proving = isinstance(claim, Impossibility) and not (result.witness and result.witness.is_table)
    backed = Verdict.PROVED if proving else Verdict.REFUTED
    if isinstance(claim, Characterisation) and result.verdict is backed:
        result, rule = _check_rule(claim.items, result, report)
        require(not result.scopes, "A known rule refutes the claim as a whole, not size by size.")
        require(not (result.witness and result.witness.minimal), "No smaller size was ruled out.")
        require(not result.vacuous, "It is marked wrongly as to vacuity.")
        result = _check_witness(Implication(claim.returned, rule), result)
        report.say("The witness, an outcome that this rule misses, was re-checked exactly.")
        return result
    if result.verdict is backed and not isinstance(claim, Characterisation):
        result = _check_witness(claim, result)
        report.say("The witness was re-checked exactly.")
    else:
        require(not result.witness, f"It has a witness, but its verdict is {result.verdict}.")
    for size in result.scopes:
        inside = size.agents in result.scope.agents and (
            size.alternatives is None or result.scope.contains(size.agents, size.alternatives)
        )
        inside = inside and (result.scope.unbounded if size.unbounded else size.agents < BEYOND)
        require(inside, f"{_spell_size(size)} is outside the scope of the claim.")
        if size.verdict is backed:
            shown = result.witness and [result.witness.size] == size.sizes
            require(shown, f"No witness shows that {_spell_size(size)} is {backed}.")
    if isinstance(claim, Impossibility):
        return _check_impossibility(claim, result, report)
    require(not result.supports, "It has supporting results that nothing rests on.")
    return _check_proofs(result, report)


def _check_part(report: _Report, support: Result) -> Result:
    """A result behind a bound. Only its faults and its solvers' words are reported."""
    lead = f"{' '.join(support.claim.split())}: "
    try:
        return _check(support, _Report([], report.words, lead))
    except Rejected as rejection:
        raise Rejected(lead + str(rejection).removeprefix(lead)) from None


def _check_witness(claim: Universal | Impossibility, result: Result) -> Result:
    if result.witness is None:
        raise Rejected(f"Its verdict is {result.verdict}, but it has no witness.")
    domains = {exhibit.instance.domain for exhibit in result.witness.instances}
    require(domains == {result.domain}, "The witness is from another domain.")
    if isinstance(claim, Impossibility):
        check = check_evidence(claim, result.witness, result.scope)
    else:
        check = check_witness(claim, result.witness, result.scope)
    require(check.accepted, "\n".join(("The witness is rejected.", *check.lines)))
    return replace(result, witness=replace(result.witness, explanation=check.lines))


def _check_size(result: Result, size: ScopeResult, report: _Report) -> ScopeResult:
    if size.verdict is not Verdict.PROVED:
        return replace(size, evidence=None, vacuous=False, proof=None)
    place = f"{report.lead}The proof for {_spell_size(size)}"
    try:
        theorem = theorem_at(result, size)
        # The first release had no label `lemma`.
        older = (size.evidence, evidence(theorem)) == (Evidence.CERTIFICATE, Evidence.LEMMA)
        require(size.evidence is evidence(theorem) or older, f"its evidence is {evidence(theorem)}")
        found = labelled(size, theorem)
        marked = size.vacuous in (found.vacuous, is_vacuous(theorem))
        require(marked, "it is marked wrongly as to vacuity")
    except Rejected as rejection:
        raise Rejected(f"{place} is rejected: {rejection}.") from None
    if words := [hole for hole in theorem.holes if isinstance(hole, SolverWord)]:
        report.words.append((place, words))
    return found


def _check_proofs(result: Result, report: _Report) -> Result:
    sizes = tuple(_check_size(result, size, report) for size in result.scopes)
    proved = [size for size in sizes if size.verdict is Verdict.PROVED]
    if exact := [size.evidence for size in proved if size.evidence is not Evidence.SOLVER]:
        kinds = ", ".join(map(str, dict.fromkeys(exact)))
        report.say(f"The proofs of {len(exact)} size(s) were re-checked exactly ({kinds}).")
    settled = {each for size in proved for each in size.sizes}
    gaps = [
        size for size in sizes_before(result.scope, result.domain) if not is_settled(size, settled)
    ]
    if result.verdict is Verdict.PROVED and gaps:
        raise Rejected(f"Its verdict is proved, but it has no proof for {spell_size(gaps[0])}.")
    require(
        gaps or result.verdict is Verdict.PROVED, "Its whole scope is proved, yet not its claim."
    )
    vacuous = not gaps and all(size.vacuous for size in proved)
    stated = not gaps and all(x.vacuous for x in result.scopes if x.verdict is Verdict.PROVED)
    require(result.vacuous == stated, "It is marked wrongly as to vacuity.")
    if vacuous:
        report.say("It is vacuous. " + " ".join(dict.fromkeys(size.note for size in proved)))
    if result.witness and result.witness.minimal:
        earlier = sizes_before(result.scope, result.domain, result.witness.size)
        minimal = all(is_settled(size, settled) for size in earlier)
        require(minimal, "The witness is marked minimal, but a smaller size has no proof.")
    if result.verdict is Verdict.UNKNOWN:
        report.say("The verdict is unknown, so nothing else is claimed.")
    return replace(result, scopes=sizes, vacuous=vacuous)


def _check_impossibility(claim: Impossibility, result: Result, report: _Report) -> Result:
    require(not result.vacuous, "It is marked wrongly as to vacuity.")
    unshown = any(size.verdict is Verdict.REFUTED for size in result.scopes)
    require(not unshown, "An impossibility is refuted as a whole, not size by size.")
    require(not (result.witness and result.witness.minimal), "No smaller size was ruled out.")
    if result.verdict is Verdict.UNKNOWN:
        require(not result.supports, "It has a rule that meets every item, yet is not refuted.")
        report.say("The verdict is unknown, so nothing is claimed.")
    if result.witness and result.verdict is Verdict.REFUTED:
        require(not result.scopes, "A table refutes the claim as a whole, not size by size.")
    if result.verdict is not Verdict.REFUTED or result.witness:
        require(not result.supports, "It has supporting results that nothing rests on.")
        return result
    return _check_rule(claim, result, report)[0]


def _check_rule(claim: Impossibility, result: Result, report: _Report) -> tuple[Result, Formula]:
    """The supporting results must show that one rule meets every item. This is that rule."""
    require(result.supports, "Its verdict is refuted, but it names no rule that meets every item.")
    first = read_claim(result.supports[0])[0]
    if isinstance(first, Impossibility | Characterisation):
        raise Rejected("Its first supporting result names no rule.")
    rule = first.premise if isinstance(first, Implication) else first.rule
    shown, supports = set(), []
    for support in result.supports:
        setting = (support.domain, support.scope, support.definitions, support.verdict)
        fits = setting == (result.domain, result.scope, result.definitions, Verdict.PROVED)
        require(
            fits and support.copies == result.copies,
            f"{support.claim!r} is not proved in the same scope.",
        )
        part = read_claim(support)[0]
        if isinstance(part, Impossibility | Characterisation):
            raise Rejected("A supporting result names no rule.")
        supports.append(_check(support, replace(report, lead=f"{spell_claim(part)}: ")))
        shown.add(part)
    for needed in requirements(claim, rule):
        require(needed in shown, f"It lacks a proof of {spell_claim(needed)!r}.")
    report.say(f"The rule {spell(rule)} meets every item.")
    return replace(result, supports=tuple(supports)), rule


def _spell_size(size: ScopeResult) -> str:
    return "at least " * size.unbounded + spell_size((size.agents, size.alternatives))
