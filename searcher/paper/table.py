"""The table: one row for each claim, stated instance and test."""

from collections.abc import Sequence
from dataclasses import dataclass
from textwrap import wrap

from searcher.model.domains import Domain
from searcher.model.results import Result, Verdict
from searcher.model.scope import Scope, format_sizes
from searcher.paper.checks import Checked
from searcher.report.blocks import Line, Tone
from searcher.report.words import summary

HEADER = ("statement", "claim", "verdict", "scope", "evidence", "time")
CLAIM_WIDTH = 52


@dataclass(frozen=True)
class Row:
    """`name` is that of the query, or of the entry in a statement file.

    `as_stated` says whether the verdict agrees with the paper, and is None if it is unknown.
    """

    name: str
    statement: str
    claim: str
    verdict: str
    scope: str
    evidence: str
    seconds: float
    as_stated: bool | None


def scope_text(domain: Domain, scope: Scope) -> str:
    """`general, 2..6 × any`."""
    return f"{domain}, {format_sizes(scope.agents)} × {format_sizes(scope.alternatives)}"


def result_row(name: str, result: Result) -> Row:
    """A witness stands with its own size, and any other verdict with the scope that was asked."""
    scope = scope_text(result.domain, result.scope)
    if result.witness:
        scope = "{}, {} × {}".format(result.domain, *result.witness.size)
    where, evidence = summary(result)
    if result.verdict is Verdict.UNKNOWN:
        return Row(name, result.source, result.claim, "unknown", scope, where, result.seconds, None)
    if result.witness and result.verdict is Verdict.PROVED:
        evidence = f"family of {len(result.witness.instances)}"
    verdict, agrees = result.verdict.value, result.expect in (None, result.verdict)
    return Row(name, result.source, result.claim, verdict, scope, evidence, result.seconds, agrees)


def check_row(checked: Checked) -> Row:
    """A test says that it is a sample, whatever its verdict."""
    item, status = checked.item, checked.status
    evidence = "exact check"
    if item.kind == "test":
        evidence = f"sample of {item.data['instances']}"
    agrees = None if status == "unknown" else status != "failed"
    cells = (checked.subject, status, checked.scope, evidence)
    return Row(item.name, item.statement, *cells, checked.seconds, agrees)


def table_lines(rows: Sequence[Row]) -> list[Line]:
    """Aligned text. A long claim runs on below its row."""
    cells: list[tuple[tuple[str, ...], Tone]] = [(HEADER, "plain")]
    tones: dict[bool | None, Tone] = {True: "plain", False: "bad", None: "open"}
    for row in rows:
        first, *rest = wrap(row.claim, CLAIM_WIDTH, subsequent_indent="  ")
        verdict = row.verdict + ", NOT AS STATED" * (row.as_stated is False)
        main = (row.statement, first, verdict, row.scope, row.evidence, f"{row.seconds:.1f} s")
        below = (("", more, "", "", "", "") for more in rest)
        cells += [(texts, tones[row.as_stated]) for texts in (main, *below)]
    widths = [max(len(texts[k]) for texts, _ in cells) for k in range(len(HEADER))]
    lines = []
    for (*left, time), tone in cells:
        padded = [*map(str.ljust, left, widths), time.rjust(widths[-1])]
        lines.append(Line("  ".join(padded).rstrip(), tone=tone))
    return [lines[0], Line("─" * len(lines[0].text)), *lines[1:]]
