"""Syntax trees in normal form to the kernel's formulas."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from itertools import combinations
from typing import Any

from searcher.kernel import extended, nodes
from searcher.kernel.extended import INFINITY, Extended, Value
from searcher.kernel.nodes import TRUE, Every, Node, Some, atom, both, either, every, negate, some
from searcher.kernel.terms import Head, bind, total, unknown
from searcher.kernel.world import Agent, Function, Symbol, View, World, parameters, placeholder
from searcher.language import syntax as s
from searcher.language.analysis.affine import is_nonnegative, is_positive_constant
from searcher.language.syntax import Sort
from searcher.language.walk import descendants, free_variables
from searcher.model.agents import AtLeast
from searcher.model.record import Record
from searcher.numbers.poly import Poly, Unsupported

MAX_AGENTS_FOR_ALL_COALITIONS = 12


@dataclass(slots=True)
class Env:
    """The values of variables, inside the instance `view`. Primed words speak of `second`.

    `depth` counts the sums that the formula stands in.
    """

    values: Mapping[str, Any]
    view: View
    second: View | None = None
    origin: str = ""
    agent: Agent | None = None
    depth: int = 0

    def bind(self, binder: s.Binder, value: Any) -> "Env":
        """This environment with one more variable."""
        agent = value if binder.sort is Sort.AGENT else self.agent
        values = {**self.values, binder.name: value}
        return Env(values, self.view, self.second, self.origin, agent, self.depth)

    def enter(self, notion: s.Notion) -> "Env":
        """The environment of a notion's body."""
        values, view = {s.OUTCOME: self.values[notion.at]}, self.view_of(notion.primed)
        return Env(values, view, origin=notion.definition.name, depth=self.depth)

    def view_of(self, primed: bool) -> View:
        """The instance that a word speaks of."""
        if primed and self.second is None:
            raise Unsupported("there is no second instance")
        return self.second if primed and self.second else self.view

    def range_of(self, binder: s.Binder, world: World) -> Sequence[Any] | None:
        """The agents or columns that a binder runs over, if they are listed."""
        view = self.view_of(binder.primed)
        if binder.sort is not Sort.AGENT:
            return world.members(binder.sort, view)
        if binder.primed and view.alias:
            view = self.view
        if binder.coalition is None or view.agents is None:
            return view.agents
        members = self.values[binder.coalition]
        return [i for i in view.agents if (i in members) == binder.inside]

    def weight(self, binder: s.Binder, value: Any) -> Poly:
        """1 if a binder whose range is not listed runs over the value, and otherwise 0."""
        if binder.sort is not Sort.AGENT:
            return Poly.of(1)
        present = self.view_of(binder.primed).presence(value)
        if binder.coalition is None:
            return present
        member: Poly = self.values[binder.coalition].at(value)
        return member if binder.inside else present - member


class Deferred(Record):
    """The body of a quantifier, which is translated once the variable has a value."""

    formula: s.Quantified
    env: Env
    world: World

    def at(self, value: Any) -> Node:
        """The body, with the condition that the value is in the quantifier's range."""
        binder, view = self.formula.binder, self.env.view_of(self.formula.binder.primed)
        inside = atom(self.env.weight(binder, value), ">", self.env.origin)
        if binder.sort is Sort.COALITION and view.agents is None:
            (i,) = parameters([Sort.AGENT])
            named = isinstance(value, Symbol)
            member = unknown(Head.MEMBER, i.name, value.name) if named else value.poly
            value = Function((Sort.AGENT,), member * view.presence(i))
            inside = atom(total(value.poly, i.name), ">", "a coalition has a member")
        body = ground(self.formula.body, self.env.bind(binder, value), self.world)
        if inside is TRUE:
            return body
        return ~inside | body if self.formula.kind == "forall" else inside & body


class _Undecided(Unsupported):
    """A term has a quantified condition. These are its key in `Env.values`, and its formula."""


def coalitions(agents: tuple[int, ...]) -> Iterator[frozenset[int]]:
    """All non-empty sets of these agents."""
    if len(agents) > MAX_AGENTS_FOR_ALL_COALITIONS:
        raise Unsupported("too many coalitions")
    for size in range(1, len(agents) + 1):
        yield from map(frozenset, combinations(agents, size))


