"""What an argument has established about the outcomes of an unknown rule on one instance."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from searcher.algebra import lp
from searcher.algebra.lp import Row
from searcher.language import syntax as s
from searcher.model.instance import Instance, Outcome, Vector
from searcher.verify.findings import show_all, show_outcome, show_vector
from searcher.verify.geometry import cost_terms, outcome_rows
from searcher.verify.outcomes import find_outcome
from searcher.verify.properties import judge


class Fact(NamedTuple):
    """Linear conditions on an outcome, and the number of the step that derived them."""

    rows: tuple[Row, ...]
    step: int

    def met_by(self, outcome: Outcome) -> bool:
        """Whether the outcome meets all the conditions."""
        return all(row.met_by(outcome) for row in self.rows)


@dataclass
class Known:
    """Every returned outcome has the `properties` and meets all the `limits`. For each fact in
    `returned`, some returned outcome meets it."""

    instance: Instance
    properties: tuple[s.Formula, ...]
    limits: list[Fact] = field(default_factory=list)
    returned: list[Fact] = field(default_factory=list)

    def region(self, rows: Sequence[Row] = ()) -> list[Row]:
        """The linear conditions on a returned outcome that meets the rows."""
        limits = (row for limit in self.limits for row in limit.rows)
        return [*outcome_rows(self.instance), *limits, *rows]

    def exclusion(self, rows: Sequence[Row]) -> list[str] | None:
        """Why no returned outcome can meet the rows; None unless that is certain."""
        region = self.region(rows)
        if (point := lp.feasible(region, self.instance.width)) is None:
            return self._linear_exclusion(rows)
        if not self.properties:
            return None
        wanted = s.And(self.properties)
        if self._alone(region, point):
            judgement = judge(wanted, self.instance, point)
            return [self._only(point), *judgement.lines] if judgement.holds is False else None
        alone = self.properties if len(self.properties) > 1 else ()
        for formula in (wanted, *alone):
            found = find_outcome(formula, self.instance, region[len(self.instance.simplices) :])
            if found.decided and found.outcome is None:
                return [*self._citation("Apply", self.limits), *found.lines]
            if found.decided and formula is wanted:
                break
        return None

    def attains(self, costs: Vector) -> Fact | None:
        """A fact by which some returned outcome has exactly this cost vector."""
        terms = [cost_terms(self.instance, i) for i in range(self.instance.n)]
        departures = [Row(row, "<", cost) for row, cost in zip(terms, costs, strict=True)]
        departures += [row._replace(relation=">") for row in departures]
        for fact in reversed(self.returned):
            if all(self.exclusion([*fact.rows, row]) is not None for row in departures):
                return fact
        return None

    def _linear_exclusion(self, rows: Sequence[Row]) -> list[str]:
        """Cites only the limits that are needed."""
        instance, needed = self.instance, list(self.limits)
        own = [*outcome_rows(instance), *rows]
        for limit in self.limits:
            rest = [other for other in needed if other is not limit]
            if lp.feasible(own + [r for f in rest for r in f.rows], instance.width) is None:
                needed = rest
        point = lp.feasible(own, instance.width)
        if point is None:
            return ["No outcome at all is like that."]
        if self._alone(own, point):
            return [self._only(point), *self._citation("It does not meet", needed)]
        return self._citation("No such outcome meets", needed)

    def _alone(self, region: Sequence[Row], point: Outcome) -> bool:
        """Whether the point is the only one. Any other would have some weight larger."""
        width = self.instance.width
        return all(
            (lp.maximize({k: 1}, region, width) or point)[k] == point[k] for k in range(width)
        )

    def _only(self, point: Outcome) -> str:
        word, costs = self.instance.domain.entry_word, self.instance.cost_vector(point)
        shown = show_outcome(self.instance, point)
        return f"The only such outcome is {shown}, with {word}s {show_vector(costs)}."

    @staticmethod
    def _citation(lead: str, facts: Sequence[Fact]) -> list[str]:
        numbers = [str(number) for number in sorted({fact.step for fact in facts})]
        if len(numbers) > 1:
            return [f"{lead} steps {show_all(numbers)} together."]
        return [f"{lead} step {number}." for number in numbers]
