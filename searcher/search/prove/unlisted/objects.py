"""The agents, points and coalitions that a proof for any number of agents speaks of.

A *generic* agent, alternative or item is one of which nothing is assumed, so what holds of it holds
of all. An object is *derived* if a universal formula had to be applied to get it.
"""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from copy import copy
from dataclasses import dataclass, replace
from typing import Any

from searcher.kernel.derivation import Apply, Entry, Fact, Given, Lemma, Name, Step, Taken
from searcher.kernel.nodes import Either, Quantifier, leaves
from searcher.kernel.problem import Problem, fact_names
from searcher.kernel.terms import Head, Term, names_in, rename, unknown
from searcher.kernel.world import Function, Symbol, meaning, parameters
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly, Unsupported
from searcher.search.prove import needs
from searcher.search.prove.saturation import Pending, Saturation, new_name
from searcher.search.prove.trial_values import roots
from searcher.search.prove.trimming import names_of
from searcher.verify.prices import Prices, denies_table

_POINTS = (Sort.LOTTERY, Sort.ALTERNATIVE)
_MOST_ENTRIES = 6000
_VALUED = (Fact("maximum_attained", 0), Fact("all_to_one", 0))
_TOTALS = {"nothing_free", "unit_total"}
(_MEMBER,) = parameters([Sort.AGENT])


@dataclass(frozen=True)
class Reach:
    """How many objects to bring in.

    `depth` bounds chains of existentials below universals. `extremes` adds the points that attain
    `cmin` and `cmax`, and the martyr points. If `wide`, the generic
    agent gets such points too, and reals are tried at more than 0. `rivals` adds efficient points.
    """

    depth: int
    extremes: bool = False
    wide: bool = False
    rivals: bool = False


