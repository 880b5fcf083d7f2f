"""Re-checks the proof of a claim at one size: the kernel's part, then the holes that it leaves."""

import re
from collections.abc import Iterator
from itertools import islice, starmap
from typing import Any

from searcher.catalog import Catalog
from searcher.kernel.derivation import InvalidStep
from searcher.kernel.problem import Problem
from searcher.kernel.rules import inference
from searcher.kernel.rules.cases import Suppose
from searcher.kernel.rules.closing import Enumerate, Farkas, OnFamily
from searcher.kernel.rules.inference import Containment, Uninhabited, Widen
from searcher.kernel.rules.lemmas import Empty
from searcher.kernel.statements import (
    Computation,
    Contradictory,
    Goal,
    Hole,
    Lemma,
    Listing,
    OnInstance,
    Returns,
    SolverWord,
    Statement,
    Table,
    vacuous_if,
)
from searcher.kernel.theorem import Inference, Rule, Theorem, prove
from searcher.language.claims import Implication, Universal, spell, spell_claim
from searcher.model.agents import AtLeast
from searcher.model.domains import Domain
from searcher.model.evidence import Evidence, overall
from searcher.model.instance import Instance
from searcher.numbers.poly import Unsupported
from searcher.verify import finite
from searcher.verify.captions import caption
from searcher.verify.checks import Rejected, require
from searcher.verify.prooftree import ProofReader

MALFORMED = (LookupError, TypeError, ValueError, AttributeError, RecursionError, ArithmeticError)
_LABELS: dict[type, Evidence] = {
    SolverWord: Evidence.SOLVER,
    Inference: Evidence.INFERENCE,
    **dict.fromkeys((Listing, Computation, Empty), Evidence.ENUMERATION),
    **dict.fromkeys((Farkas, OnFamily), Evidence.CERTIFICATE),
}


def check_theorem(goal: Statement, catalog: Catalog, proof: Any) -> Theorem[Statement]:
    """The theorem that the JSON of a proof shows, or else `Rejected`.

    Of its holes, only the solvers' words are still open.
    """
    try:
        theorem = prove(goal, ProofReader(catalog).statement(goal, proof))
        for hole in theorem.holes:
            _discharge(hole)
    except InvalidStep as error:
        place = ", ".join(filter(None, starmap(caption, error.trail)))
        raise Rejected(f"{error} (in {place})" if place else str(error)) from None
    except Unsupported as error:
        raise Rejected(str(error)) from None
    except MALFORMED:
        raise Rejected("the proof does not fit the claim, or is malformed") from None
    return theorem


def _discharge(hole: Hole) -> None:
    match hole:
        case Listing(goal, method, tables):
            listed = tuple(islice(finite.listing(goal, method), len(tables) + 1))
            require(listed == tables, "an instance is missing")
        case Computation(goal):
            holds = finite.holds_on(goal.claim, Instance(goal.domain, goal.rows))
            require(holds, f"it is not shown on the instance {_spell_rows(goal.rows)}")
        case _:
            require(isinstance(hole, Lemma | SolverWord), "it rests on what is not shown")


def evidence(theorem: Theorem[Goal]) -> Evidence:
    """The label that its holes and rules give it."""
    used = [*theorem.holes, *(each.rule for each in theorem.walk())]
    return overall(label for kind, label in _LABELS.items() for x in used if isinstance(x, kind))


def covers(wide: Statement, narrow: Statement) -> bool:
    """Whether one statement says all that the other does, as a `Citation` asks."""
    unbounded = isinstance(wide.agents, AtLeast) and wide.agents.least <= narrow.least_agents
    same = wide.alternatives == narrow.alternatives and wide.fewest <= narrow.fewest
    return (
        (wide.claim, wide.domain) == (narrow.claim, narrow.domain)
        and (unbounded or wide.agents == narrow.agents)
        and (wide.alternatives is None or same)
    )


def _spell_rows(rows: Table) -> str:
    return "; ".join(" ".join(map(str, row)) for row in rows)


