"""What can be proved (goals), and what a proof may leave to be checked elsewhere (holes)."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from typing import TypeAlias

from searcher.kernel.derivation import Derivation, InvalidStep
from searcher.kernel.problem import Problem
from searcher.language import axioms, forms
from searcher.language.forms import Implication, Satisfies, Universal
from searcher.language.syntax import Change, Not, Or
from searcher.model.agents import Agents, AtLeast, fewest
from searcher.model.domains import Domain
from searcher.model.record import Record

Table: TypeAlias = tuple[tuple[Fraction, ...], ...]


class Statement(Record):
    """The claim holds on the domain at one size. `alternatives` is None for any number.

    The size counts the larger of two instances. Where an axiom leaves both numbers of alternatives
    free, each is between `fewest` and `alternatives`.
    """

    claim: Universal
    domain: Domain
    agents: Agents
    alternatives: int | None
    fewest: int = 1

    @property
    def n(self) -> int:
        """The number of agents, for a rule that needs a fixed one."""
        if isinstance(self.agents, AtLeast):
            raise InvalidStep("this step needs a fixed number of agents")
        return self.agents

    @property
    def least_agents(self) -> int:
        """The smallest number of agents that it speaks of."""
        return fewest(self.agents)


class OnInstance(Record):
    """If these rows are an instance of the domain, the claim holds on it."""

    claim: Universal
    domain: Domain
    rows: Table


class Contradictory(Record):
    """Nothing meets the problem. `choice` tells this case from the others of its parent."""

    problem: Problem
    choice: int | frozenset[int] | None = None


class NoRule(Record):
    """No rule meets the claim's items on all instances of the domain that have such a size."""

    claim: forms.Impossibility
    domain: Domain
    agents: range
    columns: range | None


class Returns(Record):
    """The claim holds at one size, within a scope that has these numbers of `columns`."""

    claim: forms.Characterisation
    domain: Domain
    agents: Agents
    alternatives: int | None
    columns: range | None


Goal: TypeAlias = Statement | OnInstance | Contradictory | NoRule | Returns


class Hole(Record):
    """Something that the kernel has not checked. A theorem is only as true as its holes."""


class Lemma(Hole):
    """A fact that docs/trust.md proves, whose side condition the kernel read from the syntax."""

    reason: str


class Listing(Hole):
    """The statement follows from its claim on these instances. The verifier lists them again."""

    statement: Statement
    method: str
    tables: tuple[Table, ...]


class Computation(Hole):
    """The verifier must find that the claim holds on the instance."""

    goal: OnInstance


class Membership(Hole):
    """The verifier must find that the table is an instance of the domain."""

    domain: Domain
    rows: Table


class SolverWord(Hole):
    """A solver must find this unsatisfiable: a derivation, or a statement's direct encoding.

    With `linear`, each monomial is an unknown of its own. `solvers` are said to have done so.
    """

    formula: Derivation | Statement
    linear: bool
    solvers: tuple[str, ...]


class Citation(Hole):
    """The result called `name` must prove a statement that covers this one."""

    statement: Statement
    name: str


def change_of(claim: Universal) -> Change | None:
    """How the claim's second instance comes from its first; None if it has only one."""
    return axioms.change_of(claim.axiom) if isinstance(claim, Satisfies) else None


def sizes_of(goal: Statement, claim: Universal) -> tuple[list[Statement], list[Statement]]:
    """Another claim at each size that the goal's first instance can have, and its second."""
    here, m = replace(goal, claim=claim), goal.alternatives
    match change_of(goal.claim):
        case Change.ADD_AGENT:
            n = goal.least_agents - 1
            fewer = AtLeast(max(n, 1)) if isinstance(goal.agents, AtLeast) else n
            return [replace(here, agents=fewer)], [here]
        case Change.ADD_ALTERNATIVE | Change.ADD_ITEM:
            return [replace(here, alternatives=m and m - 1)], [here]
        case Change.COLUMNS if m is not None:
            least = min(max(goal.fewest, goal.domain.fewest_columns), m)
            every = [replace(here, alternatives=k) for k in range(least, m + 1)]
            return every, every
        case None | Change.AGENT | Change.EVERYTHING | Change.COLUMNS | Change.SCALE:
            return [here], [here]
        case Change.SWAP_AGENTS | Change.SWAP_COLUMNS:
            return [here], [here]
    raise NotImplementedError(f"the sizes of {change_of(goal.claim)}")


def on_sides(goal: Statement, claim: Universal, sides: Iterable[bool]) -> list[Statement]:
    """Another claim at each size of some of the goal's instances, True for the second."""
    return [*dict.fromkeys(x for side in sides for x in sizes_of(goal, claim)[side])]


def vacuous_if(goal: Statement) -> list[Statement] | None:
    """Statements that no outcome meets the premise, which make the goal hold; None if none do."""
    match goal.claim:
        case Implication(premise, conclusion, both_ways):
            premise = Or((premise, conclusion)) if both_ways else premise
            return [replace(goal, claim=Implication(premise, Not(premise)))]
        case Satisfies(rule, axiom) if sides := axioms.vacuous_sides(axiom):
            return on_sides(goal, Implication(rule, Not(rule)), sides)
    return None
