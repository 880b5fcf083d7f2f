"""The kernel's lemmas, each as a lemma of the library with the shape of its statement."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from searcher.export.coq import frontier
from searcher.export.coq.algebra import Names, Value, plain
from searcher.export.coq.formulas import Formulas
from searcher.export.coq.setting import Expression, expression, mangled
from searcher.export.coq.text import Missing, conjoined, numeral
from searcher.export.coq.trees import FALSE, TRUE, Bound, Known, Tree, both, either
from searcher.kernel.lemmas import RANGES
from searcher.kernel.terms import Head, Term, names_in, sort_of, unknown
from searcher.kernel.world import Symbol, View, placeholder
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly

_ZERO, _ONE = plain(0), plain(1)


@dataclass
class Lemmas:
    """The lemmas about one instance, for one list of arguments."""

    f: Formulas
    view: View
    arguments: Sequence[Poly]

    def known(self, name: str) -> Known:
        """The lemma of this name, with its proof."""
        first, _, last = name.partition(" ")
        ranged: dict[str, Callable[[Sort], Known]] = {
            "summing": partial(self._summing, False),
            "equating": partial(self._summing, True),
            "exchange": self._exchange,
            "some": self._some,
            "sum": self._sum_signs,
        }
        if first in ranged:
            return ranged[first](Sort(last.split()[-1]))
        single: dict[str, Callable[[], Known]] = {
            "div": self._quotient,
            "min": partial(self._extreme, "min"),
            "max": partial(self._extreme, "max"),
            "signs": self._signs,
            "am-gm": self._listed_mean,
            "reciprocal am-gm": self._reciprocal_mean,
            "balance": partial(frontier.balance, self.f, self.view, self.arguments),
            "duality": partial(frontier.duality, self.f, self.view, self.arguments),
            "fewest agents": self._fewest,
            "whole": self._whole,
            "indicator": self._indicator,
            "congruence": self._congruence,
            "least": self._least,
            "product": self._product,
            "am-gm over agents": self._mean,
        }
        if name not in single:
            raise Missing(f"the lemma {name!r}")
        return single[name]()

    def _le(self, left: Value, right: Value) -> Tree:
        return self.f.relation("<=", left, right)

    def _lt(self, left: Value, right: Value) -> Tree:
        return self.f.relation("<", left, right)

    def _eq(self, left: Value, right: Value) -> Tree:
        return self.f.relation("==", left, right)

    def _texts(self) -> str:
        return " ".join(map(self.f.setting.text, self.arguments))

    def _index(self, sort: Sort) -> Symbol:
        index = placeholder(sort, 0 if sort is Sort.AGENT else self.view.space)
        self.f.setting.symbols[index.name] = index
        return index

    def _over(
        self, universal: bool, index: Symbol, names: Names, body: Callable[[Names], Tree]
    ) -> Tree:
        return Bound(universal, index, lambda value: body({**names, index.name: value}))

    def _sum(self, index: Symbol, names: Names, body: Callable[[Names], Value]) -> Value:
        return self.f.total(index.sort, bool(index.space), lambda v: body({**names, index.name: v}))

    def _functions(self, index: Symbol, *polys: Poly) -> str:
        setting = self.f.setting
        functions = (setting.function(index, x) for x in polys)
        return " ".join((setting.span(index.sort, index.space), *functions))

    def _summing(self, equal: bool, sort: Sort) -> Known:
        f, index, (weight, poly) = self.f, self._index(sort), self.arguments
        free = [self._index(x) for x in RANGES if x is not sort]
        free = [x for x in free if x.name in names_in(weight) | names_in(poly)]

        def weighed(at: Names) -> Value:
            return f.apply("*", f.poly(weight, at), f.poly(poly, at))

        def broken(at: Names) -> Tree:
            w, p = f.poly(weight, at), f.poly(poly, at)
            fails = self._eq(p, _ZERO).negation if equal else self._lt(p, _ZERO)
            return either(self._lt(w, _ZERO), both(self._lt(_ZERO, w), fails))

        def summed(at: Names) -> Tree:
            whole = self._sum(index, at, weighed)
            if equal:
                return self._eq(whole, _ZERO)
            return both(
                self._le(_ZERO, whole),
                self._over(True, index, at, lambda x: self._le(weighed(x), whole)),
            )

        proof = f"({'equating' if equal else 'summing'} {self._functions(index, weight, poly)})"
        fault: Callable[[Names], Tree] = partial(self._over, False, index, body=broken)
        result: Callable[[Names], Tree] = summed
        for each in free:
            proof = f"(some_or_all {f.pointwise(each, proof)})"
            fault = partial(self._over, False, each, body=fault)
            result = partial(self._over, True, each, body=result)
        return either(fault({}), result({})), proof

    def _sum_signs(self, sort: Sort) -> Known:
        f, setting, index = self.f, self.f.setting, self._index(sort)
        pairs = list(zip(self.arguments[::2], self.arguments[1::2], strict=True))

        def broken(at: Names) -> Tree:
            values = [(f.poly(w, at), f.poly(p, at)) for w, p in pairs]
            options = (
                either(self._lt(w, _ZERO), both(self._lt(_ZERO, w), self._lt(p, _ZERO)))
                for w, p in values
            )
            return either(*options, FALSE)

        def signed(w: Poly, p: Poly) -> Tree:
            whole = self._sum(index, {}, lambda at: f.apply("*", f.poly(w, at), f.poly(p, at)))

            def zero(at: Names) -> Tree:
                return either(*(self._le(f.poly(x, at), _ZERO) for x in (w, p)))

            idle = self._over(True, index, {}, zero)
            return both(self._le(_ZERO, whole), either(self._lt(_ZERO, whole), idle))

        listed = "; ".join(
            f"({setting.function(index, w)}, {setting.function(index, p)})" for w, p in pairs
        )
        tree = either(
            self._over(False, index, {}, broken), both(*(signed(*pair) for pair in pairs), TRUE)
        )
        return tree, f"(sum_signs {self._functions(index)} [{listed}])"

    def _exchange(self, sort: Sort) -> Known:
        f, i, a, (poly,) = self.f, self._index(Sort.AGENT), self._index(sort), self.arguments
        sides = (
            self._sum(outer, {}, partial(self._sum, inner, body=partial(f.poly, poly)))
            for outer, inner in ((a, i), (i, a))
        )
        function = f"(fun {f.setting.binder(i)} => {f.setting.function(a, poly)})"
        return self._eq(*sides), f"(exchange {self._functions(i)} {self._functions(a)} {function})"

    def _some(self, sort: Sort) -> Known:
        index = self._index(sort)
        tree = Bound(False, index, lambda _: TRUE)
        return tree, f"(with_true {self.f.setting.some(sort, index.space)})"

    def _quotient(self) -> Known:
        top, bottom = map(plain, self.arguments)
        ratio, zero = plain(unknown(Head.DIV, *self.arguments)), self._eq(bottom, _ZERO)
        exact = self._eq(self.f.apply("*", ratio, bottom), top)
        tree = both(either(zero, exact), either(zero.negation, self._eq(ratio, _ONE)))
        return tree, f"(quotient_meaning {self._texts()})"

    def _extreme(self, kind: str) -> Known:
        if len(self.arguments) != 2:
            raise Missing(f"{kind} of more than two terms")
        whole, sides = plain(unknown(Head(kind), *self.arguments)), list(map(plain, self.arguments))
        under, over = ([self._le(*(whole, x)[::way]) for x in sides] for way in (1, -1))
        tree = both(*under, either(*over)) if kind == "min" else both(*over, either(*under))
        return tree, f"({kind}_meaning {self._texts()})"

    def _signs(self) -> Known:
        a, b = map(plain, self.arguments)
        whole = self.f.apply("*", a, b)
        strict = (
            either(
                self._le(*(a, _ZERO)[::u]),
                self._le(*(b, _ZERO)[::v]),
                self._lt(*(_ZERO, whole)[:: u * v]),
            )
            for u in (1, -1)
            for v in (1, -1)
        )
        zero = (either(self._eq(x, _ZERO).negation, self._eq(whole, _ZERO)) for x in (a, b))
        return both(*strict, *zero), f"(signs {self._texts()})"

    def _pairs(self) -> list[tuple[Poly, Poly]]:
        half = len(self.arguments) // 2
        return list(zip(self.arguments[:half], self.arguments[half:], strict=True))

    def _listed_mean(self) -> Known:
        f, text, pairs = self.f, self.f.setting.text, self._pairs()
        ratios = [u if v == _ONE.poly else unknown(Head.DIV, u, v) for u, v in pairs]
        fault = either(
            *(either(self._lt(plain(u), _ZERO), self._le(plain(v), _ZERO)) for u, v in pairs), FALSE
        )
        gain = f.apply("-", *(f.fold("*", map(plain, side)) for side in zip(*pairs, strict=True)))
        excess = f.fold("+", (f.apply("-", plain(ratio), _ONE) for ratio in ratios))
        tree = both(
            either(fault, self._lt(gain, _ZERO), self._le(_ZERO, excess)),
            either(fault, self._le(gain, _ZERO), self._lt(_ZERO, excess)),
        )
        triples = "; ".join(
            f"({text(u)}, {text(v)}, {text(r)})" for (u, v), r in zip(pairs, ratios, strict=True)
        )
        exact = (
            f"(unit_ratio {text(u)})"
            if v == _ONE.poly
            else f"(proj1 (quotient_meaning {text(u)} {text(v)}))"
            for u, v in pairs
        )
        return tree, f"(listed_mean [{triples}] {conjoined(exact)})"

    def _reciprocal_mean(self) -> Known:
        f, text = self.f, self.f.setting.text
        pairs = [(plain(w), plain(v)) for w, v in self._pairs()]
        whole, count = f.fold("+", (w for w, _ in pairs)), f.fold("+", (_ONE for _ in pairs))
        short = (
            either(self._lt(w, _ZERO), self._lt(f.apply("*", f.apply("*", count, w), v), whole))
            for w, v in pairs
        )
        equal = both(*(self._eq(f.apply("*", count, w), whole) for w, _ in pairs), TRUE)
        large = self._lt(_ONE, f.fold("*", (v for _, v in pairs)))
        listed = "; ".join(f"({text(w.poly)}, {text(v.poly)})" for w, v in pairs)
        tree = either(self._le(whole, _ZERO), either(*short, FALSE), large, equal)
        return tree, f"(reciprocal_mean [{listed}])"

    def _fewest(self) -> Known:
        main = self.f.setting.main
        return self._le(plain(main.least), plain(unknown(Head.COUNT))), main.bound

    def _whole(self) -> Known:
        def proof(shape: Expression) -> str:
            if isinstance(shape, tuple):
                word = "add" if shape[0] == "+" else "mul"
                return f"(whole_{word} {proof(shape[1])} {proof(shape[2])})"
            if not isinstance(shape, Term):
                return f"(whole_numeral {numeral(shape)})"
            if shape.head is not Head.SUM:
                lemma = "whole_n" if shape.head is Head.COUNT else "whole_ind"
                return f"({lemma} _ : whole ({self.f.setting.show(shape)}))"
            letter, body = shape.arguments
            span = self.f.setting.span(sort_of(letter), shape.other)
            return f"(whole_sum {span} (fun {mangled(letter)} => {proof(expression(body))}))"

        value = plain(self.arguments[0])
        tree = either(self._le(value, _ZERO), self._le(_ONE, value))
        return tree, f"(whole_gap {proof(value.shape)})"

    def _indicator(self) -> Known:
        value, (each,) = plain(self.arguments[0]), self.arguments[0].variables
        zero, one = self._eq(value, _ZERO), self._eq(value, _ONE)
        if each.head is not Head.IF:
            text = self.f.setting.show(each)
            return either(zero, one), f"(ind_cases _ : {text} = 0 \\/ {text} = 1)"
        inner = plain(each.arguments[0])
        tree = either(both(zero, self._le(inner, _ZERO)), both(one, self._lt(_ZERO, inner)))
        return tree, f"(if_meaning {self.f.setting.text(inner.poly)})"

    def _congruence(self) -> Known:
        f, setting, (same, *polys) = self.f, self.f.setting, self.arguments
        u, v = map(setting.named, same.variables[0].arguments)
        parts, proofs = [], []
        for poly in polys:
            for old, new, equation in ((u, v, "e'"), (v, u, "(eq_sym e')")):
                parts.append(self._eq(plain(poly), f.poly(poly, {old.name: new})))
                proofs.append(f"(f_equal {setting.function(old, poly)} {equation})")
        body = conjoined(proofs)
        proof = f"(congruent (fun e' : {setting.text(u)} = {setting.text(v)} => {body}))"
        return either(self._le(plain(same), _ZERO), both(*parts, TRUE)), proof

    def _least(self) -> Known:
        f, whole = self.f, plain(self.arguments[0])
        letter, body, weight = self.arguments[0].variables[0].arguments
        index = replace(self._index(sort_of(letter)), name=letter)
        f.setting.symbols[letter] = index

        def outside(at: Names) -> Tree:
            return self._le(f.poly(weight, at), _ZERO)

        def attained(at: Names) -> Tree:
            return both(self._lt(_ZERO, f.poly(weight, at)), self._le(f.poly(body, at), whole))

        bound = self._over(
            True, index, {}, lambda at: either(outside(at), self._le(whole, f.poly(body, at)))
        )
        tree = both(
            bound,
            either(self._over(False, index, {}, attained), self._over(True, index, {}, outside)),
        )
        return tree, f"(least_meaning {self._functions(index, body, weight)})"

    def _product_of(self, poly: Poly) -> Value:
        i = self._index(Sort.AGENT)
        return self.f.bound(
            Head.PRODUCT, Sort.AGENT, False, lambda v: self.f.poly(poly, {i.name: v})
        )

    def _product(self) -> Known:
        f, i, (factor,) = self.f, self._index(Sort.AGENT), self.arguments
        whole = self._product_of(factor)
        low = self._over(False, i, {}, lambda at: self._le(f.poly(factor, at), _ZERO))
        nonzero = self._over(True, i, {}, lambda at: self._eq(f.poly(factor, at), _ZERO).negation)
        tree = both(either(low, self._lt(_ZERO, whole)), either(nonzero, self._eq(whole, _ZERO)))
        return tree, f"(product_sign {self._functions(i, factor)})"

    def _mean(self) -> Known:
        f, i, (u, v, r) = self.f, self._index(Sort.AGENT), self.arguments
        unit = Value(1, _ONE.poly, f"(product_one {self._functions(i)})")
        first, second = (unit if x == _ONE.poly else self._product_of(x) for x in (u, v))
        excess = self._sum(i, {}, lambda at: f.apply("-", f.poly(r, at), _ONE))

        def broken(at: Names) -> Tree:
            top, bottom, ratio = (f.poly(x, at) for x in (u, v, r))
            return either(
                self._lt(top, _ZERO),
                self._le(bottom, _ZERO),
                self._lt(f.apply("*", ratio, bottom), top),
            )

        ones = self._over(True, i, {}, lambda at: self._eq(f.poly(r, at), _ONE))
        loss, gain = self._lt(first, second), self._lt(_ZERO, excess)
        weak = either(loss, self._le(_ZERO, excess))
        strict = either(loss, gain, both(self._eq(first, second), ones))
        tree = either(self._over(False, i, {}, broken), both(weak, strict))
        return tree, f"(agents_mean {self._functions(i, u, v, r)})"
