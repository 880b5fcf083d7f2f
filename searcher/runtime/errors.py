"""The two ways a command can fail."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """The user's input is at fault. The message names the cause and the place (exit 2)."""


class InternalError(RuntimeError):
    """The program is at fault, as when two solvers disagree (exit 4)."""


@contextmanager
def located(place: object) -> Iterator[None]:
    """Put the place before the message of an `InputError` that the block raises."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
