"""What follows, step by step, if one rule meets some items on a finite family of instances.

Each instance has a named outcome that the rule returns there: with `single_valued`, the only one.
A step states an item for one instance or a related pair, applies a universal formula, names what
an existential one promises, or tells a weight of 0 from a positive one.
"""

from collections.abc import Sequence
from dataclasses import field
from functools import lru_cache
from itertools import product, zip_longest
from math import prod
from typing import Any, TypeAlias

from searcher.kernel import nodes
from searcher.kernel.derivation import Apply, Derivation, InvalidStep, Name, require
from searcher.kernel.ground import Env, coalitions, ground
from searcher.kernel.lemmas import LEMMAS
from searcher.kernel.nodes import Atom, Both, Either, Every, Node, Some, both, either, eq, ge, gt
from searcher.kernel.normal import Normalizer
from searcher.kernel.terms import LETTERS, Head, Scalar, names_in, unknown
from searcher.kernel.world import FIRST, Symbol, View, World, meaning
from searcher.language import syntax as s
from searcher.language.axioms import THE_OUTCOMES, Places, always, collapsed, gives_outcome, relates
from searcher.language.forms import Impossibility
from searcher.language.syntax import Sort
from searcher.model.domains import Domain
from searcher.model.record import Record
from searcher.numbers.poly import Poly, Rational, Unsupported

MAX_ALLOCATIONS = 4096
# The length of a move, which no formula keeps. No step's number is 0, so the name is not taken.
LENGTH = "t0"

# An outcome's weights: one row for a lottery, and one for each agent in an allocation.
Weights: TypeAlias = tuple[tuple[Scalar, ...], ...]


class Side:
    """A table of rationals, and the shape of its outcomes: groups of weights that each sum to 1."""

    def __init__(self, domain: Domain, costs: Sequence[Sequence[Rational]]) -> None:
        self.domain, self.n, self.m = domain, len(costs), len(costs[0])
        self.costs = [tuple(int(x) if x.denominator == 1 else x for x in row) for row in costs]
        self.width = self.m * (self.n if domain.is_private else 1)
        starts = range(self.m if domain.is_private else 1)
        self.simplices = [range(start, self.width, len(starts)) for start in starts]

    def takes(self, weights: Weights) -> bool:
        """Whether an outcome of any instance is one here too, giving nothing to what it lacks."""
        if self.domain.is_private:
            return 0 < len(weights) <= self.n and len(weights[0]) == self.m
        return len(weights) == 1 and len(weights[0]) <= self.m


class Pure(Symbol):
    """An alternative or an item: a column, or the holder of each item."""

    choice: tuple[int, ...] = ()


def unknown_outcome(instance: Side, name: str) -> Weights:
    """The weights of the outcome with this name."""
    columns = range(1, instance.m + 1)
    if not instance.domain.is_private:
        return (tuple(unknown(Head.PROB, f"a{a}", name) for a in columns),)
    agents = range(1, instance.n + 1)
    return tuple(tuple(unknown(Head.SHARE, i, f"b{b}", name) for b in columns) for i in agents)


def flat(weights: Weights) -> list[Scalar]:
    """The weights in the order of an `Outcome`."""
    return [weight for row in weights for weight in row]


def is_outcome(instance: Side, weights: Sequence[Scalar]) -> Node:
    """No weight is negative, and those of the lottery, or of each item, add up to 1."""
    sums = (Poly.total(weights[k] for k in simplex) - 1 for simplex in instance.simplices)
    return both((*map(ge, weights), *map(eq, sums)))


