"""Formulas on a batch. A few values stand for all lotteries, all reals and all tables."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cache, lru_cache
from typing import Any

import numpy as np

from searcher.language import syntax as s
from searcher.language.analysis.conditions import own_conjuncts
from searcher.language.axioms import over_returned
from searcher.language.syntax import Sort
from searcher.language.walk import Node, children, descendants
from searcher.model.domains import Domain
from searcher.runtime import clock
from searcher.search.refute.candidates import sees_weights
from searcher.search.refute.floats import boundaries
from searcher.search.refute.floats.batches import (
    MOST_PURE,
    TOLERANCE,
    Array,
    Batch,
    Outcomes,
    Point,
    Unsuited,
    Work,
    joined,
    pick,
)
from searcher.search.refute.floats.nash import Nash, landmarks, nash_rule
from searcher.search.refute.floats.wordings import body_of

MIXTURES = 20
FINE_MIXTURES = 100
FEW_EDGES = 18
MOST_EDGES = 81
MOST_AGENTS = 8
MOST_AXES = 24
NUDGE = 1 / 256
_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply}
_FOLDS = {
    "sum": (np.add, 0.0),
    "product": (np.multiply, 1.0),
    "min": (np.minimum, np.inf),
    "max": (np.maximum, -np.inf),
}


class Care(IntEnum):
    """What stands for all lotteries, besides those that the formula names."""

    GRID = 0
    EDGES = 1  # Also the points of edges at which a comparison changes its answer.
    FINE = 2  # Also a finer grid, and points close to the named ones. Not inside another lottery.


@dataclass(slots=True)
class Evaluator:
    """Primed words speak of the second of `sides`. `rank` axes are in use, and `seed` picks grids.

    With `guided`, outcomes of the Nash rules are among the candidates for every property.
    """

    sides: tuple[Batch, Batch]
    work: Work
    rule: s.Formula = s.TRUE
    care: Care = Care.GRID
    seed: int = 0
    guided: bool = False
    bound: Mapping[str, Any] = field(default_factory=dict)
    rank: int = 1

    @property
    def domain(self) -> Domain:
        return self.sides[0].domain

    def binding(self, name: str, value: object, axes: int = 1) -> "Evaluator":
        """With one more variable, which has the next axis."""
        if self.rank > MOST_AXES:
            raise Unsuited
        care = min(self.care, Care.EDGES) if axes and _is_lottery(value) else self.care
        bound, rank = {**self.bound, name: value}, self.rank + axes
        return Evaluator(
            self.sides, self.work, self.rule, care, self.seed, self.guided, bound, rank
        )

    def without(self, name: str) -> "Evaluator":
        return replace(self, bound={key: x for key, x in self.bound.items() if key != name})

    def on(self, batch: Batch) -> "Evaluator":
        """For one batch, with no variable."""
        return Evaluator((batch, batch), self.work, self.rule, self.care, self.seed, self.guided)

    def over(self, name: str, outcomes: Outcomes) -> tuple["Evaluator", Array]:
        """With a variable that runs through the outcomes, and where it counts."""
        weights, valid = (x[..., *[None] * (self.rank - 1), :] for x in outcomes)
        return self.binding(name, Point(weights)), valid

    def length(self, sort: Sort, primed: bool) -> int:
        """The number of agents, items or alternatives."""
        batch = self.sides[primed]
        if sort is Sort.ALTERNATIVE:
            return len(batch.pure.T)
        return int(batch.n if sort is Sort.AGENT else batch.m)

    def number(self, name: str) -> Array:
        """Which agent, item or alternative the variable stands for."""
        value = self.bound[name]
        return value.number if isinstance(value, Point) else value

    def each(self, binder: s.Binder) -> tuple["Evaluator", Array]:
        """With a variable that runs through a finite sort, and where it counts."""
        batch, room = self.sides[binder.primed], (None,) * self.rank
        if binder.sort is Sort.COALITION:
            return self.binding(binder.name, _coalitions(batch.n)[..., *room]), np.True_
        numbers = np.arange(self.length(binder.sort, binder.primed))[:, *room]
        value: Any = numbers
        if binder.sort is Sort.ALTERNATIVE:
            value = Point(batch.pure[..., *room], numbers)
        inner, coalition = self.binding(binder.name, value), binder.coalition
        return inner, pick(
            self.bound[coalition], numbers
        ) == binder.inside if coalition else np.True_

    def entered(self, formula: s.Notion | s.Returned) -> tuple["Evaluator", s.Formula]:
        """What the formula says of the outcome of one instance, and an evaluator for that."""
        inner = self.on(self.sides[formula.primed])
        point, inner.rank = self.bound[formula.at], self.rank
        if point.weights.shape[:2] != inner.sides[0].shape:
            point = Point(point.padded(inner.sides[0].shape))
        inner.bound = {s.OUTCOME: point}
        if isinstance(formula, s.Returned):
            return inner, self.rule
        return inner, body_of(formula.definition, self.domain)

    def candidates(self, formula: s.Formula) -> tuple[Outcomes, list[s.Formula]]:
        """Outcomes that may have the property, and those of its conjuncts that are left to test."""
        batch, parts = self.sides[0], own_conjuncts(formula)
        # With ties, a rule also returns outcomes on faces that it does not need.
        for part in () if self.guided and sees_weights(formula) else parts:
            if (rule := nash_rule(part, self.domain)) and (
                found := rule.outcomes(batch, self.work, not self.care)
            ):
                return found, [x for x in parts if x is not part]
        rules = landmarks(self.domain) if self.guided else _nash_rules(formula, self.domain)
        sets = [rule.outcomes(batch, self.work, not self.care) for rule in rules]
        return joined([self._grid(batch), *filter(None, sets)]), parts

    def members(self, formula: s.Formula, primed: bool = False) -> Outcomes:
        """Those of the candidates that have the property."""
        batch, key = self.sides[primed], (formula, self.care)
        if key not in batch.known:
            found, parts = (at := self.on(batch)).candidates(formula)
            inner, valid = at.over(s.OUTCOME, found)
            valid = valid & inner.holds(s.And(tuple(parts)))
            batch.known[key] = Outcomes(found.weights, valid).compacted()
        known: Outcomes = batch.known[key]
        return known

    def _grid(self, batch: Batch) -> Outcomes:
        # Inside further variables, each point costs many times as much.
        is_deep = self.rank > 2 and not self.care
        grid = batch.grid(MIXTURES // 3 if is_deep else MIXTURES, self.seed)
        return joined([grid, batch.grid(FINE_MIXTURES, 0)]) if self.care is Care.FINE else grid

    def holds(self, formula: s.Formula) -> Array:
        """Where the formula seems to hold."""
        match formula:
            case s.Compare(op, left, right):
                return self._compare(op, self.value(left), self.value(right))
            case s.Quantified(kind):
                return self._quantified(formula, kind == "forall")
            case s.Not(body):
                return ~self.holds(body)
            case s.And(parts) | s.Or(parts):
                return self._join(isinstance(formula, s.And), map(self.holds, parts))
            case s.Notion(_, at, primed) if rule := nash_rule(formula, self.domain):
                costs = self.bound[at].costs(self.sides[primed], self.work)
                self.work.add(3 * costs.size * self.sides[primed].m)
                return rule.holds(self.sides[primed], costs)
            case s.Notion() | s.Returned():
                inner, body = self.entered(formula)
                return inner.holds(body)
            case s.Iff(left, right):
                return self._apply(np.equal, self.holds(left), self.holds(right))
            case s.Same(left, right):
                return self.number(left) == self.number(right)
            case s.Member(agent, coalition):
                return pick(self.bound[coalition], self.bound[agent])
            case s.Optimal():
                return self.holds(formula.among) & ~self._is_beaten(formula)

    def _join(self, conjunction: bool, parts: Iterator[Array]) -> Array:
        found = np.bool_(conjunction)
        for k, part in enumerate(parts):
            op = np.logical_and if conjunction else np.logical_or
            found = self._apply(op, found, part) if k else part
            if not found.any() if conjunction else found.all():
                return np.bool_(not conjunction)
        return found

    def _quantified(self, formula: s.Quantified, universal: bool) -> Array:
        def within(inner: Evaluator, valid: Array, body: s.Formula) -> Array:
            found = inner.holds(body)
            if valid is not np.True_ and not valid.all():
                op, mask = (np.logical_or, ~valid) if universal else (np.logical_and, valid)
                found = self._apply(op, found, mask)
            if found.ndim <= self.rank:
                return found
            return found.all(axis=0) if universal else found.any(axis=0)

        if formula.binder.sort not in boundaries.UNKNOWNS:
            return within(*self.each(formula.binder), formula.body)
        clock.tick()
        found = self._join(universal, (within(*x) for x in self._trials(formula)))
        if formula.binder.indices and not universal:
            self.work.tables[formula] = self.work.tables.get(formula) or found.any()
        return found

    def _trials(self, formula: s.Quantified) -> Iterator[tuple["Evaluator", Array, s.Formula]]:
        """Values for an unknown, where they count, and what must be asked of them."""
        binder, name, body = formula.binder, formula.binder.name, formula.body
        if binder.sort is not Sort.LOTTERY:
            for value in boundaries.extreme_values(self, formula):
                yield self.binding(name, value, 0), np.True_, body
            is_real = self.care and not binder.indices
            if is_real and (roots := boundaries.real_roots(self, formula)) is not None:
                yield self.binding(name, roots), np.True_, body
            return
        batch, rest = self.sides[binder.primed], over_returned(formula)
        if rest is None:
            yield *self.over(name, self._grid(batch)), body
        else:
            yield *self.over(name, self.members(self.rule, binder.primed)), rest
        for other in sorted(boundaries.free(formula)) if rest is None or self.care else ():
            if _is_lottery(point := self.bound[other]) and point.weights.shape[:2] == batch.shape:
                yield self.binding(name, point, 0), np.True_, body
                if self.care is Care.FINE:
                    yield self.binding(name, self._nudged(point, batch)), np.True_, body
        most = MOST_EDGES if self.care is Care.FINE else FEW_EDGES
        if self.care and (points := boundaries.edge_points(self, formula, most)):
            yield self.binding(name, points), np.True_, body

    def _nudged(self, point: Point, batch: Batch) -> Point:
        """The point moved a little towards each point of the grid, on a new axis."""
        targets = batch.grid(MIXTURES, self.seed).weights[..., *[None] * (self.rank - 1), :]
        start = point.weights[:, :, *[None] * (targets.ndim - point.weights.ndim)]
        return Point(self._apply(np.add, (1 - NUDGE) * start, NUDGE * targets))

    def _is_beaten(self, rule: s.Optimal) -> Array:
        batch, places = self.sides[0].origin or (self.sides[0], slice(None))
        if (key := (rule, self.care, "optimum")) not in batch.known:
            rivals, valid = self.on(batch).over(s.OUTCOME, self.on(batch).members(rule.among))
            losses = np.where(valid, rivals._loss(rule), np.inf) + np.zeros(batch.count)
            batch.known[key] = np.fmin.reduce(losses, axis=0)
        own = self._loss(rule)
        beaten = self._compare("<", batch.known[key][places], own)
        if self.care is not Care.FINE:
            return beaten
        near = self.binding(s.OUTCOME, self._nudged(self.bound[s.OUTCOME], batch))
        better = self._compare("<", near._loss(rule), own) & near.holds(rule.among)
        return beaten | (better.any(axis=0) if better.ndim > self.rank else better)

    def _loss(self, rule: s.Optimal) -> Array:
        value = self.value(rule.objective)
        return value if rule.sense == "minimize" else -value

    def value(self, term: s.Term) -> Array:
        """The term's value."""
        bound = self.bound
        match term:
            case s.Cost(agent, at, primed):
                where, batch = bound[at], self.sides[primed]
                if isinstance(where, Point):
                    return pick(where.costs(batch, self.work), bound[agent])
                return pick(batch.costs, bound[agent], where)
            case s.Arith("/", left, right):
                return self._quotient(self.value(left), self.value(right))
            case s.Arith(op, left, right):
                return self._apply(_ARITHMETIC[op], self.value(left), self.value(right))
            case s.Const(number):
                return np.float64(number)
            case s.Extreme(kind, agent, primed):
                return pick(getattr(self.sides[primed], f"c{kind}"), bound[agent])
            case s.AgentCount(primed):
                return np.float64(self.sides[primed].n)
            case s.Size(coalition):
                return bound[coalition].sum(axis=0, dtype=float)
            case s.Aggregate(kind, binder, body):
                (fold, neutral), (inner, valid) = _FOLDS[kind], self.each(binder)
                parts, numbers = inner.value(body), inner.number(binder.name)
                if binder.coalition or parts.ndim <= self.rank or len(parts) < len(numbers):
                    parts = np.where(valid & (numbers >= 0), parts, neutral)
                return fold.reduce(parts, axis=0)
            case s.Pick(kind, left, right):
                return self._apply(_FOLDS[kind][0], self.value(left), self.value(right))
            case s.Where(condition, body):
                return self._apply(_or_zero, self.holds(condition), self.value(body))
            case s.Real(name, indices):
                return pick(bound[name], *map(self.number, indices))
            case s.Prob(alternative, at):
                chosen, lottery = bound[alternative], bound[at]
                weights = lottery.padded(chosen.weights.shape)
                if not self.domain.is_private:
                    return pick(weights[0], chosen.number)
                pure = chosen.padded(weights.shape)
                self.work.add(pure[0].size * weights[:, 0].size)
                return np.einsum("ib...,ib...->b...", pure, weights).prod(axis=0)
            case s.Share(agent, item, at):
                return pick(bound[at].padded(self.sides[1].shape), bound[agent], bound[item])

    def _apply(self, op: Any, left: Array, right: Array) -> Array:
        self.work.add(np.broadcast(left, right).size * right.itemsize // 8)
        return op(left, right)

    def _quotient(self, top: Array, bottom: Array) -> Array:
        if not (zero := abs(bottom) < TOLERANCE).any():
            return self._apply(np.divide, top, bottom)
        found = self._apply(np.divide, top, np.where(zero, 0.0, bottom))
        self.work.add(2 * found.size)
        return np.where(zero & (abs(top) < TOLERANCE), 1.0, found)

    def _compare(self, op: str, left: Array, right: Array) -> Array:
        if op in ("==", "!="):
            one, other = (self._compare(x, left, right) for x in _HALVES[op])
            return one & other if op == "==" else one | other
        if op in (">", ">="):
            left, right = right, left
        test, slack = (np.less_equal, TOLERANCE) if "=" in op else (np.less, -TOLERANCE)
        if left.size < right.size:
            return self._apply(test, left - slack, right)
        return self._apply(test, left, right + slack)


_HALVES = {"==": ("<=", ">="), "!=": ("<", ">")}


def _or_zero(condition: Array, value: Array) -> Array:
    return np.where(condition, value, 0.0)


def _is_lottery(value: object) -> bool:
    return isinstance(value, Point) and value.number is None


def breadth(node: Node, batch: Batch) -> int:
    """A bound on the work of judging one outcome on the grid."""
    if nash_rule(node, batch.domain):
        return int(batch.n * batch.m)
    if isinstance(node, s.Notion):
        return breadth(body_of(node.definition, batch.domain), batch)
    inside = 1 + sum(breadth(child, batch) for child in children(node))
    if not isinstance(node, s.Quantified | s.Aggregate):
        return inside
    pure = min(pow(*batch.simplices), MOST_PURE)
    lengths = {Sort.AGENT: batch.n, Sort.ITEM: batch.m, Sort.COALITION: 2**batch.n}
    lengths |= {Sort.ALTERNATIVE: pure, Sort.LOTTERY: pure + MIXTURES // 2}
    return inside * int(lengths.get(node.binder.sort, 4))


@cache
def _coalitions(agents: int) -> Array:
    """Who belongs to which."""
    if agents > MOST_AGENTS:
        raise Unsuited
    return (np.arange(1, 2**agents) >> np.arange(agents)[:, None]) % 2 == 1


@lru_cache(maxsize=1024)
def _nash_rules(formula: s.Formula, domain: Domain) -> list[Nash]:
    """Those that the formula names, also in the other wording of a notion."""
    notions = [x for x in descendants(formula) if isinstance(x, s.Notion)]
    below = (y for x in notions for y in descendants(body_of(x.definition, domain)))
    return list(dict.fromkeys(filter(None, (nash_rule(x, domain) for x in (*notions, *below)))))
