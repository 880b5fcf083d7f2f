"""How a claim is stated in Coq, and the instances that its statement speaks of."""

from dataclasses import dataclass, replace
from typing import Any

from searcher.export.coq.formulas import Formulas
from searcher.export.coq.printer import AND, OR, Page, Printer, conditions
from searcher.export.coq.setting import Setting, Table, mangled
from searcher.export.coq.text import Missing, states
from searcher.export.coq.trees import comparisons, entail, nothing
from searcher.kernel.ground import Env
from searcher.kernel.problem import fact
from searcher.kernel.statements import Statement, change_of
from searcher.kernel.world import Symbol, View
from searcher.language import syntax as s
from searcher.language.forms import Existence, Implication, Universal
from searcher.language.syntax import Change, Sort
from searcher.model.agents import AtLeast
from searcher.model.domains import Domain

Parameter = tuple[str, str]
# For each edit: what the other instance is, and its variables besides the agent j.
_EDITS: dict[Change, tuple[str, tuple[Parameter, ...]]] = {
    Change.ADD_AGENT: ("(without {j} I)", ()),
    Change.AGENT: ("(changed {j} r' I)", (("r'", "nat -> R"),)),
    Change.SCALE: ("(scaled {j} r' I)", (("r'", "R"), ("r'_ok", "0 < r'"))),
    Change.EVERYTHING: ("(retabled I (columns I) r')", (("r'", "nat -> nat -> R"),)),
    Change.COLUMNS: ("(retabled I l' r')", (("l'", "list nat"), ("r'", "nat -> nat -> R"))),
}
_OF_AGENT = (Change.ADD_AGENT, Change.AGENT, Change.SCALE)


def rule_text(page: Page, rule: s.Formula) -> str:
    """A formula about the outcome, as a function of the instance and the outcome."""
    text = Printer.of_outcome(page).formula(rule)
    is_name = text.count(" ") == 2 and text.endswith(" I x")
    return text.removesuffix(" I x") if is_name else f"(fun I x => {text})"


