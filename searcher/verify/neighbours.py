"""An axiom on a domain with levels, where an edit relates an instance to finitely many others."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations, combinations_with_replacement, product

from searcher.algebra.polynomials import UNDECIDED
from searcher.language import edits
from searcher.language.axioms import change_of
from searcher.language.claims import Satisfies
from searcher.language.syntax import Change
from searcher.model.instance import Instance, Vector
from searcher.numbers.poly import Unsupported
from searcher.runtime.clock import tick
from searcher.verify.interpret.pairs import Pair
from searcher.verify.membership import is_inside

MAX_ROWS = 256
MAX_TABLES = 512

_Lines = Sequence[Vector]


def holds_around(claim: Satisfies, instance: Instance) -> bool:
    """Whether the axiom is shown for each pair that this instance, or a reordering, counts for."""
    axiom, change = claim.axiom, change_of(claim.axiom)
    assert change
    with suppress(*UNDECIDED):
        for tables in _pairs(change, instance):
            tick()
            first, second = (Instance(instance.domain, tuple(table)) for table in tables)
            if False in (is_inside(first), is_inside(second)):
                continue
            for places in edits.related(change, first, second):
                pair = Pair(axiom, claim.rule, (first, second), places)
                if pair.condition(axiom.body, pair.edited) is not True:
                    return False
        return True
    return False


def _pairs(change: Change, instance: Instance) -> Iterator[tuple[_Lines, _Lines]]:
    """Pairs of tables. What is added comes last, so each row or column takes that place in turn."""
    rows, levels, n, m = instance.costs, instance.domain.levels, instance.n, instance.m
    by_rows = change in (Change.ADD_AGENT, Change.SWAP_AGENTS)
    turn = list if by_rows else _transposed
    lines = turn(rows)
    if change in (Change.ADD_AGENT, Change.ADD_ALTERNATIVE, Change.ADD_ITEM):
        for k, line in enumerate(lines):
            if rest := [*lines[:k], *lines[k + 1 :]]:
                yield turn(rest), turn([*rest, line])
    elif change in edits.SWAPS:
        for places in combinations(range(len(lines)), 2):
            yield rows, turn(edits.swapped(lines, places))
    elif change is Change.AGENT and 0 < len(levels) ** m <= MAX_ROWS:
        for j, row in product(map(rows.index, dict.fromkeys(rows)), product(levels, repeat=m)):
            yield rows, [*rows[:j], row, *rows[j + 1 :]]
    elif change is Change.EVERYTHING and 0 < len(levels) ** (n * m) <= MAX_TABLES:
        yield from ((rows, other) for other in product(product(levels, repeat=m), repeat=n))
    elif change is Change.COLUMNS and 0 < len(levels) ** (n * m) <= MAX_TABLES:
        # No outcome passes between the two, so the other's columns may come in any order.
        for k in range(instance.domain.fewest_columns, m + 1):
            for columns in combinations_with_replacement(product(levels, repeat=n), k):
                yield rows, turn(columns)
                if k < m:
                    yield turn(columns), rows
    else:
        raise Unsupported(f"the instances that come of {change} are not listed")


def _transposed(lines: _Lines) -> list[Vector]:
    return list(zip(*lines, strict=True))
