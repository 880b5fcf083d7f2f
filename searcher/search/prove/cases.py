"""Splitting a problem by scale and by symmetry, and gathering the proofs of the cases."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TypeAlias

from searcher.kernel.derivation import Given
from searcher.kernel.nodes import FALSE
from searcher.kernel.problem import Problem
from searcher.kernel.rules.cases import can_split, rescale, split
from searcher.language import syntax as s
from searcher.language.analysis.affine import Affine
from searcher.language.analysis.degree import is_scale_free
from searcher.language.walk import descendants
from searcher.numbers.poly import Unsupported
from searcher.runtime import clock
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.saturation import Saturation
from searcher.search.prove.units import units

_MOST_SPLITS = 8

# The choices that lead from a problem to one of its cases.
_Path: TypeAlias = tuple[object, ...]


@dataclass
class Casebook:
    """What is known of one problem's cases, so that no attempt starts again from nothing."""

    closed: dict[_Path, Proof] = field(default_factory=dict)
    failed: set[tuple[object, _Path]] = field(default_factory=set)


@dataclass(frozen=True)
class Splitter:
    """`close` settles one case, and goes by `name` in the casebook.

    If `thorough`, a case left open does not stop the others. `scales` gives the units to fix.
    """

    oracle: Oracle
    close: Callable[[Problem], Proof | None]
    thorough: bool = False
    name: object = None
    book: Casebook = field(default_factory=Casebook)
    scales: Callable[[Problem], list[Affine]] = units

    def prove(self, problem: Problem, path: _Path = ()) -> Proof | None:
        """A proof that the problem is contradictory."""
        clock.tick()
        if problem.clash:
            return {"clash": problem.clash}
        formulas = [given.formula for given in problem.givens]
        splittable = [k for k, formula in enumerate(formulas) if can_split(formula)]
        if len(path) > _MOST_SPLITS:
            splittable = []
        # Different options may call for different scales, so they come first.
        options = [k for k in splittable if _is_choice_of_notions(formulas[k])]
        choices = [] if options or problem.rescaled else self.scales(problem)
        for unit in choices:
            if (cases := self._all(rescale(problem, unit), path, unit, early=True)) is not None:
                return {"scale": [str(unit.cost), str(unit.cmin), str(unit.cmax)], "cases": cases}
        # Rescaling drops a domain's conditions that feel the scale, and the proof may need them.
        if choices and not _loses_conditions(problem):
            return None
        for position in options + splittable:
            cases = self._all(split(problem, position), path, position, early=False)
            return None if cases is None else {"split": position, "cases": cases}
        return self._attempt(self.name, self.close, problem, path)

    def _all(
        self, cases: Iterable[tuple[object, Problem]], path: _Path, choice: object, early: bool
    ) -> list[Proof | None] | None:
        proofs: list[Proof | None] = []
        for k, (_, case) in enumerate(cases):
            here = (*path, (choice, k))
            is_due = k if early else _is_absurd(case)
            proof = self._attempt("early", self._close_early, case, here) if is_due else None
            proofs.append(proof or self.prove(case, here))
            if proofs[-1] is None and not self.thorough:
                break
        return None if None in proofs else proofs

    def _attempt(
        self, name: object, close: Callable[[Problem], Proof | None], case: Problem, path: _Path
    ) -> Proof | None:
        if path not in self.book.closed and (name, path) not in self.book.failed:
            try:
                proof = close(case)
            except Unsupported:
                proof = None
            if proof:
                self.book.closed[path] = proof
            elif name:
                self.book.failed.add((name, path))
        return self.book.closed.get(path)

    def _close_early(self, case: Problem) -> Proof | None:
        """A premise often rules out agents at 0 by itself, which saves splitting the rest."""
        if not any(can_split(given.formula) for given in case.givens):
            return None
        expansion = Expansion(case, Effort(0), unsplit=False)
        return self.oracle.certificate(expansion, self.oracle.ask(expansion))


def _is_absurd(case: Problem) -> bool:
    """Whether a statement is false outright, while others still wait to be split."""
    plain = [k for k, given in enumerate(case.givens) if not can_split(given.formula)]
    if len(plain) == len(case.givens):
        return False
    with suppress(Unsupported):
        derivation = Saturation(case).derivation
        return any(derivation.take(Given(k)).entries[0].node is FALSE for k in plain)
    return False


def _loses_conditions(problem: Problem) -> bool:
    conditions = problem.world.domain.conditions
    return not all(is_scale_free(each.body, problem.normal.counts) for each in conditions)


def _is_choice_of_notions(formula: s.Formula) -> bool:
    return isinstance(formula, s.Or) and any(isinstance(x, s.Notion) for x in descendants(formula))
