"""Proofs of the signs that the kernel reads off a term's syntax."""

from dataclasses import replace
from fractions import Fraction
from functools import reduce
from math import prod
from operator import mul
from typing import Any

from searcher.export.coq.algebra import plain
from searcher.export.coq.cones import Signed, balanced, positive_number
from searcher.export.coq.setting import Table
from searcher.export.coq.terms import Extended
from searcher.export.coq.text import Missing
from searcher.kernel.ground import Env
from searcher.kernel.terms import Head, Term, term, unknown
from searcher.language import syntax as s
from searcher.language.analysis.affine import is_nonnegative, is_positive_constant
from searcher.language.syntax import Sort
from searcher.model.agents import Agents, AtLeast
from searcher.numbers.poly import Poly

_SMALL = Fraction(1, 10**6)


class Signs(Extended):
    """A polynomial is written in the rays n - least, cmin, cost - cmin and cmax - cost."""

    def counts(self, env: Env) -> list[Agents]:
        """The numbers of agents for which the kernel decides a side condition."""
        view = env.view
        return [len(view.agents) if view.agents else AtLeast(self.setting.tables[view].least)]

    def is_positive(self, term: s.Term, env: Env) -> bool:
        return is_positive_constant(term, self.counts(env))

    def unfixed(self) -> Any:
        """The same, where no cost has been given a value."""
        return type(self)(replace(self.setting, fixed={}, twins=False))

    def positive(self, term: s.Term, env: Env) -> str:
        if found := self.unfixed().signed(term, env, True):
            return str(found)
        if isinstance(term, s.Arith) and term.op != "-":
            first, second = self.positive(term.left, env), self.positive(term.right, env)
            if term.op == "+":
                return f"(add_strict {first} (weak {second}))"
            return f"({'mul' if term.op == '*' else 'div'}_strict {first} {second})"
        raise Missing("the sign of a divisor")

    def nonnegative(self, term: s.Term, env: Env) -> str | None:
        return self.weak(term, env) if is_nonnegative(term, self.counts(env)) else None

    def weak(self, term: s.Term, env: Env) -> str:
        """The proof that the term is at least 0."""
        if found := self.unfixed().signed(term, env, False):
            return str(found)
        raise Missing("the sign of an affine term")

    def signed(self, node: s.Term, env: Env, strict: bool) -> str | None:
        """The proof that the term is at least 0, or above."""
        if isinstance(node, s.Arith) and node.op == "/" and self.is_positive(node.right, env):
            top, bottom = self.signed(node.left, env, strict), self.signed(node.right, env, True)
            return top and bottom and f"(div_{'strict' if strict else 'weak'} {top} {bottom})"
        value = self.real(node, env)
        found = self._certify(value.poly, self.setting.tables[env.view], strict)
        if found is None:
            return None
        equation = self.to(value, found.shape)
        if strict:
            return f"(equal_strict {equation} {found.proof})"
        return f"(equal_weak {equation} {found.weak})"

    def _certify(self, poly: Poly, table: Table, strict: bool) -> Signed | None:
        rays, stand_ins, margins = self._rays(poly, table)
        for margin, sign in margins if strict else [(Poly.of(0), None)]:
            rest = Poly.total(
                prod((stand_ins.get(x, Poly.variable(x)) for x in monomial), start=Poly.of(c))
                for monomial, c in (poly - margin * _SMALL).terms.items()
            )
            if all(c > 0 for c in rest.terms.values()) and all(x in rays for x in rest.variables):
                parts = [
                    reduce(mul, map(rays.__getitem__, m), positive_number(c))
                    for m, c in rest.terms.items()
                ]
                parts += [positive_number(_SMALL) * sign] if sign else []
                return balanced(parts or [Signed(0, "(Rle_refl 0)", False)])
        return None

    def _rays(
        self, poly: Poly, table: Table
    ) -> tuple[dict[Term, Signed], dict[Term, Poly], list[tuple[Poly, Signed | None]]]:
        """The rays under the names of terms, each term in those names, and what is positive."""
        setting, count = self.setting, term(Head.COUNT)
        least, bound = setting.main.least, setting.main.bound
        rays = {count: Signed(("-", count, least), f"(gap_weak {bound})", False)}
        stand_ins = {count: unknown(Head.COUNT) + least}
        margins: list[tuple[Poly, Signed | None]] = [(Poly.of(1), positive_number(1))]
        for each in poly.variables:
            inverse = each.head is Head.DIV and each.arguments[0] == Poly.of(1)
            if inverse and (found := self._certify(each.arguments[1], table, True)):
                same = self.to(plain(each.arguments[1]), found.shape)
                below = f"(equal_strict {same} {found.proof})"
                rays[each] = Signed(each, f"(inverse_strict {below})", True)
        own = [x for x in poly.variables if x.head in (Head.COST, Head.CMIN, Head.CMAX)]
        if not own:
            return rays, stand_ins, margins
        agent = setting.named(own[0].arguments[0])
        other = table != setting.main and not table.without
        low, high = (
            term(head, own[0].arguments[0], other=other) for head in (Head.CMIN, Head.CMAX)
        )
        root, formed, ok = table.domain.root, table.formed, setting.ok(agent)
        inside, home = table.within(root), setting.home(other)
        if table.without:
            inside, formed = home.within(root), home.formed
        rays[low] = Signed(low, f"(cmin_weak (nonnegative_{root} {inside}) {ok})", False)
        rays[high] = Signed(("-", high, low), f"(spread {formed} {ok})", False)
        stand_ins[high] = Poly.variable(high) + Poly.variable(low)
        for cost in [x for x in own if x.head is Head.COST][:1]:
            point = setting.named(cost.arguments[1])
            if point.sort is Sort.ITEM:
                proof = f"(entry_weak_{root} {inside} {ok} {setting.ok(point)})"
                rays[cost] = Signed(cost, proof, False)
                continue
            facts = f"{formed} {setting.ok(point, Sort.LOTTERY)} {ok}"
            rays[cost] = Signed(("-", cost, low), f"(above_cmin {facts})", False)
            rays[high] = Signed(("-", high, cost), f"(below_cmax {facts})", False)
            stand_ins[cost] = Poly.variable(cost) + Poly.variable(low)
            stand_ins[high] += Poly.variable(cost)
        top = Signed(high, f"(cmax_strict_{root} {inside} {ok})", True)
        margins.append((Poly.variable(high), top))
        if not root.is_goods and (not root.is_private or home.least > 1):
            many = f" (at_least 2 {home.bound} eq_refl)" * root.is_private
            proof = f"(gap_strict (differs_{root} {inside}{many} {ok}))"
            gap = Signed(("-", high, low), proof, True)
            margins.append((Poly.variable(high) - Poly.variable(low), gap))
        return rays, stand_ins, margins

    def at_extreme(self, cost: Term, extreme: Term, proof: str) -> Any:
        """The same, where a cost is known to be one of the agent's extremes."""
        return type(self)(replace(self.setting, fixed={cost: (Poly.variable(extreme), proof)}))
