"""Finds a point that meets a condition, or shows that there is none.

Complete for linear conditions, and for those that become linear once one variable is fixed.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations, islice

from searcher.algebra import lp
from searcher.algebra.conditions import (
    Atom,
    Condition,
    OneOf,
    all_of,
    atom,
    atoms,
    is_linear,
    is_met,
    negate,
    split,
)
from searcher.algebra.decide.presolve import presolve
from searcher.algebra.decide.sweep import Germ, sweep
from searcher.algebra.polynomials import Model, Poly, Undecided
from searcher.model.instance import ONE, ZERO
from searcher.numbers.exact import Number
from searcher.runtime import clock

MAX_BRANCHES = 20_000
MAX_TABLEAU = 2_000_000
MAX_TRIALS = 30
# A table brings this many free variables or more, and equations often fix most of them.
FREE_FOR_PRESOLVE = 4


def linear_model(cube: Sequence[Atom], objective: Poly | None = None) -> Model | None:
    """A point that meets the linear atoms; with an objective, a greatest point of their closure."""
    linear = [part for part in cube if part.poly.degree <= 1]
    goal = objective or Poly.of(0)
    names = sorted(goal.variables.union(*(part.poly.variables for part in linear)))
    index = {name: k for k, name in enumerate(names)}
    if len(names) * len(linear) > MAX_TABLEAU:
        raise Undecided("a linear program is too large")

    def terms(poly: Poly) -> dict[int, Number]:
        return {index[monomial[0]]: rate for monomial, rate in poly.terms.items() if monomial}

    rows, free = [], {index[name] for name in names if name < 0}
    for part in linear:
        row = lp.Row(terms(part.poly), part.relation, -part.poly.constant)
        if len(row.terms) == 1 and row[1:] == (">=", 0) and min(row.terms.values()) > 0:
            free -= set(row.terms)
        else:
            rows.append(row)
    if objective is None:
        point = lp.feasible(rows, len(names), sorted(free))
    else:
        point = lp.maximize(terms(goal), rows, len(names), sorted(free))
    return None if point is None else {v: x for v, x in zip(names, point, strict=True) if x}


def _branches(condition: Condition, eager: bool) -> Iterator[tuple[list[Atom], Model, bool]]:
    """Conjunctions that cover the condition, each with a point that meets its linear atoms.

    If `eager`, a branch ends, flagged, as soon as its point meets the whole condition.
    """
    # A branch has its parent's atoms and open clauses, and then those of its own option.
    pending: list[tuple[list[Atom], list[OneOf], Condition, Model | None]] = [
        ([], [], condition, None)
    ]
    for _ in range(MAX_BRANCHES):
        if not pending:
            return
        clock.tick()
        cube, clauses, own, point = pending.pop()
        more, choices = split(own)
        cube = cube + more
        if point is not None and not all(is_met(part, point) for part in more):
            point = None
        if point is None and (point := linear_model(cube)) is None:
            continue
        clauses = _open(clauses, more) + _open(choices, cube)
        broken = [clause for clause in clauses if not is_met(clause, point)] if eager else []
        if eager and not broken and all(is_met(p, point) for p in cube if p.poly.degree > 1):
            yield cube, point, True
            continue
        if not clauses:
            yield cube, point, False
            continue
        open_clauses = [clause for clause in clauses if any(clause is b for b in broken)]
        chosen = min(open_clauses or clauses, key=lambda clause: len(clause.parts))
        others = [clause for clause in clauses if clause is not chosen]
        excluded: list[Condition] = []
        children = []
        for option in chosen.parts:
            children.append((cube, others, all_of([option, *excluded]), point))
            if isinstance(option, Atom) and option.relation != "==":
                excluded.append(negate(option))
        pending.extend(reversed(children))
    raise Undecided("there are too many cases")


def _open(clauses: list[OneOf], cube: list[Atom]) -> list[OneOf]:
    """The clauses that have no option among the atoms."""
    return [clause for clause in clauses if not any(part in cube for part in clause.parts)]


def cubes(condition: Condition) -> Iterator[tuple[list[Atom], Model]]:
    """Conjunctions whose union is the condition, each with a point that meets its linear atoms."""
    return ((cube, point) for cube, point, _ in _branches(condition, False))


def satisfy(condition: Condition) -> Model | None:
    """A point that meets the condition, or None if there is none. May raise `Undecided`."""
    if isinstance(condition, bool):
        return {} if condition else None
    free = {v for part in atoms(condition) for v in part.poly.variables if v < 0}
    if len(free) < FREE_FOR_PRESOLVE or not is_linear(condition):
        return _search(condition)
    simpler = presolve(condition)
    model = _search(simpler.rest)
    return None if model is None else simpler.completed(model)


def _search(condition: Condition) -> Model | None:
    doubt = None
    for cube, point, met in _branches(condition, True):
        try:
            if (model := point if met else _nonlinear_model(cube, point)) is not None:
                return model
        except Undecided as error:
            doubt = error
    if doubt:
        raise doubt
    return None


def substituted(cube: Sequence[Atom], variable: int, value: Poly | Number) -> Condition:
    """The conjunction with a value for one variable, which must keep to the variable's range."""
    in_range = variable < 0 or atom(Poly.of(value), ">=")
    parts = (atom(part.poly.substitute(variable, value), part.relation) for part in cube)
    return all_of((in_range, *parts))


