"""A cache for functions of one immutable object that is slow to hash or to compare."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

A = TypeVar("A")
R = TypeVar("R")


def by_identity(most: int) -> Callable[[Callable[[A], R]], Callable[[A], R]]:
    """Remember the results for the last objects. Keeping each object keeps its address."""

    def decorate(compute: Callable[[A], R]) -> Callable[[A], R]:
        kept: dict[int, tuple[R, A]] = {}

        @wraps(compute)
        def cached(argument: A) -> R:
            if (entry := kept.get(id(argument))) is None:
                entry = kept[id(argument)] = compute(argument), argument
                for key in list(kept)[: most // 2] if len(kept) > most else ():
                    kept.pop(key, None)
            return entry[0]

        return cached

    return decorate
