"""Pareto optimality, and the rules that optimise a linear or lexicographic objective."""

from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache
from operator import truediv
from weakref import WeakKeyDictionary

from searcher.algebra import lp
from searcher.algebra.lp import Row
from searcher.model.instance import ONE, ZERO, Instance, Outcome, Vector
from searcher.numbers.exact import Number
from searcher.runtime import clock
from searcher.verify.findings import Finding, Reason, because, shaped, show_outcome, show_vector
from searcher.verify.geometry import (
    Case,
    badness,
    cost_terms,
    extreme,
    mix,
    outcome_rows,
    total,
    weigh,
)

FEW_AGENTS = 6

_IMPROVEMENTS: WeakKeyDictionary[Case, Outcome | None] = WeakKeyDictionary()


def improvement(
    instance: Instance, bounds: Mapping[int, Number], barred: Collection[int] = ()
) -> Outcome | None:
    """An outcome as good as each listed agent's bound, and better than one; None if there is none.

    It puts no weight on the `barred` positions. It exists exactly if the least weighted sum of
    costs within the bounds is below that of the bounds, whatever the positive weights.
    """
    sign = badness(instance)
    allowed = [k for k in range(instance.width) if k not in barred]
    weights = [
        sign / bounds[i] if bounds.get(i, ZERO) > 0 else sign * (i in bounds)
        for i in range(instance.n)
    ]
    scores = weigh(instance, weights)
    limit = total(bound * weights[i] for i, bound in bounds.items())
    least, best = extreme(instance, scores, among=set(allowed))
    if least >= limit:
        return None
    costs = instance.cost_vector(best)
    if all(sign * (bound - costs[i]) >= 0 for i, bound in bounds.items()):
        return best
    rows = outcome_rows(instance)
    rows += [Row(cost_terms(instance, i, sign), "<=", sign * bound) for i, bound in bounds.items()]
    place = {k: j for j, k in enumerate(allowed)}
    rows = [
        row._replace(terms={place[k]: rate for k, rate in row.terms.items() if k in place})
        for row in rows
    ]
    objective = {j: scores[k] for j, k in enumerate(allowed)}
    point = lp.minimize(objective, rows, len(allowed))
    if point is None or lp.dot(objective, point) >= limit:
        return None
    placed = dict(zip(allowed, point, strict=True))
    return tuple(placed.get(k, ZERO) for k in range(instance.width))


def supporting_weights(
    instance: Instance, positions: Collection[int], strict: bool = True
) -> Vector | None:
    """Weights on the agents under which each position is a best one of its simplex.

    They are all positive if `strict`, and otherwise not all zero.
    """
    n, sign = instance.n, badness(instance)
    columns: list[dict[int, Number]] = [{} for _ in range(instance.width)]
    for i in range(n):
        for k, rate in cost_terms(instance, i, sign).items():
            columns[k][i] = rate
    rows = [Row({i: 1}, ">=", 1) for i in range(n)] if strict else []
    rows.append(Row(dict.fromkeys(range(n), 1), ">=", 1))
    for simplex in instance.simplices:
        if used := [k for k in simplex if k in positions]:
            clock.tick()
            first = columns[used[0]]
            for k in set(simplex) - {used[0]}:
                gap = {i: columns[k].get(i, 0) - first.get(i, 0) for i in {*first, *columns[k]}}
                rows.append(Row(gap, "==" if k in positions else ">=", 0))
    return lp.feasible(rows, n)


def _distinct(case: Case) -> Case:
    """The case without repeated rows, which efficiency does not depend on."""
    if case.instance.n <= FEW_AGENTS or case.instance.kinds.distinct is case.instance:
        return case
    return Case(case.instance.kinds.distinct, case.outcome)


def pareto_improvement(case: Case) -> Outcome | None:
    """An outcome that is better for some and worse for none. Several notions ask for it."""
    if case not in _IMPROVEMENTS:
        distinct = _distinct(case)
        _IMPROVEMENTS[case] = improvement(distinct.instance, dict(enumerate(distinct.costs)))
    return _IMPROVEMENTS[case]


def pareto(case: Case) -> Finding:
    """Definition 2.5."""
    better = pareto_improvement(case)
    if better is None:
        return Finding(True, lambda: _supported(case, True))
    return Finding(False, lambda: beaten(case, better, "better for some and worse for none"))


def _better_than_all(instance: Instance, costs: Sequence[Number]) -> Outcome | None:
    sign = badness(instance)
    ideal = instance.cmax if instance.domain.is_goods else instance.cmin
    if any(cost == best for cost, best in zip(costs, ideal, strict=True)):
        return None
    rows = [Row(cost_terms(instance, i, sign), "<", sign * cost) for i, cost in enumerate(costs)]
    return lp.feasible(outcome_rows(instance) + rows, instance.width)


def weak_pareto(case: Case) -> Finding:
    """No outcome is better for every agent."""
    distinct = _distinct(case)
    efficient = case.instance.n > FEW_AGENTS and not pareto_improvement(case)
    better = None if efficient else _better_than_all(distinct.instance, distinct.costs)
    if better is None:
        return Finding(True, lambda: _supported(case, False))
    return Finding(False, lambda: beaten(case, better, "better for every agent"))


