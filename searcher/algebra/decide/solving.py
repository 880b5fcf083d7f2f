"""Finds a point that meets a condition, or shows that there is none.

Complete for linear conditions, and for those that become linear once one variable is fixed.
"""

from collections.abc import Iterator, Sequence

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
# A table brings this many free variables or more, and equations often fix most of them.
FREE_FOR_PRESOLVE = 4
FEW_CLAUSES = 3


def linear_model(cube: Sequence[Atom], objective: Poly | None = None) -> Model | None:
    """A point that meets the linear atoms; with an objective, a greatest point of their closure."""
    if objective is None:
        shape = Polyhedron().meeting(cube)
        return None if shape is None else shape.point
    closed = (atom(x.poly, ">=") if x.relation == ">" else x for x in cube)
    shape = Polyhedron().meeting([part for part in closed if isinstance(part, Atom)])
    return None if shape is None else shape.maximum(objective)


def _branches(condition: Condition, eager: bool) -> Iterator[tuple[list[Atom], Model, bool]]:
    """Conjunctions that cover the condition, each with a point that meets its linear atoms.

    If `eager`, a branch ends, flagged, as soon as its point meets the whole condition.
    """
    # A branch has its parent's atoms and open clauses, and then those of its own option. While the
    # parent's point will do, the polyhedron is left with the first `known` of the atoms.
    pending: list[tuple[list[Atom], list[OneOf], Condition, Point | None, Polyhedron, int]] = [
        ([], [], condition, None, Polyhedron(), 0)
    ]
    for _ in range(MAX_BRANCHES):
        if not pending:
            return
        clock.tick()
        cube, clauses, own, point, shape, known = pending.pop()
        more, choices = split(own)
        cube = cube + more
        if point is None or not all(part.curved or point.meets(part) for part in more):
            if (smaller := shape.meeting(cube[known:])) is None:
                continue
            point, shape, known = Point(smaller.point), smaller, len(cube)
        if eager:
            clauses = clauses + choices
            broken = [clause for clause in clauses if not point.meets(clause)]
            if not broken and all(point.meets(part) for part in cube if part.curved):
                yield cube, point.model, True
                continue
            if not (broken := _open(broken, cube)):
                broken = clauses = _open(clauses, cube)
        else:
            broken = clauses = _open(clauses, more) + _open(choices, cube)
        if not clauses:
            yield cube, point.model, False
            continue
        chosen = min(broken, key=lambda clause: len(clause.parts))
        others = [clause for clause in clauses if clause is not chosen]
        excluded: list[Condition] = []
        children = []
        for option in chosen.parts:
            children.append((cube, others, all_of([option, *excluded]), point, shape, known))
            if isinstance(option, Atom) and option.relation != "==":
                excluded.append(negate(option))
        pending.extend(reversed(children))
    raise Undecided("there are too many cases")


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
    return ((cube, point) for cube, point, _ in _branches(condition, False))


def satisfy(condition: Condition) -> Model | None:
    """A point that meets the condition, or None if there is none. May raise `Undecided`."""
    if isinstance(condition, bool):
        return {} if condition else None
    branching = len(split(condition)[1]) > FEW_CLAUSES
    free = sum(v < 0 for v in variables(atoms(condition))) if branching else 0
    if free < FREE_FOR_PRESOLVE or not is_linear(condition):
        return _search(condition)
    simpler = presolve(condition)
    model = _search(simpler.rest)
    return None if model is None else simpler.completed(model)


def _search(condition: Condition) -> Model | None:
    doubt = None
    for cube, point, met in _branches(condition, True):
        try:
            if (model := point if met else curved_model(cube)) is not None:
                return model
        except Undecided as error:
            doubt = error
    if doubt:
        raise doubt
    return None
