"""Comparisons, and quantifiers and aggregates over a range that is listed or has a weight."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from searcher.export.coq.algebra import Algebra, Value, plain
from searcher.export.coq.setting import Listing
from searcher.export.coq.text import Missing, numeral
from searcher.export.coq.trees import (
    FALSE,
    TRUE,
    Bound,
    Leaf,
    Rewrite,
    Tree,
    Truth,
    both,
    either,
    implies,
)
from searcher.kernel.ground import Env
from searcher.kernel.terms import Head, unknown
from searcher.kernel.world import Symbol
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.numbers.basics import RELATIONS
from searcher.numbers.poly import Poly

SIGNS = {"<=": "0 <= {}", "<": "0 < {}", "==": "{} = 0"}
_LEMMAS = {"<=": "le_sign", "<": "lt_sign", "==": "eq_sign"}


@dataclass(frozen=True)
class Range:
    """A list of agents, alternatives or items. `part` says where in all of them `weight` is 1."""

    sort: Sort
    space: int
    text: str
    listing: Listing | None = None
    part: str | None = None
    weight: Callable[[Any], Value] = lambda _: plain(1)


class Ranges(Algebra):
    """The part of `kernel/ground.py` that needs no syntax but a binder."""

    def relation(self, op: str, left: Value, right: Value) -> Tree:
        """`left <= right`, `left < right` or `left = right`."""

        def normal() -> Tree:
            gap = self.apply("-", left, right) if op == "==" else self.apply("-", right, left)
            side, other = (right, left) if op == "==" else (left, right)
            if side == plain(0) and other == plain(other.poly):
                return self.sign(op, gap.poly)
            return Rewrite(f"({_LEMMAS[op]} {self.closed(gap)})", lambda: self.sign(op, gap.poly))

        return Rewrite(None, normal, opposite=lambda: self._denial(op, left, right))

    def _denial(self, op: str, left: Value, right: Value) -> Tree:
        if op == "==":
            sides = ((left, right), (right, left))
            return Rewrite("not_eq", lambda: either(*(self.relation("<", *x) for x in sides)))
        lemma, other = ("not_le", "<") if op == "<=" else ("not_lt", "<=")
        return Rewrite(lemma, lambda: self.relation(other, right, left))

    def sign(self, op: str, poly: Poly) -> Tree:
        """`0 <= poly`, `0 < poly` or `poly = 0`."""
        if (number := poly.constant) is not None:
            holds = RELATIONS[op](0, number)
            if number in (0, 1):
                return Rewrite(f"{_LEMMAS[op]}_{number}", lambda: Truth(holds))
            claim = f"{SIGNS[op].format(numeral(number))} <-> {holds}"
            return Rewrite(f"(ltac:(clear; lra) : {claim})", lambda: Truth(holds))
        value, zero = plain(poly), plain(0)
        if op != "==":
            return Leaf((poly, op), lambda: self._denial(op, zero, value))
        sides = Rewrite(
            "eq_le", lambda: both(self.relation("<=", value, zero), self.sign("<=", poly))
        )
        flipped = Rewrite("eq_opposite", lambda: self._oriented(poly))
        return Leaf((poly, op), lambda: self._denial(op, value, zero), (flipped, sides))

    def _oriented(self, poly: Poly) -> Tree:
        gap = self.apply("-", plain(0), plain(poly))
        return Rewrite(f"(eq_sign {self.closed(gap)})", lambda: Leaf((-poly, "=="), lambda: FALSE))

    def whole(self, sort: Sort, space: int = 0) -> Range:
        """All objects of a sort."""
        space = 0 if sort is Sort.AGENT else space
        return Range(sort, space, self.setting.span(sort, space), self.setting.listed.get(sort))

    def range(self, binder: s.Binder, env: Env) -> Range:
        """What a binder of agents, alternatives or items runs over."""
        setting, view = self.setting, env.view_of(binder.primed)
        span, absent = self.whole(binder.sort, view.space), setting.tables[view].without
        if binder.sort is Sort.AGENT and absent:
            test = f"(fun i => i = {setting.text(absent)})"
            span = self._narrow(span, test, False, lambda i: self.same(i, absent))
        if binder.coalition:
            chosen = setting.original(env.values[binder.coalition])
            test = setting.text(chosen, Sort.COALITION)
            span = self._narrow(span, test, binder.inside, lambda i: self.member(i, chosen))
        return replace(span, text=setting.printer(env).range(binder))

    def _narrow(self, span: Range, test: str, keep: bool, bit: Callable[[Any], Value]) -> Range:
        def side(value: Any) -> Value:
            return bit(value) if keep else self.apply("-", plain(1), bit(value))

        whole = span.part or f"(part_all {span.text})"
        part, listing = f"(part_{'select' if keep else 'reject'} {test} {whole})", span.listing
        if listing:
            test = test if keep else f"(fun i => ~ {test} i)"
            kept, proof = [], f"(select_nil {test})"
            for value in reversed(listing.values):
                found = side(value) if keep else self.after("ind_not", side(value))
                kept += [value] * bool(found.poly.constant)
                word = "keep" if found.poly.constant else "drop"
                text = self.setting.text(value)
                proof = f"(select_{word} {test} {text} {self.closed(found)} {proof})"
            listing = Listing(kept[::-1], f"(listed_select {listing.proof} {proof})")

        def weight(value: Any) -> Value:
            return self.apply("*", span.weight(value), side(value))

        return replace(span, listing=listing, part=part, weight=weight)

    def over(self, universal: bool, span: Range, body: Callable[[Any], Tree]) -> Tree:
        """A quantifier."""
        kind, sample = "forall" if universal else "exists", Symbol("", span.sort, span.space)
        if listing := span.listing:
            join, last = (both, TRUE) if universal else (either, FALSE)
            return Rewrite(
                f"(listed_{kind} {listing.proof})", lambda: join(*map(body, listing.values), last)
            )
        if span.part is None:
            return Bound(universal, sample, body)

        def weighed(value: Any) -> Tree:
            inside = self.relation("<", plain(0), span.weight(value))
            return (implies if universal else both)(inside, body(value))

        return Rewrite(f"(part_{kind} {span.part})", lambda: Bound(universal, sample, weighed))

    def each(self, span: Range, proof: Callable[[Any], str]) -> str:
        """A proof for every element of a range, from one that ignores how it was narrowed."""
        setting, index = self.setting, self.setting.fresh(span.sort, span.space)
        if span.part is None:
            return self.pointwise(index, proof(index))
        name, inside = setting.text(index), setting.hypothesis()
        ok = f"let {setting.ok(index)} := part_within {span.part} {inside}"
        head = f"{setting.binder(index)} ({inside} : In {name} {span.text})"
        return f"(fun {head} => {ok} in {proof(index)})"

    def size(self, span: Range) -> Value:
        """The number of elements."""
        if span.sort is Sort.AGENT and not (span.part or span.listing):
            return plain(unknown(Head.COUNT))
        return self.aggregate("sum", span, lambda _: plain(1), "(fun _ => 1)")

    def aggregate(self, kind: str, span: Range, at: Callable[[Any], Value], function: str) -> Value:
        """`function` spells the body, which only a listed range needs."""
        other, one = bool(span.space), plain(1)
        if span.listing:
            values = [at(value) for value in span.listing.values]
            if kind in ("sum", "product"):
                folded = self.fold("+" if kind == "sum" else "*", values)
            elif len(values) in (1, 2):
                folded = self.pick(kind, values[1], values[0]) if values[1:] else values[0]
                kind += "imum"
            else:
                raise Missing(f"a {kind} over {len(values)} listed terms")
            return self.after(f"(listed_{kind} {span.listing.proof} {function})", folded)
        part = span.part or f"(part_all {span.text})"

        def weighed(value: Any) -> Value:
            return self.apply("*", span.weight(value), at(value)) if span.part else at(value)

        def factor(value: Any) -> Value:
            return self.apply("-", self.apply("+", weighed(value), one), span.weight(value))

        if kind == "sum":
            found = self.total(span.sort, other, weighed)
        elif kind == "product":
            found = self.bound(Head.PRODUCT, span.sort, other, factor if span.part else at)
        elif kind == "min":
            lowest = self.bound(Head.LEAST, span.sort, other, at, span.weight)
            return self.after(f"(part_minimum {part})", lowest)
        else:
            lowest = self.aggregate("min", span, lambda v: self.apply("-", plain(0), at(v)), "")
            lemma = f"(maximum_minimum {span.text} {function})"
            return self.after(lemma, self.apply("-", plain(0), lowest))
        return self.after(f"(part_{kind} {part})", found) if span.part else found
