"""The rules of inference, on invented proofs: what must follow, and above all what must not."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from searcher import Domain, InternalError, Source, Verdict
from searcher.atlas.closure import Closure
from searcher.atlas.findings import Finding, Sighting
from searcher.atlas.inference import By, Step, carries, check_step, statement
from searcher.atlas.ledger import Ledger
from searcher.atlas.plan import Goal, make_plan
from searcher.atlas.pool import judged
from searcher.catalog.roles import PAPER_AXIOMS
from searcher.kernel.statements import Citation
from searcher.model.instance import Instance
from searcher.model.results import Exhibit, Result, ScopeResult, Witness
from searcher.search.refute.pools import read_in
from searcher.verify.checks import Rejected
from searcher.verify.proofs import covers

GENERAL, AXES, BINARY, PRIVATE = Domain.GENERAL, Domain.AXES_CUTTING, Domain.BINARY, Domain.PRIVATE
OWN = """
property plain = forall i, alternative a: cost(i) <= cost(i, a) + cmax(i)
property summed = forall i: cost(i) <= sum(alternative a: cost(i, a))
property weighed = forall alternative a: prob(a) < 1
property rivalled = exists lottery y: weighed(y)
rule spread = minimize sum(alternative a: prob(a) * prob(a))
property wraps = ifs and random_martyr
"""
PLAN = make_plan(definitions=(Source("own.fair", OWN),))
SMALL = make_plan(notions=["positive", "ifs", "pf", "positive_pf", "lindahl"])
ANY = (2, None)


def closure_of(*proofs, plan=SMALL):
    closure = Closure(plan)
    for goal, size in proofs:
        closure.add(goal, size, str(goal))
    return closure


@pytest.mark.parametrize(
    ("name", "portable"),
    {
        "pf": True,
        "be_core": True,
        "max_nash_frontier": True,
        "plain": True,
        "summed": True,
        "weighed": True,
        "rivalled": False,
        "spread": False,
        "wraps": False,
        "lindahl": True,
        "deterministic_pf": True,
        "random_dictatorship": False,
        "random_martyr": False,
        "ceei": False,
    }.items(),
)
def test_only_notions_that_mean_the_same_on_the_induced_instance_carry_to_private(name, portable):
    for goal in Goal(PRIVATE, name, "ifs"), Goal(PRIVATE, "ifs", name):
        assert carries(PLAN, goal, AXES) is (By.INDUCED if portable else None)


def test_existence_carries_to_private_only_for_notions_of_costs():
    for name, by in ("pf", By.INDUCED), ("weighed", None):
        assert carries(PLAN, Goal(PRIVATE, name, axiom="nonempty"), AXES) is by


def test_proofs_carry_only_to_narrower_domains():
    pairs = {
        (wider, domain)
        for wider in PLAN.scopes
        for domain in PLAN.scopes
        if carries(PLAN, Goal(domain, "pf", "ifs"), wider)
    }
    assert pairs == {(GENERAL, AXES), (GENERAL, BINARY), (GENERAL, PRIVATE), (AXES, PRIVATE)}
    assert not carries(PLAN, Goal(PRIVATE, "pf", axiom="strategyproofness"), AXES)


def test_a_proof_for_a_number_of_alternatives_says_nothing_of_chores():
    goal = Goal(GENERAL, "pf", "ifs")
    closure = closure_of((goal, (2, 2)))
    assert goal.on(BINARY) in closure.at(BINARY, (2, 2))
    assert goal.on(PRIVATE) not in closure.at(PRIVATE, (2, 2))
    closure.add(goal, ANY, "any")
    assert closure.at(PRIVATE, (2, 2))[goal.on(PRIVATE)].by is By.INDUCED


def test_transitivity_holds_size_by_size():
    first, second = Goal(GENERAL, "pf", "ifs"), Goal(GENERAL, "ifs", "positive")
    closure = closure_of((first, ANY), (second, (3, None)), (second, (2, 3)))
    sizes = [ANY, (3, None), (2, 2), (2, 3)]
    assert [s for s in sizes if Goal(GENERAL, "pf", "positive") in closure.at(GENERAL, s)] == [
        (2, 3)
    ]


def test_a_chain_carries_even_if_its_links_do_not():
    plan = make_plan(notions=["pf", "random_martyr", "ifs"])
    links = Goal(GENERAL, "pf", "random_martyr"), Goal(GENERAL, "random_martyr", "ifs")
    known = closure_of(*((link, ANY) for link in links), plan=plan).at(PRIVATE, ANY)
    assert set(known) == {Goal(PRIVATE, "pf", "ifs")}


def test_a_conjunction_needs_each_of_its_parts():
    goal = Goal(GENERAL, "ifs", "positive_pf")
    closure = closure_of((Goal(GENERAL, "ifs", "pf"), ANY))
    assert goal not in closure.at(GENERAL, ANY)
    closure.add(Goal(GENERAL, "ifs", "positive"), ANY, "proof")
    assert closure.at(GENERAL, ANY)[goal].by is By.CONJUNCTION


def test_axioms_pass_between_equivalent_rules_and_existence_to_weaker_ones():
    def passed(size, *links):
        axioms = [Goal(GENERAL, "pf", axiom=axiom) for axiom in PAPER_AXIOMS]
        known = closure_of(*((goal, size) for goal in (*axioms, *links))).at(GENERAL, size)
        return {axiom for axiom in PAPER_AXIOMS if Goal(GENERAL, "lindahl", axiom=axiom) in known}

    there, back = Goal(GENERAL, "pf", "lindahl"), Goal(GENERAL, "lindahl", "pf")
    assert passed(ANY, back) == set()
    assert passed(ANY, there) == {"nonempty", "strategyproofness"}
    assert set(PAPER_AXIOMS) - passed(ANY, there, back) == {"participation"}
    assert set(PAPER_AXIOMS) - passed((2, 3), there, back) == {
        "participation",
        "lower_contraction",
    }


def test_participation_passes_only_with_the_equivalence_for_one_agent_fewer():
    goal, three = Goal(GENERAL, "lindahl", axiom="participation"), (3, None)
    links = Goal(GENERAL, "pf", "lindahl"), Goal(GENERAL, "lindahl", "pf")
    closure = closure_of(*((x, three) for x in (goal._replace(notion="pf"), *links)))
    for link in links:
        assert goal not in closure.at(GENERAL, three)
        closure.add(link, ANY, "for two")
    holes = check_step(SMALL, closure.at(GENERAL, three)[goal], three).holes
    assert [hole.statement.agents for hole in holes if hole.name == "for two"] == [2, 2]


def test_only_strategyproofness_passes_to_a_wider_rule_and_only_from_one_that_exists():
    others = [axiom for axiom in PAPER_AXIOMS if axiom != "nonempty"]
    proofs = [Goal(GENERAL, "pf", "lindahl"), *(Goal(GENERAL, "pf", axiom=x) for x in others)]
    closure = closure_of(*((goal, ANY) for goal in proofs))

    def passed():
        return [x for x in others if Goal(GENERAL, "lindahl", axiom=x) in closure.at(GENERAL, ANY)]

    assert not passed()
    closure.add(Goal(GENERAL, "pf", axiom="nonempty"), ANY, "exists")
    assert passed() == ["strategyproofness"]
    check_step(SMALL, closure.at(GENERAL, ANY)[Goal(GENERAL, "lindahl", "", *passed())], ANY)


@settings(max_examples=25)
@given(
    st.lists(
        st.tuples(st.sampled_from(list(SMALL.goals())), st.sampled_from([ANY, (2, 2), (3, None)])),
        min_size=20,
        max_size=60,
    )
)
def test_the_checker_accepts_every_chain_that_is_derived(proofs):
    given = [(str(goal), statement(SMALL, goal, size)) for goal, size in proofs]
    closure = closure_of(*proofs)
    for domain in SMALL.scopes:
        for size in ANY, (2, 2), (3, None):
            for goal, step in closure.at(domain, size).items():
                assert step.goal == goal
                for hole in check_step(SMALL, step, size).holes:
                    if isinstance(hole, Citation):
                        assert any(x == hole.name and covers(y, hole.statement) for x, y in given)


@pytest.mark.parametrize(
    ("goal", "by", "parts"),
    [
        ((GENERAL, "pf", "ifs"), By.CONTAINMENT, [(BINARY, "pf", "ifs")]),
        ((BINARY, "pf", "ifs"), By.CONTAINMENT, [(GENERAL, "ifs", "pf")]),
        ((PRIVATE, "pf", "ifs"), By.CONTAINMENT, [(GENERAL, "pf", "ifs")]),
        ((PRIVATE, "lindahl", "pf"), By.INDUCED, [(BINARY, "lindahl", "pf")]),
        ((GENERAL, "pf", "ifs"), By.TRANSITIVITY, []),
        ((GENERAL, "pf", "ifs"), By.TRANSITIVITY, [(GENERAL, "pf", "lindahl")]),
        (
            (GENERAL, "pf", "ifs"),
            By.TRANSITIVITY,
            [(AXES, "pf", "lindahl"), (AXES, "lindahl", "ifs")],
        ),
        ((GENERAL, "pf"), By.TRANSITIVITY, [(GENERAL, "pf", "ifs"), (GENERAL, "ifs", "pf")]),
        ((GENERAL, "ifs", "positive_pf"), By.CONJUNCTION, [(GENERAL, "ifs", "pf")]),
        ((GENERAL, "pf", "ifs"), By.VACUITY, [(GENERAL, "ifs")]),
        ((GENERAL, "pf", "ifs"), By.NO_INSTANCE, []),
    ],
)
def test_the_checker_rejects_a_step_that_does_not_follow(goal, by, parts):
    step = Step(Goal(*goal), by, tuple(Step(Goal(*part), By.PROOF) for part in parts))
    with pytest.raises(Rejected, match="does not follow"):
        check_step(SMALL, step, ANY)


def proof_of(goal, *sizes):
    scopes = tuple(ScopeResult(*size, Verdict.PROVED) for size in sizes)
    result = Result(goal.text, goal.domain, Verdict.UNKNOWN, SMALL.scopes[goal.domain], scopes)
    return Finding("proof", 1.0, goal=goal, result=result)


def exhibit(domain, costs, outcome):
    rows = tuple(tuple(map(Fraction, row)) for row in costs)
    return Exhibit(Instance(domain, rows), tuple(map(Fraction, outcome)))


def test_a_claim_is_proved_only_once_its_whole_scope_is():
    ledger, goal = Ledger(SMALL), Goal(GENERAL, "pf", "ifs")
    ledger.add(proof_of(goal, ANY, (3, None), (4, 2), (4, 3)))
    assert (ledger.verdict(goal), ledger.gaps(goal)) == (Verdict.UNKNOWN, [(4, None)])
    ledger.add(proof_of(goal, (4, None)))
    assert ledger.verdict(goal.on(PRIVATE)) is Verdict.PROVED


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(("size", "clash"), [(ANY, True), ((2, 2), True), ((2, 3), False)])
def test_a_witness_against_an_inferred_claim_stops_the_run(order, size, clash):
    witness = Witness((exhibit(BINARY, [[1, 0], [0, 1]], [1, 0]),))
    findings = [
        proof_of(Goal(GENERAL, "pf", "positive"), size),
        proof_of(Goal(GENERAL, "positive", "ifs"), size),
        Finding("pool", 1.0, (Sighting(witness, "a test", holds=("pf",), fails=("ifs",)),)),
    ][::order]
    ledger = Ledger(SMALL)
    ledger.add(*findings[:2])
    if clash:
        with pytest.raises(InternalError, match=r"Contradictory.*`pf => ifs` on binary"):
            ledger.add(findings[2])
    else:
        ledger.add(findings[2])
        assert ledger.verdict(Goal(BINARY, "pf", "ifs")) is Verdict.REFUTED


@settings(max_examples=15)
@given(
    st.lists(st.integers(1, 4), min_size=4, max_size=4),
    st.lists(st.sampled_from([Fraction(k, 4) for k in range(5)]), min_size=2, max_size=2),
)
def test_portable_notions_agree_on_an_allocation_and_its_induced_lottery(costs, shares):
    private = exhibit(PRIVATE, [costs[:2], costs[2:]], [*shares, *(1 - x for x in shares)])
    here, there = (judged(PLAN, Witness((each,)), "") for each in (private, read_in(private, AXES)))
    portable = {x for x in PLAN.notions[PRIVATE] if carries(PLAN, Goal(PRIVATE, x), AXES)}
    assert portable <= {*here.holds, *here.fails}
    assert portable & set(here.holds) == portable & set(there.holds)


def test_a_witness_moves_only_into_domains_that_hold_its_instance():
    public = exhibit(GENERAL, [[1, 0, 1], [1, 1, 0], [0, 1, 1]], [1, 0, 0])
    assert [domain for domain in Domain if read_in(public, domain)] == [GENERAL, BINARY]
