"""The folder of an atlas: `atlas.json`, `index.html`, and a result file for each proof."""

import json
import re
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from searcher.files.atomic import check_writable, write_atomic
from searcher.files.jsondata import read_json
from searcher.files.results import write_result
from searcher.files.text import Location
from searcher.runtime.errors import InputError

if TYPE_CHECKING:
    from searcher.atlas.chart import Atlas

DATA = "atlas.json"
PAGE = "index.html"
PAGE_MARK = '<meta name="generator" content="searcher atlas">'
PROOF_NAME = re.compile(r"proofs/[a-z0-9_]+/[a-z0-9_-]+-[0-9a-f]{8}\.json")
# The engines of the releases, newest first.
_RELEASED = ("1f169589faf5", "8be8dcd9aece")


def earlier_engines(folder: Location) -> list[str]:
    """The engines whose journal the folder may hold. A run that was killed wrote no atlas."""
    with suppress(InputError, LookupError, TypeError):
        if (path := Path(folder) / DATA).is_file():
            return [str(read_json(path)["versions"]["engine"]), *_RELEASED]
    return [*_RELEASED]


def check_folder(folder: Location) -> None:
    """Refuse a folder that cannot be written, or in which a stranger's file would be replaced."""
    for name, is_ours in ((DATA, _is_data), (PAGE, _is_page)):
        path = Path(folder) / name
        check_writable(path)
        if path.is_file() and not is_ours(path):
            raise InputError(f"{path} exists and is not an atlas. Move it, or use another folder.")


def _is_data(path: Path) -> bool:
    with suppress(InputError):
        return isinstance(data := read_json(path), dict) and "atlas" in data
    return False


def _is_page(path: Path) -> bool:
    with suppress(OSError), path.open("rb") as file:
        return PAGE_MARK.encode() in file.read(1000)
    return False


def save_atlas(atlas: "Atlas", folder: Location) -> None:
    """Write the atlas, and remove the proofs that an earlier one in this folder cited."""
    root, page = Path(folder), atlas.to_html()
    check_folder(root)
    earlier = set()
    with suppress(OSError):
        earlier = set(PROOF_NAME.findall((root / DATA).read_text("ascii", errors="replace")))
    for name, finding in atlas.proofs.items():
        assert finding.result
        write_result(root / name, finding.result)
    write_atomic(root / DATA, _one_entry_a_line(atlas.to_json()))
    write_atomic(root / PAGE, page)
    for name in earlier - atlas.proofs.keys():
        with suppress(OSError):
            (root / name).unlink()


def _one_entry_a_line(data: dict[str, Any]) -> str:
    def text(value: Any) -> str:
        if not (value and isinstance(value, list)):
            return json.dumps(value)
        return "[\n" + ",\n".join(json.dumps(each, separators=(",", ":")) for each in value) + "\n]"

    return "{\n" + ",\n".join(f'"{key}": {text(value)}' for key, value in data.items()) + "\n}\n"
