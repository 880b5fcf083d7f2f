"""From links that contradict to the kernel's steps and cases."""

from collections import defaultdict, deque
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from searcher.kernel.certificate import Certificate
from searcher.kernel.derivation import Entry, Reference
from searcher.kernel.family import Cut, Family, Item, Side
from searcher.language.edits import SWAPS
from searcher.search.impossibility.constraints import Constraints, renumbered
from searcher.search.impossibility.growth import Link
from searcher.search.prove.tableau import Branch, Satisfiable, Tableau, certificate_of
from searcher.verify.orbits import Table
from searcher.verify.smtlib import assumed, conjuncts

ATTEMPTS = 3

# The atoms and disjunctions about each instance, and about each pair.
Parts = defaultdict[frozenset[int], list[Entry]]


def certified(
    constraints: Constraints, links: Sequence[Link], tables: Sequence[Table], forcing: bool
) -> tuple[list[Table], int, Certificate]:
    """The tables that a proof uses, how many of them are more than a stop between two swaps, and
    the proof. With `forcing`, it follows supports from the first table on.
    """
    for _ in range(ATTEMPTS):
        certificate = _certificate(constraints, links, tables, forcing)
        main, between = _uses(constraints, certificate)
        if main + between == list(range(len(tables))):
            return list(tables), len(main), certificate
        found = list(tables), len(tables), certificate
        tables = [tables[k] for k in main + between]
    return found


def _certificate(
    constraints: Constraints, links: Sequence[Link], tables: Sequence[Table], forcing: bool
) -> Certificate:
    numbers = {table: k for k, table in enumerate(tables)}
    family = Family(constraints.claim, [Side(constraints.domain, x) for x in tables])
    parts: Parts = defaultdict(list)
    for k, root in enumerate(assumed(family)):
        parts[frozenset({k})] += conjuncts([root])
    for link in links:
        if link.constraint and all(table in numbers for table in link.tables):
            places = [numbers[table] for table in dict.fromkeys(link.tables)]
            parts[frozenset(places)] += conjuncts(link.constraint.copy_into(family, places))
    if forcing:
        last = _Forcing(family, parts).refute()
    else:
        last = Tableau().close([entry for some in parts.values() for entry in some])
    return certificate_of(family, last, _Trimmed)


def _uses(constraints: Constraints, certificate: Certificate) -> tuple[list[int], list[int]]:
    """The instances of which the steps say more than a swap, and the others that they speak of.

    Both come in the order of their distance from the first.
    """
    near: defaultdict[int, set[int]] = defaultdict(set)
    main: set[int] = set()
    steps: Any = certificate.steps
    for step in steps:
        if isinstance(step, Item):
            near[step.first].add(step.second)
            near[step.second].add(step.first)
            if constraints.edits.get(step.key) not in SWAPS:
                main |= {step.first, step.second}
    order = [min(main or near, default=0)]
    for k in order:
        order += sorted(near[k].difference(order))
    order += sorted(near.keys() - order)
    main = main or set(order)
    return [k for k in order if k in main], [k for k in order if k not in main]


class _Forcing:
    """A proof that guesses which weights of the first outcome are 0, and spreads what that forces.

    Each thing forced has a small proof of its own, about two instances.
    """

    def __init__(self, family: Family, parts: Parts) -> None:
        self._parts = parts
        self._cuts = [
            [family.take(Cut(k, position)).entries[0] for position in range(instance.width)]
            for k, instance in enumerate(family.instances)
        ]
        self._near = [
            [k, *sorted(j for pair in parts if k in pair for j in pair - {k})]
            for k in range(len(self._cuts))
        ]

    def refute(self, known: dict[Entry, Entry] | None = None) -> Branch:
        """Why these options of some cuts contradict. Raises `Satisfiable` if nothing shows it."""
        known = dict(known or {})
        trail: list[tuple[Entry, Branch]] = []
        last = self._spread(known, trail) or self._guess(known)
        for cut, other in reversed(trail):
            if known[cut] in last.needs:
                last = Branch.by_cases(
                    cut, (last if x is known[cut] else other for x in cut.children)
                )
        return last

    def _guess(self, known: dict[Entry, Entry]) -> Branch:
        if (cut := next((cut for cut in self._cuts[0] if cut not in known), None)) is None:
            raise Satisfiable
        cases = []
        for option in cut.children:
            cases.append(self.refute({**known, cut: option}))
            if option not in cases[-1].needs:
                return cases[-1]
        return Branch.by_cases(cut, cases)

    def _spread(
        self, known: dict[Entry, Entry], trail: list[tuple[Entry, Branch]]
    ) -> Branch | None:
        queue = deque([0])
        while queue:
            k = queue.popleft()
            for j in self._near[k]:
                pair = sorted({k, j})
                groups = dict.fromkeys(map(frozenset, ([k], [j], pair)))
                given = [entry for group in groups for entry in self._parts[group]]
                given += [known[cut] for i in pair for cut in self._cuts[i] if cut in known]
                if conflict := _closed(given):
                    return conflict
                for cut in (cut for cut in self._cuts[j] if cut not in known):
                    for option, other in (cut.children, cut.children[::-1]):
                        if branch := _closed([*given, other]):
                            known[cut] = option
                            trail.append((cut, branch))
                            queue += [j] * (j not in queue)
                            break
        return None


def _closed(entries: list[Entry]) -> Branch | None:
    with suppress(Satisfiable):
        return Tableau().close(entries)
    return None


class _Trimmed:
    """The steps that some entries depend on, renumbered. Each instance keeps its own step."""

    def __init__(self, family: Family, used: Iterable[Entry]) -> None:
        kept = {*range(len(family.instances)), *(entry.step for entry in used)}
        for k in reversed(range(len(family.steps))):
            if k in kept and (parent := family.steps[k].parent):
                base = getattr(getattr(family.steps[k].step, "value", None), "step", None)
                kept |= {parent.step, base or 0}
        self._numbers = {old: new for new, old in enumerate(sorted(kept))}
        steps = (renumbered(family.steps[k].step, self._numbers) for k in self._numbers)
        self.steps = tuple(steps)[len(family.instances) :]

    def reference(self, entry: Entry) -> Reference:
        return self._numbers[entry.step], entry.position
