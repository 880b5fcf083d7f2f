"""Mathematics in two spellings at once: plain text, and LaTeX that needs no package."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

# How tightly each form binds. A sum over a range runs to the end of its product.
RELATION, ADD, RANGE, MULTIPLY, QUOTIENT, ATOM = range(6)
# A fraction cannot break across lines, so past this many characters it is written with a slash.
LONGEST_FRACTION = 60

GREEK = {
    *("alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda"),
    *("mu", "nu", "xi", "pi", "rho", "sigma", "tau", "phi", "chi", "psi", "omega"),
}
SIGNS = {
    "<=": r"\le",
    ">=": r"\ge",
    "!=": r"\ne",
    "==": "=",
    "in": r"\in",
    "not in": r"\notin",
    **{sign: sign for sign in "<>="},
}
_OPERATORS = {"sum": r"\sum", "product": r"\prod", "min": r"\min", "max": r"\max"}


@dataclass(frozen=True)
class Math:
    """A term or a comparison. `tex` is made of known commands, letters and digits only."""

    text: str
    tex: str
    level: int = ATOM

    def within(self, level: int) -> "Math":
        """In brackets, if it binds less tightly than `level`. A line may break inside them."""
        return self if self.level >= level else bracket(self)


class Sentence(str):
    """Words and formulas. As a string it is their plain text."""

    __slots__ = ("parts",)
    parts: tuple[str | Math, ...]

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (str(self),)


def say(*pieces: str | Math) -> Sentence:
    """The pieces, one after another."""
    parts: list[str | Math] = []
    for part in (part for piece in pieces for part in getattr(piece, "parts", (piece,))):
        if parts and isinstance(part, str) and isinstance(parts[-1], str):
            parts[-1] += part
        else:
            parts.append(part)
    made = Sentence("".join(part.text if isinstance(part, Math) else part for part in parts))
    made.parts = tuple(parts)
    return made


def listed(pieces: Iterable[str | Math], last: str = " and ", joint: str = ", ") -> Sentence:
    """`a, b and c`."""
    parts = [each for piece in pieces for each in (joint, piece)][1:]
    if parts[1:]:
        parts[-2] = last
    return say(*parts)


def is_name(name: str) -> bool:
    """Whether `symbol` can set it."""
    return bool(re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*'*", name))


def symbol(name: str) -> Math:
    """A variable. Its last digits are a subscript."""
    match = re.fullmatch(r"([A-Za-z][A-Za-z0-9_]*?)_?([0-9]*)('*)", name)
    assert match, "callers ask is_name"
    stem, digits, primes = match.groups()
    if stem in GREEK:
        stem = f"{{\\{stem}}}"
    elif stem[1:]:
        stem = r"\mathit{" + stem.replace("_", r"\_") + "}"
    return Math(name, stem + primes + f"_{{{digits}}}" * bool(digits))


def number(value: int | Fraction) -> Math:
    """A rational number."""
    if value < 0:
        return signed([(False, number(-value))])
    top, bottom = (Math(str(part), str(part)) for part in value.as_integer_ratio())
    return top if value.denominator == 1 else over(top, bottom)


def joined(parts: Sequence[Math], joint: str = ", ") -> Math:
    """A list of arguments."""
    tex = rf"{joint.strip()}\allowbreak " if parts[3:] else joint
    return Math(joint.join(x.text for x in parts), tex.join(x.tex for x in parts), RELATION)


def bracket(inner: Math, pair: str = "()") -> Math:
    """Between two brackets, which grow around a fraction or a sum."""
    left, right = (f"\\{sign}" if sign in "{}" else sign for sign in pair)
    if re.search(r"\\sum|\\prod|\\frac\{(?!\d+\}\{\d+\})", inner.tex):
        left, right = rf"\Bigl{left}", rf"\Bigr{right}"
    return Math(pair[0] + inner.text + pair[1], left + inner.tex + right)


def call(function: Math, *arguments: Math) -> Math:
    """`p(i, a)`."""
    inner = bracket(joined(arguments))
    return Math(function.text + inner.text, function.tex + inner.tex)


def of_agent(letter: str, agent: Math, kind: str = "", primed: bool = False) -> Math:
    """An agent's cost or value function, or with `kind` its min or max."""
    prime = "'" * primed
    upper = "^{" + r"\prime" * primed + f"\\{kind}" * bool(kind) + "}" if kind or primed else ""
    return Math(f"{letter}{kind}{prime}_{agent.text}", f"{letter}_{{{agent.tex}}}{upper}")


