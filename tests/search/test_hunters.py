"""Instances to try, and the witnesses found on them."""

from fractions import Fraction
from itertools import islice, permutations, product, takewhile
from random import Random

import pytest
from search.setting import setting, table

from searcher.model.assumptions import outcome_fault
from searcher.model.domains import Domain
from searcher.runtime import clock
from searcher.search.refute import lotteries, partners, sample
from searcher.search.refute.candidates import Profile, profile
from searcher.search.refute.draws import instance_stream
from searcher.search.refute.hunts import Hunts
from searcher.search.refute.instances import integer_instances, make_instance
from searcher.search.refute.sample import Tally, drawbacks, glance, hunt
from searcher.search.refute.walks import walk
from searcher.verify import relations
from searcher.verify.membership import instance_fault
from searcher.verify.properties import holds
from searcher.verify.witness import check_witness

OWN = """
property cheap = forall i: cost(i) <= 1000
rule capped = maximize product(i: cost(i) - cmin(i)) among pareto and ifs
rule within = minimize sum(i: cost(i)) among flipped_mnw
"""


def canonical(rows):
    return min(tuple(sorted(zip(*order, strict=True))) for order in permutations(rows))


@pytest.mark.parametrize("domain", Domain)
@pytest.mark.parametrize(("n", "m"), [(2, 3), (3, 2)])
def test_small_instances_come_once_each_up_to_reordering(domain, n, m):
    tables = product(product(range(3), repeat=m), repeat=n)
    expected = {canonical(rows) for rows in tables if make_instance(domain, rows)}
    small = takewhile(lambda x: max(map(max, x.costs)) <= 2, integer_instances(domain, n, m))
    assert sorted(canonical(instance.costs) for instance in small) == sorted(expected)


@pytest.mark.parametrize("domain", Domain)
def test_a_stream_stays_in_its_domain_and_repeats_with_its_seed(domain):
    first, second = (list(islice(instance_stream(domain, 3, 4, 7), 60)) for _ in range(2))
    assert first == second
    assert {(x.n, x.m, instance_fault(x)) for x in first} == {(3, 4, None)}


@pytest.mark.parametrize("on", ["general", "private", "goods", "private_goods"])
def test_candidates_are_outcomes(on):
    claim, domain, _ = setting("pareto => ifs", on)
    for instance in islice(instance_stream(domain, 3, 2, 0), 10, 16):
        outcomes = list(Profile(instance).candidates(claim.premise))
        assert len(set(outcomes)) == len(outcomes) > 3
        assert not any(outcome_fault(instance, x) for x in outcomes)


def test_contractions_have_a_smaller_upward_closure():
    rng, count = Random(0), 0
    for instance in islice(instance_stream(Domain.GENERAL, 3, 3, 0), 10, 20):
        for smaller in partners.contractions(
            instance, lotteries.random_outcome(instance, rng), rng
        ):
            relations.require_inside(smaller, instance)
            count += 1
    assert count > 20


def test_twins_have_the_same_costs():
    instance = table("0 1 2|2 1 0")
    uniform = lotteries.uniform(instance)
    twins = lotteries.twins(instance, uniform)
    assert uniform not in twins
    assert set(map(instance.cost_vector, twins)) == {(1, 1)}


def test_the_optima_of_a_rule_include_those_of_the_rules_it_chooses_among():
    claim, _, _ = setting("within => ifs", define=OWN)
    members = Profile(table("0 1|0 1|0 1|0 1|1 0")).members(claim.premise)
    assert members == ((Fraction(4, 5), Fraction(1, 5)),)


@pytest.mark.parametrize(
    ("text", "on", "n", "m"),
    [
        ("positive_pf => ifs", "general", 2, 2),
        ("weak_lindahl => pareto", "general", 2, 3),
        ("pf <=> positive_pf", "binary", 2, 2),
        ("flipped_mnw => sifs", "private", 3, 2),
        ("be_core => pf", "general", 3, 2),
        ("be_core => pf", "private", 3, 2),
        ("be_core => pf", "axes_cutting", 3, 6),
        ("leximin => core", "goods", 2, 2),
        ("capped => completion_core", "general", 3, 2),
        ("pareto => cheap", "general", 2, 2),
        ("exists sifs", "general", 3, 2),
        ("exists be_core", "general", 2, 2),
        ("positive_pf satisfies participation", "general", 3, 2),
        ("flipped_mnw satisfies strategyproofness", "general", 2, 3),
        ("flipped_mnw satisfies lower_contraction", "general", 2, 2),
        ("utilitarian satisfies scale_freeness", "general", 2, 2),
        ("pf satisfies weak_symmetry", "general", 2, 2),
        ("deterministic_pf satisfies cost_consistency", "general", 2, 3),
    ],
)
def test_a_false_claim_gets_a_rational_witness_on_a_non_empty_rule(text, on, n, m):
    claim, domain, scope = setting(text, on, define=OWN)
    witness = next(filter(None, islice(hunt(claim, domain, n, m, scope, 0), 1000)))
    assert check_witness(claim, witness, scope).accepted
    assert witness.size[0] == n
    assert drawbacks(witness) == (False, False)


