"""Checks a rule that is given as a table, against every instance of a finite scope.

The table holds one outcome for the least instance of each orbit, and the rule reorders it along
with the instance. No formula can name an agent or a column, so an item that holds at the least
instances, and from them to all that an edit reaches, holds everywhere.
"""

from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from itertools import product
from typing import Any

from searcher.algebra.polynomials import UNDECIDED
from searcher.language import syntax as s
from searcher.language.axioms import THE_OUTCOMES, collapsed
from searcher.language.claims import Impossibility, spell
from searcher.language.edits import growth
from searcher.model.assumptions import outcome_fault
from searcher.model.domains import Domain
from searcher.model.instance import Instance, Outcome
from searcher.model.results import Witness
from searcher.model.scope import Scope
from searcher.runtime.clock import tick
from searcher.verify.checks import Check, Rejected, require
from searcher.verify.geometry import Case
from searcher.verify.interpret.pairs import Pair
from searcher.verify.membership import is_inside
from searcher.verify.orbits import Group, Rows, Table, edited
from searcher.verify.properties import holds

MAX_ORBITS = 1000
MAX_LISTED = 400_000
MAX_PAIRS = 1_000_000
MAX_COLUMNS = 6


def table_sizes(claim: Impossibility, domain: Domain, scope: Scope) -> tuple[tuple[int, int], ...]:
    """Those of the scope, and those that an edit leads into it from; none if it is infinite."""
    if not domain.levels or scope.alternatives is None or scope.unbounded:
        return ()
    steps = {(0, 0), *map(growth, claim.axioms)}
    sizes = {(n - i, m - a) for n, m in product(scope.agents, scope.alternatives) for i, a in steps}
    return tuple(sorted((n, m) for n, m in sizes if m >= domain.fewest_columns))


def check_table(claim: Impossibility, witness: Witness, scope: Scope) -> Check:
    """Whether the table in the witness defines a rule that meets every item in the scope."""
    try:
        return Check(True, _Rule(claim, witness, scope).check())
    except (Rejected, *UNDECIDED) as fault:
        return Check(False, (f"{str(fault).rstrip('.')}.",))


class _Rule:
    def __init__(self, claim: Impossibility, witness: Witness, scope: Scope) -> None:
        self._claim, self._scope = claim, scope
        self._domain = domain = witness.instances[0].instance.domain
        match witness.details.get("table"):
            case {"agents": bool(agents), "columns": bool(columns)}:
                self._group = Group(agents, columns)
            case _:
                raise Rejected("The table does not say which reorderings it follows")
        self._sizes = table_sizes(claim, domain, scope)
        require(self._sizes, "The scope has infinitely many instances, so no table covers it")
        levels = list(map(_plain, domain.levels))
        require(
            len(witness.instances) <= MAX_ORBITS
            and all(m <= MAX_COLUMNS for _, m in self._sizes)
            and sum(self._group.listed(len(levels) ** m, n) for n, m in self._sizes) <= MAX_LISTED,
            f"The table is past the limit of {MAX_ORBITS:,} entries, {MAX_COLUMNS} columns or"
            f" {MAX_LISTED:,} instances to list",
        )
        self._rows: Rows = {m: list(product(levels, repeat=m)) for _, m in self._sizes}
        self._outcomes = {
            tuple(tuple(map(_plain, row)) for row in x.instance.costs): x.outcome
            for x in witness.instances
        }
        require(len(self._outcomes) == len(witness.instances), "The table lists an instance twice")
        self._instance = cache(self._find_instance)

    def check(self) -> tuple[str, ...]:
        listed = (x for n, m in self._sizes for x in self._group.tables(self._rows[m], n))
        orbits = [table for table in listed if self._instance(table)]
        for table in orbits:
            self._check_entry(table)
        require(len(orbits) == len(self._outcomes), "The table has an entry that is not needed")
        pairs = 0
        for table, axiom in product(orbits, self._claim.axioms):
            for other, places in self._reached(axiom, table):
                require((pairs := pairs + 1) <= MAX_PAIRS, f"It is past {MAX_PAIRS:,} checks")
                self._check_axiom(axiom, table, other, places)
        moved = [*["agents"] * self._group.agents, *["columns"] * self._group.columns]
        follows = f" Reordering the {' or the '.join(moved)} reorders the outcome." * bool(moved)
        return (
            f"The rule returns one outcome, from a table of {len(orbits)} instances.{follows}",
            "The verifier listed the instances of the scope, and checked each property on each and"
            f" the axioms on {pairs:,} instances and pairs.",
        )

    def _find_instance(self, table: Table) -> Instance | None:
        instance = Instance(self._domain, tuple(tuple(map(Fraction, row)) for row in table))
        inside = is_inside(instance)
        require(inside is not None, f"It is undecided whether {_text(table)} is in the domain")
        return instance if inside else None

    def _outcome(self, table: Table) -> Outcome:
        least, reordering = self._group.locate(table)
        if (outcome := self._outcomes.get(least)) is None:
            raise Rejected(f"The table has no outcome for {_text(least)}")
        return tuple(outcome[k] for k in reordering.positions(self._domain.is_private))

    def _check_entry(self, table: Table) -> None:
        instance: Any = self._instance(table)
        outcome = self._outcomes.get(table)
        fault = outcome_fault(instance, outcome) if outcome else "the table has no outcome"
        if fault or not outcome:
            raise Rejected(f"For {_text(table)}, {fault}")
        for reordering in self._group.stabiliser(table):
            moved = tuple(outcome[k] for k in reordering.positions(self._domain.is_private))
            require(moved == outcome, f"A reordering keeps {_text(table)}, but not its outcome")
        for wanted in self._claim.properties if self._in_scope(table) else ():
            if not holds(wanted, instance, outcome):
                raise Rejected(f"{spell(wanted, self._domain)} is not shown on {_text(table)}")

    def _in_scope(self, table: Table) -> bool:
        return self._scope.contains(len(table), len(table[0]))

    def _reached(self, axiom: s.AxiomDefinition, table: Table) -> Iterator[tuple[Table, Any]]:
        if not any(growth(axiom)) and not self._in_scope(table):
            return
        for other, places in (
            edited(axiom.edit.change, table, self._rows) if axiom.edit else [(table, ())]
        ):
            tick()
            if self._in_scope(other) and self._instance(other):
                yield other, places

    def _check_axiom(
        self, axiom: s.AxiomDefinition, table: Table, other: Table, places: Any
    ) -> None:
        instances: Any = (self._instance(table), self._instance(other))
        pair = Pair(axiom, s.TRUE, instances, places)
        sides = zip(THE_OUTCOMES, pair.sides, (table, other), strict=True)
        bound = {name: Case(side.instance, self._outcome(x)) for name, side, x in sides}
        body = collapsed(axiom.body, self._domain.is_private)
        if pair.condition(body, {**pair.edited, **bound}) is not True:
            place = f"from {_text(table)} to {_text(other)}" if axiom.edit else f"on {_text(table)}"
            raise Rejected(f"{axiom.name} fails {place}")


def _plain(number: Any) -> Any:
    """A whole number as an `int`, which is much quicker to hash."""
    return number.numerator if isinstance(number, Fraction) and number.denominator == 1 else number


def _text(table: Table) -> str:
    return f"the instance [{'; '.join(' '.join(map(str, row)) for row in table)}]"
