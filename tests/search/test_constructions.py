"""Proofs that build a table, weights or an outcome, and false claims of the same shapes."""

from pathlib import Path

import pytest

from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.goals import goal
from searcher.kernel.statements import Statement
from searcher.kernel.world import World
from searcher.model.domains import Domain
from searcher.model.evidence import Evidence
from searcher.model.results import Source
from searcher.numbers.poly import Unsupported
from searcher.search.prove.construct.kinds import add_kinds
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle
from searcher.verify.checks import Rejected
from searcher.verify.proofs import check_theorem, evidence

FOLDER = Path(__file__).parents[2] / "queries" / "literature"
FILES = {
    "goods": ("approval", "public_goods"),
    "approval": ("approval",),
    "private": ("chores",),
    "private_goods": ("private_goods",),
    "general": (),
}


def attempt(method, text, on, size=(2, None), own="", insists=False):
    """The proof that a method finds, and how to check one against a claim."""
    sources = [Source(name, (FOLDER / f"{name}.fair").read_text()) for name in FILES[on]]
    catalog = load_catalog(Domain(on), (*sources, Source("own", own)) if own else tuple(sources))
    prover = Prover(catalog, Oracle(insists=insists), lambda _: None)

    def check(proof, text=text):
        goal = Statement(parse_claim(text, catalog), catalog.domain, *size)
        return evidence(check_theorem(goal, catalog, proof))

    return getattr(prover, method)(parse_claim(text, catalog), size), check


@pytest.mark.parametrize(
    ("method", "on", "true", "false"),
    [
        ("construct", "goods", "mnw => decomposable", "pareto => decomposable"),
        ("construct", "goods", "pareto => supported", "weak_pareto => supported"),
        ("construct", "goods", "dichotomous and mnw => average_share", "ifs => unanimous_share"),
        ("construct", "approval", "ex_post_efficient => pareto", "positive => pareto"),
        ("construct", "private", "exists egalitarian", "exists pareto and not ifs and envy_free"),
        ("wide", "goods", "dichotomous and cut => group_share", "dichotomous => group_share"),
    ],
)
def test_a_construction_proves_its_claim_and_not_a_false_neighbour(method, on, true, false):
    proof, check = attempt(method, true, on)
    assert check(proof) in (Evidence.CERTIFICATE, Evidence.INFERENCE)
    assert attempt(method, false, on)[0] is None
    with pytest.raises(Rejected):
        check(proof, false)


def test_a_count_is_at_least_each_of_its_terms():
    claim = "pareto => forall i: count(alternative a: cost(i, a) > 0) >= {}"
    proof, check = attempt("construct", claim.format(1), "general")
    assert check(proof) is Evidence.CERTIFICATE
    assert attempt("construct", claim.format(2), "general")[0] is None


def test_a_count_grows_with_its_condition():
    few = "(forall i: count(alternative a: cost(i, a) {} cost(i)) <= 3)".format
    proof, check = attempt("construct", f"{few('<=')} => {few('<')}", "general")
    assert check(proof) is Evidence.CERTIFICATE
    assert attempt("construct", f"{few('<')} => {few('<=')}", "general")[0] is None


def test_a_heavy_premise_is_left_out_only_if_it_is_not_needed():
    proof, check = attempt("lean", "lindahl and sifs => ifs", "general", (3, None))
    assert check(proof) is Evidence.CERTIFICATE
    assert attempt("lean", "lindahl and ifs => sifs", "general", (3, None))[0] is None
    with pytest.raises(Rejected):
        check(proof, "lindahl and ifs => sifs")


def test_no_kinds_are_built_where_no_probability_is_summed():
    catalog = load_catalog(Domain.BINARY)
    problem = goal(parse_claim("ifs => sifs", catalog), World(catalog.domain, None), 3)
    with pytest.raises(Unsupported):
        add_kinds(Expansion(problem, Effort(1)), Oracle())


def test_an_optimum_among_listed_alternatives_needs_no_name():
    own = "rule fewest = minimize count(i: cost(i) > cmin(i)) then sum(i: cost(i))"
    proof, check = attempt("construct", "exists fewest", "general", (2, 2), own)
    assert proof is None or check(proof)
    claim = "exists (forall lottery y: sum(i: cost(i)) < sum(i: cost(i, y)))"
    assert attempt("construct", claim, "general", (2, 2))[0] is None


