"""The numbered statements of a proof, each written before it is first cited."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count
from operator import itemgetter

from searcher.export import notation as n
from searcher.export.explain.formulas import Formulas, Phrase, connect
from searcher.export.explain.outline import NOTATION, Outline
from searcher.export.explain.sums import Known
from searcher.export.explain.terms import Terms
from searcher.export.notation import Math, Sentence, listed, say
from searcher.kernel.derivation import Apply, Entry, Fact, Given, Lemma, Name
from searcher.kernel.ground import Deferred
from searcher.kernel.nodes import Atom, Both, Some
from searcher.kernel.problem import Problem
from searcher.kernel.terms import sort_of
from searcher.kernel.world import meaning
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.verify.prices import Prices
from searcher.verify.smtlib import assumed

MOST_INDENTS = 8

# What a lemma is called, by the first word of its name.
_LEMMA_WORDS = {
    "div": "the meaning of division",
    "min": "the meaning of min",
    "max": "the meaning of max",
    "least": "the meaning of min and max",
    **dict.fromkeys(("signs", "product"), "the sign of a product"),
    **dict.fromkeys(("am-gm", "reciprocal"), "the AM-GM inequality"),
    "balance": "the balanced lottery",
    "duality": "duality",
    "exchange": "exchanging two sums",
    "fewest": "the number of agents",
    "whole": "a count is a whole number",
    "congruence": "two names for one thing",
}


@dataclass
class Context:
    """What one case may rely on: the options that it assumes, and what is stated above it."""

    depth: int = 0
    options: set[Entry | None] = field(default_factory=lambda: {None})
    labels: dict[Entry, str] = field(default_factory=dict)
    introduced: set[str] = field(default_factory=set)
    known: Known = field(default_factory=Known)
    # Lemmas that are not stated yet, each with the case that shows its condition.
    owed: dict[Entry, int] = field(default_factory=dict)

    def inner(self) -> "Context":
        """A copy for a case inside this one."""
        known = Known(dict(self.known.values))
        stated = {**self.labels}, {*self.introduced}
        return Context(self.depth + 1, {*self.options}, *stated, known, {**self.owed})


def _is_turned(problem: Problem) -> bool:
    """Whether the kernel's other instance is the first of the axiom."""
    envs = (given.env for given in problem.givens)
    return any(x.inherits for x in problem.views) or any(x.second and x.view.space for x in envs)


