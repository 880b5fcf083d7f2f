"""From `A satisfies X` to claims about one instance that seem true, and from which it follows."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from searcher.catalog import Catalog
from searcher.kernel.derivation import InvalidStep
from searcher.kernel.problem import Problem
from searcher.kernel.rules.inference import Subrule, Vacuous
from searcher.kernel.statements import Contradictory, Statement, sizes_of
from searcher.kernel.theorem import Rule
from searcher.kernel.world import Mixture
from searcher.language import syntax as s
from searcher.language.claims import Satisfies, Universal
from searcher.language.walk import Node, children, descendants
from searcher.language.witnesses import unshown_sides
from searcher.model.scope import Size
from searcher.numbers.poly import Unsupported
from searcher.search.prove.cases import Splitter
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.linear import reason_linearly
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.saturation import Pending
from searcher.search.prove.traits.samples import BREADTH, Samples
from searcher.verify.prooftree import option_rule, traits_rule
from searcher.verify.traits import WITHIN

# Each trait, after the instance that has it: 0 for the first, and 1 for the second.
_Traits = tuple[tuple[int, str], ...]

_EFFORTS = (
    Effort(1, all_agents=True, extremes=False),
    Effort(1, all_agents=True, mixtures=True),
)
_EFFICIENCY = ("pareto", "weak_pareto")


class Plan(NamedTuple):
    """A proof without its `parts`, and the claims that those must prove."""

    head: Proof
    needs: list[tuple[Universal, Size]]


@dataclass
class Planner:
    """The plans for one claim at one size."""

    catalog: Catalog
    oracle: Oracle
    goal: Statement
    claim: Satisfies
    _samples: dict[Size, Samples] = field(default_factory=dict)
    _plans: dict[tuple[_Traits, bool], Plan | None] = field(default_factory=dict)

    def plans(self) -> Iterator[Plan]:
        """Those that need least come first. A second call repeats no finished work."""
        yield from self._by_emptiness()
        if not self.claim.axiom.builtin:
            yield from self._by_traits(())
        yield from self._by_breadth()
        yield from self._by_part()
        if not self.claim.axiom.builtin:
            yield from self._by_efficiency()

    def _by_emptiness(self) -> Iterator[Plan]:
        needs = self._needs(Vacuous())
        if needs and all(self._at(size).is_empty() for _, size in needs):
            yield Plan({"kind": "vacuous"}, needs)

    def _by_breadth(self) -> Iterator[Plan]:
        """The rule returns so much on one instance that the axiom finds what it asks for there."""
        axiom = self.claim.axiom
        asked = _asked_sides(axiom.body)
        names = ["everything", *["alternatives"] * bool(unshown_sides(axiom))]
        if self._needs(Subrule(self.claim.rule)):  # Any outcome will do that is good enough.
            names, asked = list(BREADTH), {False}
        for side in sorted(asked):
            for name in filter(self._sides()[side].has, names):
                if not (plans := [*self._by_traits(((int(side), name),))]):
                    break
                yield from plans

    def _by_part(self) -> Iterator[Plan]:
        """Of `A and B` or `A or B`, one part may say all that the whole does."""
        rule = self.claim.rule
        for position, part in enumerate(rule.parts if isinstance(rule, s.And | s.Or) else ()):
            ends = (part, rule) if isinstance(rule, s.And) else (rule, part)
            if all(side.implies(*ends) for side in self._sides()):
                own, *links = self._needs(option_rule(self.claim, position))
                yield Plan({"kind": "option", "position": position}, [own, *links])

    def _by_efficiency(self) -> Iterator[Plan]:
        """All that the rule returns is efficient, or has a notion that the axiom names."""
        nodes = descendants(self.claim.axiom.body)
        named = (x.definition.name for x in nodes if isinstance(x, s.Notion))
        sides = (0, 1) if self.claim.axiom.edit else (0,)
        for name in filter(self.catalog.has_notion, dict.fromkeys((*named, *_EFFICIENCY))):
            notion = self.catalog.notion(name)
            if notion != self.claim.rule and all(
                side.implies(self.claim.rule, notion) for side in self._sides()
            ):
                yield from self._by_traits(tuple((side, WITHIN + name) for side in sides))
                return

    def _by_traits(self, traits: _Traits) -> Iterator[Plan]:
        """The plan that uses only these traits, and if it must that the rule is not empty."""
        if self._plan(traits, bool(unshown_sides(self.claim.axiom))):
            yield from filter(None, [self._plan(traits, False) or self._plan(traits, True)])

    def _plan(self, traits: _Traits, nonempty: bool) -> Plan | None:
        if (traits, nonempty) not in self._plans:
            head: Proof = {"kind": "traits", "traits": list(map(list, traits))}
            head |= {"nonempty": True} if nonempty else {}
            rule, tree = traits_rule(self.catalog, self.claim, head), None
            with suppress(Unsupported):
                *_, last = rule.subgoals(self.goal)
                assert isinstance(last, Contradictory)
                tree = Splitter(self.oracle, self._close, scales=lambda _: []).prove(last.problem)
            plan = Plan(head | {"tree": tree}, self._needs(rule)) if tree else None
            self._plans[traits, nonempty] = plan
        return self._plans[traits, nonempty]

    def _close(self, problem: Problem) -> Proof | None:
        for effort in _EFFORTS[: 1 + _seeks_outcome(problem)]:
            expansion = _Unmixed(problem, effort)
            if proof := self.oracle.certificate(expansion, reason_linearly(expansion, self.oracle)):
                return proof
        return None

    def _needs(self, rule: Rule) -> list[tuple[Universal, Size]]:
        try:
            needed = [x for x in rule.subgoals(self.goal) if isinstance(x, Statement)]
        except InvalidStep:
            return []
        return [(x.claim, (x.n, x.alternatives)) for x in needed]

    def _sides(self) -> list[Samples]:
        """The rule on the first instance, and on the second."""
        return [self._at((x[-1].n, x[-1].alternatives)) for x in sizes_of(self.goal, self.claim)]

    def _at(self, size: Size) -> Samples:
        return self._samples.setdefault(size, Samples(self.claim.rule, self.catalog.domain, size))


def _asked_sides(node: Node, positive: bool = True) -> set[bool]:
    """The instances on which it can help the formula that more is returned, True for the second."""
    if isinstance(node, s.Returned):
        return {node.primed} if positive else set()
    signs = (True, False) if isinstance(node, s.Iff) else (positive != isinstance(node, s.Not),)
    return {x for child in children(node) for sign in signs for x in _asked_sides(child, sign)}


def _seeks_outcome(problem: Problem) -> bool:
    """Whether the violation says that no outcome does some job, so that more are worth a try."""
    stated = (x.formula for x in problem.givens if x.env.origin.startswith("violating"))
    return any(
        isinstance(x, s.Quantified) and (x.kind, x.binder.sort) == ("forall", s.Sort.LOTTERY)
        for x in stated
    )


class _Unmixed(Expansion):
    """Only a point with a name can be said to be returned."""

    def _apply(self, pending: Pending, value: Any, generation: int) -> None:
        node: Any = pending.entry.node
        below = descendants(getattr(node.scope, "formula", s.TRUE))
        if not (isinstance(value, Mixture) and any(isinstance(x, s.Returned) for x in below)):
            super()._apply(pending, value, generation)
