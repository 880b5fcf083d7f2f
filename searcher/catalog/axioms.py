"""The axioms in words, and the domains where they have a meaning."""

from searcher.language.claims import Axiom
from searcher.model.domains import Domain

AXIOM_STATEMENTS = {
    Axiom.NONEMPTY: "The rule returns an outcome on every instance.",
    Axiom.COST_CONSISTENCY: (
        "Of two outcomes with the same cost vector, the rule returns both or neither"
        " (Definition 5.1)."
    ),
    Axiom.WEAK_SYMMETRY: (
        "On an identity instance the rule returns the uniform lottery and nothing else"
        " (Definition 5.2)."
    ),
    Axiom.SCALE_FREENESS: (
        "Multiplying one agent's costs by a positive number changes nothing (Definition 5.3)."
    ),
    Axiom.LOWER_CONTRACTION: (
        "If one instance's upward closure lies inside another's, each cost vector returned on the"
        " larger that is feasible in the smaller is returned there too (Definition 5.4)."
    ),
    Axiom.PARTICIPATION: (
        "Each outcome returned after an agent joins is, for them, at least as good as some outcome"
        " returned without them (Definition D.4)."
    ),
    Axiom.STRATEGYPROOFNESS: (
        "No agent has a misreport, within the domain, after which every outcome is strictly better"
        " for them than every truthful outcome, both sets being non-empty."
    ),
}


def why_inapplicable(axiom: Axiom, domain: Domain) -> str | None:
    """The reason that the axiom has no meaning on the domain; None if it has one."""
    if axiom is Axiom.PARTICIPATION and domain.is_private:
        return "it keeps the alternatives fixed, but here they change when an agent joins"
    if axiom is Axiom.LOWER_CONTRACTION and domain.is_goods:
        return "it compares upward closures of cost sets"
    return None
