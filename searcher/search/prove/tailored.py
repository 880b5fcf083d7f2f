"""Closing cases with the values and lemmas that their own statements call for."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial
from itertools import combinations, islice
from typing import Any

from searcher.kernel.derivation import Apply, Fact, Given
from searcher.kernel.nodes import Quantifier
from searcher.kernel.problem import Problem
from searcher.kernel.statements import change_of
from searcher.kernel.terms import Head, unknown
from searcher.kernel.world import Function, Mixture, Symbol
from searcher.language import syntax as s
from searcher.language.analysis.affine import Affine
from searcher.language.claims import Implication, Universal
from searcher.language.syntax import Sort
from searcher.language.walk import children, descendants
from searcher.numbers.poly import Poly, Unsupported
from searcher.runtime import clock
from searcher.search.prove import needs
from searcher.search.prove.cases import Casebook, Splitter
from searcher.search.prove.counting import Sums, sums_in
from searcher.search.prove.expansion import Effort, Expansion, depends_on
from searcher.search.prove.glances import Glances
from searcher.search.prove.linear import reason_linearly
from searcher.search.prove.nonlinear import evidence
from searcher.search.prove.oracle import Oracle, Proof, testimony
from searcher.search.prove.products import (
    add_indicator_lemmas,
    add_ratio_lemmas,
    nonlinear_monomials,
)
from searcher.search.prove.saturation import Pending
from searcher.search.prove.slices import Slice, slices
from searcher.search.prove.trial_tables import Wishes
from searcher.search.prove.trial_values import around
from searcher.search.prove.units import units

_POINTS = (Sort.LOTTERY, Sort.ALTERNATIVE)
_BARE = Effort(1, all_agents=True, extremes=False, prices=False)
_FULL = Effort(1, all_agents=True, prices=False)
_MOST_ENTRIES = 3000
_MOST_MIDPOINTS = 15
_MOST_STEPS = 8
_FEW_PRODUCTS = 12
_SOLVER_SECONDS = 0.3
_OF_COLUMNS = (Head.COST, Head.PROB, Head.SHARE, Head.ENTRY)


class _Trial(Expansion):
    """A small expansion, which gives up when it grows. `tables` says which to try."""

    def __init__(
        self,
        part: Slice,
        effort: Effort,
        tables: Callable[[Quantifier, list[Symbol]], list[Any]] = lambda _, known: known,
    ) -> None:
        self._idle, self._tables, self.has_tables = part.idle, tables, False
        super().__init__(part.problem, effort)

    def _values(self, pending: Pending) -> Iterator[tuple[Any, int]]:
        node: Any = pending.entry.node
        if self.derivation.size > _MOST_ENTRIES:
            raise Unsupported("this is no small problem")
        if node.sort is Sort.TABLE and pending.values is None:
            symbols = (x for x in self.objects if isinstance(x, Symbol) and x not in self._idle)
            known = [x for x in symbols if self.derivation.fits(node, x)]
            pending.values = self._tables(node, known)
            self.has_tables |= bool(pending.values)
        if node.sort is Sort.TABLE and not self.effort.prices:
            return ((table, 0) for table in pending.values or ())
        return (pair for pair in super()._values(pending) if pair[0] not in self._idle)

    def _test_points(self, node: Quantifier) -> list[Any]:
        return around(node, {None, *node.view.listed})

    def _apply(self, pending: Pending, value: Any, generation: int) -> None:
        name = getattr(self.derivation.steps[pending.entry.step].step, "name", "")
        if name == "bounds" and isinstance(value, Mixture):
            return
        if value not in self.minor or not name.startswith(("summing", "certainty")):
            super()._apply(pending, value, generation)

    def add_midpoints(self) -> None:
        """Apply the universals that stay linear to the midpoint of each two points."""
        for pair in islice(combinations(self.points, 2), _MOST_MIDPOINTS):
            midpoint = Mixture(tuple((Fraction(1, 2), y) for y in pair))
            if midpoint not in self.objects:
                self.objects[midpoint] = 0
                self.minor.add(midpoint)
        self.saturate()

    def add_step(self, start: Symbol, end: Symbol) -> None:
        """Name a lottery on the way to `end` that keeps each strict comparison about `start`."""
        first, *rest = self.margins(start)
        step: Any = Fact("short_step", 0)
        for value in (start, end, unknown(Head.MIN, first, *rest) if rest else first):
            step = Apply(self.derivation.take(step).entries[0].reference, value)
        self.minor.update(self.name_all(self.take(step, 0), 1))

    def margins(self, point: Symbol) -> list[Poly]:
        """How far all costs of the point may move, by each strict comparison that is given."""
        found = []
        for entry in self.atoms:
            atom: Any = entry.node
            is_given = not entry.branch and isinstance(
                self.derivation.steps[entry.step].step, Given
            )
            if is_given and atom.sign == ">" and atom.poly.degree == 1:
                rates = [abs(atom.poly.terms[x,]) for x in depends_on(atom.poly, point)]
                found += [atom.poly * Fraction(1, sum(rates))] if rates else []
        return sorted(set(found), key=repr)

    @property
    def points(self) -> list[Symbol]:
        """The lotteries and alternatives that have a name."""
        named = (x for x in self.objects if isinstance(x, Symbol) and x not in self._idle)
        return [x for x in named if x.sort in _POINTS]

    def identify(self) -> None:
        """Where two names mean one column, a term has the same value with either."""
        for same in [x for x in self.variables if x.head is Head.SAME]:
            old = same.arguments[0]
            named = (x for x in self.variables if old in x.names and x.head in _OF_COLUMNS)
            self.lemma("congruence", map(Poly.variable, (same, *named)))


# An attempt yields expansions, each with the way to look for its contradiction.
_Way = Callable[[_Trial, Oracle], Proof | None]
_Attempt = Callable[[Slice], Iterator[tuple[_Trial, _Way]]]
_Attempts = Callable[[Problem], list[_Attempt]]


@dataclass
class Tailor:
    """Cases tend to be alike, so the attempt that closed one is made first on the next."""

    oracle: Oracle
    glances: Glances
    _books: dict[object, Casebook] = field(default_factory=dict)
    _failed: set[object] = field(default_factory=set)
    _last: _Attempt | None = None

    @property
    def books(self) -> Iterable[Casebook]:
        """What is known of the cases of each slice."""
        return self._books.values()

    def prove(self, claim: Implication, problem: Problem, whole: Casebook) -> Proof | None:
        """The cases of a proof that the claim's problem, or a part of it, is contradictory.

        `whole` has what other methods know of the cases of the problem itself.
        """
        size = len(problem.views[0].listed), problem.world.columns
        for part in slices(claim, problem):
            if part.claim and self.glances.looks_false(part.claim, size):
                continue
            book = (
                self._books.setdefault((claim, size, part.claim), Casebook())
                if part.claim
                else whole
            )
            passes: list[tuple[_Attempts, Callable[[Problem], list[Affine]]]]
            if part.scalable and units(part.problem):  # Many proofs need no product.
                passes = [(_first_attempt, _no_units), (_attempts, units)]
            else:
                passes = [(_attempts, _no_units)]
            for attempts, scales in passes:
                close = partial(self._close, part, attempts, book)
                splitter = Splitter(self.oracle, close, name=attempts, book=book, scales=scales)
                if tree := splitter.prove(part.problem):
                    return tree
        return None

    def __call__(self, problem: Problem) -> Proof | None:
        """The evidence that one case is contradictory."""
        return self._close(Slice(problem), _attempts, None, problem)

    def _close(
        self,
        part: Slice,
        attempts: _Attempts,
        book: Casebook | None,
        case: Problem,
    ) -> Proof | None:
        """The first open case of a book is not given an attempt again that it has withstood."""
        for attempt in sorted(attempts(case), key=lambda attempt: attempt is not self._last):
            key, cuts = book and (id(book), len(book.closed), attempts, attempt), clock.cuts()
            with suppress(Unsupported):
                for trial, way in (
                    () if key in self._failed else attempt(replace(part, problem=case))
                ):
                    if proof := way(trial, self.oracle):
                        self._last = attempt
                        return proof
            if key and clock.cuts() == cuts:
                self._failed.add(key)
        return None


def suits(claim: Universal) -> bool:
    """Whether it is an implication, or about a user's tables, reals or sums in one instance."""
    if isinstance(claim, Implication) or change_of(claim):
        return isinstance(claim, Implication)
    return any(_has_values(x) or _sums_columns(x) for x in _own_nodes(claim.rule))


