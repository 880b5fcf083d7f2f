"""An instance from a file of any format, from Python data, or from the witness of a result."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import Any

from searcher.catalog import load_domain
from searcher.files.cells import float_text, is_row
from searcher.files.instances import labels as words
from searcher.files.instances.ballots import is_preflib, preflib_table
from searcher.files.instances.data import KEYS_NOTE, data_frame
from searcher.files.instances.entries import frame_table
from searcher.files.instances.frames import check_size
from searcher.files.instances.grids import text_grid
from searcher.files.instances.latex import is_latex, latex_grid
from searcher.files.instances.layout import grid_frame
from searcher.files.instances.options import ReadOptions
from searcher.files.instances.tables import MAX_ENTRIES, Table, check_distinct
from searcher.files.instances.workbooks import workbook_grid
from searcher.files.jsondata import MAX_BYTES, Fields, parse_json
from searcher.files.results import result_from_json
from searcher.files.text import Location, decode, plain_spaces, read_bytes
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.results import Result, Source
from searcher.runtime.errors import InputError, located
from searcher.runtime.suggest import did_you_mean
from searcher.verify.membership import instance_fault

# The keys that a table can stand under, with the domain that each implies.
_TABLES = {"costs": "general", "values": "goods", "valuations": "private_goods"}
_KEYS = (*_TABLES, "domain", "agents", "alternatives", "items", "outcome")
_FOREIGN = {
    r"\A\s*META\W*\n(?s:.*)\n\s*PROJECTS\W*\n": (
        "this is a Pabulib file. Participatory budgeting is not supported, since project costs"
        " are not modelled."
    ),
    r"\A%%MatrixMarket": "this is a Matrix Market file. Give scipy.io.mmread of it in Python.",
}


@dataclass(frozen=True)
class Loaded:
    """An instance, with what came along: an outcome, a witness's definitions, and remarks."""

    instance: Instance
    outcome: Any = None
    definitions: tuple[Source, ...] = ()
    notes: tuple[str, ...] = ()


