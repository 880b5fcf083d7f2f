"""`searcher ask`."""

import os
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from searcher.cli import options as o
from searcher.cli.output import Meter, saving, say, say_json, show
from searcher.cli.status import finish, status_of
from searcher.model.errors import InputError

if TYPE_CHECKING:
    from searcher.model.question import Question
    from searcher.model.results import Result

STDOUT = "-"


def command(
    claim: Annotated[
        str,
        Argument(
            metavar="CLAIM",
            help='"A => B", "A <=> B", "exists A", "A satisfies AXIOM", "no rule satisfies X, Y".',
        ),
    ],
    on: o.On = None,
    agents: o.Agents = None,
    alternatives: o.Alternatives = None,
    timeout: o.Timeout = None,
    define: o.Define = None,
    expect: o.Expect = None,
    encoding: o.Encoding = None,
    solver: o.Solver = None,
    seed: o.Seed = None,
    jobs: Annotated[int | None, Option(hidden=True, min=1)] = None,
    json: o.Json = False,
    explain: Annotated[bool, Option("--explain", help="Print the proofs too.")] = False,
    out: Annotated[
        str | None, Option(metavar="PATH", help="Write the result to this file or folder.")
    ] = None,
    latex: Annotated[
        str | None, Option(metavar="FILE", help="Write the result as LaTeX; - is stdout.")
    ] = None,
    smtlib: Annotated[
        str | None,
        Option(metavar="PATH", help="Write the formulas to a folder, one .smt2 file, or -."),
    ] = None,
) -> None:
    """Settle one claim: a proof, or a verified smallest counterexample."""
    from searcher.files.atomic import check_writable
    from searcher.files.queries import make_question
    from searcher.files.results import result_to_json
    from searcher.report.results import result_blocks

    chosen = o.given(on=on, agents=agents, alternatives=alternatives, timeout=timeout, seed=seed)
    chosen |= o.given(define=define, expect=expect, encoding=encoding, solver=solver)
    question = make_question(claim, **chosen)
    json, out = (True, None) if out == STDOUT else (json, out)
    if json + [latex, smtlib].count(STDOUT) > 1:
        raise InputError("Only one of --json, --latex and --smtlib can go to stdout.")
    out = out and _result_path(out, question)
    for path in (out, latex, smtlib and _script_path(smtlib, "any")):
        if path is not None and path != STDOUT:
            check_writable(path)

    from searcher.search.engine import settle

    with Meter(question.claim) as meter:
        result = settle(question, meter.update)
    writers: list[Callable[[], None]] = []
    if out:
        from searcher.batch.saved import save_answer

        writers.append(partial(save_answer, Path(out), question, result))
    if latex:
        writers.append(partial(_write_latex, latex, result, explain))
    if smtlib:
        writers.append(partial(_write_scripts, smtlib, question, result))
    with saving(*writers):
        if json:
            say_json(result_to_json(result))
        elif STDOUT not in (latex, smtlib):
            show(result_blocks(result, explain))
    finish([status_of(result)])


def _result_path(out: str, question: "Question") -> str:
    """A file as given. In a folder, a name made of the claim and a digest of the question."""
    if not (os.path.isdir(out) or out.endswith(os.sep)):
        return out
    from hashlib import sha256

    stem = "-".join(re.findall(r"\w+", question.claim, re.ASCII))[:80]
    key = (question.claim, question.domain.value, question.scope, question.definitions)
    return os.path.join(out, f"{stem}-{sha256(ascii(key).encode()).hexdigest()[:6]}.json")


def _script_path(target: str, stem: str) -> str:
    single = target == STDOUT or target.endswith(".smt2")
    return target if single else os.path.join(target, f"{stem}.smt2")


def _deliver(path: str, text: str) -> None:
    from searcher.files.atomic import write_atomic

    if path == STDOUT:
        say(text.rstrip("\n"))
    else:
        write_atomic(path, text)


def _write_latex(path: str, result: "Result", explain: bool) -> None:
    from searcher.report.latex import to_latex
    from searcher.report.results import result_blocks

    _deliver(path, to_latex(result_blocks(result, explain)))


def _write_scripts(target: str, question: "Question", result: "Result") -> None:
    from searcher.search.export import smtlib_scripts

    files: dict[str, list[str]] = {}
    for stem, script in smtlib_scripts(question, result):
        files.setdefault(_script_path(target, stem), []).append(script)
    if not files:
        raise InputError("--smtlib: this claim has no formula to write.")
    for path, scripts in files.items():
        _deliver(path, "(reset)\n".join(f"{script.rstrip()}\n" for script in scripts))
