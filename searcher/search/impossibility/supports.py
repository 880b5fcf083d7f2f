"""Following what an outcome's support forces, through more tables than a solver can hold.

A support is a bit mask of alternatives, and a set of supports a bit mask of those. An axiom about
one agent's row limits the support on one table by that on the other, whatever the other rows are.
So a guess about one table spreads, breadth first, until some table has no support left.
"""

from collections import deque
from collections.abc import Callable, Iterator
from functools import cache, reduce
from operator import and_, or_
from typing import NamedTuple

from searcher.kernel.nodes import Node, atom
from searcher.kernel.terms import Term
from searcher.language.syntax import Change
from searcher.numbers.poly import Poly
from searcher.runtime.clock import tick
from searcher.search.impossibility.constraints import Constraint
from searcher.search.impossibility.growth import Growth
from searcher.search.impossibility.linear import solution
from searcher.verify.orbits import Row, Table

MOST_COLUMNS = 5
MOST_VISITED = 60_000
_OUTSIDE = -1


class _Fact(NamedTuple):
    """The table has one of these supports, because of the facts in `reasons`."""

    table: Table
    supports: int
    reasons: tuple["_Fact", ...]


class Supports:
    """For public tables of one size. `growth` knows them up to all reorderings."""

    def __init__(self, growth: Growth, sample: Table) -> None:
        self._growth, self._sample = growth, sample
        self._all = range(1, 2 ** len(sample[0]))
        self._rows = growth.rows[len(sample[0])]
        self._allowed = cache(self._find_allowed)
        self._own = cache(self._find_own)
        self._spread = cache(self._find_spread)
        self._fitting = cache(self._find_fitting)
        self._hull = cache(self._find_hull)
        self._alike: dict[str, Constraint] = {}

    def largest(self, table: Table) -> list[int]:
        """The supports that the properties allow, and that lie in no other such."""
        allowed = self._listed(self._allowed(table))
        return [x for x in allowed if not any(x != y and x | y == y for y in allowed)]

    def contradiction(self, root: Table) -> tuple[list[Table], bool] | None:
        """Tables that contradict, with the root first; or None.

        The search first ignores the order of the agents. It then runs again among the reorderings
        of the tables that it needed. The flag says whether that succeeded.
        """
        if not (unordered := self._refute(root, lambda table: tuple(sorted(table)))):
            return None
        kept = set(unordered)
        found = self._refute(root, lambda table: table if tuple(sorted(table)) in kept else None)
        return found or unordered, bool(found)

    def _refute(self, root: Table, meet: Callable[[Table], Table | None]) -> list[Table]:
        """The tables that rule out each largest support of the root; none if one stands."""
        allowed, pending = self._listed(self._allowed(root)), []
        for support in self.largest(root):
            guess = _Fact(root, sum(1 << x for x in allowed if x | support == support), ())
            if not (end := self._follow(guess, meet)):
                return []
            pending.append(end)
        seen = {id(fact): fact for fact in pending}
        for fact in pending:
            pending += [seen.setdefault(id(x), x) for x in fact.reasons if id(x) not in seen]
        return list(dict.fromkeys([root, *(fact.table for fact in pending)]))

    def _follow(self, guess: _Fact, meet: Callable[[Table], Table | None]) -> _Fact | None:
        known, queue = {guess.table: guess}, deque([guess])
        while queue and len(known) < MOST_VISITED:
            tick()
            fact = queue.popleft()
            for j, row in enumerate(fact.table):
                for new, limit in self._spread(row, fact.supports):
                    other = meet((*fact.table[:j], new, *fact.table[j + 1 :]))
                    if other is None or (allowed := self._allowed(other)) == _OUTSIDE:
                        continue
                    old = known.get(other)
                    before = old.supports if old else allowed
                    if (after := self._hull(before & limit) & allowed) == before:
                        continue
                    alone = not old or self._hull(allowed & limit) & allowed == after
                    known[other] = _Fact(other, after, (fact,) if alone or not old else (fact, old))
                    if not after:
                        return known[other]
                    queue.append(known[other])
        return None

    def _listed(self, supports: int) -> list[int]:
        return [x for x in self._all if supports >> x & 1]

    def _find_hull(self, supports: int) -> int:
        """All supports that have the alternatives which these share, and lack those they lack."""
        if not (listed := self._listed(supports)):
            return 0
        low, high = reduce(and_, listed), reduce(or_, listed)
        return sum(1 << x for x in self._all if x & low == low and x | high == high)

    def _find_allowed(self, table: Table) -> int:
        if not self._growth.admits(self._growth.group.locate(table)[0]):
            return _OUTSIDE
        least, (_, columns) = self._growth.group.locate(table)
        own = self._own(least)
        return sum(1 << sum((x >> a & 1) << k for k, a in enumerate(columns)) for x in own)

    def _find_own(self, least: Table) -> list[int]:
        constraint = self._growth.constraints.alone(least)
        nodes = constraint.nodes()
        return [x for x in self._all if solution([*_signs(constraint.weights, x), *nodes])]

    def _find_spread(self, row: Row, supports: int) -> list[tuple[Row, int]]:
        """The rows after which not every support is possible, each with those that are."""
        limits = []
        everything = sum(1 << x for x in self._all)
        for new in self._rows:
            limit = everything
            for constraint, backwards in self._ties(row, new) if new != row else ():
                fitting = self._fitting(constraint)
                limit &= reduce(
                    or_, (1 << x[not backwards] for x in fitting if supports >> x[backwards] & 1), 0
                )
            limits += [(new, limit)] * (limit != everything)
        return limits

    def _ties(self, row: Row, new: Row) -> Iterator[tuple[Constraint, bool]]:
        """The constraints of the change, and of its reverse, that read no other row."""
        constraints = self._growth.constraints
        pair = [(first, *self._sample[1:]) for first in (row, new)]
        for key, change in constraints.edits.items():
            for backwards in (False, True) if change is Change.AGENT else ():
                tie = constraints.tie(key, (0,), pair[backwards], pair[not backwards])
                if not tie.is_open and all(i == 0 for _, i in tie.family.worlds[-1].read):
                    yield self._alike.setdefault(tie.printed[0], tie), backwards

    def _find_fitting(self, tie: Constraint) -> list[tuple[int, int]]:
        nodes, m = tie.nodes(), len(self._sample[0])
        pairs = ((x, y) for x in self._all for y in self._all)
        return [(x, y) for x, y in pairs if solution([*_signs(tie.weights, x | y << m), *nodes])]


def _signs(weights: list[Term], support: int) -> Iterator[Node]:
    for k, weight in enumerate(weights):
        yield atom(Poly.variable(weight), ">" if support >> k & 1 else "==")