def ground(formula: s.Formula, env: Env, world: World) -> Node:
    """The formula, with each quantifier written out whose range is listed."""
    values = env.values
    match formula:
        case s.Compare(op, left, right):
            if isinstance(agents := world.agents(env.view), AtLeast):
                (a, b), (c, d) = over_n(left, agents), over_n(right, agents)
                left, right = _times(a, d), _times(c, b)
            try:
                return _compare(op, left, right, env, world)
            except _Undecided as found:
                key, node = found.args
                yes, no = (replace(env, values={**values, key: x}) for x in (TRUE, nodes.FALSE))
                return either(c & ground(formula, x, world) for c, x in ((node, yes), (~node, no)))
        case s.Quantified():
            return _quantified(formula, env, world)
        case s.And(parts):
            return both(ground(part, env, world) for part in parts)
        case s.Or(parts):
            return either(ground(part, env, world) for part in parts)
        case s.Not(body):
            return negate(ground(body, env, world))
        case s.Iff(left, right):
            return ground(s.Or((s.And((left, right)), s.Not(s.Or((left, right))))), env, world)
        case s.Notion(definition):
            return ground(definition.body, env.enter(formula), world)
        case s.Returned(at, primed):
            return atom(world.returned(values[at], primed), ">")
        case s.Same(left, right):
            return atom(world.same(values[left], values[right]), ">", env.origin)
        case s.Member(agent, coalition):
            i, members = values[agent], values[coalition]
            listed = isinstance(members, frozenset)
            return atom(int(i in members) if listed else members.at(i), ">", env.origin)
    raise Unsupported("an optimum stands inside a term")


def _quantified(formula: s.Quantified, env: Env, world: World) -> Node:
    binder, universal = formula.binder, formula.kind == "forall"
    view, values = env.view_of(binder.primed), env.range_of(binder, world)
    if binder.sort is Sort.COALITION and not universal and view.agents:
        values = list(coalitions(view.agents))
    if values is None:
        kind = Every if universal else Some
        return kind(binder.sort, view, Deferred(formula, env, world), binder.indices, env.agent)
    parts = (ground(formula.body, env.bind(binder, value), world) for value in values)
    return both(parts) if universal else either(parts)


def _compare(op: s.Relation, left: s.Term, right: s.Term, env: Env, world: World) -> Node:
    if op in (">", ">="):
        op, left, right = "<" if op == ">" else "<=", right, left
    if op == "!=":
        return either(_compare(way, left, right, env, world) for way in ("<", ">"))
    (lows, low_kind), (highs, high_kind) = _sides(left, env, world), _sides(right, env, world)
    if op == "==":
        first, second = lows[0], highs[0]
        if low_kind or high_kind or isinstance(first, Extended) or isinstance(second, Extended):
            return both(_compare(way, left, right, env, world) for way in ("<=", ">="))
        return atom(first - second, "==", env.origin, env.agent)
    less = partial(extended.less, strictly=op == "<", origin=env.origin, agent=env.agent)
    if len(lows) == len(highs) == 1:
        return less(lows[0], highs[0])
    over_lows = both if low_kind == "max" else either
    over_highs = both if high_kind == "min" else either
    holds = over_lows(over_highs(less(low, high) for high in highs) for low in lows)
    return both((holds, *(negate(extended.lift(side).undefined) for side in lows + highs)))


def over_n(term: s.Term, agents: AtLeast) -> tuple[s.Term, s.Term]:
    """The term as a numerator over its divisors in n alone that are always positive."""
    if not isinstance(term, s.Arith):
        return term, s.ONE
    (a, b), (c, d) = over_n(term.left, agents), over_n(term.right, agents)
    if term.op == "*":
        return s.Arith("*", a, c), _times(b, d)
    if term.op != "/":
        return s.Arith(term.op, _times(a, d), _times(c, b)), _times(b, d)
    in_n = {type(node) for node in descendants(c)} - {s.Const, s.Arith} == {s.AgentCount}
    if in_n and is_positive_constant(term.right, [agents]):
        return _times(a, d), _times(b, c)
    return term, s.ONE


def _times(term: s.Term, factor: s.Term) -> s.Term:
    return term if factor == s.ONE else s.Arith("*", term, factor)


def _sides(term: s.Term, env: Env, world: World) -> tuple[list[Value], str]:
    """The arguments of a min or a max that is compared directly; else just the term's value."""
    if isinstance(term, s.Pick | s.Aggregate) and term.kind in ("min", "max"):
        arguments = _arguments(term, env, world)
        if arguments is not None:
            return arguments or [INFINITY if term.kind == "min" else -INFINITY], term.kind
    return [value_of(term, env, world)], ""


def _arguments(term: s.Aggregate | s.Pick, env: Env, world: World) -> list[Value] | None:
    if isinstance(term, s.Pick):
        return [value_of(term.left, env, world), value_of(term.right, env, world)]
    if (values := env.range_of(term.binder, world)) is None:
        return None
    return [value_of(term.body, env.bind(term.binder, value), world) for value in values]


