"""Proofs that follow the solver's solutions, and false claims of the same shapes."""

from itertools import islice

import pytest

from searcher.catalog import load_catalog, parse_claim
from searcher.export.explain import explain_proof
from searcher.kernel.statements import Statement
from searcher.model.domains import Domain
from searcher.model.question import Question
from searcher.model.results import Source, Verdict
from searcher.model.scope import Scope
from searcher.recheck import recheck
from searcher.search.proofs_only import prove_in_turn
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle
from searcher.search.refute.sample import hunt
from searcher.verify.checks import Rejected
from searcher.verify.proofs import check_theorem

OWN = """
axiom independence = after adding alternative b:
    forall returned' y: prob(b, y) == 0 => exists returned x: forall i: cost(i, x) == cost'(i, y)
rule pf_or_fair = pf or ifs
"""


def claim_on(text, on):
    catalog = load_catalog(Domain(on), (Source("own", OWN),) if on != "private" else ())
    return parse_claim(text, catalog), catalog


def attempt(method, text, on, n):
    claim, catalog = claim_on(text, on)
    return getattr(Prover(catalog, Oracle(), lambda _: None), method)(claim, (n, None))


def check(proof, text, on, n):
    claim, catalog = claim_on(text, on)
    check_theorem(Statement(claim, catalog.domain, n, None), catalog, proof)


@pytest.mark.parametrize(
    ("method", "on", "n", "claim", "true", "false"),
    [
        ("guided", "binary", 3, "{} satisfies strategyproofness", "pf", "leximin"),
        ("guided", "private", 2, "{} satisfies strategyproofness", "pf", "utilitarian"),
        ("guided", "general", 2, "{} satisfies strategyproofness", "random_dictatorship", "pf"),
        ("guided", "general", 2, "{} satisfies strategyproofness", "random_martyr", "leximin"),
        ("guided", "general", 3, "{} satisfies participation", "deterministic_pf", "pf"),
        ("guided", "general", 2, "{} satisfies independence", "deterministic_pf", "flipped_mnw"),
        (
            "guided",
            "private",
            2,
            "{} satisfies cost_consistency",
            "deterministic_pf",
            "random_martyr",
        ),
        ("guided", "binary", 3, "{} => utilitarian", "deterministic_pf", "leximin"),
        ("construct", "binary", 3, "{} satisfies participation", "pf", "positive_pf"),
        ("construct", "binary", 3, "{} => max_nash_frontier", "random_martyr", "leximin"),
        ("construct", "general", 2, "{} => random_dictatorship", "random_martyr", "flipped_mnw"),
    ],
)
def test_a_claim_is_proved_and_a_false_neighbour_is_not(method, on, n, claim, true, false):
    proof = attempt(method, claim.format(true), on, n)
    check(proof, claim.format(true), on, n)
    assert attempt(method, claim.format(false), on, n) is None
    with pytest.raises(Rejected):
        check(proof, claim.format(false), on, n)


def test_strategyproofness_passes_to_a_wider_rule_and_not_to_a_narrower():
    text = "{} satisfies strategyproofness"
    claim, catalog = claim_on(text.format("pf_or_fair"), "axes_cutting")
    prover = Prover(catalog, Oracle(), lambda _: None)
    proof = prover._chains.infer(prover._build, "subrule", claim, (2, None), catalog.notion("pf"))
    check(proof, text.format("pf_or_fair"), "axes_cutting", 2)
    with pytest.raises(Rejected):
        check(proof, text.format("positive_pf"), "axes_cutting", 2)


@pytest.mark.parametrize(
    ("axiom", "on", "size"),
    [
        ("cost_consistency", "axes_cutting", (3, 4)),
        ("cost_consistency", "binary", (4, 5)),
        ("lower_contraction", "binary", (4, 5)),
        ("lower_contraction", "private", (3, 2)),
    ],
)
def test_a_hunt_builds_outcomes_with_equal_costs(axiom, on, size):
    claim, catalog = claim_on(f"weak_lindahl satisfies {axiom}", on)
    assert any(islice(hunt(claim, catalog.domain, *size, Scope(range(2, 5), None), 0), 60))


def test_proofs_in_turn_stop_at_the_first_number_without_one():
    question = Question("ifs => sifs", Domain.GENERAL, Scope(range(2, 5), None), (), 60)
    result = recheck(prove_in_turn(question, 10)).result
    assert (result.verdict, result.scope.agents) == (Verdict.PROVED, range(2, 3))


def test_a_proof_about_coalitions_and_a_misreport_can_be_explained():
    text = "deterministic_pf satisfies strategyproofness"
    result = prove_in_turn(Question(text, Domain.BINARY, Scope(range(2, 3), None), (), 60), 10)
    assert any("a contradiction" in line for line in explain_proof(result, result.scopes[0]))
