"""The public names, and where each is defined."""

_MODULES = {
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
HOMES = {name: f"searcher.{home}" for home, names in _MODULES.items() for name in names}
