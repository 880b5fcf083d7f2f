"""Proofs with no hunt beside them, for a caller who has already looked for a witness."""

from dataclasses import replace

from searcher.backends import warm_up
from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.statements import change_of
from searcher.language.claims import Existence, Implication, Satisfies
from searcher.model.question import Question
from searcher.model.results import Result, ScopeResult, Verdict
from searcher.model.scope import AtLeast
from searcher.runtime import clock
from searcher.runtime.system import rare_collections
from searcher.search.engine import blank_result
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.unlisted.methods import UnlistedProver
from searcher.search.schedule import checked

# The factor on a method's time if it has proved fewer agents, or is made for claims like this.
_TRUST = 5


@rare_collections()
def prove_in_turn(question: Question, seconds: float) -> Result | None:
    """The claim for its first numbers of agents and any number of alternatives, as far as it goes.

    With two agents a method gets `seconds`.
    """
    warm_up()
    catalog, scope = load_catalog(question.domain, question.definitions), question.scope
    claim = parse_claim(question.claim, catalog)
    assert isinstance(claim, Implication | Existence | Satisfies)
    prover = Prover(
        catalog, Oracle(seed=question.seed), lambda _: None, catalog.domain.fewest_columns
    )
    methods = [prover.narrow, prover.wide, prover.construct]
    methods.insert(1 if change_of(claim) else 3, prover.guided)
    trusted = {prover.guided, prover.construct} if change_of(claim) else set()
    entries: list[ScopeResult] = []

    def prove(n: int) -> Proof | None:
        allowance = seconds * (n / 2) ** 2
        for method in methods:
            closed = -1
            # The last to succeed goes on for as long as it closes more cases.
            while closed < 0 or (entries and method == methods[0] and closed < prover.cases_closed):
                closed = prover.cases_closed
                with clock.attempt(allowance * (_TRUST if method in trusted else 1)):
                    if proof := method(claim, (n, None)):
                        methods.sort(key=lambda other: other != method)
                        trusted.add(method)
                        return proof
        return None

    with clock.attempt(question.timeout):
        for n in scope.agents:
            if not (proof := prove(n)):
                break
            entries.append(checked(claim, catalog, scope, (n, None), proof))
    if not entries:
        return None
    scope = replace(scope, agents=scope.agents[: len(entries)])
    return _proved(replace(question, scope=scope), entries)


def prove_for_any_agents(question: Question, wide: bool) -> Result | None:
    """An implication for any number of agents, by sums alone."""
    warm_up()
    catalog, size = load_catalog(question.domain, question.definitions), (AtLeast(2), None)
    claim, prover = parse_claim(question.claim, catalog), UnlistedProver(catalog, Oracle())
    assert isinstance(claim, Implication)
    proof = None
    with clock.attempt(question.timeout):
        proof = (prover.wide if wide else prover.narrow)(claim, size)
    if proof is None:
        return None
    entry = checked(claim, catalog, question.scope, (2, None), proof, unbounded=True)
    return _proved(question, [entry])


def _proved(question: Question, entries: list[ScopeResult]) -> Result:
    blank, vacuous = blank_result(question), all(entry.vacuous for entry in entries)
    return replace(blank, verdict=Verdict.PROVED, scopes=tuple(entries), vacuous=vacuous)
