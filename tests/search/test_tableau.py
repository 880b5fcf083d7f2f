"""The certificate finder agrees with z3 on random linear formulas, and the checker with both."""

from random import Random

import pytest

from searcher.backends import Script, decide
from searcher.kernel.derivation import Derivation, Lemma
from searcher.kernel.goals import goal
from searcher.kernel.lemmas import LEMMAS
from searcher.kernel.nodes import atom, both, either
from searcher.kernel.rules.closing import Farkas
from searcher.kernel.statements import Contradictory
from searcher.kernel.terms import Head, unknown
from searcher.kernel.theorem import Proof, prove
from searcher.kernel.world import World
from searcher.language import syntax as s
from searcher.language.claims import Implication
from searcher.model.domains import Domain
from searcher.numbers.poly import Poly
from searcher.search.prove.tableau import Satisfiable, certify
from searcher.verify.proofdata import load_certificate
from searcher.verify.smtlib import assumed, conjuncts, formula


def random_formula(rng, depth):
    if not depth:
        poly = Poly.total(rng.randint(-2, 2) * unknown(Head.REAL, f"t{k}") for k in range(3))
        return atom(poly + rng.randint(-3, 1), rng.choice([">=", ">", "=="]))
    join = either if depth % 2 == 0 else both
    return join(random_formula(rng, rng.randrange(depth)) for _ in range(2))


def test_random_formulas(monkeypatch):
    problem = goal(Implication(s.TRUE, s.TRUE), World(Domain.GENERAL, None), 2)
    statuses = set()
    for seed in range(60):
        rng = Random(seed)
        node = both(random_formula(rng, 2) for _ in range(9))
        monkeypatch.setitem(LEMMAS, "random", (lambda *_, node=node: node, set()))
        derivation = Derivation(problem)
        derivation.take(Lemma("random", 0, ()))
        status = decide(Script(formula(derivation, True)[1], "QF_LRA"), 60).status
        statuses.add(status)
        if status == "unsat":
            proof = certify(derivation, conjuncts(assumed(derivation)))
            assert prove(Contradictory(problem), Proof(Farkas(load_certificate(proof)))).holes == []
        else:
            with pytest.raises(Satisfiable):
                certify(derivation, conjuncts(assumed(derivation)))
    assert statuses == {"sat", "unsat"}
