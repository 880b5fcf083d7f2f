import random
from fractions import Fraction
from itertools import product

import pytest
from verify.tables import formula, numbers, random_instance, some_outcomes, table, twins

from searcher.algebra.lp import Row
from searcher.catalog import load_catalog
from searcher.language.syntax import And, Not
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.rules import rule_outcomes
from searcher.verify.builtin.frontier import pf_outcomes
from searcher.verify.outcomes import find_outcome
from searcher.verify.properties import holds


def identity(n):
    rows = tuple(tuple(Fraction(i == a) for a in range(n)) for i in range(n))
    return Instance(Domain.GENERAL, rows)


def is_empty(found):
    return found.decided and found.outcome is None and bool(found.lines)


@pytest.mark.parametrize("domain", Domain)
def test_an_outcome_is_found_wherever_one_is_known(domain):
    rng, empty = random.Random(5), 0
    notions = [pair[0] for pair in twins(domain).values()]
    for n, m in [(2, 2), (2, 3), (3, 2), (3, 3)]:
        instance = random_instance(rng, domain, n, m - domain.is_private)
        known = some_outcomes(rng, instance)
        for _ in range(12):
            wanted = And((rng.choice(notions), Not(rng.choice(notions))))
            row = Row({rng.randrange(instance.width): 1}, rng.choice(["<", ">="]), Fraction(1, 3))
            found = find_outcome(wanted, instance, [row])
            if found.outcome is not None:
                assert row.met_by(found.outcome) and holds(wanted, instance, found.outcome)
            elif is_empty(found):
                empty += 1
                assert not any(row.met_by(x) and holds(wanted, instance, x) for x in known)
    assert empty


def test_pf_vectors_agree_with_the_rule():
    rng = random.Random(2)
    for domain in [Domain.GENERAL, Domain.AXES_CUTTING, Domain.PRIVATE] * 4:
        instance = random_instance(rng, domain, 3, 2 if domain.is_private else 4)
        expected = {instance.cost_vector(x) for x in rule_outcomes("pf", instance)}
        assert set(pf_outcomes(instance)) == expected
    assert len(pf_outcomes(identity(4))) == 15


def test_linear_emptiness_is_a_weighted_sum():
    found = find_outcome(formula("sifs"), table("0 1; 0 1; 1 0"))
    assert is_empty(found)
    assert "  1 * [x(1) <= 1/3]  sifs for agent 3" in found.lines
    assert found.lines[-1].endswith("0 <= -1/3, which is impossible.")


@pytest.mark.parametrize("name", ["be_core", "positive_pf", "zero_respecting_lindahl"])
def test_emptiness_on_two_alternatives_for_a_builtin_and_its_copy(name):
    for notion in twins(Domain.GENERAL)[name]:
        assert is_empty(find_outcome(notion, table("0 1; 1 2")))


def test_an_isolated_irrational_outcome_is_found():
    rule = formula("p", definitions="property p = exists i: 2 * cost(i) * cost(i) == 1")
    assert find_outcome(rule, table("0 1; 3 2")).outcome[1] ** 2 == Fraction(1, 2)


def test_the_be_core_of_two_agents_is_swept_along_the_frontier():
    instance = table("0 16 3 5 3 2; 3 0 16 2 5 3")
    row = Row(dict(enumerate(numbers("16 3 0 3 2 5"))), ">", 3)
    for text in ("be_core", "ifs and (axes_cutting => be_core)"):
        assert is_empty(find_outcome(formula(text), instance, [row]))
        assert find_outcome(formula(text), instance).outcome is not None


@pytest.mark.parametrize("n", [2, 3, 4])
def test_every_builtin_is_decided_on_identity_instances(n):
    catalog, symmetric = load_catalog(Domain.GENERAL), set()
    for name in (definition.name for definition in catalog.definitions()):
        found = find_outcome(catalog.notion(name), identity(n), [Row({1: n}, ">", 1)])
        assert found.decided, name
        if found.outcome is None:
            symmetric.add(name)
    assert symmetric >= {"positive_pf", "flipped_mnw", "be_core", "sifs", "leximin"}
    assert symmetric.isdisjoint({"pf", "utilitarian", "weak_lindahl", "pareto"})
    assert ("random_dictatorship" in symmetric) == (n == 2)


def test_a_users_core_is_narrowed_by_its_own_counterexamples():
    copy = twins(Domain.GENERAL)["be_core"][1]
    assert is_empty(find_outcome(copy, identity(3), [Row({0: 3}, ">", 1)]))


def test_pf_lotteries_of_two_agents_follow_the_known_formula():
    for r, s in product([Fraction(k, 5) for k in range(1, 5)], repeat=2):
        count = len(pf_outcomes(table(f"{r} 1; 1 {s}")))
        assert (count == 3) == (max(0, 2 - 1 / r) < s < 1 / (2 - r))


def test_the_be_core_of_three_agents_is_bounded_by_their_martyr_alternatives():
    instance = table("40 80 31 0 0 241; 10 40 0 241 0 31; 80 10 0 0 241 0")
    share = Fraction(31, 3)
    first = dict(enumerate(instance.costs[0]))
    beyond = find_outcome(formula("be_core"), instance, [Row(first, ">", share)])
    assert beyond.decided and beyond.outcome is None
    assert find_outcome(formula("be_core"), instance, [Row(first, ">=", share)]).outcome


RATIOS = "lottery y: sum(i: cost(i, y) / cost(i))"
PRICES = """exists table p(agent, alternative):
    (forall i, alternative a: cost(i) * p(i, a) <= cost(i, a))
    and forall alternative a: sum(i: p(i, a))"""


@pytest.mark.parametrize(
    ("body", "costs", "exists"),
    [
        ("sum(i: 0 / (cmax(i) - cost(i))) >= n", "1 0 0; 0 1 0; 0 0 1", False),
        (f"forall {RATIOS} == n", "1 0 1; 0 1 1", False),
        (f"forall {RATIOS} > n", "1 0 1 2; 0 1 1 3; 2 1 0 1", False),
        (f"not exists {RATIOS} < n", "1 0 1; 0 1 1", True),
        # No alternative is an example, so only a universal may be confined to them.
        (f"total_5 and exists {RATIOS} == 1/2 and min(i: cost(i, y)) > 0", "1 0 4; 0 1 4", True),
        (f"positive and {PRICES} > n", "1 0 2; 0 1 2", False),
        (f"positive and {PRICES} >= n", "1 0 2; 0 1 2", True),
        ("forall i: 10 * cost(i) * cost(i) <= 1", "1 0 0; 0 1 0; 0 0 1", False),
    ],
)
def test_definitions_that_multiply_the_outcome(body, costs, exists):
    text = f"property total_5 = sum(i: cost(i)) == 5\nproperty p = {body}"
    found = find_outcome(formula("p", definitions=text), table(costs))
    assert found.decided and (found.outcome is not None) == exists and found.lines


def test_a_copy_of_a_built_in_with_prices_has_its_region():
    copy = twins(Domain.GENERAL)["zero_respecting_lindahl"][1]
    assert is_empty(find_outcome(copy, table("0 0 1; 1 0 1; 0 1 1")))
