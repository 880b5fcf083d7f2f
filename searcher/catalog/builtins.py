"""The built-in statements as text: today's, the copies that a saved file carries, and the record.

Nothing here is parsed. `released.txt` records every wording that a release has had. It only grows,
and a name in it never changes its meaning, so the hand-written code for that name fits them all.
"""

import hashlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import TypeAlias

from searcher.model.domains import Domain
from searcher.model.results import Source
from searcher.runtime.errors import InputError

# Notions and axioms share their names. Domains, facts and links each have their own.
Key: TypeAlias = tuple[str, str]

_HEAD = re.compile(r"^(property|rule|axiom|domain|fact|link)[ \t]+(\w+)", re.MULTILINE)
# A link is a fact about the two instances of an edit.
ASSUMED = ("fact", "link")
FOLDERS = ("notions", "axioms")
FACT = re.compile(r"fact\s+\w+\s+on\s+(?P<on>\w+(\s*,\s*\w+)*)(\s+from\s+(?P<n>\d+)\s+agents)?\s*=")
_COMMENT = re.compile(r"#[^\n]*")
_TOKEN = re.compile(r"[\w.']+|<=>|=>|[<>=!]=|\S")


@dataclass(frozen=True)
class Statement:
    """One definition or fact, with the file that it stands in and the comment above it."""

    kind: str
    name: str
    text: str
    origin: str
    comment: str = ""

    @property
    def key(self) -> Key:
        """What no other statement of one catalogue has."""
        return (self.kind if self.kind in ("domain", *ASSUMED) else "notion"), self.name

    @cached_property
    def wording(self) -> str:
        """The text without its comments and layout."""
        return wording(self.text)

    @property
    def digest(self) -> str:
        """What the record knows the wording by."""
        return hashlib.sha256(ascii(self.wording).encode()).hexdigest()[:32]

    @property
    def source(self) -> Source:
        """The statement as a file of its own."""
        return Source(self.origin, self.text)


def wording(text: str) -> str:
    """The words and signs of a text, one space apart."""
    return " ".join(_TOKEN.findall(_COMMENT.sub("", text)))


def words(text: str) -> set[str]:
    """Every name that a text may use."""
    return set(re.findall(r"\w+", _COMMENT.sub("", text)))


def statements(source: Source) -> Iterator[Statement]:
    """The statements of a file in which each starts a line."""
    heads = list(_HEAD.finditer(source.text))
    for head, end in zip(heads, [*(h.start() for h in heads[1:]), None], strict=False):
        lines = source.text[head.start() : end].split("\n")
        while not _COMMENT.sub("", lines[-1]).strip():
            lines.pop()
        above = source.text[: head.start()].rpartition("\n\n")[2].split("\n")
        comment = "\n".join(line.lstrip("# ") for line in above if line.startswith("#"))
        yield Statement(head[1], head[2], "\n".join(lines).rstrip(), source.name, comment)


def read_copy(copy: Source) -> Statement:
    """The statement that a saved file carries."""
    if not (head := _HEAD.match(copy.text)):
        raise InputError(f"{copy.name} does not start with its kind and its name.")
    return Statement(head[1], head[2], copy.text, copy.name)


def files_for(domain: Domain, folder: Traversable) -> list[Source]:
    """The files of a folder that apply: `all.fair`, then as `bads.fair` and `private_bads.fair`."""
    side = "goods" if domain.is_goods else "bads"
    stems = ("all", side, f"{'private' if domain.is_private else 'public'}_{side}")
    paths = (folder / f"{stem}.fair" for stem in stems)
    return [Source(path.name, path.read_text(encoding="utf-8")) for path in paths if path.is_file()]


