"""Simplifies a linear condition without search: equations are solved, and forced options taken."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from searcher.algebra.conditions import AllOf, Atom, Condition, all_of, atom, one_of, split
from searcher.algebra.polynomials import Model, Poly, simplest
from searcher.runtime import clock

_Known = Mapping[Poly, str]


class Presolved(NamedTuple):
    """The condition holds exactly where `rest` does and each solved variable has its value.

    No solved variable occurs in `rest`, or in a value.
    """

    rest: Condition
    values: dict[int, Poly]

    def reduced(self, poly: Poly) -> Poly:
        """A linear polynomial in the variables of the rest."""
        return _filled(poly, self.values)

    def meeting(self, condition: Condition) -> "Presolved":
        """This together with one more linear condition."""
        more = presolve(all_of([self.rest, _simplified(condition, self.values, {})]))
        values = {variable: more.reduced(value) for variable, value in self.values.items()}
        return Presolved(more.rest, values | more.values)

    def completed(self, model: Model) -> Model:
        """A point of the condition, from one of the rest."""
        return {**model, **{variable: value.at(model) for variable, value in self.values.items()}}


def presolve(condition: Condition) -> Presolved:
    """The same condition with fewer variables and options."""
    values: dict[int, Poly] = {}
    while not isinstance(condition, bool):
        clock.tick()
        sure, clauses = split(condition)
        known: dict[Poly, str] = {part.poly: part.relation for part in sure if part.relation != ">"}
        known |= {part.poly: ">" for part in sure if part.relation == ">"}
        solved: dict[int, Poly] = {}
        for equation in sorted(_equations(sure, known), key=lambda poly: len(poly.terms)):
            _solve(_filled(equation, solved), solved)
        if not (solved or clauses):
            break
        in_range = (atom(value, ">=") for variable, value in solved.items() if variable >= 0)
        atoms = dict.fromkeys(_simplified(part, solved, {}) for part in sure)
        options = [_simplified(clause, solved, known) for clause in clauses]
        values = {variable: _filled(value, solved) for variable, value in values.items()} | solved
        condition = all_of([*atoms, *in_range, *options])
        if not solved and options == clauses:
            break
    return Presolved(condition, values)


def _equations(sure: list[Atom], known: _Known) -> Iterator[Poly]:
    """What must be 0: said outright, by two opposite bounds, or by a bound at a variable's 0."""
    for part in sure:
        poly = part.poly
        if part.relation == "==":
            yield poly
        elif part.relation == ">=":
            if all(key and key[0] >= 0 and rate < 0 for key, rate in poly.terms.items()):
                yield from map(Poly.variable, poly.variables)
            elif -poly in known:
                yield poly


def _solve(equation: Poly, solved: dict[int, Poly]) -> None:
    if equation.degree == 1:
        variable = min(equation.variables)
        lead = equation.terms[(variable,)]
        factor = -lead if type(lead) is int and abs(lead) == 1 else Fraction(-1) / lead
        value = Poly.collect(
            (k, simplest(rate * factor)) for k, rate in equation.terms.items() if k != (variable,)
        )
        for other, old in solved.items():
            if (variable,) in old.terms:
                solved[other] = _filled(old, {variable: value})
        solved[variable] = value


def _filled(poly: Poly, values: Mapping[int, Poly]) -> Poly:
    for key in poly.terms:
        if key and key[0] in values:
            break
    else:
        return poly
    terms = []
    for key, rate in poly.terms.items():
        if key and key[0] in values:
            terms += [(inner, rate * each) for inner, each in values[key[0]].terms.items()]
        else:
            terms.append((key, rate))
    return Poly.collect(terms)


def _simplified(condition: Condition, values: Mapping[int, Poly], known: _Known) -> Condition:
    if isinstance(condition, bool):
        return condition
    if not isinstance(condition, Atom):
        join = all_of if isinstance(condition, AllOf) else one_of
        return join(_simplified(part, values, known) for part in condition.parts)
    poly, relation = condition.poly, condition.relation
    if known:
        same, opposite = known.get(poly), known.get(-poly)
        if opposite == ">" or (opposite and relation == ">") or (same, relation) == (">", "=="):
            return False
        if same == relation or (same and relation == ">="):
            return True
    filled = _filled(poly, values)
    return condition if filled is poly else atom(filled, relation, condition.label)
