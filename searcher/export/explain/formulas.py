"""Formulas in words. They keep the shape and the variables of their definitions where they can."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from itertools import takewhile
from typing import Any

from searcher.export import notation as n
from searcher.export.explain.terms import Terms, outcomes
from searcher.export.notation import Math, Sentence, listed, say
from searcher.kernel.ground import Deferred, Env, coalitions, value_of
from searcher.kernel.nodes import Atom, Both, Either, Every, Node, Quantifier
from searcher.kernel.normal import Normalizer
from searcher.kernel.terms import LETTERS, Head, unknown
from searcher.kernel.world import Function, Symbol, View, World, meaning, parameters
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.numbers.basics import OPPOSITES
from searcher.numbers.poly import Unsupported


@dataclass(frozen=True)
class Phrase:
    """A formula in words. Unless it is one comparison, `word` binds its `parts`, or its `nouns`."""

    words: Sentence
    word: str = ""
    parts: tuple["Phrase", ...] = ()
    nouns: tuple[Sentence, ...] = ()

    @property
    def closed(self) -> Sentence:
        """In brackets, if it needs them inside another."""
        return say("[", self.words, "]") if self.word else self.words


def connect(word: str, parts: Sequence[Phrase]) -> Phrase:
    """The conjunction or the disjunction."""
    flat = (x for part in parts for x in (part.parts if part.word == word else (part,)))
    parts = tuple({part.words: part for part in flat}.values())
    if len(parts) <= 1:
        return parts[0] if parts else Phrase(say("true" if word == "and" else "false"))
    return Phrase(listed((x.closed for x in parts), f" {word} ", f" {word} "), word, parts)


class Formulas:
    """Writes the formulas of one world."""

    def __init__(self, world: World, terms: Terms, views: Sequence[View]) -> None:
        self.world, self.terms, self.views = replace(world, fixed={}), terms, views
        self._depth = 900

    def noun(self, sort: Sort, name: Math | Sentence, view: View | None = None) -> Sentence:
        """`lottery y`. Where the two instances differ in their outcomes, it says whose it is."""
        word = self.world.domain.column_word if sort is Sort.ITEM else str(sort)
        place = ""
        two = any(each.space for each in self.views)
        if view and two and sort in (Sort.LOTTERY, Sort.ALTERNATIVE, Sort.ITEM):
            place = f" of the {'second' if self._is_primed(view) else 'first'} instance"
        return say(word, " ", name, place)

    def _is_primed(self, view: View) -> bool:
        return bool(view.space) != self.terms.turned

    @contextmanager
    def _bound(
        self, sort: Sort, view: View, wish: str = "", indices: tuple[Sort, ...] = ()
    ) -> Iterator[Symbol]:
        self._depth += 1
        space = 0 if sort in (Sort.AGENT, Sort.COALITION) else view.space
        symbol = Symbol(f"_{LETTERS[sort]}{self._depth}", sort, space, indices)
        self.terms.christen(symbol.name, "" if wish == s.OUTCOME else wish, bound=True)
        try:
            yield symbol
        finally:
            self._depth -= 1
            del self.terms.names[symbol.name]

    def node(self, node: Node) -> Phrase:
        """A formula of the kernel."""
        if isinstance(node, Atom):
            return Phrase(say(self.terms.comparison(node.poly, node.sign)))
        if not isinstance(node, Quantifier):
            return self._joined(node)
        scope = node.scope
        stated = isinstance(scope, Deferred) and self.statement(scope.formula, scope.env)
        if stated and not node.negated:
            return stated
        if node.sort is Sort.COALITION and node.view.agents:  # Listed agents need a listed set.
            join = Both if isinstance(node, Every) else Either
            return self._joined(join(tuple(map(node.body, coalitions(node.view.agents)))))
        wish = scope.formula.binder.name if isinstance(scope, Deferred) else ""
        with self._bound(node.sort, node.view, wish, node.indices) as symbol:
            noun = self.noun(node.sort, self.terms.value(symbol), node.view)
            body = self.node(node.body(_value(symbol)))
        return _quantified(isinstance(node, Every), noun, body)

    def _joined(self, node: Both | Either) -> Phrase:
        """Two opposite comparisons become an equation, or its denial."""
        both = isinstance(node, Both)
        sign, paired = (">=", "==") if both else (">", "!=")
        polys = [x.poly for x in node.parts if isinstance(x, Atom) and x.sign == sign]
        parts = []
        for part in node.parts:
            if not isinstance(part, Atom):
                parts.append(self.node(part))
            elif part.sign == sign and -part.poly in polys:
                first = next(poly for poly in polys if poly in (part.poly, -part.poly))
                parts.append(Phrase(say(self.terms.comparison(first, paired))))
            elif outcomes(part.poly, part.sign) != [both, both]:
                parts.append(self.node(part))
        return connect("and" if both else "or", parts)

    def statement(self, formula: s.Formula, env: Env) -> Phrase | None:
        """A formula in normal form, unless the kernel's terms would misname some agent's row."""
        with suppress(Unsupported):
            if not any(view and (view.alias or view.weights) for view in (env.view, env.second)):
                return self._formula(formula, env)
        return None

    def _formula(self, formula: s.Formula, env: Env) -> Phrase:
        match formula:
            case s.And(parts):
                return connect("and", [self._formula(part, env) for part in parts])
            case s.Or(parts):
                return self._options(list(_options(parts)), env)
            case s.Notion(definition):
                return self._formula(definition.body, env.enter(formula))
            case s.Quantified(kind, binder, body):
                with self._ranging(binder, env) as (inner, index, conditions):
                    span = n.among(index, conditions)
                    noun = self.noun(binder.sort, span, env.view_of(binder.primed))
                    return _quantified(kind == "forall", noun, self._formula(body, inner))
            case s.Not(s.Compare() | s.Same() | s.Member() as body):
                return Phrase(say(self._comparison(body, env, False)))
            case s.Compare() | s.Same() | s.Member():
                return Phrase(say(self._comparison(formula, env, True)))
        raise Unsupported("a formula is not in normal form")

    def _options(self, parts: list[s.Formula], env: Env) -> Phrase:
        """A disjunction. One that starts with denied comparisons was written as an implication."""
        denied = takewhile(lambda part: isinstance(part, s.Not), parts)
        premises = [part.body for part in denied if isinstance(part, s.Not)]
        if not 0 < len(premises) < len(parts):
            return connect("or", [self._formula(part, env) for part in parts])
        premise = self._formula(s.And(tuple(premises)), env)
        rest = connect("or", [self._formula(part, env) for part in parts[len(premises) :]])
        return Phrase(say("if ", premise.words, " then ", rest.words), "if")

    def _comparison(self, formula: s.Compare | s.Same | s.Member, env: Env, truth: bool) -> Math:
        if isinstance(formula, s.Compare):
            left, right = self._term(formula.left, env), self._term(formula.right, env)
            return n.compare(left, formula.op if truth else OPPOSITES[formula.op], right)
        same = isinstance(formula, s.Same)
        left, right = (self.terms.value(env.values[name]) for name in vars(formula).values())
        return n.compare(left, (("!=", "==") if same else ("not in", "in"))[truth], right)

    @contextmanager
    def _ranging(self, binder: s.Binder, env: Env) -> Iterator[tuple[Env, Math, list[Math]]]:
        """The environment inside a binder, its index, and the conditions on that."""
        view = env.view_of(binder.primed)
        with self._bound(binder.sort, view, binder.name, binder.indices) as symbol:
            index, conditions = self.terms.value(symbol), []
            if binder.coalition:
                coalition = self.terms.value(env.values[binder.coalition])
                conditions.append(n.compare(index, "in" if binder.inside else "not in", coalition))
            if binder.sort in (Sort.AGENT, Sort.COALITION):
                everyone = {i for each in self.views for i in each.agents or ()}
                absent = [view.without] if view.without else everyone - set(view.agents or ())
                for agent in map(self.terms.value, absent):
                    single = binder.sort is Sort.AGENT
                    apart = (index, "!=", agent) if single else (agent, "not in", index)
                    conditions.append(n.compare(*apart))
            yield env.bind(binder, _value(symbol)), index, conditions

    def _term(self, term: s.Term, env: Env) -> Math:
        match term:
            case s.Arith(op, left, right):
                return _arithmetic(op, self._term(left, env), self._term(right, env))
            case s.Pick(kind, left, right):
                return n.call(n.operator(kind), self._term(left, env), self._term(right, env))
            case s.Where(condition, body):
                test = n.bracket(n.joined(self._conditions(condition, env)), "[]")
                return n.times(test, self._term(body, env))
            case s.Aggregate(kind, binder, body):
                with self._ranging(binder, env) as (inner, index, conditions):
                    if kind == "sum" and isinstance(body, s.Where):
                        conditions += self._conditions(body.condition, inner)
                        body = body.body
                    view = env.view_of(binder.primed)
                    if binder.sort is not Sort.AGENT and self._is_primed(view):
                        conditions.insert(0, n.compare(index, "in", n.symbol("A'")))
                    span, shown = n.such_that(index, conditions), self._term(body, inner)
                is_count = (kind, shown.text) == ("sum", "1")
                return n.counting(span) if is_count else n.ranging(kind, span, shown)
        return self.terms.value(value_of(term, env, self.world))

    def _conditions(self, formula: s.Formula, env: Env) -> list[Math]:
        """The parts of a condition inside a term."""
        whole = self._formula(Normalizer(False, frozenset())(formula), env)
        return list(map(_condition, whole.parts if whole.word == "and" else (whole,)))


def _arithmetic(op: str, left: Math, right: Math) -> Math:
    """An operation, but for what a given number of agents or a coalition of one makes idle."""
    if op in "+-" and left.text.isdigit() and right.text.isdigit():
        return n.number(int(left.text) + int(op + right.text))
    if op in "+-":
        return n.signed([(True, left)] * (left.text != "0") + [(op == "+", right)])
    if op == "/":
        return n.over(left, right)
    return n.times(*(x for x in (left, right) if x.text != "1"))


def _condition(phrase: Phrase) -> Math:
    """A phrase inside a formula."""
    parts = [
        x if isinstance(x, Math) else Math(x, rf"\mbox{{\scriptsize {x}}}")
        for x in phrase.closed.parts
    ]
    return Math("".join(x.text for x in parts), "".join(x.tex for x in parts), n.RELATION)


def _options(parts: Sequence[s.Formula]) -> Iterator[s.Formula]:
    for part in parts:
        yield from _options(part.parts) if isinstance(part, s.Or) else (part,)


def _quantified(universal: bool, noun: Sentence, body: Phrase) -> Phrase:
    word = "for every " if universal else "for some "
    nouns, body = ((noun, *body.nouns), body.parts[0]) if body.word == word else ((noun,), body)
    return Phrase(say(word, listed(nouns), ", ", body.words), word, (body,), nouns)


def _value(symbol: Symbol) -> Any:
    if symbol.sort is not Sort.COALITION:
        return meaning(symbol)
    (i,) = parameters([Sort.AGENT])
    return Function((Sort.AGENT,), unknown(Head.MEMBER, i.name, symbol.name))
