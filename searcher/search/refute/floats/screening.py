"""Draws many tables at once, and hands on the few that seem to break the claim."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import numpy as np

from searcher.language import syntax as s
from searcher.language.axioms import change_of, reordered
from searcher.language.claims import Claim, Existence, Implication, Satisfies
from searcher.language.syntax import Change
from searcher.model.assumptions import outcome_fault
from searcher.model.domains import Domain
from searcher.model.instance import Instance, Outcome
from searcher.search.refute.floats.batches import Array, Batch, Unsuited
from searcher.search.refute.floats.formulas import Evaluator, Point
from searcher.search.refute.instances import make_instance

CELLS = 12_000
FEWEST = 32
MOST_SUSPECTS = 3
TOPS = (2, 3, 4, 6, 10, 10, 20, 100)
_DENOMINATOR = 48

Suspect = tuple[tuple[Instance, ...], list[Outcome]]


class Screen:
    """The filter for one claim at one size. `drawn` counts the instances or pairs that it saw."""

    def __init__(self, claim: Claim, domain: Domain, agents: int, columns: int, seed: int) -> None:
        self._claim, self._domain, self._shape = claim, domain, (agents, columns)
        self._rng = np.random.default_rng([abs(seed), agents, columns])
        self._count = CELLS // (agents * columns * (agents if domain.is_private else 1))
        self.drawn = 0

    def suspects(self) -> Iterator[Suspect]:
        """From one batch: the instances of would-be witnesses, with outcomes to try first."""
        while self._count >= FEWEST:
            try:
                with np.errstate(all="ignore"):
                    return iter(self._sift())
            except Unsuited:
                self._count //= 4
        return iter(())

    def _sift(self) -> list[Suspect]:
        claim, weights = self._claim, None
        tables = self._draw()
        if isinstance(claim, Implication):
            way = claim.directions[self._rng.integers(len(claim.directions))]
            sides = (Batch(self._domain, tables),) * 2
            weights, valid = Evaluator(sides).outcomes(way.premise)
            at = Evaluator(sides, bound={s.OUTCOME: Point(weights)}, axes=(len(valid),))
            fails = np.broadcast_to(valid & ~at.holds(way.conclusion), (len(valid), self._count))
            broken = fails.any(axis=0)
        elif isinstance(claim, Existence):
            sides = (Batch(self._domain, tables),) * 2
            broken = ~Evaluator(sides).outcomes(claim.rule).valid.any(axis=0)
        elif isinstance(claim, Satisfies) and claim.axiom.edit:
            sides, edited = self._edited(change_of(claim.axiom), tables)
            pair = Evaluator(sides, claim.rule, {x.name: edited for x in claim.axiom.edit.binders})
            broken = ~pair.holds(claim.axiom.body)
            for primed in (False, True):
                broken = broken & pair.outcomes(claim.rule, primed).valid.any(axis=0)
        else:
            raise Unsuited
        inside = self._inside(sides[0]) & self._inside(sides[1])
        self.drawn += int(inside.sum())
        found = np.flatnonzero(broken & inside)
        suspects: list[Suspect] = []
        for b in found[np.argsort(tables.sum(axis=(0, 1))[found])][:MOST_SUSPECTS]:
            made: list[Any] = [self._instance(side.costs[:, :, b]) for side in sides]
            if not all(made):
                continue
            if isinstance(claim, Satisfies):
                suspects.append((reordered(claim.axiom, made), []))
            elif weights is None:
                suspects.append(((made[0],), []))
            else:
                near = weights[:, fails[:, b].argmax(), b % weights.shape[2]]
                suspects.append(((made[0],), _rounded(made[0], near)))
        return suspects

    def _inside(self, batch: Batch) -> Array:
        at = Evaluator((batch, batch), bound={s.OUTCOME: Point(batch.pure[:, 0])})
        return batch.inside & at.holds(s.And(tuple(x.body for x in self._domain.conditions)))

    def _instance(self, table: Array) -> Instance | None:
        rows = ([Fraction(float(x)).limit_denominator(1000) for x in row] for row in table)
        return make_instance(self._domain, rows)

    def _draw(self) -> Array:
        """Whole numbers up to a bound, and a share of zeros, that vary from table to table."""
        rng, domain, (n, m) = self._rng, self._domain, self._shape
        shape = (n, m, self._count)
        if domain.levels:
            tables = rng.choice(np.array(domain.levels, dtype=float), shape)
        else:
            top, chance = rng.choice(TOPS, self._count), rng.random(shape)
            tables = np.ceil(np.where(rng.random(self._count) < 0.2, top**chance, top * chance))
            rate = rng.choice([0, 0, 0.15, 0.35], self._count) * domain.has_zero_entries
            tables *= rng.random(shape) >= rate
        if domain.has_martyrs:
            if m < n:
                raise Unsuited
            tables[:, :n] = np.eye(n)[:, :, None] * np.maximum(tables[:, :n], 1)
        return tables.astype("f4")

    def _edited(self, change: Change | None, tables: Array) -> tuple[tuple[Batch, Batch], Any]:
        """Pairs in which the last agent or column is the one that is changed or added."""
        domain, rng, (n, m) = self._domain, self._rng, self._shape
        first, second, edited = tables, tables.copy(), n - 1
        if change is Change.AGENT:
            changed = rng.random((m, self._count)) < rng.choice([1 / m, 0.5, 1], self._count)
            second[-1] = np.where(changed, self._draw()[-1], tables[-1])
        elif change is Change.SCALE:
            second[-1] *= rng.choice([2, 3, 10], self._count)
        elif change is Change.ADD_AGENT and n > 1:
            first = tables[:-1]
        elif change in (Change.ADD_ALTERNATIVE, Change.ADD_ITEM) and m > 1:
            first, edited = tables[:, :-1], m - 1
        elif change in (Change.EVERYTHING, Change.COLUMNS):
            second = np.where(rng.random(tables.shape) < 0.3, self._draw(), tables)
        else:
            raise Unsuited
        sides = Batch(domain, first), Batch(domain, second)
        return sides, Point(sides[1].pure[:, -1]) if change is Change.ADD_ALTERNATIVE else edited


def _rounded(instance: Instance, weights: Array) -> list[Outcome]:
    """The outcome with these weights, if they are simple fractions."""
    outcome = tuple(Fraction(float(x)).limit_denominator(_DENOMINATOR) for x in weights)
    return [] if outcome_fault(instance, outcome) else [outcome]
