"""Leximin: lower the largest cost, fix the agents who cannot do better, and repeat."""

from searcher.algebra import lp
from searcher.model.errors import InternalError
from searcher.model.instance import Instance
from searcher.model.numbers import Number
from searcher.rules.answer import Answer

MAX_EXACT_ENTRIES = 3000
MAX_EXACT_AGENTS = 20


def leximin(instance: Instance) -> Answer:
    """The leximin outcome, whose cost vector is unique. For goods it raises the least value."""
    if instance.n > MAX_EXACT_AGENTS or instance.n * instance.width > MAX_EXACT_ENTRIES:
        from searcher.rules.programs import leximin_in_floats

        note = (
            "The figures are floating-point. The residual is the most by which an agent misses"
            " their level, relative to the largest entry."
        )
        solved = leximin_in_floats(instance)
        return Answer("linear programs (HiGHS)", approximate=(solved,), notes=(note,))
    sign, level = -1 if instance.domain.is_goods else 1, instance.width
    burdens = [{k: sign * rate for k, rate in instance.rates(i)} for i in range(instance.n)]
    fixed = [lp.Row(dict.fromkeys(group, 1), "==", 1) for group in instance.simplices]
    point: lp.Point = ()
    while burdens:
        capped = [lp.Row({**burden, level: -1}, "<=", 0) for burden in burdens]
        point = _minimise({level: 1}, fixed + capped, level)
        capped = [lp.Row(burden, "<=", point[level]) for burden in burdens]
        stuck = _stuck(burdens, point, fixed + capped, level)
        fixed += [lp.Row(burden, "<=", point[level]) for burden in stuck]
        burdens = [burden for burden in burdens if burden not in stuck]
    return Answer("exact linear programs", (point[:level],))


def _stuck(
    burdens: list[dict[int, Number]], point: lp.Point, rows: list[lp.Row], level: int
) -> list[dict[int, Number]]:
    """The burdens that equal the level at every point that meets the rows."""
    top = point[level]
    tight = [burden for burden in burdens if lp.dot(burden, point) == top]
    while len(tight) > 1:
        total = {k: sum(burden.get(k, 0) for burden in tight) for k in range(level)}
        point = _minimise(total, rows, level)
        still = [burden for burden in tight if lp.dot(burden, point) == top]
        if len(still) == len(tight):
            break
        tight = still
    return tight


def _minimise(objective: lp.Terms, rows: list[lp.Row], level: int) -> lp.Point:
    if (point := lp.minimize(objective, rows, level + 1, [level])) is None:
        raise InternalError("A leximin program lost the outcome of the round before.")
    return point
