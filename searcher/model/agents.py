"""The number of agents that a proof speaks of."""

from typing import TypeAlias

from searcher.model.record import Record


class AtLeast(Record):
    """Every number of agents from `least` on."""

    least: int


class Lone(AtLeast):
    """Private items, and perhaps one agent: then `cmin` is `cmax`, and an item may cost less."""

    least: int = 1


Agents: TypeAlias = int | AtLeast


def fewest(agents: Agents) -> int:
    """The smallest of the numbers."""
    return agents.least if isinstance(agents, AtLeast) else agents
