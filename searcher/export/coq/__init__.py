"""A result as one Coq file that needs only the standard library. docs/trust.md has its limits."""

import re
from collections.abc import Sequence

from searcher._version import VERSION
from searcher.export.coq.impossibility import Impossible
from searcher.export.coq.rules import Exporter
from searcher.export.coq.text import HEADER, Missing, comment, needed, wrapped
from searcher.export.coq.theorems import proved
from searcher.export.coq.witnesses import refuted
from searcher.language.forms import Existence, Implication, Impossibility, Satisfies
from searcher.model.results import Result, Verdict
from searcher.numbers.poly import Unsupported
from searcher.runtime.errors import InputError
from searcher.verify.checks import Rejected
from searcher.verify.results import read_claim

END_OF_PAGE = "(* All that has to be believed is above this line. Coq checks the rest. *)"
_GOODS = {"cost": "value", "cmin": "vmin", "cmax": "vmax"}


def to_coq(result: Result) -> str:
    """The file, whose last theorem is `main`. Raises `InputError` with the step that is missing."""
    if result.bounds:
        raise InputError("--coq: a best constant cannot be exported. Ask the claim at its value.")
    claim, catalog = read_claim(result)
    exporter = Exporter()
    try:
        if result.verdict is Verdict.UNKNOWN:
            raise InputError("--coq: the verdict is unknown, so there is no proof to export.")
        witness, is_proved = result.witness, result.verdict is Verdict.PROVED
        if is_proved and isinstance(claim, Implication | Existence | Satisfies):
            statement, lines = proved(exporter, result, claim, catalog)
        elif witness and isinstance(claim, Implication | Existence):
            statement, lines = refuted(exporter, witness, claim, catalog)
        elif witness and is_proved and isinstance(claim, Impossibility):
            statement, lines = Impossible(exporter, claim, result.scope, catalog).theorem(witness)
        else:
            raise Missing(f"a {result.verdict} claim of this kind")
    except (Missing, Unsupported) as step:
        raise InputError(
            f"--coq: this proof cannot be exported. The missing step is {step}."
        ) from None
    except Rejected as rejection:
        raise InputError(f"--coq: the proof is rejected: {rejection}.") from None
    except RecursionError:
        raise InputError(
            "--coq: this proof cannot be exported, as its formulas are nested too deeply."
        ) from None
    return _assemble(result, exporter, statement, lines)


def _assemble(result: Result, exporter: Exporter, statement: str, lines: Sequence[str]) -> str:
    private = result.domain.is_private
    stated = "\n\n".join(("Module Claim.", *exporter.page.paragraphs, "End Claim."))
    theorem = f"Theorem main :\n{wrapped(statement)}."
    proofs = "\n\n".join(
        (*exporter.script.lemmas, f"{theorem}\nProof.\n  " + "\n  ".join(lines) + "\nQed.")
    )
    first = needed(private, f"{stated} {statement}".replace("Claim.", " "))
    rest = [item for item in needed(private, f"{stated} {proofs}") if item not in first]
    title = (
        f"{result.verdict}: {result.claim}, on {result.domain}. Written by Searcher {VERSION};"
        " check it with coqc."
    )
    paragraphs = (
        HEADER,
        *(item.text for item in first),
        stated,
        "(* The last theorem of the file, `main`, states this. *)\n"
        f"Definition statement : Prop :=\n{wrapped(statement)}.",
        END_OF_PAGE,
        *(item.text for item in rest),
        proofs,
        "Check main : statement.\n",
    )
    text = "\n\n".join(paragraphs)
    if result.domain.is_goods:
        text = re.sub(r"(?<![\w'])(cost|cmin|cmax)(?![\w'])", lambda found: _GOODS[found[1]], text)
    return f"{comment(title)}\n\n{text}"
