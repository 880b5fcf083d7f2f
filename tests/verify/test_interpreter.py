import random
from contextlib import suppress

import pytest
from verify.tables import formula, numbers, random_instance, some_outcomes, table

from searcher.algebra.polynomials import Undecided
from searcher.model.domains import Domain
from searcher.verify.geometry import Case
from searcher.verify.interpret.formulas import Interpreter
from searcher.verify.interpret.values import compare
from searcher.verify.outcomes import find_outcome
from searcher.verify.properties import holds, judge

HARD = "forall real s, real t: s * s + t * t >= 2 * s * t"


def truth(body, costs="1 0 2; 0 1 2", outcome="1 0 0", kind="property"):
    return holds(formula("p", definitions=f"{kind} p = {body}"), table(costs), numbers(outcome))


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("0 / 0 == 1 and 1 / 0 > 1000 and -1 / 0 < -1000 and 1 / (1 / 0) == 0", True),
        ("1 / 0 == 2 / 0 and (1 / 0) / 0 > 0 and (-1 / 0) / -2 > 0", True),
        ("1 / 0 - 1 / 0 != 0 or 0 * (1 / 0) == 0 or (1 / 0) / (1 / 0) >= 0", False),
        ("not min(i: 1 / 0 - 1 / 0) <= 1 / 0", True),
        ("exists coalition S: min(i not in S: 1) > 5 and product(i not in S: 7) == 1", True),
        ("exists real t: t * t == 2", True),
        ("exists real t: t * t < 0", False),
        ("forall real t: t / t == 1", True),
        ("forall real t: t * (1 / t) == 1", False),
        ("forall real t: t * (1 / t) != 1 => t == 7", True),
        ("forall real s: exists real t: t > s", True),
        ("exists real t: forall real s: t > s", False),
        ("forall real s: exists real t: s * t == 1", False),
        ("forall real s: s != 0 <=> (exists real t: s * t == 1)", True),
        ("forall lottery y: exists lottery z: forall i: cost(i, z) < cost(i, y)", False),
        (
            "forall lottery y: exists lottery z: pareto(z) and forall i: cost(i, z) <= cost(i, y)",
            True,
        ),
        ("exists lottery y: forall lottery z: max(i: cost(i, y)) <= max(i: cost(i, z))", True),
        ("exists lottery y: be_core(y) and not sifs(y)", False),
        ("exists lottery y: product(i: cost(i, y)) > 3", True),
        ("exists alternative a: prob(a) == 1 and not positive(a)", True),
        ("exists lottery y: product(i: cost(i, y)) == 3", True),
        ("forall lottery y: product(i: cost(i, y) + 1) >= 2", True),
        ("forall lottery y: product(i: 4 * cost(i, y) - 1) <= 0 or sum(i: cost(i, y)) > 1", False),
        ("forall coalition S: exists i not in S: 1 > 0", False),
        (HARD, None),
        (f"({HARD}) or ifs or not positive", True),
        (f"forall i: ({HARD}) and cost(i) > 0", False),
    ],
)
def test_meaning(body, expected):
    assert truth(body) is expected


@pytest.mark.parametrize(
    ("rule", "best", "other"),
    [
        ("minimize max(i: cost(i))", "1/2 1/2 0", "1/3 2/3 0"),
        ("minimize sum(i: cost(i) * cost(i))", "1/2 1/2 0", "499/1000 501/1000 0"),
        ("minimize product(i: cost(i) + 1)", "1 0 0", "1/2 1/2 0"),
        ("maximize sum(i: cost(i)) / sum(i: cost(i) + 1)", "0 0 1", "1 0 0"),
        ("minimize max(i: cost(i) - 9) then sum(i: cost(i))", "1/2 1/2 0", "1 0 0"),
        ("minimize count(i: cost(i) > 0) then maximize max(i: cost(i))", "0 1 0", "1/2 1/2 0"),
        ("maximize sum(i: 1 / cost(i))", "1 0 0", "1/2 1/2 0"),
        ("maximize product(i: cost(i) - 2)", "1/2 1/2 0", "1 0 0"),
        ("minimize product(i: 2 * cost(i) - 1)", "1 0 0", "1/2 1/2 0"),
        ("maximize product(i: cost(i)) among pareto", "1/2 1/2 0", "0 0 1"),
        ("maximize product(i: cost(i) - cmin(i)) among pareto and ifs", "1/2 1/2 0", "2/5 3/5 0"),
    ],
)
def test_optimising_rules(rule, best, other):
    assert truth(rule, outcome=best, kind="rule") is True
    assert truth(rule, outcome=other, kind="rule") is False


