"""Syntax trees to text. The text of a tree that the resolver made resolves to the same tree."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal, localcontext
from fractions import Fraction
from weakref import WeakValueDictionary

from searcher.language import sugar
from searcher.language import syntax as s
from searcher.language.sugar import unfiltered
from searcher.language.syntax import Sort
from searcher.language.walk import Node
from searcher.model.domains import Domain

# How tightly each form binds. A quantifier runs as far right as it can, so it is the loosest.
OPEN, IFF, IMPLIES, OR, AND, NOT, COMPARE, ADD, MULTIPLY, SIGNED, ATOM = range(11)

# Definitions compare by identity, so each formula keeps its one for as long as that is in use.
_UNNAMED: WeakValueDictionary[tuple[s.Formula, Domain], s.Definition] = WeakValueDictionary()


def text_of(
    node: Node,
    domain: Domain | None = None,
    names: Mapping[str, str] | None = None,
    level: int = OPEN,
) -> str:
    """The node in the domain's words, in brackets if it binds less tightly than `level`.

    `names` says how to write free variables. Without a domain the words are those for bads.
    """
    return _Printer(domain, names or {}).text(node, level)


def as_notion(formula: s.Formula, domain: Domain) -> s.Notion:
    """A formula about the outcome, as a notion whose name is its text in brackets."""
    if isinstance(formula, s.Notion):
        return formula
    name = f"({text_of(formula, domain)})"
    made = s.Definition(name, "property", formula, False, name, "", "claim", domain)
    return s.Notion(_UNNAMED.setdefault((formula, domain), made))


@dataclass(frozen=True)
class _Printer:
    domain: Domain | None
    names: Mapping[str, str] = field(default_factory=dict)

    def text(self, node: Node, level: int = OPEN) -> str:
        text, binds = self._spell(node)
        return text if binds >= level else f"({text})"

    def _spell(self, node: Node) -> tuple[str, int]:
        match node:
            case s.Const(value) if (decimal := _decimal(value)) is not None:
                return decimal, ATOM
            case s.Const(value):
                return self._spell(sugar.number(value))
            case s.Arith("-", s.ZERO, right):
                return f"-{self.text(right, SIGNED)}", SIGNED
            case s.Arith(op, left, right):
                level = ADD if op in "+-" else MULTIPLY
                is_fraction = op == "/" and sugar.constant(node) is not None
                joint = op if is_fraction else f" {op} "
                return self.text(left, level) + joint + self.text(right, level + 1), level
            case s.Compare(op, left, right):
                return f"{self.text(left, ADD)} {op} {self.text(right, ADD)}", COMPARE
            case s.Same(left, right) | s.Member(left, right):
                word = "==" if isinstance(node, s.Same) else "in"
                return f"{self._name(left)} {word} {self._name(right)}", COMPARE
            case s.Not(s.Same(left, right) | s.Member(left, right) as body):
                word = "!=" if isinstance(body, s.Same) else "not in"
                return f"{self._name(left)} {word} {self._name(right)}", COMPARE
            case s.Not(body):
                return f"not {self.text(body, NOT)}", NOT
            case s.And(()) | s.Or(()):
                return "0 == 0" if node == s.TRUE else "0 != 0", COMPARE
            case s.And((only,)) | s.Or((only,)):
                return self._spell(only)
            case s.Or((s.Not(premise), conclusion)):
                return f"{self.text(premise, OR)} => {self.text(conclusion, OR)}", IMPLIES
            case s.And(parts):
                return " and ".join(self.text(part, NOT) for part in parts), AND
            case s.Or(parts):
                return " or ".join(self.text(part, NOT) for part in parts), OR
            case s.Iff(left, right):
                return f"{self.text(left, OR)} <=> {self.text(right, OR)}", IFF
            case s.Quantified():
                return self._quantified(node), OPEN
            case s.Optimal():
                return self._optimal(node), OPEN
        return self._atom(node), ATOM

    def _atom(self, node: Node) -> str:
        goods = self.domain is not None and self.domain.is_goods
        match node:
            case s.AgentCount(primed):
                return "n" + "'" * primed
            case s.Size(coalition):
                return self._call("size", coalition)
            case s.Cost(agent, at, primed):
                return self._call(("value" if goods else "cost") + "'" * primed, agent, at)
            case s.Extreme(kind, agent, primed):
                return self._call(("v" if goods else "c") + kind + "'" * primed, agent)
            case s.Prob(alternative, at):
                return self._call("prob", alternative, at)
            case s.Share(agent, item, at):
                return self._call("share", agent, item, at)
            case s.Real(name, indices):
                return self._call(self._name(name), *indices)
            case s.Returned(at, primed):
                return self._call("returned" + "'" * primed, at)
            case s.Notion(definition, at, primed):
                name, bracket, arguments = definition.name.partition("[")
                return self._call(name + "'" * primed + bracket + arguments, at)
            case s.Pick(kind, left, right):
                return f"{kind}({self.text(left)}, {self.text(right)})"
            case s.Where(condition, body):
                # The language has a condition only in an aggregate; every agent gives this value.
                binder, inner = self._bind(s.Binder("_", Sort.AGENT))
                return f"(sum({binder} where {inner.text(condition, IFF)}: {inner.text(body)}) / n)"
            case s.Aggregate():
                return self._aggregate(node)
        raise TypeError(f"no text for {type(node).__name__}")

    def _aggregate(self, node: s.Aggregate) -> str:
        is_m = (node.kind, node.body) == ("sum", s.ONE) and node.binder.name.rstrip("_") == "a"
        column = self.domain and (Sort.ITEM if self.domain.is_private else Sort.ALTERNATIVE)
        if is_m and node.binder.sort is column and "m" not in self.names.values():
            return "m" + "'" * node.binder.primed
        binder, inner = self._bind(node.binder)
        if (kept := unfiltered(node.kind, node.body)) is None:
            return f"{node.kind}({binder}: {inner.text(node.body)})"
        if (node.kind, kept.body) == ("sum", s.ONE):
            return f"count({binder}: {inner.text(kept.condition)})"
        condition = inner.text(kept.condition, IFF)
        return f"{node.kind}({binder} where {condition}: {inner.text(kept.body)})"

    def _quantified(self, node: s.Quantified) -> str:
        binders, inner = [], self
        body: s.Formula = node
        while isinstance(body, s.Quantified) and body.kind == node.kind:
            guard, word = s.Returned(body.binder.name, body.binder.primed), None
            binder, body = body.binder, body.body
            parts = body.parts if isinstance(body, s.And | s.Or) else ()
            if parts and body == sugar.guarded(node.kind, guard, parts[-1]):
                word, body = "returned", parts[-1]
            text, inner = inner._bind(binder, word)
            binders.append(text)
        return f"{node.kind} {', '.join(binders)}: {inner.text(body)}"

    def _optimal(self, node: s.Optimal) -> str:
        steps: list[str] = []
        among: s.Formula = node
        while isinstance(among, s.Optimal):
            steps.insert(0, f"{among.sense} {self.text(among.objective)}")
            among = among.among
            if isinstance(among, s.Notion) and among.definition.name == sugar.EARLIER:
                among = among.definition.body
        return " then ".join(steps) + ("" if among == s.TRUE else f" among {self.text(among)}")

    def _bind(self, binder: s.Binder, word: str | None = None) -> tuple[str, "_Printer"]:
        name = binder.name
        while name in self.names.values():
            name += "_"
        text = name
        if binder.coalition:
            text += f" {'in' if binder.inside else 'not in'} {self._name(binder.coalition)}"
        elif binder.sort is not Sort.AGENT or binder.primed:
            kind = (word or self._sort(binder.sort)) + "'" * binder.primed
            indices = f"({', '.join(map(self._sort, binder.indices))})" if binder.indices else ""
            text = f"{kind} {name}{indices}"
        return text, replace(self, names={**self.names, binder.name: name})

    def _sort(self, sort: Sort) -> str:
        if sort is Sort.ITEM:
            return "good" if self.domain and self.domain.is_goods else "chore"
        return sort.value

    def _name(self, variable: str) -> str:
        return self.names.get(variable, variable)

    def _call(self, function: str, *variables: str) -> str:
        names = [name for name in map(self._name, variables) if name != s.OUTCOME]
        return f"{function}({', '.join(names)})" if names else function


def _decimal(value: Fraction) -> str | None:
    """The number as one token, if it has a short decimal expansion and no sign."""
    with localcontext(prec=200):
        decimal = Decimal(value.numerator) / value.denominator
        if value < 0 or Fraction(decimal) != value:
            return None
        plain = f"{decimal:f}"
        return plain if len(plain) <= 20 else min(plain, f"{decimal.normalize():e}", key=len)
