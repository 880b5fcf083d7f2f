"""From a solver's word that polynomials contradict to a certificate with products and squares."""

from contextlib import suppress
from functools import partial

from searcher.backends import Script, decide
from searcher.kernel.derivation import Entry
from searcher.numbers.poly import Unsupported
from searcher.runtime import clock
from searcher.search.prove.expansion import Expansion
from searcher.search.prove.oracle import Oracle, Proof, Reply, testimony
from searcher.search.prove.positivity import multiply
from searcher.search.prove.products import add_ratio_lemmas, add_sign_lemmas
from searcher.search.prove.tableau import Product, Satisfiable, Tableau, certificate_of
from searcher.search.prove.tangents import tighten
from searcher.verify.proofdata import dump_certificate
from searcher.verify.smtlib import Printer

_GLANCE_SECONDS = 1.0
_CHECK_SECONDS = 2.0


def evidence(expansion: Expansion, oracle: Oracle, reply: Reply) -> Proof | None:
    """For a nonlinear `unsat`: a certificate, or unless the oracle insists the solver's word."""
    word, parts = testimony(expansion, reply.answer, linear=False), expansion.conjuncts
    if not oracle.insists:
        with clock.attempt(min(_GLANCE_SECONDS, clock.remaining() / 2)):
            return _by_lemmas(expansion, oracle) or word
        return word
    if found := _by_lemmas(expansion, oracle):
        return found
    with suppress(Satisfiable, Unsupported, RecursionError):
        branch = Tableau(partial(_products, oracle)).close(_needed(oracle, parts) or parts)
        return dump_certificate(certificate_of(expansion.derivation, branch))
    return oracle.certificate(expansion, tighten(expansion, oracle))


def _by_lemmas(expansion: Expansion, oracle: Oracle) -> Proof | None:
    add_ratio_lemmas(expansion)
    add_sign_lemmas(expansion)
    return oracle.certificate(expansion, oracle.ask(expansion))


def _products(oracle: Oracle, atoms: list[Entry]) -> list[Product] | None:
    if not (core := _needed(oracle, atoms)):
        return None
    return multiply(oracle, core, all_pairs=True) or multiply(oracle, atoms, all_pairs=True)


def _needed(oracle: Oracle, parts: list[Entry]) -> list[Entry] | None:
    """Some of the parts that still contradict, none of which seems spare; None if they may not."""
    if not _contradict(oracle, parts):
        return None
    step = len(parts)
    while step > 1:
        step = (step + 1) // 2
        for end in range(len(parts), 0, -step):
            if _contradict(oracle, fewer := parts[: max(0, end - step)] + parts[end:]):
                parts = fewer
    return parts


def _contradict(oracle: Oracle, parts: list[Entry]) -> bool:
    clock.tick()
    printer = Printer(linear=False)
    script = Script(printer.body(map(printer.entry, parts)), printer.logic)
    solver = "z3" if oracle.solver == "auto" else oracle.solver  # A race would restart the loser.
    return decide(script, _CHECK_SECONDS, solver=solver, seed=oracle.seed).status == "unsat"
