"""Small expansions with values of their own, and the ways to look for their contradictions."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import combinations, islice
from typing import Any, TypeAlias

from searcher.kernel.derivation import Apply, Entry, Fact, Given, Lemma
from searcher.kernel.nodes import Atom, Quantifier
from searcher.kernel.terms import Head
from searcher.kernel.world import Mixture, Symbol
from searcher.language.syntax import Sort
from searcher.numbers.poly import Monomial, Poly, Unsupported
from searcher.runtime import clock
from searcher.search.prove import products
from searcher.search.prove.expansion import POINTS, Effort, Expansion, depends_on
from searcher.search.prove.linear import reason_linearly
from searcher.search.prove.nonlinear import evidence
from searcher.search.prove.oracle import Oracle, Proof, testimony
from searcher.search.prove.saturation import Pending
from searcher.search.prove.slices import Slice
from searcher.search.prove.trial_values import around, extreme

_COLUMNS = (Sort.ALTERNATIVE, Sort.ITEM)
_OF_COLUMNS = (Head.COST, Head.PROB, Head.SHARE, Head.ENTRY)
_OF_ITEMS = ("bundles", "chores_cost", "goods_valued")
_MOST_ENTRIES = 3000
_MOST_MIDPOINTS = 15
_MOST_SWITCHES = 250
_FEW_PRODUCTS = 12
_SOLVER_SECONDS = 0.06

# The tables to try for a universal, given the known ones that fit.
Tables: TypeAlias = Callable[[Quantifier, list[Symbol]], list[Any]]


class Trial(Expansion):
    """It gives up when it grows. Unless there are prices, only the chosen `tables` are tried."""

    def __init__(self, part: Slice, effort: Effort, tables: Tables = lambda _, x: [*x]) -> None:
        self._idle, self._tables, self.has_tables = part.idle, tables, False
        super().__init__(part.problem, effort)
        for pending in list(self.universals):  # No range is empty.
            node: Any = pending.entry.node
            if node.sort in _COLUMNS and not pending.done and self._is_given(pending.entry):
                self.take(Lemma(f"some {node.sort}", self.problem.views.index(node.view), ()), 0)
                self.saturate()

    @property
    def points(self) -> list[Symbol]:
        """The lotteries and alternatives that have a name."""
        return [x for x in self._symbols() if x.sort in POINTS]

    def add_midpoints(self) -> None:
        """Apply the universals with no quantifier below them to the midpoint of each two points."""
        for pair in islice(combinations(self.points, 2), _MOST_MIDPOINTS):
            midpoint = Mixture(tuple((Fraction(1, 2), y) for y in pair))
            if midpoint not in self.objects:
                self.objects[midpoint] = 0
                self.minor.add(midpoint)
        self.saturate()

    def margins(self, point: Symbol) -> list[Poly]:
        """How far all costs of the point may move, by each strict comparison that is given."""
        found = []
        given: list[Any] = list(filter(self._is_given, self.atoms))
        for poly in (x.node.poly for x in given if not x.branch and x.node.sign == ">"):
            if poly.degree == 1 and (moving := depends_on(poly, point)):
                found.append(poly * Fraction(1, sum(abs(poly.terms[(x,)]) for x in moving)))
        return found

    def add_step(self, start: Symbol, end: Symbol) -> None:
        """Name a lottery on the way to `end` that stays within the margins of `start`."""
        views, ends = self.problem.views, (start, end)
        homes = [k for k, view in enumerate(views) if all(view.has(y, Sort.LOTTERY) for y in ends)]
        if not homes:
            return
        step: Any = Fact("short_step", homes[0])
        for value in (start, end, extreme(Head.MIN, self.margins(start))):
            step = Apply(self.derivation.take(step).entries[0].reference, value)
        self.minor.update(self.name_all(self.take(step, 0), 1))

    def identify(self) -> None:
        """Where two names mean one column, a term has the same value with either."""
        for same in [x for x in self.variables if x.head is Head.SAME]:
            old = same.arguments[0]
            named = (x for x in self.variables if old in x.names and x.head in _OF_COLUMNS)
            self.lemma("congruence", map(Poly.variable, (same, *named)))

    def _is_given(self, entry: Entry) -> bool:
        return isinstance(self.derivation.steps[entry.step].step, Given)

    def _repeats(self, entry: Entry) -> bool:
        """Whether it came of applying a universal, and so has its like at each other value."""
        return isinstance(self.derivation.steps[entry.step].step, Apply)

    def _symbols(self) -> Iterator[Symbol]:
        return (x for x in self.objects if isinstance(x, Symbol) and x not in self._idle)

    def _wants(self, fact: str) -> bool:
        ties = _OF_ITEMS if self.problem.world.domain.is_private else ("expectation",)
        return super()._wants(fact) or (self.effort.sums and fact in ties)

    def _values(self, pending: Pending) -> Iterator[tuple[Any, int]]:
        node: Any = pending.entry.node
        if self.derivation.size > _MOST_ENTRIES:
            raise Unsupported("this is no small problem")
        if node.sort is Sort.REAL and pending.values is None and not self._repeats(pending.entry):
            pending.values = around(node, {None, *node.view.listed})
        if node.sort is not Sort.TABLE or self.effort.prices:
            return (pair for pair in super()._values(pending) if pair[0] not in self._idle)
        if pending.values is None:
            known = [x for x in self._symbols() if self.derivation.fits(node, x)]
            pending.values = self._tables(node, known)
            self.has_tables |= bool(pending.values)
        return ((table, 0) for table in pending.values)

    def _apply(self, pending: Pending, value: Any, generation: int) -> None:
        name = getattr(self.derivation.steps[pending.entry.step].step, "name", "")
        if name == "bounds" and isinstance(value, Mixture):
            return
        if value not in self.minor or not name.startswith(("summing", "certainty")):
            super()._apply(pending, value, generation)


Way: TypeAlias = Callable[[Trial, Oracle], Proof | None]


def linearly(trial: Trial, oracle: Oracle) -> Proof | None:
    """A product with an indicator counts as linear. Its lemmas are stated only if they get used."""
    trial.identify()
    switches = products.switches(products.nonlinear_monomials(trial))
    if not 0 < len(switches) <= _MOST_SWITCHES:
        return oracle.certificate(trial, oracle.ask(trial))
    reply = oracle.ask(trial, extra=[products.meaning(*each) for each in switches])
    if not reply.unsat:
        return None
    for indicator, rest in products.switches(x for part in reply.core for x in _monomials(part)):
        trial.lemma("signs", (indicator, rest))
        trial.lemma("signs", (indicator - 1, rest))
    return oracle.certificate(trial, oracle.ask(trial))


def with_sums(trial: Trial, oracle: Oracle) -> Proof | None:
    """With rounds of lemmas about weighted sums."""
    return oracle.certificate(trial, reason_linearly(trial, oracle))


def with_lemmas(trial: Trial, oracle: Oracle) -> Proof | None:
    """With the signs of the products and quotients too, if those are few."""
    if proof := linearly(trial, oracle):
        return proof
    if not 0 < len(products.nonlinear_monomials(trial)) <= _FEW_PRODUCTS:
        return None
    products.add_ratio_lemmas(trial)
    products.add_sign_lemmas(trial)
    return oracle.certificate(trial, oracle.ask(trial))


def with_products(trial: Trial, oracle: Oracle) -> Proof | None:
    """At last by a nonlinear solver, which needs no lemma on signs."""
    start = len(trial.derivation.steps)
    if (proof := with_lemmas(trial, oracle)) or not products.nonlinear_monomials(trial):
        return proof
    later = trial.derivation.steps[start:]
    trial.retract(x.entries[0] for x in later if getattr(x.step, "name", "") == "signs")
    with clock.attempt(max(_SOLVER_SECONDS, clock.remaining() / 2)):
        if (reply := oracle.ask(trial, linear=False)).unsat and not oracle.insists:
            return testimony(trial, reply.answer, linear=False)
        return evidence(trial, oracle, reply) if reply.unsat else None
    return None


def _monomials(entry: Entry) -> Iterator[Monomial]:
    if isinstance(entry.node, Atom):
        yield from entry.node.poly.terms
    for child in entry.children:
        yield from _monomials(child)
