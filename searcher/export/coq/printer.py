"""Syntax trees as Coq propositions. What this module prints is all that a reader must believe."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

from searcher.catalog import load_catalog
from searcher.catalog.builtins import builtins
from searcher.catalog.names import read_statement
from searcher.export.coq.text import (
    Missing,
    comment,
    identifier,
    numeral,
    wrapped,
)
from searcher.kernel.normal import RIVAL, Signed
from searcher.language import syntax as s
from searcher.language.analysis.affine import is_positive_constant
from searcher.language.sugar import EARLIER, constant
from searcher.language.syntax import ONE, Sort
from searcher.language.walk import descendants, substitute
from searcher.model.agents import AtLeast
from searcher.model.domains import Domain

MODULE = "Claim."
# Coq's levels.
ATOM, CALL, TIMES, PLUS, COMPARE = 0, 10, 40, 50, 70
NOT, AND, OR, IFF, IF, BINDER = 75, 80, 85, 95, 99, 200
RELATIONS = {"==": "=", "!=": "<>"}
_AGGREGATES = {"min": "minimum", "max": "maximum"}
_TYPES = {Sort.ALTERNATIVE: "alternative", Sort.LOTTERY: "outcome", Sort.REAL: "R"}


def type_of(sort: Sort, indices: tuple[Sort, ...] = ()) -> str:
    """The Coq type of a variable."""
    if sort is Sort.TABLE:
        return " -> ".join((*map(type_of, indices), "R"))
    return "nat -> Prop" if sort is Sort.COALITION else _TYPES.get(sort, "nat")


def range_of(sort: Sort, instance: str) -> str:
    """All agents, alternatives or items."""
    word = {Sort.AGENT: "agents", Sort.ALTERNATIVE: "alternatives", Sort.ITEM: "columns"}[sort]
    return f"({word} {instance})"


def guard_of(sort: Sort, name: str, instance: str) -> str | None:
    """That a variable is one of the instance's objects; None for reals and tables."""
    if sort in (Sort.LOTTERY, Sort.COALITION):
        return f"{sort} {instance} {name}"
    return None if sort in (Sort.REAL, Sort.TABLE) else f"In {name} {range_of(sort, instance)}"


@lru_cache(maxsize=4096)
def is_extended(term: s.Term) -> bool:
    """Whether the term may be infinite or undefined, for some number of agents."""
    match term:
        case s.Arith("/", _, right) if not (
            constant(right) or is_positive_constant(right, [AtLeast(1)])
        ):
            return True
        case s.Aggregate("min" | "max", binder) if binder.coalition:
            return True
        case s.Arith(_, left, right) | s.Pick(_, left, right):
            return is_extended(left) or is_extended(right)
        case s.Aggregate(_, _, body) | s.Where(_, body):
            return is_extended(body)
    return False


def has_size(term: s.Term) -> bool:
    """Whether the size of a coalition occurs."""
    return any(isinstance(node, s.Size) for node in descendants(term))


def unbeaten(rule: s.Optimal) -> s.Formula:
    """What an optimising rule says."""
    among = () if rule.among == s.TRUE else (rule.among,)
    way = ">" if rule.sense == "maximize" else "<"
    rival = {s.OUTCOME: RIVAL}
    better = s.Compare(way, substitute(rule.objective, rival), rule.objective)  # type: ignore[arg-type]
    wins = s.And((*(substitute(x, rival) for x in among), better))
    return s.And((*among, s.Not(s.Quantified("exists", s.Binder(RIVAL, Sort.LOTTERY), wins))))


def conditions(domain: Domain) -> tuple[s.Formula, str]:
    """What the domain asks beyond its parent, and the comment on that."""
    if domain.conditions:
        return domain.conditions[-1].body, domain.conditions[-1].comment
    stated = builtins(domain)["domain", domain.value]
    return load_catalog(domain.root).condition(read_statement(stated)), stated.comment


class Variable(NamedTuple):
    """The text of a variable's value. A coalition may be given by `sides`: inside, and outside."""

    text: str
    sort: Sort
    sides: tuple[str, str] | None = None