def operator(kind: str) -> Math:
    """The sign of a sum, a product, a min or a max."""
    return Math(kind.removesuffix("uct"), _OPERATORS[kind])


def ranging(kind: str, span: Math, body: Math) -> Math:
    """A sum, a product, a min or a max over a range."""
    sign, body = operator(kind), body.within(RANGE)
    below = span.text if span.level == ATOM else f"{{{span.text}}}"
    return Math(f"{sign.text}_{below} {body.text}", f"{sign.tex}_{{{span.tex}}} {body.tex}", RANGE)


def counting(span: Math) -> Math:
    """How many there are in a range."""
    inner = bracket(span, "{}")
    return Math(f"#{inner.text}", rf"\#{inner.tex}")


def such_that(index: Math, conditions: Sequence[Math]) -> Math:
    """A range. A first condition such as `i in S` names the index itself."""
    if not conditions:
        return index
    if _places(index, conditions[0]):
        return joined(conditions)
    return joined([index, joined(conditions)], ": ")


def among(index: Math, conditions: Sequence[Math]) -> Sentence:
    """The same range in a sentence."""
    first, *rest = (
        conditions if conditions and _places(index, conditions[0]) else (index, *conditions)
    )
    return say(first, " with " * bool(rest), listed(rest))


def _places(index: Math, condition: Math) -> bool:
    return bool(re.match(rf"{re.escape(index.text)} (in|not in|!=) ", condition.text))


def signed(terms: Sequence[tuple[bool, Math]]) -> Math:
    """The terms added, or subtracted where they are marked False."""
    if len(terms) == 1 and terms[0][0]:
        return terms[0][1]
    parts = [("+" if plus else "-", x.within(ADD if plus else RANGE)) for plus, x in terms]
    text = " ".join(f"{sign} {x.text}" for sign, x in parts).removeprefix("+ ")
    tex = " ".join(f"{sign} {x.tex}" for sign, x in parts).removeprefix("+ ")
    return Math(re.sub("^- ", "-", text), tex, ADD) if terms else number(0)


def times(*factors: Math) -> Math:
    """A product, with a dot only before a number."""
    if len(factors) <= 1:
        return factors[0] if factors else number(1)
    last = factors[-1].within(RANGE)
    text = tex = ""
    for each in (*(x.within(MULTIPLY) for x in factors[:-1]), last):
        shown = f"({each.text})" if each.level == QUOTIENT and each is not last else each.text
        dot = each.text[0].isdigit() or (each.level == QUOTIENT and text.isdigit())
        text += (" * " if each.text[0].isdigit() else " ") * bool(text) + shown
        tex += (r" \cdot " if dot else r"\,") * bool(tex) + each.tex
    return Math(text, tex, min(MULTIPLY, last.level))


def over(top: Math, bottom: Math) -> Math:
    """A quotient."""
    above, below = top.within(MULTIPLY), bottom.within(ATOM)
    up, down = (x.text if re.fullmatch("[0-9]+/[0-9]+", x.text) else x.tex for x in (top, bottom))
    tex = rf"\frac{{{up}}}{{{down}}}"
    if top.text.isdigit() and bottom.text.isdigit():
        tex = rf"{{\textstyle{tex}}}"
    if max(len(top.text), len(bottom.text)) > LONGEST_FRACTION:
        return bracket(Math(f"{above.text}/{below.text}", rf"{above.tex}/\allowbreak {below.tex}"))
    return Math(f"{above.text}/{below.text}", tex, QUOTIENT)


def power(base: Math, exponent: int) -> Math:
    """A whole power."""
    if exponent == 1:
        return base
    inner = base.within(ATOM)
    return Math(f"{inner.text}^{exponent}", f"{{{inner.tex}}}^{{{exponent}}}")


def compare(left: Math, sign: str, right: Math) -> Math:
    """A comparison, by one of `SIGNS`."""
    text = f"{left.text} {sign.replace('==', '=')} {right.text}"
    return Math(text, f"{left.tex} {SIGNS[sign]} {right.tex}", RELATION)
