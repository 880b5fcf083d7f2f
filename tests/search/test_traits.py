"""An axiom follows from what its rule does on single instances, and only where it really does."""

from random import Random

import pytest

import searcher
from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.statements import Statement
from searcher.model.domains import Domain
from searcher.model.results import Source
from searcher.model.scope import parse_scope
from searcher.numbers.poly import Unsupported
from searcher.runtime.errors import InputError
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle
from searcher.search.prove.traits.reducer import TRAITS, Reducer
from searcher.search.prove.traits.violations import refute
from searcher.verify.checks import Rejected
from searcher.verify.proofs import check_theorem, is_vacuous
from searcher.verify.prooftree import traits_rule
from tests.soundness.campaign.axioms import draw_axiom
from tests.soundness.campaign.grids import grid_attack

OWN = """
rule crowded = exists alternative a, alternative b: a != b and forall i: cost(i, a) <= cost(i, b)
rule lucky = exists i: 3 * cost(i) <= 2 * cmin(i) + cmax(i)
rule fair = forall i: 3 * cost(i) <= 2 * cmin(i) + cmax(i)
rule cheap = sum(i: cost(i)) <= 2
rule ideal = forall i: cost(i) < cmin(i)
rule bounded = exists i: cost(i) <= cmax(i)
rule unbeaten = forall lottery y: pareto(y) => exists i: cost(i, y) >= cost(i)
axiom mirrored = after swapping agents j, k:
    forall returned x: exists returned' y: cost'(k, y) == cost(j, x)
axiom relabelled = after swapping alternatives a, b:
    forall returned x: exists returned' y: prob(a, y) == prob(b, x)
axiom in_range = after changing everything:
    forall returned x: exists returned' y: forall i: cost'(i, y) <= cmax'(i)
axiom robust = after scaling agent j: forall returned x: weak_pareto'(x)
axiom lasting = after changing everything: forall returned x: pareto'(x)
axiom spanned = after changing alternatives: forall returned x, returned' y:
    forall i: cmin(i) * cost'(i, y) <= cost(i, x) * cmax'(i)
axiom overspanned = after changing alternatives: forall returned x, returned' y:
    forall i: cmax(i) * cost'(i, y) <= cost(i, x) * cmax'(i)
"""


def attempt(text, domain="general", n=2, method=TRAITS, m=None):
    catalog = load_catalog(Domain(domain), (Source("own.fair", OWN),))
    claim = parse_claim(text, catalog)
    proof = Reducer(Prover(catalog, Oracle(), lambda _: None)).attempt(method, claim, (n, m))
    goal = Statement(claim, catalog.domain, n, m)
    return proof, lambda proof: check_theorem(goal, catalog, proof)


@pytest.mark.parametrize(
    ("text", "domain", "traits"),
    [
        ("lucky or not fair satisfies lower_contraction", "general", [[1, "everything"]]),
        # A lone agent is lucky just where the outcome is fair.
        ("fair or not lucky satisfies participation", "general", [[0, "everything"]]),
        ("crowded satisfies strategyproofness", "general", [[0, "all or nothing"]]),
        ("lucky satisfies strategyproofness", "general", [[0, "favourites"]]),
        ("pareto satisfies strategyproofness", "general", [[0, "a favourite each"]]),
        ("ceei satisfies mirrored", "private", []),
        ("lindahl satisfies mirrored", "general", []),
        ("leximin satisfies relabelled", "general", []),
        ("leximin satisfies in_range", "general", []),
        ("lindahl satisfies spanned", "general", []),
    ],
)
def test_an_axiom_follows_from_traits(text, domain, traits):
    proof, check = attempt(text, domain)
    assert (proof["kind"], proof["traits"]) == ("traits", traits)
    check(proof)


def test_an_axiom_passes_from_the_part_that_says_all():
    proof, check = attempt("be_core and bounded satisfies lower_contraction")
    assert (proof["kind"], proof["position"]) == ("option", 0)
    check(proof)
    with pytest.raises(Rejected):
        check(proof | {"position": 1})


