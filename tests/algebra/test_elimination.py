import random
from fractions import Fraction
from itertools import pairwise, product

import pytest

from searcher.algebra.conditions import all_of, atom, is_met, one_of, related
from searcher.algebra.decide.elimination import eliminate
from searcher.algebra.decide.solving import satisfy
from searcher.algebra.decide.sweep import sweep
from searcher.algebra.polynomials import Poly, Undecided

X, Y, Z, T = (Poly.variable(v) for v in (0, -1, 2, -3))


def test_elimination_agrees_with_solving_at_each_value_of_the_parameter():
    rng, answers = random.Random(1), []

    def literal():
        monomials = [Poly.of(1), X, Y, Z, T, *rng.choice([[], [], [], [T * X], [T * Y]])]
        poly = Poly.total(monomial * rng.choice([-2, -1, 0, 0, 1, 2]) for monomial in monomials)
        return related(poly, rng.choice(["<", "<=", "==", "!=", ">=", ">"]))

    for _ in range(14):
        condition = all_of(one_of(literal() for _ in range(rng.choice([1, 1, 2]))) for _ in "123")
        try:
            projected, somewhere = eliminate(condition, lambda v: v != -3), satisfy(condition)
        except Undecided:
            continue
        assert somewhere is None or is_met(condition, somewhere)
        assert (somewhere is None) == (satisfy(projected) is None)
        for t in (Fraction(k, 2) for k in range(-4, 5)):
            expected = satisfy(all_of([condition, atom(T - t, "==")])) is not None
            assert is_met(projected, {-3: t}) == expected
            answers.append(expected)
    assert len(answers) > 90 and set(answers) == {True, False}


def test_sweep_covers_the_range_and_isolates_irrational_points():
    def regime(t):
        return (t * t > Fraction(1, 2), t * t == Fraction(1, 2), 1 / (t + 1) < Fraction(2, 3))

    cells = sorted(sweep(regime, Fraction(0), Fraction(1)), key=lambda cell: cell.sample)
    assert (cells[0].high, cells[-1].low, len(cells)) == (0, 1, 7)
    assert all(a.high == b.low for a, b in pairwise(cells))
    assert all(cell.answer == regime(cell.sample) for cell in cells)
    assert [cell.sample**2 for cell in cells if cell.answer[1]] == [Fraction(1, 2)]


def test_one_nonlinear_variable_is_decided():
    model = satisfy(all_of([atom(T * T - 2, "=="), atom(T * X + 1, "==")]))
    assert model[-3] < 0 and model[0] ** 2 == Fraction(1, 2)
    assert satisfy(related(T * T - T * 2 + 1, "<")) is None


def test_a_failed_search_for_trial_points_is_not_an_answer():
    with pytest.raises(Undecided):
        satisfy(related(Y * Y + T * T - Y * T * 2, "<"))


def test_signs_settle_an_atom_only_for_non_negative_variables():
    for poly, relation in product([X + Z, X * Z + 1, -X, X + Y, Y * T], [">", ">=", "=="]):
        for values in product([0, 1], [-1, 0, 1], [0, 1], [-1, 1]):
            model = dict(zip((0, -1, 2, -3), map(Fraction, values), strict=True))
            value = poly.at(model)
            expected = {">": value > 0, ">=": value >= 0, "==": value == 0}[relation]
            assert is_met(atom(poly, relation), model) == expected
