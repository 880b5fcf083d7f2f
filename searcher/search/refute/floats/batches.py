"""Many instances of one size, and outcomes on them. The last axis of an array counts instances.

Each variable of a formula has an axis of its own, in front of those of the variables around it. An
array that does not depend on a variable has length 1 there, or lacks the axis.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import product
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from searcher.model.domains import Domain

Array: TypeAlias = Any

# Tables and weights are simple fractions, so numbers that are this close count as equal.
TOLERANCE = 1e-9
MOST_PURE = 256
MOST_ON_GRID = 128
_DENOMINATORS = np.array([3, 3, 3, 4, 4, 4, 6, 6, 12, 12, 5, 8, 10, 20, 60])


class Unsuited(Exception):
    """The filter cannot work with this."""


class TooLarge(Exception):
    """The batch takes more work than it was granted."""


@dataclass
class Work:
    """Counts the entries of the arrays that are computed.

    `tables` says, of each formula that asks for a table, whether one was ever found.
    """

    most: float
    tables: dict[object, bool] = field(default_factory=dict)
    done: int = 0

    def add(self, entries: int) -> None:
        self.done += entries
        if self.done > self.most:
            raise TooLarge


class Outcomes(NamedTuple):
    """`weights` by row, column, outcome and instance, and which of the outcomes count.

    A lottery has one row, and an allocation has one for each agent.
    """

    weights: Array
    valid: Array

    def compacted(self, most: int | None = None) -> "Outcomes":
        """Those that count, in their order, if that leaves out enough. At most so many."""
        needed = max(1, int(self.valid.sum(axis=0).max()))
        if most is None and 2 * needed > len(self.valid):
            return self
        order = np.argsort(~self.valid, axis=0, kind="stable")[: min(needed, most or needed)]
        weights = np.take_along_axis(self.weights, order[None, None], 2)
        return Outcomes(weights, np.take_along_axis(self.valid, order, 0))


def all_counted(weights: Array) -> Outcomes:
    """These outcomes, on every instance."""
    return Outcomes(weights[..., None], np.ones((weights.shape[2], 1), bool))


def joined(sets: Sequence[Outcomes]) -> Outcomes:
    """One set after the other."""
    if len(sets) == 1:
        return sets[0]
    count = max(array.shape[-1] for each in sets for array in each)
    wide = ([np.broadcast_to(x, (*x.shape[:-1], count)) for x in each] for each in sets)
    return Outcomes(*(np.concatenate(x, axis=-2) for x in zip(*wide, strict=True)))


class Batch:
    """`costs` by agent, column and instance. `known` keeps what has been worked out."""

    def __init__(self, domain: Domain, costs: Array) -> None:
        self.domain, self.costs = domain, costs
        self.n, self.m, self.count = costs.shape
        self.shape = (self.n if domain.is_private else 1, self.m)
        # An outcome spreads the weight 1 over the options of each group.
        self.simplices = (self.n, self.m) if domain.is_private else (self.m, 1)
        self.cmax = costs.sum(axis=1) if domain.is_private else costs.max(axis=1)
        self.cmin = self.cmax * (self.n == 1) if domain.is_private else costs.min(axis=1)
        self.known: dict[object, Any] = {}
        self.origin: tuple[Batch, Array] | None = None

    def at(self, places: Array) -> "Batch":
        """Some of the instances. Their `origin` is the first batch, with their places in it."""
        part = Batch(self.domain, self.costs.take(places, axis=2))
        part.origin = (self.origin[0], self.origin[1][places]) if self.origin else (self, places)
        return part

    @cached_property
    def inside(self) -> Array:
        """Which tables meet the built-in assumptions, given that entries have the right levels."""
        domain, paid = self.domain, self.costs > 0
        if not domain.has_zero_entries:
            return paid.all(axis=(0, 1))
        found = (self.cmax > (0 if domain.is_goods else self.cmin + TOLERANCE)).all(axis=0)
        if domain.has_martyrs:
            found &= (paid & (paid.sum(axis=0) == 1)).any(axis=1).all(axis=0)
        return found & (domain.has_zero_columns | paid.any(axis=0).all(axis=0))

    @property
    def pure(self) -> Array:
        """The alternatives, by row, column and number."""
        return _pure(*self.simplices).reshape(*self.shape, -1)

    def grid(self, mixtures: int, seed: int) -> Outcomes:
        """The alternatives, or a sample, and up to so many simple mixtures, the simplest first."""
        return all_counted(_grid(*self.simplices, mixtures, seed).reshape(*self.shape, -1))

    def edges(self, most: int) -> Array:
        """Pairs of alternatives that differ in one group, by row, column, end and pair."""
        if pow(*self.simplices) > MOST_ON_GRID:
            return np.zeros((*self.shape, 2, 0))
        ends = _edges(*self.simplices)
        return self.pure[:, :, ends[:, :: -(-ends.shape[1] // most) or 1]]


@lru_cache(maxsize=64)
def _pure(options: int, groups: int) -> Array:
    if options**groups > MOST_PURE:
        raise Unsuited
    chosen = np.array(list(product(range(options), repeat=groups))).T
    return (np.arange(options)[:, None, None] == chosen).astype(float)


@lru_cache(maxsize=64)
def _edges(options: int, groups: int) -> Array:
    chosen = _pure(options, groups).argmax(axis=0)
    return np.array(np.nonzero(np.triu((chosen[:, :, None] != chosen[:, None]).sum(axis=0) == 1)))


@lru_cache(maxsize=512)
def _grid(options: int, groups: int, mixtures: int, seed: int) -> Array:
    rng, draws = np.random.default_rng(seed), 3 * mixtures
    if options**groups > MOST_ON_GRID:
        chosen = rng.integers(options, size=(groups, mixtures))
        pure = (np.arange(options)[:, None, None] == chosen).astype(float)
    else:
        pure = _pure(options, groups)
    denominators = rng.choice(_DENOMINATORS, draws)
    denominators[: mixtures // 2] = 2
    chances = rng.random((draws, groups, options))
    # Small supports are the rule, and the more so with many groups.
    kept = rng.random(chances.shape) < (0.7 if groups == 1 else 0.55)
    chances = np.where(kept | (chances == chances.max(axis=2, keepdims=True)), chances + 0.2, 0)
    units = rng.multinomial(denominators[:, None], chances / chances.sum(axis=2, keepdims=True))
    drawn = (units / denominators[:, None, None]).transpose(2, 1, 0)
    found = np.concatenate([pure, np.full((options, groups, 1), 1 / options), drawn], axis=2)
    places = {found[:, :, k].tobytes(): k for k in reversed(range(found.shape[2]))}
    first = np.array(sorted(places.values())[: pure.shape[2] + mixtures])
    order = np.concatenate([[1] * pure.shape[2], [2], denominators])[first].argsort(kind="stable")
    return found.take(first[order], axis=2)


@dataclass
class Point:
    """A lottery variable, by row and column. An alternative also has its number."""

    weights: Array
    number: Array = None
    _costs: dict[Batch, Array] = field(default_factory=dict)

    def padded(self, shape: Sequence[int]) -> Array:
        """The weights, with nothing for an agent or an alternative that was added after them."""
        (rows, columns), rest = self.weights.shape[:2], self.weights.shape[2:]
        if rows >= shape[0] and columns >= shape[1]:
            return self.weights
        found = np.zeros((max(rows, shape[0]), max(columns, shape[1]), *rest))
        found[:rows, :columns] = self.weights
        return found

    def costs(self, batch: Batch, work: Work) -> Array:
        """By agent."""
        if batch not in self._costs:
            weights = self.padded(batch.shape)
            if weights.shape[:2] != batch.shape:
                raise Unsuited
            work.add(weights[0, :, ..., 0].size * batch.n * batch.count)
            table = batch.costs.reshape(batch.n, batch.m, *[1] * (weights.ndim - 3), -1)
            self._costs[batch] = np.einsum("ia...,ia...->i...", table, weights)
        return self._costs[batch]


def pick(array: Array, *indices: Array) -> Array:
    """The entries at these variables, which index the first axes."""
    k = len(indices)
    missing = max((index.ndim for index in indices), default=0) - (array.ndim - k)
    array = array.reshape(*array.shape[:k], *[1] * missing, *array.shape[k:])
    for index in indices:
        if index.size == 1 or len(array) == 1:
            array = array[min(index.flat[0], len(array) - 1)]
        elif array.shape[-index.ndim] == 1:
            array = array[: len(index)].swapaxes(0, -index.ndim)[0]
        else:
            array = np.take_along_axis(array, index[(None,) * (array.ndim - index.ndim)], 0)[0]
    return array
