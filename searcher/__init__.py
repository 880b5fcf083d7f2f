"""A counterexample search engine for fair division.

>>> import searcher
>>> print(searcher.ask("positive_pf => ifs").verdict)
refuted

Only the names in `__all__` are public. Each is imported when it is first used, from where
`_public.py` says, and `__init__.pyi` gives its type.
"""

from importlib import import_module

from searcher._version import VERSION

__version__ = VERSION

# A subpackage takes its name here on its first import only. After that, `verify` is free to be
# the function.
import_module("searcher.verify")
del globals()["verify"]


def __getattr__(name):
    homes = import_module("searcher._public").HOMES
    if name not in homes and name != "__all__":
        raise AttributeError(f"module 'searcher' has no attribute {name!r}")
    return getattr(import_module(homes[name]), name) if name in homes else sorted(homes)


def __dir__():
    return [*__getattr__("__all__"), "__version__"]
