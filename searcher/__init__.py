"""A counterexample search engine for fair division.

>>> import searcher
>>> print(searcher.ask("positive_pf => ifs").verdict)
refuted

Only the names in `__all__` are public. Each is imported when it is first used.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from searcher._version import VERSION

__version__ = VERSION

__all__ = [
    "Algebraic",
    "Assessment",
    "Domain",
    "Evidence",
    "InputError",
    "Instance",
    "InternalError",
    "Result",
    "Solution",
    "Source",
    "Verdict",
    "Verification",
    "ask",
    "check",
    "read_instance",
    "read_result",
    "run",
    "solve",
    "verify",
]

if TYPE_CHECKING:
    from searcher.api.claims import ask, read_result, run, verify
    from searcher.api.instances import check, read_instance, solve
    from searcher.api.types import Assessment, Instance, Result, Solution
    from searcher.api.verifying import Verification
    from searcher.model.algebraic import Algebraic
    from searcher.model.domains import Domain
    from searcher.model.errors import InputError, InternalError
    from searcher.model.results import Evidence, Source, Verdict
else:
    _HOMES = {
        "api.claims": ("ask", "read_result", "run", "verify"),
        "api.instances": ("check", "read_instance", "solve"),
        "api.types": ("Assessment", "Instance", "Result", "Solution"),
        "model.algebraic": ("Algebraic",),
        "model.domains": ("Domain",),
        "model.errors": ("InputError", "InternalError"),
        "model.results": ("Evidence", "Source", "Verdict"),
        "api.verifying": ("Verification",),
    }

    # A subpackage takes its name here on its first import only. After that, `verify` is free to be
    # the function.
    import_module("searcher.verify")
    del globals()["verify"]

    def __getattr__(name):
        for home, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"searcher.{home}"), name)
        raise AttributeError(f"module 'searcher' has no attribute {name!r}")

    def __dir__():
        return [*__all__, "__version__"]
