"""`searcher run`."""

from collections import Counter
from collections.abc import Sequence
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from searcher.cli import options as o
from searcher.cli.output import Meter, complain, say, say_json, show
from searcher.cli.status import Status, finish, status_of
from searcher.runtime.errors import InputError

if TYPE_CHECKING:
    from searcher.batch.saved import Done, Job


def command(
    paths: Annotated[
        list[Path], Argument(metavar="PATH...", help="Query files, or folders of .toml files.")
    ],
    out: Annotated[Path, Option(metavar="DIR", help="Where results go.")] = Path("results"),
    *,
    asking: o.Asking,
    jobs: o.Jobs = None,
    scheduler: o.Scheduler = None,
    fresh: o.Fresh = False,
    json: o.Json = False,
) -> None:
    """Run query files, saving one result each. Run it again to resume.

    Options given here override those in the files.
    """
    from searcher.batch.queries import plan_queries
    from searcher.files.results import result_to_json

    work, errors = plan_queries(paths, out, **asking)
    for error in errors:
        complain(f"error: {error}")
    finished = follow(work, jobs, scheduler, fresh, quiet=json)
    results = [(done.job, done.result) for done in finished if done.result]
    if json:
        say_json({"results": [{**result_to_json(r), "file": str(job.path)} for job, r in results]})
    elif work:
        tally = Counter(result.verdict.value for _, result in results)
        tally["not as expected"] = sum(status_of(r) is Status.UNEXPECTED for _, r in results)
        tally["failed"] = len(errors) + sum(done.error is not None for done in finished)
        counted = ", ".join(f"{count} {word}" for word, count in tally.items() if count)
        say(f"\n{counted}. Results are in {out}.")
    finish([*map(status_of_job, finished), *[Status.BAD_INPUT] * len(errors)])


def follow(
    work: Sequence["Job"], jobs: int | None, scheduler: str | None, fresh: bool, quiet: bool
) -> list["Done"]:
    """Settle the jobs with progress and a line for each, and return them in their own order."""
    from searcher.batch.saved import settle_all
    from searcher.batch.tasks import count_jobs

    found = {}
    waiting = {id(job): job.path.stem if job.path else job.question.claim for job in work}
    workers = min(count_jobs(jobs), len(work) or 1)

    def running() -> str:
        return ", ".join(islice(waiting.values(), workers))

    finished = settle_all(work, workers, scheduler, fresh)
    try:
        with Meter(running(), len(work)) as meter, closing(finished):
            for done in finished:
                found[id(done.job)] = done
                del waiting[id(done.job)]
                meter.update(running(), advance=1)
                with meter.paused():
                    if done.result and not quiet:
                        _show_line(done)
                    if done.error:
                        kind = "error" if isinstance(done.error, InputError) else "internal error"
                        complain(f"{kind}: {done.job.question.claim}: {done.error}")
    finally:
        if found and waiting:
            complain(f"Stopped after {len(found)} of {len(work)}. Run it again to resume.")
    return [found[id(job)] for job in work]


def status_of_job(done: "Done") -> Status:
    """The exit status that one job calls for."""
    if done.result and not done.error:
        return status_of(done.result)
    return Status.BAD_INPUT if isinstance(done.error, InputError) else Status.FAULT


def _show_line(done: "Done") -> None:
    from searcher.report.blocks import Line, paragraph
    from searcher.report.results import TONES
    from searcher.report.words import summary

    assert done.result
    result, name = done.result, f"{done.job.path.stem}: " if done.job.path else ""
    facts = [*filter(None, summary(result)), "reused" if done.reused else f"{result.seconds:.1f} s"]
    text = f"{name}{' '.join(result.claim.split())} on {result.domain} ({', '.join(facts)})"
    if status_of(result) is Status.UNEXPECTED:
        text += f" NOT AS EXPECTED: expected {result.expect}"
    show(paragraph(Line(text, result.verdict.ljust(7), TONES[result.verdict])))
