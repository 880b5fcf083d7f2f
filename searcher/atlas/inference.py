"""The rules by which one claim follows from others. docs/atlas.md says why each is sound."""

from collections.abc import Callable, Iterator
from dataclasses import fields, is_dataclass
from enum import StrEnum
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from searcher.atlas.plan import Goal, Plan
from searcher.language import syntax as s
from searcher.language.claims import Axiom
from searcher.language.walk import Node, children
from searcher.model.domains import Domain
from searcher.model.scope import Size, spell_size
from searcher.verify.checks import require
from searcher.verify.shortcuts import why_empty


class By(StrEnum):
    """How a step is justified."""

    PROOF = "proof"
    NO_INSTANCE = "no_instance"
    TRANSITIVITY = "transitivity"
    CONJUNCTION = "conjunction"
    CONTAINMENT = "containment"
    INDUCED = "induced"
    EXISTENCE = "existence"
    EQUIVALENCE = "equivalence"
    VACUITY = "vacuity"


class Step(NamedTuple):
    """A claim with the steps that it follows from, or with the name of its `proof`."""

    goal: Goal
    by: By
    parts: tuple["Step", ...] = ()
    proof: str = ""

    def leaves(self, size: Size) -> Iterator[tuple["Step", Size]]:
        """The proofs that it rests on at this size, each with the size that it must cover."""
        if self.by is By.PROOF:
            yield self, size
        for part in self.parts:
            yield from part.leaves(size_of_parts(self.goal, self.by, size))


def size_of_parts(goal: Goal, by: By, size: Size) -> Size:
    """The size at which the premises of a step must hold.

    An induced instance has n^m alternatives, and lower contraction relates different sizes.
    """
    mixed = by is By.EQUIVALENCE and goal.axiom is Axiom.LOWER_CONTRACTION
    return (size[0], None) if by is By.INDUCED or mixed else size


def carries(plan: Plan, goal: Goal, wider: Domain) -> By | None:
    """The rule by which a proof of the same claim on the other domain settles the goal, if any."""
    if wider is Domain.GENERAL and goal.domain in (Domain.AXES_CUTTING, Domain.BINARY):
        by = By.CONTAINMENT
    elif wider in (Domain.GENERAL, Domain.AXES_CUTTING) and goal.domain is Domain.PRIVATE:
        by = By.INDUCED
    else:
        return None
    if by is By.INDUCED and goal.axiom not in (None, Axiom.NONEMPTY):
        return None
    if goal.axiom and by is By.CONTAINMENT and plan.scopes.get(wider) != plan.scopes[goal.domain]:
        return None  # An axiom that compares two instances speaks of pairs within the scope.
    for name in goal.names:
        if name not in plan.notions.get(wider, ()):
            return None
        here, there = plan.notion(goal.domain, name), plan.notion(wider, name)
        if not _means_the_same(here, there):
            return None
        if by is By.INDUCED and _sees_past_induced(here, not goal.axiom):
            return None
    return by


@lru_cache(maxsize=1024)
def _means_the_same(here: s.Notion, there: s.Notion) -> bool:
    return _shape(here) == _shape(there)


def _shape(node: object) -> object:
    """The tree with its notions written out, as definitions compare by identity."""
    if isinstance(node, s.Definition):
        return _shape(node.body)
    if isinstance(node, tuple):
        return tuple(map(_shape, node))
    if is_dataclass(node):
        return type(node), *(_shape(getattr(node, field.name)) for field in fields(node))
    return node


@lru_cache(maxsize=4096)
def _sees_past_induced(node: Node, given: bool) -> bool:
    """Whether it may depend on the chores, or on which lottery stands for an allocation.

    If `given`, the outcome is known to be the lottery that assigns each chore independently. A
    quantified lottery is not.
    """
    match node:
        case s.Prob(_, at):
            return not given or at != s.OUTCOME
        case s.Quantified(_, binder) | s.Aggregate(_, binder) if s.Sort.ITEM in (
            binder.sort,
            *binder.indices,
        ):
            return True
        case s.Notion(_, at):
            given = given and at == s.OUTCOME
        case s.Optimal():
            given = False
    return any(_sees_past_induced(child, given) for child in children(node))


def conjuncts(plan: Plan, goal: Goal) -> list[Goal]:
    """If the conclusion is defined as `B and C`, the claims that the premise implies each."""
    body = plan.notion(goal.domain, goal.conclusion).definition.body if goal.conclusion else None
    names = []
    for part in body.parts if isinstance(body, s.And) else [body]:
        if not (isinstance(part, s.Notion) and part.at == s.OUTCOME):
            return []
        names.append(part.definition.name)
    return [Goal(goal.domain, goal.notion, name) for name in names if name != goal.notion]


def premises(goal: Goal, by: By, via: str) -> list[Goal] | None:
    """What a rule within one domain needs, given the other notion that it goes through."""
    domain, notion, axiom = goal.domain, goal.notion, goal.axiom
    if by is By.VACUITY and goal.conclusion:
        return [Goal(domain, notion)]
    if by is By.EXISTENCE and axiom is Axiom.NONEMPTY:
        return [Goal(domain, via, axiom=axiom), Goal(domain, via, notion)]
    # Participation also speaks of one agent fewer, where the equivalence is not shown.
    if by is By.EQUIVALENCE and axiom not in (None, Axiom.PARTICIPATION):
        return [
            Goal(domain, via, axiom=axiom),
            Goal(domain, notion, via),
            Goal(domain, via, notion),
        ]
    return None


def check_step(plan: Plan, step: Step, size: Size, proves: Callable[[Step, Size], bool]) -> None:
    """Raise `Rejected` unless every step follows from its parts. `proves` judges the leaves."""
    goal, parts = step.goal, [part.goal for part in step.parts]
    match step.by:
        case By.PROOF:
            valid = not parts and proves(step, size)
        case By.NO_INSTANCE:
            valid = not parts and bool(why_empty(plan.claim(goal), goal.domain, *size))
        case _ if not parts:
            valid = False
        case By.TRANSITIVITY:
            path = [goal.notion, *(part.conclusion for part in parts)]
            links = [Goal(goal.domain, *pair) for pair in pairwise(path)]
            valid = all(path) and path[-1] == goal.conclusion and parts == links
        case By.CONJUNCTION:
            valid = parts == conjuncts(plan, goal)
        case By.CONTAINMENT | By.INDUCED:
            wider = parts[0].domain
            valid = parts == [goal.on(wider)] and carries(plan, goal, wider) is step.by
        case _:
            valid = parts == premises(goal, step.by, parts[0].notion)
    require(valid, f"{goal} does not follow by {step.by} for {spell_size(size)}.")
    for part in step.parts:
        check_step(plan, part, size_of_parts(goal, step.by, size), proves)
