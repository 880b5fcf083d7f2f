"""What makes a table an instance of its domain, and a tuple an outcome of it."""

from fractions import Fraction

from searcher.model.domains import Domain
from searcher.model.instance import ZERO, Instance, Outcome


def identity_instance(domain: Domain, agents: int) -> Instance:
    """The instance of Definition 5.2. On a private domain one item induces it."""
    columns = range(1 if domain.is_private else agents)
    rows = ([Fraction(domain.is_private or i == a) for a in columns] for i in range(agents))
    return Instance(domain, tuple(map(tuple, rows)))


def martyrs(instance: Instance, agent: int) -> list[int]:
    """The public alternatives that cost this agent something and the others nothing."""
    return [
        a
        for a in range(instance.m)
        if all(bool(row[a]) == (i == agent) for i, row in enumerate(instance.costs))
    ]


def builtin_fault(instance: Instance) -> str | None:
    """Why a rectangular, non-empty table fails its domain's hand-written tests, and what to do.

    A user's conditions are left to `verify.membership`.
    """
    domain, word = instance.domain, instance.domain.entry_word
    for i, row in enumerate(instance.costs):
        for a, entry in enumerate(row):
            if entry < 0:
                advice = f"{word}s cannot be negative; add a constant to this agent's row"
            elif not (entry or domain.has_zero_entries):
                advice = "chores need positive costs; give this chore to this agent and remove it"
            elif domain.levels and entry not in domain.levels:
                levels = " or ".join(map(str, domain.levels))
                advice = f"{domain} {word}s are {levels}; use the {domain.root} domain"
            else:
                continue
            place = f"{instance.agent_name(i)} has {word} {entry} for {instance.column_name(a)}"
            return f"{place}, but {advice}"
    if not domain.has_zero_entries:
        return None
    return _row_fault(instance) or _column_fault(instance) or _axes_fault(instance)


def _row_fault(instance: Instance) -> str | None:
    for i, row in enumerate(instance.costs):
        if instance.domain.is_goods and not any(row):
            return f"{instance.agent_name(i)} values nothing; remove this agent"
        if not instance.domain.is_goods and all(entry == row[0] for entry in row):
            return (
                f"{instance.agent_name(i)} is indifferent between all alternatives, which the"
                " standing assumptions exclude; remove this agent"
            )
    return None


def _column_fault(instance: Instance) -> str | None:
    if instance.domain.has_zero_columns:
        return None
    for a in range(instance.m):
        if not any(row[a] for row in instance.costs):
            if instance.domain.is_goods:
                return f"nobody values {instance.column_name(a)}; remove it"
            return (
                f"{instance.column_name(a)} is free for all agents, which the standing"
                " assumptions exclude; choose it outright, or remove it"
            )
    return None


def _axes_fault(instance: Instance) -> str | None:
    if instance.domain.has_martyrs:
        for i in range(instance.n):
            if not martyrs(instance, i):
                return (
                    f"no alternative puts a cost on {instance.agent_name(i)} alone, so the"
                    " instance is not axes-cutting; add one, or use the general domain"
                )
    return None


def outcome_fault(instance: Instance, outcome: Outcome) -> str | None:
    """Why this is not a lottery or an allocation of the instance; None if it is one."""
    if len(outcome) != instance.width:
        return f"the outcome has {len(outcome)} entries, but the instance needs {instance.width}"
    for k, weight in enumerate(outcome):
        if weight < 0:
            return f"the outcome has a negative weight on {instance.column_name(k % instance.m)}"
    for b, positions in enumerate(instance.simplices):
        total = sum((outcome[k] for k in positions), ZERO)
        if total != 1:
            if instance.domain.is_private:
                return f"the shares of {instance.column_name(b)} sum to {total}, not 1"
            return f"the probabilities sum to {total}, not 1"
    return None
