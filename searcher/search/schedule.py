"""Settling one claim size by size: provers and hunters take turns, the cheapest turn first."""

import time
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace

from searcher.catalog import Catalog
from searcher.kernel.rules.lemmas import why_empty, why_evident
from searcher.language.claims import Universal
from searcher.model.instance import Instance
from searcher.model.question import Question
from searcher.model.results import ScopeResult, Verdict, Witness
from searcher.model.scope import BEYOND, Scope, Size, is_settled, sizes_before
from searcher.runtime import clock
from searcher.runtime.errors import InternalError
from searcher.search.every_number import EveryNumber
from searcher.search.parallel import Hunters, Report
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.traits.reducer import Reducer
from searcher.search.refute.hunters import accepted, confirmed
from searcher.search.refute.hunts import Hunts
from searcher.search.refute.sample import drawbacks
from searcher.search.shrink.witness import shrink
from searcher.search.turns import (
    DIRECT,
    FEW_AGENTS,
    HUNT,
    Methods,
    Turn,
    for_any_columns,
    for_columns,
)
from searcher.verify.checks import Rejected
from searcher.verify.proofs import check_theorem
from searcher.verify.results import labelled, statement_of

_EXTRA_COLUMNS = 4
# The time that hunters get for each second that provers spend without success.
_HUNTING_SHARE = 0.5
# At first, a second at a size where the filter in floats sees nothing counts as so many.
_QUIET_PRICE, _QUIET_SECONDS = 4, 1.0
# The most of the timeout that one instance gets at first. What is cut short there is lost.
_INSTANCE_SHARE = 1 / 3
# An easy claim is settled before any other process starts.
_SECONDS_ALONE = 0.5
_REPORT_SECONDS = 0.5
# How many numbers of agents wait in the queue at once.
_WINDOW = 7
# Without an upper limit, the places that each further agent moves a turn back.
_AGENT_PRICE = 0.02
# And those for each second spent on single numbers, so that a proof for all gets its turn.
_MARCHING_PRICE = 0.4


class _Accepted(Exception):
    pass


