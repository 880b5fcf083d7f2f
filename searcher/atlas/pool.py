"""Refuting many claims at once: from small instances, and from each other's witnesses."""

import time
from collections import defaultdict
from collections.abc import Collection

from searcher.atlas.findings import Sighting
from searcher.atlas.plan import Goal, Plan
from searcher.language.claims import Satisfies
from searcher.model.assumptions import outcome_fault
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.results import Exhibit, Witness
from searcher.model.scope import Scope
from searcher.runtime import clock
from searcher.search.refute.candidates import profile
from searcher.search.refute.hunters import witnesses_on
from searcher.search.refute.pools import read_in, small_sizes
from searcher.search.refute.sample import hunt
from searcher.verify.membership import instance_fault

JUDGE_SECONDS = 1.0
TRY_SECONDS = 0.3


class Pool:
    """Collects `sightings` against the open claims, and drops each claim that is refuted."""

    def __init__(self, plan: Plan, goals: Collection[Goal]) -> None:
        self.plan = plan
        self.open = dict.fromkeys(goals)
        self.sightings: list[Sighting] = []

    def survey(self, instance: Instance) -> None:
        """Try the outcomes that are likely to meet a premise on all its open conclusions."""
        domain, known = instance.domain, profile(instance)
        origin = f"the pool of small {domain} instances"
        wanted: defaultdict[str, list[Goal]] = defaultdict(list)
        for goal in self.open:
            if goal.domain == domain and not goal.axiom:
                wanted[goal.notion].append(goal)
        for name, goals in wanted.items():
            premise = self.plan.notion(domain, name)
            with clock.attempt(JUDGE_SECONDS):
                for outcome in known.candidates(premise):
                    if not (goals := [goal for goal in goals if goal in self.open]):
                        break
                    if known.holds(premise, outcome) and any(
                        not goal.conclusion
                        or known.holds(self.plan.notion(domain, goal.conclusion), outcome) is False
                        for goal in goals
                    ):
                        self.spread(Witness((Exhibit(instance, outcome),)), None, origin)
        self._try(Witness((Exhibit(instance),)), "nonempty", origin, everywhere=True)

    def spread(self, witness: Witness, axiom: str | None, origin: str) -> None:
        """Try a witness on every claim of its form, on each domain that it can be read in."""
        for domain in self.plan.scopes:
            if moved := self._moved(witness, domain):
                if axiom:
                    self._try(moved, axiom, origin)
                else:
                    self.keep(judged(self.plan, moved, origin))

    def keep(self, sighting: Sighting) -> None:
        """Record a sighting."""
        self.sightings.append(sighting)
        for goal in sighting.refutes():
            self.open.pop(goal, None)

    def _try(self, witness: Witness, axiom: str, origin: str, everywhere: bool = False) -> None:
        """Look for outcomes that break the axiom on the witness's instances."""
        instances = [exhibit.instance for exhibit in witness.instances]
        domain = instances[0].domain
        for goal in [goal for goal in self.open if (goal.domain, goal.axiom) == (domain, axiom)]:
            found = None
            with clock.attempt(TRY_SECONDS):
                claim, scope = self.plan.claim(goal), self.plan.scopes[domain]
                found = (
                    next(witnesses_on(claim, instances, scope), None) if goal in self.open else None
                )
            if found:
                self.keep(Sighting(found, origin, goal))
                if everywhere:
                    self.spread(found, axiom, origin)

    def _moved(self, witness: Witness, domain: Domain) -> Witness | None:
        exhibits = [read_in(exhibit, domain) for exhibit in witness.instances]
        kept = tuple(exhibit for exhibit in exhibits if exhibit)
        inside = kept and self.plan.scopes[domain].contains(*Witness(kept).size)
        return Witness(kept) if inside and len(kept) == len(exhibits) else None


def first_witness(
    claim: Satisfies, domain: Domain, scope: Scope, seed: int, seconds: float
) -> Witness | None:
    """A witness among small instances, if one turns up. Few agents get the most time."""
    sizes = small_sizes(domain, scope, 3, 2 if domain.levels or domain.has_martyrs else 3)
    hunts = {size: hunt(claim, domain, *size, scope, seed) for size in sizes}
    spent = {size: size[0] * size[1] * 1e-3 for size in sizes}
    with clock.attempt(seconds):
        while spent:
            clock.tick()
            size, started = min(spent, key=spent.__getitem__), time.monotonic()
            found = next(hunts[size], False)
            spent[size] += (time.monotonic() - started) * size[0] ** 2
            if isinstance(found, Witness):
                return found
            if found is False:
                del spent[size]
    return None


def judged(plan: Plan, witness: Witness, origin: str) -> Sighting:
    """An outcome with the verifier's answer on each notion. An undecided notion is left out."""
    instance, outcome = witness.instances[0].instance, witness.instances[0].outcome
    answers: dict[str, bool | None] = {}
    if outcome and not instance_fault(instance) and not outcome_fault(instance, outcome):
        for name in plan.notions[instance.domain]:
            with clock.attempt(JUDGE_SECONDS):
                answers[name] = profile(instance).holds(plan.notion(instance.domain, name), outcome)
    holds, fails = (tuple(k for k in answers if answers[k] is value) for value in (True, False))
    return Sighting(Witness((Exhibit(instance, outcome),)), origin, None, holds, fails)
