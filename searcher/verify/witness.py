"""Accepts or rejects a witness. Nothing in it is trusted, and undecided means rejected."""

from collections.abc import Sequence

from searcher.algebra.polynomials import UNDECIDED
from searcher.language.claims import (
    Characterisation,
    Claim,
    Existence,
    Implication,
    Impossibility,
    Satisfies,
    spell,
)
from searcher.language.edits import growth
from searcher.model.assumptions import outcome_fault
from searcher.model.results import Exhibit, Witness
from searcher.model.scope import Scope
from searcher.numbers.exact import Number
from searcher.verify.axioms import AXIOM_CHECKS, Rule, outcome_of
from searcher.verify.checks import Check, Rejected, require
from searcher.verify.findings import show_vector
from searcher.verify.geometry import Case
from searcher.verify.membership import instance_fault
from searcher.verify.properties import assess
from searcher.verify.violations import check_violation

__all__ = ["Check", "check_witness"]


def check_witness(claim: Claim, witness: Witness, scope: Scope) -> Check:
    """Whether the witness refutes the claim within the scope, or proves it if an impossibility.

    The instances must belong to the domain that the claim was parsed for. Raises `OutOfTime` at
    the deadline.
    """
    try:
        require(witness.instances, "The witness has no instance.")
        for number, exhibit in enumerate(witness.instances, 1):
            _check_exhibit(exhibit, number)
        domains = {exhibit.instance.domain for exhibit in witness.instances}
        require(len(domains) == 1, "The instances are from different domains.")
        if isinstance(claim, Impossibility):
            from searcher.verify.impossibility.propagation import check_family

            return check_family(claim, witness, scope)
        if isinstance(claim, Implication):
            _check_sizes(witness.instances, 1, scope)
            return _check_implication(claim, witness.instances[0])
        if isinstance(claim, Existence):
            _check_sizes(witness.instances, 1, scope)
            return AXIOM_CHECKS["nonempty"][1](Rule(claim.rule), *witness.instances)
        if isinstance(claim, Characterisation):
            raise Rejected("A witness alone does not settle a claim about every rule.")
        return _check_axiom(claim, witness.instances, scope)
    except Rejected as rejection:
        return Check(False, tuple(str(rejection).splitlines()))
    except UNDECIDED as doubt:
        return Check(False, (f"Cannot check the witness: {str(doubt).rstrip('.')}.",))


def _check_exhibit(exhibit: Exhibit, number: int) -> None:
    instance, outcome = exhibit.instance, exhibit.outcome
    widths = set(map(len, instance.costs))
    require(len(widths) == 1 and 0 not in widths, f"Instance {number} is not a full table.")
    entries = [entry for row in (*instance.costs, outcome or ()) for entry in row]
    exact = all(isinstance(entry, Number) for entry in entries)
    require(exact, f"Instance {number} or its outcome has a number that is not exact.")
    fault = instance_fault(instance)
    require(fault is None, f"Instance {number} is outside the domain {instance.domain}: {fault}.")
    if outcome is not None and (fault := outcome_fault(instance, outcome)):
        raise Rejected(f"On instance {number}, {fault}.")


def _check_sizes(
    exhibits: Sequence[Exhibit], count: int, scope: Scope, grows: bool = False
) -> None:
    """There must be `count` instances, all in the scope, or if one `grows` the larger."""
    require(len(exhibits) == count, f"The witness needs {count} instance(s), not {len(exhibits)}.")
    sizes = [(exhibit.instance.n, exhibit.instance.m) for exhibit in exhibits]
    for number, (n, m) in enumerate(sizes, 1):
        counts = not grows or (n, m) == max(sizes)
        inside = not counts or scope.contains(n, m)
        require(inside, f"Instance {number}, of size {n} x {m}, is out of scope.")


def _check_axiom(claim: Satisfies, exhibits: Sequence[Exhibit], scope: Scope) -> Check:
    own = AXIOM_CHECKS.get(claim.axiom.name) if claim.axiom.builtin else None
    _check_sizes(exhibits, own[0] if own else len(exhibits), scope, any(growth(claim.axiom)))
    return own[1](Rule(claim.rule), *exhibits) if own else check_violation(claim, exhibits)


def _check_implication(claim: Implication, exhibit: Exhibit) -> Check:
    case = Case(exhibit.instance, outcome_of(exhibit, "its instance"))
    sides = [(side, assess(side, case)) for side in (claim.premise, claim.conclusion)]
    if claim.both_ways and sides[0][1].holds is False and sides[1][1].holds:
        sides.reverse()
    lines = [f"The agents' {case.instance.domain.entry_word}s are {show_vector(case.costs)}."]
    for (side, finding), needed in zip(sides, (True, False), strict=True):
        if finding.holds is not needed:
            state = "is undecided" if finding.holds is None else "fails" if needed else "holds"
            head = f"The {'premise' if needed else 'conclusion'} {spell(side)} {state}."
            return Check(False, (head, *finding.reason().lines))
    return Check(True, (*lines, *(line for _, found in sides for line in found.reason().lines)))
