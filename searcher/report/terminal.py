"""Blocks on a terminal. Nothing is read as markup, and no number is ever cut short."""

import io
from collections.abc import Iterable, Iterator

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from searcher.report.blocks import Beside, Block, Grid, Line, Tone, cell_text, printable

STYLES: dict[Tone, str] = {
    "plain": "",
    "quiet": "dim",
    "good": "green",
    "bad": "red",
    "open": "yellow",
}
GAP = 4
UNBOUNDED = 1_000_000


def render(blocks: Iterable[Block], width: int = 120) -> Text:
    """Styled text; its `plain` is the same without styles. Tables share a line up to `width`."""
    parts = [
        _beside(block, width) if isinstance(block, Beside) else map(_line, block.lines)
        for block in blocks
    ]
    return Text("\n\n").join(Text("\n").join(lines) for lines in parts)


def _line(line: Line) -> Text:
    text, style = printable(line.text), STYLES[line.tone]
    if not line.lead:
        return Text(text, style)
    return Text.assemble((printable(line.lead), f"bold {style}"), text and f" {text}")


def _beside(block: Beside, width: int) -> Iterator[Text]:
    shelf: list[Text] = []
    for grid in block.grids:
        lines = _grid_lines(grid)
        start = max((line.cell_len + GAP for line in shelf), default=0)
        if shelf and start + max(line.cell_len for line in lines) > width:
            yield from (*shelf, Text())
            shelf, start = [], 0
        captioned = any(other.caption for other in block.grids)
        lines = [Text(printable(grid.caption), "bold")] * captioned + lines
        shelf += [Text() for _ in lines[len(shelf) :]]
        for left, right in zip(shelf, lines, strict=False):
            left.append(" " * (start - left.cell_len) if right else "").append(right)
    yield from shelf


def _grid_lines(grid: Grid) -> list[Text]:
    table = Table(box=box.HORIZONTALS, show_edge=False, pad_edge=False)
    for k, label in enumerate(grid.header):
        table.add_column(Text(printable(label)), justify="right" if k else "left", no_wrap=True)
    for section in grid.sections:
        for row in section:
            table.add_row(*(Text(printable(cell_text(cell))) for cell in row))
        table.add_section()
    out = io.StringIO()
    Console(file=out, width=UNBOUNDED, color_system=None, force_jupyter=False).print(table)
    return [Text(line.rstrip()) for line in out.getvalue().splitlines()]
