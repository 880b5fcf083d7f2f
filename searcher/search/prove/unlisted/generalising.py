"""From an argument about the generic objects to the same argument about other objects."""

from dataclasses import replace
from typing import Any

from searcher.kernel.derivation import Apply, Derivation, Entry, Lemma, Name
from searcher.kernel.nodes import Both, Either, Node
from searcher.kernel.terms import names_in, rename
from searcher.kernel.world import Function, Symbol
from searcher.numbers.poly import Poly
from searcher.search.prove.saturation import new_name
from searcher.search.prove.tableau import Branch, Product
from searcher.search.prove.trimming import names_of


def supposed(node: Node, branch: Entry | None = None, is_option: bool = False) -> list[Entry]:
    """The entries that a step would make of a formula, in preorder, outside any derivation."""
    entry = Entry(node, -1, 0, branch)
    entry.branch = entry if is_option else branch
    entries = [entry]
    for part in node.parts if isinstance(node, Both | Either) else ():
        below = supposed(part, entry.branch, isinstance(node, Either))
        entry.children.append(below[0])
        entries += below
    return entries


class Copier:
    """Takes steps again with new names for some objects, and for all that is derived from those."""

    def __init__(
        self, derivation: Derivation, names: dict[str, str], entries: dict[Entry, Entry]
    ) -> None:
        self._derivation, self._names, self._entries = derivation, dict(names), entries
        self._naming = {
            t.step.name: k for k, t in enumerate(derivation.steps) if isinstance(t.step, Name)
        }
        self._steps: dict[int, int] = {}
        self._branches: dict[Branch, Branch] = {}

    def branch(self, old: Branch) -> Branch:
        """The copy of an argument."""
        if old not in self._branches:
            if old.split:
                new = Branch.by_cases(self._entry(old.split), map(self.branch, old.into))
            else:
                factors = [tuple(map(self._entry, each.factors)) for each in old.products]
                pairs = zip(old.products, factors, strict=True)
                new = Branch.by_sum(
                    [Product(self._value(x.weight), f, self._value(x.root)) for x, f in pairs]
                )
            self._branches[old] = new
        return self._branches[old]

    def _entry(self, old: Entry) -> Entry:
        return self._entries.get(old) or self._derivation.entry(
            (self._step(old.step), old.position)
        )

    def _step(self, number: int) -> int:
        if number not in self._steps:
            old = new = self._derivation.steps[number].step
            if isinstance(old, Apply | Name):
                new = replace(old, formula=(self._step(old.formula[0]), old.formula[1]))
            if isinstance(new, Apply):
                new = replace(new, value=self._value(new.value))
            elif isinstance(new, Lemma):
                new = replace(new, arguments=tuple(map(self._value, new.arguments)))
            elif isinstance(new, Name) and new != old:
                sort = self._derivation.symbols[new.name].sort
                name = self._names[new.name] = new_name(self._derivation, sort)
                new = replace(new, name=name)
            self._steps[number] = (
                number if new == old else self._derivation.take(new).entries[0].step
            )
        return self._steps[number]

    def _value(self, value: Any) -> Any:
        for name in names_of(value) & self._naming.keys() - self._names.keys():
            self._step(self._naming[name])
        if isinstance(value, Symbol):
            return self._derivation.symbols[self._names.get(value.name, value.name)]
        if isinstance(value, Function):
            return replace(value, poly=self._value(value.poly))
        for name in names_in(value) & self._names.keys() if isinstance(value, Poly) else ():
            value = rename(value, name, self._names[name])
        return value
