"""Users' `minimize` and `maximize` rules.

The `among` formula is relaxed to a union of polytopes: the faces of the Pareto frontier if it asks
for `pareto`, cut down by the linear inequalities it implies. An optimum of the relaxation that
meets `among` is a global optimum. Anything else is only the best outcome found.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import groupby
from typing import Any, TypeAlias

from searcher.language import syntax as s
from searcher.language.analysis.conditions import own_conjuncts
from searcher.model.instance import ONE, ZERO, Instance, Outcome
from searcher.numbers.exact import DegreeTooHigh, Number
from searcher.rules.answer import Answer, TooLarge, by_cost
from searcher.rules.optimise.forms import Combined, Linear, Shape, Unsupported, shape, value
from searcher.rules.optimise.regions import Optima, Region, optima
from searcher.rules.optimise.relax import implied_rows
from searcher.rules.polytope.faces import pareto_faces
from searcher.rules.polytope.image import echelon, mix
from searcher.runtime import clock

MAX_ENTRIES = 3000
MAX_TRIED = 200
MAX_LOCAL_VERTICES = 100
BISECTIONS = 10
METHOD = "exact optimisation over the faces that `among` allows"

Accept: TypeAlias = Callable[[Outcome], bool | None]


def propose_optima(
    definition: s.Definition, instance: Instance, accept: Accept, climbs: bool = True
) -> tuple[Outcome, ...]:
    """The best exact outcomes found that `accept` passes, one for each cost vector.

    `accept` tests the rule's `among` formula. The outcomes are proposals, not known to be optimal.
    """
    if (optimal := optimising_body(definition)) is not None:
        with suppress(TooLarge, DegreeTooHigh):
            return optimise(optimal, instance, accept, climbs).exact
    return ()


def optimising_body(definition: s.Definition) -> s.Optimal | None:
    """The `minimize` or `maximize` that a definition is, or is another name for."""
    body = definition.body
    while isinstance(body, s.Notion) and body.at == s.OUTCOME:
        body = body.definition.body
    return body if isinstance(body, s.Optimal) else None


def optimise(optimal: s.Optimal, instance: Instance, accept: Accept, climbs: bool = True) -> Answer:
    """The best outcomes found, and whether they are certified. Raises `TooLarge`.

    Unless it `climbs`, there is no local search where the exact methods fail.
    """
    if instance.n * instance.width > MAX_ENTRIES:
        raise TooLarge(
            f"A rule of your own is limited to {MAX_ENTRIES} for agents × alternatives, or for"
            " agents × agents × items."
        )
    regions = _regions(optimal.among, instance)
    objective = _objective(optimal, instance)
    found = [_candidates(region, objective, optimal, climbs) for region in regions]
    ranked = _ranked(optimal, instance, (x for part in found for x in part.outcomes))
    if all(part.optimal for part in found):
        if not ranked:
            reason = "There is none: no outcome meets the conditions after `among`."
            return Answer(METHOD, notes=(reason,))
        if best := [x for x in ranked[0] if accept(x)]:
            whole = len(best) == len(ranked[0]) and all(
                part.all for part in found if any(x in best for x in part.outcomes)
            )
            convex = not own_conjuncts(optimal.among)
            return _certified(instance, best, objective, found, whole, convex)
    note = "Global optimality is not certified: this is the best outcome found."
    if not climbs:
        best = next(filter(None, (list(filter(accept, tied)) for tied in ranked)), [])
    elif not (best := _best_found(optimal, instance, regions, objective, ranked, accept)):
        note = "No outcome that meets the conditions after `among` was found, but one may exist."
    outcomes = by_cost(instance, best)
    return Answer("local search", outcomes, notes=(note,), complete=False, certified=False)


def _certified(
    instance: Instance,
    best: list[Outcome],
    objective: Shape | None,
    found: Sequence[Optima],
    whole: bool,
    convex: bool,
) -> Answer:
    """Say whether the optimal outcomes found, `whole` if none was dropped, are all there are."""
    if isinstance(objective, Combined) and objective.kind == "product":
        whole = whole and _determine_costs(instance, objective.parts)
    outcomes, costs = by_cost(instance, best), set(map(instance.cost_vector, best))
    ties = any(len(costs & set(map(instance.cost_vector, part.outcomes))) > 1 for part in found)
    if whole and not ties:
        return Answer(METHOD, outcomes)
    if whole and convex:
        note = "These include the extreme cost vectors; every mixture of them qualifies too."
        return Answer(METHOD, outcomes, notes=(note,), continuum=True)
    note = "These outcomes are optimal; other cost vectors may be too."
    return Answer(METHOD, outcomes, notes=(note,), complete=False)


def _determine_costs(instance: Instance, factors: Sequence[Linear]) -> bool:
    """Whether outcomes with equal factors have equal costs."""
    known = [factor.terms for factor in factors]
    known += [dict.fromkeys(group, Fraction(1)) for group in instance.simplices]
    costs = [dict(instance.rates(i)) for i in range(instance.n)]
    dense = [[terms.get(k, ZERO) for k in range(instance.width)] for terms in known + costs]
    return len(echelon(dense)) == len(echelon(dense[: len(known)]))


def _is_pareto(formula: s.Formula) -> bool:
    match formula:
        case s.Notion(definition, s.OUTCOME):
            return definition.name == "pareto"
    return False


def _regions(among: s.Formula, instance: Instance) -> list[Region]:
    conditions = own_conjuncts(among)
    if len(conditions) == 1 and isinstance(earlier := conditions[0], s.Optimal):
        return _optimal_regions(earlier, instance)
    others = tuple(part for part in conditions if not _is_pareto(part))
    if (rows := implied_rows(s.And(others), instance, {})) is None:
        return []
    if len(others) == len(conditions):
        return [Region(instance, tuple(range(instance.width)), rows)]
    return [Region(instance, face, rows) for face in pareto_faces(instance, maximal=True)]


def _objective(optimal: s.Optimal, instance: Instance) -> Shape | None:
    with suppress(Unsupported):
        return shape(optimal.objective, instance, {})
    return None


def _optimal_regions(optimal: s.Optimal, instance: Instance) -> list[Region]:
    """The regions, cut down to where the objective has its best value on them.

    They hold every optimum as soon as they hold one outcome that competes, which `optimise` tests
    before it certifies anything.
    """
    regions, objective = _regions(optimal.among, instance), _objective(optimal, instance)
    found = (
        [_candidates(region, objective, optimal, False) for region in regions] if objective else []
    )
    ranked = _ranked(optimal, instance, (x for part in found for x in part.outcomes))
    if objective is None or not ranked or not all(part.optimal for part in found):
        return regions
    best, maximise = ranked[0][0], optimal.sense == "maximize"
    parts = objective.parts if isinstance(objective, Combined) else (objective,)
    kind = objective.kind if isinstance(objective, Combined) else None
    level = value(optimal.objective, instance, {s.OUTCOME: best})
    if kind in (None, "min" if maximise else "max"):
        rows = [(part + Linear({}, -level)).times(ONE if maximise else -ONE) for part in parts]
    elif kind == "product" and maximise and level > 0 and len(regions) == 1:
        # On a convex set, the factors of a greatest positive product are unique.
        rows = [part + Linear({}, -part.at(best)) for part in parts]
    else:
        return regions
    if not all(isinstance(row.constant, Fraction) for row in rows):
        return regions
    return [replace(region, rows=[*region.rows, *rows]) for region in regions]


def _candidates(
    region: Region, objective: Shape | None, optimal: s.Optimal, climbs: bool = True
) -> Optima:
    maximise = optimal.sense == "maximize"
    if objective and (found := optima(region, objective, maximise)):
        return found
    if not (climbs and 1 < len(region.vertices) <= MAX_LOCAL_VERTICES):
        return Optima(region.vertices, optimal=not region.vertices)
    from searcher.rules.optimise.climb import local_optima

    def loss(outcome: Any) -> float:
        try:
            reached = value(optimal.objective, region.instance, {s.OUTCOME: outcome.tolist()})
            return float(-reached if maximise else reached)
        except (Unsupported, OverflowError, TypeError):
            return math.inf

    return Optima([*region.vertices, *local_optima(region.vertices, loss)], optimal=False)


def _ranked(
    optimal: s.Optimal, instance: Instance, outcomes: Iterable[Outcome]
) -> list[list[Outcome]]:
    """The outcomes with a finite objective, in classes of equal objective, best first."""
    scores: dict[Outcome, Number] = {}
    for outcome in dict.fromkeys(outcomes):
        with suppress(Unsupported):
            scores[outcome] = value(optimal.objective, instance, {s.OUTCOME: outcome})
    order = sorted(scores, key=scores.__getitem__, reverse=optimal.sense == "maximize")
    return [list(tied) for _, tied in groupby(order, scores.__getitem__)]


def _best_found(
    optimal: s.Optimal,
    instance: Instance,
    regions: list[Region],
    objective: Shape | None,
    ranked: list[list[Outcome]],
    accept: Accept,
) -> list[Outcome]:
    """Try the frontier's own optima, vertices and centres, then edge towards better outcomes."""
    pool = [x for tied in ranked for x in tied]
    if regions and len(regions[0].support) == instance.width:
        with suppress(TooLarge):
            frontier = [Region(instance, f, regions[0].rows) for f in pareto_faces(instance, True)]
            pool += [x for r in frontier for x in _candidates(r, objective, optimal).outcomes]
            regions = regions + frontier
    for region in regions:
        with suppress(TooLarge):
            if corners := region.vertices:
                pool += [*corners, mix([Fraction(1, len(corners))] * len(corners), corners)]
    rejected: list[Outcome] = []
    for tied in _ranked(optimal, instance, pool):
        clock.tick()
        if best := [x for x in tied if accept(x)]:
            closer = [_towards(best[0], target, accept) for target in rejected[:2]]
            return _ranked(optimal, instance, best + closer)[0]
        rejected += tied
        if len(rejected) > MAX_TRIED:
            break
    return []


def _towards(inside: Outcome, outside: Outcome, accept: Accept) -> Outcome:
    """An accepted outcome on the segment, as near the rejected end as bisection gets."""
    for _ in range(BISECTIONS):
        middle = mix([Fraction(1, 2)] * 2, [inside, outside])
        inside, outside = (middle, outside) if accept(middle) else (inside, middle)
    return inside
