"""A proof by cases about a family, as JSON data and back, and its check by the kernel."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from searcher.kernel.certificate import Certificate
from searcher.kernel.derivation import Apply, InvalidStep, Name
from searcher.kernel.family import Cut, Item, Point
from searcher.kernel.rules.closing import OnFamily
from searcher.kernel.statements import Membership, NoRule
from searcher.kernel.theorem import Proof, Theorem, prove
from searcher.language.claims import Impossibility
from searcher.model.instance import Instance
from searcher.model.results import Witness
from searcher.model.scope import Scope
from searcher.numbers.poly import Poly, Unsupported
from searcher.verify.checks import Check, Rejected, require
from searcher.verify.impossibility.words import Narrator
from searcher.verify.membership import instance_fault
from searcher.verify.proofdata import dump_cases, load_cases, rational
from searcher.verify.proofs import MALFORMED

MAX_INSTANCES = 1000
MAX_STEPS = 20_000
MAX_CASES = 100_000


def family_details(between: Sequence[Instance], certificate: Certificate) -> dict[str, Any]:
    """A witness's details. `between` are the tables that only swaps pass through."""
    tables = [[list(map(str, row)) for row in instance.costs] for instance in between]
    steps = list(map(_dump, certificate.steps))
    return {"between": tables, "steps": steps, "cases": dump_cases(certificate.cases)}


def _dump(step: Any) -> list[Any]:
    match step:
        case Item(key, first, second, places):
            return ["item", key, first, second, list(places)]
        case Cut(instance, position):
            return ["cut", instance, position]
        case Apply((k, position), Point(base, vector)):
            kind = "at" if base is None else "move" if vector else "outcome"
            arguments = [base] * (base is not None) + [list(map(str, vector))] * bool(vector)
            return [kind, f"{k}.{position}", *arguments]
    reference = "{}.{}".format(*step.formula)
    if isinstance(step, Name):
        return ["name", reference]
    return ["real", reference, str(step.value.constant)]


def _load(data: Any) -> Any:
    value: Any
    match data:
        case ["item", str() | int() as key, int(first), int(second), list(places)]:
            return Item(key, first, second, tuple(map(range(100).index, places)))
        case ["cut", int(instance), int(position)]:
            return Cut(instance, position)
        case ["name", str(reference)]:
            value = None
        case ["real", str(reference), number]:
            value = Poly.of(rational(number))
        case ["at", str(reference), list(vector)]:
            value = Point(None, tuple(map(rational, vector)))
        case ["outcome", str(reference), int(base)]:
            value = Point(base)
        case ["move", str(reference), int(base), list(vector)]:
            value = Point(base, tuple(map(rational, vector)))
        case _:
            raise InvalidStep(f"a step has no known form: {str(data)[:60]}")
    step, position = map(int, reference.split("."))
    return Name((step, position), "") if value is None else Apply((step, position), value)


def family_theorem(claim: Impossibility, witness: Witness, scope: Scope) -> Theorem[NoRule]:
    """The theorem that the witness proves, with all its holes closed, or else `Rejected`."""
    listed = [exhibit.instance for exhibit in witness.instances]
    domain, data = listed[0].domain, witness.details
    try:
        between = data.get("between", [])
        _require_small(len(listed) + len(between), len(data["steps"]), len(data["cases"]))
        tables: list[Any] = [instance.costs for instance in listed]
        tables += (tuple(tuple(map(rational, row)) for row in rows) for rows in between)
        exact = all(isinstance(x, Fraction) for rows in tables for row in rows for x in row)
        require(exact, "A family with cases takes only rational numbers.")
        require(not any(x.outcome for x in witness.instances), "A family takes no outcomes.")
        certificate = Certificate(tuple(map(_load, data["steps"])), load_cases(data["cases"]))
        goal = NoRule(claim, domain, scope.agents, scope.alternatives)
        theorem = prove(goal, Proof(OnFamily(tuple(tables), certificate)))
    except (InvalidStep, Unsupported) as error:
        raise Rejected(f"The argument fails: {error}.") from None
    except MALFORMED:
        raise Rejected("The argument does not fit the claim, or is malformed.") from None
    for number, hole in enumerate(theorem.holes, 1):
        assert isinstance(hole, Membership)
        fault = instance_fault(Instance(hole.domain, hole.rows))
        require(fault is None, f"Instance {number} is outside the domain {domain}: {fault}.")
        fits = len(hole.rows) <= witness.size[0] and len(hole.rows[0]) <= witness.size[1]
        require(fits, f"Instance {number} is larger than those that the witness shows.")
    return theorem


def check_by_cases(claim: Impossibility, witness: Witness, scope: Scope) -> Check:
    """Whether the witness proves the impossibility within the scope, and the proof in words."""
    try:
        theorem = family_theorem(claim, witness, scope)
    except Rejected as rejection:
        return Check(False, (str(rejection),))
    rule = theorem.rule
    assert isinstance(rule, OnFamily)
    family = rule.replay(theorem.goal)
    narrator = Narrator(claim, family, rule.certificate.cases, len(witness.instances))
    return Check(True, tuple(narrator.lines()))


def _require_small(instances: int, steps: int, cases: int) -> None:
    """Refuse a family that is past the limits."""
    limits = {"instances": MAX_INSTANCES, "steps": MAX_STEPS, "cases": MAX_CASES}
    for count, (what, most) in zip((instances, steps, cases), limits.items(), strict=True):
        if count > most:
            raise InvalidStep(f"the family has {count:,} {what}, past the limit of {most:,}")
