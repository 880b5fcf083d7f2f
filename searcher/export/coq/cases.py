"""The cases of a counterexample. Each is a Coq lemma that derives `False` from a problem."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations
from operator import mul
from typing import Any

from searcher.export.coq.formulas import Formulas
from searcher.export.coq.leaves import Leaf
from searcher.export.coq.premises import Call, Premises, fixed_name
from searcher.export.coq.printer import conditions
from searcher.export.coq.scaling import Rescaling
from searcher.export.coq.setting import mangled
from searcher.export.coq.text import Missing, conjoined
from searcher.export.coq.trees import (
    TRUE,
    Bound,
    Known,
    Tree,
    both,
    comparisons,
    entail,
    nothing,
)
from searcher.kernel import derivation
from searcher.kernel.ground import Env
from searcher.kernel.problem import Cells, Given, Problem
from searcher.kernel.rules.cases import Clash, Scale, Split, subsets
from searcher.kernel.rules.closing import Farkas
from searcher.kernel.terms import Head, names_in, term, unknown
from searcher.kernel.theorem import Theorem
from searcher.kernel.world import Symbol, View, meaning
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import free_variables
from searcher.numbers.poly import Poly

MAX_AGENTS_BY_CASES = 8


def needed_givens(theorem: Theorem[Any]) -> dict[int, Given]:
    """The statements that the proof of a case starts from."""
    problem: Problem = theorem.goal.problem
    if isinstance(theorem.rule, Farkas):
        steps = theorem.rule.certificate.steps
        used = (x.position for x in steps if isinstance(x, derivation.Given))
        return {k: problem.givens[k] for k in sorted(used)}
    if not isinstance(theorem.rule, Clash):
        return dict(enumerate(problem.givens))
    # Where the two points differ, the notion ignores its outcome, and Coq sees that it does.
    clashing = (
        replace(problem, notions=frozenset(pair)) for pair in combinations(problem.notions, 2)
    )
    notions = min((x for x in clashing if x.clash), key=lambda x: x.clash or "").notions
    return {
        int(not sign): Given(
            s.Notion(x) if sign else s.Not(s.Notion(x)), Env({s.OUTCOME: point}, view)
        )
        for x, sign, point, view in sorted(notions, key=lambda x: not x[1])
    }


class Case(Premises):
    """The rules that split a case, rescale it or close it."""

    def after(self, theorem: Theorem[Any]) -> "Case":
        """The case of a subgoal."""
        return replace(self, problem=theorem.goal.problem, givens=needed_givens(theorem))

    def prove(self, theorem: Theorem[Any]) -> "Call":
        """The lemma of a case, from the theorem that it is contradictory."""
        f = self.formulas()
        match theorem.rule:
            case Farkas(certificate):
                leaf = Leaf(f, self.problem, certificate, partial(self.stated, f))
                return self.lemma(leaf.script())
            case Clash():
                return self.lemma(["exact (g'1 g'0)."])
            case Split(position):
                return self.lemma([f"exact {self._split(f, position, theorem.parts)}."])
            case Scale():
                return self._scale(f, theorem)
        raise Missing(missing(theorem))

    def descend(
        self, f: Formulas, known: list[Known], have: Sequence[Symbol], theorem: Theorem[Any]
    ) -> list[str]:
        """Tactics that name what the case speaks of, show its statements, and close it."""
        setting, hypotheses = f.setting, self.hypotheses()
        setting.symbols.update((symbol.name, symbol) for symbol in self.problem.symbols)
        used = (x.env.values.get(v) for x in hypotheses.values() for v in free_variables(x.formula))
        spoken = {name for value in used for name in _names(value)}
        new = [x for x in self.unknowns() if x.name not in {each.name for each in have}]
        bound = [x for x in new if x.name in spoken]

        def goal(values: dict[str, Symbol]) -> Tree:
            if len(values) == len(bound):
                parts = (f.tree(x.formula, _renamed(x.env, values)) for x in hypotheses.values())
                return both(*parts, TRUE)
            symbol = bound[len(values)]
            return Bound(False, symbol, lambda value: goal({**values, symbol.name: value}))

        modes = [lambda formula: not _is_assumed(formula), comparisons, nothing]
        what = "the step from a claim to its counterexample"
        proof = entail(setting, known, goal({}), what, *modes, variables=have)
        claim = "".join(f"exists {setting.binder(x)}, {setting.guard(x)} /\\ " for x in bound)
        claim += "".join(f"{f.text(x.formula, x.env)} /\\ " for x in hypotheses.values())
        names = [
            *(name for x in bound for name in (setting.text(x), setting.ok(x))),
            *(f"{x}'" for x in hypotheses),
        ]
        pattern = "".join(f"[{name} " for name in names) + "_" + "]" * len(names)
        lines = [f"assert (all' : {claim}True) by exact {proof}."]
        if names:
            lines.append(f"destruct all' as {pattern}.")
        for x in (x for x in new if x not in bound):
            some = setting.some(x.sort, x.space, x.indices)
            lines.append(f"destruct {some} as [{setting.argument(x)}].")
        return [*lines, f"exact {self.prove(theorem).at({x: x + chr(39) for x in hypotheses})}."]

    def _option(
        self,
        position: int,
        given: Given,
        theorem: Theorem[Any],
        chosen: frozenset[int] | None = None,
    ) -> "Call":
        """The lemma for the case in which one given is replaced by one of its options."""
        sets = tuple(dict.fromkeys((*self.sets, chosen))) if chosen else self.sets
        case = replace(self, givens={**self.givens, position: given}, sets=sets)
        f = Formulas(case.formulas().setting.plain())
        known = [(f.tree(x.formula, x.env), name) for name, x in case.hypotheses().items()]
        return case.lemma(case.after(theorem).descend(f, known, self.unknowns(), theorem))

    def _split(self, f: Formulas, position: int, parts: Sequence[Theorem[Any]]) -> str:
        given, name = self.givens[position], f"g'{position}"
        formula, env = given.formula, given.env
        if isinstance(formula, s.Or):
            calls = [
                self._option(position, Given(x, env), part).at({})
                for x, part in zip(formula.parts, parts, strict=True)
            ]
            proof = calls[-1] if calls else name
            for part, call in zip(formula.parts[-2::-1], calls[-2::-1], strict=True):
                whole = f"(forth implication {name})" if isinstance(part, s.Not) else name
                proof = f"(cases {whole} (fun {name} => {call}) (fun {name} => {proof}))"
            return proof
        assert isinstance(formula, s.Quantified)
        binder, cells = formula.binder, self.problem.cells
        if binder.sort is Sort.COALITION:
            return self._coalition(f, position, parts)
        values = env.range_of(binder, self.problem.world) or ()
        firsts = (cell[0] for cell in cells if cell[0] in values)
        lemmas = {
            i: self._option(position, Given(formula.body, env.bind(binder, i)), x)
            for i, x in zip(firsts, parts, strict=True)
        }
        proof = name
        for i in reversed(values):
            order, (first,) = _sorted(cells, frozenset([i]))
            call = lemmas[first].at({}, order)
            proof = f"(cases {name} (fun {name} => {call}) (fun {name} => {proof}))"
        listing = f.range(binder, env).listing
        some = f"(forth (listed_exists {listing and listing.proof}) {name})"
        return f"(given {some} (fun {name} => {proof}))"

    def _coalition(self, f: Formulas, position: int, parts: Sequence[Theorem[Any]]) -> str:
        given, name, cells = self.givens[position], f"g'{position}", self.problem.cells
        formula, new = given.formula, f"S''{len(self.sets)}"
        assert isinstance(formula, s.Quantified)
        motive, chosen = f.motive(formula, given.env), filter(None, subsets(cells))
        lemmas = {
            x: self._option(
                position, Given(formula.body, given.env.bind(formula.binder, x)), part, x
            )
            for x, part in zip(chosen, parts, strict=True)
        }

        def leaf(members: frozenset[int]) -> str:
            order, usual = _sorted(cells, members)
            if not members:
                outside = conjoined(f"{new}_{mangled(i)}" for i in self.agents)
                return f"(nobody E' {outside} {new}_ok)"
            if usual not in self.sets:
                return lemmas[usual].at({}, order)
            old = f.setting.sets[usual]
            names = map(mangled, self.agents)
            same = conjoined(f"(eq_trans {new}_{i} (eq_sym {old}_{i}))" for i in names)
            return lemmas[usual].at({name: f"(agree_move E' {motive} {new} {old} {same} {name})"})

        tree = self._by_agents(
            lambda i: (f"(ind_cases ({new} {mangled(i)}))", f"{new}_{mangled(i)}"), leaf
        )
        return f"(obtain {name} (fun {new} {new}_ok {name} => {tree}))"

    def _by_agents(
        self, choice: Callable[[int], tuple[str, str]], leaf: Callable[[frozenset[int]], str]
    ) -> str:
        """A case for each set of agents. `choice` proves that one is out or in, and names it."""
        if len(self.agents) > MAX_AGENTS_BY_CASES:
            raise Missing(f"a case for each set of more than {MAX_AGENTS_BY_CASES} agents")

        def below(k: int, members: frozenset[int]) -> str:
            if k == len(self.agents):
                return leaf(members)
            proof, name = choice(self.agents[k])
            arms = (below(k + 1, x) for x in (members, members | {self.agents[k]}))
            return f"(cases {proof} {' '.join(f'(fun {name} => {arm})' for arm in arms)})"

        return below(0, frozenset())

    def _scale(self, f: Formulas, theorem: Theorem[Any]) -> "Call":
        """Rescale, carry every statement over, and split on whose unit is 0."""
        assert isinstance(theorem.rule, Scale)
        frame, domain, setting, unit = self.frame, self.frame.domain, f.setting, theorem.rule.unit
        main = max(self.views, key=lambda view: len(view.listed))
        zero = len(self.after(theorem.parts[0]).problem.world.fixed) > len(self.agents)
        used = [*_facts(theorem), *[("zero_minimum", main)] * zero]
        facts = tuple(dict.fromkeys(x for x in used if not domain.facts[x[0]].standing))
        scaled = replace(self, frame=replace(frame, domain=domain.root), facts=facts)
        parts = (unknown(Head.COST, "i0", "x"), unknown(Head.CMIN, "i0"), unknown(Head.CMAX, "i0"))
        text = setting.show(Poly.total(map(mul, parts, (unit.cost, unit.cmin, unit.cmax))))
        either = f"forall i'0, In i'0 (agents I) -> {text} = 1 \\/ {text} = 0"
        lemma = scaled.lemma(scaled._units(theorem, text, zero and main), ("U'", either))
        rescaling = Rescaling(Formulas(setting.plain()), "r''", "K'")
        moved = {
            name: f"(back {rescaling.iff(x.formula, x.env)} {name})"
            for name, x in self.hypotheses().items()
        }
        moved |= {"I": "(rescaled r'' I)", "U'": "_"}
        for k, each in enumerate(facts):
            moved[f"F'{k}"] = f"(back {rescaling.iff(*self._fact(*each))} {self.stated(f, *each)})"
        for view, table in setting.tables.items():
            root = rescaling.iff(conditions(domain.root)[0], Env({}, view))
            inside = f"(back {root} (proj2 {table.within(domain.root)}))"
            moved[table.member] = f"(conj {table.formed} {inside})"
        root = f"(nonnegative_{domain.root} {frame.first.within(domain.root)})"
        bounds = f"(cmin_weak {root} J'), (cost_bounds {frame.first.formed} x'_ok J')"
        lines = [
            f"destruct (unit_factors (fun i'0 => {text})) as [r'' [K' U']].",
            f"refine {lemma.at(moved)}.",
            "intros i'0 J'. rewrite ?cost_rescaled, ?cmin_rescaled, ?cmax_rescaled by apply K'.",
            f"specialize (U' i'0). revert U'. generalize {bounds}.",
            "clear. lra.",
        ]
        return self.lemma(lines)

    def _units(self, theorem: Theorem[Any], unit: str, zero: View | bool) -> list[str]:
        """The tactics of the rescaled case, in which `U'` says that each agent's unit is 1 or 0."""
        f, cells, lines = self.formulas(), self.problem.cells, list[str]()
        low = self.stated(f, "zero_minimum", zero) if isinstance(zero, View) else ""
        cases = {x: self.after(part) for x, part in zip(subsets(cells), theorem.parts, strict=True)}
        lemmas = {
            x: case.prove(part)
            for (x, case), part in zip(cases.items(), theorem.parts, strict=True)
        }
        for i in self.agents if low else ():
            name = fixed_name(term(Head.CMIN, i))
            lines.append(f"pose proof ({low} {f.setting.argument(i)}) as {name}.")
        for value, case in enumerate((cases[frozenset(self.agents)], cases[frozenset()])):
            each, poly = next(
                x
                for x in case.problem.world.fixed.items()
                if x[0].arguments[0] == 1 and not (low and x[0].head is Head.CMIN)
            )
            equation = f"{f.setting.show(each)} = {f.setting.show(Poly.of(poly))}"
            premise = "cmin I i'0 = 0" if low else "True"
            claim = f"{premise} -> {unit} = {value} -> " + equation.replace("k'1", "i'0")
            lines.append(f"assert (V'{value} : forall i'0, {claim}) by (clear; intros; lra).")

        def leaf(zeros: frozenset[int]) -> str:
            order, usual = _sorted(cells, zeros)
            return lemmas[usual].at({}, order)

        def choice(i: int) -> tuple[str, str]:
            known = fixed_name(term(Head.CMIN, i)) if low else "Logic.I"
            sides = " ".join(f"(V'{value} {mangled(i)} {known})" for value in (1, 0))
            name = f"{each.head}'_{mangled(i)}{'_x' * (each.head is Head.COST)}"
            return f"(or_map {sides} (U' {f.setting.argument(i)}))", name

        return [*lines, f"exact {self._by_agents(choice, leaf)}."]


