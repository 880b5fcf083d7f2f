"""The filter in floating point agrees with the exact rules, and leads the hunters to witnesses."""

from itertools import islice
from random import Random

import numpy as np
import pytest
from search.setting import setting

from searcher.catalog import load_catalog
from searcher.language.syntax import OUTCOME, Notion
from searcher.model.domains import Domain
from searcher.model.results import Source
from searcher.rules import rule_outcomes
from searcher.search.refute.draws import random_instance
from searcher.search.refute.floats.batches import Batch, Point, Work
from searcher.search.refute.floats.formulas import Care, Evaluator
from searcher.search.refute.floats.nash import nash_rule
from searcher.search.refute.floats.screening import Screen
from searcher.search.refute.hunters import accepted, assemble
from searcher.search.refute.instances import integer_instances
from searcher.search.refute.lotteries import grid, random_outcome
from searcher.verify.properties import holds

OWN = """
rule least_total = minimize sum(i: cost(i))
rule least_worst = minimize max(i: cost(i))
rule least_squares = minimize sum(i: cost(i) ^ 2)
rule fewest_payers = minimize count(i: cost(i) > 0) then sum(i: cost(i))
property quotas = exists table q(agent): (forall i: q(i) * cmax(i) > cost(i)) and sum(i: q(i)) <= 1
property priced = exists table p(agent, alternative):
    (forall i, alternative a: cost(i) * p(i, a) <= cost(i, a))
    and forall alternative a: sum(i: p(i, a)) >= n
property rivalled = exists table t(alternative, alternative):
    (forall alternative a: t(a, a) <= 0) and exists i, alternative a, alternative b:
        t(a, b) > 0 and cost(i, a) == cost(i, b)
property in_proportion = exists real t: forall i: cost(i) == t * cmax(i)
property midway = exists real t: exists i: t > 0 and cost(i) == cmin(i) + t
property halved = forall alternative a: prob(a) > 0 => exists i: 2 * cost(i, a) <= cmax(i)
property ratios = forall coalition S: max(i not in S: cost(i) / cmin(i)) != min(i in S: 0 / cost(i))
axiom no_worse = after adding alternative b:
    forall returned x, returned' y: max(i: cost'(i, y)) <= max(i: cost(i, x))
axiom same_burden = after swapping agents i, j:
    forall returned x: exists returned' y: cost(i, x) == cost'(i, y)
axiom one_price = forall returned x, returned y, i: cost(i, x) == cost(i, y)
"""


def batch_of(instances):
    tables = np.array([x.costs for x in instances], float).transpose(1, 2, 0)
    return Batch(instances[0].domain, tables)


@pytest.mark.parametrize(
    ("rule", "on", "n", "m"),
    [
        ("mnw", "goods", 2, 3),
        ("mnw", "private_goods", 2, 3),
        ("flipped_mnw", "general", 2, 3),
        ("flipped_mnw", "private", 2, 3),
        ("pf", "general", 2, 3),
        ("ceei", "private", 2, 3),
        ("pf", "general", 3, 3),
        ("mnw", "private_goods", 3, 3),
        ("flipped_mnw", "private", 3, 3),
        ("mnw", "goods", 4, 4),
    ],
)
def test_the_batch_finds_most_exact_outcomes(rule, on, n, m):
    rng = Random(0)
    instances = [random_instance(Domain(on), n, m, rng) for _ in range(20)]
    batch = batch_of(instances)
    name, work = setting(f"exists {rule}", on)[0].rule, Work(10**9)
    with np.errstate(all="ignore"):
        weights, valid = nash_rule(name, Domain(on)).outcomes(batch, work)
    costs = Point(weights).costs(batch, work).T
    hits = [
        np.isclose(costs[b][valid[:, b]], np.array(x.cost_vector(y), float), 1e-8).all(1).any()
        for b, x in enumerate(instances)
        for y in rule_outcomes(rule, x)
    ]
    assert np.mean(hits) > 0.85


