"""Outcomes to try where a statement says that no outcome has some property."""

from collections.abc import Iterator

from searcher.kernel.derivation import Given
from searcher.kernel.nodes import Atom, Both, Either, Node, Quantifier, Some, both, either
from searcher.kernel.problem import Problem
from searcher.kernel.terms import Head, names_in, unknown
from searcher.kernel.world import Symbol, placeholder
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import free_variables
from searcher.numbers.poly import Poly, Unsupported
from searcher.search.prove.construct.tables import by_agent
from searcher.search.prove.duality import dualise, slopes, systems_of
from searcher.search.prove.expansion import Expansion

_INDEX = placeholder(Sort.LOTTERY)
_INNER = placeholder(Sort.LOTTERY, depth=1)
_MOST_SYSTEMS = 4


def denies_outcome(problem: Problem) -> bool:
    """Whether all that the problem says is about every lottery, as when none is to exist."""
    return len(problem.views) == 1 and all(
        isinstance(formula := given.formula, s.Quantified)
        and (formula.kind, formula.binder.sort) == ("forall", Sort.LOTTERY)
        and s.OUTCOME not in free_variables(formula)
        for given in problem.givens
    )


def add_leximin(expansion: Expansion) -> None:
    """Name an efficient outcome that is best for the worst off, and weights that support it."""
    world, agents = expansion.problem.world, expansion.problem.views[0].listed
    sign = Poly.of(-1 if world.domain.is_goods else 1)
    table = by_agent((Sort.AGENT,), dict.fromkeys(agents, sign))
    _, level = expansion.name_all(expansion.applied("weighted_leximin", table), 2)
    gaps = (unknown(Head.REAL, level.name) - sign * world.cost(i, _INDEX) for i in agents)
    dualise(expansion, (Poly.of(len(agents)), *gaps))
    expansion.saturate()


def add_optima(expansion: Expansion) -> None:
    """Name the optima of the sums that an outcome is compared on, and ask duality for the outcome.

    With an optimum in place of "some lottery does better", the property is a linear system.
    """
    optima: dict[object, Symbol] = {}

    def linear(node: Node) -> Node:
        if isinstance(node, Both | Either):
            return (both if isinstance(node, Both) else either)(map(linear, node.parts))
        if isinstance(node, Atom):
            return node
        if not (isinstance(node, Some) and node.sort is Sort.LOTTERY):
            raise Unsupported("the property is no linear system")
        if not isinstance(gain := node.body(_INNER), Atom):
            raise Unsupported("lotteries are compared on more than one sum")
        table = by_agent((Sort.AGENT,), slopes(-gain.poly, _INNER))
        if any(name.startswith("_y") for name in names_in(table.poly)):
            raise Unsupported("the weights of the sum depend on the outcome")
        if table not in optima:
            (optima[table],) = expansion.name_all(expansion.applied("weighted_optimum", table), 1)
        return node.body(optima[table])

    systems = [x for body in list(_bodies(expansion)) for x in systems_of(linear(body), _INDEX)]
    if not systems:
        raise Unsupported("the property is no linear system")
    for system in systems[:_MOST_SYSTEMS]:
        dualise(expansion, system)
    expansion.saturate()


def _bodies(expansion: Expansion) -> Iterator[Node]:
    """What the problem's own statements say of any lottery."""
    for taken in expansion.derivation.steps:
        node = taken.entries[0].node
        if isinstance(taken.step, Given) and isinstance(node, Quantifier):
            yield node.body(_INDEX)
