"""Re-checking saved files. No SMT solver is imported."""

from collections.abc import Callable, Generator, Iterable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, Literal

from searcher.batch.tasks import run_tasks
from searcher.files.jsondata import read_json
from searcher.files.queries import check_timeout
from searcher.files.results import result_from_json
from searcher.files.text import Location, files_in
from searcher.model import clock
from searcher.model.errors import InputError
from searcher.model.question import DEFAULT_TIMEOUT
from searcher.model.results import Result

Status = Literal["verified", "rejected", "unreadable", "undecided", "skipped"]


@dataclass(frozen=True)
class Verification:
    """What became of one file. It is true only if its `status` is `verified`.

    `lines` give the reason for any other status, or else say what was re-checked and what rests
    on a solver.
    """

    status: Status
    lines: tuple[str, ...]
    subject: str = ""
    path: str = ""

    @property
    def ok(self) -> bool:
        """Whether it was verified."""
        return self.status == "verified"

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        head = ": ".join(filter(None, (self.path, self.subject)))
        return "\n    ".join((f"{self.status} {head}".rstrip(), *self.lines))

    def to_json(self) -> dict[str, Any]:
        """The entry of `verify --json`."""
        fields = {"file": self.path, "ok": self.ok, "status": self.status}
        return fields | {"subject": self.subject, "lines": list(self.lines)}


def _check_result(data: Any, name: str) -> Verification:
    from searcher.verify.results import verify_result

    result = result_from_json(data, name)
    found = verify_result(result)
    subject = f"{' '.join(result.claim.split())[:200]} on {result.domain}: {result.verdict}"
    return Verification("verified" if found.ok else "rejected", tuple(found.lines), subject)


# A top-level key that marks a kind of file, and the check for that kind. The first match is used.
CHECKS: dict[str, Callable[[Any, str], Verification]] = {
    "claim": _check_result,
    "verdict": _check_result,
    "format": _check_result,
}


def verify_data(data: Any, name: str, timeout: float) -> Verification:
    """Re-check JSON data of any kind in `CHECKS`. Raises `InputError` if it is malformed."""
    check = next((CHECKS[key] for key in _marks(data)), _check_result)
    try:
        with clock.limit(timeout):
            found = check(data, name)
            if not found:
                clock.tick()  # A check that ran out of time has shown nothing to be wrong.
            return found
    except clock.OutOfTime:
        return Verification("undecided", (f"Not checked in {timeout:g} s. Raise the timeout.",))


def read_verified(path: Location, timeout: float = DEFAULT_TIMEOUT) -> tuple[Result, Verification]:
    """The result in a file, and whether to believe it.

    The explanation in a file is unchecked prose, so a verified witness gets the verifier's own.
    """
    from searcher.verify.results import read_claim
    from searcher.verify.witness import check_witness

    data = read_json(path)
    result = result_from_json(data, str(path))
    found = replace(verify_data(data, str(path), check_timeout(timeout)), path=str(path))
    if found and result.witness:
        lines = check_witness(read_claim(result)[0], result.witness, result.scope).lines
        result = replace(result, witness=replace(result.witness, explanation=lines))
    return result, found


def _marks(data: Any) -> list[str]:
    return [key for key in CHECKS if isinstance(data, dict) and key in data]


def verify_files(
    paths: Iterable[Location], timeout: float, jobs: int | None = 1
) -> Generator[Verification, None, None]:
    """Re-check files and the `.json` files under folders, where other kinds of JSON are skipped."""
    named: dict[Path, bool] = {}
    for path in paths:
        for file in files_in(path, ".json"):
            named[file] = named.get(file, False) or file == Path(path)
    workers = 1 if len(named) == 1 else jobs
    checked = 0
    for _, found in run_tasks(partial(_verify_file, timeout), named.items(), workers):
        checked += found.status != "skipped"
        yield found
    if not checked:
        raise InputError("There is no result file to verify.")


def _verify_file(timeout: float, task: tuple[Path, bool]) -> Verification:
    path, named = task
    try:
        data = read_json(path)
        if named or _marks(data):
            found = verify_data(data, str(path), timeout)
        else:
            found = Verification("skipped", ("It is not a result.",))
    except InputError as error:
        found = Verification("unreadable", (str(error).removeprefix(f"{path}: "),))
    return replace(found, path=str(path))
