"""Random integer instances, rich in the zeros, ties and extremes that counterexamples need."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import islice, permutations
from math import ceil
from operator import le
from random import Random
from typing import Any

from searcher.language import syntax as s
from searcher.language.walk import Node, children, descendants
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.runtime import clock
from searcher.search.refute.instances import integer_instances, make_instance
from searcher.search.refute.models import brought_inside, loosened
from searcher.search.refute.repairs import constants

OPENING = 12
EXHAUSTIVE = 3000
MOST_DEFERRED = 700
TOPS = (2, 3, 3, 4, 4, 5, 6, 6, 8, 10, 10, 20)

_Entry = Callable[[], int | Fraction]


def suggested_scales(formulas: Iterable[s.Formula]) -> tuple[Fraction, ...]:
    """Magnitudes at which users' definitions may change their answer: those of their constants."""
    constants = {abs(node.value) for formula in formulas for node in _own_constants(formula)} - {0}
    return tuple(sorted(constants | {1 / value for value in constants}))


def _own_constants(node: Node) -> Iterator[s.Const]:
    """The numbers of a claim and of the users' definitions in it."""
    if isinstance(node, s.Notion):
        below = () if node.definition.builtin else descendants(node)
        yield from (each for each in below if isinstance(each, s.Const))
    elif isinstance(node, s.Const):
        yield node
    else:
        for child in children(node):
            yield from _own_constants(child)


def instance_stream(
    domain: Domain, agents: int, alternatives: int, seed: int, scales: Sequence[Fraction] = ()
) -> Iterator[Instance]:
    """The simplest instances, then the next simplest and random ones in turn, then random ones.

    On a built-in domain it ends only after every instance of the size has come up. Without `scales`
    it does not depend on the claim, so that work cached for one claim serves the next.
    """
    if not domain.has_instances(agents, alternatives):
        return
    rng = Random(f"{seed} {agents} {alternatives}")
    if domain.conditions:
        scales = (*scales, *constants(domain))
        tables = instance_stream(loosened(domain), agents, alternatives, seed, scales)
        yield from brought_inside(domain, tables, rng)
        return
    simplest = integer_instances(domain, agents, alternatives)
    yield from islice(simplest, OPENING)
    if domain.levels:
        for instance in simplest if domain.is_private else _undominated_first(simplest):
            yield instance
            if agents * alternatives > 20:
                yield random_instance(domain, agents, alternatives, rng)
        return
    for instance in islice(simplest, EXHAUSTIVE):
        yield random_instance(domain, agents, alternatives, rng, scales)
        yield random_instance(domain, agents, alternatives, rng, scales)
        yield instance
    while True:
        yield random_instance(domain, agents, alternatives, rng, scales)


def _undominated_first(instances: Iterable[Instance]) -> Iterator[Instance]:
    """A table with a column that another dominates tends to behave like a smaller one."""
    later: deque[Instance] = deque()
    for instance in instances:
        if _has_dominated(list(zip(*instance.costs, strict=True))):
            later.append(instance)
        else:
            yield instance
        if len(later) > MOST_DEFERRED:
            yield later.popleft()
    yield from later


def _has_dominated(columns: Sequence[Sequence[Any]]) -> bool:
    return any(all(map(le, a, b)) for a, b in permutations(columns, 2))


def random_instance(
    domain: Domain, agents: int, alternatives: int, rng: Random, scales: Sequence[Fraction] = ()
) -> Instance:
    """One instance of a size that has some."""
    while True:
        clock.tick()
        entry = _entries(domain, rng, scales)
        rows = [_row(domain, alternatives, entry) for _ in range(agents)]
        if rng.random() < 0.25:
            for i in rng.sample(range(agents), rng.randint(1, max(1, agents - 2))):
                rows[i] = list(rows[0])
        if rng.random() < 0.1:
            source, target = rng.randrange(alternatives), rng.randrange(alternatives)
            for row in rows:
                row[target] = row[source]
        may_cut = domain.fewest_columns > 1 and not domain.levels and alternatives >= agents
        if domain.has_martyrs or (may_cut and rng.random() < 0.2):
            for i, row in enumerate(rows):
                row[:agents] = [(row[i] or max(row)) * (i == a) for a in range(agents)]
        if not domain.has_zero_columns:
            for a in range(alternatives):
                if not any(row[a] for row in rows):
                    rng.choice(rows)[a] = entry() or 1
        factors = [Fraction(1)] * agents
        if not domain.levels and rng.random() < (0.4 if scales else 0.04):
            factor = rng.choice([*scales, *scales, Fraction(1, 10), Fraction(10)])
            factor /= rng.choice([1, 1, 2, 10]) if scales else 1
            everyone = rng.random() < 0.5
            factors = [factor if everyone or rng.random() < 0.5 else f for f in factors]
        scaled = ([f * e for e in row] for f, row in zip(factors, rows, strict=True))
        if instance := make_instance(domain, scaled):
            return instance


def cyclic_instance(domain: Domain, agents: int, alternatives: int, rng: Random) -> Instance | None:
    """A random table whose columns are closed under rotating the agents, as in a Condorcet cycle.

    None if the table drawn is outside the domain, or has a column that another dominates.
    """
    top = 1 if domain.levels else rng.choice([10, 100, 300])
    columns: list[list[int]] = []
    while alternatives - len(columns) >= agents:
        column = [round(top ** rng.random()) for _ in range(agents)]
        if domain.has_zero_entries and rng.random() < (0.2 if columns else 0.8):
            zeros = rng.choice([1, rng.randrange(1, agents)])
            column[:zeros] = [0] * zeros
        columns += [column[k:] + column[:k] for k in range(agents)]
    while len(columns) < alternatives:
        columns.append([round(top ** rng.random())] * agents)
    if not domain.is_private and _has_dominated(columns):
        return None
    return make_instance(domain, zip(*columns, strict=True))


def _entries(domain: Domain, rng: Random, scales: Sequence[Fraction]) -> _Entry:
    """A distribution of entries, itself drawn at random."""
    zeros = rng.choice([0.0, 0.15, 0.3, 0.45]) if domain.has_zero_entries else 0.0
    if domain.levels:
        least, *others = domain.levels
        rate = max(zeros, 0.25) * 1.5
        return lambda: rng.choice(others) if others and rng.random() > rate else least
    style, top = rng.random(), rng.choice(TOPS)
    if scales and rng.random() < 0.3:
        top = ceil(rng.choice(scales) * rng.choice([1, 2, 5])) + 1
    far = rng.choice([10, 30, 100, 1000])

    def entry() -> int:
        if rng.random() < zeros:
            return 0
        if style < 0.15:
            return round(float(far ** rng.random()))
        if style < 0.25:
            return rng.choice([1, 2, far - 1, far])
        return rng.randint(1, top)

    return entry


def _row(domain: Domain, alternatives: int, entry: _Entry) -> list[int | Fraction]:
    while True:
        clock.tick()
        row = [entry() for _ in range(alternatives)]
        if len(set(row)) > 1 or (any(row) and domain.fewest_columns == 1):
            return row
