"""Finds an outcome with a property, or shows that an instance has none.

Every outcome that is returned has passed `holds`. "None" is concluded only when an envelope of the
property is empty, or is a union of segments on which the property fails throughout.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import chain, islice

from searcher import rules
from searcher.algebra.conditions import Condition, all_of, is_linear, related, split
from searcher.algebra.decide.solving import cubes, satisfy
from searcher.algebra.decide.sweep import Cell
from searcher.algebra.lp import Row
from searcher.algebra.polynomials import UNDECIDED, Undecided
from searcher.language.syntax import Definition, Formula, Notion, Optimal
from searcher.model.assumptions import outcome_fault
from searcher.model.instance import Instance, Outcome
from searcher.verify import absence
from searcher.verify.envelope import (
    Depth,
    Envelope,
    depends_on_costs_only,
    is_builtin,
    parts_of,
)
from searcher.verify.findings import MOST_LISTED, show_outcome
from searcher.verify.geometry import Case, spread
from searcher.verify.properties import assess, holds
from searcher.verify.segments import Segment, as_segment

FIRST_PURE_TRIALS, MAX_PURE_TRIALS = 2, 32
FEW_POSITIONS = 12
FIRST_ROUNDS = 4
LATER_ROUNDS = 40
MAX_FRUITLESS = 8  # Rounds that cut off only one outcome, or one cost vector.
MOST_LINES = 60


@dataclass(frozen=True)
class Found:
    """An outcome; or none, and then `decided` tells whether it is certain that there is none."""

    outcome: Outcome | None
    decided: bool
    explain: Callable[[], Iterable[str]] = field(repr=False, compare=False)

    @cached_property
    def lines(self) -> tuple[str, ...]:
        """The reason, in words."""
        lines = tuple(islice(self.explain(), MOST_LINES + 1))
        return lines if len(lines) <= MOST_LINES else (*lines[:-1], "And so on.")


def find_outcome(formula: Formula, instance: Instance, conditions: Sequence[Row] = ()) -> Found:
    """An outcome that has the formula and whose weights meet the conditions.

    Raises `OutOfTime` at the deadline.
    """
    search = _Search(formula, instance, conditions)
    doubt = "the outcomes that might have it could not be narrowed down"
    for step in search.steps():
        try:
            if (found := step()) is not None:
                return found
        except UNDECIDED as error:
            doubt = str(error).rstrip(".")
    return Found(None, False, lambda: [f"Undecided: {doubt}."])


class _Search:
    def __init__(self, formula: Formula, instance: Instance, conditions: Sequence[Row]) -> None:
        self.formula, self.instance, self.conditions = formula, instance, conditions
        self.failed: list[Case] = []
        self.learnt = self.fruitless = 0

    @cached_property
    def envelope(self) -> Envelope:
        return Envelope(self.formula, self.instance)

    def steps(self) -> Iterator[Callable[[], Found | None]]:
        """The methods to try, cheapest first."""
        pure = islice(self.instance.pure_outcomes(), MAX_PURE_TRIALS)
        yield lambda: self._first_of(chain(self._proposals(), islice(pure, FIRST_PURE_TRIALS)))
        if self.instance.width <= FEW_POSITIONS:
            yield partial(self._linearly, Depth.USER_DEFINITIONS)
        yield lambda: self._first_of(pure)
        for depth in Depth:
            if depth is Depth.KNOWN_REGIONS or depth in self.envelope.deeper:
                yield partial(self._rounds, depth, FIRST_ROUNDS)
                if depth is Depth.KNOWN_REGIONS:
                    yield lambda: self._first_of(self._fair_proposals())
                    if Depth.STAND_INS in self.envelope.deeper:
                        yield partial(self._linearly, Depth.STAND_INS)
                yield partial(self._segments, depth)
                is_early = depth is Depth.KNOWN_REGIONS or any(
                    depth < later < Depth.ALL_DEFINITIONS for later in self.envelope.deeper
                )
                if self.envelope.unblocked or not is_early:
                    yield partial(self._rounds, depth, LATER_ROUNDS)
        yield lambda: self._first_of(self._numeric_optima())

    def _proposals(self) -> Iterator[Outcome]:
        for part in parts_of(self.formula):
            if name := is_builtin(part):
                yield from rules.rule_outcomes(name, self.instance) or ()
        yield spread(self.instance, range(self.instance.width))

    def _linearly(self, depth: Depth) -> Found | None:
        """One linear problem settles most small cases, without cutting off point after point."""
        region = self._region(depth)
        if is_linear(region):
            model = satisfy(region)
        else:
            model = next((point for _, point in cubes(region)), None)
        if model is not None:
            return self._first_of([self.envelope.point.at(model)])
        return Found(None, True, partial(self._emptiness, region))

    def _fair_proposals(self) -> Iterator[Outcome]:
        for name in ("mnw",) if self.instance.domain.is_goods else ("flipped_mnw", "pf"):
            yield from rules.rule_outcomes(name, self.instance) or ()

    def _numeric_optima(self) -> Iterator[Outcome]:
        from searcher.rules.optimise.optimum import propose_optima

        for part in parts_of(self.formula):
            match part:
                case Notion(Definition(builtin=False, body=Optimal(among=among)) as definition):
                    accept = partial(holds, among, self.instance)
                    with suppress(rules.TooLarge):
                        yield from propose_optima(definition, self.instance, accept)

    def _first_of(self, outcomes: Iterable[Outcome]) -> Found | None:
        for outcome in outcomes:
            valid = outcome_fault(self.instance, outcome) is None
            if valid and all(row.met_by(outcome) for row in self.conditions):
                case = Case(self.instance, outcome)
                answer = assess(self.formula, case).holds
                if answer:
                    return Found(outcome, True, partial(self._success, outcome))
                if answer is False:
                    self.failed.append(case)
        return None

    def _success(self, outcome: Outcome) -> Iterator[str]:
        yield f"Take {show_outcome(self.instance, outcome)}."
        yield from assess(self.formula, Case(self.instance, outcome)).reason().lines

    def _region(self, depth: Depth) -> Condition:
        extra = (
            related(self.envelope.point.linear(terms.items()) - bound, relation, "as required")
            for terms, relation, bound in self.conditions
        )
        return all_of([self.envelope.condition(depth), *extra])

    def _learn(self) -> None:
        for case in self.failed[self.learnt :]:
            self.fruitless += not self.envelope.learn(case)
        self.learnt = len(self.failed)

    def _rounds(self, depth: Depth, count: int) -> Found | None:
        """Take a point of the envelope, and if it fails cut it off."""
        if not self.envelope.unblocked:
            self.failed = self.failed[: self.learnt]
        self._learn()
        self.fruitless = 0
        for _ in range(count):
            if self.fruitless > MAX_FRUITLESS:
                break
            region = self._region(depth)
            if (model := satisfy(region)) is None:
                return Found(None, True, partial(self._emptiness, region))
            outcome, before = self.envelope.point.at(model), len(self.failed)
            if any(case.outcome == outcome for case in self.failed):
                break
            if found := self._first_of([outcome]):
                return found
            if len(self.failed) == before:
                raise Undecided("the property is undecided at an outcome that might have it")
            self._learn()
        return None

    def _segments(self, depth: Depth) -> Found | None:
        point, complete = self.envelope.point, True
        coordinates = point.costs if depends_on_costs_only(self.formula) else point.outcome
        swept: list[tuple[Segment, list[Cell[bool]]]] = []
        for cube, _ in cubes(self._region(depth)):
            if (segment := as_segment(point, cube, coordinates)) is None:
                complete = False
                break
            swept.append((segment, []))
            for cell in segment.cells(self.formula):
                if cell.answer:
                    return self._first_of([segment.outcome(cell.sample) or ()])
                swept[-1][1].append(cell)

        def explain() -> Iterator[str]:
            yield from self._exclusions()
            for segment, cells in swept:
                yield from absence.segment_lines(self.formula, segment, cells)

        return Found(None, True, explain) if complete else None

    def _emptiness(self, region: Condition) -> Iterator[str]:
        """A weighted sum if there is one, or else for two positions the way from end to end."""
        lines: list[str] = []
        with suppress(*UNDECIDED):
            lines = absence.contradiction_lines(region, self.instance)
            is_short = self.instance.width == 2 and not lines and not self.learnt
            if is_short and (swept := self._segments(Depth.KNOWN_REGIONS)):
                return iter(swept.lines)
        is_named = lines and all(part.label for part in split(region)[0])
        cases = [] if is_named or self.learnt else self.failed[:1]
        return chain(
            self._exclusions(),
            *(absence.failure_lines(self.formula, x.instance, x.outcome, "At") for x in cases),
            lines or ["No outcome is left: the conditions that remain have no solution."],
        )

    def _exclusions(self) -> Iterator[str]:
        yield from absence.rule_lines(self.formula, self.instance)
        if self.envelope.unblocked:
            yield (
                "An outcome in a core is Pareto optimal, and each deviation below rules out every"
                " outcome that it blocks."
            )
        for case in self.failed[: min(self.learnt, MOST_LISTED)]:
            yield from absence.failure_lines(self.formula, self.instance, case.outcome, "At")
