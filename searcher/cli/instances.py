"""What `solve` and `check` share: where their answer goes."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from searcher.cli.output import saving, say_json, show
from searcher.numbers.exact import long_integers
from searcher.runtime.errors import InputError

if TYPE_CHECKING:
    from searcher.api.types import Assessment, Solution
    from searcher.report.blocks import Block


def check_outputs(
    file: Path, define: list[Path] | None, out: Path | None, plot: Path | None
) -> None:
    """Refuse, before any work, outputs that cannot be written or would replace an input."""
    from searcher.files.atomic import check_targets
    from searcher.report.plots import check_plot

    if out and out.resolve() == file.resolve():
        raise InputError(f"{out}: this is the input file. Give another name to --out.")
    if plot:
        check_plot(plot)
    check_targets([file, *(define or ())], {"--out": out, "--plot": plot})


@long_integers()
def deliver(
    answer: "Solution | Assessment",
    blocks: Callable[[], list["Block"]],
    json: bool,
    out: Path | None,
    plot: Path | None,
) -> None:
    """Write the files that were asked for, and print the answer."""
    from searcher.files.atomic import write_atomic
    from searcher.files.jsondata import format_json

    writers: list[Callable[[], None]] = []
    data = answer.to_json() if out or json else {}
    if out:
        writers.append(partial(write_atomic, out, format_json(data) + "\n"))
    if plot:
        writers.append(partial(answer.plot, plot))
    with saving(*writers):
        if json:
            say_json(data)
        else:
            show(blocks())
