"""That an outcome exists, through simple outcomes, parts of the claim and known rules."""

import pytest
from asking import answer

from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.statements import Statement
from searcher.language.claims import Existence
from searcher.model.domains import Domain
from searcher.model.results import Source, Verdict
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle
from searcher.search.prove.samples import Samples
from searcher.search.prove.simple import simple_outcomes
from searcher.verify.checks import Rejected
from searcher.verify.proofs import check_theorem
from searcher.verify.properties import holds

DEFINITIONS = """
property sparing = exists i: 2 * cost(i) <= cmin(i) + cmax(i)
property inside = forall i: cmin(i) < cost(i) and cost(i) < cmax(i)
property decisive = forall alternative a: 3 * prob(a) != 1
property costliest = not exists lottery y: forall i: cost(i, y) > cost(i)
property capped = forall i: cost(i) <= cmax(i)
rule modest_total = maximize sum(i: cost(i)) among forall i: n * cost(i) <= cmax(i)
rule egalitarian = forall lottery z, k: cost(k, z) < cost(k)
    => exists l: cost(l, z) > cost(l) and cost(l) >= cost(k)
rule almost_egalitarian = forall lottery z, k: cost(k, z) < cost(k)
    => exists l: cost(l, z) > cost(l) and cost(l) > cost(k)
"""
SOURCES = (Source("mine.fair", DEFINITIONS),)


def check(text, on, proof, n=2):
    catalog = load_catalog(Domain(on), SOURCES)
    goal = Statement(parse_claim(text, catalog), catalog.domain, n, None)
    return check_theorem(goal, catalog, proof)


def proved(text, on="general", n=2, method="narrow"):
    catalog = load_catalog(Domain(on), SOURCES)
    prover = Prover(catalog, Oracle(), lambda _: None)
    proof = getattr(prover, method)(parse_claim(text, catalog), (n, None))
    check(text, on, proof, n)
    return proof


@pytest.mark.parametrize("size", [(3, None), (2, 3)])
@pytest.mark.parametrize("domain", Domain)
def test_each_simple_outcome_exists_and_is_as_its_formula_says(domain, size):
    catalog = load_catalog(domain)
    wishes = catalog.notion("ifs"), catalog.notion("(exists alternative a: prob(a) > 0)")
    for simple in {x for wanted in wishes for x in simple_outcomes(wanted, domain, size)}:
        via = simple.notion(catalog)
        proof = simple.prove(via, domain, size, Oracle())
        check_theorem(Statement(Existence(via), domain, *size), catalog, proof)
        for instance in Samples(domain, *size)._instances():
            assert holds(via, instance, simple.on(instance)[0]), simple.text


@pytest.mark.parametrize(
    ("text", "on"),
    [
        ("exists sparing", "general"),
        ("exists inside", "general"),
        ("exists decisive", "private"),
        ("exists count(alternative a: prob(a) > 0) < n", "general"),
        ("exists costliest", "binary"),
        ("exists pareto and (exists i: cost(i) == cmin(i))", "general"),
        ("exists inside or not pareto", "private"),
        ("exists modest_total", "axes_cutting"),
        ("exists nash_critical", "axes_cutting"),
    ],
)
def test_few_points_are_enough_for_a_simple_outcome(text, on):
    assert proved(text, on, 3)["kind"] in ("chain", "optimum")


def test_a_simple_outcome_of_another_domain_proves_nothing():
    proof = proved("exists modest_total", "axes_cutting")
    with pytest.raises(Rejected):
        check("exists modest_total", "general", proof)
    assert answer("exists modest_total", agents=2, define=DEFINITIONS).verdict is Verdict.REFUTED


def test_a_rule_is_left_out_of_a_link_that_does_not_need_it():
    link, _ = proved("exists deterministic_pf and capped")["parts"]
    assert link["parts"][1]["via"] == "(n > 0)"


def test_a_chain_may_pass_through_a_simpler_rule_that_needs_a_proof_itself():
    proof = proved("exists nash_critical", method="lean")
    assert (proof["via"], proof["parts"][1]["via"]) == ("pf", "deterministic_pf")


