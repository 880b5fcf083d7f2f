"""From a question to its result."""

import time
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from typing import Any

from searcher._version import VERSION
from searcher.backends import check_solver_name, solver_versions, warm_up
from searcher.catalog import Catalog, load_catalog, parse_statement
from searcher.kernel.rules.lemmas import why_empty
from searcher.kernel.statements import Statement, vacuous_if
from searcher.language.claims import BestConstant, Characterisation, Impossibility, Universal
from searcher.language.syntax import Formula
from searcher.model.domains import Domain
from searcher.model.question import Question
from searcher.model.results import Result, ScopeResult, Verdict
from searcher.model.scope import BEYOND, Scope, Size
from searcher.runtime import clock
from searcher.runtime.errors import InternalError
from searcher.runtime.system import rare_collections
from searcher.search.certifying import Certifier
from searcher.search.refute.candidates import profile
from searcher.search.refute.draws import instance_stream
from searcher.search.refute.instances import make_instance
from searcher.search.restricted import DOUBT, close_empty_sizes, try_root, try_within
from searcher.search.schedule import Sweep, checked
from searcher.verify.proofs import emptiness
from searcher.verify.results import statement_of
from searcher.verify.witness import check_witness

Progress = Callable[[str], None]

POLISH_SHARE = 1 / 12
VACUITY_SECONDS = 3.0
_WRAP_UP_SECONDS = 10.0
_NO_TIME = "The time ran out. A longer timeout or a smaller scope may settle it."
_NO_METHOD = "No method is left to try in this scope, so more time would not help."


@rare_collections()
def settle(
    question: Question,
    progress: Progress | None = None,
    *,
    polish: bool = True,
    certify: bool = False,
    jobs: int = 1,
) -> Result:
    """Prove or refute the claim within the question's time, or say how much of it is settled.

    Without `polish` the first witness is returned as found, and vacuity is not looked into. A
    solver's word then stands too, unless `certify` asks to try for a certificate in its place.
    Up to `jobs` processes work on the claim at once.
    """
    started = time.monotonic()
    check_solver_name(question.solver)
    warm_up()
    catalog = load_catalog(question.domain, question.definitions)
    claim = parse_statement(question.claim, catalog)
    report = progress or (lambda _: None)
    blank = blank_result(question)
    quick = lambda part: settle(part, report, polish=False)  # noqa: E731
    if isinstance(claim, BestConstant):
        from searcher.search.constants.settling import settle_constant

        certified = partial(settle, progress=report, polish=False, certify=True)
        result = settle_constant(claim, catalog, question, blank, quick, certified)
    elif isinstance(claim, Impossibility):
        from searcher.search.impossibility.settling import settle_impossibility

        result = settle_impossibility(claim, catalog, question, blank, quick, report)
    elif isinstance(claim, Characterisation):
        from searcher.search.impossibility.returning import settle_characterisation

        conclude = lambda sweep: _conclude(sweep, blank)  # noqa: E731
        result = settle_characterisation(claim, catalog, question, blank, quick, conclude, report)
    else:
        sweep = Sweep(claim, catalog, question, report, polish * question.timeout * POLISH_SHARE)
        sweep.jobs, inhabited, certifier = jobs, False, Certifier(sweep, question)
        with clock.attempt(question.timeout):
            inhabited = close_empty_sizes(sweep, question, report)
            if polish:
                sweep.between_turns = certifier.if_late
                try_root(sweep, question, report)
            try_within(sweep, question, report)
            sweep.run()
            if polish or certify:
                certifier.run()
        result = _conclude(sweep, blank)
        substantial = result.verdict is Verdict.PROVED and not result.vacuous
        if substantial and not inhabited:
            result = replace(result, notes=(DOUBT,))
        elif substantial and polish:
            left = question.timeout - (time.monotonic() - started)
            result = _mark_vacuity(claim, catalog, replace(question, timeout=left), result, report)
    return replace(result, seconds=time.monotonic() - started)


def blank_result(question: Question) -> Result:
    """The question's result before anything is known."""
    return Result(
        question.claim,
        question.domain,
        Verdict.UNKNOWN,
        question.scope,
        definitions=question.definitions,
        versions={"searcher": VERSION, **solver_versions()},
        seed=question.seed,
        title=question.title,
        source=question.source,
        expect=question.expect,
    )


