"""The answer to whether one outcome has one property, with reasons worded only on demand."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from searcher.model.instance import Instance, Outcome
from searcher.model.rows import map_shared
from searcher.numbers import exact as numbers
from searcher.numbers.exact import Number

MOST_LISTED = 12
LONGEST_IN_FULL = 10_000


@dataclass(frozen=True)
class Judgement:
    """Whether an outcome has a property (None if undecided), and why.

    `details` is JSON data, with agents and alternatives counted from 1. `lotteries` are the
    blocking or better outcomes that were found.
    """

    holds: bool | None
    lines: tuple[str, ...] = ()
    details: Mapping[str, Any] = field(default_factory=dict)
    lotteries: tuple[Outcome, ...] = ()


class Reason(NamedTuple):
    """The parts of a judgement besides its answer."""

    lines: tuple[str, ...]
    details: Mapping[str, Any]
    lotteries: tuple[Outcome, ...]


class Finding(NamedTuple):
    """An answer, and a function that words its reason."""

    holds: bool | None
    reason: Callable[[], Reason]


def because(*lines: str, lotteries: Sequence[Outcome] = (), **details: Any) -> Reason:
    """A reason. Exact numbers in the details become JSON."""
    return Reason(lines, {key: _json(value) for key, value in details.items()}, tuple(lotteries))


def plainly(holds: bool | None, line: str) -> Finding:
    """A finding whose reason is one fixed sentence."""
    return Finding(holds, lambda: because(line))


def _json(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return map_shared(_json, value)
    return value if isinstance(value, int | str) else numbers.number_to_json(value)


def shaped(instance: Instance, outcome: Outcome) -> Sequence[Any]:
    """An outcome as results show it: an allocation has one row per agent."""
    return instance.rows(outcome) if instance.domain.is_private else outcome


def show_vector(vector: Iterable[object]) -> str:
    """`(1/3, 2/3)`."""
    return f"({_joined(list(vector), str)})"


def _joined(entries: Sequence[Any], show: Callable[[Any], str]) -> str:
    if len(entries) <= LONGEST_IN_FULL:
        return ", ".join(map(show, entries))
    return ", ".join([*map(show, entries[:MOST_LISTED]), f"and {len(entries) - MOST_LISTED} more"])


def show_factor(number: Number | int) -> str:
    """A number as it can stand in a product or a quotient."""
    whole = isinstance(number, int | Fraction) and number.denominator == 1 and number >= 0
    return str(number) if whole else f"({number})"


def show_outcome(instance: Instance, outcome: Outcome) -> str:
    """`alternative 2`, `the lottery (1/3, 2/3)` or `the allocation (1, 0; 0, 1)`."""
    if instance.domain.is_private:
        rows = "; ".join(", ".join(map(str, row)) for row in instance.rows(outcome))
        return f"the allocation ({rows})"
    if 1 in outcome:
        return instance.column_name(outcome.index(Fraction(1)))
    return f"the lottery {show_vector(outcome)}"


def show_agents(instance: Instance, agents: Iterable[int]) -> str:
    """`{agent 1, agent 3}`."""
    return "{" + _joined(list(agents), instance.agent_name) + "}"


def show_list(entries: Iterable[str]) -> str:
    """Entries between semicolons, cut short if there are many."""
    listed = list(entries)
    rest = [f"and {len(listed) - MOST_LISTED} more"] if len(listed) > MOST_LISTED else []
    return "; ".join(listed[:MOST_LISTED] + rest)


def show_each(instance: Instance, entry: Callable[[int], str]) -> str:
    """`show_list` of one entry for each agent, without working out those that are cut."""
    return show_list(entry(i) if i < MOST_LISTED else "" for i in range(instance.n))


def show_table(rows: Sequence[Sequence[str]]) -> list[str]:
    """One line for each row, with the columns aligned between bars. A report makes it a table."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [f"| {' | '.join(map(str.ljust, row, widths))} |" for row in rows]


def show_order(left: Number | int, right: Number | int) -> str:
    """The one of `<`, `=` and `>` that is true."""
    return "=" if left == right else "<" if left < right else ">"


def show_all(parts: Iterable[str]) -> str:
    """`a, b and c`, each once."""
    *first, last = dict.fromkeys(parts) or [""]
    return f"{', '.join(first)} and {last}" if first else last
