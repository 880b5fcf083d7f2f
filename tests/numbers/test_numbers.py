import json
import math
import pickle
import subprocess
import sys
from fractions import Fraction as F

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from searcher.numbers.exact import (
    Algebraic,
    DegreeTooHigh,
    algebraic,
    number_from_json,
    number_to_json,
    rational_between,
    real_roots,
    sum_of_products,
)
from searcher.runtime.errors import InputError

seeded = settings(derandomize=True, deadline=None, max_examples=40)
polynomials = st.lists(st.integers(-6, 6), min_size=3, max_size=4)


def sqrt(k):
    return real_roots([-k, 0, 1])[-1]


def round_trip(x):
    return number_from_json(json.loads(json.dumps(number_to_json(x))))


def test_identities_across_fields():
    assert sqrt(2) * sqrt(3) == sqrt(6)
    assert hash(sqrt(2) * sqrt(3)) == hash(sqrt(6))
    assert type(sqrt(8) / sqrt(2)) is F
    assert (sqrt(2) + sqrt(3)).poly == (1, 0, -10, 0, 1)
    assert sqrt(5 + 2 * sqrt(6)) - sqrt(3) == sqrt(2)
    assert sqrt(2) + real_roots([-2, 0, 1])[0] == 0


def test_order_is_exact_below_floating_point():
    tiny = F(1, 10**60)
    assert sqrt(2) < sqrt(2) + tiny < sqrt(2 + 3 * tiny)
    assert sqrt(2) != sqrt(2 + tiny)
    assert -math.inf < sqrt(2) < math.inf


@seeded
@given(polynomials, polynomials)
def test_arithmetic_agrees_with_floats_and_inverts(p, q):
    for a in real_roots(p):
        assert sum(c * a**k for k, c in enumerate(p)) == 0
        for b in real_roots(q)[:1]:
            assert float(a * b - b) == pytest.approx(float(a) * float(b) - float(b), abs=1e-9)
            assert (a + b) - b == a
            assert not b or a / b * b == a
            assert round_trip(a + b) == a + b == pickle.loads(pickle.dumps(a + b))


def test_entries_of_one_field_meet_again_after_json():
    t = algebraic([-1, -1, 0, 0, 0, 0, 1], F(1), F(2))
    entries = [t / 7, t * t / 9, 1 - t / 7 - t * t / 9]
    assert sum(map(round_trip, entries)) == 1


@seeded
@given(st.fractions(-3, 3, max_denominator=12), st.fractions(-3, 3, max_denominator=12))
def test_rational_between_is_simplest(a, b):
    if a < b:
        simplest = next(
            F(p, q)
            for q in range(1, 30)
            for p in sorted(range(-3 * q, 3 * q + 1), key=abs)
            if a < F(p, q) < b
        )
        assert rational_between(a, b) == simplest


def test_rational_between_irrationals():
    assert rational_between(sqrt(2), sqrt(3)) == F(3, 2)


@pytest.mark.parametrize(
    "data",
    [
        0.5,
        True,
        None,
        "1/0",
        "1e999999999",
        "9" * 5000,
        {"poly": [-2, 0, 1], "interval": ["-2", "2"]},
        {"poly": [-2, 0, 1], "interval": ["2", "1"]},
        {"poly": [-2, 0, 1.0], "interval": ["1", "2"]},
        {"poly": [-2, 0, 1], "interval": ["1", "2"], "approx": 1.514},
        {"poly": [0, 0], "interval": ["1", "2"]},
        {"poly": [-2] + [0] * 500 + [1], "interval": ["1", "2"]},
    ],
    ids=lambda data: str(data)[:50],
)
def test_bad_numbers_are_refused(data):
    with pytest.raises(InputError):
        number_from_json(data)


def test_reducible_polynomials_and_rounded_approximations_are_read():
    assert algebraic([2, -2, -1, 1], F(1, 2), F(1)) == 1
    root = number_from_json({"approx": 1.4142, "poly": [2, -2, -1, 1], "interval": ["1.1", "2"]})
    assert isinstance(root, Algebraic) and root.poly == (-2, 0, 1)


def test_the_degree_of_a_field_is_limited():
    with pytest.raises(DegreeTooHigh):
        real_roots([-2] + [0] * 10 + [1])[0] + real_roots([-3] + [0] * 6 + [1])[0]


def test_rationals_do_not_load_flint():
    code = "import sys, searcher.numbers.exact as n; n.real_roots([-4, 0, 1])"
    subprocess.run([sys.executable, "-c", code + "; assert 'flint' not in sys.modules"], check=True)


def test_a_sum_of_products_is_exact():
    root, third = real_roots([-2, 0, 1])[1], F(1, 3)
    assert sum_of_products([(third, third), (2, F(-1, 6)), (0, root)]) == F(-2, 9)
    assert sum_of_products([(root, root), (third, root), (third, 3)]) == 3 + root / 3
