"""The part of a derivation that a proof needs."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from searcher.kernel.derivation import Apply, Derivation, Entry, Lemma, Name, Reference, Step
from searcher.kernel.terms import names_in
from searcher.kernel.world import Function, Mixture, Symbol
from searcher.numbers.poly import Poly


class Trimmed:
    """The steps that some entries depend on, renumbered."""

    def __init__(self, derivation: Derivation, used: Iterable[Entry]) -> None:
        taken = derivation.steps
        naming = {t.step.name: k for k, t in enumerate(taken) if isinstance(t.step, Name)}
        kept: set[int] = set()
        pending = [entry.step for entry in used]
        while pending:
            if (k := pending.pop()) not in kept:
                kept.add(k)
                if parent := taken[k].parent:
                    pending.append(parent.step)
                spoken = names_of(taken[k].step)
                pending += [naming[name] for name in spoken if name in naming]
        self._numbers = {old: new for new, old in enumerate(sorted(kept))}
        self.steps = tuple(self._renumbered(taken[k].step) for k in self._numbers)

    def reference(self, entry: Entry) -> Reference:
        """Where the entry is among the steps that are kept."""
        return self._numbers[entry.step], entry.position

    def _renumbered(self, step: Step) -> Step:
        if isinstance(step, Apply | Name):
            return replace(step, formula=(self._numbers[step.formula[0]], step.formula[1]))
        return step


def names_of(value: Any) -> frozenset[str]:
    """The names that a step or a value uses."""
    match value:
        case Symbol(name):
            return frozenset({name})
        case Poly():
            return frozenset(name for name in names_in(value) if name[0] != "_")
        case Function(_, inner) | Mixture(inner) | Apply(_, inner) | Lemma(_, _, inner):
            return names_of(inner)
        case tuple():
            return frozenset().union(*map(names_of, value))
    return frozenset()
