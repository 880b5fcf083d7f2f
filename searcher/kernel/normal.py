"""Negation normal form, with the reductions that rewrite a formula into an equivalent one."""

from collections.abc import Collection
from dataclasses import field, replace
from functools import lru_cache
from typing import Any

from searcher.language import syntax as s
from searcher.language.analysis.affine import always
from searcher.language.analysis.convexity import is_convex
from searcher.language.syntax import Sort
from searcher.language.walk import free_variables, substitute
from searcher.model.agents import Agents, Lone
from searcher.model.record import Record

RIVAL = "the rival"


class Normalizer(Record):
    """Side conditions are decided for goods or bads, and for each number of agents in `counts`."""

    goods: bool
    counts: frozenset[Agents]
    listed: bool = False  # Where alternatives are listed, a quantifier stays as it is written.

    def __call__(self, formula: s.Formula, positive: bool = True) -> s.Formula:
        """The formula or its negation, with `Not` only on comparisons and no `Iff` or `Optimal`."""
        match formula:
            case s.Not(body):
                return self(body, not positive)
            case s.And(parts) | s.Or(parts):
                join = s.And if isinstance(formula, s.And) == positive else s.Or
                return join(tuple(self(part, positive) for part in parts))
            case s.Iff(left, right):
                agree = s.And((self(left), self(right, positive)))
                return s.Or((agree, s.And((self(left, False), self(right, not positive)))))
            case s.Optimal():
                return self(optimality(formula, self.goods, self.counts), positive)
            case s.Notion(definition):
                return replace(formula, definition=_normal_definition(self, definition, positive))
            case s.Quantified(kind, binder, body):
                kind = "forall" if (kind == "forall") == positive else "exists"
                quantify = s.Quantified if self.listed else self._quantify
                return quantify(kind, binder, self(body, positive))
        return formula if positive else s.Not(formula)

    def _quantify(self, kind: Any, binder: s.Binder, body: s.Formula) -> s.Formula:
        over_alternatives = kind == "forall" and binder.sort is Sort.ALTERNATIVE
        if over_alternatives and is_convex(body, binder.name, self.counts):
            binder = replace(binder, sort=Sort.LOTTERY)
        # A real goes inside its like quantifiers, next to the comparisons that suggest its values.
        match binder.sort, body:
            case Sort.REAL, s.Quantified(like, x, rest) if like == kind and x.sort is not Sort.REAL:
                return s.Quantified(kind, x, self._quantify(kind, binder, rest))
        return s.Quantified(kind, binder, body)


class Signed(s.Definition, eq=False):
    """The normal form of `source`, or of its negation. Two definitions may share a name."""

    source: s.Definition | None = field(default=None, repr=False)
    positive: bool = True


@lru_cache(maxsize=4096)
def _normal_definition(normal: Normalizer, definition: s.Definition, positive: bool) -> Signed:
    source, sign = signed(definition)
    sign = sign == positive
    name, body = "not " * (not sign) + source.name, normal(definition.body, positive)
    fields: Any = {"name": name, "body": body}
    return Signed(**vars(source) | fields, source=source, positive=sign)


def signed(definition: s.Definition) -> tuple[s.Definition, bool]:
    """The definition that this one stands for, and False if it is its negation."""
    if isinstance(definition, Signed) and definition.source:
        return definition.source, definition.positive
    return definition, True


def optimality(rule: s.Optimal, goods: bool, counts: Collection[Agents]) -> s.Formula:
    """A formula equivalent to the rule.

    Reduction: a product over all agents of non-negative affine factors, each positive somewhere,
    is greatest exactly where all factors are positive and no alternative raises their mean ratio.
    """
    rival = substitute(rule.objective, {s.OUTCOME: RIVAL})
    among = substitute(rule.among, {s.OUTCOME: RIVAL})
    match rule.sense, rule.objective, rival, rule.among:
        case "maximize", s.Aggregate("product", i, own), s.Aggregate(_, _, there), s.TRUE:
            if _is_welfare(own, i, goods, counts):
                ratios = s.Aggregate("sum", i, s.Arith("/", there, own))
                stationary = s.Compare("<=", ratios, s.AgentCount())
                best = s.Quantified("forall", s.Binder(RIVAL, Sort.ALTERNATIVE), stationary)
                return s.And((s.Quantified("forall", i, s.Compare(">", own, s.ZERO)), best))
    better = s.Compare(">" if rule.sense == "maximize" else "<", rival, rule.objective)
    beaten = s.Quantified("exists", s.Binder(RIVAL, Sort.LOTTERY), s.And((among, better)))
    return s.And((rule.among, s.Not(beaten)))


def _is_welfare(factor: s.Term, agent: s.Binder, goods: bool, counts: Collection[Agents]) -> bool:
    own = free_variables(factor) <= {agent.name, s.OUTCOME}
    level = goods or Lone() in counts
    return own and always(factor, counts, lambda form: form.is_positive_somewhere(level))
