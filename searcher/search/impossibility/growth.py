"""A family of tables with unknown outcomes, grown where the solver's last rule breaks an item."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import chain, islice
from typing import Any, NamedTuple

from searcher.backends import Answer, Script, decide
from searcher.kernel.family import Side
from searcher.kernel.nodes import Node, atom
from searcher.language.axioms import is_builtin
from searcher.language.edits import SWAPS, related
from searcher.language.syntax import Change
from searcher.numbers.poly import Poly
from searcher.runtime import clock
from searcher.search.impossibility.constraints import Constraint, Constraints
from searcher.search.impossibility.linear import fixed, solution
from searcher.verify.orbits import Group, Order, Rows, Table, edited

PATIENCE = 30.0
FIRST_BATCH = 24
MOST_TABLES = 4000
MOST_LINKS = 400_000
MOST_REFINEMENTS = 40


class Stuck(Exception):
    """The solver gives no answer, or the family would pass its limits."""


class Link(NamedTuple):
    """A constraint on `tables`. The k-th of its weights is the family's unknown `names[k]`.

    Without a constraint, `names` are pairs of unknowns that a reordering of one table makes equal.
    """

    constraint: Constraint | None
    tables: tuple[Table, ...]
    orbits: tuple[Table, ...]
    names: tuple[str, ...]

    @property
    def is_swap(self) -> bool:
        """Whether it comes from an axiom that swaps two agents or two columns."""
        return bool(self.constraint and self.constraint.change in SWAPS)


@dataclass
class Solver:
    """How the formulas of one search are decided."""

    name: str = "auto"
    seed: int = 0

    def ask(self, links: Sequence[Link], core: bool = False) -> Answer:
        """Whether some outcomes meet the links. With `core`, link k is called `l{k}`."""
        unknowns: dict[str, None] = {}
        texts: dict[str, int] = {}
        for k, link in enumerate(links):
            names = unknowns_of(link, k)
            unknowns.update(dict.fromkeys(names))
            if link.constraint:
                text = link.constraint.printed[0].format(*names)
            else:
                pairs = zip(names[::2], names[1::2], strict=True)
                text = f"(and true {' '.join(f'(= {a} {b})' for a, b in pairs)})"
            texts.setdefault(text, k)
        form = "(assert (! {} :named l{}))" if core else "(assert {})"
        lines = [f"(declare-fun {name} () Real)" for name in unknowns]
        lines += [form.format(text, k) for text, k in texts.items() if text]
        script = Script("\n".join(lines), "QF_LRA", () if core else tuple(unknowns))
        seconds = max(PATIENCE, clock.remaining() / 2)
        answer = decide(script, seconds, solver=self.name, seed=self.seed, core=core)
        if answer.status == "unknown":
            clock.tick()
            raise Stuck(answer.reason)
        return answer

    def core(self, links: Sequence[Link]) -> list[Link] | None:
        """Some of the links that contradict each other; None if all can hold."""
        answer = self.ask(links, core=True)
        if answer.status == "sat":
            return None
        return [links[k] for k in sorted(int(name[1:]) for name in answer.core)]


def unknowns_of(link: Link, number: int) -> tuple[str, ...]:
    """The link's weights, and then the unknowns that only it has."""
    if not link.constraint or not (own := link.constraint.printed[1]):
        return link.names
    return (*link.names, *(f"u{number}_{k}" for k in range(len(own))))


