"""The points that meet some linear atoms, in a form that takes more atoms without starting over.

This is the simplex method on sparse rows. A strict atom `p > 0` is read as `p >= δ`, for a positive
δ that stays symbolic until a point is asked for.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from math import gcd
from typing import Any, TypeAlias

from searcher.algebra import lp
from searcher.algebra.conditions import Atom, variables
from searcher.algebra.lp.simplex import LONG
from searcher.algebra.polynomials import Model, Poly, Undecided, cleared
from searcher.numbers.exact import Number
from searcher.runtime import clock

# `(scale, level, margin, rates)` stands for `(level + margin * δ + sum(rates[v] * v)) / scale`.
# The scale is a positive integer, and no rate is 0.
_Row: TypeAlias = tuple[int, Any, Any, Mapping[int, Any]]
_Rows: TypeAlias = dict[int, _Row]

MAX_TABLEAU = 2_000_000
# With more coefficients than this, the methods of `lp` are faster.
MAX_SPARSE = 800
_SLACKS = 1 << 60  # The slack of an inequality is a variable, numbered from here.
_ONE = Fraction(1)


class Polyhedron:
    """Never empty and never changed. `Polyhedron()` has no atoms.

    Each basic variable has a row, in the others. When those are 0, no basic variable is below its
    range. A free variable that is not basic occurs only in the rows of free variables.
    """

    __slots__ = ("_point", "_rows", "_size", "cube")

    def __init__(self) -> None:
        self.cube: list[Atom] = []
        self._rows: _Rows | None = {}
        self._point: Model | None = None
        self._size = 0

    def meeting(self, cube: Sequence[Atom]) -> "Polyhedron | None":
        """The part that meets the linear ones of these atoms too; None if that is empty."""
        if not (linear := [part for part in cube if not part.curved]):
            return self
        found = Polyhedron()
        found.cube = self.cube + linear
        found._size = self._size + sum(map(_size, linear))
        if self._rows is None or found._size > MAX_SPARSE:
            found._rows, found._point = None, _by_lp(found.cube, None)
            return None if found._point is None else found
        rows = found._rows = dict(self._rows)
        linear.sort(key=lambda part: part.relation != "==")
        for slack, part in enumerate(linear, _SLACKS + len(self.cube)):
            if not _add(rows, part, slack):
                return None
        return found if _restore(rows) else None

    @property
    def point(self) -> Model:
        """A point that meets all the atoms."""
        if self._point is None:
            assert self._rows is not None
            limits = (_quotient(r[1], -r[2]) for v, r in self._rows.items() if v >= 0 and r[2] < 0)
            self._point = _vertex(self._rows, min([1, *limits]))
        return self._point

    def maximum(self, goal: Poly) -> Model:
        """A point of the closure at which a linear function is greatest. May raise `Unbounded`."""
        if self._rows is None:
            best = _by_lp(self.cube, goal)
            assert best is not None, "the polyhedron has a point"
            return best
        rows = dict(self._rows)
        gain, stalled = _expressed(goal, 0, rows), 0
        if any(v < 0 for v in gain[3]):
            raise lp.Unbounded
        while rising := [v for v, rate in gain[3].items() if rate > 0]:
            # After some steps without progress the least index is chosen, which cannot cycle.
            entering = max(rising, key=gain[3].__getitem__) if stalled < 8 else min(rising)
            leaving, room, speed = None, 0, 0
            for v, (_, level, _, rates) in rows.items():
                if v >= 0 and (rate := -rates.get(entering, 0)) > 0:
                    gap = level * speed - room * rate
                    if leaving is None or (gap < 0 if gap else v < leaving):
                        leaving, room, speed = v, level, rate
            if leaving is None:
                raise lp.Unbounded
            stalled = 0 if room else stalled + 1
            _pivot(rows, rows.pop(leaving), entering, leaving)
            gain = _substituted(gain, entering, rows[entering])
        return _vertex(rows, 0)


def _size(part: Atom) -> int:
    """Long numbers count for more, as they lengthen each row that they meet."""
    constant = part.poly.terms.get(())
    return len(part.poly.terms) * (8 if type(constant) is int and abs(constant) > LONG else 1)


def _expressed(poly: Poly, margin: int, rows: _Rows) -> _Row:
    """A positive multiple of the polynomial, plus `margin * δ`, without the basic variables."""
    terms = cleared(poly.terms)[0]
    row: _Row = 1, terms.get((), 0), margin, {key[0]: rate for key, rate in terms.items() if key}
    for v in row[3]:
        if v in rows:
            row = _substituted(row, v, rows[v])
    return row


def _add(rows: _Rows, part: Atom, slack: int) -> bool:
    """Add the row of an atom, whose slack may be negative. False for an absurd equation."""
    row = _expressed(part.poly, -(part.relation == ">"), rows)
    _, level, _, rates = row
    least, equation = min(rates, default=0), part.relation == "=="
    if least < 0:
        _pivot(rows, row, least, None if equation else slack)
    elif not equation:
        rows[slack] = row
    elif rates:
        helpful = (v for v, rate in rates.items() if (rate > 0) == (level < 0))
        _pivot(rows, row, next(helpful, least), None)
    else:
        return not level  # Without a slack in it, a row has no δ either.
    return True


def _restore(rows: _Rows) -> bool:
    """Pivot until no variable is below its range; False if one cannot be raised."""
    greedy = 3 * len(rows)
    while short := [v for v, r in rows.items() if v >= 0 and (r[1] or r[2]) < 0]:
        greedy -= 1  # Afterwards the least indices are chosen, which cannot cycle (Bland).
        row = rows.pop(leaving := min(short))
        if not (rising := [v for v, rate in row[3].items() if rate > 0]):
            return False
        entering = max(rising, key=row[3].__getitem__) if greedy > 0 else min(rising)
        _pivot(rows, row, entering, leaving)
    return True


def _pivot(rows: _Rows, row: _Row, entering: int, leaving: int | None) -> None:
    """Make a variable basic, by the equation that the row is the leaving variable, or 0."""
    clock.tick()
    scale, level, margin, old = row
    sign = -1 if old[entering] > 0 else 1
    rates = {v: rate * sign for v, rate in old.items()}
    if leaving is not None:
        rates[leaving] = -scale * sign
    value = _reduced(-rates.pop(entering), level * sign, margin * sign, rates)
    for v, other in rows.items():
        if entering in other[3]:
            rows[v] = _substituted(other, entering, value)
    rows[entering] = value


def _substituted(row: _Row, variable: int, value: _Row) -> _Row:
    scale, level, margin, old = row
    factor, own_level, own_margin, own = value
    rates = dict(old) if factor == 1 else {v: rate * factor for v, rate in old.items()}
    times = old[variable]
    del rates[variable]
    for v, rate in own.items():
        if total := rates.get(v, 0) + times * rate:
            rates[v] = total
        else:
            del rates[v]
    level, margin = level * factor + times * own_level, margin * factor + times * own_margin
    return _reduced(scale * factor, level, margin, rates)


def _reduced(scale: Any, level: Any, margin: Any, rates: Mapping[int, Any]) -> _Row:
    """A row of integers without a common factor, or of other numbers with the scale 1."""
    if type(scale) is int and scale == 1:
        return scale, level, margin, rates
    try:
        common = gcd(scale, level, margin, *rates.values())
    except TypeError:
        clock.tick()
        inverse = _ONE / scale
        return 1, level * inverse, margin * inverse, {v: r * inverse for v, r in rates.items()}
    if common == 1:
        return scale, level, margin, rates
    rates = {v: rate // common for v, rate in rates.items()}
    return scale // common, level // common, margin // common, rates


def _quotient(top: Any, bottom: Any) -> Any:
    return Fraction(top, bottom) if type(top) is type(bottom) is int else top / bottom


def _vertex(rows: _Rows, delta: Any) -> Model:
    p, q = delta.as_integer_ratio() if type(delta) is Fraction else (delta, 1)
    return {
        v: _quotient(top, scale * q)
        for v, (scale, level, margin, _) in rows.items()
        if v < _SLACKS and (top := level * q + margin * p)
    }


def _by_lp(cube: Sequence[Atom], goal: Poly | None) -> Model | None:
    names = sorted(variables(cube).union(goal.variables if goal else ()))
    index = {name: k for k, name in enumerate(names)}
    if len(names) * len(cube) > MAX_TABLEAU:
        raise Undecided("a linear program is too large")

    def terms(poly: Poly) -> dict[int, Number | int]:
        return {index[monomial[0]]: rate for monomial, rate in poly.terms.items() if monomial}

    rows, free = [], {index[name] for name in names if name < 0}
    for part in cube:
        row = lp.Row(terms(part.poly), part.relation, -part.poly.constant)
        with suppress(TypeError):  # Integers lose their common factor, which is often long.
            whole: Any = row.terms
            common = gcd(*whole.values())
            rates = {k: rate // common for k, rate in whole.items()}
            row = lp.Row(rates, row.relation, -part.poly.constant / common)
        if len(row.terms) == 1 and row[1:] == (">=", 0) and min(row.terms.values()) > 0:
            free -= set(row.terms)
        else:
            rows.append(row)
    if goal is None:
        point = lp.feasible(rows, len(names), sorted(free))
    else:
        point = lp.maximize(terms(goal), rows, len(names), sorted(free))
    return None if point is None else {v: x for v, x in zip(names, point, strict=True) if x}