class Objects(Saturation):
    """Two derived objects meet in a formula only if one was derived from the other."""

    def __init__(self, problem: Problem, reach: Reach) -> None:
        super().__init__(problem)
        self.reach = reach
        self.generic: dict[Sort, str] = {}
        self.lineage: dict[str, frozenset[str]] = {}
        self.roots: list[Entry] = []
        self.facts: set[str] = set()
        self._forgotten = 0
        self.conditions: list[Entry] = []
        self.rivals: set[str] = set()
        self.hinted: set[Function] = set()
        self._spoken: dict[int, frozenset[str]] = {}
        self._by_sort: dict[Sort, list[tuple[Any, frozenset[str], int]]] = defaultdict(list)
        self._cursors: dict[Entry, int] = {}
        self._equated: set[tuple[Term, Term]] = set()
        self.choices: list[Entry] = []
        self._parked: dict[Entry, list[tuple[bool, Pending]]] = {}
        self._opened: set[Entry] = set()
        for symbol in problem.symbols:
            self._offer(symbol, 0)
        self._add_coalition(Poly.of(1), 0)
        self.lemma("fewest agents", ())
        self.add_generic(Sort.AGENT)
        for position, given in enumerate(problem.givens):
            self.take(Given(position), 0)
            if denies_table(given.formula):
                with suppress(Unsupported):
                    self.take(Prices(position, -1 if problem.world.domain.is_goods else 1), 0)
        for instance, view in enumerate(problem.views):
            for name in fact_names(problem.world.domain, problem.world.fewest_agents(view), False):
                self.facts.add(name)
                if self._wants(name):
                    with suppress(Unsupported):
                        self.take(Fact(name, instance), 0)
        self.saturate()

    def _wants(self, fact: str) -> bool:
        problem, private = self.problem, self.problem.world.domain.is_private
        if fact in needs.ATTAINED:
            martyrs = not (self.reach.rivals and fact.endswith("_attained"))
            return self.reach.extremes and martyrs and needs.attains(problem, fact)
        if fact in _TOTALS:
            return self.reach.wide
        if fact in needs.PROBABILITIES:
            weighs = needs.weighs_alternatives(problem) or (problem.world.columns and not private)
            return (
                bool(weighs)
                if fact == "expectation"
                else self.reach.wide and needs.uses(problem, s.Prob)
            )
        if fact in needs.ITEMS - needs.BEST_ASSIGNMENT:
            return needs.uses(problem, s.Share)
        if fact == "someone_pays":
            return (
                any(
                    getattr(pending.entry.node, "sort", None) is Sort.COALITION
                    for pending in self.universals
                )
                or self.reach.extremes
            )
        return fact not in needs.KNOWN_ITEMS | needs.BEST_ASSIGNMENT | needs.UNLISTED

    def add_generic(self, sort: Sort) -> None:
        """Name the generic object of a sort."""
        if taken := self.lemma(f"some {sort}", ()):
            self.generic[sort] = new_name(self.derivation, sort)
            self.name(taken.entries[0], 0)

    def take(self, step: Step, generation: int, choose: bool = True) -> Taken:
        """With `choose`, a disjunction about the problem's own objects becomes a choice."""
        above = (
            self.spoken(self.derivation.entry(step.formula))
            if isinstance(step, Apply | Name)
            else frozenset()
        )
        own = frozenset([step.name]) if isinstance(step, Name) else names_of(step)
        self._spoken[len(self.derivation.steps)] = above | own
        if self.derivation.size > _MOST_ENTRIES + self._forgotten:
            raise Unsupported("there are too many objects")
        marks = [(queue, len(queue)) for queue in (self.universals, self._existentials)]
        taken = super().take(step, generation)
        if taken.parent is None:
            self.roots.append(taken.entries[0])
        if (
            choose
            and not (generation or isinstance(step, Lemma | Fact))
            and self._is_major(above | own)
        ):
            for entry in taken.entries:
                if is_choice(entry) and (entry.branch is None or entry.branch in self._opened):
                    self.choices.append(entry)
                    self._parked.update((option, []) for option in entry.children)
        for queue, mark in marks:
            fresh, queue[mark:] = queue[mark:], []
            for pending in fresh:
                self._route(queue, pending)
        return taken

    def _is_major(self, names: frozenset[str]) -> bool:
        return all(name not in self.lineage and self.is_particular(name) for name in names)

    def _route(self, queue: list[Pending], pending: Pending) -> None:
        """A quantifier waits while it lies in an option of a choice that is not being made."""
        waiting = [option for option in self._parked if _is_below(pending.entry, option)]
        if waiting:
            self._parked[waiting[0]].append((queue is self.universals, pending))
        else:
            queue.append(pending)

    @contextmanager
    def supposing(self, option: Entry) -> Iterator[None]:
        """Bring in the objects of an option, and afterwards forget all that came of them."""
        saved = {
            name: copy(value)
            for name, value in vars(self).items()
            if isinstance(value, list | dict | set)
        }
        saved["universals"] = [replace(x, done=set(x.done)) for x in self.universals]
        saved["_by_sort"] = defaultdict(list, {sort: list(x) for sort, x in self._by_sort.items()})
        steps, size = len(self.derivation.steps), self.derivation.size - self._forgotten
        self._opened.add(option)
        for universal, pending in self._parked.pop(option, ()):
            (self.universals if universal else self._existentials).append(pending)
        self.saturate()
        yield
        vars(self).update(saved, _forgotten=self.derivation.size - size)
        for taken in self.derivation.steps[steps:]:
            if (
                taken.parent
                and taken.parent.step < steps
                and taken.entries[0] in taken.parent.children
            ):
                taken.parent.children.remove(taken.entries[0])

    def source(self, entry: Entry) -> Step:
        """The step that assumed the formula from which an entry is drawn."""
        taken = self.derivation.steps[entry.step]
        while taken.parent:
            taken = self.derivation.steps[taken.parent.step]
        return taken.step

    def spoken(self, entry: Entry) -> frozenset[str]:
        """The objects that the steps to an entry applied or named."""
        return self._spoken.get(entry.step, frozenset())

    def name(self, entry: Entry, generation: int) -> Symbol:
        # An agent whom a lemma or a fact promises is no part of the claim.
        incidental = (
            not isinstance(self.source(entry), Given)
            and self.generic[Sort.AGENT] in self.derivation.symbols
        )
        generation = max(generation, incidental and getattr(entry.node, "sort", None) is Sort.AGENT)
        symbol = super().name(entry, generation)
        if generation:
            spoken = self.spoken(entry)
            self.lineage[symbol.name] = spoken.union(*(self.lineage.get(x, ()) for x in spoken))
        self._offer(symbol, generation)
        return symbol

    def is_particular(self, name: str) -> bool:
        """Whether a name means one object throughout, whatever the generic ones are."""
        return {name, *self.lineage.get(name, ())}.isdisjoint(self.generic.values())

    def _offer(self, symbol: Symbol, generation: int) -> None:
        step = int(symbol.sort is not Sort.TABLE)
        offered = (meaning(symbol), frozenset([symbol.name]), generation + step)
        for sort in _POINTS if symbol.sort is Sort.ALTERNATIVE else [symbol.sort]:
            self._by_sort[sort].append(offered)
        if generation or not self.is_particular(symbol.name):
            return
        if symbol.sort is Sort.AGENT:
            self._add_coalition(unknown(Head.SAME, _MEMBER.name, symbol.name), 0)
        elif symbol.sort in _POINTS and (
            symbol.sort is Sort.ALTERNATIVE or symbol in self.problem.symbols[:1] or self.reach.wide
        ):
            self._add_coalition(
                unknown(Head.IF, Poly.of(self.problem.world.cost(_MEMBER, symbol))), 0
            )
        elif symbol.sort is Sort.COALITION and self.reach.wide:
            self._add_coalition(1 - unknown(Head.MEMBER, _MEMBER.name, symbol.name), 0)

    def _add_coalition(self, indicator: Poly, generation: int) -> None:
        coalition = Function((Sort.AGENT,), indicator)
        self._by_sort[Sort.COALITION].append((coalition, frozenset(), generation + 1))

    def _worth_naming(self, pending: Pending) -> bool:
        node: Any = pending.entry.node
        spoken, depth = self.spoken(pending.entry), self.reach.depth
        agents = [name for name in spoken if self.derivation.symbols[name].sort is Sort.AGENT]
        derived = any(name in self.lineage for name in agents)
        if node.sort is Sort.AGENT:
            return pending.generation <= depth + (not derived)
        generic = self.generic[Sort.AGENT] in agents and not (self.reach.wide or self.reach.rivals)
        # That everyone values something is often all that keeps a divisor positive.
        valued = self.problem.world.domain.is_goods and self.source(pending.entry) in _VALUED
        return pending.generation <= depth and (valued or not generic)

    def _values(self, pending: Pending) -> Iterator[tuple[Any, int]]:
        node: Any = pending.entry.node
        start, offers = self._cursors.get(pending.entry), self._by_sort[node.sort]
        self._cursors[pending.entry] = len(offers)
        if start is None and node.sort is Sort.REAL:
            yield from ((value, 0) for value in self._reals(node))
        spoken = self.spoken(pending.entry)
        for value, names, generation in offers[start or 0 : len(offers)]:
            fits = self._related(spoken | names) and self.derivation.fits(node, value)
            if fits and not (self.rivals and self._is_beside_the_point(pending.entry, value)):
                yield value, generation

    def _is_beside_the_point(self, entry: Entry, value: Any) -> bool:
        """The claim is applied only to rivals, and a rival compared only with what may beat it."""
        source = self.source(entry)
        if getattr(entry.node, "sort", None) is not Sort.LOTTERY:
            return False
        if isinstance(source, Given):
            return value.name not in self.rivals
        related = self.spoken(entry) & self.rivals | {self.generic[Sort.AGENT]}
        balanced = isinstance(source, Fact) and source.name == "balanced_lottery"
        return balanced and related.isdisjoint(self.lineage.get(value.name, ()))

    def _reals(self, node: Quantifier) -> list[Poly]:
        found = roots(node, [None]) if self.reach.wide else ()
        return list(dict.fromkeys([Poly.of(0), *found]))

    def _related(self, names: frozenset[str]) -> bool:
        derived = {name for name in names if name in self.lineage}
        return len(derived) < 2 or any(derived - {x} <= self.lineage[x] for x in derived)

    def _apply(self, pending: Pending, value: Any, generation: int) -> None:
        source = self.derivation.steps[pending.entry.step].step
        alternative = getattr(value, "sort", None) is Sort.ALTERNATIVE
        if not (alternative and isinstance(source, Fact) and source.name in needs.PROBABILITIES):
            with suppress(Unsupported):
                super()._apply(pending, value, generation)

    def saturate(self) -> None:
        size = -1
        while size < self.derivation.size:
            super().saturate()
            size = self.derivation.size
            for term in list(self.variables):
                if term.head is Head.SUM and term.arguments[0] != "i" and not term.other:
                    self.add_generic(Sort.ITEM if term.arguments[0] == "b" else Sort.ALTERNATIVE)
            self._add_congruences()

    def _add_congruences(self) -> None:
        """Where two names may mean one thing, the terms of both are equal."""
        mentioning: dict[str, list[Term]] = defaultdict(list)
        for term in self.variables:
            for name in term.names:
                mentioning[name].append(term)
        for same in [term for term in self.variables if term.head is Head.SAME]:
            (u, v), polys = same.arguments, []
            for term in mentioning[u]:
                if term != same and (same, term) not in self._equated:
                    poly = Poly.variable(term)
                    if all(each in self.variables for each in rename(poly, u, v).variables):
                        self._equated.add((same, term))
                        polys.append(poly)
            if polys:
                self.lemma("congruence", [Poly.variable(same), *polys])


def is_choice(entry: Entry) -> bool:
    """Whether a formula is a disjunction with a quantifier in more than one option."""
    options = entry.node.parts if isinstance(entry.node, Either) else ()
    return sum(any(isinstance(x, Quantifier) for x in leaves(part)) for part in options) > 1


def _is_below(entry: Entry, option: Entry) -> bool:
    return entry is option or (
        entry.step == option.step and any(_is_below(entry, x) for x in option.children)
    )


def divisors(objects: Objects) -> list[Poly]:
    """What each agent's terms are divided by, with the placeholder `_i` for the agent."""
    found: dict[Poly, None] = {}
    for term in objects.variables:
        body = (
            term.arguments[1] if term.head is Head.SUM and term.arguments[0] == "i" else Poly.of(0)
        )
        for each in body.variables:
            if each.head is Head.DIV and "i" in names_in(each.arguments[1]):
                found[rename(each.arguments[1], "i", "_i")] = None
    return list(found)
