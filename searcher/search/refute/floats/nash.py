"""The built-in rules whose outcomes are critical points of a product, on a batch."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, islice, product
from typing import NamedTuple

import numpy as np

from searcher.language import syntax as s
from searcher.model.domains import Domain
from searcher.search.refute.floats.batches import TOLERANCE, Array, Batch, Outcomes, Point, Work

FEW_FACES = 48
MOST_FACES = 250
# Ties multiply the outcomes, and the instance with the most sets the length for all.
FEW_OUTCOMES = 8
NEWTON_STEPS = 8
CLIMBING_STEPS = 16
_SMALLEST_WEIGHT = 1e-7
_LAST_CHANGE = 1e-7  # Relative to a total. The error is about its square.
_RIDGE = 1e-12

# Faces of one dimension: the option of each group at a vertex, and the other positions in use.
_Faces = tuple[Array, Array]


class Nash(NamedTuple):
    """A rule that maximises the product of the values, or of the costs spared if `flipped`.

    If neither, it is proportionally fair, and `positive` if it asks that every agent pays.
    """

    maximises: bool = False
    flipped: bool = False
    positive: bool = False

    def holds(self, batch: Batch, costs: Array) -> Array:
        """Whether outcomes with these costs meet the first-order condition."""
        room = (*[1] * (costs.ndim - 2), batch.count)
        table, cmax = batch.costs.reshape(batch.n, batch.m, *room), batch.cmax.reshape(-1, *room)
        totals = cmax - costs if self.flipped else costs
        counts = totals > TOLERANCE
        prices = np.where(table > 0, table / (totals * counts)[:, None], 0)
        best = np.max if batch.domain.is_goods else np.min
        price = best(prices, 0).sum(0) if batch.domain.is_private else best(prices.sum(0), 0)
        if self.maximises:
            gain = (cmax / totals).sum(axis=0) - price if self.flipped else price
            return (counts.all(axis=0) & (gain <= batch.n + TOLERANCE)) | (batch.simplices[0] == 1)
        fair = price >= counts.sum(axis=0) - TOLERANCE
        return fair & counts.all(axis=0) if self.positive else fair

    def outcomes(self, batch: Batch, work: Work, few: bool = True) -> Outcomes | None:
        """Each has the greatest product on its own face (Proposition 6.1). None if too large.

        With `few`, some are missed for the sake of speed, mostly where there are ties.
        """
        if self not in batch.known:
            most = FEW_FACES if self.maximises and few else MOST_FACES
            faces = _faces(*batch.simplices, batch.n, most)
            if not faces and not self.maximises:
                return None
            sets = [self._on(batch, x, work) for x in faces or self._likely_faces(batch, work)]
            weights, valid = (np.concatenate(x, axis=-2) for x in zip(*sets, strict=True))
            batch.known[self] = Outcomes(weights, valid).compacted(FEW_OUTCOMES if few else None)
        found: Outcomes = batch.known[self]
        return found

    def _totals(self, batch: Batch, weights: Array, work: Work) -> Array:
        costs = Point(weights.reshape(*batch.shape, *weights.shape[2:])).costs(batch, work)
        return batch.cmax[:, None] - costs if self.flipped else costs

    def _on(self, batch: Batch, faces: _Faces, work: Work) -> Outcomes:
        """Newton's method, damped so that all totals stay positive."""
        (vertex, others), (options, groups) = faces, batch.simplices
        corner = (np.arange(options)[:, None, None, None] == vertex).astype(float)
        moves = []
        for position in others:
            unit = (np.arange(options * groups)[:, None, None] == position).reshape(corner.shape)
            moves.append(unit - corner * unit.any(axis=0))
        weights, change = corner + sum(moves) / (len(moves) + 1), np.zeros(1)
        if moves:
            totals = self._totals(batch, weights, work)
            slopes = np.array([self._totals(batch, weights + x, work) - totals for x in moves])
            totals += totals < TOLERANCE
            lengths = np.zeros((len(moves), *totals.shape[1:]))
            for _ in range(NEWTON_STEPS):
                work.add(slopes.size * (len(moves) + 4))
                step = _newton_step(slopes / totals)
                lengths += step
                totals += (change := np.einsum("pi...,p...->i...", slopes, step))
            change /= totals
            weights = weights + np.einsum("pog...,p...->og...", np.array(moves), lengths)
        inside = (weights > _SMALLEST_WEIGHT).sum(axis=(0, 1)) == groups + len(moves)
        weights = weights.reshape(*batch.shape, *weights.shape[2:])
        valid = (
            inside
            & (abs(change).max(axis=0) < _LAST_CHANGE)
            & self.holds(batch, Point(weights).costs(batch, work))
        )
        return Outcomes(np.broadcast_to(weights, (*batch.shape, *valid.shape)), valid)

    def _likely_faces(self, batch: Batch, work: Work) -> list[_Faces]:
        """For each instance, the faces of the greatest weights that a short climb leaves."""
        (options, groups), sign = batch.simplices, -1 if self.flipped else 1
        weights, step = np.full((options, groups, 1, batch.count), 1 / options), np.ones(1)
        totals = self._totals(batch, weights, work)
        for _ in range(CLIMBING_STEPS):
            work.add(8 * weights.size)
            prices = sign * batch.costs[:, :, None] / totals[:, None]
            slope = prices if batch.domain.is_private else prices.sum(axis=0)[:, None]
            trial = weights * np.exp(((slope - (slope * weights).sum(axis=0)) * step).clip(-2, 2))
            trial /= trial.sum(axis=0)
            reached = self._totals(batch, trial, work)
            gained = reached.prod(axis=0) >= totals.prod(axis=0)
            weights, totals = np.where(gained, trial, weights), np.where(gained, reached, totals)
            step = step * np.where(gained, 2, 0.3)
        vertex = weights.argmax(axis=0)
        np.put_along_axis(weights, vertex[None], -1, axis=0)
        order = np.argsort(-weights.reshape(options * groups, 1, -1), axis=0)
        return [(vertex, order[:d]) for d in range(min(batch.n, (options - 1) * groups + 1))]


