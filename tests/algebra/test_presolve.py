"""Presolving keeps the solutions of a linear condition."""

from fractions import Fraction
from itertools import product
from random import Random

from searcher.algebra.conditions import all_of, is_met, one_of, related
from searcher.algebra.decide.presolve import presolve
from searcher.algebra.polynomials import Poly

VARIABLES = (-2, -1, 0)


def comparison(rng):
    terms = (
        Poly.variable(v) * rng.choice([1, -1]) for v in rng.sample(VARIABLES, rng.randint(1, 2))
    )
    poly = Poly.total(terms) + rng.choice([0, 0, 1, -1])
    return related(poly, rng.choice(["==", ">=", ">=", "<=", "<=", ">", "!="]))


def test_a_point_meets_the_condition_exactly_if_it_meets_what_is_left():
    rng, solved = Random(0), 0
    for _ in range(300):
        clauses = (one_of(comparison(rng) for _ in range(rng.randint(1, 2))) for _ in range(4))
        first, second = all_of(clauses), comparison(rng)
        found = presolve(first).meeting(second)
        solved += bool(found.values)
        for values in product((-1, 0, 1), (-1, 0, 1), (0, 1, 2)):
            point = dict(zip(VARIABLES, map(Fraction, values), strict=True))
            kept = is_met(found.rest, point) and found.completed(point) == point
            assert kept == (is_met(first, point) and is_met(second, point))
    assert solved > 100
