"""An incremental simplex method that explains infeasibility by Farkas multipliers.

It follows Dutertre and de Moura (2006): each linear form is a variable with bounds, and a strict
bound is off by an infinitesimal. Monomials count as variables.
"""

from dataclasses import dataclass
from fractions import Fraction
from typing import Generic, TypeAlias, TypeVar

from searcher.kernel.nodes import Atom
from searcher.numbers.poly import Monomial, Rational
from searcher.runtime.clock import tick

Reason = TypeVar("Reason")
# A rational plus a multiple of the infinitesimal. Tuples compare in the right order.
Amount: TypeAlias = tuple[Rational, Rational]
_Form: TypeAlias = tuple[tuple[Monomial, Rational], ...]
_ORIGIN = (0, 0)


@dataclass(frozen=True, slots=True)
class _Limit:
    """An atom as `side * variable >= side * amount`, which is `weight` times its polynomial."""

    variable: int
    side: int
    amount: Amount
    weight: Rational

    def admits(self, value: Amount) -> bool:
        return value >= self.amount if self.side > 0 else value <= self.amount


class Simplex(Generic[Reason]):
    """A conflict maps the reasons of some atoms to multipliers that sum them to a contradiction."""

    def __init__(self) -> None:
        self._variables: dict[_Form, int] = {}
        self._forms: list[dict[int, Rational]] = []
        self._limits: dict[Atom, list[_Limit]] = {}
        self._values: dict[int, Amount] = {}
        self._rows: dict[int, dict[int, Rational]] = {}
        self._bounds: dict[tuple[int, int], tuple[_Limit, Reason]] = {}
        self._trail: list[tuple[tuple[int, int], tuple[_Limit, Reason] | None]] = []

    def mark(self) -> int:
        """A point to `undo` to."""
        return len(self._trail)

    def undo(self, mark: int) -> None:
        """Withdraw the atoms assumed since the mark."""
        while len(self._trail) > mark:
            key, bound = self._trail.pop()
            if bound:
                self._bounds[key] = bound
            else:
                del self._bounds[key]

    def satisfies(self, atom: Atom) -> bool:
        """Whether the current solution meets the atom."""
        limits = self._limits_of(atom)
        value = self._value(limits[0].variable)
        return all(limit.admits(value) for limit in limits)

    def solution(self) -> dict[Monomial, Amount]:
        """The current value of each monomial."""
        return {form[0][0]: self._values[k] for form, k in self._variables.items() if not form[1:]}

    def excludes(self, atom: Atom) -> bool:
        """Whether one assumed bound alone contradicts the atom."""
        return any(self._opponent(limit) for limit in self._limits_of(atom))

    def assume(self, atom: Atom, reason: Reason) -> dict[Reason, Rational] | None:
        """Add an atom. A conflict with one other atom shows at once; `check` finds the rest."""
        for limit in self._limits_of(atom):
            if opponent := self._opponent(limit):
                return {reason: limit.weight, opponent[1]: opponent[0].weight}
            variable, key = limit.variable, (limit.variable, limit.side)
            old = self._bounds.get(key)
            if old and limit.admits(old[0].amount):
                continue
            self._trail.append((key, old))
            self._bounds[key] = (limit, reason)
            if variable not in self._values:
                self._values[variable] = self._value(variable)
                self._rows[variable] = self._combine(self._forms[variable])
            if variable not in self._rows and not limit.admits(self._values[variable]):
                self._move(variable, limit.amount)
        return None

    def check(self) -> dict[Reason, Rational] | None:
        """Find a solution, or a conflict. Bland's rule ends the search."""
        while True:
            tick()
            broken = [
                key
                for key, (limit, _) in self._bounds.items()
                if key[0] in self._rows and not limit.admits(self._values[key[0]])
            ]
            if not broken:
                return None
            limit, reason = self._bounds[min(broken)]
            conflict = {reason: limit.weight}
            for other, rate in sorted(self._rows[limit.variable].items()):
                stop = self._bounds.get((other, -limit.side if rate > 0 else limit.side))
                if stop is None or stop[0].amount != self._values[other]:
                    self._pivot(limit.variable, other)
                    self._move(limit.variable, limit.amount)
                    break
                conflict[stop[1]] = max(rate, -rate) * stop[0].weight
            else:
                return conflict

    def _opponent(self, limit: _Limit) -> tuple[_Limit, Reason] | None:
        bound = self._bounds.get((limit.variable, -limit.side))
        return bound if bound and not limit.admits(bound[0].amount) else None

    def _limits_of(self, atom: Atom) -> list[_Limit]:
        if atom not in self._limits:
            terms = sorted(term for term in atom.poly.terms.items() if term[0])
            lead = terms[0][1]
            variable = self._variable(tuple((key, _ratio(value, lead)) for key, value in terms))
            side = 1 if lead > 0 else -1
            amount = (_ratio(-atom.poly.terms.get((), 0), lead), side * (atom.sign == ">"))
            sides = (side, -side) if atom.sign == "==" else (side,)
            self._limits[atom] = [_Limit(variable, way, amount, _ratio(way, lead)) for way in sides]
        return self._limits[atom]

    def _variable(self, form: _Form) -> int:
        if form not in self._variables:
            parts = {self._variable(((key, 1),)): c for key, c in form} if form[1:] else {}
            self._variables[form] = len(self._forms)
            if not parts:
                self._values[len(self._forms)] = _ORIGIN
            self._forms.append(parts)
        return self._variables[form]

    def _value(self, variable: int) -> Amount:
        if variable in self._values:
            return self._values[variable]
        real: Rational = 0
        small: Rational = 0
        for part, rate in self._forms[variable].items():
            first, second = self._values[part]
            real += rate * first if first else 0
            small += rate * second if second else 0
        return real, small

    def _combine(self, form: dict[int, Rational]) -> dict[int, Rational]:
        """The form over the variables that have no row."""
        row: dict[int, Rational] = {}
        for part, rate in form.items():
            _add_multiple(row, rate, self._rows.get(part, {part: 1}))
        return row

    def _move(self, variable: int, target: Amount) -> None:
        real, small = (a - b for a, b in zip(target, self._values[variable], strict=True))
        self._values[variable] = target
        for basic, row in self._rows.items():
            if rate := row.get(variable):
                first, second = self._values[basic]
                self._values[basic] = (
                    first + rate * real if real else first,
                    second + rate * small if small else second,
                )

    def _pivot(self, leaving: int, entering: int) -> None:
        old = self._rows.pop(leaving)
        rate = old.pop(entering)
        new = {other: _ratio(-value, rate) for other, value in (*old.items(), (leaving, -1))}
        for row in self._rows.values():
            if factor := row.pop(entering, None):
                _add_multiple(row, factor, new)
        self._rows[entering] = new


def _ratio(top: Rational, bottom: Rational) -> Rational:
    """A whole quotient is an `int`, with which arithmetic is much faster."""
    if bottom in (1, -1):
        return top * bottom
    ratio = Fraction(top, bottom)
    return ratio.numerator if ratio.denominator == 1 else ratio


def _add_multiple(row: dict[int, Rational], factor: Rational, other: dict[int, Rational]) -> None:
    for variable, value in other.items():
        if total := row[variable] + factor * value if variable in row else factor * value:
            row[variable] = total
        else:
            del row[variable]
