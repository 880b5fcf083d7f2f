"""What the chains of a claim show. Drawing an atlas and re-checking one both go through here."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass

from searcher.atlas.inference import EVERY_SIZE, Step, check_step, spell_goal, statement
from searcher.atlas.plan import Goal, Plan
from searcher.kernel.rules.lemmas import why_empty
from searcher.kernel.statements import Citation, vacuous_if
from searcher.model.evidence import Evidence, overall
from searcher.model.results import Result, Verdict
from searcher.model.scope import Size, is_settled
from searcher.verify.checks import Rejected, require
from searcher.verify.proofs import covers, evidence
from searcher.verify.results import statement_of


@dataclass(frozen=True)
class Chain:
    """How a claim is proved at these sizes."""

    sizes: tuple[Size, ...]
    step: Step


def covered(chains: Iterable[Chain]) -> set[Size]:
    """The sizes that are proved."""
    return {size for chain in chains for size in chain.sizes}


def check_chains(
    plan: Plan, goal: Goal, chains: Sequence[Chain], proof: Callable[[str], Result]
) -> Evidence | None:
    """The label of the chains, if the results that they cite are true. Raises `Rejected`."""
    kinds: list[Evidence | None] = []
    for chain in chains:
        require(chain.step.goal == goal, f"A chain of {goal} ends in another claim.")
        for size in chain.sizes:
            theorem = check_step(plan, chain.step, size)
            cited = (hole for hole in theorem.holes if isinstance(hole, Citation))
            kinds += [evidence(theorem), *(_cited(plan, chain, x, proof(x.name)) for x in cited)]
        kinds += [Evidence.INFERENCE] * bool(chain.step.parts)
    return overall(kinds) if chains else None


def check_any_agents(plan: Plan, goal: Goal, step: Step, proof: Callable[[str], Result]) -> None:
    """Raise `Rejected` unless the step shows the goal for every size, with no solver's word."""
    evidence = check_chains(plan, goal, [Chain((EVERY_SIZE,), step)], proof)
    require(evidence is not Evidence.SOLVER, "Its proof for any agents rests on a solver.")


def _cited(plan: Plan, chain: Chain, citation: Citation, result: Result) -> Evidence | None:
    """The evidence that the result gives for the statement."""
    wanted = citation.statement
    goal = next(
        (
            x.goal
            for x in chain.step.leaves()
            if plan.is_about(result, x.goal)
            and (plan.claim(x.goal), x.goal.domain) == (wanted.claim, wanted.domain)
        ),
        None,
    )
    for size in result.scopes if goal else ():
        shown = statement_of(size, result.scope, wanted.claim, result.domain)
        if size.verdict is Verdict.PROVED and covers(shown, wanted):
            return size.evidence
    where = spell_goal(wanted)
    raise Rejected(f"{chain.step.goal} does not follow from {citation.name[:200]} for {where}.")


def is_whole(plan: Plan, goal: Goal, proved: Collection[Size]) -> bool:
    """Whether these sizes make up the whole scope."""
    return all(is_settled(size, proved) for size in plan.sizes(goal.domain))


def is_vacuous(plan: Plan, goal: Goal, empty: Collection[Size]) -> bool:
    """Whether the claim speaks of nothing, if no outcome has its notion at the `empty` sizes."""
    claim = plan.claim(goal)

    def at(size: Size) -> bool:
        needed = vacuous_if(statement(plan, goal, size)) if goal.conclusion or goal.axiom else None
        return bool(needed) and all(is_settled((x.n, x.alternatives), empty) for x in needed or ())

    return all(why_empty(claim, goal.domain, *size) or at(size) for size in plan.sizes(goal.domain))
