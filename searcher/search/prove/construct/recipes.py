"""The constructions, each with a test of whether a problem calls for it."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from searcher.kernel.problem import Problem
from searcher.language import syntax as s
from searcher.language.analysis.affine import Affine
from searcher.language.claims import Universal
from searcher.language.syntax import Sort
from searcher.model.domains import Domain
from searcher.numbers.poly import Unsupported
from searcher.runtime import clock
from searcher.search.prove.construct import improvements, kinds, outcomes, points, tables
from searcher.search.prove.construct.guesses import Guess, plausible_tables
from searcher.search.prove.counting import Sums, sums_in
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.lazy import Focused, LazyExpansion
from searcher.search.prove.linear import reason_linearly
from searcher.search.prove.needs import has_sums, uses
from searcher.search.prove.nonlinear import evidence
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.products import nonlinear_monomials
from searcher.search.prove.tangents import tighten
from searcher.search.prove.units import units

# The cases of a certificate by kinds multiply with each agent.
_KINDS_SECONDS = 3.0
_LEAN = Effort(1, extremes=False, sums=True, prices=False)
_EACH = replace(_LEAN, all_agents=True)
_PARTS = replace(_EACH, own_tables=True)
_FULL = Effort(1, all_agents=True, prices=False)
_BARE = replace(_FULL, extremes=False)


@dataclass(frozen=True)
class Recipe:
    """`close` works on an expansion with this effort, if the problem `calls` for it."""

    calls: Callable[[Problem], bool]
    effort: Effort
    close: Callable[[Any, Oracle], Proof | None]
    start: type[Expansion] = Expansion


class Constructor:
    """Cases tend to be alike, so the recipe that closed one is tried first on the next."""

    def __init__(
        self, oracle: Oracle, recipes: Sequence[Recipe], claim: Universal, domain: Domain
    ) -> None:
        self._scaled = recipes is RECIPES
        self._guesses = plausible_tables(claim, domain) if self._scaled else []
        guessed = (Recipe(_denies_table, _LEAN, partial(_by_guess, x)) for x in self._guesses)
        self._oracle, self._recipes = oracle, [*guessed, *recipes]

    def units(self, problem: Problem) -> list[Affine]:
        """The scales to fix. A guessed table is linear once its divisor is 1."""
        return units(problem, (x.bottom for x in self._guesses)) if self._scaled else []

    def __call__(self, problem: Problem) -> Proof | None:
        """The evidence from the first recipe that gives a contradiction."""
        for recipe in list(self._recipes):
            with suppress(Unsupported):
                if not recipe.calls(problem):
                    continue
                effort = replace(recipe.effort, sums=recipe.effort.sums and has_sums(problem))
                if proof := recipe.close(recipe.start(problem, effort), self._oracle):
                    self._recipes.remove(recipe)
                    self._recipes.insert(0, recipe)
                    return proof
        return None


def _linearly(expansion: Expansion, oracle: Oracle) -> Proof | None:
    return oracle.certificate(expansion, reason_linearly(expansion, oracle))


def _by_guess(guess: Guess, expansion: Expansion, oracle: Oracle) -> Proof | None:
    expansion.objects[guess.table(expansion.problem)] = 0
    expansion.saturate()
    return _linearly(expansion, oracle)


def _denies_table(problem: Problem) -> bool:
    return bool(tables.wanted_tables(problem))


def _wants_weights(problem: Problem) -> bool:
    return (Sort.AGENT,) in tables.wanted_tables(problem)


def _by_weights(expansion: Expansion, oracle: Oracle) -> Proof | None:
    return _linearly(expansion, oracle) if tables.add_dual_weights(expansion) else None


def _by_carrying(expansion: Focused, oracle: Oracle) -> Proof | None:
    tables.add_carried_outcomes(expansion)
    return _linearly(expansion, oracle)


def _by_leximin(expansion: Expansion, oracle: Oracle) -> Proof | None:
    outcomes.add_leximin(expansion)
    return _linearly(expansion, oracle)


def _by_optima(expansion: Expansion, oracle: Oracle) -> Proof | None:
    outcomes.add_optima(expansion)
    with clock.attempt(clock.remaining() / 2):
        reply = oracle.ask(expansion, linear=False)
        return evidence(expansion, oracle, reply) if reply.unsat else None
    return _linearly(expansion, oracle)


def _by_kinds(expansion: Expansion, oracle: Oracle) -> Proof | None:
    kinds.add_kinds(expansion, oracle)
    return oracle.certificate(expansion, oracle.ask(expansion), _KINDS_SECONDS)


def _by_tangents(expansion: Expansion, oracle: Oracle) -> Proof | None:
    if not nonlinear_monomials(expansion):
        return None
    return _linearly(expansion, oracle) or oracle.certificate(expansion, tighten(expansion, oracle))


def _adds_up_columns(problem: Problem) -> bool:
    return not problem.world.columns and uses(problem, s.Aggregate)


def _by_terms(expansion: Expansion, oracle: Oracle) -> Proof | None:
    """A sum over columns is at least each of its terms, or another sum, if that holds termwise."""
    ranges = sums_in(expansion)
    for add in (Sums.add_bounds, Sums.add_gaps) if ranges else ():
        for sums in ranges:
            add(sums)
        expansion.saturate()
        if proof := _linearly(expansion, oracle):
            return proof
    return None


def _is_unscaled(problem: Problem) -> bool:
    """Where the scale is fixed, the one tangent that is always added lies at the right point."""
    return not problem.rescaled and len(problem.views) == 1


def _by_support(expansion: Focused, oracle: Oracle) -> Proof | None:
    points.add_paid(expansion)
    points.add_utilitarian(expansion)
    expansion.saturate()
    return _linearly(expansion, oracle)


def _by_improving(expansion: Expansion, oracle: Oracle) -> Proof | None:
    improvements.add_improvements(expansion)
    return oracle.certificate(expansion, oracle.ask(expansion))


def _guided(
    calls: Callable[[Problem], bool], effort: Effort, *builds: Callable[[Focused], None]
) -> Recipe:
    """A recipe that builds these objects, and leaves the rest to the solver's solutions."""

    def close(expansion: LazyExpansion, oracle: Oracle) -> Proof | None:
        for build in builds:
            build(expansion)
        return expansion.close(oracle)

    return Recipe(calls, effort, close, LazyExpansion)


