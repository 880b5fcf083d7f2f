"""Everything that follows from the proofs at one size, each claim with a short chain."""

from collections import defaultdict, deque
from collections.abc import Iterator, Mapping
from itertools import permutations

from searcher.atlas.inference import EVERY_SIZE, By, Step, carries, conjuncts, passing, premises
from searcher.atlas.plan import Goal, Plan
from searcher.kernel.rules.lemmas import why_empty
from searcher.model.domains import Domain
from searcher.model.scope import BEYOND, Size

Steps = dict[Goal, Step]


class Closure:
    """The proofs so far. What follows from them is worked out when it is asked for."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._proofs: defaultdict[tuple[Domain, Size], Steps] = defaultdict(dict)
        self._derived: dict[tuple[Domain, Size], Steps] = {}
        self._goals: defaultdict[Domain, list[Goal]] = defaultdict(list)
        self._carried: defaultdict[tuple[Domain, Domain], list[tuple[Goal, Goal, By]]]
        self._carried = defaultdict(list)
        self._conjunctions: defaultdict[Domain, dict[Goal, list[Goal]]] = defaultdict(dict)
        for goal in plan.goals():
            self._goals[goal.domain].append(goal)
            if parts := conjuncts(plan, goal):
                self._conjunctions[goal.domain][goal] = parts
            for wider in plan.scopes:
                if by := carries(plan, goal, wider):
                    self._carried[wider, goal.domain].append((goal, goal.on(wider), by))
        self._voids: dict[tuple[Domain, Size], Steps] = {}
        self._passing: dict[tuple[Domain, str | None, Size], dict[By, list[Size]]] = {}

    def add(self, goal: Goal, size: Size, proof: str) -> bool:
        """Record that the proof with this name shows the goal at this size. False if one did."""
        if goal in self._proofs[goal.domain, size]:
            return False
        self._proofs[goal.domain, size][goal] = Step(goal, By.PROOF, proof=proof)
        for domain, (n, m) in list(self._derived):
            touched = domain == goal.domain or (goal.domain, domain) in self._carried
            if touched and (n == size[0] or size[0] < n < BEYOND) and size[1] in (None, m):
                del self._derived[domain, (n, m)]
        return True

    def fixed_sizes(self) -> list[Size]:
        """The sizes with a given number of alternatives at which something is proved."""
        return sorted({size for (_, size), some in self._proofs.items() if some and size[1]})

    def at(self, domain: Domain, size: Size) -> Mapping[Goal, Step]:
        """The domain's claims that hold at this size."""
        if (domain, size) not in self._derived:
            self._derived[domain, size] = self._derive(domain, size)
        return self._derived[domain, size]

    def _derive(self, domain: Domain, size: Size) -> Steps:
        wide = self.at(domain, (size[0], None)) if size[1] else {}
        known = {**self._proofs[domain, size], **wide, **self._void(domain, size)}
        for wider in self.plan.scopes:
            for goal, source, by in self._carried.get((wider, domain), ()):
                if goal not in known:
                    above = self.at(wider, (size[0], None) if by is By.INDUCED else size)
                    if source in above:
                        known[goal] = Step(goal, by, (above[source],))
        empty = {g.notion: step for g, step in known.items() if not (g.conclusion or g.axiom)}
        for name, other in permutations(self.plan.notions[domain], 2):
            if name in empty:
                goal = Goal(domain, name, other)
                known.setdefault(goal, Step(goal, By.VACUITY, (empty[name],)))
        known = self._implications(domain, known)
        axioms = (goal for goal in self._goals[domain] if goal.axiom)
        for goal in sorted(axioms, key=lambda goal: goal.axiom != "nonempty"):
            if goal not in known and (step := self._passed(goal, size, known)):
                known[goal] = step
        return known

    def _passed(self, goal: Goal, size: Size, known: Steps) -> Step | None:
        """An axiom from another notion that meets it."""
        domain = goal.domain
        if (key := (domain, goal.axiom, size)) not in self._passing:
            self._passing[key] = passing(self.plan, goal, size)
        for by, sizes in self._passing[key].items():
            if sizes[-1][0] < 2:  # Nothing is proved of one agent.
                continue
            sources = [known if each == size else self.at(domain, each) for each in sizes]
            for via in self.plan.notions[domain]:
                if met := sources[0].get(Goal(domain, via, axiom=goal.axiom)):
                    groups = (tuple(map(x.get, premises(goal, by, via))) for x in sources)
                    if all(parts := [step for group in dict.fromkeys(groups) for step in group]):
                        return Step(goal, by, (met, *filter(None, parts)))
        return None

    def _implications(self, domain: Domain, links: Steps) -> Steps:
        """The links, closed under transitivity and conjunction."""
        while True:
            known = dict(_paths(links)) | links
            joined = {
                goal: Step(goal, By.CONJUNCTION, tuple(known[part] for part in parts))
                for goal, parts in self._conjunctions[domain].items()
                if goal not in known and all(part in known for part in parts)
            }
            if not joined:
                return known
            links = links | joined

    def _void(self, domain: Domain, size: Size) -> Steps:
        """The claims that speak of no instance at this size."""
        if size == EVERY_SIZE:
            return {}
        if (domain, size) not in self._voids:
            self._voids[domain, size] = {
                goal: Step(goal, By.NO_INSTANCE)
                for goal in self._goals[domain]
                if why_empty(self.plan.claim(goal), domain, *size)
            }
        return self._voids[domain, size]


def _paths(known: Steps) -> Iterator[tuple[Goal, Step]]:
    """The implications that take several of the known ones, by breadth-first search."""
    links: defaultdict[str, list[Step]] = defaultdict(list)
    for goal, step in known.items():
        if goal.conclusion:
            links[goal.notion].append(step)
    for start in list(links):
        paths: dict[str, tuple[Step, ...]] = {start: ()}
        queue = deque([start])
        while queue:
            here = queue.popleft()
            for link in links.get(here, ()):
                if (end := link.goal.conclusion) not in paths:
                    paths[end] = (*paths[here], link)
                    queue.append(end)
                    if here != start:
                        goal = Goal(link.goal.domain, start, end)
                        yield goal, Step(goal, By.TRANSITIVITY, paths[end])
