"""Fourier-Motzkin elimination of existential variables, which must occur to the first power."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product

from searcher.algebra.conditions import (
    Atom,
    Condition,
    all_of,
    atom,
    negate,
    one_of,
    split,
    variables,
)
from searcher.algebra.decide.curved import solved_for, substituted
from searcher.algebra.decide.polyhedra import Polyhedron
from searcher.algebra.decide.projection import project
from searcher.algebra.decide.solving import cubes
from searcher.algebra.polynomials import Poly, Undecided
from searcher.runtime import clock

MAX_ATOMS = 600
MAX_STEPS = 5000
MAX_SYMBOLIC_RATES = 6


def eliminate(condition: Condition, is_bound: Callable[[int], bool]) -> Condition:
    """The condition on the other variables that some values of the bound ones meet this one."""
    pending = [cube for cube, _ in cubes(condition)]
    done: list[Condition] = []
    for _ in range(MAX_STEPS):
        if not pending:
            return one_of(dict.fromkeys(done))
        cube = pending.pop()
        bound = set(filter(is_bound, variables(cube)))
        if (shadow := project(cube, bound) if bound else all_of(cube)) is not None:
            done.append(shadow)
            continue
        equation = solved_for(cube, bound)
        for case in [substituted(cube, *equation)] if equation else _without_one(cube, bound):
            if case is not False and (lean := _irredundant(split(case)[0])) is not None:
                pending.append(lean)
    raise Undecided("eliminating a quantifier takes too many steps")


def _without_one(cube: list[Atom], bound: set[int]) -> Iterator[Condition]:
    """The conjunction without one variable, in a case for each sign of its coefficients."""
    options = {v: [part.poly.powers(v) for part in cube] for v in sorted(bound)}
    options = {v: rows for v, rows in options.items() if all(len(row) <= 2 for row in rows)}
    if not options:
        raise Undecided("a variable between two kinds of quantifier is nonlinear")
    variable = min(options, key=lambda v: _growth([row[1] for row in options[v] if row[1:]]))
    rows = list(zip(options[variable], (part.relation for part in cube), strict=True))
    rows += [([Poly.of(0), Poly.of(1)], ">=")] * (variable >= 0)
    symbolic = list(dict.fromkeys(row[1] for row, _ in rows if row[1:] and row[1].degree))
    if len(symbolic) > MAX_SYMBOLIC_RATES:
        raise Undecided("a variable between two kinds of quantifier is in too many products")
    for signs in product((1, -1, 0), repeat=len(symbolic)):
        assumed = dict(zip(symbolic, signs, strict=True))
        kept = [atom(r * sign, ">") if sign else atom(r, "==") for r, sign in assumed.items()]
        if any(part is False for part in kept):
            continue
        sides: dict[int, list[tuple[Poly, Poly, bool]]] = {1: [], -1: []}
        for (rest, *rates), relation in rows:
            sign = assumed.get(rates[0], 1 if rates[0].constant > 0 else -1) if rates else 0
            if not sign:
                kept.append(atom(rest, relation))
                continue
            sides[sign].append((rest, rates[0] * sign, relation == ">"))
            if relation == "==":
                sides[-sign].append((-rest, rates[0] * sign, False))
        if len(sides[1]) * len(sides[-1]) > MAX_ATOMS:
            raise Undecided("eliminating a quantifier gives too many inequalities")
        for (low, a, strict), (high, b, also_strict) in product(sides[1], sides[-1]):
            kept.append(atom(low * b + high * a, ">" if strict or also_strict else ">="))
        yield all_of(kept)


def _growth(rates: Sequence[Poly]) -> tuple[int, int]:
    rising = sum(rate.constant > 0 for rate in rates)
    return sum(rate.degree for rate in rates), (rising + 1) * (len(rates) - rising) - len(rates)


def _irredundant(cube: Sequence[Atom]) -> list[Atom] | None:
    """The conjunction without the linear atoms that the others imply; None if they contradict."""
    kept: list[Atom] = []
    shape = Polyhedron()
    for part in dict.fromkeys(cube):
        if not _implied(part, shape):
            if (smaller := shape.meeting([part])) is None:
                return None
            kept, shape = [*kept, part], smaller
    shape, needed = Polyhedron(), []
    for k, part in enumerate(kept):
        if not _implied(part, shape, kept[k + 1 :]):
            needed.append(part)
            shape = shape.meeting([part]) or shape
    return needed


def _implied(part: Atom, shape: Polyhedron, others: Sequence[Atom] = ()) -> bool:
    clock.tick()
    if part.relation == "==" or part.curved:
        return False
    opposite = negate(part)
    return isinstance(opposite, Atom) and shape.meeting([*others, opposite]) is None
