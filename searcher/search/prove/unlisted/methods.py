"""The ways to prove a claim for every number of agents from some number on."""

from contextlib import suppress
from dataclasses import dataclass, field

from searcher.catalog import Catalog
from searcher.kernel.goals import goal
from searcher.kernel.rules.lemmas import why_empty, why_evident
from searcher.kernel.statements import Statement
from searcher.kernel.world import World
from searcher.language.claims import Existence, Implication, Satisfies, Universal
from searcher.language.witnesses import unshown_sides
from searcher.model.scope import AtLeast
from searcher.numbers.poly import Unsupported
from searcher.search.prove.axioms import Axioms
from searcher.search.prove.chains import Chains, Method
from searcher.search.prove.existence import Existences
from searcher.search.prove.needs import without_links
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.unlisted import prover
from searcher.search.prove.unlisted.objects import Reach
from searcher.verify.prooftree import nonempty_sizes

Span = tuple[AtLeast, int | None]


@dataclass
class UnlistedProver:
    """Each public method tries one approach, and remembers what it has finished."""

    catalog: Catalog
    oracle: Oracle
    fewest_alternatives: int = 1
    _known: dict[tuple[Universal, Span], Proof] = field(default_factory=dict)
    _tried: dict[tuple[Universal, Span], set[Reach | int]] = field(default_factory=dict)
    _open: set[tuple[Universal, Span]] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._chains = Chains(self.catalog, self.narrow, self.wide, self.fewest_alternatives)
        self._existences = Existences(self._chains, self.oracle)
        self._axioms = Axioms(self._chains)

    def narrow(self, claim: Universal, span: Span) -> Proof | None:
        """The form of the claim, then sums over few objects."""
        return self._prove(self.narrow, prover.NARROW, claim, span)

    def wide(self, claim: Universal, span: Span) -> Proof | None:
        """Sums over more objects."""
        return self._prove(self.wide, prover.NARROW + prover.WIDE, claim, span)

    def chain(self, claim: Universal, span: Span) -> Proof | None:
        """From other claims."""
        return self._chains.prove(claim, span)

    def locate(self, claim: Universal, span: Span) -> int | None:
        """The least number of agents at which the summed problem seems to have a solution."""
        found = []
        for part in claim.directions if isinstance(claim, Implication) else [claim]:
            with suppress(Unsupported):
                problem = goal(part, World(self.catalog.domain, span[1]), span[0])
                found.append(prover.locate(self.oracle, problem))
        return min(filter(None, found), default=None)

    def _prove(
        self, method: Method[AtLeast], reaches: tuple[Reach, ...], claim: Universal, span: Span
    ) -> Proof | None:
        key, domain = (claim, span), self.catalog.domain
        if why_empty(claim, domain, *span):
            return {"kind": "empty"}
        if why_evident(claim, domain, span[0]):
            return {"kind": "evident"}
        if key in self._known or key in self._open:
            return self._known.get(key)
        self._open.add(key)
        try:
            if self._chains.premises("each", claim, span):
                proof = self._chains.infer(method, "each", claim, span)
            elif isinstance(claim, Existence):
                proof = self._existences.simply(method, claim, span)
                proof = proof or self._existences.by_rule(method, claim, span)
            else:
                proof = self._axioms.restated(method, claim, span)
                proof = proof or self._chains.by_definition(claim, span)
                proof = proof or self._by_sums(reaches, claim, span)
        finally:
            self._open.remove(key)
        return proof and self._known.setdefault(key, proof)

    def _by_sums(self, reaches: tuple[Reach, ...], claim: Universal, span: Span) -> Proof | None:
        extra = self._nonempty(claim, span) if isinstance(claim, Satisfies) else {}
        with suppress(Unsupported):
            sides = unshown_sides(claim.axiom) if extra and isinstance(claim, Satisfies) else ()
            problem = goal(claim, World(self.catalog.domain, span[1]), span[0], sides)
            tried = self._tried.setdefault((claim, span), set())
            tree = {"clash": problem.clash} if problem.clash else None
            if not (tree or tried) and (lean := without_links(problem)).givens != problem.givens:
                tree = prover.close(self.oracle, reaches[:1], lean, set())
            if tree := tree or prover.close(self.oracle, reaches, problem, tried):
                return {"kind": "cases", "tree": tree, **extra}
        return None

    def _nonempty(self, claim: Satisfies, span: Span) -> Proof:
        """Proofs that the rule returns something where a violation need not show an outcome."""
        needed = nonempty_sizes(Statement(claim, self.catalog.domain, *span), claim)
        parts = [self.narrow(x.claim, (AtLeast(x.least_agents), x.alternatives)) for x in needed]
        return {"nonempty": parts} if parts and all(parts) else {}
