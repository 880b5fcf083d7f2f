"""Making a witness as simple as possible.

Moves propose simpler instances, the hunters find outcomes for them, and the verifier decides. The
work is bounded by a count of attempts, so that the result does not depend on the machine unless
time runs out.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import cycle, islice, product
from random import Random
from typing import NamedTuple

from searcher.language.axioms import change_of
from searcher.language.claims import Claim, Implication, Impossibility, Satisfies
from searcher.language.edits import related, swapped
from searcher.language.syntax import Change
from searcher.model.instance import Instance
from searcher.model.results import Exhibit, Witness
from searcher.model.scope import Scope, Size, is_settled
from searcher.runtime import clock
from searcher.search.refute import lotteries
from searcher.search.refute.draws import instance_stream
from searcher.search.refute.hunters import accepted, assemble, breaks, witnesses_on
from searcher.search.refute.instances import make_instance
from searcher.search.refute.sample import drawbacks, settings
from searcher.search.shrink import numbers as shrink_numbers
from searcher.search.shrink.numbers import LADDER, Rows, height
from searcher.search.shrink.sizes import Draft, fewer_agents, fewer_columns

MOST_SECONDS = 3.0
RESERVE_SECONDS = 0.05
MOST_ATTEMPTS = 600
FRESH_SMALLER = 8
FRESH_SAME = 24
SMALL_ENTRY = 10


class Simplicity(NamedTuple):
    """The order on witnesses: smaller is simpler."""

    rests_on_emptiness: bool
    size: tuple[int, int]
    cells: int
    irrational: bool
    entries: tuple[int, int, int]
    outcomes: tuple[int, int]


def simplicity(witness: Witness) -> Simplicity:
    """A rule that is not empty, few agents, few alternatives, small integers, simple fractions."""
    empty, irrational = drawbacks(witness)
    instances = [e.instance for e in witness.instances]
    weights = [height(w) for e in witness.instances for w in e.outcome or ()]
    outcomes = (max(weights, default=0), sum(weights))
    cells = sum(instance.n * instance.m for instance in instances)
    return Simplicity(empty, witness.size, cells, irrational, _entries(instances), outcomes)


def _entries(instances: Sequence[Instance]) -> tuple[int, int, int]:
    """How many entries are not whole, the tallest, and the total."""
    entries = [entry for instance in instances for row in instance.costs for entry in row]
    broken = sum(not isinstance(e, Fraction) or e.denominator > 1 for e in entries)
    return broken, max(map(height, entries)), sum(map(height, entries))


def shrink(claim: Claim, witness: Witness, scope: Scope, proved: Collection[Size] = ()) -> Witness:
    """The simplest accepted witness within reach of an accepted one. Never raises `OutOfTime`.

    No time is spent on the sizes that are `proved`. A family that proves an impossibility is
    shrunk as it is found, and is returned as it is.
    """
    if isinstance(claim, Impossibility):
        return witness
    shrinker = _Shrinker(claim, witness, scope, proved)
    seconds = min(MOST_SECONDS, clock.remaining() - RESERVE_SECONDS)
    with suppress(clock.OutOfTime), clock.limit(seconds):
        shrinker.run()
    return shrinker.best


class _Shrinker:
    """Greedy descent. `best` is always a witness that the verifier accepted."""

    def __init__(
        self, claim: Claim, witness: Witness, scope: Scope, proved: Collection[Size]
    ) -> None:
        self.claim, self.scope, self.proved = claim, scope, proved
        self.change = change_of(claim.axiom) if isinstance(claim, Satisfies) else None
        self.best, self.key = witness, simplicity(witness)
        self.tried: set[Draft] = set()

    def run(self) -> None:
        apart = self.change is Change.COLUMNS
        passes: list[Callable[[], Iterator[Draft]]] = [
            lambda: fewer_agents(self.best.instances),
            lambda: fewer_columns(self.best.instances, apart),
            lambda: self._renumbered(shrink_numbers.whole_tables),
            self._fresh,
            lambda: self._renumbered(shrink_numbers.single_rows),
            lambda: self._renumbered(shrink_numbers.single_entries),
            lambda: self._grown(max((e.instance for e in self.best.instances), key=_size)),
        ]
        if isinstance(self.claim, Implication):
            self._keep_outcome(self.claim, [*passes[:3], *passes[4:6]])
        before = None
        while before != self.key:
            before = self.key
            for moves in passes:
                while len(self.tried) < MOST_ATTEMPTS and any(map(self._attempt, moves())):
                    pass
            self._simplify_outcomes()

    def _keep_outcome(
        self, claim: Implication, passes: Sequence[Callable[[], Iterator[Draft]]]
    ) -> None:
        """The cheap part of the descent: moves that need no search for another outcome."""
        failed: set[Draft] = set()
        scope = self.scope

        def stands(draft: Draft) -> bool:
            clock.tick()
            exhibit = draft[0]
            if exhibit is None or draft in failed or not self._promising([exhibit.instance]):
                return False
            failed.add(draft)
            kept = assemble(claim, [exhibit.instance], (exhibit.outcome,))
            if exhibit.outcome is None or not self._is_simpler(kept):
                return False
            if not breaks(claim, exhibit.instance, exhibit.outcome):
                return False
            found = accepted(claim, kept, scope)
            return found is not None and self._keep(found)

        before = None
        while before != self.key:
            before = self.key
            for moves in passes:
                while len(failed) < MOST_ATTEMPTS and any(map(stands, moves())):
                    pass

    def _attempt(self, draft: Draft) -> bool:
        """Whether the draft, with its own outcomes or with others, is a simpler witness."""
        clock.tick()
        exhibits = [e for e in draft if e is not None]
        if len(exhibits) < len(draft) or len(self.tried) >= MOST_ATTEMPTS:
            return False
        instances = [e.instance for e in exhibits]
        if not self._promising(instances) or draft in self.tried:
            return False
        self.tried.add(draft)
        outcomes = tuple(e.outcome for e in exhibits)
        hints = [x for x in outcomes[:1] if x is not None]
        emptiness = self.key.rests_on_emptiness
        found = witnesses_on(
            self.claim, instances, self.scope, hints, emptiness=emptiness, wanted=self._is_simpler
        )
        return any(map(self._keep, found))

    def _promising(self, instances: Sequence[Instance]) -> bool:
        """Whether a witness on these instances could be in the scope and simpler."""
        size = max(map(_size, instances))
        if not self.scope.contains(*size) or is_settled(size, self.proved):
            return False
        bare = simplicity(Witness(tuple(map(Exhibit, instances))))
        return bare._replace(rests_on_emptiness=self.key.rests_on_emptiness) < self.key

    def _is_simpler(self, draft: Witness) -> bool:
        """Whether it could be a gain, which spares the verifier the others."""
        return simplicity(draft) < self.key

    def _keep(self, witness: Witness) -> bool:
        if (key := simplicity(witness)) >= self.key:
            return False
        self.best, self.key = witness, key
        return True

    def _simplify_outcomes(self) -> None:
        """Round the outcomes, together and then one at a time, to the least denominator."""
        count = len(self.best.instances)
        groups = dict.fromkeys([tuple(range(count)), *((k,) for k in range(count))])
        for group, denominator in product(groups, sorted({*range(1, 13), *LADDER})):
            exhibits = self.best.instances
            if denominator > self.key.outcomes[0]:
                continue
            outcomes = tuple(
                lotteries.rounded(e.instance, e.outcome, denominator)
                if k in group and e.outcome
                else e.outcome
                for k, e in enumerate(exhibits)
            )
            draft = assemble(self.claim, [e.instance for e in exhibits], outcomes)
            if simplicity(draft)[1:] < self.key[1:] and (
                witness := accepted(self.claim, draft, self.scope)
            ):
                self._keep(witness)

    def _fresh(self) -> Iterator[Draft]:
        """The simplest instances of the next smaller sizes, and of this one."""
        (n, m), domain = self.key.size, self.best.instances[0].instance.domain
        plain = not self.key.irrational and self.key.entries[:2] <= (0, SMALL_ENTRY)
        uneven = len({_size(e.instance) for e in self.best.instances}) > 1
        for size in dict.fromkeys([(n - 1, m), (n, m - 1), (n, m)]):
            if self.scope.contains(*size) and not is_settled(size, self.proved):
                most = (FRESH_SAME if size == (n, m) else FRESH_SMALLER) * (1 if plain else 3)
                for instance in islice(instance_stream(domain, *size, seed=0), most):
                    if uneven or self._promising([instance] * len(self.best.instances)):
                        yield from self._grown(instance)

    def _grown(self, instance: Instance) -> Iterator[Draft]:
        for instances in settings(self.claim, instance, Random(hash(instance.costs))):
            yield tuple(map(Exhibit, islice(cycle(instances), len(self.best.instances))))

    def _renumbered(self, move: Callable[[Rows], Iterator[Rows]]) -> Iterator[Draft]:
        exhibits = self.best.instances
        joint, split = _joint_table(self.change, [e.instance for e in exhibits])
        for rows in move(joint):
            instances = (make_instance(exhibits[0].instance.domain, t) for t in split(rows))
            yield tuple(
                Exhibit(new, old.outcome) if new else None
                for new, old in zip(instances, exhibits, strict=True)
            )


def _size(instance: Instance) -> tuple[int, int]:
    return instance.n, instance.m


def _joint_table(
    change: Change | None, instances: Sequence[Instance]
) -> tuple[Rows, Callable[[Rows], list[Rows]]]:
    """One table with the free entries of all the instances, and the way back from such a table."""
    first, last = instances[0].costs, instances[-1].costs
    n, m = _size(instances[0])
    if change in (Change.COLUMNS, Change.EVERYTHING):
        beside = tuple(left + right for left, right in zip(first, last, strict=True))
        return beside, lambda rows: [tuple(r[:m] for r in rows), tuple(r[m:] for r in rows)]
    if change is None or first == last or _size(instances[-1]) != (n, m):
        whole = max(instances, key=_size).costs
        return whole, lambda rows: [tuple(r[: x.m] for r in rows[: x.n]) for x in instances]
    places = next(related(change, *instances))
    if change is Change.SWAP_AGENTS:
        return first, lambda rows: [rows, tuple(swapped(rows, places))]
    if change is Change.SWAP_COLUMNS:
        return first, lambda rows: [rows, tuple(tuple(swapped(r, places)) for r in rows)]
    i = places[0]
    if change is Change.AGENT:
        return (*first, last[i]), lambda rows: [rows[:n], (*rows[:i], rows[n], *rows[i + 1 : n])]
    if max(last[i]) < max(first[i]):
        base, back = _joint_table(change, instances[::-1])
        return base, lambda rows: back(rows)[::-1]
    factor = max(last[i]) / max(first[i])
    return first, lambda rows: [
        rows,
        (*rows[:i], tuple(entry * factor for entry in rows[i]), *rows[i + 1 :]),
    ]
