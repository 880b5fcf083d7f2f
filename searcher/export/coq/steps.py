"""What the rules share, and those that need the instances: a counterexample, and the axioms."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from searcher.export.coq.cases import Case, needed_givens
from searcher.export.coq.formulas import Formulas
from searcher.export.coq.frames import Frame
from searcher.export.coq.premises import Script
from searcher.export.coq.printer import Page, Printer, Variable
from searcher.export.coq.scaling import Congruence, Rescaling
from searcher.export.coq.setting import Table
from searcher.export.coq.text import Missing, list_of, states
from searcher.export.coq.trees import Known, comparisons, entail, nothing
from searcher.kernel import goals
from searcher.kernel.goals import somewhere
from searcher.kernel.ground import Env
from searcher.kernel.problem import OUTCOME, named
from searcher.kernel.statements import Statement, sizes_of
from searcher.kernel.theorem import Theorem
from searcher.kernel.world import Symbol, View, World
from searcher.language import syntax as s
from searcher.language.axioms import is_builtin, reordered, with_rule
from searcher.language.forms import Existence, Implication, Satisfies
from searcher.language.syntax import Change, Sort
from searcher.language.walk import descendants
from searcher.language.witnesses import unshown_sides

_UNCHANGED = "forall x, lottery I x -> returns I x -> returns I' x"
_BY_COSTS = (
    "forall x, lottery I x -> returns I x -> forall y, lottery I y ->"
    " (forall i, In i (agents I) -> cost I i y = cost I i x) -> returns I y"
)


@dataclass
class Step:
    """One rule applied to one statement."""

    script: Script
    lemma: Callable[[Theorem[Any]], str]
    frame: Frame
    theorem: Theorem[Any]

    @property
    def goal(self) -> Statement:
        """What is to be shown."""
        return self.theorem.goal  # type: ignore[no-any-return]

    def use(self, part: Theorem[Any], table: Table | None = None) -> str:
        """The lemma of a part, said of an instance. Its size follows from the hypotheses."""
        table = table or self.frame.first
        return f"({self.lemma(part)} {table.text} {table.within(part.goal.domain)} ltac:(lra))"

    def on(self, claim: Any, primed: bool) -> str:
        """The part that makes this claim about an axiom's first instance, or its second."""
        (wanted,) = sizes_of(self.goal, claim)[primed]
        part = next(x for x in self.theorem.parts if x.goal == wanted)
        return self.use(part, self.frame.pair[primed])

    def _views(self) -> tuple[View, View]:
        """Views that tell the two instances apart, with no agent listed."""
        first, change = View(None), self.frame.change
        if change is Change.ADD_AGENT:
            return replace(first, without=Symbol("i1", Sort.AGENT)), first
        space, table = change is Change.COLUMNS, change not in (None, Change.COLUMNS)
        return first, replace(first, space=int(space), table=int(table))

    def _formulas(self, views: tuple[View, View] | None = None) -> tuple[Formulas, Env]:
        """What can be said before anything is listed, and the values of the edit's variables."""
        views, claim = views or self._views(), self.goal.claim
        edit = claim.axiom.edit if isinstance(claim, Satisfies) else None
        values = {binder.name: self.frame.agent for binder in edit.binders} if edit else {}
        return Formulas(self.frame.setting(views)), Env(values, *views)

    def _suppose(self) -> list[str]:
        frame, claim, last = self.frame, self.goal.claim, self.theorem.parts[-1]
        problem = last.goal.problem  # type: ignore[union-attr]
        exhibits = problem.exhibits
        if isinstance(claim, Satisfies):
            exhibits = reordered(claim.axiom, exhibits)
        views = exhibits[0][0], exhibits[-1][0]
        case = Case(self.script, frame, views, problem, needed_givens(last))
        f, env = self._formulas(views)
        f.setting.symbols[OUTCOME.name], here = OUTCOME, Env({s.OUTCOME: OUTCOME}, views[0])
        lines, have = ["apply NNPP; intros B'."], []
        if isinstance(claim, Implication):
            lines, have = ["intros x' x'_ok A'.", *lines], [OUTCOME]
            known = [
                (f.tree(claim.premise, here), "A'"),
                (f.tree(s.Not(claim.conclusion), here), "B'"),
            ]
        elif isinstance(claim, Existence):
            known = [(f.tree(s.Not(somewhere(claim.rule)), here), "B'")]
        else:
            known = self._violated(claim, f, env, lines)
        return [*lines, *self._listings(case), *case.descend(f, known, have, last)]

    def _listings(self, case: Case) -> list[str]:
        """Name the listed agents and columns. An edited agent is the last."""
        setting, formed, lines = case.formulas().setting, self.frame.first.formed, []
        for sort, (values, name) in setting.listed.items():
            names, agents = list(map(setting.text, values)), sort is Sort.AGENT
            if not (agents and self.frame.agent):
                lines.append(f"destruct {setting.some(sort)} as [{names[-1]} {names[-1]}_ok].")
            size = f"(ltac:(lra) : {'n' if agents else 'm'} I = {len(names)})"
            pattern = "".join(f"[|{x} " for x in names[:-1]) + "[|]" + "]" * (len(names) - 1)
            order = f"listed_order L' {list_of([*range(1, len(names)), 0])}%nat eq_refl"
            listing = f"listing {setting.span(sort)} {setting.list(sort)}"
            distinct = f"(distinct_{'agents' if agents else 'columns'} {formed})"
            lines += [
                f"destruct (listed_first {distinct} {names[-1]}_ok) as [rest' L'].",
                f"pose proof (listed_length _ L' {size}) as length'.",
                f"destruct rest' as {pattern}; try discriminate length'.",
                f"pose proof ({order} : {listing}) as {name}.",
                "clear L' length'.",
            ]
        return lines

    def _violated(self, claim: Satisfies, f: Formulas, env: Env, lines: list[str]) -> list[Known]:
        """That the axiom fails, the edit's links, and if known that the rule is not empty."""
        frame, axiom, rule = self.frame, claim.axiom, named("the rule", claim.rule)
        known = [(f.tree(s.Not(with_rule(axiom.body, rule)), env), "B'")]
        for primed in unshown_sides(axiom) if self.theorem.parts[1:] else ():
            z = s.Binder("z", Sort.LOTTERY, primed=primed)
            some = s.Quantified("exists", z, s.Notion(rule, "z", primed))
            lines.append(f"pose proof {self.on(Existence(claim.rule), primed)} as X'{int(primed)}.")
            known.append((f.tree(some, env), f"X'{int(primed)}"))
        world = World(frame.domain, self.goal.alternatives, least=frame.least)
        private, scaled = frame.domain.is_private, frame.change is Change.SCALE
        for name in goals.frame(frame.change, world, View(None), False).links:
            (variable,), body = _link(axiom, name)
            lemma = f"link_{name}{'_scaled' * scaled}"
            other = "(scaled j k I)" if scaled else "(changed j r I)"
            printer = Printer(Page(), ("I", other), {variable: Variable("j", Sort.AGENT)})
            if not states(private, lemma, printer.formula(body)):
                raise Missing(f"the link {name} in this wording")
            factor = "r' r'_ok" if name.startswith("scaled") else "r'"
            proof = f"({lemma} I {frame.j} {factor})"
            known.append((f.tree(body, replace(env, values={variable: frame.agent})), proof))
        if is_builtin(axiom, "weak_symmetry"):
            return self._asymmetric(axiom, rule, f, env)
        return known

    def _asymmetric(
        self, axiom: s.AxiomDefinition, rule: s.Definition, f: Formulas, env: Env
    ) -> list[Known]:
        """The instance is an identity, and the rule returns an uneven outcome or omits the even."""
        body, table = _link(axiom, "identity_instance")[1], self.frame.first
        match with_rule(axiom.body, rule):
            case s.Or(
                (
                    s.Not(identity),
                    s.Quantified(
                        _,
                        point,
                        s.Iff(returned, s.Quantified(_, agent, s.Compare() as same) as even),
                    ),
                )
            ) if states(
                table.domain.is_private,
                "link_identity_instance",
                f"({f.wording(identity)}) -> {f.wording(body)}",
            ):
                root = f"(nonnegative_{table.domain.root} {table.within(table.domain.root)})"
                link = f"(link_identity_instance {root} (not_imply_elim _ _ B'))"
                uneven = s.Quantified("exists", agent, replace(same, op=">"))
                fails = s.Or((s.And((returned, uneven)), s.And((s.Not(returned), even))))
                wrong = f.tree(s.Quantified("exists", point, fails), env)
                return [(f.tree(body, env), link), (wrong, f"(uneven (proj2 (proj2 {link})) B')")]
        raise Missing("what an identity instance is like")

    def _evident(self, claim: Satisfies) -> list[str]:
        (f, env), frame = self._formulas(), self.frame
        values = dict.fromkeys(env.values, Variable("j", Sort.AGENT))
        wording = Printer(Page(), ("I", "I'"), values, "returns").formula(claim.axiom.body)
        here = Env({s.OUTCOME: OUTCOME}, env.view)
        twin = Symbol("w", Sort.LOTTERY, twin=OUTCOME.name)
        if wording == _UNCHANGED and frame.change is Change.SCALE:
            iff = Rescaling(f, "r''", "K'").iff(claim.rule, here)
            return [
                f"pose (r'' := fun i => if Nat.eqb i {frame.j} then r' else 1).",
                f"pose proof (one_factor {frame.j} r'_ok : forall i, 0 < r'' i) as K'.",
                f"intros x' x'_ok. exact (proj2 {iff}).",
            ]
        if wording == _BY_COSTS and frame.change is None:
            f.setting.twins, f.setting.first_order = True, False
            known = (f.tree(claim.rule, here), "A'")
            goal = f.tree(claim.rule, here.bind(s.Binder(s.OUTCOME, Sort.LOTTERY), twin))
            proof = entail(f.setting, [known], goal, "that the rule depends only on costs", nothing)
            return ["intros x' x'_ok A' w' w'_ok w'_twin.", f"exact {proof}."]
        raise Missing(f"that the rule's form gives it {claim.axiom}")

    def _equivalent(self, claim: Satisfies, via: s.Formula) -> list[str]:
        """The axiom passes to a rule that is equivalent on both instances."""
        (f, env), frame = self._formulas(), self.frame
        same = Implication(claim.rule, via, both_ways=True)
        lines = [
            f"pose proof {self.on(same, primed)} as X'{int(primed)}." for primed in (False, True)
        ]

        def returned(node: s.Formula, there: Env) -> str:
            if not isinstance(node, s.Returned):
                raise Missing("what a rule returns, inside a term")
            point = f.setting.argument(there.values[node.at], Sort.LOTTERY)
            return f"(X'{int(node.primed)} {point})"

        iff = Congruence(f, _has_returned, returned).iff(claim.axiom.body, env)
        edit = (x for x, _ in frame.edit)
        return [*lines, f"exact (back {iff} ({self.use(self.theorem.parts[0])} {' '.join(edit)}))."]

    def _vacuous(self, claim: Satisfies) -> list[str]:
        (f, env), rule, lines, known = self._formulas(), named("the rule", claim.rule), [], []
        empty = Implication(claim.rule, s.Not(claim.rule))
        for primed in (False, True):
            if sizes_of(self.goal, empty)[primed][0] in [part.goal for part in self.theorem.parts]:
                z, name = s.Binder("z", Sort.LOTTERY, primed=primed), f"X'{int(primed)}"
                none = s.Quantified("forall", z, s.Not(s.Notion(rule, "z", primed)))
                proof = f"(fun z Z A => {self.on(empty, primed)} z Z A A)"
                lines.append(f"pose proof {proof} as {name}.")
                known.append((f.tree(none, env), f"({name} : {f.text(none, env)})"))
        goal = f.tree(with_rule(claim.axiom.body, rule), env)
        proof = entail(f.setting, known, goal, "that an empty rule meets the axiom", comparisons)
        return [*lines, f"exact {proof}."]


def _link(axiom: s.AxiomDefinition, name: str) -> tuple[tuple[str, ...], s.Formula]:
    assert axiom.link, "an axiom from a catalogue has its links"
    return axiom.link(name)


def _has_returned(formula: s.Formula) -> bool:
    return any(isinstance(node, s.Returned) for node in descendants(formula))
