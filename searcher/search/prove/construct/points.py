"""Alternatives that no statement names: optima, and those that a lottery puts weight on."""

from itertools import product
from typing import Any

from searcher.kernel.derivation import Fact
from searcher.kernel.nodes import Some
from searcher.kernel.problem import OUTCOME, Problem
from searcher.kernel.terms import Head, bind, unknown
from searcher.kernel.world import Function, Symbol, placeholder
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import descendants
from searcher.numbers.poly import Poly, Unsupported
from searcher.search.prove.lazy import Focused
from searcher.search.prove.needs import uses
from searcher.search.prove.products import add_ratio_lemmas

_INDEX = placeholder(Sort.ALTERNATIVE)


def _changes_row(problem: Problem) -> bool:
    return bool(problem.views[-1].alias)


def weighs_misreport(problem: Problem) -> bool:
    """Whether an agent changes their row, and the rule speaks of probabilities but of no table."""
    tabled = any(symbol.indices for symbol in problem.symbols)
    return _changes_row(problem) and uses(problem, s.Prob) and not tabled


def may_be_spared(problem: Problem) -> bool:
    """Whether an agent changes their row, and some alternative is sure to cost them nothing."""
    domain = problem.world.domain
    free = "zero_minimum" in domain.facts and not domain.is_goods
    return (
        _changes_row(problem) and free and not uses(problem, s.Prob) and not uses(problem, s.Share)
    )


def joins_on_levels(problem: Problem) -> bool:
    """Whether an agent joins a public instance of bads whose entries take few values."""
    domain, sizes = problem.world.domain, {len(view.listed) for view in problem.views}
    return len(sizes) > 1 and bool(domain.levels) and not (domain.is_private or domain.is_goods)


def compares_totals(problem: Problem) -> bool:
    """Whether something is said of the sum of all agents' entries."""
    nodes = descendants(s.And(tuple(given.formula for given in problem.givens)))
    return any(
        isinstance(x, s.Aggregate) and x.kind == "sum" and isinstance(x.body, s.Cost) for x in nodes
    )


def has_efficient_rival(problem: Problem) -> bool:
    """Whether some lottery beats the outcome on a product, and is compared with all lotteries."""
    products = (x for given in problem.givens for x in descendants(given.formula))
    rivals = (x for _, holds, x, _ in problem.notions if holds and x != OUTCOME)
    return (
        len(problem.views) == 1
        and not problem.world.domain.is_goods
        and any(rivals)
        and any(isinstance(x, s.Aggregate) and x.kind == "product" for x in products)
    )


def add_supports(expansion: Focused) -> None:
    """Name weights under which each rival has the least cost, if no lottery dominates it."""
    for rival in expansion.problem.symbols:
        if rival.sort is Sort.LOTTERY and rival != OUTCOME:
            step = expansion.applied("supporting_weights", rival)
            for entry in step.entries:
                if isinstance(entry.node, Some):
                    expansion.name(entry, 0)
    add_ratio_lemmas(expansion)


def weighs_assignments(problem: Problem) -> bool:
    """Whether something is said of the probability of an integral allocation of chores."""
    return "sole_outcome" in problem.world.domain.facts and uses(problem, s.Prob)


def add_sole_outcomes(expansion: Focused) -> None:
    """Assume of each instance that an allocation for which one agent pays is integral."""
    for instance in range(len(expansion.problem.views)):
        expansion.take(Fact("sole_outcome", instance), 0)


def add_crossings(expansion: Focused) -> None:
    """After a change of one row, try each instance's outcome in the other."""
    problem = expansion.problem
    if _changes_row(problem):
        expansion.focus.update(product(problem.views, [x for _, x in expansion.focus]))


def add_utilitarian(expansion: Focused) -> None:
    """Name an alternative with the best total in each instance."""
    problem = expansion.problem
    table = Function((Sort.AGENT,), Poly.of(-1 if problem.world.domain.is_goods else 1))
    for instance, view in enumerate(problem.views):
        (best,) = expansion.name_all(expansion.applied("weighted_optimum", table, instance), 1)
        expansion.focus.add((view, best))


def add_free(expansion: Focused) -> None:
    """Name an alternative of least total among those that cost the last agent nothing.

    Where there are martyr alternatives, it is one of the first agent's.
    """
    world, view = expansion.problem.world, expansion.problem.views[0]
    costs = [world.cost(i, _INDEX, view) for i in view.listed]
    spared = costs[1:] if world.domain.has_martyrs or world.domain.is_private else costs[-1:]
    free = 1 - unknown(Head.IF, Poly.total(spared))
    step: Any = expansion.lemma("least", [bind(Head.LEAST, _INDEX.name, Poly.total(costs), free)])
    entry = next(entry for entry in step.entries if isinstance(entry.node, Some))
    expansion.focus.add((view, expansion.name(entry, 0)))


def add_comparison(expansion: Focused) -> None:
    """Name a column in the outcome after a misreport that is cheaper, in proportion, than stated.

    If there is none, the outcome truly costs the agent as much as the truthful one.
    """
    world, ((truth, x), (lie, w)) = expansion.problem.world, expansion.problem.exhibits
    if not (x and w):
        raise Unsupported("a violation shows no outcome")
    j, sign = truth.listed[-1], -1 if world.domain.is_goods else 1
    real = world.cost(j, _INDEX, truth) * world.cost(j, w, lie)
    stated = world.cost(j, _INDEX, lie) * world.cost(j, x, truth)
    expansion.minor.add(_in_support(expansion, w, Poly.of(sign * (real - stated)), 1))


def add_paid(expansion: Focused) -> None:
    """Name an alternative in the outcome that costs the agent who joined something."""
    problem = expansion.problem
    smaller, larger = sorted(problem.views, key=lambda view: view.listed)
    if not (x := dict(problem.exhibits)[larger]):
        raise Unsupported("a violation shows no outcome")
    cost = Poly.of(problem.world.cost(larger.listed[-1], _INDEX, larger))
    expansion.focus.add((smaller, _in_support(expansion, x, -cost, 0)))


def _in_support(expansion: Focused, lottery: Symbol, term: Poly, generation: int) -> Symbol:
    """An alternative with weight where the term is negative, unless its expectation is not."""
    weight = Poly.of(expansion.problem.world.prob(_INDEX, lottery))
    step: Any = expansion.lemma(f"sum over {Sort.ALTERNATIVE}", (weight, term))
    return expansion.name(step.entries[1], generation)
