"""Closing one case with the verifier in the loop: each model is a witness or teaches a point."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import islice

from searcher.kernel.problem import Problem
from searcher.language.claims import Existence, Universal
from searcher.model.results import Witness
from searcher.runtime import clock
from searcher.search.prove.duality import add_duality
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.grid import DENOMINATORS, on_grid
from searcher.search.prove.lean import lightened
from searcher.search.prove.models import Candidate
from searcher.search.prove.nonlinear import evidence
from searcher.search.prove.oracle import Oracle, Proof, Reply
from searcher.search.prove.products import nonlinear_monomials

_ROUNDS = 10
_GRID_SECONDS = 0.002  # For each product and each step of the grid, a search takes longer.


@dataclass(frozen=True)
class Refiner:
    """`offer` takes a candidate witness, and ends the search by raising if it is accepted."""

    claim: Universal
    oracle: Oracle
    offer: Callable[[Witness], None]

    def close_linearly(self, problem: Problem) -> Proof | None:
        """Linear models: first as they come, then on ever finer grids."""
        expansion = Expansion(problem, Effort(1, all_agents=True))
        for denominator in (None, *DENOMINATORS):
            for _ in range(_ROUNDS):
                products = nonlinear_monomials(expansion)
                clock.need(_GRID_SECONDS * len(products) * (denominator or 0))
                extra = list(on_grid(products, denominator)) if denominator else []
                reply = self.oracle.ask(expansion, extra=extra, model=True)
                if reply.unsat and not extra:
                    return self.oracle.certificate(expansion, reply)
                if not self._learn(expansion, reply):
                    break
            if not products:
                break
        return None

    def close_nonlinearly(self, problem: Problem) -> Proof | None:
        """The nonlinear solver: on the known points, with what it learns, then with duality."""
        for lighter in islice(lightened(problem), 1):
            with clock.attempt(clock.remaining() / 4):
                expansion = Expansion(lighter, Effort(0, extremes=False))
                reply = self.oracle.ask(expansion, linear=False)
                if reply.unsat and (found := evidence(expansion, self.oracle, reply)):
                    return found
        for effort in (Effort(0), Effort(1, all_agents=True)):
            with clock.attempt(clock.remaining() * (0.9 if self.oracle.insists else 0.5)):
                expansion = Expansion(problem, effort)
                for _ in range(_ROUNDS // 3 if effort.all_agents else 1):
                    reply = self.oracle.ask(expansion, linear=False, model=True)
                    if reply.unsat and (found := evidence(expansion, self.oracle, reply)):
                        return found
                    if not self._learn(expansion, reply):
                        break
        expansion = Expansion(problem, Effort(1, all_agents=True))
        if not add_duality(expansion):
            return None
        reply = self.oracle.ask(expansion, linear=False, model=True)
        self._learn(expansion, reply)
        return evidence(expansion, self.oracle, reply) if reply.unsat else None

    def _learn(self, expansion: Expansion, reply: Reply) -> bool:
        world = expansion.problem.world
        if reply.answer.status != "sat" or (world.domain.is_private and world.columns is None):
            return False
        candidate = Candidate(expansion, reply.model)
        witness = candidate.witness
        if isinstance(self.claim, Existence):
            witness = Witness((replace(witness.instances[0], outcome=None),))
        self.offer(witness)
        fresh = [p for p in candidate.lessons(self.claim) if p not in expansion.objects]
        expansion.objects.update(dict.fromkeys(fresh, 0))
        expansion.saturate()
        return bool(fresh)
