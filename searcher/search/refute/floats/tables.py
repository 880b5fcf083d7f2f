"""Random tables in simple fractions, and pairs of them that an edit relates, many at once."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from searcher.language.syntax import Change
from searcher.model.domains import Domain
from searcher.search.refute.floats.batches import TOLERANCE, Array, Unsuited

_TOPS = (1, 2, 2, 3, 3, 3, 4, 4, 5, 6, 6, 8, 10, 12, 20, 100)
_ZEROS = (0, 0, 0.15, 0.3, 0.45)
_FACTORS = (1, 1, 1, 2, 2, 3, 4, 10, 100, 1 / 2, 1 / 2, 1 / 3, 1 / 4, 1 / 6, 1 / 10, 1 / 100)


class Tables:
    """Draws for one domain. `scales` are numbers at which the claim or the domain may turn."""

    def __init__(
        self, domain: Domain, scales: Sequence[Fraction], rng: np.random.Generator
    ) -> None:
        self._domain, self._rng = domain, rng
        self._scales = [float(x) for x in scales if 1e-4 <= x <= 1e4]

    def _one_of(self, options: Sequence[float], *shape: int) -> Array:
        return np.array(options, float)[self._rng.integers(len(options), size=shape)]

    def _chance(self, rate: Array, *shape: int) -> Array:
        return self._rng.random(shape) < rate

    def draw(self, n: int, m: int, count: int) -> Array:
        """By agent, column and table. Size, zeros, ties, mixed columns and scale vary."""
        domain, shape = self._domain, (n, m, count)
        if domain.levels:
            tables = self._one_of([float(x) for x in domain.levels if x] or [0], *shape)
        else:
            chance = 1 - self._rng.random(shape)
            chance = np.where(self._chance(0.2, count), chance * chance * chance, chance)
            tables = np.ceil(self._one_of(_TOPS, count) * chance)
            tables += self._one_of([0] * 12 + [1, 3, 10], count)
        full = tables.copy()
        if 0 in domain.levels if domain.levels else domain.has_zero_entries:
            rates = (0.3, 0.5, 0.7) if domain.levels else _ZEROS
            # A table of ones tells nothing apart without zeros.
            least = (tables.max(axis=(0, 1)) == 1) * 0.3
            tables *= ~self._chance(np.maximum(self._one_of(rates, count), least), *shape)
        for lines, rate in ((tables, 0.2), (tables.swapaxes(0, 1), 0.12)):
            copies = self._chance(self._chance(rate, count) * 0.6, len(lines), count)
            for k in range(1, len(lines)):
                np.copyto(lines[k], lines[k - 1], where=copies[k])
        if domain.has_martyrs and m < n:
            raise Unsuited
        if m >= n and domain.fewest_columns > 1 and 0 in (domain.levels or [0]):
            cut = self._chance(1 if domain.has_martyrs else 0.1, count)
            np.copyto(tables[:, :n], np.eye(n)[:, :, None] * full[:, :n], where=cut)
        if m > 2 + (n - 2) * domain.has_martyrs and not (domain.levels or domain.is_private):
            for mixed, part in ((2, tables[:, :, 0::20]), (m - 1, tables[:, :, 1::20])):
                part[:, -1] = part[:, :mixed].mean(axis=1)
        if not domain.levels:
            self._rescale(tables)
        return tables

    def varied(self, tables: Array, count: int) -> Array:
        """So many tables like these, for a domain that few draws lie in."""
        found = tables.take(np.arange(count), axis=2, mode="wrap")
        changed = count if self._domain.levels else count * 4 // 10
        found[:, :, :changed] = self._changed(found[:, :, :changed])
        if not self._domain.levels:
            self._rescale(found)
        return found.take(self._rng.permutation(count), axis=2)

    def _rescale(self, tables: Array) -> None:
        """The last 60%: by a factor, by one for each row, or so that some norm is a scale."""
        n, _, count = tables.shape
        parts = np.array_split(tables[:, :, count * 4 // 10 :], 8, axis=2)
        factors, norms = [*_FACTORS, *self._scales * 2], [1, n, *self._scales]
        for part in parts[:2]:
            part *= self._one_of(factors, part.shape[2])
        for part in parts[2:4]:
            part *= self._one_of(factors, n, 1, part.shape[2])
        ways: list[Any] = [(np.max, 1), (np.sum, 1), (np.sum, 0), (np.sum, (0, 1))]
        for part, (norm, axis) in zip(parts[4:], ways, strict=True):
            part /= np.maximum(norm(part, axis, keepdims=True), TOLERANCE)
            part *= self._one_of(norms, part.shape[2])

    def edited(
        self, change: Change, tables: Array, shorter: int | None
    ) -> tuple[Array, Array, tuple[int, ...]]:
        """The first and the second tables, and the places of the edit's variables.

        None is larger than `tables`. In a change of alternatives, side `shorter` loses one.
        """
        n, m, count = tables.shape
        match change:
            case Change.ADD_AGENT if n > 1:
                return tables[:-1], tables, (n - 1,)
            case Change.ADD_ALTERNATIVE | Change.ADD_ITEM if m > 1:
                return tables[:, :-1], tables, (m - 1,)
            case Change.SWAP_AGENTS if n > 1:
                return tables, tables[[1, 0, *range(2, n)]], (0, 1)
            case Change.SWAP_COLUMNS if m > 1:
                return tables, tables.take([m - 1, *range(1, m - 1), 0], axis=1), (0, m - 1)
            case Change.SCALE if not self._domain.has_one_level:
                second = tables.copy()
                second[-1] *= self._one_of([x for x in (*_FACTORS, *self._scales) if x != 1], count)
                return *self._either_way(tables, second), (n - 1,)
            case Change.AGENT:
                second = np.concatenate([tables[:-1], self._changed(tables[-1:])])
                return *self._either_way(tables, second), (n - 1,)
            case Change.EVERYTHING | Change.COLUMNS:
                second = self._changed(tables)
                if not (self._domain.levels or self._domain.is_private):
                    mixed = (tables[:, 0] + tables[:, m // 2 if m > 2 else -1]) / 2
                    np.copyto(second[:, -1], mixed, where=self._chance(0.25, count))
                pair = self._either_way(tables, second)
                if change is Change.COLUMNS and shorter is not None:
                    kept = self._either_way(*pair)[0]
                    if self._domain.is_private and not self._domain.levels:  # Two items become one.
                        kept[:, 0] += kept[:, -1] * self._chance(0.7, count)
                    kept = kept[:, :-1]
                    pair = (pair[0], kept) if shorter else (kept, pair[0])
                return *pair, ()
        raise Unsuited

    def _changed(self, tables: Array) -> Array:
        """Some entries taken from the next table, or made greater."""
        n, m, count = tables.shape
        others = np.roll(tables, 1, axis=2)
        if not self._domain.levels:
            factor, step = self._one_of([1, 1, 1.5, 2, 3, 10], count), self._chance(0.3, count)
            raised = tables * factor + (step | (factor == 1))
            others = np.where(self._chance(0.4, count), others, raised)
        changes = self._chance(self._one_of([0, 0, 0.3, 0.6, 1], count), n, m, count)
        changes |= np.arange(n * m).reshape(n, m, 1) == self._rng.integers(n * m, size=count)
        return np.where(changes, others, tables)

    def _either_way(self, first: Array, second: Array) -> tuple[Array, Array]:
        turned = self._chance(0.5, first.shape[2])
        return np.where(turned, second, first), np.where(turned, first, second)
