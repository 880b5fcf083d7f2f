"""What is known of a built-in axiom passes to a copy, and goes no further than was checked."""

from fractions import Fraction

import pytest

import searcher
from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.derivation import InvalidStep
from searcher.kernel.rules.cases import Suppose
from searcher.kernel.rules.inference import Restate
from searcher.kernel.rules.lemmas import Contraction
from searcher.kernel.statements import Computation, OnInstance, Returns, Statement
from searcher.model.assumptions import identity_instance
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.results import Source
from searcher.verify import finite
from searcher.verify.checks import Rejected
from searcher.verify.proofs import check_theorem

OWN = """
rule nothing = n < 0
axiom even =
    m == n and (forall k: exists alternative b: cost(k, b) == 1 and sum(i: cost(i, b)) == 1)
    => forall lottery z: returned(z) <=> (forall k: n * cost(k, z) == 1)
axiom order = after swapping alternatives c, d: forall returned u: exists returned' v:
    prob(c, v) == prob(d, u) and prob(d, v) == prob(c, u)
    and forall alternative a: a == c or a == d or prob(a, v) == prob(a, u)
axiom crossed = after swapping alternatives a, b: forall returned x: exists returned' y:
    prob(a, x) == prob(b, x) and prob(b, y) == prob(a, x)
    and forall alternative c: c == a or c == b or prob(c, y) == prob(c, x)
axiom honest = after changing agent k:
    forall returned a, returned' b: exists returned c, returned' d: cost(k, c) <= cost(k, d)
axiom joined = after adding agent k:
    forall returned a, returned' b: exists returned c, returned' d: cost'(k, c) <= cost'(k, d)
"""
CATALOG = load_catalog(Domain.GENERAL, (Source("own.fair", OWN),))


def statement(text):
    return Statement(parse_claim(text, CATALOG), Domain.GENERAL, 2, None)


@pytest.mark.parametrize(
    ("own", "builtin", "scope"),
    [
        ("even", "weak_symmetry", {"agents": 3}),
        ("even", "weak_symmetry", {"agents": "any"}),
        ("order", "neutrality", {"agents": "any"}),
        ("honest", "strategyproofness", {"agents": 3, "alternatives": 3, "on": "axes_cutting"}),
    ],
)
def test_a_copy_of_an_axiom_gets_what_the_original_does(own, builtin, scope, tmp_path):
    (file := tmp_path / "own.fair").write_text(OWN)
    copy, original = (
        searcher.ask(f"positive_pf satisfies {name}", define=[file], **scope)
        for name in (own, builtin)
    )
    assert copy.verdict == "proved"
    assert {x.evidence for x in copy.scopes} == {x.evidence for x in original.scopes}


@pytest.mark.parametrize(
    ("own", "builtin"),
    [("crossed", "neutrality"), ("joined", "strategyproofness"), ("order", "anonymity")],
)
def test_another_formula_or_edit_is_no_copy(own, builtin):
    with pytest.raises(InvalidStep):
        Restate(CATALOG.axiom(builtin)).subgoals(statement(f"pf satisfies {own}"))


def test_weak_symmetry_on_one_instance_needs_the_even_outcome():
    goal, identity = (
        statement("nothing satisfies weak_symmetry"),
        identity_instance(Domain.GENERAL, 2),
    )
    hole, _ = Suppose().subgoals(OnInstance(goal.claim, goal.domain, identity.costs))
    assert isinstance(hole, Computation) and not finite.holds_on(hole.goal.claim, identity)
    for tree in (None, {"steps": [["given", 0]], "cases": [{"split": "0.0", "into": []}]}):
        with pytest.raises(Rejected, match="not shown on the instance"):
            check_theorem(goal, CATALOG, {"kind": "identity", "tree": tree})


def test_the_verifier_takes_no_other_axiom_or_instance_for_weak_symmetry():
    identity = identity_instance(Domain.GENERAL, 2)
    doubled = Instance(
        Domain.GENERAL, tuple(tuple(Fraction(2) * x for x in row) for row in identity.costs)
    )
    symmetric = statement("positive_pf satisfies weak_symmetry").claim
    assert finite.holds_on(symmetric, identity) and not finite.holds_on(symmetric, doubled)
    assert not finite.holds_on(statement("positive_pf satisfies single_valued").claim, identity)


def test_a_lone_agent_has_no_public_identity_instance():
    items = "weak_symmetry, lower_contraction, scale_freeness, cost_consistency"
    claim = parse_claim(f"every rule with {items} returns pareto", CATALOG)
    assert list(Contraction().subgoals(Returns(claim, Domain.GENERAL, 2, None, None)))
    with pytest.raises(InvalidStep):
        list(Contraction().subgoals(Returns(claim, Domain.GENERAL, 1, None, None)))