def _conclude(sweep: Sweep, blank: Result) -> Result:
    entries = (entry for entry in sweep.proved.values() if _is_needed(sweep, entry))
    sizes = {(entry.agents, entry.alternatives): entry for entry in entries}
    sizes.update(((entry.agents, entry.alternatives), entry) for entry in _unknown(sweep))
    result = blank
    if sweep.witness:
        with clock.limit(_WRAP_UP_SECONDS):
            check = check_witness(sweep.claim, sweep.witness, sweep.scope)
        if not check.accepted:
            raise InternalError(" ".join(("The verifier rejects the witness.", *check.lines)))
        witness = replace(sweep.witness, minimal=not sweep.gaps, explanation=check.lines)
        sizes[witness.size] = ScopeResult(*witness.size, Verdict.REFUTED)
        result = replace(blank, verdict=Verdict.REFUTED, witness=witness)
    elif not sweep.gaps:
        vacuous = all(entry.vacuous for entry in sizes.values())
        result = replace(blank, verdict=Verdict.PROVED, vacuous=vacuous)
    else:
        advice = _NO_METHOD if sweep.exhausted else _NO_TIME
        trouble = sweep.oracle.trouble and f"A solver gave no answer ({sweep.oracle.trouble})."
        result = replace(blank, notes=tuple(filter(None, (trouble, advice))))
    order = sorted(sizes, key=lambda size: (size[0], size[1] is None, size[1] or 0))
    return replace(result, scopes=tuple(sizes[size] for size in order))


def _unknown(sweep: Sweep) -> Iterator[ScopeResult]:
    """The open sizes. Without an upper limit, those after the last proof share one entry."""
    gaps = dict.fromkeys(sweep.gaps)
    covered: set[Size] = set()
    for n, m in (size for size in gaps if size not in covered):
        endless = all((k, m) in gaps for k in range(n, BEYOND + 1))
        entry = ScopeResult(n, m, Verdict.UNKNOWN, unbounded=endless)
        covered.update(entry.sizes)
        counts = sweep.tried.items()
        tried = (x for (k, j), x in counts if (k == n or (endless and k > n)) and m in (None, j))
        yield replace(entry, tried=sum(tried))


def _is_needed(sweep: Sweep, entry: ScopeResult) -> bool:
    """A proof is left out if a wider one covers it, if it is of no use, or after the witness."""
    if entry.alternatives is not None and all((n, None) in sweep.proved for n, _ in entry.sizes):
        return False
    if sweep.scope.alternatives is None and not sweep.witness:
        return not (entry.alternatives and entry.vacuous)
    return not sweep.witness or (entry.agents, entry.alternatives or 0) < sweep.witness.size


def _mark_vacuity(
    claim: Universal, catalog: Catalog, question: Question, result: Result, report: Progress
) -> Result:
    """Look for an outcome that meets the premise, or prove that there is none."""
    if (empty := emptiness(claim)) is None:
        return result
    # An outcome does not count at a number of agents where the claim speaks of nothing.
    scope, domain = question.scope, catalog.domain
    void = tuple(
        x for x in result.scopes if why_empty(claim, domain, x.agents, None) and not x.unbounded
    )
    least = min(x.agents for x in result.scopes if x not in void)
    rest = replace(scope, agents=range(least, scope.agents.stop))
    with clock.attempt(min(question.timeout, VACUITY_SECONDS) / 10):
        if _is_plainly_met(empty.premise, domain, rest):
            return result
    sweep = Sweep(empty, catalog, replace(question, scope=rest, encoding="auto"), report, polish=0)
    with clock.attempt(min(question.timeout, VACUITY_SECONDS)):
        sweep.run()
    if sweep.witness:
        return result
    if sweep.gaps:
        doubt = "No outcome that meets the premise was found, so the proof may be vacuous."
        return replace(result, notes=(doubt,))
    scopes = [entry for entry in void if entry.agents < least]
    for entry in _conclude(sweep, result).scopes:
        size = entry.agents, entry.alternatives
        needed = vacuous_if(statement_of(entry, scope, claim, domain)) or ()
        parts = [_proof_of(each, sweep) for each in needed]
        if not (parts and all(parts)):
            return result
        proof = {"kind": "vacuous", "parts": parts}
        scopes.append(checked(claim, catalog, scope, size, proof, entry.unbounded))
    return replace(result, vacuous=True, scopes=tuple(scopes))


def _is_plainly_met(premise: Formula, domain: Domain, scope: Scope) -> bool:
    """Whether an outcome meets it where all agents agree, or else on the simplest instance."""
    n = scope.agents[0]
    m = scope.alternatives[0] if scope.alternatives else domain.columns_for(n)
    alike = make_instance(domain, [[1] + [2] * (m - 1)] * n)
    for known in map(profile, [alike] if alike else islice(instance_stream(domain, n, m, 0), 1)):
        likely = () if alike else chain.from_iterable(known.landmarks())
        return any(known.holds(premise, x) for x in chain(likely, known.candidates(premise)))
    return False


def _proof_of(goal: Statement, sweep: Sweep) -> Mapping[str, Any] | None:
    entry = sweep.proved.get((goal.least_agents, goal.alternatives))
    if entry and entry.unbounded:
        return {"kind": "widen", "from": entry.agents, "parts": [entry.proof]}
    return entry.proof if entry and isinstance(goal.agents, int) else None