def missing(theorem: Theorem[Any]) -> str:
    """A rule that has no counterpart in Coq, in words."""
    name = type(theorem.rule).__name__.lower()
    if name in ("solver", "direct"):
        return "a solver's word"
    return "an enumeration of instances" if name == "enumerate" else f"the rule {name!r}"


def _sorted(cells: Cells, chosen: frozenset[int]) -> tuple[dict[int, int], frozenset[int]]:
    """Who stands at each place if the chosen come first in their cells, and the places of those."""
    order = {
        k: i
        for cell in cells
        for k, i in zip(cell, sorted(cell, key=lambda i: i not in chosen), strict=True)
    }
    return order, frozenset(k for k, i in order.items() if i in chosen)


def _facts(theorem: Theorem[Any]) -> Iterator[tuple[str, View]]:
    if isinstance(theorem.rule, Farkas):
        steps = (x for x in theorem.rule.certificate.steps if isinstance(x, derivation.Fact))
        yield from ((x.name, theorem.goal.problem.views[x.instance]) for x in steps)
    for part in theorem.parts:
        yield from _facts(part)


def _is_assumed(formula: s.Formula) -> bool:
    """Whether `Problem.assume` takes the formula apart."""
    if isinstance(formula, s.Quantified):
        return formula.kind == "exists" and formula.binder.sort not in (Sort.AGENT, Sort.COALITION)
    return isinstance(formula, s.And | s.Notion)


def _names(value: Any) -> Iterable[str]:
    return names_in(value) if isinstance(value, Poly) else [getattr(value, "name", "")]


def _renamed(env: Env, values: Mapping[str, Symbol]) -> Env:
    def moved(value: Any) -> Any:
        name = next(iter(_names(value)), "")
        return meaning(values[name]) if name in values else value

    return replace(env, values={name: moved(value) for name, value in env.values.items()})
