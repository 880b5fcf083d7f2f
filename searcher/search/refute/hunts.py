"""The hunts of one claim at all sizes, each of which goes on where it stopped."""

import time
from collections.abc import Iterator

from searcher.language.claims import Claim
from searcher.model.domains import Domain
from searcher.model.results import Witness
from searcher.model.scope import Scope, Size
from searcher.runtime import clock
from searcher.search.refute.sample import Tally, hunt


class Hunts:
    """`tried` counts the instances examined exactly. At first none gets over `most` seconds."""

    def __init__(self, claim: Claim, domain: Domain, scope: Scope, seed: int, most: float) -> None:
        self._most, self._tally = most, Tally()
        self._claim, self._domain, self._scope, self._seed = claim, domain, scope, seed
        self._steps: dict[Size, Iterator[Witness | None]] = {}
        self._hurried: set[Size] = set()
        self.tried = self._tally.tried

    def is_quiet(self, size: Size) -> bool:
        """Whether more hunting is unlikely to pay: the filter reads the claim, and sees nothing."""
        return size in self._tally.quiet

    def resume(self, size: Size, seconds: float) -> tuple[Witness | None, bool]:
        """A witness if one turns up in about this time, and whether the size is exhausted."""
        if size not in self._steps:
            n, m = size
            setting = self._scope, self._seed, self._most, self._tally
            self._steps[size] = hunt(self._claim, self._domain, n, m or 0, *setting)
        end, cuts = time.monotonic() + seconds, clock.cuts()
        for found in self._steps[size]:
            if clock.cuts() > cuts:
                self._hurried.add(size)
            if found or time.monotonic() > end:
                return found, False
        if size not in self._hurried:
            return None, True
        # Some instance was not examined in full, so the hunt starts again.
        self._hurried.remove(size)
        del self._steps[size]
        return None, False
