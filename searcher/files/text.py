"""The one place where input files are opened and decoded."""

import codecs
import re
import warnings
from os import PathLike
from pathlib import Path
from typing import NamedTuple, TypeAlias

from searcher.runtime.errors import InputError

Location: TypeAlias = str | PathLike[str]

MEGABYTE = 1_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


class Decoded(NamedTuple):
    """Text with `\\n` between lines. `guessed` says that a legacy code page had to be assumed."""

    text: str
    guessed: bool


def read_bytes(path: Location, limit: int) -> bytes:
    """The content of a file of at most `limit` bytes."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(limit + 1)
    except IsADirectoryError:
        raise InputError(f"{path}: this is a folder; give a file.") from None
    except FileNotFoundError:
        raise InputError(f"{path}: no such file.") from None
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot read it: {getattr(error, 'strerror', error)}.") from None
    if len(data) > limit:
        raise InputError(f"{path}: larger than the limit of {limit // MEGABYTE} MB.")
    return data


def read_text(path: Location) -> str:
    """The decoded content of a text file, with a warning if its code page had to be guessed."""
    text, guessed = decode(read_bytes(path, MEGABYTE), str(path))
    if guessed:
        message = f"{path} is not UTF-8, so titles and comments in it may be garbled."
        warnings.warn(f"{message} Save it as UTF-8.", UnicodeWarning, stacklevel=2)
    return text


def decode(data: bytes, name: str, charset: str | None = None) -> Decoded:
    """Decode by the byte-order mark, else as `charset`, else as UTF-16, UTF-8 or Windows-1252.

    Digits and keywords are the same in all legacy code pages, so only names rest on that guess.
    """
    marked = next((codec for mark, codec in _MARKS if data.startswith(mark)), None)
    known = marked or charset or _unmarked_utf16(data)
    guessed = False
    try:
        text = data.decode(known or "utf-8")
    except UnicodeDecodeError as error:
        if known:
            raise InputError(
                f"{name}: byte {error.start + 1} is not valid {known}. Save the file as UTF-8."
            ) from None
        text, guessed = _legacy(data), True
    except (LookupError, ValueError):
        raise InputError(f"Unknown character set {charset!r}. Try cp1250 or shift_jis.") from None
    text = re.sub(r"\r\r?\n|\r", "\n", text)
    text = text.replace("\ufeff", "").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(f"{name}: this is not a text file. Save it as UTF-8 text.")
    return Decoded(text, guessed)


def _legacy(data: bytes) -> str:
    """Windows-1252, or UTF-8 if that leaves only a few stray bytes."""
    text = data.decode("utf-8", errors="replace")
    strays = text.count("\ufffd")
    sound = len(text) - len(text.encode("ascii", errors="ignore")) - strays
    return text if sound > 2 * strays else data.decode("cp1252", errors="replace")


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:4000].rstrip(b"\0")
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if len(data) % 2 or max(even, odd) <= max(len(head) // 6, 4 * min(even, odd)):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def plain_spaces(text: str) -> str:
    """Text without the invisible characters that come with copying from a page or a document."""
    text = re.sub("[\u00a0\u2000-\u200a\u202f\u3000]", " ", text)
    return re.sub("[\u00ad\u200b\u200e\u200f\u2060]", "", text)


def files_in(path: Location, suffix: str) -> list[Path]:
    """The file itself, or the files with this suffix under a folder. Hidden ones are left out."""
    root = Path(path)
    try:
        if not root.is_dir():
            root.stat()
            return [root]
        found = sorted(
            file
            for file in root.rglob("*")
            if file.suffix.lower() == suffix
            and not file.is_dir()
            and not any(part.startswith(".") for part in file.relative_to(root).parts)
        )
    except FileNotFoundError:
        raise InputError(f"{path}: no such file or folder.") from None
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot read it: {getattr(error, 'strerror', error)}.") from None
    if not found:
        raise InputError(f"{path}: this folder has no {suffix} files.")
    return found
