"""What a pool of instances is made of: small sizes, and the witnesses of other domains."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from math import prod

from searcher.model.domains import Domain
from searcher.model.instance import ONE, Instance, Outcome
from searcher.model.results import Exhibit
from searcher.model.scope import Scope
from searcher.numbers.exact import DegreeTooHigh, Number
from searcher.verify.membership import instance_fault

MOST_INDUCED = 16


def small_sizes(domain: Domain, scope: Scope, agents: int, columns: int) -> list[tuple[int, int]]:
    """The scope's least sizes: so many numbers of agents, each with so many numbers of columns."""
    found = []
    for n in scope.agents[:agents]:
        # Instances with few levels are few and quick, and need more columns to show anything.
        count = columns + (n - 1) * bool(domain.levels)
        widths = scope.alternatives or range(1, n + count + 1)
        found += [(n, m) for m in widths if domain.has_instances(n, m)][:count]
    return found


def read_in(exhibit: Exhibit, domain: Domain) -> Exhibit | None:
    """The exhibit as one of another domain, if it is one. Private items induce alternatives."""
    instance, outcome = exhibit.instance, exhibit.outcome
    if domain == instance.domain:
        return exhibit
    if domain.root == instance.domain.root:
        moved = Instance(domain, instance.costs)
        return None if instance_fault(moved) else replace(exhibit, instance=moved)
    if domain.is_private or domain.is_goods != instance.domain.is_goods:
        return None
    costs = instance.costs
    if instance.domain.is_private:
        if instance.n**instance.m > MOST_INDUCED:
            return None
        costs = tuple(zip(*map(instance.cost_vector, instance.pure_outcomes()), strict=True))
        try:
            outcome = outcome and tuple(_independent(instance, outcome))
        except DegreeTooHigh:
            return None
    moved = Instance(domain, costs)
    return None if instance_fault(moved) else replace(exhibit, instance=moved, outcome=outcome)


def _independent(instance: Instance, allocation: Outcome) -> Iterator[Number]:
    """The lottery that assigns each item independently, in the order of `pure_outcomes`."""
    for chosen in product(*instance.simplices):
        yield prod((allocation[k] for k in chosen), start=ONE)
