"""`searcher check`."""

from typing import Annotated

from typer import Option

from searcher.cli import options as o
from searcher.cli.instances import check_outputs, deliver
from searcher.cli.output import Meter
from searcher.cli.status import Status, finish


def command(
    file: o.InstanceFile,
    outcome: Annotated[
        str | None,
        Option(metavar="TEXT", help='"1/3,2/3", with ; between agents. A witness brings its own.'),
    ] = None,
    on: o.On = None,
    define: o.Define = None,
    timeout: o.Timeout = None,
    only: Annotated[
        list[str] | None, Option(metavar="NAME", help="Test only this notion. Repeatable.")
    ] = None,
    exact: Annotated[bool, Option("--exact", help="Never take decimals to be rounded.")] = False,
    *,
    reading: o.Reading,
    json: o.Json = False,
    out: o.JsonOut = None,
    plot: o.Plot = None,
) -> None:
    """Test one outcome against every property and rule, with reasons."""
    from searcher.api.instances import check
    from searcher.report.outcomes import assessment_blocks

    check_outputs(file, define, out, plot)
    chosen = o.given(on=on, define=define, timeout=timeout) | reading
    with Meter("checking") as meter:
        found = check(file, outcome, only=only or (), exact=exact, progress=meter.update, **chosen)
    deliver(found, lambda: assessment_blocks(found), json, out, plot)
    finish(Status.UNKNOWN for graded in found.properties.values() if graded.holds is None)
