"""The search by solver: for a family that contradicts, or on a finite domain for a rule's table.

Each grid is first searched for a single-valued rule that ignores the order of agents and columns.
Only if there is none can the grid hold a proof. That proof then seeds a search with no more
symmetry, and no more single-valuedness, than the claim lists.
"""

from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain, islice, permutations, product

from searcher.catalog import load_catalog
from searcher.kernel.derivation import InvalidStep
from searcher.language.axioms import gives_outcome
from searcher.language.claims import Impossibility, is_single_valued
from searcher.model.instance import Instance
from searcher.model.question import Question
from searcher.model.results import Exhibit, Witness
from searcher.numbers.poly import Unsupported
from searcher.runtime import clock
from searcher.search.impossibility import supports
from searcher.search.impossibility.certifying import certified
from searcher.search.impossibility.constraints import Constraints
from searcher.search.impossibility.cores import fewest, unfolded
from searcher.search.impossibility.grids import HIGHEST_ENTRY, TOO_LARGE, Grid, grids
from searcher.search.impossibility.growth import (
    MOST_TABLES,
    Growth,
    Link,
    Solver,
    Stuck,
    distinct,
    orbits_of,
)
from searcher.search.prove.tableau import Satisfiable
from searcher.verify.impossibility.cases import family_details
from searcher.verify.orbits import Group, Reordering, Table

CHAIN_TRIES = 4
MOST_SEEDS = 1500

Steps = Generator[None, None, Witness | None]


