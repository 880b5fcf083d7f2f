"""All that can be asked, and its text. The forms that the kernel knows are in `forms.py`."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

from searcher.language.axioms import is_builtin
from searcher.language.forms import Characterisation as Characterisation
from searcher.language.forms import Claim as Claim
from searcher.language.forms import Existence as Existence
from searcher.language.forms import Implication as Implication
from searcher.language.forms import Impossibility as Impossibility
from searcher.language.forms import Satisfies as Satisfies
from searcher.language.forms import Universal as Universal
from searcher.language.printer import OR, text_of
from searcher.language.syntax import AxiomDefinition, Formula
from searcher.model.domains import Domain


@dataclass(frozen=True)
class BestConstant:
    """`least t: CLAIM` or `greatest t: CLAIM`.

    In `claim` the parameter is a free real. `pieces` is its text, cut at each use of the parameter.
    """

    sense: Literal["least", "greatest"]
    parameter: str
    claim: Claim
    pieces: tuple[str, ...]

    @property
    def direction(self) -> int:
        """1 if the claim should hold above the constant, and -1 if below."""
        return 1 if self.sense == "least" else -1

    def text_at(self, value: object) -> str:
        """The claim for one value: a fraction, or the text of a term such as `n - 1`."""
        text = self.pieces[0]
        for piece in self.pieces[1:]:
            before = re.sub(r"#[^\n]*", "", text).rstrip()
            is_argument = before.endswith(("[", ",")) and piece.lstrip()[:1] in ("]", ",")
            text += (f"{value}" if is_argument else f"({value})") + piece
        return text


Statement: TypeAlias = Claim | BestConstant


def formulas_of(claim: Claim) -> tuple[Formula, ...]:
    """The formulas of the claim, each about the outcome."""
    if isinstance(claim, Implication):
        return claim.premise, claim.conclusion
    if isinstance(claim, Characterisation):
        return *claim.items.properties, claim.returned
    return claim.properties if isinstance(claim, Impossibility) else (claim.rule,)


def spell(formula: Formula, domain: Domain | None = None) -> str:
    """A formula as text that can stand on either side of a claim, in the domain's words."""
    return text_of(formula, domain, level=OR)


def spell_claim(claim: Universal, domain: Domain | None = None) -> str:
    """The claim as text."""
    first, *rest = (spell(formula, domain) for formula in formulas_of(claim))
    if isinstance(claim, Implication):
        return f"{first} {'<=>' if claim.both_ways else '=>'} {rest[0]}"
    return f"exists {first}" if isinstance(claim, Existence) else f"{first} satisfies {claim.axiom}"


def satisfies(rule: Formula, axiom: AxiomDefinition) -> Existence | Satisfies:
    """The claim that the rule meets the axiom."""
    return Existence(rule) if is_builtin(axiom, "nonempty") else Satisfies(rule, axiom)


def requirements(claim: Impossibility, rule: Formula) -> list[Universal]:
    """The claims that say this rule meets every item of an impossibility."""
    axioms = (satisfies(rule, axiom) for axiom in claim.axioms)
    return [*(Implication(rule, wanted) for wanted in claim.properties), *axioms]


def is_single_valued(axioms: Iterable[AxiomDefinition]) -> bool:
    """Whether one of the axioms is the built-in `single_valued`."""
    return any(is_builtin(axiom, "single_valued") for axiom in axioms)
