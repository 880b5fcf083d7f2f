"""Exact real numbers."""

from fractions import Fraction
from typing import TypeAlias

Number: TypeAlias = Fraction
