"""What can be read off an axiom's syntax: the tables it compares, and the shape of a violation."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any, TypeAlias, TypeVar

from searcher.language import syntax as s
from searcher.language.syntax import Change
from searcher.language.walk import descendants, free_variables, map_children, substitute
from searcher.model.record import Record

MAX_VIOLATIONS = 16

Rows: TypeAlias = list[tuple[Any, ...]]
# The positions of the agents or columns that an edit's variables stand for.
Places: TypeAlias = tuple[int, ...]
_Item = TypeVar("_Item")


def change_of(axiom: s.AxiomDefinition) -> Change | None:
    """How the second instance comes from the first; None if the axiom speaks of one."""
    return axiom.edit.change if axiom.edit else None


def relates(change: Change, old: Rows, new: Rows, places: Places) -> bool:
    """Whether the edit turns one table into the other, with its variables at these places.

    What it adds is the last row or column. A change may leave the table as it is. A scaling may
    not: its factor is positive, and not 1.
    """
    n, m = len(old), len(old[0])
    match change, places:
        case Change.ADD_AGENT, (j,):
            return j == n and new[:-1] == old
        case Change.ADD_ALTERNATIVE | Change.ADD_ITEM, (b,):
            return b == m and [row[:-1] for row in new] == old
        case Change.EVERYTHING | Change.COLUMNS, ():
            return n == len(new) and (m == len(new[0]) or change is Change.COLUMNS)
        case Change.SWAP_COLUMNS, _:
            old, new = (list(zip(*rows, strict=True)) for rows in (old, new))
            return relates(Change.SWAP_AGENTS, old, new, places)
        case Change.SWAP_AGENTS, (i, j) if 0 <= min(i, j) < max(i, j) < n:
            return new == [old[{i: j, j: i}.get(k, k)] for k in range(n)]
        case Change.AGENT, (j,) if 0 <= j < n == len(new):
            return m == len(new[j]) and old[:j] + old[j + 1 :] == new[:j] + new[j + 1 :]
        case Change.SCALE, (j,) if relates(Change.AGENT, old, new, places):
            top, other = max(old[j]), max(new[j])
            scaled = all(a * other == b * top for a, b in zip(old[j], new[j], strict=True))
            return scaled and top != other and top * other > 0
    return False


def is_builtin(axiom: s.AxiomDefinition, name: str) -> bool:
    """Whether this is the built-in axiom of that name, and not a user's namesake."""
    return axiom.builtin and axiom.name == name


def reordered(axiom: s.AxiomDefinition, items: Sequence[_Item]) -> tuple[_Item, ...]:
    """From the order of the edit to that of a witness, or back. Only participation's differ."""
    return tuple(reversed(items) if is_builtin(axiom, "participation") else items)


def same_costs(formula: s.Formula | s.Term) -> tuple[s.Cost, s.Cost] | None:
    """The two sides, if the formula says that every agent's costs for two points are equal."""
    match formula:
        case s.Quantified(
            "forall",
            s.Binder(name, s.Sort.AGENT, None),
            s.Compare("==", s.Cost() as left, s.Cost() as right),
        ) if left.agent == right.agent == name:
            return left, right
    return None


def over_returned(formula: s.Quantified) -> s.Formula | None:
    """The rest of the body, if the quantifier ranges over all that the rule returns."""
    guard = s.Returned(formula.binder.name, formula.binder.primed)
    match formula.kind, formula.binder.sort, formula.body:
        case "forall", s.Sort.LOTTERY, s.Or((s.Not(first), *rest)) if first == guard:
            return rest[0] if len(rest) == 1 else s.Or(tuple(rest))
        case "exists", s.Sort.LOTTERY, s.And((first, *rest)) if first == guard:
            return rest[0] if len(rest) == 1 else s.And(tuple(rest))
    return None


def map_returned(change: Callable[[s.Returned], s.Formula], node: Any) -> s.Formula:
    """The formula with each `returned` replaced."""
    below = partial(map_returned, change)
    return change(node) if isinstance(node, s.Returned) else map_children(below, node)


def with_rule(formula: s.Formula, rule: s.Definition) -> s.Formula:
    """A part of an axiom, said of this rule."""
    return map_returned(lambda node: s.Notion(rule, node.at, node.primed), formula)


def vacuous_sides(axiom: s.AxiomDefinition) -> tuple[bool, ...]:
    """Instances, True for the second, such that the axiom holds if nothing is returned on them."""
    options = ((True,), (False,), (False, True))
    return next((sides for sides in options if _if_empty(axiom.body, sides)), ())


def _if_empty(formula: s.Formula, sides: tuple[bool, ...]) -> bool | None:
    match formula:
        case s.Returned(_, primed) if primed in sides:
            return False
        case s.Not(body):
            return None if (truth := _if_empty(body, sides)) is None else not truth
        case s.And(parts) | s.Or(parts):
            decisive, truths = isinstance(formula, s.Or), {_if_empty(x, sides) for x in parts}
            return decisive if decisive in truths else None if None in truths else not decisive
        case s.Quantified(kind, _, body) if _if_empty(body, sides) is (kind == "forall"):
            return kind == "forall"
    return None


