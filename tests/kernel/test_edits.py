"""What the kernel assumes of an edit is true, and a false axiom has no proof."""

from importlib.resources import files

import pytest

from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.goals import goal
from searcher.kernel.statements import Statement
from searcher.kernel.world import World
from searcher.language.edits import related
from searcher.model.domains import Domain
from searcher.model.results import Source
from searcher.model.scope import AtLeast, parse_scope
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle
from searcher.search.prove.units import units
from searcher.verify.interpret.pairs import Pair
from searcher.verify.proofs import check_theorem
from tests.soundness.campaign.axioms import related_pairs
from tests.soundness.campaign.grids import grid_attack, grid_instances

LINKS = (Source("edits.fair", files("searcher.catalog").joinpath("edits.fair").read_text("utf-8")),)


@pytest.mark.parametrize(
    ("name", "domain", "size"),
    [
        ("new_alternative", "general", (2, 3)),
        ("new_item", "private", (2, 2)),
        ("new_holder", "private", (2, 2)),
        ("other_rows", "general", (2, 2)),
        ("other_items", "private", (2, 2)),
        ("scaled_row", "general", (2, 2)),
        ("scaled_items", "private", (2, 2)),
        ("public_agent_swap", "general", (3, 2)),
        ("private_agent_swap", "private", (3, 1)),
        ("private_agent_swap", "private", (2, 2)),
        ("public_alternative_swap", "general", (2, 3)),
        ("private_item_swap", "private", (2, 2)),
    ],
)
def test_a_link_holds_of_the_pairs_that_its_edit_relates(name, domain, size):
    link = load_catalog(Domain(domain), LINKS).axiom(name)
    instances = grid_instances(Domain(domain), *size)[-3:]
    pairs = [pair for each in instances for pair in related_pairs(link.edit.change, each, 2)]
    assert pairs
    rule = parse_claim("exists (exists i: 2 * cost(i) > 3)", load_catalog(Domain(domain))).rule
    for pair in pairs[::2]:
        for places in related(link.edit.change, *pair):
            reader = Pair(link, rule, pair, places)
            assert reader.condition(link.body, reader.edited) is True


def claim_of(rule, axiom, domain="general"):
    catalog = load_catalog(Domain(domain), (Source("mine.fair", f"axiom mine = {axiom}"),))
    return parse_claim(f"{rule} satisfies mine", catalog), catalog


def prover(catalog):
    return Prover(catalog, Oracle(), lambda _: None)


@pytest.mark.parametrize(
    ("rule", "axiom", "domain", "size"),
    [
        # An outcome of the larger instance is none of the smaller.
        (
            "utilitarian",
            "after adding alternative b: forall returned x: returned'(x)",
            "general",
            (2, 3),
        ),
        (
            "pareto",
            "after adding alternative b: forall returned' y, i: cost'(i, y) >= cmin(i)",
            "general",
            (2, 3),
        ),
        (
            "pareto",
            "after adding alternative b: forall returned' y: exists lottery x: forall i:"
            " cost(i, x) == cost'(i, y)",
            "general",
            (2, 3),
        ),
        (
            "pareto",
            "after adding chore b: forall returned' y, i: cost'(i, y) <= cmax(i)",
            "private",
            (2, 2),
        ),
        ("utilitarian", "after adding agent j: forall returned x: returned'(x)", "private", (2, 1)),
        # The addition has the costs of a new point, which is itself.
        (
            "(n > 0)",
            "after adding alternative b:"
            " (exists alternative' a: forall i: cost'(i, a) == cost'(i, b))"
            " => forall returned' y: exists returned x: forall i: cost(i, x) == cost'(i, y)",
            "general",
            (2, 3),
        ),
        # Equal costs in two tables do not make two lotteries twins.
        (
            "pareto",
            "after changing agent j: forall returned x, lottery' y: (forall i: cost'(i, y) =="
            " cost(i, x)) => cost(j, y) == cost(j, x)",
            "general",
            (2, 3),
        ),
        (
            "pareto",
            "after changing agent j: forall returned x, agent' k: cost(k, x) == cost'(k, x)",
            "general",
            (2, 2),
        ),
        # A changed row has a scale of its own.
        (
            "positive_pf",
            "after changing agent j: forall returned x: cost'(j, x) == 0 or cost'(j, x) /"
            " cost(j, x) == 1",
            "general",
            (2, 2),
        ),
        ("leximin", "after scaling agent j: forall returned x: returned'(x)", "general", (2, 2)),
        # Agents who trade places keep their bundles, and columns their weights.
        (
            "pareto",
            "after swapping agents j, k: forall returned x: returned'(x)",
            "private",
            (2, 2),
        ),
        (
            "pareto",
            "after swapping alternatives a, b: forall returned x: returned'(x)",
            "general",
            (2, 2),
        ),
        (
            "pareto",
            "after swapping agents j, k: forall returned x: cost'(j, x) == cost(j, x)",
            "general",
            (2, 2),
        ),
    ],
)
def test_a_false_axiom_has_no_proof(rule, axiom, domain, size):
    claim, catalog = claim_of(rule, axiom, domain)
    assert any(grid_attack(claim, catalog.domain, *size, parse_scope(catalog.domain)))
    assert not any(prover(catalog).narrow(claim, each) for each in (size, (size[0], None)))


@pytest.mark.parametrize(
    ("rule", "axiom", "domain"),
    [
        (
            "pareto",
            "after adding alternative b: forall returned x, i: cost(i, x) <= cmax'(i)",
            "general",
        ),
        (
            "utilitarian",
            "after adding chore b: forall returned x, returned' y: sum(i: cost'(i, y)) >="
            " sum(i: cost(i, x))",
            "private",
        ),
        (
            "utilitarian",
            "after adding agent j: forall returned x, returned' y: sum(agent' k: cost'(k, y))"
            " <= sum(i: cost(i, x))",
            "private",
        ),
        ("flipped_mnw", "after scaling agent j: forall returned' y: returned(y)", "general"),
        ("utilitarian", "after swapping agents j, k: forall returned x: pareto'(x)", "general"),
        (
            "ifs",
            "after swapping chores a, b: forall returned x, i: cost(i, x) < cmax'(i)",
            "private",
        ),
        (
            "utilitarian",
            "after adding alternative b: forall returned x: exists returned' y: sum(i: cost'(i,"
            " y)) <= sum(i: cost(i, x))",
            "general",
        ),
    ],
)
def test_the_links_prove_a_true_axiom_for_any_number_of_columns(rule, axiom, domain):
    claim, catalog = claim_of(rule, axiom, domain)
    check_theorem(
        Statement(claim, catalog.domain, 2, None), catalog, prover(catalog).wide(claim, (2, None))
    )


def test_the_scale_is_not_fixed_where_a_changed_row_is_compared_with_the_old():
    def scales(comparison):
        axiom = f"after changing agent j: forall returned x, returned' y: {comparison}"
        return units(goal(claim_of("positive_pf", axiom)[0], World(Domain.GENERAL, None), 2))

    assert scales("cost(j, x) <= cost(j, y)")
    assert not scales("cost(j, x) <= cost'(j, y)")


def test_an_added_agent_is_missing_from_the_first_instance_at_any_number_of_agents():
    claim = parse_claim("leximin satisfies participation", load_catalog(Domain.GENERAL))
    larger, smaller = goal(claim, World(Domain.GENERAL, None), AtLeast(2)).views
    assert larger.without is None and smaller.without is not None
