"""Settling a claim with the help of other domains: an empty one, the root, or a narrower one."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from searcher.catalog import Catalog, load_catalog, parse_claim
from searcher.catalog.restrictions import all_domains
from searcher.kernel.rules.inference import NO_INSTANCE, Uninhabited, Within
from searcher.kernel.statements import Statement
from searcher.language import syntax as s
from searcher.language.claims import Existence, Implication, Satisfies
from searcher.language.sugar import of_instance
from searcher.language.walk import descendants
from searcher.model.question import Question
from searcher.model.results import ScopeResult
from searcher.model.scope import is_settled
from searcher.runtime import clock
from searcher.search.prove.oracle import Proof
from searcher.search.schedule import Sweep, checked
from searcher.verify.prooftree import within_rule
from searcher.verify.results import statement_of

EMPTINESS_SECONDS = 4.0
HEAD_START_SECONDS = 5.0
# Of the timeout, the most that each of the two side searches gets, and the head start.
SHARE = 1 / 4
DOUBT = "No instance of the domain was found in this scope, so the proof may be vacuous."

_Report = Callable[[str], None]


def close_empty_sizes(sweep: Sweep, question: Question, report: _Report) -> bool:
    """Prove the claim at the sizes that have no instance. True if an instance was found.

    The search ends at the first instance, which most domains show at once.
    """
    domain = sweep.catalog.domain
    if not domain.conditions:
        return True
    side = Sweep(NO_INSTANCE, sweep.catalog, replace(question, encoding="auto"), report, polish=0)
    with clock.attempt(min(EMPTINESS_SECONDS, question.timeout * SHARE)):
        side.run()

    def proof(entry: ScopeResult) -> Proof | None:
        needed = Uninhabited().subgoals(statement_of(entry, sweep.scope, sweep.claim, domain))
        sizes = ((x.least_agents, x.alternatives) for x in needed if isinstance(x, Statement))
        found = (side.proved.get(size) for size in sizes)
        parts = [x.proof if x and x.unbounded == entry.unbounded else None for x in found]
        return {"kind": "uninhabited", "parts": parts} if all(parts) else None

    _adopt(sweep, side, proof)
    return side.witness is not None


def try_root(sweep: Sweep, question: Question, report: _Report) -> None:
    """After a head start, look for a proof without the restriction, whose facts can distract."""
    domain = sweep.catalog.domain
    if not (domain.conditions or domain.levels) or question.encoding != "auto":
        return
    sweep.run(min(HEAD_START_SECONDS, question.timeout * SHARE))
    if sweep.witness or not sweep.gaps:
        return
    catalog = load_catalog(domain.root, question.definitions)
    claim = parse_claim(question.claim, catalog)
    assert isinstance(claim, Implication | Existence | Satisfies)
    side = Sweep(claim, catalog, question, report, polish=0)
    with clock.attempt(question.timeout * SHARE):
        side.run()
    _adopt(sweep, side, lambda entry: {"kind": "root", "parts": [entry.proof]})


def try_within(sweep: Sweep, question: Question, report: _Report) -> None:
    """If a rule asks whether the instance is in a narrower domain, seek an outcome in each case."""
    claim, catalog = sweep.claim, sweep.catalog
    if not isinstance(claim, Existence) or question.encoding != "auto":
        return
    for rule in _splits(claim, catalog):
        sweep.run(min(HEAD_START_SECONDS, question.timeout * SHARE))
        if sweep.witness or not sweep.gaps:
            return
        _, rest = rule.subgoals(Statement(claim, catalog.domain, 2, None))
        assert isinstance(rest, Statement)
        inside = Sweep(claim, load_catalog(rule.narrower, catalog.sources), question, report, 0)
        outside = Sweep(rest.claim, catalog, question, report, polish=0)
        with clock.attempt(question.timeout * (1 - SHARE)):
            outside.run()
            if outside.proved:
                inside.run()
        for side in (inside, outside):
            _adopt(sweep, side, partial(_both_cases, inside, outside))


def _splits(claim: Existence, catalog: Catalog) -> Iterator[Within]:
    """A rule for each domain just below this one whose condition is a notion in the claim."""
    used = [x.definition for x in descendants(claim.rule) if isinstance(x, s.Notion)]
    for domain in all_domains(catalog.sources):
        if domain.parent == catalog.domain and any(
            of_instance(s.Notion(x)) == domain.conditions[-1].body
            if domain.conditions
            else x.builtin and x.name == domain
            for x in used
        ):
            yield within_rule(catalog, domain)


def _both_cases(inside: Sweep, outside: Sweep, entry: ScopeResult) -> Proof | None:
    parts = [_proof_for(entry, side) for side in (inside, outside)]
    return (
        {"kind": "within", "domain": inside.catalog.domain.value, "parts": parts}
        if all(parts)
        else None
    )


def _proof_for(entry: ScopeResult, side: Sweep) -> Proof | None:
    """The side's proof of the entry's sizes. One for more numbers of agents serves too."""
    found = side.proved.get(entry.sizes[0])
    if found is None or found.proof is None or entry.unbounded > found.unbounded:
        return None
    if found.unbounded and (found.agents, True) != (entry.agents, entry.unbounded):
        return {"kind": "widen", "from": found.agents, "parts": [found.proof]}
    return dict(found.proof)


def _adopt(sweep: Sweep, side: Sweep, proof: Callable[[ScopeResult], Proof | None]) -> None:
    """Turn what another search has proved into proofs of the sizes that are still open."""
    for size, entry in side.proved.items():
        is_open = not all(is_settled(each, sweep.proved) for each in entry.sizes)
        if size == entry.sizes[0] and is_open and (found := proof(entry)):
            own = checked(sweep.claim, sweep.catalog, sweep.scope, size, found, entry.unbounded)
            sweep.proved.update(dict.fromkeys(own.sizes, own))
