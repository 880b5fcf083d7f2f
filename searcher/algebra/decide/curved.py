"""Finds a point that meets a conjunction with products, or shows that there is none.

Complete if it is linear once one variable is fixed. Otherwise trial points look for a solution, and
linear relaxations on ever smaller boxes try to exclude one.
"""

from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from itertools import chain, combinations, islice, product
from math import prod
from typing import TypeAlias

from searcher.algebra.conditions import Atom, Condition, Point, all_of, atom, split, variables
from searcher.algebra.decide.polyhedra import Polyhedron
from searcher.algebra.decide.projection import project
from searcher.algebra.decide.sweep import Germ, sweep
from searcher.algebra.lp import Unbounded
from searcher.algebra.polynomials import Model, Monomial, Poly, Undecided
from searcher.model.instance import ONE, ZERO
from searcher.numbers.exact import Number, real_roots, sum_of_products

MAX_TRIALS = 30
MAX_BOXES = 12
MAX_PRODUCTS = 64
MAX_SIDES = 40
FAR = 16

_Cube: TypeAlias = Sequence[Atom]
# The least and the greatest value of some variables, where None is infinite.
_Box: TypeAlias = dict[int, list[Number | None]]


def curved_model(cube: _Cube, thorough: bool = True) -> Model | None:
    """A point that meets the atoms, or None if there is none. May raise `Undecided`.

    Boxes serve to show that there is none, so a caller that cannot use this is not `thorough`.
    """
    model: dict[int, Number] = {}
    doubt = None
    for group in _independent(cube):
        try:
            if (found := _connected_model(group, thorough)) is None:
                return None
            model |= found
        except Undecided as error:
            doubt = error
    if doubt:
        raise doubt
    return model


def _independent(cube: _Cube) -> list[list[Atom]]:
    """The atoms in groups that share no variable."""
    groups: list[tuple[set[int], list[Atom]]] = []
    for part in cube:
        names, parts, apart = part.poly.variables, [], []
        for group in groups:
            if names.isdisjoint(group[0]):
                apart.append(group)
            else:
                names |= group[0]
                parts += group[1]
        groups = [*apart, (names, [*parts, part])]
    return [parts for _, parts in groups]


def _connected_model(cube: _Cube, thorough: bool) -> Model | None:
    if (shape := Polyhedron().meeting(cube)) is None:
        return None
    if _solves(shape.point, cube):
        return shape.point
    simple = [x for x in cube if x.curved and len(x.poly.variables) == 1 and not _is_swept([x])]
    if (shape := shape.meeting([bound for x in simple for bound in _root_bounds(x)])) is None:
        return None
    box, corners = _measured(shape, _linearising(cube)[0])
    if fixed := {v: low for v, (low, high) in box.items() if low is not None and low == high}:
        return _given(cube, fixed, curved_model)
    if (found := _solution(corners, cube)) is not None:
        return found
    if _relaxed(cube, shape, box) is None:
        return None
    with suppress(Undecided):
        return _exactly(cube)
    corners = corners if shape.point in corners else [shape.point, *corners]
    trials = list(islice(_trials(corners, box), MAX_TRIALS))
    if (found := _solution(trials, cube)) is not None:
        return found
    with suppress(Undecided):
        if thorough and not _is_swept(cube):
            return _bisected(cube, shape, box)
    for trial in trials:
        if (found := _near(cube, trial)) is not None:
            return found
    if (found := _on_a_line(cube, trials)) is not None:
        return found
    raise Undecided("more than one variable is nonlinear, and no trial point settles it")


def _solves(model: Model, cube: _Cube) -> bool:
    return all(map(Point(model).meets, reversed(cube)))


def _solution(models: Sequence[Model], cube: _Cube) -> Model | None:
    return next((model for model in models if _solves(model, cube)), None)


def substituted(cube: _Cube, variable: int, value: Poly | Number) -> Condition:
    """The conjunction with a value for one variable, which must keep to the variable's range."""
    top, bottom = Poly.of(value).ratio
    number = top if top.degree else top.terms.get((), 0)
    parts = (
        atom(part.poly.substitute(variable, number, bottom), part.relation)
        if any(variable in key for key in part.poly.terms)
        else part
        for part in cube
    )
    return all_of(chain([variable < 0 or atom(top, ">=")], parts))


