"""The kernel's polynomials as a person writes them: named, factored, and summed over cells."""

import re
from collections import Counter
from fractions import Fraction
from functools import reduce
from itertools import chain, count
from operator import and_
from typing import Any

from searcher.algebra.polynomials import split
from searcher.export import notation as n
from searcher.export.notation import Math
from searcher.kernel.terms import (
    BINDERS,
    INDICATORS,
    LETTERS,
    Head,
    Term,
    names_in,
    rename,
    sort_of,
    term,
    unknown,
)
from searcher.kernel.world import Function, Mixture, Symbol, parameters
from searcher.language.syntax import Sort
from searcher.model.domains import Domain
from searcher.numbers.basics import RELATIONS
from searcher.numbers.poly import Poly

_SPARE = {Sort.AGENT: "jlh", Sort.COALITION: "STU", Sort.LOTTERY: "yzw", Sort.TABLE: "pq"}
_FLIPPED = {">=": "<=", ">": "<", "==": "==", "!=": "!="}


class Terms:
    """Writes terms. `names` says what each of the kernel's names is called.

    `seen` collects the names that are written, and `sized` is the coalition whose size is k.
    If `turned`, what the kernel calls the other instance is the axiom's first, and has no primes.
    """

    def __init__(self, domain: Domain, turned: bool = False) -> None:
        self.letter, self.turned = domain.entry_word[0], turned
        self._indices = ("i", "a", "b")[: 2 + domain.is_private]
        self.names: dict[str, str] = {"x": "x"}
        self.seen: dict[str, None] = {}
        self.sized = ""

    def christen(self, name: str, wish: str = "", bound: bool = False) -> Math:
        """Call an object as its definition does, if that name is free. Indices keep theirs."""
        sort = sort_of(name)
        letter = LETTERS[sort]
        taken = {*self.names.values(), self.letter, "n", "k"}
        taken |= {x for x in self._indices if not bound or x != letter}
        numbered = (f"{letter.replace('i', 'j')}{k}" for k in count(1))
        wishes = chain((wish, letter), _SPARE.get(sort, ""), numbered)
        if name not in self.names:
            self.names[name] = next(x for x in wishes if n.is_name(x) and x not in taken)
        return n.symbol(self.names[name])

    def name(self, name: int | str) -> Math:
        """An agent's number, an index, or a named object."""
        if isinstance(name, int):
            return n.number(name)
        if name not in self.names and (name[0] == "_" or not name[1:]):
            return n.symbol(name.lstrip("_")[0])
        self.seen[name] = None
        return self.christen(name)

    def value(self, value: Any) -> Math:
        """What a formula is applied to."""
        match value:
            case Symbol(name):
                return self.name(name)
            case frozenset():
                return n.bracket(n.joined(list(map(n.number, sorted(value)))), "{}")
            case Mixture(parts):
                shares = (n.times(n.number(weight), self.value(y)) for weight, y in parts)
                return n.signed([(True, share) for share in shares])
            case Function():
                return self._function(value)
            case Poly() | int() | Fraction():
                return self.poly(Poly.of(value))
        rows = [n.joined(list(map(n.number, row))) for row in value.shares]
        return n.bracket(n.joined(rows, "; "))

    def _function(self, value: Function) -> Math:
        indices = [index.name for index in parameters(value.sorts)]
        conditions, rest = self.cell(value.poly, indices[0])
        if value.sorts != (Sort.AGENT,) or rest != Poly.of(1):
            shown, body = n.joined(list(map(self.name, indices))), self.poly(value.poly)
            return Math(f"({shown.text} -> {body.text})", rf"({shown.tex} \mapsto {body.tex})")
        match list(value.poly.terms):
            case [(Term(head=Head.MEMBER, arguments=(_, coalition)),)]:
                return self.name(coalition)
            case [(Term(head=Head.SAME, arguments=pair),)]:
                return n.bracket(self.name(next(x for x in pair if x != indices[0])), "{}")
        span = n.such_that(self.name(indices[0]), conditions)
        return n.bracket(span, "{}") if conditions else n.symbol("N")

    def cell(self, poly: Poly, index: str) -> tuple[list[Math], Poly]:
        """The conditions on an index under which the polynomial is not 0, and the other factor."""
        conditions = []
        for each in sorted(poly.variables, key=lambda each: (each.head is Head.IF, each)):
            if each.head in INDICATORS and index in each.names:
                slope, rest = split(poly, each)
                if not rest.terms or slope == -rest:
                    conditions.append(self.condition(each, not rest.terms, index))
                    poly = rest if rest.terms else slope
        return conditions, poly

    def condition(self, indicator: Term, truth: bool, first: str = "") -> Math:
        """That an indicator is 1, or 0."""
        if indicator.head is Head.IF:
            (poly,) = indicator.arguments
            return self.comparison(poly, ">") if truth else self.comparison(-poly, ">=")
        left, right = map(self.name, sorted(indicator.arguments, key=lambda x: x != first))
        signs = ("not in", "in") if indicator.head is Head.MEMBER else ("!=", "==")
        return n.compare(left, signs[truth], right)

    def comparison(self, poly: Poly, sign: str, falling: bool | None = None) -> Math:
        """`poly sign 0`. The terms that say most are on the left, unless the direction is given."""
        if falling is None and (truth := forced(poly, sign)) is not None:
            return self.condition(poly.variables[0], truth)
        high, low = _sides(poly)
        if is_falling(poly) if falling is None else falling:
            return n.compare(self.poly(high), sign, self.poly(low))
        return n.compare(self.poly(low), _FLIPPED[sign], self.poly(high))

    def poly(self, poly: Poly) -> Math:
        """The polynomial, with common factors drawn out."""
        poly = _regrouped(poly)
        parts = [poly] if _common(poly) else sorted(_grouped(poly), key=lambda x: not is_plus(x))
        return n.signed([(is_plus(x), self._product(x if is_plus(x) else -x)) for x in parts])

    def _product(self, poly: Poly) -> Math:
        first = _common(poly)
        rest = Poly(
            {tuple((Counter(key) - first).elements()): value for key, value in poly.terms.items()}
        )
        factors = [n.power(self._term(x), first[x]) for x in sorted(first, key=_rank)]
        if rest.constant is None:
            before = sum(_rank(x)[0] <= min(_weight(rest)[0], 1) for x in first)
            factors.insert(before, self.poly(rest))
        elif rest.constant != 1:
            factors.insert(0, n.number(rest.constant))
        return n.times(*factors)

    def _term(self, each: Term) -> Math:
        head, arguments = each.head, each.arguments
        if head in BINDERS:
            return self._binder(each)
        if head in INDICATORS:
            return n.bracket(self.condition(each, True), "[]")
        shown = [self.poly(x) if isinstance(x, Poly) else self.name(x) for x in arguments]
        match head:
            case Head.COUNT | Head.REAL:
                return shown[0] if shown else n.symbol("n")
            case Head.COST:
                return n.call(n.of_agent(self.letter, shown[0], "", each.other), shown[1])
            case Head.CMIN | Head.CMAX:
                return n.of_agent(self.letter, shown[0], head[1:], each.other != self.turned)
            case Head.RETURNED:
                return n.call(n.symbol(head + "'" * each.other), *shown)
            case Head.NUMBER:
                return shown[0]
            case Head.PROB | Head.SHARE:
                return n.call(shown[-1], *shown[:-1])
            case Head.DIV:
                return n.over(*shown)
            case Head.ENTRY:
                return n.call(*shown)
        return n.call(n.operator(head), *shown)

    def _binder(self, each: Term) -> Math:
        letter, body, *weight = each.arguments
        primed = letter != "i" and each.other != self.turned
        shadows = any(self.name(name).text == letter for name in each.names)
        outer, self.names = self.names, {**self.names, letter: letter + "'" * shadows}
        index = self.name(letter)
        kind, conditions = str(each.head), list[Math]()
        if each.head is Head.SUM:
            conditions, body = self.cell(body, letter)
        elif weight:
            kind, (conditions, rest) = "min", self.cell(weight[0], letter)
            conditions += [self.comparison(rest, ">")] if rest != Poly.of(1) else []
        elif (found := self.cell(body - 1, letter))[0]:
            conditions, body = found[0], found[1] + 1
        if primed and (conditions or body != Poly.of(1)):
            conditions.insert(0, n.compare(index, "in", n.symbol("A'")))
        span, inner = n.such_that(index, conditions), self.poly(body)
        self.names = outer
        if kind != "sum" or body != Poly.of(1):
            return n.ranging(kind, span, inner)
        match list(each.arguments[1].terms):
            case [(Term(head=Head.MEMBER, arguments=(_, coalition)),)]:
                size = n.bracket(self.name(coalition), "||")
                return n.symbol("k") if coalition == self.sized else size
        return n.counting(span) if conditions else n.symbol("m" + "'" * primed)


