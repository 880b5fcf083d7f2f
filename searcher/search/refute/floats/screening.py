"""Draws many tables at once, and hands on the few that seem to break the claim."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import cycle
from typing import Any, NamedTuple

import numpy as np

from searcher.language import syntax as s
from searcher.language.analysis.conditions import own_conjuncts
from searcher.language.axioms import Violation, reordered, violations
from searcher.language.claims import Claim, Existence, Implication, Satisfies, formulas_of
from searcher.language.walk import descendants
from searcher.language.witnesses import shown_names
from searcher.model.domains import Domain
from searcher.model.instance import Instance, Outcome
from searcher.search.refute.candidates import cheapest_first, instance_conditions
from searcher.search.refute.draws import suggested_scales
from searcher.search.refute.floats.batches import (
    TOLERANCE,
    Array,
    Batch,
    Point,
    TooLarge,
    Unsuited,
    Work,
    joined,
)
from searcher.search.refute.floats.formulas import Care, Evaluator, breadth
from searcher.search.refute.floats.nash import nash_rule
from searcher.search.refute.floats.tables import Tables
from searcher.search.refute.repairs import constants

# The work that the first batches aim at, how it grows, and how many times as much ends a batch.
WORK = 1_000_000
MOST_WORK = 6_000_000
OVERRUN = 4
# The work that one pass through a formula is worth, and the drawing of one entry.
OVERHEAD = 500_000
DRAWING = 8
FIRST_COUNT = 128
FIRST_BREADTH = 500_000
MOST_CHECKED = 200
MOST_ENTRIES = 30_000
MOST_SUSPECTS = 3
GRIDS = 16
FIRST_DOUBT = 8
FEW_MEMBERS = 8
THIN = 0.15
SPARSE = 0.25
SPARSE_AMONG_FEW = 0.8
_X = s.Binder(s.OUTCOME, s.Sort.LOTTERY)


class Suspect(NamedTuple):
    """A would-be witness, in the order of one. It has no `outcomes` unless they are fractions."""

    instances: tuple[Instance, ...]
    outcomes: tuple[Outcome | None, ...] | None


class _Cases(NamedTuple):
    """Places in a batch, each with the weights of some variables, and whether a side is empty."""

    places: Array
    points: dict[str, Array]
    empty: Array

    def at(self, chosen: Array) -> "_Cases":
        points = {name: x.take(chosen, axis=2) for name, x in self.points.items()}
        return _Cases(self.places[chosen], points, self.empty[chosen])


class Screen:
    """The filter for one claim at one size. `drawn` counts the instances or pairs that it saw.

    Each batch looks for one way in which the claim can fail. With `may_drop`, a change of
    alternatives may leave one column fewer.
    """

    def __init__(
        self,
        claim: Claim,
        domain: Domain,
        agents: int,
        columns: int,
        seed: int,
        may_drop: bool = False,
    ) -> None:
        self.claim, self.domain, self.size, self.may_drop = (
            claim,
            domain,
            (agents, columns),
            may_drop,
        )
        self.edit = claim.axiom.edit if isinstance(claim, Satisfies) else None
        self.rng = np.random.default_rng([abs(seed), agents, columns])
        scales = (*suggested_scales(formulas_of(claim)), *constants(domain))
        self.tables = Tables(domain, scales, self.rng)
        self.drawn, self.guesses = 0, dict[object, bool]()
        self._searches = [_Search(self, *way) for way in _ways(claim)]
        self._seen: set[Suspect] = set()
        optima = _optima(claim.rule, domain) if isinstance(claim, Existence) else []
        self._may_lack_optimum = any(map(_is_open, optima))

    @property
    def is_suited(self) -> bool:
        """False once it is clear that the filter cannot read the claim."""
        return bool(self._searches)

    @property
    def is_blind(self) -> bool:
        """Whether no guess at some table has fitted, or an optimum may fail to exist unseen."""
        return self._may_lack_optimum or not all(self.guesses.values())

    @property
    def rounds(self) -> int:
        """How many batches each way of failing has had."""
        return min((search.batches for search in self._searches), default=0)

    def suspects(self, emptiness: bool = True) -> list[Suspect]:
        """From one batch, the most promising first. Without `emptiness`, none that rests on it."""
        while self._searches:
            search = min(self._searches, key=lambda search: search.batches)
            try:
                with np.errstate(all="ignore"):
                    found = [x for x in search.batch(emptiness) if x not in self._seen]
            except TooLarge:
                search.count //= OVERRUN
            except (Unsuited, OverflowError):
                search.count = 0
            else:
                self._seen.update(found := found[:MOST_SUSPECTS])
                return found
            if not search.count:
                self._searches.remove(search)
        return []


def _ways(claim: Claim) -> list[tuple[s.Formula, Violation]]:
    """Rules, each with what its outcomes must do to break the claim."""
    returned = s.Returned(s.OUTCOME)
    match claim:
        case Implication():
            gaps = (s.And((x.premise, *_denied(x.conclusion))) for x in claim.directions)
            return [(gap, Violation((_X,), (returned,))) for gap in gaps]
        case Existence(rule):
            return [(rule, Violation((), (s.Not(s.Quantified("exists", _X, s.And((returned,)))),)))]
        case Satisfies(rule, axiom):
            return [(rule, violation) for violation in violations(axiom)]
    return []


def _denied(formula: s.Formula) -> list[s.Formula]:
    return [s.Not(x) for x in (formula.parts if isinstance(formula, s.Or) else (formula,))]


def _optima(rule: s.Formula, domain: Domain) -> list[s.Optimal]:
    """Those that the filter seeks on its grid."""
    notions = (x for x in descendants(rule) if isinstance(x, s.Notion) and not nash_rule(x, domain))
    return [body for x in notions if isinstance(body := x.definition.body, s.Optimal)]


def _is_open(rule: s.Optimal) -> bool:
    """Whether a strict comparison bounds what competes, or a condition lets the objective jump."""
    parts = (x for x in own_conjuncts(rule.among) if not isinstance(x, s.Notion))
    return any(
        isinstance(x, s.Where) or (isinstance(x, s.Compare) and x.op in ("<", ">", "!="))
        for part in (rule.objective, *parts)
        for x in descendants(part)
    )


class _Search:
    """One way of failing: on a coarse grid for many tables, and then with more care for a few."""

    def __init__(self, screen: Screen, rule: s.Formula, violation: Violation) -> None:
        self.screen, self.rule, self.violation = screen, rule, violation
        self.shown = [x for x in violation.outcomes(screen.edit is not None) if x]
        self.conditions = violation.given([x.name for x in self.shown])
        self.optimises = bool(_optima(rule, screen.domain))
        self.needs = [x.body for x in screen.domain.conditions]
        if isinstance(screen.claim, Implication):
            self.needs += instance_conditions(rule)
        blank = Batch(screen.domain, np.ones((*screen.size, 1)))
        self.count = max(1, min(FIRST_COUNT, FIRST_BREADTH // breadth(rule, blank)))
        self.batches, self.checked, self.care = 0, max(1, self.count // 32), Care.FINE
        self.inside = 0.1 if self.needs else 0.6

    def batch(self, emptiness: bool) -> list[Suspect]:
        """Raises `TooLarge` if `count` is."""
        aim = min(MOST_WORK, WORK * max(1, self.batches // 2))
        screen, work = self.screen, Work(aim * OVERRUN, self.screen.guesses)
        sides, places = self._draw(work)
        if not (count := sides[0].count):
            self.batches += 1
            return []
        at = Evaluator(sides, work, self.rule, seed=self.batches % GRIDS)
        at.guided = self.batches % 2 == 1 or isinstance(screen.claim, Existence)
        for binder, place in zip(screen.edit.binders if screen.edit else (), places, strict=True):
            value: Any = np.array([place])
            if binder.sort is s.Sort.ALTERNATIVE:
                value = Point(sides[1].pure[:, :, value], value)
            at = at.binding(binder.name, value, 0)
        implication = isinstance(screen.claim, Implication)
        cases = self._counterexamples(at) if implication else self._violations(at)
        self.batches += 1
        self.count = max(1, min(aim * count // (work.done + 1), MOST_ENTRIES))
        screen.drawn += count
        if not emptiness:
            cases = cases.at(np.flatnonzero(~cases.empty))
        if not len(cases.places):
            return []
        ranked = self._ranked(sides, cases)
        cases = self._checked(at, ranked)
        if not len(cases.places) and self.optimises and self.batches > FIRST_DOUBT:
            # The optimum may lie off the grid, where only the exact hunters find it.
            return [self._suspect(sides, ranked, 0)._replace(outcomes=None)]
        found = [self._suspect(sides, cases, k) for k in range(min(len(cases.places), FEW_MEMBERS))]
        ranks = {x: (cases.empty[k], x.outcomes is None) for k, x in enumerate(found)}
        return sorted(ranks, key=ranks.__getitem__)

    def _draw(self, work: Work) -> tuple[tuple[Batch, Batch], tuple[int, ...]]:
        """Up to `count` instances or pairs of the domain, and the places of the edit."""
        screen, (n, m) = self.screen, self.screen.size
        wanted = max(16, int(min(self.count / self.inside, MOST_ENTRIES / (n * m))))
        tables = screen.tables.draw(n, m, wanted)
        tables = tables.take(screen.rng.permutation(self._inside(tables, work)), axis=2)
        if 0 < tables.shape[2] < wanted * THIN:
            more = screen.tables.varied(tables, wanted // 2)
            tables = np.concatenate([tables, more.take(self._inside(more, work), axis=2)], axis=2)
        pair, kept, places = [tables], np.arange(tables.shape[2]), tuple[int, ...]()
        if screen.edit and len(kept):
            shorter = (None, 1, 0)[self.batches % 3 * screen.may_drop]
            tables = tables.take(np.arange(max(len(kept), wanted // 2)), axis=2, mode="wrap")
            *pair, places = screen.tables.edited(screen.edit.change, tables, shorter)
            kept = np.intersect1d(self._inside(pair[0], work), self._inside(pair[1], work), True)
        self.inside = min(1, (len(kept) + 1) / wanted)
        used = kept[: self.count]
        work.done = (work.done + DRAWING * n * m * wanted) * len(used) // max(len(kept), 1)
        sides = [Batch(screen.domain, x.take(used, axis=2)) for x in pair]
        return (sides[0], sides[-1]), places

    def _inside(self, tables: Array, work: Work) -> Array:
        batch = Batch(self.screen.domain, tables)
        anything = Point(batch.grid(1, 0).weights[:, :, 0])
        at = Evaluator((batch, batch), work, bound={s.OUTCOME: anything})
        return np.flatnonzero(batch.inside & at.holds(s.And(tuple(self.needs))))

    def _counterexamples(self, at: Evaluator) -> _Cases:
        """Outcomes with the rule. Once few are left, each is taken as an instance of its own."""
        (weights, valid), parts = at.candidates(self.rule)
        batch, places = at.sides[0], np.arange(at.sides[0].count)
        inner = at.binding(s.OUTCOME, Point(weights))
        for part in [*cheapest_first(tuple(parts)), None]:
            valid = np.broadcast_to(valid, (weights.shape[2], batch.count))
            share = SPARSE if len(valid) > FEW_MEMBERS else SPARSE_AMONG_FEW
            if part is None or np.count_nonzero(valid) < share * valid.size:
                outcomes, kept = np.nonzero(valid)
                weights, places = _taken(weights, outcomes, kept)[:, :, None], places[kept]
                if part is None or not len(kept):
                    break
                batch, valid = batch.at(kept), np.True_
                inner = at.on(batch).binding(s.OUTCOME, Point(weights))
            valid = valid & inner.holds(part)
        # A guess at a table is worst where costs are 0, as at many of the simplest outcomes.
        if self.screen.guesses:
            places, weights = places[::-1], weights[..., ::-1]
        places, first = np.unique(places, return_index=True)
        return _Cases(places, {s.OUTCOME: weights[:, :, 0, first]}, np.zeros(len(places), bool))

    def _violations(self, at: Evaluator) -> _Cases:
        """Values of the variables that a witness shows, and an outcome of each instance."""
        conditions, inner, ranges = list(self.conditions), at, {}
        found: Array = np.True_
        members = [at.members(self.rule, primed) for primed in (False, True)]
        for binder in self.shown:
            if (guard := s.Returned(binder.name, binder.primed)) in conditions:
                conditions.remove(guard)
                ranges[binder.name] = members[binder.primed]
            else:
                grid = at.on(at.sides[binder.primed]).members(s.TRUE)
                few = (x for x in members if len(x.valid) <= FEW_MEMBERS)
                alike = (x for x in few if x.weights.shape[:2] == grid.weights.shape[:2])
                ranges[binder.name] = joined([grid, *alike])
            inner, valid = inner.over(binder.name, ranges[binder.name])
            at.work.add(np.broadcast(found, valid).size)
            found = found & valid
        shape = (*(len(x.valid) for x in reversed(ranges.values())), at.sides[0].count)
        found = np.broadcast_to(found & inner.holds(s.And(tuple(conditions))), shape)
        places = np.flatnonzero((found := found.reshape(-1, shape[-1])).any(axis=0))
        first = np.unravel_index(found[:, places].argmax(axis=0), (1, *shape[:-1]))[::-1]
        points = {
            x: _taken(ranges[x].weights, k, places) for x, k in zip(ranges, first, strict=False)
        }
        empty = np.zeros(len(places), bool)
        for primed, each in enumerate(members):
            valid = each.valid.take(places, axis=1, mode="clip")
            points[_ASIDES[primed]] = _taken(each.weights, valid.argmax(axis=0), places)
            empty |= ~valid.any(axis=0) & isinstance(self.screen.claim, Satisfies)
        return _Cases(places, points, empty)

    def _ranked(self, sides: Sequence[Batch], cases: _Cases) -> _Cases:
        """Small whole numbers first. Later batches leave more to chance, so as to see new ones."""
        tables = np.concatenate([x.costs[:, :, cases.places].reshape(x.n * x.m, -1) for x in sides])
        sizes = (tables + 3 * (tables % 1 > 0) + 3 * (tables * 12 % 1 > 0)).sum(axis=0)
        for weights in cases.points.values():
            sizes += (weights % 1 > 0).sum(axis=(0, 1)) * (-1 if self.screen.guesses else 1)
        sizes *= 1 + self.screen.rng.random(len(sizes)) * min(self.batches - 1, 4)
        return cases.at(np.lexsort((sizes, cases.empty)))

    def _checked(self, at: Evaluator, cases: _Cases) -> _Cases:
        """The first cases that bear a closer look, if any do within the work of one batch."""
        start, left = 0, at.work.most / OVERRUN
        while self.care:
            few = cases.at(np.arange(start, min(start + self.checked, len(cases.places))))
            count, work = len(few.places), Work(at.work.most / 2)
            try:
                found = few.at(np.flatnonzero(self._close_look(replace(at, work=work), few)))
            except TooLarge:
                self.care, self.checked = Care(self.care - (count == 1)), 1
                continue
            start, left = start + count, left - work.done - OVERHEAD
            self.checked = max(1, min(WORK * count // (work.done + 1), MOST_CHECKED))
            if len(found.places) or left <= 0 or start == len(cases.places):
                return found
        return cases

    def _close_look(self, at: Evaluator, few: _Cases) -> Array:
        first, second = (Batch(x.domain, x.costs.take(few.places, axis=2)) for x in at.sides)
        sides = first, first if at.sides[0] is at.sides[1] else second
        bound = {**at.bound, **{name: Point(x) for name, x in few.points.items()}}
        close = replace(at, sides=sides, care=self.care, guided=True, bound=bound)
        holds = np.ones(first.count, bool) & close.holds(s.And(self.conditions))
        for primed, name in enumerate(self._names()):
            if name in _ASIDES and holds.any():
                holds &= few.empty | close.holds(s.Returned(name, bool(primed)))
        return holds

    def _names(self) -> list[str | None]:
        """The variables whose values are the outcomes of a witness."""
        names = shown_names(self.violation, self.screen.edit is not None)
        return [x or y for x, y in zip(names, _ASIDES, strict=True)] if self.screen.edit else names

    def _suspect(self, sides: Sequence[Batch], cases: _Cases, k: int) -> Suspect:
        screen, outcomes = self.screen, list[Any]()
        tables = (x.costs[:, :, cases.places[k]].tolist() for x in sides[: 1 + bool(screen.edit)])
        instances = [Instance(screen.domain, tuple(map(_fractions, x))) for x in tables]
        is_exact = True
        for name, side in zip(self._names(), cycle(sides), strict=False):
            if name is None or (name in _ASIDES and cases.empty[k]):
                outcomes.append(None)
                continue
            weights = Point(cases.points[name][:, :, k]).padded(side.shape).ravel().tolist()
            outcomes.append(_fractions(weights, 1000))
            is_exact &= all(
                abs(x - y) < TOLERANCE for x, y in zip(weights, outcomes[-1], strict=True)
            )
        if isinstance(screen.claim, Satisfies):
            instances, outcomes = (
                list(reordered(screen.claim.axiom, x)) for x in (instances, outcomes)
            )
        return Suspect(tuple(instances), tuple(outcomes) if is_exact else None)


# For each instance of a pair, the name of some outcome that is returned there.
_ASIDES = ("an outcome", "an outcome'")


def _taken(weights: Array, outcomes: Array, places: Array) -> Array:
    """One outcome for each of the places."""
    count = weights.shape[3]
    return weights.reshape(*weights.shape[:2], -1).take(outcomes * count + places % count, axis=2)


def _fractions(numbers: Sequence[float], denominator: int = 10**6) -> tuple[Fraction, ...]:
    return tuple(Fraction(x).limit_denominator(denominator) for x in numbers)
