"""Many instances of one size, and the built-in rules on all of them. The last axis counts them."""

from functools import cached_property
from itertools import product
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from searcher.model.domains import Domain

Array: TypeAlias = Any

TOLERANCE = 2e-3
MOST_FACES = 130
MOST_OUTCOMES = 4
MOST_PURE = 81
STEPS = 24
_SMALLEST_WEIGHT = 0.01


class Unsuited(Exception):
    """The filter cannot work with this."""


class Outcomes(NamedTuple):
    """`weights` by position, outcome and instance, and which of the outcomes count."""

    weights: Array
    valid: Array


class Batch:
    """`costs` by agent, column and instance."""

    def __init__(self, domain: Domain, costs: Array) -> None:
        self.domain, self.costs = domain, costs
        self.n, self.m, self.count = costs.shape
        self.shape = (self.n, self.m) if domain.is_private else (self.m, 1)
        self.width = self.shape[0] * self.shape[1]
        self.cmax = costs.sum(axis=1) if domain.is_private else costs.max(axis=1)
        self.cmin = self.cmax * (self.n == 1) if domain.is_private else costs.min(axis=1)
        self._rules: dict[str, Outcomes] = {}
        self.optima: dict[object, Array] = {}

    @cached_property
    def rates(self) -> Array:
        """Each agent's cost for each position of an outcome."""
        if not self.domain.is_private:
            return self.costs
        blocks = np.eye(self.n, dtype=self.costs.dtype)[:, :, None, None] * self.costs[:, None]
        return blocks.reshape(self.n, self.width, self.count)

    @cached_property
    def inside(self) -> Array:
        """Which tables meet the standing assumptions."""
        domain, costs = self.domain, self.costs
        if not domain.has_zero_entries:
            return (costs > 0).all(axis=(0, 1))
        rows = self.cmax > (0 if domain.is_goods else self.cmin)
        return rows.all(axis=0) & (domain.has_zero_columns | costs.any(axis=0).all(axis=0))

    @cached_property
    def pure(self) -> Array:
        """The alternatives, by position."""
        options, groups = self.shape
        if options**groups > MOST_PURE:
            raise Unsuited
        chosen = np.array(list(product(range(options), repeat=groups))).T
        return (np.arange(options)[:, None, None] == chosen).reshape(self.width, -1).astype("f4")

    @cached_property
    def grid(self) -> Outcomes:
        """What stands for all lotteries: the alternatives, and some mixtures."""
        pure, rng = self.pure, np.random.default_rng(0)
        first, second = (pure[:, rng.integers(pure.shape[1], size=12)] for _ in range(2))
        part = np.resize(np.array([1 / 2, 1 / 4], "f4"), 12)
        mixed = [pure, pure.mean(axis=1, keepdims=True), part * first + (1 - part) * second]
        weights = np.unique(np.concatenate(mixed, axis=1), axis=1)[:, :, None]
        return Outcomes(weights, np.ones((weights.shape[1], 1), bool))

    def rule(self, name: str) -> Outcomes:
        """A built-in rule's outcomes, roughly. Raises `Unsuited` for a rule without a method."""
        if name not in self._rules:
            if (method := (_GOODS if self.domain.is_goods else _BADS).get(name)) is None:
                raise Unsuited
            self._rules[name] = method(self)
        return self._rules[name]


def has_method(name: str, domain: Domain) -> bool:
    """Whether `Batch.rule` knows this built-in rule."""
    return name in (_GOODS if domain.is_goods else _BADS)


def _apply(rates: Array, weights: Array) -> Array:
    return np.einsum("iwb,wkb->ikb", rates, weights)


