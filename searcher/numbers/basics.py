"""Comparisons, whole multiples and polynomials as text, for any package."""

import operator
from collections.abc import Collection, Sequence
from fractions import Fraction
from math import gcd, lcm

OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
RELATIONS = {"<": operator.lt, "<=": operator.le, "==": operator.eq}
RELATIONS |= {">": operator.gt, ">=": operator.ge, "!=": operator.ne}
OPPOSITES = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}


def whole_scale(values: Collection[Fraction | int]) -> Fraction:
    """The positive factor that makes coprime integers of these numbers, which are not all 0."""
    return Fraction(lcm(*(x.denominator for x in values)), gcd(*(x.numerator for x in values)))


def spell_polynomial(coefficients: Sequence[int], unknown: str, times: str = "") -> str:
    """`2x^2 - 1`, from the coefficients with the constant first."""
    text = ""
    for power, c in reversed(list(enumerate(coefficients))):
        unit = f"{unknown}^{power}" if power > 1 else unknown * power
        factors = filter(None, ("" if unit and abs(c) == 1 else str(abs(c)), unit))
        if c:
            text += f" {'+' if c > 0 else '-'} {times.join(factors)}"
    return "-" * text.startswith(" -") + text[3:] or "0"
