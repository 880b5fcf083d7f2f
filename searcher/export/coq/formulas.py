"""Printed formulas and the kernel's own, both as trees that `trees.entail` can compare."""

from collections.abc import Callable
from functools import partial
from typing import Any

from searcher.export.coq.algebra import Names, Value, plain
from searcher.export.coq.convexity import Convexity
from searcher.export.coq.printer import (
    ATOM,
    Page,
    Printer,
    Variable,
    is_extended,
    type_of,
    unbeaten,
)
from searcher.export.coq.ranges import SIGNS
from searcher.export.coq.setting import Chosen, mangled
from searcher.export.coq.text import Missing, conjoined, list_of, places
from searcher.export.coq.trees import Bound, Rewrite, Tree, Truth, both, either, implies
from searcher.kernel import ground, nodes
from searcher.kernel.ground import Deferred, Env, coalitions
from searcher.kernel.normal import optimality
from searcher.kernel.world import Symbol, meaning
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.model.agents import AtLeast

_OPERATORS = {">=": "<=", ">": "<", "==": "=="}
_UNRANGED = (Sort.REAL, Sort.TABLE, Sort.COALITION)


class Formulas(Convexity):
    """Everything that one setting lets be said."""

    def text(self, formula: s.Formula, env: Env) -> str:
        """The formula in brackets."""
        return self.setting.printer(env).formula(formula, ATOM)

    def wording(self, formula: s.Formula, outcome: bool = False) -> str:
        """A formula about `I`, and perhaps the outcome `x`, as the library spells it."""
        values = {s.OUTCOME: Variable("x", Sort.LOTTERY)} if outcome else {}
        return Printer(Page(), ("I", "I"), values).formula(formula)

    def is_deferred(self, formula: s.Formula) -> bool:
        """Whether the kernel leaves this formula closed until its variable has a value."""
        if not isinstance(formula, s.Quantified):
            return False
        if formula.binder.sort is Sort.COALITION:
            return formula.kind == "forall" or Sort.AGENT not in self.setting.listed
        return formula.binder.sort not in self.setting.listed

    def tree(self, formula: s.Formula, env: Env) -> Tree:
        if isinstance(formula, s.Not):
            return self.tree(formula.body, env).negation
        if isinstance(formula, s.And | s.Or) and len(formula.parts) == 1:
            return self.tree(formula.parts[0], env)
        opposite = None
        if isinstance(formula, s.Iff):
            opposite = lambda: self._iff(formula, env, False)  # noqa: E731
        text = self.text(formula, env)
        return Rewrite(None, lambda: self._shape(formula, env), text, formula, opposite)

    def _iff(self, formula: s.Iff, env: Env, agree: bool) -> Tree:
        a, b = self.tree(formula.left, env), self.tree(formula.right, env)
        first, second = (b, b.negation) if agree else (b.negation, b)
        lemma = "agreement" if agree else "disagreement"
        return Rewrite(lemma, lambda: either(both(a, first), both(a.negation, second)))

    def _shape(self, formula: s.Formula, env: Env) -> Tree:
        values = env.values
        match formula:
            case s.And(()) | s.Or(()):
                return Truth(isinstance(formula, s.And))
            case s.And(parts):
                return both(*(self.tree(part, env) for part in parts))
            case s.Or((s.Not(first), *rest)):
                return implies(self.tree(first, env), self.tree(s.Or(tuple(rest)), env))
            case s.Or((first, *rest)):
                return either(self.tree(first, env), self.tree(s.Or(tuple(rest)), env))
            case s.Iff():
                return self._iff(formula, env, True)
            case s.Compare(op, left, right):
                return self._compare(op, left, right, env)
            case s.Same(left, right):
                same = self.relation("<", plain(0), self.same(values[left], values[right]))
                return Rewrite("(ind_pos _)", lambda: same)
            case s.Member(agent, coalition):
                span = self.range(s.Binder("", Sort.AGENT, coalition), env)
                inside = self.relation("<", plain(0), span.weight(values[agent]))
                lemma = f"(part_member {span.part} {self.setting.ok(values[agent])})"
                return Rewrite(lemma, lambda: inside)
            case s.Notion(definition):
                return self.tree(definition.body, env.enter(formula))
            case s.Optimal():
                setting = self.setting
                stated = optimality(formula, setting.main.domain.is_goods, setting.counts)
                if (
                    setting.first_order
                    and isinstance(stated, s.And)
                    and not isinstance(stated.parts[1], s.Not)
                ):
                    return Rewrite(self.nash(formula, env), lambda: self.tree(stated, env))
                return self.tree(unbeaten(formula), env)
            case s.Quantified():
                return self._quantified(formula, env)
        raise Missing("an unknown rule inside a formula")

    def _compare(self, op: str, left: s.Term, right: s.Term, env: Env) -> Tree:
        extended = is_extended(left) or is_extended(right)
        if op in (">", ">="):
            turned = self._compare(_OPERATORS[op], right, left, env)
            return turned if extended or op == ">" else Rewrite("ge_le", lambda: turned)
        cleared = any(self._divides_by_n(side, env) for side in (left, right))
        picks = cleared or any(self._options(side) for side in (left, right))
        if op in ("==", "!=") and (extended or picks):
            way, join, lemma = ("<=", both, "eq_le") if op == "==" else ("<", either, "not_eq")
            sides = join(self._compare(way, left, right, env), self._compare(way, right, left, env))
            return Rewrite(None if extended else lemma, lambda: sides)
        if cleared:
            (first, a, b), (second, c, d) = self._cleared(left, env), self._cleared(right, env)
            whole = self.relation(op, self.apply("*", a, d), self.apply("*", c, b))
            lemma = f"(cleared_below {str(op == '<').lower()} {first} {second})"
            return Rewrite(lemma, lambda: whole)
        if extended:
            return self.less(op, left, right, env)
        if op == "!=":
            return self._compare("==", left, right, env).negation
        return self._apart(op, left, right, env)

    def _divides_by_n(self, term: s.Term, env: Env) -> bool:
        """Whether the kernel multiplies a comparison through by a divisor of this term."""
        (agents,) = self.counts(env)
        return isinstance(agents, AtLeast) and ground.over_n(term, agents)[1] != s.ONE

    def _cleared(self, term: s.Term, env: Env) -> tuple[str, Value, Value]:
        """The proof that the term is a numerator over a positive divisor, and the two."""
        if not (isinstance(term, s.Arith) and self._divides_by_n(term, env)):
            if is_extended(term):
                raise Missing("a division by n beside a term that may be infinite")
            text = self.setting.printer(env).term(term, ATOM)
            return f"(cleared_real {text})", self.real(term, env), plain(1)
        first, a, b = self._cleared(term.left, env)
        second, c, d = self._cleared(term.right, env)
        real, times = not is_extended(term), partial(self.apply, "*")
        if term.op == "*":
            return f"(cleared_times {first} {second})", times(a, c), times(b, d)
        if term.op == "/":
            if is_extended(term.right):
                raise Missing("a divisor that may be infinite")
            sign = self.positive(term.right, env)
            proof = f"(cleared_over {sign} {first} {second})"
            return f"(cleared_div {sign} {proof})" if real else proof, times(a, d), times(b, c)
        proof = f"(cleared_{'plus' if term.op == '+' else 'minus'} {first} {second})"
        proof = f"(cleared_sub {proof})" if real and term.op == "-" else proof
        return proof, self.apply(term.op, times(a, d), times(c, b)), times(b, d)

    def _options(self, side: s.Term) -> str | None:
        """The lemmas' word for a min or a max whose arguments the kernel compares one by one."""
        if isinstance(side, s.Pick):
            return side.kind
        listed = isinstance(side, s.Aggregate) and side.binder.sort in self.setting.listed
        return f"{side.kind}imum" if listed and side.kind in ("min", "max") else None  # type: ignore[union-attr]

    def _apart(self, op: str, left: s.Term, right: s.Term, env: Env) -> Tree:
        def spread(side: s.Term, low: bool, then: Callable[[Value], Tree]) -> Tree:
            if (word := self._options(side)) is None:
                return then(self.real(side, env))
            lemma = f"{f'{word}_below' if low else f'below_{word}'} {str(op == '<').lower()}"
            universal = word.startswith("max") == low
            if isinstance(side, s.Pick):
                parts = (then(self.real(x, env)) for x in (side.left, side.right))
                tree = (both if universal else either)(*parts)
                return Rewrite(f"({lemma})", lambda: tree)
            assert isinstance(side, s.Aggregate)
            span = self.range(side.binder, env)
            tree = self.over(
                universal, span, lambda v: then(self.real(side.body, env.bind(side.binder, v)))
            )
            some = f"(listed_some {span.listing and span.listing.proof} eq_refl)"
            return Rewrite(f"({lemma} {some})", lambda: tree)

        return spread(left, True, lambda a: spread(right, False, lambda b: self.relation(op, a, b)))

    def _quantified(self, formula: s.Quantified, env: Env) -> Tree:
        binder, universal = formula.binder, formula.kind == "forall"
        shared = binder.sort in (Sort.REAL, Sort.COALITION)
        space = 0 if shared else env.view_of(binder.primed).space

        def body(value: Any) -> Tree:
            if binder.sort is not Sort.COALITION:
                value = meaning(value) if isinstance(value, Symbol) else value
                return self.tree(formula.body, env.bind(binder, value))
            inner = env.bind(binder, Chosen(value))
            members = s.Binder("", Sort.AGENT, binder.name, primed=binder.primed)
            size = self.size(self.range(members, inner))
            exists = Rewrite("(coalition_size _ _)", lambda: self.relation("<", plain(0), size))
            return (implies if universal else both)(exists, self.tree(formula.body, inner))

        sample = Symbol("", binder.sort, space, binder.indices)
        if binder.sort is Sort.COALITION and not self.is_deferred(formula):
            return self._subsets(formula, env)
        if binder.sort in _UNRANGED:
            return Rewrite(f"{formula.kind}_unguarded", lambda: Bound(universal, sample, body))
        if binder.sort is Sort.LOTTERY:
            return Bound(universal, sample, body, lambda: self.convex(formula, env))
        return self.over(universal, self.range(binder, env), body)

    def motive(self, formula: s.Quantified, env: Env) -> str:
        """The body of a quantifier over coalitions, as a function of those inside and outside."""
        if formula.binder.primed or self.setting.tables[env.view].without:
            raise Missing("a listed coalition in an axiom's other instance")
        sides = Variable("_", Sort.COALITION, ("S'in", "S'out"))
        body = self.text(formula.body, env.bind(formula.binder, sides))
        return f"(fun S'in S'out : list nat => {body})"

    def _subsets(self, formula: s.Quantified, env: Env) -> Tree:
        """That some coalition of listed agents meets the body, as a disjunction."""
        setting, agents = self.setting, env.view.listed
        chosen, listing = list(coalitions(agents)), setting.listed[Sort.AGENT].proof
        lists = f"{list_of(map(places, chosen))}%nat {list_of(map(setting.text, chosen))}"
        agree = (self.agreeing(x) if x in setting.sets else "(agree_refl _ _)" for x in chosen)
        proof, motive = conjoined(agree), self.motive(formula, env)
        lemma = f"(listed_coalitions {listing} {motive} {lists} eq_refl {proof})"
        parts = (self.tree(formula.body, env.bind(formula.binder, x)) for x in chosen)
        return Rewrite(lemma, lambda: either(*parts, Truth(False)))

    def agreeing(self, members: frozenset[int]) -> str:
        """The proof that a coalition which is a variable has the members that it should."""
        return conjoined(
            f"(eq_trans ({self.among(i, members)}) (eq_sym {self.member(i, members).proof}))"
            for i in self.setting.listed[Sort.AGENT].values
        )

    def spell(self, node: nodes.Node) -> str:
        """One of the kernel's formulas, in brackets."""
        if isinstance(node, nodes.Atom):
            return f"({SIGNS[_OPERATORS[node.sign]].format(self.setting.show(node.poly))})"
        if isinstance(node, nodes.Both | nodes.Either):
            join = " /\\ " if isinstance(node, nodes.Both) else " \\/ "
            return f"({join.join(map(self.spell, node.parts)) or isinstance(node, nodes.Both)})"
        if isinstance(node.scope, Deferred):
            return self.text(_deferred(node).formula, node.scope.env)
        index, body = self._template(node)
        kind, join = ("forall", "->") if isinstance(node, nodes.Every) else ("exists", "/\\")
        typed = f"{mangled(index.name)} : {type_of(index.sort, index.indices)}"
        return f"({kind} {typed}, {self.setting.guard(index)} {join} {self.spell(body)})"

    def _template(self, node: nodes.Quantifier) -> tuple[Symbol, nodes.Node]:
        assert isinstance(node.scope, nodes.Template)
        index = node.scope.index
        space = 0 if index.sort in (Sort.AGENT, Sort.REAL) else node.view.space
        index = Symbol(index.name, index.sort, space, index.indices)
        self.setting.symbols[index.name] = index
        return index, nodes.negate(node.scope.node) if node.negated else node.scope.node

    def node(self, node: nodes.Node, names: Names) -> Tree:
        """One of the kernel's formulas as `spell` gives it, with values for its placeholders."""
        if isinstance(node, nodes.Atom):
            value, op = self.poly(node.poly, names), _OPERATORS[node.sign]
            sides = (value, plain(0)) if op == "==" else (plain(0), value)
            key = None if value.proof else (op, self.setting.show(value.shape))
            return Rewrite(None, lambda: self.relation(op, *sides), key)
        if isinstance(node, nodes.Both | nodes.Either):
            join = both if isinstance(node, nodes.Both) else either
            parts = [self.node(part, names) for part in node.parts]
            keys = [getattr(part, "key", None) for part in parts]
            return Rewrite(None, lambda: join(*parts), (join, *keys) if all(keys) else None)
        if isinstance(node.scope, Deferred):
            return self.tree(_deferred(node).formula, node.scope.env)
        index, body = self._template(node)
        universal = isinstance(node, nodes.Every)
        return Bound(universal, index, lambda v: self.node(body, {**names, index.name: v}))


def _deferred(node: nodes.Quantifier) -> Deferred:
    if node.negated or not isinstance(node.scope, Deferred):
        raise Missing("the negation of a quantifier that is not written out")
    return node.scope
