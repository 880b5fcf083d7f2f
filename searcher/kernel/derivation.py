"""The consequences drawn from a problem, step by step. Both the prover and the checker use this.

A step assumes a statement, a fact or a lemma; or applies a universal formula to a value; or names
the object that an existential formula promises. Each step is checked as it is taken, so whatever
steps are chosen, a counterexample would make all entries true.
"""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from searcher.kernel.extended import is_indicator
from searcher.kernel.ground import Env, ground
from searcher.kernel.lemmas import LEMMAS, Choice, extreme_table
from searcher.kernel.nodes import Both, Either, Every, Node, Quantifier, Some
from searcher.kernel.problem import OUTCOME, Problem, fact, fact_names
from searcher.kernel.terms import LETTERS, names_in
from searcher.kernel.world import Allocation, Function, Mixture, Symbol, Value, meaning, parameters
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.model.record import Record
from searcher.numbers.poly import Poly, Unsupported

MAX_ENTRIES = 400_000

# The number of a step, and a position among the subformulas that came of it, in preorder.
Reference: TypeAlias = tuple[int, int]


class InvalidStep(Exception):
    """A step that does not follow. `trail` leads to it: each goal, its rule, and the subgoal."""

    trail: tuple[tuple[Any, Any, Any], ...] = ()


def require(condition: object, reason: str) -> None:
    """Refuse the step, for this reason, unless the condition holds."""
    if not condition:
        raise InvalidStep(reason)


class Given(Record):
    """Assume a statement of the problem."""

    position: int


class Fact(Record):
    """Assume a fact of the domain, about one of the problem's instances."""

    name: str
    instance: int


class Lemma(Record):
    """Assume a lemma."""

    name: str
    instance: int
    arguments: tuple[Poly, ...]


class Apply(Record):
    """Apply a universal formula to a value. Of a symbol in the value only the name is read."""

    formula: Reference
    value: Value


class Name(Record):
    """Give a new name to what an existential formula promises."""

    formula: Reference
    name: str


Step: TypeAlias = Given | Fact | Lemma | Choice | Apply | Name


@dataclass(slots=True, eq=False)
class Entry:
    """One subformula. It holds if `branch`, the nearest option of a disjunction above it, does.

    The children of a quantifier are the instances drawn from it, which hold together.
    """

    node: Node
    step: int
    position: int
    branch: "Entry | None"
    children: list["Entry"] = field(default_factory=list)

    @property
    def reference(self) -> Reference:
        """How a certificate refers to it."""
        return self.step, self.position


@dataclass(slots=True)
class Taken:
    """A step, the entry that it was taken from, and the subformulas that came of it in preorder."""

    step: Step
    parent: Entry | None
    entries: list[Entry]


