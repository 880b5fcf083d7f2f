"""A derivation as SMT-LIB text. Variables are numbered, so no name of the user's gets in."""

from collections.abc import Collection, Iterable, Iterator

from searcher.kernel.derivation import Derivation, Entry
from searcher.kernel.nodes import Atom, Either, Node
from searcher.numbers.poly import Monomial, Rational

_SIGNS = {">=": ">=", ">": ">", "==": "="}


def number(value: Rational) -> str:
    """A rational as a term."""
    size = -value if value < 0 else value
    text = f"{size}.0" if size.denominator == 1 else f"(/ {size.numerator}.0 {size.denominator}.0)"
    return f"(- {text})" if value < 0 else text


def apply(operator: str, operands: list[str], neutral: str) -> str:
    """An associative operator on any number of operands."""
    return f"({operator} {' '.join(operands)})" if operands[1:] else "".join(operands) or neutral


class Printer:
    """If `linear`, each monomial is a variable of its own, which only weakens the formula."""

    def __init__(self, linear: bool) -> None:
        self.linear = linear
        self.symbols: dict[Monomial, str] = {}
        self._atoms: dict[Atom, str] = {}

    @property
    def logic(self) -> str:
        """The SMT-LIB logic of what is printed."""
        return "QF_LRA" if self.linear else "QF_NRA"

    def body(self, assertions: Iterable[str]) -> str:
        """Declarations and assertions."""
        asserted = [f"(assert {assertion})" for assertion in assertions]
        declared = [f"(declare-fun {symbol} () Real)" for symbol in self.symbols.values()]
        return "\n".join(declared + asserted) + "\n"

    def entry(self, entry: Entry, refuted: Collection[Entry] = ()) -> str:
        """An entry with the instances drawn below it. Those in `refuted` count as false."""
        if isinstance(entry.node, Atom):
            return self.node(entry.node)
        if entry in refuted:
            return "false"
        parts = [self.entry(child, refuted) for child in entry.children]
        if isinstance(entry.node, Either):
            return apply("or", parts, "false")
        return apply("and", parts, "true")

    def node(self, node: Node) -> str:
        """A formula without quantifiers."""
        if not isinstance(node, Atom):
            parts = [self.node(part) for part in node.parts]  # type: ignore[union-attr]
            either = isinstance(node, Either)
            return apply("or", parts, "false") if either else apply("and", parts, "true")
        if node not in self._atoms:
            terms = [
                self.monomial(key) if value == 1 else f"(* {number(value)} {self.monomial(key)})"
                for key, value in node.poly.terms.items()
                if key
            ]
            bound = number(-node.poly.terms.get((), 0))
            self._atoms[node] = f"({_SIGNS[node.sign]} {apply('+', terms, '0.0')} {bound})"
        return self._atoms[node]

    def monomial(self, monomial: Monomial) -> str:
        """A product of terms, or the variable that stands for it."""
        if monomial[1:] and not self.linear:
            return apply("*", [self.monomial((name,)) for name in monomial], "1.0")
        if monomial not in self.symbols:
            self.symbols[monomial] = f"v{len(self.symbols)}"
        return self.symbols[monomial]


def formula(derivation: Derivation, linear: bool) -> tuple[Printer, str]:
    """All that was derived, as SMT-LIB declarations and assertions."""
    printer = Printer(linear)
    return printer, printer.body(map(printer.entry, conjuncts(assumed(derivation))))


def assumed(derivation: Derivation) -> list[Entry]:
    """The formulas that are assumed outright."""
    return [taken.entries[0] for taken in derivation.steps if taken.parent is None]


def conjuncts(entries: Iterable[Entry]) -> Iterator[Entry]:
    """The atoms and disjunctions whose conjunction the entries amount to."""
    for entry in entries:
        if isinstance(entry.node, Atom | Either):
            yield entry
        else:
            yield from conjuncts(entry.children)
