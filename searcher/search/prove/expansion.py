"""Reduction: universal formulas are applied to the points that are known, and to no others.

Any choice of points is sound, so all of this file is heuristic. A contradiction among the
instances is a proof; a solution is only a candidate.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from searcher.kernel.derivation import Apply, Entry, Fact, Given, Taken
from searcher.kernel.ground import Env, coalitions
from searcher.kernel.nodes import FALSE, Quantifier, Some, leaves
from searcher.kernel.problem import OUTCOME, Problem, fact_names
from searcher.kernel.rules.cases import can_split
from searcher.kernel.terms import Term
from searcher.kernel.world import Function, Mixture, Point, Symbol, Value, View
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly, Unsupported
from searcher.search.prove import needs
from searcher.search.prove.saturation import Pending, Saturation
from searcher.search.prove.trial_values import beside, roots, unions
from searcher.verify.prices import Prices, denies_table
from searcher.verify.smtlib import Printer, assumed, conjuncts

POINTS = (Sort.LOTTERY, Sort.ALTERNATIVE)


@dataclass(frozen=True)
class Effort:
    """How far to expand.

    `depth` bounds chains of existentials below universals. Unless `all_agents`, one agent stands
    for each cell. `extremes` brings in the points that attain `cmin` and `cmax` and the martyr
    points. `sums` ties costs to sums over columns. Without `roots`, a real is tried only at 0.
    Prices are pushed up for bads and down for goods, unless `opposite_prices`; without `prices`
    there are none. `mixtures` adds the average of each kind of extreme point, and the midpoint
    between the outcome and each point of the claim. `frontier` adds points on the Pareto frontier.
    With `own_tables`, a table that was named for one outcome is tried for no other.
    """

    depth: int
    all_agents: bool = False
    extremes: bool = True
    sums: bool = False
    roots: bool = True
    prices: bool = True
    opposite_prices: bool = False
    mixtures: bool = False
    frontier: bool = False
    own_tables: bool = False


class Expansion(Saturation):
    """For listed agents. A `minor` symbol meets only universals with no quantifier below them."""

    def __init__(self, problem: Problem, effort: Effort, unsplit: bool = True) -> None:
        super().__init__(problem)
        self.effort = effort
        self.printers = {linear: Printer(linear) for linear in (True, False)}
        self.minor: set[Point] = set()
        self.owners: dict[Symbol | Function, tuple[Point, View]] = {}
        self._for_mixtures: set[Entry] = set()
        self._retracted: set[int] = set()
        self._leaders = {None, *(cell[0] for cell in problem.cells)}
        for position, given in enumerate(problem.givens):
            for value in given.env.values.values() if effort.own_tables else ():
                if getattr(value, "sort", None) is Sort.TABLE and (owner := _owner(given.env)):
                    self.owners[value] = owner
            wanted = unsplit or not can_split(given.formula)
            if wanted and self.take(Given(position), 0).entries[0].node is FALSE:
                return
            if effort.prices and denies_table(given.formula):
                upward = problem.world.domain.is_goods == effort.opposite_prices
                with suppress(Unsupported):
                    self.take(Prices(position, 1 if upward else -1), 0)
        attained = []
        for instance, view in enumerate(problem.views):
            names = fact_names(problem.world.domain, len(view.listed), problem.rescaled)
            for name in (name for name in names if self._wants(name)):
                with suppress(Unsupported):
                    taken = self.take(Fact(name, instance), 1)
                    if name in needs.PROBABILITIES:
                        self._for_mixtures.update(taken.entries)
                    elif name in needs.ATTAINED:
                        attained.append(taken)
        self.saturate()
        if effort.mixtures:
            self._add_mixtures(attained)

    def _add_mixtures(self, attained: list[Taken]) -> None:
        groups = [[self.named[e] for e in taken.entries if e in self.named] for taken in attained]
        x = self.derivation.symbols[OUTCOME.name]
        groups += [[x, y] for y in self.problem.symbols if y.sort in POINTS and y != x]
        for group in filter(None, groups):
            self.objects[Mixture(tuple((Fraction(1, len(group)), y) for y in group))] = 0
        self.saturate()

    @property
    def conjuncts(self) -> list[Entry]:
        """The atoms and disjunctions that are assumed."""
        return list(conjuncts(e for e in assumed(self.derivation) if e.step not in self._retracted))

    def applied(self, fact: str, value: Value, instance: int = 0) -> Taken:
        """Assume a universal fact at one value, and at no other."""
        root = self.derivation.take(Fact(fact, instance)).entries[0]
        return self.take(Apply(root.reference, value), 0)

    def name_all(self, step: Taken | None, count: int | None = None) -> list[Symbol]:
        """Name the nested existentials in the last option of a step. There must be `count`."""
        symbols = []
        while step and isinstance((entry := step.entries[-1]).node, Some):
            symbols.append(self.name(entry, 0))
            step = self.derivation.steps[entry.children[0].step]
        if count not in (None, len(symbols)):
            raise Unsupported("what is promised is written out, or was assumed before")
        return symbols

    def retract(self, roots: Iterable[Entry]) -> None:
        """Stop assuming these formulas."""
        self._retracted.update(root.step for root in roots)
        self.universals = [p for p in self.universals if p.entry.step not in self._retracted]

    def _wants(self, fact: str) -> bool:
        private, known = self.problem.world.domain.is_private, self.problem.world.columns
        if fact in needs.ATTAINED:
            return self.effort.extremes and needs.attains(self.problem, fact)
        if fact in needs.PROBABILITIES:
            if fact == "expectation" and known and not private:
                return True
            if fact == "expectation":
                return self.effort.sums and needs.weighs_alternatives(self.problem)
            return needs.uses(self.problem, s.Prob)
        if fact in needs.ITEMS:
            return bool(known) or (self.effort.sums and needs.uses(self.problem, s.Share))
        return fact not in needs.UNLISTED and (bool(known) or fact not in needs.KNOWN_ITEMS)

    def _worth_naming(self, pending: Pending) -> bool:
        node: Any = pending.entry.node
        return pending.generation <= self.effort.depth and (
            self.effort.all_agents or not pending.generation or node.agent in self._leaders
        )

    def _apply(self, pending: Pending, value: Any, generation: int) -> None:
        node: Any = pending.entry.node
        if pending.entry in self._for_mixtures and getattr(value, "sort", None) is Sort.ALTERNATIVE:
            return
        if value in self.owners and not self._belongs(pending.entry, value):
            return
        if value in self.minor and node.sort is Sort.LOTTERY:
            if pending.nested is None:
                pending.nested = any(isinstance(x, Quantifier) for x in leaves(node.body(value)))
            if pending.nested:
                return
        super()._apply(pending, value, generation)

    def _belongs(self, entry: Entry, table: Symbol | Function) -> bool:
        """Whether the formula is about the table's outcome, and came of a built outcome."""
        node: Any = entry.node
        taken, applied = self.derivation.steps[entry.step], set()
        while taken.parent:
            applied.add(getattr(taken.step, "value", None))
            taken = self.derivation.steps[taken.parent.step]
        built = {point for each, (point, _) in self.owners.items() if isinstance(each, Function)}
        is_own = self.owners[table] == _owner(getattr(node.scope, "env", None))
        return is_own and bool(applied & built)

    def _values(self, pending: Pending) -> Iterator[tuple[Any, int]]:
        node: Any = pending.entry.node
        if pending.values is None:
            choose = {Sort.COALITION: self._coalitions, Sort.REAL: self._test_points}.get(node.sort)
            pending.values = choose(node) if choose else []
        yield from ((value, 0) for value in pending.values)
        if node.sort is not Sort.COALITION:
            for value, generation in list(self.objects.items()):
                if value not in pending.done and self.derivation.fits(node, value):
                    yield value, generation + (node.sort is not Sort.TABLE)

    def _coalitions(self, node: Quantifier) -> list[Any]:
        if self.effort.all_agents:
            return list(coalitions(node.view.listed))
        return unions(self.problem.cells, node.view.listed)

    def _test_points(self, node: Quantifier) -> list[Any]:
        agents = {None, *node.view.listed} if self.effort.all_agents else self._leaders
        found = roots(node, agents) if self.effort.roots else ()
        points = list(dict.fromkeys([Poly.of(0), *found]))
        return points + beside(points) if self.effort.depth > 1 else points


def _owner(env: Env | None) -> tuple[Point, View] | None:
    """The outcome that a formula speaks of, with its instance."""
    return (env.values[s.OUTCOME], env.view) if env and s.OUTCOME in env.values else None


def depends_on(poly: Poly, symbol: Symbol) -> list[Term]:
    """The variables of a polynomial that depend on a symbol."""
    return [name for name in poly.variables if symbol.name in name.names]
