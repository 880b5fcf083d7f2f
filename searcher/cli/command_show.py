"""`searcher show`."""

from typing import Annotated

from typer import Argument

from searcher.cli import options as o
from searcher.cli.command_list import OneDomain
from searcher.cli.output import say_json, show
from searcher.model.errors import InputError


def command(
    name: Annotated[str, Argument(metavar="NAME", help="A property, a rule or an axiom.")],
    on: OneDomain = None,
    define: o.Define = None,
    json: o.Json = False,
) -> None:
    """Print one definition with its source."""
    from searcher.cli.catalogue import entries
    from searcher.model.suggest import did_you_mean
    from searcher.report.blocks import Line, paragraph

    found = [entry for entry in entries(on, define) if entry["name"] == name]
    if not found:
        known = entries(None, define)
        if homes := [home for entry in known if entry["name"] == name for home in entry["domains"]]:
            raise InputError(f"{name} is not defined on {on}; use --on {' or '.join(homes)}.")
        hint = did_you_mean(name, {entry["name"] for entry in known})
        raise InputError(f"unknown name {name[:60]}.{hint or ' searcher list shows them all.'}")
    if json:
        return say_json({"notions": found})
    blocks = []
    for entry in found:
        origin = f", from {entry['file']}" if "file" in entry else ""
        head = Line(f"({entry['kind']} on {', '.join(entry['domains'])}{origin})", name)
        blocks += paragraph(head, entry["description"]) + paragraph(entry.get("definition", ""))
    return show(blocks)
