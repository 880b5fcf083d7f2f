"""Which methods get a turn at a size, in what order, and for how long."""

from dataclasses import dataclass
from typing import TypeAlias

from searcher.kernel.statements import change_of
from searcher.language.claims import Universal
from searcher.model.domains import Domain
from searcher.model.scope import Scope
from searcher.search.prove.chains import has_constrained_premise
from searcher.search.prove.traits.reducer import TRAITS

Methods: TypeAlias = dict[str, tuple[float, float]]

FEW_AGENTS = 4
HUNT = "hunt"
# For each method: its place in the queue and its first allowance in seconds, with any number of
# alternatives and then with a given number. Both grow each time the allowance runs out.
_ANY = {
    "narrow": (0.12, 0.7),
    TRAITS: (0.125, 0.7),
    "tailored": (0.127, 0.3),
    "refine": (0.2, 0.5),
    "lean": (0.21, 0.2),
    "wide": (0.3, 1.5),
    "construct": (0.32, 3.0),
    "nonlinear": (0.33, 0.5),
    "guided": (0.4, 2.0),
    "chain": (0.5, 2.0),
    "deep": (0.8, 1.0),
    "enumerate": (0.9, 2.0),
}
# With two instances, a full expansion is much larger than the part that a proof needs.
_PAIRED = _ANY | {"guided": (0.15, 2.0)}
# Two agents with a few levels have few kinds of alternative.
_FEW_KINDS = _ANY | {"enumerate": (0.31, 2.0)}
# The witnesses that `refine` finds for any number of alternatives seldom fit a given number.
_COVERING = _ANY | {"wide": (0.2, 1.5), "nonlinear": (0.45, 0.5), "refine": (0.6, 0.5)}
# Where a size has finitely many instances, going through them is the surer way.
_BESIDE_LISTS = {
    name: (place * (1 if name in ("narrow", "tailored", TRAITS) else 4), seconds)
    for name, (place, seconds) in _COVERING.items()
}
_FIXED = {
    HUNT: (0.1, 0.005),
    "prices": (0.15, 3.0),
    "enumerate": (0.19, 2.0),
    "nonlinear": (0.35, 0.6),
    "wide": (0.4, 0.5),
    "refine": (0.5, 0.5),
    "construct": (0.7, 1.0),
    "direct": (1.2, 1.0),
}
# Where the scope gives the number of alternatives, a proof for that number is all that is asked.
_ASKED = _FIXED | {
    "enumerate": (0.121, 2.0),
    "narrow": (0.124, 0.3),
    TRAITS: (0.122, 0.3),
    "tailored": (0.305, 0.3),
    "refine": (0.3, 0.3),
    "nonlinear": (0.31, 0.2),
}
_TINY = _ASKED | {"direct": (0.315, 0.2)}
_TINY_ENTRIES = 4
DIRECT = {"direct": (1.0, 2.0)}
# With a shorter timeout, a likely proof goes before one that says more.
_HURRIED_SECONDS = 2.0
_LISTED_AGENTS = 3
_GROWTH = 3
# No first allowance is more than this share of the timeout, so that each method gets a turn.
_FIRST_SHARE = 1 / 8
# These decline at once where they do not suit, and otherwise often succeed.
_FIRST_SHARES = {TRAITS: 0.55, "tailored": 1 / 3, "enumerate": 1 / 4, "direct": 1 / 3}
# A turn that this cut short comes back once the usual methods have had theirs.
_SECOND_ROUND = 0.45
# The places that a hunt moves back for each second.
_HUNTING_PRICE = 4


def for_any_columns(
    claim: Universal, domain: Domain, scope: Scope, n: int, timeout: float
) -> Methods:
    """The methods that cover any number of alternatives."""
    if scope.alternatives:
        methods = _BESIDE_LISTS if domain.levels and n <= FEW_AGENTS else _COVERING
        return methods | {"guided": _PAIRED["guided"]} if change_of(claim) else methods
    if change_of(claim):
        return _PAIRED
    methods = _FEW_KINDS if domain.levels and n == 2 else _ANY
    if domain.levels and n <= _LISTED_AGENTS and timeout < _HURRIED_SECONDS:
        methods = methods | {"enumerate": (0.126 if n == 2 else 0.128, 0.3)}
    return methods | {"chain": (0.5, 6.0)} if has_constrained_premise(claim) else methods


def for_columns(domain: Domain, scope: Scope, n: int, m: int, timeout: float) -> Methods:
    """The methods for one number of alternatives."""
    if not scope.alternatives:
        return _FIXED
    methods = _TINY if n * m <= _TINY_ENTRIES else _ASKED
    if methods is _TINY and timeout < _HURRIED_SECONDS:
        methods = methods | {"direct": (0.19, 0.2)}
    # Listed columns bring products of weights and costs, so a trait is easier for any number.
    # But the least size has traits of its own.
    return methods | {TRAITS: (0.14, 0.3)} if m > domain.columns_for(n) else methods


@dataclass
class Turn:
    """One method at one size. `usual` is its first allowance where time is plenty."""

    method: str
    place: float
    usual: float
    agents: int
    timeout: float
    finished: bool = False
    rushed: bool = False

    def __post_init__(self) -> None:
        # Proofs get longer with the number of agents, and so does each sampled instance.
        self._factor = max(1.0, self.agents / FEW_AGENTS)
        self.seconds = min(self.usual, self._longest_first_turn) * self._factor

    @property
    def _longest_first_turn(self) -> float:
        return max(self.timeout * _FIRST_SHARES.get(self.method, _FIRST_SHARE), 0.001)

    def after_proving(self, advancing: bool, promising: bool = False) -> None:
        """After a prover's turn. One that was closing case after case soon gets to go on.

        One that is `promising` goes on at once, if the timeout had cut its turn short.
        """
        later = self.place * (1.2 if advancing else _GROWTH)
        later = self.place if promising and self.seconds < self.usual else later
        is_short = self.seconds < self.usual
        self.place = min(later, max(_SECOND_ROUND, 1.5 * self.place)) if is_short else later
        self.seconds *= _GROWTH

    def after_hunting(self, spent: float) -> None:
        """A hunt goes on where it stopped, and is charged for the time that it really took."""
        haste = max(1.0, _ANY["narrow"][1] / self._longest_first_turn)
        self.place += _HUNTING_PRICE * haste * spent / self._factor + 0.005
        self.seconds += spent
