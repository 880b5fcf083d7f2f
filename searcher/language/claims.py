"""The four forms of claim. Their formulas combine notions with connectives only."""

from dataclasses import dataclass
from enum import StrEnum
from typing import TypeAlias

from searcher.language.syntax import And, Formula, Iff, Not, Notion, Or


class Axiom(StrEnum):
    """A requirement on a rule as a whole."""

    NONEMPTY = "nonempty"
    COST_CONSISTENCY = "cost_consistency"
    WEAK_SYMMETRY = "weak_symmetry"
    SCALE_FREENESS = "scale_freeness"
    LOWER_CONTRACTION = "lower_contraction"
    PARTICIPATION = "participation"
    STRATEGYPROOFNESS = "strategyproofness"


@dataclass(frozen=True)
class Implication:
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


@dataclass(frozen=True)
class Existence:
    """`exists A`."""

    rule: Formula


@dataclass(frozen=True)
class Satisfies:
    """`A satisfies AXIOM`."""

    rule: Formula
    axiom: Axiom


@dataclass(frozen=True)
class Impossibility:
    """`no rule satisfies ...`: axioms, and properties that all returned outcomes must have."""

    axioms: tuple[Axiom, ...]
    properties: tuple[Formula, ...]


Universal: TypeAlias = Implication | Existence | Satisfies
Claim: TypeAlias = Universal | Impossibility


def formulas_of(claim: Claim) -> tuple[Formula, ...]:
    """The combinations of notions that the claim names."""
    if isinstance(claim, Implication):
        return claim.premise, claim.conclusion
    return claim.properties if isinstance(claim, Impossibility) else (claim.rule,)


def spell(formula: Formula) -> str:
    """A combination of notions as text that can stand on either side of a claim.

    Any other formula can only come from a rule's `among`.
    """
    match formula:
        case Notion(definition):
            return definition.name
        case Not(body):
            return f"not {_operand(body)}"
        case And(parts):
            return " and ".join(map(_operand, parts))
        case Or((Not(premise), conclusion)):
            return f"({spell(premise)} => {spell(conclusion)})"
        case Or(parts):
            return " or ".join(map(_operand, parts))
        case Iff(left, right):
            return f"({spell(left)} <=> {spell(right)})"
    return "(the condition after among)"


def _operand(formula: Formula) -> str:
    text = spell(formula)
    match formula:
        case Or((Not(), _)):
            return text
        case And() | Or():
            return f"({text})"
    return text


def spell_claim(claim: Universal) -> str:
    """The claim as text."""
    match claim:
        case Implication(premise, conclusion, both_ways):
            return f"{spell(premise)} {'<=>' if both_ways else '=>'} {spell(conclusion)}"
        case Existence(rule):
            return f"exists {spell(rule)}"
    return f"{spell(claim.rule)} satisfies {claim.axiom}"


def emptiness(claim: Universal) -> Implication | None:
    """The claim that no outcome meets the premise, if that would make this claim hold."""
    match claim:
        case Implication(premise, conclusion, True):
            premise = Or((premise, conclusion))
        case Implication(premise):
            pass
        case Satisfies(premise, axiom) if axiom is not Axiom.WEAK_SYMMETRY:
            pass
        case _:
            return None
    return Implication(premise, Not(premise))


def requirements(claim: Impossibility, rule: Formula) -> list[Universal]:
    """The claims that say this rule meets every item of an impossibility."""
    axioms = (Existence(rule) if a is Axiom.NONEMPTY else Satisfies(rule, a) for a in claim.axioms)
    return [*(Implication(rule, wanted) for wanted in claim.properties), *axioms]