class Sweep:
    """The state of the search. `polish` is the time granted to look below the first witness.

    With more `jobs` than one, the others hunt while this process proves.
    """

    def __init__(
        self,
        claim: Universal,
        catalog: Catalog,
        question: Question,
        progress: Callable[[str], None],
        polish: float,
    ) -> None:
        self.claim, self.catalog, self.scope = claim, catalog, question.scope
        self.oracle = Oracle(question.solver, question.seed)
        self.proved: dict[Size, ScopeResult] = {}
        self.jobs, self._began = 1, time.monotonic()
        self.between_turns: Callable[[], None] = lambda: None
        self.witness: Witness | None = None
        self._direct, self._seed = question.encoding == "direct", question.seed
        self._progress, self._polish, self._end = progress, polish, float("inf")
        self._timeout = question.timeout
        self._fewest = (self.scope.alternatives or [catalog.domain.fewest_columns])[0]
        self._prover = Prover(catalog, self.oracle, self._offer, self._fewest)
        self._reducer = Reducer(self._prover)
        self._every = EveryNumber(claim, catalog, self.scope, self.oracle)
        self._turns: dict[tuple[str, Size], Turn] = {}
        self._hunts = self._new_hunts(question.seed)
        n = self.scope.agents[0]
        self._winner = "narrow" if n > FEW_AGENTS or why_evident(claim, catalog.domain, n) else ""
        self._hunting_time = self._marching_time = 0.0
        self._pending: Witness | None = None

    @property
    def tried(self) -> Counter[Size]:
        """How many instances of each size were examined."""
        return self._hunts.tried

    @property
    def gaps(self) -> list[Size]:
        """The sizes before the witness, or in all the scope, that have no proof."""
        end = self.witness.size if self.witness else None
        sizes = sizes_before(self.scope, self.catalog.domain, end)
        return [size for size in sizes if not is_settled(size, self.proved)]

    @property
    def exhausted(self) -> bool:
        """Whether every method has run to its end, so that more time would change nothing."""
        return not any(self._queue())

    def run(self, seconds: float = float("inf")) -> None:
        """Take turns until the claim is settled, nothing is left to try, or the time is up.

        After `seconds` it starts no other turn, and can be run again.
        """
        hunters = Hunters()
        try:
            self._run(time.monotonic() + seconds, hunters)
        finally:
            hunters.stop()

    def _run(self, pause: float, hunters: Hunters) -> None:
        spare = 0 if self._direct else self.jobs - 1
        while (left := self._end - time.monotonic()) > 0 and (turns := list(self._queue())):
            clock.tick()
            if time.monotonic() > pause:
                return
            if spare and not self.witness and time.monotonic() > self._began + _SECONDS_ALONE:
                hunters.start(self._hunt_alone, spare)
                spare = 0
            if hunters:
                due = [turn for turn in turns if turn[1] != HUNT]
            else:
                due = [turn for turn in turns if turn[1] == HUNT and self._hunting_time > 0]
            _, method, size = min(due or turns, key=lambda turn: turn[0])
            more = " or more" * (method in EveryNumber.METHODS)
            self._progress(
                f"{size[0]}{more} agents, {size[1] or 'any number of'} alternatives: {method}"
            )
            self._take_turn(method, size, left)
            self._hear(hunters)
            if self._pending:
                hunters.stop()
                self._keep(self._pending)
            self.between_turns()

    def _take_turn(self, method: str, size: Size, left: float) -> None:
        turn, began = self._turns[method, size], time.monotonic()
        if method == HUNT:
            is_early = began < self._began + _QUIET_SECONDS
            price = _QUIET_PRICE if is_early and self._hunts.is_quiet(size) else 1
            seconds = min(turn.seconds, left, max(self._hunting_time / price, 0.0) or left)
            self._pending, turn.finished = self._hunts.resume(size, seconds)
            turn.after_hunting(spent := (time.monotonic() - began) * price)
            self._hunting_time -= spent * (self._hunting_time > 0)
        else:
            marching = self._is_marching(size[0]) and method not in EveryNumber.METHODS
            eager = self._has_momentum(method, size) and not marching
            seconds = turn.seconds * (10 if eager else 1)
            if head_start := self._head_start(method, size):
                seconds = turn.seconds = head_start
                turn.rushed = True
            closed = self._prover.cases_closed
            turn.finished = self._prove(method, size, min(seconds, left))
            promising = self._reducer.is_promising(method, self.claim, size)
            turn.after_proving(self._prover.cases_closed > closed, promising)
            self._marching_time += marching * (time.monotonic() - began)
            if size not in self.proved and method not in EveryNumber.METHODS:
                self._hunting_time += _HUNTING_SHARE * (time.monotonic() - began)

    def _queue(self) -> Iterator[tuple[float, str, Size]]:
        """The turns that could still matter. Larger sizes wait longer."""
        gaps = self.gaps
        # A witness that rests on emptiness is worth replacing, even by a larger one.
        weak = self.witness is not None and drawbacks(self.witness)[0]
        wanted = list(sizes_before(self.scope, self.catalog.domain)) if weak else gaps
        wanted = [size for size in wanted if not is_settled(size, self.proved)]
        end, lead = self.witness.size[0] if self.witness else None, self._every.lead
        for methods, size, delay in () if self._direct else self._every.due(gaps, end):
            for place, method, _ in self._due(methods, size, delay):
                yield -1.0 if self._head_start(method, size) else place, method, size
        rank = 0
        for n in sorted({n for n, _ in wanted} - {BEYOND}, key=lambda n: (n != lead, n)):
            later = _AGENT_PRICE * (n - self.scope.agents[0]) * self._is_marching(n)
            waits = _MARCHING_PRICE * self._marching_time * self._is_marching(n)
            turns = list(self._turns_at(n, [m for k, m in wanted if k == n], 2**rank, gaps))
            yield from ((place + later + waits * (x != HUNT), x, size) for place, x, size in turns)
            if (rank := rank + bool(turns)) == _WINDOW:
                break

    def _is_marching(self, n: int) -> bool:
        """Whether this is one more number on a way that has no end."""
        further = n not in (self.scope.agents[0], self._every.lead)
        return self.scope.unbounded and further and self.witness is None

    def _head_start(self, method: str, size: Size) -> float:
        rushed = self._turns[method, size].rushed
        return 0.0 if rushed else self._every.head_start(method, size, self.proved)

    def _turns_at(
        self, n: int, columns: list[int | None], delay: float, gaps: list[Size]
    ) -> Iterator[tuple[float, str, Size]]:
        whole = self.witness is None or n < self.witness.size[0]
        if whole and not self._direct:
            methods = for_any_columns(self.claim, self.catalog.domain, self.scope, n, self._timeout)
            yield from self._due(methods, (n, None), delay)
        patience = 1
        if columns == [None]:
            # Sizes inside an open-ended scope can refute it, but can only prove a part of it.
            enough = max(min(n, 2 * FEW_AGENTS), self.catalog.domain.columns_for(n))
            columns, patience = list(range(self._fewest, enough + _EXTRA_COLUMNS)), 3
        columns = [m for m in columns if not self._is_closed((n, m))]
        for step, m in enumerate(columns):
            usual = for_columns(self.catalog.domain, self.scope, n, m or 0, self._timeout)
            methods = DIRECT if self._direct else usual
            if not whole and (n, m) not in gaps:
                methods = {name: methods[name] for name in methods if name == HUNT}
            yield from self._due(methods, (n, m), delay * 1.6**step, patience)

    def _is_closed(self, size: Size) -> bool:
        """Whether the size is proved. One without instances is proved on sight."""
        if size not in self.proved and why_empty(self.claim, self.catalog.domain, *size):
            self.proved[size] = checked(
                self.claim, self.catalog, self.scope, size, {"kind": "empty"}
            )
        return size in self.proved

    def _due(
        self, methods: Methods, size: Size, delay: float, patience: int = 1
    ) -> Iterator[tuple[float, str, Size]]:
        for method, (place, seconds) in methods.items():
            if (turn := self._turns.get((method, size))) is None:
                turn = self._turns[method, size] = Turn(
                    method, place, seconds, size[0], self._timeout
                )
            if not turn.finished:
                first = turn.place == place and delay == 1 and self._has_momentum(method, size)
                # Sampling is cheap at every size, so it waits less.
                wait = delay**0.6 if method == HUNT else delay * patience
                yield (0.0 if first else turn.place * wait), method, size

    def _has_momentum(self, method: str, size: Size) -> bool:
        """Whether this method is the latest to have proved any number of alternatives."""
        return size[1] is None and method == self._winner

    def _prove(self, method: str, size: Size, seconds: float) -> bool:
        """Whether the method is finished: not if it, or any part of it, ran out of time."""
        proof: Proof | None = None
        cuts = clock.cuts()
        if method in EveryNumber.METHODS:
            return self._prove_many(method, size, seconds) or clock.cuts() == cuts
        try:
            with clock.attempt(seconds):
                proof = self._reducer.attempt(method, self.claim, size)
        except _Accepted:
            return True
        if proof:
            self._winner = self._winner if size[1] else method
            self.proved[size] = checked(self.claim, self.catalog, self.scope, size, proof)
        return bool(proof) or clock.cuts() == cuts

    def _prove_many(self, method: str, size: Size, seconds: float) -> bool:
        found, (least, m) = None, size
        with clock.attempt(seconds):
            end = self.witness.size[0] if self.witness else None
            found = self._every.prove(method, size, self.gaps, end)
        if found is None:
            return False
        proof, most = found
        if self.scope.unbounded and most is None:
            entry = checked(self.claim, self.catalog, self.scope, size, proof["parts"][0], True)
            self.proved.update(dict.fromkeys(entry.sizes, entry))
            return True
        entry = checked(self.claim, self.catalog, self.scope, size, proof)
        for n in range(least, (most or self.scope.agents[-1]) + 1):
            if not is_settled((n, m), self.proved):
                self.proved[n, m] = replace(entry, agents=n)
        return True

    def _new_hunts(self, seed: int) -> Hunts:
        most = self._timeout * _INSTANCE_SHARE
        return Hunts(self.claim, self.catalog.domain, self.scope, seed, most)

    def _hunt_alone(self, number: int, proved: Collection[Size]) -> Iterator[Report]:
        """In a process of its own: only the hunts, with another seed."""
        self._hunts = self._new_hunts(self._seed + number)
        while True:
            turns = [x for x in self._queue() if x[1] == HUNT and not is_settled(x[2], proved)]
            if not turns or self._pending:
                return
            clock.tick()
            self._take_turn(HUNT, min(turns)[2], _REPORT_SECONDS)
            yield Report(self.tried.copy(), self._pending)
            self.tried.clear()

    def _hear(self, hunters: Hunters) -> None:
        for tried, witness in hunters.exchange(self.proved):
            self.tried.update(tried)
            if witness and not self._pending:
                domain = self.catalog.domain
                own = (
                    replace(x, instance=Instance(domain, x.instance.costs))
                    for x in witness.instances
                )
                self._pending = accepted(self.claim, Witness(tuple(own)), self.scope)

    def _offer(self, candidate: Witness) -> None:
        if found := confirmed(self.claim, candidate, self.scope):
            self._pending = found
            raise _Accepted

    def _keep(self, found: Witness) -> None:
        """Shrink an accepted witness, and keep it if it is the best so far."""
        self._pending = None
        self._end = min(self._end, time.monotonic() + self._polish)
        if self._polish:
            found = shrink(self.claim, found, self.scope, self.proved)
        if is_settled(found.size, self.proved):
            raise InternalError(
                f"A witness of size {found.size} contradicts a proof for that size."
            )
        self.witness = min(filter(None, (self.witness, found)), key=_rank)


def _rank(witness: Witness) -> tuple[bool, tuple[int, int], bool]:
    emptiness, irrational = drawbacks(witness)
    return emptiness, witness.size, irrational


def checked(
    claim: Universal,
    catalog: Catalog,
    scope: Scope,
    size: Size,
    proof: Proof,
    unbounded: bool = False,
) -> ScopeResult:
    """The verdict at a size of the scope, once the verifier has accepted its proof."""
    entry = ScopeResult(*size, Verdict.PROVED, proof=proof, unbounded=unbounded)
    try:
        theorem = check_theorem(statement_of(entry, scope, claim, catalog.domain), catalog, proof)
    except Rejected as rejection:
        raise InternalError(f"The verifier rejects a proof for size {size}: {rejection}.") from None
    return labelled(entry, theorem)
