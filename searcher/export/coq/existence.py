"""Proofs that a rule returns something: a continuous objective has an optimum on a closed set."""

from dataclasses import dataclass
from functools import partial

from searcher.export.coq.formulas import Formulas
from searcher.export.coq.printer import ATOM, has_size, is_extended
from searcher.export.coq.text import Missing, states
from searcher.kernel.ground import Env
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import free_variables

_OPERATORS = {"+": "add", "-": "sub", "*": "mul"}


@dataclass
class Optima:
    """Terms and formulas are functions of the outcome here, to which `env` gives no value."""

    f: Formulas

    def nonempty(self, formula: s.Formula, env: Env, feasible: str | None = None) -> str:
        """The proof that some outcome has the notion. `feasible` proves that of its `among`."""
        table = self.f.setting.main
        if not isinstance(formula, s.Notion):
            raise Missing("that a condition can be met")
        definition, rule = formula.definition, formula.definition.body
        if definition.builtin and not isinstance(rule, s.Optimal | s.Notion):
            lemma = f"exists_{definition.name}{'_goods' * table.domain.is_goods}"
            if states(table.domain.is_private, lemma, self.f.wording(rule, True)):
                return f"({lemma} {table.formed})"
        if isinstance(rule, s.Notion):
            return self.nonempty(rule, env)
        if not isinstance(rule, s.Optimal):
            raise Missing(f"that {definition.name} returns an outcome")
        word = "greatest" if rule.sense == "maximize" else "least"
        objective = self._continuous(rule.objective, env)
        if rule.among == s.TRUE:
            return f"({word}_anywhere {table.formed} {objective})"
        closed = self._closed(rule.among, env)
        return f"({word}_exists {objective} {closed} {feasible or self.nonempty(rule.among, env)})"

    def _continuous(self, term: s.Term, env: Env) -> str:
        f, printer, table = self.f, self.f.setting.printer(env), self.f.setting.main.text

        def inner(part: s.Term) -> str:
            return self._continuous(part, env)

        match term:
            case _ if is_extended(term):
                pass
            case _ if s.OUTCOME not in free_variables(term):
                return f"(continuous_const {table} {printer.term(term, ATOM)})"
            case s.Cost(agent):
                return f"(continuous_cost {f.setting.ok(env.values[agent])})"
            case s.Prob(alternative) if not f.setting.private:
                return f"(@continuous_weight {table} _ {f.setting.ok(env.values[alternative])})"
            case s.Share(agent, item):
                oks = " ".join(f.setting.ok(env.values[x]) for x in (agent, item))
                return f"(@continuous_weight {table} _ (in_prod _ _ _ _ {oks}))"
            case s.Arith("/", left, right):
                factor = f"({'inverse' if has_size(right) else '/'} {printer.term(right, ATOM)})"
                return f"(continuous_mul {inner(left)} (continuous_const {table} {factor}))"
            case s.Arith(op, left, right) | s.Pick(op, left, right):
                return f"(continuous_{_OPERATORS.get(op, op)} {inner(left)} {inner(right)})"
            case s.Aggregate(kind, binder, body):
                word = kind + "imum" * (kind in ("min", "max"))
                each = f.for_all(binder, env, partial(self._continuous, body))
                return f"(continuous_{word} {each})"
        raise Missing("that an objective with a division or a condition is continuous")

    def _closed(self, formula: s.Formula, env: Env) -> str:
        f, table = self.f, self.f.setting.main

        def inner(part: s.Formula) -> str:
            return self._closed(part, env)

        match formula:
            case _ if s.OUTCOME not in free_variables(formula) and not isinstance(
                formula, s.Optimal
            ):
                return f"(closed_const {table.text} {f.text(formula, env)})"
            case s.Notion(s.Definition(body=body) as definition):
                lemma = f"closed_{definition.name}{'_goods' * table.domain.is_goods}"
                private = table.domain.is_private
                if definition.builtin and states(private, lemma, f"{f.wording(body, True)})"):
                    return f"({lemma} {table.text})"
                return self._closed(body, Env({}, env.view))
            case s.And((only,)) | s.Or((only,)):
                return inner(only)
            case s.And((first, *rest)) | s.Or((first, *rest)):
                word = "if" if isinstance(first, s.Not) else "or"
                word = "and" if isinstance(formula, s.And) else word
                return f"(closed_{word} {inner(first)} {inner(type(formula)(tuple(rest)))})"
            case s.Quantified(kind, binder, body):
                listed = binder.sort in (Sort.AGENT, Sort.ALTERNATIVE, Sort.ITEM)
                word = "any" if binder.sort in (Sort.REAL, Sort.TABLE) else kind
                if kind == "forall" or listed:
                    return f"(closed_{word} {f.for_all(binder, env, partial(self._closed, body))})"
            case s.Compare() | s.Not(s.Compare()):
                relation, left, right = f.relation_of(formula)
                sides = f"{self._continuous(left, env)} {self._continuous(right, env)}"
                return f"(closed_compare (fun u' v' : R => {relation}) ltac:(weak_order) {sides})"
            case s.Optimal(sense, objective, among):
                word = "greatest" if sense == "maximize" else "least"
                continuous = self._continuous(objective, env)
                if among == s.TRUE:
                    return f"(closed_{word}_anywhere {continuous})"
                return f"(closed_{word} {continuous} {inner(among)})"
        raise Missing("that the outcomes to choose among form a closed set")
