"""Deadlines for work done in this process. Long loops call `tick`."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from searcher.runtime.deadline import DEADLINE
from searcher.runtime.deadline import OutOfTime as OutOfTime
from searcher.runtime.deadline import tick as tick

_cuts: ContextVar[int] = ContextVar("cuts", default=0)


def remaining() -> float:
    """Seconds until the innermost deadline: infinite without one, negative once it has passed."""
    return DEADLINE.get() - time.monotonic()


@contextmanager
def limit(seconds: float) -> Iterator[None]:
    """Tighten the deadline inside the block. Never `yield` from a generator inside one."""
    token = DEADLINE.set(min(DEADLINE.get(), time.monotonic() + seconds))
    try:
        yield
    finally:
        DEADLINE.reset(token)


@contextmanager
def attempt(seconds: float) -> Iterator[None]:
    """Like `limit`, but running out of this allowance just ends the block.

    An enclosing deadline that has passed still raises.
    """
    try:
        with limit(seconds):
            yield
    except OutOfTime:
        _cuts.set(_cuts.get() + 1)
        tick()


@contextmanager
def briefly(seconds: float) -> Iterator[None]:
    """Like `attempt`, for work that is optional or will be done again: no cut is counted."""
    try:
        with limit(seconds):
            yield
    except OutOfTime:
        tick()


def cuts() -> int:
    """How many attempts have run out of time. Work during which this grew was not finished."""
    return _cuts.get()


def need(seconds: float) -> None:
    """Run out of time at once, before work that would take longer than is left."""
    if remaining() < seconds:
        raise OutOfTime
