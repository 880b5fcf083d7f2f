"""Options that several commands share. None stands for an option that was not given."""

from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

Given = dict[str, Any]


def _text(flag: str, metavar: str, text: str) -> Any:
    return Option(flag, metavar=metavar, help=text, show_default=False)


def _word(flag: str, metavar: str, text: str) -> Any:
    return Annotated[str | None, _text(flag, metavar, text)]


def _switch(flag: str, text: str) -> Any:
    return Annotated[bool | None, Option(flag, help=text)]


def given(**options: Any) -> Given:
    """The options that were given."""
    return {name: value for name, value in options.items() if value is not None}


On = Annotated[
    str | None,
    _text(
        "--on",
        "DOMAIN",
        "general (default), axes_cutting, binary, private, goods, approval, private_goods, yours.",
    ),
]
Agents = Annotated[str | None, _text("--agents", "RANGE", "3, 2..6 (default), 4.. or any.")]
Alternatives = Annotated[str | None, _text("--alternatives", "RANGE", "3, 2..4, or any (default).")]
Timeout = Annotated[float | None, _text("--timeout", "SECONDS", "Time limit (default 60).")]
Define = Annotated[list[Path] | None, _text("--define", "FILE", "Your definitions. Repeatable.")]
Solver = Annotated[str | None, _text("--solver", "NAME", "auto (default), z3, cvc5 or yices.")]
Seed = Annotated[int | None, _text("--seed", "N", "Seed of the random search (default 0).")]
Json = Annotated[bool, Option("--json", help="Print only JSON.")]
Explain = Annotated[bool, Option("--explain", help="Print the proofs too.")]
Latex = Annotated[str | None, _text("--latex", "[FILE]", "Write the result as LaTeX.")]
Smtlib = Annotated[
    str | None, _text("--smtlib", "[PATH]", "Write the formulas to a folder or one .smt2 file.")
]
Coq = Annotated[str | None, _text("--coq", "FILE", "Write the proof as a file that Coq checks.")]

Jobs = Annotated[int | None, _text("--jobs", "N", "Worker processes (default: all cores).")]
Scheduler = Annotated[str | None, _text("--scheduler", "ADDRESS", "Run on this dask scheduler.")]
Fresh = Annotated[bool, Option("--fresh", help="Reuse no saved result.")]

InstanceFile = Annotated[
    Path, Argument(metavar="FILE", help="CSV, xlsx, JSON, LaTeX, PrefLib, or a result's witness.")
]
Plot = Annotated[Path | None, _text("--plot", "FILE", "Draw a picture: .png, .pdf or .svg.")]
JsonOut = Annotated[Path | None, _text("--out", "FILE", "Also write the JSON here.")]

# A group stands for these options, in this order. The command gets those that were given.
Asking = Annotated[
    Given,
    {
        "on": On,
        "agents": Agents,
        "alternatives": Alternatives,
        "timeout": Timeout,
        "define": Define,
        "expect": _word("--expect", "VERDICT", "proved or refuted; else exit 1."),
        "encoding": _word("--encoding", "NAME", "auto (default) or direct."),
        "solver": Solver,
        "seed": Seed,
        "tolerance": _word("--tolerance", "GAP", "Widest gap in a best constant (default 1e-4)."),
    },
]
_IGNORE = _text("--ignore", "COLUMN", "Leave out a column: name or number. Repeatable.")
_INSTANCE = _text("--instance", "K", "The instance of a witness (default 1).")
Reading = Annotated[
    Given,
    {
        "transpose": _switch("--transpose", "The agents are the columns."),
        "header": _switch("--header/--no-header", "Whether the first row names the columns."),
        "names": _switch("--names/--no-names", "Whether the first column names the rows."),
        "decimal": _word("--decimal", "MARK", "point or comma, if it is unclear."),
        "ignore": Annotated[list[str] | None, _IGNORE],
        "totals": _switch("--totals/--no-totals", "Whether rows or columns hold totals."),
        "counts": _switch("--counts/--no-counts", "Whether a row says how many agents have it."),
        "scores": _word("--scores", "NAME", "borda or plurality, for rankings."),
        "charset": _word("--charset", "NAME", "A legacy code page, such as cp1250."),
        "sheet": _word("--sheet", "NAME", "The sheet of a workbook."),
        "instance": Annotated[int | None, _INSTANCE],
    },
]
