"""What the items say of one table or of a related pair, as kernel steps and as solver text."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from itertools import islice, product
from operator import sub
from typing import Any

from searcher.kernel.derivation import Apply, Entry, Name
from searcher.kernel.family import (
    Family,
    Item,
    Point,
    Side,
    flat,
    is_outcome,
    keyed_items,
    unknown_outcome,
)
from searcher.kernel.nodes import (
    FALSE,
    Atom,
    Both,
    Either,
    Every,
    Node,
    Some,
    both,
    either,
    negate,
)
from searcher.kernel.terms import Head, Term, unknown
from searcher.language.axioms import is_builtin
from searcher.language.claims import Impossibility
from searcher.language.edits import Places, carried
from searcher.language.syntax import Change, Sort
from searcher.model.domains import Domain
from searcher.numbers.basics import whole_scale
from searcher.numbers.poly import Poly, Rational, Unsupported
from searcher.search.impossibility.linear import Values, fixed, is_true, solution
from searcher.verify.orbits import Table
from searcher.verify.smtlib import Printer, assumed, conjuncts

MOST_STEPS = 200
MOST_SUPPORTS = 64
MOST_ALTERNATIVES = 16
Key = str | int


class Constraint:
    """A derivation about one or two instances, whose outcomes have the unknowns `weights`."""

    def __init__(self, claim: Impossibility, instances: Sequence[Side], tie: bool) -> None:
        self._first = len(instances) * tie  # A tie need not repeat that its outcomes are outcomes.
        self.family = family = Family(claim, instances)
        outcomes = (family.outcomes[k][1] for k in range(len(instances)))
        self.weights: list[Term] = [Poly.of(w).variables[0] for x in outcomes for w in flat(x)]
        self.is_open = False
        self.change: Change | None = None

    def state(self, items: Sequence[Item]) -> None:
        """Add items. One that the kernel cannot state is left out, which only weakens a proof."""
        returned = [] if self.family.single else self.returned()
        for item in items:
            self._take(item, returned)

    def returned(self) -> list[tuple[int, int]]:
        """Each instance with each step whose outcome the rule may be said to return there."""
        family = self.family
        pairs = product(enumerate(family.instances), family.outcomes.items())
        return [
            (k, step)
            for (k, instance), (step, (_, weights)) in pairs
            if (k, weights) in family.marks and instance.takes(weights)
        ]

    def _take(self, step: Any, outcomes: Sequence[tuple[int, int]] = ()) -> None:
        """Take the step, name all that it promises, and apply what it says to these outcomes."""
        family = self.family
        vars(self).pop("printed", None)
        with suppress(Unsupported):
            for entry in family.take(step).entries:
                if isinstance(entry.node, Some):
                    self._take(Name(entry.reference, ""), outcomes)
                elif isinstance(entry.node, Every):
                    self.is_open = True
                    here = family.worlds[entry.step].numbers[entry.node.view.space]
                    for instance, k in outcomes:
                        if instance == here and entry.node.sort is Sort.LOTTERY:
                            self._take(Apply(entry.reference, Point(k)), outcomes)  # type: ignore[arg-type]

    @property
    def roots(self) -> list[Entry]:
        """What the items say, without the fact that each instance's outcome is one."""
        return assumed(self.family)[len(self.family.instances) :]

    @cached_property
    def printed(self) -> tuple[str, list[Any]]:
        """SMT-LIB with `{k}` for the k-th unknown, and the unknowns that follow the weights."""
        printer = Printer(linear=True)
        printer.symbols.update({(term,): f"v{k}" for k, term in enumerate(self.weights)})
        parts = [printer.entry(entry) for entry in conjuncts(assumed(self.family)[self._first :])]
        text = f"(and {' '.join(parts)})" if parts[1:] else "".join(parts)
        return re.sub(r"\bv(\d+)", r"{\1}", text), list(printer.symbols)[len(self.weights) :]

    def nodes(self) -> list[Node]:
        """All that was derived, without quantifiers."""
        return list(map(_drawn, assumed(self.family)))

    def refine(self, values: Values, moves_only: bool = False) -> list[Point]:
        """Apply each universal formula that these values break at a point that shows it."""
        points: list[Point] = []

        def holds(entry: Entry) -> bool:
            if isinstance(entry.node, Atom):
                return is_true(entry.node, values)
            if isinstance(entry.node, Either):
                return any(map(holds, sorted(entry.children, key=lambda x: len(x.children))))
            if not all(list(map(holds, entry.children))):
                return False
            if not isinstance(entry.node, Every) or len(self.family.steps) >= MOST_STEPS:
                return True
            with suppress(Unsupported):
                if (value := self._breach(entry, values, moves_only)) is not None:
                    count = len(entry.children)
                    self._take(Apply(entry.reference, value))
                    points.append(value)
                    list(map(holds, entry.children[count:]))
                    return False
            return True

        list(map(holds, self.roots))
        return points

    def _breach(self, entry: Entry, values: Values, moves_only: bool) -> Any:
        """Where the formula fails. A move is preferred, as it rules out a whole support."""
        node: Any = entry.node
        world = self.family.worlds[entry.step]
        probes: list[list[Term]] = []

        def failing(part: Node) -> Node:
            if isinstance(part, Both | Either):
                return (either if isinstance(part, Both) else both)(map(failing, part.parts))
            if isinstance(part, Atom):
                own = {term for probe in probes for term in probe}
                known = {x: values.get(x, 0) for x in part.poly.variables if x not in own}
                return negate(fixed(part, known))
            if isinstance(part, Some) or part.sort is Sort.TABLE:
                return FALSE
            name, instance = f"{MOST_STEPS + len(probes)}000", world.sides[part.view.space]
            if part.sort is Sort.REAL:
                probes.append((real := unknown(Head.REAL, f"t{name}")).variables)
                return failing(part.body(real))
            weights = unknown_outcome(instance, f"y{name}")
            probes.append([Poly.of(weight).variables[0] for weight in flat(weights)])
            return both((is_outcome(instance, flat(weights)), failing(part.body(weights))))

        if (found := solution([failing(node)])) is None:
            return None
        target = [found.get(term, 0) for term in probes[0]]
        if node.sort is Sort.REAL:
            return None if moves_only else Poly.of(target[0])
        for step, (_, weights) in self.family.outcomes.items():
            if world.sides[node.view.space].takes(weights):
                own = [values.get(Poly.of(w).variables[0], 0) for w in flat(weights)]
                start = carried(own, len(target), 0)
                if any(way := [a - b for a, b in zip(target, start, strict=True)]):
                    move = Point(step, tuple(int(x * whole_scale(way)) for x in way))
                    with suppress(Unsupported):
                        if fixed(self.family.applied(node, move, world), values) is FALSE:
                            return move
        return None if moves_only else Point(None, tuple(target))

    def try_alternatives(self) -> None:
        """Apply at each alternative the universal formulas that no move says anything about."""
        family, instance = self.family, self.family.instances[0]
        choices = list(islice(product(*instance.simplices), MOST_ALTERNATIVES + 1))
        pure = [tuple(int(k in chosen) for k in range(instance.width)) for chosen in choices]
        entries: list[Any] = [entry for taken in family.steps for entry in taken.entries]
        for entry in entries if 1 < len(pure) <= MOST_ALTERNATIVES else ():
            if not isinstance(entry.node, Every) or entry.node.sort is not Sort.LOTTERY:
                continue
            moves = (Point(0, tuple(map(sub, other, pure[0]))) for other in pure[1:])
            try:
                for move in moves:
                    family.applied(entry.node, move, family.worlds[entry.step])
            except Unsupported:
                for point in pure[: max(0, MOST_STEPS // 2 - len(family.steps))]:
                    self._take(Apply(entry.reference, Point(None, point)))  # type: ignore[arg-type]

    def rule_out_supports(self) -> None:
        """Refine at the centre of each support that the moves so far allow, the largest first."""
        instance = self.family.instances[0]
        pending, barred = [frozenset(range(instance.width))], list[set[int]]()
        for support in pending:
            parts = [support.intersection(simplex) for simplex in instance.simplices]
            if not all(parts) or len(pending) > MOST_SUPPORTS:
                continue
            if not any(lowered <= support for lowered in barred):
                values: dict[Term, Rational] = dict.fromkeys(self.weights, 0)
                values.update({self.weights[k]: Fraction(1, len(x)) for x in parts for k in x})
                moves = self.refine(values, moves_only=True)
                barred += [{k for k, rate in enumerate(x.vector) if rate < 0} for x in moves]
            for k in next((lowered for lowered in barred if lowered <= support), ()):
                pending += [support - {k}] * (support - {k} not in pending)

    def copy_into(self, family: Family, numbers: Sequence[int]) -> list[Entry]:
        """Take the same steps in a larger family, where the instances have these numbers."""
        steps, roots = dict(enumerate(numbers)), []
        for taken in self.family.steps[len(numbers) :]:
            step = renumbered(taken.step, steps)
            if isinstance(step, Item):
                step = replace(step, first=numbers[step.first], second=numbers[step.second])
            steps[len(steps)] = len(family.steps)
            roots += family.take(step).entries[: isinstance(step, Item)]
        return roots


def renumbered(step: Any, numbers: Mapping[int, int]) -> Any:
    """The step with new numbers for the earlier steps that it refers to."""
    if isinstance(step, Apply | Name):
        step = replace(step, formula=(numbers[step.formula[0]], step.formula[1]))
    if isinstance(point := getattr(step, "value", None), Point) and point.step is not None:
        step = replace(step, value=replace(point, step=numbers[point.step]))
    return step


class Constraints:
    """Makes the constraints of one claim. Pairs that agree in the rows it reads share one."""

    def __init__(self, claim: Impossibility, domain: Domain) -> None:
        self.claim, self.domain = claim, domain
        items = keyed_items(claim)
        self.edits = {key: item.edit.change for key, item in items.items() if item.edit}
        self.items = items
        built_in = ("nonempty", "single_valued")  # A family assumes these from the start.
        self._plain = [
            key
            for key, item in items.items()
            if not item.edit and not any(is_builtin(item, name) for name in built_in)
        ]
        self._alone: dict[tuple[Table, bool], Constraint] = {}
        self._ties: defaultdict[Any, dict[tuple[tuple[int, int], ...], dict[Any, Constraint]]]
        self._ties = defaultdict(dict)

    def alone(self, table: Table, in_scope: bool = True) -> Constraint:
        """What is asked of the outcome of one table. Outside the scope, only that it is one."""
        if (table, in_scope) not in self._alone:
            constraint = Constraint(self.claim, [Side(self.domain, table)], tie=False)
            constraint.state([Item(key, 0, 0) for key in self._plain if in_scope])
            if constraint.is_open:
                constraint.rule_out_supports()
                constraint.try_alternatives()
            self._alone[table, in_scope] = constraint
        return self._alone[table, in_scope]

    def tie(self, key: Key, places: Places, first: Table, second: Table) -> Constraint:
        """What an axiom asks of the outcomes of two tables that its edit relates."""
        pair, last = (first, second), int(first != second)
        known = self._ties[key, places, last, len(first), len(first[0]), len(second[0])]
        for read, made in known.items():
            if constraint := made.get(tuple([pair[side][i] for side, i in read])):
                return constraint
        instances = [Side(self.domain, table) for table in pair[: last + 1]]
        constraint = Constraint(self.claim, instances, tie=True)
        constraint.state([Item(key, 0, last, places)])
        constraint.change = self.edits[key]
        family = constraint.family
        if not family.single:
            named = {k for k, step in constraint.returned() if k != step}
            constraint.state([Item(plain, k, k) for k in named for plain in self._plain])
        read = tuple(sorted(family.worlds[-1].read))
        if constraint.is_open or len(family.steps) != last + 2:
            read = tuple((side, i) for side in (0, 1) for i in range(len(pair[side])))
        known.setdefault(read, {})[tuple(pair[side][i] for side, i in read)] = constraint
        return constraint


def _drawn(entry: Entry) -> Node:
    if isinstance(entry.node, Atom):
        return entry.node
    return (either if isinstance(entry.node, Either) else both)(map(_drawn, entry.children))
