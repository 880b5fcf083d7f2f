"""The values of terms, and the ranges of variables."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property, partial
from itertools import combinations, product
from typing import Any, TypeAlias, TypeVar

from searcher.algebra.conditions import Condition, negate
from searcher.algebra.polynomials import Model, Poly, Undecided
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import Node
from searcher.model.instance import Instance
from searcher.numbers.exact import Number
from searcher.runtime.clock import tick
from searcher.runtime.memo import by_identity
from searcher.verify.geometry import Case
from searcher.verify.interpret.nodes import uses
from searcher.verify.interpret.values import (
    ONE,
    ZERO,
    Piece,
    Value,
    aggregate,
    as_number,
    calculate,
    extremum,
    lift,
    pieces,
    restrict,
)
from searcher.verify.symbolic import Unknown

# An agent or item is a number, a coalition a tuple, a lottery or alternative a `Case` or an
# `Unknown`, and a real or a table a dict from index tuples to numbers or polynomials.
Bindings: TypeAlias = Mapping[str, Any]
T = TypeVar("T")

CONTINUOUS = (Sort.LOTTERY, Sort.REAL, Sort.TABLE)
MAX_ALTERNATIVES = 20_000
MAX_REMEMBERED = 2000


class Shared:
    """What does not depend on the outcome, and so serves all interpreters of one instance."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.results: dict[tuple[object, ...], tuple[Any, object]] = {}
        self.points: dict[int, Unknown] = {}

    @cached_property
    def alternatives(self) -> list[Case]:
        """The alternatives: on a private domain, the integral allocations."""
        instance = self.instance
        if instance.domain.is_private and instance.n**instance.m > MAX_ALTERNATIVES:
            raise Undecided(f"it ranges over more than {MAX_ALTERNATIVES} integral allocations")
        return [Case(instance, outcome) for outcome in instance.pure_outcomes()]

    def point(self, first: int) -> Unknown:
        """The unknown outcome whose variables start here."""
        if first not in self.points:
            self.points[first] = Unknown(self.instance, first)
        return self.points[first]


shared = by_identity(16)(Shared)


