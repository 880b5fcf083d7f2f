"""From a contradictory linear formula to its cases, each closed by Farkas multipliers."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from math import prod
from typing import Any, NamedTuple

from searcher.kernel.certificate import Certificate, Split, Sum, Summand
from searcher.kernel.derivation import Derivation, Entry
from searcher.kernel.nodes import Atom, Either
from searcher.numbers.basics import whole_scale
from searcher.numbers.poly import Poly, Rational
from searcher.search.prove.simplex import Simplex
from searcher.search.prove.trimming import Trimmed
from searcher.verify.proofdata import dump_certificate
from searcher.verify.smtlib import conjuncts


class Satisfiable(Exception):
    """The formula has a solution after all."""


class Product(NamedTuple):
    """A summand, with entries in place of references."""

    weight: Poly
    factors: tuple[Entry, ...]
    root: Poly = Poly.of(1)

    @property
    def poly(self) -> Poly:
        """Its value."""
        atoms: list[Any] = [entry.node for entry in self.factors]
        return prod((atom.poly for atom in atoms), start=self.weight * self.root * self.root)


@dataclass(eq=False)
class Branch:
    """Why the options in `needs` cannot all hold: by `products`, or whichever way `split` goes."""

    needs: frozenset[Entry]
    products: list[Product] = field(default_factory=list)
    split: Entry | None = None
    into: tuple["Branch", ...] = ()

    @staticmethod
    def by_sum(products: list[Product]) -> "Branch":
        """From products that add up to a contradiction."""
        return Branch(_options(entry for each in products for entry in each.factors), products)

    @staticmethod
    def by_cases(entry: Entry, into: Iterable["Branch"]) -> "Branch":
        """From one branch for each option of a disjunction."""
        into = tuple(into)
        rests = (each.needs - {option} for option, each in zip(entry.children, into, strict=True))
        return Branch(_options([entry]).union(*rests), [], entry, into)


class Tableau:
    """Depth-first search that splits only what the current solution violates.

    A case that does not need the latest option jumps back over it, and is reused wherever the
    options it needs come together again. Where linear reasoning leaves a branch open,
    `multiply` may find products of its comparisons that close it.
    """

    def __init__(
        self, multiply: Callable[[list[Entry]], list[Product] | None] | None = None
    ) -> None:
        self._multiply = multiply
        self._atoms: list[Entry] = []
        self._simplex: Simplex[Entry] = Simplex()
        self._open: list[Entry] = []
        self._chosen: set[Entry] = set()
        self._learnt: dict[Entry, list[Branch]] = defaultdict(list)
        self._activity: Counter[Entry] = Counter()
        self._parts: dict[Entry, list[Entry]] = {}

    def close(self, parts: Iterable[Entry]) -> Branch:
        """Why these atoms and disjunctions contradict. Raises `Satisfiable` if no reason shows."""
        mark, height, count = self._simplex.mark(), len(self._open), len(self._atoms)
        try:
            conflict = None
            for part in parts:
                if isinstance(part.node, Atom):
                    conflict = conflict or self._simplex.assume(part.node, part)
                    self._atoms.append(part)
                else:
                    self._open.append(part)
            if conflict := conflict or self._simplex.check():
                return self._learn(Branch.by_sum(_whole(conflict)))
            return self._split()
        finally:
            self._simplex.undo(mark)
            del self._open[height:], self._atoms[count:]

    def _split(self) -> Branch:
        violated = [entry for entry in reversed(self._open) if not self._holds(entry)]
        if not violated and self._multiply:
            # A product may need an option that the solution meets, though none was chosen.
            violated = [entry for entry in self._open if self._chosen.isdisjoint(entry.children)]
            if not violated and (products := self._multiply(self._atoms)):
                return self._learn(Branch.by_sum(products))
        if not violated:
            raise Satisfiable
        entry = min(violated, key=self._difficulty)
        cases: dict[Entry, Branch] = {}
        for option in sorted(entry.children, key=lambda o: (self._is_live(o), -self._activity[o])):
            case = self._recall(option)
            if case is None:
                self._chosen.add(option)
                case = self.close(self._conjuncts(option))
                self._chosen.remove(option)
            if option not in case.needs:
                return case
            cases[option] = case
        self._activity[entry] += 1
        return self._learn(Branch.by_cases(entry, (cases[o] for o in entry.children)))

    def _difficulty(self, entry: Entry) -> tuple[int, int, int]:
        live = sum(map(self._is_live, entry.children))
        return min(live, 2), -self._activity[entry], live

    def _is_live(self, option: Entry) -> bool:
        atoms = (part.node for part in self._conjuncts(option) if isinstance(part.node, Atom))
        return not any(map(self._simplex.excludes, atoms)) and not self._recall(option)

    def _holds(self, entry: Entry) -> bool:
        if isinstance(entry.node, Atom):
            return self._simplex.satisfies(entry.node)
        if isinstance(entry.node, Either):
            options = entry.children
            return not self._chosen.isdisjoint(options) or any(map(self._holds, options))
        return all(map(self._holds, entry.children))

    def _conjuncts(self, option: Entry) -> list[Entry]:
        if option not in self._parts:
            self._parts[option] = list(conjuncts([option]))
        return self._parts[option]

    def _learn(self, case: Branch) -> Branch:
        for option in case.needs:
            self._learnt[option].append(case)
        return case

    def _recall(self, option: Entry) -> Branch | None:
        known = reversed(self._learnt.get(option, ()))
        return next((case for case in known if len(case.needs - self._chosen) == 1), None)


def _options(entries: Iterable[Entry]) -> frozenset[Entry]:
    return frozenset(entry.branch for entry in entries if entry.branch)


def _whole(weights: dict[Entry, Rational]) -> list[Product]:
    """The same sum with the smallest whole weights."""
    scale = whole_scale(weights.values())
    ordered = sorted(weights, key=lambda entry: entry.reference)
    return [Product(Poly.of(int(scale * weights[entry])), (entry,)) for entry in ordered]


def certify(derivation: Derivation, contradictory: Iterable[Entry]) -> dict[str, Any]:
    """The certificate, as JSON data, that these conjuncts of the derivation contradict."""
    return dump_certificate(certificate_of(derivation, Tableau().close(contradictory)))


def certificate_of(derivation: Derivation, last: Branch, trim: Any = Trimmed) -> Certificate:
    """The certificate that ends in this branch, with only the steps that it needs."""
    numbers: dict[Branch, int] = {}
    pending = [last]
    while pending:
        if waiting := [each for each in pending[-1].into if each not in numbers]:
            pending += reversed(waiting)
        else:
            numbers.setdefault(pending.pop(), len(numbers))
    used = [entry for each in numbers for product in each.products for entry in product.factors]
    trimmed = trim(derivation, used + [each.split for each in numbers if each.split])
    cases: list[Sum | Split] = []
    for each in numbers:
        if each.split:
            cases.append(Split(trimmed.reference(each.split), tuple(numbers[k] for k in each.into)))
            continue
        summands = (
            Summand(weight, tuple(map(trimmed.reference, factors)), root)
            for weight, factors, root in each.products
        )
        total = Poly.total(product.poly for product in each.products)
        cases.append(Sum(tuple(summands), total.constant or 0))
    return Certificate(trimmed.steps, tuple(cases))
