"""Eliminates existential variables that occur in no product from a conjunction.

By Motzkin's theorem the result consists of the non-negative combinations of the inequalities in
which those variables cancel. Such combinations form a cone, whose extreme rays are enough. The
double description method finds them, with no linear program.
"""

from collections.abc import Collection, Sequence
from itertools import product
from math import gcd
from typing import Any

from searcher.algebra.conditions import Atom, Condition, all_of, atom
from searcher.algebra.polynomials import Monomial, Poly
from searcher.runtime import clock

MAX_RAYS = 300


def project(cube: Sequence[Atom], bound: Collection[int], most: int = MAX_RAYS) -> Condition | None:
    """When some values of the bound variables meet all the atoms.

    None if one of them is in a product, or if it takes more than `most` inequalities.
    """
    curved = (key for part in cube if part.curved for key in part.poly.terms if len(key) > 1)
    if len(bound) > most or any(v in bound for key in curved for v in key):
        return None
    keys: list[Monomial] = [(v,) for v in sorted(bound)]
    equations = [part.poly.ratio[0] for part in cube if part.relation == "=="]
    inequalities = [part for part in cube if part.relation != "=="]
    polys = [part.poly.ratio[0] for part in inequalities]
    polys += [Poly.variable(v) for (v,) in keys if v >= 0]
    kept = []
    while equations:
        clock.tick()
        equation = equations.pop()
        if key := next((key for key in keys if key in equation.terms), None):
            equations, polys = (
                [_cancelled(x, equation, key) if key in x.terms else x for x in group]
                for group in (equations, polys)
            )
        else:
            kept.append(atom(equation, "=="))
    # Each ray has a bit for each of the inequalities that it combines.
    rays, steps = {1 << k: poly for k, poly in enumerate(polys)}, 0
    while sides := [found for key in keys if any((found := _sides(rays, key))[1:])]:
        key, rising, falling = min(sides, key=lambda x: (len(x[1]) - 1) * (len(x[2]) - 1))
        before, steps = rays, steps + 1
        rays = {bits: poly for bits, poly in before.items() if key not in poly.terms}
        for first, second in product(rising, falling):
            both = first | second
            if both.bit_count() <= steps + 1 and sum([x | both == both for x in before]) == 2:
                clock.tick()
                rays[both] = _cancelled(before[first], before[second], key)
                if len(rays) > most:
                    return None
    strict = sum(1 << k for k, part in enumerate(inequalities) if part.relation == ">")
    kept += [atom(poly, ">" if bits & strict else ">=") for bits, poly in rays.items()]
    return all_of(dict.fromkeys(kept))


def _sides(rays: dict[int, Poly], key: Monomial) -> tuple[Monomial, list[int], list[int]]:
    """The monomial, the rays in which it has a positive coefficient, and those with a negative."""
    clock.tick()
    found: tuple[Monomial, list[int], list[int]] = key, [], []
    for bits, poly in rays.items():
        if key in poly.terms:
            (found[1] if poly.terms[key] > 0 else found[2]).append(bits)
    return found


def _cancelled(poly: Poly, other: Poly, key: Monomial) -> Poly:
    """A positive multiple of the first plus a multiple of the other, without this monomial."""
    own, theirs = poly.terms[key], other.terms[key]
    found = poly * theirs + other * -own if theirs > 0 else poly * -theirs + other * own
    terms: Any = found.terms
    try:
        common = gcd(*terms.values())
    except TypeError:
        return found
    return found if common == 1 else Poly({key: rate // common for key, rate in terms.items()})
