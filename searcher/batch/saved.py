"""Settling many questions, each into its own result file, so that a run can resume."""

import hashlib
from collections import deque
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from searcher._version import VERSION
from searcher.batch.tasks import run_tasks
from searcher.files.atomic import check_writable
from searcher.files.jsondata import Fields, format_json, parse_json, read_json
from searcher.files.results import result_from_json, result_to_json, write_result
from searcher.model.question import Question
from searcher.model.results import Result, Verdict
from searcher.runtime.errors import InputError, InternalError

LAYERS = "numbers model language catalog algebra kernel rules direct verify backends search"


@dataclass(frozen=True)
class Job:
    """A question, and the file for its result if it is to be saved."""

    question: Question
    path: Path | None = None


@dataclass(frozen=True)
class Done:
    """What became of a job. A result comes with an error if it could not be saved."""

    job: Job
    result: Result | None = None
    error: InputError | InternalError | None = None
    reused: bool = False


@dataclass(frozen=True)
class _Task:
    """What a worker needs, as it may not share the caller's disk: `saved` is the earlier JSON."""

    job: Job
    engine: str
    saved: str | None
    earlier: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self.job.question.claim


def settle_all(
    work: Iterable[Job],
    jobs: int | None = None,
    scheduler: str | None = None,
    fresh: bool = False,
) -> Generator[Done, None, None]:
    """Yield each job as it finishes, its result already saved. One failure stops no other job.

    Unless `fresh`, a saved result is reused if it answers the same question and verifies.
    """
    refused: deque[Done] = deque()

    def tasks() -> Iterator[_Task]:
        for job in work:
            try:
                saved, earlier = _saved(job)
            except InputError as error:
                refused.append(Done(job, error=error))
            else:
                yield _Task(job, engine_version(), *((None, ()) if fresh else (saved, earlier)))

    with closing(run_tasks(_work, tasks(), jobs, scheduler)) as finished:
        for task, answer in finished:
            yield _save(task, answer)
    yield from refused


@cache
def engine_version() -> str:
    """A digest of the code and built-in definitions that a verdict depends on."""
    package, digest = Path(__file__).parents[1], hashlib.sha256(VERSION.encode())
    for layer in LAYERS.split():
        for file in sorted((package / layer).rglob("*")):
            if file.suffix in (".py", ".fair", ".lark", ".txt"):
                digest.update(file.read_bytes())
    return digest.hexdigest()[:12]


def save_answer(path: Path, question: Question, result: Result) -> None:
    """Write a result with the options that decide whether a later run may reuse it."""
    stamped = replace(result, versions={**result.versions, "engine": engine_version()})
    options = {key: getattr(question, key) for key in ("timeout", "encoding", "solver")}
    write_result(path, stamped, {"options": options})


def answers(data: Any, question: Question) -> bool:
    """Whether saved JSON is this engine's answer to this question, short of verifying it.

    Neither an `unknown` nor a witness not known to be minimal answers one that allows more time.
    """
    try:
        result, options = result_from_json(data), Fields(data.get("options"))
        allowed = options.get("timeout", float)
    except InputError:
        return False
    unfinished = result.verdict is Verdict.UNKNOWN or (
        result.verdict is Verdict.REFUTED and result.witness and not result.witness.minimal
    )
    same = ("claim", "domain", "scope", "definitions", "seed")
    return (
        all(getattr(result, key) == getattr(question, key) for key in same)
        and all(options.data.get(key) == getattr(question, key) for key in ("encoding", "solver"))
        and result.tolerance in (None, question.tolerance)
        and result.versions.get("searcher", VERSION) == VERSION
        and result.versions.get("engine") == engine_version()
        and (not unfinished or question.timeout <= allowed)
    )


def _saved(job: Job) -> tuple[str | None, tuple[str, ...]]:
    """The job's earlier answer, or the notes of one that had less time.

    A file that is sound JSON but no result is never overwritten.
    """
    if job.path is None:
        return None, ()
    check_writable(job.path)
    try:
        data = read_json(job.path) if job.path.is_file() else {}
    except InputError:
        return None, ()
    if data and not (isinstance(data, dict) and ("claim" in data or "format" in data)):
        raise InputError(f"{job.path} exists and is not a result. Move it, or use another --out.")
    if data and answers(data, job.question):
        return format_json(data), ()
    unfinished = data and answers(data, replace(job.question, timeout=0))
    return None, result_from_json(data).notes if unfinished else ()


def _work(task: _Task) -> str | Exception | None:
    """A new result as JSON text, as deep proofs do not pickle. None if the saved one verifies."""
    try:
        if task.engine != engine_version():
            raise InputError("A worker runs another version of Searcher. Install one everywhere.")
        if task.saved is not None and _verifies(task.saved):
            return None
        from searcher.search.engine import settle

        question = replace(task.job.question, earlier=task.earlier)
        return format_json(result_to_json(settle(question)))
    except (InputError, InternalError) as error:
        return error
    except Exception as error:
        return InternalError(f"{type(error).__name__}: {error}")


def _verifies(text: str) -> bool:
    from searcher.recheck import recheck

    try:
        return recheck(_parsed(text)).ok
    except InputError:
        return False


def _parsed(text: str) -> Result:
    return result_from_json(parse_json(text, "result"))


def _save(task: _Task, answer: str | Exception | None) -> Done:
    job, question, reused = task.job, task.job.question, answer is None
    if isinstance(answer, InputError | InternalError):
        return Done(job, error=answer)
    try:
        found = _parsed(str(answer or task.saved))
    except InputError as error:
        return Done(job, error=InternalError(f"The engine's result cannot be read back: {error}"))
    result = replace(found, title=question.title, source=question.source, expect=question.expect)
    labels = ("title", "source", "expect")
    relabelled = any(getattr(found, key) != getattr(result, key) for key in labels)
    if job.path and (relabelled or not reused):
        try:
            save_answer(job.path, question, result)
        except InputError as error:
            return Done(job, result, error, reused)
    return Done(job, result, reused=reused)