@pytest.mark.parametrize("on", ["general", "private", "goods", "private_goods"])
def test_a_close_look_agrees_with_the_verifier_on_every_notion(on):
    """With two agents the edges hold every rival that matters."""
    domain, rng = Domain(on), Random(1)
    sources = () if domain.is_goods else (Source("own.fair", OWN),)
    instances = [random_instance(domain, 2, 3 - domain.is_private, rng) for _ in range(6)]
    instances += islice(integer_instances(domain, 2, instances[0].m), 4)
    cases = [(x, y) for x in instances for y in (*grid(x, 2), random_outcome(x, rng))]
    batch = batch_of([x for x, _ in cases])
    weights = np.array([y for _, y in cases], float).T.reshape(*batch.shape, -1)
    at = Evaluator((batch, batch), Work(10**9), care=Care.FINE, bound={OUTCOME: Point(weights)})
    for definition in load_catalog(domain, sources).definitions():
        with np.errstate(all="ignore"):
            said = np.broadcast_to(at.holds(Notion(definition)), len(cases))
        assert list(said) == [holds(Notion(definition), *x) for x in cases], definition.name


def found(text, on, agents, columns):
    claim, domain, scope = setting(text, on, define=OWN * (not on.endswith("goods")))
    screen = Screen(claim, domain, agents, columns, 0, may_drop=columns > 2)
    suspects = [x for _ in range(3) for x in screen.suspects()]
    drafts = (assemble(claim, *x) for x in suspects if x.outcomes)
    return screen.drawn, len(suspects), any(accepted(claim, x, scope) for x in drafts)


@pytest.mark.parametrize(
    ("text", "on", "agents", "columns"),
    [
        ("pf satisfies strategyproofness", "general", 2, 2),
        ("positive_pf satisfies participation", "general", 3, 2),
        ("flipped_mnw => sifs", "private", 3, 2),
        ("ifs => pareto", "general", 2, 3),
        ("mnw => count(alternative a: prob(a) > 0) < 4", "private_goods", 2, 2),
        ("flipped_mnw => envy_free", "private", 4, 4),
        ("leximin => random_dictatorship", "general", 2, 2),
        ("least_total => least_worst", "general", 3, 3),
        ("fewest_payers <=> least_total", "general", 2, 2),
        # Large and small scales, and an equation of the instance.
        ("exists (forall i: cost(i) < 40)", "general", 2, 2),
        ("pareto => exists i: cmax(i) * cmax(i) >= cmax(i)", "private", 2, 2),
        ("(forall i: sum(good g: value(i, g)) == 7 / 2) => ifs", "private_goods", 3, 2),
        # Tables and reals.
        ("quotas => pareto", "general", 2, 3),
        ("priced => quotas", "general", 2, 2),
        ("in_proportion => ifs", "private", 2, 2),
        # Each kind of edit, and none.
        ("least_total satisfies no_worse", "general", 2, 3),
        ("least_total satisfies same_burden", "general", 2, 2),
        ("least_total satisfies one_price", "private", 2, 1),
        ("least_squares satisfies scale_freeness", "general", 2, 2),
        ("flipped_mnw satisfies lower_contraction", "general", 2, 3),
        ("random_martyr satisfies cost_consistency", "axes_cutting", 3, 4),
        ("halved satisfies cost_consistency", "general", 2, 3),
    ],
)
def test_a_suspect_is_a_witness(text, on, agents, columns):
    assert found(text, on, agents, columns)[2]


@pytest.mark.parametrize(
    "text",
    [
        "flipped_mnw => ifs",
        "least_total => weak_pareto",
        "least_squares => pareto",
        "pareto => not exists lottery y: forall i: cost(i, y) < cost(i)",
        "positive and priced <=> positive_pf",
        "exists pareto and ifs",
        "flipped_mnw satisfies participation",
        "pareto satisfies anonymity",
        "least_total satisfies neutrality",
    ],
)
def test_a_true_claim_has_no_suspect(text):
    drawn, suspects, _ = found(text, "general", 2, 3)
    assert drawn > 100 and not suspects


@pytest.mark.parametrize(
    ("text", "is_blind"),
    [
        ("quotas => ifs", False),
        ("shared => ifs", True),
        ("exists least_squares", False),
        ("exists short_of_worst", True),
    ],
)
def test_the_filter_tells_where_it_is_blind(text, is_blind):
    more = """property shared = exists table w(agent):
        sum(i: w(i)) == 1 and sum(i: w(i) * cost(i)) == 1
    rule short_of_worst = minimize sum(i: cost(i)) among forall i: cost(i) < cmax(i)"""
    claim, domain, _ = setting(text, define=OWN + more)
    screen = Screen(claim, domain, 2, 2, 0)
    screen.suspects()
    assert screen.is_blind == is_blind


def test_what_is_too_large_for_the_filter_is_left_alone():
    assert found("halved => pareto", "private", 4, 5) == (0, 0, False)
