"""What a solver is asked, and what it answers."""

import re
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal, TypeAlias

from searcher.numbers.exact import Number, algebraic

Status: TypeAlias = Literal["sat", "unsat", "unknown"]


@dataclass(frozen=True)
class Script:
    """SMT-LIB declarations and assertions, without `set-logic` or `check-sat`.

    `variables` are the plain symbols whose values a model should give. `guesses` are Boolean
    symbols: a solver may say which of them are false in every model. `small_core` asks it to spend
    time on leaving assertions out of a core. With `any_core`, one core serves about as well
    as another, so the quickest solver may answer.
    """

    body: str
    logic: str
    variables: tuple[str, ...] = ()
    guesses: tuple[str, ...] = ()
    small_core: bool = False
    any_core: bool = False

    @property
    def text(self) -> str:
        """A complete script, for a file."""
        return f"(set-logic {self.logic})\n{self.body}\n(check-sat)\n"

    @property
    def names(self) -> tuple[str, ...]:
        """The names of its `:named` assertions."""
        return tuple(re.findall(r":named\s+([^\s()]+)", self.body))


@dataclass(frozen=True)
class Answer:
    """A solver's word, which nobody has checked yet.

    `model` is exact and gives every variable of the script, or is empty. `core` names assertions
    that are contradictory together with the unnamed ones. `reason` explains an unknown.
    `excluded` are guesses that no model makes true.
    """

    status: Status
    model: dict[str, Number] = field(default_factory=dict)
    core: tuple[str, ...] = ()
    solver: str = ""
    confirmed_by: tuple[str, ...] = ()
    reason: str = ""
    excluded: tuple[str, ...] = ()


def read_answer(reply: dict[str, Any], script: Script, solver: str, core: bool) -> Answer:
    """The answer in a worker's reply. If it gives no core, all the names make one."""
    match reply.get("status"):
        case "sat":
            excluded = tuple(name for name in script.guesses if name in reply.get("excluded", ()))
            return Answer("sat", _read_model(reply, script), solver=solver, excluded=excluded)
        case "unsat":
            names = tuple(reply.get("core", script.names)) if core else ()
            return Answer("unsat", core=names, solver=solver)
    return Answer("unknown", solver=solver, reason=f"{solver}: {reply.get('reason', 'gave up')}")


def _read_model(reply: dict[str, Any], script: Script) -> dict[str, Number]:
    try:
        return {name: _read_number(reply["model"][name]) for name in script.variables}
    except (LookupError, TypeError, ValueError, ZeroDivisionError):
        return {}


def _read_number(value: Any) -> Number:
    if isinstance(value, str):
        return Fraction(value)
    poly, low, high = value
    return algebraic(poly, Fraction(low), Fraction(high))
