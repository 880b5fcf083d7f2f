"""Which outcomes a witness to an axiom shows. No proof's soundness depends on these choices."""

from searcher.language import syntax as s
from searcher.language.axioms import Violation, over_returned, same_costs, violations
from searcher.language.walk import descendants


def shown_names(violation: Violation, paired: bool) -> list[str | None]:
    """The names of its `outcomes`. Where there is none, one that the instance is said to refuse."""
    found = violation.outcomes(paired)
    names = [binder.name for binder in found if binder]
    refused = (
        next((x for x in names if s.Not(s.Returned(x, bool(k))) in violation.conditions), None)
        for k in range(len(found))
    )
    return [x.name if x else other for x, other in zip(found, refused, strict=True)]


def unshown_sides(axiom: s.AxiomDefinition) -> tuple[bool, ...]:
    """The instances, True for the second, where a violation would gain from an empty rule.

    It speaks of all that is returned there, and not just of what has some given costs.
    """
    parts = (part for each in violations(axiom) for part in each.conditions)
    ranges = (x for part in parts for x in descendants(part) if isinstance(x, s.Quantified))
    spoken = {x.binder.primed for x in ranges if (y := over_returned(x)) and not same_costs(y)}
    return tuple(
        primed
        for primed in sorted(spoken)
        if not all(
            any(isinstance(x, s.Returned) and x.primed is primed for x in each.conditions)
            for each in violations(axiom)
        )
    )