class Tables(World):
    """`sides` are the two instances, which a view's `space` chooses from; `numbers` their places.

    An outcome keeps its weights in the other instance, and gives nothing to what was added.
    `marks` has an unknown for each outcome of an instance, positive if the rule returns it.
    `read` collects the rows that were looked at.
    """

    sides: tuple[Side, ...] = ()
    numbers: tuple[int, ...] = ()
    marks: dict[tuple[int, Weights], Scalar] = field(default_factory=dict)
    read: set[tuple[int, int]] = field(default_factory=set)

    def view(self, side: int) -> View:
        """The first instance, or the second."""
        return View(tuple(range(1, self.sides[side].n + 1)), side)

    def members(self, sort: Sort, view: View = FIRST) -> Any:
        instance = self.sides[view.space]
        if sort is self.column_sort:
            return [Pure(f"{LETTERS[sort]}{k + 1}", sort, choice=(k,)) for k in range(instance.m)]
        if sort is Sort.COALITION:
            return list(coalitions(view.agents or ()))
        if sort is not Sort.ALTERNATIVE:
            return None
        if (base := self.sides[1].n) ** instance.m > MAX_ALLOCATIONS:
            raise Unsupported(f"there are more than {MAX_ALLOCATIONS:,} integral allocations")
        return [
            Pure(f"a{1 + sum(i * base**b for b, i in enumerate(holders))}", sort, choice=holders)
            for holders in product(range(instance.n), repeat=instance.m)
        ]

    def cost(self, agent: Any, point: Any, view: View = FIRST) -> Scalar:
        row = self._row(agent, view)
        if isinstance(point, Pure) and point.sort is self.column_sort:
            return row[point.choice[0]]
        weights = self._weights(point)
        if len(weights[0]) > len(row) or (self.domain.is_private and len(weights[0]) < len(row)):
            raise Unsupported("an outcome of one instance is none of the other")
        mine = weights[agent - 1 : agent] if self.domain.is_private else weights
        return Poly.total(w * c for own in mine for w, c in zip(own, row, strict=False) if c)

    def extreme(self, kind: str, agent: Any, view: View = FIRST) -> Scalar:
        row = self._row(agent, view)
        if self.domain.is_private:
            return sum(row) if kind == "max" or self.sides[view.space].n == 1 else 0
        return max(row) if kind == "max" else min(row)

    def prob(self, alternative: Any, point: Any) -> Scalar:
        weights = self._weights(point)
        if not self.domain.is_private:
            return _at(weights, 0, alternative.choice[0])
        return prod((_at(weights, i, b) for b, i in enumerate(alternative.choice)), start=1)

    def share(self, agent: Any, item: Any, point: Any) -> Scalar:
        return _at(self._weights(point), agent - 1, item.choice[0])

    def same(self, first: Any, second: Any) -> Poly:
        return Poly.of(int(first == second))

    def returned(self, point: Any, second: bool) -> Scalar:
        weights = self._weights(point)
        if any(LENGTH in names_in(Poly.of(weight)) for weight in flat(weights)):
            raise Unsupported("whether an outcome is returned depends on the length of a move")
        fresh = unknown(Head.ENTRY, "p0", len(self.marks) + 1)
        return self.marks.setdefault((self.numbers[second], weights), fresh)

    def _row(self, agent: int, view: View) -> Sequence[Rational]:
        self.read.add((view.space, agent - 1))
        return self.sides[view.space].costs[agent - 1]

    def _weights(self, point: Pure | Weights) -> Weights:
        if not isinstance(point, Pure):
            return point
        if not self.domain.is_private:
            return ((*[0] * point.choice[0], 1),)
        holders = range(max(point.choice) + 1)
        return tuple(tuple(int(i == holder) for holder in point.choice) for i in holders)


def _at(weights: Weights, row: int, column: int) -> Scalar:
    return weights[row][column] if row < len(weights) and column < len(weights[row]) else 0


class Outcome(Record):
    """The instance's outcome is one. These are the first steps, one for each instance in order."""

    instance: int


class Item(Record):
    """State an item: a listed axiom by its name, or a listed property by its position.

    The axiom's edit must turn the first instance into the second, with its variables at `places`.
    """

    key: str | int
    first: int
    second: int
    places: Places = ()


class Cut(Record):
    """A weight of an instance's outcome is at most 0, or positive."""

    instance: int
    position: int


class Point(Record):
    """The outcome that a step names, moved a little way along `vector` if there is one.

    Without a step it is the vector itself.
    """

    step: int | None
    vector: tuple[Rational, ...] = ()