class FamilySearch:
    """`done` has the last grid of each kind that was finished; `remarks` say why others are not."""

    def __init__(
        self, claim: Impossibility, question: Question, report: Callable[[str], None]
    ) -> None:
        self._claim, self._question, self._report = claim, question, report
        self._solver = Solver(question.solver, question.seed)
        self._listed = self._single = Constraints(claim, question.domain)
        self._given = Group()
        if is_single_valued(claim.axioms):
            listed = claim.builtin_axioms
            self._given = Group("anonymity" in listed, "neutrality" in listed)
        else:
            stronger = (*claim.axioms, load_catalog(question.domain.root).axiom("single_valued"))
            self._single = Constraints(replace(claim, axioms=stronger), question.domain)
        self.done: dict[str, str] = {}
        self.remarks: list[str] = []

    def run(self, searched: Sequence[str] = ()) -> Iterator[Witness | None]:
        """Short steps, each of which may give a family or a table. Nothing is verified yet.

        The grids in `searched` are left out, and the lower ones of their kinds.
        """
        provable = any(map(gives_outcome, self._claim.axioms))
        chosen = list(grids(self._claim, self._question.domain, self._question.scope))
        if provable and not chosen:
            self.remarks.append(f"The solver was not asked: {TOO_LARGE}.")
        for grid in chosen:
            higher = (replace(grid, top=top) for top in range(grid.top, HIGHEST_ENTRY + 1))
            if any(str(other) in searched for other in higher):
                self.done[grid.kind] = str(grid)
            elif provable or grid.whole:
                try:
                    yield (yield from self._search(grid, provable))
                    self.done[grid.kind] = str(grid)
                except (Stuck, Unsupported, InvalidStep, Satisfiable) as reason:
                    why = str(reason) or "no proof was written"
                    self.remarks.append(f"The solver's search gave up at {grid}: {why}.")

    def _search(self, grid: Grid, provable: bool) -> Steps:
        symmetric = self._growth(self._single, Group(True, True), grid)
        if (core := (yield from self._grow(symmetric, grid, ()))) is None:
            return self._table(symmetric) if grid.whole else None
        core, given = fewest(symmetric, core), self._given
        if (self._listed, given) == (self._single, symmetric.group):
            return self._proof(grid, *unfolded(given, core))
        seeds = list(islice(distinct(_reordered(list(orbits_of(core)), given)), MOST_SEEDS))
        if provable and self._suits_supports(grid):
            tables, ordered = yield from self._chain(symmetric, grid, core)
            if ordered:
                return self._proof(grid, tables, [], forcing=True)
            seeds = [given.locate(table)[0] for table in tables] or seeds
        for constraints in dict.fromkeys(
            (self._single, self._listed if provable else self._single)
        ):
            growth = self._growth(constraints, given, grid)
            if (core := (yield from self._grow(growth, grid, seeds))) is None:
                return self._table(growth) if grid.whole and constraints is self._single else None
            core = fewest(growth, core)
            seeds = list(orbits_of(core))
        return self._proof(grid, *unfolded(given, core)) if provable else None

    def _growth(self, constraints: Constraints, group: Group, grid: Grid) -> Growth:
        scope = self._question.scope
        inside = lambda table: scope.contains(len(table), len(table[0]))  # noqa: E731
        return Growth(constraints, self._solver, group, grid.rows, grid.admits, inside)

    def _grow(
        self, growth: Growth, grid: Grid, seeds: Sequence[Table]
    ) -> Generator[None, None, list[Link] | None]:
        kind = " up to reordering" * (growth.group != Group())
        for core in growth.grow(seeds, grid.tables(growth.group)):
            self._report(f"{grid}: {len(growth.members)} instances{kind}")
            if core:
                return core
            yield
        return None

    def _suits_supports(self, grid: Grid) -> bool:
        return (
            self._listed is self._single
            and not grid.domain.is_private
            and len(grid.sizes) == 1
            and grid.sizes[0][1] <= supports.MOST_COLUMNS
            and grid.orbits(self._given) > MOST_TABLES
        )

    def _chain(
        self, symmetric: Growth, grid: Grid, core: list[Link]
    ) -> Generator[None, None, tuple[list[Table], bool]]:
        """The shortest of the first few chains of supports. The core's tables come first."""
        rest = filter(symmetric.admits, grid.tables(symmetric.group))
        roots = dict.fromkeys(chain(orbits_of(core), symmetric.members, rest))
        search = supports.Supports(symmetric, core[0].tables[0])
        found: list[tuple[list[Table], bool]] = []
        for k, root in enumerate(roots):
            if not search.largest(root)[1:]:
                continue
            self._report(f"{grid}: following supports from instance {k + 1} of {len(roots)}")
            found += filter(None, [search.contradiction(root)])
            hurried = found and clock.remaining() < self._question.timeout / 2
            if len(found) == CHAIN_TRIES or hurried:
                break
            yield
        return min(found, key=lambda x: (not x[1], len(x[0])), default=([], False))

    def _proof(
        self, grid: Grid, main: list[Table], between: list[Table], forcing: bool = False
    ) -> Witness | None:
        """The family among these tables, with every use of an axiom stated."""
        self._report(f"{grid}: writing the proof for {len(main)} instances")
        scope = self._question.scope
        tables = [x for x in main + between if scope.contains(len(x), len(x[0]))]
        growth = Growth(self._listed, self._solver, Group(), grid.rows, set(tables).__contains__)
        *_, core = None, *growth.grow(tables, ())
        if not core:
            return None
        links = growth.links
        if not forcing:
            direct = [x for x in links if x.is_swap or set(x.tables).isdisjoint(between)]
            links = _needed(self._solver, self._solver.core(direct) or core)
        used = orbits_of(links)
        tables, shown, certificate = certified(
            self._listed, links, [x for x in tables if x in used], forcing
        )
        instances = list(map(self._instance, tables))
        exhibits = (Exhibit(x, None, f"instance {k}") for k, x in enumerate(instances[:shown], 1))
        return Witness(tuple(exhibits), details=family_details(instances[shown:], certificate))

    def _table(self, growth: Growth) -> Witness:
        exhibits = (Exhibit(self._instance(x), growth.outcome(x)) for x in sorted(growth.members))
        symmetry = {"agents": growth.group.agents, "columns": growth.group.columns}
        return Witness(tuple(exhibits), details={"table": symmetry})

    def _instance(self, table: Table) -> Instance:
        return Instance(self._question.domain, tuple(tuple(map(Fraction, row)) for row in table))


def _needed(solver: Solver, core: list[Link]) -> list[Link]:
    """The core without each pair that it can spare, as far as time allows."""
    with clock.attempt(min(5.0, clock.remaining() / 4)):
        for link in [link for link in core if len(link.tables) == 2]:
            if link in core:
                core = solver.core([other for other in core if other is not link]) or core
    return core


def _reordered(tables: list[Table], group: Group) -> Iterator[Table]:
    """All reorderings of the tables, each as the least of its orbit."""
    for table in tables:
        sizes = ((len(table), group.agents), (len(table[0]), group.columns))
        orders = ([tuple(range(k))] if same else permutations(range(k)) for k, same in sizes)
        for agents, columns in product(*orders):
            clock.tick()
            yield group.locate(Reordering(agents, columns)(table))[0]
