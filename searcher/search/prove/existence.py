"""Proving that an outcome exists from other claims."""

from dataclasses import dataclass
from typing import Generic

from searcher.kernel.rules.lemmas import feasible_set, why_nonempty
from searcher.language import syntax as s
from searcher.language.claims import Existence, Implication, Universal
from searcher.search.prove.chains import Chains, Method, N, has_constrained_premise, is_own
from searcher.search.prove.glances import STEPS
from searcher.search.prove.oracle import Proof


@dataclass
class Existences(Generic[N]):
    """The links are proved as `chains` proves its own."""

    chains: Chains[N]

    def prove(
        self, method: Method[N], claim: Existence, size: tuple[N, int | None]
    ) -> Proof | None:
        """Through the hint, as an optimum over a non-empty set, or through a rule never empty."""
        if isinstance(hint := claim.hint, s.Notion) and hint != claim.rule:

            def link(part: Universal, size: tuple[N, int | None]) -> Proof | None:
                found = method(part, size)
                if isinstance(part, Existence):
                    return found or self.prove(method, part, size)
                return found or (
                    None if method == self.chains.narrow else self.chains.prove(part, size)
                )

            is_plausible = not self.chains.looks_false(Implication(hint, claim.rule), size)
            if is_plausible and (proof := self.chains.infer(link, "chain", claim, size, hint)):
                return proof
        if proof := self.chains.infer(method, "optimum", claim, size):
            return proof
        is_cheap = method == self.chains.narrow and isinstance(size[0], int)
        if not is_cheap and self.chains.looks_false(claim, size):
            return None
        notions = [via for via in self.chains.notions() if via != claim.rule]
        sure = [via for via in notions if why_nonempty(via, self.chains.catalog.domain, size[0])]
        likely = [via for via in notions if feasible_set(via, size[0]) and via not in sure]
        options = claim.rule.parts if isinstance(claim.rule, s.Or) else ()
        plausible = (
            via
            for via in sorted(sure + likely, key=lambda via: via not in options)
            if not self.chains.looks_false(
                Implication(via, claim.rule), size, 1 if is_cheap else STEPS
            )
        )
        rule = claim.rule
        is_basic = (
            isinstance(rule, s.Notion) and rule.definition.kind == "rule" and not is_own(rule)
        )
        if is_basic or isinstance(size[0], int):
            return self.chains.through(plausible, method, claim, size)

        def chained(part: Universal, size: tuple[N, int | None]) -> Proof | None:
            return (self.chains.wide_or_chain if has_constrained_premise(part) else method)(
                part, size
            )

        return self.chains.through(plausible, chained, claim, size)