def keyed_items(claim: Impossibility) -> dict[str | int, s.AxiomDefinition]:
    """The items of the claim, under the keys that steps use."""
    items: dict[str | int, s.AxiomDefinition] = {axiom.name: axiom for axiom in claim.axioms}
    return items | dict(enumerate(map(always, claim.properties)))


class Family(Derivation):
    """A growing list of steps about these instances. `worlds` has the tables of each step."""

    def __init__(self, claim: Impossibility, instances: Sequence[Side], steps: Any = ()) -> None:
        if not any(map(gives_outcome, claim.axioms)):
            raise InvalidStep("no listed axiom says that the rule returns an outcome")
        self.steps, self.size = [], 0
        self.instances, self.items = instances, keyed_items(claim)
        self.single = "single_valued" in claim.builtin_axioms
        self.worlds: list[Tables] = []
        # For each step that names an outcome, its instance and its weights.
        self.outcomes = {k: (k, unknown_outcome(x, f"x{k + 1}")) for k, x in enumerate(instances)}
        self.marks: dict[tuple[int, Weights], Scalar] = dict.fromkeys(self.outcomes.values(), 1)
        for step in (*map(Outcome, range(len(instances))), *steps):
            self.take(step)

    def _follow(self, step: Any) -> Node:
        if isinstance(step, Apply | Name):
            node, world = self.entry(step.formula).node, self.worlds[step.formula[0]]
            if isinstance(step, Name) and isinstance(node, Some):
                node = _defined(self._named(node, world), world)
            elif isinstance(step, Apply) and isinstance(node, Every):
                node = _defined(self.applied(node, step.value, world), world)
            else:
                raise InvalidStep("a step needs a quantifier that its formula does not have")
        elif isinstance(step, Item):
            world = self._tables(step.first, step.second)
            node = _defined(self._stated(step, world), world)
        else:
            world = self._tables(step.instance, step.instance)
            weights = flat(self.outcomes[step.instance][1])
            cut = isinstance(step, Cut) and ge(-weights[step.position]) | gt(weights[step.position])
            node = cut or is_outcome(world.sides[0], weights)
        self.worlds[len(self.steps) :] = [world]
        return node

    def _tables(self, *numbers: int) -> Tables:
        inside = all(0 <= k < len(self.instances) for k in numbers)
        require(inside, "a step speaks of an instance that is not in the family")
        sides = tuple(self.instances[k] for k in numbers)
        return Tables(sides[0].domain, None, sides=sides, numbers=numbers, marks=self.marks)

    def _stated(self, step: Item, world: Tables) -> Node:
        if (item := self.items.get(step.key)) is None:
            raise InvalidStep(f"{str(step.key)[:60]} is not among the items of the claim")
        old, new = (side.costs for side in world.sides)
        if item.edit is None and (step.first != step.second or step.places):
            raise InvalidStep(f"{item.name} speaks of one instance")
        if item.edit and not relates(item.edit.change, old, new, step.places):
            pair = f"instances {step.first + 1} and {step.second + 1}"
            raise InvalidStep(f"{item.name} does not relate {pair} in that way")
        outcomes = (self.outcomes[k][1] for k in world.numbers)
        values: dict[str, Any] = dict(zip(THE_OUTCOMES, outcomes, strict=True))
        for binder, place in zip(item.edit.binders if item.edit else (), step.places, strict=True):
            is_agent = binder.sort is Sort.AGENT
            values[binder.name] = (
                place + 1 if is_agent else world.members(binder.sort, world.view(1))[place]
            )
        counts = frozenset(world.agents(world.view(k)) for k in range(len(world.sides)))
        normal = Normalizer(world.domain.is_goods, counts, listed=True)
        formula = _statement(item.body, normal, self.single, world.domain.is_private)
        return ground(formula, Env(values, world.view(0), world.view(1), item.name), world)

    def _named(self, node: Some, world: Tables) -> Node:
        name = f"{LETTERS[node.sort]}{len(self.steps)}"
        if node.sort is not Sort.LOTTERY:
            return node.body(meaning(Symbol(name, node.sort, 0, node.indices)))
        instance = world.sides[node.view.space]
        weights = unknown_outcome(instance, name)
        promised = both((node.body(weights), is_outcome(instance, flat(weights))))
        self.outcomes[len(self.steps)] = (world.numbers[node.view.space], weights)
        return promised

    def applied(self, node: Every, value: Any, world: Tables) -> Node:
        """The universal formula at a constant number, or at an outcome of its instance.

        A named outcome exists in every case: where nothing promises it, it is any outcome.
        """
        if node.sort is Sort.REAL and isinstance(value, Poly) and value.constant is not None:
            return node.body(value)
        if node.sort is not Sort.LOTTERY or not isinstance(value, Point):
            raise InvalidStep("a formula is applied to something it does not speak of")
        instance, vector = world.sides[node.view.space], value.vector
        if value.step is not None:
            _, weights = self.outcomes.get(value.step, (None, ()))
            require(instance.takes(weights), "a formula is applied to no outcome of its instance")
            if not vector:
                return node.body(weights)
        sums = (sum(vector[k] for k in simplex) for simplex in instance.simplices)
        fits = len(vector) == instance.width and all(x == (value.step is None) for x in sums)
        require(fits, "the weights of a point do not add up")
        if value.step is not None:
            return _moved(node, instance, flat(weights), vector)
        require(min(vector) >= 0, "a point has a negative weight")
        return node.body(_rows(instance, vector))