def _own_nodes(node: Any) -> Iterator[Any]:
    if not (isinstance(node, s.Notion) and node.definition.builtin):
        yield node
        for child in children(node):
            yield from _own_nodes(child)


def _has_values(node: Any) -> bool:
    return isinstance(node, s.Quantified) and node.binder.sort in (Sort.TABLE, Sort.REAL)


def _sums_columns(node: Any) -> bool:
    is_sum = isinstance(node, s.Aggregate) and node.kind == "sum"
    return isinstance(node, s.Prob) or (is_sum and node.binder.sort is not Sort.AGENT)


def _no_units(_: Problem) -> list[Affine]:
    return []


def _linearly(trial: _Trial, oracle: Oracle) -> Proof | None:
    trial.identify()
    return oracle.certificate(trial, oracle.ask(trial))


def _with_sums(trial: _Trial, oracle: Oracle) -> Proof | None:
    return oracle.certificate(trial, reason_linearly(trial, oracle))


def _with_products(trial: _Trial, oracle: Oracle) -> Proof | None:
    """Lemmas on a few products give a certificate at once. Many are left to a nonlinear solver."""
    if (proof := _linearly(trial, oracle)) or not (products := nonlinear_monomials(trial)):
        return proof
    with clock.attempt(max(_SOLVER_SECONDS, clock.remaining() / 4)):
        if not (reply := oracle.ask(trial, linear=False)).unsat:
            return None
        if len(products) > _FEW_PRODUCTS and not oracle.insists:
            return testimony(trial, reply.answer, linear=False)
        return evidence(trial, oracle, reply)
    return None


