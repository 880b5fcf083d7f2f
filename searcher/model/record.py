"""The base of the immutable data that syntax trees, goals and proofs are made of."""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, dataclass_transform


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
class Record:
    """Each subclass is a frozen dataclass. With `eq=False` it compares by identity."""

    def __init_subclass__(cls: Any, eq: bool = True) -> None:
        # `dataclass` compiles each method that it adds, which is slow, so it adds only three.
        cls.__doc__ = cls.__doc__ or cls.__name__
        own = fields(dataclass(frozen=True, repr=False, eq=False)(cls))
        key = attrgetter(*[x.name for x in own if x.compare] or ["__class__"])
        cls.__eq__ = (lambda a, b: type(a) is type(b) and key(a) == key(b)) if eq else object.__eq__
        cls.__hash__ = (lambda self: hash(key(self))) if eq else object.__hash__

    def __repr__(self: Any) -> str:
        shown = (f"{x.name}={getattr(self, x.name)!r}" for x in fields(self) if x.repr)
        return f"{type(self).__qualname__}({', '.join(shown)})"
