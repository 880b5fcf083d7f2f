"""One claim from others. `ask` and the atlas both use these rules.

Where a rule moves to another domain, `source` is the claim as that domain reads it.
"""

from dataclasses import replace
from fractions import Fraction
from functools import lru_cache, partial
from typing import Any

from searcher.kernel.goals import somewhere
from searcher.kernel.rules.lemmas import feasible_set
from searcher.kernel.statements import Statement, on_sides, sizes_of, vacuous_if
from searcher.kernel.theorem import Inference, Needs, Rule
from searcher.language import syntax as s
from searcher.language.analysis.degree import sees_weights
from searcher.language.axioms import over_returned
from searcher.language.forms import Existence, Implication, Satisfies, Universal
from searcher.language.walk import children, descendants, free_variables, map_children, substitute
from searcher.model.agents import AtLeast
from searcher.model.domains import Domain
from searcher.model.record import Record

# Every instance has an outcome, and so is a counterexample to this.
NO_INSTANCE = Implication(s.TRUE, s.Not(s.TRUE))


def _about(goal: Statement, *claims: Universal) -> list[Statement]:
    return [replace(goal, claim=claim) for claim in claims]


class Each(Rule):
    """`A <=> B`, `A => B and C` and `A or B => C`, part by part."""

    def subgoals(self, goal: Statement) -> Needs:
        match goal.claim:
            case Implication(both_ways=True) as claim:
                return _about(goal, *claim.directions)
            case Implication(premise, s.And(parts)):
                return _about(goal, *(Implication(premise, part) for part in parts))
            case Implication(s.Or(parts), conclusion):
                return _about(goal, *(Implication(part, conclusion) for part in parts))
        raise self.misfit()


class Conjunction(Inference):
    """`A => D`, where D is defined as `B and C`, from each part that is not A itself."""

    def subgoals(self, goal: Statement) -> Needs:
        match goal.claim:
            case Implication(premise, s.Notion(definition, s.OUTCOME), False):
                body = definition.body
                parts = body.parts if isinstance(body, s.And) else (body,)
                return _about(goal, *(Implication(premise, x) for x in parts if x != premise))
        raise self.misfit()


class Vacuous(Rule):
    """No outcome meets the premise, at any size where the claim asks for one."""

    def subgoals(self, goal: Statement) -> Needs:
        if empty := vacuous_if(goal):
            return empty
        raise self.misfit()


class Chain(Inference):
    """Through another notion: a weaker premise, a stronger rule, or an equivalent one.

    An axiom passes to a rule that is equivalent at every size that the axiom touches.
    """

    via: s.Formula

    def subgoals(self, goal: Statement) -> Needs:
        via = self.via
        match goal.claim:
            case Implication(premise, conclusion, False):
                return _about(goal, Implication(premise, via), Implication(via, conclusion))
            case Existence(rule):
                return _about(goal, Implication(via, rule), Existence(via))
            case Satisfies(rule) as claim:
                first, second = sizes_of(goal, Implication(rule, via, both_ways=True))
                return [*_about(goal, replace(claim, rule=via)), *dict.fromkeys(second + first)]
        raise self.misfit()


class Subrule(Inference):
    """An axiom that only asks for outcomes passes from a non-empty rule to any that contains it."""

    via: s.Formula

    def subgoals(self, goal: Statement) -> Needs:
        if not (isinstance(claim := goal.claim, Satisfies) and _only_asks(claim.axiom.body)):
            raise self.misfit()
        yield from _about(goal, replace(claim, rule=self.via))
        for link in (Implication(self.via, claim.rule), Existence(self.via)):
            yield from on_sides(goal, link, (True, False))


def _only_asks(node: Any) -> bool:
    """Whether `returned` is never denied, but in a `forall returned` whose variable is unused."""
    if isinstance(node, s.Quantified) and node.kind == "forall" and (rest := over_returned(node)):
        return node.binder.name not in free_variables(rest) and _only_asks(rest)
    if isinstance(node, s.Quantified | s.And | s.Or | s.Returned):
        return all(map(_only_asks, children(node)))
    return not any(isinstance(x, s.Returned) for x in descendants(node))


