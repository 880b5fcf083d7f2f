"""The outcomes of a user's rule whose definition is linear in the weights and in some tables."""

from contextlib import suppress
from functools import lru_cache
from typing import TypeGuard

from searcher.algebra.conditions import is_linear
from searcher.algebra.decide.presolve import Presolved
from searcher.algebra.decide.solving import satisfy
from searcher.algebra.polynomials import UNDECIDED
from searcher.language import syntax as s
from searcher.language.sugar import conjuncts
from searcher.language.walk import Node, descendants
from searcher.model.instance import Instance, Outcome
from searcher.verify.interpret.formulas import Interpreter
from searcher.verify.interpret.terms import CONTINUOUS
from searcher.verify.interpret.values import plain
from searcher.verify.symbolic import Unknown


@lru_cache(maxsize=1024)
def is_tabled(formula: s.Formula) -> bool:
    """Whether this is a user's rule that says that a table exists, or that gives the weights."""
    match formula:
        case s.Notion(s.Definition(kind="rule", builtin=False, body=body), s.OUTCOME):
            return has_table(formula) or _gives_weights(list(descendants(body)))
    return False


def has_table(formula: s.Formula) -> bool:
    """Whether some conjunct says that a table exists."""
    return any(map(_is_table, conjuncts(formula)))


def _is_table(part: s.Formula) -> TypeGuard[s.Quantified]:
    return isinstance(part, s.Quantified) and part.kind == "exists" and bool(part.binder.indices)


def _gives_weights(nodes: list[Node]) -> bool:
    searches = (
        isinstance(x, s.Optimal) or (isinstance(x, s.Quantified) and x.binder.sort in CONTINUOUS)
        for x in nodes
    )
    return any(isinstance(x, s.Prob | s.Share) for x in nodes) and not any(searches)


@lru_cache(maxsize=4096)
def solutions(rule: s.Formula, instance: Instance) -> Presolved | None:
    """When the rule returns the outcome whose weights are the first variables; None if unknown."""
    if not is_tabled(rule):
        return None
    point, interpreter = Unknown(instance), Interpreter(instance)
    interpreter.eliminates_products = False
    found = Presolved(point.is_outcome(), {})
    with suppress(*UNDECIDED):
        for part in conjuncts(rule):
            tables = {}
            while _is_table(part):
                tables[part.binder.name], part = interpreter.fresh(part.binder)[0], part.body
            # What one conjunct fixes of a table, the next one need not take for unknown.
            for inner in part.parts if isinstance(part, s.And) else (part,):
                known = {
                    name: {key: plain(found.reduced(entry)) for key, entry in table.items()}
                    for name, table in tables.items()
                }
                condition = interpreter.condition(inner, {s.OUTCOME: point, **known})
                if not is_linear(condition):
                    return None
                found = found.meeting(condition)
        return found
    return None


def listed_outcomes(rule: s.Formula, instance: Instance) -> tuple[Outcome, ...] | None:
    """All that the rule returns, if its equations leave room for one outcome at most."""
    if (found := solutions(rule, instance)) is None:
        return None
    weights = [found.values.get(k) for k in range(instance.width)]
    fixed = tuple(value.constant for value in weights if value is not None and not value.degree)
    if found.rest is not False and len(fixed) < len(weights):
        return None
    return () if satisfy(found.rest) is None else (fixed,)
