"""A counterexample search engine for fair division.

>>> import searcher
>>> print(searcher.ask("positive_pf => ifs").verdict)
refuted

Only the names in `__all__` are public. Each is imported when it is first used, from where
`_public.py` says, and `__init__.pyi` gives its type.
"""

from importlib import import_module

# A subpackage takes its name here on its first import only. After that, `verify` is free to be
# the function.
import_module("searcher.verify")
del globals()["verify"]


def __getattr__(name):
    return import_module("searcher._public").look_up(name)


def __dir__():
    return [*__getattr__("__all__"), "__version__"]
