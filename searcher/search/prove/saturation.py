"""A derivation that is kept closed under naming and applying, as far as a subclass allows."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from searcher.kernel.derivation import Apply, Derivation, Entry, Given, Lemma, Name, Step, Taken
from searcher.kernel.nodes import Atom, Every, Node, Some
from searcher.kernel.problem import Problem
from searcher.kernel.terms import INDICATORS, LETTERS, Head, Term
from searcher.kernel.world import Symbol, meaning
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly
from searcher.runtime import clock
from searcher.verify.prices import Prices


@dataclass
class Pending:
    """A quantifier, with the length of the chain of applications that led to it."""

    entry: Entry
    generation: int
    done: set[Any] = field(default_factory=set)
    values: list[Any] | None = None
    nested: bool | None = None


def new_name(derivation: Derivation, sort: Sort) -> str:
    """A name that no symbol has."""
    names = (f"{LETTERS[sort]}{k}" for k in range(len(derivation.symbols) + 1, 10**6))
    return next(name for name in names if name not in derivation.symbols)


class _Remembering(Derivation):
    """The cases of one world, and each effort on them, take many of the same steps."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self._memo = problem.world.memo.setdefault((problem.exhibits, problem.rescaled), {})

    def _follow(self, step: Step) -> Node:
        problem, memo = self.problem, self._memo
        key: object = step
        match step:
            case Given(position):
                key = id(problem.givens[position])
            case Apply(formula, what) | Name(formula, what):
                key = self.entry(formula).node, what
            case Prices():
                return super()._follow(step)
        name = step.name if isinstance(step, Name) else ""
        if key not in memo:
            # The givens are kept, so that no other object gets the address of one.
            memo[key] = super()._follow(step), self.symbols.get(name), problem.givens
        node: Node = memo[key][0]
        if name:
            self.symbols[name] = memo[key][1]
        return node


class Saturation:
    """Existential entries in `refuted` are left unnamed: a side argument shows them false."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.derivation = _Remembering(problem)
        self.atoms: list[Entry] = []
        self.variables: dict[Term, None] = {}
        self.universals: list[Pending] = []
        self.refuted: set[Entry] = set()
        self.objects: dict[Any, int] = {meaning(symbol): 0 for symbol in problem.symbols}
        self.named: dict[Entry, Symbol] = {}
        self._existentials: list[Pending] = []
        self._lemmas: set[Lemma] = set()

    def take(self, step: Step, generation: int) -> Taken:
        """Take a step, and note what it brought."""
        clock.tick()
        taken, variables = self.derivation.take(step), []
        for entry in taken.entries:
            if isinstance(entry.node, Atom):
                self.atoms.append(entry)
                variables += entry.node.poly.variables
            elif isinstance(entry.node, Every):
                self.universals.append(Pending(entry, generation))
            elif isinstance(entry.node, Some):
                self._existentials.append(Pending(entry, generation))
        self.define(variables)
        return taken

    def define(self, terms: Iterable[Term]) -> None:
        """Assume what the new ones among these terms mean."""
        fresh = dict.fromkeys(term for term in terms if term not in self.variables)
        self.variables.update(fresh)
        for term in fresh:
            if term.head in (Head.DIV, Head.MIN, Head.MAX):
                self.lemma(term.head.value, term.arguments)
            elif term.head in INDICATORS:
                self.lemma("indicator", [Poly.variable(term)])
            elif term.head is Head.LEAST:
                spaces = [view.space for view in self.problem.views]
                self.lemma("least", [Poly.variable(term)], spaces.index(1) if term.other else 0)

    def lemma(self, name: str, arguments: Iterable[Poly], instance: int = 0) -> Taken | None:
        """Assume a lemma, unless it is there already."""
        step = Lemma(name, instance, tuple(arguments))
        if step in self._lemmas:
            return None
        self._lemmas.add(step)
        return self.take(step, 0)

    def name(self, entry: Entry, generation: int) -> Symbol:
        """Name the object of an existential entry."""
        assert isinstance(entry.node, Some)
        name = new_name(self.derivation, entry.node.sort)
        self.take(Name(entry.reference, name), generation)
        symbol = self.named[entry] = self.derivation.symbols[name]
        self.objects[meaning(symbol)] = generation
        return symbol

    def saturate(self) -> None:
        """Name and apply until nothing new is allowed."""
        size = -1
        while size < self.derivation.size:
            size = self.derivation.size
            while self._existentials:
                pending = self._existentials.pop(0)
                fresh = pending.entry not in self.refuted and not pending.entry.children
                if fresh and self._worth_naming(pending):
                    self.name(pending.entry, pending.generation)
            for pending in self.universals:
                for value, generation in self._values(pending):
                    if value not in pending.done:
                        pending.done.add(value)
                        self._apply(pending, value, generation)

    def _worth_naming(self, pending: Pending) -> bool:
        raise NotImplementedError

    def _values(self, pending: Pending) -> Iterator[tuple[Any, int]]:
        """What a universal is applied to, each with the generation of what comes of it."""
        raise NotImplementedError

    def _apply(self, pending: Pending, value: Any, generation: int) -> None:
        self.take(Apply(pending.entry.reference, value), max(pending.generation, generation))