class Violation(Record):
    """One way for an axiom to fail: some values of the `binders` meet all the `conditions`."""

    binders: tuple[s.Binder, ...]
    conditions: tuple[s.Formula, ...]

    def outcomes(self, paired: bool) -> list[s.Binder | None]:
        """For each instance of a witness, the variable that its outcome stands for, if any.

        With an edit that is the first lottery of each instance. Without one, the instance is
        repeated for each lottery.
        """
        lotteries = [binder for binder in self.binders if binder.sort is s.Sort.LOTTERY]
        if not paired:
            return [*lotteries] or [None]
        return [next((x for x in lotteries if x.primed is side), None) for side in (False, True)]

    def given(self, known: Collection[str]) -> tuple[s.Formula, ...]:
        """The conditions on the known variables. Each other one is bound as late as it can be."""
        parts = self.conditions
        for binder in reversed(self.binders):
            if binder.name not in known:
                inside = tuple(part for part in parts if binder.name in free_variables(part))
                outside = (part for part in parts if part not in inside)
                parts = (*outside, s.Quantified("exists", binder, s.And(inside)))
        return parts


@lru_cache(maxsize=1024)
def violations(axiom: s.AxiomDefinition) -> tuple[Violation, ...]:
    """The negated body as a disjunction, with the existential quantifiers in front."""
    taken = {binder.name for binder in axiom.edit.binders} if axiom.edit else set()
    return tuple(_pulled(s.Not(axiom.body), taken))


def _pulled(formula: s.Formula, taken: set[str]) -> list[Violation]:
    match formula:
        case s.Not(s.Not(body)):
            return _pulled(body, taken)
        case s.Not(s.And(parts) | s.Or(parts) as inner):
            dual = s.Or if isinstance(inner, s.And) else s.And
            return _pulled(dual(tuple(map(s.Not, parts))), taken)
        case s.Not(s.Quantified("forall", binder, body)):
            return _pulled(s.Quantified("exists", binder, s.Not(body)), taken)
        case s.Quantified("exists", binder, body):
            name = binder.name
            while name in taken:
                name += "_"
            found = _pulled(substitute(body, {binder.name: name}), taken | {name})
            return [replace(v, binders=(replace(binder, name=name), *v.binders)) for v in found]
        case s.And(parts):
            found = [Violation((), ())]
            for part in parts:
                found = [
                    Violation(v.binders + w.binders, v.conditions + w.conditions)
                    for v in found
                    for w in _pulled(part, taken | {binder.name for binder in v.binders})
                ]
                if len(found) > MAX_VIOLATIONS:
                    return [Violation((), (formula,))]
            return found
        case s.Or(parts) if any(isinstance(node, s.Returned) for node in descendants(formula)):
            found = [violation for part in parts for violation in _pulled(part, taken)]
            if len(found) <= MAX_VIOLATIONS and any(v.binders for v in found):
                return found
    return [Violation((), (formula,))]


# The variables for the one outcome of the first instance and of the second. No user can write them.
THE_OUTCOMES = ("the outcome", "the outcome'")


@lru_cache(maxsize=256)
def always(formula: s.Formula) -> s.AxiomDefinition:
    """The axiom that every returned outcome has the property."""
    guarded = s.Or((s.Not(s.Returned(s.OUTCOME)), formula))
    body = s.Quantified("forall", s.Binder(s.OUTCOME, s.Sort.LOTTERY), guarded)
    return s.AxiomDefinition("a listed property", None, body)


def gives_outcome(node: s.AxiomDefinition | s.Formula) -> bool:
    """Whether an axiom says, among other things, that every instance has a returned outcome."""
    if isinstance(node, s.AxiomDefinition):
        return node.edit is None and gives_outcome(node.body)
    if isinstance(node, s.Quantified):
        return node.kind == "exists" and over_returned(node) is not None
    return isinstance(node, s.And) and any(map(gives_outcome, node.parts))


@lru_cache(maxsize=1024)
def collapsed(node: s.Formula, private: bool) -> s.Formula:
    """The formula for a rule that returns `THE_OUTCOMES` and nothing else."""
    if isinstance(node, s.Quantified) and (rest := over_returned(node)) is not None:
        sole = {node.binder.name: THE_OUTCOMES[node.binder.primed]}
        return collapsed(substitute(rest, sole), private)
    if isinstance(node, s.Returned):
        return same_outcome(node.at, THE_OUTCOMES[node.primed], private, node.primed)
    return map_children(lambda child: collapsed(child, private), node)


def same_outcome(first: str, second: str, private: bool, primed: bool = False) -> s.Formula:
    """That two lotteries of one instance have the same weights."""
    sorts = {"i": s.Sort.AGENT, "b": s.Sort.ITEM} if private else {"a": s.Sort.ALTERNATIVE}
    binders = [
        s.Binder(f"the {sort}" if name in (first, second) else name, sort, primed=primed)
        for name, sort in sorts.items()
    ]
    weight: Any = s.Share if private else s.Prob
    left, right = (weight(*(x.name for x in binders), at) for at in (first, second))
    formula: s.Formula = s.Compare("==", left, right)
    for binder in binders:
        formula = s.Quantified("forall", binder, formula)
    return formula