def _climb(batch: Batch, rates: Array, faces: Array) -> tuple[Array, Array, Array]:
    """On each face, the weights with the greatest product of the positive totals.

    Also gives those totals, and the gradient of the product's logarithm. Each step multiplies the
    weights, and grows or shrinks as the last one gained or lost.
    """
    shape = (*batch.shape, faces.shape[1], batch.count)

    def normalised(weights: Array) -> Array:
        grouped = weights.reshape(shape)
        return (grouped / grouped.sum(axis=0)).reshape(weights.shape)

    weights = normalised(np.repeat(faces[:, :, None], batch.count, axis=2))
    totals = _apply(rates, weights)
    idle = totals == 0
    best, step = (totals + idle).prod(axis=0), np.ones(shape[2:], "f4")
    for _ in range(STEPS + 1):
        slope = np.einsum("iwb,ikb->wkb", rates, ~idle / (totals + idle))
        if faces.sum(axis=0).max() == shape[1]:
            break
        mean = (slope * weights).reshape(shape).sum(axis=0)
        rise = (slope.reshape(shape) - mean).reshape(weights.shape) * step
        trial = normalised(weights * np.exp(rise.clip(-2, 2)))
        reached = _apply(rates, trial)
        gained = (value := (reached + idle).prod(axis=0)) >= best
        weights, totals = np.where(gained, trial, weights), np.where(gained, reached, totals)
        best, step = np.maximum(best, value), step * np.where(gained, _LONGER, _SHORTER)
    return weights, totals, slope


def _nash(batch: Batch) -> Outcomes:
    rates = batch.rates
    if not batch.domain.is_goods:
        whole = np.tile(batch.costs, (1, batch.n, 1)) if batch.domain.is_private else None
        rates = (batch.cmax[:, None] if whole is None else whole) - rates
    weights, _, slope = _climb(batch, rates, np.ones((batch.width, 1), "f4"))
    gap = slope.reshape(*batch.shape, 1, -1).max(axis=0).sum(axis=0) - batch.n
    return Outcomes(weights, gap < TOLERANCE)


def _faces(batch: Batch) -> list[Array]:
    """The supports that an efficient outcome needs, grouped by size."""
    options, groups = batch.shape
    if (2**options - 1) ** groups > 8 * MOST_FACES:
        raise Unsuited
    subsets = [x for x in product((0, 1), repeat=options) if any(x)]
    faces = np.array(list(product(subsets, repeat=groups)), "f4").T.reshape(batch.width, -1)
    spare = faces.sum(axis=0) - groups
    if (spare < batch.n).sum() > MOST_FACES:
        raise Unsuited
    return [x for x in (faces[:, spare == 0], faces[:, (spare > 0) & (spare < batch.n)]) if x.size]


def _fair(batch: Batch, positive: bool = False) -> Outcomes:
    """On each face, the Nash maximiser if it is proportionally fair (Proposition 6.1)."""
    found = []
    for faces in _faces(batch):
        weights, totals, slope = _climb(batch, batch.rates, faces)
        pays = totals > 0
        burdens = np.einsum("iwb,ikb->wkb", batch.rates, (~pays).astype("f4")) > 0
        ratios = np.where(burdens, np.inf, slope).reshape(*batch.shape, *slope.shape[1:])
        valid = ratios.min(axis=0).sum(axis=0) >= pays.sum(axis=0) - TOLERANCE
        valid &= (weights >= _SMALLEST_WEIGHT * faces[:, :, None]).all(axis=0)
        found.append(Outcomes(weights, valid & pays.all(axis=0) if positive else valid))
    weights, valid = (np.concatenate(x, axis=-2) for x in zip(*found, strict=True))
    return _first_few(weights, valid)


def _first_few(weights: Array, valid: Array) -> Outcomes:
    order = np.argsort(~valid, axis=0, kind="stable")[:MOST_OUTCOMES]
    weights = np.broadcast_to(weights, (len(weights), *valid.shape))
    return Outcomes(
        np.take_along_axis(weights, order[None], 1), np.take_along_axis(valid, order, 0)
    )


def _positive(batch: Batch) -> Outcomes:
    return _fair(batch, positive=True)


def _utilitarian(batch: Batch) -> Outcomes:
    sums = np.einsum("iwb,wk->kb", batch.rates, batch.pure) * (-1 if batch.domain.is_goods else 1)
    return _first_few(batch.pure[:, :, None], sums == sums.min(axis=0))


_LONGER, _SHORTER = np.float32(2), np.float32(0.3)
# Rules share a method where the algorithms of `searcher.rules` do.
_GOODS = {**dict.fromkeys(("mnw", "pf", "lindahl", "ceei"), _nash), "utilitarian": _utilitarian}
_BADS = {
    **dict.fromkeys(("pf", "lindahl", "nash_critical"), _fair),
    **dict.fromkeys(("positive_pf", "zero_respecting_lindahl", "ceei"), _positive),
    "flipped_mnw": _nash,
    "utilitarian": _utilitarian,
}