def read_catalogue(domain: Domain, home: Traversable) -> dict[Key, Statement]:
    """The statements for the domain's root, in a folder that is laid out like this package."""
    folders = (home / name for name in (*FOLDERS, "domains"))
    sources = [source for folder in folders for source in files_for(domain, folder)]
    found = [each for source in sources for each in statements(source)]
    ours = {each.value for each in Domain if each.root == domain.root}
    for fact in statements(Source("facts.fair", (home / "facts.fair").read_text(encoding="utf-8"))):
        # Where else a fact holds is no part of its wording here.
        if not (head := FACT.match(fact.text)):
            raise InputError(f"facts.fair: {fact.name} does not say where it holds.")
        if homes := [name for name in re.findall(r"\w+", head["on"]) if name in ours]:
            text = f"fact {fact.name} on {', '.join(homes)}{fact.text[head.end('on') :]}"
            found.append(replace(fact, text=text))
    if (links := home / "edits.fair").is_file():
        text = re.sub(r"(?m)^axiom\b", "link", links.read_text(encoding="utf-8"))
        found += statements(Source(links.name, text))
    return {each.key: each for each in found}


@cache
def _today(root: Domain) -> dict[Key, Statement]:
    return read_catalogue(root, files(__package__))


def builtins(domain: Domain, copies: Iterable[Source] = ()) -> dict[Key, Statement]:
    """Today's statements for the domain, with a saved file's copies in their places."""
    return _today(domain.root) | {each.key: each for each in map(read_copy, copies)}


def is_current(statement: Statement, domain: Domain) -> bool:
    """Whether today's catalogue has this wording."""
    twin = _today(domain.root).get(statement.key)
    return twin is statement or (twin is not None and twin.wording == statement.wording)


def is_released(statement: Statement, domain: Domain) -> bool:
    """Whether this release or an earlier one has had this wording on the domain."""
    return is_current(statement, domain) or (statement.digest, domain.root.value) in record()


def is_assumed(statement: Statement, domain: Domain) -> bool:
    """Whether the kernel takes it for granted: a fact, a link or the standing assumptions."""
    return statement.kind in ASSUMED or statement.key == ("domain", domain.root.value)


@cache
def record() -> frozenset[tuple[str, str]]:
    """The digest of each released wording, with each root domain that had it."""
    text = _COMMENT.sub("", files(__package__).joinpath("released.txt").read_text(encoding="utf-8"))
    lines = filter(None, map(str.split, text.splitlines()))
    return frozenset((digest, root) for digest, _, _, *roots in lines for root in roots)


def used(domain: Domain, copies: Iterable[Source], texts: Iterable[str]) -> list[Statement]:
    """The domain's own statements, those that the texts name, those that these name, and so on."""
    known, texts = builtins(domain, copies), list(texts)
    keys = {("domain", each.value) for each in domain.lineage}
    pending = [*texts, *(known[key].text for key in keys if key in known)]
    # Only a proof names a fact, and no definition does.
    keys |= {("fact", word) for text in pending for word in words(text)}
    while pending:
        named = {("notion", word) for word in words(pending.pop())} & known.keys() - keys
        keys |= named
        pending += [known[key].text for key in named]
    # A proof about an axiom may assume any link without naming it.
    if any(known[key].kind == "axiom" for key in keys & known.keys()) or any(
        re.search(r"\baxiom\s+\w+\s*=", text) for text in texts
    ):
        # The built-in axioms about swaps are evident, so only a user's needs the links of one.
        swaps = any("swapping" in words(text) for text in texts)
        links = (x for x in known.values() if x.kind == "link")
        keys |= {x.key for x in links if swaps or "swapping" not in words(x.text)}
    return [statement for key, statement in known.items() if key in keys]


def differences(domain: Domain, copies: Iterable[Source]) -> Iterator[str]:
    """Where a saved file's copies are not today's statements, in words."""
    for copy in map(read_copy, copies):
        if is_current(copy, domain):
            continue
        twin = _today(domain.root).get(copy.key)
        how = "differs from today's" if twin else "is not in today's catalogue"
        standing = "That is a released wording."
        if not is_released(copy, domain):
            counts = ", so it counts as a user's definition" * (not is_assumed(copy, domain))
            standing = f"No known release has that wording{counts}."
        yield f"The file's copy of the {copy.kind} {copy.name} {how}. {standing}"
        for label, each in (("file: ", copy), ("today:", twin)):
            if each:
                yield f"  {label} {' '.join(_COMMENT.sub('', each.text).split())}"
