"""Leximin: lower the largest cost, fix the agents who cannot do better, and repeat.

The least error in one round can change the next by any amount, so no residual certifies a
floating-point answer. The rounds are exact, and floats only stand in when time runs out.
"""

from contextlib import suppress
from fractions import Fraction

from searcher.algebra import lp
from searcher.model.instance import ONE, Instance, Outcome
from searcher.model.solution import Solved
from searcher.numbers.exact import Number
from searcher.rules.answer import Answer, TooLarge
from searcher.runtime import clock
from searcher.runtime.errors import InternalError

MAX_ENTRIES = 250_000
EXACT_SHARE = 0.8
FEW_ENTRIES = 100
FLOATS_FIRST_FROM = 40_000
ROUND_FROM_AGENTS = 31
LONGEST = 10**100
METHOD = "exact linear programs"
ROUNDED_NOTE = (
    "The exact outcome has fractions of over 100 digits, so it is rounded to floats. The residual"
    " is the largest error in an agent's figure, relative to that figure."
)
UNCERTIFIED_NOTE = (
    "This outcome is not certified: the exact computation ran out of time, and floating point can"
    " be far off. A higher timeout may be enough. The worst-off agent's figure is within the"
    " residual of the best possible, relative to that figure; of the others nothing is known."
)


def leximin(instance: Instance) -> Answer:
    """The leximin outcome, whose cost vector is unique. For goods it raises the least value.

    That vector does not depend on how often a row is repeated.
    """
    distinct = instance.kinds.distinct
    if distinct.n * distinct.m > MAX_ENTRIES:
        raise TooLarge(f"Linear programs are limited to tables of {MAX_ENTRIES:,} entries.")
    # For a tiny table, the last moments before a deadline are too short to load HiGHS.
    if distinct.n * distinct.m <= FEW_ENTRIES and clock.remaining() < 1:
        return Answer(METHOD, (_exactly(distinct),))
    ready = None  # On a large table, the time that the exact rounds leave may be too short.
    if distinct.n * distinct.m >= FLOATS_FIRST_FROM:
        with suppress(TooLarge):
            ready = _in_floats(instance)
    with suppress(clock.OutOfTime), clock.limit(clock.remaining() * EXACT_SHARE):
        outcome = _exactly(distinct)
        long = any(isinstance(x, Fraction) and x.denominator > LONGEST for x in outcome)
        if long and distinct.n >= ROUND_FROM_AGENTS and (solved := _rounded(instance, outcome)):
            return Answer(METHOD, approximate=(solved,), notes=(ROUNDED_NOTE,))
        return Answer(METHOD, (outcome,))
    return ready or _in_floats(instance)


def _in_floats(instance: Instance) -> Answer:
    from searcher.rules.floating.programs import leximin_in_floats

    found = (leximin_in_floats(instance),)
    return Answer("linear programs (HiGHS)", (), found, (UNCERTIFIED_NOTE,), certified=False)


def _exactly(instance: Instance) -> Outcome:
    """Each round keeps what all its optima share: agents at the level, and unused positions."""
    sign, level = -1 if instance.domain.is_goods else 1, instance.width
    burdens = [{k: sign * c for k, c in instance.rates(i) if c} for i in range(instance.n)]
    fixed = [lp.Row(dict.fromkeys(group, 1), "==", 1) for group in instance.simplices]
    usable = set(range(level))
    while True:
        unit = _likely_level(burdens, sign)
        capped = [lp.Row({**burden, level: -unit}, "<=", 0) for burden in burdens]
        if (found := lp.optimum({level: -1}, capped + fixed, level + 1, [level])) is None:
            raise InternalError("A leximin program lost the outcome of the round before.")
        fixed += [lp.Row(burdens[r], "==", unit * found.point[level]) for r in found.tight]
        usable -= set(found.zero)
        burdens = [_on(usable, burden) for r, burden in enumerate(burdens) if r not in found.tight]
        fixed = [row._replace(terms=_on(usable, row.terms)) for row in fixed]
        if not any(burdens) or lp.determine(fixed, usable):
            return found.point[:level]


def _on(usable: set[int], terms: lp.Terms) -> dict[int, Number]:
    return {k: ONE * rate for k, rate in terms.items() if k in usable}


def _likely_level(burdens: list[dict[int, Number]], sign: int) -> Number:
    """The unit for the level, which brings it near 1 for the floating-point proposal."""
    samples = (sorted(list(burden.values())[:9]) for burden in burdens if burden)
    return sign * max(sample[len(sample) // 2] for sample in samples)


def _rounded(instance: Instance, outcome: Outcome) -> Solved | None:
    """The outcome in floats, if they can hold it.

    Each cost is a sum of non-negative terms, so it inherits the relative error of the weights.
    """
    import numpy as np

    from searcher.rules.floating import floats

    with suppress(TooLarge):
        if not any(0 < x * LONGEST < 1 for x in outcome):
            error = (instance.m + 2) * 2.0**-53
            weights = np.array(outcome, dtype=float).reshape(-1, instance.m)
            return floats.approximate(instance, floats.table(instance), weights, error)
    return None
