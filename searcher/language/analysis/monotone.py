"""Whether a claim is monotone in a real parameter, over all the reals.

A trend is 1 if a term never falls as the parameter grows, or a formula never turns false; -1 for
the reverse; and 0 if both hold. A term that has a trend is finite throughout, or else is one
infinite or undefined value throughout. The check is sufficient, not necessary.
"""

from dataclasses import dataclass, replace
from typing import NoReturn

from searcher.language import syntax as s
from searcher.language.analysis.signs import Context
from searcher.language.claims import (
    BestConstant,
    Characterisation,
    Claim,
    Existence,
    Implication,
    Satisfies,
    formulas_of,
)
from searcher.language.edits import growth
from searcher.language.printer import text_of
from searcher.language.walk import Node, children, free_variables
from searcher.model.agents import Agents, AtLeast
from searcher.model.domains import Domain
from searcher.model.scope import Scope
from searcher.runtime.errors import InputError


def check_monotone(best: BestConstant, domain: Domain, scope: Scope) -> None:
    """Refuse, with the reason, unless the claim stays true as the parameter moves off its best."""
    # An axiom that adds an agent also speaks of instances with fewer than the scope's.
    grows = any(growth(axiom)[0] for axiom in _axioms(best.claim))
    first = scope.agents[0] - grows
    counts: list[Agents] = [*range(first, scope.agents.stop)]
    context = Context([AtLeast(first)] if scope.unbounded else counts, first > 1)
    if _Trends(best.parameter, domain, context).claim(best.claim) == -best.direction:
        name, least = best.parameter, best.direction > 0
        raise InputError(
            f"claim: a {'smaller' if least else 'larger'} {name} only makes it easier to hold, so"
            f" there is no {best.sense} {name}. Ask for the {'greatest' if least else 'least'}."
        )


def _axioms(claim: Claim) -> tuple[s.AxiomDefinition, ...]:
    if isinstance(claim, Implication | Existence):
        return ()
    if isinstance(claim, Satisfies):
        return (claim.axiom,)
    return (claim.items if isinstance(claim, Characterisation) else claim).axioms


def _polarities(node: Node) -> set[int]:
    """How an axiom's body uses `returned`: 1 where more outcomes help, -1 where they hurt."""
    if isinstance(node, s.Returned):
        return {1}
    below = {sign for child in children(node) for sign in _polarities(child)}
    if isinstance(node, s.And | s.Or | s.Quantified):
        return below
    return {-sign for sign in below} | (set() if isinstance(node, s.Not) else below)


@dataclass(frozen=True)
class _Trends:
    name: str
    domain: Domain
    context: Context

    def claim(self, claim: Claim) -> int:
        if isinstance(claim, Implication):
            ways = (s.Or((s.Not(way.premise), way.conclusion)) for way in claim.directions)
            return self._agreed("the two directions of <=>", *map(self.formula, ways))
        if isinstance(claim, Existence):
            return self.formula(claim.rule)
        if isinstance(claim, Satisfies):
            trends = (sign * self.formula(claim.rule) for sign in _polarities(claim.axiom.body))
            return self._agreed(f"the places where {claim.axiom} speaks of the rule", *trends)
        return -self._agreed("its items", *map(self.formula, formulas_of(claim)))

    def formula(self, formula: s.Formula) -> int:
        if self.name not in free_variables(formula):
            return 0
        match formula:
            case s.Not(body):
                return -self.formula(body)
            case s.And(parts) | s.Or(parts):
                # A part matters only over a range of values in which no earlier one is decisive.
                inner, trends = self, []
                for part in parts:
                    trends.append(inner.formula(part))
                    if isinstance(formula, s.And):
                        inner = inner._assuming(part)
                    elif isinstance(part, s.Not):
                        inner = inner._assuming(part.body)
                return self._agreed(f"the parts of {self._text(formula)}", *trends)
            case s.Quantified(_, binder, body):
                return replace(self, context=self.context.under(binder)).formula(body)
            case s.Compare("<" | "<=", small, large) | s.Compare(">" | ">=", large, small):
                return self._gap(s.Arith("-", large, small), formula)
        self._refuse(f"{self._text(formula)} can turn true and then false again")

    def _gap(self, gap: s.Arith, comparison: s.Formula) -> int:
        """Terms that pull both ways, as in (1 - t) * a + t * b, may have a slope of one sign."""
        if self.context.signs(gap) is not None and (slope := self._slope(gap)):
            signs = self.context.signs(slope)
            if signs is not None and not {-1, 1} <= signs:
                return sum(signs)
        where = f"the two sides of {self._text(comparison)}"
        return self._agreed(where, self.term(gap.left), -self.term(gap.right))

    def _slope(self, term: s.Term) -> s.Term | None:
        """The coefficient of the parameter, in a term that is affine in it."""
        if self.name not in free_variables(term):
            return s.ZERO
        if isinstance(term, s.Arith):
            left, right = self._slope(term.left), self._slope(term.right)
            if left and right and term.op in "+-":
                return s.Arith(term.op, left, right)
            if left and right == s.ZERO:
                return s.Arith(term.op, left, term.right)
            if right and left == s.ZERO and term.op == "*":
                return s.Arith("*", term.left, right)
        return s.ONE if term == s.Real(self.name) else None

    def term(self, term: s.Term) -> int:
        if self.name not in free_variables(term):
            return 0
        where = f"the parts of {self._text(term)}"
        match term:
            case s.Real():
                return 1
            case s.Arith("+" | "-" as op, left, right) | s.Pick(op, left, right):
                return self._agreed(where, self.term(left), self.term(right) * (-1) ** (op == "-"))
            case s.Arith(op, left, right):
                if op == "/" and 0 in (self.context.signs(right) or {0}):
                    self._refuse(
                        f"the divisor {self._text(right)} may be 0. Multiply by it instead"
                    )
                second = self.term(right) * (-1) ** (op == "/")
                pulls = self._scaled(self.term(left), right), self._scaled(second, left)
                return self._agreed(where, *pulls)
            case s.Where(condition, body):
                pulls = self._scaled(self.formula(condition), body), self.term(body)
                return self._agreed(where, *pulls)
            case s.Aggregate(kind, binder, body):
                inner = replace(self, context=self.context.under(binder))
                if kind == "product" and -1 in (inner.context.signs(body) or {-1}):
                    self._refuse(f"the factors of {self._text(term)} may be negative or infinite")
                return inner.term(body)
        self._refuse(f"nothing is known of {self._text(term)}")

    def _scaled(self, trend: int, factor: s.Term) -> int:
        """The trend of something after it is multiplied by the factor."""
        if not trend:
            return 0
        if (signs := self.context.signs(factor)) is None:
            self._refuse(f"the factor {self._text(factor)} may be infinite or undefined")
        if {-1, 1} <= signs:
            self._refuse(f"the sign of the factor {self._text(factor)} is not known")
        return trend * sum(signs)

    def _assuming(self, formula: s.Formula) -> "_Trends":
        return replace(self, context=self.context.assuming(formula))

    def _agreed(self, parts: str, *trends: int) -> int:
        if {-1, 1} <= set(trends):
            self._refuse(f"{self.name} pulls opposite ways in {parts}")
        return sum(set(trends))

    def _text(self, node: Node) -> str:
        text = text_of(node, self.domain)
        return f"`{text if len(text) <= 120 else text[:117] + '...'}`"

    def _refuse(self, reason: str) -> NoReturn:
        raise InputError(f"claim: it is not shown to be monotone in {self.name}: {reason}.")
