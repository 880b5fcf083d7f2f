"""The fold over a theorem: each statement is a Coq lemma, proved from those of its parts."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, cast

from searcher.export.coq.cases import missing
from searcher.export.coq.existence import Optima
from searcher.export.coq.frames import Frame, check_domain, size_of
from searcher.export.coq.premises import Script
from searcher.export.coq.printer import ATOM, Page, Printer, conditions, is_extended
from searcher.export.coq.scaling import Congruence
from searcher.export.coq.steps import Step
from searcher.export.coq.text import Missing
from searcher.kernel.ground import Env
from searcher.kernel.problem import OUTCOME
from searcher.kernel.rules import inference
from searcher.kernel.rules.cases import Suppose
from searcher.kernel.rules.inference import Containment, Uninhabited, Widen, Within
from searcher.kernel.rules.lemmas import Evident
from searcher.kernel.statements import Statement
from searcher.kernel.theorem import Theorem
from searcher.language import syntax as s
from searcher.language.claims import formulas_of
from searcher.language.forms import Existence, Implication, Satisfies
from searcher.language.syntax import Change, Sort
from searcher.model.domains import Domain
from searcher.numbers.poly import Unsupported
from searcher.verify.proofs import covers

_LOGICAL = (inference.Each, inference.Conjunction, inference.Vacuous, inference.Chain, Widen)


@dataclass
class Exporter:
    """`instead` may find another proof of a statement whose own has a step that is missing."""

    page: Page = field(default_factory=Page)
    script: Script = field(default_factory=Script)
    instead: Callable[[Statement], Theorem[Statement] | None] = lambda _: None
    proved: dict[Statement, str] = field(default_factory=dict)

    def lemma(self, theorem: Theorem[Any]) -> str:
        """The name of the lemma that states the theorem's goal."""
        goal = theorem.goal
        if known := next((name for x, name in self.proved.items() if covers(x, goal)), None):
            return known
        check_domain(goal.domain)
        frame = Frame.of(self.page, goal)
        try:
            lines = Inference(self.script, self.lemma, frame, theorem).lines()
        except (Missing, Unsupported):
            if (other := self.instead(goal)) is None:
                raise
            return self.lemma(other)
        statement = frame.statement(goal.claim, size_of(goal))
        self.proved[goal] = self.script.add("claim", f":\n  {statement}", lines)
        return self.proved[goal]