def _given(
    cube: _Cube, values: Mapping[int, Poly | Number], solve: Callable[[_Cube], Model | None]
) -> Model | None:
    """A solution in which some variables have these values. None of them occurs in a value."""
    for variable, value in values.items():
        cube, impossible = split(substituted(cube, variable, value))
        if impossible:
            return None
    if (model := solve(cube)) is None:
        return None
    return {**model, **{v: Poly.of(value).at(model) for v, value in values.items()}}


def solved_for(cube: _Cube, names: set[int]) -> tuple[int, Poly] | None:
    """One of the variables, and the value that a linear equation of the conjunction gives it."""
    for part in cube:
        if part.relation == "==" and not part.curved:
            for variable in sorted(part.poly.variables & names):
                rest, rate = part.poly.powers(variable)
                return variable, rest * (-1 / rate.constant)
    return None


def _products(cube: _Cube) -> set[Monomial]:
    return {key for part in cube if part.curved for key in part.poly.terms if len(key) > 1}


def _linearising(cube: _Cube) -> tuple[set[int], set[int]]:
    """The variables in nonlinear terms, and those of them whose value would leave none."""
    curved = _products(cube)
    involved = {variable for monomial in curved for variable in monomial}
    return involved, {v for v in involved if all(len(m) - m.count(v) <= 1 for m in curved)}


def _is_swept(cube: _Cube) -> bool:
    """Whether the coefficients depend on a variable that is being swept."""
    return any(isinstance(rate, Germ) for part in cube for rate in part.poly.terms.values())


def _exactly(cube: _Cube) -> Model | None:
    involved, enough = _linearising(cube)
    if not involved:
        shape = Polyhedron().meeting(cube)
        return None if shape is None else shape.point
    if enough and not _is_swept(cube):
        return _sweep_model(cube, min(enough))
    if equation := solved_for(cube, involved):
        return _given(cube, dict([equation]), _exactly)
    raise Undecided("more than one variable is nonlinear")


def _sweep_model(cube: _Cube, variable: int) -> Model | None:
    """The sweep is quicker once the variables that only linear atoms have are eliminated."""
    others = variables(cube) - variables(part for part in cube if part.curved)
    shadow = project(cube, others, MAX_SIDES) if others else None
    small, impossible = (cube, []) if shadow is None else split(shadow)
    if impossible or (shape := Polyhedron().meeting(small)) is None:
        return None
    low, high = _measured(shape, {variable})[0][variable]
    if low is not None and low == high:
        return _given(cube, {variable: low}, _exactly)
    for cell in sweep(lambda x: _given(small, {variable: x}, _exactly) is not None, low, high):
        if cell.answer:
            model = _given(cube, {variable: cell.sample}, _exactly)
            assert model is not None, "the answer is the same all over a cell"
            return model
    return None


@lru_cache(maxsize=256)
def _root_bounds(part: Atom) -> list[Atom]:
    """Rational bounds that a curved atom in one non-negative variable implies, by its roots."""
    (v,) = part.poly.variables
    rates = [rate.constant for rate in part.poly.powers(v)]
    if v < 0 or not (roots := [root for root in real_roots(rates) if root >= 0]):
        return []
    bounds = []
    if not Point({}).meets(part):
        least = roots[0] if isinstance(roots[0], Fraction) else roots[0].interval[0]
        bounds.append(atom(Poly.variable(v) - least, ">="))
    if part.relation == "==" or rates[-1] < 0:
        most = roots[-1] if isinstance(roots[-1], Fraction) else roots[-1].interval[1]
        bounds.append(atom(most - Poly.variable(v), ">="))
    return [bound for bound in bounds if isinstance(bound, Atom)]


def _measured(shape: Polyhedron, names: set[int]) -> tuple[_Box, list[Model]]:
    """The box around a polyhedron, and points of its closure that go furthest, or far."""
    box: _Box = {}
    corners: list[Model] = []
    for v, direction in product(sorted(names), (-1, 1)):
        goal = Poly.variable(v) * direction
        try:
            corner = shape.maximum(goal)
            box.setdefault(v, []).append(corner.get(v, ZERO))
        except Unbounded:
            box.setdefault(v, []).append(None)
            beyond = shape.meeting(split(atom(goal - goal.at(shape.point) - FAR, ">="))[0])
            corner = (beyond or shape).point
        if corner not in corners:
            corners.append(corner)
    return box, corners


