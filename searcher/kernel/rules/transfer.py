"""A claim from the same claim on another domain. `source` is the claim as that domain reads it."""

from dataclasses import fields, is_dataclass, replace
from functools import lru_cache

from searcher.kernel.statements import Statement
from searcher.kernel.theorem import Inference, Needs
from searcher.language import syntax as s
from searcher.language.analysis.sight import sees_weights
from searcher.language.forms import Existence, Implication, Satisfies, Universal, formulas_of
from searcher.language.walk import Node, children
from searcher.model.domains import Domain


class Containment(Inference):
    """Each instance, and so each two that an axiom compares, belongs to the wider domain."""

    wider: Domain
    source: Universal

    def subgoals(self, goal: Statement) -> Needs:
        if self.wider in goal.domain.lineage and _shape(goal.claim) == _shape(self.source):
            return [replace(goal, claim=self.source, domain=self.wider)]
        raise self.misfit()


class Induced(Inference):
    """With two agents or more, the integral allocations of chores form an axes-cutting instance."""

    wider: Domain
    source: Universal

    def subgoals(self, goal: Statement) -> Needs:
        given = isinstance(self.source, Implication)
        if (
            self.wider in Domain.AXES_CUTTING.lineage
            and goal.domain.root == Domain.PRIVATE
            and goal.least_agents > 1
            and not isinstance(goal.claim, Satisfies)
            and _shape(goal.claim) == _shape(self.source)
            and all(_ignores_items(formula, given) for formula in formulas_of(goal.claim))
        ):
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


def _shape(node: object) -> object:
    """The tree with its definitions written out, as they compare by identity."""
    if isinstance(node, s.Definition | s.AxiomDefinition):
        return _definition_shape(node)
    if isinstance(node, tuple):
        return tuple(map(_shape, node))
    if is_dataclass(node):
        return type(node), *(_shape(getattr(node, field.name)) for field in fields(node))
    return node


@lru_cache(maxsize=1024)
def _definition_shape(definition: s.Definition | s.AxiomDefinition) -> object:
    return _shape((getattr(definition, "edit", None), definition.body))


@lru_cache(maxsize=4096)
def _ignores_items(node: Node, given: bool) -> bool:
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
