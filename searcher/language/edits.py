"""Edits on concrete instances. What an edit adds is the last row or the last column."""

from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import Any, Protocol, TypeVar

from searcher.language.axioms import Places as Places
from searcher.language.axioms import relates
from searcher.language.syntax import AxiomDefinition, Change

SWAPS = (Change.SWAP_AGENTS, Change.SWAP_COLUMNS)
_GROWTH = {Change.ADD_AGENT: (1, 0), Change.ADD_ALTERNATIVE: (0, 1), Change.ADD_ITEM: (0, 1)}
_Item = TypeVar("_Item")


class Tabular(Protocol):
    """An instance, as far as an edit looks at it."""

    @property
    def costs(self) -> Sequence[Sequence[Any]]:
        """One row for each agent."""


def growth(axiom: AxiomDefinition) -> tuple[int, int]:
    """How many agents and how many columns the edit adds."""
    return _GROWTH.get(axiom.edit.change, (0, 0)) if axiom.edit else (0, 0)


def related(change: Change, first: Tabular, second: Tabular) -> Iterator[Places]:
    """Each choice of the edit's variables under which it turns the first table into the second."""
    old, new = [tuple(row) for row in first.costs], [tuple(row) for row in second.costs]
    of_columns = change in (Change.ADD_ALTERNATIVE, Change.ADD_ITEM, Change.SWAP_COLUMNS)
    count = 2 if change in SWAPS else int(change not in (Change.EVERYTHING, Change.COLUMNS))
    choices = permutations(range(len(new[0] if of_columns else new)), count)
    return (places for places in choices if relates(change, old, new, places))


def swapped(items: Sequence[_Item], pair: Places) -> list[_Item]:
    """The items with two of them exchanged."""
    result = list(items)
    result[pair[0]], result[pair[1]] = items[pair[1]], items[pair[0]]
    return result


def carried(weights: Sequence[_Item], width: int, zero: _Item) -> tuple[_Item, ...]:
    """An outcome as one of the other instance, in which an outcome has `width` weights.

    The weights keep their positions, and an added agent or alternative gets nothing.
    """
    return (*weights, *[zero] * (width - len(weights)))
