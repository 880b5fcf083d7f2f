"""Result files. A file that is read is untrusted."""

from collections.abc import Mapping
from typing import Any

from searcher.catalog import load_domain
from searcher.catalog.restrictions import parse_domain
from searcher.files import format1
from searcher.files.atomic import write_atomic
from searcher.files.bounds import bounds_from_json, bounds_to_json
from searcher.files.copies import (
    FORMAT,
    carried,
    check_format,
    differing,
    read_copies,
    statement_to_json,
)
from searcher.files.jsondata import Fields, format_json, read_json, typed
from searcher.files.text import Location
from searcher.files.witnesses import MAX_ENTRIES, witness_from_json, witness_to_json
from searcher.model.domains import Domain
from searcher.model.results import Evidence, Result, ScopeResult, Source, Verdict, Witness
from searcher.model.scope import MAX_AGENTS, MAX_ALTERNATIVES, Scope, format_sizes, parse_scope
from searcher.runtime.errors import InputError, located

MAX_SUPPORT_DEPTH = 40

_VERDICTS = {verdict.value: verdict for verdict in Verdict}
_EVIDENCE = {evidence.value: evidence for evidence in Evidence}


def result_to_json(result: Result) -> dict[str, Any]:
    """The result as JSON data. Optional fields are left out when empty."""
    data = _to_json(result)
    statements = carried(data, result.domain, result.copies)
    return {**data, "builtins": list(map(statement_to_json, statements))}


def _to_json(result: Result) -> dict[str, Any]:
    return {
        "format": FORMAT,
        **_present(title=result.title, source=result.source),
        "claim": result.claim,
        "domain": result.domain.value,
        "verdict": result.verdict.value,
        **_present(expect=result.expect and result.expect.value),
        "vacuous": result.vacuous,
        "scope": {
            "agents": format_sizes(result.scope.agents),
            "alternatives": format_sizes(result.scope.alternatives),
        },
        **bounds_to_json(result),
        "scopes": [_size_to_json(size) for size in result.scopes],
        **_present(
            witness=result.witness and witness_to_json(result.witness),
            notes=list(result.notes),
            supports=[_to_json(support) for support in result.supports],
            definitions=[{"name": each.name, "text": each.text} for each in result.definitions],
        ),
        "versions": dict(result.versions),
        "seed": result.seed,
        "seconds": round(result.seconds, 3),
    }


def _size_to_json(size: ScopeResult) -> dict[str, Any]:
    return {
        "agents": "any" if size.unbounded else size.agents,
        **({"from": size.agents} if size.unbounded and size.agents != 2 else {}),
        "alternatives": "any" if size.alternatives is None else size.alternatives,
        "verdict": size.verdict.value,
        **_present(
            evidence=size.evidence and size.evidence.value,
            vacuous=size.vacuous,
            note=size.note,
            tried=size.tried,
        ),
        **({} if size.proof is None else {"proof": dict(size.proof)}),
    }


def _present(**fields: Any) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if value}


def result_from_json(data: Any, name: str = "result") -> Result:
    """The result that the data states, checked for shape and size but not for truth."""
    with located(name):
        fields = Fields(data)
        if not (fields.has("format") or fields.has("claim")):
            raise InputError("not a result file, as it has neither a format nor a claim.")
        check_format(number := fields.get("format", int), "results")
        if number == 1:
            domain = parse_domain(fields.get("domain", str)[:40])
            return _result(fields, 0, format1.copies_for(data, domain), old=True)
        return _result(fields, 0, read_copies(fields.objects("builtins")))


