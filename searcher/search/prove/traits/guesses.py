"""Which traits a rule seems to have, from a few outcomes of a few small instances."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import chain, islice
from typing import Any

from searcher.language import syntax as s
from searcher.language.walk import children
from searcher.model.domains import Domain
from searcher.model.instance import Instance, Outcome
from searcher.model.scope import Size
from searcher.runtime import clock
from searcher.search.prove.glances import MOST_AGENTS
from searcher.search.prove.samples import draw
from searcher.search.refute import lotteries
from searcher.search.refute.candidates import Profile, profile
from searcher.search.refute.instances import make_instance
from searcher.search.refute.models import loosened

_INSTANCES = 6
_MOST_PURE = 9
_MOST_CANDIDATES = 4
# For one question. With two agents or more, a glance at the claim follows anyway.
_SECONDS = 0.006
_FIRST_SECONDS = 0.03


@dataclass
class Guesses:
    """The rule on the instances that stand for a size."""

    rule: s.Formula
    domain: Domain
    size: Size

    def is_empty(self) -> bool:
        """Whether no outcome is seen to be returned."""
        return self._always(lambda known: not any(self._returned(known)))

    def implies(self, premise: s.Formula, conclusion: s.Formula) -> bool:
        """Whether no outcome is seen to have the first property without the second."""
        gap = s.And((premise, s.Not(conclusion)))
        return self._always(lambda known: not any(known.holds(gap, x) for x in self._tried(known)))

    def has(self, name: str) -> bool:
        """Whether no instance is seen to lack this one of the traits in `BREADTH`."""
        return self._always(partial(BREADTH[name], self))

    def _has_all(self, known: Profile) -> bool:
        return not any(self._refused(known))

    def _has_all_or_none(self, known: Profile) -> bool:
        return self._has_all(known) or not any(self._returned(known))

    def _has_alternatives(self, known: Profile) -> bool:
        return all(known.holds(self.rule, x) for x in _pure(known.instance))

    def _has_favourites(self, known: Profile) -> bool:
        return not any(_fans(known.instance, x) for x in self._refused(known))

    def _pleases_each(self, known: Profile) -> bool:
        fans = [_fans(known.instance, x) for x in self._returned(known)]
        return not fans or len(set().union(*fans)) == known.instance.n

    def _returned(self, known: Profile) -> Iterator[Outcome]:
        return (x for x in self._tried(known) if known.holds(self.rule, x))

    def _refused(self, known: Profile) -> Iterator[Outcome]:
        return (x for x in self._tried(known) if known.holds(self.rule, x) is False)

    def _tried(self, known: Profile) -> Iterator[Outcome]:
        """Plain outcomes, and then some for each notion in the rule, which may have few."""
        yield from _pure(known.instance)
        yield lotteries.uniform(known.instance)
        for notion in _notions(self.rule):
            yield from (known.confined(notion) or ())[:_MOST_CANDIDATES]

    def _always(self, test: Callable[[Profile], bool]) -> bool:
        """Whether the instances pass that there is time for."""
        passes = map(test, map(profile, self._instances))
        with clock.briefly(_FIRST_SECONDS):
            if not next(passes, True):
                return False
            with clock.briefly(_SECONDS if self.size[0] > 1 else _FIRST_SECONDS):
                return all(passes)
        return True

    @cached_property
    def _instances(self) -> list[Instance]:
        """Where those of a user's domain would need a solver, tables near it stand in."""
        (n, m), domain = self.size, self.domain
        few, wider = max(2, min(n, MOST_AGENTS)), loosened(domain) if domain.conditions else domain
        drawn = [x for k in range(_INSTANCES) if (x := draw(wider, few, m, k))]
        inside = list(filter(None, (make_instance(domain, x.costs[-n:]) for x in drawn)))
        return inside if inside or n == 1 else drawn


# The traits that say what is returned at least, the strongest first.
BREADTH = {
    "everything": Guesses._has_all,
    "all or nothing": Guesses._has_all_or_none,
    "alternatives": Guesses._has_alternatives,
    "favourites": Guesses._has_favourites,
    "a favourite each": Guesses._pleases_each,
}


def _pure(instance: Instance) -> Iterator[Outcome]:
    return islice(instance.pure_outcomes(), _MOST_PURE)


def _fans(instance: Instance, outcome: Outcome) -> set[int]:
    """The agents for whom no outcome is better."""
    best = instance.cmax if instance.domain.is_goods else instance.cmin
    return {i for i, cost in enumerate(instance.cost_vector(outcome)) if cost == best[i]}


def _notions(formula: Any) -> Iterator[s.Notion]:
    if isinstance(formula, s.Notion):
        return iter([formula])
    return chain.from_iterable(map(_notions, children(formula)))
