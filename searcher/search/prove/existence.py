"""Proving that an outcome exists: there is always one of some kind, and that kind has the property.

Sampled instances say which kinds are worth a proof.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice, takewhile
from typing import Any, Generic

from searcher.kernel.rules.inference import shape
from searcher.kernel.rules.lemmas import feasible_set, why_nonempty
from searcher.kernel.statements import Statement
from searcher.language import syntax as s
from searcher.language.claims import Existence, Implication, Universal, formulas_of
from searcher.language.sugar import conjuncts
from searcher.language.walk import descendants
from searcher.search.prove.chains import (
    Chains,
    Method,
    N,
    has_constrained_premise,
    intricacy,
    is_own,
)
from searcher.search.prove.linear import sums_items
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.samples import Samples
from searcher.search.prove.simple import ANY, Simple, simple_outcomes
from searcher.verify.prooftree import copy_rule

# If any outcome seems to do, so many special ones are tried as well.
_SPARES = 2
# To mix an alternative of each of more agents than this takes longer than to go through a rule.
_FEW_AGENTS = 3
# What it costs, in nodes of a definition, that a rule may be empty or optimises among some set.
_DOUBTFUL, _CONSTRAINED = 25, 40


@dataclass
class Existences(Generic[N]):
    """`method` proves the links. What one method has proved serves the others too.

    The claims in `open` are being proved, so a chain must not come back to them.
    """

    chains: Chains[N]
    oracle: Oracle
    open: set[object] = field(default_factory=set)
    _is_wary: bool = False
    _proved: dict[object, Proof] = field(default_factory=dict)
    _samples: dict[object, Samples] = field(default_factory=dict)
    _originals: dict[Existence, tuple[str, Universal] | None] = field(default_factory=dict)
    _simple: dict[s.Formula, Simple] = field(default_factory=dict)
    _notions: dict[Simple, s.Notion | None] = field(default_factory=dict)

    def simply(
        self, method: Method[N], claim: Universal, size: tuple[N, int | None]
    ) -> Proof | None:
        """From what the claim names, or through a simple outcome."""
        if not isinstance(claim, Existence) or (claim, size) in self.open:
            return None
        with self._opened(claim, size):
            if original := self._original(claim):
                part = self._part(method, original[1], size)
                return part and {"kind": "copy", "of": original[0], "parts": [part]}
            if proof := self._by_hint(method, claim, size):
                return proof
            if feasible_set(claim.rule, size[0]):
                return self.chains.infer(partial(self._part, method), "optimum", claim, size)
            core = self._core(claim.rule, size)
            sources = takewhile(
                lambda _: not self._core(claim.rule, size), self._near(claim.rule, size)
            )
            return self._through(iter(core) if core else sources, method, claim, size)

    def by_rule(
        self, method: Method[N], claim: Universal, size: tuple[N, int | None]
    ) -> Proof | None:
        """Through a rule of the catalogue, unless any outcome seems to do."""
        if not isinstance(claim, Existence) or (claim, size) in self.open or self._original(claim):
            return None
        if feasible_set(claim.rule, size[0]) or self._core(claim.rule, size):
            return None
        if isinstance(size[0], int) and self._gives(ANY, claim.rule, size):
            return None
        rules = self._rules(claim.rule, size[0])
        with self._opened(claim, size):
            likely = chain(
                (x for x in rules if self._gives(x, claim.rule, size)),
                self._simple_outcomes(claim.rule, size, late=True),
            )
            return self._through(likely, method, claim, size)

    @contextmanager
    def _opened(self, claim: Existence, size: tuple[N, int | None]) -> Iterator[None]:
        self.open.add((claim, size))
        try:
            yield
        finally:
            self.open.remove((claim, size))

    def _core(self, wanted: s.Formula, size: tuple[N, int | None]) -> list[s.Notion]:
        """The parts of a conjunction that are proved to give the others. Nothing else can help."""
        parts = wanted.parts if isinstance(wanted, s.And) else ()
        named = (x for x in parts if isinstance(x, s.Notion))
        return [x for x in named if (Implication(x, wanted), size) in self._proved]

    def _original(self, claim: Existence) -> tuple[str, Universal] | None:
        """A built-in notion that the user has copied, and the claim with it in the copy's place."""
        if claim not in self._originals:
            catalog = self.chains.catalog
            goal = Statement(claim, catalog.domain, 2, None)
            own = {shape(x) for x in descendants(claim.rule) if is_own(x)}  # type: ignore[arg-type]
            notions = [s.Notion(x) for x in catalog.definitions() if x.builtin] if own else []
            copied = (x for x in notions if shape(x) in own)
            found = ((x.definition.name, copy_rule(goal, x).source) for x in copied)
            self._originals[claim] = next((x for x in found if x[1] != claim), None)
        return self._originals[claim]

    def _by_hint(
        self, method: Method[N], claim: Existence, size: tuple[N, int | None]
    ) -> Proof | None:
        """The user's word is worth a longer chain too, once the easy ways have failed."""
        if not isinstance(hint := claim.hint, s.Notion) or hint == claim.rule:
            return None

        def link(part: Universal, size: tuple[N, int | None]) -> Proof | None:
            is_easy = method == self.chains.narrow or isinstance(part, Existence)
            return self._part(method, part, size) or (
                None if is_easy else self.chains.prove(part, size)
            )

        if self.chains.looks_false(Implication(hint, claim.rule), size):
            return None
        return self.chains.infer(link, "chain", claim, size, hint)

    def _through(
        self,
        sources: Iterator[s.Notion],
        method: Method[N],
        claim: Existence,
        size: tuple[N, int | None],
    ) -> Proof | None:
        is_basic = _is_basic(claim.rule)

        def part(claim: Universal, size: tuple[N, int | None]) -> Proof | None:
            if has_constrained_premise(claim) and not (is_basic or isinstance(size[0], int)):
                return self.chains.wide_or_chain(claim, size)
            return self._part(method, claim, size)

        return self.chains.through(sources, part, claim, size)

    def _part(
        self, method: Method[N], claim: Universal, size: tuple[N, int | None]
    ) -> Proof | None:
        """A link, or that its premise has an outcome."""
        if proof := self._proved.get((claim, size)):
            return proof
        domain, via = self.chains.catalog.domain, formulas_of(claim)[0]
        if isinstance(claim, Implication):
            proof = self._link(method, claim, size)
        elif via in self._simple:
            listed: Any = size
            proof = self._simple[via].prove(via, domain, listed, self.oracle)
        else:
            is_sure = why_nonempty(via, domain, size[0])
            proof = {"kind": "evident"} if is_sure else method(claim, size)
        return proof and self._proved.setdefault((claim, size), proof)

    def _link(
        self, method: Method[N], claim: Implication, size: tuple[N, int | None]
    ) -> Proof | None:
        """Part by part, through one option, or without a premise that seems not to matter."""
        chains, part = self.chains, partial(self._part, method)
        via, end = claim.premise, claim.conclusion
        if via == end or via in _options(end) or self._simple.get(end) is ANY:
            return chains.narrow(claim, size)
        if isinstance(end, s.And):
            return chains.infer(part, "each", claim, size)
        source = self._simple.get(via, via)
        for position, option in enumerate(_options(end)):
            if self._gives(source, option, size):
                there = part(Implication(via, option), size)
                if back := there and chains.narrow(Implication(option, end), size):
                    return {"kind": "option", "position": position, "parts": [there, back]}
        # Samples can miss where an option fails, but a simple outcome has others to turn to.
        if source != via and any(self._gives(source, option, size) for option in _options(end)):
            return None
        is_idle = source == via and isinstance(size[0], int) and self._gives(ANY, end, size)
        if is_idle and (proof := chains.infer(part, "chain", claim, size, self._notion(ANY))):
            return proof
        self._is_wary, was_wary = True, self._is_wary
        if proof := method(claim, size):
            self._is_wary = was_wary
        return proof

    def _near(self, wanted: s.Formula, size: tuple[N, int | None]) -> Iterator[s.Notion]:
        """The parts of the property and the simple outcomes that seem to give it. Optima lead."""
        domain, agents = self.chains.catalog.domain, size[0]
        parts = wanted.parts if isinstance(wanted, s.And | s.Or) else ()
        named = [x for x in parts if isinstance(x, s.Notion)]
        optima = [x for x in named if why_nonempty(x, domain, agents)]
        optima += [x for x in named if feasible_set(x, agents) and x not in optima]
        is_choice = isinstance(wanted, s.Or)
        yield from (x for x in optima if is_choice or self._gives(x, wanted, size))
        rules = [x for x in named if _is_basic(x)] + list(self._stricter(wanted))
        yield from (x for x in rules if x not in optima and self._gives(x, wanted, size))
        yield from self._simple_outcomes(wanted, size)
        rest = (x for x in named if not (is_choice or x in optima or x in rules))
        yield from (x for x in rest if self._gives(x, wanted, size))

    def _stricter(self, wanted: s.Formula) -> Iterator[s.Notion]:
        """The built-in rules that ask of a table all that the property does, and more."""
        wishes, notions = _wishes(wanted), map(s.Notion, self.chains.catalog.definitions())
        return (x for x in notions if wishes and _is_basic(x) and wishes < _wishes(x))

    def _simple_outcomes(
        self, wanted: s.Formula, size: tuple[N, int | None], late: bool = False
    ) -> Iterator[s.Notion]:
        """Those that come before the rules, or if `late` after them."""
        if not isinstance(n := size[0], int):
            return iter(())
        special = simple_outcomes(wanted, self.chains.catalog.domain, (n, size[1]))
        found: Iterable[Simple]
        if self._gives(ANY, wanted, size):
            ends, ordered = _options(wanted) or [wanted], sorted(special, key=lambda x: not x.mixed)
            found = (x for x in ordered if any(self._gives(x, end, size) for end in ends))
            found = chain([ANY], islice(found, _SPARES))
        else:
            found = (x for x in special if (x.mixed and n > _FEW_AGENTS) == late)
            found = (x for x in found if self._gives(x, wanted, size))
        return filter(None, map(self._notion, found))

    def _rules(self, wanted: s.Formula, agents: N) -> list[s.Notion]:
        """Optima and the like, and the built-in rules that are simpler than the property.

        Costs say little of a sum over items, so for one the rules that speak of shares lead.
        """
        domain, costs = self.chains.catalog.domain, {}
        most = sum(1 for _ in descendants(wanted)) / (1 if _is_basic(wanted) else 2)
        for via in map(s.Notion, self.chains.catalog.definitions()):
            cost, sure = intricacy(via.definition), why_nonempty(via, domain, agents)
            leads = sums_items(wanted) and any(isinstance(x, s.Share) for x in descendants(via))
            # An optimum is no help with the set that it chooses from.
            is_optimum = not self.open and feasible_set(via, agents)
            if via != wanted and (
                sure or is_optimum or (_is_basic(via) and (leads or cost < most))
            ):
                constrained = has_constrained_premise(Implication(via, wanted))
                costs[via] = not leads, cost + _DOUBTFUL * (not sure) + _CONSTRAINED * constrained
        useful = self.chains.useful
        return sorted(costs, key=lambda via: (via not in useful, is_own(via), costs[via]))

    def _gives(
        self, source: Simple | s.Formula, wanted: s.Formula, size: tuple[N, int | None]
    ) -> bool:
        """Whether the source seems always to have outcomes, all of which have the property.

        The hunters take a look too once the samples have misled, or if a simple outcome seems to
        be one of a rule's.
        """
        samples = self._samples.setdefault(size, Samples(self.chains.catalog.domain, *size))
        ends = [x for x in (wanted.parts if isinstance(wanted, s.And) else [wanted]) if x != source]
        ends = [x for x in _options(wanted) if x == source] or ends
        ends.sort(key=lambda end: not is_own(end))
        if not all(samples.bear_out(source, end) for end in ends):
            return False
        via = self._notion(source) if isinstance(source, Simple) else source
        is_doubtful = source != via and any(map(_is_basic, ends))
        if via is None or via in _options(wanted) or not (self._is_wary or is_doubtful):
            return via is not None
        links = ((Implication(via, end), size) for end in ends)
        is_false = any(x not in self._proved and self.chains.looks_false(*x) for x in links)
        self._is_wary |= is_false
        return not is_false

    def _notion(self, simple: Simple) -> s.Notion | None:
        if simple not in self._notions:
            via = self._notions[simple] = simple.notion(self.chains.catalog)
            self._simple.update({via: simple} if via else {})
        return self._notions[simple]


def _options(formula: s.Formula) -> tuple[s.Formula, ...]:
    return formula.parts if isinstance(formula, s.Or) else ()


def _is_basic(formula: s.Formula) -> bool:
    """Whether it is a built-in rule."""
    is_rule = isinstance(formula, s.Notion) and formula.definition.kind == "rule"
    return is_rule and not is_own(formula)


def _wishes(formula: s.Formula) -> set[s.Formula]:
    """What a notion asks of the table that it says to exist."""
    match formula:
        case s.Notion(s.Definition(body=s.Quantified("exists", binder, body))) if binder.indices:
            return set(conjuncts(body))
    return set()
