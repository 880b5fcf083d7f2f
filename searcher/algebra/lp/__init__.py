"""Exact linear programs over any ordered field, with strict inequalities.

Variables are numbered from 0 to `width - 1`, and are non-negative unless listed as `free`.
"""

from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from searcher.algebra.lp.revised import Revised, independent, integral
from searcher.algebra.lp.simplex import Tableau
from searcher.numbers.exact import Number, sum_of_products

Terms: TypeAlias = Mapping[int, Number | int]
Point: TypeAlias = tuple[Number, ...]

# With this many rows and columns, or cells in a long table, a proposed start repays loading HiGHS.
LARGE_SIDE = 40
LONG_SIDE = 100
LARGE_CELLS = 1000


class Row(NamedTuple):
    """The condition `sum(terms[k] * x[k]) relation bound`."""

    terms: Terms
    relation: Literal["<", "<=", "==", ">=", ">"]
    bound: Number | int

    def met_by(self, point: Sequence[Number]) -> bool:
        """Whether the point meets the condition."""
        gap = dot(self.terms, point) - self.bound
        if not gap:
            return "=" in self.relation
        return ("<" if gap < 0 else ">") in self.relation


class Optimum(NamedTuple):
    """A best point, with variables that are 0 and inequalities that are tight at every best point.

    The feasible points that keep those so are exactly the best ones.
    """

    point: Point
    zero: list[int]
    tight: list[int]


class Unbounded(ArithmeticError):
    """The objective has no finite optimum."""


def dot(terms: Terms, point: Sequence[Number]) -> Number:
    """The value of a linear function at a point."""
    return sum_of_products((rate, point[k]) for k, rate in terms.items())


def determine(equations: Sequence[Row], variables: Collection[int]) -> bool:
    """Whether the equations surely fix these variables, once the others are fixed."""
    if len(equations) < len(variables) or not all(_is_rational(row.terms) for row in equations):
        return False
    vectors = [integral(row.terms)[0] for row in equations]
    return len(independent(vectors, list(variables))) == len(variables)


def _is_rational(terms: Terms, bound: Number | int = 0) -> bool:
    return {type(bound), *map(type, terms.values())} <= {int, Fraction}


def feasible(rows: Sequence[Row], width: int, free: Collection[int] = ()) -> Point | None:
    """A point that meets all the rows, strict ones strictly; None if there is none."""
    if all("=" in row.relation for row in rows):
        return maximize({}, rows, width, free)
    padded = [
        row
        if "=" in row.relation
        else row._replace(terms={**row.terms, width: 1 if row.relation == "<" else -1})
        for row in rows
    ]
    point = maximize({width: 1}, [*padded, Row({width: 1}, "<=", 1)], width + 1, free)
    return point[:width] if point is not None and point[width] else None


def maximize(
    objective: Terms, rows: Sequence[Row], width: int, free: Collection[int] = ()
) -> Point | None:
    """A best point, with strict rows read as weak; None if infeasible. May raise `Unbounded`."""
    found = optimum(objective, rows, width, free)
    return None if found is None else found.point


def optimum(
    objective: Terms, rows: Sequence[Row], width: int, free: Collection[int] = ()
) -> Optimum | None:
    """Like `maximize`, with what all the best points have in common."""
    equalities = [r for r, row in enumerate(rows) if row.relation == "=="]
    upper = [
        ({k: -rate for k, rate in terms.items()}, -bound) if ">" in relation else (terms, bound)
        for terms, relation, bound in rows
    ]
    method: Tableau | Revised
    negative_part: dict[int, int] = {}
    short, long = sorted((width, len(rows)))
    large = short >= LARGE_SIDE or (long >= LONG_SIDE and short * long >= LARGE_CELLS)
    if large and _is_rational(objective) and all(_is_rational(*row) for row in upper):
        method = Revised(upper, equalities, objective, width, free)
    else:
        negative_part = {k: width + j for j, k in enumerate(free)}

        def dense(terms: Terms) -> list[Number | int]:
            entries: list[Number | int] = [0] * (width + len(negative_part))
            for k, rate in terms.items():
                entries[k] = rate
                if k in negative_part:
                    entries[negative_part[k]] = -rate
            return entries

        table = [[*dense(terms), bound] for terms, bound in upper]
        method = Tableau(table, equalities, dense(objective))
    if not method.make_feasible():
        return None
    if not method.climb():
        raise Unbounded
    point, costly = method.point(), sorted(method.costly())
    for k, j in negative_part.items():
        point[k] -= point[j]
    tight = [v - method.width for v in costly if v >= method.width]
    return Optimum(tuple(point[:width]), [v for v in costly if v < width], tight)


def minimize(
    objective: Terms, rows: Sequence[Row], width: int, free: Collection[int] = ()
) -> Point | None:
    """Like `maximize`, for the least value."""
    return maximize({k: -rate for k, rate in objective.items()}, rows, width, free)


def refute(rows: Sequence[Row], width: int, free: Collection[int] = ()) -> Point | None:
    """Farkas multipliers, one a row, if the rows are infeasible; None if they are feasible.

    Each row is read with `<`, `<=` or `==`, so one with `>` or `>=` is negated first. Only an
    equality may get a negative multiplier. The weighted sum has no negative coefficient (and none
    at all on a free variable), while its bound is negative, or zero with a strict row taking part.
    """
    signs = [-1 if ">" in row.relation else 1 for row in rows]
    columns: list[dict[int, Number | int]] = [{} for _ in range(width)]
    for r, row in enumerate(rows):
        for k, rate in row.terms.items():
            columns[k][r] = signs[r] * rate
    bounds = {r: signs[r] * row.bound for r, row in enumerate(rows)}
    margin = {r: bounds[r] - int("=" not in row.relation) for r, row in enumerate(rows)}
    dual = [Row(column, "==" if k in free else ">=", 0) for k, column in enumerate(columns)]
    dual += [Row(bounds, "<=", 0), Row(margin, "==", -1)]
    return feasible(dual, len(rows), [r for r, row in enumerate(rows) if row.relation == "=="])
