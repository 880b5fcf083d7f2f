"""Only the kernel makes theorems, and its rules ask for every size that they need."""

from dataclasses import replace

import pytest

from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.derivation import InvalidStep
from searcher.kernel.lemmas import LEMMAS
from searcher.kernel.rules import closing, inference
from searcher.kernel.rules.lemmas import Empty, Evident
from searcher.kernel.statements import Citation, OnInstance, Statement
from searcher.kernel.theorem import Proof, Rule, Theorem, prove
from searcher.model.domains import Domain
from searcher.model.evidence import Evidence
from searcher.model.scope import AtLeast
from searcher.verify.checks import Rejected
from searcher.verify.proofs import check_theorem, covers, evidence

CATALOG = load_catalog(Domain.GENERAL)
CITED = Proof(closing.Cite("elsewhere"))


def statement(text, agents=3, alternatives=None, fewest=2, on=Domain.GENERAL):
    return Statement(parse_claim(text, load_catalog(on)), on, agents, alternatives, fewest)


def sizes(rule, goal):
    return [(each.agents, each.alternatives) for each in rule.subgoals(goal)]


def test_a_theorem_cannot_be_made_or_changed_outside_the_kernel():
    class Anything(Rule):
        def subgoals(self, goal):
            return []

    with pytest.raises(TypeError):
        Theorem()
    with pytest.raises(TypeError):
        replace(prove(statement("exists leximin"), Proof(Evident())), goal=statement("exists sifs"))
    with pytest.raises(InvalidStep, match="no rule of the kernel"):
        prove(statement("pf => ifs"), Proof(Anything()))
    with pytest.raises(AttributeError):
        prove(statement("exists leximin"), Proof(Evident())).goal = statement("exists sifs")


@pytest.mark.parametrize(("count", "fault"), [(1, "missing"), (3, "more parts")])
def test_a_rule_needs_exactly_one_proof_for_each_subgoal(count, fault):
    with pytest.raises(InvalidStep, match=fault):
        prove(statement("pf <=> lindahl"), Proof(inference.Each(), (CITED,) * count))


def test_a_theorem_keeps_its_tree_and_its_holes():
    goal, via = statement("pf => ifs", AtLeast(2)), CATALOG.notion("sifs")
    theorem = prove(goal, Proof(inference.Chain(via), (CITED, CITED)))
    links = [statement(text, AtLeast(2)) for text in ("pf => sifs", "sifs => ifs")]
    assert [part.goal for part in theorem.parts] == links
    assert theorem.holes == [Citation(link, "elsewhere") for link in links]
    assert evidence(theorem) is Evidence.INFERENCE


@pytest.mark.parametrize(
    ("axiom", "agents", "alternatives", "expected"),
    [
        ("strategyproofness", 3, 4, [(3, 4)]),
        ("participation", 3, 4, [(3, 4), (2, 4)]),
        ("participation", AtLeast(3), None, [(AtLeast(3), None), (AtLeast(2), None)]),
        ("lower_contraction", 3, 4, [(3, 2), (3, 3), (3, 4)]),
        ("lower_contraction", 3, None, [(3, None)]),
    ],
)
def test_an_equivalence_is_needed_at_every_size_of_the_edit(axiom, agents, alternatives, expected):
    goal = statement(f"lindahl satisfies {axiom}", agents, alternatives)
    first, *rest = sizes(inference.Chain(CATALOG.notion("pf")), goal)
    assert (first, rest) == ((agents, alternatives), expected)


@pytest.mark.parametrize(
    "rule", [closing.Direct(("z3",)), closing.Enumerate("binary", ()), Empty()]
)
def test_a_rule_that_lists_the_agents_refuses_any_number_of_them(rule):
    with pytest.raises(InvalidStep):
        list(rule.subgoals(statement("pf => ifs", AtLeast(2), 2)))


def test_a_statement_covers_only_what_it_says():
    wide, text = statement("pf => ifs", AtLeast(3)), "pf satisfies lower_contraction"
    covered = [
        n for n in (2, 3, 9, AtLeast(2), AtLeast(4)) if covers(wide, statement("pf => ifs", n))
    ]
    assert covered == [3, 9, AtLeast(4)]
    assert not covers(statement("pf => ifs", 3), wide)
    assert not covers(statement("pf => ifs", 3, 2), statement("pf => ifs", 3))
    assert not covers(statement(text, 2, 3, fewest=3), statement(text, 2, 3, fewest=2))


def test_one_agents_chores_induce_no_instance():
    rule = inference.Induced(Domain.GENERAL, statement("pf => ifs").claim)
    assert sizes(rule, statement("pf => ifs", 2, 2, on=Domain.PRIVATE)) == [(2, None)]
    with pytest.raises(InvalidStep):
        sizes(rule, statement("pf => ifs", 1, 2, on=Domain.PRIVATE))


@pytest.mark.parametrize("kind", ["cite", "compute", "conjunction", "identity"])
def test_a_file_cannot_name_a_rule_that_leaves_its_claim_unchecked(kind):
    with pytest.raises(Rejected):
        check_theorem(statement("pf => ifs"), CATALOG, {"kind": kind, "name": "x", "tree": None})


@pytest.mark.parametrize("name", LEMMAS)
def test_no_lemma_is_false_of_no_arguments(name):
    tree = {"steps": [["lemma", name, 0, []]], "cases": [{"split": "0.0", "into": []}]}
    with pytest.raises(Rejected):
        check_theorem(statement("pf => ifs"), CATALOG, {"kind": "cases", "tree": tree})


def test_no_notion_is_replaced_under_an_axiom():
    rule = inference.Replace(CATALOG.notion("pf"), CATALOG.notion("lindahl"))
    with pytest.raises(InvalidStep):
        rule.subgoals(statement("pf satisfies participation"))


@pytest.mark.parametrize(
    "rule", [Evident(), inference.Each(), inference.Uninhabited(), inference.Widen(1), CITED.rule]
)
def test_a_rule_is_given_only_the_kinds_of_goal_that_it_names(rule):
    goal = OnInstance(statement("pf <=> lindahl").claim, Domain.GENERAL, ((1, 0), (0, 1)))
    with pytest.raises(InvalidStep, match="does not fit"):
        prove(goal, Proof(rule, (CITED, CITED)))
