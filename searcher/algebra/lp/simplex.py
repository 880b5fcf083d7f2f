"""The simplex method without rounding, over the integers or any ordered field."""

import operator
from collections.abc import Iterable
from fractions import Fraction
from math import lcm
from typing import Any

from searcher.runtime import clock

LONG = 2**32


class Tableau:
    """Maximises a linear function of non-negative variables under rows `a . x <= b` or `== b`.

    Row `r` reads `scale * basic[r] = row[-1] - sum(row[j] * nonbasic[j])` with `scale > 0`, and the
    last row is the objective. Pivots divide only by the previous pivot, which is exact in the
    integers (Bareiss), so rational problems need no fractions.
    """

    def __init__(self, rows: list[list[Any]], equalities: Iterable[int], gain: list[Any]) -> None:
        rows = [*rows, [*(-entry for entry in gain), 0]]
        self.integral = {type(entry) for row in rows for entry in row} <= {int, Fraction}
        self.rows: list[list[Any]]
        self.unit = 1  # Long denominators of bounds go here, or they would lengthen every entry.
        if self.integral:
            if any(row[-1].denominator > LONG for row in rows):
                self.unit = lcm(*(row[-1].denominator for row in rows))
                rows = [[*row[:-1], row[-1] * self.unit] for row in rows]
            self.rows = [_integers(row) for row in rows]
        else:
            self.rows = [[Fraction(e) if type(e) is int else e for e in row] for row in rows]
        self.scale: Any = 1 if self.integral else Fraction(1)
        self.width = len(gain)
        self.nonbasic = list(range(self.width))
        self.basic = list(range(self.width, self.width + len(rows) - 1))
        self.equalities = list(equalities)

    def make_feasible(self) -> bool:
        """Pivot to a vertex; False if there is none."""
        for r in self.equalities:
            column = next((j for j, entry in enumerate(self.rows[r][:-1]) if entry), None)
            if column is not None:
                self._pivot(r, column)
                for row in (*self.rows, self.nonbasic):
                    del row[column]
            elif self.rows[r][-1]:
                return False
        greedy = 3 * len(self.rows)
        while short := [r for r in range(len(self.basic)) if self.rows[r][-1] < 0]:
            greedy -= 1  # Afterwards the least index is chosen, which cannot cycle (Bland).
            r = min(short, key=lambda r: self.rows[r][-1] if greedy > 0 else self.basic[r])
            column = self._entering(self.rows[r], greedy > 0)
            if column is None:
                return False
            self._pivot(r, column)
        return True

    def climb(self) -> bool:
        """From a vertex, pivot to a best one; False if the objective is unbounded."""
        stalled = 0
        while (column := self._entering(self.rows[-1], stalled < 8)) is not None:
            leaving = None
            for r, row in enumerate(self.rows[:-1]):
                if row[column] > 0 and (leaving is None or self._tighter(r, leaving, column)):
                    leaving = r
            if leaving is None:
                return False
            stalled = 0 if self.rows[leaving][-1] else stalled + 1
            self._pivot(leaving, column)
        return True

    def point(self) -> list[Any]:
        """The current vertex."""
        point: list[Any] = [Fraction(0)] * self.width
        divide = Fraction if self.integral else operator.truediv
        for variable, row in zip(self.basic, self.rows, strict=False):
            if variable < self.width:
                point[variable] = divide(row[-1], self.scale * self.unit)
        return point

    def costly(self) -> set[int]:
        """After `climb`, the variables and slacks that would lower the objective."""
        return {v for v, loss in zip(self.nonbasic, self.rows[-1], strict=False) if loss}

    def _entering(self, row: list[Any], greedy: bool) -> int | None:
        columns = [j for j in range(len(self.nonbasic)) if row[j] < 0]
        return min(columns, key=(row if greedy else self.nonbasic).__getitem__, default=None)

    def _tighter(self, r: int, other: int, column: int) -> bool:
        first, second = self.rows[r], self.rows[other]
        gap = first[-1] * second[column] - second[-1] * first[column]
        return bool(gap < 0 if gap else self.basic[r] < self.basic[other])

    def _pivot(self, r: int, column: int) -> None:
        clock.tick()
        lead, old = self.rows[r], self.scale
        flip = lead[column] < 0
        if flip:
            lead = [-entry for entry in lead]
        pivot = lead[column]
        if not self.integral:
            lead = [entry / pivot for entry in lead]
            old = old / pivot
        for k, row in enumerate(self.rows):
            if k == r:
                continue
            factor, pairs = row[column], zip(row, lead, strict=True)
            if self.integral:
                if k % 64 == 63:
                    clock.tick()
                row = [(a * pivot - factor * b) // old for a, b in pairs]
                row[column] = factor if flip else -factor
            elif factor:
                clock.tick()
                row = [a - factor * b if b else a for a, b in pairs]
                row[column] = factor * old if flip else -factor * old
            self.rows[k] = row
        lead[column] = -old if flip else old
        self.rows[r] = lead
        if self.integral:
            self.scale = pivot
        self.basic[r], self.nonbasic[column] = self.nonbasic[column], self.basic[r]


def _integers(row: list[Any]) -> list[int]:
    if Fraction not in map(type, row):
        return row
    ratios = [entry.as_integer_ratio() for entry in row]
    common = lcm(*[q for _, q in ratios])
    return [p * (common // q) for p, q in ratios]
