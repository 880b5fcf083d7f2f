"""The later forms of term: their values by three readers, and the guards that they must trip."""

from fractions import Fraction

import pytest

from searcher.catalog import load_catalog
from searcher.kernel.rules.lemmas import why_nonempty
from searcher.language import syntax as s
from searcher.language.analysis.convexity import is_convex
from searcher.language.analysis.copies import notices_copies
from searcher.language.analysis.degree import depends_on_costs, is_scale_free
from searcher.model.domains import Domain
from searcher.model.results import Exhibit, Source
from searcher.report.blocks import explanation
from searcher.rules.optimise.optimum import optimise
from searcher.verify.properties import holds, judge
from tests.asking import answer
from tests.direct.test_direct import can_hold, table

GENERAL = Domain.GENERAL
ZERO, HALF = Fraction(0), Fraction(1, 2)
# The costs at the outcome are 0, 2 and 3. The last two alternatives are copies.
EXHIBIT = Exhibit(
    table(GENERAL, [[0, 0, 4, 4], [1, 3, 0, 0], [3, 3, 1, 1]]), (HALF, HALF, ZERO, ZERO)
)
HELPERS = """property below[t] = forall i: cost(i) <= t
    rule nearest[t] = minimize sum(i: cost(i)) * t then max(i: cost(i)) among below[4]"""


def notion(body):
    text = f"{HELPERS}\nrule mine = {body}"
    return load_catalog(GENERAL, (Source("mine.fair", text),)).notion("mine")


@pytest.mark.parametrize(
    ("body", "truth"),
    [
        ("m == 4 and 2 ^ n == 8 and -2 ^ 2 == -4 and 2 ^ -1 == 0.5 and 0 ^ 0 == 1", True),
        ("count(i: cost(i) > 0) == 2 and count(alternative a: prob(a) == 0) == 2", True),
        ("sum(i where cost(i) > 0: 6 / cost(i)) == 5", True),
        ("sum(i where cost(i) > 0: cost(i) * (1 / cost(i))) == 2", True),
        ("sum(i: cost(i) * (1 / cost(i))) >= 0", False),
        (
            "product(i where cost(i) > 0: cost(i)) == 6 and min(i where cost(i) > 0: cost(i)) == 2",
            True,
        ),
        ("min(i where cost(i) > 9: 1) == 1 / 0 and max(i where cost(i) > 9: 1) == -1 / 0", True),
        ("forall i: min(alternative a: cost(i, a)) == cmin(i) and max(1, cost(i), 2) >= 2", True),
        ("min(1, 1 / 0 - 1 / 0) <= 1", False),
        (
            "exists alternative a, alternative b: a != b and forall i: cost(i, a) == cost(i, b)",
            True,
        ),
        ("count(i: exists lottery y: cost(i, y) < cost(i)) == 2", True),
        ("exists lottery y: count(i: cost(i, y) == 0) == 2", False),
        ("forall lottery y: count(i: exists real t: t > 0 and cost(i, y) == t) >= 2", True),
        ("let u = max(i: cost(i)) in forall i: let v = u - cost(i) in v >= 0", True),
        ("below[3] and not below[n - 1] and exists alternative a: not below[3](a)", True),
        ("forall i: below[cost(i)]", False),
        ("exists real t: t < 3 and below[t]", False),
        ("exists lottery y: y != outcome and below[3](y)", True),
        ("minimize sum(i: cost(i) * 0) then count(i: cost(i) > 0)", True),
        ("minimize count(i: cost(i) > 0) then sum(i: cost(i))", False),
    ],
)
def test_the_interpreter_and_the_direct_encoding_agree_on_the_value(body, truth):
    formula = notion(body)
    assert holds(formula, EXHIBIT.instance, EXHIBIT.outcome) is truth
    assert can_hold(s.Not(formula) if truth else formula, EXHIBIT) is False


def test_a_rule_written_out_for_a_bound_argument_is_the_same_rule():
    instance = table(GENERAL, [[0, 2, 4], [2, 0, 4]])
    closed, written_out = notion("nearest[3]"), notion("forall i: nearest[cmax(i)]")
    for outcome, truth in [((HALF, HALF, 0), True), ((1, 0, 0), False), ((0, 0, 1), False)]:
        outcome = tuple(map(Fraction, outcome))
        assert holds(closed, instance, outcome) is holds(written_out, instance, outcome) is truth


