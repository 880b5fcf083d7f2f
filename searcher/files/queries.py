"""Query files, and the checks that every question passes, however it was put."""

import re
import tomllib
from collections.abc import Iterable, Sequence
from fractions import Fraction
from importlib.resources import files
from pathlib import Path
from typing import Any

from searcher.catalog import load_catalog, load_domain, parse_statement
from searcher.files.bounds import check_tolerance
from searcher.files.definitions import read_definitions
from searcher.files.jsondata import Fields
from searcher.files.text import Location, plain_spaces, read_text
from searcher.language.analysis.monotone import check_monotone
from searcher.language.claims import BestConstant
from searcher.model.bounds import DEFAULT_TOLERANCE
from searcher.model.question import DEFAULT_TIMEOUT, Question
from searcher.model.results import Source, Verdict
from searcher.model.scope import Sizes, parse_scope
from searcher.runtime.errors import InputError, located
from searcher.runtime.suggest import did_you_mean

KEYS = (
    *("claim", "title", "source", "on", "agents", "alternatives"),
    *("timeout", "define", "expect", "tolerance"),
)
MAX_TIMEOUT = 10_000_000
MAX_SEED = 2**31 - 1
MAX_CHARACTERS = 20_000


def make_question(
    claim: str,
    *,
    on: str = "general",
    agents: Sizes = "2..6",
    alternatives: Sizes = "any",
    timeout: float = DEFAULT_TIMEOUT,
    define: Iterable[Location | Source] = (),
    expect: str | None = None,
    encoding: str = "auto",
    solver: str = "auto",
    seed: int = 0,
    title: str = "",
    source: str = "",
    tolerance: float | Fraction | str = DEFAULT_TOLERANCE,
) -> Question:
    """A question whose options, definitions and claim are all well formed."""
    if not isinstance(claim, str):
        raise InputError('claim: give text, such as "positive_pf => ifs".')
    if expect is not None:
        _check_word("expect", expect, ("proved", "refuted"))
    _check_word("encoding", encoding, ("auto", "direct"))
    if solver != "auto":
        from searcher.backends import check_solver_name

        check_solver_name(solver)
    if type(seed) is not int or not 0 <= seed <= MAX_SEED:
        raise InputError(f"seed: give a whole number from 0 to {MAX_SEED}.")
    definitions = read_definitions([*getattr(on, "sources", ()), *define])
    domain = load_domain(on, definitions)
    question = Question(
        claim=plain_spaces(claim).strip(),
        domain=domain,
        scope=parse_scope(domain, agents, alternatives, unbounded=True),
        definitions=definitions,
        timeout=check_timeout(timeout),
        encoding=encoding,
        solver=solver,
        seed=seed,
        title=title,
        source=source,
        expect=None if expect is None else Verdict(expect),
        tolerance=check_tolerance(tolerance),
    )
    statement = parse_statement(question.claim, load_catalog(domain, question.definitions))
    if isinstance(statement, BestConstant):
        check_monotone(statement, domain, question.scope)
    return question


def check_timeout(seconds: object) -> float:
    """A time limit that is a positive number."""
    if isinstance(seconds, int | float) and seconds is not True and 0 < seconds <= MAX_TIMEOUT:
        return float(seconds)
    raise InputError(f"timeout: give a number of seconds above 0 and up to {MAX_TIMEOUT:,}.")


def _check_word(what: str, word: str, known: tuple[str, ...]) -> None:
    if word not in known:
        hint = did_you_mean(str(word), known)
        raise InputError(f"{what}: give {' or '.join(known)}, not {str(word)[:40]!r}.{hint}")


def read_query(path: Location, **overrides: Any) -> Question:
    """The question in a query file.

    `overrides` are options of `make_question` that replace the file's; `define` adds to them.
    """
    data = parse_toml(read_text(path), str(path))
    with located(path):
        check_keys(fields := Fields(data), KEYS)
        texts = ("title", "source", "on", "expect")
        options: dict[str, Any] = {
            key: fields.get(key, str).strip() for key in texts if key in data
        }
        options |= {
            key: read_sizes(fields, key) for key in ("agents", "alternatives") if key in data
        }
        if "timeout" in data:
            options["timeout"] = check_timeout(_number(data["timeout"]))
        if "tolerance" in data:
            options["tolerance"] = check_tolerance(data["tolerance"])
        own = defined_in(fields, Path(path).parent)
        options |= {**overrides, "define": [*own, *overrides.get("define", ())]}
        return make_question(fields.get("claim", str), **options)


def check_keys(fields: Fields, known: Sequence[str]) -> None:
    """Refuse a key that is not known."""
    for key in map(str, fields.data):
        if key not in known:
            hint = did_you_mean(key, known) or f" The keys are {', '.join(known)}."
            raise InputError(f"unknown key {fields.place(key[:40])!r}.{hint}")


def defined_in(fields: Fields, folder: Path) -> list[Path]:
    """The files that `define` names, from the folder of the file that holds it."""
    given = fields.data.get("define")
    names = [given] if type(given) is str else fields.texts("define")
    return [folder / name.replace("\\", "/") for name in names]


def _number(value: object) -> object:
    """A number in quotes, like the sizes beside it, is that number."""
    quoted = isinstance(value, str) and re.fullmatch(r"\s*[0-9]+(\.[0-9]+)?\s*", value)
    return float(quoted[0]) if quoted else value


def read_sizes(fields: Fields, key: str) -> Sizes:
    """A number, or a range in quotes."""
    sizes = fields.data[key]
    if type(sizes) is int:
        return sizes
    if type(sizes) is not str:
        raise InputError(f'{key}: give a number such as 3, or a range in quotes such as "2..4".')
    return sizes.strip()


def parse_toml(text: str, name: str, kind: str = "query") -> dict[str, Any]:
    """The data of a short TOML file, which messages call a `kind`."""
    if text.lstrip().startswith("{"):
        raise InputError(f"{name}: this is JSON, but a {kind} is TOML. For a result, use verify.")
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"{name}: longer than the limit of {MAX_CHARACTERS:,} characters.")
    if re.search(r"^[ \t\[]*+(?:[^.=#\n]++\.){100}", text, re.MULTILINE):
        raise InputError(f"{name}: a key is nested too deeply. A {kind} has only plain keys.")
    try:
        return tomllib.loads(plain_spaces(text))
    except tomllib.TOMLDecodeError as error:
        hint = 'Text and ranges need straight quotes, as in agents = "2..4".'
        raise InputError(f"{name}: not valid TOML: {error}. {hint}") from None
    except (RecursionError, ValueError):
        raise InputError(f"{name}: a value is too long or nested too deeply.") from None


def packaged_queries() -> Path:
    """The paper's queries, which come with Searcher, in a wheel or in a source checkout."""
    package = Path(str(files("searcher")))
    inside = package / "queries" / "paper"
    return inside if inside.is_dir() else package.parent / "queries" / "paper"
