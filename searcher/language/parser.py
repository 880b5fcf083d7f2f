"""Text to parse trees, with errors that point at their place."""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from importlib.resources import files
from typing import Any, Literal, TypeAlias

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken

from searcher.language.hints import hint
from searcher.language.keywords import Keywords
from searcher.model.results import Source
from searcher.runtime.errors import InputError

MAX_CHARACTERS = 100_000
MAX_DEPTH = 100

Parsed: TypeAlias = Tree[Token]

_WORDS = {"NAME": "a name", "NUMBER": "a number", "RELATION": "a comparison", "$END": "the end"}
_WORDS |= {"BEST": "'least'", "_SOME": "'exists'"}


@dataclass(frozen=True, eq=False)
class Entry:
    """A definition that is not yet resolved for a domain.

    `kind` is its first word, `text` its source and `comment` the lines above it. Without a `tree`
    it is parsed when its body is first needed.
    """

    source: Source
    builtin: bool
    kind: Literal["property", "rule", "axiom", "domain"]
    name: Token
    parameters: tuple[Token, ...]
    tree: Parsed | None
    text: str
    comment: str

    @cached_property
    def body(self) -> Parsed:
        """What follows the `=`, with its places in the whole source."""
        if self.tree:
            return self.tree
        alone = Source(self.source.name, " " * self.source.text.index(self.text) + self.text)
        definition: Any = parse(alone, "definitions").children[0]
        body: Parsed = definition.children[-1]
        return body

    @property
    def heading(self) -> str:
        """The name, with the parameters if there are any."""
        return f"{self.name}[{', '.join(self.parameters)}]" if self.parameters else str(self.name)

    @property
    def parent(self) -> Token:
        """The name of the domain that a domain restricts."""
        name: Any = self.body.children[0]
        return name  # type: ignore[no-any-return]

    def restates(self, other: "Entry") -> bool:
        """Whether the two differ in layout and comments at most."""
        return (self.parameters, self.body) == (other.parameters, other.body)


@lru_cache(maxsize=64)
def read_entries(source: Source, builtin: bool = False) -> tuple[Entry, ...]:
    """The definitions of a file, of all four kinds."""
    trees: list[Any] = parse(source, "definitions").children
    entries = []
    for tree in trees:
        kind, head, body = tree.children
        name, *parameters = getattr(head, "children", [head])
        if name.endswith("'"):
            raise error_at(source, name, "a name has no prime.")
        if parameters and kind in ("axiom", "domain"):
            raise error_at(source, parameters[0], "only a property or a rule has parameters.")
        comment: list[str] = []
        for line in reversed(source.text[: tree.meta.start_pos].split("\n")[:-1]):
            if not line.lstrip().startswith("#"):
                break
            comment.insert(0, line.strip().lstrip("# "))
        words = source.text[tree.meta.start_pos : tree.meta.end_pos], "\n".join(comment)
        entries.append(Entry(source, builtin, kind.value, name, tuple(parameters), body, *words))
    return tuple(entries)


@cache
def _lark() -> Lark:
    grammar = files(__package__).joinpath("grammar.lark").read_text(encoding="utf-8")
    return Lark(
        grammar,
        start=["definitions", "claim"],
        parser="lalr",
        lexer="basic",
        postlex=Keywords(),
        propagate_positions=True,
    )


def parse(source: Source, start: Literal["definitions", "claim"]) -> Parsed:
    """The parse tree of a definition file or a claim."""
    if len(source.text) > MAX_CHARACTERS:
        raise InputError(f"{source.name}: longer than the limit of {MAX_CHARACTERS:,} characters.")
    try:
        tree = _lark().parse(source.text, start=start)
    except UnexpectedCharacters as error:
        place, advice = hint(source.text, error.pos_in_stream or 0)
        raise error_at(source, place, f"unexpected character {error.char!r}.{advice}") from None
    except UnexpectedToken as error:
        raise _token_error(source, error) from None
    _check_depth(source, tree)
    return tree


def error_at(source: Source, place: int | Token | Parsed, message: str) -> InputError:
    """An error with the line, the column, the text there and a caret."""
    if isinstance(place, Token):
        place = place.start_pos or 0
    elif isinstance(place, Tree):
        place = getattr(place.meta, "start_pos", 0)
    start = source.text.rfind("\n", 0, place) + 1
    line = source.text[start:].partition("\n")[0]
    column = place - start
    cut = max(0, column - 60)
    shown = "".join(c if c.isprintable() else " " for c in line[cut : cut + 100]).rstrip()
    number = source.text.count("\n", 0, place) + 1
    return InputError(
        f"{source.name}, line {number}, column {column + 1}: {message}\n"
        f"    {shown}\n    {' ' * (column - cut)}^"
    )


def _token_error(source: Source, error: UnexpectedToken) -> InputError:
    token = error.token
    expected = sorted(_describe(name) for name in error.accepts or error.expected)
    if len(expected) > 8:
        expected = ["a term or a formula" if "a name" in expected else "an operator"]
    wanted = f"expected {' or '.join(expected)}."
    if token.type == "$END":
        return error_at(source, token.end_pos or 0, f"syntax error: the text ends early; {wanted}")
    place, advice = hint(source.text, token.start_pos or 0)
    if place != token.start_pos or f" for {token}." in advice:
        return error_at(source, place, f"syntax error.{advice}")
    return error_at(source, place, f"syntax error: unexpected {token[:40]!r}; {wanted}{advice}")


def _describe(terminal: str) -> str:
    spelt = {each.name: each.pattern.value for each in _lark().terminals}
    return _WORDS.get(terminal) or repr(spelt.get(terminal) or terminal.strip("_").lower())


def _check_depth(source: Source, tree: Parsed) -> None:
    pending = [(tree, 0)]
    while pending:
        node, depth = pending.pop()
        if depth > MAX_DEPTH:
            raise error_at(source, node, f"nested deeper than the limit of {MAX_DEPTH} levels.")
        for child in node.children:
            if isinstance(child, Tree) and (node.data, child.data) != ("call", "name"):
                pending.append((child, depth + (child.data != "items")))