def route(proof):
    return [proof["via"], *route(proof["parts"][1])] if proof["kind"] == "chain" else []


@pytest.mark.parametrize(
    ("text", "on", "n", "expected"),
    [
        ("exists pf", "general", 3, ["deterministic_pf"]),
        ("exists weak_lindahl", "general", 2, ["lindahl", "pf", "deterministic_pf"]),
        ("exists ceei", "private", 2, ["positive_pf", "max_nash_frontier"]),
        ("exists envy_free", "private", 3, ["random_martyr"]),
        ("exists envy_free and pareto", "private_goods", 2, ["ceei", "mnw"]),
        ("exists ifs", "general", 8, ["flipped_mnw"]),
    ],
)
def test_the_first_prover_goes_straight_through_the_known_rules(text, on, n, expected):
    assert route(proved(text, on, n)) == expected


def test_for_many_agents_a_mixture_is_still_tried_after_the_rules():
    assert route(proved("exists inside", n=4))[0].startswith("(forall i")


def test_one_of_two_outcomes_avoids_a_value():
    assert proved("exists (exists i: cost(i) != 1)")["kind"] == "cases"
    assert answer("exists (exists i: cmax(i) != 1)", agents=2).verdict is Verdict.REFUTED


@pytest.mark.parametrize(
    ("text", "on"),
    [
        ("max_nash_frontier => positive_pf", "axes_cutting"),
        ("mnw => lindahl", "goods"),
        ("ceei => pareto", "private"),
        ("ceei satisfies cost_consistency", "private_goods"),
    ],
)
def test_the_tailored_prover_makes_the_efforts_that_built_in_notions_need(text, on):
    assert proved(text, on, method="tailored")


@pytest.mark.parametrize(
    "text",
    ["max_nash_frontier => positive_pf", "pf => zero_respecting_lindahl", "weak_lindahl => pf"],
)
def test_those_efforts_prove_no_false_link(text):
    catalog = load_catalog(Domain.GENERAL)
    prover = Prover(catalog, Oracle(), lambda _: None)
    assert prover.tailored(parse_claim(text, catalog), (2, None)) is None


def test_only_an_exact_copy_stands_for_a_built_in_rule():
    proof = proved("exists egalitarian")
    assert (proof["kind"], proof["of"]) == ("copy", "leximin")
    with pytest.raises(Rejected):
        check("exists almost_egalitarian", "general", proof)


def test_a_name_that_a_simple_outcome_uses_may_be_the_users():
    define = "property i = positive\nproperty a = positive\nproperty y = not positive"
    assert answer("exists i and a or y", agents=2, define=define).verdict is Verdict.PROVED


def test_with_nonempty_alone_an_impossibility_is_a_question_of_existence():
    result = answer("no rule satisfies nonempty, inside, pareto", agents=2, define=DEFINITIONS)
    assert (result.verdict, len(result.witness.instances)) == (Verdict.PROVED, 1)
    result = answer("no rule satisfies nonempty, inside, capped", agents=2, define=DEFINITIONS)
    assert result.verdict is Verdict.REFUTED


def test_weak_symmetry_alone_asks_only_for_the_uniform_outcome():
    text = "no rule satisfies weak_symmetry, (forall i: cost(i) %s cmax(i) - cost(i)), inside"
    assert answer(text % "==", agents=2, define=DEFINITIONS, timeout=4).verdict is Verdict.REFUTED
    assert answer(text % "<", agents=2, define=DEFINITIONS).verdict is Verdict.PROVED


def test_a_count_has_closed_optima_in_one_direction_only():
    define = "rule it = %s count(i: cost(i) > cmin(i)) then minimize sum(i: cost(i))"
    assert answer("exists it", agents=2, define=define % "minimize").verdict is Verdict.PROVED
    assert answer("exists it", agents=2, define=define % "maximize").verdict is Verdict.REFUTED