@dataclass
class Page:
    """The definitions that the file's statements name, each after those that it uses."""

    paragraphs: list[str] = field(default_factory=list)
    names: dict[tuple[str, str], str] = field(default_factory=dict)
    _known: dict[object, str] = field(default_factory=dict)

    def _define(self, name: str, head: str, body: str, remark: str) -> str:
        if (name, body) not in self.names:
            made = self.names[name, body] = identifier(name, ["x", *self.names.values()])
            text = f"Definition {made} {head} : Prop :=\n{wrapped(body.replace(MODULE, ''))}."
            self.paragraphs.append(f"{comment(remark)}\n{text}" if remark else text)
        return MODULE + self.names[name, body]

    def _body(self, formula: s.Formula, printer: "Printer", level: int = BINDER) -> str:
        """The notions come first, so that no variable takes the name of one."""
        for node in descendants(formula):
            if isinstance(node, s.Notion) and is_named(node.definition):
                self.notion(node.definition)
        return printer.formula(formula, level)

    def notion(self, definition: s.Definition) -> str:
        """The name of a property or a rule."""
        if definition not in self._known:
            printer = Printer.of_outcome(self)
            body, head = self._body(definition.body, printer), "(I : instance) (x : outcome)"
            self._known[definition] = self._define(definition.name, head, body, definition.comment)
        return self._known[definition]

    def domain(self, domain: Domain) -> str:
        """The name of a domain."""
        if domain not in self._known:
            first = self.domain(domain.parent) if domain.parent else "well_formed"
            formula, remark = conditions(domain)
            body = f"{first} I /\\ {self._body(formula, Printer(self, ('I', 'I'), {}), AND)}"
            self._known[domain] = self._define(domain.value, "(I : instance)", body, remark)
        return self._known[domain]

    def axiom(self, axiom: s.AxiomDefinition) -> str:
        """The name of an axiom, as a condition on a rule, the instances, and what is edited."""
        if axiom not in self._known:
            printer = Printer(self, ("I", "I'"), {}, "returns")
            self._body(axiom.body, replace(printer, values=_Anything()))
            head = "(returns : instance -> outcome -> Prop) (I" + " I'" * bool(axiom.edit)
            head += " : instance)"
            for binder in axiom.edit.binders if axiom.edit else ():
                name, printer = printer.bind(binder)
                head += f" ({name} : {type_of(binder.sort)})"
            body = printer.formula(axiom.body)
            self._known[axiom] = self._define(axiom.name, head, body, axiom.comment)
        return self._known[axiom]


class _Anything(dict[str, Variable]):
    def __missing__(self, name: str) -> Variable:
        return Variable("_", Sort.AGENT)


def is_named(definition: s.Definition) -> bool:
    """Whether the definition has a paragraph on the page. The program's own are written out."""
    return not isinstance(definition, Signed) and (
        bool(definition.text) or definition.name == EARLIER
    )