class Terms(ABC):
    """Evaluates terms on one instance. Unknowns are numbered in order of creation."""

    eliminates_products = True

    def __init__(self, instance: Instance) -> None:
        self.instance, self.shared = instance, shared(instance)
        self.unknowns = instance.width + instance.n
        self._results: dict[tuple[object, ...], tuple[Any, object]] = {}
        self._lasting = self.shared.results

    @abstractmethod
    def condition(self, formula: s.Formula, bound: Bindings, wanted: bool = True) -> Condition:
        """When the formula has the wanted truth value.

        Unknowns made during the call may remain in the result, and are then existential.
        """

    @abstractmethod
    def quantify(self, example: Callable[[], Condition], absent: bool) -> Condition:
        """When the unknowns that `example` makes have values that meet it, or if `absent` none."""

    @property
    def alternatives(self) -> list[Case]:
        """The alternatives: on a private domain, the integral allocations."""
        return self.shared.alternatives

    def choices(self, binder: s.Binder, bound: Bindings) -> Iterator[Any]:
        """The values of a variable with a finite range."""
        agents, sort = range(self.instance.n), binder.sort
        if binder.coalition is not None:
            return (i for i in agents if (i in bound[binder.coalition]) == binder.inside)
        if sort == "agent":
            return iter(agents)
        if sort == "alternative":
            return iter(self.shared.alternatives)
        if sort == "item":
            return iter(range(self.instance.m))
        return (members for last in agents for members in combinations(agents, last + 1))

    def scopes(self, binder: s.Binder, bound: Bindings) -> Iterator[Bindings]:
        """The bindings with each value of a variable with a finite range."""
        for choice in self.choices(binder, bound):
            tick()
            yield {**bound, binder.name: choice}

    def side(self, binder: s.Binder) -> "Terms":
        """The interpreter of the instance that a variable belongs to."""
        return self

    def fresh(self, binder: s.Binder, curved: bool = False) -> tuple[Any, Condition]:
        """An unknown lottery, real or table, and the condition that keeps it in range.

        The costs of a `curved` lottery are variables.
        """
        if binder.sort is Sort.LOTTERY:
            point = self.side(binder).shared.point(self.unknowns)
            self.unknowns, point = point.end, point.by_costs if curved else point
            return point, point.is_outcome()
        keys = product(*(self.choices(s.Binder("", sort), {}) for sort in binder.indices))
        table = {}
        for key in keys:
            tick()
            table[key] = Poly.variable(-self.unknowns)
            self.unknowns += 1
        return table, True

    def fixed(self, inner: Bindings, outer: Bindings, model: Model) -> Bindings:
        """The unknowns that `inner` adds to `outer`, with the model's values."""
        return {
            name: Case(unknown.instance, unknown.at(model))
            if isinstance(unknown, Unknown)
            else {key: entry.at(model) for key, entry in unknown.items()}
            for name, unknown in inner.items()
            if name not in outer
        }

    def value(self, term: s.Term, bound: Bindings) -> Number | list[Piece]:
        """The term's value as a number, or else in pieces."""
        number = as_number(found := self.evaluate(term, bound))
        return pieces(found) if number is None else number

    def evaluate(self, term: s.Term, bound: Bindings) -> Value:
        """The term's value under the bindings. (`match` would take three times as long.)"""
        if type(term) is s.Arith:
            left, right = self.evaluate(term.left, bound), self.evaluate(term.right, bound)
            return calculate(term.op, left, right)
        if type(term) is s.Cost:
            i, at = bound[term.agent], bound[term.at]
            return lift(self.instance.costs[i][at]) if type(at) is int else at.ratios[i]
        if type(term) is s.Const:
            return lift(term.value)
        if type(term) is s.Extreme:
            extremes = self.instance.cmin if term.kind == "min" else self.instance.cmax
            return lift(extremes[bound[term.agent]])
        if type(term) is s.AgentCount:
            return self.instance.n, 1
        if type(term) is s.Aggregate:
            return self.remembered(self._aggregate, term, bound)
        if type(term) is s.Real:
            return lift(bound[term.name][tuple([bound[index] for index in term.indices])])
        if type(term) is s.Size:
            return len(bound[term.coalition]), 1
        if type(term) is s.Prob:
            weights = bound[term.at].outcome
            return aggregate("product", [lift(weights[k]) for k in bound[term.alternative].support])
        if type(term) is s.Share:
            position = bound[term.agent] * self.instance.m + bound[term.item]
            return lift(bound[term.at].outcome[position])
        if type(term) is s.Pick:
            return extremum(term.kind, [self.evaluate(x, bound) for x in (term.left, term.right)])
        assert type(term) is s.Where
        holds = self.exactly(term.condition, bound)
        return ZERO if holds is False else restrict(self.evaluate(term.body, bound), holds)

    def _aggregate(self, term: s.Aggregate, bound: Bindings) -> Value:
        parts = [self.evaluate(term.body, inner) for inner in self.scopes(term.binder, bound)]
        return aggregate(term.kind, parts)

    def remembered(self, compute: Callable[..., T], node: Node, bound: Bindings, *more: bool) -> T:
        """`compute(node, bound, *more)`, which depends on the node's free variables alone.

        A result with unknowns of its own is not kept. Keeping the values keeps their addresses.
        """
        names = uses(node).names
        if len(names) == len(bound):
            return compute(node, bound, *more)
        used = [node, *map(bound.get, names)]
        results = self._results if s.OUTCOME in names else self._lasting
        key = self.eliminates_products, *more, *map(id, used)
        if (entry := results.get(key)) is None:
            before = self.unknowns
            entry = compute(node, bound, *more), used
            if len(results) > MAX_REMEMBERED:
                results.clear()
            if self.unknowns == before:
                results[key] = entry
        return entry[0]

    def exactly(self, formula: s.Formula, bound: Bindings) -> Condition:
        """When the formula holds, with no further unknowns, so that the answer can be negated."""
        # An objective is also evaluated at unknowns that another interpreter has numbered.
        ends = [x.end for x in bound.values() if isinstance(x, Unknown)]
        first = self.unknowns = max([self.unknowns, *ends])
        found = self.condition(formula, bound)
        if self.unknowns == first or isinstance(found, bool):
            return found
        return negate(self.quantify(partial(self.condition, formula, bound), absent=True))

    def factors(self, term: s.Term, bound: Bindings) -> list[Value]:
        """Values whose product is the term, split as far as it is written as one."""
        match term:
            case s.Arith("*", left, right):
                return self.factors(left, bound) + self.factors(right, bound)
            case s.Arith("/", left, right):
                if as_number(divisor := self.evaluate(right, bound)):
                    return [*self.factors(left, bound), calculate("/", ONE, divisor)]
            case s.Aggregate("product", binder, body):
                return [
                    f for inner in self.scopes(binder, bound) for f in self.factors(body, inner)
                ]
        return [self.evaluate(term, bound)]
