"""The whole run: settle the queries from scratch, then check what the paper states."""

import time
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from searcher.api.types import public_result
from searcher.batch.queries import plan_queries
from searcher.batch.saved import Job, settle_all
from searcher.batch.tasks import count_jobs, run_tasks
from searcher.files.queries import check_timeout, packaged_queries
from searcher.files.text import Location
from searcher.paper.checks import Checked, Item, Kind, Point
from searcher.paper.labels import pick
from searcher.paper.report import PaperReport
from searcher.paper.sampling import run_test
from searcher.paper.stated import check_example, check_family
from searcher.paper.statements import Statement, packaged_statements, read_statements
from searcher.paper.stored import save_report
from searcher.runtime import clock
from searcher.runtime.errors import InputError, located

ITEM_SECONDS = 120.0

_CHECKS: Mapping[Kind, Callable[[Item], Checked]] = {
    "example": check_example,
    "family": check_family,
    "test": run_test,
}


@dataclass(frozen=True)
class Plan:
    """The work for some statements, in the paper's order. `whole` says that none is left out."""

    labels: tuple[str, ...]
    queries: Mapping[str, Job]
    statements: tuple[Statement, ...]
    whole: bool
    seed: int

    @property
    def items(self) -> list[Item]:
        """All that is checked besides the queries."""
        return [replace(item, seed=self.seed) for each in self.statements for item in each.items]


def reproduce_paper(
    statements: str | Iterable[str] = (),
    *,
    out: Location | None = None,
    timeout: float | None = None,
    seed: int = 0,
    jobs: int | None = None,
    scheduler: str | None = None,
    fresh: bool = False,
) -> PaperReport:
    """Regenerate the paper, or only some `statements` such as `"4.10"`, or a section such as `"D"`.

    With `out`, each result is saved there as it arrives, and a second run resumes unless `fresh`.
    `timeout` is for each claim.
    """
    wanted = list(statements) if isinstance(statements, Iterable) else [statements]
    if not all(isinstance(name, str) for name in wanted):
        raise InputError('statements: give text such as "4.10", as the number 4.10 is 4.1.')
    plan = make_plan([statements] if isinstance(statements, str) else wanted, out, timeout, seed)
    report = carry_out(plan, jobs, scheduler, fresh)
    if out is not None:
        save_report(report, Path(out), plan.whole)
    if report.errors:
        raise report.errors[0]
    return report


def make_plan(
    wanted: list[str],
    out: Location | None = None,
    timeout: float | None = None,
    seed: int = 0,
    queries: Path | None = None,
    statements: Path | None = None,
) -> Plan:
    """Read the queries and the statement files, by default the packaged ones."""
    queries = queries or packaged_queries()
    limit = {} if timeout is None else {"timeout": check_timeout(timeout)}
    work, errors = plan_queries([queries], out or Path(), seed=seed, **limit)
    if errors:
        raise errors[0]
    jobs = {job.path.stem: job if out else replace(job, path=None) for job in work if job.path}
    questions = {name: job.question for name, job in jobs.items()}
    files = read_statements(statements or packaged_statements(), queries, questions)
    known = {each.source for each in files} | {each.source for each in questions.values()}
    labels = pick(known, wanted)
    return Plan(
        tuple(labels),
        {name: job for name, job in jobs.items() if job.question.source in labels},
        tuple(statement for statement in files if statement.source in labels),
        len(labels) == len(known),
        seed,
    )


def carry_out(
    plan: Plan,
    jobs: int | None = None,
    scheduler: str | None = None,
    fresh: bool = False,
    progress: Callable[[str], None] = lambda _: None,
) -> PaperReport:
    """Do the work, calling `progress` with the statement of each query or item that is done."""
    started, cores = time.monotonic(), count_jobs(jobs)
    work, items = list(plan.queries.values()), plan.items
    settled, checked = {}, {}
    with closing(settle_all(work, min(cores, len(work) or 1), scheduler, fresh)) as finished:
        for done in finished:
            settled[id(done.job)] = done
            progress(done.job.question.source)
    with closing(run_tasks(check_item, items, min(cores, len(items) or 1), scheduler)) as answers:
        for item, answer in answers:
            checked[item.name] = answer
            progress(item.statement)
    done_by_name = {name: settled[id(job)] for name, job in plan.queries.items()}
    return PaperReport(
        statements=plan.labels,
        results={name: public_result(d.result) for name, d in done_by_name.items() if d.result},
        checks=tuple(checked[item.name] for item in items),
        discrepancies={s.source: s.discrepancies for s in plan.statements if s.discrepancies},
        errors=tuple(
            type(done.error)(f"{name}: {done.error}")
            for name, done in done_by_name.items()
            if done.error
        ),
        seconds=time.monotonic() - started,
    )


def check_item(item: Item) -> Checked:
    """Check one entry of a statement file. Running out of time leaves it unknown."""
    started = time.monotonic()
    late = Point("It was not checked.", None, f"The limit of {ITEM_SECONDS:g} s passed.")
    found = Checked(item, item.name, "", (late,))
    with located(item.name), clock.attempt(ITEM_SECONDS):
        found = _CHECKS[item.kind](item)
    return replace(found, seconds=time.monotonic() - started)
