"""Each method is tried on the claims of an axiom's plan, and only then on the axiom itself."""

from dataclasses import dataclass, field
from functools import partial
from itertools import islice

from searcher.kernel.statements import Statement
from searcher.language.claims import Satisfies, Universal
from searcher.model.results import Witness
from searcher.model.scope import Scope, Size
from searcher.search.prove.glances import Glances
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Proof
from searcher.search.prove.traits.plans import Plan, Planner
from searcher.search.refute.hunters import accepted

TRAITS = "traits"
_QUICK = ("narrow", "tailored")

_Need = tuple[Universal, Size]


class _Refuted(Exception):
    pass


@dataclass
class Reducer:
    """The method `TRAITS` makes the plans. The others are those of `prover`."""

    prover: Prover
    _planners: dict[_Need, Planner] = field(default_factory=dict)
    _plans: dict[_Need, Plan] = field(default_factory=dict)
    _proofs: dict[_Need, Proof] = field(default_factory=dict)
    _false: set[_Need] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._glances = Glances(self.prover.catalog.domain)

    def attempt(self, method: str, claim: Universal, size: Size) -> Proof | None:
        """A proof by this method."""
        if method == TRAITS:
            return self._by_new_plan(claim, size) if isinstance(claim, Satisfies) else None
        if (plan := self._plans.get((claim, size))) and (proof := self._follow(method, plan)):
            return proof
        found: Proof | None = getattr(self.prover, method)(claim, size)
        return found

    def _by_new_plan(self, claim: Satisfies, size: Size) -> Proof | None:
        """Keep the first plan that is not seen to fail, and try the quick methods on it."""
        catalog, key = self.prover.catalog, (claim, size)
        goal = Statement(claim, catalog.domain, *size, self.prover.fewest_alternatives)
        planner = self._planners.setdefault(key, Planner(catalog, self.prover.oracle, goal, claim))
        for plan in planner.plans():
            self._plans[key] = plan
            for method in (*_QUICK, TRAITS):
                if proof := self._follow(method, plan):
                    return proof
            links = (x for x in self._open(plan) if not isinstance(x[0], Satisfies))
            self._false.update(islice((x for x in links if self._glances.looks_false(*x)), 1))
            if self._false.isdisjoint(plan.needs):
                break
        return None

    def _open(self, plan: Plan) -> list[_Need]:
        """The claims without a proof. Those about one instance are the quicker to fail."""
        return [need for need in plan.needs[::-1] if need not in self._proofs]

    def _follow(self, method: str, plan: Plan) -> Proof | None:
        for need in self._open(plan):
            if self._false.isdisjoint(plan.needs) and (proof := self._part(method, need)):
                self._proofs[need] = proof
        if self._open(plan):
            return None
        return plan.head | {"parts": [self._proofs[need] for need in plan.needs]}

    def _part(self, method: str, need: _Need) -> Proof | None:
        claim, size = need
        if isinstance(claim, Satisfies):  # Its witness may be one for the whole rule, too.
            return self.attempt(method, claim, size)
        if method == TRAITS or (method == "direct" and size[0] < 2):
            return None
        offer, self.prover.offer = self.prover.offer, partial(self._check, need)
        try:
            found: Proof | None = getattr(self.prover, method)(claim, size)
        except _Refuted:
            return None
        finally:
            self.prover.offer = offer
        return found

    def _check(self, need: _Need, candidate: Witness) -> None:
        claim, (n, m) = need
        if accepted(claim, candidate, Scope(range(n, n + 1), range(m, m + 1) if m else None)):
            self._false.add(need)
            raise _Refuted
