"""cvc5, through its Python package."""

from fractions import Fraction
from functools import reduce
from itertools import zip_longest
from math import lcm
from typing import Any

import cvc5


def solve(query: dict[str, Any]) -> dict[str, Any]:
    """Decide one script with a new solver."""
    terms = cvc5.TermManager()
    solver = cvc5.Solver(terms)
    solver.setOption("incremental", "false")
    solver.setOption("produce-models", "true")
    solver.setOption("produce-unsat-cores", "true" if query["core"] else "false")
    solver.setOption("seed", str(query["seed"]))
    symbols = cvc5.SymbolManager(terms)
    parser = cvc5.InputParser(solver, symbols)
    text = f"(set-logic {query['logic']})\n{query['body']}"
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, text, "script")
    while not (command := parser.nextCommand()).isNull():
        if "(error" in (output := command.invoke(solver, symbols)):
            return {"status": "unknown", "reason": output}
    result = solver.checkSat()
    if result.isSat():
        wanted = set(query["variables"])
        declared = [term for term in symbols.getDeclaredTerms() if term.getSymbol() in wanted]
        model = {term.getSymbol(): _value(solver.getValue(term), terms) for term in declared}
        return {"status": "sat", "model": model}
    if not result.isUnsat():
        return {"status": "unknown", "reason": str(result)}
    if query["core"]:
        names = symbols.getNamedTerms()
        return {"status": "unsat", "core": [names[t] for t in solver.getUnsatCore() if t in names]}
    return {"status": "unsat"}


def _value(value: Any, terms: Any) -> Any:
    if value.isBooleanValue():
        return str(int(value.getBooleanValue()))
    if value.isRealValue():
        return str(value.getRealValue())
    if not value.isRealAlgebraicNumber():
        return None
    unknown = terms.mkVar(terms.getRealSort(), "t")
    poly = _coefficients(value.getRealAlgebraicNumberDefiningPolynomial(unknown))
    scale = lcm(*(coefficient.denominator for coefficient in poly))
    return [
        [int(coefficient * scale) for coefficient in poly],
        str(value.getRealAlgebraicNumberLowerBound().getRealValue()),
        str(value.getRealAlgebraicNumberUpperBound().getRealValue()),
    ]


def _coefficients(term: Any) -> list[Fraction]:
    """Expand a term of sums and products in one variable, constant first."""
    if term.isRealValue():
        return [term.getRealValue()]
    if term.getKind() == cvc5.Kind.VARIABLE:
        return [Fraction(0), Fraction(1)]
    parts = [_coefficients(child) for child in term]
    if term.getKind() == cvc5.Kind.ADD:
        return [sum(column, Fraction(0)) for column in zip_longest(*parts, fillvalue=Fraction(0))]
    if term.getKind() == cvc5.Kind.MULT:
        return reduce(_multiply, parts)
    raise ValueError(f"not a polynomial: {term}")


def _multiply(left: list[Fraction], right: list[Fraction]) -> list[Fraction]:
    product = [Fraction(0)] * (len(left) + len(right) - 1)
    for j, a in enumerate(left):
        for k, b in enumerate(right):
            product[j + k] += a * b
    return product
