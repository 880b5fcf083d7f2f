"""The filter in floating point agrees with the exact rules, and leads the hunters to witnesses."""

from random import Random

import numpy as np
import pytest
from search.setting import setting

from searcher.model.domains import Domain
from searcher.rules import rule_outcomes
from searcher.search.refute.draws import random_instance
from searcher.search.refute.floats.batches import Batch, Point, Work
from searcher.search.refute.floats.nash import nash_rule
from searcher.search.refute.floats.screening import Screen
from searcher.search.refute.hunters import accepted, assemble

OPTIMA = """rule least_total = minimize sum(i: cost(i))
rule least_worst = minimize max(i: cost(i))"""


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
    batch = Batch(Domain(on), np.array([x.costs for x in instances], float).transpose(1, 2, 0))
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


def found(text, on, agents, columns):
    claim, domain, scope = setting(text, on, define=OPTIMA)
    screen = Screen(claim, domain, agents, columns, 0)
    suspects = [x for _ in range(3) for x in screen.suspects()]
    drafts = (assemble(claim, *x) for x in suspects if x.outcomes)
    return screen.drawn, len(suspects), sum(bool(accepted(claim, x, scope)) for x in drafts)


@pytest.mark.parametrize(
    ("text", "on", "agents", "columns"),
    [
        ("pf satisfies strategyproofness", "general", 2, 2),
        ("positive_pf satisfies participation", "general", 3, 2),
        ("flipped_mnw => sifs", "private", 3, 2),
        ("ifs => pareto", "general", 2, 3),
        ("exists (forall i: cost(i) < 4)", "general", 2, 2),
        ("least_total => least_worst", "general", 3, 3),
    ],
)
def test_a_suspect_is_a_witness(text, on, agents, columns):
    assert found(text, on, agents, columns)[2] > 0


@pytest.mark.parametrize("text", ["flipped_mnw => ifs", "least_total => weak_pareto"])
def test_a_true_claim_has_no_suspect(text):
    drawn, suspects, _ = found(text, "general", 3, 3)
    assert drawn > 500 and not suspects


def test_what_the_filter_cannot_state_is_left_alone():
    assert found("leximin => pareto", "private", 4, 5) == (0, 0, 0)
