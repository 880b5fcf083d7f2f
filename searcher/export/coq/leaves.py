"""A certificate as a Coq script: one assertion for each step, and one for each case."""

from collections.abc import Callable
from functools import reduce
from operator import mul
from typing import Any

from searcher.export.coq.cones import Signed, balanced, positive_number
from searcher.export.coq.formulas import Formulas
from searcher.export.coq.lemmas import Lemmas
from searcher.export.coq.prices import ExtremeTable
from searcher.export.coq.setting import Expression, expression
from searcher.export.coq.text import Missing, chain
from searcher.export.coq.trees import Bound, Known, comparisons, entail, unfolded
from searcher.kernel import derivation as steps
from searcher.kernel import nodes
from searcher.kernel.certificate import Certificate, Split, Sum, Summand
from searcher.kernel.derivation import Derivation, Entry, Taken
from searcher.kernel.ground import Env
from searcher.kernel.problem import OUTCOME, Problem, fact
from searcher.kernel.terms import Head, unknown
from searcher.kernel.world import Function, Symbol, View, parameters
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.verify.prices import Prices


class Leaf:
    """`stated` gives the proof of a fact about an instance. The givens are hypotheses already."""

    def __init__(
        self,
        f: Formulas,
        problem: Problem,
        certificate: Certificate,
        stated: Callable[[str, View], str],
    ) -> None:
        self.f, self.problem, self.certificate, self.stated = f, problem, certificate, stated
        self.derivation = Derivation(problem, certificate.steps)
        f.setting.symbols.update(self.derivation.symbols)
        self.lines: list[str] = []
        self._options: set[Entry] = set()
        self._above = {
            child: (entry, k)
            for taken in self.derivation.steps
            for entry in taken.entries
            if isinstance(entry.node, nodes.Both)
            for k, child in enumerate(entry.children)
        }

    def script(self) -> list[str]:
        """The tactics that prove `False`."""
        for number, taken in enumerate(self.derivation.steps):
            known, root = self._source(number, taken), taken.entries[0]
            goal = self.f.node(root.node, {})
            proof = entail(
                self.f.setting, [known], goal, f"the step {_spell(taken.step)}", self.f.is_deferred
            )
            self._assert(f"s'{number}", [root.branch], self.f.spell(root.node), proof)
        needs: list[list[Entry]] = []
        for number, case in enumerate(self.certificate.cases):
            proof, needed = self._sum(case) if isinstance(case, Sum) else self._split(case, needs)
            needs.append(sorted({x for x in needed if x}, key=lambda entry: entry.reference))
            self._assert(f"c'{number}", [*needs[-1]], "False", proof)
        return [*self.lines, f"exact c'{len(needs) - 1}."]

    def _assumed(self, option: Entry) -> str:
        """The option as a hypothesis. Its formula is given a name when it is first needed."""
        name = "{}'{}".format(*option.reference)
        if option not in self._options:
            self._options.add(option)
            self.lines.append(f"pose (o'{name} := {self.f.spell(option.node)}).")
        return f"(u'{name} : o'{name})"

    def _assert(self, name: str, options: list[Entry | None], claim: str, proof: str) -> None:
        if binders := " ".join(self._assumed(option) for option in options if option):
            self.lines.append(f"pose proof (fun {binders} => {proof} : {claim}) as {name}.")
        else:
            self.lines.append(f"pose proof ({proof} : {claim}) as {name}.")

    def _proof(self, entry: Entry) -> str:
        """The proof of an entry, where its branch is assumed."""
        if entry.branch is entry:
            return "u'{}'{}".format(*entry.reference)
        if entry not in self._above:
            step = f"s'{entry.step}"
            return f"({step} {self._proof(entry.branch)})" if entry.branch else step
        above, k = self._above[entry]
        proof = "(proj2 " * k + self._proof(above) + ")" * k
        return proof if k == len(above.children) - 1 else f"(proj1 {proof})"

    def _source(self, number: int, taken: Taken) -> Known:
        f, setting, problem = self.f, self.f.setting, self.problem
        match taken.step:
            case steps.Given(position):
                given = problem.givens[position]
                return f.tree(given.formula, given.env), f"g'{position}"
            case steps.Fact(name, instance):
                env = Env({s.OUTCOME: OUTCOME}, problem.views[instance])
                formula = s.Notion(fact(name, problem.world.domain))
                plain = Formulas(setting.plain())
                normal = problem.normal(formula)
                known = (plain.tree(formula, env), self.stated(name, env.view))
                proof = entail(
                    plain.setting, [known], plain.tree(normal, env), f"the fact {name}", comparisons
                )
                self._assert(f"f'{number}", [], f.text(normal, env), proof)
                return f.tree(normal, env), f"f'{number}"
            case steps.Lemma(name, instance, arguments):
                return Lemmas(f, problem.views[instance], arguments).known(name)
            case Prices(position, direction):
                return ExtremeTable(f, problem, position, direction).known()
        parent = taken.parent
        assert parent and isinstance(parent.node, nodes.Quantifier)
        tree, proof = unfolded(f.node(parent.node, {}), self._proof(parent))
        if not isinstance(tree, Bound):
            raise Missing(f"the step {_spell(taken.step)}")
        if isinstance(taken.step, steps.Apply):
            value = self._chosen(self.derivation.resolve(taken.step.value), parent.node)
            sort = parent.node.sort
            body = tree.body(value)
            return body, f"({proof} {setting.argument(value, sort)})"
        assert isinstance(taken.step, steps.Name)
        symbol = self.derivation.symbols[taken.step.name]
        name = f"w'{number}"
        if parent.branch:
            some = setting.some(symbol.sort, symbol.space, symbol.indices)
            proof = f"(naming {some} (fun {self._assumed(parent.branch)} => {proof}))"
        self.lines.append(f"refine (obtain {proof} _); intros {setting.argument(symbol)} {name}.")
        if self._chosen(symbol, parent.node) != symbol:
            raise Missing("two names for one coalition")
        body = tree.body(symbol)
        return body, f"({name} {self._proof(parent.branch)})" if parent.branch else name

    def _chosen(self, value: Any, node: nodes.Quantifier) -> Any:
        """Remember which coalition the kernel's formulas will mean."""
        if node.sort is not Sort.COALITION or not isinstance(value, Symbol | Function):
            return value
        (i,) = parameters([Sort.AGENT])
        member = (
            unknown(Head.MEMBER, i.name, value.name) if isinstance(value, Symbol) else value.poly
        )
        return self.f.setting.coalitions.setdefault(member * node.view.presence(i), value)

    def _split(self, case: Split, needs: list[list[Entry]]) -> tuple[str, set[Entry | None]]:
        entry = self.derivation.entry(case.disjunction)
        pairs = list(zip(case.into, entry.children, strict=True))
        needed = {entry.branch}.union(*(set(needs[k]) - {option} for k, option in pairs))
        arms = [
            f"(fun {self._assumed(x)} => c'{k} {' '.join(map(self._proof, needs[k]))})"
            for k, x in pairs
        ]
        cases = chain("or_ind", arms[:-1], arms[-1]) if arms else "absurd"
        return f"({cases} {self._proof(entry)})", needed

    def _sum(self, case: Sum) -> tuple[str, set[Entry | None]]:
        parts = list(map(self._summand, case.summands))
        whole = balanced([*parts, positive_number(-case.total)] if case.total else parts)
        entries = (self.derivation.entry(x) for each in case.summands for x in each.factors)
        proof = f"(impossible {whole.proof} {self.f.identity(whole.shape, 0)})"
        return proof, {x.branch for x in entries}

    def _summand(self, summand: Summand) -> Signed:
        entries = [self.derivation.entry(reference) for reference in summand.factors]
        atoms: list[Any] = [entry.node for entry in entries]
        root = expression(summand.root)
        if (k := next((k for k, atom in enumerate(atoms) if atom.sign == "=="), None)) is not None:
            weight = summand.weight * summand.root * summand.root
            shapes = (expression(atom.poly) for j, atom in enumerate(atoms) if j != k)
            shape: Expression = reduce(lambda a, b: ("*", a, b), shapes, expression(weight))
            proof = f"(mul_zero ({self.f.setting.show(shape)}) {self._proof(entries[k])})"
            return Signed(("*", shape, expression(atoms[k].poly)), proof, False)
        number = (summand.weight.constant or 0) * (summand.root.constant or 1) ** 2
        factors = [positive_number(number)] * (number != 1 or not atoms)
        if not summand.root.constant:
            proof = f"(square {self.f.setting.text(summand.root)})"
            factors.append(Signed(("*", root, root), proof, False))
        factors += (
            Signed(expression(x.poly), self._proof(e), x.sign == ">")
            for x, e in zip(atoms, entries, strict=True)
        )
        return reduce(mul, factors)


def _spell(step: steps.Step) -> str:
    named = isinstance(step, steps.Fact | steps.Lemma)
    return repr(step.name) if named else repr(type(step).__name__.lower())  # type: ignore[union-attr]
