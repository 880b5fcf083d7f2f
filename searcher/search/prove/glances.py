"""A look at a few small instances, which saves trying to prove a claim that is false."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from searcher.language.claims import Universal
from searcher.model.agents import Agents, fewest
from searcher.model.domains import Domain
from searcher.model.scope import Scope
from searcher.search.refute.sample import hunt

STEPS = 12
MOST_AGENTS = 3


@dataclass
class Glances:
    """A longer glance at a claim goes on where the last one stopped."""

    domain: Domain
    _refuted: set[tuple[Universal, int, int]] = field(default_factory=set)
    _hunts: dict[tuple[Universal, int, int], tuple[Iterator[object], int]] = field(
        default_factory=dict
    )

    def looks_false(
        self, claim: Universal, size: tuple[Agents, int | None], steps: int = STEPS
    ) -> bool:
        """Whether one of the first `steps` instances of a small size refutes the claim."""
        keys = [(claim, n, m) for n, m in self.sizes(size)]
        return any(x in self._refuted for x in keys) or any(self._refutes(x, steps) for x in keys)

    def sizes(self, size: tuple[Agents, int | None]) -> Iterator[tuple[int, int]]:
        """The small sizes that stand for this one."""
        least, m = fewest(size[0]), size[1]
        for n in [least] if isinstance(size[0], int) else [least, least + 1]:
            if (n := min(n, MOST_AGENTS)) > 1:
                columns = max(2, self.domain.columns_for(n))
                yield from ((n, k) for k in ([m] if m else (columns, columns + 1)))

    def _refutes(self, key: tuple[Universal, int, int], steps: int) -> bool:
        claim, n, m = key
        scope = Scope(range(n, n + 1), None)
        # A hunt that the deadline interrupts cannot go on, so it is kept only afterwards.
        rest, done = self._hunts.pop(key, None) or (hunt(claim, self.domain, n, m, scope, 0), 0)
        if any(islice(rest, max(steps - done, 0))):
            self._refuted.add(key)
            return True
        self._hunts[key] = rest, max(steps, done)
        return False