def test_a_supremum_that_is_not_attained_leaves_the_rule_empty():
    for objective in ("max(i: cost(i))", "product(i: cost(i) + 1)", "sum(i: cost(i) * cost(i))"):
        text = f"rule p = maximize {objective} among forall i: cost(i) < 2"
        found = find_outcome(formula("p", definitions=text), table("1 2; 0 2"))
        assert found.decided and found.outcome is None


def test_capped_nash_is_decided_and_never_empty():
    text = "rule p = maximize product(i: cost(i) - cmin(i)) among pareto and ifs"
    rule, rng = formula("p", definitions=text), random.Random(3)
    for n, m in [(2, 3), (3, 3), (3, 4), (4, 3), (4, 4)]:
        instance = random_instance(rng, Domain.GENERAL, n, m)
        assert find_outcome(rule, instance).outcome is not None
        assert None not in [holds(rule, instance, x) for x in some_outcomes(rng, instance)]


def test_the_explanation_names_the_agent_and_the_numbers():
    text = "property midpoint = forall i: 2 * cost(i) <= cmin(i) + cmax(i)"
    judgement = judge(formula("midpoint", definitions=text), table("1 0; 0 1"), numbers("1/4 3/4"))
    assert judgement.lines == (
        "midpoint fails: for i = agent 2, 2 * cost(i) = 3/2 is not <= cmin(i) + cmax(i) = 1.",
    )


@pytest.mark.parametrize(
    "rule",
    [
        "maximize product(i: 2 * cost(i) - cmax(i))",
        "minimize product(i: cmax(i) - 3 * cost(i)) among pareto",
        "maximize product(i: cmin(i) - cost(i) - 1)",
        "minimize max(i: cost(i) / cmin(i)) then sum(i: cost(i))",
        "minimize count(i: cost(i) > cmin(i)) then max(i: cost(i))",
        "maximize min(i where cost(i) < cmax(i): cost(i)) among ifs",
    ],
)
def test_an_optimum_is_beaten_by_no_sample_and_any_other_outcome_by_its_rival(rule):
    named, rng, optima = formula("p", definitions=f"rule p = {rule}"), random.Random(1), 0
    for n, m in [(2, 2), (2, 3), (3, 2), (3, 3)] * 2:
        instance = random_instance(rng, Domain.GENERAL, n, m)
        task = Interpreter(instance).problem(named.definition.body)
        outcomes = [*some_outcomes(rng, instance), find_outcome(named, instance).outcome]
        cases = [Case(instance, x) for x in outcomes if x and task.admits(Case(instance, x))]
        for case in cases:
            with suppress(Undecided):
                rival = task.rival(case)
                others = [Case(instance, rival())] if rival else cases
                own, optima = task.objective(case), optima + (not rival)
                beaten = any(compare(task.better, task.objective(x), own) for x in others)
                assert beaten == bool(rival) and all(map(task.admits, others))
    assert optima >= 4


def test_what_is_remembered_of_an_instance_does_not_depend_on_the_outcome():
    body = "forall i: exists lottery y: cost(i, y) < cost(i) and sum(j: cost(j, y)) <= 1"
    rule, instance = formula("p", definitions=f"property p = {body}"), table("1 0 2; 0 1 2")
    answers = [holds(rule, instance, numbers(x)) for x in ("0 0 1", "1 0 0", "1/2 1/2 0", "0 1 0")]
    assert answers == [True, False, True, False]


def test_a_cost_in_a_product_may_be_negative():
    assert truth("exists lottery y: product(i: cost(i, y)) == -1/2", "1 -3 1; 1 2 1") is True


@pytest.mark.parametrize("relation", ["<", "<=", "==", "!=", ">=", ">"])
@pytest.mark.parametrize("kind", ["forall", "exists"])
def test_a_product_over_all_lotteries_agrees_with_a_sweep(kind, relation):
    """Adding 0 hides the product. For two agents the sweep then decides."""
    rng = random.Random(kind + relation)
    for factor in ("cost(i, y)", "2 * cost(i, y) - cmax(i)", "(cost(i, y) + 1) / cost(i)"):
        body = f"{kind} lottery y: product(i: {factor}) ? {relation} product(i: cost(i)) / cmin(j)"
        short, long = (
            formula("p", definitions=f"property p = exists j: {body.replace('?', x)}")
            for x in ("", "+ 0")
        )
        instance = random_instance(rng, Domain.GENERAL, 2, 3)
        for outcome in some_outcomes(rng, instance)[:4]:
            assert holds(short, instance, outcome) is holds(long, instance, outcome) is not None


def test_nash_welfare_by_hand_is_decided_for_three_agents():
    body = "forall lottery y: product(i: 1 - cost(i, y)) <= product(i: 1 - cost(i))"
    assert truth(body, "1 0 0; 0 1 0; 0 0 1", "1/3 1/3 1/3") is True
    assert truth(body, "1 0 0; 0 1 0; 0 0 1", "1/3 333/1000 1001/3000") is False
