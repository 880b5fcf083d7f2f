"""The incremental simplex method against the dense one, and projection against both."""

from fractions import Fraction
from random import Random

import pytest

from searcher.algebra import lp
from searcher.algebra.conditions import Atom, all_of, atom, is_met
from searcher.algebra.decide import polyhedra
from searcher.algebra.decide.polyhedra import Polyhedron
from searcher.algebra.decide.projection import project
from searcher.algebra.polynomials import Poly
from searcher.numbers.exact import real_roots

NAMES = (0, 1, 2, -3, -4)
RATES = (-2, -1, -1, 0, 0, 0, 1, 1, 3, Fraction(1, 2))


def linear(rng, rates=RATES):
    return Poly.total([*(Poly.variable(v) * rng.choice(rates) for v in NAMES), rng.choice(rates)])


def system(rng, size, rates=RATES):
    parts = (atom(linear(rng, rates), rng.choice([">", ">=", ">=", "=="])) for _ in range(size))
    return [part for part in parts if isinstance(part, Atom)]


def terms(poly):
    return {NAMES.index(key[0]): rate for key, rate in poly.terms.items() if key}


def rows(cube):
    return [lp.Row(terms(part.poly), part.relation, -part.poly.constant) for part in cube]


@pytest.mark.parametrize(
    ("rates", "sparse", "count"),
    [(RATES, 800, 300), (RATES, 12, 60), ((*RATES, real_roots([-2, 0, 1])[1]), 800, 30)],
)
def test_atom_by_atom_it_agrees_with_the_dense_method(monkeypatch, rates, sparse, count):
    monkeypatch.setattr(polyhedra, "MAX_SPARSE", sparse)
    rng, seen = Random(0), set()
    for _ in range(count):
        cube, shape = system(rng, 9, rates), Polyhedron()
        for size in range(3, len(cube) + 1, 3):
            shape = shape.meeting(cube[size - 3 : size])
            assert (shape is None) == (lp.feasible(rows(cube[:size]), 5, [3, 4]) is None)
            if shape is None:
                seen.add("empty")
                break
            assert is_met(all_of(cube[:size]), shape.point)
            assert all(value > 0 for v, value in shape.point.items() if v >= 0)
            goal = linear(rng)
            try:
                best = lp.maximize(terms(goal), rows(cube[:size]), 5, [3, 4])
            except lp.Unbounded:
                seen.add("unbounded")
                with pytest.raises(lp.Unbounded):
                    shape.maximum(goal)
            else:
                seen.add("bounded")
                assert goal.at(shape.maximum(goal)) == goal.at(dict(zip(NAMES, best, strict=True)))
    assert seen == {"empty", "unbounded", "bounded"}


def test_a_projection_holds_exactly_where_the_other_variables_can_be_chosen():
    rng, answers = Random(1), []
    for _ in range(150):
        cube = system(rng, rng.randint(3, 7))
        shadow = project(cube, {0, 1, -3})
        for _ in range(6):
            point = {2: Fraction(rng.randint(0, 3)), -4: Fraction(rng.randint(-3, 3))}
            fixed = [atom(Poly.variable(v) - value, "==") for v, value in point.items()]
            answers.append(lp.feasible(rows(cube + fixed), 5, [3, 4]) is not None)
            assert is_met(shadow, point) == answers[-1]
    assert min(answers.count(True), answers.count(False)) > 200


def test_a_variable_in_a_product_is_not_projected_away():
    x, y = Poly.variable(0), Poly.variable(1)
    assert project([atom(x * y - 1, ">")], {0}) is None
