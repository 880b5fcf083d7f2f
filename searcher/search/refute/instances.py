"""Every small integer instance of one size, up to reordering of agents and columns."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import combinations_with_replacement, count, pairwise, permutations, product
from math import factorial
from typing import TypeAlias

from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.numbers.exact import Number
from searcher.runtime import clock
from searcher.search.refute.repairs import repairs
from searcher.verify.membership import is_inside

Table: TypeAlias = tuple[tuple[int, ...], ...]

MAX_REORDERINGS = 720


def make_instance(domain: Domain, rows: Iterable[Iterable[int | Number]]) -> Instance | None:
    """The instance with these rows, repaired if a user's domain needs it; None if there is none."""
    costs = tuple(tuple(Fraction(e) if isinstance(e, int) else e for e in row) for row in rows)
    if not costs or not costs[0]:
        return None
    tables = repairs(domain, costs) if domain.conditions and not domain.levels else [costs]
    return next(filter(is_inside, (Instance(domain, table) for table in tables)), None)


def integer_instances(domain: Domain, agents: int, alternatives: int) -> Iterator[Instance]:
    """All instances with integer entries, by largest entry. Endless unless it has `levels`.

    None is missed. None is repeated either, unless both sides of the table exceed six.
    """
    if not domain.has_instances(agents, alternatives):
        return
    generate = _martyr_tables if domain.has_martyrs else _sorted_tables
    for top in range(1, sum(map(bool, domain.levels)) + 1) if domain.levels else count(1):
        tables = generate(domain, agents, alternatives, top)
        yield from _distinct(domain, tables, top)


def _distinct(domain: Domain, tables: Iterable[Table], top: int) -> Iterator[Instance]:
    """One instance for each class of reorderings among the tables that reach `top`.

    If the domain has levels, an entry k stands for the k-th positive one.
    """
    entry: Sequence[int | Number] = (
        [0, *filter(None, domain.levels)] if domain.levels else range(top + 1)
    )
    seen: set[Table] = set()
    for table in tables:
        clock.tick()
        if max(map(max, table)) == top and (key := _canonical(table)) not in seen:
            seen.add(key)
            if instance := make_instance(domain, ([entry[k] for k in row] for row in table)):
                yield instance


def _canonical(table: Table) -> Table:
    """A key that only reorderings of the table share, and all of them if it has a short side."""
    lines = table if len(table) <= len(table[0]) else tuple(zip(*table, strict=True))
    if factorial(len(lines)) > MAX_REORDERINGS:
        return table
    return min(tuple(sorted(zip(*order, strict=True))) for order in permutations(lines))


def _sorted_tables(domain: Domain, agents: int, alternatives: int, top: int) -> Iterator[Table]:
    """Tables whose rows and whose columns both descend lexicographically.

    Of all reorderings of a table, the greatest when read row by row is one of these. Branches with
    a row or a column that the domain forbids are cut.
    """
    has_zeros = 0 in domain.levels if domain.levels else domain.has_zero_entries
    values = range(top, -1 if has_zeros else 0, -1)
    needs_choice = not domain.is_private and not domain.is_goods

    def extend(rows: Table, blocks: Sequence[int]) -> Iterator[Table]:
        if len(rows) == agents:
            if domain.has_zero_columns or any(row[-1] for row in rows):
                yield rows
            return
        for row in _descending_rows(values, blocks):
            clock.tick()
            if (rows and row > rows[-1]) or not any(row) or (needs_choice and len(set(row)) == 1):
                continue
            grown = (*rows, row)
            columns = list(zip(*grown, strict=True))
            cuts = [a for a in range(1, alternatives) if columns[a] != columns[a - 1]]
            yield from extend(grown, [b - a for a, b in pairwise([0, *cuts, alternatives])])

    return extend((), [alternatives])


def _descending_rows(values: range, blocks: Sequence[int]) -> Iterator[tuple[int, ...]]:
    """The rows that descend within each block of so far equal columns."""
    if not blocks:
        yield ()
        return
    for head in combinations_with_replacement(values, blocks[0]):
        for tail in _descending_rows(values, blocks[1:]):
            yield head + tail


def _martyr_tables(_: Domain, agents: int, alternatives: int, top: int) -> Iterator[Table]:
    """Tables that start with one martyr alternative for each agent."""

    def extras(wanted: int, least: tuple[int, ...]) -> Iterator[Table]:
        if not wanted:
            yield ()
            return
        for column in product(range(top + 1), repeat=agents):
            if any(column) and column >= least:
                yield from ((column, *rest) for rest in extras(wanted - 1, column))

    for diagonal in combinations_with_replacement(range(1, top + 1), agents):
        martyrs = [tuple(d * (i == j) for j in range(agents)) for i, d in enumerate(diagonal)]
        for columns in extras(alternatives - agents, ()):
            yield tuple(zip(*martyrs, *columns, strict=True))
