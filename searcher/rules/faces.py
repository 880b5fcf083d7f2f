"""The faces of the Pareto frontier, each as the positions that its outcomes may use.

An outcome is Pareto optimal exactly if it is best for some positive weighting of the agents, and
the outcomes that are best for one weighting form a face.
"""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations

from searcher.model import clock
from searcher.model.instance import Instance, Vector
from searcher.model.numbers import Number
from searcher.rules.answer import TooLarge
from searcher.rules.hull import Ray, cut, integral
from searcher.rules.polytope import Support

MAX_FACES = 50_000
MAX_AGENTS = 12
MAX_ALTERNATIVES = 2000
MAX_PRIVATE_WORK = 1_000_000


def pareto_faces(instance: Instance, maximal: bool = False) -> list[Support]:
    """Every face, smallest first, or only the maximal ones. Raises `TooLarge`."""
    if instance.domain.is_private:
        faces = _private_faces(instance)
    else:
        sign = -1 if instance.domain.is_goods else 1
        faces = lower_faces([tuple(sign * x for x in c) for c in zip(*instance.costs, strict=True)])
    faces.sort(key=lambda face: (len(face), face))
    if not maximal:
        return faces
    largest: dict[Support, int] = {}
    for face in reversed(faces):
        clock.tick()
        mask = sum(1 << k for k in face)
        if not any(mask & other == mask for other in largest.values()):
            largest[face] = mask
    return list(largest)


def lower_faces(points: Sequence[Vector]) -> list[Support]:
    """The bounded faces of the points' hull plus the positive orthant."""
    n, m = len(points[0]), len(points)
    if (n > MAX_AGENTS and m > 2) or m > MAX_ALTERNATIVES:
        raise TooLarge(
            f"Listing the faces of the frontier is limited to {MAX_AGENTS} agents and"
            f" {MAX_ALTERNATIVES} alternatives."
        )
    facets = _facets(points)
    through = [
        sum(1 << f for f, facet in enumerate(facets) if facet.tight >> n + a & 1) for a in range(m)
    ]
    weighing = [sum(1 << f for f, facet in enumerate(facets) if facet.vector[i]) for i in range(n)]
    on_hull = [(a, mask) for a, mask in enumerate(through) if mask]
    faces: list[Support] = []
    seen = {mask for _, mask in on_hull}
    pending = list(seen)  # a face is known by the facets that contain it
    while pending:
        clock.tick()
        current = pending.pop()
        if all(current & mask for mask in weighing):
            faces.append(tuple(a for a, mask in on_hull if current & mask == current))
            larger = {current & mask for _, mask in on_hull} - seen
            seen |= larger
            pending += larger
        if len(faces) > MAX_FACES:
            raise TooLarge(f"The frontier has more than {MAX_FACES} faces, which is the limit.")
    return faces


def _facets(points: Sequence[Vector]) -> list[Ray]:
    """The extreme rays of {(w, t): w >= 0 and w . point >= t}. Point a is inequality n + a."""
    n = len(points[0])
    first, *rest = sorted(range(len(points)), key=lambda a: sum(points[a]))
    axes = (1 << n) - 1
    rays = [Ray((0,) * n + (-1,), axes)]
    for i in range(n):
        vector = integral([*(int(j == i) for j in range(n)), points[first][i]])
        rays.append(Ray(vector, axes ^ 1 << i | 1 << n + first))
    for a in rest:
        rays = cut(rays, [*points[a], -1], n + a, n + 1)
    return rays


Bound = tuple[Number, bool]  # an upper bound on a ratio of two weights, and whether it is weak
Bounds = dict[tuple[int, int], Bound]


def _private_faces(instance: Instance) -> list[Support]:
    """Under weights w, an item may go to the agents with the least w * cost, or w / value."""
    n, m = instance.n, instance.m
    if math.comb(n + m - 1, m) * 2 ** min(n - 1, m) * n * m > MAX_PRIVATE_WORK:
        raise TooLarge(
            f"The frontier of {n} agents and {m} {instance.domain.column_word}s has too many"
            " faces to list; the limit is about 3 × 40, 4 × 16, 5 × 10 or 7 × 5."
        )
    partial: list[tuple[Support, Bounds]] = [((), {})]
    for b in range(m):
        keys = {
            i: 1 / row[b] if instance.domain.is_goods else row[b]
            for i, row in enumerate(instance.costs)
            if row[b]
        }
        partial = [
            ((*support, *(i * m + b for i in takers)), tighter)
            for support, bounds in partial
            for takers, tighter in _takers(keys, bounds, n)
        ]
    return [tuple(sorted(support)) for support, _ in partial]


def _takers(keys: dict[int, Number], bounds: Bounds, n: int) -> Iterator[tuple[Support, Bounds]]:
    """Each set of agents that some weights within the bounds make exactly the item's best."""
    clock.tick()
    able = [
        i
        for i in keys
        if all(_allows(bounds, i, j, (keys[j] / keys[i], True)) for j in keys if j != i)
    ]
    for size in range(1, len(able) + 1):
        for takers in combinations(able, size):
            head = takers[0]
            wanted = [(i, head, (keys[head] / keys[i], True)) for i in takers[1:]]
            wanted += [(head, j, (keys[j] / keys[head], j in takers)) for j in keys if j != head]
            tighter = dict(bounds)
            if all(_tighten(tighter, i, j, bound, n) for i, j, bound in wanted):
                yield takers, tighter


def _chain(first: Bound, second: Bound) -> Bound:
    return first[0] * second[0], first[1] and second[1]


def _allows(bounds: Bounds, i: int, j: int, bound: Bound) -> bool:
    return (j, i) not in bounds or _chain(bound, bounds[j, i]) >= (Fraction(1), True)


def _tighten(bounds: Bounds, i: int, j: int, bound: Bound, n: int) -> bool:
    """Add a bound on w_i / w_j and all that follows from it. False if it is contradictory."""
    if (i, j) in bounds and bounds[i, j] <= bound:
        return True
    if not _allows(bounds, i, j, bound):
        return False
    to_j = {a: _chain(bounds[a, i], bound) for a in range(n) if (a, i) in bounds} | {i: bound}
    onward = [(z, bounds[j, z]) for z in range(n) if (j, z) in bounds]
    for a, first in to_j.items():
        for z, path in [(j, first), *((z, _chain(first, second)) for z, second in onward)]:
            if a != z and ((a, z) not in bounds or path < bounds[a, z]):
                bounds[a, z] = path
    return True
