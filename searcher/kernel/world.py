"""The instances of a problem, the objects in them, and the terms that describe those.

Lotteries and alternatives are points with one cost for each agent. With no number of columns given,
nothing says how many there are, and a sum over them is one more unknown. With no number of agents
given, agents are treated the same way. A contradiction then holds for any number.
"""

from collections.abc import Mapping, Sequence
from dataclasses import field
from fractions import Fraction
from typing import Any, TypeAlias

from searcher.kernel.terms import LETTERS, Head, Scalar, Term, rename, replace, term, unknown
from searcher.language.syntax import Sort
from searcher.model.agents import Agents, AtLeast, Lone
from searcher.model.domains import Domain
from searcher.model.record import Record
from searcher.numbers.poly import Poly, Unsupported


class Symbol(Record):
    """A named object. `space` says whose outcomes it is of; `twin` is a point of equal costs."""

    name: str
    sort: Sort
    space: int = 0
    indices: tuple[Sort, ...] = ()
    twin: str = ""


class Mixture(Record):
    """A lottery that mixes named points with constant weights."""

    parts: tuple[tuple[Fraction, Symbol], ...]


class Allocation(Record):
    """Constant shares of a known number of items, one row per agent."""

    shares: tuple[tuple[Fraction, ...], ...]


class Function(Record):
    """A table, or a coalition as a table of 0 and 1, given by a polynomial in `parameters`."""

    sorts: tuple[Sort, ...]
    poly: Poly

    def at(self, *indices: "int | Symbol") -> Poly:
        """The entry."""
        poly = self.poly
        for parameter, index in zip(parameters(self.sorts), indices, strict=True):
            poly = rename(poly, parameter.name, name_of(index))
        return poly


Agent: TypeAlias = int | Symbol
Point: TypeAlias = Symbol | Mixture | Allocation
Value: TypeAlias = Agent | Point | Function | Poly | frozenset[int]


class View(Record):
    """One instance inside a problem.

    `agents` lists its agents. If it is None, they are all those of the world but `without`.
    `space` says which outcomes it has, and `table` which costs. It lacks the last `fewer` of a
    known number of columns, and then has a space of its own. `alias` is an agent of the first
    instance, and who stands for them here.
    """

    agents: tuple[int, ...] | None
    space: int = 0
    table: int = 0
    fewer: int = 0
    without: Symbol | None = None
    alias: tuple[int, int] | None = None
    # The sorts of which it has all that space 1 has, too.
    inherits: frozenset[Sort] = frozenset()
    # A factor for each listed agent's costs. Only the lemmas on rescaled facts have them.
    weights: tuple[Poly, ...] = ()

    def has(self, symbol: Symbol, sort: Sort) -> bool:
        """Whether the symbol names one of its objects of this sort."""
        sorts = (sort, Sort.ALTERNATIVE) if sort is Sort.LOTTERY else (sort,)
        return symbol.sort in sorts and (symbol.space == self.space or symbol.sort in self.inherits)

    def weigh(self, agent: Agent, cost: Scalar) -> Scalar:
        """A cost of the agent, times their weight."""
        return self.weights[self.listed.index(self.row(agent))] * cost if self.weights else cost

    @property
    def listed(self) -> tuple[int, ...]:
        """The agents, for what needs their number to be known."""
        if self.agents is None:
            raise Unsupported("this needs a given number of agents")
        return self.agents

    def row(self, agent: Agent) -> int | str:
        """What an agent is called here."""
        return self.alias[1] if self.alias and agent == self.alias[0] else name_of(agent)

    def presence(self, agent: Agent) -> Poly:
        """1 if an agent of the world is one of this instance, and otherwise 0."""
        absent = unknown(Head.SAME, name_of(agent), self.without.name) if self.without else 0
        return Poly.of(1) - absent


FIRST = View(None)


def name_of(value: int | Symbol) -> int | str:
    """What stands for an agent or a symbol inside a term."""
    return value.name if isinstance(value, Symbol) else value


def placeholder(sort: Sort, space: int = 0, depth: int = 0) -> Symbol:
    """A bound variable. Nested ones differ in `depth`."""
    return Symbol(f"_{LETTERS[sort]}{depth or ''}", sort, space)


def parameters(sorts: Sequence[Sort], space: int = 0) -> list[Symbol]:
    """The indices of a table. No `placeholder` has their names."""
    return [Symbol(f"_{LETTERS[sort]}0{k}", sort, space) for k, sort in enumerate(sorts)]


def meaning(symbol: Symbol) -> Symbol | Poly:
    """The value that a variable takes when it is bound to the symbol."""
    return unknown(Head.REAL, symbol.name) if symbol.sort is Sort.REAL else symbol


