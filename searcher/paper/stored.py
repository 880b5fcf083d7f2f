"""A run on disk. Only results are `.json`, so that scripts can read each such file as one."""

import json
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

from searcher.files.atomic import write_atomic
from searcher.files.jsondata import Fields, parse_json
from searcher.files.results import read_result
from searcher.files.text import files_in, read_text
from searcher.model.results import Result
from searcher.paper.labels import order
from searcher.paper.report import PaperReport, check_to_json
from searcher.paper.table import check_row, scope_text

CHECKS = "checks.jsonl"
REPORT = "report.txt"


class Stored(NamedTuple):
    """What two runs must share in a row. Witnesses, evidence and times may differ."""

    statement: str
    claim: str
    verdict: str
    scope: str

    def __str__(self) -> str:
        return f"{self.claim}: {self.verdict} ({self.scope})"


def save_report(report: PaperReport, out: Path, whole: bool) -> None:
    """Write the checks, one a line, keeping those of other statements; and a whole run's text."""
    kept = [] if whole else _read_checks(out)
    entries = [dict(e.data) for e in kept if e.get("statement", str) not in report.statements]
    entries += map(check_to_json, report.checks)
    entries.sort(key=lambda entry: order(entry["statement"]))
    write_atomic(out / CHECKS, "".join(f"{json.dumps(entry)}\n" for entry in entries))
    if whole:
        write_atomic(out / REPORT, f"{report}\n")


def _read_checks(folder: Path) -> list[Fields]:
    path = folder / CHECKS
    lines = read_text(path).splitlines() if path.exists() else []
    places = ((f"{path}, line {number}", line) for number, line in enumerate(lines, 1) if line)
    return [Fields(parse_json(line, place), place) for place, line in places]


def read_stored(folder: Path, statements: Collection[str] | None) -> dict[str, Stored]:
    """The verdicts in a folder by name, of these statements or of all."""
    paths = files_in(folder, ".json")
    found = {path.stem: _of_result(read_result(path)) for path in paths}
    for entry in _read_checks(folder):
        found[entry.get("name", str)] = Stored(*(entry.get(key, str) for key in Stored._fields))
    return {
        name: row
        for name, row in found.items()
        if statements is None or row.statement in statements
    }


def _of_result(result: Result) -> Stored:
    scope = scope_text(result.domain, result.scope)
    return Stored(result.source, result.claim, result.verdict.value, scope)


def differences(report: PaperReport, stored: dict[str, Stored]) -> Iterator[str]:
    """A line for each row that differs, or that only one of the two runs has."""
    fresh = {name: _of_result(result) for name, result in report.results.items()}
    for row in map(check_row, report.checks):
        fresh[row.name] = Stored(row.statement, row.claim, row.verdict, row.scope)
    for name in fresh | stored:
        if fresh.get(name) != stored.get(name):
            yield f"{name}: stored {stored.get(name, 'nothing')}; now {fresh.get(name, 'nothing')}."
