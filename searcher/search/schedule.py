"""Settling one claim size by size: provers and hunters take turns, the cheapest turn first."""

import time
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace

from searcher.catalog import Catalog
from searcher.kernel.rules.lemmas import why_empty, why_evident
from searcher.kernel.statements import change_of
from searcher.language.claims import Universal
from searcher.model.instance import Instance
from searcher.model.question import Question
from searcher.model.results import ScopeResult, Verdict, Witness
from searcher.model.scope import BEYOND, Scope, Size, is_settled, sizes_before
from searcher.runtime import clock
from searcher.runtime.errors import InternalError
from searcher.search.every_number import EveryNumber, Methods
from searcher.search.parallel import Hunters, Report
from searcher.search.prove.chains import has_constrained_premise
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.refute.hunters import accepted, confirmed
from searcher.search.refute.hunts import Hunts
from searcher.search.refute.sample import drawbacks
from searcher.search.shrink.witness import shrink
from searcher.verify.checks import Rejected
from searcher.verify.proofs import check_theorem
from searcher.verify.results import labelled, statement_of

HUNT = "hunt"
# For each method: its place in the queue and its first allowance in seconds, with any number of
# alternatives and then with a given number. Both grow each time the allowance runs out.
_ANY = {
    "narrow": (0.12, 0.7),
    "lean": (0.13, 0.2),
    "refine": (0.2, 0.5),
    "wide": (0.3, 1.5),
    "construct": (0.32, 3.0),
    "guided": (0.4, 2.0),
    "nonlinear": (0.33, 0.5),
    "chain": (0.5, 2.0),
    "deep": (0.8, 1.0),
    "enumerate": (0.9, 2.0),
}
# With two instances, a full expansion is much larger than the part that a proof needs.
_PAIRED = _ANY | {"guided": (0.15, 2.0)}
# Two agents with a few levels have few kinds of alternative.
_FEW_KINDS = _ANY | {"enumerate": (0.31, 2.0)}
# The witnesses that `refine` finds for any number of alternatives seldom fit a given number.
_COVERING = _ANY | {"wide": (0.2, 1.5), "nonlinear": (0.45, 0.5), "refine": (0.6, 0.5)}
# Where a size has finitely many instances, going through them is the surer way.
_BESIDE_LISTS = {
    name: (place * (1 if name == "narrow" else 4), seconds)
    for name, (place, seconds) in _COVERING.items()
}
_FIXED = {
    HUNT: (0.1, 0.005),
    "prices": (0.15, 3.0),
    "enumerate": (0.19, 2.0),
    "nonlinear": (0.35, 0.6),
    "wide": (0.4, 0.5),
    "refine": (0.5, 0.5),
    "construct": (0.7, 1.0),
    "direct": (1.2, 1.0),
}
# Where the scope gives the number of alternatives, a proof for that number is all that is asked.
_ASKED = _FIXED | {"narrow": (0.21, 0.3), "refine": (0.3, 0.3), "nonlinear": (0.31, 0.2)}
_TINY = _ASKED | {"direct": (0.315, 0.2)}
_TINY_ENTRIES = 4
_DIRECT = {"direct": (1.0, 2.0)}
_GROWTH = 3
# No first allowance is more than this share of the timeout, so that each method gets a turn.
_FIRST_SHARE = 1 / 8
_EXTRA_COLUMNS = 4
# The time that hunters get for each second that provers spend without success.
_HUNTING_SHARE = 0.5
# The places that a hunt moves back for each second.
_HUNTING_PRICE = 4
_FEW_AGENTS = 4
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


@dataclass
class _Turn:
    place: float
    seconds: float
    finished: bool = False
    rushed: bool = False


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
        self._first = question.timeout * _FIRST_SHARE
        self._haste = max(1.0, _ANY["narrow"][1] / max(self._first, 0.001))
        self._fewest = (self.scope.alternatives or [catalog.domain.fewest_columns])[0]
        self._prover = Prover(catalog, self.oracle, self._offer, self._fewest)
        self._every = EveryNumber(claim, catalog, self.scope, self.oracle)
        self._turns: dict[tuple[str, Size], _Turn] = {}
        self._hunts = Hunts(claim, catalog.domain, self.scope, question.seed, self._first)
        n = self.scope.agents[0]
        self._winner = "narrow" if n > _FEW_AGENTS or why_evident(claim, catalog.domain, n) else ""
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
            seconds = min(turn.seconds, left, max(self._hunting_time, 0.0) or left)
            self._pending, turn.finished = self._hunts.resume(size, seconds)
            # A hunt goes on where it stopped, and is charged for the time that it really took.
            spent = time.monotonic() - began
            turn.place += _HUNTING_PRICE * self._haste * spent / _time_factor(size) + 0.005
            turn.seconds += spent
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
            # A proof that is cut short while it closes case after case soon gets to go on.
            advancing = not turn.finished and self._prover.cases_closed > closed
            turn.place *= 1.2 if advancing else _GROWTH
            turn.seconds *= _GROWTH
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
            covering = (
                _BESIDE_LISTS if self.catalog.domain.levels and n <= _FEW_AGENTS else _COVERING
            )
            few = self.catalog.domain.levels and n == 2
            plain = _PAIRED if change_of(self.claim) else _FEW_KINDS if few else _ANY
            plain = plain | {"chain": (0.5, 6.0)} if has_constrained_premise(self.claim) else plain
            yield from self._due(covering if self.scope.alternatives else plain, (n, None), delay)
        patience = 1
        if columns == [None]:
            # Sizes inside an open-ended scope can refute it, but can only prove a part of it.
            enough = max(min(n, 2 * _FEW_AGENTS), self.catalog.domain.columns_for(n))
            columns, patience = list(range(self._fewest, enough + _EXTRA_COLUMNS)), 3
        columns = [m for m in columns if not self._is_closed((n, m))]
        for step, m in enumerate(columns):
            asked = _TINY if n * (m or 0) <= _TINY_ENTRIES else _ASKED
            methods = _DIRECT if self._direct else asked if self.scope.alternatives else _FIXED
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
            turn = self._turns.setdefault(
                (method, size), _Turn(place, min(seconds, self._first) * _time_factor(size))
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
                proof = getattr(self._prover, method)(self.claim, size)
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

    def _hunt_alone(self, number: int, proved: Collection[Size]) -> Iterator[Report]:
        """In a process of its own: only the hunts, with another seed."""
        self._hunts = Hunts(
            self.claim, self.catalog.domain, self.scope, self._seed + number, self._first
        )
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


def _time_factor(size: Size) -> float:
    """Proofs get longer with the number of agents, and so does each sampled instance."""
    return max(1.0, size[0] / _FEW_AGENTS)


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