def test_an_outcome_that_the_verifier_finds_becomes_a_point_of_the_proof():
    claim = "exists (forall i: {} * cost(i) <= cmin(i) + cmax(i))".format
    proof, check = attempt("refine", claim(2), "general", (3, 2))
    assert check(proof) is Evidence.CERTIFICATE
    assert attempt("refine", claim(3), "general", (3, 2))[0] is None


def test_a_rule_that_may_be_empty_is_not_assumed_to_return_something():
    own = "axiom answers = after changing agent j: forall returned x: exists returned' y: n > 0"
    proof, check = attempt("narrow", "pareto satisfies answers", "general", (3, None), own)
    assert "nonempty" in proof and check(proof)
    assert attempt("narrow", "sifs satisfies answers", "general", (3, None), own)[0] is None
    with pytest.raises(Rejected):
        check(proof, "sifs satisfies answers")


def test_a_min_over_no_alternative_is_infinite():
    least = "min(alternative a where cost(i, a) {} cost(i): cost(i, a))"
    claim = f"pareto => forall i: {least} <= cmax(i)"
    proof, check = attempt("wide", claim.format(">="), "general")
    assert check(proof) is Evidence.CERTIFICATE
    assert attempt("wide", claim.format(">"), "general")[0] is None


def test_kinds_need_values_that_are_0_or_1():
    own = "property capped = forall i: vmax(i) == 1"
    claim = "capped and ex_post_efficient => pareto"
    assert attempt("construct", claim, "goods", own=own)[0] is None


def test_an_optimum_stands_in_for_all_rivals_only_up_to_the_true_price():
    assert attempt("construct", "exists ifs and near_optimal", "private_goods")[0]
    own = "property nearer = forall lottery y:"
    own += " sum(i: value(i, y) / vmax(i)) <= 1.07 * sum(i: value(i) / vmax(i))"
    assert attempt("construct", "exists ifs and nearer", "private_goods", own=own)[0] is None


def test_an_outcome_is_carried_to_the_smaller_instance():
    proof, check = attempt("construct", "random_dictatorship satisfies participation", "general")
    assert check(proof) is not Evidence.SOLVER


def test_a_notion_is_replaced_inside_a_definition_and_only_by_an_equivalent_one():
    proof, check = attempt("chain", "ceei => sole_competitive", "private_goods")
    assert (proof["kind"], check(proof)) == ("replace", Evidence.INFERENCE)
    for forged in (proof | {"via": "leximin"}, proof | {"parts": proof["parts"][:1]}):
        with pytest.raises(Rejected):
            check(forged)


@pytest.mark.parametrize("axiom", ["strategyproofness", "participation", "anonymity"])
def test_an_axiom_is_enumerated_on_approvals(axiom):
    proof, check = attempt("enumerate", f"cut satisfies {axiom}", "approval", (3, 2))
    assert check(proof) is Evidence.ENUMERATION


def test_an_enumeration_of_an_axiom_sees_each_misreport_and_needs_a_size():
    own = "rule contrary = exists table w(alternative): forall alternative a: prob(a) == w(a)"
    own += " and w(a) * (n * m + m - sum(i: sum(alternative b: value(i, b))))"
    own += " == n + 1 - sum(i: value(i, a))"
    false = "contrary satisfies strategyproofness"
    proof, check = attempt("enumerate", "cut satisfies strategyproofness", "approval", (2, 2), own)
    with pytest.raises(Rejected, match="not shown"):
        check(proof, false)
    assert attempt("enumerate", false, "approval", (2, 2), own)[0] is None
    assert attempt("enumerate", "cut satisfies strategyproofness", "approval")[0] is None


def test_products_replace_a_solvers_word():
    proof, check = attempt("certified", "weak_lindahl => pareto", "general", (2, 2), insists=True)
    assert check(proof) is Evidence.CERTIFICATE


def test_swapping_agents_keeps_a_lottery_but_not_an_allocation():
    own = "axiom unmoved = after swapping agents i, j: forall returned x: returned'(x)"
    proof, check = attempt("evident", "leximin satisfies unmoved", "general", own=own)
    assert check(proof) is Evidence.LEMMA
    assert attempt("evident", "leximin satisfies unmoved", "private", own=own)[0] is None
