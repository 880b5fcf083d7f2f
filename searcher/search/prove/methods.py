"""The ways to prove a claim at one size. Some of them may come upon a witness instead."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from searcher.backends import Script
from searcher.catalog import Catalog
from searcher.kernel.goals import concrete_world, goal
from searcher.kernel.problem import Problem
from searcher.kernel.rules.lemmas import why_empty, why_evident
from searcher.kernel.statements import Statement, change_of
from searcher.kernel.world import World
from searcher.language.analysis.affine import Affine
from searcher.language.axioms import is_builtin
from searcher.language.claims import Existence, Implication, Satisfies, Universal, formulas_of
from searcher.language.edits import growth
from searcher.language.syntax import Notion
from searcher.language.witnesses import unshown_sides
from searcher.model.assumptions import identity_instance
from searcher.model.instance import Instance
from searcher.model.results import Witness
from searcher.model.scope import Size
from searcher.numbers.poly import Unsupported
from searcher.runtime import clock
from searcher.search.prove.axioms import Axioms
from searcher.search.prove.cases import Casebook, Splitter
from searcher.search.prove.chains import Chains, Method
from searcher.search.prove.construct.recipes import GUIDED, RECIPES, Constructor
from searcher.search.prove.existence import Existences
from searcher.search.prove.lean import LEAN, close_leanly
from searcher.search.prove.linear import (
    DEEP,
    EXTREMES,
    NARROW,
    WIDE,
    LinearCloser,
    avoids_value,
    evident_efforts,
)
from searcher.search.prove.markets import close_by_prices
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.refine import Refiner
from searcher.search.prove.tailored import Tailor, suits
from searcher.search.prove.units import units
from searcher.verify import finite
from searcher.verify.membership import is_inside
from searcher.verify.prooftree import nonempty_sizes

_TAILORED_SECONDS = 1.0  # Its certificates come quickly or not at all.

_Closer = Callable[[Problem], Proof | None]
_Scales = Callable[[Problem], list[Affine]]


@dataclass
class Prover:
    """Each public method tries one approach. `offer` is given every candidate witness."""

    catalog: Catalog
    oracle: Oracle
    offer: Callable[[Witness], None]
    fewest_alternatives: int = 1
    _known: dict[tuple[object, ...], Proof | None] = field(default_factory=dict)
    _closers: dict[tuple[object, ...], tuple[_Closer, _Scales]] = field(default_factory=dict)
    _books: dict[tuple[Universal, Size, bool], Casebook] = field(default_factory=dict)
    _maybe_empty: set[tuple[Universal, Size]] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._chains = Chains(self.catalog, self.narrow, self._build, self.fewest_alternatives)
        self._existences = Existences(self._chains, self.oracle)
        self._axioms = Axioms(self._chains)
        self._tailor = Tailor(self.oracle, self._chains.glances)

    @property
    def cases_closed(self) -> int:
        """A measure of progress."""
        return sum(
            len(book.closed) for book in (*self._books.values(), *self._tailor.books.values())
        )

    def narrow(self, claim: Universal, size: Size) -> Proof | None:
        """The form of the claim, then linear reasoning about few points."""
        found = self.evident(claim, size) or self._axioms.restated(self.narrow, claim, size)
        return found or self._linear(NARROW, self.narrow, claim, size)

    def tailored(self, claim: Universal, size: Size) -> Proof | None:
        """The tables, reals, points and sums that a user's definitions call for."""
        method, key = self.tailored, (Tailor, claim, size)
        if found := self._known.get((NARROW, claim, size)) or self._known.get(key):
            return found
        if isinstance(claim, Implication) and not claim.both_ways:
            problem = goal(claim, World(self.catalog.domain, size[1]), size[0])
            book = self._books.setdefault((claim, size, False), Casebook())
            tree = self._tailor.prove(claim, problem, book)
            found = tree and {"kind": "cases", "tree": tree}
            found = found or self._chains.by_plain_rule(claim, size)
        elif not (found := self._linked(self._fitting, claim, size)) and suits(claim):
            found = self._by_cases(method, claim, size, self._tailor, (Tailor,))
        self._known[key] = found or self._evidently(claim, size)
        return self._known[key]

    def _fitting(self, claim: Universal, size: Size) -> Proof | None:
        """`tailored`, unless the link is between built-in notions, which `wide` suits."""
        if isinstance(claim, Implication) and all(
            isinstance(x, Notion) and x.definition.builtin for x in formulas_of(claim)
        ):
            return self.wide(claim, size)
        return self.tailored(claim, size)

    def _straight(self, method: Method[int], claim: Universal, size: Size) -> Proof | None:
        return self._evidently(claim, size) or method(claim, size)

    def _evidently(self, claim: Universal, size: Size) -> Proof | None:
        """What a built-in notion follows from, or what it satisfies on one instance.

        Only the efforts are made that the statements cannot do without.
        """
        is_paired = change_of(claim) or (isinstance(claim, Implication) and claim.both_ways)
        end = formulas_of(claim)[-1]
        is_builtin_end = isinstance(end, Notion) and end.definition.builtin
        if is_paired or isinstance(claim, Existence) or not is_builtin_end:
            return None
        with suppress(Unsupported):
            problem = goal(claim, World(self.catalog.domain, size[1]), size[0])
            if efforts := evident_efforts(problem):
                return self._linear(efforts, self._evidently, claim, size)
        return None

    def lean(self, claim: Universal, size: Size) -> Proof | None:
        """Linear reasoning from a part of the premise, at any scale."""
        found = self._known.get((NARROW, claim, size)) or self._linked(self.lean, claim, size)
        return found or self._by_cases(
            self.lean, claim, size, partial(close_leanly, self.oracle), LEAN, lambda _: []
        )

    def wide(self, claim: Universal, size: Size) -> Proof | None:
        """Linear reasoning about all known points and coalitions, and about sums."""
        return self.narrow(claim, size) or self._linear(WIDE, self.wide, claim, size)

    def deep(self, claim: Universal, size: Size) -> Proof | None:
        """Linear reasoning about longer chains of points."""
        return self.wide(claim, size) or self._linear(DEEP, self.deep, claim, size)

    def construct(self, claim: Universal, size: Size) -> Proof | None:
        """Reasoning about tables, weights and outcomes that are built for the purpose."""
        return self._linear(RECIPES, self._build, claim, size)

    def guided(self, claim: Universal, size: Size) -> Proof | None:
        """Only the steps that the solver's solutions call for."""
        if isinstance(claim, Existence) or size[1]:
            return None
        found = self._linear(GUIDED, self._narrow_or_guided, claim, size)
        return found or self._axioms.by_subrule(claim, size)

    def _narrow_or_guided(self, claim: Universal, size: Size) -> Proof | None:
        return self.narrow(claim, size) or self.guided(claim, size)

    def _build(self, claim: Universal, size: Size) -> Proof | None:
        guided = self.guided(claim, size) if change_of(claim) else None
        return guided or self.wide(claim, size) or self.construct(claim, size)

    def refine(self, claim: Universal, size: Size) -> Proof | None:
        """Linear models, checked by the verifier."""
        return self._refined(self.refine, claim, size, lambda refiner: refiner.close_linearly)

    def nonlinear(self, claim: Universal, size: Size) -> Proof | None:
        """The nonlinear solver on the reduced encoding."""
        return self._refined(self.nonlinear, claim, size, lambda r: r.close_nonlinearly)

    def certified(self, claim: Universal, size: Size, linear: bool = False) -> Proof | None:
        """Each method that can end in a certificate, for an oracle that insists on one."""
        if isinstance(claim, Existence):
            found = self._build(claim, size)
            return found or self._linked(self.certified, claim, size)
        found = self.wide(claim, size)
        with clock.attempt(clock.remaining() / 3):
            found = found or self.construct(claim, size)
        found = found or (None if linear else self.nonlinear(claim, size))
        with clock.attempt(_TAILORED_SECONDS):
            found = found or self.tailored(claim, size)
        return found or self.construct(claim, size)

    def prices(self, claim: Universal, size: Size) -> Proof | None:
        """For an axiom that adds an agent or an item, the prices at both allocations."""
        adds = isinstance(claim, Satisfies) and any(growth(claim.axiom))
        if not (adds and self.catalog.domain.is_private):
            return None
        plain = LinearCloser(self.oracle, NARROW[:1])

        def close(problem: Problem) -> Proof | None:
            return close_by_prices(problem, self.oracle) or plain(problem)

        return self._by_cases(self.prices, claim, size, close, NARROW[:1])

    def evident(self, claim: Universal, size: Size) -> Proof | None:
        """What needs no search."""
        if why_empty(claim, self.catalog.domain, *size):
            return {"kind": "empty"}
        return {"kind": "evident"} if why_evident(claim, self.catalog.domain, size[0]) else None

    def chain(self, claim: Universal, size: Size) -> Proof | None:
        """From other claims."""
        return self._chains.prove(claim, size)

    def enumerate(self, claim: Universal, size: Size) -> Proof | None:
        """Instance by instance, where there are finitely many that differ."""
        domain = self.catalog.domain
        if isinstance(claim, Implication) and claim.both_ways:
            return self._chains.infer(self.enumerate, "each", claim, size)
        sole = finite.sole_instance(claim, domain, *size)
        if isinstance(claim, Satisfies):
            if sole and is_builtin(claim.axiom, "strategyproofness"):
                return {"kind": "sole", "tree": None}
            if sole and (found := self._axioms.restated(self.enumerate, claim, size)):
                return found
            if not claim.axiom.edit:
                return None
        elif sole:
            found = self._on_instance(claim, sole)
            return found and {"kind": "sole", **found}
        if not domain.levels:
            return None
        trees = []
        with suppress(Unsupported):
            for instance in finite.finite_domain(claim, domain, *size):
                if (found := self._on_instance(claim, instance)) is None:
                    return None
                trees.append(found["tree"])
            return {"kind": "binary", "trees": trees}
        return None

    def direct(self, claim: Universal, size: Size) -> Proof | None:
        """The direct encoding."""
        from searcher.direct.encoding import direct_encoding

        (n, m), domain = size, self.catalog.domain
        if m is None:
            return None
        encoding = direct_encoding(
            claim, domain, n, m, fewest_alternatives=self.fewest_alternatives
        )
        if encoding is None:
            return None
        answer = self.oracle.run(
            Script(encoding.body, encoding.logic, encoding.variables), confirm=True
        )
        if answer.model:
            self.offer(encoding.witness(answer.model))
        if answer.status != "unsat":
            return None
        solvers = [answer.solver, *answer.confirmed_by]
        return {"kind": "direct", "solvers": solvers}

    def _linear(
        self, efforts: Sequence[Any], method: Method[int], claim: Universal, size: Size
    ) -> Proof | None:
        key, pending = (efforts, claim, size), self._existences.open
        if key in self._known or (claim, size) in pending:
            return self._known.get(key)
        close, scales = self._closers.get((efforts, claim)) or self._closer(efforts, claim)
        self._closers[efforts, claim] = close, scales
        directly = partial(self._by_cases, method, claim, size, close, efforts, scales)
        if not isinstance(claim, Existence):
            self._known[key] = directly()
            return self._known[key]
        # A domain's own condition may promise the outcome.
        is_early = efforts is RECIPES or (efforts is NARROW and self.catalog.domain.conditions)
        link = partial(self._straight, method)
        proof = None
        if efforts is NARROW and avoids_value(claim.rule):
            proof = self._by_cases(
                method, claim, size, LinearCloser(self.oracle, EXTREMES), EXTREMES
            )
        proof = proof or self._existences.simply(link, claim, size)
        proof = proof or (directly() if is_early else None)
        proof = proof or self._existences.by_rule(link, claim, size)
        if not proof and efforts not in (NARROW, RECIPES):
            proof = directly()
        # A failure inside another open claim may only be due to that circle.
        if proof or not pending:
            self._known[key] = proof
        return proof

    def _linked(self, method: Method[int], claim: Universal, size: Size) -> Proof | None:
        link = partial(self._straight, method)
        found = self._existences.simply(link, claim, size)
        return found or self._existences.by_rule(link, claim, size)

    def _closer(self, efforts: Sequence[Any], claim: Universal) -> tuple[_Closer, _Scales]:
        if efforts not in (RECIPES, GUIDED):
            return LinearCloser(self.oracle, efforts), units
        constructor = Constructor(self.oracle, efforts, claim, self.catalog.domain)
        return constructor, constructor.units

    def _refined(
        self, method: Method[int], claim: Universal, size: Size, pick: Callable[[Refiner], _Closer]
    ) -> Proof | None:
        return (
            self._known.get((WIDE, claim, size))
            or self._known.get((NARROW, claim, size))
            or self._existences.simply(method, claim, size)
            or self._by_cases(
                method, claim, size, pick(Refiner(claim, self.oracle, self.offer)), None
            )
        )

    def _by_cases(
        self,
        method: Method[int],
        claim: Universal,
        size: Size,
        close: _Closer,
        efforts: Sequence[object] | None,
        scales: _Scales = units,
    ) -> Proof | None:
        """Without `efforts`, `close` may find a witness, so every case is worth a try."""
        domain, n, thorough = self.catalog.domain, size[0], efforts is None
        if isinstance(claim, Implication) and claim.both_ways:
            return self._chains.infer(method, "each", claim, size, thorough=thorough)
        if isinstance(claim, Satisfies) and is_builtin(claim.axiom, "weak_symmetry"):
            if finite.lacks_identity(claim, domain, n):
                return {"kind": "outside", "tree": None}
            instance = identity_instance(domain, n)
            uniform = is_inside(instance) and finite.returns_uniform(claim.rule, instance)
            found = uniform and self._on_instance(claim, instance)
            return {"kind": "identity", **found} if found else None
        splitter = Splitter(self.oracle, close, thorough, efforts, scales=scales)
        # That the rule returns something is assumed, and proved only if it leads anywhere.
        needed = self._nonempty(claim, size)
        tree = self._tree(splitter, claim, size, bool(needed))
        if tree and needed:
            if all(parts := [self.narrow(*each) for each in needed]):
                return {"kind": "cases", "tree": tree, "nonempty": parts if parts[1:] else parts[0]}
            self._maybe_empty.add((claim, size))
            tree = self._tree(splitter, claim, size, False)
        return tree and {"kind": "cases", "tree": tree}

    def _tree(
        self, splitter: Splitter, claim: Universal, size: Size, nonempty: bool
    ) -> Proof | None:
        sides = unshown_sides(claim.axiom) if nonempty and isinstance(claim, Satisfies) else ()
        with suppress(Unsupported):
            problem = goal(claim, World(self.catalog.domain, size[1]), size[0], sides)
            book = self._books.setdefault((claim, size, nonempty), Casebook())
            return replace(splitter, book=book).prove(problem)
        return None

    def _nonempty(self, claim: Universal, size: Size) -> list[tuple[Universal, Size]]:
        """That the rule returns something where a violation need not show an outcome."""
        if not isinstance(claim, Satisfies) or (claim, size) in self._maybe_empty:
            return []
        needed = nonempty_sizes(Statement(claim, self.catalog.domain, *size), claim)
        return [(each.claim, (each.n, each.alternatives)) for each in needed]

    def _on_instance(self, claim: Universal, instance: Instance) -> Proof | None:
        """`{"tree": None}` if the verifier can tell by itself; otherwise a proof by cases."""
        key, cuts = (claim, instance), clock.cuts()
        if key not in self._known:
            found = self._solve_instance(claim, instance)
            if not found and clock.cuts() > cuts:  # More time may yet settle it.
                return None
            self._known[key] = found
        return self._known[key]

    def _solve_instance(self, claim: Universal, instance: Instance) -> Proof | None:
        if isinstance(claim, Existence) or (isinstance(claim, Satisfies) and claim.axiom.edit):
            return {"tree": None} if finite.holds_on(claim, instance) else None
        with clock.attempt(max(1.0, clock.remaining() / 4)):
            if finite.holds_on(claim, instance):
                return {"tree": None}
        refiner = Refiner(claim, self.oracle, self.offer)

        def close(problem: Problem) -> Proof | None:
            linear = LinearCloser(self.oracle, WIDE[:1])(problem)
            return linear or refiner.close_nonlinearly(problem)

        tree = Splitter(self.oracle, close).prove(
            goal(claim, concrete_world(instance.domain, instance.costs), instance.n)
        )
        return tree and {"tree": tree}
