"""Formulas on a batch, up to a tolerance. A grid stands for all lotteries, and one for all reals.

Each variable for an outcome or a real adds an axis in front of those of the variables around it.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import combinations
from typing import Any

import numpy as np

from searcher.language import syntax as s
from searcher.language.analysis.conditions import own_conjuncts
from searcher.language.axioms import over_returned
from searcher.language.syntax import Sort
from searcher.runtime import clock
from searcher.search.refute.floats.batches import (
    TOLERANCE,
    Array,
    Batch,
    Outcomes,
    Unsuited,
    has_method,
)

MOST_CELLS = 3_000_000
# A batch holds up the other methods, so one that can be made smaller gets fewer cells.
USUAL_CELLS = 300_000
SMALL_BATCH = 128
MOST_AGENTS = 6
_REALS = np.array([-1, 0, 0.25, 0.5, 1, 1.5, 2, 4], "f4")
_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply}
_FOLDS = {
    "sum": (np.add, 0.0),
    "product": (np.multiply, 1.0),
    "min": (np.minimum, np.inf),
    "max": (np.maximum, -np.inf),
}


@dataclass
class Point:
    """An outcome's weights by position, with the costs that have been worked out."""

    weights: Array
    costs: dict[tuple[int, Batch], Array] = field(default_factory=dict)

    def cost(self, agent: int, batch: Batch) -> Array:
        """The outcome gives nothing to an agent or an alternative that was added after it."""
        if (agent, batch) not in self.costs:
            weights = self.weights[agent * batch.m :] if batch.domain.is_private else self.weights
            pairs = zip(batch.costs[agent], weights, strict=False)
            self.costs[agent, batch] = sum((rate * weight for rate, weight in pairs), np.float32(0))
        return self.costs[agent, batch]


