"""Terms in unknowns and in numbers, against floats, which have the same infinities."""

import math
from fractions import Fraction
from itertools import product
from random import Random

from searcher.algebra.conditions import is_met
from searcher.algebra.polynomials import Poly
from searcher.numbers.basics import OPERATIONS, RELATIONS
from searcher.verify.interpret.values import calculate, compare, extremum, lift

LEAVES = ("x", "t", "x", "t", Fraction(0), Fraction(1), Fraction(-2), Fraction(1, 2))


def draw(rng, depth):
    if not depth or rng.random() < 0.15:
        return rng.choice(LEAVES)
    return rng.choice([*"+-*//", "min", "max"]), draw(rng, depth - 1), draw(rng, depth - 1)


def value(tree, names):
    if not isinstance(tree, tuple):
        return lift(names.get(tree, tree))
    op, parts = tree[0], [value(part, names) for part in tree[1:]]
    return calculate(op, *parts) if op in OPERATIONS else extremum(op, parts)


def expected(tree, names):
    """A fraction, or a float that is infinite or not a number."""
    if not isinstance(tree, tuple):
        return names.get(tree, tree)
    op, (a, b) = tree[0], (expected(part, names) for part in tree[1:])
    if math.isnan(a) or math.isnan(b):
        return math.nan
    if op == "/" and not b:
        return a * math.inf if a else Fraction(1)
    found = {**OPERATIONS, "min": min, "max": max}[op](a, b)
    return Fraction(found) if math.isfinite(found) else found


def test_each_comparison_has_its_meaning_at_each_point():
    rng, kinds = Random(0), set()
    unknown = {"x": Poly.variable(0), "t": Poly.variable(-1)}
    for _ in range(400):
        trees, relation = (draw(rng, 3), draw(rng, 2)), rng.choice(list(RELATIONS))
        sides = [value(tree, unknown) for tree in trees]
        conditions = {wanted: compare(relation, *sides, wanted) for wanted in (True, False)}
        for x, t in product(map(Fraction, (0, 1, "1/2")), map(Fraction, (-2, 0, 1))):
            names = {"x": x, "t": t}
            a, b = (expected(tree, names) for tree in trees)
            kinds.add(str(a) if isinstance(a, float) else "finite")
            truth = not (math.isnan(a) or math.isnan(b)) and RELATIONS[relation](a, b)
            for wanted, condition in conditions.items():
                assert is_met(condition, {0: x, -1: t}) == (truth == wanted)
                found = compare(relation, *(value(tree, names) for tree in trees), wanted)
                assert found is (truth == wanted)
    assert kinds == {"finite", "inf", "-inf", "nan"}
