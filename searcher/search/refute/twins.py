"""Instances made so that two outcomes have one cost vector, which random tables seldom have."""

from collections.abc import Iterator
from fractions import Fraction
from random import Random

from searcher.language.axioms import change_of, same_costs
from searcher.language.claims import Claim, Satisfies
from searcher.language.syntax import Change
from searcher.language.walk import descendants
from searcher.model.instance import ONE, ZERO, Instance, Outcome, Vector
from searcher.search.refute.instances import make_instance

_SHARES = (Fraction(1, 2), Fraction(1, 4), Fraction(1, 10))
_DRAWS = 8

# The columns, an outcome on them, and fewer columns that can still give its costs.
_Twinned = tuple[list[Vector], Outcome, list[Vector]]


def twinned(
    claim: Claim, instance: Instance, rng: Random
) -> Iterator[tuple[tuple[Instance, ...], Outcome]]:
    """Instances for an axiom that compares cost vectors, with an outcome to try on the first."""
    if not isinstance(claim, Satisfies) or change_of(claim.axiom) not in (None, Change.COLUMNS):
        return
    if not any(map(same_costs, descendants(claim.axiom.body))):
        return
    columns = rng.sample(list(zip(*instance.costs, strict=True)), instance.m)
    build = _split if instance.domain.is_private else _mixed
    for whole, outcome, rest in build(instance, columns, rng):
        tables = (whole, rest) if claim.axiom.edit else (whole,)
        made = [make_instance(instance.domain, zip(*x, strict=True)) for x in tables]
        if all(made):
            yield tuple(filter(None, made)), outcome


def _mixed(instance: Instance, columns: list[Vector], rng: Random) -> Iterator[_Twinned]:
    """A column that mixes two others. Where entries have levels, two that are their extremes."""
    m, half = instance.m, _SHARES[0]
    rest: list[Vector]
    if (levels := instance.domain.levels) and m > 3:
        for _ in range(_DRAWS):
            rest = [tuple(rng.choices(levels, k=instance.n)) for _ in range(m - 2)]
            a, b = rest.pop(), rest.pop()
            ends: list[Vector] = [tuple(map(pick, a, b)) for pick in (min, max)]
            for first, second in (([a, b], ends), (ends, [a, b])) if a not in ends else ():
                yield [*first, *second, *rest], (half, half, *[ZERO] * (m - 2)), [*second, *rest]
    elif m > 2:
        t, rest = rng.choice(_SHARES), columns[1:]
        mixture = tuple(t * u + (1 - t) * v for u, v in zip(*rest[:2], strict=True))
        yield [mixture, *rest], (ONE, *[ZERO] * (m - 1)), rest


def _split(instance: Instance, columns: list[Vector], rng: Random) -> Iterator[_Twinned]:
    """An item cut in two, whose pieces go to two agents. Those also hold all the other items."""
    if instance.m > 1 and instance.n > 1:
        t, (item, *rest) = rng.choice(_SHARES), columns[1:]
        pieces = [tuple(share * e for e in item) for share in (t, 1 - t)]
        holders = rng.sample(range(instance.n), 2)
        holders += rng.choices(holders, k=len(rest))
        shares = tuple(Fraction(i == holder) for i in range(instance.n) for holder in holders)
        yield [*pieces, *rest], shares, [item, *rest]
