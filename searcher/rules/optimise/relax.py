"""Linear inequalities that every outcome with a given property meets."""

from collections.abc import Iterable, Iterator

from searcher.language import syntax as s
from searcher.model.instance import ONE, Instance
from searcher.numbers.basics import OPPOSITES, RELATIONS
from searcher.rules.optimise.forms import Env, Linear, Unsupported, bindings, shape

Rows = list[Linear] | None  # each is at least 0; None if no outcome has the property


def implied_rows(formula: s.Formula, instance: Instance, env: Env, truth: bool = True) -> Rows:
    """Consequences of the formula having this truth value. Whatever is not linear is dropped."""
    try:
        match formula:
            case s.Notion(definition, s.OUTCOME):
                return implied_rows(definition.body, instance, {}, truth)
            case s.Not(body):
                return implied_rows(body, instance, env, not truth)
            case s.Compare():
                return _comparison(formula, instance, env, truth)
            case s.Same(left, right):
                return [] if (env[left] == env[right]) == truth else None
            case s.Member(agent, coalition):
                return [] if (env[agent] in env[coalition]) == truth else None
            case s.And(parts) | s.Or(parts):
                found = (implied_rows(part, instance, env, truth) for part in parts)
                return _all(found) if isinstance(formula, s.And) == truth else _any(found)
            case s.Quantified(kind, binder, body):
                inners = bindings(binder, instance, env)
                found = (implied_rows(body, instance, inner, truth) for inner in inners)
                if (kind == "forall") == truth:
                    return _all(found)
                return [] if binder.sort is s.Sort.LOTTERY else _any(found)
    except Unsupported:
        pass
    return []


def _comparison(formula: s.Compare, instance: Instance, env: Env, truth: bool) -> Rows:
    op = formula.op if truth else OPPOSITES[formula.op]
    gap = shape(s.Arith("-", formula.left, formula.right), instance, env)
    if not isinstance(gap, Linear):
        return []
    if not gap.terms:
        return [] if RELATIONS[op](gap.constant, 0) else None
    if op == "!=":
        return []
    return [gap.times(sign) for sign, against in ((ONE, "<"), (-ONE, ">")) if against not in op]


def _all(found: Iterable[Rows]) -> Rows:
    rows: list[Linear] = []
    for part in found:
        if part is None:
            return None
        rows += [row for row in part if row not in rows]
    return rows


def _any(found: Iterator[Rows]) -> Rows:
    """The rows that all the possible cases share."""
    shared: Rows = None
    for part in found:
        if part is not None:
            shared = part if shared is None else [row for row in shared if row in part]
            if not shared:
                break
    return shared