def _relaxed(cube: _Cube, shape: Polyhedron, box: _Box) -> Polyhedron | None:
    """A polyhedron that holds each solution in the box, with a variable for each product.

    In the box, no product of distances to its sides is negative.
    """
    curved = sorted(_products(cube))
    if len(curved) > MAX_PRODUCTS:
        return shape
    longest = [m for m in curved if not any(len(x) > len(m) and {*x} >= {*m} for x in curved)]
    if sum(2 ** len(monomial) for monomial in longest) > MAX_PRODUCTS:
        return shape
    distances = {
        v: [
            ((Poly.variable(v) - end) * sign).ratio[0]
            for end, sign in zip(ends, (1, -1), strict=True)
            if end is not None
        ]
        for v, ends in box.items()
    }
    factors = (x for monomial in longest for x in product(*(distances[v] for v in monomial)))
    unused, names = min(0, *variables(cube)) - 1, dict[Monomial, Monomial]()

    def flat(poly: Poly) -> Poly:
        return Poly(
            {
                names.setdefault(key, (unused - len(names),)) if len(key) > 1 else key: rate
                for key, rate in poly.terms.items()
            }
        )

    parts = [atom(flat(prod(x[1:], start=x[0])), ">=") for x in factors]
    parts += [atom(flat(part.poly), part.relation) for part in cube if part.curved]
    implied, impossible = split(all_of(parts))
    return None if impossible else shape.meeting(implied)


def _bisected(cube: _Cube, shape: Polyhedron, box: _Box) -> Model | None:
    """Halve the box, along each variable in turn, until no part is left or one has a solution."""
    pending, own = deque([(shape, box, 0)]), variables(cube)
    for _ in range(MAX_BOXES):
        shape, box, depth = pending.popleft()
        cuts = [(v, middle) for v, ends in box.items() if (middle := _middle(*ends)) is not None]
        if not cuts:
            break
        v, middle = cuts[depth % len(cuts)]
        for sign in (1, -1):
            half = shape.meeting(split(atom((Poly.variable(v) - middle) * sign, ">="))[0])
            assert half is not None, "there are points on both sides of the middle"
            inner, corners = _measured(half, set(box))
            if (relaxed := _relaxed(cube, half, inner)) is not None:
                guess = {v: value for v, value in relaxed.point.items() if v in own}
                if (found := _solution([*corners, guess], cube)) is not None:
                    return found
                pending.append((half, inner, depth + 1))
        if not pending:
            return None
    raise Undecided("a nonlinear condition splits into too many boxes")


def _middle(low: Number | None, high: Number | None) -> Number | None:
    """A number strictly inside a range. An infinite range is cut only at 0."""
    if low is not None and high is not None:
        return (low + high) / 2 if low < high else None
    return ZERO if (low is None or low < 0) and (high is None or high > 0) else None


def _trials(corners: list[Model], box: _Box) -> Iterator[Model]:
    """The corners, their centre and their midpoints."""
    yield from (*corners, dict.fromkeys(box, ONE))
    for group in (corners, *combinations(corners, 2)):
        share, names = Fraction(1, len(group)), {v for corner in group for v in corner}
        yield {v: sum_of_products((x[v], share) for x in group if v in x) for v in names}


def _near(cube: _Cube, trial: Model) -> Model | None:
    """A solution that takes from the trial point as many values as make the rest linear."""
    fixed, curved = {}, _products(cube)
    while curved:
        variable = min(map(min, curved))
        fixed[variable] = trial.get(variable, ZERO)
        curved = {rest for key in curved if len(rest := tuple(v for v in key if v != variable)) > 1}
    return _given(cube, fixed, _exactly)


def _on_a_line(cube: _Cube, trials: list[Model]) -> Model | None:
    """A solution between the two points that miss a curved equation most, on either side."""
    equation = next((x.poly for x in cube if x.curved and x.relation == "=="), None)
    if equation is None or _is_swept(cube):
        return None
    linear = [part for part in cube if not part.curved]
    ranked = sorted((x for x in trials if _solves(x, linear)), key=equation.at)
    if not equation.at(ranked[0]) < 0 < equation.at(ranked[-1]):
        return None
    step = max(0, *variables(cube)) + 1
    ends = {v: (ranked[0].get(v, ZERO), ranked[-1].get(v, ZERO)) for v in _linearising(cube)[0]}
    found = _given(
        cube, {v: Poly.variable(step) * (b - a) + a for v, (a, b) in ends.items()}, _exactly
    )
    return found and {v: value for v, value in found.items() if v != step}
