"""The forms of claim. The only free variable of their formulas is the outcome."""

from dataclasses import field
from typing import TypeAlias

from searcher.language.syntax import AxiomDefinition, Formula
from searcher.model.record import Record


class Implication(Record):
    """`A => B`, or with `both_ways` `A <=> B`."""

    premise: Formula
    conclusion: Formula
    both_ways: bool = False

    @property
    def directions(self) -> tuple["Implication", ...]:
        """The one-way implications that make up the claim."""
        forward = Implication(self.premise, self.conclusion)
        backward = Implication(self.conclusion, self.premise)
        return (forward, backward) if self.both_ways else (forward,)


class Existence(Record):
    """`exists A`, or `exists A by B`. The hint says what to try, and is no part of the meaning."""

    rule: Formula
    hint: Formula | None = field(default=None, compare=False)


class Satisfies(Record):
    """`A satisfies AXIOM`."""

    rule: Formula
    axiom: AxiomDefinition


class Impossibility(Record):
    """`no rule satisfies ...`: axioms, and properties that all returned outcomes must have."""

    axioms: tuple[AxiomDefinition, ...]
    properties: tuple[Formula, ...]

    @property
    def builtin_axioms(self) -> list[str]:
        """The names of the axioms that are not a user's."""
        return [axiom.name for axiom in self.axioms if axiom.builtin]


class Characterisation(Record):
    """`every rule with X, Y returns A`: such a rule returns every outcome with `returned`."""

    items: Impossibility
    returned: Formula


Universal: TypeAlias = Implication | Existence | Satisfies
Claim: TypeAlias = Universal | Impossibility | Characterisation