@dataclass(frozen=True)
class Frame:
    """The instance `I` has the size that the scope counts. `agent` is the one that is edited."""

    page: Page
    domain: Domain
    change: Change | None
    least: int
    agent: Any = None

    @staticmethod
    def of(page: Page, goal: Statement) -> "Frame":
        """The frame of a statement, or `Missing` if its edit has none."""
        change = change_of(goal.claim)
        private = change is Change.ADD_AGENT and goal.domain.is_private
        if change and (
            change not in _EDITS or private or (change is Change.COLUMNS and goal.alternatives)
        ):
            raise Missing(f"an axiom about {change}{' here' * (change in _EDITS)}")
        agent = Symbol("i1", Sort.AGENT) if isinstance(goal.agents, AtLeast) else goal.agents
        edited = agent if change in _OF_AGENT else None
        return Frame(page, goal.domain, change, goal.least_agents, edited)

    @property
    def j(self) -> str:
        """The name of the edited agent."""
        return mangled(getattr(self.agent, "name", self.agent or 0))

    @property
    def first(self) -> Table:
        """The instance `I`."""
        return Table("I", self.domain, "D'", self.least, "N'")

    @property
    def edited(self) -> Table:
        """The instance that the edit makes of `I`, or from which it makes `I`."""
        if self.change is None:
            return self.first
        table = Table(_EDITS[self.change][0].format(j=self.j), self.domain, "D''", self.least, "N'")
        if self.change is not Change.ADD_AGENT:
            return table
        bound = f"(fewer {self.first.formed} {self.j}_ok N')"
        return replace(table, least=self.least - 1, bound=bound, without=self.agent)

    @property
    def pair(self) -> tuple[Table, Table]:
        """An axiom's first instance and its second."""
        pair = self.first, self.edited
        return pair[::-1] if self.change is Change.ADD_AGENT else pair

    @property
    def edit(self) -> list[Parameter]:
        """The edit's variables, and the hypotheses on them."""
        if self.change is None:
            return []
        agent = [(self.j, "nat"), (f"{self.j}_ok", f"In {self.j} (agents I)")] if self.agent else []
        return [
            *agent,
            *_EDITS[self.change][1],
            ("D''", f"{self.page.domain(self.domain)} {self.edited.text}"),
        ]

    def statement(self, claim: Universal, sizes: str, rule: str = "") -> str:
        """The claim about every instance of these sizes. `rule` takes the place of an axiom's."""
        printer = Printer.of_outcome(self.page, rule)
        head = f"forall I, {self.page.domain(self.domain)} I -> {sizes} ->"
        if isinstance(claim, Existence):
            return f"{head} exists x, lottery I x /\\ {printer.formula(claim.rule, AND)}"
        if isinstance(claim, Implication):
            first, second = (printer.formula(x, OR) for x in (claim.premise, claim.conclusion))
            body = f"({first} <-> {second})" if claim.both_ways else f"{first} -> {second}"
            return f"{head} forall x, lottery I x -> {body}"
        binders = "".join(
            f" {kind} ->" if name.endswith("_ok") or name == "D''" else f" forall {name} : {kind},"
            for name, kind in self.edit
        )
        tables = " ".join(table.text for table in self.pair[: 1 + bool(self.change)])
        axiom = f"{self.page.axiom(claim.axiom)} {rule or rule_text(self.page, claim.rule)}"
        text = f"{head}{binders} {axiom} {tables}{f' {self.j}' * bool(self.agent)}"
        return text.replace(self.j, "j")

    def setting(self, views: tuple[View, View]) -> Setting:
        """The setting in which these views are the axiom's two instances."""
        tables = dict(zip(views, self.pair, strict=True))
        turned = views[0].space or self.change is Change.ADD_AGENT
        main, other = self.pair[::-1] if turned else self.pair
        counts = (
            len(view.agents) if view.agents else AtLeast(x.least) for view, x in tables.items()
        )
        setting = Setting(self.page, tables, main, other, frozenset(counts))
        if isinstance(self.agent, Symbol):
            setting.symbols[self.agent.name] = self.agent
        return setting


def size_of(goal: Statement) -> str:
    """The condition on the size of `I`."""
    endless = isinstance(goal.agents, AtLeast)
    agents = f"{goal.least_agents} <= n I" if endless else f"n I = {goal.agents}"
    return f"{agents} /\\ m I = {goal.alternatives}" if goal.alternatives else agents


def stated(f: Formulas, name: str, view: View, domain: Domain) -> str:
    """The proof of one of the domain's facts about an instance."""
    table, formula = f.setting.tables[view], fact(name, domain).body
    if not name.isidentifier():
        plain, env = Formulas(f.setting.plain()), Env({}, view)
        known = [
            (plain.tree(conditions(x)[0], env), f"(proj2 {table.within(x)})")
            for x in domain.lineage
            if x.conditions
        ]
        goal = plain.tree(formula, env)
        proof = entail(plain.setting, known, goal, f"the {name}", comparisons, nothing)
        return f"({proof} : {plain.text(formula, env)})"
    private, wording = domain.is_private, f.wording(formula)
    if states(private, f"fact_{name}", wording):
        return f"(fact_{name} {table.formed})"
    for home in (x for x in table.domain.lineage if not x.wording):
        if states(private, lemma := f"fact_{name}_{home}", wording):
            many = f" (at_least 2 {table.bound} eq_refl)" * (domain.facts[name].fewest_agents > 1)
            return f"(@{lemma} {table.text} {table.within(home)}{many})"
    raise Missing(f"the fact {name} in this wording")


def check_domain(domain: Domain) -> None:
    """Refuse a built-in domain whose wording is not the one that the library assumes."""
    for each in (x for x in domain.lineage if not x.wording):
        text = Printer(Page(), ("I", "I"), {}).formula(conditions(each)[0], AND)
        if not states(domain.is_private, f"on_{each}", text):
            raise Missing(f"the domain {each} in this wording")
