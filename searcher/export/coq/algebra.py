"""Real terms, each with its normal form in the kernel and the proof that the two are equal."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any, TypeAlias

from searcher.algebra.polynomials import split
from searcher.export.coq.setting import Expression, Setting, agent_name, expression, halves, mangled
from searcher.export.coq.text import Missing, list_of, numeral, places
from searcher.kernel import terms
from searcher.kernel.extended import is_indicator
from searcher.kernel.terms import Head, Term, names_in, sort_of, term
from searcher.kernel.world import (
    Allocation,
    Function,
    Mixture,
    Symbol,
    meaning,
    name_of,
    parameters,
)
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly, Rational

Names: TypeAlias = Mapping[str, Any]
_OPERATORS = {"+": ("Add", "Rplus"), "-": ("Sub", "Rminus"), "*": ("Mul", "Rmult")}
_LONG = 1500


@dataclass(frozen=True)
class Value:
    """Some Coq term. `proof` says that it equals `shape`; without one it computes to that."""

    shape: Expression
    poly: Poly
    proof: str | None = None


def plain(poly: Poly | Rational) -> Value:
    """A polynomial as it is printed."""
    return Value(expression(Poly.of(poly)), Poly.of(poly))


class Algebra:
    """Each method mirrors the way in which the kernel builds one kind of term."""

    def __init__(self, setting: Setting) -> None:
        self.setting = setting

    def identity(self, left: Expression, right: Expression) -> str:
        """The proof that two expressions are one polynomial."""
        atoms: dict[Term, int] = {}

        def reflect(shape: Expression) -> str:
            if isinstance(shape, tuple):
                return f"({_OPERATORS[shape[0]][0]} {reflect(shape[1])} {reflect(shape[2])})"
            if isinstance(shape, Term):
                return f"(V {atoms.setdefault(shape, len(atoms) + 1)})"
            return f"(Q {numeral(shape.numerator)} {shape.denominator})"

        sides = f"{reflect(left)} {reflect(right)}"
        check = "ltac:(vm_cast_no_check (eq_refl true))" if len(sides) > _LONG else "eq_refl"
        return f"(identity {list_of(map(self.setting.show, atoms))} {sides} {check})"

    def proof(self, value: Value) -> str:
        """The proof that the term equals its shape."""
        return value.proof or f"(@eq_refl R ({self.setting.show(value.shape)}))"

    def to(self, value: Value, shape: Expression) -> str:
        """The proof that the term equals an expression with its normal form."""
        if value.shape == shape:
            return self.proof(value)
        return f"(eq_trans {self.proof(value)} {self.identity(value.shape, shape)})"

    def closed(self, value: Value) -> str:
        """The proof that the term equals its normal form."""
        return self.to(value, expression(value.poly))

    def equal(self, left: Value, right: Value) -> str:
        """The proof that two terms with one normal form are equal."""
        if left.poly != right.poly:
            raise Missing(f"the step from {left.poly} to {right.poly}")
        step = self.to(left, right.shape)
        return f"(eq_trans {step} (eq_sym {right.proof}))" if right.proof else step

    def after(self, lemma: str, value: Value) -> Value:
        """The left side of an equation whose right side is this term."""
        return Value(value.shape, value.poly, f"(eq_trans {lemma} {self.proof(value)})")

    def apply(self, op: str, left: Value, right: Value) -> Value:
        """A sum, a difference or a product."""
        a, b = left.poly, right.poly
        poly, proof = a * b if op == "*" else a + b if op == "+" else a - b, None
        if left.proof or right.proof:
            proof = f"(f_equal2 {_OPERATORS[op][1]} {self.proof(left)} {self.proof(right)})"
        return Value((op, left.shape, right.shape), poly, proof)

    def fold(self, op: str, values: Iterable[Value]) -> Value:
        """As `sum` or `product` computes on a list."""
        unit = plain(int(op == "*"))
        return reduce(lambda rest, x: self.apply(op, x, rest), reversed(list(values)), unit)

    def atom(self, each: Term) -> Value:
        """The term, or the value that it is fixed at."""
        if each in self.setting.fixed:
            poly, proof = self.setting.fixed[each]
            return Value(expression(poly), poly, proof)
        return Value(each, Poly.variable(each))

    def call(self, head: Head, function: str, *arguments: Value) -> Value:
        """A term whose arguments are polynomials."""
        made = term(head, *(x.poly for x in arguments))
        lemma = f"f_equal{'2' * (len(arguments) - 1)} {function}"
        same = all(x == plain(x.poly) for x in arguments)
        proof = None if same else f"({lemma} {' '.join(map(self.closed, arguments))})"
        return Value(made, Poly.variable(made), proof)

    def pick(self, kind: str, left: Value, right: Value) -> Value:
        """The smaller or the larger of two."""
        if left.poly == right.poly:
            step = f"(f_equal2 R{kind} {self.closed(left)} {self.closed(right)})"
            return Value(expression(left.poly), left.poly, f"(eq_trans {step} ({kind}_same _))")
        if repr(left.poly) > repr(right.poly):
            return self.after(f"(R{kind}_comm _ _)", self.pick(kind, right, left))
        return self.call(Head(kind), f"R{kind}", left, right)

    def cost(self, agent: Any, point: Any, other: bool = False) -> Value:
        """An agent's cost for a point or an item, in the second table if `other`."""
        setting = self.setting
        if isinstance(point, Mixture):
            mixed = self.mixed(point, lambda y: self.cost(agent, y, other))
            if len(point.parts) == 1:
                return mixed
            weight, first, last = halves(point)
            ends = " ".join(setting.text(x, Sort.LOTTERY) for x in (first, last))
            table = setting.home(other or last.space).text
            lemma = f"(cost_blend {table} {setting.text(agent)} {numeral(weight)} {ends})"
            return self.after(lemma, mixed)
        if isinstance(point, Allocation):
            items = setting.listed[Sort.ITEM].values
            pairs = ((self.weight(Head.SHARE, [agent, b], point), b) for b in items)
            parts = (self.apply("*", share, self.cost(agent, b, other)) for share, b in pairs)
            table = setting.home(other).text
            lemma = f"(@listed_cost {table} _ E'' {setting.text(agent)} {setting.text(point)})"
            return self.after(lemma, self.fold("+", parts))
        if point.twin and setting.twins:
            lemma = f"({mangled(point.name)}_twin {setting.argument(agent)})"
            return self.after(lemma, self.cost(agent, setting.named(point.twin)))
        return self.atom(term(Head.COST, name_of(agent), point.name, other=other))

    def mixed(self, point: Mixture, at: Callable[[Any], Value]) -> Value:
        """What `blend` makes of a linear quantity."""
        if len(point.parts) == 1:
            return at(point.parts[0][1])
        weight, first, last = halves(point)
        move = self.apply("*", plain(weight), self.apply("-", at(last), at(first)))
        return self.apply("+", at(first), move)

    def weight(self, head: Head, indices: Sequence[Any], point: Any) -> Value:
        """A probability or a share."""
        if isinstance(point, Mixture):
            return self.mixed(point, lambda y: self.weight(head, indices, y))
        if isinstance(point, Allocation):
            i, b = indices[0] - 1, int(indices[1].name[1:]) - 1
            return replace(plain(point.shares[i][b]), proof=self.setting.share(point, i, b))
        if head is Head.PROB and self.setting.position(point):
            return self.same(indices[0], point)
        return self.atom(term(head, *map(name_of, indices), point.name))

    def entry(self, table: Any, indices: Sequence[Any]) -> Value:
        """One entry of a table."""
        if isinstance(table, Function):
            names = (index.name for index in parameters(table.sorts))
            return self.poly(table.poly, dict(zip(names, indices, strict=True)))
        return self.atom(term(Head.ENTRY, table.name, *map(name_of, indices)))

    def same(self, first: Any, second: Any) -> Value:
        """`ind (first = second)`."""
        text, names = self.setting.text, (agent_name(first), agent_name(second))
        if names[0] == names[1]:
            return Value(1, Poly.of(1), f"(ind_refl {text(first)})")
        if (here := self.setting.position(first)) and (there := self.setting.position(second)):
            claim = f"ind ({text(first)} = {text(second)}) = 0"
            proof = f"(listed_apart {here[0]} {here[1]} {there[1]} eq_refl : {claim})"
            return Value(0, Poly.of(0), proof)
        if str(names[0]) > str(names[1]):
            return self.after(f"(ind_sym {text(first)} {text(second)})", self.same(second, first))
        return self.atom(term(Head.SAME, *names))

    def member(self, agent: Any, coalition: Any) -> Value:
        """`ind (coalition agent)`."""
        setting = self.setting
        if isinstance(coalition, Symbol):
            return self.atom(term(Head.MEMBER, name_of(agent), coalition.name))
        if isinstance(coalition, Function):
            (index,) = parameters(coalition.sorts)
            each = f"(fun {setting.binder(index)} => {self._bit(coalition.poly)})"
            return self.after(f"({each} {setting.text(agent)})", self.entry(coalition, [agent]))
        if not isinstance(agent, int):
            raise Missing("a listed coalition where agents are not listed")
        inside = int(agent in coalition)
        if coalition in setting.sets:
            return Value(inside, Poly.of(inside), f"{setting.sets[coalition]}_{mangled(agent)}")
        claim = f"ind ({setting.text(coalition)} {mangled(agent)}) = {inside}"
        return Value(inside, Poly.of(inside), f"({self.among(agent, coalition)} : {claim})")

    def among(self, agent: int, coalition: frozenset[int]) -> str:
        """The proof that a listed agent is, or is not, in a listed coalition."""
        listing = self.setting.listed[Sort.AGENT].proof
        return f"among_ind {listing} {places(coalition)}%nat {agent - 1} eq_refl"

    def _bit(self, poly: Poly) -> str:
        """The proof that `ind (0 < poly) = poly`, for an indicator."""
        direct = list(poly.terms.values()) == [1]
        (monomial,) = (poly if direct else 1 - poly).terms
        shape: Expression = 1
        proof = "bit_one"
        for each in monomial:
            shape = ("*", shape, each)
            proof = f"(bit_mul {proof} (bit_ind _ : bit ({self.setting.show(each)})))"
        if not direct:
            shape, proof = ("-", 1, shape), f"(bit_not {proof})"
        text, same = self.setting.show(poly), self.identity(shape, expression(poly))
        return f"(ind_bit {proof} {same} : ind (0 < {text}) = {text})"

    def step(self, poly: Poly) -> Value:
        """`ind (0 < poly)`, for a polynomial that is no number."""
        if is_indicator(poly):
            return Value(expression(poly), poly, self._bit(poly))
        return self.atom(term(Head.IF, poly))

    def poly(self, poly: Poly, names: Names) -> Value:
        """A printed polynomial, with values in place of some of its names."""

        def visit(shape: Expression) -> Value:
            if isinstance(shape, tuple):
                return self.apply(shape[0], visit(shape[1]), visit(shape[2]))
            if isinstance(shape, Term) and shape.names.isdisjoint(names):
                return Value(shape, Poly.variable(shape))
            if isinstance(shape, Term):
                return self._term(shape, names)
            return plain(shape)

        return plain(poly) if names_in(poly).isdisjoint(names) else visit(expression(poly))

    def _term(self, each: Term, names: Names) -> Value:
        if each.head in terms.BINDERS:
            letter, *bodies = each.arguments
            at = [lambda v, body=body: self.poly(body, {**names, letter: v}) for body in bodies]
            return self.bound(each.head, sort_of(letter), each.other, *at)
        given: list[Any] = [
            self.poly(x, names) if isinstance(x, Poly) else names.get(x, self.setting.named(x))
            for x in each.arguments
        ]
        match each.head:
            case Head.REAL:
                value: Any = meaning(given[0]) if isinstance(given[0], Symbol) else given[0]
                return plain(value)
            case Head.NUMBER:
                place = f"{self.setting.numbers} {given[0] - 1} 0"
                proof = f"(grid_at E' (listed_seq 1) {place} eq_refl)"
                return replace(plain(given[0]), proof=proof)
            case Head.ENTRY:
                return self.entry(given[0], given[1:])
            case Head.COST:
                return self.cost(given[0], given[1], each.other)
            case Head.PROB | Head.SHARE:
                return self.weight(each.head, given[:-1], given[-1])
            case Head.MEMBER:
                return self.member(*given)
            case Head.SAME:
                return self.same(*given)
            case Head.IF:
                return self.call(Head.IF, "(fun t => ind (0 < t))", *given)
            case Head.DIV:
                return self.call(Head.DIV, "quotient", *given)
            case Head.CMIN | Head.CMAX:
                return self.atom(term(each.head, name_of(given[0]), other=each.other))
        if len(given) != 2:
            raise Missing(f"{each.head} of more than two terms")
        return self.call(each.head, f"R{each.head}", *given)

    def pointwise(self, index: Symbol, proof: str) -> str:
        """A proof about one element of a range, as one about all."""
        guard = f"({self.setting.ok(index)} : {self.setting.guard(index)})"
        return f"(fun {self.setting.binder(index)} {guard} => {proof})"

    def bound(self, head: Head, sort: Sort, other: bool, *bodies: Callable[[Any], Value]) -> Value:
        """A sum, a product or a least value as one unknown."""
        index = self.setting.fresh(sort, int(other))
        values = [body(index) for body in bodies]
        poly = terms.bind(head, index.name, *(x.poly for x in values), other=other)
        letter, *canonical = poly.variables[0].arguments
        pairs = [(x, self.poly(p, {letter: index})) for x, p in zip(values, canonical, strict=True)]
        if all(a == b and not a.proof for a, b in pairs):
            return plain(poly)
        proofs = " ".join(self.pointwise(index, self.equal(a, b)) for a, b in pairs)
        return self.after(f"({head}_ext {proofs})", plain(poly))

    def total(self, sort: Sort, other: bool, body: Callable[[Any], Value]) -> Value:
        """A sum over a whole range, taken monomial by monomial."""
        setting, index = self.setting, self.setting.fresh(sort, int(other))
        value, span = body(index), setting.span(sort, other)
        inside, outside, proof = plain(0), plain(0), f"(sum_zero {span})"
        groups: dict[Any, list[Any]] = {}
        for monomial, coefficient in value.poly.terms.items():
            inner = tuple(each for each in monomial if index.name in each.names)
            outer = tuple(each for each in monomial if index.name not in each.names)
            groups.setdefault(inner, []).append((outer, coefficient))
        for inner, outers in groups.items():
            factor = plain(Poly.collect(outers))
            at, summed = self._monomial(Poly({inner: 1}), index)
            inside = self.apply("+", inside, self.apply("*", factor, at))
            shape = ("+", outside.shape, ("*", factor.shape, summed.shape))
            outside = Value(shape, outside.poly + factor.poly * summed.poly)
            proof = f"(sum_step ({setting.show(factor.shape)}) {proof} {summed.proof})"
        pointwise = self.pointwise(index, self.equal(value, inside))
        return Value(outside.shape, outside.poly, f"(eq_trans (sum_ext {pointwise}) {proof})")

    def _monomial(self, inner: Poly, index: Symbol) -> tuple[Value, Value]:
        """The monomial at the index, and its sum with a proof that spells the summand."""
        setting, agents = self.setting, index.sort is Sort.AGENT
        span = setting.span(index.sort, index.space)
        same = next((each for each in inner.variables if each.head is Head.SAME), None)
        if agents and same:
            partner = setting.named(next(x for x in same.arguments if x != index.name))
            rest, _ = split(inner, same)
            distinct = f"(distinct_agents {setting.main.formed})"
            lemma = f"(sum_same {setting.function(index, rest)} {distinct} {setting.ok(partner)})"
            at = self.apply("*", self.same(index, partner), plain(rest))
            return at, self.after(lemma, self.poly(rest, {index.name: partner}))
        if agents and inner.constant:
            at, summed, body = plain(1), terms.unknown(Head.COUNT), "(fun _ => 1)"
        else:
            summed = terms.bind(Head.SUM, index.name, inner, other=bool(index.space))
            letter, canonical = summed.variables[0].arguments
            at = self.poly(canonical, {letter: index})
            body = setting.function(index, inner) if not at.proof and at == plain(inner) else ""
        spelt = f"sum {span} {body}" if body else setting.show(summed)
        proof = f"(eq_refl : {spelt} = {setting.show(summed)})"
        return at, replace(plain(summed), proof=proof)
