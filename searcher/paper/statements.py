"""Statement files: the paper's instances and figures, the tests, and the discrepancies."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path

from searcher.files.definitions import read_definitions
from searcher.files.jsondata import Fields
from searcher.files.queries import check_keys
from searcher.files.text import files_in, read_text
from searcher.model.question import Question
from searcher.paper.checks import Item, Kind
from searcher.runtime.errors import InputError
from searcher.runtime.suggest import did_you_mean

_KEYS: dict[Kind, str] = {
    "family": "k proves instances steps",
    "example": "caption on define k costs outside_domain outcomes tables refutes figure",
    "test": "query experiment says on agents alternatives instances",
}


@dataclass(frozen=True)
class Statement:
    """What one file records about the statement that `source` names."""

    source: str
    items: tuple[Item, ...]
    discrepancies: tuple[str, ...]


def packaged_statements() -> Path:
    """The folder of statement files that comes with Searcher."""
    return Path(str(files(__package__))) / "statements"


def read_statements(
    folder: Path, queries: Path, questions: Mapping[str, Question]
) -> list[Statement]:
    """The files of a folder. They name `questions`, and definition files in `queries`."""
    statements = []
    for path in files_in(folder, ".toml"):
        text = read_text(path)
        try:
            fields = Fields(tomllib.loads(text))
            statements.append(_statement(path.stem, fields, queries, questions))
        except (InputError, tomllib.TOMLDecodeError) as error:
            raise InputError(f"{path}: {error}") from None
    return statements


def _statement(
    stem: str, fields: Fields, queries: Path, questions: Mapping[str, Question]
) -> Statement:
    check_keys(fields, ("source", "discrepancies", *_KEYS))
    source, items = fields.get("source", str), []
    for kind, keys in _KEYS.items():
        for number, entry in enumerate(fields.objects(kind), 1):
            check_keys(entry, keys.split())
            for figure in entry.objects("figure"):
                check_keys(figure, ("says", "holds", "only", "outcomes"))
                if figure.has("holds") == figure.has("only"):
                    raise InputError(f"{figure.place('holds')}: give either holds or only.")
            named = [entry.get(key, str) for key in ("proves", "query") if entry.has(key)]
            own = {}
            for name in (*entry.texts("refutes"), *named):
                if name not in questions or questions[name].source != source:
                    hint = did_you_mean(name, questions)
                    raise InputError(f"{name!r} is not a query of {source}.{hint}")
                own[name] = questions[name]
            definitions = read_definitions(queries / name for name in entry.texts("define"))
            items.append(
                Item(f"{stem}, {kind} {number}", source, kind, entry.data, own, definitions)
            )
    return Statement(source, tuple(items), fields.texts("discrepancies"))