def _newton_step(rates: Array) -> Array:
    """For the sum of the logarithms, from each total's relative rate along each direction."""
    gradient = rates.sum(axis=1)
    hessian, step = np.einsum("pi...,qi...->pq...", rates, rates), gradient.copy()
    for k in range(len(rates)):  # Gauss-Jordan elimination.
        pivot = hessian[k, k] + _RIDGE
        step[k] /= pivot
        if len(rates) > 1:
            hessian[k] /= pivot
            factors = hessian[:, k].copy()
            factors[k] = 0
            step -= factors * step[k]
            hessian[:, k + 1 :] -= factors[:, None] * hessian[k, k + 1 :]
    return step / (1 + np.sqrt(abs((step * gradient).sum(axis=0))))


@lru_cache(maxsize=64)
def _faces(options: int, groups: int, agents: int, most: int) -> list[_Faces]:
    """Those that an efficient outcome needs, by dimension. None at all if they are too many."""

    def of_dimension(d: int) -> Iterator[tuple[int, ...]]:
        for vertex in product(range(options), repeat=groups):
            later = (k for k in range(options * groups) if k // groups > vertex[k % groups])
            yield from ((*vertex, *others) for others in combinations(later, d))

    found = []
    for d in range(min(agents, (options - 1) * groups + 1)):
        faces = np.array(list(islice(of_dimension(d), most + 1))).T[:, :, None]
        if (most := most - faces.shape[1]) < 0:
            return []
        found.append((faces[:groups], faces[groups:]))
    return found


_FAIR, _WELFARE, _FLIPPED = Nash(), Nash(maximises=True), Nash(maximises=True, flipped=True)
# Rules are one here where the algorithms of `searcher.rules` are.
_GOODS = dict.fromkeys(("mnw", "pf", "lindahl", "ceei"), _WELFARE)
_BADS = {
    **dict.fromkeys(("pf", "lindahl", "nash_critical"), _FAIR),
    **dict.fromkeys(("positive_pf", "zero_respecting_lindahl", "ceei"), Nash(positive=True)),
    "flipped_mnw": _FLIPPED,
}


def nash_rule(formula: s.Formula | s.Term, domain: Domain) -> Nash | None:
    """The rule, if the formula is the name of one."""
    if isinstance(formula, s.Notion) and formula.definition.builtin:
        return (_GOODS if domain.is_goods else _BADS).get(formula.definition.name)
    return None


def landmarks(domain: Domain) -> list[Nash]:
    """The rules whose outcomes tend to lie in thin sets, such as the cores."""
    return [_WELFARE] if domain.is_goods else [_FAIR, _FLIPPED]
