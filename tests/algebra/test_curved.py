"""Conditions with products: a point that is found meets them, and a grid has none if none is."""

from contextlib import suppress
from fractions import Fraction
from itertools import product
from random import Random

import pytest

from searcher.algebra.conditions import all_of, is_linear, is_met, one_of, related
from searcher.algebra.decide.solving import satisfy
from searcher.algebra.polynomials import Poly, Undecided
from searcher.numbers.basics import RELATIONS

X, Y, Z, T = (Poly.variable(v) for v in (0, 1, 2, -3))
SIMPLEX = related(X + Y + Z - 1, "==")


def test_answers_agree_with_a_grid():
    rng, answers = Random(0), []
    steps = [Fraction(k, 2) for k in range(4)]
    grid = [{0: x, 1: y, -3: t - 1} for x, y, t in product(steps, repeat=3)]

    def comparison():
        monomials = rng.sample([X, Y, T, X * Y, X * T, X * X, T * T, X * Y * T, Poly.of(1)], 3)
        poly = Poly.total(monomial * rng.choice([-2, -1, 1, 2]) for monomial in monomials)
        return poly, rng.choice(list(RELATIONS))

    for _ in range(200):
        clauses = [[comparison() for _ in range(rng.choice([1, 1, 2]))] for _ in range(4)]
        clauses += [[(bound - 2, "<=")] for bound in (X, Y, T, -T)]

        def holds(point, clauses=clauses):
            return all(any(RELATIONS[r](p.at(point), 0) for p, r in each) for each in clauses)

        with suppress(Undecided):
            model = satisfy(all_of(one_of(related(*x) for x in each) for each in clauses))
            assert not any(map(holds, grid)) if model is None else holds(model)
            answers.append(model is None)
    assert len(answers) > 150 and min(answers.count(True), answers.count(False)) > 20


@pytest.mark.parametrize(
    ("parts", "solvable"),
    [
        ([SIMPLEX, related(X * Y * Z * 10 - 1, ">=")], False),
        ([SIMPLEX, related(X * Y * Z * 28 - 1, ">=")], True),
        ([SIMPLEX, related(X * Y * Z * 100 - 1, "==")], True),
        ([SIMPLEX, *(related(v * v * 10 - 1, "<=") for v in (X, Y, Z))], False),
        ([SIMPLEX, *(related(v * v * 9 - 1, "<=") for v in (X, Y, Z))], True),
        ([related(X * X - 2, "=="), related(Y * Y - 3, "=="), related(T * T * T + 5, "==")], True),
        ([related(X * X - X * 3 + 2, ">"), related(X - 1, ">="), related(X - 2, "<=")], False),
    ],
)
def test_more_than_one_nonlinear_variable(parts, solvable):
    model = satisfy(all_of(parts))
    assert (model is not None) == solvable
    assert model is None or is_met(all_of(parts), model)


def test_a_bound_that_is_attained_is_never_taken_to_exclude():
    with suppress(Undecided):
        assert satisfy(all_of([SIMPLEX, related(X * Y * Z * 27 - 1, ">=")])) is not None


def test_products_that_cannot_cancel_are_read_by_their_zeros():
    for poly, relation in product([X * Y + Z, -X * X * Y, X * Y - Z, X * T], RELATIONS):
        condition = related(poly, relation)
        assert is_linear(condition) == (poly in (X * Y + Z, -X * X * Y))
        for values in product([0, 1], [0, 2], [0, 1], [-1, 1]):
            point = dict(zip((0, 1, 2, -3), map(Fraction, values), strict=True))
            assert is_met(condition, point) == RELATIONS[relation](poly.at(point), 0)
