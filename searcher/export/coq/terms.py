"""What a printed term amounts to, in the kernel's terms. This mirrors `kernel/ground.py`."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce
from typing import Any

from searcher.export.coq.algebra import Value, plain
from searcher.export.coq.cones import positive_number
from searcher.export.coq.printer import ATOM, has_size, is_extended
from searcher.export.coq.ranges import Range, Ranges
from searcher.export.coq.text import Missing
from searcher.export.coq.trees import FALSE, Join, Leaf, Rewrite, Tree, Truth, both, either
from searcher.kernel.ground import Env
from searcher.kernel.terms import Head, term
from searcher.kernel.world import name_of
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly


class Reals(Ranges):
    """Terms that are always finite, and comparisons between them."""

    def positive(self, term: s.Term, env: Env) -> str:
        """The proof that a term without costs is above 0."""
        raise NotImplementedError

    def tree(self, formula: s.Formula, env: Env) -> Tree:
        """The formula as the printer gives it."""
        raise NotImplementedError

    def real(self, node: s.Term, env: Env) -> Value:
        """A term that is not extended."""
        values = env.values
        match node:
            case s.Const(value):
                return plain(value)
            case s.AgentCount(primed):
                return self.size(self.range(s.Binder("", Sort.AGENT, primed=primed), env))
            case s.Size(coalition):
                return self.size(self.range(s.Binder("", Sort.AGENT, coalition), env))
            case s.Cost(agent, at, primed):
                return self.cost(values[agent], values[at], bool(env.view_of(primed).table))
            case s.Extreme(kind, agent, primed):
                view = env.view_of(primed)
                other = bool(view.space or view.table)
                return self.atom(term(Head(f"c{kind}"), name_of(values[agent]), other=other))
            case s.Prob(alternative, at):
                return self.weight(Head.PROB, [values[alternative]], values[at])
            case s.Share(agent, item, at):
                return self.weight(Head.SHARE, [values[agent], values[item]], values[at])
            case s.Real(name, ()):
                return plain(values[name])
            case s.Real(name, indices):
                return self.entry(values[name], [values[index] for index in indices])
            case s.Arith("/", left, right) if has_size(right):
                return self.apply("*", self.real(left, env), self._inverse(self.real(right, env)))
            case s.Arith("/", left, right):
                return self.divided(self.real(left, env), right, env)
            case s.Arith(op, left, right):
                return self.apply(op, self.real(left, env), self.real(right, env))
            case s.Pick(kind, left, right):
                return self.pick(kind, self.real(left, env), self.real(right, env))
            case s.Where(condition, body):
                return self.when(self.tree(condition, env), self.real(body, env))
        function = self.setting.printer(env).function(node.binder, node.body)
        span = self.range(node.binder, env)
        return self.aggregate(node.kind, span, self.values(node, env), function)

    def values(self, node: s.Aggregate, env: Env) -> Callable[[Any], Value]:
        """The body of an aggregate at each value of its variable."""
        return lambda value: self.real(node.body, env.bind(node.binder, value))

    def _inverse(self, value: Value) -> Value:
        if number := value.poly.constant:
            inverse = plain(Fraction(1, number))
            proof = f"(inverse_numeral {self.closed(self.apply('*', value, inverse))})"
            return replace(inverse, proof=proof)
        return self.after("(inverse_quotient _)", self.call(Head.DIV, "quotient", plain(1), value))

    def divided(self, top: Value, divisor: s.Term, env: Env) -> Value:
        """`top / divisor`, where the divisor is a number other than 0, or is positive."""
        bottom = self.real(divisor, env)
        if number := bottom.poly.constant:
            inverse = plain(Fraction(1, number))
            lemma = f"(by_numeral {self.closed(self.apply('*', bottom, inverse))})"
        else:
            inverse = self.call(Head.DIV, "quotient", plain(1), bottom)
            lemma = f"(by_inverse {self.positive(divisor, env)})"
        return self.after(lemma, self.apply("*", top, inverse))

    def when(self, condition: Tree, value: Value) -> Value:
        """`when condition value`."""
        return self.after("when_ind", self.apply("*", self._indicator(condition), value))

    def _indicator(self, tree: Tree) -> Value:
        one = plain(1)
        match tree:
            case Rewrite(lemma):
                inner = self._indicator(tree.inner)
                return self.after(f"(ind_iff {lemma})", inner) if lemma else inner
            case Truth(holds):
                return self.after("ind_true" if holds else "ind_false", plain(int(holds)))
            case Join(True, left, right):
                return self.after("ind_and", self.apply("*", *map(self._indicator, (left, right))))
            case Join(False, left, right):
                rests = (self.apply("-", one, self._indicator(x)) for x in (left, right))
                return self.after("ind_or", self.apply("-", one, self.apply("*", *rests)))
            case Leaf((Poly() as poly, "<")):
                return self.step(poly)
            case Leaf((Poly() as poly, op)):
                below = self._indicator(self.relation("<", plain(poly), plain(0)))
                rest = self.apply("-", one, below)
                if op == "<=":
                    return self.after("ind_le", rest)
                return self.after("ind_eq", self.apply("-", rest, self.step(poly)))
        raise Missing("a quantifier in a condition inside a term")


@dataclass(frozen=True)
class Guarded:
    """An extended value as the kernel has it. `proof` says that the two agree."""

    proof: str
    finite: Value
    plus: Tree = FALSE
    minus: Tree = FALSE
    undefined: Tree = FALSE


class Extended(Reals):
    """Terms that may be infinite. The guards have the shapes of the lemmas in extended.v."""

    def nonnegative(self, term: s.Term, env: Env) -> str | None:
        """The proof that the term is at least 0, if the kernel takes it to be."""
        raise NotImplementedError

    def is_positive(self, term: s.Term, env: Env) -> bool:
        """Whether the kernel takes the term for a positive constant."""
        raise NotImplementedError

    def guarded(self, node: s.Term, env: Env) -> Guarded:
        """Any term."""
        printer = self.setting.printer(env)
        if not is_extended(node):
            return Guarded(f"(guarded_real {printer.term(node, ATOM)})", self.real(node, env))
        match node:
            case s.Arith("/", left, right) if not is_extended(right):
                return self._over(left, right, env)
            case s.Arith("+" | "-" | "*" as op, left, right):
                u, v = self.guarded(left, env), self.guarded(right, env)
                if op == "*":
                    return self._times(u, v)
                return self._plus(u, self._opposite(v) if op == "-" else v)
            case s.Where(condition, body):
                u, tree = self.guarded(body, env), self.tree(condition, env)
                proof = f"(guarded_when {printer.formula(condition, ATOM)} {u.proof})"
                guards = (both(tree, guard) for guard in (u.plus, u.minus, u.undefined))
                return Guarded(proof, self.when(tree, u.finite), *guards)
            case s.Aggregate("sum", binder, body):
                at = lambda value: self.guarded(body, env.bind(binder, value))  # noqa: E731
                return self._sum(self.range(binder, env), at, printer.function(binder, body))
            case s.Aggregate("min" | "max" as kind, binder, body) if not is_extended(body):
                span, function = self.range(binder, env), printer.function(binder, body)
                finite = self.aggregate(kind, span, self.values(node, env), function)
                empty = self.over(True, span, lambda _: FALSE)
                proof = f"(guarded_{kind}imum {span.text} {function})"
                plus, minus = (empty, FALSE) if kind == "min" else (FALSE, empty)
                return Guarded(proof, finite, plus, minus)
        raise Missing("a divisor, a product, a min or a max of terms that may be infinite")

    def _opposite(self, u: Guarded) -> Guarded:
        finite = self.apply("-", plain(0), u.finite)
        return Guarded(f"(guarded_opposite {u.proof})", finite, u.minus, u.plus, u.undefined)

    def _plus(self, u: Guarded, v: Guarded) -> Guarded:
        return Guarded(
            f"(guarded_plus {u.proof} {v.proof})",
            self.apply("+", u.finite, v.finite),
            either(u.plus, v.plus),
            either(u.minus, v.minus),
            either(u.undefined, v.undefined, both(u.plus, v.minus), both(u.minus, v.plus)),
        )

    def _signs(self, u: Guarded) -> tuple[Tree, Tree]:
        """Where it is above 0, and where below."""
        above = self.relation("<", plain(0), u.finite)
        below = self.relation("<", u.finite, plain(0))
        up = either(u.plus, both(u.minus.negation, above))
        return up, either(u.minus, both(u.plus.negation, below))

    def _times(self, u: Guarded, v: Guarded) -> Guarded:
        (up, down), (high, low) = self._signs(u), self._signs(v)
        first, second = either(u.plus, u.minus), either(v.plus, v.minus)
        clashes = (
            both(a, b.negation, self.relation("==", x.finite, plain(0)))
            for a, b, x in ((first, second, v), (second, first, u))
        )
        return Guarded(
            f"(guarded_times {u.proof} {v.proof})",
            self.apply("*", u.finite, v.finite),
            either(both(u.plus, high), both(v.plus, up), both(u.minus, low), both(v.minus, down)),
            either(both(u.plus, low), both(v.minus, up), both(u.minus, high), both(v.plus, down)),
            either(u.undefined, v.undefined, *clashes),
        )

    def _over(self, left: s.Term, right: s.Term, env: Env) -> Guarded:
        u, b, zero = self.guarded(left, env), self.real(right, env), plain(0)
        text, number = self.setting.printer(env).term(right, ATOM), b.poly.constant
        if (number or 0) > 0 or (number is None and self.is_positive(right, env)):
            if number:
                sign = f"(equal_strict {self.closed(b)} {positive_number(number).proof})"
            else:
                sign = self.positive(right, env)
            proof = f"(guarded_share ({sign} : 0 < {text}) {u.proof})"
            return replace(u, proof=proof, finite=self.divided(u.finite, right, env))
        if number == 0:
            proof = f"(quotient_zero {self.proof(u.finite)} {self.closed(b)})"
            finite = replace(plain(1), proof=proof)
        else:
            finite = self.call(Head.DIV, "quotient", u.finite, b)
        none = self.relation("==", b, zero)
        if not is_extended(left) and (sign := self.nonnegative(left, env) or ""):
            claim = f"0 <= {self.setting.printer(env).term(left)}"
            plus = both(none, self.relation("<", zero, u.finite))
            return Guarded(f"(guarded_ratio {text} ({sign} : {claim}))", finite, plus)
        up, down = self._signs(u)
        above = self.relation("<", zero, b)
        below = self.relation("<", b, zero)
        return Guarded(
            f"(guarded_over {text} {u.proof})",
            finite,
            either(both(none, up), both(u.plus, above), both(u.minus, below)),
            either(both(none, down), both(u.minus, above), both(u.plus, below)),
            u.undefined,
        )

    def _sum(self, span: Range, at: Callable[[Any], Guarded], function: str) -> Guarded:
        if span.listing:
            zero = Guarded("(guarded_real 0)", plain(0))
            whole = reduce(self._plus, map(at, span.listing.values), zero)
            proof = f"(guarded_listed {span.listing.proof} {function} {whole.proof})"
            return replace(whole, proof=proof)
        plus, minus, undefined = (
            self.over(False, span, lambda value, name=name: getattr(at(value), name))  # type: ignore[misc]
            for name in ("plus", "minus", "undefined")
        )
        proof = f"(guarded_sum {self.each(span, lambda value: at(value).proof)})"
        finite = self.aggregate("sum", span, lambda value: at(value).finite, "")
        return Guarded(proof, finite, plus, minus, either(undefined, both(plus, minus)))

    def less(self, op: str, left: s.Term, right: s.Term, env: Env) -> Tree:
        """`left <' right` or `left <=' right`."""
        u, v = self.guarded(left, env), self.guarded(right, env)
        defined, room = either(u.undefined, v.undefined).negation, either(u.plus, v.minus).negation
        finite = self.relation(op, u.finite, v.finite)
        if op == "<":
            lemma, tree = "guarded_less", both(defined, room, either(u.minus, v.plus, finite))
        else:
            lemma = "guarded_at_most"
            tree = both(defined, either(u.minus, v.plus, both(room, finite)))
        return Rewrite(f"({lemma} {u.proof} {v.proof})", lambda: tree)