_IMPROVING = Recipe(improvements.asks_for_efficiency, _BARE, _by_improving)
RECIPES = (
    _IMPROVING,
    Recipe(_wants_weights, _BARE, _by_weights),
    Recipe(tables.splits_outcomes, _PARTS, _by_carrying, Focused),
    Recipe(points.joins_on_levels, _EACH, _by_support, Focused),
    _guided(points.has_efficient_rival, _EACH, points.add_supports),
    Recipe(outcomes.denies_outcome, _FULL, _by_optima),
    Recipe(outcomes.denies_outcome, _FULL, _by_leximin),
    Recipe(_adds_up_columns, Effort(1), _by_terms),
    Recipe(_is_unscaled, Effort(0, extremes=False), _by_tangents),
    Recipe(kinds.may_have_kinds, _LEAN, _by_kinds),
)
GUIDED = (
    _IMPROVING,
    _guided(tables.splits_outcomes, _PARTS, tables.add_carried_outcomes, tables.add_part_values),
    _guided(points.weighs_misreport, _EACH, points.add_comparison),
    _guided(points.may_be_spared, _FULL, points.add_free),
    _guided(points.compares_totals, _EACH, points.add_utilitarian, points.add_crossings),
    _guided(points.weighs_assignments, replace(_FULL, depth=2), points.add_sole_outcomes),
    _guided(lambda problem: not tables.splits_outcomes(problem), _EACH, points.add_crossings),
)
