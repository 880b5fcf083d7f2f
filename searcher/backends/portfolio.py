"""Which solvers get a script, and what their answers add up to."""

import time
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Any

from searcher.backends.interface import Answer, Script
from searcher.backends.race import Race
from searcher.backends.registry import BACKENDS, Backend, check_solver_name
from searcher.backends.worker import Worker
from searcher.runtime import clock
from searcher.runtime.errors import InternalError

SECOND_OPINION_SECONDS = 0.5
COMPLETION_SECONDS = 1.0
_LONG_SCRIPT = 6000  # characters


def warm_up() -> None:
    """Start the z3 worker, if none is waiting, and return at once."""
    with suppress(OSError):
        Worker.take(BACKENDS["z3"]).release()


def decide(
    script: Script,
    seconds: float,
    *,
    solver: str = "auto",
    seed: int = 0,
    core: bool = False,
    confirm: bool = False,
) -> Answer:
    """Whether the script is satisfiable, within `seconds` and the enclosing deadline.

    `auto` is a race of the solvers that suit the script. With `confirm`, the others get a moment
    to check an unsat. A solver that fails in any way answers unknown; two that disagree raise
    `InternalError`.
    """
    check_solver_name(solver)
    deadline = time.monotonic() + min(seconds, clock.remaining())
    names = _suited(script) if solver == "auto" else [solver]
    entrants = _able([BACKENDS[name] for name in names], script)
    if not entrants:
        return Answer("unknown", reason=f"{', '.join(names)}: cannot read {script.logic}")
    with Race(script, seed, core) as race:
        race.enter(entrants)
        answer = _first_verdict(race, deadline)
        if answer.status == "unsat" and confirm:
            race.enter(_able(list(BACKENDS.values()), script))
            now = time.monotonic()
            second = _first_verdict(race, min((now + deadline) / 2, now + SECOND_OPINION_SECONDS))
            _check_agreement(script, answer, second)
            if second.status == "unsat":
                answer = replace(answer, confirmed_by=(second.solver,))
        elif answer.status == "sat" and script.variables and not answer.model and len(entrants) > 1:
            answer = _with_model(answer, race, script, deadline, seed)
    return answer


def _suited(script: Script) -> list[str]:
    """Yices decides a long linear script in half the time, but each one costs it a new process."""
    if script.logic != "QF_LRA":
        return list(BACKENDS)
    is_plain = script.any_core and not script.variables
    return ["z3", "yices"] if is_plain and len(script.body) > _LONG_SCRIPT else ["z3"]


def _able(backends: list[Backend], script: Script) -> list[Backend]:
    able = (backend for backend in backends if backend.accepts(script.logic))
    return sorted(able, key=lambda backend: backend.delay)


def _first_verdict(race: Race, deadline: float) -> Answer:
    reasons = []
    while answer := race.next_answer(deadline):
        if answer.status != "unknown":
            return answer
        reasons.append(answer.reason)
    reasons += [f"{name}: timeout" for name in race.unfinished]
    return Answer("unknown", reason="; ".join(reasons) or "timeout")


def _with_model(answer: Answer, race: Race, script: Script, deadline: float, seed: int) -> Answer:
    """Complete a model that lacks its irrational values, or else wait for another solver's."""
    pinned = replace(script, body=script.body + _pins(race.last_reply.get("model"), script))
    seconds = min(COMPLETION_SECONDS, deadline - time.monotonic())
    if (completed := decide(pinned, seconds, solver="z3", seed=seed)).model:
        return replace(answer, model=completed.model)
    other = _first_verdict(race, min(deadline, time.monotonic() + SECOND_OPINION_SECONDS))
    _check_agreement(script, answer, other)
    return other if other.model else answer


def _pins(values: Any, script: Script) -> str:
    """Assertions that fix the variables whose values are rational."""
    pins = ""
    for name in script.variables:
        with suppress(LookupError, TypeError, ValueError, ZeroDivisionError):
            value = Fraction(values[name])
            size = f"(/ {abs(value.numerator)} {value.denominator})"
            pins += f"\n(assert (= {name} {size if value >= 0 else f'(- {size})'}))"
    return pins


def _check_agreement(script: Script, first: Answer, second: Answer) -> None:
    if {first.status, second.status} != {"sat", "unsat"}:
        return
    import tempfile

    said = f"{first.solver} says {first.status} and {second.solver} says {second.status}"
    try:
        with tempfile.NamedTemporaryFile(
            "w", encoding="utf-8", prefix="searcher-disagreement-", suffix=".smt2", delete=False
        ) as file:
            file.write(f"; {said}\n{script.text}")
        where = f"The formula is saved as {file.name}"
    except OSError as error:
        where = f"The formula could not be saved ({error}). It is:\n{script.text}"
    raise InternalError(f"The solvers disagree: {said}. {where}")