class Growth:
    """One unknown outcome for each orbit of the group. `rules` is the solver's last choice.

    A table may join if `admits` says so, and must meet the properties if `in_scope` does.
    """

    def __init__(
        self,
        constraints: Constraints,
        solver: Solver,
        group: Group,
        rows: Rows,
        admits: Callable[[Table], bool],
        in_scope: Callable[[Table], bool] = lambda _: True,
    ) -> None:
        self.constraints, self.solver, self.group, self.rows = constraints, solver, group, rows
        self.admits, self._in_scope = cache(admits), in_scope
        self.members: dict[Table, None] = {}
        self.links: list[Link] = []
        self.model: dict[str, Any] = {}
        self._names: dict[Table, list[str]] = {}
        self._place = cache(self._place_of)
        self._outgoing = cache(self._links_from)
        self._waiting: defaultdict[Table, list[Link]] = defaultdict(list)
        implied = {"anonymity": group.agents, "neutrality": group.columns}
        self._edits = {
            key: change
            for key, change in constraints.edits.items()
            if not any(is_builtin(constraints.items[key], x) for x in implied if implied[x])
        }

    def grow(self, seeds: Iterable[Table], pool: Iterable[Table]) -> Iterator[list[Link] | None]:
        """One step for each call of the solver; the last gives contradictory links, if any do."""
        rest = (x for x in pool if x not in self.members and self.admits(x))
        batch = [x for x in dict.fromkeys(seeds) if self.admits(x)] or [*islice(rest, FIRST_BATCH)]
        refinements = 0
        while batch or (refinements < MOST_REFINEMENTS and self._refine()):
            refinements += not batch
            for table in batch:
                self.add(table)
            answer = self.solver.ask(self.links)
            if answer.status == "unsat":
                yield self.solver.core(self.links)
                return
            self.model = answer.model
            yield None
            size = max(FIRST_BATCH, len(self.members))
            near = sorted(self._waiting, key=lambda table: -len(self._waiting[table]))[: 2 * size]
            if len(near) > size:
                near.sort(key=self._can_extend)
            batch = list(islice(distinct(chain(near, rest)), size))

    def add(self, table: Table) -> None:
        """Let the least table of an orbit join, with its links to those that have."""
        if len(self.members) >= MOST_TABLES or len(self.links) >= MOST_LINKS:
            raise Stuck(f"past the limit of {MOST_TABLES:,} instances or {MOST_LINKS:,} pairs")
        self.members[table] = None
        self.links += self._waiting.pop(table, ())
        for link in self._outgoing(table):
            other = link.orbits[-1]
            (self.links if other in self.members else self._waiting[other]).append(link)
        for key, change in self._edits.items():
            for other in self.members if change in _ANY_PAIR else ():
                for pair in dict.fromkeys(((table, other), (other, table))):
                    first, second = (Side(self.constraints.domain, x) for x in pair)
                    self.links += (self._tie(key, x, *pair) for x in related(change, first, second))

    def outcome(self, table: Table) -> tuple[Fraction, ...]:
        """What the solver's last rule returns on a member."""
        return tuple(self.model[name] for name in self._place(table)[1])

    def _place_of(self, table: Table) -> tuple[Table, tuple[str, ...]]:
        """The table's orbit, and the unknowns for the weights of its outcome."""
        least, reordering = self.group.locate(table)
        positions: Order = reordering.positions(self.constraints.domain.is_private)
        fresh = [f"x{len(self._names)}_{k}" for k in range(len(positions))]
        names = self._names.setdefault(least, fresh)
        return least, tuple(names[k] for k in positions)

    def _links_from(self, table: Table) -> list[Link]:
        clock.tick()
        names, private = self._place(table)[1], self.constraints.domain.is_private
        links = [
            Link(self.constraints.alone(table, self._in_scope(table)), (table,), (table,), names)
        ]
        for reordering in self.group.stabiliser(table):
            pairs = [(names[k], names[j]) for k, j in enumerate(reordering.positions(private))]
            if equal := tuple(name for pair in pairs if pair[0] != pair[1] for name in pair):
                links.append(Link(None, (table,), (table,), equal))
        for key, change in self._edits.items():
            for other, places in () if change in _ANY_PAIR else edited(change, table, self.rows):
                if self.admits(self._place(other)[0]) and self._in_scope(other):
                    links.append(self._tie(key, places, table, other))
        return links

    def _tie(self, key: Any, places: Any, first: Table, second: Table) -> Link:
        (least, names), (other, more) = self._place(first), self._place(second)
        constraint = self.constraints.tie(key, places, first, second)
        names = names if first == second else names + more
        return Link(constraint, (first, second), (least, other), names)

    def _can_extend(self, table: Table) -> bool:
        """Whether some outcome of a new table fits the last rule."""
        own = self._outgoing(table)[0]
        assert own.constraint
        terms = dict(zip(own.names, own.constraint.weights, strict=True))
        nodes: dict[Any, list[Node]] = {None: own.constraint.nodes()}
        for link in (*self._outgoing(table)[1:], *self._waiting[table]):
            if not link.constraint:
                pairs = zip(link.names[::2], link.names[1::2], strict=True)
                gaps = (Poly.variable(terms[a]) - Poly.variable(terms[b]) for a, b in pairs)
                nodes[link.names] = [atom(gap, "==") for gap in gaps]
            elif not link.constraint.printed[1] and len(self.members.keys() & link.orbits) == 1:
                known = tuple(self.model.get(name, name) for name in link.names)
                if (link.constraint, known) not in nodes:
                    values = {
                        term: Poly.variable(terms[value]) if value in terms else value
                        for term, value in zip(link.constraint.weights, known, strict=True)
                    }
                    roots = link.constraint.roots
                    nodes[link.constraint, known] = [fixed(x.node, values) for x in roots]
        return solution(chain.from_iterable(nodes.values())) is not None

    def _refine(self) -> bool:
        """Apply the universal formulas that the last rule breaks. False if it breaks none."""
        checks = []
        for k, link in enumerate(self.links):
            if (constraint := link.constraint) and constraint.is_open:
                keys = [*((term,) for term in constraint.weights), *constraint.printed[1]]
                pairs = zip(keys, unknowns_of(link, k), strict=True)
                checks.append((constraint, {x[0]: self.model[y] for x, y in pairs if not x[1:]}))
        return any([constraint.refine(values) for constraint, values in checks])  # noqa: C419


_ANY_PAIR = (Change.EVERYTHING, Change.COLUMNS)


def distinct(tables: Iterable[Table]) -> Iterator[Table]:
    """Each table once."""
    seen = set()
    for table in tables:
        if table not in seen:
            seen.add(table)
            yield table


def among(links: Iterable[Link], orbits: Collection[Table]) -> list[Link]:
    """The links that speak only of these orbits."""
    return [link for link in links if link.orbits[0] in orbits and link.orbits[-1] in orbits]


def orbits_of(links: Iterable[Link]) -> dict[Table, None]:
    """The orbits that the links speak of, in order."""
    return dict.fromkeys(orbit for link in links for orbit in link.orbits)
