"""What the kernel's instances, objects and terms are called in Coq, and why each is in its range.

Every generated name has a prime inside it, which no name of the library or of a user has.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import count
from typing import Any, NamedTuple, TypeAlias

from searcher.export.coq.printer import Page, Printer, Variable, guard_of, range_of, type_of
from searcher.export.coq.text import Missing, list_of, numeral, places, rows_text
from searcher.kernel.ground import Env
from searcher.kernel.terms import LETTERS, Head, Term, sort_of
from searcher.kernel.world import Allocation, Function, Mixture, Symbol, View, parameters
from searcher.language.syntax import Sort
from searcher.model.agents import Agents
from searcher.model.domains import Domain
from searcher.numbers.poly import Poly, Rational

# A number, a term, or an operator with two operands.
Expression: TypeAlias = Rational | Term | tuple[str, Any, Any]
TRIVIAL = "Logic.I"
# Beside a variable, a listed agent has a name too: this, with three more digits.
_LISTED = "i999"


def expression(poly: Poly) -> Expression:
    """The polynomial in the one shape that it is printed in."""
    whole: Expression | None = None
    for monomial, coefficient in sorted(poly.terms.items()):
        factors = list[Expression](monomial)
        part, *rest = factors if coefficient == 1 and factors else [coefficient, *factors]
        for factor in rest:
            part = ("*", part, factor)
        whole = part if whole is None else ("+", whole, part)
    return 0 if whole is None else whole


def agent_name(agent: int | Symbol) -> str:
    """What stands for an agent in a term that takes only names."""
    return agent.name if isinstance(agent, Symbol) else f"{_LISTED}{agent:03}"


def mangled(name: int | str) -> str:
    """The Coq variable for an agent's number or a name."""
    if isinstance(name, int):
        return f"k'{name}"
    if name.startswith(_LISTED) and len(name) == len(_LISTED) + 3:
        return mangled(int(name.removeprefix(_LISTED)))
    return f"{name[1]}''{name[2:]}" if name[0] == "_" else f"{name[0]}'{name[1:]}"


@dataclass(frozen=True)
class Table:
    """An instance. `member` proves that it is in `domain`, and `bound` that `least <= n`."""

    text: str
    domain: Domain
    member: str
    least: int
    bound: str
    without: Any = None

    def within(self, wider: Domain | None) -> str:
        """The proof that it is in a wider domain, or for None that it is well formed."""
        depth = self.domain.lineage.index(wider) if wider else len(self.domain.lineage)
        return "(proj1 " * depth + self.member + ")" * depth

    @property
    def formed(self) -> str:
        """The proof that it is well formed."""
        return self.within(None)


class Listing(NamedTuple):
    """`proof` shows that the values are all of a range, each once."""

    values: Sequence[Any]
    proof: str


class Chosen(NamedTuple):
    """A coalition as it was chosen, before the kernel confines it to the agents of an instance."""

    value: Any


