"""The lemmas are true: at numbers, and at every point of a concrete instance."""

from fractions import Fraction
from itertools import product

import pytest

from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.goals import concrete_world, goal
from searcher.kernel.lemmas import LEMMAS
from searcher.kernel.nodes import TRUE
from searcher.kernel.world import View, World
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.numbers.poly import Poly
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.frontier import add_rivals
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle

VALUES = [Poly.of(Fraction(k, 2)) for k in (-1, 0, 1, 2, 3, 4)]


@pytest.mark.parametrize(("name", "count"), [("signs", 2), ("reciprocal am-gm", 4)])
def test_a_lemma_about_numbers_holds_on_a_grid(name, count):
    world, view = World(Domain.GENERAL, None), View((1, 2))
    assert all(LEMMAS[name][0](world, view, at) is TRUE for at in product(VALUES, repeat=count))


@pytest.mark.parametrize("rows", [[[0, 1], [1, 0]], [[1, 2], [1, 3]], [[0, 1, 1], [3, 1, 0]]])
def test_supporting_weights_and_balanced_lotteries_exist(rows):
    instance = Instance(Domain.GENERAL, tuple(tuple(map(Fraction, row)) for row in rows))
    claim = parse_claim("pareto => not pareto", load_catalog(Domain.GENERAL))
    expansion = Expansion(
        goal(claim, concrete_world(instance.domain, instance.costs), 2), Effort(1, all_agents=True)
    )
    add_rivals(expansion)
    assert Oracle().ask(expansion, linear=False).answer.status == "sat"


@pytest.mark.parametrize("on", ["general", "binary"])
def test_rivals_prove_no_positive_costs_without_martyrs(on):
    catalog = load_catalog(Domain(on))
    claim = parse_claim("max_nash_frontier => positive", catalog)
    assert Prover(catalog, Oracle(), lambda _: None).wide(claim, (3, None)) is None
