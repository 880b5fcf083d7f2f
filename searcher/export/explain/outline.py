"""The shape of a certificate: what each case uses, and which cases are routine."""

from collections.abc import Iterator
from typing import Any

from searcher.kernel.certificate import Certificate, Split, Sum
from searcher.kernel.derivation import Apply, Derivation, Entry, Fact, Lemma, Name, Step
from searcher.kernel.nodes import Atom, Both, Some
from searcher.kernel.problem import Problem
from searcher.kernel.terms import Head, names_in
from searcher.kernel.world import Function, Mixture, Symbol
from searcher.numbers.poly import Poly

# These lemmas say what a sign of the notation means, which a reader knows.
NOTATION = ("div", "indicator", "congruence", "signs")
# A routine case has at most this many sums, each of at most two comparisons or of facts.
MOST_ROUTINE = 12


class Outline:
    """A checked certificate with its derivation. Cases are known by their numbers."""

    def __init__(self, problem: Problem, certificate: Certificate) -> None:
        self.derivation = Derivation(problem, certificate.steps)
        self.cases = certificate.cases
        steps = self.derivation.steps
        self.parent = {x: above for step in steps for above in step.entries for x in above.children}
        self.named = {x.step.name: x.entries[0] for x in steps if isinstance(x.step, Name)}
        self._roots: list[Entry] = []
        for step in steps:
            self._roots.append(self._roots[step.parent.step] if step.parent else step.entries[0])
        self.sizes: list[int] = []
        self.endings: list[Sum | None] = []
        for case in self.cases:
            size = sum(self.sizes[k] for k in case.into) if isinstance(case, Split) else 1
            hard = isinstance(case, Sum) and not self._is_clash(case)
            self.sizes.append(min(size + MOST_ROUTINE * hard, 10**6))
            self.endings.append(self._ending(case))

    def root(self, entry: Entry) -> Entry:
        """The statement, fact or lemma that an entry comes from."""
        return self._roots[entry.step]

    def source(self, entry: Entry) -> Step:
        """The step that assumed its root."""
        return self.derivation.steps[self.root(entry).step].step

    def lemma(self, entry: Entry) -> str:
        """The name of the lemma that an entry comes from, if it comes from one."""
        return step.name if isinstance(step := self.source(entry), Lemma) else ""

    def _is_clash(self, case: Sum) -> bool:
        entries = {x for x in self._entries(case) if self.lemma(x) not in NOTATION}
        return sum(not isinstance(self.source(x), Fact) for x in entries) <= 1 + (len(entries) <= 2)

    def divides_by_zero(self) -> bool:
        """Whether the proof uses that the kernel's quotient by 0 is 1."""
        atoms = (x.node for x in self.used(len(self.cases) - 1) if self.lemma(x) == "div")
        polys = (node.poly + 1 for node in atoms if isinstance(node, Atom) and node.sign == "==")
        return any([[x.head for x in key] for key in poly.terms] == [[Head.DIV]] for poly in polys)

    def is_routine(self, number: int) -> bool:
        """Whether a case is a few direct clashes."""
        return self.sizes[number] <= MOST_ROUTINE

    def _ending(self, case: Sum | Split) -> Sum | None:
        """The one sum that a case comes to, if all else in it is routine."""
        if isinstance(case, Sum):
            return case
        ends = {self.endings[k] for k in case.into if not self.is_routine(k)}
        conditional = self.is_conditional(self.derivation.entry(case.disjunction))
        return ends.pop() if len(ends) == 1 and not conditional else None

    def is_conditional(self, entry: Entry) -> bool:
        """Whether a disjunction is a lemma whose first option says that its condition fails."""
        first = entry.children[0].node if entry.children else None
        return entry is self.root(entry) and bool(self.lemma(entry)) and isinstance(first, Some)

    def whole(self, entry: Entry) -> Entry | None:
        """If an entry says that a sum is at least one of its terms: that the sum is at least 0."""
        if self.lemma(entry).startswith("summing") and isinstance(self.made_by(entry), Apply):
            every = self.parent[entry]
            above = self.parent.get(every)
            if above and isinstance(above.node, Both) and above.children[1] is every:
                return above.children[0] if isinstance(above.children[0].node, Atom) else None
        return None

    def _entries(self, case: Sum | Split) -> list[Entry]:
        if isinstance(case, Split):
            return [self.derivation.entry(case.disjunction)]
        return [self.derivation.entry(x) for summand in case.summands for x in summand.factors]

    def used(self, *numbers: int) -> list[Entry]:
        """The entries that these cases and those below them use, in the derivation's order."""
        seen, left, found = set(numbers), list(numbers), set[Entry]()
        while left:
            case = self.cases[left.pop()]
            found.update(self._entries(case))
            below = set(case.into) - seen if isinstance(case, Split) else set()
            seen |= below
            left += below
        return sorted(found, key=lambda entry: entry.reference)

    def lineage(self, entry: Entry | None) -> Iterator[Entry]:
        """The entry, and each formula above it up to its root."""
        while entry:
            yield entry
            entry = self.parent.get(entry)

    def made_by(self, entry: Entry) -> Step | None:
        """The step whose whole formula the entry is."""
        return None if entry.position else self.derivation.steps[entry.step].step

    def names_behind(self, entry: Entry) -> set[str]:
        """The named objects on the way from its root to an entry."""
        names: set[str] = set()
        for step in map(self.made_by, self.lineage(entry)):
            if isinstance(step, Name):
                names.add(step.name)
            elif isinstance(step, Apply | Lemma):
                values = step.arguments if isinstance(step, Lemma) else (step.value,)
                names.update(*map(_names, values))
        return names & self.named.keys()


def _names(value: Any) -> frozenset[str]:
    match value:
        case Symbol(name):
            return frozenset((name,))
        case Mixture(parts):
            return frozenset(part.name for _, part in parts)
        case Function(_, poly) | (Poly() as poly):
            return names_in(poly)
    return frozenset()
