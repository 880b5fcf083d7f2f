"""Whether one given coalition blocks: a linear program, in exact arithmetic."""

from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from searcher.algebra import lp
from searcher.algebra.lp import Row
from searcher.model.instance import Kinds, Outcome, Vector
from searcher.numbers.exact import Number
from searcher.verify.builtin.efficiency import improvement
from searcher.verify.geometry import Case, badness, cost_terms, outcome_rows, total, weigh

FEW = 8


class Block(NamedTuple):
    """A coalition with its deviation.

    It blocks every outcome that is no better than `offers` for each member and worse for one, and
    that costs each outsider in `floors` at least their floor.
    """

    deviation: Outcome
    offers: dict[int, Number]
    floors: dict[int, Number]
    alpha: Number | None = None


@dataclass(frozen=True)
class Core:
    """One core at one outcome. Coalitions are sets of `kinds`.

    Identical agents need not be parted. If a coalition blocks, so it does with a member's twin,
    since a larger coalition commands a larger share. In the BE core twins have the same ratio of
    new to old cost, and moving one to the side with the lower bound leaves room to spare.
    """

    case: Case

    @cached_property
    def kinds(self) -> Kinds:
        """Identical agents together, if there are many."""
        instance, agents = self.case.instance, range(self.case.instance.n)
        if instance.n > FEW:
            return instance.kinds
        return Kinds(instance, (1,) * instance.n, agents, agents)

    @cached_property
    def costs(self) -> Vector:
        """The cost, or value, of each kind."""
        return tuple(self.case.costs[i] for i in self.kinds.first)

    def size(self, members: Collection[int]) -> int:
        """The number of agents of these kinds."""
        return sum(self.kinds.counts[i] for i in members)

    def block(self, members: Collection[int]) -> Block | None:
        """How the coalition blocks; None if it cannot."""
        raise NotImplementedError

    def _by_agent(self, figures: dict[int, Number]) -> dict[int, Number]:
        return {i: figures[kind] for i, kind in enumerate(self.kinds.of) if kind in figures}


@dataclass(frozen=True)
class ShareCore(Core):
    """S blocks if |S|/n of a deviation, and otherwise nothing, beats the outcome (Definition 2.4).

    If `exclusive` it must hold all the items (2.8, 3.3). With `completed`, the rest of the weight
    goes to each member's worst outcome (3.14).
    """

    exclusive: bool = False
    completed: bool = False

    @cached_property
    def rest(self) -> Vector:
        """What each kind gets from the weight that the coalition does not command."""
        distinct = self.kinds.distinct
        return distinct.cmax if self.completed else (Fraction(0),) * distinct.n

    def block(self, members: Collection[int]) -> Block | None:
        """How the coalition blocks; None if it cannot."""
        instance, n, size = self.kinds.distinct, self.case.instance.n, self.size(members)
        bounds = {i: (n * self.costs[i] - (n - size) * self.rest[i]) / size for i in members}
        takes_all = instance.domain.is_goods or (self.exclusive and size == 1)
        ideal = instance.cmax if takes_all else instance.cmin
        room = [badness(instance) * (bound - ideal[i]) for i, bound in bounds.items()]
        if min(room) < 0 or not any(room):
            return None
        outside = [i for i in range(instance.n) if self.exclusive and i not in members]
        barred = {k for i in outside for k, _ in instance.rates(i)}
        if not (deviation := improvement(instance, bounds, barred)):
            return None
        part, after = Fraction(size, n), instance.cost_vector(deviation)
        offers = {i: part * after[i] + (1 - part) * self.rest[i] for i in members}
        return Block(deviation, self._by_agent(offers), {})


class ExternalityCore(Core):
    """Definition 3.10."""

    def block(self, members: Collection[int]) -> Block | None:
        """How the coalition blocks; None if it cannot."""
        instance, n, size = self.kinds.distinct, self.case.instance.n, self.size(members)
        costs, alpha, kinds = self.costs, instance.width, range(instance.n)
        if any(size * instance.cmin[i] > n * costs[i] for i in members):
            return None
        rows = [
            Row({**cost_terms(instance, i, size), alpha: (n - size) * cost}, "<=", n * cost)
            if i in members
            else Row({**cost_terms(instance, i), alpha: -cost}, "<=", 0)
            for i, cost in enumerate(costs)
        ]
        paid = total(costs[i] for i in members)
        joint = dict(enumerate(weigh(instance, [size * (i in members) for i in kinds])))
        joint[alpha] = (n - size) * paid
        best = lp.minimize(joint, outcome_rows(instance) + rows, alpha + 1)
        if best is None or lp.dot(joint, best) >= n * paid:
            return None
        after, room = instance.cost_vector(best[:alpha]), n - (n - size) * best[alpha]
        floors = {i: after[i] / best[alpha] for i in kinds if i not in members and after[i]}
        offers = {i: size * after[i] / room for i in members}
        return Block(best[:alpha], self._by_agent(offers), self._by_agent(floors), best[alpha])
