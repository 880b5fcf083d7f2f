"""Quantifier-free conditions on polynomials, in negation normal form."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from math import prod
from typing import Any, Literal, TypeAlias

from searcher.algebra.polynomials import Model, Poly, cleared
from searcher.runtime import clock

MAX_SPLIT_PRODUCTS = 64

Sign: TypeAlias = Literal[">", ">=", "=="]


# These are never changed. They are not frozen because that triples the time to make one.
@dataclass(slots=True, unsafe_hash=True)
class Atom:
    """`poly relation 0`, which is `curved` unless linear. The label says where it comes from."""

    poly: Poly
    relation: Sign
    curved: bool = field(compare=False)
    label: str = field(default="", compare=False)


@dataclass(slots=True, unsafe_hash=True)
class AllOf:
    parts: tuple["Condition", ...]


@dataclass(slots=True, unsafe_hash=True)
class OneOf:
    parts: tuple["Condition", ...]


Condition: TypeAlias = bool | Atom | AllOf | OneOf


def atom(poly: Poly, relation: Sign, label: str = "") -> Atom | bool:
    """`poly relation 0`, or its truth if the signs of the coefficients settle it."""
    if not poly.terms:
        return relation != ">"
    if sign := _common_sign(poly):
        if () in poly.terms:
            return sign > 0 and relation != "=="
        if relation == (">=" if sign > 0 else ">"):
            return sign > 0
    return Atom(poly, relation, max(map(len, poly.terms)) > 1, label)


def _common_sign(poly: Poly) -> int:
    """The sign of every coefficient, if they share one and no variable is free; otherwise 0."""
    sign = 0
    for monomial, rate in poly.terms.items():
        own = 1 if rate > 0 else -1
        if own == -sign or (monomial and monomial[0] < 0):
            return 0
        sign = own
    return sign


def related(poly: Poly, relation: str, label: str = "") -> Condition:
    """`poly relation 0`, for any of the six relations."""
    if relation == "!=":
        return negate(related(poly, "=="))
    sign: Sign = "==" if relation == "==" else ">=" if "=" in relation else ">"
    found = atom(-poly if "<" in relation else poly, sign, label)
    curved = isinstance(found, Atom) and found.curved
    if curved and len(poly.terms) <= MAX_SPLIT_PRODUCTS and _common_sign(poly):
        # No term cancels another, so the question is whether each has a factor that is 0.
        zeros = ([atom(Poly.variable(v), "==") for v in dict.fromkeys(m)] for m in poly.terms)
        vanishes = all_of(map(one_of, zeros))
        return negate(vanishes) if sign == ">" else vanishes
    return found


def all_of(parts: Iterable[Condition]) -> Condition:
    """The conjunction. Parts after a false one are not read."""
    return _join(parts, AllOf, False)


def one_of(parts: Iterable[Condition]) -> Condition:
    """The disjunction. Parts after a true one are not read."""
    return _join(parts, OneOf, True)


def _join(parts: Iterable[Condition], kind: type[AllOf | OneOf], decisive: bool) -> Condition:
    kept: list[Condition] = []
    for part in parts:
        if part is decisive:
            return decisive
        if type(part) is kind:
            kept.extend(part.parts)
        elif type(part) is not bool:
            kept.append(part)
    if not kept:
        return not decisive
    return kept[0] if len(kept) == 1 else kind(tuple(kept))


def negate(condition: Condition) -> Condition:
    """The opposite condition."""
    if isinstance(condition, bool):
        return not condition
    if isinstance(condition, Atom):
        poly = condition.poly
        if condition.relation == "==":
            return one_of((atom(poly, ">"), atom(-poly, ">")))
        return atom(-poly, ">=" if condition.relation == ">" else ">")
    clock.tick()
    join = one_of if isinstance(condition, AllOf) else all_of
    return join(map(negate, condition.parts))


class Point:
    """A model, in the form in which conditions are quickest to test."""

    __slots__ = ("model", "unit", "values")

    def __init__(self, model: Model) -> None:
        self.model = model
        self.values, self.unit = cleared(model)

    def meets(self, condition: Condition) -> bool:
        """Whether the condition holds here."""
        if isinstance(condition, bool):
            return condition
        if not isinstance(condition, Atom):
            return (all if isinstance(condition, AllOf) else any)(map(self.meets, condition.parts))
        values, unit = self.values, self.unit
        value: Any = 0
        if condition.curved:
            degree = condition.poly.degree
            for key, rate in condition.poly.terms.items():
                value += prod([values.get(v, 0) for v in key]) * rate * unit ** (degree - len(key))
        else:
            for key, rate in condition.poly.terms.items():
                if factor := values.get(key[0]) if key else unit:
                    value += rate * factor
        return condition.relation != "==" and value > 0 if value else condition.relation != ">"


def is_met(condition: Condition, model: Model) -> bool:
    """Whether the condition holds at a point."""
    return Point(model).meets(condition)


def atoms(condition: Condition) -> Iterator[Atom]:
    """Every atom in the condition."""
    pending = [condition]
    while pending:
        if isinstance(part := pending.pop(), Atom):
            yield part
        elif not isinstance(part, bool):
            clock.tick()
            pending += reversed(part.parts)


def is_linear(condition: Condition) -> bool:
    """Whether no atom multiplies variables."""
    return not any(part.curved for part in atoms(condition))


def variables(parts: Iterable[Atom]) -> set[int]:
    """The variables of some atoms."""
    return {variable for part in parts for monomial in part.poly.terms for variable in monomial}


def split(condition: Condition) -> tuple[list[Atom], list[OneOf]]:
    """The atoms and the disjunctions whose conjunction the condition is."""
    if condition is False:
        return [], [OneOf(())]
    parts = condition.parts if isinstance(condition, AllOf) else (condition,)
    return [p for p in parts if isinstance(p, Atom)], [p for p in parts if isinstance(p, OneOf)]
