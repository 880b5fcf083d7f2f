"""What Searcher asks of the operating system and of Python."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from searcher.runtime.errors import InputError

USE_WSL = "Searcher needs Linux, macOS or another Unix. On Windows, use WSL."


def is_windows() -> bool:
    """Whether this is Windows itself, and not a Unix inside it."""
    return sys.platform == "win32"


def require_unix() -> None:
    """Worker processes need process groups and inherited descriptors."""
    if is_windows():
        raise InputError(USE_WSL)


@contextmanager
def rare_collections() -> Iterator[None]:
    """Imports and proofs make many objects and few cycles, so frequent collection costs time."""
    before = gc.get_threshold()
    gc.set_threshold(before[0] and max(before[0], 100_000))
    try:
        yield
    finally:
        gc.set_threshold(*before)
