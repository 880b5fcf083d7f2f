"""z3, through its Python package."""

from functools import lru_cache
from typing import Any

import z3

_TRUTH = {z3.Z3_L_TRUE: "1", z3.Z3_L_FALSE: "0"}
_SHARED = z3.main_ctx()


def solve(query: dict[str, Any]) -> dict[str, Any]:
    """Decide one script with a new solver: `push` would switch z3 to a weaker engine.

    Linear scripts are many and small, so they share a context, which is slow to make.
    """
    core = query["core"]
    _configure(query["seed"], core)
    context = _SHARED if query["logic"] == "QF_LRA" else z3.Context()
    solver = z3.SolverFor(query["logic"], ctx=context)
    if core and query["small_core"]:
        solver.set("core.minimize", True)
    if query["guesses"]:  # They are tested by the incremental engine, so that one starts too.
        solver.set("relevancy", 0)
        solver.push()
    solver.from_string(query["body"])
    status = str(solver.check())
    if status == "sat":
        model = _values(solver.model(), query["variables"])
        return {"status": status, "model": model, "excluded": _excluded(solver, query["guesses"])}
    if status == "unknown":
        return {"status": status, "reason": solver.reason_unknown()}
    if core:
        return {"status": status, "core": [name.decl().name() for name in solver.unsat_core()]}
    return {"status": status}


def _excluded(solver: Any, guesses: list[str]) -> list[str]:
    """The guesses that are false in every model."""
    if not guesses:
        return []
    _, implied = solver.consequences([], [z3.Bool(name, solver.ctx) for name in guesses])
    literals = (each.arg(1) for each in implied)
    return [literal.arg(0).decl().name() for literal in literals if z3.is_not(literal)]


@lru_cache(maxsize=1)
def _configure(seed: int, core: bool) -> None:
    z3.set_param("unsat_core", core)
    for name in ("smt.random_seed", "sat.random_seed", "nlsat.seed"):
        z3.set_param(name, seed)


def _values(model: Any, variables: list[str]) -> dict[str, Any]:
    """Read through the C interface, which is much quicker. A variable z3 omits is free, so 0."""
    values: dict[str, Any] = dict.fromkeys(variables, "0")
    context = model.ctx.ref()
    for k in range(z3.Z3_model_get_num_consts(context, model.model) if variables else 0):
        declaration = z3.Z3_model_get_const_decl(context, model.model, k)
        name = z3.Z3_get_symbol_string(context, z3.Z3_get_decl_name(context, declaration))
        if name in values:
            value = z3.Z3_model_get_const_interp(context, model.model, declaration)
            if z3.Z3_is_algebraic_number(context, value):
                values[name] = _algebraic(z3.AlgebraicNumRef(value, model.ctx))
            elif z3.Z3_get_ast_kind(context, value) == z3.Z3_NUMERAL_AST:
                values[name] = z3.Z3_get_numeral_string(context, value)
            else:
                values[name] = _TRUTH.get(z3.Z3_get_bool_value(context, value))
    return values


def _algebraic(value: Any) -> list[Any]:
    bounds = [
        z3.RatNumRef(bound(value.ctx_ref(), value.as_ast(), 10), value.ctx).as_string()
        for bound in (z3.Z3_get_algebraic_number_lower, z3.Z3_get_algebraic_number_upper)
    ]
    return [[coefficient.as_long() for coefficient in value.poly()], *bounds]
