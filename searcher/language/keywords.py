"""Contextual keywords. Each is a keyword only where a name would be a syntax error."""

from collections.abc import Iterator

from lark import Token
from lark.lark import PostLex

from searcher.language.syntax import Sort

SORT_WORDS: dict[str, Sort] = {sort.value: sort for sort in Sort if sort is not Sort.ITEM}
SORT_WORDS |= {"chore": Sort.ITEM, "good": Sort.ITEM}
_OPENERS = {"axiom": "AXIOM", "domain": "DOMAIN", "let": "_LET"}
_JOINERS = {"by": "_BY", "returns": "_RETURNS", "then": "_THEN", "where": "_WHERE"}
_CONTEXTUAL = {"after", *_OPENERS, *_JOINERS}
_OPERAND_ENDS = ("NAME", "NUMBER", "RPAR", "RSQB")
_LOOKAHEAD = 3


class Keywords(PostLex):
    """Gives a contextual keyword its own token type."""

    def process(self, stream: Iterator[Token]) -> Iterator[Token]:
        """The same tokens, with the keywords marked."""
        found = list(stream)
        # The padding is read both after the last token and, by a negative index, before the first.
        tokens = [*found, *[Token("", "")] * _LOOKAHEAD]
        suspects = [(k, token) for k, token in enumerate(found) if token.value in _CONTEXTUAL]
        for k, token in suspects:
            if token in _OPENERS and tokens[k + 1].type == "NAME" and tokens[k + 2] in ("=", "["):
                token.type = _OPENERS[token]
        _mark_claim(tokens)
        for k, token in suspects:
            if token == "after" and tokens[k + 1].type == "NAME" and _opens_axiom(tokens, k):
                token.type = "_AFTER"
            elif token in _JOINERS and _joins(tokens, k):
                token.type = _JOINERS[token]
        return iter(found)


def _opens_axiom(tokens: list[Token], k: int) -> bool:
    return tokens[k - 1] == "=" and (tokens[k - 3].type == "AXIOM" or tokens[k - 2] == "]")


def _joins(tokens: list[Token], k: int) -> bool:
    """Whether the word follows an operand, and is not the variable of `SORT NAME`."""
    before, after = tokens[k - 1], tokens[k + 1]
    if before.type not in _OPERAND_ENDS or after in (":", ","):
        return False
    if before == "table" and after == "(":
        return tokens[k + 2] not in SORT_WORDS
    return not (after == "where" and before.rstrip("'") in (*SORT_WORDS, "returned"))


def _mark_claim(tokens: list[Token]) -> None:
    if tokens[0] in ("least", "greatest") and tokens[1].type == "NAME" and tokens[2] == ":":
        tokens[0].type = "BEST"
        tokens = tokens[3:]
    if tokens[:2] == ["every", "rule"]:
        tokens[0].type = "_EVERY"
        if tokens[2] == "with":
            tokens[2].type = "_WITH"
    elif tokens[0] == "exists" and not _binds(tokens[1:]):
        tokens[0].type = "_SOME"


def _binds(tokens: list[Token]) -> bool:
    """Whether a colon ends these variables, so that the `exists` before them is a quantifier."""
    depth = 0
    for token in tokens:
        depth += (token == "(") - (token == ")")
        if depth == 0 and token in (":", "forall", "exists"):
            return token.type == "COLON"
    return False
