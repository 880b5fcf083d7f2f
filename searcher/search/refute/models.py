"""Instances of a user's domain, which may be too thin for a random table ever to lie in it."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import product
from random import Random
from typing import TYPE_CHECKING

from searcher.backends import Script, decide
from searcher.language.claims import Implication
from searcher.language.syntax import TRUE, Or
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.runtime import clock
from searcher.search.refute.instances import make_instance
from searcher.search.refute.repairs import constants
from searcher.verify.membership import is_inside

if TYPE_CHECKING:  # The direct encoding loads pysmt, which most claims do without.
    from searcher.direct.domains import Members, Pin

SOLVER_SECONDS = 0.5
CHECK_SECONDS = 1.0
# A stream ends after so many draws in a row bring nothing new, or run out of time.
PATIENCE = 150
MOST_STALLS = 4
# Help comes after so many draws in a row that rescaling could not bring inside.
MISSES_PER_MODEL = 4
# A rescaled table lies on the domain's boundary, so the solver has a turn now and then anyway.
DRAWS_PER_MODEL = 40
SIFTS = 2


def loosened(domain: Domain) -> Domain:
    """The domain without its conditions, to draw tables from."""
    return domain.derive(domain.value, conditions=(), wording=("loosened", *domain.wording))


def brought_inside(domain: Domain, tables: Iterator[Instance], rng: Random) -> Iterator[Instance]:
    """Each table as it is, or repaired; else one that the filter finds, or a solver's model."""
    solver: _Solver | None = None
    sifted: Iterator[Instance] | None = None
    seen: set[Instance] = set()
    misses = stalls = 0
    for number, table in enumerate(tables, 1):
        found: list[Instance | None] = []
        with clock.attempt(CHECK_SECONDS + 2 * SOLVER_SECONDS):
            first, other = make_instance(domain, table.costs), None
            if stuck := first is None and (misses + 1) % MISSES_PER_MODEL == 0:
                sifted = sifted or _sifted(domain, table.n, table.m, rng.getrandbits(32))
                other = next((x for x in sifted if x not in seen), None)
            if not other and (stuck or (number % DRAWS_PER_MODEL == 0 and not domain.levels)):
                solver = solver or _Solver(domain, table.n, table.m, rng)
                other = solver.near(table)
            found = [first, other]
        stalls = 0 if found else stalls + 1
        fresh = [each for each in dict.fromkeys(found) if each and each not in seen]
        seen.update(fresh)
        yield from fresh
        misses = 0 if fresh else misses + 1
        if misses > PATIENCE or stalls > MOST_STALLS or (solver and solver.is_empty):
            return


def _sifted(domain: Domain, agents: int, columns: int, seed: int) -> Iterator[Instance]:
    """Every instance breaks the claim that nothing is an outcome, so the filter suspects it."""
    from searcher.search.refute.floats.screening import Screen

    screen, misses = Screen(Implication(TRUE, Or(())), domain, agents, columns, seed), 0
    while misses < SIFTS:
        found = [x for suspect in screen.suspects() if is_inside(x := suspect.instances[0])]
        misses = 0 if found else misses + 1
        yield from found


@lru_cache(maxsize=64)
def _members(domain: Domain, agents: int, columns: int) -> tuple["Members | None", bool]:
    """The encoding of a size, and whether the solver finds it empty."""
    from searcher.direct.domains import Members
    from searcher.direct.logic import TooLarge

    try:
        members = Members(domain, agents, columns)
        answer = decide(_script(members, []), SOLVER_SECONDS, solver="z3")
    except TooLarge:
        return None, False
    return members, answer.status == "unsat"


def _script(members: "Members", pins: list["Pin"]) -> Script:
    return Script(members.script(pins), members.logic, members.variables)


class _Solver:
    """Models of one size. It pins as large a share of a table as tends to leave one."""

    def __init__(self, domain: Domain, agents: int, columns: int, rng: Random) -> None:
        self.domain, self.rng = domain, rng
        self.share, self.doubts = 0.5, 0
        self.members, self.is_empty = _members(domain, agents, columns)

    def near(self, table: Instance) -> Instance | None:
        members = self.members
        if members is None or self.is_empty or self.doubts > MOST_STALLS:
            return None
        pins = list(self._pins(table))
        answer = decide(_script(members, pins), SOLVER_SECONDS, solver="z3")
        self.doubts = self.doubts + 1 if answer.status == "unknown" else 0
        self.share = min(0.9, self.share * 1.15) if answer.model else max(0.05, self.share * 0.75)
        return (
            make_instance(self.domain, members.instance(answer.model).costs)
            if answer.model
            else None
        )

    def _pins(self, table: Instance) -> Iterator["Pin"]:
        """Some entries, or their ratios to the largest of their row, which fit at any scale."""
        from searcher.direct.domains import Pin

        rng, by_ratio = self.rng, self.rng.random() < 0.5
        top = max(map(max, table.costs))
        scale = rng.choice([Fraction(1), *(number / top for number in constants(self.domain))])
        for i, a in product(range(table.n), range(table.m)):
            row = table.costs[i]
            unit = row.index(max(row))
            if rng.random() < self.share and not (by_ratio and a == unit):
                factor = row[a] / row[unit] if by_ratio else row[a] * scale
                assert isinstance(factor, Fraction)
                yield Pin((i, a), factor, (i, unit) if by_ratio else None)
