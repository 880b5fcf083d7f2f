"""The public names, and where each is defined."""

from importlib import import_module

from searcher._version import VERSION

_HOMES = {
    "api.claims": ("ask", "read_result", "run"),
    "api.instances": ("check", "read_instance", "solve"),
    "api.types": ("Assessment", "Instance", "Result", "Solution"),
    "api.verifying": ("Verification",),
    "atlas.building": ("build_atlas",),
    "atlas.chart": ("Atlas",),
    "audit": ("verify",),
    "paper.report": ("PaperReport",),
    "paper.running": ("reproduce_paper",),
    "scoring.card": ("Scorecard", "scorecard"),
    "scoring.screening": ("screen",),
    "scoring.survivors": ("Screening",),
    "numbers.algebraic": ("Algebraic",),
    "model.domains": ("Domain",),
    "runtime.errors": ("InputError", "InternalError"),
    "model.results": ("Evidence", "Source", "Verdict"),
}


def look_up(name: str) -> object:
    """An attribute of the package."""
    for home, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"searcher.{home}"), name)
    if name == "__all__":
        return sorted(each for names in _HOMES.values() for each in names)
    if name == "__version__":
        return VERSION
    raise AttributeError(f"module 'searcher' has no attribute {name!r}")
