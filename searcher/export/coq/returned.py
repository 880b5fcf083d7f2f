"""What is known of the outcomes that an unknown rule returns on some tables, as Coq lemmas."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import reduce

from searcher.algebra.lp import Row
from searcher.catalog import Catalog
from searcher.export.coq.frames import Frame
from searcher.export.coq.rules import Exporter
from searcher.export.coq.tables import Tabled, rational
from searcher.export.coq.text import Missing
from searcher.export.coq.theorems import sizes_text
from searcher.kernel.statements import Statement
from searcher.language import syntax as s
from searcher.language.forms import Implication, Impossibility, Satisfies
from searcher.model.instance import Instance
from searcher.model.scope import AtLeast, Scope
from searcher.verify.geometry import cost_rows
from searcher.verify.impossibility.facts import Fact, Known
from searcher.verify.impossibility.propagation import Argument
from searcher.verify.impossibility.steps import Step

LINEAR = "cbn [every some pairwise] in *; lra."


class Returned:
    """`_lemmas` has one for each of the argument's facts: on all that is returned, or on some."""

    def __init__(
        self, exporter: Exporter, claim: Impossibility, scope: Scope, catalog: Catalog
    ) -> None:
        self.exporter, self.claim, self.catalog = exporter, claim, catalog
        self.argument = Argument(claim, scope)
        if catalog.domain.is_private:
            raise Missing("an impossibility for private items")
        self.assumed: dict[str, str] = {}
        columns = scope.alternatives[0] if scope.alternatives else None
        for k, item in enumerate((*claim.axioms, *claim.properties)):
            stated: Satisfies | Implication
            if isinstance(item, s.AxiomDefinition):
                name, stated = f"{item}'" if item.builtin else f"item'{k}", Satisfies(s.TRUE, item)
            else:
                name, stated = f"item'{k}", Implication(s.Returned(s.OUTCOME), item)
            frame = Frame.of(exporter.page, Statement(stated, catalog.domain, AtLeast(2), columns))
            self.assumed[name] = frame.statement(stated, sizes_text(scope), "returns")
        self._tables: dict[Instance, Tabled] = {}
        self._lemmas: dict[tuple[int, bool], str] = {}

    def _table(self, instance: Instance) -> Tabled:
        if instance not in self._tables:
            self._tables[instance] = Tabled(self.exporter, self.catalog, instance)
        return self._tables[instance]

    def _formula(self, table: Tabled, rows: Sequence[Row]) -> s.Formula:
        """Linear conditions on the probabilities of the outcome."""

        def side(row: Row) -> s.Term:
            weights = zip(row.terms, rational(list(row.terms.values())), strict=True)
            parts = (
                s.Arith("*", s.Const(c), s.Prob(table.case.columns[k].name)) for k, c in weights
            )
            return reduce(lambda a, b: s.Arith("+", a, b), parts, s.ZERO)  # type: ignore[arg-type,return-value]

        parts = (s.Compare(x.relation, side(x), s.Const(*rational([x.bound]))) for x in rows)
        return s.And(tuple(parts))

    def _text(self, table: Tabled, rows: Sequence[Row]) -> str:
        return table.case.formulas().text(self._formula(table, rows), table.env)

    def _add(self, table: Tabled, rows: Sequence[Row], every: bool, lines: list[str]) -> str:
        """A lemma: every returned outcome meets the rows, or some does."""
        head = " ".join(f"({name} : {text})" for name, text in self.assumed.items())
        join = " -> " if every else " /\\ "
        claim = join.join(("lottery I x'", "returns I x'", self._text(table, rows)))
        statement = f"(returns : instance -> outcome -> Prop) {head}\n    {table.head} :\n"
        statement += f"  {'forall' if every else 'exists'} x', {claim}"
        lines = [*table.opened(), *["intros x' x'_ok R'."] * every, *lines]
        name = self.exporter.script.add("step", statement, lines)
        return f"{name} returns {' '.join(self.assumed)}"

    def _at(self, fact: Fact, every: bool, table: Tabled | None = None) -> str:
        """A fact's lemma, said of `I`, or without a table of the instance that `H''` shows."""
        lemma = self._lemmas[id(fact), every]
        return f"({lemma} I {table.names} H')" if table else lemma

    def _exclude(self, known: Known, rows: Sequence[Row]) -> list[str]:
        """Tactics that derive `False` from `A'`: that the returned outcome `x'` meets the rows."""
        table = self._table(known.instance)
        formulas = {"A'": self._formula(table, rows)}
        lines = []
        for k, limit in enumerate(known.limits):
            lines.append(f"pose proof ({self._at(limit, True, table)} x' x'_ok R') as L'{k}.")
            formulas[f"L'{k}"] = self._formula(table, limit.rows)
        if replace(known, properties=()).exclusion(rows) is not None:
            lines.append("specialize (X' x'). apply X' in x'_ok.")
            return [*lines, f"clear - X' x'_ok {' '.join(formulas)}. {LINEAR}"]
        for k, formula in enumerate(known.properties, len(self.claim.axioms)):
            lines.append(
                f"pose proof (item'{k} I D' ltac:(clear - Z' Z''; lra) x' x'_ok R') as P'{k}."
            )
            formulas[f"P'{k}"] = formula
        return lines + table.refuted(formulas)

    def _bounded(self, known: Known, row: Row) -> str:
        """The lemma that every outcome returned on the known instance meets the row."""
        table, opposite = self._table(known.instance), {"<=": ">", ">=": "<"}[row.relation]
        broken = row._replace(relation=opposite)  # type: ignore[arg-type]
        claim = self._text(table, [broken])
        lines = [f"apply NNPP; intros B'. assert (A' : {claim}) by (clear - B'; lra)."]
        return self._add(table, [row], True, lines + self._exclude(known, [broken]))

    def _axiom(self, step: Step, table: str = "I", member: str = "D'") -> str:
        return f"{step.by}' {table} {member} ltac:(lra)"

    def _source(
        self, instance: Instance, text: str, agents: list[str], columns: list[str], proof: str
    ) -> tuple[str, list[str]]:
        """The arguments of a lemma about another instance, and tactics that show its table."""
        table = self._table(instance)
        arguments = f"{text} {' '.join(agents + columns)} H''"
        return arguments, [
            f"assert (H'' : {table.shows(text, agents, columns)}). {{ {proof} }}",
            f"destruct ({table.lemma()} {arguments}) as (D'' & Y' & Y'' & X'' & _).",
        ]

    def _attained(self, known: Known, costs: Sequence[Fraction]) -> str:
        """The lemma that some returned outcome has these costs."""
        table = self._table(known.instance)
        fact = known.attains(tuple(costs))
        rows = cost_rows(known.instance, tuple(costs))
        assert fact is not None
        lines = [
            f"destruct {self._at(fact, False, table)} as (x' & x'_ok & R' & F').",
            "exists x'. split; [|split]; trivial. apply NNPP; intros B'.",
        ]
        for row in (row._replace(relation=way) for row in rows for way in ("<", ">")):
            lines.append(f"assert (~ {self._text(table, [row])}). {{ intros G'.")
            lines += [
                f"assert (A' : {self._text(table, [*fact.rows, row])}) by (clear - F' G'; tauto).",
                *self._exclude(known, [*fact.rows, row]),
                "}",
            ]
        lines.append("apply B'. clear B' F' T' X'. repeat split; lra.")
        return self._add(table, rows, False, lines)
