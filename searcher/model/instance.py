"""Concrete instances and their outcomes.

An outcome is a flat tuple of weights. A lottery has one weight per alternative. An allocation has
agent `i`'s share of item `b` at `i * m + b`. Either way the outcomes form a product of simplices
(`Instance.simplices`), and each agent's cost is linear in the weights (`Instance.rates`).
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import product
from typing import NamedTuple, TypeAlias, TypeVar

from searcher.model.domains import Domain
from searcher.model.rows import FloatRow
from searcher.numbers.exact import Number, sum_of_products

Vector: TypeAlias = tuple[Number, ...]
Outcome: TypeAlias = tuple[Number, ...]

ZERO = Fraction(0)
ONE = Fraction(1)
FEW_AGENTS = 12  # Up to here, finding the identical rows takes longer than it saves.

T = TypeVar("T")


class Kinds(NamedTuple):
    """The agents grouped by identical rows. On a private domain each agent is a kind alone.

    `distinct` has one row for each kind. `counts` and `first` give each kind's size and its first
    agent, and `of` gives each agent's kind.
    """

    distinct: "Instance"
    counts: tuple[int, ...]
    first: Sequence[int]
    of: Sequence[int]

    def expand(self, values: Iterable[T]) -> tuple[T, ...]:
        """One value for each agent, from one for each kind."""
        return tuple(map(list(values).__getitem__, self.of))

    def total(self, term: Callable[[int], Number]) -> Number:
        """The sum over all agents of a term that is the same for agents of one kind."""
        return sum((n * term(i) for i, n in zip(self.first, self.counts, strict=True)), ZERO)


@dataclass(frozen=True)
class Instance:
    """A table with one row per agent. On the goods domains `costs` holds values."""

    domain: Domain
    costs: tuple[Vector, ...]
    agent_names: tuple[str, ...] = field(default=(), compare=False)
    column_names: tuple[str, ...] = field(default=(), compare=False)

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Fractions are slow to hash. The domain's hash would differ in another process."""
        return hash(self.costs)

    @property
    def n(self) -> int:
        """The number of agents."""
        return len(self.costs)

    @property
    def m(self) -> int:
        """The number of columns: alternatives, or items on a private domain."""
        return len(self.costs[0])

    @property
    def width(self) -> int:
        """The length of an outcome."""
        return self.n * self.m if self.domain.is_private else self.m

    @cached_property
    def simplices(self) -> tuple[tuple[int, ...], ...]:
        """The groups of positions in an outcome that each sum to 1."""
        if self.domain.is_private:
            return tuple(tuple(range(b, self.width, self.m)) for b in range(self.m))
        return (tuple(range(self.m)),)

    def rates(self, agent: int) -> Iterator[tuple[int, Number]]:
        """The agent's cost as a linear function: pairs of a position and its coefficient."""
        return enumerate(self.costs[agent], agent * self.m if self.domain.is_private else 0)

    @cached_property
    def kinds(self) -> Kinds:
        """The agents grouped by identical rows. Rows that are one object are compared once."""
        agents = range(self.n)
        if not self.domain.is_private:
            numbered: dict[object, int] = {}
            kind = {
                address: numbered.setdefault(
                    row.floats.tobytes() if isinstance(row, FloatRow) else row, len(numbered)
                )
                for address, row in {id(row): row for row in self.costs}.items()
            }
            if len(numbered) < self.n:
                of = [kind[id(row)] for row in self.costs]
                first = sorted({of[i]: i for i in reversed(agents)}.values())
                distinct = Instance(self.domain, tuple(self.costs[i] for i in first))
                return Kinds(distinct, tuple(Counter(of).values()), first, of)
        return Kinds(self, (1,) * self.n, agents, agents)

    def each(self, value: Callable[[int], T]) -> tuple[T, ...]:
        """A value for each agent that is the same for agents of one kind, worked out once."""
        if len(self.costs) <= FEW_AGENTS:
            return tuple(map(value, range(len(self.costs))))
        return self.kinds.expand(map(value, self.kinds.first))

    def cost_vector(self, outcome: Outcome) -> Vector:
        """Each agent's expected cost."""
        shares = self.rows(outcome) if self.domain.is_private else [outcome] * self.n
        return self.each(lambda i: sum_of_products(zip(self.costs[i], shares[i], strict=False)))

    @cached_property
    def cmin(self) -> Vector:
        """Each agent's least cost under any outcome."""
        if self.domain.is_private:
            return self.cmax if self.n == 1 else (ZERO,) * self.n
        return self.each(lambda i: min(self.costs[i]))

    @cached_property
    def cmax(self) -> Vector:
        """Each agent's greatest cost under any outcome."""
        if self.domain.is_private:
            return tuple(sum(row, ZERO) for row in self.costs)
        return self.each(lambda i: max(self.costs[i]))

    def pure_outcomes(self) -> Iterator[Outcome]:
        """The alternatives as outcomes. A private instance has n^m of them."""
        for chosen in product(*self.simplices):
            yield tuple(ONE if k in chosen else ZERO for k in range(self.width))

    def rows(self, outcome: Outcome) -> Sequence[Vector]:
        """An allocation as one row per agent; a lottery as a single row."""
        return [outcome[k : k + self.m] for k in range(0, self.width, self.m)]

    def agent_name(self, agent: int) -> str:
        """The agent's name in messages."""
        return self.agent_names[agent] if self.agent_names else f"agent {agent + 1}"

    def column_name(self, column: int) -> str:
        """The column's name in messages."""
        if self.column_names:
            return self.column_names[column]
        return f"{self.domain.column_word} {column + 1}"