@pytest.mark.parametrize(
    ("body", "costs"),
    [
        ("minimize sum(i: cost(i)) then max(i: cost(i))", (1, 1)),
        ("minimize sum(i: cost(i)) then maximize sum(i where cmax(i) > 4: cost(i))", (0, 2)),
        ("minimize max(max(i: cost(i)), 3/2) then maximize sum(i: cost(i))", (3 * HALF, 3 * HALF)),
    ],
)
def test_ranked_objectives_are_solved_exactly(body, costs):
    instance, rule = table(GENERAL, [[0, 2, 4], [2, 0, 5]]), notion(body).definition.body
    found = optimise(rule, instance, lambda x: bool(holds(rule.among, instance, x)))
    assert found.certified and set(map(instance.cost_vector, found.exact)) == {costs}


@pytest.mark.parametrize(
    ("body", "free"),
    [
        ("forall i: min(cost(i), cmax(i) / 2) <= cmin(i)", True),
        ("count(i: cost(i) > cmin(i)) <= min(i where cost(i) > 0: cost(i) / cmax(i))", True),
        ("forall i: min(cost(i), 1) <= 1/2", False),
        ("count(i: cost(i) > 1) == 0", False),
        ("sum(i where cost(i) > 0: cost(i)) <= 1", False),
    ],
)
def test_the_degree_check_sees_inside(body, free):
    assert is_scale_free(notion(body), [2, 3]) is free


@pytest.mark.parametrize(
    ("body", "notices"),
    [
        ("forall i, j: i == j or max(alternative a: cost(i, a)) > count(k: cost(k) > 0)", False),
        ("m > 2", True),
        ("count(i: count(alternative a: cost(i, a) > 0) > 1) > 0", True),
        ("forall alternative a, alternative b: a == b", True),
    ],
)
def test_what_tells_an_alternative_from_its_copy(body, notices):
    assert notices_copies(notion(body)) is notices


def test_a_guard_refuses_a_node_that_it_does_not_know():
    unknown = s.Returned(s.OUTCOME)
    assert notices_copies(unknown)
    assert not any([is_scale_free(unknown, [2]), depends_on_costs(unknown)])
    assert not is_convex(unknown, s.OUTCOME, [2])


def test_a_jump_is_neither_convex_nor_attained():
    formula = notion("forall lottery y: count(i: cost(i, y) > 0) <= 1").definition.body
    assert not is_convex(formula.body, "y", [2])
    assert not why_nonempty(notion("minimize sum(i where cost(i) > 0: cost(i) - 9)"), GENERAL, 2)
    closed = "minimize sum(i: cost(i)) among count(i: cost(i) > 0) >= 2"
    assert not why_nonempty(notion(closed), GENERAL, 2)
    assert why_nonempty(notion("minimize min(max(i: cost(i)), 1) then sum(i: cost(i))"), GENERAL, 2)


NO_COPIES = "forall alternative a, alternative b: a == b or exists i: cost(i, a) != cost(i, b)"


@pytest.mark.parametrize(
    ("claim", "on"),
    [
        (f"pareto => {NO_COPIES}", "binary"),
        ("pareto => m <= 3", "binary"),
        ("pareto => m <= 3", "general"),
        ("pareto => forall i: count(alternative a: cost(i, a) == 0) <= 1", "binary"),
        ("(count(i: cost(i) > 1) == 0) satisfies scale_freeness", "general"),
        ("(forall i: min(cost(i), 1) <= 1/2) satisfies scale_freeness", "general"),
        ("(count(alternative a: prob(a) > 0) == 1) satisfies cost_consistency", "general"),
        (
            "(forall alternative a: count(i: cost(i, a) > 0) <= 1)"
            " => forall lottery y: count(i: cost(i, y) > 0) <= 1",
            "general",
        ),
    ],
)
def test_false_claims_that_a_careless_reduction_would_prove(claim, on):
    assert answer(claim, on, agents="2").verdict == "refuted"


def test_a_reason_shows_the_closest_case_and_lays_out_a_table():
    body = "forall i, alternative a: cost(i, a) > 0 => cost(i) <= 3 * cost(i, a) + 1/2"
    (line,) = judge(notion(body), EXHIBIT.instance, EXHIBIT.outcome).lines
    assert "i = agent 3, for a = alternative 3" in line and "closest of 12 cases" in line
    body = "exists table p(agent, alternative): forall i, alternative a: p(i, a) == cost(i, a) / 2"
    lines = judge(notion(body), EXHIBIT.instance, EXHIBIT.outcome).lines
    _, beside, last = explanation(lines)
    assert beside.grids[0].sections[0][1] == ("agent 2", "1/2", "3/2", "0", "0")
    assert len(last.lines) == 1
