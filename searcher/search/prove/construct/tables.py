"""Tables to try where a statement says that no table does some job. Any choice is sound."""

from collections.abc import Mapping
from fractions import Fraction
from itertools import permutations
from math import prod
from typing import Any

from searcher.kernel.problem import Problem
from searcher.kernel.terms import Head, Term, unknown
from searcher.kernel.world import Function, Symbol, View, parameters, placeholder
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly, Unsupported
from searcher.search.prove.duality import Weights, add_duality
from searcher.search.prove.expansion import Expansion
from searcher.search.prove.lazy import Focused
from searcher.verify.prices import denies_table

_SPLIT = (Sort.AGENT, Sort.ALTERNATIVE)


def wanted_tables(problem: Problem) -> list[tuple[Sort, ...]]:
    """The indices of the tables that are said not to exist."""
    denials: list[Any] = [x.formula for x in problem.givens if denies_table(x.formula)]
    return list(dict.fromkeys(formula.binder.indices for formula in denials))


def by_agent(sorts: tuple[Sort, ...], rows: Mapping[int, Poly]) -> Function:
    """The table with these rows. It is their sum if no index is an agent."""
    if Sort.AGENT not in sorts:
        return Function(sorts, Poly.total(rows.values()))
    agent = parameters(sorts)[sorts.index(Sort.AGENT)].name
    alike = {_for_any(row, i, agent) for i, row in rows.items()}
    if len(alike) == 1:
        return Function(sorts, alike.pop())
    number = unknown(Head.NUMBER, agent)
    parts = (  # Lagrange's interpolation
        prod(((number - k) * Fraction(1, i - k) for k in rows if k != i), start=row)
        for i, row in rows.items()
    )
    return Function(sorts, Poly.total(parts))


def _for_any(poly: Poly, agent: int, name: str) -> Poly:
    """The polynomial with a name in the place of an agent's number."""

    def general(term: Term) -> Poly:
        arguments = (
            _for_any(x, agent, name) if isinstance(x, Poly) else name if x == agent else x
            for x in term.arguments
        )
        return unknown(term.head, *arguments, other=term.other)

    terms = poly.terms.items()
    return Poly.total(prod(map(general, key), start=Poly.of(rate)) for key, rate in terms)


def add_dual_weights(expansion: Expansion) -> bool:
    """Try the weights that duality gives, added up, as a table over agents. False if none."""
    found = add_duality(expansion)
    sign = 1 if expansion.problem.world.domain.is_goods else -1
    total: Weights = {
        i: sign * Poly.total(weights.get(i, 0) for weights in found)
        for i in expansion.problem.views[0].listed
    }
    expansion.objects[by_agent((Sort.AGENT,), total)] = 0
    expansion.saturate()
    return bool(found)


def splits_outcomes(problem: Problem) -> bool:
    """Whether an outcome of one of two public instances comes with a table of agents' parts."""
    paired = len(problem.views) == 2 and not problem.world.domain.is_private
    return paired and any(symbol.indices == _SPLIT for symbol in problem.symbols)


def add_carried_outcomes(expansion: Focused) -> None:
    """Build an outcome of each instance from the agents' parts of an outcome of the other.

    An agent whom only this instance has keeps their part of the outcome that is known here.
    """
    problem = expansion.problem
    known = {
        view: table
        for table, (_, view) in expansion.owners.items()
        if isinstance(table, Symbol) and table.indices == _SPLIT
    }
    for source, target in permutations(sorted(problem.views, key=lambda x: x.listed)[::-1], 2):
        if source not in known or not (target in known or set(target.listed) < set(source.listed)):
            continue
        parts = _carried(problem, known, source, target, parameters(_SPLIT)[1])
        whole = _carried(problem, known, source, target, parameters([Sort.ALTERNATIVE])[0])
        weights = by_agent((Sort.ALTERNATIVE,), whole)
        step = expansion.applied("any_distribution", weights, problem.views.index(target))
        (outcome,) = expansion.name_all(step, 1)
        expansion.owners[table := by_agent(_SPLIT, parts)] = outcome, target
        expansion.objects[table] = 0
        expansion.focus = {(view, y) for view, y in problem.exhibits if view != target}
        expansion.focus.add((target, outcome))
        expansion.saturate()
        return
    raise Unsupported("no outcome can be carried over")


def _carried(
    problem: Problem, known: Mapping[View, Symbol], source: View, target: View, column: Symbol
) -> dict[int, Poly]:
    ratio = Fraction(len(source.listed), len(target.listed))
    return {
        i: problem.world.entry(known[source], (i, column)) * ratio
        if i in source.listed
        else problem.world.entry(known[target], (i, column))
        for i in target.listed
    }


def add_part_values(expansion: Focused) -> None:
    """Split each outcome's cost to the edited agent by parts, and value their own at their best."""
    problem, index = expansion.problem, placeholder(Sort.ALTERNATIVE)
    world, truth = problem.world, max(problem.views, key=lambda view: len(view.listed))
    j = truth.listed[-1]
    cost = Poly.of(world.cost(j, index, truth))
    least, most = (world.extreme(kind, j, truth) for kind in ("min", "max"))
    loss = most - cost if world.domain.is_goods else cost - least
    terms: list[Poly] = []
    for table, (outcome, view) in expansion.owners.items():
        parts = [world.entry(table, (i, index)) for i in view.listed]
        gap = world.prob(index, outcome) - Poly.total(parts)
        terms += [cost, gap, cost, -gap]
        if len(view.listed) == len(truth.listed):
            terms += [parts[-1], -loss if view == truth else loss]
    step: Any = expansion.lemma(f"sum over {Sort.ALTERNATIVE}", terms)
    expansion.minor.add(expansion.name(step.entries[1], 1))