@pytest.mark.parametrize(
    ("text", "on"),
    [
        ("positive_pf => be_core", "general"),
        ("ceei => envy_free", "private"),
        ("mnw => core", "goods"),
        ("exists ifs", "general"),
        ("flipped_mnw satisfies participation", "general"),
        ("positive_pf satisfies lower_contraction", "general"),
    ],
)
def test_a_true_claim_gets_none(text, on):
    claim, domain, scope = setting(text, on)
    assert list(islice(hunt(claim, domain, 3, 2, scope, 0), 18)) == [None] * 18


def test_a_hunt_ends_with_a_finite_domain():
    claim, domain, scope = setting("pf => pareto", "binary")
    assert list(hunt(claim, domain, 2, 2, scope, 0)) == [None]


def test_an_instance_that_outlasts_its_first_try_is_examined_later(monkeypatch):
    monkeypatch.setattr(sample, "_OPENING_SHARE", 1e-9)
    claim, domain, scope = setting("pf => pareto", "binary")
    tally, cuts = Tally(), clock.cuts()
    profile.cache_clear()
    assert len(list(hunt(claim, domain, 2, 2, scope, 0, 100, tally))) > 1
    assert tally.tried == {(2, 2): 1} and clock.cuts() == cuts


def test_a_witness_that_rests_on_emptiness_comes_in_the_step_that_finds_it():
    claim, domain, scope = setting("(forall i: cmax(i) < 2) satisfies scale_freeness")
    assert drawbacks(next(hunt(claim, domain, 2, 2, scope, 0))) == (True, False)


def test_such_a_witness_is_kept_when_the_wait_for_a_better_one_is_cut(monkeypatch):
    claim, domain, scope = setting("(forall i: cmax(i) < 2) satisfies scale_freeness")
    monkeypatch.setattr(sample, "_PATIENCE_SHARE", -1)
    with clock.limit(100):
        assert next(hunt(claim, domain, 2, 2, scope, 0))


@pytest.mark.parametrize(
    ("text", "is_false"),
    [
        ("pareto => cheap", True),
        ("exists sifs", True),
        ("leximin satisfies scale_freeness", True),
        ("sifs => ifs", False),
        ("exists ifs", False),
    ],
)
def test_a_glance(monkeypatch, text, is_false):
    monkeypatch.setattr(sample, "GLANCE_SECONDS", 100)
    claim, domain, _ = setting(text, define=OWN)
    assert glance(claim, domain, 3, 2) == is_false


def test_a_size_is_quiet_only_after_the_filter_has_looked():
    claim, domain, scope = setting("sifs => ifs")
    hunts = Hunts(claim, domain, scope, 0, 100)
    assert hunts.resume((2, 3), 0) == (None, False) and not hunts.is_quiet((2, 3))
    for _ in range(300):
        if not hunts.is_quiet((2, 3)):
            hunts.resume((2, 3), 0)
    assert hunts.is_quiet((2, 3)) and not hunts.is_quiet((2, 2))


@pytest.mark.parametrize("on", ["general", "axes_cutting", "private", "goods"])
def test_a_walk_stays_inside_the_premise(on):
    claim, domain, _ = setting("pareto => ifs and positive", on)
    rng, starts = Random(0), islice(instance_stream(domain, 2, 3, 0), 12, 18)
    found = [pair for start in starts for pair in islice(walk(claim, start, rng), 3)]
    assert found
    for instance, outcome in found:
        assert instance_fault(instance) is None
        assert holds(claim.premise, instance, outcome)
        assert holds(claim.conclusion, instance, outcome) is False


def test_a_claim_that_feels_the_scale_is_tried_on_unequal_scales_at_once():
    claim, domain, scope = setting("leximin => sifs", "axes_cutting")
    assert any(islice(hunt(claim, domain, 3, 3, scope, 0), 2))


def test_on_a_segment_an_equation_need_not_be_linear():
    claim, _, _ = setting("(forall i: cost(i) * cost(i) == 2) => ifs")
    known = Profile(table("1 2 | 1 2"))
    assert any(known.holds(claim.premise, x) for x in known.candidates(claim.premise))


def test_an_equation_in_the_premise_is_solved():
    define = "property even = forall i, j: cost(i) == cost(j)"
    claim, _, _ = setting("even => ifs", define=define)
    members = Profile(table("37 0 | 0 64")).candidates(claim.premise)
    assert (Fraction(64, 101), Fraction(37, 101)) in list(members)