def read_instance(path: Location, options: ReadOptions | None = None) -> Loaded:
    """The instance in a file. The content, not the file's name, says what format it has."""
    options = options or ReadOptions()
    data, name = read_bytes(path, MAX_BYTES), str(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{name}: an old or encrypted workbook. Save it as xlsx or CSV.")
    workbook = data.startswith(b"PK\x03\x04")
    text, guessed = ("", False) if workbook else decode(data, name, options.charset)
    is_json = _looks_like_json(text, name)
    content = _json_content(text, name) if is_json else None
    with located(name):
        if is_json:
            loaded = _from_json(content, options)
        else:
            loaded = _from_text(text, name, options, data if workbook else b"")
    names = (*loaded.instance.agent_names, *loaded.instance.column_names)
    if guessed and not all(map(str.isascii, names)):
        note = "The file is not UTF-8; names were read as Windows-1252. --charset picks another."
        return replace(loaded, notes=(*loaded.notes, note))
    return loaded


def _looks_like_json(text: str, name: str) -> bool:
    start = "".join(text.lstrip()[:200].split())[:2]
    return name.lower().endswith(".json") or start in ("[[", "[{", '{"')


def _json_content(text: str, name: str) -> Any:
    with located(name):
        if '"claim"' not in text and (cells := text.count(",")) > MAX_ENTRIES:
            check_size(0, cells)
            check_distinct(1, cells // max(1, text.count("[") + text.count("{") - 1))
    lines = text.strip().split("\n")
    if len(lines) > 1 and all(re.fullmatch(r"\{.*\}\s*", line) for line in lines):  # JSON Lines
        text = "[" + ",\n".join(lines) + "]"
    content = parse_json(text, name, _decimal_text)
    if isinstance(content, dict) and "claim" in content:
        return result_from_json(parse_json(text, name), name)
    return content


def _decimal_text(text: str) -> str:
    """A JSON decimal as typed, unless it is a program's float for a simple fraction."""
    simple = float_text(float(text[:40])) if len(text) <= 24 else text
    return simple if "/" in simple else text


def _from_json(content: Any, options: ReadOptions) -> Loaded:
    loaded = load_instance(content, options)
    nested = isinstance(content, dict) and all(isinstance(row, dict) for row in content.values())
    if nested and not options.transpose and loaded.instance.agent_names[:1] == (*content,)[:1]:
        return replace(loaded, notes=tuple(dict.fromkeys((KEYS_NOTE, *loaded.notes))))
    return loaded


def _from_text(text: str, name: str, options: ReadOptions, workbook: bytes) -> Loaded:
    for pattern, message in _FOREIGN.items():
        if re.search(pattern, text, re.IGNORECASE):
            raise InputError(message)
    if text and (options.scores or is_preflib(text, name)):
        return _loaded(*preflib_table(plain_spaces(text), name, options))
    _refuse_scores(options)
    notes: tuple[str, ...] = ()
    if workbook:
        (grid, notes), delimiter = workbook_grid(workbook, options.sheet), "\t"
    elif is_latex(text):
        (grid, notes), delimiter = latex_grid(text, options.instance), "&"
    else:
        grid, delimiter = text_grid(text)
    frame = grid_frame(grid, delimiter, options, text)
    table = frame_table(replace(frame, notes=(*notes, *frame.notes)), options)
    return _loaded(table, options.domain())


def _refuse_scores(options: ReadOptions) -> None:
    if options.scores:
        raise InputError("--scores is for PrefLib's rankings, and this is a table of numbers.")


def _loaded(table: Table, domain: Domain, outcome: Any = None) -> Loaded:
    return Loaded(table.instance(domain), outcome, notes=table.notes)


def load_instance(data: Any, options: ReadOptions) -> Loaded:
    """The instance in Python or JSON data: a table, an object with `costs`, or a result."""
    _refuse_scores(options)
    if isinstance(data, Result):
        return _from_witness(data, options)
    if isinstance(data, Instance):
        plain = ReadOptions(header=False, names=False, totals=False)
        rows = frame_table(data_frame(data.costs, plain), plain).rows
        table = Table(rows, data.agent_names, data.column_names, getattr(data, "notes", ()))
        table = table.transposed() if options.transpose else table
        return _loaded(table, options.domain(data.domain))
    if hasattr(data, "agent_item_value"):  # an instance of fairpyx
        value = data.agent_item_value
        rows_by_name = {i: {item: value(i, item) for item in data.items} for i in data.agents}
        loaded = _from_object({"valuations": rows_by_name}, options)
        note = "Only the valuations were read: capacities and conflicts are not modelled."
        return replace(loaded, notes=(*loaded.notes, note))
    data = _gathered(data)
    if isinstance(data, dict) and data.keys() & _TABLES.keys():
        return _from_object(data, options)
    for key, entry in data.items() if isinstance(data, dict) else ():
        if _is_table(entry) and did_you_mean(str(key), _TABLES):
            raise InputError(f"unknown key {key!r}. The table goes under costs or values.")
    return _loaded(frame_table(data_frame(data, options), options), options.domain())


def _gathered(data: Any) -> Any:
    """Records such as `{"name": "Ana", "costs": [9, 1]}` as an object with `costs` and `agents`."""
    if not (type(data) is list and data and all(type(record) is dict for record in data)):
        return data
    if not any(isinstance(data[0].get(key), list | dict) for key in _TABLES):
        return data
    keys = dict.fromkeys(key for record in data for key in record)
    named = [key for key in keys if words.is_corner(str(key)) and key not in _TABLES]
    return {"agents" if key in named[:1] else key: [r.get(key) for r in data] for key in keys}


def _from_object(data: dict[Any, Any], options: ReadOptions) -> Loaded:
    """An object that holds the table under one key, and says more about it under others."""
    fields, (key, *others) = Fields(data), [key for key in _TABLES if key in data]
    if others:
        raise InputError(f"give {key} or {others[0]}, not both.")
    notes = []
    for other in (str(other)[:40] for other in data if other not in _KEYS):
        if meant := get_close_matches(other, _KEYS, 1, 0.8):
            raise InputError(f"unknown key {other!r}. Did you mean {meant[0]}?")
        if not isinstance(data.get(other), str | None):
            notes.append(f"The key {other!r} was left out: it is no part of the model.")
    named = fields.get("domain", str, _TABLES[key]).strip()
    domain = options.domain(load_domain(named, options.sources))
    if domain.is_goods != (key != "costs"):
        raise InputError(f"the table holds {key}, but {domain} needs {domain.entry_word}s.")
    fairpyx = key == "valuations"
    if fairpyx and options.on is None and not fields.has("domain"):
        notes.append("The valuations were read as those of private goods; --on goods is public.")
    table = frame_table(data_frame(data[key], options, 0 if fairpyx else None), options)
    table = _named(table, data.get("agents"), "agents")
    columns = "alternatives" if "alternatives" in data else "items"
    if data.get(columns) is not None:
        table = _named(table.transposed(), data[columns], columns).transposed()
    return _loaded(replace(table, notes=(*notes, *table.notes)), domain, data.get("outcome"))


def _is_table(data: Any) -> bool:
    return isinstance(data, list) and any(isinstance(row, list) for row in data)


def _named(table: Table, given: Any, key: str) -> Table:
    """The table with these names for its rows. Rows that have them already are put in order."""
    if isinstance(given, str | Mapping):
        raise InputError(f"{key} must be a list of names.")
    if not (is_row(given) and (names := tuple(map(str, given)))):
        return table
    own = {name: i for i, name in enumerate(table.row_names)}
    if sorted(names) == sorted(own) and len(own) == len(table.rows):
        return replace(table, rows=tuple(table.rows[own[name]] for name in names), row_names=names)
    for i, name in enumerate(names):
        if own.get(name, i) != i and not words.is_whole(name):
            raise InputError(f"{key} lists {name[:40]!r}, but not the table's other names.")
    return replace(table, row_names=names)


def _from_witness(result: Result, options: ReadOptions) -> Loaded:
    if result.witness is None:
        raise InputError(f"this result is {result.verdict} and has no witness to read.")
    exhibits = result.witness.instances
    if not 1 <= options.instance <= len(exhibits):
        raise InputError(f"instance: the witness has instances 1 to {len(exhibits)}.")
    if options.transpose:
        raise InputError("a witness has its agents as rows already; leave out --transpose.")
    exhibit, domain = exhibits[options.instance - 1], options.domain(result.domain)
    instance = Instance(domain, exhibit.instance.costs)
    if fault := instance_fault(instance):
        raise InputError(f"{fault}.")
    notes = [f"This is instance {options.instance} of {len(exhibits)}; --instance picks another."]
    outcome = exhibit.outcome if domain.is_private == result.domain.is_private else None
    return Loaded(instance, outcome, result.definitions, tuple(notes[: len(exhibits) - 1]))
