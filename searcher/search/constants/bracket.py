"""Closing in on the constant for one number of agents.

All values are levels, as in `verify.thresholds`: witnesses raise `low`, and proofs lower `high`.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice
from math import floor
from random import Random

from searcher.algebra.polynomials import UNDECIDED
from searcher.catalog import Catalog, parse_claim
from searcher.language.claims import BestConstant, Claim, Existence, Implication
from searcher.model.bounds import Bound
from searcher.model.evidence import Evidence
from searcher.model.instance import Instance
from searcher.model.question import Question
from searcher.model.results import Result, ScopeResult, Verdict, Witness
from searcher.numbers.exact import Number, rational_between
from searcher.runtime import clock
from searcher.runtime.errors import InternalError
from searcher.search.constants import moves
from searcher.search.refute.candidates import profile
from searcher.search.refute.draws import instance_stream
from searcher.search.refute.hunters import accepted, witnesses_on
from searcher.search.shrink.witness import shrink
from searcher.verify.thresholds import threshold

# Past this level on either side the search stops: the constant may be infinite.
FAR = 10**6
FINEST = Fraction(1, 10**9)
MOST_UNKNOWN = 3
MOST_ROUNDS = 12
PATIENCE = 60
SAMPLES = 6
THRESHOLD_SECONDS = 3.0


@dataclass
class Bracket:
    """The best witness and the best proof so far. `settle` answers a claim without a parameter."""

    best: BestConstant
    catalog: Catalog
    question: Question
    settle: Callable[[Question], Result]

    def __post_init__(self) -> None:
        self.low: Fraction | None = None
        self.high: Fraction | None = None
        self.infinite = False
        self.refutation: Result | None = None
        self.proof: Result | None = None
        self._refuted_at = Fraction(0)
        self._unknown: dict[Fraction, float] = {}
        self._loose: set[Fraction] = set()
        self._slack = max(self.question.tolerance, FINEST)
        self._rng = Random(self.question.seed)

    @property
    def is_closed(self) -> bool:
        """Whether the gap is within the tolerance."""
        return Bound(0, self.low, self.high).is_within(self.question.tolerance)

    @property
    def is_far(self) -> bool:
        """Whether an end has run so far that the search has given up."""
        return (self.low or 0) >= FAR or (self.high or 0) <= -FAR

    @property
    def is_empty(self) -> bool:
        """Whether the scope has too few alternatives for so many agents."""
        scope = self.question.scope
        fewest = self.question.domain.columns_for(scope.agents[0])
        return scope.alternatives is not None and scope.alternatives[-1] < fewest

    @property
    def is_finished(self) -> bool:
        """Whether there is nothing more to look for."""
        narrow = Bound(0, self.low, self.high).is_within(self._slack)
        return self.infinite or self.is_far or self.is_empty or narrow

    @property
    def value(self) -> Fraction | None:
        """The proved level, if the gap is closed and no level in it is simpler."""
        if self.low is None or self.high is None or not self.is_closed:
            return None
        return self.high if self.high == _simplest(self.low, self.high) else None

    @property
    def witness(self) -> Witness | None:
        """The witness behind `low`, if it is one instance whose threshold can be computed."""
        single = isinstance(self.best.claim, Implication | Existence)
        return self.refutation.witness if self.refutation and single else None

    def bound(self) -> Bound:
        """What is known, in values of the parameter."""
        sign = self.best.direction
        ends = [None if x is None or self.infinite else sign * x for x in (self.low, self.high)]
        low, high = ends[::sign]
        at = sign * self._refuted_at if self.refutation else None
        return Bound(self.question.scope.agents[0], low, high, at, self.infinite)

    def inherit(self, smaller: "Bracket", seconds: float) -> None:
        """Try the best witness for one agent fewer, with an agent added."""
        if smaller.witness and smaller.low is not None and not self.is_finished:
            with clock.attempt(seconds):
                for instance in moves.with_another_agent(smaller.witness.instances[0].instance):
                    self._try(instance, min(smaller._refuted_at, smaller.low - 1))

    def sample(self, seconds: float) -> None:
        """Try the first few instances of the two smallest sizes."""
        domain, scope = self.question.domain, self.question.scope
        if not isinstance(self.best.claim, Implication | Existence):
            return
        n, first = scope.agents[0], domain.columns_for(scope.agents[0])
        columns = [m for m in scope.alternatives or range(first, first + 2) if m >= first]
        with clock.attempt(seconds):
            for m in columns[:2]:
                for instance in islice(instance_stream(domain, n, m, self.question.seed), SAMPLES):
                    self._try(instance, Fraction(-FAR))

    def narrow(self, seconds: float) -> None:
        """Ask about one level after another, each for so long, until a few have stayed unknown."""
        unknown = 0
        for _ in range(MOST_ROUNDS):
            before = self.low, self.high, unknown
            for level in self._levels(seconds):
                if self.is_finished or unknown == MOST_UNKNOWN:
                    break
                unknown += not self._ask(level, seconds)
            if before == (self.low, self.high, unknown):
                break
        if self.is_closed and self.low is not None and self.high is not None:
            self._ask(_simplest(self.low, self.high), seconds)

    def _levels(self, seconds: float) -> Iterator[Fraction]:
        """One round of levels, each chosen after the answer about the one before."""
        if self.low is None:
            known = [x for x in (self.high, *self._hard(seconds)) if x is not None]
            yield -_beyond(-min(known)) if known else Fraction(self.best.direction)
            if not self._hard(seconds):
                return
        else:
            yield _simplest(self.low, self.low + self._slack)
            if not self.is_finished:
                with clock.attempt(seconds):
                    self._climb()
                yield _simplest(self.low, self.low + 10 * self._slack)
        if self.high is not None and self.high not in self._loose:
            kept = self.high, self.proof
            yield self.high - self._slack
            if self.high != kept[0] and not self.is_closed:  # A longer number, and hardly better.
                self.high, self.proof = kept
                self._loose.add(self.high)
        # Where a level stays unknown, a higher one may be easier to prove.
        hard = [x for x in self._hard(seconds) if self.high is None or x < self.high - self._slack]
        if (base := max(hard, default=self.low)) is not None:
            if self.high is None:
                yield _beyond(base)
            elif self.low is None or 8 * (self.high - base) > self.high - self.low:
                quarter = (self.high - base) / 4
                yield _simplest(base + quarter, self.high - quarter)

    def _hard(self, seconds: float) -> list[Fraction]:
        return [x for x, spent in self._unknown.items() if spent >= seconds and self._is_open(x)]

    def _is_open(self, level: Fraction) -> bool:
        above = self.low is None or (level >= self.low and level > self._refuted_at)
        return above and (self.high is None or level < self.high) and abs(level) <= FAR

    def _ask(self, level: Fraction, seconds: float) -> bool:
        """Settle the claim at one level, unless it is known. False if that was tried in vain."""
        if level == self.low and self.witness and self._is_open(level):
            self._restate(self.witness, level)
        if level == self.low == self._refuted_at and not self.is_closed:
            level += self._slack  # A strict claim fails at its constant.
        if not self._is_open(level) or self._unknown.get(level, 0) >= seconds:
            return True
        clock.tick()
        allowed = min(seconds, clock.remaining())
        result = self.settle(replace(self.question, claim=self._text(level), timeout=allowed))
        if result.verdict is Verdict.PROVED:
            self.proved(level, result)
        elif result.verdict is Verdict.REFUTED:
            self._refuted(level, result)
        else:
            self._unknown[level] = seconds
        return result.verdict is not Verdict.UNKNOWN

    def proved(self, level: Fraction, proof: Result) -> None:
        """Keep a proof at this level, unless there is a better one."""
        if self.infinite or (self.low is not None and level < self.low):
            raise InternalError(f"A witness contradicts the proof of {proof.claim}.")
        if self.high is None or level <= self.high:
            self.high, self.proof = level, proof

    def _refuted(self, level: Fraction, refutation: Result) -> None:
        self.refutation, self._refuted_at, self.low = refutation, level, level
        if witness := self.witness:
            self._restate(witness, level)
            self._extend(witness)

    def _restate(self, witness: Witness, level: Fraction) -> None:
        """Keep the witness as one at this level, if the verifier accepts it there."""
        if found := accepted(self._claim(level), witness, self.question.scope):
            question, size = self.question, ScopeResult(*found.size, Verdict.REFUTED)
            self._refuted_at = level
            self.refutation = Result(
                self._text(level),
                question.domain,
                Verdict.REFUTED,
                question.scope,
                (size,),
                replace(found, minimal=False),
                definitions=question.definitions,
            )

    def _extend(self, witness: Witness) -> None:
        """Raise `low` to the threshold of the witness, or to a fraction just below it."""
        for any_outcome in (False, True)[: 1 + self._has_many_outcomes(witness)]:
            with suppress(*UNDECIDED), clock.attempt(THRESHOLD_SECONDS):
                reached = threshold(self.best, witness, self._refuted_at, None, any_outcome)
                if self.high is not None and (reached is None or reached > self.high):
                    raise InternalError(f"A witness contradicts a proof: {self._text(self.high)}")
                self.infinite |= reached is None
                if reached is not None:
                    self.low = max(x for x in (self._below(reached), self.low) if x is not None)

    def _has_many_outcomes(self, witness: Witness) -> bool:
        claim, known = self.best.claim, profile(witness.instances[0].instance)
        if not isinstance(claim, Implication):
            return False
        claim = self._claim(self._refuted_at)
        return isinstance(claim, Implication) and known.confined(claim.premise) is None

    def _below(self, value: Number) -> Fraction:
        if isinstance(value, Fraction) and value.denominator < 1000 / self._slack:
            return value
        return rational_between(value - self._slack / 100, value)

    def _try(self, instance: Instance | None, start: Fraction) -> bool:
        """Whether the instance gives a better witness. Without any so far, it must beat `start`."""
        clock.tick()
        scope = self.question.scope
        if instance is None or self.is_finished or not scope.contains(instance.n, instance.m):
            return False
        level, step = start, self._slack / 20
        if self.low is not None:
            level = rational_between(self.low + step / 2, self.low + step)
        for found in witnesses_on(self._claim(level), [instance], scope):
            self._restate(found, level)
            self.low = level
            self._extend(found)
            return True
        return False

    def _climb(self) -> None:
        """A local search from the witness. A step that helps is taken again, twice as far."""
        failures, rng = 0, self._rng
        while self.witness and not self.is_finished and failures < PATIENCE:
            failures += 1
            instance = self.witness.instances[0].instance
            if instance.domain.levels or rng.random() < 0.35:
                failures *= not self._try(moves.edited(instance, rng), self._refuted_at)
                continue
            step = moves.random_step(instance, rng)
            while self._try(moved := step.applied(instance), self._refuted_at) and moved:
                instance, failures, step = moved, 0, step.doubled()

    def certify(self, settle: Callable[[Question], Result], seconds: float) -> None:
        """Prove the upper bound again if it rests on a solver's word."""
        if self.high is not None and self.proof and _rests_on_solver(self.proof):
            again = settle(replace(self.question, claim=self._text(self.high), timeout=seconds))
            if again.verdict is Verdict.PROVED and not _rests_on_solver(again):
                self.proof = again

    def polish(self) -> None:
        """Simplify the witness if that loses nothing, and state it at a round value near `low`."""
        if not (witness := self.witness) or self.low is None:
            return
        scope, low = self.question.scope, self.low
        if not self.infinite:
            level = max(self._refuted_at, low - self._slack / 1000)
            if found := accepted(self._claim(level), witness, scope):
                simpler = shrink(self._claim(level), found, scope, {})
                with suppress(*UNDECIDED):
                    if threshold(self.best, simpler, level, low) == low:
                        self._restate(witness := simpler, level)
                        self._extend(witness)
        if self.low - self._slack > self._refuted_at and self._has_many_outcomes(witness):
            level, instance = self.low - self._slack, witness.instances[0].instance
            with suppress(*UNDECIDED):
                found = next(witnesses_on(self._claim(level), [instance], scope, deep=True), None)
                if found and threshold(self.best, found, level, self.low, True) == self.low:
                    self._restate(witness := found, level)
        rounded = Fraction(floor(self.low * 100) - 1, 100)
        for level in (self.low, rounded):
            if self._refuted_at != self.low and self._refuted_at.denominator > 100:
                self._restate(witness, level)

    def _text(self, level: Fraction) -> str:
        return self.best.text_at(level * self.best.direction)

    def _claim(self, level: Fraction) -> Claim:
        return parse_claim(self._text(level), self.catalog)


def _simplest(low: Fraction, high: Fraction) -> Fraction:
    """The fraction with the least denominator in the closed range."""
    inside = [rational_between(low, high)] if low < high else []
    return min((low, *inside, high), key=lambda x: x.denominator)


def _beyond(level: Fraction) -> Fraction:
    """A whole number above the level, in steps that soon reach `FAR`."""
    whole = floor(level) + 1
    return Fraction(min(FAR, whole if whole <= 4 else 2 * level // 1 if whole <= 16 else whole**2))


def _rests_on_solver(proof: Result) -> bool:
    return any(entry.evidence is Evidence.SOLVER for entry in proof.scopes)