def test_a_part_with_a_table_gives_way_to_a_plain_rule_that_equals_it():
    proof, check = attempt("zero_respecting_lindahl and cheap satisfies cost_consistency")
    assert (proof["kind"], proof["via"]) == ("exchange", "positive_pf")
    check(proof)
    for change in ({"via": "pf"}, {"position": 1}, {"position": 2}):
        with pytest.raises(Rejected):
            check(proof | change)
    assert not attempt("random_dictatorship and cheap satisfies cost_consistency")[0]


def test_a_notion_that_all_outcomes_have_is_a_trait_at_that_size_alone():
    proof, check = attempt("be_core satisfies lasting", "axes_cutting", n=3, m=3)
    assert proof["traits"] == [[1, "throughout pareto"]]
    check(proof)
    _, larger = attempt("be_core satisfies lasting", "axes_cutting", n=3, m=4, method="enumerate")
    with pytest.raises(Rejected):
        larger(proof)


def test_a_rule_with_a_table_is_efficient_through_one_without():
    proof, check = attempt("lindahl => pareto", n=3, method="tailored")
    assert (proof["kind"], proof["via"]) == ("chain", "pf")
    check(proof)


def test_an_empty_rule_meets_an_axiom_vacuously():
    proof, check = attempt("lindahl and ideal satisfies participation")
    assert is_vacuous(check(proof))


@pytest.mark.parametrize(
    "text",
    [
        "fair satisfies participation",  # It may be empty without the new agent.
        "fair satisfies in_range",
        "leximin satisfies overspanned",
        "crowded satisfies lower_contraction",
        "pareto and fair satisfies strategyproofness",
    ],
)
def test_a_false_claim_has_no_plan_that_works(text):
    assert not attempt(text, n=3)[0]


def test_each_trait_needs_its_proof():
    proof, check = attempt("lucky satisfies strategyproofness")
    _, other = attempt("utilitarian satisfies strategyproofness")
    changes = [{"parts": []}, {"traits": [], "parts": []}, {"traits": [[1, "favourites"]]}]
    for change in (*changes, {"traits": [[0, "no such trait"]]}):
        with pytest.raises(Rejected):
            check(proof | change)
    with pytest.raises(Rejected):
        other(proof)


@pytest.mark.parametrize(
    ("text", "n"),
    [
        ("pareto satisfies participation", 3),
        ("weak_pareto satisfies participation", 3),
        ("unbeaten satisfies lower_contraction", 2),
    ],
)
def test_an_outcome_is_improved_to_an_efficient_one(text, n):
    proof, check = attempt(text, n=n, method="guided")
    assert "weighted_improvement" in str(proof)
    check(proof)


@pytest.mark.parametrize(
    ("traits", "rules"),
    [
        ([], ["leximin", "(exists i: cost(i) > 1)"]),
        ([[0, "everything"], [1, "everything"]], ["(n > 0)"]),
        ([[0, "favourites"], [1, "favourites"]], ["weak_pareto"]),
        ([[0, "within pareto"], [1, "within pareto"]], ["utilitarian"]),
    ],
)
def test_what_follows_from_traits_holds_of_rules_that_have_them(traits, rules):
    rng, proved = Random(str(traits)), 0
    while proved < 3:
        domain = rng.choice([Domain.GENERAL, Domain.PRIVATE])
        try:
            source = Source("drawn.fair", f"axiom drawn = {draw_axiom(rng, domain)}")
            catalog = load_catalog(domain, (source,))
            claims = [parse_claim(f"{rule} satisfies drawn", catalog) for rule in rules]
            rule = traits_rule(catalog, claims[0], {"traits": traits})
            *_, last = rule.subgoals(Statement(claims[0], domain, 2, 2))
        except (InputError, Unsupported):
            continue
        if refute(Oracle(), last.problem):
            proved += 1
            assert not any(any(grid_attack(x, domain, 2, 2, parse_scope(domain))) for x in claims)


def test_a_proof_from_traits_is_explained_and_not_exported(tmp_path):
    (file := tmp_path / "own.fair").write_text(OWN)
    result = searcher.ask("lindahl satisfies relabelled", agents=2, define=[file])
    assert "Write returned(y) > 0 if the rule returns y." in result.explain()
    with pytest.raises(searcher.InputError, match="missing step"):
        result.to_coq()
