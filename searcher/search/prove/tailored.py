"""Closing cases with the values and lemmas that a user's own statements call for."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from searcher.kernel.problem import Problem
from searcher.language import syntax as s
from searcher.language.claims import Implication, Satisfies, Universal
from searcher.language.walk import children
from searcher.model.scope import Size
from searcher.numbers.poly import Unsupported
from searcher.runtime import clock
from searcher.search.prove.attempts import Attempt, bare, called_for, sums_columns
from searcher.search.prove.cases import Casebook, Splitter
from searcher.search.prove.glances import Glances
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.slices import Slice, slices
from searcher.search.prove.units import units

_GLANCE_SECONDS = 0.025

_Choice = Callable[[Problem], list[Attempt]]


@dataclass
class Tailor:
    """Cases at one scale tend to be alike, so the attempt that closed one is first on the next.

    `books` has the cases of each slice that leaves something out.
    """

    oracle: Oracle
    glances: Glances
    books: dict[object, Casebook] = field(default_factory=dict)
    _failed: set[object] = field(default_factory=set)
    _last: dict[object, Attempt] = field(default_factory=dict)

    def prove(self, claim: Implication, problem: Problem, whole: Casebook) -> Proof | None:
        """The cases of a proof that the claim's problem, or a slice of it, is contradictory.

        `whole` has what other methods know of the cases of the problem itself.
        """
        if problem.clash:
            return {"clash": problem.clash}
        size = len(problem.views[0].listed), problem.world.columns
        for part in slices(claim, problem):
            if part.claim and self._looks_false(part.claim, size):
                continue
            book = whole
            if part.claim:
                book = self.books.setdefault((claim, size, part.claim), Casebook())
            # Fixing the scale multiplies the cases, and many proofs need no product.
            scales = part.scalable and bool(units(part.problem))
            for choice in (_only_bare, called_for) if scales else (called_for,):
                close = partial(self._close, part, choice, book)
                splitter = Splitter(self.oracle, close, name=choice, book=book)
                if not scales or choice is _only_bare:
                    splitter = replace(splitter, scales=lambda _: [])
                if tree := splitter.prove(part.problem):
                    return tree
        return None

    def __call__(self, problem: Problem) -> Proof | None:
        """The evidence that one case of any claim is contradictory."""
        return self._close(Slice(problem), called_for, None, problem)

    def _looks_false(self, claim: Implication, size: Size) -> bool:
        """A slow glance would cost more than the attempts that it saves."""
        with suppress(clock.OutOfTime), clock.limit(max(_GLANCE_SECONDS, clock.remaining() / 8)):
            return self.glances.looks_false(claim, size)
        return False

    def _close(
        self, part: Slice, choice: _Choice, book: Casebook | None, case: Problem
    ) -> Proof | None:
        """The first open case of a book is not given an attempt again that it has withstood."""
        scale = tuple(case.world.fixed.values())
        for attempt in sorted(choice(case), key=lambda x: x is not self._last.get(scale)):
            key, cuts = book and (id(book), len(book.closed), choice, attempt), clock.cuts()
            if key in self._failed:
                continue
            with suppress(Unsupported):
                for trial, way in attempt(replace(part, problem=case)):
                    if proof := way(trial, self.oracle):
                        self._last[scale] = attempt
                        return proof
            if key and clock.cuts() == cuts:
                self._failed.add(key)
        return None


def suits(claim: Universal) -> bool:
    """Whether it is an implication, an axiom with words of a user's, or asks for such values."""
    if isinstance(claim, Implication):
        return True
    if isinstance(claim, Satisfies):
        is_own = any(isinstance(node, s.Compare) for node in _own_nodes(claim.rule))
        return is_own or not claim.axiom.builtin
    valued = (s.Sort.TABLE, s.Sort.REAL)
    return any(
        sums_columns(node) or (isinstance(node, s.Quantified) and node.binder.sort in valued)
        for node in _own_nodes(claim.rule)
    )


def _only_bare(_: Problem) -> list[Attempt]:
    return [bare]


def _own_nodes(node: Any) -> Iterator[Any]:
    if not (isinstance(node, s.Notion) and node.definition.builtin):
        yield node
        for child in children(node):
            yield from _own_nodes(child)
