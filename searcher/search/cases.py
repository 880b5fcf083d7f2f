"""Splitting a problem by scale and by symmetry, and gathering the proofs of the cases."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from searcher.encode.poly import Unsupported
from searcher.encode.problem import Problem
from searcher.encode.scale import rescale, units
from searcher.encode.symmetry import can_split, split
from searcher.language import syntax as s
from searcher.model import clock
from searcher.search.expansion import Effort, Expansion
from searcher.search.oracle import Oracle, Proof

_MOST_SPLITS = 8


@dataclass(frozen=True)
class Splitter:
    """`close` settles one case. If `thorough`, a case left open does not stop the others."""

    oracle: Oracle
    close: Callable[[Problem], Proof | None]
    thorough: bool = False

    def prove(self, problem: Problem, splits: int = 0) -> Proof | None:
        """A proof that the problem is contradictory."""
        clock.tick()
        if problem.clash:
            return {"clash": problem.clash}
        formulas = [given.formula for given in problem.givens]
        splittable = [k for k, formula in enumerate(formulas) if can_split(formula)]
        if splits >= _MOST_SPLITS:
            splittable = []
        # Different options may call for different scales, so they come first.
        options = [k for k in splittable if _is_choice_of_notions(formulas[k])]
        choices = [] if options else units(problem)
        for unit in choices:
            if (cases := self._all(rescale(problem, unit), splits, early=True)) is not None:
                return {"scale": [str(unit.cost), str(unit.cmin), str(unit.cmax)], "cases": cases}
        if choices:
            return None
        for position in options + splittable:
            cases = self._all(split(problem, position), splits + 1, early=False)
            return None if cases is None else {"split": position, "cases": cases}
        try:
            return self.close(problem)
        except Unsupported:
            return None

    def _all(
        self, cases: Iterable[tuple[str, Problem]], splits: int, early: bool
    ) -> list[Proof | None] | None:
        proofs: list[Proof | None] = []
        for _, case in cases:
            proof = self._close_early(case) if early and proofs else None
            proofs.append(proof or self.prove(case, splits))
            if proofs[-1] is None and not self.thorough:
                break
        return None if None in proofs else proofs

    def _close_early(self, case: Problem) -> Proof | None:
        """A premise often rules out agents at 0 by itself, which saves splitting the rest."""
        if not any(can_split(given.formula) for given in case.givens):
            return None
        try:
            expansion = Expansion(case, Effort(0), unsplit=False)
        except Unsupported:
            return None
        return self.oracle.certificate(expansion, self.oracle.ask(expansion))


def _is_choice_of_notions(formula: s.Formula) -> bool:
    return isinstance(formula, s.Or) and any(isinstance(p, s.Notion) for p in formula.parts)
