"""A few instances, on which outcomes of one kind are tested for a property in milliseconds."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from itertools import islice
from random import Random

from searcher.language import syntax as s
from searcher.model.agents import Agents, fewest
from searcher.model.domains import Domain
from searcher.model.instance import Instance, Outcome
from searcher.runtime import clock
from searcher.search.prove.glances import MOST_AGENTS
from searcher.search.prove.simple import Simple
from searcher.search.refute.candidates import profile
from searcher.search.refute.draws import random_instance
from searcher.search.refute.instances import integer_instances, make_instance
from searcher.search.refute.models import loosened

_INSTANCES = 6
_DRAWS = 20
_SCALES = (1, 1, 1, 100, Fraction(1, 100))
_CANDIDATES = 24
_MEMBERS = 2
# Of the time left, the most that one test takes.
_SHARE = 1 / 3


@dataclass
class Samples:
    """A test that runs out of time has found nothing. With much more time it is run again."""

    domain: Domain
    agents: Agents
    alternatives: int | None
    _answers: dict[tuple[object, s.Formula], bool] = field(default_factory=dict)
    _hurried: dict[tuple[object, s.Formula], float] = field(default_factory=dict)

    def bear_out(self, source: Simple | s.Formula, wanted: s.Formula) -> bool:
        """Whether the source seems always to have an outcome, and its outcomes the property."""
        key, seconds = (source, wanted), clock.remaining() * _SHARE
        if key not in self._answers and seconds > 4 * self._hurried.get(key, 0):
            self._hurried[key] = seconds
            with clock.attempt(seconds):
                tests = (self._passes(source, wanted, *x) for x in enumerate(self._instances()))
                self._answers[key] = all(tests)
        return self._answers.get(key, True)

    def _passes(
        self, source: Simple | s.Formula, wanted: s.Formula, number: int, instance: Instance
    ) -> bool:
        known = profile(instance)
        outcomes: Iterable[Outcome]
        if isinstance(source, Simple):
            choices = source.on(instance)
            outcomes = [choices[number % len(choices)]]
        elif known.confined(source) == ():
            return False
        elif isinstance(source, s.Notion) and source.definition.builtin and known.confined(source):
            outcomes = islice(known.confined(source) or (), _MEMBERS)
        else:
            candidates = islice(known.candidates(source), _CANDIDATES)
            outcomes = islice((x for x in candidates if known.holds(source, x)), _MEMBERS)
        return all(known.holds(wanted, x) is not False for x in outcomes)

    def _instances(self) -> Iterator[Instance]:
        least = min(fewest(self.agents), MOST_AGENTS)
        numbers = [least] if isinstance(self.agents, int) else [least, min(least + 1, MOST_AGENTS)]
        numbers = [n for n in numbers if n > 1]
        drawn = (draw(self.domain, n, self.alternatives, k) for k in range(_DRAWS) for n in numbers)
        return islice(filter(None, drawn), _INSTANCES)


@lru_cache(maxsize=4096)
def draw(domain: Domain, n: int, m: int | None, number: int) -> Instance | None:
    """Small random tables at several scales, with two of the simplest among the first."""
    least = domain.columns_for(n)
    least = least if domain.is_private else max(2, least)
    m = m or least + (1, 0, 1, 1 if domain.is_private else 2)[number % 4]
    wider = loosened(domain) if domain.conditions else domain
    if not wider.has_instances(n, m):
        return None
    simplest = next(integer_instances(wider, n, m), None) if number in (1, 2) else None
    table = simplest or random_instance(wider, n, m, Random(number))
    scale = 1 if domain.levels else _SCALES[number % len(_SCALES)]
    return make_instance(domain, ([entry * scale for entry in row] for row in table.costs))
