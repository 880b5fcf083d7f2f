"""The filter in floating point agrees with the exact rules, and leads the hunters to witnesses."""

from itertools import islice
from random import Random

import numpy as np
import pytest
from search.setting import setting

from searcher.model.domains import Domain
from searcher.rules import rule_outcomes
from searcher.search.refute.draws import random_instance
from searcher.search.refute.floats.batches import Batch
from searcher.search.refute.floats.screening import Screen
from searcher.search.refute.hunters import witnesses_on

OPTIMA = """rule least_total = minimize sum(i: cost(i))
rule least_worst = minimize max(i: cost(i))"""


@pytest.mark.parametrize(
    ("rule", "on"),
    [
        ("mnw", "goods"),
        ("mnw", "private_goods"),
        ("flipped_mnw", "general"),
        ("flipped_mnw", "private"),
        ("pf", "general"),
        ("ceei", "private"),
    ],
)
def test_the_batch_finds_most_exact_outcomes(rule, on):
    rng = Random(0)
    instances = [random_instance(Domain(on), 2, 3, rng) for _ in range(30)]
    batch = Batch(Domain(on), np.array([x.costs for x in instances], "f4").transpose(1, 2, 0))
    weights, valid = batch.rule(rule)
    costs = np.einsum("iwb,wkb->bki", batch.rates, weights)
    hits = [
        np.isclose(costs[b][valid[:, b]], np.array(x.cost_vector(y), float), 0.02, 0.05)
        .all(1)
        .any()
        for b, x in enumerate(instances)
        for y in rule_outcomes(rule, x)
    ]
    assert np.mean(hits) > 0.85


def found(text, on, agents, columns):
    claim, domain, scope = setting(text, on, define=OPTIMA)
    screen = Screen(claim, domain, agents, columns, 0)
    suspects = list(screen.suspects())
    confirmed = (islice(witnesses_on(claim, x, scope, hints), 1) for x, hints in suspects)
    return screen.drawn, len(suspects), sum(len(list(each)) for each in confirmed)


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
    assert found("leximin => random_dictatorship", "general", 2, 2) == (0, 0, 0)
