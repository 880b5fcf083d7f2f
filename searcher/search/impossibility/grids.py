"""The finite sets of tables that families are drawn from, the cheapest first."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import chain, islice, product
from math import gcd

from searcher.language.axioms import change_of
from searcher.language.claims import Impossibility
from searcher.language.edits import growth
from searcher.language.syntax import Change
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.scope import Scope
from searcher.verify.impossibility.table import table_sizes
from searcher.verify.membership import is_inside
from searcher.verify.orbits import Group, Row, Rows, Table

MOST_COLUMNS = 6
MOST_AGENTS = 8
MOST_ROWS = 1500
MOST_LISTED = 400_000
HIGHEST_ENTRY = 12
SORTED_TABLES = 5000
TOO_LARGE = (
    f"each size in the scope is past its limit of {MOST_AGENTS} agents, {MOST_COLUMNS} columns or"
    f" {MOST_LISTED:,} instances up to the order of the agents"
)


@dataclass(frozen=True)
class Grid:
    """The tables of these sizes whose entries are levels of the domain, or at most `top`.

    `form` limits the rows: `lowest` ones share no factor and, where a constant can be taken off,
    have a 0; `max` and `sum` divide each row by that number. A `whole` grid is all of the scope.
    """

    domain: Domain
    sizes: tuple[tuple[int, int], ...]
    top: int = 0
    form: str = "any"
    whole: bool = False

    def __str__(self) -> str:
        return f"{self.kind} up to {self.top}" if self.top else self.kind

    @property
    def kind(self) -> str:
        """All but `top`, in words. Of two grids of one kind, the higher contains the other."""
        sizes = dict.fromkeys("{} x {}".format(*size) for size in (self.sizes[0], self.sizes[-1]))
        return " to ".join(sizes) + (f", {_FORMS[self.form]}" if self.top else "")

    @cached_property
    def rows(self) -> Rows:
        """The rows for each number of columns."""
        return {m: sorted(set(self._rows(m))) for m in {m for _, m in self.sizes}}

    def _rows(self, m: int) -> Iterator[Row]:
        domain = self.domain
        levels = [int(x) if x.denominator == 1 else x for x in domain.levels]
        for row in product(levels or range(not domain.has_zero_entries, self.top + 1), repeat=m):
            if not any(row) or (len(set(row)) == 1 and not (domain.is_goods or domain.is_private)):
                continue
            if self.form in ("max", "sum"):
                unit = max(row) if self.form == "max" else sum(row)
                yield tuple(Fraction(entry, unit) for entry in row)
            elif self.form == "any" or (gcd(*row) == 1 and (domain.is_private or not min(row))):  # type: ignore[arg-type]
                yield row

    def admits(self, table: Table) -> bool:
        """Whether a table with such rows has one of the sizes, and is in the domain."""
        if (len(table), len(table[0])) not in self.sizes:
            return False
        return (
            is_inside(Instance(self.domain, tuple(tuple(map(Fraction, x)) for x in table))) is True
        )

    def tables(self, group: Group) -> Iterator[Table]:
        """The least table of each orbit, inside the domain or not.

        Agents clash where they differ, so tables with many different rows come early.
        """
        tables = (table for n, m in self.sizes for table in group.tables(self.rows[m], n))
        first = list(islice(tables, SORTED_TABLES))
        first.sort(key=lambda x: (-len(set(x)), -len(set(zip(*x, strict=True))), sum(map(sum, x))))
        return chain(first, tables)

    def orbits(self, group: Group) -> int:
        """About how many they are."""
        return sum(group.orbits(len(self.rows[m]), n, m) for n, m in self.sizes)

    @property
    def cost(self) -> int | None:
        """About how many pairs of tables it has, up to reordering; None if it is too large."""
        values, group = len(self.domain.levels) or self.top + 1, Group(True, True)
        if any(n > MOST_AGENTS or m > MOST_COLUMNS or values**m > MOST_ROWS for n, m in self.sizes):
            return None
        if sum(group.listed(len(self.rows[m]), n) for n, m in self.sizes) > MOST_LISTED:
            return None
        n, m = self.sizes[-1]
        return self.orbits(group) * (n * len(self.rows[m]) + 10 * n * m)


_FORMS = {
    "any": "entries",
    "lowest": "rows in lowest terms",
    "max": "rows of maximum 1 from entries",
    "sum": "rows of sum 1 from entries",
}


def grids(claim: Impossibility, domain: Domain, scope: Scope) -> Iterator[Grid]:
    """Each size with those just below it that an edit links it to, and on a finite domain all."""
    steps = {growth(axiom) for axiom in claim.axioms}
    if any(change_of(axiom) is Change.COLUMNS for axiom in claim.axioms):
        steps.add((0, 1))
    down, left = (max(step[k] for step in steps) for k in (0, 1))
    forms = ["lowest", "any", *["max", "sum"] * bool(domain.conditions)]
    columns = scope.alternatives or range(domain.fewest_columns, MOST_COLUMNS + 1)
    found = []
    for n, m in product(islice(scope.agents, MOST_AGENTS), columns[:MOST_COLUMNS]):
        for depth in (1, 2):
            near = product(range(n - depth * down, n + 1), range(m - depth * left, m + 1))
            sizes = tuple(
                x for x in near if scope.contains(*x) and x[1] >= domain.columns_for(x[0])
            )
            if sizes and domain.levels:
                found.append(Grid(domain, sizes))
            elif sizes:
                tops = product(range(1, HIGHEST_ENTRY + 1), forms)
                found += (Grid(domain, sizes, top, form) for top, form in tops)
    if everything := table_sizes(claim, domain, scope):
        found = [grid for grid in found if grid.sizes != everything]
        found.append(Grid(domain, everything, whole=True))
    seen = set()
    for _, _, grid in sorted((cost, k, x) for k, x in enumerate(found) if (cost := x.cost)):
        if (key := (grid.sizes, grid.whole, *map(tuple, grid.rows.values()))) not in seen:
            seen.add(key)
            yield grid
