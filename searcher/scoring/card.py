"""A rule's scorecard: running it, showing it and saving it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from searcher.api.claims import Definitions, listed, settle_in_order
from searcher.api.types import Printed, Result
from searcher.batch.saved import Job
from searcher.batch.tasks import count_jobs
from searcher.files.text import Location
from searcher.model.question import DEFAULT_TIMEOUT
from searcher.model.results import Verdict
from searcher.model.scope import Sizes
from searcher.report.blocks import Block, Line, paragraph
from searcher.report.results import TONES
from searcher.report.words import scope_words, summary
from searcher.scoring.criteria import CRITERIA, Criterion, questions

NOT_APPLICABLE = "n/a"


@dataclass(frozen=True)
class Scorecard(Printed):
    """A rule's `results`, by criterion. One is missing if the rule has no meaning on its domain."""

    rule: str
    results: Mapping[str, Result]

    def to_json(self) -> dict[str, Any]:
        """Each criterion's whole result, or None where it does not apply."""
        found = {name: result.to_json() for name, result in self.results.items()}
        return {"rule": self.rule, "criteria": {c.name: found.get(c.name) for c in CRITERIA}}

    def _blocks(self) -> list[Block]:
        return card_blocks(self)

    def __repr__(self) -> str:
        verdicts = ", ".join(f"{name} {result.verdict}" for name, result in self.results.items())
        return f"<Scorecard of {self.rule!r}: {verdicts}>"


def scorecard(
    rule: str,
    *,
    define: Definitions = (),
    agents: Sizes = "2..6",
    alternatives: Sizes = "any",
    timeout: float = DEFAULT_TIMEOUT,
    solver: str = "auto",
    seed: int = 0,
    out: Location | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    fresh: bool = False,
    progress: Callable[[Result], None] | None = None,
) -> Scorecard:
    """Test a rule for existence, the BE core on axes-cutting instances, CEEI on private ones, the
    completion core, IFS and participation.

    `rule` is a name, or names combined as in a claim. `timeout` is for each criterion. With `out`,
    each result is saved there as it arrives, and a second call resumes unless `fresh`.
    """
    asked = questions(
        rule,
        listed(define, "define"),
        agents=agents,
        alternatives=alternatives,
        timeout=timeout,
        solver=solver,
        seed=seed,
    )
    work = {
        criterion.name: Job(question, None if out is None else Path(out, f"{criterion.name}.json"))
        for criterion, question in asked.items()
    }
    workers = min(count_jobs(jobs), len(work))
    results = settle_in_order(work.values(), workers, scheduler, fresh, progress)
    return Scorecard(" ".join(rule.split()), dict(zip(work, results, strict=True)))


def card_blocks(card: Scorecard) -> list[Block]:
    """One line for each criterion, with the sizes that its verdict speaks of."""
    first = next(iter(card.results.values()))
    width = max(len(criterion.title) for criterion in CRITERIA)
    return [
        *paragraph(f"Scorecard of {card.rule}, for {scope_words(first.domain, first.scope)}."),
        *paragraph(*(_line(c, card.results.get(c.name), width) for c in CRITERIA)),
    ]


def _line(criterion: Criterion, result: Result | None, width: int) -> Line:
    title, lead = criterion.title.ljust(width), len(Verdict.UNKNOWN)
    if result is None:
        reason = f"the rule is not defined on {criterion.domain}"
        return Line(f"{title}  {reason}", NOT_APPLICABLE.ljust(lead), "quiet")
    where, evidence = summary(result)
    if result.verdict is Verdict.PROVED:
        facts = [evidence]
    elif result.witness:
        facts = [f"{evidence} with {where}"]
        facts += ["rests on emptiness"] * bool(result.witness.details.get("rests_on_emptiness"))
    else:
        tried = sum(size.tried for size in result.scopes)
        facts = [where, *[f"no witness among {tried:,} sampled"] * bool(tried)]
    return Line(f"{title}  {'; '.join(facts)}", result.verdict.ljust(lead), TONES[result.verdict])
