"""A look at a few small instances, which saves trying to prove a claim that is false."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from searcher.language.claims import Universal
from searcher.model.agents import Agents, fewest
from searcher.model.domains import Domain
from searcher.search.refute.sample import glance

MOST_AGENTS = 3


@dataclass
class Glances:
    """Each claim is looked at once at each size."""

    domain: Domain
    _seen: dict[tuple[Universal, int, int], bool] = field(default_factory=dict)

    def looks_false(self, claim: Universal, size: tuple[Agents, int | None]) -> bool:
        """Whether a witness of a small size turns up at once."""
        return any(self._refutes(claim, *each) for each in self._sizes(size))

    def _sizes(self, size: tuple[Agents, int | None]) -> Iterator[tuple[int, int]]:
        least, m = fewest(size[0]), size[1]
        for n in [least] if isinstance(size[0], int) else [least, least + 1]:
            if (n := min(n, MOST_AGENTS)) > 1:
                columns = max(2, self.domain.columns_for(n))
                yield from ((n, k) for k in ([m] if m else (columns + 1, columns)))

    def _refutes(self, claim: Universal, n: int, m: int) -> bool:
        if (claim, n, m) not in self._seen:
            self._seen[claim, n, m] = glance(claim, self.domain, n, m)
        return self._seen[claim, n, m]