def forced(poly: Poly, sign: str) -> bool | None:
    """If a comparison says just that one indicator is 1, or that it is 0: which of the two."""
    truths = outcomes(poly, sign)
    return truths[1] if truths and truths[0] != truths[1] else None


def outcomes(poly: Poly, sign: str) -> list[bool]:
    """If a comparison speaks of one indicator only: whether it holds at 0, and at 1."""
    if len(poly.variables) != 1 or poly.variables[0].head not in INDICATORS:
        return []
    return [RELATIONS[sign](x, 0) for x in (poly.terms.get((), 0), sum(poly.terms.values()))]


def is_count(each: Term) -> bool:
    """Whether a term is a number of agents, alternatives or items."""
    counted = each.head is Head.SUM and each.arguments[1].variables
    return each.head is Head.COUNT or (
        isinstance(counted, list) and all(x.head in INDICATORS for x in counted)
    )


def _rank(each: Term) -> tuple[int, bool, str]:
    """The order in a product: counts, reals, extremes, other terms, quotients, sums."""
    ranks = {Head.REAL: 1, Head.CMIN: 3, Head.CMAX: 3, Head.PROB: 2, Head.SHARE: 2, Head.DIV: 5}
    rank = 0 if is_count(each) else 6 if each.head in BINDERS else ranks.get(each.head, 4)
    return rank, each.head is not Head.COUNT, each


