"""`searcher ask`."""

import os
import re
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from searcher.cli import options as o
from searcher.cli.output import Meter
from searcher.cli.status import finish, status_of

if TYPE_CHECKING:
    from searcher.model.question import Question


def command(
    claim: Annotated[
        str,
        Argument(
            metavar="CLAIM",
            help='"A => B", "A <=> B", "exists A", "A satisfies AXIOM", "no rule satisfies X, Y",'
            ' "every rule with X, Y returns A", "least t: CLAIM", "greatest t: CLAIM".',
        ),
    ],
    asking: o.Asking,
    jobs: o.Jobs = None,
    json: o.Json = False,
    explain: o.Explain = False,
    out: Annotated[
        str | None, Option(metavar="PATH", help="Write the result to this file or folder.")
    ] = None,
    latex: o.Latex = None,
    smtlib: o.Smtlib = None,
    coq: o.Coq = None,
    plot: o.Plot = None,
) -> None:
    """Prove one claim, find a smallest counterexample, or find a best constant."""
    from searcher.backends import warm_up

    warm_up()  # The solver loads while the rest does.

    from searcher.batch.tasks import count_jobs
    from searcher.cli.exports import STDOUT, Exports
    from searcher.files.queries import make_question

    question, workers = make_question(claim, **asking), count_jobs(jobs)
    json, out = (True, None) if out == STDOUT else (json, out and _result_path(out, question))
    exports = Exports(json, explain, latex, smtlib, plot=plot, coq=coq)
    exports.check(asking.get("define", ()), out)
    if plot:
        from searcher.report.constants import best_constant

        best_constant(question)

    from searcher.search.engine import settle

    with Meter(question.claim) as meter:
        result = settle(question, meter.update, jobs=workers)
    writers = []
    if out:
        from searcher.batch.saved import save_answer

        writers.append(partial(save_answer, Path(out), question, result))
    exports.deliver(result, *writers)
    finish([status_of(result)])


def _result_path(out: str, question: "Question") -> str:
    """A file as given. In a folder, a name made of the claim and a digest of the question."""
    if not (os.path.isdir(out) or out.endswith(os.sep)):
        return out
    from hashlib import sha256

    stem = "-".join(re.findall(r"\w+", question.claim, re.ASCII))[:80]
    key = (question.claim, question.domain.value, question.scope, question.definitions)
    return os.path.join(out, f"{stem}-{sha256(ascii(key).encode()).hexdigest()[:6]}.json")