def emptiness(claim: Universal) -> Implication | None:
    """The claim that no outcome meets the premise, if that would make this claim hold."""
    needed = (x.claim for x in vacuous_if(Statement(claim, Domain.GENERAL, 2, None)) or ())
    return next((x for x in needed if isinstance(x, Implication)), None)


def is_vacuous(theorem: Theorem[Goal]) -> bool:
    """Whether the proof shows that the claim speaks of nothing."""
    if isinstance(rule := theorem.rule, Enumerate):
        return not rule.tables and rule.method != "sole"
    if isinstance(rule, Widen | inference.Restate):
        return all(map(is_vacuous, theorem.parts))
    return isinstance(rule, Empty | Uninhabited | inference.Vacuous)


def reasons(theorem: Theorem[Goal]) -> Iterator[str]:
    """The proof's steps in words, down to its cases."""
    goal = theorem.goal
    if isinstance(goal, Returns):
        (left,) = theorem.parts
        assert isinstance(left.goal, Statement)
        yield from (hole.reason for hole in theorem.assumed if isinstance(hole, Lemma))
        yield f"This needs `{spell_claim(left.goal.claim, goal.domain)}`, which is proved."
        yield from reasons(left)
    if not isinstance(goal, Statement):
        return
    parts = [part.goal for part in theorem.parts if isinstance(part.goal, Statement)]
    listed = " and ".join(dict.fromkeys(f"`{spell_claim(x.claim, goal.domain)}`" for x in parts))
    if isinstance(theorem.rule, Containment) and theorem.rule.wider != goal.domain:
        yield f"It holds on all of {theorem.rule.wider}."
    elif isinstance(theorem.rule, Inference):
        yield f"`{spell_claim(goal.claim, goal.domain)}` follows from {listed}."
    elif isinstance(theorem.rule, Suppose) and theorem.rule.known is not None:
        yield f"Of the rule, the proof uses only {listed or 'the form of its definition'}."
    elif isinstance(theorem.rule, Uninhabited):
        yield f"No instance of this size meets the conditions of {goal.domain}."
    elif isinstance(theorem.rule, inference.Vacuous) and isinstance(parts[0].claim, Implication):
        yield f"No outcome has {spell(parts[0].claim.premise, goal.domain)}."
    for hole in theorem.assumed:
        if isinstance(hole, Lemma | Listing):
            yield hole.reason if isinstance(hole, Lemma) else finite.REASONS[hole.method]
    for part in theorem.parts:
        fewer = isinstance(part.goal, Statement) and part.goal.least_agents < goal.least_agents
        fewer = fewer and not isinstance(theorem.rule, Widen)
        lead = "With one agent fewer, before the last one joins: " * fewer
        yield from (lead + line for line in reasons(part))


def note(theorem: Theorem[Goal]) -> str:
    """The reasons, and for a solver's word whether a second solver confirmed it."""
    lines = list(dict.fromkeys(reasons(theorem)))
    if words := [hole.solvers for hole in theorem.holes if isinstance(hole, SolverWord)]:
        names = _names({solvers[0] for solvers in words})
        seconds = _names({name for solvers in words for name in solvers[1:]})
        confirmed = all(solvers[1:] for solvers in words)
        check = f"confirmed by {seconds}" if confirmed else "not confirmed by a second solver"
        lines.append(f"Rests on an unsat from {names}, {check}.")
    return " ".join(lines)


def _names(solvers: set[str]) -> str:
    return " and ".join(sorted(re.sub(r"[^\w.-]", "", name)[:20] for name in solvers))


def last_cases(
    theorem: Theorem[Goal], captions: tuple[str, ...] = ()
) -> Iterator[tuple[tuple[str, ...], Problem, Rule]]:
    """The cases that are not split further: the captions that lead there, and what closes each."""
    match theorem.goal:
        case Statement(claim, domain):
            captions = (spell_claim(claim, domain),)
        case OnInstance(rows=rows):
            captions = (*captions, f"on the instance {_spell_rows(rows)}")
        case Contradictory(problem) if not theorem.parts:
            yield captions, problem, theorem.rule
    for part in theorem.parts:
        words = caption(theorem.goal, theorem.rule, part.goal)
        yield from last_cases(part, (*captions, words) if words else captions)
