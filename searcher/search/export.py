"""The formulas behind a result, as SMT-LIB scripts."""

from searcher.backends import Script
from searcher.encode.direct import direct_encoding
from searcher.encode.steps import formula, replay
from searcher.language.claims import Impossibility
from searcher.model.question import Question
from searcher.model.results import Result
from searcher.verify.proofs import check_proof
from searcher.verify.results import read_claim


def smtlib_scripts(question: Question, result: Result) -> list[tuple[str, str]]:
    """File stems with their scripts.

    A proof by cases gives one unsatisfiable script a case. Any other size gives its direct
    encoding, which is satisfiable exactly if it has a counterexample; where the size leaves the
    number of alternatives open, the least one that the scope allows stands in.
    """
    claim, catalog = read_claim(result)
    if isinstance(claim, Impossibility):
        return [
            (f"item{k}-{stem}", text)
            for k, support in enumerate(result.supports, 1)
            for stem, text in smtlib_scripts(question, support)
        ]
    scripts = []
    fewest = (result.scope.alternatives or [result.domain.fewest_columns])[0]
    for size in result.scopes:
        n, m = size.agents, size.alternatives
        leaves = check_proof(claim, catalog, n, m, size.proof).leaves if size.proof else []
        leaves = [leaf for leaf in leaves if "steps" in leaf.proof]
        for number, leaf in enumerate(leaves, 1):
            derivation = replay(leaf.problem, leaf.proof["steps"])
            printer, body = formula(derivation, leaf.proof.get("linear", True))
            legend = [f"{symbol} = {' * '.join(key)}" for key, symbol in printer.symbols.items()]
            comments = _comments([", ".join(leaf.captions), *legend])
            text = comments + Script(body, printer.logic).text
            scripts.append((f"agents{n}-alternatives{m or 'any'}-case{number}", text))
        if not leaves and (
            encoding := direct_encoding(
                claim, result.domain, n, m or fewest, fewest_alternatives=fewest
            )
        ):
            text = _comments([result.claim]) + Script(encoding.body, encoding.logic).text
            scripts.append((f"agents{n}-alternatives{m or fewest}-direct", text))
    return scripts


def _comments(lines: list[str]) -> str:
    """Escaping keeps line breaks and other controls in users' text inside the comment."""
    return "".join(f"; {line.encode('unicode_escape').decode()}\n" for line in lines)