@dataclass(frozen=True)
class Evaluator:
    """Primed words speak of the second of `sides`. `axes` has each variable's length."""

    sides: tuple[Batch, Batch]
    rule: s.Formula = s.TRUE
    bound: Mapping[str, Any] = field(default_factory=dict)
    axes: tuple[int, ...] = ()

    @property
    def _first(self) -> Batch:
        return self.sides[0]

    def outcomes(self, formula: s.Formula, primed: bool = False) -> Outcomes:
        """Some outcomes with the property: those of a rule that it names, or else of the grid."""
        batch = self.sides[primed]
        names = (_method(part, batch) for part in own_conjuncts(formula))
        name = next(filter(None, names), None)
        weights, valid = batch.rule(name) if name else batch.grid
        rest = s.And(
            tuple(x for x in own_conjuncts(formula) if not name or _method(x, batch) != name)
        )
        inner = Evaluator((batch, batch), self.rule, {s.OUTCOME: Point(weights)}, (len(valid),))
        return Outcomes(weights, valid & inner.holds(rest))

    def holds(self, formula: s.Formula) -> Array:
        """Where the formula seems to hold."""
        bound = self.bound
        match formula:
            case s.Compare(op, left, right):
                return _compare(op, self.value(left), self.value(right))
            case s.Not(body):
                return np.logical_not(self.holds(body))
            case s.And(parts):
                return reduce(np.logical_and, map(self.holds, parts), np.True_)
            case s.Or(parts):
                return reduce(np.logical_or, map(self.holds, parts), np.False_)
            case s.Iff(left, right):
                return self.holds(left) == self.holds(right)
            case s.Same(left, right) if not isinstance(bound[left], Point):
                return np.bool_(bound[left] == bound[right])
            case s.Member(agent, coalition):
                return np.bool_(bound[agent] in bound[coalition])
            case s.Quantified():
                return self._quantified(formula)
            case s.Notion(_, at, primed):
                return self._said(replace(formula, at=s.OUTCOME, primed=False), at, primed)
            case s.Returned(at, primed):
                return self._said(self.rule, at, primed)
            case s.Optimal():
                return self._optimal(formula)
        raise Unsuited

    def _optimal(self, rule: s.Optimal) -> Array:
        """Where the outcome competes, and none that `outcomes` knows is better."""
        batch, sign = self._first, 1 if rule.sense == "minimize" else -1
        if rule not in batch.optima:
            weights, valid = self.outcomes(rule.among)
            rivals = Evaluator(self.sides, self.rule, {s.OUTCOME: Point(weights)}, (len(valid),))
            losses = np.where(valid, sign * rivals.value(rule.objective), np.inf)
            batch.optima[rule] = np.fmin.reduce(losses, axis=0)
        beaten = _compare(">", sign * self.value(rule.objective), batch.optima[rule])
        return self.holds(rule.among) & ~beaten

    def _said(self, formula: s.Formula, at: str, primed: bool) -> Array:
        batch, point = self.sides[primed], self.bound[at]
        if len(point.weights) != batch.width:
            raise Unsuited
        if name := _method(formula, batch):
            weights, valid = batch.rule(name)
            found = np.False_
            for k, counts in enumerate(valid):
                own, agents = Point(weights[:, k]), range(batch.n)
                gaps = (
                    abs(point.cost(i, batch) - own.cost(i, batch)) / batch.cmax[i] for i in agents
                )
                found = found | (counts & (reduce(np.maximum, gaps) < 10 * TOLERANCE))
            return found
        inner = Evaluator((batch, batch), self.rule, {s.OUTCOME: point}, self.axes)
        return inner.holds(formula.definition.body if isinstance(formula, s.Notion) else formula)

    def _quantified(self, formula: s.Quantified) -> Array:
        binder, universal, body = formula.binder, formula.kind == "forall", formula.body
        clock.tick()
        if binder.sort not in (Sort.LOTTERY, Sort.REAL):
            parts = (inner.holds(body) for inner in self._scopes(binder))
            return reduce(
                np.logical_and if universal else np.logical_or, parts, np.bool_(universal)
            )
        weights, valid = _REALS[None, :, None], np.ones((len(_REALS), 1), bool)
        if (rest := over_returned(formula)) is not None:
            (weights, valid), body = self.outcomes(self.rule, binder.primed), rest
        elif binder.sort is Sort.LOTTERY:
            weights, valid = self.sides[binder.primed].grid
        axes = (len(valid), *self.axes)
        count = self._first.count
        if np.prod(axes) * count > (MOST_CELLS if count < SMALL_BATCH else USUAL_CELLS):
            raise Unsuited
        room = (len(valid), *[1] * len(self.axes), -1)
        weights, valid = weights.reshape(len(weights), *room), valid.reshape(room)
        value = Point(weights) if binder.sort is Sort.LOTTERY else weights[0]
        inner = replace(self, bound={**self.bound, binder.name: value}, axes=axes).holds(body)
        return (inner | ~valid).all(axis=0) if universal else (inner & valid).any(axis=0)

    def _scopes(self, binder: s.Binder) -> Iterator["Evaluator"]:
        batch = self.sides[binder.primed]
        agents, values = range(batch.n), list[Any]()
        if binder.sort is Sort.ALTERNATIVE:
            values += map(Point, batch.pure.T)
        elif binder.sort is Sort.ITEM:
            values += range(batch.m)
        elif binder.sort is Sort.COALITION and batch.n <= MOST_AGENTS:
            values += (x for last in agents for x in combinations(agents, last + 1))
        elif binder.sort is Sort.AGENT:
            members = self.bound[binder.coalition] if binder.coalition else agents
            values += (i for i in agents if (i in members) == binder.inside)
        else:
            raise Unsuited
        return (replace(self, bound={**self.bound, binder.name: value}) for value in values)

    def value(self, term: s.Term) -> Array:
        """The term's value."""
        bound = self.bound
        match term:
            case s.Cost(agent, at, primed):
                i, where, batch = bound[agent], bound[at], self.sides[primed]
                return where.cost(i, batch) if isinstance(where, Point) else batch.costs[i, where]
            case s.Const(number):
                return np.float32(number)
            case s.AgentCount(primed):
                return np.float32(self.sides[primed].n)
            case s.Size(coalition):
                return np.float32(len(bound[coalition]))
            case s.Extreme(kind, agent, primed):
                return getattr(self.sides[primed], f"c{kind}")[bound[agent]]
            case s.Arith("/", left, right):
                top, bottom = self.value(left), self.value(right)
                return np.where((top == 0) & (bottom == 0), np.float32(1), top / bottom)
            case s.Arith(op, left, right):
                return _ARITHMETIC[op](self.value(left), self.value(right))
            case s.Aggregate(kind, binder, body):
                fold, start = _FOLDS[kind]
                return reduce(
                    fold, (x.value(body) for x in self._scopes(binder)), np.float32(start)
                )
            case s.Pick(kind, left, right):
                return _FOLDS[kind][0](self.value(left), self.value(right))
            case s.Where(condition, body):
                return np.where(self.holds(condition), self.value(body), np.float32(0))
            case s.Real(name, ()):
                return bound[name]
            case s.Prob(alternative, at):
                chosen = np.flatnonzero(bound[alternative].weights).tolist()
                return reduce(np.multiply, (_weight(bound[at], k) for k in chosen))
            case s.Share(agent, item, at) if self.sides[0].m == self.sides[1].m:
                return _weight(bound[at], bound[agent] * self._first.m + bound[item])
        raise Unsuited


def _weight(point: Point, position: int) -> Array:
    return point.weights[position] if position < len(point.weights) else np.float32(0)


def _method(formula: s.Formula, batch: Batch) -> str | None:
    match formula:
        case s.Notion(s.Definition(name=name, builtin=True), s.OUTCOME):
            return name if has_method(name, batch.domain) else None
    return None


def _compare(op: s.Relation, left: Array, right: Array) -> Array:
    """Each side gets its own slack, as it is often much smaller than the result."""
    if op in (">", ">="):
        left, right = right, left
    a, b = (TOLERANCE / 2 * np.minimum(np.maximum(abs(x), 1), 1e30) for x in (left, right))
    if op == "==":
        return (left - a <= right + b) & (right - b <= left + a)
    if op == "!=":
        return (left + a < right - b) | (right + b < left - a)
    return left - a <= right + b if "=" in op else left + a < right - b