class Inference(Step):
    """One case for each rule whose goal is a statement."""

    def lines(self) -> list[str]:
        """The tactics."""
        frame, edited = self.frame, self.frame.edited
        names = " ".join(name for name, _ in frame.edit)
        lines = [f"intros I D' Z' {names}. assert (N' : {frame.least} <= n I) by lra."]
        if frame.change is Change.ADD_AGENT:
            lines.append(f"pose proof (n_without {frame.first.formed} {frame.j}_ok).")
        elif frame.change:
            lines.append(f"assert (n {edited.text} = n I) by reflexivity.")
        if frame.change and self.goal.alternatives:
            lines.append(f"assert (m {edited.text} = m I) by reflexivity.")
        return lines + self._by_rule()

    def _by_rule(self) -> list[str]:
        rule, parts = self.theorem.rule, self.theorem.parts
        claim, frame = self.goal.claim, self.frame
        match rule, claim:
            case Suppose(known=tuple()), _:
                raise Missing("an axiom's proof from traits of the rule")
            case Suppose(), _:
                return self._suppose()
            case Containment() | inference.Restate() | Widen(most=None), _:
                wider = parts[0].goal.domain  # type: ignore[union-attr]
                edit = (
                    frame.edited.within(wider) if name == "D''" else name for name, _ in frame.edit
                )
                return [f"exact ({self.use(parts[0])} {' '.join(edit)})."]
            case Uninhabited(), _:
                table = frame.pair[1]
                return [
                    f"destruct (some_lottery {table.formed}) as [x L].",
                    f"destruct ({self.use(parts[0], table)} x L Logic.I Logic.I).",
                ]
            case _, Implication() if isinstance(rule, _LOGICAL):
                return self._tautology(claim)
            case inference.Unfold(), Implication(s.Notion(s.Definition(body=body))):
                premise = _optimum(body, "A")[0] if isinstance(body, s.Optimal) else "A"
                return [f"intros x L A. exact ({self.use(parts[0])} x L {premise})."]
            case inference.Narrowing(), Implication(s.Notion(narrow), s.Notion(wide)):
                return self._narrowing(narrow.body, wide.body)
            case inference.Replace(), _:
                return self._replace(rule)
            case Within(narrower, condition), _ if self._same_condition(narrower, condition):
                inside = f"({self.lemma(parts[0])} I (conj D' C) ltac:(lra))"
                cases = f"destruct {self.use(parts[1])} as [x [L [C | A]]]"
                return [f"{cases}; [exact {inside} | now exists x]."]
            case inference.Rival(), _:
                exists, among, beside = map(self.use, parts)
                rival = f"(ex_intro _ y (conj Y (conj B ({among} y Y B))))"
                return [
                    f"intros x L A. destruct {exists} as [y [Y B]].",
                    f"exact ({beside} x L (conj A {rival})).",
                ]
            case inference.Chain(), Existence():
                return [
                    f"destruct {self.use(parts[1])} as [x [L A]].",
                    f"exists x. exact (conj L ({self.use(parts[0])} x L A)).",
                ]
            case Evident() | inference.Optimum(), Existence(found):
                f, env = self._formulas()
                feasible = self.use(parts[0]) if parts else None
                return [f"exact {Optima(f).nonempty(found, env, feasible)}."]
            case Evident(), Satisfies():
                return self._evident(claim)
            case inference.Chain(via), Satisfies():
                return self._equivalent(claim, via)
            case inference.Vacuous(), Satisfies():
                return self._vacuous(claim)
        raise Missing(missing(self.theorem))

    def _tautology(self, claim: Implication) -> list[str]:
        """The claim follows from its parts by logic alone, whatever its atoms say."""
        rule, parts, atoms = self.theorem.rule, self.theorem.parts, dict[str, str]()
        printer = Printer.of_outcome(self.frame.page)
        unfolded = claim.conclusion if isinstance(rule, inference.Conjunction) else None

        def shape(formula: s.Formula) -> str:
            match formula:
                case s.Notion(definition) if formula == unfolded:
                    return shape(definition.body)
                case s.Or((s.Not(first), second, *rest)):
                    return f"({shape(first)} -> {shape(s.Or((second, *rest)))})"
                case s.And((only,)) | s.Or((only,)):
                    return shape(only)
                case s.And((first, *rest)) | s.Or((first, *rest)):
                    join = "/\\" if isinstance(formula, s.And) else "\\/"
                    return f"({shape(first)} {join} {shape(type(formula)(tuple(rest)))})"
                case s.Not(body):
                    return f"(~ {shape(body)})"
            return atoms.setdefault(printer.formula(formula, ATOM), f"P'{len(atoms)}")

        def says(each: Any) -> str:
            arrow = "<->" if each.both_ways else "->"
            return f"({shape(each.premise)} {arrow} {shape(each.conclusion)})"

        claims = [cast(Any, part.goal).claim for part in parts]
        known = [
            (says(x), f"({self.use(part)} x L)") for x, part in zip(claims, parts, strict=True)
        ]
        if isinstance(rule, Widen):
            known.append((shape(claims[0].premise.parts[0]), "ltac:(lra)"))
        logic = " -> ".join((*(text for text, _ in known), says(claim)))
        return [
            f"assert (T' : forall {' '.join(atoms.values())} : Prop, {logic}) by (clear; tauto).",
            f"intros x L. exact (T' {' '.join((*atoms, *(proof for _, proof in known)))}).",
        ]

    def _same_condition(self, domain: Domain, condition: s.Definition) -> bool:
        f, _ = self._formulas()
        return f.wording(condition.body, True) == f.wording(conditions(domain)[0], True)

    def _narrowing(self, narrow: Any, wide: Any) -> list[str]:
        """An optimum z of the wider rule is among the narrower's choices, and no better than x."""
        if is_extended(narrow.objective) or is_extended(wide.objective):
            raise Missing("two optima of an objective that may be infinite")
        same, within, among, exists = map(self.use, self.theorem.parts)
        (x_in, x_best), (z_in, z_best) = _optimum(narrow, "A"), _optimum(wide, "W")
        free = wide.among == s.TRUE
        return [
            f"intros x L A. destruct {exists} as [z [Z W]]. pose proof ({within} x L {x_in}) as E.",
            "intros [y [Y B]]. pose proof Logic.I as P."
            if free
            else "split; [exact E | intros [y [Y [P B]]]].",
            f"generalize B, ({same} x L E), ({same} z Z {z_in}), ({z_best} y Y P),",
            f"({x_best} z Z ({among} z Z W)). clear. lra.",
        ]

    def _replace(self, rule: inference.Replace) -> list[str]:
        f, env = self._formulas()
        claim = self.goal.claim
        swapped, same = map(self.use, self.theorem.parts)

        def leaf(node: s.Formula, there: Env) -> str:
            if not isinstance(node, s.Notion):
                raise Missing("a notion inside a term")
            return f"(iff_sym (X' {f.setting.argument(there.values[node.at], Sort.LOTTERY)}))"

        congruence = Congruence(
            f, lambda x: inference.swap(rule, x) != x, leaf, rule.old.definition
        )
        here = Env({s.OUTCOME: OUTCOME}, env.view)
        first, *rest = (congruence.iff(x, here) for x in formulas_of(claim))
        if isinstance(claim, Implication):
            iff = f"({'iff_iff' if claim.both_ways else 'if_iff'} {first} {rest[0]})"
            last = f"intros x' x'_ok. exact (forth {iff} ({swapped} x' x'_ok))."
        else:
            last = f"destruct {swapped} as [x' [x'_ok A]]. exists x'."
            last += f" exact (conj x'_ok (forth {first} A))."
        return [f"pose proof {same} as X'.", last]


def _optimum(rule: s.Optimal, proof: str) -> tuple[str, str]:
    """From the proof that an outcome is optimal: that it may be chosen, and that none is better."""
    if rule.among == s.TRUE:
        return "Logic.I", f"(fun y Y (_ : True) b => {proof} (ex_intro _ y (conj Y b)))"
    return f"(proj1 {proof})", f"(fun y Y p b => proj2 {proof} (ex_intro _ y (conj Y (conj p b))))"
