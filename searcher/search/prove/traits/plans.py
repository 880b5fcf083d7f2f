"""From `A satisfies X` to claims about one instance that seem true, and from which it follows."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import TypeAlias

from searcher.catalog import Catalog
from searcher.kernel.derivation import InvalidStep
from searcher.kernel.problem import Problem
from searcher.kernel.rules.inference import Subrule, Vacuous
from searcher.kernel.rules.lemmas import why_evident
from searcher.kernel.statements import Contradictory, Statement, change_of, sizes_of
from searcher.kernel.theorem import Rule
from searcher.language import syntax as s
from searcher.language.claims import Implication, Satisfies, Universal
from searcher.language.walk import Node, children, descendants
from searcher.language.witnesses import unshown_sides
from searcher.model.scope import Size
from searcher.numbers.poly import Unsupported
from searcher.search.prove.chains import intricacy, is_own
from searcher.search.prove.glances import Glances
from searcher.search.prove.oracle import Proof
from searcher.search.prove.traits.guesses import BREADTH, Guesses
from searcher.verify.prooftree import builtin_catalog, exchange_rule, option_rule, traits_rule
from searcher.verify.tabled import has_table
from searcher.verify.traits import ALWAYS, THROUGHOUT, WITHIN

Need: TypeAlias = tuple[Universal, Size]

# After these, what the rule returns on one instance may tell what it returns on the other.
_MAY_KEEP = (None, s.Change.SCALE, s.Change.SWAP_AGENTS, s.Change.SWAP_COLUMNS)
_EFFICIENCY = ("pareto", "weak_pareto")


@dataclass
class Plan:
    """A proof without its `parts`, which must prove the `needs`.

    It also lacks its `tree` if there is a `problem`: the violation, by a rule with some traits.
    """

    head: Proof
    needs: list[Need]
    problem: Problem | None = None
    has_failed: bool = False


_Source: TypeAlias = Callable[[], list[Plan]]


@dataclass
class Planner:
    """The plans for one claim at one size."""

    catalog: Catalog
    glances: Glances
    goal: Statement
    claim: Satisfies
    _made: list[list[Plan]] = field(default_factory=list)

    def plans(self) -> Iterator[Plan]:
        """Those that have not failed. A second call repeats no finished work."""
        for number, source in enumerate(self._sources()):
            if number == len(self._made):
                self._made.append([plan for plan in source() if self._is_plausible(plan)])
            yield from (plan for plan in self._made[number] if not plan.has_failed)

    def _sources(self) -> Iterator[_Source]:
        """The plans that need least come first."""
        rule, axiom = self.claim.rule, self.claim.axiom
        if not axiom.builtin:
            yield from (self._by_idle_notions, self._by_nothing)
        yield self._by_emptiness
        names = ["everything", *["alternatives"] * bool(unshown_sides(axiom))]
        sides = sorted(_asked_sides(axiom.body))
        if self._plan(Subrule(rule), {}):  # Any outcome will do that is good enough.
            names, sides = list(BREADTH), sides[:1]
        yield from (partial(self._by_breadth, name, side) for name in names for side in sides)
        if isinstance(rule, s.And | s.Or):
            for source in (self._by_exchange, self._by_part):
                yield from (partial(source, k, part) for k, part in enumerate(rule.parts))
        if not axiom.builtin:
            yield self._by_efficiency

    def _by_emptiness(self) -> list[Plan]:
        plans = self._plan(Vacuous(), {"kind": "vacuous"})
        sizes = {size for plan in plans for _, size in plan.needs}
        return plans if all(x.is_empty() for x in self._guesses if x.size in sizes) else []

    def _by_idle_notions(self) -> list[Plan]:
        """A notion that the axiom names may hold of every outcome, as on the smallest sizes."""
        idle = [
            [int(side), THROUGHOUT + name]
            for name, side in self._named
            if self._sides[side].implies(ALWAYS, self.catalog.notion(name))
        ]
        return self._by_traits(idle) if idle else []

    def _by_nothing(self) -> list[Plan]:
        """The axiom may hold of any rule, or of any that is never empty."""
        return self._by_traits([]) if self._suits(ALWAYS) and self._suits(self._pareto) else []

    def _by_breadth(self, name: str, side: bool) -> list[Plan]:
        """The rule returns so much on one instance that the axiom finds what it asks for there."""
        if not self._sides[side].has(name):
            return []
        return self._by_traits([[int(side), name]], may_be_empty=True)

    def _by_part(self, position: int, part: s.Formula) -> list[Plan]:
        """Of `A and B` or `A or B`, one part may say all that the whole does."""
        rule = self.claim.rule
        ends = (part, rule) if isinstance(rule, s.And) else (rule, part)
        if not all(side.implies(*ends) for side in self._guesses):
            return []
        head = {"kind": "option", "position": position}
        return self._plan(option_rule(self.claim, position), head)

    def _by_exchange(self, position: int, part: s.Formula) -> list[Plan]:
        """A built-in part with a table may equal a plain rule, with which the axiom is evident."""
        if not (isinstance(part, s.Notion) and has_table(part)) or is_own(part):
            return []
        rules = (x for x in self.catalog.definitions() if x.builtin and x.kind == "rule")
        for via in map(s.Notion, sorted(rules, key=intricacy)):
            head = {"kind": "exchange", "position": position, "via": via.definition.name}
            for plan in self._plan(exchange_rule(self.claim, position, via), head):
                is_evident = why_evident(plan.needs[0][0], self.catalog.domain, self.goal.n)
                if is_evident and self._equals(part, via):
                    return [plan]
        return []

    def _equals(self, rule: s.Notion, other: s.Notion) -> bool:
        """Whether the two seem to return the same."""
        ways, size = ((rule, other), (other, rule)), (self.goal.n, self.goal.alternatives)
        if not all(Guesses(x, self.catalog.domain, size).implies(x, y) for x, y in ways):
            return False
        return not any(self.glances.looks_false(Implication(*way), size) for way in ways)

    def _by_efficiency(self) -> list[Plan]:
        """All that the rule returns has a notion that the axiom names, or is efficient."""
        rule, axiom = self.claim.rule, self.claim.axiom
        named = (name for name, _ in self._named)
        for name in filter(self.catalog.has_notion, dict.fromkeys((*named, *_EFFICIENCY))):
            notion = self.catalog.notion(name)
            if notion != rule and all(x.implies(rule, notion) for x in self._guesses):
                traits = [[side, WITHIN + name] for side in range(1 + bool(axiom.edit))]
                is_idle = not _asked_sides(axiom.body) and self._suits(ALWAYS)
                return self._by_traits(traits) if self._suits(notion) and not is_idle else []
        return []

    def _by_traits(self, traits: list[list[object]], may_be_empty: bool = False) -> list[Plan]:
        """From these traits alone, or else knowing that the rule is never empty."""
        heads: list[Proof] = [{"kind": "traits", "traits": traits}]
        if unshown_sides(self.claim.axiom) and not may_be_empty:
            is_kept = change_of(self.claim) in _MAY_KEEP
            heads = [*heads * is_kept, heads[0] | {"nonempty": True}]
        rules = (traits_rule(self.catalog, self.claim, head) for head in heads)
        return [plan for pair in zip(rules, heads, strict=True) for plan in self._plan(*pair)]

    def _plan(self, rule: Rule, head: Proof) -> list[Plan]:
        """None if the kernel's rule does not apply."""
        with suppress(InvalidStep, Unsupported):
            needed = list(rule.subgoals(self.goal))
            needs = [(x.claim, (x.n, x.alternatives)) for x in needed if isinstance(x, Statement)]
            last = needed[-1]
            return [Plan(head, needs, last.problem if isinstance(last, Contradictory) else None)]
        return []

    def _is_plausible(self, plan: Plan) -> bool:
        return not any(self.glances.looks_false(*need) for need in plan.needs[::-1])

    def _suits(self, rule: s.Formula) -> bool:
        """Whether another rule seems to meet the axiom."""
        size = self.goal.n, self.goal.alternatives
        return not self.glances.looks_false(replace(self.claim, rule=rule), size)

    @property
    def _named(self) -> list[tuple[str, bool]]:
        """The catalogue's notions in the axiom, with True for those said of the second instance."""
        notions = (x for x in descendants(self.claim.axiom.body) if isinstance(x, s.Notion))
        named = dict.fromkeys((x.definition.name, x.primed) for x in notions)
        return [each for each in named if self.catalog.has_notion(each[0])]

    @property
    def _pareto(self) -> s.Formula:
        return builtin_catalog(self.catalog).notion("pareto")

    @cached_property
    def _sides(self) -> list[Guesses]:
        """The rule on the first instance, and on the second."""
        sizes = [(x[-1].n, x[-1].alternatives) for x in sizes_of(self.goal, self.claim)]
        made = {size: Guesses(self.claim.rule, self.catalog.domain, size) for size in sizes}
        return [made[size] for size in sizes]

    @property
    def _guesses(self) -> list[Guesses]:
        return self._sides[: 1 + (self._sides[0] is not self._sides[1])]


def _asked_sides(node: Node, positive: bool = True) -> set[bool]:
    """The instances on which it can help the formula that more is returned, True for the second."""
    if isinstance(node, s.Returned):
        return {node.primed} if positive else set()
    signs = (True, False) if isinstance(node, s.Iff) else (positive != isinstance(node, s.Not),)
    return {x for child in children(node) for sign in signs for x in _asked_sides(child, sign)}
