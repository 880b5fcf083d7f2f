"""What a proof of an axiom may say of the rule, in place of its definition.

Saved proofs refer to these by name, so none may change. None is trusted: the kernel asks for a
proof that the rule has it.
"""

from searcher.catalog import Catalog
from searcher.language import syntax as s
from searcher.language.claims import Implication
from searcher.language.syntax import Sort

WITHIN, THROUGHOUT = "within ", "throughout "

_RETURNED = s.Returned(s.OUTCOME)
ALWAYS = s.Compare(">", s.AgentCount(), s.ZERO)
_AGENT = s.Binder("i", Sort.AGENT)
_LOTTERY = s.Binder("y", Sort.LOTTERY)
_ALTERNATIVE = s.Binder("a", Sort.ALTERNATIVE)


def trait(name: str, catalog: Catalog) -> Implication:
    """The trait, as a claim about `returned`.

    `within B` says that all returned outcomes have B, and `throughout B` that all outcomes do.
    """
    if name.startswith(THROUGHOUT):
        return Implication(ALWAYS, catalog.notion(name.removeprefix(THROUGHOUT)))
    if name.startswith(WITHIN):
        return Implication(_RETURNED, catalog.notion(name.removeprefix(WITHIN)))
    best = s.Extreme("max" if catalog.domain.is_goods else "min", "i")
    liked = s.Quantified("exists", _AGENT, s.Compare("==", s.Cost("i"), best))
    own = s.And((s.Returned("y"), s.Compare("==", s.Cost("i", "y"), best)))
    each = s.Quantified("forall", _AGENT, s.Quantified("exists", _LOTTERY, own))
    return {
        "everything": Implication(ALWAYS, _RETURNED),
        "all or nothing": Implication(_RETURNED, s.Quantified("forall", _LOTTERY, s.Returned("y"))),
        "alternatives": Implication(ALWAYS, s.Quantified("forall", _ALTERNATIVE, s.Returned("a"))),
        "favourites": Implication(liked, _RETURNED),
        "a favourite each": Implication(_RETURNED, each),
    }[name]
