"""Exit statuses."""

from collections.abc import Iterable
from enum import IntEnum
from typing import TYPE_CHECKING, NoReturn

if TYPE_CHECKING:
    from searcher.model.results import Result


class Status(IntEnum):
    """What a command exits with."""

    SETTLED = 0
    UNEXPECTED = 1
    BAD_INPUT = 2
    UNKNOWN = 3
    FAULT = 4


_GRAVITY = (Status.SETTLED, Status.UNKNOWN, Status.UNEXPECTED, Status.BAD_INPUT, Status.FAULT)


def status_of(result: "Result") -> Status:
    """The status for one result."""
    if result.verdict == "unknown":
        return Status.UNKNOWN
    return Status.SETTLED if result.expect in (None, result.verdict) else Status.UNEXPECTED


def finish(statuses: Iterable[Status]) -> NoReturn:
    """End the command with the gravest of these."""
    raise SystemExit(int(max(statuses, key=_GRAVITY.index, default=Status.SETTLED)))