def _first_attempt(_: Problem) -> list[_Attempt]:
    return [_bare]


def _attempts(problem: Problem) -> list[_Attempt]:
    universals = [x for x in _nodes(problem) if isinstance(x, s.Quantified) and x.kind == "forall"]
    over_points = [x for x in universals if x.binder.sort in _POINTS]
    is_tabled = any(symbol.indices for symbol in problem.symbols)
    calls: dict[_Attempt, object] = {
        _bare: _denies_table(problem),
        _simple: _denies_table(problem),
        _fitted: _denies_table(problem),
        _plain: True,
        _totalled: any(x.binder.sort is Sort.ALTERNATIVE for x in over_points),
        _counted: _adds_up_columns(problem) and not is_tabled,
        _deeper: any(_promises_point(x.body) for x in over_points),
        _stepped: any(x.binder.sort is Sort.LOTTERY for x in over_points),
        _mixed: any(x.binder.sort is Sort.LOTTERY for x in over_points),
        _summed: needs.has_sums(problem),
    }
    return [attempt for attempt, is_called in calls.items() if is_called]


def _bare(part: Slice) -> Iterator[tuple[_Trial, _Way]]:
    yield _Trial(part, _BARE), _linearly
    if _denies_table(part.problem) and (trial := _Trial(part, _BARE, _simple_tables)).has_tables:
        yield trial, _linearly


def _plain(part: Slice) -> Iterator[tuple[_Trial, _Way]]:
    yield _Trial(part, replace(_FULL, prices=True)), _with_products


def _simple(part: Slice) -> Iterator[tuple[_Trial, _Way]]:
    if (trial := _Trial(part, _FULL, _simple_tables)).has_tables:
        yield trial, _with_products


def _fitted(part: Slice) -> Iterator[tuple[_Trial, _Way]]:
    trial = _Trial(part, _FULL, lambda node, known: Wishes(node).fitted(known))
    if trial.has_tables:
        yield trial, _with_products


def _simple_tables(node: Quantifier, _: list[Symbol]) -> list[Any]:
    return Wishes(node).plain()


def _denies_table(problem: Problem) -> bool:
    return any(_has_values(x) and x.kind == "forall" and x.binder.indices for x in _nodes(problem))


def _totalled(part: Slice) -> Iterator[tuple[_Trial, _Way]]:
    """What holds at every alternative holds at those of the least and the greatest total."""
    if not part.problem.world.members(Sort.ALTERNATIVE):
        trial = _Trial(part, _FULL)
        for sign in (1, -1):
            trial.applied("weighted_optimum", Function((Sort.AGENT,), Poly.of(sign)))
        trial.saturate()
        add_ratio_lemmas(trial)
        yield trial, _linearly


def _counted(part: Slice) -> Iterator[tuple[_Trial, _Way]]:
    weighs = any(needs.uses(part.problem, kind) for kind in (s.Prob, s.Share))
    trial = _Trial(part, replace(_FULL, sums=weighs))
    ranges = sums_in(trial)
    for add in (Sums.add_bounds, Sums.add_gaps, Sums.add_parts):
        size = trial.derivation.size
        for sums in ranges:
            add(sums)
        if trial.derivation.size > size:
            trial.saturate()
            add_indicator_lemmas(trial)
            yield trial, _linearly


def _deeper(part: Slice) -> Iterator[tuple[_Trial, _Way]]:
    yield _Trial(part, replace(_FULL, depth=2)), _linearly


def _stepped(part: Slice) -> Iterator[tuple[_Trial, _Way]]:
    """Where the comparisons leave room, a short step towards a better point is allowed too."""
    trial = _Trial(part, _BARE)
    if not any(map(trial.margins, trial.points)):
        return
    for effort in (_BARE, _FULL):
        trial = _Trial(part, effort) if effort.extremes else trial
        steps = [(y, z) for y in trial.points if trial.margins(y) for z in trial.points if y != z]
        for start, end in steps[:_MOST_STEPS]:
            trial.add_step(start, end)
        trial.saturate()
        if steps:
            yield trial, _linearly


def _mixed(part: Slice) -> Iterator[tuple[_Trial, _Way]]:
    trial = _Trial(part, replace(_FULL, mixtures=True))
    if nonlinear_monomials(trial):
        yield trial, _with_products
    else:
        trial.add_midpoints()
        yield trial, _linearly


def _summed(part: Slice) -> Iterator[tuple[_Trial, _Way]]:
    yield _Trial(part, replace(_BARE, sums=True, prices=True)), _with_sums


def _nodes(problem: Problem) -> Iterator[Any]:
    return descendants(s.And(tuple(given.formula for given in problem.givens)))


def _promises_point(formula: s.Formula) -> bool:
    return any(
        isinstance(x, s.Quantified) and x.kind == "exists" and x.binder.sort in _POINTS
        for x in descendants(formula)
    )


def _adds_up_columns(problem: Problem) -> bool:
    conditions = (x for each in problem.world.domain.conditions for x in descendants(each.body))
    return any(map(_sums_columns, (*_nodes(problem), *conditions)))
