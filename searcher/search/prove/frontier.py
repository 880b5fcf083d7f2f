"""Reduction: rivals on the Pareto frontier, for a premise that compares products of costs.

No known point need be efficient, so none may count as a rival. Duality gives weights that support
the outcome, and the lottery that balances the weighted costs is a rival with a large product.
"""

from fractions import Fraction

from searcher.kernel.problem import OUTCOME, Problem
from searcher.kernel.terms import Head, unknown
from searcher.kernel.world import placeholder
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import descendants
from searcher.numbers.poly import Poly
from searcher.search.prove.expansion import Expansion


def compares_products(problem: Problem) -> bool:
    """Whether something is said of the product of costs at every lottery."""
    universals = (
        given.formula
        for given in problem.givens
        if isinstance(given.formula, s.Quantified) and given.formula.kind == "forall"
    )
    return any(
        isinstance(node, s.Aggregate) and node.kind == "product"
        for formula in universals
        if formula.binder.sort is Sort.LOTTERY
        for node in descendants(formula)
    )


def add_rivals(expansion: Expansion) -> None:
    """Name the balanced lotteries for weights that support the outcome, and for equal weights.

    Where the scale fixes the outcome's costs, one will do: any positive product beats a cost of 0.
    """
    problem = expansion.problem
    world, agents = problem.world, problem.views[0].listed
    index, n = placeholder(Sort.LOTTERY, 0), len(agents)
    own = {Poly.of(world.cost(i, OUTCOME)) for i in agents}
    if own != {Poly.of(1)}:
        _add_balanced(expansion, [Poly.of(1)] * n)
    if Poly.of(0) not in own:
        gains = [Poly.of(world.cost(i, OUTCOME) - world.cost(i, index)) for i in agents]
        named = expansion.name_all(expansion.lemma("duality", (Poly.of(n), *gains)))
        support = [unknown(Head.REAL, symbol.name) for symbol in named]
        _add_balanced(expansion, support)
        for point in (x for x in problem.symbols if x.sort in (Sort.LOTTERY, Sort.ALTERNATIVE)):
            for i, weight in zip(agents, support, strict=True):
                expansion.lemma("signs", (weight - Fraction(1, n), Poly.of(world.cost(i, point))))
    expansion.saturate()


def _add_balanced(expansion: Expansion, weights: list[Poly]) -> None:
    world, agents = expansion.problem.world, expansion.problem.views[0].listed
    rival, _ = expansion.name_all(expansion.lemma("balance", weights), 2)
    expansion.lemma(
        "reciprocal am-gm", (*weights, *(Poly.of(world.cost(i, rival)) for i in agents))
    )
