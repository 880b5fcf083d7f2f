"""Maximum Nash welfare. Floating point proposes the support, and exact arithmetic decides."""

from collections.abc import Iterator, Sequence
from itertools import product
from math import prod

from searcher.model.instance import ZERO, Instance, Outcome, Vector
from searcher.numbers.exact import DegreeTooHigh
from searcher.rules.answer import Answer, Inexact, TooLarge
from searcher.rules.builtin.centre import face_centre
from searcher.rules.floating.hints import likely_support
from searcher.rules.polytope.faces import lower_faces
from searcher.rules.polytope.image import Polytope, Support, cost_set
from searcher.runtime import clock

MAX_PLAIN_ENTRIES = 100
MAX_EXACT_ENTRIES = 10_000
EXACT_SECONDS = 10


def max_nash(points: Sequence[Vector]) -> Outcome | None:
    """Weights on non-negative points whose mixture has the greatest product of coordinates.

    Coordinates that are 0 at every point do not count. None if the answer cannot be made exact.
    """
    return maximise_product(Polytope(points, [tuple(range(len(points)))]))


def maximise_product(polytope: Polytope) -> Outcome | None:
    """`max_nash` for any polytope with non-negative columns."""
    counted = {i for column in polytope.sparse for i, _ in column}
    try:
        for support in _supports(polytope):
            centre = face_centre(polytope, support)
            if centre is None or not all(centre[i] for i in counted):
                continue
            best = sum(max(polytope.ratios(centre, group)) for group in polytope.groups)
            if best == sum(polytope.counts[i] for i in counted) and (
                weights := polytope.realise(centre, support)
            ):
                return weights
    except (Inexact, TooLarge, DegreeTooHigh):
        pass
    return None


def _supports(polytope: Polytope) -> Iterator[Support]:
    """Supports to try: the likely ones, then on a small polytope all that can hold the optimum."""
    groups = polytope.groups
    if sum(len(group) - 1 for group in groups) <= 1 or not any(polytope.sparse):
        yield tuple(k for group in groups for k in group[:2])
    else:
        tiny = len(polytope.columns) * len(polytope.columns[0]) <= MAX_PLAIN_ENTRIES
        if tiny and (guess := likely_support(polytope)):
            yield guess
        from searcher.rules.floating.welfare import likely_supports

        yield from likely_supports(polytope)
    if (size := prod(map(len, groups))) <= 100:
        corners = list(product(*groups))
        points = [polytope.point((k, ZERO - 1) for k in corner) for corner in corners]
        faces = [(a,) for a in range(size)] if size <= 2 else lower_faces(points)
        for face in sorted(faces, key=len):
            yield tuple(sorted({k for a in face for k in corners[a]}))


def utilities(instance: Instance) -> Polytope:
    """Values for goods; for bads, the costs avoided, `cmax - cost`."""
    costs = cost_set(instance)
    if instance.domain.is_goods:
        return costs
    columns, tops = list(costs.columns), instance.kinds.distinct.cmax
    for b, group in enumerate(costs.groups):
        worst = [row[b] for row in instance.costs] if instance.domain.is_private else tops
        for k in group:
            columns[k] = tuple(top - cost for top, cost in zip(worst, columns[k], strict=True))
    return Polytope(columns, costs.groups, costs.counts)


def nash_welfare(instance: Instance) -> Answer:
    """MNW for goods and Flipped-MNW for bads. The optimal cost vector is unique."""
    method = "primal-dual Newton method"
    if (size := instance.kinds.distinct.n * instance.width) <= MAX_EXACT_ENTRIES:
        # For a tiny table, the last moments before a deadline are too short to load numpy.
        spared = 0.0 if size <= MAX_PLAIN_ENTRIES and clock.remaining() < 1 else 0.2
        with clock.attempt(min(EXACT_SECONDS, clock.remaining() * (1 - spared))):
            if outcome := maximise_product(utilities(instance)):
                return Answer(f"{method}, then exact optimality conditions", (outcome,))
    from searcher.rules.floating.welfare import nash_in_floats

    return nash_in_floats(instance, method)