def _result(fields: Fields, depth: int, copies: tuple[Source, ...], old: bool = False) -> Result:
    """A supporting result shares the copies of the one that it supports."""
    if depth > MAX_SUPPORT_DEPTH:
        raise InputError(f"supports nest deeper than the limit of {MAX_SUPPORT_DEPTH} levels.")
    check_format(fields.get("format", int, FORMAT), "results")
    name, definitions = fields.get("domain", str), read_sources(fields)
    domain = parse_domain(name[:40]) if old else load_domain(name, definitions, copies)
    sizes = tuple(_size(entry) for entry in fields.objects("scopes"))
    witness = None
    if fields.has("witness"):
        witness = witness_from_json(Fields(fields.data["witness"], fields.place("witness")), domain)
    return Result(
        claim=fields.get("claim", str),
        domain=domain,
        verdict=fields.choice("verdict", _VERDICTS),
        scope=_scope(fields, domain) if fields.has("scope") else _hull(domain, sizes, witness),
        scopes=sizes,
        witness=witness,
        vacuous=fields.get("vacuous", bool, False),
        supports=tuple(
            _result(entry, depth + 1, copies, old) for entry in fields.objects("supports")
        ),
        notes=fields.texts("notes"),
        definitions=definitions,
        versions={
            key: typed(version, str, f"the version of {key[:40]}")
            for key, version in fields.get("versions", dict, {}).items()
        },
        seed=fields.get("seed", int, 0),
        seconds=fields.get("seconds", float, 0.0),
        title=fields.get("title", str, ""),
        source=fields.get("source", str, ""),
        expect=fields.choice("expect", _VERDICTS) if fields.has("expect") else None,
        copies=differing(copies, domain),
        **bounds_from_json(fields),
    )


def read_sources(fields: Fields) -> tuple[Source, ...]:
    """The user's definition files that a result or an atlas carries."""
    return tuple(
        Source(entry.get("name", str, "definitions"), entry.get("text", str))
        for entry in fields.objects("definitions")
    )


def _size(fields: Fields) -> ScopeResult:
    def count(key: str, most: int) -> int:
        if not 1 <= (number := fields.get(key, int)) <= most:
            raise InputError(f"{fields.place(key)} must be between 1 and the limit of {most}.")
        return number

    unbounded = fields.data.get("alternatives") == "any"
    endless = fields.data.get("agents") == "any"
    key = "from" if endless else "agents"
    return ScopeResult(
        agents=2 if endless and not fields.has(key) else count(key, MAX_AGENTS + endless),
        unbounded=endless,
        alternatives=None if unbounded else count("alternatives", MAX_ENTRIES),
        verdict=fields.choice("verdict", _VERDICTS),
        evidence=fields.choice("evidence", _EVIDENCE) if fields.has("evidence") else None,
        proof=fields.get("proof", dict) if fields.has("proof") else None,
        vacuous=fields.get("vacuous", bool, False),
        note=fields.get("note", str, ""),
        tried=fields.get("tried", int, 0),
    )


def _scope(fields: Fields, domain: Domain) -> Scope:
    scope = Fields(fields.data["scope"], fields.place("scope"))
    agents, alternatives = (
        scope.get(key, int) if type(scope.data.get(key)) is int else scope.get(key, str)
        for key in ("agents", "alternatives")
    )
    return parse_scope(domain, agents, alternatives, unbounded=True)


def _hull(domain: Domain, sizes: tuple[ScopeResult, ...], witness: Witness | None) -> Scope:
    """The scope of a file that states none: the least one around all its sizes."""
    seen = [(size.agents, size.alternatives) for size in sizes]
    if witness:
        most = witness.size[0]
        seen += [(most, exhibit.instance.m) for exhibit in witness.instances]
    if not seen:
        raise InputError("scopes is missing, so the result speaks of no instance.")
    agents = [n for n, _ in seen]
    columns = [m for _, m in seen if m is not None and m <= MAX_ALTERNATIVES]
    alternatives = (min(columns), max(columns)) if len(columns) == len(seen) else "any"
    last = "" if any(size.unbounded for size in sizes) else max(agents)
    return parse_scope(domain, f"{min(agents)}..{last}", alternatives, unbounded=True)


def read_result(path: Location) -> Result:
    """The result in a file."""
    return result_from_json(read_json(path), str(path))


def write_result(path: Location, result: Result, extra: Mapping[str, Any] | None = None) -> None:
    """Write the result atomically, with any extra top-level fields."""
    write_atomic(path, format_json({**result_to_json(result), **(extra or {})}) + "\n")
