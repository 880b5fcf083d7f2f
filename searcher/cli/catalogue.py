"""The catalogue as `list` and `show` present it."""

from pathlib import Path
from typing import Any

from searcher.catalog import AXIOM_STATEMENTS, load_catalog, why_inapplicable
from searcher.files.definitions import read_definitions
from searcher.model.domains import Domain, parse_domain


def entries(on: str | None, define: list[Path] | None) -> list[dict[str, Any]]:
    """Each distinct definition and each axiom, with the domains where it applies, as JSON data."""
    domains = list(Domain) if on is None else [parse_domain(on)]
    sources = read_definitions(define or ())
    found: dict[tuple[str, str], dict[str, Any]] = {}
    for domain in domains:
        for definition in load_catalog(domain, sources).definitions():
            entry = {
                "name": definition.name,
                "kind": definition.kind,
                "description": definition.comment,
                "definition": definition.text,
                "file": definition.origin,
                "builtin": definition.builtin,
                "domains": [],
            }
            found.setdefault((definition.name, definition.text), entry)["domains"].append(domain)
    for axiom, statement in AXIOM_STATEMENTS.items():
        if homes := [domain for domain in domains if not why_inapplicable(axiom, domain)]:
            entry = {"name": axiom, "kind": "axiom", "description": statement, "domains": homes}
            found[axiom, ""] = entry
    return list(found.values())
