"""Writing a file so that a kill or a full disk leaves the old content or the new, never a part."""

import os
import re
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from searcher.files.text import Location
from searcher.runtime.errors import InputError

_DESCRIPTOR = re.compile(r"/(?:dev|proc/([0-9]+)(?:/task/[0-9]+)?)/fd/([0-9]{1,9})")
_MOST_LINKS = 40


def write_atomic(path: Location, content: str | bytes) -> None:
    """Replace the file in one step, making its folder if need be. A stream is added to."""
    data = content.encode(errors="replace") if isinstance(content, str) else content
    try:
        if (stream := _stream(path)) is None:
            return _replace(Path(os.path.realpath(path)), data)
        for printed in filter(None, (sys.stdout, sys.stderr)):
            printed.flush()
        ours = isinstance(stream, int)
        with open(stream, "wb" if ours else "ab", closefd=not ours) as file:
            file.write(data)
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot write it: {getattr(error, 'strerror', error)}.") from None


def is_stream(path: Location) -> bool:
    """Whether the path leads to a device, a pipe or an open descriptor, and so is not replaced."""
    return _stream(path) is not None


def _stream(path: Location) -> int | str | None:
    """This process's descriptor that the path means, or else the path of a device or a pipe.

    `/dev/stdout` is a link to the very file that the output goes to, so each link is looked at.
    """
    place = os.fspath(path)
    with suppress(OSError, ValueError):
        for _ in range(_MOST_LINKS):
            folder, name = os.path.split(place)
            if match := _DESCRIPTOR.fullmatch(os.path.join(os.path.realpath(folder), name)):
                return int(match[2]) if match[1] in (None, str(os.getpid())) else place
            place = os.path.join(folder, os.readlink(place))
    for descriptor in (1, 2):
        with suppress(OSError, ValueError):
            if os.path.samestat(os.stat(path), os.fstat(descriptor)):
                return descriptor
    special = os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path))
    return place if special else None


def _replace(target: Path, data: bytes) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.parent / f".{target.name[:40]}.{os.urandom(6).hex()}.tmp"
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(FileNotFoundError):
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def check_writable(path: Location) -> None:
    """Refuse a place that plainly cannot take a file, before any work is spent on its content."""
    if os.path.isdir(path):
        raise InputError(f"{path}: this is a folder; give a file name.")
    if is_stream(path):
        return
    folder = next(up for up in Path(path).absolute().parents if os.path.exists(up))
    if not folder.is_dir():
        raise InputError(f"{path}: cannot write it, as {folder} is not a folder.")
    if not os.access(folder, os.W_OK | os.X_OK):
        raise InputError(f"{path}: no permission to write in {folder}.")


def check_targets(inputs: Iterable[Location], targets: Mapping[str, Location | None]) -> None:
    """Refuse flags whose files cannot be written, or would replace an input or each other."""
    taken = {os.path.realpath(path): "an input" for path in inputs}
    for flag, path in targets.items():
        if path == "":
            raise InputError(f"{flag}: give a path.")
        if path is None or is_stream(path):  # Nothing is lost if several things go there.
            continue
        check_writable(path)
        if (use := taken.setdefault(os.path.realpath(path), flag)) != flag:
            raise InputError(f"{flag}: {path} is already {use}. Give another name.")
