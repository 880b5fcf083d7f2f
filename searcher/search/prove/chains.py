"""Proving a claim from other claims: part by part, or through another notion of the catalogue."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice, permutations
from typing import Any, Generic, TypeAlias, TypeVar

from searcher.catalog import Catalog
from searcher.kernel.derivation import InvalidStep
from searcher.kernel.rules.inference import Replace
from searcher.kernel.statements import Statement
from searcher.kernel.theorem import Rule
from searcher.language import syntax as s
from searcher.language.claims import Implication, Satisfies, Universal, formulas_of
from searcher.language.walk import descendants
from searcher.model.scope import AtLeast
from searcher.search.prove.glances import Glances
from searcher.search.prove.oracle import Proof
from searcher.verify.prooftree import option_rule, rule_named
from searcher.verify.tabled import has_table

N = TypeVar("N", int, AtLeast)
Method: TypeAlias = Callable[[Universal, tuple[N, int | None]], Proof | None]

_PLAIN_RULES = 3


@dataclass
class Chains(Generic[N]):
    """`narrow` proves easy links and `wide` hard ones. Notions that served once come first."""

    catalog: Catalog
    narrow: Method[N]
    wide: Method[N]
    fewest_alternatives: int = 1
    useful: list[s.Notion] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.glances = Glances(self.catalog.domain)
        self.looks_false = self.glances.looks_false

    def premises(
        self, kind: str, claim: Universal, size: tuple[N, int | None], via: s.Notion | None = None
    ) -> list[tuple[Universal, tuple[N, int | None]]]:
        """What the kernel's rule of this name asks for; nothing if it does not apply."""
        return self.needs(rule_named(kind, via), claim, size)

    def needs(
        self, rule: Rule, claim: Universal, size: tuple[N, int | None]
    ) -> list[tuple[Universal, tuple[N, int | None]]]:
        """What a rule of the kernel asks for; nothing if it does not apply."""
        goal = Statement(claim, self.catalog.domain, *size, self.fewest_alternatives)
        try:
            needed: list[Any] = list(rule.subgoals(goal))
        except InvalidStep:
            return []
        return [(each.claim, (each.agents, each.alternatives)) for each in needed]

    def infer(
        self,
        method: Method[N],
        kind: str,
        claim: Universal,
        size: tuple[N, int | None],
        via: s.Notion | None = None,
        thorough: bool = False,
    ) -> Proof | None:
        """One rule of inference, with `method` for its premises. If `thorough`, each is tried."""
        parts = []
        for premise in self.premises(kind, claim, size, via):
            parts.append(method(*premise))
            if parts[-1] is None and not thorough:
                break
        if not parts or None in parts:
            return None
        return {"kind": kind, "parts": parts} | ({"via": via.definition.name} if via else {})

    def prove(self, claim: Universal, size: tuple[N, int | None]) -> Proof | None:
        """A proof from claims that are easier than this one."""
        if proof := self.by_definition(claim, size):
            return proof
        if not has_constrained_premise(claim) and (proof := self._by_replacing(claim, size)):
            return proof
        if self.premises("each", claim, size):
            return self.infer(self.wide_or_chain, "each", claim, size)
        if isinstance(claim, Implication) and (
            proof := self._by_option(claim, size) or self._through_rival(claim, size)
        ):
            return proof
        return self.through(self._waypoints(claim, size), self.wide, claim, size)

    def by_definition(self, claim: Universal, size: tuple[N, int | None]) -> Proof | None:
        """With an optimising premise weakened to its `among`, or a side taken apart as defined."""
        if not isinstance(claim, Implication):
            return None
        is_slow, end = has_constrained_premise(claim), claim.conclusion
        kinds = {
            "unfold": is_slow or isinstance(_body(claim.premise), s.Or),
            "conjunction": not is_slow and is_own(end) and isinstance(_body(end), s.And),
        }
        for kind in filter(kinds.__getitem__, kinds):
            plausible = not any(self.looks_false(*x) for x in self.premises(kind, claim, size))
            if plausible and (proof := self.infer(self.narrow, kind, claim, size)):
                return proof
        return None

    def by_plain_rule(self, claim: Implication, size: tuple[N, int | None]) -> Proof | None:
        """From a built-in rule with a table, through the simplest wider one that has none."""
        premise = claim.premise
        if not isinstance(premise, s.Notion) or is_own(premise) or not has_table(premise):
            return None
        rules = [x for x in self.catalog.definitions() if x.builtin and x.kind == "rule"]
        rules.sort(key=intricacy)
        plain = (x for x in map(s.Notion, rules) if not has_table(x) and x != claim.conclusion)
        links = ((x, Implication(x, claim.conclusion), Implication(premise, x)) for x in plain)
        likely = (
            via
            for via, *both in islice(links, _PLAIN_RULES)
            if not any(self.looks_false(link, size) for link in both)
        )
        return self.through(islice(likely, 1), self.narrow, claim, size)

    def notions(self) -> list[s.Notion]:
        """Those of the catalogue, in the order in which to try them."""
        return list(dict.fromkeys([*self.useful, *map(s.Notion, self.catalog.definitions())]))

    def through(
        self,
        notions: Iterator[s.Notion],
        method: Method[N],
        claim: Universal,
        size: tuple[N, int | None],
    ) -> Proof | None:
        """A chain through the first of these notions that gives one."""
        for via in notions:
            if proof := self.infer(method, "chain", claim, size, via):
                self.useful.insert(0, via)
                return proof
        return None

    def _by_replacing(self, claim: Universal, size: tuple[N, int | None]) -> Proof | None:
        """With a simpler rule in the place of one that sampled instances do not tell from it."""
        if isinstance(claim, Satisfies):
            return None
        rules = [x for x in self.catalog.definitions() if x.builtin and x.kind == "rule"]
        nodes = descendants(s.And(formulas_of(claim)))
        used = {node.definition for node in nodes if isinstance(node, s.Notion)}
        if _is_link(claim, rules):
            return None
        for old, via in permutations(map(s.Notion, sorted(rules, key=intricacy)), 2):
            if old.definition in used and intricacy(via.definition) < intricacy(old.definition):
                simpler, same = self.needs(Replace(old, via), claim, size)
                if simpler[0] == claim or self.looks_false(*same):
                    continue
                if (first := self.wide(*simpler)) and (second := self.wide_or_chain(*same)):
                    names = {"old": old.definition.name, "via": via.definition.name}
                    return {"kind": "replace", **names, "parts": [first, second]}
        return None

    def wide_or_chain(self, claim: Universal, size: tuple[N, int | None]) -> Proof | None:
        """An optimum among some outcomes is slow to reason about, so for it chains come first."""
        if has_constrained_premise(claim):
            return self.prove(claim, size) or self.wide(claim, size)
        return self.wide(claim, size) or self.prove(claim, size)

    def _by_option(self, claim: Implication, size: tuple[N, int | None]) -> Proof | None:
        """`A => B or C`, through the one of them that always seems to hold."""
        options = claim.conclusion.parts if isinstance(claim.conclusion, s.Or) else ()
        for position in range(0 if claim.both_ways else len(options)):
            there, back = self.needs(option_rule(claim, position), claim, size)
            if self.looks_false(*there):
                continue
            if (second := self.narrow(*back)) and (first := self.wide_or_chain(*there)):
                return {"kind": "option", "position": position, "parts": [first, second]}
        return None

    def _through_rival(self, claim: Implication, size: tuple[N, int | None]) -> Proof | None:
        """An optimum among some outcomes may be one of an earlier rule whose optima are there."""
        for via in map(s.Notion, self.catalog.definitions()):
            if via == claim.premise or not self.premises("rival", claim, size, via):
                return None
            links = Implication(claim.premise, via), Implication(via, claim.conclusion)
            if not isinstance(via.definition.body, s.Optimal) or any(
                self.looks_false(link, size) for link in links
            ):
                continue
            if via != claim.conclusion:
                proof = self.infer(self.wide_or_chain, "chain", claim, size, via)
            else:
                proof = self._by_narrowing(claim, size) or self.infer(
                    self.wide_or_chain, "rival", claim, size, via
                )
            if proof:
                return proof
        return None

    def _by_narrowing(self, claim: Implication, size: tuple[N, int | None]) -> Proof | None:
        if any(self.looks_false(*link) for link in self.premises("narrowing", claim, size)):
            return None
        return self.infer(self.wide_or_chain, "narrowing", claim, size)

    def _waypoints(self, claim: Universal, size: tuple[N, int | None]) -> Iterator[s.Notion]:
        """The notions that a chain might pass through, those with an easy link first."""
        hard, notions = [], self.notions()
        if has_constrained_premise(claim):
            notions.sort(key=lambda via: (via not in self.useful, via.definition.kind != "rule"))
        for via in notions:
            links = self.premises("chain", claim, size, via) or [(claim, size)]
            implications_first = sorted(
                links, key=lambda link: not isinstance(link[0], Implication)
            )
            if (claim, size) in links or any(self.looks_false(*x) for x in implications_first):
                continue
            quick = (x for x in links if not has_constrained_premise(x[0]))
            if via in self.useful or any(self.narrow(*link) for link in quick):
                yield via
            else:
                hard.append(via)
        yield from hard


def _body(formula: s.Formula) -> s.Formula | None:
    return formula.definition.body if isinstance(formula, s.Notion) else None


def is_own(formula: s.Formula) -> bool:
    """Whether it is a notion that the user defined."""
    return isinstance(formula, s.Notion) and not formula.definition.builtin


def has_constrained_premise(claim: Universal) -> bool:
    """Whether it is an implication from a rule that optimises among only some outcomes."""
    body = _body(claim.premise) if isinstance(claim, Implication) and not claim.both_ways else None
    return isinstance(body, s.Optimal) and body.among != s.TRUE


def _is_link(claim: Universal, rules: list[s.Definition]) -> bool:
    """Whether the claim is between two of these rules, and so may be what a replacement needs."""
    sides = formulas_of(claim)
    return len(sides) == 2 and all(isinstance(x, s.Notion) and x.definition in rules for x in sides)


def intricacy(definition: s.Definition) -> int:
    """The size of its syntax tree."""
    return sum(1 for _ in descendants(definition.body))
