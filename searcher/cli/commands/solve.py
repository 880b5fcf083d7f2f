"""`searcher solve`."""

from typing import Annotated

from typer import Option

from searcher.cli import options as o
from searcher.cli.instances import check_outputs, deliver
from searcher.cli.output import Meter
from searcher.cli.status import Status, finish


def command(
    file: o.InstanceFile,
    rule: Annotated[str, Option(metavar="NAME", help="A rule from searcher list, or your own.")],
    on: o.On = None,
    define: o.Define = None,
    timeout: o.Timeout = None,
    method: Annotated[str, Option(metavar="NAME", help="auto or frank_wolfe.")] = "auto",
    epsilon: Annotated[float, Option(metavar="X", help="Where Frank-Wolfe stops.")] = 1e-6,
    *,
    reading: o.Reading,
    json: o.Json = False,
    out: o.JsonOut = None,
    plot: o.Plot = None,
) -> None:
    """Compute a rule's outcomes on your instance."""
    from searcher.api.instances import solve
    from searcher.report.outcomes import solution_blocks

    check_outputs(file, define, out, plot)
    chosen = o.given(on=on, define=define, timeout=timeout) | reading
    with Meter(f"solving {rule}"):
        solution = solve(file, rule, method=method, epsilon=epsilon, **chosen)
    deliver(solution, lambda: solution_blocks(solution), json, out, plot)
    finish([Status.SETTLED if solution.outcomes or solution.complete else Status.UNKNOWN])
