"""An incremental simplex method that explains infeasibility by Farkas multipliers.

It follows Dutertre and de Moura (2006): each linear form is a variable with bounds, and a strict
bound is off by an infinitesimal. Monomials count as variables.
"""

from fractions import Fraction
from math import gcd, lcm
from typing import Generic, NamedTuple, TypeAlias, TypeVar

from searcher.kernel.nodes import Atom
from searcher.numbers.poly import Monomial, Rational
from searcher.runtime.clock import tick

Reason = TypeVar("Reason")
# A rational plus a multiple of the infinitesimal. Tuples compare in the right order.
Amount: TypeAlias = tuple[Rational, Rational]
_Form: TypeAlias = tuple[tuple[Monomial, int], ...]
_ORIGIN = (0, 0)


class _Limit(NamedTuple):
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
        self._forms: list[dict[int, int]] = []
        self._limits: dict[Atom, list[_Limit]] = {}
        self._values: dict[int, Amount] = {}
        # Each row is in integers: its variable, times its scale, is the sum of its terms.
        self._rows: dict[int, dict[int, int]] = {}
        self._scales: dict[int, int] = {}
        self._bounds: dict[tuple[int, int], tuple[_Limit, Reason]] = {}
        self._trail: list[tuple[tuple[int, int], tuple[_Limit, Reason] | None]] = []
        self._suspects: set[int] = set()  # No other variable breaks a bound.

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
        return limits[0].admits(value) and limits[-1].admits(value)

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
            self._suspects.add(variable)
            if variable not in self._values:
                self._values[variable] = self._value(variable)
                self._rows[variable], self._scales[variable] = dict(self._forms[variable]), 1
                for part in self._forms[variable].keys() & self._rows.keys():
                    self._eliminate(part, variable)
            if variable not in self._rows and not limit.admits(self._values[variable]):
                self._move(variable, limit.amount)
        return None

    def check(self) -> dict[Reason, Rational] | None:
        """Find a solution, or a conflict. Bland's rule ends the search."""
        while broken := self._least_broken():
            tick()
            limit, reason = broken
            conflict = {reason: limit.weight * self._scales[limit.variable]}
            for other, rate in sorted(self._rows[limit.variable].items()):
                stop = self._bounds.get((other, -limit.side if rate > 0 else limit.side))
                if stop is None or stop[0].amount != self._values[other]:
                    self._pivot(limit.variable, other)
                    self._move(limit.variable, limit.amount)
                    break
                conflict[stop[1]] = max(rate, -rate) * stop[0].weight
            else:
                return conflict
        return None

    def _least_broken(self) -> tuple[_Limit, Reason] | None:
        for variable in sorted(self._suspects):
            for side in (-1, 1) if variable in self._rows else ():
                bound = self._bounds.get((variable, side))
                if bound and not bound[0].admits(self._values[variable]):
                    return bound
            self._suspects.remove(variable)
        return None

    def _opponent(self, limit: _Limit) -> tuple[_Limit, Reason] | None:
        bound = self._bounds.get((limit.variable, -limit.side))
        return bound if bound and not limit.admits(bound[0].amount) else None

    def _limits_of(self, atom: Atom) -> list[_Limit]:
        if atom not in self._limits:
            terms = sorted(term for term in atom.poly.terms.items() if term[0])
            # Multiples of one form share a variable: that of the form with coprime coefficients.
            common = lcm(*[value.denominator for _, value in terms])
            whole = [value.numerator * (common // value.denominator) for _, value in terms]
            side = 1 if whole[0] > 0 else -1
            divisor = side * gcd(*whole)
            form = tuple([(key, c // divisor) for (key, _), c in zip(terms, whole, strict=True)])
            variable, scale = self._variable(form), _ratio(common, divisor)
            amount = (
                _shifted(0, atom.poly.terms.get((), 0), -common, divisor),
                side * (atom.sign == ">"),
            )
            sides = (side, -side) if atom.sign == "==" else (side,)
            self._limits[atom] = [_Limit(variable, way, amount, way * scale) for way in sides]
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

    def _move(self, variable: int, target: Amount) -> None:
        real, small = (a - b for a, b in zip(target, self._values[variable], strict=True))
        self._values[variable] = target
        for basic, row in self._rows.items():
            if rate := row.get(variable):
                (first, second), scale = self._values[basic], self._scales[basic]
                self._values[basic] = (
                    _shifted(first, real, rate, scale),
                    _shifted(second, small, rate, scale),
                )
                self._suspects.add(basic)

    def _pivot(self, leaving: int, entering: int) -> None:
        old = self._rows.pop(leaving)
        old[leaving], rate = -self._scales.pop(leaving), old.pop(entering)
        self._rows[entering] = {other: -c for other, c in old.items()} if rate > 0 else old
        self._scales[entering] = abs(rate)
        for basic in [basic for basic, row in self._rows.items() if entering in row]:
            self._eliminate(entering, basic)

    def _eliminate(self, variable: int, basic: int) -> None:
        """Put the variable's own row in its place in another row."""
        row, scale = self._rows[basic], self._scales[variable]
        factor = row.pop(variable)
        if scale != 1:
            row = {other: c * scale for other, c in row.items()}
        for other, c in self._rows[variable].items():
            if total := row.get(other, 0) + factor * c:
                row[other] = total
            else:
                del row[other]
        scale *= self._scales[basic]
        if (common := gcd(scale, *row.values())) != 1:
            row = {other: c // common for other, c in row.items()}
        self._rows[basic], self._scales[basic] = row, scale // common


def _shifted(value: Rational, step: Rational, rate: int, scale: int) -> Rational:
    """`value + step * rate / scale`."""
    (a, b), (c, d) = value.as_integer_ratio(), step.as_integer_ratio()
    return _ratio(a * d * scale + b * c * rate, b * d * scale) if c else value


def _ratio(top: int, bottom: int) -> Rational:
    """A whole quotient is an `int`, with which arithmetic is much faster."""
    return Fraction(top, bottom) if top % bottom else top // bottom
