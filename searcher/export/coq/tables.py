"""Instances with given entries. What holds on one is proved by a search, at export."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from searcher.catalog import Catalog
from searcher.export.coq.cases import Case, needed_givens
from searcher.export.coq.formulas import Formulas
from searcher.export.coq.frames import Frame, check_domain
from searcher.export.coq.premises import fixed_name
from searcher.export.coq.printer import conditions
from searcher.export.coq.rules import Exporter
from searcher.export.coq.searches import find_certificate, inefficient
from searcher.export.coq.setting import mangled
from searcher.export.coq.text import Missing, conjoined, list_of, numeral, rows_text
from searcher.export.coq.trees import entail, nothing
from searcher.kernel.goals import concrete_world
from searcher.kernel.ground import Env
from searcher.kernel.problem import OUTCOME, blank_problem
from searcher.kernel.statements import Contradictory
from searcher.kernel.terms import Head, Scalar, Term
from searcher.kernel.theorem import prove
from searcher.kernel.world import View
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import free_variables
from searcher.model.instance import Instance, Outcome
from searcher.runtime import clock
from searcher.verify.prooftree import ProofReader

SEARCH_SECONDS = 60.0
MAX_ENTRIES = 64


def rational(values: Sequence[Any]) -> list[Fraction]:
    """The numbers, or `Missing` if one is irrational."""
    if not all(isinstance(value, int | Fraction) for value in values):
        raise Missing("irrational numbers")
    return list(map(Fraction, values))


def named_lottery(
    name: str, weights: Sequence[Any], listing: str = "E''", spelt: str = "X'"
) -> list[str]:
    """Tactics that name a lottery with these probabilities."""
    row = list_of(map(numeral, rational(weights)))
    return [
        f"destruct (listed_outcome {listing} {row} eq_refl) as [{name} {name}_is].",
        f"pose proof ({spelt} {name}) as [{name}_iff {name}_costs].",
        f"cbn [pairwise seq] in {name}_is.",
        f"pose proof (proj2 {name}_iff ltac:(clear - {name}_is; lra)) as {name}_ok.",
        f"clear {name}_iff.",
    ]


@dataclass
class Tabled:
    """One table. Its lemmas are about any instance `I` that `shows` it, under any names."""

    exporter: Exporter
    catalog: Catalog
    instance: Instance
    _lemma: str = field(default="", init=False)

    def __post_init__(self) -> None:
        instance, domain = self.instance, self.catalog.domain
        if instance.n * instance.m > MAX_ENTRIES:
            raise Missing(f"a table of more than {MAX_ENTRIES} entries")
        check_domain(domain)
        self.rows = [rational(row) for row in instance.costs]
        self.view = View(tuple(range(1, instance.n + 1)))
        world = concrete_world(domain, self.rows)
        self.blank = blank_problem(world, ((self.view, OUTCOME),), (self.view.listed,))
        frame = Frame(self.exporter.page, domain, None, instance.n)
        self.case = Case(self.exporter.script, frame, (self.view, self.view), self.blank, {})
        self.agents = list(map(mangled, self.view.listed))
        self.columns = [mangled(column.name) for column in self.case.columns]
        self.names = " ".join(self.agents + self.columns)
        values: dict[str, Any] = {s.OUTCOME: OUTCOME} | {f"i{i}": i for i in self.view.listed}
        self.env = Env(values | {column.name: column for column in self.case.columns}, self.view)

    def shows(
        self, table: str = "I", agents: Sequence[str] = (), columns: Sequence[str] = ()
    ) -> str:
        """That an instance has these rows."""
        lists = map(list_of, (agents or self.agents, columns or self.columns))
        return f"shows {table} {' '.join(lists)} {rows_text(self.rows)}"

    @property
    def head(self) -> str:
        """The parameters of a lemma about the table."""
        return f"(I : instance) ({self.names} : nat) (H' : {self.shows()})"

    def opened(self) -> list[str]:
        """Tactics that give all that a `Case` takes, and as `X'` the costs in linear terms."""
        facts = " & ".join(("D'", "Z'", "Z''", "X'", *map(fixed_name, self.blank.world.fixed), "_"))
        return [
            "pose proof H' as [E' [E'' T']]. cbn [pairwise] in T'.",
            f"destruct ({self.lemma()} I {self.names} H') as ({facts}).",
            f"assert (N' : {self.instance.n} <= n I) by (clear - Z'; lra).",
        ]

    def concretely(self) -> list[str]:
        """Tactics that let the table itself be `I`."""
        numbers = (
            f"pose ({name} := {k}%nat)."
            for names in (self.agents, self.columns)
            for k, name in enumerate(names)
        )
        listed = f"(conj (listed_seq {self.instance.n}) (conj (listed_seq {self.instance.m}) _))"
        return [
            f"pose (I := table {rows_text(self.rows)}). {' '.join(numbers)}",
            f"assert (H' : {self.shows()}) by (refine {listed}; repeat split).",
        ]

    def lemma(self) -> str:
        """The lemma that the table is in the domain, with its size, entries and extremes."""
        if self._lemma:
            return self._lemma
        f, domain = self.case.formulas(), self.catalog.domain
        setting, private, page = f.setting, domain.is_private, self.exporter.page
        equations = {
            name: (each, f"{setting.show(each)} = {setting.show(poly)}")
            for each, (poly, name) in setting.fixed.items()
        }
        lines = [
            "destruct H' as [E' [E'' T']]. pose proof (listed_formed E' E'') as W'.",
            "cbn [pairwise] in T'.",
        ]
        for word, size, proof in (("n", self.instance.n, "E'"), ("m", self.instance.m, "E''")):
            tactic = f"unfold {word}, size; rewrite (listed_sum {proof}); clear; simpl; lra"
            lines.append(f"assert ({word}' : {word} I = {size}) by ({tactic}).")
        lines.append(f"assert (N' : {self.instance.n} <= n I) by (clear - n'; lra).")
        costs = [name for name, (each, _) in equations.items() if each.head is Head.COST]
        for k, name in enumerate(costs):
            (i, a), column = divmod(k, self.instance.m), self.case.columns[k % self.instance.m]
            entry = f"(proj1 {'(proj2 ' * a}(proj1 {'(proj2 ' * i}T'{')' * (i + a + 2)}"
            pure = f"(eq_trans (cost_pure _ W' {setting.ok(column)}) {entry})"
            proof = entry if private else pure
            lines.append(f"pose proof ({proof} : {equations[name][1]}) as {name}.")
        extremes = [
            f"assert ({name} : {text}) by ({self._extreme(each, costs)})."
            for name, (each, text) in equations.items()
            if name not in costs
        ]
        lines += [*extremes * (not private), "pose proof (conj W' Logic.I) as D'."]
        for each in reversed(domain.lineage):
            table = replace(setting.main, domain=each.parent or each)
            inner = Formulas(replace(setting, main=table, other=table, tables={self.view: table}))
            goal = inner.tree(conditions(each)[0], self.env)
            holds = entail(setting, [], goal, f"that a table is in {each}", nothing)
            proof = f"(both {'D' if each.parent else 'W'}' {holds})"
            lines.append(f"assert (D'' : {page.domain(each)} I) by exact {proof}.")
            lines += ["clear D'. rename D'' into D'.", *extremes * (private and not each.parent)]
        spelt, proof = ("True", "trivial.") if private else self._spelt()
        lines += [f"refine (conj D' (conj n' (conj m' (conj _ {conjoined(equations)})))).", proof]
        sizes = f"n I = {self.instance.n}", f"m I = {self.instance.m}"
        facts = f"{page.domain(domain)} I", *sizes, f"({spelt})"
        statement = " /\\ ".join((*facts, *(text for _, text in equations.values()), "True"))
        self._lemma = self.exporter.script.add("table", f"{self.head} :\n  {statement}", lines)
        return self._lemma

    def _extreme(self, each: Term, costs: list[str]) -> str:
        i, root = each.arguments[0], self.catalog.domain.root
        own = " ".join(costs[(i - 1) * self.instance.m : i * self.instance.m])
        if not root.is_private:
            return f"apply ({each.head[1:]}imum_is E''); clear - {own}; cbn [every some]; lra"
        ok = f"(listed_in E' {i - 1} eq_refl : In {mangled(i)} _)"
        if each.head is Head.CMIN:
            return f"exact (zero_minimum (weak_{root} D') (at_least 2 N' eq_refl) _ {ok})"
        total = f"(cmax_total (weak_{root} D') {ok})"
        return f"rewrite {total}, (listed_sum E''); clear - {own}; simpl; lra"

    def _spelt(self) -> tuple[str, str]:
        """What a lottery and its costs are, in linear terms, with the proof."""
        probs = [f"prob {a} x" for a in self.columns]
        valid = " /\\ ".join((*(f"0 <= {p}" for p in probs), f"{' + '.join(probs)} = 1"))
        sums = (" + ".join(map("{} * {}".format, map(numeral, row), probs)) for row in self.rows)
        costs = (f"cost I {i} x = {text}" for i, text in zip(self.agents, sums, strict=True))
        proof = (
            "intros x. rewrite (listed_lottery E''), !(listed_cost E''). clear - T'."
            " cbn [every sum fold_right]. decompose [and] T'."
            " repeat match goal with e : entry _ _ _ = _ |- _ => rewrite e; clear e end."
            " clear. split; lra."
        )
        return f"forall x, (lottery I x <-> {valid}) /\\ " + " /\\ ".join(costs), proof

    def refuted(
        self, known: Mapping[str, s.Formula], fixed: Mapping[Term, Scalar] | None = None
    ) -> list[str]:
        """Tactics that derive `False` from hypotheses about `x'`, once the table is opened."""
        world = self.blank.world
        blank = replace(self.blank, world=replace(world, fixed={**world.fixed, **(fixed or {})}))
        judged = s.And(tuple(x for x in known.values() if free_variables(x) <= {s.OUTCOME}))
        known, lines, found = dict(known), [], None
        with clock.attempt(SEARCH_SECONDS):
            problem = blank.assume(blank.normal(s.And(tuple(known.values()))), self.env)
            found = find_certificate(problem, judged)
            if not (found or fixed or world.domain.is_private):
                for k, (worse, better) in enumerate(inefficient(self.instance)):
                    known[f"M'{k}"], proof = self._sliding(worse, better)
                    text = self.case.formulas().text(known[f"M'{k}"], self.env)
                    lines += [f"assert (M'{k} : {text}). {{", *proof, "}"]
                problem = blank.assume(blank.normal(s.And(tuple(known.values()))), self.env)
                found = find_certificate(problem, judged)
        if not found:
            raise Missing("a computation on one instance, for which no certificate was found")
        theorem = prove(Contradictory(problem), ProofReader(self.catalog).case(found))
        case = replace(self.case, problem=problem, givens=needed_givens(theorem))
        f = Formulas(case.formulas().setting.plain())
        trees = [(f.tree(formula, self.env), name) for name, formula in known.items()]
        return lines + case.descend(f, trees, [OUTCOME, *case.columns], theorem)

    def _sliding(self, worse: Outcome, better: Outcome) -> tuple[s.Formula, list[str]]:
        """That weight can be moved from one lottery to another if `x'` has its support, and why."""
        pairs = zip(*map(self.instance.cost_vector, (better, worse)), strict=True)
        moves = (s.Arith("*", s.Real("t"), s.Const(*rational([new - old]))) for new, old in pairs)
        costs = (
            s.Compare("==", s.Cost(f"i{i}", "y"), s.Arith("+", s.Cost(f"i{i}"), move))
            for i, move in enumerate(moves, 1)
        )
        moved = s.Quantified(
            "exists", s.Binder("t", Sort.REAL), s.And((s.Compare(">", s.Real("t"), s.ZERO), *costs))
        )
        support = (a.name for a, weight in zip(self.case.columns, worse, strict=True) if weight)
        absent = s.Or(tuple(s.Compare("<=", s.Prob(a), s.ZERO) for a in support))
        each = ", ".join(f"(e {i})" for i in self.agents)
        return s.Or((absent, s.Quantified("exists", s.Binder("y", Sort.LOTTERY), moved))), [
            *named_lottery("u'", worse),
            *named_lottery("z'", better),
            "destruct (sliding x'_ok u'_ok z'_ok) as [e | (y & t & Y & T & e)].",
            "{ left. apply (forth (listed_exists E'')) in e. clear - e u'_is.",
            "cbn [some] in e. lra. }",
            f"right. exists y. split; trivial. exists t. generalize T, {each}.",
            "clear - u'_is u'_costs z'_is z'_costs. decompose [and] u'_is. decompose [and] z'_is.",
            "decompose [and] u'_costs. decompose [and] z'_costs.",
            "clear u'_is u'_costs z'_is z'_costs.",
            "repeat match goal with e : _ = _ |- _ => rewrite e; clear e end. clear. lra.",
        ]
