"""Every rule on every domain, and users' optimising rules."""

from fractions import Fraction as F
from itertools import product

import numpy as np
import pytest
from rules.drawn import draw, make

import searcher
from searcher.catalog import load_catalog
from searcher.language.syntax import Notion
from searcher.model.domains import Domain
from searcher.rules import rule_outcomes
from searcher.verify.properties import holds

SITES = [[9, 1, 4], [1, 8, 5], [3, 4, 2]]
DEFINITIONS = searcher.Source(
    "rules.fair",
    """
    rule total = minimize sum(i: cost(i))
    rule avoided = maximize product(i: cmax(i) - cost(i))
    rule frontier = maximize product(i: cost(i)) among pareto
    rule capped_nash = maximize product(i: cost(i) - cmin(i)) among pareto and ifs
    rule relative = minimize max(i: cost(i) / cmax(i))
    rule cubes = minimize sum(i: cost(i) * cost(i) * cost(i))
    rule impossible = minimize sum(i: cost(i)) among (forall i: cost(i) < cmin(i))
    rule fair_pf = pf and ifs
    """,
)


def builtin_rules(domain):
    return [d for d in load_catalog(domain).definitions() if d.kind == "rule"]


@pytest.mark.parametrize("domain", Domain)
def test_the_verifier_accepts_every_outcome_of_every_rule(domain):
    for (n, m), seed in product([(2, 2), (2, 3), (3, 2), (3, 3)], range(2)):
        instance = draw(domain.value, n, m, seed)
        for rule in builtin_rules(domain):
            found = searcher.solve(instance, rule.name, timeout=600)
            vectors = [x.costs for x in found.outcomes]
            assert len(set(vectors)) == len(vectors)
            assert vectors or found.notes[0].startswith("There is none")
            for solved in found.outcomes:
                assert solved.exact and holds(Notion(rule), instance, solved.outcome)


@pytest.mark.parametrize("domain", [Domain.GENERAL, Domain.BINARY, Domain.GOODS])
def test_no_lottery_that_the_verifier_accepts_is_missing(domain):
    grid = [tuple(F(k, 6) for k in ks) for ks in product(range(7), repeat=3) if sum(ks) == 6]
    for n, seed in product((2, 3), range(3)):
        instance = draw(domain.value, n, 3, seed, 2)
        for rule in builtin_rules(domain):
            found = searcher.solve(instance, rule.name, timeout=600)
            if found.complete and not found.continuum:
                accepted = [x for x in grid if holds(Notion(rule), instance, x)]
                assert set(map(instance.cost_vector, accepted)) <= {x.costs for x in found.outcomes}


@pytest.mark.parametrize(
    ("rows", "on", "rule", "expected"),
    [
        (SITES, "general", "utilitarian", [(4, 5, 2)]),
        (SITES, "general", "leximin", [(F(41, 9), F(41, 9), F(19, 9))]),
        (SITES, "general", "random_dictatorship", [(F(14, 3), F(14, 3), 3)]),
        (SITES, "general", "random_martyr", []),
        ([[2, 4, 0], [0, 0, 6]], "axes_cutting", "random_martyr", [(1, 3)]),
        ([[1, 2], [2, 1]], "general", "utilitarian", [(1, 2), (2, 1)]),
        ([[5, 5, 6], [1, 3, 0], [3, 1, 0]], "general", "leximin", [(5, 2, 2)]),
        ([[1, 5], [1, 6], [6, 6]], "private", "flipped_mnw", [(F(1, 2), 1, F(27, 5))]),
        ([[1, 0], [1, 0], [0, 1]], "goods", "mnw", [(F(2, 3), F(2, 3), F(1, 3))]),
        ([[1, 0], [1, 0], [0, 1]], "goods", "leximin", [(F(1, 2),) * 3]),
        ([[3, 1], [1, 1]], "private_goods", "ceei", [(3, 1)]),
    ],
)
def test_known_cost_vectors(rows, on, rule, expected):
    assert [x.costs for x in searcher.solve(rows, rule, on=on).outcomes] == expected


def test_an_irrational_answer_has_its_minimal_polynomial():
    (solved,) = searcher.solve([[1, 0], [0, 1], [1, 2]], "positive_pf").outcomes
    weight = solved.outcome[1]
    assert weight.poly == (-1, 0, 3) and weight * weight == F(1, 3)
    assert weight.interval[0] < weight < weight.interval[1]


def test_an_answer_of_degree_six_is_exact():
    rows = [[9, 1, 2], [1, 8, 3], [2, 3, 9], [7, 5, 1], [1, 4, 6]]
    (solved,) = searcher.solve(rows, "mnw", on="goods", timeout=600).outcomes
    assert len(solved.outcome[0].poly) == 7
    for a in range(3):
        assert sum(row[a] / value for row, value in zip(rows, solved.costs, strict=True)) == 5


@pytest.mark.parametrize("on", ["general", "private"])
@pytest.mark.parametrize("rule", ["pf", "flipped_mnw", "max_nash_frontier"])
def test_rows_of_extreme_size_change_no_scale_free_rule(on, rule):
    scales = (F(10) ** 400, F(1, 10**400), 1)
    scaled = [[x * scale for x in row] for row, scale in zip(SITES, scales, strict=True)]
    assert rule_outcomes(rule, make(scaled, on)) == rule_outcomes(rule, make(SITES, on))


@pytest.mark.parametrize("on", ["general", "private"])
@pytest.mark.parametrize(
    ("own", "builtin"),
    [("total", "utilitarian"), ("avoided", "flipped_mnw"), ("frontier", "max_nash_frontier")],
)
def test_a_users_copy_of_a_rule_gives_the_same_costs(on, own, builtin):
    for seed in range(3):
        instance = draw(on, 3, 3, seed, 9)
        found = searcher.solve(instance, own, define=DEFINITIONS, timeout=600)
        assert found.certified
        expected = searcher.solve(instance, builtin).outcomes
        assert [x.costs for x in found.outcomes] == [x.costs for x in expected]


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("capped_nash", [(2, F(5, 2))]),
        ("relative", [(F(33, 17), F(44, 17))]),
        ("impossible", []),
        ("fair_pf", []),
    ],
)
def test_users_rules_with_known_answers(rule, expected):
    found = searcher.solve([[1, 3], [4, 1]], rule, define=DEFINITIONS)
    assert found.certified and found.complete
    assert [x.costs for x in found.outcomes] == expected


def test_a_local_optimum_is_not_called_certified(monkeypatch):
    monkeypatch.setattr("searcher.api.solving.SEARCH_SECONDS", 0)
    found = searcher.solve(SITES, "cubes", define=DEFINITIONS)
    assert not found.certified and not found.outcomes[0].verified
    assert "Global optimality is not certified" in str(found)
    lotteries = np.random.default_rng(0).dirichlet([0.3] * 3, 2000)
    sampled = ((lotteries @ np.transpose(SITES)) ** 3).sum(axis=1).min()
    assert sum(cost**3 for cost in found.outcomes[0].costs) <= sampled
