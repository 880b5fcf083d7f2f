"""The theorem `main` of an impossibility, from the steps that `verify.impossibility` checks.

The rule is any predicate on instances and outcomes. It may depend on names, so each fact is about
every instance that shows a table, and each step builds its source from that instance by an edit.
"""

from dataclasses import replace
from typing import Any

from searcher.algebra import lp
from searcher.catalog import load_catalog
from searcher.export.coq.returned import LINEAR, Returned
from searcher.export.coq.tables import Tabled, named_lottery, rational
from searcher.export.coq.text import Missing, list_of, numeral, rows_text
from searcher.export.coq.trees import entail, nothing
from searcher.model.results import Witness
from searcher.verify import relations
from searcher.verify.impossibility.facts import Fact, Known
from searcher.verify.impossibility.propagation import within
from searcher.verify.impossibility.steps import Step, step_from_json


class Impossible(Returned):
    """Each kind of step has a method of its name, which gives the tactics for the step's fact."""

    def theorem(self, witness: Witness) -> tuple[str, list[str]]:
        """The statement, and the tactics that prove it."""
        if "cases" in witness.details:
            raise Missing("an impossibility by cases on a family of instances")
        family = [exhibit.instance for exhibit in witness.instances]
        today = load_catalog(self.catalog.domain.root)
        for data in witness.details["steps"]:
            step = step_from_json(data, family)
            used = (x for x in self.claim.axioms if x.builtin and x.name == step.by)
            if any(x.text != today.axiom(x.name).text for x in used):
                raise Missing(f"the axiom {step.by} in this wording")
            here = self.argument.about(step.instance)
            before = replace(here, limits=[*here.limits], returned=[*here.returned])
            self.argument.apply(step)
            new = [(x, True) for x in here.limits[len(before.limits) :]]
            new += [(x, False) for x in here.returned[len(before.returned) :]]
            for fact, every in new:
                lines = getattr(self, f"_{step.by}")(step, fact, every, before)
                lemma = self._add(self._table(step.instance), fact.rows, every, lines)
                self._lemmas[id(fact), every] = lemma
        table = self._table(step.instance)
        fact = next(x for x in reversed(here.returned) if here.exclusion(x.rows) is not None)
        lines = [f"intros returns {' '.join(self.assumed)}.", *table.concretely(), *table.opened()]
        lines += [
            f"destruct {self._at(fact, False, table)} as (x' & x'_ok & R' & A').",
            *self._exclude(here, fact.rows),
        ]
        premises = " -> ".join(f"({text})" for text in self.assumed.values())
        return f"forall returns : instance -> outcome -> Prop, {premises} -> False", lines

    def _nonempty(self, step: Step, *_: object) -> list[str]:
        return [f"destruct ({self._axiom(step)}) as (x & L & r & _). now exists x."]

    def _properties(self, step: Step, fact: Fact, _: bool, before: Known) -> list[str]:
        bounded = self._bounded(before, fact.rows[0])
        return [f"exact ({bounded} I {self._table(step.instance).names} H' x' x'_ok R')."]

    def _weak_symmetry(self, step: Step, fact: Fact, every: bool, _: Known) -> list[str]:
        table = self._table(step.instance)
        f, axioms = table.case.formulas(), self.claim.axioms
        body: Any = next(x for x in axioms if x.builtin and x.name == step.by).body
        premise = f.tree(body.parts[0].body, table.env)
        identity = entail(f.setting, [], premise, "an identity instance", nothing)
        same = [
            f"pose proof ({self._axiom(step)} {identity} x' x'_ok) as S'.",
            "rewrite (listed_forall E'), Z' in S'.",
        ]
        if every:
            used = "apply S' in R'. specialize (X' x'). clear - R' X'. destruct X' as [_ X']."
            return [*same, used, LINEAR]
        return [
            *named_lottery("x'", [row.bound for row in fact.rows]),
            *same,
            f"exists x'. split; [trivial | split; [apply S'|]]; clear - x'_is x'_costs; {LINEAR}",
        ]

    def _cost_consistency(self, step: Step, _: Fact, __: bool, before: Known) -> list[str]:
        table = self._table(step.instance)
        attained = self._attained(before, rational(step.instance.cost_vector(step.outcome)))
        twin = f"apply ({self._axiom(step)} y Y r x' x'_ok), (back (listed_forall E'))"
        return [
            f"destruct ({attained} I {table.names} H') as (y & Y & r & A).",
            "pose proof (proj2 (X' y)) as C.",
            *named_lottery("x'", step.outcome),
            f"exists x'. split; [trivial | split; [{twin}|]]; clear - A C x'_is x'_costs; {LINEAR}",
        ]

    def _rows(self, table: Tabled, agent: int) -> str:
        """Tactics that compute the entries after an edit of one row."""
        apart = (
            f", ?(listed_eqb E' {i} {agent} eq_refl : Nat.eqb {name} {table.agents[agent]} = false)"
            for i, name in enumerate(table.agents)
            if i != agent
        )
        return (
            "refine (conj E' (conj E'' _)). cbn [pairwise entry scaled changed]. rewrite"
            f" Nat.eqb_refl{''.join(apart)}."
        )

    def _scale_freeness(self, step: Step, fact: Fact, every: bool, _: Known) -> list[str]:
        """One row at a time, through the tables in between."""
        there = self.argument.about(step.source)
        same = next(x for x in (there.limits if every else there.returned) if x.rows == fact.rows)
        old, lemma, outcome = step.source, self._at(same, every), " x' x'_ok R'" * every
        lines = [f"exact ({lemma} I {self._table(step.instance).names} H'{outcome})."]
        for i in (i for i in range(old.n) if old.costs[i] != step.instance.costs[i]):
            new = replace(old, costs=(*step.instance.costs[: i + 1], *old.costs[i + 1 :]))
            table, (factor,) = self._table(new), rational([new.cmax[i] / old.cmax[i]])
            j, down, up = table.agents[i], numeral(1 / factor), numeral(factor)
            agent, scaled = f"{j} (listed_in E' {i} eq_refl)", f"(scaled {j} {down} I)"
            proof = f"{self._rows(table, i)} clear - T'. lra."
            arguments, lines = self._source(old, scaled, table.agents, table.columns, proof)
            if every:
                carried = f"({self._axiom(step)} {agent} {down} ltac:(clear; lra) D''{outcome})"
                lines.append(f"exact ({lemma} {arguments} x' x'_ok {carried}).")
            else:
                axiom = self._axiom(step, scaled, "D''")
                lines += [
                    f"destruct ({lemma} {arguments}) as (x' & x'_ok & R' & A').",
                    "exists x'. split; [|split]; trivial.",
                    f"pose proof ({axiom} {agent} {up} ltac:(clear; lra)) as S'.",
                    f"rewrite (unscale {j} {up} {down} I) in S' by (clear; lra).",
                    "exact (S' D' x' x'_ok R').",
                ]
            if new != step.instance:
                old, lemma = new, self._add(table, fact.rows, every, lines)
        return lines

    def _lower_contraction(self, step: Step, fact: Fact, *_: object) -> list[str]:
        table, larger = self._table(step.instance), self._table(step.source)
        attained = self._attained(self.argument.about(step.source), rational(step.costs))
        count = step.source.m
        numbers, rows = [f"{k}%nat" for k in range(count)], rows_text(larger.rows)
        text = f"(retabled I (seq 0 {count}) (grid {list_of(table.agents)} (seq 0 {count}) {rows}))"
        entries = (
            f"exact (grid_at E' (listed_seq {count}) {rows} {i} {a} eq_refl)"
            for i in range(step.source.n)
            for a in range(count)
        )
        proof = (
            f"refine (conj E' (conj (listed_seq {count}) _)). cbn [pairwise]. repeat apply conj;"
            f" try exact Logic.I; [{' | '.join(entries)}]."
        )
        arguments, lines = self._source(step.source, text, table.agents, numbers, proof)
        point = lp.feasible(Known(step.instance, ()).region(fact.rows), step.instance.width)
        axiom = self._axiom(step, text, "D''")
        lines += [
            f"destruct ({attained} {arguments}) as (y & Y & r & A).",
            "pose proof (proj2 (X'' y)) as C.",
            *named_lottery("w'", point or ()),
            f"pose proof ({axiom} (columns I) (entry I)) as S'. rewrite retable in S'.",
            "destruct (S' D' y Y r w' w'_ok) as [(v & L & rv & e) | none].",
            f"{{ apply (back (listed_forall E')). clear - A C w'_is w'_costs. {LINEAR} }}",
            "{ exists v. split; [|split]; trivial. apply (forth (listed_forall E')) in e.",
            f"pose proof (proj2 (X' v)) as V'. clear - e V' w'_is w'_costs. {LINEAR} }}",
            "destruct none. apply (back (listed_forall E'')).",
            "repeat apply conj; [.. | exact Logic.I].",
        ]
        for corner, column in zip(step.instance.pure_outcomes(), table.case.columns, strict=True):
            below = relations._below(step.source, step.instance.cost_vector(corner)) or ()
            own = " ".join(f"c'_{agent}_{column.name}" for agent in table.agents)
            lines += ["{", *named_lottery("z'", below, f"(listed_seq {count})", "X''")]
            lines.append("exists z'. split; trivial. apply (back (listed_forall E')).")
            lines.append(f"clear - z'_is z'_costs {own}. {LINEAR} }}")
        return lines

    def _participation(self, step: Step, fact: Fact, *_: object) -> list[str]:
        table, j = self._table(step.instance), step.agent
        others, name = [i for i in range(step.instance.n) if i != j], table.agents[j]
        bounded = self._bounded(self.argument.about(step.source), fact.rows[0])
        listing = f"(listed_without (listed_order E' {list_of([j, *others])}%nat eq_refl))"
        proof = f"refine (conj {listing} (conj E'' _))."
        proof += " clear - T'. cbn [pairwise entry without]. tauto."
        rest, text = [table.agents[i] for i in others], f"(without {name} I)"
        arguments, lines = self._source(step.source, text, rest, table.columns, proof)
        axiom = f"{self._axiom(step)} {name} (listed_in E' {j} eq_refl)"
        return [
            *lines,
            f"destruct ({axiom} D'' x' x'_ok R') as (y & Y & r & e).",
            f"generalize ({bounded} {arguments} y Y r), (proj2 (X' x')), (proj2 (X' y)), e.",
            "clear. lra.",
        ]

    def _strategyproofness(self, step: Step, _: Fact, __: bool, before: Known) -> list[str]:
        table, j, there = self._table(step.instance), step.agent, self.argument.about(step.source)
        bounded, rows = self._bounded(there, within(step)), rows_text(self._table(step.source).rows)
        name, columns = table.agents[j], range(step.source.m)
        row = f"(grid {list_of(table.agents)} {list_of(table.columns)} {rows} {name})"
        entries = ", ".join(f"(grid_at E' E'' {rows} {j} {a} eq_refl)" for a in columns)
        proof = f"{self._rows(table, j)} generalize {entries}. cbn [nth]. clear - T'. tauto."
        text = f"(changed {name} {row} I)"
        arguments, lines = self._source(step.source, text, table.agents, table.columns, proof)
        axiom = f"{self._axiom(step)} {name} (listed_in E' {j} eq_refl)"
        return [
            *lines,
            f"destruct {self._at(before.returned[0], False, table)} as (x & L & r & _).",
            f"destruct ({self._at(there.returned[0], False)} {arguments}) as (w & M & t & _).",
            f"destruct ({axiom} {row} D'' x L r w M t) as (y & Y & u & z & K & v & e).",
            "exists y. split; [|split]; trivial.",
            f"generalize ({bounded} {arguments} z K v), (proj2 (X' y)), (proj2 (X' z)), e.",
            "clear. lra.",
        ]