class World(Record):
    """`fixed` replaces terms by values. Where agents are not listed, there are at least `least`."""

    domain: Domain
    columns: int | None
    fixed: Mapping[Term, Scalar] = field(default_factory=dict)
    least: int | None = None
    # Where the search keeps what its steps gave. The kernel never reads it.
    memo: dict[Any, Any] = field(default_factory=dict, init=False, repr=False, compare=False)

    @property
    def column_sort(self) -> Sort:
        """What the columns of an instance are."""
        return Sort.ITEM if self.domain.is_private else Sort.ALTERNATIVE

    def members(self, sort: Sort, view: View = FIRST) -> tuple[Symbol, ...] | None:
        """All alternatives or items, if their number is known."""
        if self.columns is None or sort is not self.column_sort:
            return None
        numbers = range(1, self.columns - view.fewer + 1)
        return tuple(Symbol(f"{LETTERS[sort]}{k}", sort) for k in numbers)

    def listed(self, sort: Sort, view: View) -> Sequence[Any] | None:
        """The agents or the columns of an instance, if their number is known."""
        return view.agents if sort is Sort.AGENT else self.members(sort, view)

    def fewest_agents(self, view: View) -> int:
        """A number that the instance has at least."""
        return (self.least or 1) - bool(view.without) if view.agents is None else len(view.agents)

    def agents(self, view: View) -> Agents:
        """The numbers of agents that the instance may have."""
        if self.domain.is_private and self.fewest_agents(view) == 1:
            return Lone()
        return len(view.agents) if view.agents else AtLeast(self.fewest_agents(view))

    def variable(self, name: Term) -> Scalar:
        """The term, or the value it is fixed at."""
        return self.fixed[name] if name in self.fixed else Poly.variable(name)

    def cost(self, agent: Agent, point: Point, view: View = FIRST) -> Scalar:
        """An agent's cost for a point or an item."""
        if isinstance(point, Symbol):
            at, other = point.twin or point.name, bool(view.table and not point.twin)
            cost = term(Head.COST, view.row(agent), at, other=other)
            return view.weigh(agent, self.variable(cost))
        if isinstance(point, Mixture):
            return Poly.total(weight * self.cost(agent, y, view) for weight, y in point.parts)
        items = self.members(Sort.ITEM) or ()
        return Poly.total(self.share(agent, b, point) * self.cost(agent, b, view) for b in items)

    def extreme(self, kind: str, agent: Agent, view: View = FIRST) -> Scalar:
        """`cmin` or `cmax`."""
        other = bool(view.space or view.table or view.fewer)
        extreme = term(Head(f"c{kind}"), view.row(agent), other=other)
        return view.weigh(agent, self.variable(extreme))

    def prob(self, alternative: Symbol, point: Point) -> Scalar:
        """An alternative's probability under a point."""
        if isinstance(point, Symbol):
            if point.sort is Sort.ALTERNATIVE and self.members(Sort.ALTERNATIVE):
                return int(point.name == alternative.name)
            return self.variable(term(Head.PROB, alternative.name, point.name))
        if self.domain.is_private or isinstance(point, Allocation):
            raise Unsupported("probabilities are not linear in an allocation")
        return Poly.total(weight * self.prob(alternative, part) for weight, part in point.parts)

    def share(self, agent: Agent, item: Symbol, point: Point) -> Scalar:
        """An agent's share of an item under a point."""
        if isinstance(point, Symbol):
            return self.variable(term(Head.SHARE, name_of(agent), item.name, point.name))
        if isinstance(point, Mixture):
            return Poly.total(weight * self.share(agent, item, p) for weight, p in point.parts)
        assert isinstance(agent, int), "an allocation lists its agents"
        return point.shares[agent - 1][(self.members(Sort.ITEM) or ()).index(item)]

    def entry(self, table: Symbol | Function, indices: Sequence[int | Symbol]) -> Poly:
        """One entry of a table."""
        if isinstance(table, Function):
            return table.at(*indices)
        return unknown(Head.ENTRY, table.name, *map(name_of, indices))

    def same(self, first: Agent, second: Agent) -> Poly:
        """1 if two agents, alternatives or items are one, and otherwise 0."""
        if isinstance(first, Symbol) and self.members(first.sort):
            return Poly.of(int(first.name == name_of(second)))
        return unknown(Head.SAME, name_of(first), name_of(second))

    def returned(self, point: Point, second: bool) -> Scalar:
        """Positive if the rule returns the point, in the first instance or the second."""
        if not isinstance(point, Symbol):
            raise Unsupported("only a named point is said to be returned")
        return unknown(Head.RETURNED, point.name, other=second)

    def substitute(self, poly: Poly, index: Symbol, value: Any) -> Poly:
        """The polynomial with a value in place of a placeholder."""
        if index.sort not in (Sort.LOTTERY, Sort.REAL):
            return rename(poly, index.name, name_of(value))

        def value_of(each: Term) -> Scalar:
            if each.head is Head.REAL:
                return Poly.of(value)
            if each.head is not Head.COST:
                raise Unsupported("a lemma speaks of more than the costs of its lottery")
            agent = each.arguments[0]
            row = agent if isinstance(agent, int) else Symbol(agent, Sort.AGENT)
            return self.cost(row, value, View(None, table=each.other))

        return replace(poly, index.name, value_of)
