"""Rows and single entries from 1e-12 to 1e12: what is certified agrees with the exact answer."""

import random
from fractions import Fraction as F

import pytest
from rules.drawn import draw, make

import searcher
from searcher.algebra import lp
from searcher.catalog import load_catalog
from searcher.model.domains import Domain
from searcher.rules import algorithm
from searcher.rules.answer import Inexact
from searcher.rules.floating import welfare
from searcher.rules.floating.programs import leximin_in_floats
from searcher.runtime import clock
from searcher.verify.builtin.efficiency import leximin_outcome

DOMAINS = ["general", "private", "goods", "private_goods"]
WAYS = ["rows", "entries", "column", "offset"]


def scaled(on, n, m, way, seed=0):
    rng = random.Random(f"{on} {way} {seed}")
    rows = [list(row) for row in draw(on, n, m, seed, 20).costs]
    for row in rows:
        factor = F(10) ** rng.choice([-12, -9, -4, 0, 4, 9, 12])
        if way == "rows":
            row[:] = [x * factor for x in row]
        elif way == "entries":
            row[rng.randrange(len(row))] *= factor
        elif way == "column":
            row[0] = (row[0] + 1) * 10**12
        else:
            row[:] = [x + factor for x in row]
    return make(rows, on)


def close(costs, exact, tolerance=1e-6):
    return list(map(float, costs)) == pytest.approx(list(map(float, exact)), tolerance, abs=0)


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("on", DOMAINS)
def test_every_rule_is_exact_and_confirmed_on_a_small_table(on, way):
    instance = scaled(on, 3, 2 if "private" in on else 3, way)
    for definition in load_catalog(Domain(on)).definitions():
        if definition.kind == "rule" and algorithm(definition.name, instance):
            found = searcher.solve(instance, definition.name, timeout=600)
            assert found.certified and all(solved.exact for solved in found.outcomes)


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("on", DOMAINS)
def test_leximin_from_a_proposed_start_is_the_exact_one(monkeypatch, on, way):
    instance = scaled(on, 6, 4, way)
    expected = instance.cost_vector(leximin_outcome(instance))
    monkeypatch.setattr(lp, "LARGE_SIDE", 1)
    (outcome,) = algorithm("leximin", instance)(instance).exact
    assert instance.cost_vector(outcome) == expected


def test_one_large_row_does_not_hide_the_others_from_leximin():
    rows = [
        [9 * 10**9, 7 * 10**9],
        *([1, 3 + k] for k in range(20)),
        *([3 + k, 1] for k in range(20)),
    ]
    found = searcher.solve(rows, "leximin", on="goods")
    assert found.certified and found.outcomes[0].outcome == (F(1, 2), F(1, 2))


def test_a_prohibitive_cost_does_not_hide_the_others_from_leximin():
    rows = [[k + 1, 10**10 if k == 0 else k + 1] for k in range(35)]
    (solved,) = searcher.solve(rows, "leximin", on="private").outcomes
    assert set(solved.costs) == {2 / sum(F(1, k + 1) for k in range(35))}


def test_long_fractions_of_leximin_are_rounded_within_the_residual():
    instance = make([[10**40 + 7**k] for k in range(31)], "private")
    level = 1 / sum(1 / row[0] for row in instance.costs)
    (solved,) = searcher.solve(instance, "leximin").outcomes
    assert all(abs(F(cost) / level - 1) <= solved.residual < 1e-15 for cost in solved.costs)


@pytest.mark.parametrize("on", DOMAINS)
def test_leximin_in_floats_is_not_certified_and_bounds_its_error(monkeypatch, on):
    instance, worst = scaled(on, 5, 4, "entries"), min if "goods" in on else max
    best = worst(instance.cost_vector(leximin_outcome(instance)))
    solved = leximin_in_floats(instance)
    assert abs(worst(solved.costs) - best) <= (solved.residual + 1e-12) * worst(solved.costs)
    monkeypatch.setattr("searcher.rules.builtin.leximin.EXACT_SHARE", 0)
    found = searcher.solve(instance, "leximin")
    assert not found.certified and "not certified" in found.notes[0]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("on", DOMAINS)
