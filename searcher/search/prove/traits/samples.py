"""Which traits a rule seems to have, from a few outcomes of a few small instances."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice

from searcher.language import syntax as s
from searcher.language.walk import children
from searcher.model.domains import Domain
from searcher.model.instance import Instance, Outcome
from searcher.model.scope import Size
from searcher.search.prove.glances import MOST_AGENTS
from searcher.search.refute import lotteries
from searcher.search.refute.candidates import Profile, profile
from searcher.search.refute.draws import instance_stream
from searcher.search.refute.instances import make_instance

# Of each stream of instances: the simplest few, and the first random ones.
_PLACES = (0, 12, 3, 13, 7)
_MOST_PURE = 9
_MOST_CANDIDATES = 4
# Once this has passed and two instances agree, no further one is looked at.
_SECONDS = 0.008


@dataclass
class Samples:
    """The rule on the instances that stand for a size."""

    rule: s.Formula
    domain: Domain
    size: Size
    _drawn: list[Instance] | None = field(default=None, init=False)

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
        instances = self._instances()
        end = time.monotonic() + _SECONDS
        for count, instance in enumerate(instances, 1):
            if not test(profile(instance)):
                return False
            if count > 1 and time.monotonic() > end:
                break
        return bool(instances)

    def _instances(self) -> list[Instance]:
        if self._drawn is None:
            (n, m), domain = self.size, self.domain
            few = max(2, min(n, MOST_AGENTS))
            least = max(2, domain.columns_for(few))
            count = 3 if domain.conditions else max(_PLACES) + 1  # Those may need a solver.
            streams = [
                list(islice(instance_stream(domain, few, k, 0), count))
                for k in ([m] if m else (least + 1, least))
            ]
            drawn = (x[place % len(x)] for place in _PLACES for x in streams if x)
            cut = (x if n > 1 else make_instance(domain, x.costs[-1:]) for x in drawn)
            self._drawn = list(dict.fromkeys(filter(None, cut)))
        return self._drawn


# The traits that say what is returned at least, the strongest first.
BREADTH = {
    "everything": Samples._has_all,
    "all or nothing": Samples._has_all_or_none,
    "alternatives": Samples._has_alternatives,
    "favourites": Samples._has_favourites,
    "a favourite each": Samples._pleases_each,
}


def _pure(instance: Instance) -> Iterator[Outcome]:
    return islice(instance.pure_outcomes(), _MOST_PURE)


def _fans(instance: Instance, outcome: Outcome) -> set[int]:
    """The agents for whom no outcome is better."""
    best = instance.cmax if instance.domain.is_goods else instance.cmin
    return {i for i, cost in enumerate(instance.cost_vector(outcome)) if cost == best[i]}


def _notions(formula: s.Formula) -> Iterator[s.Formula]:
    if isinstance(formula, s.Notion):
        return iter([formula])
    return chain.from_iterable(map(_notions, children(formula)))  # type: ignore[arg-type]
