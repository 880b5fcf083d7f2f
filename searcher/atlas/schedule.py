"""What to do next: whatever promises to settle the most for its time. Limits grow with each try."""

import time
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from searcher.atlas.findings import digest
from searcher.atlas.ledger import Ledger
from searcher.atlas.plan import Goal
from searcher.atlas.prospects import Prospects
from searcher.atlas.work import Ask, Job, Lift, Survey, Task
from searcher.batch.saved import engine_version
from searcher.model.results import Verdict
from searcher.search.refute.pools import small_sizes

FIRST_SECONDS = 1.0
GROWTH = 3
MOST_AGENTS_IN_TURN = 6
LAST_SECONDS = 0.2
LIFT_SHARE = 0.2
LIFT_SECONDS = {False: 2.0, True: 10.0}


class _Round(NamedTuple):
    """A round of surveys. It is due once no question promises a claim for less than `price`."""

    price: float
    stretch: range
    agent_counts: int
    column_counts: int
    seconds: float


# The second round ends what the first had no time for. By then few true claims slow it down.
ROUNDS = (
    _Round(0.0, range(20), 2, 2, 1.0),
    _Round(0.4, range(20), 3, 2, 5.0),
    _Round(1.5, range(20, 120), 2, 3, 2.0),
    _Round(25.0, range(120, 600), 3, 3, 2.0),
)

_Choice = tuple[str, Job, float]


def question_key(goal: Goal, seed: int) -> str:
    """The name under which the ledger keeps the time that a claim has had."""
    return f"{goal}, seed {seed}"


class Schedule:
    """Chooses each task by what the ledger knows at that moment. `running` has their keys."""

    def __init__(self, ledger: Ledger, timeout: float, budget: float, seed: int) -> None:
        self.ledger, self.plan, self.seed = ledger, ledger.plan, seed
        self.running: set[str] = set()
        self._timeout, self._end = timeout, time.monotonic() + budget
        self._lifting = self._end - LIFT_SHARE * budget
        self._limits = [min(FIRST_SECONDS, timeout)]
        while self._limits[-1] < timeout:
            self._limits.append(min(self._limits[-1] * GROWTH, timeout))
        self._keys = {goal: question_key(goal, seed) for goal in ledger.goals}
        self._notions = digest([self.plan.axioms, *self.plan.notions.values()])
        self._prospects = Prospects(ledger)

    def has_work(self) -> bool:
        """Whether there is a task, and time for it."""
        return self._end - time.monotonic() > LAST_SECONDS and self._next() is not None

    def tasks(self) -> Iterator[Task]:
        """Tasks until the time is up, or all that is left is running or has had its time."""
        while (left := self._end - time.monotonic()) > LAST_SECONDS and (chosen := self._next()):
            key, job, seconds = chosen
            self.running.add(key)
            goals = tuple(self.ledger.open)
            yield Task(key, job, min(seconds, left), self.plan, goals, self.seed, engine_version())

    def _next(self) -> _Choice | None:
        if time.monotonic() > self._lifting:
            return self._lift() or self._settle()
        return self._settle() or self._lift()

    def _lift(self) -> _Choice | None:
        """A proved implication that may hold for any number of agents. Short chains come first."""
        ledger, offers = self.ledger, []
        # What is proved for a few alternatives seldom holds for every size.
        domains = (x for x, scope in self.plan.scopes.items() if scope.alternatives is None)
        for rank, domain in enumerate(domains):
            for goal, step in ledger.closure.at(domain, self.plan.sizes(domain)[-1]).items():
                settled = goal.conclusion and ledger.verdict(goal) is Verdict.PROVED
                if settled and not ledger.for_any_agents(goal):
                    links = len(list(step.leaves()))
                    for wide in (False, True)[: 1 + (links == 1)]:
                        job, seconds = Lift(goal, wide), min(LIFT_SECONDS[wide], self._limits[-1])
                        key = f"{job}, {'wide' if wide else 'narrow'}"
                        if key not in self.running and ledger.tried.get(key, 0.0) < seconds:
                            offers.append(((wide, links, rank), (key, job, seconds)))
        return min(offers, key=lambda offer: offer[0])[1] if offers else None

    def _settle(self) -> _Choice | None:
        if first := self._survey(0.0):
            return first
        ledger, keys = self.ledger, self._keys
        running = {goal for goal in ledger.open if keys[goal] in self.running}
        failed = {g: ledger.tried[keys[g]] for g in ledger.open if keys[g] in ledger.tried}
        self._prospects.refresh(failed, running)
        offers = [
            (seconds / self._prospects.worth(goal, seconds), goal, seconds)
            for goal in ledger.open
            if goal not in running and (seconds := self._limit(goal))
        ]
        if not offers:
            return self._survey(float("inf"))
        price, goal, seconds = min(offers, key=lambda offer: offer[0])
        gaps = ledger.gaps(goal)
        question = Ask(goal, range(gaps[0][0], gaps[-1][0] + 1))
        is_new = seconds == self._limits[0] < self._timeout
        if is_new and gaps[-1][1] is None and gaps[-1][0] <= MOST_AGENTS_IN_TURN:
            patience = min(self._timeout, self._end - time.monotonic())
            question = replace(question, patience=patience)
        return self._survey(price / self._limits[0]) or (keys[goal], question, seconds)

    def _limit(self, goal: Goal) -> float | None:
        """The next time limit for the claim; None if it has had the longest."""
        tried = self.ledger.tried.get(self._keys[goal], 0.0)
        return next((seconds for seconds in self._limits if seconds > tried), None)

    def _survey(self, price: float) -> _Choice | None:
        for each in ROUNDS:
            stretch, seconds = each.stretch, each.seconds
            for survey in self._surveys(each) if each.price <= price else ():
                key = f"{survey} from {stretch.start}, notions {self._notions}, seed {self.seed}"
                if key not in self.running and self.ledger.tried.get(key, 0.0) < seconds:
                    return key, survey, seconds
        return None

    def _surveys(self, which: _Round) -> list[Survey]:
        """Small sizes first, for small witnesses, and narrow domains, whose witnesses go far."""
        found = []
        surveyed = (goal for goal in reversed(self.ledger.open) if Survey.may_refute(goal))
        for domain in dict.fromkeys(goal.domain for goal in surveyed):
            scope = self.plan.scopes[domain]
            sizes = small_sizes(domain, scope, which.agent_counts, which.column_counts)
            found += [Survey(domain, size, which.stretch) for size in sizes]
        return sorted(found, key=lambda survey: survey.size)
