"""The steps of an atlas's chains, as proofs for the kernel. Nothing here is trusted."""

from collections.abc import Iterator
from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from searcher.atlas.plan import Goal, Plan
from searcher.kernel.derivation import InvalidStep
from searcher.kernel.rules import inference
from searcher.kernel.rules.closing import Cite
from searcher.kernel.rules.lemmas import Empty
from searcher.kernel.statements import Statement
from searcher.kernel.theorem import Proof, Rule, Theorem, prove
from searcher.language import syntax as s
from searcher.language.claims import Implication
from searcher.model.domains import Domain
from searcher.model.scope import BEYOND, AtLeast, Size, spell_size
from searcher.runtime.clock import tick
from searcher.verify.checks import Rejected
from searcher.verify.results import statement_in

# As a size, this stands for every number of agents and alternatives.
EVERY_SIZE: Size = (BEYOND, None)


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
    SUBRULE = "subrule"
    VACUITY = "vacuity"


_TRANSFERS = {By.CONTAINMENT: inference.Containment, By.INDUCED: inference.Induced}
_PLAIN = {
    By.NO_INSTANCE: Empty(),
    By.CONJUNCTION: inference.Conjunction(),
    By.VACUITY: inference.Vacuous(),
}


class Step(NamedTuple):
    """A claim with the steps that it follows from, or with the name of its `proof`."""

    goal: Goal
    by: By
    parts: tuple["Step", ...] = ()
    proof: str = ""

    def leaves(self) -> Iterator["Step"]:
        """The proofs that it rests on."""
        if self.by is By.PROOF:
            yield self
        for part in self.parts:
            yield from part.leaves()


def statement(plan: Plan, goal: Goal, size: Size) -> Statement:
    """What the atlas says of a goal at one size."""
    said = statement_in(plan.scopes[goal.domain], plan.claim(goal), goal.domain, size)
    return replace(said, agents=AtLeast(2)) if size == EVERY_SIZE else said


def _needs(rule: Rule, goal: Statement) -> list[Statement]:
    """The kernel's subgoals; none if it refuses the rule."""
    try:
        return [each for each in rule.subgoals(goal) if isinstance(each, Statement)]
    except InvalidStep:
        return []


def carries(plan: Plan, goal: Goal, wider: Domain) -> By | None:
    """The rule by which a proof of the same claim on the other domain settles the goal, if any."""
    if wider == goal.domain or not plan.can_ask(goal.on(wider)):
        return None
    here, source = statement(plan, goal, plan.sizes(goal.domain)[0]), plan.claim(goal.on(wider))
    return next((by for by, rule in _TRANSFERS.items() if _needs(rule(wider, source), here)), None)


def conjuncts(plan: Plan, goal: Goal) -> list[Goal]:
    """If the conclusion is defined as `B and C`, the claims that the premise implies each."""
    found = []
    for part in _needs(_PLAIN[By.CONJUNCTION], statement(plan, goal, (2, None))):
        match part.claim:
            case Implication(_, s.Notion(definition, s.OUTCOME)):
                found.append(Goal(goal.domain, goal.notion, definition.name))
                if plan.can_ask(found[-1]) and plan.claim(found[-1]) == part.claim:
                    continue
        return []
    return found


def passing(plan: Plan, goal: Goal, size: Size) -> dict[By, list[Size]]:
    """The rules by which an axiom may pass from another notion, with the sizes of their links."""
    if goal.axiom == "nonempty":
        return {By.EXISTENCE: [size]}
    if size == EVERY_SIZE:
        return {By.EQUIVALENCE: [size]}
    said, notion = statement(plan, goal, size), plan.notion(goal.domain, goal.notion)
    touched = [(x.n, x.alternatives) for x in _needs(inference.Chain(notion), said)]
    # Links for any number of alternatives stand in for those at several numbers.
    m = size[1] if {k for _, k in touched} == {size[1]} else None
    found = {By.EQUIVALENCE: list(dict.fromkeys((n, m) for n, _ in touched))}
    if set(touched) == {size} and _needs(inference.Subrule(notion), said):
        found[By.SUBRULE] = [size]
    return found


def premises(goal: Goal, by: By, via: str) -> list[Goal]:
    """What an axiom needs at each size to pass from another notion, besides that this meets it."""
    there, back = Goal(goal.domain, goal.notion, via), Goal(goal.domain, via, goal.notion)
    exists = Goal(goal.domain, via, axiom="nonempty")
    return {By.EXISTENCE: [back], By.EQUIVALENCE: [there, back], By.SUBRULE: [back, exists]}[by]


def check_step(plan: Plan, step: Step, size: Size) -> Theorem[Statement]:
    """The theorem that the step shows, or else `Rejected`. Its holes cite the proofs it needs."""
    goal = statement(plan, step.goal, size)
    try:
        return prove(goal, _proof(plan, goal, step))
    except (InvalidStep, RecursionError):
        fault = f"{step.goal} does not follow by {step.by} for {spell_goal(goal)}."
        raise Rejected(fault) from None


def spell_goal(goal: Statement) -> str:
    """A statement's size in words."""
    size = spell_size((goal.least_agents, goal.alternatives))
    return f"at least {size}" if isinstance(goal.agents, AtLeast) else size


def _proof(plan: Plan, goal: Statement, step: Step) -> Proof:
    tick()
    parts = step.parts
    rule: Rule
    if (plan.claim(step.goal), step.goal.domain) != (goal.claim, goal.domain):
        raise InvalidStep("a step is about another claim")
    if step.by is By.PROOF:
        rule = Cite(step.proof)
    elif step.by in _PLAIN:
        rule = _PLAIN[step.by]
    elif not parts:
        raise InvalidStep("a step has no premise")
    elif step.by in _TRANSFERS:
        rule = _TRANSFERS[step.by](parts[0].goal.domain, plan.claim(parts[0].goal))
    elif step.by is By.TRANSITIVITY and parts[1:] and (via := parts[0].goal.conclusion):
        rule = inference.Chain(plan.notion(parts[0].goal.domain, via))
        rest = Step(step.goal._replace(notion=via), step.by, parts[1:])
        parts = (parts[0], rest) if parts[2:] else parts
    else:
        through = inference.Subrule if step.by is By.SUBRULE else inference.Chain
        rule = through(plan.notion(parts[0].goal.domain, parts[0].goal.notion))
        parts = parts[::-1] if step.by is By.EXISTENCE else parts
    needed = _needs(rule, goal)
    if step.by is By.EQUIVALENCE and needed:
        # One pair of implications may serve all the sizes that the axiom touches.
        pairs = [parts[k : k + 2] for k in range(1, len(parts), 2)]
        pairs *= len(needed) - 1 if len(pairs) == 1 else 1
        if len(pairs) != len(needed) - 1:
            raise InvalidStep("a step has other premises")
        ways = [_joined(plan, inference.Each(), *x) for x in zip(needed[1:], pairs, strict=True)]
        return Proof(rule, (_proof(plan, needed[0], parts[0]), *ways))
    return _joined(plan, rule, goal, parts)


def _joined(plan: Plan, rule: Rule, goal: Statement, parts: tuple[Step, ...]) -> Proof:
    needed = _needs(rule, goal)
    if len(needed) != len(parts):
        raise InvalidStep("a step has other premises")
    return Proof(rule, tuple(_proof(plan, *pair) for pair in zip(needed, parts, strict=True)))
