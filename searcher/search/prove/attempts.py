"""What to try on a case, by the quantifiers and sums that its statements have."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, TypeAlias

from searcher.kernel.nodes import Quantifier
from searcher.kernel.problem import Problem
from searcher.kernel.world import Function, Symbol
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import descendants
from searcher.numbers.poly import Poly
from searcher.search.prove import needs
from searcher.search.prove.construct.improvements import add_improvements, asks_for_efficiency
from searcher.search.prove.counting import Sums, sums_in
from searcher.search.prove.expansion import POINTS, Effort
from searcher.search.prove.products import add_ratio_lemmas, nonlinear_monomials
from searcher.search.prove.slices import Slice
from searcher.search.prove.trial_tables import Wishes
from searcher.search.prove.trials import (
    Trial,
    Way,
    linearly,
    with_lemmas,
    with_products,
    with_sums,
)

_BARE = Effort(1, all_agents=True, extremes=False, prices=False)
_FULL = Effort(1, all_agents=True, prices=False)
_MOST_STEPS = 8

_Trials: TypeAlias = Iterator[tuple[Trial, Way]]
Attempt: TypeAlias = Callable[[Slice], _Trials]


def called_for(problem: Problem) -> list[Attempt]:
    """The attempts that may help, the likeliest first."""
    nodes = _nodes(problem)
    universals = [x for x in nodes if isinstance(x, s.Quantified) and x.kind == "forall"]
    sorts, world = {x.binder.sort for x in universals}, problem.world
    below = (y for x in universals if x.binder.sort in POINTS for y in descendants(x.body))
    conditions = (x for each in world.domain.conditions for x in descendants(each.body))
    is_tabled = any(isinstance(x, s.Real) and x.indices for x in nodes)
    is_open, is_private = not world.members(Sort.ALTERNATIVE), world.domain.is_private
    at_vertices = Sort.ALTERNATIVE in sorts and is_open
    bound = {x.binder.sort for x in nodes if isinstance(x, s.Quantified)}
    has_items = not world.columns and Sort.ITEM in bound | {x.sort for x in problem.symbols}
    calls: dict[Attempt, bool] = {
        bare: Sort.TABLE in sorts or any(isinstance(x, s.Where) for x in nodes),
        _simple: Sort.TABLE in sorts,
        _fitted: Sort.TABLE in sorts,
        _plain: True,
        _improved: asks_for_efficiency(problem),
        _certain: Sort.LOTTERY in sorts and is_open and any(map(_weighs_other, nodes)),
        _totalled: at_vertices,
        _counted: not is_tabled and (has_items or any(map(sums_columns, (*nodes, *conditions)))),
        _deeper: any(map(_promises_point, below)),
        _stepped: Sort.LOTTERY in sorts,
        _mixed: Sort.LOTTERY in sorts,
        _summed: needs.has_sums(problem) or (not world.columns and (at_vertices or is_private)),
    }
    return [attempt for attempt, is_called in calls.items() if is_called]


def sums_columns(node: Any) -> bool:
    """Whether it is a sum over columns, or one of the probabilities that sum to 1."""
    is_sum = isinstance(node, s.Aggregate) and node.kind == "sum"
    return isinstance(node, s.Prob) or (is_sum and node.binder.sort is not Sort.AGENT)


def bare(part: Slice) -> _Trials:
    """No point but those of the statements. The known tables, then those made of numbers."""
    yield (trial := Trial(part, _BARE)), linearly
    universals: list[Any] = [pending.entry.node for pending in trial.universals]
    denies_table = any(node.sort is Sort.TABLE for node in universals)
    if denies_table and (trial := Trial(part, _BARE, _simple_tables)).has_tables:
        yield trial, linearly


def _simple(part: Slice) -> _Trials:
    if (trial := Trial(part, _FULL, _simple_tables)).has_tables:
        yield trial, with_products


def _fitted(part: Slice) -> _Trials:
    if (trial := Trial(part, _FULL, lambda node, known: Wishes(node).fitted(known))).has_tables:
        yield trial, with_products


def _plain(part: Slice) -> _Trials:
    weighs = needs.uses(part.problem, s.Prob)
    yield Trial(part, replace(_FULL, prices=True, sums=weighs)), with_products


def _improved(part: Slice) -> _Trials:
    add_improvements(trial := Trial(part, _BARE))
    yield trial, with_products


def _certain(part: Slice) -> _Trials:
    """Each named alternative also as a lottery, whose probabilities are known."""
    trial, view = Trial(part, _FULL), part.problem.views[0]
    for point in [x for x in trial.points if view.has(x, Sort.ALTERNATIVE)][:_MOST_STEPS]:
        trial.name_all(trial.applied("point_mass", point), 1)
    trial.saturate()
    yield trial, linearly


def _totalled(part: Slice) -> _Trials:
    """What holds at every alternative holds at those of the least and the greatest total."""
    trial = Trial(part, _FULL)
    for sign in (1, -1):
        trial.applied("weighted_optimum", Function((Sort.AGENT,), Poly.of(sign)))
    trial.saturate()
    add_ratio_lemmas(trial)
    yield trial, linearly


def _counted(part: Slice) -> _Trials:
    weighs = part.problem.world.domain.is_private or needs.uses(part.problem, s.Prob)
    trial = Trial(part, replace(_FULL, sums=weighs))
    ranges = sums_in(trial)
    for add in (Sums.add_bounds, Sums.add_gaps, Sums.add_parts):
        size = trial.derivation.size
        for sums in ranges:
            add(sums)
        if trial.derivation.size > size:
            trial.saturate()
            yield trial, with_lemmas if add is Sums.add_bounds else linearly


def _deeper(part: Slice) -> _Trials:
    yield Trial(part, replace(_FULL, depth=2)), linearly


def _stepped(part: Slice) -> _Trials:
    """Where strict comparisons leave room, a short step towards another point keeps them."""
    for effort in (_BARE, _FULL):
        trial = Trial(part, effort)
        if not (starts := list(filter(trial.margins, trial.points))):
            return
        steps = [(y, z) for y in starts for z in trial.points if y != z]
        for start, end in steps[:_MOST_STEPS]:
            trial.add_step(start, end)
        if steps:
            trial.saturate()
            yield trial, linearly


def _mixed(part: Slice) -> _Trials:
    trial = Trial(part, replace(_FULL, mixtures=True))
    if not nonlinear_monomials(trial):
        trial.add_midpoints()
    yield trial, with_products


def _summed(part: Slice) -> _Trials:
    yield Trial(part, replace(_BARE, sums=True, prices=True)), with_sums


def _simple_tables(node: Quantifier, _: list[Symbol]) -> list[Any]:
    return Wishes(node).plain()


def _nodes(problem: Problem) -> list[Any]:
    return list(descendants(s.And(tuple(given.formula for given in problem.givens))))


def _promises_point(node: Any) -> bool:
    return isinstance(node, s.Quantified) and node.kind == "exists" and node.binder.sort in POINTS


def _weighs_other(node: Any) -> bool:
    return isinstance(node, s.Prob) and node.at != s.OUTCOME
