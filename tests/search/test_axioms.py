"""A user's axiom gets all that a built-in one does."""

from pathlib import Path

import pytest

import searcher
from searcher.catalog import load_catalog, parse_claim
from searcher.language.axioms import collapsed
from searcher.model.domains import Domain
from searcher.model.results import Source
from tests.asking import answer

FILE = Path(__file__).parent.parent / "axioms.fair"
AXIOMS = FILE.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("claim", "on", "agents", "alternatives"),
    [
        ("positive_pf satisfies independence", "general", "2..4", "any"),
        ("positive_pf satisfies independence", "general", "any", "any"),
        ("utilitarian satisfies duplicate_proofness", "general", "2", "any"),
        ("utilitarian satisfies more_choice", "general", "2", "any"),
        ("flipped_mnw satisfies unique_costs", "general", "2", "any"),
        ("mnw satisfies resource_monotonicity", "private_goods", "2..3", "2..3"),
        ("random_martyr satisfies single_valued", "private", "2", "any"),
        ("random_martyr satisfies population_monotonicity", "private", "3", "1"),
        ("leximin satisfies anonymity", "private", "2..3", "any"),
        ("random_dictatorship satisfies neutrality", "general", "2..3", "any"),
    ],
)
def test_true_claims_are_proved(claim, on, agents, alternatives):
    assert answer(claim, on, agents, alternatives, AXIOMS).verdict == "proved"


@pytest.mark.parametrize(
    ("claim", "on", "sizes"),
    [
        ("flipped_mnw satisfies independence", "general", [(2, 2), (2, 3)]),
        ("leximin satisfies strong_strategyproofness", "general", [(2, 2), (2, 2)]),
        ("ceei satisfies chore_monotonicity", "private", [(2, 1), (2, 2)]),
        ("positive_pf satisfies shift_invariance", "general", [(2, 2), (2, 2)]),
        ("utilitarian satisfies single_valued", "general", [(2, 2), (2, 2)]),
    ],
)
def test_false_claims_get_a_smallest_witness_with_the_first_instance_first(claim, on, sizes):
    witness = answer(claim, on, "2", define=AXIOMS, polish=True).witness
    assert [(e.instance.n, e.instance.m) for e in witness.instances] == sizes
    assert max(max(row) for e in witness.instances for row in e.instance.costs) <= 3


def test_the_scope_counts_the_larger_instance_and_both_lie_in_the_domain():
    claim = "flipped_mnw satisfies independence"
    assert answer(claim, "general", "2", "3", AXIOMS).verdict == "refuted"
    smaller = answer(claim, "general", "2", "2", AXIOMS)
    assert smaller.verdict == "proved" and smaller.vacuous


@pytest.mark.parametrize(
    ("claim", "verdict"),
    [
        ("positive satisfies strong_strategyproofness", "refuted"),
        ("positive satisfies anonymity", "proved"),
        ("positive satisfies neutrality", "proved"),
        ("positive satisfies single_valued", "refuted"),
    ],
)
def test_the_direct_encoding_takes_any_axiom(claim, verdict):
    assert (
        answer(claim, "general", "2", "2", AXIOMS, encoding="direct", timeout=60).verdict == verdict
    )


def test_a_namesake_does_not_inherit_the_proof_of_a_built_in_axiom():
    mine = "axiom anonymity = after swapping agents i, j: forall returned x: cost(i, x) == 0"
    assert answer("leximin satisfies anonymity", agents="2", define=mine).verdict == "refuted"


def test_an_axiom_that_asks_for_an_outcome_is_not_met_by_an_empty_rule():
    mine = "axiom some = after adding alternative b: exists returned x: n > 0"
    assert answer("(n < 0) satisfies some", "binary", "2", "3", mine).verdict == "refuted"


def test_the_atlas_has_a_column_for_it(tmp_path):
    mine = tmp_path / "mine.fair"
    mine.write_text("axiom free = forall returned x: exists i: cost(i, x) == 0", encoding="utf-8")
    atlas = searcher.build_atlas(
        on="binary", agents="2", alternatives="2", notions="leximin", define=mine, jobs=1
    )
    assert atlas.cell("leximin satisfies free", "binary").verdict == "refuted"


def test_list_and_show_print_axioms(cli):
    assert "after adding agent j:" in cli("show", "participation").out
    assert "population_monotonicity" in cli("list", "--define", FILE).out


def test_the_returned_alternatives_are_not_all_that_a_rule_returns():
    axioms = """
    axiom pure = forall returned x:
        exists alternative a: returned(a) and forall i: cost(i, a) == cost(i, x)
    axiom mixes = forall alternative a: returned(a) => n < 0
    """
    assert answer("leximin satisfies pure", "general", "2", "2", axioms).verdict == "refuted"
    catalog = load_catalog(Domain.GENERAL, (Source("mine.fair", axioms),))
    body = parse_claim("pf satisfies mixes", catalog).axiom.body
    assert collapsed(body, private=False).binder == body.binder
