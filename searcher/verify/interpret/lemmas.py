"""Consequences of a formula, got by fixing its universal variables at a counterexample."""

from searcher.algebra.conditions import Condition
from searcher.language import syntax as s
from searcher.verify.geometry import Case
from searcher.verify.interpret.formulas import Interpreter
from searcher.verify.interpret.terms import CONTINUOUS, Bindings
from searcher.verify.symbolic import Unknown


def instantiate(
    interpreter: Interpreter, formula: s.Formula, wanted: bool, case: Case, point: Unknown
) -> Condition:
    """A condition on `point` that follows if the formula has the wanted truth value there.

    It is false at the case's outcome, provided that the formula has the other value at that.
    """
    bound: Bindings = {s.OUTCOME: case}
    while True:
        if isinstance(formula, s.Not):
            formula, wanted = formula.body, not wanted
        elif not isinstance(formula, s.Quantified) or (formula.kind == "forall") != wanted:
            return interpreter.condition(formula, {**bound, s.OUTCOME: point}, wanted)
        elif formula.binder.sort in CONTINUOUS:
            if (example := interpreter.exhibit(formula, bound)) is None:
                return True
            bound, formula = {**bound, **example[0]}, example[1]
        else:
            for inner in interpreter.scopes(formula.binder, bound):
                if interpreter.condition(formula.body, inner, wanted) is False:
                    break
            else:
                return True
            formula, bound = formula.body, inner
