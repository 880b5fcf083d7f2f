"""One result on stdout and in files: as text, JSON, LaTeX, SMT-LIB or Coq."""

import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path

from searcher.cli.output import saving, say, say_json, show
from searcher.files.atomic import check_targets, is_stream, write_atomic
from searcher.files.results import result_to_json
from searcher.model.results import Result
from searcher.report.blocks import Line, one_line, paragraph
from searcher.report.plots import check_plot, save_bounds
from searcher.report.results import result_blocks
from searcher.runtime.errors import InputError

STDOUT = "-"


@dataclass(frozen=True)
class Exports:
    """What the user asked for. `latex`, `smtlib` and `coq` are paths, or `STDOUT`."""

    json: bool
    explain: bool
    latex: str | None
    smtlib: str | None
    saved: bool = False
    plot: Path | None = None
    coq: str | None = None

    def check(self, inputs: Iterable[Path], out: str | None = None) -> None:
        """Refuse, before any work, targets that cannot be written or that would destroy a file."""
        if self.json + [self.latex, self.smtlib, self.coq].count(STDOUT) > 1:
            raise InputError("Only one of --json, --latex, --smtlib and --coq can go to stdout.")
        script = self.smtlib and _script_path(self.smtlib, "any")
        if self.plot:
            check_plot(self.plot)
        targets = {"--out": out, "--latex": self.latex, "--smtlib": script, "--coq": self.coq}
        files = {flag: path for flag, path in targets.items() if path != STDOUT}
        check_targets(inputs, {**files, "--plot": self.plot})

    def deliver(self, result: Result, *writers: Callable[[], None]) -> None:
        """Run these writers and the exports. The answer is printed even if one of them fails."""
        if self.latex:
            writers += (partial(_write_latex, self.latex, result, self.explain, self.saved),)
        if self.smtlib:
            writers += (partial(_write_scripts, self.smtlib, result),)
        if self.coq:
            writers += (partial(_write_coq, self.coq, result),)
        if self.plot:
            writers += (partial(save_bounds, self.plot, result),)
        with saving(*writers):
            if self.json:
                say_json(result_to_json(result))
            elif STDOUT not in (self.latex, self.smtlib, self.coq):
                show(result_blocks(result, self.explain, self.saved))

    def deliver_all(self, results: Iterable[tuple[str, Result]]) -> None:
        """Several results under their names: as one LaTeX document, or else as text."""
        from searcher.report.latex import to_document

        sections = [(name, result_blocks(x, self.explain, self.saved)) for name, x in results]
        if self.latex:
            _write(self.latex, to_document(sections))
        else:
            named = (paragraph(Line(one_line(name), "File:")) + part for name, part in sections)
            show(chain.from_iterable(named))


def _script_path(target: str, stem: str) -> str:
    single = target == STDOUT or target.endswith(".smt2") or is_stream(target)
    return target if single else os.path.join(target, f"{stem}.smt2")


def _write(path: str, text: str) -> None:
    if path == STDOUT:
        say(text.rstrip("\n"))
    else:
        write_atomic(path, text)


def _write_latex(path: str, result: Result, explain: bool, saved: bool) -> None:
    from searcher.report.latex import to_latex

    _write(path, to_latex(result_blocks(result, explain, saved)))


def _write_coq(path: str, result: Result) -> None:
    from searcher.export.coq import to_coq

    _write(path, to_coq(result))


def _write_scripts(target: str, result: Result) -> None:
    from searcher.export.smtlib import smtlib_scripts

    files: dict[str, list[str]] = {}
    for stem, script in smtlib_scripts(result):
        files.setdefault(_script_path(target, stem), []).append(script)
    if not files:
        raise InputError("--smtlib: this result rests on no formula that could be written.")
    for path, scripts in files.items():
        _write(path, "(reset)\n".join(f"{script.rstrip()}\n" for script in scripts))