class Replace(Inference):
    """A notion gives way to an equivalent one, also inside users' definitions."""

    old: s.Notion
    via: s.Notion

    def subgoals(self, goal: Statement) -> Needs:
        same = Implication(self.old, self.via, both_ways=True)
        match goal.claim:
            case Implication(premise, conclusion, both):
                claim = Implication(swap(self, premise), swap(self, conclusion), both)
                return _about(goal, claim, same)
            case Existence(rule):
                return _about(goal, Existence(swap(self, rule)), same)
        raise self.misfit()


@lru_cache(maxsize=1024)
def swap(rule: Replace, node: Any) -> Any:
    """The tree after the replacement. Built-in definitions stay as they are."""
    if not isinstance(node, s.Notion):
        return map_children(partial(swap, rule), node)
    if (own := node.definition) is rule.old.definition:
        return replace(node, definition=rule.via.definition)
    if own.builtin or (body := swap(rule, own.body)) == own.body:
        return node
    name = f"({own.name} with {rule.via.definition.name})"
    return replace(node, definition=replace(own, name=name, body=body))


class Rival(Inference):
    """A rule that optimises among D may be compared with an outcome of `via`, if that lies in D."""

    via: s.Formula

    def subgoals(self, goal: Statement) -> Needs:
        match goal.claim:
            case Implication(s.Notion(s.Definition(body=s.Optimal() as best)) as rule, end, False):
                via, among = self.via, best.among
                beside = Implication(s.And((rule, somewhere(s.And((via, among))))), end)
                return _about(goal, Existence(via), Implication(via, among), beside)
        raise self.misfit()


class Unfold(Inference):
    """A premise gives way to its definition, or if it optimises among D, to D."""

    def subgoals(self, goal: Statement) -> Needs:
        match goal.claim:
            case Implication(s.Notion(s.Definition(body=body), s.OUTCOME), end, False):
                premise = body.among if isinstance(body, s.Optimal) else body
                return _about(goal, Implication(premise, end))
        raise self.misfit()


class Narrowing(Inference):
    """An optimum among D is one among E, if D lies in E and holds an optimum of E."""

    def subgoals(self, goal: Statement) -> Needs:
        match goal.claim:
            case Implication(
                s.Notion(s.Definition(body=s.Optimal(sense, own, inner)), s.OUTCOME),
                s.Notion(s.Definition(body=s.Optimal(other, theirs, outer)), s.OUTCOME) as wider,
                False,
            ) if sense == other:
                same = Implication(outer, s.Compare("==", own, theirs))
                between = Implication(inner, outer), Implication(wider, inner)
                return _about(goal, same, *between, Existence(wider))
        raise self.misfit()


class Optimum(Inference):
    """A continuous objective has an optimum over a closed set that is not empty."""

    def subgoals(self, goal: Statement) -> Needs:
        match goal.claim:
            case Existence(rule) if feasible := feasible_set(rule, goal.agents):
                return _about(goal, Existence(feasible))
        raise self.misfit()


class Uninhabited(Rule):
    """The domain has no instance of any size that the claim's last instance can have."""

    def subgoals(self, goal: Statement) -> Needs:
        return sizes_of(goal, NO_INSTANCE)[1]


class Widen(Rule):
    """The claim holds from `least` agents on. An implication may stop at `most`."""

    least: int
    most: int | None = None

    def subgoals(self, goal: Statement) -> Needs:
        if 1 <= self.least <= goal.least_agents:
            wider = replace(goal, agents=AtLeast(self.least))
            if self.most is None:
                return [wider]
            if isinstance(goal.claim, Implication) and goal.n <= self.most:
                few = s.Compare("<=", s.AgentCount(), s.Const(Fraction(self.most)))
                ways = goal.claim.directions
                claims = (Implication(s.And((few, x.premise)), x.conclusion) for x in ways)
                return [replace(wider, claim=claim) for claim in claims]
        raise self.misfit()


