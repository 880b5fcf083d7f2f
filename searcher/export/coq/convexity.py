"""Proofs that a term is affine and a formula convex, and the side conditions of the Nash lemma."""

from collections.abc import Callable
from typing import Any

from searcher.export.coq.printer import ATOM, RELATIONS, has_size, is_extended
from searcher.export.coq.signs import Signs
from searcher.export.coq.text import Missing
from searcher.kernel.ground import Env
from searcher.kernel.terms import Head, term
from searcher.kernel.world import Symbol
from searcher.language import syntax as s
from searcher.language.analysis.convexity import is_convex
from searcher.language.syntax import Sort
from searcher.language.walk import free_variables

_POINT = s.Binder(s.OUTCOME, Sort.LOTTERY)


class Convexity(Signs):
    """Each proof is about a term or a formula as a function of the variable `point`."""

    def relation_of(self, formula: s.Formula, extended: bool = False) -> tuple[str, s.Term, s.Term]:
        """A comparison or its negation as a relation between `u'` and `v'`, and its two sides."""
        inner = formula.body if isinstance(formula, s.Not) else formula
        assert isinstance(inner, s.Compare)
        text = f"u' {RELATIONS.get(inner.op, inner.op)}{chr(39) * extended} v'"
        return text if inner is formula else f"~ ({text})", inner.left, inner.right

    def for_all(self, binder: s.Binder, env: Env, proof: Callable[[Env], str]) -> str:
        """A proof about the body of a binder, for each value in its range."""
        setting = self.setting
        if binder.sort in (Sort.AGENT, Sort.ALTERNATIVE, Sort.ITEM):
            return self.each(self.range(binder, env), lambda value: proof(env.bind(binder, value)))
        value: Any = setting.fresh(binder.sort, env.view_of(binder.primed).space, binder.indices)
        guard = setting.printer(env).guard(binder, setting.text(value))
        head = setting.binder(value) + (f" ({setting.ok(value)} : {guard})" if guard else "")
        if binder.sort is Sort.REAL:
            value = self.atom(term(Head.REAL, value.name)).poly
        return f"(fun {head} => {proof(env.bind(binder, value))})"

    def _formed(self, point: s.Binder, env: Env) -> str:
        return self.setting.home(env.view_of(point.primed).space).formed

    def affine(self, node: s.Term, point: s.Binder, env: Env) -> str:
        """The proof that a real term is affine."""
        printer, formed = self.setting.printer(env), self._formed(point, env)

        def steady(part: s.Term) -> bool:
            return point.name not in free_variables(part)

        def inner(part: s.Term) -> str:
            return self.affine(part, point, env)

        match node:
            case _ if steady(node):
                return f"(affine_const {formed} {printer.term(node, ATOM)})"
            case s.Cost(agent, _, primed):
                view = env.view_of(primed)
                table = self.setting.home(view.space or view.table)
                return f"(affine_cost {table.formed} {self.setting.ok(env.values[agent])})"
            case s.Arith("+" | "-" as op, left, right):
                return f"(affine_{'add' if op == '+' else 'sub'} {inner(left)} {inner(right)})"
            case s.Arith("*", left, right) if steady(left):
                return f"(affine_mul {printer.term(left, ATOM)} {inner(right)})"
            case s.Arith(op, left, right) if steady(right):
                factor = printer.term(right, ATOM)
                if op == "/" and has_size(right):
                    op, factor = "*", f"(inverse {factor})"
                return f"(affine_{'div' if op == '/' else 'mul_right'} {factor} {inner(left)})"
            case s.Where(condition, body) if point.name not in free_variables(condition):
                return f"(affine_when {printer.formula(condition, ATOM)} {inner(body)})"
            case s.Aggregate("sum", binder, body):
                each = self.for_all(binder, env, lambda e: self.affine(body, point, e))
                return f"(affine_sum {formed} {each})"
        raise Missing("that a term is affine")

    def _unbounded(self, node: s.Term, point: s.Binder, env: Env) -> str:
        printer, formed = self.setting.printer(env), self._formed(point, env)

        def inner(part: s.Term) -> str:
            return self._unbounded(part, point, env)

        match node:
            case _ if not is_extended(node):
                return f"(unbounded_real {formed} {self.affine(node, point, env)})"
            case s.Arith("+", left, right):
                return f"(unbounded_plus {inner(left)} {inner(right)})"
            case s.Arith("-", left, right) if not is_extended(right):
                return f"(unbounded_minus {formed} {inner(left)} {self.affine(right, point, env)})"
            case s.Arith("*" | "/" as op, left, right) if self.is_positive(right, env):
                word = "over" if op == "/" else "times_right"
                return f"(unbounded_{word} {self.positive(right, env)} {inner(left)})"
            case s.Arith("*", left, right) if self.is_positive(left, env):
                return f"(unbounded_times {self.positive(left, env)} {inner(right)})"
            case s.Arith("/", left, right) if not (is_extended(left) or is_extended(right)):
                sign = self.for_all(point, env, lambda e: self.weak(left, e))
                top, bottom = self.affine(left, point, env), printer.term(right, ATOM)
                return f"(unbounded_ratio {formed} {bottom} {top} {sign})"
            case s.Where(condition, body):
                return f"(unbounded_when {formed} {printer.formula(condition, ATOM)} {inner(body)})"
            case s.Aggregate("sum", binder, body):
                each = self.for_all(binder, env, lambda e: self._unbounded(body, point, e))
                return f"(unbounded_sum {formed} {each})"
        raise Missing("that a term is the mean of its values at the alternatives")

    def convex(self, formula: s.Quantified, env: Env) -> str | None:
        """The proof that the body holds at all lotteries if it does at all alternatives."""
        setting, point = self.setting, formula.binder
        match formula.body:
            case s.Quantified(
                "exists",
                s.Binder(low, Sort.LOTTERY, primed=primed),
                s.Quantified(
                    "forall",
                    s.Binder(_, Sort.AGENT, None),
                    s.Compare("<=", s.Cost() as a, s.Cost() as b),
                ),
            ) if (a.at, a.primed, b.at, b.primed) == (low, primed, point.name, point.primed):
                first, second = (setting.tables[env.view_of(x)] for x in (primed, point.primed))
                return f"(convex_covered {first.formed} {second.formed} eq_refl)"
        if not is_convex(formula.body, point.name, setting.counts):
            return None
        return self._convex(formula.body, point, env)

    def _convex(self, formula: s.Formula, point: s.Binder, env: Env) -> str:
        printer, formed = self.setting.printer(env), self._formed(point, env)

        def steady(part: s.Formula) -> str | None:
            return None if point.name in free_variables(part) else printer.formula(part, ATOM)

        def inner(part: s.Formula) -> str:
            return self._convex(part, point, env)

        match formula:
            case _ if text := steady(formula):
                return f"(convex_const {formed} {text})"
            case s.And((only,)) | s.Or((only,)):
                return inner(only)
            case s.And((first, *rest)):
                return f"(convex_and {inner(first)} {inner(s.And(tuple(rest)))})"
            case s.Or((first, *rest)):
                others, denied = s.Or(tuple(rest)), isinstance(first, s.Not)
                if text := steady(first.body if isinstance(first, s.Not) else first):
                    return f"(convex_{'if' if denied else 'or'} {text} {inner(others)})"
                word = "unless" if denied else "or_right"
                return f"(convex_{word} {steady(others)} {inner(first)})"
            case s.Quantified(_, binder, body):
                word = "any" if binder.sort in (Sort.REAL, Sort.TABLE) else "forall"
                each = self.for_all(binder, env, lambda e: self._convex(body, point, e))
                return f"(convex_{word} {each})"
        relation, left, right = self.relation_of(formula)
        if not (is_extended(left) or is_extended(right)):
            sides = f"{self.affine(left, point, env)} {self.affine(right, point, env)}"
            return f"(convex_real {formed} (fun u' v' : R => {relation}) ltac:(order) {sides})"
        names, (wide, real) = ("(u' : extended) (v' : R)", (left, right))
        if is_extended(right):
            names, (wide, real) = "(v' : extended) (u' : R)", (right, left)
        if is_extended(real):
            raise Missing("the convexity of a comparison between two terms that may be infinite")
        relation = f"(fun {names} => {self.relation_of(formula, True)[0]})"
        sides = f"{self._unbounded(wide, point, env)} {self.affine(real, point, env)}"
        tactics = "ltac:(order) ltac:(clear; simpl; tauto)"
        return f"(convex_extended {formed} {relation} {tactics} {sides})"

    def nash(self, rule: s.Optimal, env: Env) -> str:
        """The proof that the rule is equivalent to its first-order condition."""
        setting, product = self.setting, rule.objective
        assert isinstance(product, s.Aggregate)
        printer, table = setting.printer(env), setting.tables[env.view]
        agent, printer = printer.bind(product.binder)
        point, printer = printer.bind(_POINT)
        factors = f"(fun {agent} {point} => {printer.term(product.body)})"

        def conditions(inner: Env) -> str:
            weak = self.for_all(_POINT, inner, lambda e: self.weak(product.body, e))
            somewhere = self._somewhere(product.body, inner.values[product.binder.name], inner)
            return f"(both {self.affine(product.body, _POINT, inner)} (both {weak} {somewhere}))"

        outcome = setting.ok(env.values[s.OUTCOME], Sort.LOTTERY)
        each = self.for_all(product.binder, env, conditions)
        return f"(@nash {table.text} _ {table.formed} {outcome} {factors} {each})"

    def _somewhere(self, factor: s.Term, agent: Symbol, env: Env) -> str:
        """The proof that the factor is positive at the agent's best or worst alternative."""
        setting, view = self.setting, env.view
        other = bool(view.space or view.table)
        best = setting.fresh(Sort.ALTERNATIVE, view.space)
        name = setting.hypothesis()
        cost = term(Head.COST, agent.name, best.name, other=bool(view.table))
        for head in (Head.CMIN, Head.CMAX):
            there = self.at_extreme(cost, term(head, agent.name, other=other), name)
            if found := there.signed(factor, env.bind(_POINT, best), True):
                ok = setting.ok(best, Sort.LOTTERY)
                point = f"exhibit {setting.text(best, Sort.LOTTERY)} (both {ok} {found})"
                attained = f"({head}_attained {setting.text(agent)} {setting.home(other).formed})"
                return f"(obtain {attained} (fun {setting.argument(best)} {name} => {point}))"
        raise Missing("that a factor of the Nash product is positive somewhere")
