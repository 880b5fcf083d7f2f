"""The Coq library as items that can be picked by name, and the making of safe Coq text."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from importlib.resources import files
from textwrap import wrap

from searcher.numbers.poly import Rational

HEADER = """Require Import Reals List Permutation Classical Lra Lia.
Import ListNotations.
Open Scope R_scope.
Unset Lia Cache. Unset Nra Cache."""
WIDTH = 100

_FILES = """numbers {0} logic sums extended {0}_basics outcomes optimum listed scaling duality facts
{0}_facts concrete {0}_concrete"""
_DEFINED = re.compile(
    r"(?m)^(?:Definition|Lemma|Fixpoint|Inductive|Record|Ltac) ([\w']+)"
    r"|^(?:Infix \"|Notation \"u )([^\w\s]+')"
)
_TOKEN = re.compile(r"[A-Za-z_][\w']*|(?:<>|[<>]=|[-+*/<>=])'")
_BREAKS = re.compile(r"[()]|(?<= )(?:<->|(?<!nat |nce |ome |ive )->|\\/|/\\|[<>]?='?|[<>]'?) |, ")
_COMMENT = re.compile(r"\(\*.*?\*\)", re.DOTALL)
_KEYWORDS = """\
_ as at by cofix else end exists exists2 fix for forall fun if IF in let match mod return struct
then using where with Prop SProp Set Type Axiom Axioms Admitted admit Abort CoFixpoint
Conjecture Definition End Fixpoint Hypothesis Lemma Module Parameter Proof Qed Theorem Variable
Claim True False In R Rmin Rmax nat list not and or iff ltac value vmin vmax returns statement
main table given_by
among blend grid ind least quotient"""


class Missing(Exception):
    """A step that has no counterpart in Coq. The message names it."""


@dataclass(frozen=True)
class Item:
    """A paragraph of the library."""

    text: str
    defines: frozenset[str]
    uses: frozenset[str]


def tokens(text: str) -> frozenset[str]:
    """The names and primed operators outside comments."""
    return frozenset(_TOKEN.findall(_COMMENT.sub("", text)))


@cache
def library(private: bool) -> tuple[Item, ...]:
    """The items for one kind of instance, each after those that it uses."""
    names = _FILES.format("private" if private else "public").split()
    texts = (files(__package__).joinpath(f"library/{x}.v").read_text("utf-8") for x in names)
    return tuple(
        Item(text, frozenset(a or b for a, b in _DEFINED.findall(text)), tokens(text))
        for whole in texts
        for text in whole.strip().split("\n\n")
    )


def needed(private: bool, text: str) -> list[Item]:
    """The items that a text rests on."""
    wanted, found = set(tokens(text)), []
    for item in reversed(library(private)):
        if item.defines & wanted:
            found.append(item)
            wanted |= item.uses
    return found[::-1]


def states(private: bool, name: str, statement: str) -> bool:
    """Whether the item of this name has these very words in its statement."""
    items = (item for item in library(private) if name in item.defines)
    heads = (" ".join(item.text.split("Proof.")[0].split()) for item in items)
    return any(f"{statement}." in head for head in heads)


@cache
def reserved() -> frozenset[str]:
    """What a user's name may not be: a keyword, or a word that a printed formula can have."""
    page = " ".join(_KEYWORDS.split())
    for private in (False, True):
        items = library(private)
        last = next(k for k, item in enumerate(items) if "cmax" in item.defines)
        page += " " + " ".join(name for item in items[: last + 1] for name in item.defines)
    return frozenset((page + " I Finite Instance agents columns entry").split())


def identifier(name: str, taken: Iterable[str]) -> str:
    """A Coq name like this one. It has no prime, which all generated names have."""
    made = re.sub(r"[^A-Za-z0-9_]+", "_", name).strip("_")
    made, taken = made if made[:1].isalpha() else f"v{made}", set(taken)
    while made in taken or made in reserved():
        made += "_"
    return made


def comment(text: str) -> str:
    """A comment that no text can end, or turn into a string."""
    plain = "".join(x if x.isprintable() else " " for x in text).replace('"', "'")
    words = re.sub(r"(?<=\()(?=\*)|(?<=\*)(?=\))", " ", plain).split()
    lines = wrap(" ".join(words), WIDTH - 7, break_long_words=False, break_on_hyphens=False)
    return "(* " + "\n   ".join(lines) + " *)"


def numeral(value: Rational) -> str:
    """A number, fit to be an argument."""
    value = Fraction(value)
    top = str(value.numerator) if value >= 0 else f"({value.numerator})"
    return top if value.denominator == 1 else f"({top} / {value.denominator})"


def list_of(parts: Iterable[object]) -> str:
    """`[a; b]`."""
    return f"[{'; '.join(map(str, parts))}]"


def places(agents: Iterable[int]) -> str:
    """Where a coalition's members stand among the listed agents, counting from 0."""
    return list_of(i - 1 for i in sorted(agents))


def rows_text(rows: Iterable[Iterable[Rational]]) -> str:
    """A table of numbers."""
    return list_of(list_of(map(numeral, row)) for row in rows)


def chain(join: str, parts: Iterable[str], last: str) -> str:
    """`join a (join b last)`."""
    parts = list(parts)
    return "".join(f"({join} {part} " for part in parts) + last + ")" * len(parts)


def conjoined(proofs: Iterable[str]) -> str:
    """The proof of `a /\\ b /\\ True`."""
    return chain("conj", proofs, "Logic.I")


def wrapped(text: str, indent: int = 2) -> str:
    """A formula on lines that fit the page, broken at its loosest connectives."""
    if indent + len(text) <= WIDTH:
        return " " * indent + text
    depth, cuts = 0, dict[str, list[int]]()
    for found in _BREAKS.finditer(text):
        depth += (found[0] == "(") - (found[0] == ")")
        if depth == 0 and len(found[0]) > 1:
            cuts.setdefault(found[0].strip(), []).append(found.end())
    if text.startswith(("forall", "exists")) and "," in cuts:
        joins = sorted(cuts.get("->" if text[0] == "f" else "/\\", []))
        head = next((k for k in joins[:1] if text[:k].count("(") < 2 and k < 50), cuts[","][0])
        rest = wrapped(text[head:], indent + 2 * (indent < 12))
        return f"{' ' * indent}{text[: head - 1]}\n{rest}"
    if breaks := next((cuts[x] for x in ("<->", "->", "\\/", "/\\", *cuts) if x in cuts), None):
        bound = cuts.get(",", [len(text)])[0]
        breaks = [k for k in breaks if k < bound] or breaks[:1]
        pieces = (text[a:b].strip() for a, b in zip([0, *breaks], [*breaks, None], strict=True))
        return "\n".join(wrapped(piece, indent) for piece in pieces)
    if found := re.fullmatch(r"((?:~ )?\()(.*?)(\)(?: \S{2,3})?)", text):  # type: ignore[assignment]
        inner = wrapped(found[2], indent + len(found[1]))
        return " " * indent + found[1] + inner.lstrip() + found[3]
    return " " * indent + text