class Containment(Inference):
    """Each instance, and so each two that an axiom compares, belongs to the wider domain."""

    wider: Domain
    source: Universal

    def subgoals(self, goal: Statement) -> Needs:
        if self.wider in goal.domain.lineage and shape(goal.claim) == shape(self.source):
            return [replace(goal, claim=self.source, domain=self.wider)]
        raise self.misfit()


class Restate(Rule):
    """An axiom gives way to one that differs only in its name and those of its variables."""

    axiom: s.AxiomDefinition

    def subgoals(self, goal: Statement) -> Needs:
        if isinstance(goal.claim, Satisfies) and shape(goal.claim.axiom) == shape(self.axiom):
            return [replace(goal, claim=replace(goal.claim, axiom=self.axiom))]
        raise self.misfit()


class Induced(Inference):
    """With two agents or more, the integral allocations of chores form an axes-cutting instance."""

    wider: Domain
    source: Universal

    def subgoals(self, goal: Statement) -> Needs:
        match goal.claim:
            case Implication(premise, conclusion):
                blind = _ignores_items(s.And((premise, conclusion)), True)
            case claim:
                blind = isinstance(claim, Existence) and _ignores_items(claim.rule, False)
        chores = goal.domain.root == Domain.PRIVATE and goal.least_agents > 1
        same = shape(goal.claim) == shape(self.source)
        if self.wider in Domain.AXES_CUTTING.lineage and chores and same and blind:
            return [Statement(self.source, self.wider, goal.agents, None)]
        raise self.misfit()


class Within(Inference):
    """An outcome exists on the `narrower` domain, and wherever its `condition` fails."""

    narrower: Domain
    condition: s.Definition

    def subgoals(self, goal: Statement) -> Needs:
        inner, condition = self.narrower, self.condition
        built_in = condition.builtin and not inner.wording and condition.name == inner.value
        restricts = built_in or inner.conditions == (*goal.domain.conditions, condition)
        if isinstance(goal.claim, Existence) and inner.parent == goal.domain and restricts:
            outside = Existence(s.Or((s.Notion(condition), goal.claim.rule)))
            return [replace(goal, domain=inner), replace(goal, claim=outside)]
        raise self.misfit()


def shape(node: Any, depth: int = 0) -> object:
    """The tree with its definitions written out, and each bound variable named by its depth."""
    if isinstance(node, s.Definition | s.AxiomDefinition):
        return _definition_shape(node)
    if isinstance(node, s.Aggregate | s.Quantified):
        name = f"variable {depth}"
        body: Any = substitute(node.body, {node.binder.name: name})
        node = replace(node, binder=replace(node.binder, name=name), body=body)
    if isinstance(node, Record):
        node = type(node), *vars(node).values()
    return tuple(shape(part, depth + 1) for part in node) if isinstance(node, tuple) else node


@lru_cache(maxsize=1024)
def _definition_shape(definition: s.Definition | s.AxiomDefinition) -> object:
    body, edit = definition.body, getattr(definition, "edit", None)
    for binder in edit.binders if edit else ():
        body = s.Quantified("forall", binder, body)
    return edit and edit.change, shape(body)


@lru_cache(maxsize=4096)
def _ignores_items(node: Any, given: bool) -> bool:
    """Whether it depends neither on the chores, nor on which lottery stands for an allocation.

    If `given`, the outcome is known to be the lottery that assigns each chore independently. A
    quantified lottery is not.
    """
    match node:
        case s.Prob(_, at):
            return given and at == s.OUTCOME
        case s.Quantified(_, binder) | s.Aggregate(_, binder):
            if s.Sort.ITEM in (binder.sort, *binder.indices):
                return False
        case s.Notion(_, at):
            given = given and at == s.OUTCOME
        case s.Optimal():
            given = False
        case _ if sees_weights(node):
            return False
    return all(_ignores_items(child, given) for child in children(node))
