"""Blocks as HTML that needs no style sheet, for notebooks and pages."""

from collections.abc import Iterable
from html import escape

from searcher.report.blocks import Beside, Block, Grid, Line, Tone, cell_text, printable

_COLOURS: dict[Tone, str] = {"good": "#1a7f37", "bad": "#cf222e", "open": "#9a6700"}
_RULE = "border-top:1px solid #888"


def to_html(blocks: Iterable[Block]) -> str:
    """One `div` with all the blocks."""
    return f'<div class="searcher">{"".join(map(_block, blocks))}</div>'


def _block(block: Block) -> str:
    if isinstance(block, Beside):
        style = "display:flex;flex-wrap:wrap;gap:1em 2em;align-items:flex-start"
        return f'<div style="{style}">{"".join(map(_table, block.grids))}</div>'
    # The classes keep a notebook from reading text between dollar signs as mathematics.
    opening = '<p class="tex2jax_ignore mathjax_ignore" style="white-space:pre-wrap">'
    return f"{opening}{'<br>'.join(map(_line, block.lines))}</p>"


def _text(text: str) -> str:
    return escape(printable(text))


def _line(line: Line) -> str:
    if not line.lead:
        return _text(line.text)
    colour = _COLOURS.get(line.tone, "inherit")
    return f'<strong style="color:{colour}">{_text(line.lead)}</strong> {_text(line.text)}'


def _table(grid: Grid) -> str:
    caption = f"<caption>{_text(grid.caption)}</caption>" if grid.caption else ""
    bodies = "".join(
        f'<tbody style="{_RULE}">{"".join(_row(map(cell_text, row), "td") for row in rows)}</tbody>'
        for rows in grid.sections
    )
    return (
        '<table class="tex2jax_ignore mathjax_ignore" style="border-collapse:collapse">'
        f"{caption}<thead>{_row(grid.header, 'th')}</thead>{bodies}</table>"
    )


def _row(cells: Iterable[str], tag: str) -> str:
    name, *rest = map(_text, cells)
    style = "padding:.15em .6em;text-align"
    others = "".join(f'<{tag} style="{style}:right">{cell}</{tag}>' for cell in rest)
    return f'<tr><th style="{style}:left">{name}</th>{others}</tr>'
