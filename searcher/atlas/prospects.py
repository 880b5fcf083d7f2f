"""How many claims a question may be expected to settle. This only orders the work."""

from collections import defaultdict
from collections.abc import Mapping, Set

from searcher.atlas.inference import carries
from searcher.atlas.ledger import Ledger
from searcher.atlas.plan import Goal
from searcher.kernel.rules.lemmas import why_evident
from searcher.model.domains import Domain

# Rough chances of success, against 1 for a first try at a link with nothing between its ends.
AXIOM = 0.7
WIDER_WAITING = 0.05
WIDER_FAILED = 0.4
RETRY = 0.6
STALL = 0.3
# Some claims cost next to nothing, or spare many questions.
EVIDENT_GAIN = EMPTINESS_GAIN = 20

_Links = defaultdict[tuple[Domain, str], set[str]]


class Prospects:
    """Call `refresh` whenever the ledger has changed, and then `worth`."""

    def __init__(self, ledger: Ledger) -> None:
        self.ledger, plan = ledger, ledger.plan
        self._narrower: defaultdict[Goal, list[Goal]] = defaultdict(list)
        self._wider: defaultdict[Goal, list[Goal]] = defaultdict(list)
        for goal in ledger.goals:
            for wider in plan.scopes:
                if carries(plan, goal, wider):
                    self._wider[goal].append(goal.on(wider))
                    self._narrower[goal.on(wider)].append(goal)
        self._evident = {
            goal
            for goal in ledger.goals
            if why_evident(plan.claim(goal), goal.domain, plan.scopes[goal.domain].agents[0])
        }
        self.refresh({}, set())

    def refresh(self, failed: Mapping[Goal, float], running: Set[Goal]) -> None:
        """`failed` has the time that open claims have had, and `running` those being tried."""
        self._failed, self._running = failed, running
        self._after: _Links = defaultdict(set)
        self._before: _Links = defaultdict(set)
        self._implied: _Links = defaultdict(set)
        self._implying: _Links = defaultdict(set)
        for goal in self.ledger.goals:
            domain, start, end, _ = goal
            if end and goal not in self.ledger.refuted and goal not in failed:
                self._after[domain, start].add(end)
                self._before[domain, end].add(start)
                if goal not in self.ledger.open:
                    self._implied[domain, start].add(end)
                    self._implying[domain, end].add(start)

    def worth(self, goal: Goal, seconds: float) -> float:
        """The claims that a proof would settle, times its chance in this much time."""
        here = self._settles(goal)
        elsewhere = (
            self._settles(each) for each in self._narrower[goal] if each in self.ledger.open
        )
        gain = len(here) + sum(map(len, elsewhere))
        if not goal.conclusion and not goal.axiom:
            gain *= EMPTINESS_GAIN
        if goal in self._evident and goal not in self._failed:
            gain *= EVIDENT_GAIN
        return gain * self._chance(goal, here, seconds)

    def _settles(self, goal: Goal) -> list[Goal]:
        domain, notion, end, axiom = goal
        implied, implying = self._implied[domain, notion], self._implying[domain, notion]
        if end:
            ends = (end, *self._implied[domain, end])
            goals = [Goal(domain, first, last) for first in (notion, *implying) for last in ends]
        else:
            others = implied if axiom == "nonempty" else implied & implying
            goals = [Goal(domain, name, axiom=axiom) for name in (notion, *others)]
        return [each for each in goals if each in self.ledger.open]

    def _chance(self, goal: Goal, settles: list[Goal], seconds: float) -> float:
        chance = AXIOM if goal.axiom else 1 / (1 + len(self._between(goal))) ** 2
        for wider in self._wider[goal]:
            if wider in self.ledger.open:
                waiting = wider in self._running or wider not in self._failed
                chance *= WIDER_WAITING if waiting else WIDER_FAILED
        if goal.axiom and any(other.axiom == goal.axiom for other in self._running):
            chance *= WIDER_FAILED  # Its proof or its witness may serve here too.
        if goal in self._failed:
            chance *= RETRY * STALL ** self.ledger.stalls[goal]
        # Where an easier claim has failed in as much time, this one is likely to fail too.
        easier = (each for each in settles if each != goal)
        return chance / (1 + sum(self._has_had(each, seconds) for each in easier))

    def _has_had(self, goal: Goal, seconds: float) -> bool:
        return goal in self._running or self._failed.get(goal, 0.0) >= seconds

    def _between(self, goal: Goal) -> set[str]:
        """The notions that, by links that have not failed, may lie strictly between its ends."""
        start, end = (goal.domain, goal.notion), (goal.domain, goal.conclusion)
        return (self._after[start] & self._before[end]) - self._before[start] - self._after[end]
