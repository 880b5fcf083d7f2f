"""Formulas without negations. A quantifier is written out only if its range is listed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Literal, Protocol, TypeAlias, get_args

from searcher.kernel.world import Agent, Symbol, View, World
from searcher.language.syntax import Sort
from searcher.model.record import Record
from searcher.numbers.poly import Poly, Rational, Unsupported
from searcher.runtime.deadline import tick

Sign: TypeAlias = Literal[">=", ">", "=="]


class _Connectives:
    """`&`, `|` and `~` stand for `both`, `either` and `negate`."""

    __slots__ = ()

    def __and__(self: Any, other: "Node") -> "Node":
        return both((self, other))

    def __or__(self: Any, other: "Node") -> "Node":
        return either((self, other))

    def __invert__(self: Any) -> "Node":
        return negate(self)


@dataclass(slots=True, eq=False)
class Atom(_Connectives):
    """`poly sign 0`. It comes from the notion `origin`, where `agent` was the last one bound."""

    poly: Poly
    sign: Sign
    origin: str = ""
    agent: Agent | None = None


@dataclass(slots=True, eq=False)
class Both(_Connectives):
    parts: tuple["Node", ...]


@dataclass(slots=True, eq=False)
class Either(_Connectives):
    parts: tuple["Node", ...]


class Body(Protocol):
    """A formula with one free variable: a `Template`, or a `ground.Deferred` syntax tree."""

    def at(self, value: Any) -> "Node":
        """The formula at one value of the variable."""


class Template(Record):
    """A formula in which a placeholder stands for the variable."""

    index: Symbol
    node: "Node"
    world: World

    def at(self, value: Any, part: "Node | None" = None) -> "Node":
        node = part or self.node
        if isinstance(node, Atom):
            poly = self.world.substitute(node.poly, self.index, value)
            agent = value if node.agent == self.index else node.agent
            return atom(poly, node.sign, node.origin, agent)
        if isinstance(node, Both | Either):
            parts = (self.at(value, each) for each in node.parts)
            return both(parts) if isinstance(node, Both) else either(parts)
        if not isinstance(inner := node.scope, Template) or inner.index.name == self.index.name:
            raise Unsupported("a quantifier stands where no value can be filled in")
        return replace(node, scope=replace(inner, node=self.at(value, inner.node)))


@dataclass(slots=True, eq=False)
class Quantifier(_Connectives):
    """Over the objects of `view`, but over all agents of the world. The scope may be `negated`."""

    sort: Sort
    view: View
    scope: Body
    indices: tuple[Sort, ...] = ()
    agent: Agent | None = None
    negated: bool = False

    def body(self, value: Any) -> "Node":
        """The formula at one value of the variable."""
        return negate(self.scope.at(value)) if self.negated else self.scope.at(value)


class Every(Quantifier):
    __slots__ = ()


class Some(Quantifier):
    __slots__ = ()


Node: TypeAlias = Atom | Both | Either | Quantifier
TRUE = Both(())
FALSE = Either(())


def atom(value: Poly | Rational, sign: Sign, origin: str = "", agent: Agent | None = None) -> Node:
    """`value sign 0`, decided at once if it has no variables."""
    poly = Poly.of(value)
    constant = poly.constant
    if constant is None:
        return Atom(poly, sign, origin, agent)
    holds = constant == 0 if sign == "==" else constant > 0 or (sign == ">=" and constant == 0)
    return TRUE if holds else FALSE


# Makers of the atoms `value >= 0`, `value > 0` and `value == 0`.
ge, gt, eq = (partial(atom, sign=sign) for sign in get_args(Sign))


def both(parts: Iterable[Node]) -> Node:
    """A flat conjunction, with constants folded."""
    return _join(Both, parts, TRUE, FALSE)


def either(parts: Iterable[Node]) -> Node:
    """A flat disjunction, with constants folded."""
    return _join(Either, parts, FALSE, TRUE)


def _join(kind: type[Both | Either], parts: Iterable[Node], neutral: Node, final: Node) -> Node:
    kept: list[Node] = []
    for part in parts:
        if part is final:
            return final
        if isinstance(part, kind):
            kept += part.parts
        else:
            kept.append(part)
    tick()
    return kind(tuple(kept)) if len(kept) > 1 else kept[0] if kept else neutral


def negate(node: Node) -> Node:
    """The negation."""
    match node:
        case Atom(poly, "==", origin, agent):
            return Either((Atom(poly, ">", origin, agent), Atom(-poly, ">", origin, agent)))
        case Atom(poly, sign, origin, agent):
            return Atom(-poly, ">" if sign == ">=" else ">=", origin, agent)
        case Both(parts):
            return either(map(negate, parts))
        case Either(parts):
            return both(map(negate, parts))
    kind = Some if isinstance(node, Every) else Every
    return kind(node.sort, node.view, node.scope, node.indices, node.agent, not node.negated)


def quantify(kind: type[Quantifier], index: Symbol, node: Node, view: View, world: World) -> Node:
    """`Every` or `Some` over a placeholder."""
    return kind(index.sort, view, Template(index, node, world), index.indices)


def _over(kind: type[Quantifier], index: Symbol, node: Node, view: View, world: World) -> Node:
    """`quantify`, unless the formula is constant. No range is empty."""
    return node if node in (TRUE, FALSE) else quantify(kind, index, node, view, world)


some, every = partial(_over, Some), partial(_over, Every)


def leaves(node: Node) -> Iterator[Atom | Quantifier]:
    """The atoms and the outermost quantifiers of a formula."""
    if isinstance(node, Both | Either):
        for part in node.parts:
            yield from leaves(part)
    else:
        yield node