def _supported(case: Case, strict: bool) -> Reason:
    instance = case.instance
    weights: Vector | None = case.inverses
    if (
        case.unaffected
        or extreme(instance, case.relative, instance.domain.is_goods)[0] != instance.n
    ):
        weights = supporting_weights(_distinct(case).instance, case.support, strict)
        if weights and len(weights) < instance.n:
            weights = instance.kinds.expand(map(truediv, weights, instance.kinds.counts))
    assert weights is not None, "an efficient outcome has supporting weights, by duality"
    domain, scores = case.instance.domain, weigh(instance, weights)
    value = total(scores[k] * case.outcome[k] for k in case.support)
    return because(
        f"With weights {show_vector(weights)} on the agents, the outcome has weighted"
        f" {domain.entry_word} {value}, and no alternative has"
        f" {'more' if domain.is_goods else 'less'}.",
        weights=weights,
    )


def beaten(case: Case, better: Outcome, how: str) -> Reason:
    """The reason that another outcome is preferred."""
    instance = case.instance
    return because(
        f"{show_outcome(instance, better)} has {instance.domain.entry_word}s"
        f" {show_vector(instance.cost_vector(better))} against {show_vector(case.costs)}: {how}.",
        lotteries=[better],
        deviation=shaped(instance, better),
    )


def utilitarian(case: Case) -> Finding:
    """The least total cost, or the greatest total value."""
    instance, goods = case.instance, case.instance.domain.is_goods
    optimum, best = extreme(instance, weigh(instance, [1] * instance.n), goods)
    own = instance.kinds.total(case.costs.__getitem__)
    beyond = "value above" if goods else "cost below"
    if own == optimum:
        return Finding(True, lambda: because(f"No alternative has a total {beyond} {own}."))
    return Finding(False, lambda: beaten(case, best, f"a total of {optimum} {'<>'[goods]} {own}"))


@lru_cache(maxsize=64)
def leximin_outcome(instance: Instance) -> Outcome:
    """A leximin outcome: improve the worst-off together, fix those who are stuck, and repeat."""
    sign, level = badness(instance), instance.width
    terms = {i: cost_terms(instance, i, sign) for i in range(instance.n)}
    fixed = outcome_rows(instance)
    while True:
        rows = fixed + [Row({**row, level: -1}, "<=", 0) for row in terms.values()]
        point = lp.minimize({level: 1}, rows, level + 1, [level])
        assert point is not None
        rows = fixed + [Row(row, "<=", point[level]) for row in terms.values()]
        stuck = {i for i, row in terms.items() if lp.dot(row, point) == point[level]}
        while True:
            joint = weigh(instance, [sign * (i in stuck) for i in range(instance.n)])
            other = lp.minimize(dict(enumerate(joint)), rows, level)
            assert other is not None
            if not (freed := {i for i in stuck if lp.dot(terms[i], other) < point[level]}):
                break
            stuck -= freed
        fixed += [Row(terms.pop(i), "<=", point[level]) for i in sorted(stuck)]
        if not terms:
            return point[:level]


def _better_for_the_worst_off(case: Case) -> Outcome | None:
    """An outcome that is better in the leximin order; None if there is none.

    There is one exactly if, for some level, the agents at or beyond it have a Pareto improvement:
    a short step towards it leaves the other agents better off than that level.
    """
    instance, sign = case.instance, badness(case.instance)
    for level in sorted({sign * cost for cost in case.costs}, reverse=True):
        worst = {i: cost for i, cost in enumerate(case.costs) if sign * cost >= level}
        if better := improvement(instance, worst):
            step = ONE
            for now, then in zip(case.costs, instance.cost_vector(better), strict=True):
                while sign * now < level <= sign * (now + step * (then - now)):
                    step /= 2
            return mix(case.outcome, better, step)
        if len(worst) < instance.n and _is_only(case, worst):
            break
    return None


def _is_only(case: Case, costs: Mapping[int, Number]) -> bool:
    """Whether no other outcome gives these agents these costs."""
    instance, used = case.instance, case.support
    rows = outcome_rows(instance) + [
        Row(cost_terms(instance, i), "==", c) for i, c in costs.items()
    ]
    if not lp.determine(rows, used):
        return False
    unused = {k: 1 for k, weight in enumerate(case.outcome) if not weight}
    return not lp.dot(unused, lp.maximize(unused, rows, instance.width) or case.outcome)


def leximin(case: Case) -> Finding:
    """The best sorted cost vector, worst-off first. Convexity makes the vector unique."""
    instance = case.instance
    if instance.n > FEW_AGENTS:
        best = _better_for_the_worst_off(_distinct(case))
    else:
        best = leximin_outcome(instance)
    if best and instance.cost_vector(best) != case.costs:
        return Finding(False, lambda: beaten(case, best, "better, comparing the worst-off first"))
    return Finding(
        True,
        lambda: because(
            f"Improving the worst-off agents first, by one linear program after another, ends at"
            f" the {instance.domain.entry_word}s {show_vector(case.costs)}."
        ),
    )
