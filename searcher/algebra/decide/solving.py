"""Finds a point that meets a condition, or shows that there is none.

Complete for linear conditions, and for those that become linear once one variable is fixed.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from searcher.algebra.conditions import (
    Atom,
    Condition,
    OneOf,
    Point,
    all_of,
    atom,
    atoms,
    is_linear,
    negate,
    split,
    variables,
)
from searcher.algebra.decide.curved import curved_model
from searcher.algebra.decide.polyhedra import Polyhedron
from searcher.algebra.decide.presolve import presolve
from searcher.algebra.polynomials import Model, Poly, Undecided
from searcher.runtime import clock

MAX_BRANCHES = 20_000
# Of conjunctions with products that are left undecided: before all clauses are split, and in all.
MAX_REFUSALS, MAX_DOUBTS = 2, 20
# A table brings this many free variables or more, and equations often fix most of them.
FREE_FOR_PRESOLVE = 4
FEW_ATOMS, FEW_CLAUSES = 250, 3


def linear_model(cube: Sequence[Atom], objective: Poly | None = None) -> Model | None:
    """A point that meets the linear atoms; with an objective, a greatest point of their closure."""
    if objective is None:
        shape = Polyhedron().meeting(cube)
        return None if shape is None else shape.point
    closed = (atom(x.poly, ">=") if x.relation == ">" else x for x in cube)
    shape = Polyhedron().meeting([part for part in closed if isinstance(part, Atom)])
    return None if shape is None else shape.maximum(objective)


class _Branch(NamedTuple):
    """Atoms and clauses, with a point that meets the linear atoms.

    While the point of the parent will do, the polyhedron is left with the first `known` atoms.
    """

    cube: list[Atom]
    clauses: list[OneOf]
    point: Point | None
    shape: Polyhedron
    known: int

    def meeting(self, condition: Condition) -> "_Branch | None":
        """The branch with one more condition; None if its linear atoms contradict."""
        clock.tick()
        cube, clauses, point, shape, known = self
        more, choices = split(condition)
        cube = cube + more
        if point is None or not all(part.curved or point.meets(part) for part in more):
            if (smaller := shape.meeting(cube[known:])) is None:
                return None
            point, shape, known = Point(smaller.point), smaller, len(cube)
        return _Branch(cube, clauses + choices, point, shape, known)

    def options(self, among: list[OneOf]) -> list[tuple["_Branch", Condition]]:
        """The cases of the shortest of these clauses, last first. Each excludes earlier atoms."""
        chosen = min(among, key=lambda clause: len(clause.parts))
        rest = self._replace(clauses=[clause for clause in self.clauses if clause is not chosen])
        excluded: list[Condition] = []
        cases = []
        for option in chosen.parts:
            cases.append((rest, all_of([option, *excluded])))
            if isinstance(option, Atom) and option.relation != "==":
                excluded.append(negate(option))
        return cases[::-1]


def _branches(pending: list[tuple[_Branch, Condition]]) -> Iterator[tuple[_Branch, Point, bool]]:
    """Empties a stack to which the caller adds. The flag tells of a new curved atom."""
    for _ in range(MAX_BRANCHES):
        if not pending:
            return
        parent, own = pending.pop()
        if branch := parent.meeting(own):
            assert branch.point is not None
            yield branch, branch.point, any(x.curved for x in branch.cube[len(parent.cube) :])
    raise Undecided("there are too many cases")


_ROOT = _Branch([], [], None, Polyhedron(), 0)


def _open(clauses: list[OneOf], cube: list[Atom]) -> list[OneOf]:
    """The clauses that have no option among the atoms."""
    known = [part.poly.terms for part in cube] if clauses else []
    return [
        clause
        for clause in clauses
        if not any(type(x) is Atom and x.poly.terms in known and x in cube for x in clause.parts)
    ]


def cubes(condition: Condition) -> Iterator[tuple[list[Atom], Model]]:
    """Conjunctions whose union is the condition, each with a point that meets its linear atoms."""
    pending = [(_ROOT, condition)]
    for branch, point, _ in _branches(pending):
        if clauses := _open(branch.clauses, branch.cube):
            pending += branch._replace(clauses=clauses).options(clauses)
        else:
            yield branch.cube, point.model


def satisfy(condition: Condition) -> Model | None:
    """A point that meets the condition, or None if there is none. May raise `Undecided`."""
    if isinstance(condition, bool):
        return {} if condition else None
    sure, clauses = split(condition)
    is_long = len(sure) > FEW_ATOMS or len(clauses) > FEW_CLAUSES
    free = sum(v < 0 for v in variables(atoms(condition))) if is_long else 0
    if free < FREE_FOR_PRESOLVE or not is_linear(condition):
        return _search(condition)
    simpler = presolve(condition)
    model = _search(simpler.rest)
    return None if model is None else simpler.completed(model)


def _search(condition: Condition) -> Model | None:
    """Splits only the clauses that the latest point breaks, as long as there are such."""
    pending, doubts, refusals = [(_ROOT, condition)], list[Undecided](), 0
    for branch, point, is_new in _branches(pending):
        cube, clauses = branch.cube, branch.clauses
        broken = [clause for clause in clauses if not point.meets(clause)]
        is_met = all(point.meets(part) for part in cube if part.curved)
        is_last = not is_met and not _open(clauses, cube)
        if is_last or (not is_met and (is_new or not broken) and refusals < MAX_REFUSALS):
            try:
                if (model := curved_model(cube, is_last and not doubts)) is None:
                    continue
                point, is_met = Point(model), True
                branch = branch._replace(point=point)
                broken = [clause for clause in clauses if not point.meets(clause)]
            except Undecided as error:
                refusals += 1
                if is_last:
                    doubts.append(error)
                    if len(doubts) > MAX_DOUBTS:
                        break
                    continue
        if is_met and not broken:
            return point.model
        pending += branch.options(_open(broken, cube) or _open(clauses, cube))
    if doubts:
        raise doubts[0]
    return None
