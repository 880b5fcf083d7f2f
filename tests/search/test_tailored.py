"""Proofs from the values that a definition suggests, and false claims of the same shapes."""

import pytest
from asking import answer

import searcher
from searcher.catalog import load_catalog, parse_claim
from searcher.export.coq import to_coq
from searcher.export.explain import explain_proof
from searcher.kernel.goals import goal
from searcher.kernel.statements import Statement
from searcher.kernel.world import World
from searcher.model.domains import Domain
from searcher.model.evidence import Evidence
from searcher.model.results import Source, Verdict
from searcher.runtime import clock
from searcher.runtime.errors import InputError
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle
from searcher.search.prove.slices import slices
from searcher.verify.proofs import check_theorem, evidence

OWN = """
property anything = n > 0
property ranked[k] = exists table r(alternative, alternative):
    (forall alternative a: r(a, a) < 0)
    and exists i, alternative a, alternative b: cost(i, a) > k * cost(i, b) and r(a, b) > 5
property budgeted[k] = exists table b(agent):
    (forall i: b(i) * cmax(i) <= cmax(i) - cost(i)) and sum(i: b(i)) > k
property underspent[k] = exists table b(agent):
    (forall i: b(i) * cmax(i) < cmax(i) - cost(i)) and sum(i: b(i)) > k
property signed[k] = exists table b(agent): (forall i: b(i) <= cost(i)) and product(i: b(i)) > k
property tolled = exists table t(alternative):
    (forall alternative a, i: t(a) < cost(i, a)) and exists alternative a: t(a) >= 0
property charged = exists table t(alternative):
    (forall alternative a, i: t(a) < cost(i, a)) and exists alternative a: t(a) > 0
property covered[k] = exists table t(agent, alternative):
    (forall i, alternative a: t(i, a) * cost(i) < cost(i, a))
    and forall alternative a: sum(i: t(i, a)) >= k
property nearly[k] = forall real e: e > k => forall i: cost(i) < e
property below[k] = forall i: cost(i) <= k
property missed = exists real e: e > 3 and forall i: cost(i) != e * cmax(i)
property gains[k] = count(i: exists lottery y: cost(i, y) < cost(i)) >= k
property slack = forall i: cost(i) > cmin(i)
property lone = forall i: exists lottery y: cost(i, y) > 0 and forall j: j != i => cost(j, y) == 0
property heavy[k] = forall alternative a: k * prob(a) > 1
property rounded = forall i: max(alternative a where cost(i, a) <= cost(i): cost(i, a)) == cost(i)
property attained = forall i: exists alternative a: cost(i, a) == cost(i)
rule thrifty[k] = minimize sum(i: cost(i)) among forall i: cost(i) < k
rule modest[k] = minimize sum(i: cost(i)) among forall i: cost(i) <= k
property likelier[k] = exists alternative a, lottery y: prob(a, y) > prob(a) + k
property squared[k] = forall i: cost(i) * cost(i) <= k * cmax(i) * (cmax(i) + 1)
"""

# Each true claim, with a false one that the same values are tried on.
PAIRS = {
    "diagonal table": ("anything => ranked[1]", "anything => ranked[2]"),
    "constant table": ("anything => signed[7]", "anything => budgeted[1]"),
    "shifted table": ("budgeted[1] => underspent[1]", "budgeted[1] => underspent[2]"),
    "table halfway to its bound": ("tolled => charged", "anything => charged"),
    "least total": ("covered[2] => not anything", "covered[1] => not anything"),
    "real between roots": ("nearly[2] => below[2]", "nearly[3] => below[2]"),
    "real beside roots": ("anything => missed", "missed => slack"),
    "quantifier in a count": ("gains[2] => slack", "gains[1] => slack"),
    "expectation": ("lone => axes_cutting", "anything => axes_cutting or lone"),
    "two columns": ("heavy[2] => not anything", "heavy[3] => not anything"),
    "point mass": ("anything => likelier[0]", "anything => likelier[1/2]"),
    "filtered max": ("rounded => attained", "anything => rounded"),
    "short step": ("thrifty[2] => utilitarian", "modest[2] => utilitarian"),
    "spare premise": ("completion_core and tolled => charged", "completion_core => charged"),
}