class Derivation:
    """A growing list of steps for one problem."""

    def __init__(self, problem: Problem, steps: Iterable[Step] = ()) -> None:
        self.problem = problem
        self.steps: list[Taken] = []
        self.symbols = {symbol.name: symbol for symbol in problem.symbols}
        self.size = 0
        for step in steps:
            self.take(step)

    def entry(self, reference: Reference) -> Entry:
        """The entry that a reference means."""
        step, position = reference
        if not (0 <= step < len(self.steps) and 0 <= position < len(self.steps[step].entries)):
            raise InvalidStep(f"there is no formula {step}.{position}")
        return self.steps[step].entries[position]

    def take(self, step: Any) -> Taken:
        """Check a step, and enter what follows from it."""
        node = self._follow(step)
        parent = self.entry(step.formula) if isinstance(step, Apply | Name) else None
        taken = Taken(step, parent, [])
        root = self._enter(taken, node, parent.branch if parent else None, False)
        if parent:
            parent.children.append(root)
        self.steps.append(taken)
        return taken

    def _follow(self, step: Step) -> Node:
        problem, world = self.problem, self.problem.world
        match step:
            case Given(position):
                return ground(problem.givens[position].formula, problem.givens[position].env, world)
            case Fact(name, instance):
                view = problem.views[instance]
                known = fact_names(world.domain, world.fewest_agents(view), problem.rescaled)
                require(name in known, f"{name} is not a fact of this domain")
                formula = problem.normal(s.Notion(fact(name, world.domain)))
                return ground(formula, Env({s.OUTCOME: OUTCOME}, view), world)
            case Lemma(name, instance, arguments):
                lemma, placeholders = LEMMAS[name]
                if not all(self._is_declared(poly, placeholders) for poly in arguments):
                    raise InvalidStep("a lemma speaks of something that has no name yet")
                return lemma(world, problem.views[instance], arguments)
            case Choice():
                wanted = step.table(problem)
                require(wanted.view in problem.views, "a table belongs to no instance")
                return extreme_table(world, wanted, self.symbols)
            case Apply(formula, value):
                node, value = self.entry(formula).node, self.resolve(value)
                if not isinstance(node, Every) or not self.fits(node, value):
                    raise InvalidStep("a formula is applied to something it does not speak of")
                return node.body(value)
        return self._name(self.entry(step.formula).node, step.name)

    def _name(self, node: Node, name: str) -> Node:
        if not isinstance(node, Some):
            raise InvalidStep("a name is given where nothing is promised")
        of_agents = node.sort in (Sort.AGENT, Sort.COALITION)
        if node.view.agents if of_agents else self.problem.world.members(node.sort):
            raise InvalidStep("all of these have their names already")
        if name in self.symbols or not re.fullmatch(f"{LETTERS[node.sort]}[0-9]{{1,6}}", name):
            raise InvalidStep(f"the name {name[:40]} is not new")
        symbol = Symbol(name, node.sort, 0 if of_agents else node.view.space, node.indices)
        self.symbols[name] = symbol
        return node.body(meaning(symbol))

    def resolve(self, value: Value) -> Value:
        """The value, with the declared symbol for each name in it."""
        if isinstance(value, Mixture):
            return Mixture(tuple((weight, self.symbols[y.name]) for weight, y in value.parts))
        return self.symbols[value.name] if isinstance(value, Symbol) else value

    def _is_declared(self, poly: Poly, placeholders: Collection[str] = ()) -> bool:
        return all(name in self.symbols or name in placeholders for name in names_in(poly))

    def fits(self, node: Quantifier, value: Any) -> bool:
        """Whether the value is among those that the quantifier runs over."""
        world, agents = self.problem.world, node.view.agents
        if isinstance(value, Symbol):
            if node.sort in (Sort.AGENT, Sort.COALITION):
                return value.sort is node.sort and agents is None
            listed = world.members(value.sort, node.view)
            if listed and value.sort is Sort.ALTERNATIVE:
                return node.sort is Sort.LOTTERY and value.name in {a.name for a in listed}
            place = node.view.has(value, node.sort) and value.indices == node.indices
            return place and value.sort is not Sort.REAL
        if isinstance(value, frozenset):
            return node.sort is Sort.COALITION and bool(value) and value <= set(agents or ())
        if isinstance(value, Function):
            if not self._is_declared(value.poly, [index.name for index in parameters(value.sorts)]):
                return False
            if node.sort is Sort.COALITION:
                return agents is None and value.sorts == (Sort.AGENT,) and is_indicator(value.poly)
            return node.sort is Sort.TABLE and value.sorts == node.indices
        if isinstance(value, Mixture):
            weights = [weight for weight, _ in value.parts]
            inside = all(self.fits(node, part) for _, part in value.parts)
            return node.sort is Sort.LOTTERY and inside and sum(weights) == 1 and min(weights) > 0
        if isinstance(value, Allocation):
            alone = world.domain.is_private and len(self.problem.views) == 1 and agents is not None
            whole = [len(row) for row in value.shares] == [world.columns] * len(agents or ())
            shared = (sum(b) == 1 and min(b) >= 0 for b in zip(*value.shares, strict=True))
            return node.sort is Sort.LOTTERY and alone and whole and all(shared)
        return isinstance(value, Poly) and node.sort is Sort.REAL and self._is_declared(value)

    def _enter(self, taken: Taken, node: Node, branch: Entry | None, is_option: bool) -> Entry:
        self.size += 1
        if self.size > MAX_ENTRIES:
            raise Unsupported(f"the formula is past the limit of {MAX_ENTRIES:,} parts")
        entry = Entry(node, len(self.steps), len(taken.entries), branch)
        if is_option:
            entry.branch = entry
        taken.entries.append(entry)
        if isinstance(node, Both | Either):
            options = isinstance(node, Either)
            entry.children = [self._enter(taken, x, entry.branch, options) for x in node.parts]
        return entry
