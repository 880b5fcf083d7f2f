"""Proofs that are sought at export, as the result has none. Coq checks them like any other."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import combinations

from searcher.algebra import lp
from searcher.algebra.polynomials import split
from searcher.catalog import Catalog
from searcher.kernel.nodes import Atom
from searcher.kernel.problem import Problem
from searcher.kernel.statements import Statement
from searcher.kernel.terms import Head
from searcher.kernel.theorem import Theorem
from searcher.language import syntax as s
from searcher.language.forms import Implication, Universal
from searcher.model.agents import AtLeast
from searcher.model.instance import Instance, Outcome
from searcher.numbers.poly import Poly
from searcher.runtime import clock
from searcher.search.prove.cases import Splitter
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.linear import NARROW, WIDE, LinearCloser
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.refine import Refiner
from searcher.search.prove.unlisted.methods import UnlistedProver
from searcher.verify.checks import Rejected
from searcher.verify.geometry import cost_terms, outcome_rows, spread
from searcher.verify.proofs import check_theorem

SEARCH_SECONDS = 20.0
_LARGEST_SUPPORT = 3


@dataclass
class Search:
    """Proofs for any size, in place of those that cannot be exported."""

    catalog: Catalog
    _tried: set[Universal] = field(default_factory=set)

    def __call__(self, goal: Statement) -> Theorem[Statement] | None:
        """Each claim is tried once, from the first number of agents at which it is needed."""
        if goal.claim in self._tried or goal.domain != self.catalog.domain or goal.least_agents < 2:
            return None
        self._tried.add(goal.claim)
        prover, agents = UnlistedProver(self.catalog, Oracle()), AtLeast(goal.least_agents)
        with clock.attempt(SEARCH_SECONDS), suppress(Rejected):
            for method in (prover.narrow, prover.wide):
                if proof := method(goal.claim, (agents, None)):
                    return check_theorem(
                        Statement(goal.claim, goal.domain, agents, None), self.catalog, proof
                    )
        return None


def find_certificate(problem: Problem, judged: s.Formula) -> Proof | None:
    """Cases that refute a problem on one instance. Outcomes that fail `judged` suggest points."""
    oracle = Oracle()
    refiner = Refiner(Implication(judged, s.Or(())), oracle, lambda _: None)

    def with_signs(case: Problem) -> Proof | None:
        expansion = Expansion(case, Effort(1, all_agents=True))
        _add_factors(expansion)
        return oracle.certificate(expansion, oracle.ask(expansion))

    closers = (
        LinearCloser(oracle, NARROW),
        with_signs,
        refiner.close_linearly,
        LinearCloser(oracle, WIDE[:1]),
    )

    def close(case: Problem) -> Proof | None:
        return next((x for x in (closer(case) for closer in closers) if x and "cases" in x), None)

    return close(problem) or Splitter(oracle, close).prove(problem)


def _add_factors(expansion: Expansion) -> None:
    """Where a comparison is a cost times a term with a quotient, signs that clear it."""
    nodes = [entry.node for taken in expansion.derivation.steps for entry in taken.entries]
    for poly in dict.fromkeys(node.poly for node in nodes if isinstance(node, Atom)):
        for factor in (each for each in poly.variables if each.head is Head.COST):
            rest, left = split(poly, factor)
            for ratio in (
                each for each in rest.variables if each.head is Head.DIV and not left.terms
            ):
                expansion.lemma("signs", (rest, Poly.variable(factor)))
                expansion.lemma("signs", (rest, ratio.arguments[1]))
    expansion.saturate()


def inefficient(instance: Instance) -> Iterator[tuple[Outcome, Outcome]]:
    """For each small, minimal support that is inefficient, its even lottery and a better one."""
    sign, agents, found = -1 if instance.domain.is_goods else 1, range(instance.n), list[set[int]]()
    rates = [{a: sign * c for a, c in cost_terms(instance, i).items()} for i in agents]
    gain = {a: -sum((row.get(a, 0) for row in rates), Fraction(0)) for a in range(instance.m)}
    for size in range(1, _LARGEST_SUPPORT + 1):
        for support in combinations(range(instance.m), size):
            if any(known <= set(support) for known in found):
                continue
            costs = instance.cost_vector(worse := spread(instance, support))
            rows = [lp.Row(row, "<=", sign * cost) for row, cost in zip(rates, costs, strict=True)]
            better = lp.maximize(gain, outcome_rows(instance) + rows, instance.width)
            if better and instance.cost_vector(better) != costs:
                found.append(set(support))
                yield worse, better
