"""The fields that a best constant adds to a result, and the tolerance as users write it."""

import re
from fractions import Fraction
from typing import Any

from searcher.files.jsondata import Fields
from searcher.model.bounds import Bound
from searcher.model.results import Result
from searcher.numbers.exact import number_from_json
from searcher.runtime.errors import InputError, located

_TOLERANCE = re.compile(
    r"(\d{1,30}(\.\d{0,30})?|\.\d{1,30})([eE][-+]?\d\d?)?|\d{1,30}/[1-9]\d{0,30}"
)


def check_tolerance(given: object) -> Fraction:
    """The number that was written: 0.1 is one tenth, though no float is."""
    if isinstance(given, str | int | float | Fraction) and _TOLERANCE.fullmatch(str(given).strip()):
        return Fraction(str(given))
    raise InputError("tolerance: give a number that is at least 0, such as 1e-4 or 1/100.")


def bounds_to_json(result: Result) -> dict[str, Any]:
    """`bounds`, `formula` and `tolerance`; nothing for any other claim."""
    if not result.bounds:
        return {}
    formula = {} if result.formula is None else {"formula": result.formula}
    bounds = list(map(_bound_to_json, result.bounds))
    return {"bounds": bounds, **formula, "tolerance": _text(result.tolerance)}


def _bound_to_json(bound: Bound) -> dict[str, Any]:
    return {
        "agents": "any" if bound.unbounded else bound.agents,
        **({"from": bound.agents} if bound.unbounded else {}),
        "low": _text(bound.low),
        "high": _text(bound.high),
        **({} if bound.refuted_at is None else {"refuted_at": str(bound.refuted_at)}),
        **({"infinite": True} if bound.infinite else {}),
    }


def _text(value: Fraction | None) -> str | None:
    return None if value is None else str(value)


def bounds_from_json(fields: Fields) -> dict[str, Any]:
    """The same three fields, as arguments of `Result`."""
    return {
        "bounds": tuple(map(_bound, fields.objects("bounds"))),
        "formula": fields.get("formula", str) if fields.has("formula") else None,
        "tolerance": _fraction(fields, "tolerance"),
    }


def _bound(fields: Fields) -> Bound:
    unbounded = fields.data.get("agents") == "any"
    low, high, refuted_at = (_fraction(fields, key) for key in ("low", "high", "refuted_at"))
    agents = fields.get("from" if unbounded else "agents", int)
    return Bound(agents, low, high, refuted_at, fields.get("infinite", bool, False), unbounded)


def _fraction(fields: Fields, key: str) -> Fraction | None:
    if not fields.has(key):
        return None
    text = fields.get(key, str)
    with located(fields.place(key)):
        value = number_from_json(text)
    assert isinstance(value, Fraction), "a string is a rational"
    return value
