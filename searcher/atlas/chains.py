"""What the chains of a claim show. Drawing an atlas and re-checking one both go through here."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass

from searcher.atlas.inference import By, Step, check_step
from searcher.atlas.plan import Goal, Plan
from searcher.language.claims import emptiness
from searcher.model.results import Evidence, Result, ScopeResult, Verdict
from searcher.model.scope import Size, is_settled
from searcher.verify.checks import require
from searcher.verify.shortcuts import why_empty

_WEAKEST_FIRST = (Evidence.SOLVER, Evidence.INFERENCE, Evidence.ENUMERATION, Evidence.CERTIFICATE)


@dataclass(frozen=True)
class Chain:
    """How a claim is proved at these sizes."""

    sizes: tuple[Size, ...]
    step: Step


def covered(chains: Iterable[Chain]) -> set[Size]:
    """The sizes that are proved."""
    return {size for chain in chains for size in chain.sizes}


def proof_at(result: Result, size: Size) -> ScopeResult | None:
    """The result's proof that covers the size."""
    proved = (each for each in result.scopes if each.verdict is Verdict.PROVED)
    return next(
        (each for each in proved if is_settled(size, [(each.agents, each.alternatives)])), None
    )


def check_chains(
    plan: Plan, goal: Goal, chains: Sequence[Chain], proof: Callable[[str], Result]
) -> Evidence | None:
    """The weakest kind of evidence in the chains. Raises `Rejected` if a step does not follow."""
    kinds: set[Evidence | None] = set()

    def proves(step: Step, size: Size) -> bool:
        result = proof(step.proof)
        found = proof_at(result, size) if plan.is_about(result, step.goal) else None
        kinds.add(found.evidence if found else None)
        return found is not None

    for chain in chains:
        require(chain.step.goal == goal, f"A chain of {goal} ends in another claim.")
        for size in chain.sizes:
            check_step(plan, chain.step, size, proves)
        if chain.step.by is not By.PROOF:
            kinds.add(Evidence.INFERENCE if chain.step.parts else Evidence.ENUMERATION)
    return next((kind for kind in _WEAKEST_FIRST if kind in kinds), None)


def is_whole(plan: Plan, goal: Goal, proved: Collection[Size]) -> bool:
    """Whether these sizes make up the whole scope."""
    return all(is_settled(size, proved) for size in plan.sizes(goal.domain))


def is_vacuous(plan: Plan, goal: Goal, empty: Collection[Size]) -> bool:
    """Whether the claim speaks of nothing, if no outcome has its notion at the `empty` sizes."""
    claim = plan.claim(goal)
    by_emptiness = goal != Goal(goal.domain, goal.notion) and emptiness(claim) is not None
    return all(
        why_empty(claim, goal.domain, *size) or (by_emptiness and is_settled(size, empty))
        for size in plan.sizes(goal.domain)
    )
