"""Accepts or rejects a witness. Nothing in it is trusted, and undecided means rejected."""


from searcher.language.claims import Claim, Implication
from searcher.model.assumptions import instance_fault, outcome_fault
from searcher.model.results import Witness
from searcher.model.scope import Scope
from searcher.verify.checks import Check
from searcher.verify.geometry import Case
from searcher.verify.properties import assess

__all__ = ["Check", "check_witness"]


def check_witness(claim: Claim, witness: Witness, scope: Scope) -> Check:
    """Whether the witness refutes the claim within the scope."""
    if isinstance(claim, Implication) and len(witness.instances) == 1:
        e = witness.instances[0]
        if e.outcome is None or not scope.contains(e.instance.n, e.instance.m):
            return Check(False, ("Out of scope.",))
        if fault := instance_fault(e.instance) or outcome_fault(e.instance, e.outcome):
            return Check(False, (fault,))
        case = Case(e.instance, e.outcome)
        for d in claim.directions:
            a, b = assess(d.premise, case), assess(d.conclusion, case)
            if a.holds and b.holds is False:
                return Check(True, a.reason().lines + b.reason().lines)
    return Check(False, ("Not a counterexample.",))
