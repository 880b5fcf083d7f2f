"""The real unknowns that polynomials are made of.

A name's first letter gives its sort. A name that begins with `_` is a placeholder, which a lemma or
a quantifier binds. A sum binds the bare letter of its sort.
"""

import re
from collections.abc import Callable
from enum import StrEnum
from functools import lru_cache
from typing import Any, Self, TypeAlias

from searcher.language.syntax import Sort
from searcher.numbers.poly import Monomial, Poly, Rational, Unsupported

MAX_LENGTH = 50_000
LETTERS = {
    Sort.AGENT: "i",
    Sort.COALITION: "S",
    Sort.ALTERNATIVE: "a",
    Sort.ITEM: "b",
    Sort.LOTTERY: "y",
    Sort.REAL: "t",
    Sort.TABLE: "p",
}
_SORTS = {letter: sort for sort, letter in LETTERS.items()} | dict.fromkeys("wx", Sort.LOTTERY)

Scalar: TypeAlias = Poly | Rational
# An agent's number, a name, or below an operation a polynomial.
Argument: TypeAlias = int | str | Poly


class Head(StrEnum):
    """What a term stands for. It `takes` these sorts, by their letters; P is a polynomial."""

    takes: str
    COUNT = "n", ""
    REAL = "real", "t"
    ENTRY = "entry", "p[iab]{1,2}"
    COST = "c", "i[yab]"
    CMIN = "cmin", "i"
    CMAX = "cmax", "i"
    PROB = "prob", "a[ya]"
    SHARE = "share", "ib[ya]"
    RETURNED = "returned", "[ya]"  # positive if the rule of an axiom returns the point
    MEMBER = "member", "iS"  # 1 if the agent is in the coalition, else 0
    SAME = "same", "ii|aa|bb"  # 1 if two names mean the same thing, else 0
    NUMBER = "number", "i"  # a listed agent's number, so that a table can differ row by row
    IF = "if", "P"  # 1 if the polynomial is positive, else 0
    DIV = "div", "PP"  # the quotient, or 1 if the divisor is 0
    MIN = "min", "P+"
    MAX = "max", "P+"
    SUM = "sum", "[iab]P"
    PRODUCT = "product", "iP"
    LEAST = "least", "[iab]PP"  # of a body, where a weight is positive; any number if nowhere

    def __new__(cls, word: str, takes: str = "") -> Self:
        head = str.__new__(cls, word)
        head._value_, head.takes = word, takes
        return head


INDICATORS = (Head.MEMBER, Head.SAME, Head.IF)
BINDERS = (Head.SUM, Head.PRODUCT, Head.LEAST)


class Term(str):
    """Equal to its text, which no other term has. Make one with `term`.

    `other` marks what speaks of the second instance: of its table, its columns or its rule.
    `names` are those that occur freely.
    """

    __slots__ = ("arguments", "head", "names", "other")
    head: Head
    arguments: tuple[Any, ...]
    other: bool
    names: frozenset[str]


@lru_cache(maxsize=2**12, typed=True)
def sort_of(name: int | str) -> Sort:
    """The sort of an agent's number, or of a name."""
    if isinstance(name, int) and name > 0:
        return Sort.AGENT
    if not (match := re.fullmatch(r"_?([iSabywxtp])[0-9]{0,6}", str(name))):
        raise Unsupported(f"{str(name)[:40]!r} is not a name")
    return _SORTS[match[1]]


@lru_cache(maxsize=2**17)
def term(head: Head, *arguments: Argument, other: bool = False) -> Term:
    """The term, if its arguments have the right sorts."""
    sorts = "".join("P" if isinstance(x, Poly) else LETTERS[sort_of(x)] for x in arguments)
    bound = arguments[0] if head in BINDERS and arguments else None
    second = head in (Head.COST, Head.CMIN, Head.CMAX, Head.RETURNED, *BINDERS) or not other
    if not (re.fullmatch(head.takes, sorts) and bound in (None, sorts[:1]) and second):
        raise Unsupported(f"{head} is given arguments that it does not take")
    if head is Head.SAME and len({x for x in arguments if isinstance(x, str)}) < 2:
        raise Unsupported("only two different names can be said to mean the same")
    made = Term(_text(head, arguments, "_other" * other))
    if len(made) > MAX_LENGTH:
        raise Unsupported("a term is too long")
    names = {x for x in arguments if isinstance(x, str)}
    names.update(*(names_in(x) for x in arguments if isinstance(x, Poly)))
    made.head, made.arguments, made.other = head, arguments, other
    made.names = frozenset(names - {bound})
    return made


