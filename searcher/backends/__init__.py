"""SMT solvers behind one call, `decide`. They run in worker processes, never in this one."""

from searcher.backends.interface import Answer, Script
from searcher.backends.portfolio import decide, warm_up
from searcher.backends.registry import check_solver_name, solver_versions

__all__ = ["Answer", "Script", "check_solver_name", "decide", "solver_versions", "warm_up"]
