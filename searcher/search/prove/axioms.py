"""Proving `A satisfies X` from the same of another axiom or another rule."""

from dataclasses import dataclass
from typing import Any, Generic

from searcher.kernel.rules.inference import Restate, Subrule
from searcher.language import syntax as s
from searcher.language.claims import Satisfies, Universal
from searcher.search.prove.chains import Chains, Method, N, intricacy
from searcher.search.prove.glances import MOST_AGENTS
from searcher.search.prove.oracle import Proof
from searcher.verify.prooftree import builtin_catalog
from searcher.verify.tabled import has_table


@dataclass
class Axioms(Generic[N]):
    """Each method declines a claim of another form."""

    chains: Chains[N]

    def restated(
        self, method: Method[N], claim: Universal, size: tuple[N, int | None]
    ) -> Proof | None:
        """For a user's copy of a built-in axiom, a proof about the built-in one."""
        if isinstance(claim, Satisfies) and not claim.axiom.builtin:
            for axiom in builtin_catalog(self.chains.catalog).axioms():
                for needed in self.chains.needs(Restate(axiom), claim, size):
                    part = method(*needed)
                    return part and {"kind": "restate", "axiom": axiom.name, "parts": [part]}
        return None

    def by_subrule(self, claim: Universal, size: tuple[N, int | None]) -> Proof | None:
        """Through a simpler rule that seems to lie inside, or to equal a tabled one."""
        if not isinstance(claim, Satisfies):
            return None
        chains = self.chains
        kind = "subrule" if chains.needs(Subrule(claim.rule), claim, size) else "chain"
        if kind == "chain" and not has_table(claim.rule):
            return None
        rules = sorted((x for x in chains.catalog.definitions() if x.kind == "rule"), key=intricacy)
        few: Any = MOST_AGENTS  # With two agents, many rules coincide by chance.
        for via in map(s.Notion, rules):
            parts = chains.premises(kind, claim, size, via)
            if not parts or (claim, size) in parts:
                break
            doubts = (chains.looks_false(x, (few, m)) for x, (_, m) in parts[::-1])
            if not any(doubts):
                return chains.infer(self._link_or_axiom, kind, claim, size, via)
        return None

    def _link_or_axiom(self, claim: Universal, size: tuple[N, int | None]) -> Proof | None:
        """No chain for the axiom, as that could lead back to the rule that asked for it."""
        chains = self.chains
        return (chains.wide if isinstance(claim, Satisfies) else chains.wide_or_chain)(claim, size)
