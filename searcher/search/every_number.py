"""When to try for a proof that covers many numbers of agents at once, and what it then settles."""

from collections.abc import Collection, Iterator
from typing import Any

from searcher.catalog import Catalog
from searcher.kernel.rules.inference import Widen
from searcher.language.claims import Implication, Universal, formulas_of
from searcher.language.syntax import Notion
from searcher.model.scope import BEYOND, DEFAULT_AGENTS, AtLeast, Scope, Size
from searcher.search.prove.chains import has_constrained_premise
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.unlisted.methods import UnlistedProver
from searcher.search.turns import Methods
from searcher.verify.results import statement_in

NARROW, CHAIN, WIDE, BELOW, LOCATE = (
    f"all {x}" for x in ("narrow", "chain", "wide", "below", "locate")
)
# As in the schedule: each method's place in the queue, and its first allowance in seconds.
# The first number's quick methods come before: once it is proved, sums get a long first turn.
_UNBOUNDED = {NARROW: (0.31, 5.0), LOCATE: (0.35, 1.5), CHAIN: (0.4, 20.0), WIDE: (0.8, 20.0)}
# Sums are slow about a user's optimum among some outcomes, and a chain often does without them.
_CHAIN_FIRST = _UNBOUNDED | {CHAIN: (0.15, 30.0), NARROW: (0.6, 4.0), LOCATE: (0.9, 1.5)}
_BOUNDED = {NARROW: (1.0, 2.0), CHAIN: (4.0, 6.0), WIDE: (6.0, 6.0)}
_STARTS = (0, 1, 2, 4, 10, 22, 46)
_MANY = 3
_FIRST_SECONDS = {True: 15.0, False: 1.5}


class EveryNumber:
    """Its turns are named by the size that they start from. `lead` is where a witness may lie."""

    METHODS = (NARROW, CHAIN, WIDE, BELOW, LOCATE)

    def __init__(self, claim: Universal, catalog: Catalog, scope: Scope, oracle: Oracle) -> None:
        self._claim, self._domain, self._scope = claim, catalog.domain, scope
        fewest = (scope.alternatives or [catalog.domain.fewest_columns])[0]
        self._prover = UnlistedProver(catalog, oracle, fewest)
        self.lead: int | None = None
        own = (x for x in formulas_of(claim) if isinstance(x, Notion) and not x.definition.builtin)
        self._is_chain_first = has_constrained_premise(claim) and any(own)

    def due(self, gaps: list[Size], end: int | None) -> Iterator[tuple[Methods, Size, float]]:
        """Methods with their size and delay, given the open sizes and a witness's agents.

        A start above the scope's is tried once all but the last two numbers below it are proved.
        """
        scope, numbers = self._scope, sorted({n for n, _ in gaps if end is None or n < end})
        if not numbers:
            return
        if end is not None:
            if len(numbers) > _MANY and isinstance(self._claim, Implication):
                yield {BELOW: (0.0, 3.0)}, (numbers[0], None), 1
        elif scope.unbounded:
            starts = [k for k in (scope.agents[0] + x for x in _STARTS) if k <= numbers[0] + 2]
            for rank, k in enumerate(k for k in starts if k < BEYOND):
                turns = _CHAIN_FIRST if self._is_chain_first else _UNBOUNDED
                methods = {x: turn for x, turn in turns.items() if x != LOCATE or not rank}
                yield methods, (k, None), 3**rank
                for m in scope.alternatives or ():
                    yield {NARROW: _UNBOUNDED[CHAIN]}, (k, m), 3**rank
        elif len(numbers) >= _MANY:
            yield _BOUNDED, (scope.agents[0], None), 1

    def head_start(self, method: str, size: Size, proved: Collection[Size]) -> float:
        """The seconds for a first turn that jumps the queue, as the first number is proved.

        Many claims hold for two agents only, so a scope with an end waits for the second number.
        """
        scope = self._scope
        wanted = scope.unbounded or scope.agents == DEFAULT_AGENTS or len(scope.agents) > 12
        ready = method == NARROW and size == (scope.agents[0], None) and size in proved
        ready &= not self._is_chain_first and (scope.unbounded or (size[0] + 1, None) in proved)
        return _FIRST_SECONDS[scope.unbounded] if wanted and ready else 0.0

    def prove(
        self, method: str, size: Size, gaps: list[Size], end: int | None
    ) -> tuple[Proof, int | None] | None:
        """A proof that serves each number from this size's on, and the last that it serves."""
        least, m = size
        if method == LOCATE:
            self.lead = self._prover.locate(self._claim, (AtLeast(gaps[0][0]), m))
            return None
        most = end - 1 if method == BELOW and end else None
        goal = statement_in(self._scope, self._claim, self._domain, size)
        needed: list[Any] = list(Widen(least, most).subgoals(goal))
        prove = self._prover.narrow if most else getattr(self._prover, method.removeprefix("all "))
        parts = [prove(each.claim, (AtLeast(least), m)) for each in needed]
        proof = {"kind": "widen", "from": least, **({"to": most} if most else {}), "parts": parts}
        return (proof, most) if all(parts) else None
