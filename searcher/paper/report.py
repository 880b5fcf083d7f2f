"""What a run of the paper found, and how it is shown."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from textwrap import wrap
from typing import Any

from searcher.api.types import Printed, Result
from searcher.files.witnesses import witness_to_json
from searcher.model.results import Witness
from searcher.paper.checks import Checked, Point
from searcher.paper.table import Row, check_row, result_row, table_lines
from searcher.report.blocks import Beside, Block, Grid, Line, paragraph
from searcher.report.html import to_html
from searcher.report.instances import exhibit_grid
from searcher.runtime.errors import InputError, InternalError

TEXT_WIDTH = 100
LEGEND = (
    "Sizes are agents × alternatives. Proved and refuted are the engine's verdicts, from scratch.",
    "A row speaks of its own claim and scope only, which may be a part of the statement.",
    "Confirmed: what the paper states of its own instance was checked exactly.",
    "Tested: no failure on seeded random instances, which is not a proof.",
)


@dataclass(frozen=True, repr=False)
class PaperReport(Printed):
    """The `results` of the paper's queries by name, and the `rows` of the table.

    It prints as `searcher paper` does. `discrepancies` are listed by statement.
    """

    statements: tuple[str, ...]
    results: Mapping[str, Result]
    checks: tuple[Checked, ...]
    discrepancies: Mapping[str, tuple[str, ...]]
    errors: tuple[InputError | InternalError, ...] = ()
    seconds: float = 0.0

    @property
    def rows(self) -> list[Row]:
        """The table, in the paper's order."""
        rows = [result_row(name, result) for name, result in self.results.items()]
        rows += map(check_row, self.checks)
        return sorted(rows, key=lambda row: self.statements.index(row.statement))

    @property
    def ok(self) -> bool:
        """Whether every row is settled as the paper states it."""
        return not self.errors and all(row.as_stated for row in self.rows)

    def to_json(self) -> dict[str, Any]:
        """The output of `paper --json`."""
        return {
            "ok": self.ok,
            "rows": list(map(row_to_json, self.rows)),
            "results": [result.to_json() for result in self.results.values()],
            "checks": list(map(check_to_json, self.checks)),
            "discrepancies": [
                {"statement": statement, "text": text}
                for statement, texts in self.discrepancies.items()
                for text in texts
            ],
        }

    def _blocks(self) -> list[Block]:
        return report_blocks(self)

    def __repr__(self) -> str:
        return f"<PaperReport: {_tally(self)}>"

    def _repr_html_(self) -> str:
        header = ("statement", "claim", "verdict", "scope", "evidence")
        cells = tuple(tuple(getattr(row, key) for key in header) for row in self.rows)
        return to_html([Beside((Grid(header, (cells,)),)), *_details(self, False)])


def row_to_json(row: Row) -> dict[str, Any]:
    """A row of the table as JSON data."""
    return asdict(row) | {"seconds": round(row.seconds, 3)}


def check_to_json(checked: Checked) -> dict[str, Any]:
    """A check's row, each point of it, and the instances that it is about."""
    points = [{k: v for k, v in point._asdict().items() if v != ""} for point in checked.points]
    data = row_to_json(check_row(checked)) | {"points": points}
    data |= {"k": list(checked.values)} if checked.values else {}
    return data | (
        {"instances": witness_to_json(checked.shown)["instances"]} if checked.shown else {}
    )


def report_blocks(report: PaperReport, explain: bool = False) -> list[Block]:
    """The table, the instances side by side, the discrepancies and a tally.

    With `explain`, each witness comes with the verifier's reasons.
    """
    return [*paragraph(*table_lines(report.rows)), *_details(report, explain)]


def _details(report: PaperReport, explain: bool) -> Iterator[Block]:
    yield from paragraph(*LEGEND, tone="quiet")
    for statement in report.statements:
        checks = [checked for checked in report.checks if checked.item.statement == statement]
        yield from paragraph(Line("", statement) if checks else "")
        for checked in checks:
            yield from _check_blocks(checked, report.results, explain)
    yield from paragraph(Line("", "Discrepancies in the paper") if report.discrepancies else "")
    for statement in report.statements:
        for text in report.discrepancies.get(statement, ()):
            yield from paragraph(*wrap(f"{statement}: {text}", TEXT_WIDTH))
    wrong = dict.fromkeys(row.statement for row in report.rows if row.as_stated is False)
    yield from paragraph(
        f"{_tally(report)}, in {report.seconds:.1f} s.",
        Line(f"{', '.join(wrong)}.", "Not as the paper states:", "bad") if wrong else "",
    )


def _check_blocks(
    checked: Checked, results: Mapping[str, Result], explain: bool
) -> Iterator[Block]:
    if checked.shown is None:
        yield from paragraph(f"Test of: {checked.subject}", *_point_lines(checked.points))
        return
    sides = [(checked.caption, checked.shown)]
    for name in checked.item.questions:
        if name in results and (witness := results[name].witness):
            which = f": {results[name].claim}" * (len(checked.item.questions) > 1)
            sides.append((f"Found from scratch{which}", witness))
    yield Beside(tuple(grid for side in sides for grid in _grids(*side)))
    values = f"For each k in {', '.join(checked.values)}:" if checked.values else ""
    yield from paragraph(values, *_point_lines(checked.points))
    for caption, witness in sides if explain else ():
        if witness.explanation:
            yield from paragraph(Line("", f"{caption}:"), *witness.explanation)


def _grids(caption: str, witness: Witness) -> Iterator[Grid]:
    for number, exhibit in enumerate(witness.instances, 1):
        yield exhibit_grid(exhibit, caption + f" ({number})" * (len(witness.instances) > 1))


def _point_lines(points: tuple[Point, ...]) -> Iterator[Line]:
    for says, holds, why in points:
        if holds:
            yield Line(says, "ok", "good")
        else:
            lead = "UNDECIDED" if holds is None else "WRONG"
            yield Line(f"{says} {why}".strip(), lead, "open" if holds is None else "bad")


def _tally(report: PaperReport) -> str:
    verdicts = Counter(row.verdict for row in report.rows)
    verdicts["not run"] = len(report.errors)
    return ", ".join(f"{number} {verdict}" for verdict, number in verdicts.most_common() if number)
