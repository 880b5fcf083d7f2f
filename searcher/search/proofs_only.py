"""Proofs with no hunt beside them, for a caller who has already looked for a witness."""

import time
from dataclasses import replace

from searcher.backends import warm_up
from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.statements import change_of
from searcher.language.claims import Universal
from searcher.model.question import Question
from searcher.model.results import Result, ScopeResult, Verdict
from searcher.runtime import clock
from searcher.runtime.system import rare_collections
from searcher.search.engine import _blank as blank_result
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.schedule import checked

# What a method gets beyond its allowance, once it has proved the number of agents before.
_TRUST = 5


@rare_collections()
def prove_in_turn(question: Question, seconds: float) -> Result | None:
    """The claim for its first numbers of agents and any number of alternatives, as far as it goes.

    With two agents a method gets `seconds`, and all of them together twice that.
    """
    warm_up()
    catalog, scope = load_catalog(question.domain, question.definitions), question.scope
    claim: Universal = parse_claim(question.claim, catalog)  # type: ignore[assignment]
    prover = Prover(
        catalog, Oracle(seed=question.seed), lambda _: None, catalog.domain.fewest_columns
    )
    methods = [prover.narrow, prover.wide, prover.construct]
    methods.insert(0 if change_of(claim) else 3, prover.guided)
    entries: list[ScopeResult] = []

    def prove(n: int) -> Proof | None:
        allowance = seconds * (n / 2) ** 2
        end = time.monotonic() + 2 * allowance
        for k, method in enumerate(methods):
            trusted = entries and not k
            with clock.attempt(
                _TRUST * allowance if trusted else min(allowance, end - time.monotonic())
            ):
                if proof := method(claim, (n, None)):
                    methods.insert(0, methods.pop(k))
                    return proof
        return None

    with clock.attempt(question.timeout):
        for n in scope.agents:
            if not (proof := prover.evident(claim, (n, None)) or prove(n)):
                break
            entries.append(checked(claim, catalog, scope, (n, None), proof))
    if not entries:
        return None
    scope = replace(scope, agents=scope.agents[: len(entries)])
    blank = blank_result(replace(question, scope=scope))
    vacuous = all(entry.vacuous for entry in entries)
    return replace(blank, verdict=Verdict.PROVED, scopes=tuple(entries), vacuous=vacuous)