class Statements:
    """Collects the `lines` of one certificate, and the names of the `facts` that they cite."""

    def __init__(self, outline: Outline) -> None:
        self.outline, self.context = outline, Context()
        self.lines: list[Sentence] = []
        self.facts: dict[str, None] = {}
        problem = outline.derivation.problem
        self.terms = Terms(problem.world.domain, _is_turned(problem))
        self.formulas = Formulas(problem.world, self.terms, problem.views)
        self._numbers = count(1)
        columns = problem.world.members(problem.world.column_sort) or ()
        pairs = (pair for given in problem.givens for pair in given.env.values.items())
        wishes = [(value, wish) for wish, value in pairs if wish != s.OUTCOME]
        for symbol in problem.symbols:
            own = (wish for value, wish in wishes if value == meaning(symbol))
            self.terms.christen(symbol.name, symbol.name if symbol in columns else next(own, ""))

    def write(self, *pieces: str | Math, indent: int = 0) -> None:
        """Add a line."""
        self.lines.append(say("  " * (min(self.context.depth, MOST_INDENTS) + indent), *pieces))

    def state(self, entries: Iterable[Entry], *pieces: str | Math) -> str:
        """Add a numbered line that says these entries."""
        label = f"({next(self._numbers)})"
        self.context.labels.update(dict.fromkeys(entries, label))
        self.write(label, "  ", *pieces, indent=1)
        return label

    @contextmanager
    def introducing(self) -> Iterator[None]:
        """Afterwards, each object that was written inside has been introduced."""
        outer, self.terms.seen = self.terms.seen, {}
        yield
        seen, self.terms.seen = self.terms.seen, outer
        for name in seen:
            self.introduce(name)

    def holds(self, entry: Entry) -> bool:
        """Whether the case assumes the entry, and promises each object that it speaks of."""
        named = (self.outline.named[name] for name in self.outline.names_behind(entry))
        return all(x.branch in self.context.options for x in (entry, *named))

    def introduce(self, name: str) -> None:
        """Say what a named object is, unless that is said."""
        entry = self.outline.named.get(name)
        if entry is None or name in self.context.introduced:
            return
        if entry.branch not in self.context.options:
            self.context.introduced.add(name)
            self.write("Take any ", self.formulas.noun(sort_of(name), self.terms.name(name)), ".")
            return
        promise = self.outline.parent[entry]
        reason = self.cite(promise)
        if name not in self.context.introduced:
            with self.introducing():
                nouns, parts = self.unpack(promise, entry)
                said = connect("and", [self.formulas.node(x.node) for x in parts])
            if not parts:
                return self.write("Take any ", listed(nouns), ".")
            self.state([entry], "By ", reason, ", for some ", listed(nouns), ", ", said.words, ".")

    def unpack(
        self, entry: Entry, instance: Entry | None = None
    ) -> tuple[list[Sentence], list[Entry]]:
        """The objects that a formula promises and the proof names, and what then holds of them."""
        node = entry.node
        nouns: list[Sentence] = []
        parts: list[Entry] = []
        if isinstance(node, Some) and entry.children:
            instance = instance or entry.children[0]
            step = self.outline.made_by(instance)
            assert isinstance(step, Name)
            wish = node.scope.formula.binder.name if isinstance(node.scope, Deferred) else ""
            nouns.append(
                self.formulas.noun(node.sort, self.terms.christen(step.name, wish), node.view)
            )
            self.context.introduced.add(step.name)
            below = [instance]
        elif isinstance(node, Both):
            below = entry.children
        else:
            self.context.known.learn([entry])
            return [], [entry]
        for more, said in map(self.unpack, below):
            nouns, parts = nouns + more, parts + said
        return nouns, parts

    def assume(self, option: Entry) -> Sentence:
        """Take an option for granted. Returns it in words."""
        self.context.options.add(option)
        with self.introducing():
            nouns, parts = self.unpack(option)
            said = connect("and", [self.formulas.node(x.node) for x in parts])
        return say("for some ", listed(nouns), ", ", said.words) if nouns else said.words

    def suppose(self, used: list[Entry]) -> None:
        """State the parts of the problem that the proof uses."""
        problem, outline = self.outline.derivation.problem, self.outline
        needed = {above for entry in used for above in outline.lineage(entry)}
        needed.update(
            *(
                outline.lineage(outline.named[x])
                for x in set().union(*map(outline.names_behind, used))
            )
        )
        sources = ((outline.source(x), x) for x in assumed(outline.derivation) if x in needed)
        roots = sorted(
            ((step.position, x) for step, x in sources if isinstance(step, Given)),
            key=itemgetter(0),
        )
        unpacked = [self.unpack(root) for _, root in roots]
        coalitions = [x for x in self.context.introduced if sort_of(x) is Sort.COALITION]
        self.terms.sized = coalitions[0] if len(coalitions) == 1 else ""
        lines: list[tuple[list[Entry], Phrase, str]] = []
        for (position, root), (named, parts) in zip(roots, unpacked, strict=True):
            given = problem.givens[position]
            whole = None if named else self.formulas.statement(given.formula, given.env)
            origin = given.env.origin
            lines += [([root], whole, origin)] if whole else self._pieces(parts, needed, origin)
        columns = problem.world.members(problem.world.column_sort) or ()
        places = {view.space: view for view in problem.views}
        nouns = [
            self.formulas.noun(x.sort, self.terms.value(x), places.get(x.space))
            for x in problem.symbols
            if x.name in self.terms.seen and x.name != "x" and x not in columns
        ]
        nouns += (noun for named, _ in unpacked for noun in named)
        opening = say("Then for some ", listed(nouns)) if nouns else say("Then")
        if self.terms.sized:
            size = n.bracket(self.terms.name(self.terms.sized), "||")
            opening = say(opening, ", with ", n.compare(n.symbol("k"), "==", size))
        if lines:
            self.write(opening, ":")
        for entries, phrase, origin in lines:
            self.state(entries, phrase.words, f"   [{origin}]" * bool(origin))

    def _pieces(
        self, parts: list[Entry], needed: set[Entry], origin: str
    ) -> list[tuple[list[Entry], Phrase, str]]:
        """A line for each part that is used. Comparisons that follow each other share one."""
        runs: list[list[Entry]] = []
        for part in parts:
            if part not in needed and not isinstance(part.node, Atom):
                continue
            if runs and all(isinstance(x.node, Atom) for x in (part, runs[-1][0])):
                runs[-1].append(part)
            else:
                runs.append([part])
        return [
            (run, connect("and", [self.formulas.node(x.node) for x in run]), origin)
            for run in runs
            if needed.intersection(run)
        ]

    def settle(self, root: Entry) -> None:
        """State a lemma, if it is owed."""
        raise NotImplementedError

    def cite(self, entry: Entry, exact: bool = True) -> Sentence:
        """Where an entry comes from. If `exact`, also the values to which that was applied."""
        self.settle(self.outline.root(entry))
        values: list[object] = []
        source: str = ""
        for above in self.outline.lineage(entry):
            step = self.outline.made_by(above)
            if above not in self.context.labels and isinstance(step, Name) and self.holds(above):
                self.introduce(step.name)
            if source := self.context.labels.get(above, ""):
                break
            if isinstance(step, Apply):
                values.insert(0, step.value)
        source = source or self.origin(entry, exact)
        if not (exact and values):
            return say(source)
        with self.introducing():
            shown = n.joined(list(map(self.terms.value, values)))
        return say(source, " at ", shown)

    def origin(self, entry: Entry, exact: bool = False) -> str:
        """The name of the statement, fact or lemma behind an entry."""
        match source := self.outline.source(entry):
            case Given(position):
                return self.outline.derivation.problem.givens[position].env.origin or "the claim"
            case Fact(name):
                self.facts[name] = None
                return f"the fact {name}"
            case Lemma("indicator"):
                return "the one case that is not routine"
            case Lemma(name) if name.split()[0] in ("sum", "summing", "equating"):
                return "summing"
            case Prices():
                return "the choice of prices"
            case Lemma("signs", _, factors) if exact:
                with self.introducing():
                    product = n.times(*(self.terms.poly(x).within(n.ATOM) for x in factors))
                return say("the sign of ", product)
        assert isinstance(source, Lemma)
        kind, _, fact = source.name.partition(" ")
        if kind == "rescaled":
            return f"{fact}, rescaled"
        return _LEMMA_WORDS.get(kind, f"the lemma {source.name}")

    def premises(self, entries: Iterable[Entry], outside: Entry | None = None) -> list[Sentence]:
        """The statements and lemmas behind these entries, but for one lemma and for notation."""
        outline, labels = self.outline, self.context.labels
        kept = [
            entry
            for entry in entries
            if outline.root(entry) is not outside
            and (outline.lemma(entry) not in NOTATION or entry in labels)
            and not (outline.is_conditional(entry) and entry in self.context.owed)
            and not (outline.is_conditional(entry) and entry.children[1] in labels)
        ]
        cited = {self.cite(entry, exact=False): None for entry in kept}
        return sorted(cited, key=lambda text: (text[0] != "(", len(text) * (text[0] == "("), text))
