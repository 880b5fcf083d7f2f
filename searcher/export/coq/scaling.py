"""Proofs that a formula means the same after a change, by congruence along its syntax."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from searcher.export.coq.formulas import Formulas
from searcher.export.coq.printer import ATOM, has_size, is_extended, unbeaten
from searcher.export.coq.text import Missing, chain
from searcher.kernel.ground import Env
from searcher.language import syntax as s
from searcher.language.syntax import ZERO, Sort
from searcher.language.walk import descendants

# How often each factor occurs, by its text and the proof that it is positive.
Degree = Counter[tuple[str, str]]


@dataclass
class Congruence:
    """`leaf` proves the equivalence of an atomic formula that `changes`, or of the notion `old`."""

    f: Formulas
    changes: Callable[[s.Formula], bool]
    leaf: Callable[[s.Formula, Env], str]
    old: s.Definition | None = None

    def iff(self, formula: s.Formula, env: Env) -> str:
        """The proof that the changed formula is equivalent to this one."""
        if not self.changes(formula):
            return f"(iff_refl {self.f.text(formula, env)})"
        match formula:
            case s.And((only,)) | s.Or((only,)):
                return self.iff(only, env)
            case s.Or((s.Not(first), *rest)):
                return f"(if_iff {self.iff(first, env)} {self.iff(s.Or(tuple(rest)), env)})"
            case s.And((first, *rest)) | s.Or((first, *rest)):
                lemma = "and_iff" if isinstance(formula, s.And) else "or_iff"
                others = type(formula)(tuple(rest))
                return f"({lemma} {self.iff(first, env)} {self.iff(others, env)})"
            case s.Not(body):
                return f"(not_equivalent {self.iff(body, env)})"
            case s.Iff(left, right):
                return f"(iff_iff {self.iff(left, env)} {self.iff(right, env)})"
            case s.Notion(definition) if definition is not self.old:
                return self.iff(definition.body, env.enter(formula))
            case s.Optimal():
                return self.iff(unbeaten(formula), env)
            case s.Quantified(kind, binder, body):
                word = f"{kind}{'_any' * (binder.sort in (Sort.REAL, Sort.TABLE))}_iff"
                return f"({word} {self.f.for_all(binder, env, partial(self.iff, body))})"
        return self.leaf(formula, env)


class Rescaling:
    """The rows are multiplied by the function `factors`, and `positive` proves each above 0."""

    def __init__(self, f: Formulas, factors: str, positive: str) -> None:
        self.f, self.factors, self.positive = f, factors, positive
        self.iff = Congruence(f, _has_costs, self._compare).iff

    def _compare(self, formula: s.Formula, env: Env) -> str:
        assert isinstance(formula, s.Compare)
        extended = is_extended(formula.left) or is_extended(formula.right)
        relation, left, right = self.f.relation_of(formula, extended)
        if extended:
            sides = f"{self._same(left, env)} {self._same(right, env)}"
            return f"(same_sides (fun u' v' => {relation}) {sides})"
        degree, sides = self._common(left, right, env)
        tactic = "ltac:(clear; cbv beta; intros; lra)"
        return f"(compare_scales (fun u' v' : R => {relation}) {_sign(degree)} {sides} {tactic})"

    def _common(self, left: s.Term, right: s.Term, env: Env) -> tuple[Degree, str]:
        found = [None if side == ZERO else self._scales(side, env) for side in (left, right)]
        degrees = [each[0] for each in found if each] or [Degree()]
        if degrees[0] != degrees[-1]:
            raise Missing("that a comparison does not depend on the scale")
        zero = f"(zero_scales {_text(degrees[0])})"
        return degrees[0], " ".join(x[1] if x else zero for x in found)

    def _scales(self, term: s.Term, env: Env) -> tuple[Degree, str]:
        """The degree, and the proof that the rescaled term is its factor times the term."""
        f, printer, k = self.f, self.f.setting.printer(env), self.factors

        def exactly(degree: Degree, proof: str) -> tuple[Degree, str]:
            return degree, f"(factor_is {_text(degree)} {proof} ltac:(clear; cbv beta; ring))"

        match term:
            case _ if not _has_costs(term):
                return Degree(), f"(unscaled {printer.term(term, ATOM)})"
            case s.Cost(agent, _, primed) | s.Extreme(_, agent, primed):
                i, table = printer.values[agent].text, printer.instances[primed]
                sign = f"({self.positive} {i})"
                own = Degree([(f"{k} {i}", sign)])
                if isinstance(term, s.Extreme):
                    return exactly(own, f"(@c{term.kind}_rescaled {k} {table} {i} {sign})")
                word = "entry" if printer.values[term.at].sort is Sort.ITEM else "cost"
                return exactly(own, f"({word}_rescaled {k} {table} {i} {printer.point(term.at)})")
            case s.Arith("+" | "-" as op, left, right):
                degree, sides = self._common(left, right, env)
                return degree, f"({'add' if op == '+' else 'sub'}_scales {sides})"
            case s.Pick(kind, left, right):
                degree, sides = self._common(left, right, env)
                return degree, f"({kind}_scales {_sign(degree)} {sides})"
            case s.Arith("*", left, right):
                (first, a), (second, b) = self._scales(left, env), self._scales(right, env)
                return exactly(first + second, f"(mul_scales {a} {b})")
            case s.Arith(_, left, right):
                (degree, proof), divisor = self._scales(left, env), printer.term(right, ATOM)
                if has_size(right):
                    return degree, f"(mul_right_scales (inverse {divisor}) {proof})"
                return degree, f"(div_scales {divisor} {proof})"
            case s.Where(condition, body):
                degree, proof = self._scales(body, env)
                return degree, f"(when_scales {self.iff(condition, env)} {proof})"
        assert isinstance(term, s.Aggregate)
        inner: list[tuple[Degree, str]] = []

        def at(there: Env) -> str:
            degree, proof = self._scales(term.body, there)
            inner.append((degree, f"{k} {f.setting.text(there.values[term.binder.name])}"))
            return proof

        each = f.for_all(term.binder, env, at)
        ((degree, index),) = inner
        power = sum(count for (text, _), count in degree.items() if text == index)
        if term.kind == "product" and power and len(degree) == 1:
            span = printer.range(term.binder)
            sign = f"(product_strict {span} {k} (fun i' _ => {self.positive} i'))"
            whole = Degree({(f"product {span} {k}", sign): power})
            return whole, f"(product_scales {k} {power} {each})"
        if term.kind == "product" and not degree:
            return degree, f"(product_unscaled {each})"
        if power or term.kind == "product":
            raise Missing(f"that a {term.kind} does not depend on the scale")
        if term.kind == "sum":
            return degree, f"(sum_scales {each})"
        return degree, f"({term.kind}imum_scales {_sign(degree)} {each})"

    def _same(self, term: s.Term, env: Env) -> str:
        """The proof that rescaling does not change an extended term."""
        printer = self.f.setting.printer(env)
        match term:
            case _ if not _has_costs(term):
                return f"(@eq_refl extended {printer.term(term, ATOM)})"
            case _ if not is_extended(term):
                degree, proof = self._scales(term, env)
                if not degree:
                    return f"(finite_scales {proof})"
            case s.Arith("/", left, right) if not (is_extended(left) or is_extended(right)):
                degree, sides = self._common(left, right, env)
                return f"(over_scales {_sign(degree)} {sides})"
            case s.Arith(op, left, right):
                sides = f"{self._same(left, env)} {self._same(right, env)}"
                return f"(f_equal2 (fun u' v' => u' {op}' v') {sides})"
            case s.Where(condition, body):
                return f"(when'_ext {self.iff(condition, env)} {self._same(body, env)})"
            case s.Aggregate("sum", binder, body):
                return f"(sum'_ext {self.f.for_all(binder, env, partial(self._same, body))})"
        raise Missing("the scale of a term that may be infinite")


def _has_costs(tree: s.Formula | s.Term) -> bool:
    return any(isinstance(node, s.Cost | s.Extreme) for node in descendants(tree))


def _text(degree: Degree) -> str:
    powers = (f"({text} ^ {power} * " for (text, _), power in sorted(degree.items()))
    return "".join(powers) + "1" + ")" * len(degree)


def _sign(degree: Degree) -> str:
    powers = (f"(power_strict {power} {sign})" for (_, sign), power in sorted(degree.items()))
    return chain("mul_strict", powers, "(numeral 1)")