@dataclass
class Setting:
    """`main` has the kernel's space 0 and table 0, and `other` the rest.

    `fixed` gives terms their values, with proofs. `sets` names the coalitions of listed agents that
    are variables. `twins` are the points whose costs are those of another.
    """

    page: Page
    tables: Mapping[View, Table]
    main: Table
    other: Table
    counts: frozenset[Agents]
    symbols: dict[str, Symbol] = field(default_factory=dict)
    listed: Mapping[Sort, Listing] = field(default_factory=dict)
    fixed: Mapping[Term, tuple[Poly, str]] = field(default_factory=dict)
    sets: Mapping[frozenset[int], str] = field(default_factory=dict)
    twins: bool = False
    coalitions: dict[Poly, Any] = field(default_factory=dict)
    known: dict[Any, str] = field(default_factory=dict)
    counter: Iterator[int] = field(default_factory=lambda: count(50_000))
    first_order: bool = True

    @property
    def private(self) -> bool:
        """Whether the columns are items."""
        return self.main.domain.is_private

    @property
    def numbers(self) -> str:
        """The listed agents' numbers, as a table of one column."""
        return rows_text([i] for i in self.listed[Sort.AGENT].values)

    def plain(self) -> "Setting":
        """The same objects, with no range listed and no term given a value."""
        known = {x: self.ok(x) for listing in self.listed.values() for x in listing.values}
        return replace(self, listed={}, fixed={}, twins=False, known=self.known | known)

    def fresh(self, sort: Sort, space: int = 0, indices: tuple[Sort, ...] = ()) -> Symbol:
        """A variable with a new name."""
        if (number := next(self.counter)) > 998_999:
            raise Missing("a proof of this size")
        symbol = Symbol(f"{LETTERS[sort]}{number}", sort, space, indices)
        self.symbols[symbol.name] = symbol
        return symbol

    def hypothesis(self) -> str:
        """A new name for a proof."""
        return f"h'{next(self.counter) - 50_000}'"

    def named(self, name: int | str) -> Any:
        """The agent or symbol that stands in a term."""
        if (text := mangled(name)).startswith("k'"):
            return int(text[2:])
        return self.symbols.get(str(name)) or Symbol(str(name), sort_of(name))

    def home(self, space: int) -> Table:
        """The instance whose objects lie in this space."""
        return self.other if space else self.main

    def original(self, value: Any) -> Any:
        """The coalition that was chosen, given the one that a formula holds."""
        if isinstance(value, Chosen):
            return value.value
        return self.coalitions.get(value.poly, value) if isinstance(value, Function) else value

    def position(self, value: Any) -> tuple[str, int] | None:
        """The proof that lists the value, and where."""
        for listing in self.listed.values():
            for k, each in enumerate(listing.values):
                if getattr(each, "name", each) == getattr(value, "name", value):
                    return listing.proof, k
        return None

    def text(self, value: Any, sort: Sort | None = None) -> str:
        """A value of this sort, fit to be an argument."""
        match value:
            case int():
                return mangled(value)
            case Symbol(name, Sort.ALTERNATIVE) if sort is Sort.LOTTERY:
                return f"(pure {mangled(name)})"
            case Symbol(name):
                return mangled(name)
            case Poly():
                return f"({self.show(value)})"
            case frozenset():
                return (
                    self.sets.get(value) or f"(among {self.list(Sort.AGENT)} {places(value)}%nat)"
                )
            case Function(sorts, poly):
                names = " ".join(self.binder(x) for x in parameters(sorts))
                return f"(fun {names} => {'0 < ' * (sort is Sort.COALITION)}{self.show(poly)})"
            case Mixture(((_, only),)):
                return self.text(only, Sort.LOTTERY)
            case Mixture():
                weight, *ends = halves(value)
                first, last = (self.text(x, Sort.LOTTERY) for x in ends)
                return f"(blend {numeral(weight)} {first} {last})"
        return f"(grid {self.list(Sort.AGENT)} {self.list(Sort.ITEM)} {rows_text(value.shares)})"

    def share(self, allocation: Allocation, i: int, b: int) -> str:
        """The proof of one share of an allocation, counting from 0."""
        agent, item = (
            self.text(self.listed[sort].values[k]) for sort, k in ((Sort.AGENT, i), (Sort.ITEM, b))
        )
        claim = f"share {agent} {item} {self.text(allocation)} = {numeral(allocation.shares[i][b])}"
        return f"(grid_at E' E'' {rows_text(allocation.shares)} {i} {b} eq_refl : {claim})"

    def list(self, sort: Sort) -> str:
        """The listed objects of a sort."""
        return list_of(map(self.text, self.listed[sort].values))

    def binder(self, symbol: Symbol) -> str:
        """A variable with its type."""
        return f"({mangled(symbol.name)} : {type_of(symbol.sort, symbol.indices)})"

    def guard(self, symbol: Symbol) -> str:
        """That the symbol is in its range. A coalition may still be empty."""
        found = guard_of(symbol.sort, mangled(symbol.name), self.home(symbol.space).text)
        return "True" if found is None or symbol.sort is Sort.COALITION else found

    def ok(self, value: Any, sort: Sort | None = None) -> str:
        """The proof of the value's `guard`."""
        if isinstance(value, Mixture):
            if len(value.parts) == 1:
                return self.ok(value.parts[0][1], sort)
            weight, *ends = halves(value)
            both = " ".join(self.ok(x, Sort.LOTTERY) for x in ends)
            return f"(blend_lottery {numeral(weight)} ltac:(clear; lra) {both})"
        if isinstance(value, Allocation):
            shares = ", ".join(
                self.share(value, i, b)
                for i, row in enumerate(value.shares)
                for b in range(len(row))
            )
            tactic = f"generalize {shares}; clear; cbn [every sum fold_right]; lra"
            return f"(back (listed_lottery E' E'' {self.text(value)}) ltac:({tactic}))"
        if not isinstance(value, Symbol | int):
            return TRIVIAL
        if isinstance(value, Symbol) and value.sort is Sort.ALTERNATIVE and sort is Sort.LOTTERY:
            return f"(pure_lottery {self.home(value.space).formed} {self.ok(value)})"
        if found := self.position(value):
            return f"(listed_in {found[0]} {found[1]} eq_refl : In {self.text(value)} _)"
        return self.known.get(value) or f"{self.text(value)}_ok"

    def argument(self, value: Any, sort: Sort | None = None) -> str:
        """The value and the proof of its guard, as a quantified formula takes them."""
        return f"{self.text(value, sort)} {self.ok(value, sort)}"

    def some(self, sort: Sort, space: int = 0, indices: tuple[Sort, ...] = ()) -> str:
        """The proof that a range is not empty."""
        if sort in (Sort.COALITION, Sort.REAL, Sort.TABLE):
            blank = "True" if sort is Sort.COALITION else "0"
            for index in (Sort.AGENT,) if sort is Sort.COALITION else indices:
                blank = f"(fun _ : {type_of(index)} => {blank})"
            return f"(anything {blank})"
        return f"(some_{sort} {self.home(space).formed})"

    def span(self, sort: Sort, space: int = 0) -> str:
        """All agents of the world, or all alternatives or items of a space."""
        return range_of(sort, self.home(space and sort is not Sort.AGENT).text)

    def show(self, value: Poly | Expression) -> str:
        """A polynomial or an expression."""
        value = expression(value) if isinstance(value, Poly) else value
        if isinstance(value, Term):
            return self._term(value)
        if not isinstance(value, tuple):
            return numeral(value)
        op, left, right = value
        loose = op == "*" and isinstance(left, tuple) and left[0] != "*"
        tight = isinstance(right, tuple) and (op == "*" or right[0] != "*")
        first, second = self.show(left), self.show(right)
        return f"{f'({first})' if loose else first} {op} {f'({second})' if tight else second}"

    def _term(self, term: Term) -> str:
        raw: Callable[[Any], str] = lambda x: self.text(x if isinstance(x, Poly) else self.named(x))  # noqa: E731
        texts, table = list(map(raw, term.arguments)), self.home(term.other).text
        if term.head in (Head.COST, Head.PROB, Head.SHARE):
            point = self.named(term.arguments[-1])
            texts[-1] = self.text(point, Sort.LOTTERY)
        match term.head:
            case Head.COUNT:
                return f"n {self.main.text}"
            case Head.NUMBER:
                return f"grid {self.list(Sort.AGENT)} (seq 0 1) {self.numbers} {texts[0]} O"
            case Head.REAL | Head.ENTRY:
                return " ".join(texts)
            case Head.COST:
                word = "entry" if point.sort is Sort.ITEM else "cost"
                return f"{word} {self.home(term.other or point.space).text} {' '.join(texts)}"
            case Head.CMIN | Head.CMAX:
                return f"{term.head} {table} {texts[0]}"
            case Head.PROB | Head.SHARE:
                return f"{term.head} {' '.join(texts)}"
            case Head.MEMBER:
                return f"ind ({texts[1]} {texts[0]})"
            case Head.SAME:
                return f"ind ({texts[0]} = {texts[1]})"
            case Head.IF:
                return f"ind (0 < {texts[0]})"
            case Head.DIV:
                return f"quotient {' '.join(texts)}"
            case Head.MIN | Head.MAX:
                inner = "".join(f"R{term.head} {text} (" for text in texts[:-1])
                return inner + texts[-1] + ")" * (len(texts) - 1)
        index = Symbol(term.arguments[0], sort_of(term.arguments[0]), int(term.other))
        outer = self.symbols.get(index.name)
        self.symbols[index.name] = index
        bodies = " ".join(self.function(index, poly) for poly in term.arguments[1:])
        self.symbols[index.name] = outer or replace(index, space=0)
        return f"{term.head} {self.span(index.sort, index.space)} {bodies}"

    def function(self, index: Symbol, poly: Poly) -> str:
        """A polynomial as a function of one of its names."""
        return f"(fun {self.binder(index)} => {self.show(poly)})"

    def printer(self, env: Env) -> Printer:
        """The printer of formulas with these values."""
        views = (env.view, env.second or env.view)
        first, second = (self.tables[view].text for view in views)
        named = (pair for pair in env.values.items() if isinstance(pair[0], str))
        values = {name: self._variable(x) for name, x in named}
        return Printer(self.page, (first, second), values)

    def _variable(self, value: Any) -> Variable:
        if isinstance(value, Variable):
            return value
        if isinstance(value, Symbol):
            return Variable(self.text(value), value.sort)
        if isinstance(value, Chosen) or (
            isinstance(value, Function) and value.poly in self.coalitions
        ):
            return Variable(self.text(self.original(value), Sort.COALITION), Sort.COALITION)
        return Variable("_" if value is None else self.text(value), Sort.LOTTERY)


def halves(mixture: Mixture) -> tuple[Fraction, Mixture, Symbol]:
    """The weight of the last point, the mixture of the others, and that point."""
    *rest, (weight, last) = mixture.parts
    return weight, Mixture(tuple((w / (1 - weight), y) for w, y in rest)), last
