"""The formulas behind a result, as SMT-LIB scripts."""

from collections.abc import Iterator

from searcher.backends import Script
from searcher.direct.encoding import direct_encoding
from searcher.kernel.certificate import Sum
from searcher.kernel.derivation import Derivation
from searcher.kernel.rules.closing import Farkas, OnFamily, Solver
from searcher.language.claims import Characterisation, Impossibility, Universal
from searcher.model.results import Result, ScopeResult, Witness
from searcher.verify.impossibility.cases import family_theorem
from searcher.verify.proofs import last_cases
from searcher.verify.results import read_claim, theorem_at
from searcher.verify.smtlib import formula


def smtlib_scripts(result: Result) -> Iterator[tuple[str, str]]:
    """File stems with their scripts.

    A proof by cases gives one unsatisfiable script a case. Any other size gives its direct
    encoding, which is satisfiable exactly if it has a counterexample; where the size leaves the
    number of alternatives open, the least one that has instances stands in.
    """
    if result.witness and "cases" in result.witness.details:
        yield from _family(result, result.witness)
    composite = result.supports or result.bounds
    if composite or isinstance(claim := read_claim(result)[0], Impossibility):
        for k, support in enumerate(result.supports, 1):
            yield from ((f"item{k}-{stem}", text) for stem, text in smtlib_scripts(support))
        return
    for size in result.scopes:
        n, m = size.agents, size.alternatives
        scripts = []
        for captions, problem, rule in last_cases(theorem_at(result, size)) if size.proof else ():
            if isinstance(rule, Solver):
                scripts.append(_case(captions, Derivation(problem, rule.steps), rule.linear))
            elif isinstance(rule, Farkas):
                derivation = Derivation(problem, rule.certificate.steps)
                sums = (case for case in rule.certificate.cases if isinstance(case, Sum))
                linear = all(x.is_linear for case in sums for x in case.summands)
                scripts.append(_case(captions, derivation, linear))
        stem = f"agents{n}{'-or-more' * size.unbounded}-alternatives{m or 'any'}"
        yield from ((f"{stem}-case{k}", script) for k, script in enumerate(scripts, 1))
        if not scripts and not isinstance(claim, Characterisation):
            yield from _direct(claim, result, size)


def _family(result: Result, witness: Witness) -> Iterator[tuple[str, str]]:
    if isinstance(claim := read_claim(result)[0], Impossibility):
        theorem = family_theorem(claim, witness, result.scope)
        assert isinstance(theorem.rule, OnFamily)
        yield "family", _case(("The whole family",), theorem.rule.replay(theorem.goal), linear=True)


def _case(captions: tuple[str, ...], derivation: Derivation, linear: bool) -> str:
    printer, body = formula(derivation, linear)
    legend = [f"{symbol} = {' * '.join(key)}" for key, symbol in printer.symbols.items()]
    lines = [", ".join(captions), "One case of the proof: it is unsatisfiable.", *legend]
    return _comments(lines) + Script(body, printer.logic).text


def _direct(claim: Universal, result: Result, size: ScopeResult) -> Iterator[tuple[str, str]]:
    n, domain = size.agents, result.domain
    fewest = (result.scope.alternatives or [domain.fewest_columns])[0]
    m = size.alternatives or max(fewest, domain.columns_for(n))
    if encoding := direct_encoding(claim, domain, n, m, fewest_alternatives=fewest):
        meaning = f"Satisfiable exactly if there is a counterexample of size {n} by {m}."
        lines = [f"{result.claim} on {domain}", meaning]
        text = _comments(lines) + Script(encoding.body, encoding.logic).text
        yield f"agents{n}-alternatives{m}-direct", text


def _comments(lines: list[str]) -> str:
    """Escaping keeps line breaks and other controls in users' text inside the comment."""
    return "".join(f"; {line.encode('unicode_escape').decode()}\n" for line in lines)
