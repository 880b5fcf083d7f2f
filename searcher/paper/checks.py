"""What is checked besides the claims, and what comes of it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from searcher.model.question import Question
from searcher.model.results import Source, Witness

Kind = Literal["example", "family", "test"]
# None of these is "proved": that word is the engine's.
Status = Literal["confirmed", "tested", "failed", "unknown"]


@dataclass(frozen=True)
class Item:
    """One entry of a statement file, with all that a worker without that disk needs.

    `questions` are the queries that the entry names, by the names of their files.
    """

    name: str
    statement: str
    kind: Kind
    data: Mapping[str, Any]
    questions: Mapping[str, Question]
    definitions: tuple[Source, ...]
    seed: int = 0

    def __str__(self) -> str:
        return self.name


class Point(NamedTuple):
    """One thing that was checked. `holds` is None if undecided, and `why` explains any but true."""

    says: str
    holds: bool | None
    why: str = ""


@dataclass(frozen=True)
class Checked:
    """What came of an item.

    `shown` is the paper's instance. Of a family it is one member, and `values` are all those of k.
    """

    item: Item
    subject: str
    scope: str
    points: tuple[Point, ...]
    shown: Witness | None = None
    caption: str = ""
    values: tuple[str, ...] = ()
    seconds: float = 0.0

    @property
    def status(self) -> Status:
        """The verdict. An item that checked nothing is unknown."""
        answers = {point.holds for point in self.points}
        if False in answers:
            return "failed"
        if answers != {True}:
            return "unknown"
        return "tested" if self.item.kind == "test" else "confirmed"