def solved_for(cube: Sequence[Atom], variables: set[int]) -> tuple[int, Poly] | None:
    """One of the variables, and the value that a linear equation of the conjunction gives it."""
    for part in cube:
        if part.relation == "==" and part.poly.degree == 1:
            for variable in sorted(part.poly.variables & variables):
                rest, rate = part.poly.powers(variable)
                return variable, rest * (-1 / rate.constant)
    return None


def _linearising(cube: Sequence[Atom]) -> tuple[set[int], set[int]]:
    """The variables in nonlinear terms, and those of them whose value would leave none."""
    curved = [monomial for part in cube for monomial in part.poly.terms if len(monomial) > 1]
    involved = {variable for monomial in curved for variable in monomial}
    return involved, {v for v in involved if all(len(m) - m.count(v) <= 1 for m in curved)}


def _nonlinear_model(cube: list[Atom], point: Model) -> Model | None:
    involved, enough = _linearising(cube)
    if enough and not any(isinstance(r, Germ) for part in cube for r in part.poly.terms.values()):
        return _sweep_model(cube, min(enough))
    if equation := solved_for(cube, involved):
        variable, value = equation
        model = satisfy(substituted(cube, variable, value))
        return None if model is None else {**model, variable: value.at(model)}
    for trial in islice(_trials(cube, point, involved), MAX_TRIALS):
        if (model := _near(cube, trial)) is not None:
            return model
    raise Undecided("more than one variable is nonlinear, and no trial point settles it")


def _sweep_model(cube: Sequence[Atom], variable: int) -> Model | None:
    def solvable(value: Number) -> bool:
        return satisfy(substituted(cube, variable, value)) is not None

    for cell in sweep(solvable, None if variable < 0 else ZERO, None):
        if cell.answer:
            model = satisfy(substituted(cube, variable, cell.sample))
            assert model is not None, "the answer is the same all over a cell"
            return {**model, variable: cell.sample}
    return None


def _trials(cube: list[Atom], point: Model, involved: set[int]) -> Iterator[Model]:
    """Corners of the linear part, their centre and their midpoints."""
    corners = [point, dict.fromkeys(involved, ONE)]
    yield from corners
    for variable in sorted(involved):
        for direction in (1, -1):
            with suppress(lp.Unbounded):
                corner = linear_model(cube, Poly.variable(variable) * direction)
                if corner is not None and corner not in corners:
                    corners.append(corner)
                    yield corner
    for group in ([point, *corners[2:]], *combinations(corners, 2)):
        yield {v: sum((c.get(v, ZERO) for c in group), ZERO) / len(group) for v in involved}


def _near(cube: list[Atom], trial: Model) -> Model | None:
    """A solution that takes from the trial point as many values as make the rest linear."""
    fixed: dict[int, Number] = {}
    while involved := _linearising(cube)[0]:
        variable = min(involved)
        fixed[variable] = trial.get(variable, ZERO)
        cube, impossible = split(substituted(cube, variable, fixed[variable]))
        if impossible:
            return None
    model = linear_model(cube)
    return None if model is None else {**model, **fixed}
