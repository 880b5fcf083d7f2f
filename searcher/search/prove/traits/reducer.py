"""Each method is tried on the claims of an axiom's plan, and only then on the axiom itself."""

from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from searcher.kernel.derivation import InvalidStep
from searcher.kernel.rules.inference import Each, Replace
from searcher.kernel.statements import Statement
from searcher.kernel.theorem import Rule
from searcher.language.claims import Implication, Satisfies, Universal
from searcher.language.syntax import And, Notion, Or
from searcher.model.results import Witness
from searcher.model.scope import Scope, Size
from searcher.runtime import clock
from searcher.search.prove.chains import Method
from searcher.search.prove.glances import Glances
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Proof
from searcher.search.prove.traits.plans import Need, Plan, Planner
from searcher.search.prove.traits.violations import refute
from searcher.search.refute.hunters import accepted

TRAITS = "traits"
# Where these prove a claim of a plan they are quick, so each first gets a share of the time left.
_OPENING, _OPENING_SHARE = ("narrow", "enumerate"), 1 / 8
# Such a claim seldom needs all of its rule, and `tailored` leaves out a part at first.
_OWN = (TRAITS, "tailored", "narrow", "guided", "lean", "wide", "construct", "nonlinear")
# Of a turn's time, the most for the axiom itself while a plan is open.
_DIRECT_SHARE = 1 / 3


class _Refuted(Exception):
    pass


@dataclass
class Reducer:
    """The method `TRAITS` starts the planning. The others are those of `prover`."""

    prover: Prover
    _planners: dict[Need, Planner] = field(default_factory=dict)
    _proofs: dict[Need, Proof] = field(default_factory=dict)
    _open: set[Need] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._glances = Glances(self.prover.catalog.domain)

    def is_promising(self, method: str, claim: Universal, size: Size) -> bool:
        """Whether the method was at work on claims that all seem true."""
        return method == TRAITS and (claim, size) in self._open

    def attempt(self, method: str, claim: Universal, size: Size) -> Proof | None:
        """A proof by this method."""
        catalog, key = self.prover.catalog, (claim, size)
        if method == TRAITS and isinstance(claim, Satisfies) and key not in self._planners:
            goal = Statement(claim, catalog.domain, *size, self.prover.fewest_alternatives)
            self._planners[key] = Planner(catalog, self._glances, goal, claim)
        self._open.discard(key)
        for plan in self._planners[key].plans() if key in self._planners else ():
            self._open.add(key)
            if proof := self._follow(method, plan):
                return proof
            if not plan.has_failed:
                break
            self._open.discard(key)
        if method == TRAITS:
            return None
        direct: Method[int] = getattr(self.prover, method)
        if key not in self._open:
            return direct(claim, size)
        with clock.attempt(clock.remaining() * _DIRECT_SHARE):
            return direct(claim, size)
        return None

    def _follow(self, method: str, plan: Plan) -> Proof | None:
        if plan.problem:
            tree = refute(self.prover.oracle, plan.problem)
            plan.head, plan.problem, plan.has_failed = plan.head | {"tree": tree}, None, not tree
        try:  # The claims about one instance come last, and are the quicker to fail.
            if not plan.has_failed and all(self._part(method, x) for x in plan.needs[::-1]):
                return plan.head | {"parts": [self._proofs[need] for need in plan.needs]}
        except _Refuted:
            plan.has_failed = True
        return None

    def _part(self, method: str, need: Need) -> bool:
        """Piece by piece, or by this method and first by the quick ones."""
        if need not in self._proofs and (plan := self._pieces(need)):
            if all(self._part(method, piece) for piece in plan.needs):
                self._proofs[need] = plan.head | {"parts": [self._proofs[x] for x in plan.needs]}
            return need in self._proofs
        for each in _OPENING if method != "narrow" else ():
            with clock.briefly(clock.remaining() * _OPENING_SHARE):
                self._try(each, need)
        methods = _OWN if method == TRAITS else (TRAITS, method)
        return any(self._try(each, need) for each in methods)

    def _try(self, method: str, need: Need) -> bool:
        if need not in self._proofs and (proof := self._by_method(method, need)):
            self._proofs[need] = proof
        return need in self._proofs

    def _pieces(self, need: Need) -> Plan | None:
        (claim, size), head = need, {"kind": "each"}
        rule: Rule = Each()
        if pair := _exchanged(claim):
            rule, (old, via) = Replace(*pair), (x.definition.name for x in pair)
            head = {"kind": "replace", "old": old, "via": via}
        with suppress(InvalidStep):
            needed: Any = rule.subgoals(Statement(claim, self.prover.catalog.domain, *size))
            return Plan(head, [(each.claim, size) for each in needed])
        return None

    def _by_method(self, method: str, need: Need) -> Proof | None:
        claim, size = need
        if isinstance(claim, Satisfies):  # Its witness may be one for the whole rule, too.
            return self.attempt(method, claim, size)
        if method == "direct" and size[0] < 2:
            return None
        offer, self.prover.offer = self.prover.offer, partial(_check, need)
        try:
            return self.attempt(method, claim, size)
        finally:
            self.prover.offer = offer


def _exchanged(claim: Universal) -> tuple[Notion, Notion] | None:
    """The two notions in which the sides of `A and C <=> B and C` differ."""
    match claim:
        case Implication(And(own) | Or(own), And(other) | Or(other), True):
            match [pair for pair in zip(own, other, strict=False) if pair[0] != pair[1]]:
                case [(Notion() as old, Notion() as via)] if len(own) == len(other):
                    return old, via
    return None


def _check(need: Need, candidate: Witness) -> None:
    claim, (n, m) = need
    if accepted(claim, candidate, Scope(range(n, n + 1), range(m, m + 1) if m else None)):
        raise _Refuted
