"""Parse trees to syntax trees: names are looked up, and sorts are checked."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial, reduce
from itertools import takewhile
from typing import Any

from lark import Token

from searcher.language import sugar
from searcher.language import syntax as s
from searcher.language.context import FUNCTIONS, LISTED, RESERVED, Abbreviation, Context
from searcher.language.context import WrongDomain as WrongDomain
from searcher.language.crossing import is_primed
from searcher.language.parser import MAX_CHARACTERS, Entry, Parsed
from searcher.language.sugar import filtered
from searcher.language.syntax import Sort
from searcher.language.walk import descendants, free_variables
from searcher.model.results import Source
from searcher.runtime.suggest import did_you_mean

MAX_DIGITS = 60
MAX_EXPONENT = 20

_AGENT = (Sort.AGENT,)
_POINT = (Sort.LOTTERY, Sort.ALTERNATIVE)
# The sorts of each function's arguments. Where the last may be a lottery, it may be left out.
_SIGNATURES: dict[str, tuple[tuple[Sort, ...], ...]] = {
    **dict.fromkeys(("cost", "value"), (_AGENT, (*_POINT, Sort.ITEM))),
    **dict.fromkeys(("cmin", "cmax", "vmin", "vmax"), (_AGENT,)),
    "size": ((Sort.COALITION,),),
    "prob": ((Sort.ALTERNATIVE,), (Sort.LOTTERY,)),
    "share": (_AGENT, (Sort.ITEM,), _POINT),
}
_NO_ROOTS = "Terms are rational functions; for a root write exists real r: r >= 0 and r ^ 2 == ..."
_MISSING = {
    **dict.fromkeys(("sqrt", "root", "cbrt"), _NO_ROOTS),
    **dict.fromkeys(("log", "ln", "exp"), "For a sum of logarithms write a product."),
    **dict.fromkeys(("avg", "mean", "average"), "Write sum(i: ...) / n."),
    **dict.fromkeys(("floor", "ceil", "round"), "Terms are rational functions, with min and max."),
    "abs": "Write max(x, -x).",
    "pow": "Write x ^ 2.",
    "prod": "Write product(i: ...).",
    "count": "Write count(i: FORMULA).",
}


@dataclass(frozen=True)
class Resolver(Context):
    """Resolves expressions in a context.

    `lookup` gives a notion's definition, for closed arguments if it has parameters. `template`
    gives its text, to be written out for any other arguments.
    """

    template: Callable[[Source, Token, int], Entry] | None = None

    def formula(self, tree: Parsed) -> s.Formula:
        """The formula that the tree spells."""
        parts = self._parts(tree)
        match tree.data:
            case "group":
                return self.formula(parts[0])
            case "let":
                return self.let(*parts[:2]).formula(parts[2])
            case "negation":
                return s.Not(self.formula(parts[0]))
            case "conjunction":
                return s.And(tuple(map(self.formula, parts)))
            case "disjunction":
                return s.Or(tuple(map(self.formula, parts)))
            case "implies":
                return s.Or((s.Not(self.formula(parts[0])), self.formula(parts[1])))
            case "iff":
                return s.Iff(self.formula(parts[0]), self.formula(parts[1]))
            case "comparison":
                return self._comparison(*parts)
            case "inside" | "outside":
                agent = self._argument(parts[0], Sort.AGENT)
                self.check_present(parts[1], False, agent)
                member = s.Member(agent.name, self.variable(parts[1], Sort.COALITION).name)
                return member if tree.data == "inside" else s.Not(member)
            case "quantified":
                return self._quantified(parts[0].value, parts[1:-2], *parts[-2:])
            case "optimal":
                return self._optimal(parts)
            case "instance" if not self.is_local(parts[0]):
                return self._notion(parts[0], parts[1].children, parts[2:])
            case "name" | "call" if not self._is_number(parts[0]):
                return self._notion(parts[0], [], parts[1:])
            case "arithmetic" if name := _hyphenated(tree):
                hint = did_you_mean(name, self.notions)
                self.fail(tree, f"expected a formula here. A name has no hyphen.{hint}")
        self.fail(tree, "type error: expected a formula here, such as a comparison.")

    def term(self, tree: Parsed) -> s.Term:
        """The term that the tree spells."""
        parts = self._parts(tree)
        match tree.data:
            case "group":
                return self.term(parts[0])
            case "let":
                return self.let(*parts[:2]).term(parts[2])
            case "number":
                return s.Const(self._number(parts[0]))
            case "signed":
                return s.Arith("-", s.ZERO, self.term(parts[1]))
            case "arithmetic":
                return s.Arith(parts[1].value, self.term(parts[0]), self.term(parts[2]))
            case "power":
                return self._power(*parts)
            case "pick" if len(parts) > 2:
                terms = map(self.term, parts[1:])
                return reduce(lambda x, y: s.Pick(parts[0].value, x, y), terms)
            case "pick":
                self.fail(tree, "write {0}(x, y) of terms, or {0}(i: TERM).".format(parts[0]))
            case "aggregate":
                return self._aggregate(*parts)
            case "name" if parts[0] in self.abbreviations:
                return self.abbreviations[parts[0]](self.taken)
            case "name" | "call" if self._is_number(parts[0]) or parts[0] not in self.notions:
                return self._leaf(parts[0], parts[1:])
            case "name" if parts[0] == "m":
                return self._leaf(parts[0], [])
            case "instance" if parts[0] not in self.notions:
                self.fail(tree, f"only a notion has square brackets: write {parts[0]}(...).")
        self.fail(tree, "type error: expected a number here, but this is a formula.")

    def requirement(self, tree: Parsed) -> tuple[s.Edit | None, s.Formula]:
        """The edit and the body of an axiom."""
        spelt, body = self._parts(tree)
        inner = replace(self, bound={}, in_axiom=True)
        edit, inner = (None, inner) if spelt is None else inner.edit(spelt)
        return edit, inner.formula(body)

    def _parts(self, tree: Parsed) -> list[Any]:
        if next(self.steps) > MAX_CHARACTERS:
            self.fail(tree, "with its names and powers written out, this is past the size limit.")
        return tree.children

    def _is_number(self, name: str) -> bool:
        return self.is_local(name) or name.rstrip("'") in RESERVED

    def _is_notion(self, tree: Parsed) -> bool:
        name = str(tree.children[0])
        return (
            tree.data == "name"
            and name in self.notions
            and not (self.is_local(name) or name == "m")
        )

    def _deferred(self, tree: Parsed) -> Abbreviation:
        return lambda taken: replace(self, taken=taken | self.taken).term(tree)

    def let(self, name: Token, value: Parsed) -> "Resolver":
        """The resolver for what follows `let name = value in`."""
        self.term(value)
        return self.abbreviate(name, self._deferred(value))

    def _leaf(self, spelt: Token, given: list[Parsed]) -> s.Term:
        word, primed = self.unprime(spelt)
        if word in FUNCTIONS:
            return self._function(spelt, given)
        if word == "n" and not given:
            return s.AgentCount(primed)
        if word == "m" and not given and not self.is_local(spelt):
            sort = Sort.ITEM if self.domain.is_private else Sort.ALTERNATIVE
            return s.Aggregate("sum", self.fresh("a", sort, primed)[0], s.ONE)
        if word in ("inf", "infinity") and not self.is_local(word):
            self.fail(word, f"unknown name {word}. Write 1 / 0 for infinity.")
        if not given:
            return s.Real(self.variable(spelt, Sort.REAL).name)
        if word in ("n", "m") and not self.is_local(word):
            self.fail(word, f"{word} is a number. Write * for a product.")
        if not self.is_local(spelt):
            hint = did_you_mean(word, [*FUNCTIONS, *self.bound])
            hint = f" {_MISSING[word]}" if word in _MISSING else hint
            self.fail(word, f"unknown function {spelt[:60]}.{hint}")
        table = self.variable(word, Sort.TABLE)
        indices = self._arguments(word, given, tuple((sort,) for sort in table.indices))
        self.check_present(word, False, *indices)
        return s.Real(table.name, tuple(index.name for index in indices))

    def _function(self, spelt: Token, given: list[Parsed]) -> s.Term:
        word, primed = self.unprime(spelt)
        self.check_word(word)
        binders = self._arguments(spelt, given, _SIGNATURES[word])
        names = [binder.name for binder in binders]
        if word in ("size", "prob", "share"):
            if primed:
                self.fail(word, f"{word} takes no prime: it is the same in both instances.")
            self._common_instance(word, *binders)
            if word == "size":
                return s.Size(*names)
            return s.Prob(*names) if word == "prob" else s.Share(*names)
        self.check_present(spelt, primed, *binders)
        if word in ("cost", "value"):
            return s.Cost(names[0], names[1], primed)
        return s.Extreme("min" if word.endswith("min") else "max", names[0], primed)

    def _common_instance(self, word: Token, *binders: s.Binder) -> bool:
        """Check that one instance has all these, and say whether it is the second."""
        # What the first instance has of the second, the second has of the first.
        primed = any(binder.primed for binder in binders)
        self.check_present(word, primed, *binders)
        return primed

    def _arguments(
        self, name: Token, given: list[Parsed], sorts: tuple[tuple[Sort, ...], ...]
    ) -> list[s.Binder]:
        fewest = len(sorts) - (Sort.LOTTERY in sorts[-1])
        if not fewest <= len(given) <= len(sorts):
            count = " or ".join(map(str, range(fewest, len(sorts) + 1)))
            self.fail(name, f"type error: {name} takes {count} argument(s), not {len(given)}.")
        binders = [self._argument(tree, *sorts[k]) for k, tree in enumerate(given)]
        return binders if len(given) == len(sorts) else [*binders, self.outcome(name)]

    def _argument(self, tree: Parsed, *sorts: Sort) -> s.Binder:
        if tree.data != "name":
            self.fail(tree, f"type error: expected a variable here: {' or '.join(sorts)}.")
        return self.variable(self._parts(tree)[0], *sorts)

    def _power(self, base: Parsed, exponent: Parsed) -> s.Term:
        times = self.term(exponent)
        if times == s.AgentCount() or isinstance(times, s.Size):
            binder, inner = self.fresh("k", Sort.AGENT)
            binder = replace(binder, coalition=getattr(times, "coalition", None))
            return s.Aggregate("product", binder, inner.term(base))
        if s.Real(sugar.UNSET) in descendants(times):
            return self.term(base)
        k = sugar.constant(times)
        if k is None or k.denominator != 1 or abs(k) > MAX_EXPONENT:
            wanted = f"n, size(S) or a whole number of size at most {MAX_EXPONENT}"
            roots = f" {_NO_ROOTS}" if k and k.denominator != 1 else ""
            self.fail(exponent, f"an exponent is {wanted}.{roots}")
        factors: list[Any] = [self.term(base) for _ in range(abs(int(k)) or 1)]
        product: s.Term = reduce(partial(s.Arith, "*"), factors) if k else s.ONE
        return s.Arith("/", s.ONE, product) if k < 0 else product

    def _aggregate(self, word: Token, over: Parsed, where: Parsed | None, body: Parsed) -> s.Term:
        if word.type == "NAME" and word != "count":
            advice = _MISSING.get(word, "Only sum, product, min, max and count take a variable.")
            self.fail(word, f"unknown function {word[:60]}. {advice}")
        binder, inner = self.bind(over)
        if binder.sort not in (_AGENT if word == "product" else LISTED):
            also = "" if word == "product" else ", alternatives or items"
            self.fail(over, f"type error: {word} runs over agents{also}.")
        condition = None if where is None else inner.formula(where)
        if word == "count":
            counted = inner.formula(body)
            counted = counted if condition is None else s.And((condition, counted))
            return s.Aggregate("sum", binder, s.Where(counted, s.ONE))
        term = inner.term(body)
        term = term if condition is None else filtered(word, condition, term)
        return s.Aggregate(word.value, binder, term)

    def _comparison(self, left: Parsed, relation: Token, right: Parsed) -> s.Formula:
        if left.data == "quantified":  # Its body has ended at a second comparison sign.
            self.fail(relation, "Comparisons do not chain: join two with and.")
        if all(self._is_notion(side) for side in (left, right)):
            self.fail(relation, f"{relation} compares numbers. Between notions write => or <=>.")
        first = self.bound.get(str(left.children[0])) if left.data == "name" else None
        if not first or first.sort not in (*LISTED, Sort.LOTTERY) or relation not in ("==", "!="):
            return s.Compare(relation.value, self.term(left), self.term(right))
        other = self.bound.get(str(right.children[0])) if right.data == "name" else None
        if other and left.children[0] in self.remarks:
            self._argument(left, other.sort)
        second = self._argument(right, first.sort)
        primed = self._common_instance(relation, first, second)
        same: s.Formula = s.Same(first.name, second.name)
        if first.sort is Sort.LOTTERY:
            same = self._same_lottery(first.name, second.name, primed)
        return same if relation == "==" else s.Not(same)

    def _same_lottery(self, x: str, y: str, primed: bool) -> s.Formula:
        if not self.domain.is_private:
            a, _ = self.fresh("a", Sort.ALTERNATIVE, primed)
            return s.Quantified("forall", a, s.Compare("==", s.Prob(a.name, x), s.Prob(a.name, y)))
        # The shares of the first instance's agents leave the same for one who is added.
        (i, _), (b, _) = self.fresh("i", Sort.AGENT), self.fresh("b", Sort.ITEM, primed)
        equal = s.Compare("==", s.Share(i.name, b.name, x), s.Share(i.name, b.name, y))
        return s.Quantified("forall", i, s.Quantified("forall", b, equal))

    def _quantified(
        self, kind: Any, binders: list[Any], where: Parsed | None, body: Parsed
    ) -> s.Formula:
        if not binders:
            if where is None:
                return self.formula(body)
            return sugar.guarded(kind, self.formula(where), self.formula(body))
        binder, inner = self.bind(binders[0])
        word = binders[0].children[0] if binders[0].data == "sorted" else None
        if word and word != "agent":
            bare = [x.children[0] for x in takewhile(lambda x: x.data == "agent", binders[1:])]
            remark = " A variable without a kind is an agent: write {} {} to repeat it."
            remarks = {name: remark.format(word, name) for name in bare}
            inner = replace(inner, remarks={**self.remarks, **remarks})
        rest = inner._quantified(kind, binders[1:], where, body)
        if word in ("returned", "returned'"):
            rest = sugar.guarded(kind, s.Returned(binder.name, binder.primed), rest)
        return s.Quantified(kind, binder, rest)

    def _optimal(self, parts: list[Any]) -> s.Formula:
        """Each objective is optimised among the optima of those before it."""
        sense, first, *later, among = parts
        steps = [(sense, first), *((t.children[0] or sense, t.children[1]) for t in later)]

        def optimum(here: Resolver, count: int) -> s.Formula:
            if count == 0:
                return s.TRUE if among is None else here.formula(among)
            sense, objective = steps[count - 1]
            if not self.taken:
                feasible = optimum(here, count - 1)
                if count > 1:
                    feasible = sugar.unnamed_rule(feasible, self.domain)
                return s.Optimal(sense.value, here.term(objective), feasible)
            # An `Optimal` speaks of the outcome alone, so inside another formula it is spelt out.
            rival, there = here.fresh("y", Sort.LOTTERY)
            there = replace(there, bound={s.OUTCOME: rival})
            relation: s.Relation = "<" if sense == "minimize" else ">"
            better = s.Compare(relation, there.term(objective), here.term(objective))
            if count == 1 and among is None:
                return s.Not(s.Quantified("exists", rival, better))
            beaten = s.Quantified("exists", rival, s.And((optimum(there, count - 1), better)))
            return s.And((optimum(here, count - 1), s.Not(beaten)))

        return optimum(self, len(steps))

    def _notion(self, spelt: Token, arguments: list[Parsed], given: list[Parsed]) -> s.Formula:
        name, primed = self.unprime(spelt)
        if len(given) > 1:
            self.lookup(self.source, name)
            self.fail(given[1], f"{name} is said of one lottery.")
        if name == "returned" and self.in_axiom and not arguments:
            point = self._arguments(spelt, given, (_POINT,))[0]
            self.check_present(spelt, primed, point)
            return s.Returned(point.name, primed)
        if given and given[0].data != "name" and self.template and not arguments:
            self.template(self.source, name, 0)
        terms = tuple(map(self.term, arguments))
        nodes = [node for term in terms for node in descendants(term)]
        if primed and not all(isinstance(node, s.Const | s.Arith | s.Pick) for node in nodes):
            self.fail(spelt, "the arguments of a primed notion are plain numbers.")
        is_open = any(map(free_variables, terms)) or any(map(is_primed, nodes))
        definition = None if is_open else self.lookup(self.source, name, terms)
        if definition and not given and not primed and s.OUTCOME not in self.bound:
            return sugar.of_instance(definition.body) or self.no_outcome(spelt)
        point = self._arguments(spelt, given, (_POINT,))[0]
        self.check_present(spelt, primed, point)
        if definition:
            return s.Notion(definition, point.name, primed)
        assert self.template is not None
        entry = self.template(self.source, name, len(arguments))
        inner = replace(
            self,
            source=entry.source,
            bound={s.OUTCOME: s.Binder(point.name, Sort.LOTTERY)},
            abbreviations=dict(zip(entry.parameters, map(self._deferred, arguments), strict=True)),
            taken=self.taken | {binder.name for binder in self.bound.values()},
            in_axiom=False,
            change=None,
            remarks={},
        )
        return inner.formula(entry.body)

    def _number(self, token: Token) -> Fraction:
        exponent = token.lower().partition("e")[2]
        if len(token) > MAX_DIGITS or abs(int(exponent or 0)) > MAX_DIGITS:
            self.fail(token, f"this number is past the limit of {MAX_DIGITS} digits.")
        return Fraction(token.value)


def _hyphenated(tree: Any) -> str | None:
    """The name that a difference of names would be with underscores."""
    if tree.data == "arithmetic" and tree.children[1] == "-":
        left, right = _hyphenated(tree.children[0]), _hyphenated(tree.children[2])
        return left and right and f"{left}_{right}"
    return str(tree.children[0]) if tree.data == "name" else None
