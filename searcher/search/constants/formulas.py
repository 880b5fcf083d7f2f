"""Guessing a small rational function of n from its first values."""

from collections.abc import Mapping
from fractions import Fraction
from itertools import product
from math import gcd

from flint import fmpz_mat

from searcher.numbers.basics import spell_polynomial

MAX_DEGREE = 3
# The largest coefficient, if the values leave the function no choice, and if some are to spare.
LARGEST = {False: 4, True: 30}


def guess_formula(values: Mapping[int, Fraction]) -> str | None:
    """The text of the function of lowest degree that takes these values, if it is a simple one."""
    for above, below in sorted(product(range(MAX_DEGREE + 1), repeat=2), key=sum):
        if (spare := len(values) - (above + below + 1)) < 0:
            break
        rows = [
            [value.denominator * n**k for k in range(above + 1)]
            + [-value.numerator * n**k for k in range(below + 1)]
            for n, value in values.items()
        ]
        basis, nullity = fmpz_mat(rows).nullspace()
        found = [int(basis[k, 0]) for k in range(above + below + 2)]
        if nullity != 1 or not found[-1]:
            continue
        found = [c // gcd(*found) * (1 if found[-1] > 0 else -1) for c in found]
        top, bottom = found[: above + 1], found[above + 1 :]
        numbers = range(min(values), max(values) + LARGEST[True] + 2)  # Past every root.
        defined = all(sum(c * n**k for k, c in enumerate(bottom)) > 0 for n in numbers)
        if defined and (not above + below or max(map(abs, found)) <= LARGEST[spare > 0]):
            return _quotient(*(spell_polynomial(x, "n", " * ") for x in (top, bottom)))
    return None


def _quotient(top: str, bottom: str) -> str:
    if bottom == "1":
        return top
    return "/".join(f"({text})" if " " in text else text for text in (top, bottom))
