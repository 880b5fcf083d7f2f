"""Decides a formula on a set of outcomes that, as far as the formula can tell, is a segment."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from searcher.algebra.conditions import Atom, all_of, is_met
from searcher.algebra.decide.polyhedra import Polyhedron
from searcher.algebra.decide.solving import satisfy
from searcher.algebra.decide.sweep import Cell, sweep
from searcher.algebra.polynomials import Model, Poly, Undecided
from searcher.language.syntax import Formula
from searcher.model.instance import ONE, ZERO, Outcome
from searcher.numbers.exact import Number
from searcher.verify.geometry import Case, mix
from searcher.verify.properties import assess
from searcher.verify.symbolic import Unknown, equal


@dataclass(frozen=True)
class Segment:
    """A polyhedron on which the coordinates stay between their values at `start` and `stop`."""

    point: Unknown
    cube: list[Atom]
    coordinates: Sequence[Poly]
    ends: tuple[Model, Model]

    @property
    def start(self) -> Outcome:
        return self.point.at(self.ends[0])

    @property
    def stop(self) -> Outcome:
        return self.point.at(self.ends[1])

    def outcome(self, t: Number) -> Outcome | None:
        """An outcome of the polyhedron with the coordinates of (1 - t) start + t stop, if any."""
        names = sorted({*self.ends[0], *self.ends[1]})
        start, stop = ([end.get(v, ZERO) for v in names] for end in self.ends)
        along = dict(zip(names, mix(start, stop, t), strict=True))
        # The ends lie in the closure, so what is between them can fail only a strict atom.
        if is_met(all_of(part for part in self.cube if part.relation == ">"), along):
            return self.point.at(along)
        level = equal(self.coordinates, [c.at(along) for c in self.coordinates])
        model = satisfy(all_of([*self.cube, level]))
        return None if model is None else self.point.at(model)

    def cells(self, formula: Formula) -> Iterator[Cell[bool]]:
        """Where on the segment an outcome of the polyhedron has the formula."""

        def succeeds(t: Number) -> bool:
            if (outcome := self.outcome(t)) is None:
                return False
            answer = assess(formula, Case(self.point.instance, outcome)).holds
            if answer is None:
                raise Undecided("the property is undecided on part of a segment of outcomes")
            return answer

        if self.start == self.stop:
            return iter([Cell(ZERO, ZERO, ZERO, succeeds(ZERO))])
        return sweep(succeeds, ZERO, ONE)


def as_segment(point: Unknown, cube: list[Atom], coordinates: Sequence[Poly]) -> Segment | None:
    """The non-empty polyhedron of the linear atoms as a segment; None if it is wider than one."""
    shape = Polyhedron().meeting(cube)
    assert shape is not None

    def ends(poly: Poly) -> tuple[Model, Model]:
        return shape.maximum(-poly), shape.maximum(poly)

    for k, lead in enumerate(coordinates):
        low, high = ends(lead)
        if span := lead.at(high) - lead.at(low):
            for other in coordinates[k + 1 :]:
                across = other * span - lead * (other.at(high) - other.at(low))
                least, most = ends(across)
                if across.at(least) != across.at(most):
                    return None
            return Segment(point, shape.cube, coordinates, (low, high))
    return Segment(point, shape.cube, coordinates, (low, low))