@dataclass(frozen=True)
class Printer:
    """Plain words speak of the first of the `instances`, and primed ones of the second."""

    page: Page
    instances: tuple[str, str]
    values: Mapping[str, Variable]
    rule: str = ""

    @staticmethod
    def of_outcome(page: Page, rule: str = "") -> "Printer":
        """The printer of formulas about the instance `I` and its outcome `x`."""
        return Printer(page, ("I", "I"), {s.OUTCOME: Variable("x", Sort.LOTTERY)}, rule)

    def bind(self, binder: s.Binder) -> tuple[str, "Printer"]:
        """A name for the variable that captures nothing, and the printer of its scope."""
        taken = [*(value.text for value in self.values.values()), *self.page.names.values()]
        name = identifier("y" if binder.name == RIVAL else binder.name, taken)
        values = type(self.values)(self.values)  # type: ignore[call-arg]
        values[binder.name] = Variable(name, binder.sort)  # type: ignore[index]
        return name, replace(self, values=values)

    def range(self, binder: s.Binder) -> str:
        """The list that an agent, an alternative or an item runs over."""
        if binder.coalition is None:
            return range_of(binder.sort, self.instances[binder.primed])
        value, word = self.values[binder.coalition], "inside" if binder.inside else "outside"
        if value.sides:
            return value.sides[not binder.inside]
        return f"({word} {self.instances[binder.primed]} {value.text})"

    def function(self, binder: s.Binder, body: s.Term) -> str:
        """The body of an aggregate."""
        name, inner = self.bind(binder)
        return f"(fun {name} => {inner.term(body)})"

    def point(self, name: str) -> str:
        """A lottery, or an alternative as one."""
        value = self.values[name]
        return f"(pure {value.text})" if value.sort is Sort.ALTERNATIVE else value.text

    def formula(self, formula: s.Formula, level: int = BINDER) -> str:
        """The formula, in brackets if it binds less tightly than `level`."""
        text, own = self._formula(formula)
        return f"({text})" if own > level else text

    def term(self, term: s.Term, level: int = BINDER) -> str:
        """The term, as a real unless it `is_extended`."""
        text, own = self._term(term)
        return f"({text})" if own > level else text

    def _formula(self, formula: s.Formula) -> tuple[str, int]:
        values = self.values
        match formula:
            case s.Compare(op, left, right):
                sign = RELATIONS.get(op, op) + "'" * (is_extended(left) or is_extended(right))
                return f"{self.term(left)} {sign} {self.term(right)}", COMPARE
            case s.And(()) | s.Or(()):
                return str(isinstance(formula, s.And)), ATOM
            case s.And((only,)) | s.Or((only,)):
                return self._formula(only)
            case s.And((first, *rest)):
                others = s.And(tuple(rest))
                return f"{self.formula(first, NOT)} /\\ {self.formula(others, AND)}", AND
            case s.Or((s.Not(first), *rest)):
                return f"{self.formula(first, OR)} -> {self._consequent(s.Or(tuple(rest)))}", BINDER
            case s.Or((first, *rest)):
                return f"{self.formula(first, AND)} \\/ {self.formula(s.Or(tuple(rest)), OR)}", OR
            case s.Not(body):
                return f"~ {self.formula(body, CALL)}", NOT
            case s.Iff(left, right):
                return f"{self.formula(left, OR)} <-> {self.formula(right, OR)}", IFF
            case s.Same(left, right):
                return f"{values[left].text} = {values[right].text}", COMPARE
            case s.Member(agent, coalition):
                members = self.range(s.Binder("", Sort.AGENT, coalition))
                return f"In {values[agent].text} {members}", CALL
            case s.Returned(at, primed):
                return f"{self.rule} {self.instances[primed]} {self.point(at)}", CALL
            case s.Optimal():
                return self._formula(unbeaten(formula))
            case s.Notion(definition, at, primed):
                here = self.instances[primed]
                if is_named(definition):
                    return f"{self.page.notion(definition)} {here} {self.point(at)}", CALL
                inner = Printer(self.page, (here, here), {s.OUTCOME: values[at]})
                return inner._formula(definition.body)
        assert isinstance(formula, s.Quantified)
        return self._quantified(formula), BINDER

    def _consequent(self, formula: s.Formula) -> str:
        text, level = self._formula(formula)
        return f"({text})" if level == IFF else text

    def guard(self, binder: s.Binder, name: str) -> str | None:
        """That the variable is in its range."""
        if binder.coalition:
            return f"In {name} {self.range(binder)}"
        return guard_of(binder.sort, name, self.instances[binder.primed])

    def _quantified(self, formula: s.Quantified) -> str:
        binder = formula.binder
        name, inner = self.bind(binder)
        if (guard := self.guard(binder, name)) is None:
            typed = f"{name} : {type_of(binder.sort, binder.indices)}"
            return f"{formula.kind} {typed}, {inner.formula(formula.body)}"
        if formula.kind == "forall":
            return f"forall {name}, {guard} -> {inner._consequent(formula.body)}"
        return f"exists {name}, {guard} /\\ {inner.formula(formula.body, AND)}"

    def _term(self, term: s.Term) -> tuple[str, int]:
        values, prime = self.values, "'" * is_extended(term)
        match term:
            case s.Const(value):
                return numeral(value), ATOM
            case s.AgentCount(primed):
                return f"n {self.instances[primed]}", CALL
            case s.Size(coalition):
                return f"size {self.range(s.Binder('', Sort.AGENT, coalition))}", CALL
            case s.Cost(agent, at, primed):
                word = "entry" if values[at].sort is Sort.ITEM else "cost"
                table = self.instances[primed]
                return f"{word} {table} {values[agent].text} {self.point(at)}", CALL
            case s.Extreme(kind, agent, primed):
                return f"c{kind} {self.instances[primed]} {values[agent].text}", CALL
            case s.Prob(alternative, at):
                return f"prob {values[alternative].text} {self.point(at)}", CALL
            case s.Share(agent, item, at):
                return f"share {values[agent].text} {values[item].text} {self.point(at)}", CALL
            case s.Real(name, indices):
                return " ".join(values[x].text for x in (name, *indices)), CALL * bool(indices)
            case s.Arith("/", left, right) if not prime and has_size(right):
                return f"{self.term(left, TIMES)} * inverse {self.term(right, ATOM)}", TIMES
            case s.Arith(op, left, right):
                level = PLUS if op in "+-" else TIMES
                return f"{self.term(left, level)} {op}{prime} {self.term(right, level - 1)}", level
            case s.Pick(kind, left, right):
                if prime:
                    raise Missing(f"{kind} of terms that may be infinite")
                return f"R{kind} {self.term(left, ATOM)} {self.term(right, ATOM)}", CALL
            case s.Where(condition, body):
                return f"when{prime} {self.formula(condition, ATOM)} {self.term(body, ATOM)}", CALL
            case s.Aggregate("sum", binder, body) if body == ONE:
                return f"size {self.range(binder)}", CALL
        word = _AGGREGATES.get(term.kind, term.kind) + prime
        if term.kind != "sum" and is_extended(term.body):
            raise Missing(f"{term.kind} of terms that may be infinite")
        return f"{word} {self.range(term.binder)} {self.function(term.binder, term.body)}", CALL