def parsed(text, on="general"):
    catalog = load_catalog(Domain(on), (Source("own.fair", OWN),))
    return parse_claim(text, catalog), catalog


def tailored(text, on="general", size=(2, None)):
    """The evidence of the checked proof, or None."""
    claim, catalog = parsed(text, on)
    proof = Prover(catalog, Oracle(), lambda _: None).tailored(claim, size)
    statement = Statement(claim, catalog.domain, *size)
    return proof and evidence(check_theorem(statement, catalog, proof))


@pytest.mark.parametrize(("true", "false"), PAIRS.values(), ids=PAIRS)
def test_a_true_claim_gets_a_certificate_and_its_false_neighbour_no_proof(true, false):
    assert tailored(true) is Evidence.CERTIFICATE
    assert tailored(false) is None


def test_counts_are_whole_and_each_martyr_is_one_more_alternative():
    assert tailored("m > 2 => m >= 3")
    assert tailored("anything => m >= 3", "axes_cutting", (3, None))
    assert not tailored("anything => m >= 3", "general", (3, None))


def test_there_is_an_item_and_it_costs_no_more_than_all_of_them():
    each, some = (f"({x} chore b: forall i: cost(i, b) <= cost(i))" for x in ("forall", "exists"))
    assert tailored(f"{each} => {some}", "private")
    assert not tailored(f"{some} => {each}", "private")
    assert tailored("anything => (forall i, chore b: cost(i, b) <= cmax(i))", "private")
    assert not tailored("anything => (forall i, chore b: cost(i, b) < cmax(i))", "private")


def test_two_negative_entries_make_a_product_large():
    product = "(exists table b(agent): (forall i: b(i) * cmax(i) <= cmax(i) - cost(i)) and {})"
    wanted = product.format("product(i: b(i)) > 1")
    assert tailored(f"budgeted[1] => {wanted}", size=(3, None))
    assert not tailored(f"anything => {wanted}", size=(3, None))


def test_products_are_left_to_a_nonlinear_solver():
    assert tailored("leximin => squared[1]")
    assert not tailored("anything => squared[1/2]")


def test_the_scale_stays_free_if_a_premise_that_is_left_out_feels_it():
    claim, catalog = parsed("utilitarian and budgeted[1] => underspent[1]")
    first, *_ = slices(claim, goal(claim, World(catalog.domain, None), 2))
    assert first.claim and not first.scalable


def test_a_premise_that_is_also_concluded_can_be_left_out():
    claim, catalog = parsed("be_core and tolled => be_core and charged")
    first, *_ = slices(claim, goal(claim, World(catalog.domain, None), 2))
    assert first.claim.conclusion.parts == claim.conclusion.parts[1:]
    assert tailored("be_core and tolled => be_core and charged")


def test_a_claim_of_built_in_notions_alone_is_declined():
    assert tailored("sifs => ifs") is None


def test_work_that_cannot_fit_is_not_begun():
    cuts = clock.cuts()
    with clock.attempt(60):
        clock.need(600)
        pytest.fail("it went on")
    assert clock.cuts() == cuts + 1


def test_a_count_with_a_quantifier_is_explained_and_its_export_refused():
    result = answer("gains[2] => slack", agents=2, define=OWN)
    assert result.verdict is Verdict.PROVED
    assert "c_1(y) < c_1(x)   [gains[2]]" in "".join(explain_proof(result, result.scopes[0]))
    with pytest.raises(InputError, match="a quantifier in a condition"):
        to_coq(result)


@pytest.mark.parametrize(("least", "verdict"), [(1, "proved"), (2, "refuted")])
def test_a_quantified_condition_over_unlisted_alternatives_is_still_answered(least, verdict):
    """The kernel cannot translate this count, so only the other methods can settle the claim."""
    best = "count(alternative a: forall lottery y: cost(i, a) <= cost(i, y))"
    claim = f"ifs => (forall i: {best} >= {least})"
    assert searcher.ask(claim, on="binary", agents=2, alternatives=2).verdict == verdict
    beyond = searcher.ask(claim, agents=2, timeout=1)
    assert beyond.verdict in (verdict, "unknown") and searcher.verify(beyond).ok