def value_of(term: s.Term, env: Env, world: World) -> Value:
    """The term as a polynomial, with guards where it may be infinite."""
    values = env.values
    match term:
        case s.Arith():
            return _arithmetic(term, env, world)
        case s.Cost():
            return world.cost(values[term.agent], values[term.at], env.view_of(term.primed))
        case s.AgentCount(primed):
            view = env.view_of(primed)
            return len(view.agents) if view.agents else unknown(Head.COUNT) - bool(view.without)
        case s.Size(coalition):
            if isinstance(members := values[coalition], frozenset):
                return len(members)
            return total(members.poly, parameters(members.sorts)[0].name).simplest
        case s.Const(value):
            return value.numerator if value.denominator == 1 else value
        case s.Extreme():
            return world.extreme(term.kind, values[term.agent], env.view_of(term.primed))
        case s.Real(name, indices):
            real = values[name]
            return world.entry(real, [values[i] for i in indices]) if indices else real
        case s.Prob():
            return world.prob(values[term.alternative], values[term.at])
        case s.Share():
            return world.share(values[term.agent], values[term.item], values[term.at])
        case s.Where(condition, body):
            key: Any = condition, *(values[name] for name in sorted(free_variables(condition)))
            node = values.get(key) or ground(condition, env, world)
            if not (env.depth or all(isinstance(x, nodes.Atom) for x in nodes.leaves(node))):
                raise _Undecided(key, node)
            return extended.restrict(value_of(body, env, world), node)
    if (arguments := _arguments(term, env, world)) is not None:
        return _fold(term.kind, arguments)
    assert isinstance(term, s.Aggregate)
    return _unlisted(term, env, world)


def _arithmetic(term: s.Arith, env: Env, world: World) -> Value:
    left, right = value_of(term.left, env, world), value_of(term.right, env, world)
    if term.op == "*":
        return extended.multiply(left, right)
    if term.op != "/":
        return extended.add(left, right if term.op == "+" else -right)
    counts = [world.agents(env.view)]
    if isinstance(right, Poly) and right.degree and is_positive_constant(term.right, counts):
        inverse, a = unknown(Head.DIV, Poly.of(1), right), extended.lift(left)
        return extended.lower(replace(a, finite=a.finite * inverse))
    return extended.divide(left, right, is_nonnegative(term.left, counts))


def _fold(kind: str, arguments: list[Value]) -> Value:
    finite = [Poly.of(value) for value in arguments if not isinstance(value, Extended)]
    start: Value = 1 if kind == "product" else Poly.total(finite)
    if kind == "product":
        return reduce(extended.multiply, arguments, start)
    if kind == "sum":
        return reduce(extended.add, (x for x in arguments if isinstance(x, Extended)), start)
    if len(finite) < len(arguments):
        raise Unsupported(f"an argument of {kind} may be infinite")
    distinct = sorted(set(finite), key=repr)
    if not distinct:
        return INFINITY if kind == "min" else -INFINITY
    return distinct[0] if len(distinct) == 1 else unknown(Head(kind), *distinct)


def _unlisted(term: s.Aggregate, env: Env, world: World) -> Value:
    """A sum, a product, a min or a max over any number of agents or columns."""
    binder, view = term.binder, env.view_of(term.binder.primed)
    other = binder.sort is not Sort.AGENT and bool(view.space)
    index = placeholder(binder.sort, view.space, env.depth + 1)
    body = value_of(term.body, replace(env.bind(binder, index), depth=env.depth + 1), world)
    weight = env.weight(binder, index)
    inside = atom(weight, ">", env.origin)
    if term.kind == "sum":
        a = extended.lift(body)
        guards = (a.plus, a.minus, a.undefined)
        plus, minus, undefined = (some(index, inside & guard, view, world) for guard in guards)
        finite = total(weight * a.finite, index.name, other)
        return extended.lower(Extended(finite, plus, minus, undefined | plus & minus))
    if term.kind == "product":
        if isinstance(body, Extended):
            raise Unsupported("an argument of product may be infinite")
        return bind(Head.PRODUCT, index.name, weight * body + 1 - weight)
    a = extended.lift(body if term.kind == "min" else -body)
    counted = weight * extended.indicator(~a.plus)
    least = bind(Head.LEAST, index.name, Poly.of(a.finite), counted, other=other)
    minus, undefined = (some(index, inside & x, view, world) for x in (a.minus, a.undefined))
    value = Extended(least, every(index, ~inside | a.plus, view, world), minus, undefined)
    return extended.lower(value if term.kind == "min" else -value)
