"""What a counterexample to each form of claim must meet."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import product

from searcher.catalog.roles import roles
from searcher.direct.axioms import Pair, PairTranslator, edited, example_of
from searcher.direct.formulas import ASSERTED, ENCLOSED, Translator
from searcher.direct.instances import Table, Weights
from searcher.direct.logic import Logic, Node
from searcher.language import syntax as s
from searcher.language.axioms import is_builtin, reordered, violations
from searcher.language.claims import Existence, Implication, Satisfies
from searcher.language.witnesses import shown_names
from searcher.model.assumptions import identity_instance
from searcher.model.domains import Domain


@dataclass(frozen=True)
class Part:
    """One exhibit of a witness."""

    table: Table
    outcome: Weights | None = None
    role: str = ""


@dataclass(frozen=True)
class Case:
    """One shape of witness, and the conditions on it besides its tables' own constraints."""

    parts: tuple[Part, ...]
    conditions: tuple[Node, ...]


class Counterexamples:
    """The cases in which a claim fails at one size."""

    def __init__(self, logic: Logic, domain: Domain, agents: int, columns: range) -> None:
        self._logic, self._domain, self._agents, self._columns = logic, domain, agents, columns
        self._table = Table.unknown(logic, domain, agents, columns[-1])

    def cases(self, claim: Implication | Existence | Satisfies) -> Iterator[Case]:
        if isinstance(claim, Implication):
            return self._implication(claim)
        return self._existence(claim.rule) if isinstance(claim, Existence) else self._axiom(claim)

    def _implication(self, claim: Implication) -> Iterator[Case]:
        failures = tuple(s.And((way.premise, s.Not(way.conclusion))) for way in claim.directions)
        x, fails = self._some(s.Or(failures), self._table)
        yield Case((Part(self._table, x),), (fails,))

    def _existence(self, rule: s.Formula) -> Iterator[Case]:
        g, table = self._logic, self._table
        y, is_lottery = table.lottery()
        returned = g.both(is_lottery, Translator(table).holds(rule, y, ENCLOSED))
        yield Case((Part(table),), (g.for_all(list(y), g.no(returned)),))

    def _axiom(self, claim: Satisfies) -> Iterator[Case]:
        axiom, table = claim.axiom, self._table
        if is_builtin(axiom, "weak_symmetry"):
            # Up to the order of the columns it speaks of one instance, which can be written out.
            identity = identity_instance(self._domain, self._agents)
            if identity.m == table.m:
                rows = [[self._logic.number(bool(x)) for x in row] for row in identity.costs]
                table = Table(self._logic, self._domain, rows)
        binders = axiom.edit.binders if axiom.edit else ()
        pairs: Iterable[Pair] = [(table, table, (), self._logic.true)]
        if axiom.edit:
            pairs = edited(axiom.edit.change, table, self._columns)
        for (first, second, places, related), violation in product(pairs, violations(axiom)):
            translator = PairTranslator(claim.rule, first, second)
            env = {x.name: translator.member(x, k) for x, k in zip(binders, places, strict=True)}
            shown = violation.outcomes(axiom.edit is not None)
            conditions, parts = [related], []
            for binder in filter(None, shown):
                env[binder.name], is_lottery = translator.tables[binder.primed].lottery("x")
                conditions.append(is_lottery)
            for k, name in enumerate(shown_names(violation, axiom.edit is not None)):
                parts.append(Part(second if k else first, env[name] if name else None))
            stated = violation.given(env)
            known = {x.primed: x.at for x in stated if isinstance(x, s.Returned)}
            examples = [example_of(x, known) for x in reversed(stated)]
            # The order of the unknowns matters to z3.
            conditions += [translator.asserted(x, env) for x in dict.fromkeys([*examples, *stated])]
            named = zip(reordered(axiom, parts), roles(axiom, len(parts)), strict=True)
            yield Case(tuple(replace(part, role=role) for part, role in named), tuple(conditions))

    def _some(self, rule: s.Formula, table: Table) -> tuple[Weights, Node]:
        """A new outcome, and the condition that the rule returns it."""
        x, is_lottery = table.lottery("x")
        return x, self._logic.both(is_lottery, Translator(table).holds(rule, x, ASSERTED))