def _text(head: Head, arguments: tuple[Argument, ...], other: str) -> str:
    first, *rest = [*map(str, arguments)] or [""]
    if head in (Head.COUNT, Head.REAL):
        return first or head.value
    if head is Head.ENTRY:
        return f"{first}({','.join(rest)})"
    if head in BINDERS:
        return f"{head}_{first}{other}({', '.join(rest)})"
    if head in (Head.COST, Head.CMIN, Head.CMAX) and first.isdigit():
        return f"{head}{first}{other}" + "".join(f"({name})" for name in rest)
    comma = ", " if isinstance(arguments[0], Poly) else ","
    return f"{head}{other}({comma.join([first, *rest])})"


def unknown(head: Head, *arguments: Argument, other: bool = False) -> Poly:
    """The term as a polynomial."""
    if head is Head.NUMBER and isinstance(arguments[0], int):
        return Poly.of(arguments[0])
    if head is Head.SAME:
        if arguments[0] == arguments[1] or all(isinstance(x, int) for x in arguments):
            return Poly.of(int(arguments[0] == arguments[1]))
        arguments = tuple(sorted(arguments, key=str))
    return Poly.variable(term(head, *arguments, other=other))


def names_in(poly: Poly) -> frozenset[str]:
    """The names that occur freely."""
    return frozenset().union(*(each.names for monomial in poly.terms for each in monomial))


def replace(poly: Poly, name: str, value_of: Callable[[Term], Scalar]) -> Poly:
    """The polynomial with a new value for each of its terms that mentions the name."""
    parts = []
    for monomial, coefficient in poly.terms.items():
        part = Poly({tuple(each for each in monomial if name not in each.names): coefficient})
        for each in monomial:
            part = part * value_of(each) if name in each.names else part
        parts.append(part)
    return Poly.total(parts)


def rename(poly: Poly, old: str, new: int | str) -> Poly:
    """The polynomial with one name in place of another."""
    return _termwise(poly, _renamed_product, old, new)


def _termwise(poly: Poly, image: Callable[..., Poly], *how: Any) -> Poly:
    pairs = ((image(monomial, *how).terms, c) for monomial, c in poly.terms.items())
    return Poly.collect((key, c if x == 1 else c * x) for new, c in pairs for key, x in new.items())


@lru_cache(maxsize=2**16)
def _renamed_product(monomial: Monomial, old: str, new: int | str) -> Poly:
    return replace(Poly({monomial: 1}), old, lambda each: _renamed(each, old, new))


def _renamed(each: Term, old: str, new: int | str) -> Poly:
    if each.head in BINDERS and each.arguments[0] == new:
        raise Unsupported("two sums of one sort are nested, and the inner depends on the outer")
    arguments = (
        rename(x, old, new) if isinstance(x, Poly) else new if x == old else x
        for x in each.arguments
    )
    return unknown(each.head, *arguments, other=each.other)


def bind(head: Head, index: str, *polys: Poly, other: bool = False) -> Poly:
    """A sum, a product or a least value over all that a placeholder may stand for."""
    letter = LETTERS[sort_of(index)]
    return unknown(head, letter, *(rename(poly, index, letter) for poly in polys), other=other)


def total(poly: Poly, index: str, other: bool = False) -> Poly:
    """The sum over all values of a placeholder: one unknown for each monomial that depends on it.

    Among agents, the sum of 1 is n, and a factor `same(index, j)` leaves only the term of j.
    """
    return _termwise(poly, _total, index, other)


@lru_cache(maxsize=2**16)
def _total(monomial: Monomial, index: str, other: bool) -> Poly:
    inner = Poly({tuple(each for each in monomial if index in each.names): 1})
    outer = Poly({tuple(each for each in monomial if index not in each.names): 1})
    same = [x for each in inner.variables if each.head is Head.SAME for x in each.arguments]
    if sort_of(index) is Sort.AGENT and same:
        return outer * rename(inner, index, next(name for name in same if name != index))
    if sort_of(index) is Sort.AGENT and inner.constant:
        return outer * unknown(Head.COUNT)
    return outer * bind(Head.SUM, index, inner, other=other)
