"""What a screening found: showing it and saving it."""

import hashlib
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from searcher._version import VERSION
from searcher.api.types import Printed, Result
from searcher.files.atomic import check_writable, write_atomic
from searcher.files.jsondata import format_json, read_json
from searcher.files.text import Location
from searcher.files.witnesses import instance_to_json
from searcher.model.question import Question
from searcher.model.results import Witness
from searcher.model.scope import format_sizes
from searcher.report.blocks import Beside, Block, Grid, Line, defused, one_line, paragraph
from searcher.report.words import count
from searcher.runtime.errors import InputError
from searcher.scoring.family import length

DATA = "screening.json"
RULES = "survivors.fair"
SHOWN = 10


@dataclass(frozen=True)
class Candidate:
    """One rule of a family, and by criterion the checks that it `passed` or left `undecided`.

    `refuted` has a result for each criterion that it fails, and `instances` counts the distinct
    instances of the checks passed. A criterion on whose domain it has no meaning is in none.
    """

    name: str
    rule: str
    choices: Mapping[str, str]
    survives: bool
    instances: int
    passed: Mapping[str, int]
    undecided: Mapping[str, int]
    refuted: Mapping[str, Result]

    @property
    def doubts(self) -> int:
        """How many checks are undecided on the criteria that it is not known to fail."""
        return sum(number for name, number in self.undecided.items() if name not in self.refuted)


@dataclass(frozen=True, repr=False)
class Screening(Printed):
    """The `candidates` of a family, shortest first. To survive is not to be proved."""

    title: str
    candidates: tuple[Candidate, ...]
    _criteria: Mapping[str, Question]
    _optional: tuple[str, ...]

    @property
    def survivors(self) -> tuple[Candidate, ...]:
        """The candidates that no witness drops, shortest first."""
        return tuple(candidate for candidate in self.candidates if candidate.survives)

    def to_json(self) -> dict[str, Any]:
        """The content of `screening.json`. Its `witnesses` can serve as a pool."""
        witnesses: dict[str, dict[str, Any]] = {}

        def refutation(name: str, result: Result) -> dict[str, Any]:
            tables = [instance_to_json(e.instance) for e in _witness(result).instances]
            entry = {"domain": result.domain.value, "instances": tables}
            witnesses.setdefault(str(entry), entry)
            return {"witness": list(witnesses).index(str(entry)), "file": _file(name, result)}

        candidates = [
            {
                "name": each.name,
                "rule": each.rule,
                "choices": dict(each.choices),
                "length": length(each.rule),
                "survives": each.survives,
                "instances": each.instances,
                "passed": dict(each.passed),
                "undecided": {name: number for name, number in each.undecided.items() if number},
                "refuted": {name: refutation(name, x) for name, x in each.refuted.items()},
            }
            for each in self.candidates
        ]
        first = next(iter(self._criteria.values()))
        return {
            "screening": 1,
            "title": self.title,
            "criteria": {
                name: {
                    "claim": question.claim,
                    "domain": question.domain.value,
                    "agents": format_sizes(question.scope.agents),
                    "alternatives": format_sizes(question.scope.alternatives),
                    "optional": name in self._optional,
                }
                for name, question in self._criteria.items()
            },
            "definitions": [{"name": each.name, "text": each.text} for each in first.definitions],
            "versions": {"searcher": VERSION},
            "seed": first.seed,
            "survivors": [each.name for each in self.survivors],
            "candidates": candidates,
            "witnesses": list(witnesses.values()),
        }

    def save(self, folder: Location) -> None:
        """Write `screening.json`, `survivors.fair`, and each witness's result under `refuted/`."""
        check_folder(folder)
        for candidate in self.candidates:
            for name, result in candidate.refuted.items():
                result.save(Path(folder, _file(name, result)))
        write_atomic(
            Path(folder, DATA), format_json(self.to_json(), "   ").replace("\n   ", "\n") + "\n"
        )

        rules = (f"rule {each.name} = {each.rule}\n" for each in self.survivors)
        write_atomic(Path(folder, RULES), "".join(rules))

    def _blocks(self) -> list[Block]:
        return screening_blocks(self)

    def __repr__(self) -> str:
        rules = count(len(self.candidates), "rule")
        return f"<Screening of {rules}: {len(self.survivors)} not refuted>"


def _witness(result: Result) -> Witness:
    assert result.witness
    return result.witness


def _file(criterion: str, result: Result) -> str:
    digest = hashlib.sha256(
        f"{result.domain} {result.claim} {result.definitions}".encode()
    ).hexdigest()
    return f"refuted/{criterion}-{digest[:10]}.json"


def check_folder(folder: Location) -> None:
    """Refuse a folder that cannot be written, or in which a stranger's file would be replaced."""
    check_writable(path := Path(folder, DATA))
    with suppress(InputError):
        if isinstance(data := read_json(path), dict) and "screening" in data:
            return
    for file in filter(Path.exists, (path, Path(folder, RULES))):
        raise InputError(f"{file} exists and is not a screening's. Move it, or use another folder.")


def screening_blocks(screening: Screening, top: int = SHOWN) -> list[Block]:
    """How many rules each criterion dropped, and the `top` shortest survivors with their checks."""
    survivors, optional = screening.survivors, screening._optional
    dropped = Counter(name for each in screening.candidates for name in each.refuted)
    rows = tuple(
        (name, q.claim, q.domain.value, "optional" if name in optional else str(dropped[name]))
        for name, q in screening._criteria.items()
    )
    total, left = len(screening.candidates), len(survivors)
    blocks = [
        *paragraph(
            defused(one_line(screening.title)),
            f"Screened {count(total, 'rule')}: {total - left:,} dropped by a verified witness,"
            f" {left:,} left. Nothing is proved.",
        ),
        Beside((Grid(("criterion", "claim", "on", "dropped"), (rows,)),)),
    ]
    for each in survivors[:top]:
        doubt = f"; {count(each.doubts, 'check')} undecided" * bool(each.doubts)
        blocks += paragraph(
            Line(each.rule, f"{each.name} =", "open"),
            f"  not refuted by {count(each.instances, 'instance')}{doubt}",
            *(
                f"    {name}{' (optional)' * (name in optional)}: {_standing(each, name)}"
                for name in screening._criteria
            ),
        )
    if left > top:
        blocks += paragraph(f"And {left - top:,} more, none of them shorter.")
    return blocks


def _standing(candidate: Candidate, name: str) -> str:
    if name in candidate.refuted:
        return "refuted {}×{}".format(*_witness(candidate.refuted[name]).size)
    if name not in candidate.passed:
        return "n/a"
    undecided = candidate.undecided[name]
    return f"{candidate.passed[name]:,} passed" + f", {undecided:,} undecided" * bool(undecided)