def _weight(poly: Poly) -> tuple[int, bool]:
    """How much a side of a comparison says. A rival of x says more than x."""
    rivals = any(name[0] in "yaw" and name != "a" for name in names_in(poly))
    return max((_rank(each)[0] for each in poly.variables), default=-1), rivals


def _common(poly: Poly) -> Counter[Term]:
    """The factors of all its monomials."""
    return reduce(and_, map(Counter, poly.terms)) if poly.terms else Counter()


def _sides(poly: Poly) -> tuple[Poly, Poly]:
    """Two polynomials with this difference. Plain numbers go to the side that has no other term."""
    parts = _grouped(_regrouped(poly))
    heavy = {is_plus(part) for part in parts if _weight(part)[0] > 1}
    high = Poly.total(
        part
        for part in parts
        if (is_plus(part) if _weight(part)[0] > 1 or len(heavy) != 1 else False in heavy)
    )
    return high, high - _regrouped(poly)


def is_falling(poly: Poly) -> bool:
    """Whether `poly >= 0` reads best with its greater side first."""
    high, low = _sides(poly)
    return _weight(high) >= _weight(low)


def _grouped(poly: Poly) -> list[Poly]:
    """Parts that add up to the polynomial. The monomials of each have a factor in common."""
    parts = []
    while variables := poly.variables:
        uses = Counter(each for key in poly.terms for each in set(key))
        pivot = max(variables, key=lambda x: (min(_rank(x)[0], 2), uses[x], _rank(x)))
        slope, poly = split(poly, pivot)
        parts.append(slope * Poly.variable(pivot))
    parts.sort(key=_order)
    return parts + [poly] * bool(poly.terms)


def _order(part: Poly) -> tuple[int, list[str]]:
    """Costs before numbers, and agent 2 before agent 10."""
    weight, leading = _weight(part)[0], max(part.variables, key=_rank)
    return -weight if weight > 1 else weight, [x.zfill(6) for x in re.split("([0-9]+)", leading)]


def is_plus(part: Poly) -> bool:
    """The sign to write before a part: that of its plainest monomial, with n before k and 1."""

    def plainness(key: tuple[Term, ...]) -> tuple[int, int, list[Any]]:
        counts = sum(x.head is Head.COUNT for x in key)
        return sum(not is_count(x) for x in key), -counts, sorted(map(_rank, key))

    return not part.terms or part.terms[min(part.terms, key=plainness)] > 0


def _without_one(poly: Poly, whole: Term) -> Poly | None:
    """The polynomial with a sum over all agents but one, if it takes that one's term away."""
    (slope, rest), body = split(poly, whole), whole.arguments[1]
    for name in sorted(names_in(rest) - whole.names):
        if re.fullmatch("i[0-9]+", name):
            own = slope * rename(body, "i", name)
            if own.terms and len((rest + own).terms) == len(rest.terms) - len(own.terms):
                others = term(Head.SUM, "i", body * (1 - unknown(Head.SAME, "i", name)))
                return rest + own + slope * Poly.variable(others)
    return None


def _regrouped(poly: Poly) -> Poly:
    """A sum over all, less the same sum over a cell, is the sum over the rest."""
    for whole in (x for x in poly.variables if x.head is Head.SUM and not is_count(x)):
        letter, body = whole.arguments
        for part in poly.variables:
            if (
                part.head is not Head.SUM
                or part.arguments[0] != letter
                or part.other != whole.other
            ):
                continue
            inside = part.arguments[1]
            marks = (Poly.variable(x) for x in inside.variables if x.head in INDICATORS)
            slope, rest = split(poly, whole)
            if split(rest, part)[0] == -slope and (
                any(body * mark == inside for mark in marks)
                or list(_regrouped(body - inside).terms.values()) == [1]
            ):
                outside = Poly.variable(term(Head.SUM, letter, body - inside, other=whole.other))
                return _regrouped(split(rest, part)[1] + slope * outside)
        if letter == "i" and (shorter := _without_one(poly, whole)):
            return _regrouped(shorter)
    return poly
