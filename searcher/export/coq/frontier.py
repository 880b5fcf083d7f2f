"""The kernel's two lemmas about the Pareto frontier, for listed agents."""

from collections.abc import Sequence
from dataclasses import replace

from searcher.export.coq.algebra import Value, plain
from searcher.export.coq.formulas import Formulas
from searcher.export.coq.setting import Expression, expression, mangled
from searcher.export.coq.text import Missing, conjoined, list_of
from searcher.export.coq.trees import TRUE, Bound, Known, Rewrite, Tree, both, either
from searcher.kernel.terms import Head, Term, unknown
from searcher.kernel.world import Symbol, View, placeholder
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly

_LOTTERY, _REAL = placeholder(Sort.LOTTERY), placeholder(Sort.REAL)


def _require_plain(f: Formulas, view: View) -> None:
    if f.setting.tables[view] != f.setting.main or not view.agents:
        raise Missing("a point of the Pareto frontier in an axiom's other instance")


def balance(f: Formulas, view: View, weights: Sequence[Poly]) -> Known:
    """The library's `balanced`, for the table that has these entries."""
    _require_plain(f, view)
    setting, agents = f.setting, f.whole(Sort.AGENT)
    rows = list_of(f"[{setting.text(weight)}]" for weight in weights)
    table = f"(fun i => grid {setting.list(Sort.AGENT)} (seq 0 1) {rows} i O)"

    def weight(i: int) -> Value:
        claim = f"{table} {mangled(i)} = {setting.text(weights[i - 1])}"
        proof = f"(grid_at E' (listed_seq 1) {rows} {i - 1} 0 eq_refl : {claim})"
        return replace(plain(weights[i - 1]), proof=proof)

    def at_least(left: Value, right: Value) -> Tree:
        return Rewrite("ge_le", lambda: f.relation("<=", right, left))

    def balanced(y: Symbol, t: Symbol) -> Tree:
        level = plain(unknown(Head.REAL, t.name))

        def load(i: int, point: Symbol) -> Value:
            return f.apply("*", weight(i), f.cost(i, point))

        def against(z: Symbol) -> Tree:
            worse = f.over(False, agents, lambda i: f.relation("<", f.cost(i, y), f.cost(i, z)))
            same = f.over(True, agents, lambda i: at_least(f.cost(i, z), f.cost(i, y)))
            blocked = f.over(
                False, agents, lambda i: both(*(at_least(load(i, x), level) for x in (y, z)))
            )
            return both(either(worse, same), blocked)

        below = f.over(True, agents, lambda i: f.relation("<=", load(i, y), level))
        return both(below, Bound(True, _LOTTERY, against))

    def found(y: Symbol) -> Tree:
        return Rewrite("exists_unguarded", lambda: Bound(False, _REAL, lambda t: balanced(y, t)))

    negative = f.over(False, agents, lambda i: f.relation("<", weight(i), plain(0)))
    tree = either(negative, Bound(False, _LOTTERY, found))
    return tree, f"(balanced {setting.main.formed} {table})"


def duality(f: Formulas, view: View, arguments: Sequence[Poly]) -> Known:
    """Gordan's theorem, which is the kernel's lemma where all inequalities are strict."""
    _require_plain(f, view)
    setting, (strict, *forms), zero = f.setting, arguments, plain(0)
    if strict != Poly.of(len(forms)):
        raise Missing("duality for inequalities that are not strict")

    def moves(shape: Expression) -> bool:
        if isinstance(shape, tuple):
            return moves(shape[1]) or moves(shape[2])
        return isinstance(shape, Term) and _LOTTERY.name in shape.names

    def affine(shape: Expression) -> str:
        if not moves(shape):
            return f"(affine_const {setting.main.formed} ({setting.show(shape)}))"
        if isinstance(shape, Term):
            return f"(affine_cost {setting.main.formed} {setting.ok(shape.arguments[0])})"
        assert isinstance(shape, tuple)
        op, left, right = shape
        if op == "+":
            return f"(affine_add {affine(left)} {affine(right)})"
        lemma, factor, rest = ("mul_right", right, left) if moves(left) else ("mul", left, right)
        return f"(affine_{lemma} ({setting.show(factor)}) {affine(rest)})"

    def at(y: Symbol) -> list[Value]:
        return [f.poly(form, {_LOTTERY.name: y}) for form in forms]

    def weighed(weights: tuple[Value, ...]) -> Tree:
        if len(weights) < len(forms):
            return Bound(
                False, _REAL, lambda t: weighed((*weights, plain(unknown(Head.REAL, t.name))))
            )
        whole = f.fold("+", weights)

        def ruled_out(y: Symbol) -> Tree:
            mixed = f.fold("+", (f.apply("*", *pair) for pair in zip(weights, at(y), strict=True)))
            return both(f.relation("<=", mixed, zero), f.relation("<", zero, whole))

        signs = both(*(f.relation("<=", zero, weight) for weight in weights), TRUE)
        return both(signs, f.relation("==", whole, plain(1)), Bound(True, _LOTTERY, ruled_out))

    solved = Bound(
        False, _LOTTERY, lambda y: both(*(f.relation("<", zero, x) for x in at(y)), TRUE)
    )
    listed = list_of(setting.function(_LOTTERY, x) for x in forms)
    functions = f"(fun j => nth j {listed} (fun _ => 0))"
    each = conjoined(affine(expression(form)) for form in forms)
    proof = f"(listed_gordan {setting.main.formed} {len(forms)} {functions} {each})"
    return either(solved, weighed(())), proof
