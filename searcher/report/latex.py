"""Blocks as LaTeX to paste into a paper. It needs booktabs and nothing else."""

import re
import unicodedata
from collections.abc import Iterable
from fractions import Fraction

from searcher.report.blocks import Beside, Block, Cell, Grid, Line, cell_text

_TEXT = {
    **{c: rf"\{c}" for c in "#$%&_{}"},
    **{c: f"{{{c}}}" for c in "[]"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    '"': "''",
    "`": "{`}",
    "–": "--",
    "—": "---",
    "’": "'",
    "…": r"\dots{}",
    "ß": r"\ss{}",
    "æ": r"\ae{}",
    "Æ": r"\AE{}",
    "ø": r"\o{}",
    "Ø": r"\O{}",
    "ł": r"\l{}",
    "Ł": r"\L{}",
}
_MATH = {
    "<=>": r"\Leftrightarrow",
    "=>": r"\Rightarrow",
    "->": r"\to",
    "<=": r"\le",
    ">=": r"\ge",
    "!=": r"\ne",
    "==": "=",
    "<": "<",
    ">": ">",
    "|": "|",
    "*": r"\cdot",
    "·": r"\cdot",
    "×": r"\times",
    "−": "{-}",
    "≈": r"{\approx}",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "∞": r"\infty",
    "α": r"\alpha",
    "ε": r"\varepsilon",
    "→": r"\to",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
        "`'^~=u.\"rHvc",
        strict=True,
    )
)
_TOKEN = re.compile("|".join(map(re.escape, _MATH)) + r"|\^\d+|.", re.DOTALL)
_MINUS = re.compile(r"(?<![^\s(\[])-(?=[\d ])")


def to_latex(blocks: Iterable[Block]) -> str:
    """A fragment for the body of a document."""
    return "% Needs \\usepackage{booktabs}\n" + "\n\n".join(map(_block, blocks)) + "\n"


def escape(text: str) -> str:
    """LaTeX that prints this text under pdflatex, whatever is in it."""
    tokens = _TOKEN.findall(_MINUS.sub("−", text))
    return "".join(map(_token, tokens)).replace("\\)\\(", " ")


def _token(token: str) -> str:
    if token in _MATH:
        return rf"\({_MATH[token]}\)"
    if len(token) > 1:
        return rf"\textsuperscript{{{token[1:]}}}"
    if token in _TEXT:
        return _TEXT[token]
    if token.isascii() or not token.isprintable():
        return token if token.isprintable() else " "
    letter, *marks = list(unicodedata.normalize("NFD", token))
    if letter.isascii() and letter.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return rf"\{_ACCENTS[marks[0]]}{{{letter}}}"
    return rf"\texttt{{U+{ord(token):04X}}}"


def _block(block: Block) -> str:
    if isinstance(block, Beside):
        tables = "\n\\qquad\n".join(map(_tabular, block.grids))
        return f"\\begin{{center}}\n\\lineskip=1em\n{tables}\n\\end{{center}}"
    return "\\medskip\n" + "\\par\n".join(map(_line, block.lines)) + "\\par"


def _line(line: Line) -> str:
    lead = rf"\textbf{{{escape(line.lead)}}} " if line.lead else ""
    depth = (len(line.text) - len(line.text.lstrip(" ")) + 1) // 2
    indent = rf"\hangindent={depth + 1}em \hspace*{{{depth}em}}" if depth else ""
    parts = enumerate(re.split(r"`([^`]+)`", line.text.strip()))
    text = "".join(rf"\texttt{{{escape(part)}}}" if k % 2 else escape(part) for k, part in parts)
    return rf"\noindent {indent}{lead}{text}"


def _tabular(grid: Grid) -> str:
    width = len(grid.header)
    lines = [rf"\begin{{tabular}}[t]{{l{'r' * (width - 1)}}}"]
    if grid.caption:
        lines.append(rf"\multicolumn{{{width}}}{{l}}{{{escape(grid.caption)}}} \\")
    lines += [r"\toprule", _row(grid.header)]
    for section in grid.sections:
        lines += [r"\midrule", *map(_row, section)]
    return "\n".join([*lines, r"\bottomrule", r"\end{tabular}"])


def _row(cells: Iterable[Cell]) -> str:
    texts = (f"${c}$" if isinstance(c, Fraction) else escape(cell_text(c)) for c in cells)
    return " & ".join(texts) + r" \\"
