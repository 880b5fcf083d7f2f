"""The verifier on step-by-step arguments: sound ones, and each with one flaw."""

import pytest
from search.setting import setting, table

from searcher.model.results import Exhibit, Witness
from searcher.verify.witness import check_witness

D5 = "weak_symmetry, scale_freeness, lower_contraction, participation"
D5_TABLES = ["1 0 0|0 1 0|0 0 1", "2 0 0|0 2 0|0 0 1", "1 0|1 0|0 1", "1 0|0 1"]
D5_STEPS = [
    {"by": "weak_symmetry", "instance": 1},
    {"by": "scale_freeness", "instance": 2, "from": 1},
    {"by": "lower_contraction", "instance": 3, "from": 2, "costs": ["2/3", "2/3", "1/3"]},
    {"by": "weak_symmetry", "instance": 4},
    {"by": "participation", "instance": 3, "from": 4, "agent": 2, "bound": "1/2"},
    {"by": "contradiction", "instance": 3},
]
CYCLE = ["0 16 3 5 3 2", "3 0 16 2 5 3", "16 3 0 3 2 5"]


def check(items, tables, steps, **scope):
    claim, _, scope = setting(f"no rule satisfies {items}", **scope)
    witness = Witness(tuple(Exhibit(table(text)) for text in tables), details={"steps": steps})
    return check_witness(claim, witness, scope)


def refusal(found):
    assert not found.accepted
    return " ".join(found.lines)


def cyclic_argument(bound):
    tables = ["|".join(CYCLE), *("|".join(CYCLE[:i] + CYCLE[i + 1 :]) for i in range(3))]
    joins = [
        {"by": "participation", "instance": 1, "from": i + 1, "agent": i, "bound": bound}
        for i in (1, 2, 3)
    ]
    first, last = ({"by": by, "instance": 1} for by in ("nonempty", "contradiction"))
    return tables, [first, *joins, last]


def test_the_proof_of_theorem_d5_is_accepted():
    found = check(D5, D5_TABLES, D5_STEPS)
    assert found.accepted
    assert "The only such outcome is the lottery (2/3, 1/3)" in " ".join(found.lines)


@pytest.mark.parametrize("axiom", D5.split(", "))
def test_a_step_needs_its_axiom(axiom):
    rest = ", ".join(other for other in D5.split(", ") if other != axiom)
    assert f"{axiom} is not among" in refusal(check(rest, D5_TABLES, D5_STEPS))


@pytest.mark.parametrize("scope", [{"agents": "2"}, {"agents": "3"}, {"alternatives": "2"}])
def test_an_axiom_says_nothing_outside_the_scope(scope):
    assert "out of scope" in refusal(check(D5, D5_TABLES, D5_STEPS, **scope))


@pytest.mark.parametrize(
    ("number", "change", "reason"),
    [
        (1, {"instance": 2}, "not an identity"),
        (2, {"from": 3}, "differ in size"),
        (3, {"from": 1}, "does not follow"),
        (3, {"costs": ["1/2", "1/2", "1/2"]}, "does not follow"),
        (3, {"costs": ["1", "0", "0"]}, "not feasible"),
        (3, {"costs": ["1"]}, "must list 3"),
        (5, {"bound": "49/100"}, "does not follow"),
        (5, {"bound": "2/3"}, "No contradiction"),
        (5, {"agent": 3}, "without agent 3"),
        (5, {"agent": 4}, "from 1 to 3"),
        (5, {"agent": True}, "whole number"),
        (6, {"instance": 4}, "No contradiction"),
        (6, {"by": "bounded"}, "must be one of"),
        (6, {"note": "x"}, "fields must be"),
    ],
)
def test_a_changed_step_is_rejected(number, change, reason):
    steps = [step | change if k == number else step for k, step in enumerate(D5_STEPS, 1)]
    assert reason in refusal(check(D5, D5_TABLES, steps))


@pytest.mark.parametrize(
    ("number", "text", "reason"),
    [
        (2, "2 0 0|0 2 0|0 1 1", "not positive multiples"),
        (3, "1 0|1 0|0 1/2", "upward closure"),
        (3, "1 0|1 0|1 0", "outside the domain"),
        (3, "1 0|0 1", "twice"),
    ],
)
def test_a_changed_instance_is_rejected(number, text, reason):
    tables = [text if k == number else old for k, old in enumerate(D5_TABLES, 1)]
    assert reason in refusal(check(D5, tables, D5_STEPS))


@pytest.mark.parametrize("steps", [None, [], "steps", [3], D5_STEPS[:-1], D5_STEPS * 100])
def test_a_malformed_argument_is_rejected(steps):
    assert not check(D5, D5_TABLES, steps).accepted


def test_the_be_core_bounds_every_joining_agent_of_a_cycle():
    items = "nonempty, participation, (axes_cutting => be_core)"
    assert check(items, *cyclic_argument("3")).accepted
    assert "does not follow" in refusal(check(items, *cyclic_argument("299/100")))
    assert "does not follow" in refusal(check(items, *cyclic_argument("3"), agents="3"))
    weaker = "nonempty, participation, ifs"
    assert "does not follow" in refusal(check(weaker, *cyclic_argument("3")))


def test_a_limit_alone_is_no_contradiction():
    tables, steps = cyclic_argument("3")
    items = "participation, (axes_cutting => be_core)"
    assert "No contradiction" in refusal(check(items, tables, steps[1:]))


def test_strategyproofness_needs_both_sets_to_be_non_empty():
    items = "nonempty, strategyproofness, utilitarian"
    lie = {"by": "strategyproofness", "instance": 1, "from": 2, "agent": 1, "bound": "0"}
    first, second = ({"by": "nonempty", "instance": k} for k in (1, 2))
    tables, end = ["0 1|2 0", "0 3|2 0"], {"by": "contradiction", "instance": 1}
    assert check(items, tables, [first, second, lie, end]).accepted
    assert "may be empty" in refusal(check(items, tables, [first, lie, end]))
    assert "not that of" in refusal(check(items, tables, [first, second, lie | {"agent": 2}, end]))


def test_cost_consistency_needs_the_same_costs():
    items, first = "nonempty, cost_consistency, deterministic_pf", {"by": "nonempty", "instance": 1}
    twin, end = {"by": "cost_consistency", "instance": 1}, {"by": "contradiction", "instance": 1}
    same, other = (twin | {"outcome": x} for x in (["1/2", "1/2", "0"], ["1/2", "0", "1/2"]))
    assert check(items, ["1 1 2|1 1 2"], [first, same, end]).accepted
    assert "does not follow" in refusal(check(items, ["1 1 2|1 1 2"], [first, other, end]))