def test_nash_welfare_in_floats_is_right_for_each_agent(monkeypatch, on, way):
    monkeypatch.setattr(welfare, "ALWAYS_PRECISE", 0)
    for seed in range(3):
        instance = scaled(on, 4, 4, way, seed)
        (exact,) = algorithm("mnw" if "goods" in on else "flipped_mnw", instance)(instance).exact
        answer = welfare.nash_in_floats(instance, "")
        assert answer.certified and close(
            answer.approximate[0].costs, instance.cost_vector(exact), 1e-4
        )


def test_a_near_tie_is_settled_with_more_digits():
    instance = scaled("private", 4, 5, "offset", 10)
    (exact,) = algorithm("flipped_mnw", instance)(instance).exact
    (solved,) = welfare.nash_in_floats(instance, "").approximate
    assert close(solved.costs, instance.cost_vector(exact), 1e-12)


def test_nash_welfare_is_not_certified_on_a_residual_that_misses_the_costs(monkeypatch):
    monkeypatch.setattr(welfare, "MAX_PRECISE_CELLS", 0)
    answer = welfare.nash_in_floats(scaled("general", 4, 4, "column"), "")
    assert answer.approximate[0].residual < 1e-9 and not answer.certified


@pytest.mark.parametrize("way", WAYS)
def test_pf_faces_in_floats_are_the_exact_ones(monkeypatch, way):
    def inexact(*_):
        raise Inexact

    instance = scaled("general", 3, 4, way)
    exact = [solved.costs for solved in searcher.solve(instance, "pf").outcomes]
    monkeypatch.setattr("searcher.rules.builtin.proportional.face_centre", inexact)
    found = searcher.solve(instance, "pf")
    assert found.certified
    assert all(any(close(solved.costs, costs) for costs in exact) for solved in found.outcomes)
    assert all(any(close(solved.costs, costs) for solved in found.outcomes) for costs in exact)


@pytest.mark.parametrize("way", WAYS[:3])
def test_frank_wolfe_ends_near_an_exact_outcome(way):
    instance = scaled("private", 3, 4, way)
    found = searcher.solve(instance, "ceei", method="frank_wolfe")
    exact = searcher.solve(instance, "ceei").outcomes
    assert found.certified and any(close(found.outcomes[0].costs, x.costs, 1e-4) for x in exact)


def test_frank_wolfe_is_not_certified_short_of_its_epsilon(monkeypatch):
    monkeypatch.setattr("searcher.rules.floating.programs.MAX_ITERATIONS", 1)
    found = searcher.solve(draw("private", 4, 6, 0, 50), "ceei", method="frank_wolfe")
    assert not found.certified and "not certified" in found.notes[-1]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(
    ("body", "builtin"),
    [
        ("maximize product(i: cmax(i) - cost(i))", "flipped_mnw"),
        ("minimize sum(i: cost(i))", "utilitarian"),
    ],
)
def test_a_rule_of_ones_own_is_exact(tmp_path, body, builtin, way):
    (tmp_path / "own.fair").write_text(f"rule own = {body}")
    instance = scaled("general", 3, 4, way)
    own = searcher.solve(instance, "own", define=tmp_path / "own.fair")
    expected = searcher.solve(instance, builtin).outcomes
    assert own.certified and [x.costs for x in own.outcomes] == [x.costs for x in expected]


def test_a_tiny_table_gets_no_floats_at_a_deadline(monkeypatch):
    monkeypatch.setattr("searcher.rules.builtin.leximin.EXACT_SHARE", 0)
    instance = scaled("general", 3, 3, "entries")
    monkeypatch.setattr(clock, "remaining", lambda: 0.5)
    assert algorithm("leximin", instance)(instance).exact