def _moved(node: Every, instance: Side, start: Sequence[Scalar], way: Sequence[Rational]) -> Node:
    """If all weights that the move lowers are positive, a short move ends at an outcome.

    The formula holds there. It must depend on the length of the move only through its sign.
    """
    length = unknown(Head.REAL, LENGTH)

    def signed(part: Node) -> Node:
        if isinstance(part, Both | Either):
            return (both if isinstance(part, Both) else either)(map(signed, part.parts))
        if isinstance(part, Atom) and LENGTH not in names_in(part.poly):
            return part
        if isinstance(part, Atom) and list(part.poly.terms) == list(length.terms):
            return nodes.atom(sum(part.poly.terms.values()), part.sign)
        raise Unsupported("the formula depends on the length of a move")

    pairs = list(zip_longest(start, way, fillvalue=0))
    body = signed(node.body(_rows(instance, [length * rate + weight for weight, rate in pairs])))
    return either((*(ge(-weight) for weight, rate in pairs if rate < 0), body))


def _rows(instance: Side, weights: Sequence[Scalar]) -> Weights:
    return tuple(tuple(weights[k : k + instance.m]) for k in range(0, instance.width, instance.m))


def _defined(node: Node, world: Tables) -> Node:
    """The formula, and then what each quotient, extreme and indicator in it means."""
    parts, seen = [_merged(node)], set()
    for part in parts:
        for leaf in nodes.leaves(part):
            for each in leaf.poly.variables if isinstance(leaf, Atom) else ():
                if each.head in (Head.MIN, Head.MAX, Head.DIV, Head.IF) and each not in seen:
                    seen.add(each)
                    name, arguments = each.head.value, each.arguments
                    if each.head is Head.IF:
                        name, arguments = "indicator", (Poly.variable(each),)
                    parts.append(LEMMAS[name][0](world, world.view(0), arguments))
    return both(parts)


def _merged(node: Node) -> Node:
    """The formula without an option that repeats another, or is `p > 0` beside `p >= 0`."""
    if not isinstance(node, Both | Either):
        return node
    parts = {(x.poly, x.sign) if isinstance(x, Atom) else x: x for x in map(_merged, node.parts)}
    if isinstance(node, Both):
        return both(parts.values())
    covered = {(key[0], ">") for key in parts if isinstance(key, tuple) and key[1] == ">="}
    return either(part for key, part in parts.items() if key not in covered)


@lru_cache(maxsize=256)
def _statement(body: s.Formula, normal: Normalizer, single: bool, private: bool) -> s.Formula:
    return normal(collapsed(body, private) if single else body)
