"""Another try, with more time, at each size whose proof rests on a solver's word."""

import time

from searcher.model.evidence import Evidence
from searcher.model.question import Question
from searcher.model.scope import Size
from searcher.runtime import clock
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle
from searcher.search.prove.traits.reducer import TRAITS, Reducer
from searcher.search.schedule import Sweep, checked

SHARE = 1 / 2
MOST_SECONDS = 15.0


class Certifier:
    """Each size gets one try, and all the tries together `MOST_SECONDS`."""

    def __init__(self, sweep: Sweep, question: Question) -> None:
        self._sweep, self._question = sweep, question
        oracle = Oracle(question.solver, question.seed, insists=True)
        fewest = (sweep.scope.alternatives or [sweep.catalog.domain.fewest_columns])[0]
        self._prover = Prover(sweep.catalog, oracle, lambda _: None, fewest)
        self._reducer = Reducer(self._prover)
        self._tried: set[Size] = set()
        self._seconds = MOST_SECONDS if question.encoding == "auto" else 0.0

    def if_late(self) -> None:
        """A search that is still going after half its time may well use all of it."""
        if clock.remaining() < self._question.timeout / 2:
            self.run()

    def run(self) -> None:
        """Put certificates in the place of solvers' words, as far as they are found in time."""
        sweep, began = self._sweep, time.monotonic()
        with clock.attempt(min(self._seconds, clock.remaining() * SHARE)):
            for size, entry in list(sweep.proved.items()):
                needless = size in self._tried or (size[1] and (size[0], None) in sweep.proved)
                if entry.evidence is not Evidence.SOLVER or entry.unbounded or needless:
                    continue
                clock.tick()
                self._tried.add(size)
                proof = self._reducer.attempt(TRAITS, sweep.claim, size)
                # A linear contradiction lacks no products or squares. It only has many cases.
                proof = proof or self._prover.certified(sweep.claim, size, _is_linear(entry.proof))
                if proof:
                    better = checked(sweep.claim, sweep.catalog, sweep.scope, size, proof)
                    sweep.proved[size] = better
        self._seconds -= time.monotonic() - began


def _is_linear(proof: object) -> bool:
    """Whether each solver's word in a proof is about a linear formula."""
    if isinstance(proof, dict):
        return bool(proof.get("linear")) if "solvers" in proof else _is_linear([*proof.values()])
    return not isinstance(proof, list) or all(map(_is_linear, proof))
