"""What the lemma of one case takes: the instances, the named objects and the statements."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from searcher.export.coq.formulas import Formulas
from searcher.export.coq.frames import Frame, Parameter, stated
from searcher.export.coq.printer import type_of
from searcher.export.coq.setting import Listing, mangled
from searcher.export.coq.text import Missing
from searcher.kernel.ground import Env
from searcher.kernel.problem import OUTCOME, Given, Problem, fact
from searcher.kernel.terms import Term
from searcher.kernel.world import Symbol, View
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly


@dataclass
class Script:
    """The lemmas of one file, each after those that it uses."""

    lemmas: list[str] = field(default_factory=list)

    def add(self, kind: str, statement: str, lines: Sequence[str]) -> str:
        """Add a lemma, and return its name. The statement starts with its parameters or a colon."""
        name = f"{kind}'{len(self.lemmas) + 1}"
        self.lemmas.append(f"Lemma {name} {statement}.\nProof.\n  " + "\n  ".join(lines) + "\nQed.")
        return name


@dataclass(frozen=True)
class Premises:
    """A problem in a frame. `sets` are its coalitions that are variables, and `facts` those of a
    restricted domain that it keeps after rescaling.
    """

    script: Script
    frame: Frame
    views: tuple[View, View]
    problem: Problem
    givens: Mapping[int, Given]
    sets: tuple[frozenset[int], ...] = ()
    facts: tuple[tuple[str, View], ...] = ()

    @property
    def agents(self) -> tuple[int, ...]:
        """The listed agents of the world."""
        return max((view.agents or () for view in self.views), key=len)

    @property
    def columns(self) -> list[Symbol]:
        """The listed alternatives or items."""
        return list(self.problem.world.members(self.problem.world.column_sort) or ())

    def formulas(self) -> Formulas:
        """What can be said inside the case's lemma."""
        setting, world = self.frame.setting(self.views), self.problem.world
        if any(view.alias or view.fewer or (view.agents and view.space) for view in self.views):
            raise Missing(f"an axiom about {self.frame.change} at a fixed size")
        setting.symbols.update((symbol.name, symbol) for symbol in self.problem.symbols)
        listed = {
            Sort.AGENT: Listing(self.agents, "E'"),
            world.column_sort: Listing(self.columns, "E''"),
        }
        setting.listed = {sort: listing for sort, listing in listed.items() if listing.values}
        setting.fixed = {
            each: (Poly.of(value), fixed_name(each)) for each, value in world.fixed.items()
        }
        setting.sets = {members: f"S''{k}" for k, members in enumerate(self.sets)}
        setting.twins = True
        return Formulas(setting)

    def _twins(self) -> dict[str, Given]:
        """That a point has the costs of its twin."""
        found = {}
        for symbol in (x for x in self.problem.symbols if x.twin):
            sides = (
                s.Cost("i", x, primed=at != self.views[0].space)
                for x, at in (("w", symbol.space), ("x", 0))
            )
            formula = s.Quantified("forall", s.Binder("i", Sort.AGENT), s.Compare("==", *sides))
            env = Env({"w": symbol, "x": OUTCOME}, *self.views)
            found[f"{mangled(symbol.name)}_twin"] = Given(formula, env)
        return found

    def hypotheses(self) -> dict[str, Given]:
        """The statements by their names."""
        return {f"g'{k}": given for k, given in self.givens.items()} | self._twins()

    def unknowns(self) -> list[Symbol]:
        """The symbols that are neither listed nor edited."""
        return [x for x in self.problem.symbols if x not in self.columns and x != self.frame.agent]

    def parameters(self) -> list[Parameter]:
        """All that the case's lemma takes."""
        f, frame = self.formulas(), self.frame
        setting, edit = f.setting, frame.edit
        found = [
            ("I", "instance"),
            ("D'", f"{frame.page.domain(frame.domain)} I"),
            ("N'", f"{frame.least} <= n I"),
        ]
        found += edit
        for sort, listing in setting.listed.items():
            found += ((setting.text(x), type_of(sort)) for x in listing.values if x != frame.agent)
            found.append((listing.proof, f"listing {setting.span(sort)} {setting.list(sort)}"))
        for symbol in self.unknowns():
            found += (
                (setting.text(symbol), type_of(symbol.sort, symbol.indices)),
                (setting.ok(symbol), setting.guard(symbol)),
            )
        for members, name in setting.sets.items():
            found.append((name, "nat -> Prop"))
            found += (
                (f"{name}_{mangled(i)}", f"ind ({name} {mangled(i)}) = {int(i in members)}")
                for i in self.agents
            )
        found += (
            (name, f"{setting.show(each)} = {setting.show(poly)}")
            for each, (poly, name) in setting.fixed.items()
        )
        found += ((f"F'{k}", f.text(*self._fact(*each))) for k, each in enumerate(self.facts))
        return found + [(name, f.text(x.formula, x.env)) for name, x in self.hypotheses().items()]

    def _fact(self, name: str, view: View) -> tuple[s.Formula, Env]:
        return fact(name, self.problem.world.domain).body, Env({}, view)

    def stated(self, f: Formulas, name: str, view: View) -> str:
        """The proof of a fact."""
        if (name, view) in self.facts:
            return f"F'{self.facts.index((name, view))}"
        return stated(f, name, view, self.problem.world.domain)

    def lemma(self, lines: Sequence[str], *more: Parameter) -> "Call":
        """Add the case's lemma with this proof."""
        parameters = [*self.parameters(), *more]
        head = "\n    ".join(f"({name} : {kind})" for name, kind in parameters)
        name = self.script.add("case", f"{head} :\n  False", lines)
        return Call(name, [x for x, _ in parameters], self.agents)


@dataclass(frozen=True)
class Call:
    """A lemma, with the names of its parameters."""

    name: str
    parameters: list[str]
    agents: tuple[int, ...]

    def at(self, arguments: Mapping[str, str], order: Mapping[int, int] | None = None) -> str:
        """The lemma applied to what has its parameters' names, with agents in another order."""
        if order and any(i != j for i, j in order.items()):
            places = "; ".join(str(order[i] - 1) for i in self.agents)
            moved = {
                x: re.sub(r"k'(\d+)", lambda m: mangled(order[int(m[1])]), x)
                for x in self.parameters
            }
            arguments = {**moved, "E'": f"(listed_order E' [{places}]%nat eq_refl)", **arguments}
        return f"({self.name} {' '.join(arguments.get(x, x) for x in self.parameters)})"


def fixed_name(each: Term) -> str:
    """The name of the hypothesis that gives a term its value."""
    names = (mangled(x) if isinstance(x, int) else x for x in each.arguments)
    return f"{each.head}'_{'_'.join(names)}"
