"""Terms and formulas on one instance, as functions of the unknown outcome's weights."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial, reduce
from itertools import combinations, islice
from typing import Any, TypeAlias

from searcher.algebra import lp
from searcher.language import syntax as s
from searcher.language.sugar import unfiltered
from searcher.model.instance import ONE, ZERO, Instance
from searcher.numbers.basics import OPERATIONS, RELATIONS
from searcher.numbers.exact import Number
from searcher.runtime import clock

MAX_POINTS = 100
MAX_COALITION_AGENTS = 6

Env: TypeAlias = Mapping[str, Any]


class Unsupported(Exception):
    """The term has no shape that the optimisers know, or no value."""


@dataclass(frozen=True)
class Linear:
    """`constant + sum(terms[k] * weight[k])`."""

    terms: Mapping[int, Number]
    constant: Number = ZERO

    def __add__(self, other: "Linear") -> "Linear":
        terms = dict(self.terms)
        for k, rate in other.terms.items():
            terms[k] = terms.get(k, ZERO) + rate
        return Linear({k: r for k, r in terms.items() if r}, self.constant + other.constant)

    def times(self, factor: Number) -> "Linear":
        """A multiple of this function."""
        terms = {k: rate * factor for k, rate in self.terms.items()} if factor else {}
        return Linear(terms, self.constant * factor)

    def at(self, outcome: Sequence[Number]) -> Number:
        """The value at an outcome."""
        return lp.dot(self.terms, outcome) + self.constant


@dataclass(frozen=True)
class Combined:
    """The product, the least or the greatest of several linear functions."""

    kind: str
    parts: tuple[Linear, ...]


Shape: TypeAlias = Linear | Combined


def shape(term: s.Term, instance: Instance, env: Env) -> Shape:
    """The term as a function of the outcome. Raises `Unsupported`."""
    match term:
        case s.Cost(agent, s.OUTCOME):
            return Linear({k: rate for k, rate in instance.rates(env[agent]) if rate})
        case s.Share(agent, item, s.OUTCOME):
            return Linear({env[agent] * instance.m + env[item]: ONE})
        case s.Prob(alternative, s.OUTCOME) if not instance.domain.is_private:
            return Linear({env[alternative].index(ONE): ONE})
        case s.Arith(op, left, right):
            return _combine(op, shape(left, instance, env), shape(right, instance, env))
        case s.Aggregate("sum" | "product" as kind):
            op, unit = ("+", Linear({})) if kind == "sum" else ("*", Linear({}, ONE))
            parts = [shape(part, instance, inner) for part, inner in _operands(term, instance, env)]
            return reduce(partial(_combine, op), [unit, *parts])
        case s.Aggregate(kind) | s.Pick(kind):
            linear: list[Linear] = []
            for part, inner in _operands(term, instance, env):
                found = shape(part, instance, inner)
                if isinstance(found, Combined) and found.kind != kind:
                    raise Unsupported
                linear += found.parts if isinstance(found, Combined) else [found]
            if not linear:
                raise Unsupported
            if not any(part.terms for part in linear):
                return Linear({}, _FOLDS[kind](part.constant for part in linear))
            return Combined(kind, tuple(linear))
    return Linear({}, _leaf(term, instance, env))


def _operands(term: s.Aggregate | s.Pick, instance: Instance, env: Env) -> list[tuple[s.Term, Env]]:
    """The terms that are combined, less those that a `where` leaves out."""
    if isinstance(term, s.Pick):
        return [(term.left, env), (term.right, env)]
    inners = bindings(term.binder, instance, env)
    if (kept := unfiltered(term.kind, term.body)) is None:
        return [(term.body, inner) for inner in inners]
    return [(kept.body, inner) for inner in inners if _is_true(kept.condition, instance, inner)]


def _is_true(formula: s.Formula, instance: Instance, env: Env) -> bool:
    """The truth value of a formula over finite ranges, about what `env` holds."""
    holds = partial(_is_true, instance=instance, env=env)
    match formula:
        case s.Compare(op, left, right):
            return bool(RELATIONS[op](value(left, instance, env), value(right, instance, env)))
        case s.Same(left, right):
            return bool(env[left] == env[right])
        case s.Member(agent, coalition):
            return env[agent] in env[coalition]
        case s.Not(body):
            return not holds(body)
        case s.And(parts) | s.Or(parts):
            return (all if isinstance(formula, s.And) else any)(map(holds, parts))
        case s.Iff(left, right):
            return holds(left) == holds(right)
        case s.Quantified(kind, binder, body) if binder.sort is not s.Sort.LOTTERY:
            found = (_is_true(body, instance, inner) for inner in bindings(binder, instance, env))
            return all(found) if kind == "forall" else any(found)
        case s.Notion(definition, at) if at in env:
            return _is_true(definition.body, instance, {s.OUTCOME: env[at]})
    raise Unsupported


def _combine(op: str, left: Shape, right: Shape) -> Shape:
    if op == "/":
        if not isinstance(right, Linear) or right.terms or not right.constant:
            raise Unsupported
        op, right = "*", Linear({}, 1 / right.constant)
    if isinstance(left, Linear) and isinstance(right, Linear):
        if op != "*":
            return left + (right if op == "+" else right.times(-ONE))
        if not left.terms or not right.terms:
            return right.times(left.constant) if right.terms else left.times(right.constant)
    if op != "*" or any(isinstance(x, Combined) and x.kind != "product" for x in (left, right)):
        raise Unsupported
    sides = ((x,) if isinstance(x, Linear) else x.parts for x in (left, right))
    return Combined("product", tuple(part for side in sides for part in side))


_FOLDS: dict[str, Any] = {"sum": sum, "product": math.prod, "min": min, "max": max}


def value(term: s.Term, instance: Instance, env: Env) -> Any:
    """The term's value once `env` holds the outcome, exact or in floats. 0/0 is 1.

    Raises `Unsupported` where the value is infinite.
    """
    match term:
        case s.Arith(op, first, second):
            left, right = value(first, instance, env), value(second, instance, env)
            if op == "/" and not right:
                if left:
                    raise Unsupported
                return ONE
            return OPERATIONS[op](left, right)
        case s.Aggregate(kind) | s.Pick(kind):
            parts = [value(part, instance, inner) for part, inner in _operands(term, instance, env)]
            if not parts and kind in ("min", "max"):
                raise Unsupported
            return _FOLDS[kind](parts) + ZERO
    return _leaf(term, instance, env)


def _leaf(term: s.Term, instance: Instance, env: Env) -> Number:
    match term:
        case s.Const(constant):
            return constant
        case s.AgentCount():
            return Fraction(instance.n)
        case s.Size(coalition):
            return Fraction(len(env[coalition]))
        case s.Extreme(kind, agent):
            return (instance.cmin if kind == "min" else instance.cmax)[env[agent]]
        case s.Cost(agent, at) if isinstance(item := env.get(at), int):
            return instance.costs[env[agent]][item]
        case s.Cost(agent, at) if at in env:
            return lp.dot(dict(instance.rates(env[agent])), env[at])
        case s.Share(agent, item, at) if at in env:
            return lp.dot({env[agent] * instance.m + env[item]: 1}, env[at])
        case s.Prob(alternative, at) if at in env:
            chosen = zip(env[alternative], env[at], strict=True)
            return math.prod((weight for taken, weight in chosen if taken), start=ONE)
    raise Unsupported


def bindings(binder: s.Binder, instance: Instance, env: Env) -> Iterator[Env]:
    """The environment with each value of a variable. A lottery gets only the alternatives."""
    clock.tick()
    agents = range(instance.n)
    values: Sequence[Any]
    match binder.sort:
        case s.Sort.AGENT if binder.coalition:
            values = [i for i in agents if (i in env[binder.coalition]) == binder.inside]
        case s.Sort.AGENT:
            values = agents
        case s.Sort.ITEM:
            values = range(instance.m)
        case s.Sort.COALITION if instance.n <= MAX_COALITION_AGENTS:
            values = [S for size in agents for S in combinations(agents, size + 1)]
        case s.Sort.ALTERNATIVE | s.Sort.LOTTERY:
            values = list(islice(instance.pure_outcomes(), max(MAX_POINTS, instance.m) + 1))
            if len(values) > max(MAX_POINTS, instance.m):
                raise Unsupported
        case _:
            raise Unsupported
    return ({**env, binder.name: chosen} for chosen in values)
