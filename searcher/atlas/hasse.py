"""The Hasse diagram of the proved implications: its order, and a layout in layers."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations, pairwise
from random import Random
from statistics import fmean

Pair = tuple[str, str]
Class = tuple[str, ...]

CHARACTER, LINE, PADDING = 7.3, 16, 8
GAP, BEND_GAP, LAYER_GAP = 18, 12, 44
RESTARTS, SWEEPS = 12, 6
# A pull to the middle, without which parts that are not connected drift apart.
GRAVITY = 0.08


@dataclass(eq=False)
class Box:
    """A class of equivalent notions or, without names, a bend of a long edge.

    `x` and `y` are its centre, and `reach` is half the height of its layer.
    """

    names: Class
    layer: int
    x: float = 0.0
    y: float = 0.0
    reach: float = 0.0
    near: list["Box"] = field(default_factory=list)

    @property
    def width(self) -> float:
        """In pixels."""
        return max(map(len, self.names)) * CHARACTER + 2 * PADDING if self.names else 0

    @property
    def height(self) -> float:
        """In pixels."""
        return len(self.names) * LINE + PADDING if self.names else 0


@dataclass(frozen=True)
class Diagram:
    """Each edge runs from a stronger class down to a weaker one, through its bends."""

    boxes: list[Box]
    edges: list[list[Box]]
    width: float
    height: float


def covers(names: Sequence[str], proved: Collection[Pair]) -> dict[Class, list[Class]]:
    """Each class of equivalent notions, with the classes that it implies with none between."""
    classes = dict.fromkeys(
        tuple(b for b in names if a == b or ((a, b) in proved and (b, a) in proved)) for a in names
    )
    below = {a: [b for b in classes if a != b and (a[0], b[0]) in proved] for a in classes}
    return {a: [b for b in below[a] if not any(b in below[c] for c in below[a])] for a in classes}


def lay_out(order: Mapping[Class, Sequence[Class]]) -> Diagram:
    """Layers with short edges, then an order with few crossings, then straight positions."""
    boxes = {names: Box(names, layer) for names, layer in _layers(order).items()}
    edges = []
    for upper, lowers in order.items():
        for lower in lowers:
            bends = [Box((), k) for k in range(boxes[upper].layer + 1, boxes[lower].layer)]
            edges.append([boxes[upper], *bends, boxes[lower]])
    links = [link for edge in edges for link in pairwise(edge)]
    for top, bottom in links:
        top.near.append(bottom)
        bottom.near.append(top)
    everything = [*boxes.values(), *(bend for edge in edges for bend in edge[1:-1])]
    levels = sorted({box.layer for box in everything})
    rows = _untangled([[box for box in everything if box.layer == k] for k in levels], links)
    for _ in range(8 * SWEEPS):
        for row in rows:
            _place(row)
    left = min((box.x - box.width / 2 for box in everything), default=0) - PADDING
    y = PADDING - LAYER_GAP + 0.0
    for row in rows:
        height = max(box.height for box in row)
        for box in row:
            box.x, box.y, box.reach = box.x - left, y + LAYER_GAP + height / 2, height / 2
        y += LAYER_GAP + height
    width = max((box.x + box.width / 2 for box in everything), default=0) + PADDING
    return Diagram(list(boxes.values()), edges, width, max(y, 0) + PADDING)


def _layers(order: Mapping[Class, Sequence[Class]]) -> dict[Class, int]:
    """By longest path from the top. A class with more edges down than up then sinks."""
    layer = dict.fromkeys(order, 0)
    above = {b: [a for a in order if b in order[a]] for b in order}
    for _ in order:
        for names in order:
            layer[names] = max((layer[upper] + 1 for upper in above[names]), default=0)
    for names in sorted(order, key=lambda names: -layer[names]):
        if len(order[names]) > len(above[names]):
            layer[names] = min(layer[lower] for lower in order[names]) - 1
    return layer


def _untangled(rows: list[list[Box]], links: list[tuple[Box, Box]]) -> list[list[Box]]:
    """The barycentre method from several starts."""
    rng, best, fewest = Random(0), rows, float("inf")
    between = [[link for link in links if link[0] in row] for row in rows]
    for _ in range(RESTARTS):
        for row in rows:
            rng.shuffle(row)
            _number(row)
        for sweep in range(SWEEPS):
            step = 1 if sweep % 2 else -1
            for row in rows[::-step]:
                row.sort(
                    key=lambda box: _centre(
                        box, [b for b in box.near if b.layer == box.layer + step]
                    )
                )
                _number(row)
            crossings = sum(
                (a.x - c.x) * (b.x - d.x) < 0
                for some in between
                for (a, b), (c, d) in combinations(some, 2)
            )
            if crossings < fewest:
                best, fewest = [list(row) for row in rows], crossings
    for row in best:
        _number(row)
    return best


def _number(row: list[Box]) -> None:
    for k, box in enumerate(row):
        box.x = k - len(row) / 2


def _centre(box: Box, others: Sequence[Box]) -> float:
    return fmean(other.x for other in others) if others else box.x


def _place(row: list[Box]) -> None:
    """As near to their neighbours as the order allows: isotonic regression, by pooling."""
    offsets = [0.0]
    for a, b in pairwise(row):
        gap = GAP if a.names and b.names else BEND_GAP
        offsets.append(offsets[-1] + (a.width + b.width) / 2 + gap)
    pools: list[list[float]] = []
    for box, offset in zip(row, offsets, strict=True):
        pools.append([_centre(box, box.near) * (1 - GRAVITY) - offset])
        while pools[1:] and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    shifts = [fmean(pool) for pool in pools for _ in pool]
    for box, offset, shift in zip(row, offsets, shifts, strict=True):
        box.x = offset + shift
