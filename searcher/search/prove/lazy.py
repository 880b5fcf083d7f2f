"""Model-guided instantiation: only the steps that the solver's latest solution calls for are taken.

A full expansion grows with each option of each disjunction. This one follows the options that a
solution relies on, so it can go deeper, and it states what that solution gets wrong about products.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations, islice, permutations, product
from typing import Any, NamedTuple

from searcher.kernel.derivation import Entry
from searcher.kernel.ground import Deferred
from searcher.kernel.nodes import Atom, Both, Either, Every, Node, Quantifier, Some
from searcher.kernel.problem import Problem
from searcher.kernel.terms import Head, Term, rename
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.numbers.poly import Monomial, Poly
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.needs import uses
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.saturation import Pending
from searcher.verify.smtlib import assumed

_ROUNDS = 40
_MOST_LEMMAS = 60
_OF_COLUMNS = (Head.COST, Head.PROB, Head.SHARE, Head.ENTRY)

_Factors = tuple[Poly, Poly]
_Model = Mapping[Monomial, Any]


class _Work(NamedTuple):
    """The steps that a formula still calls for, and the atoms by which it holds."""

    steps: list[tuple[Pending, Any, int]]
    atoms: list[Atom]


class Focused(Expansion):
    """An axiom is applied to a point in an instance only if `focus` has the two.

    At first those are the points that the problem says something of there.
    """

    def __init__(self, problem: Problem, effort: Effort) -> None:
        self.focus = {(view, point) for _, _, point, view in problem.notions}
        super().__init__(problem, effort)

    def _values(self, pending: Pending) -> Iterator[tuple[Any, int]]:
        node: Any = pending.entry.node
        free = not _over_notion(node)
        return (x for x in super()._values(pending) if free or (node.view, x[0]) in self.focus)


class LazyExpansion(Focused):
    """No quantifier is expanded before `close`."""

    def __init__(self, problem: Problem, effort: Effort) -> None:
        super().__init__(problem, effort)
        self._model: _Model = {}
        self._solved = 0  # The steps that the solution is about.
        self._pending: dict[Entry, Pending] = {}
        self._bodies: dict[tuple[Entry, Any], Node] = {}
        self._truths: dict[Atom, bool | None] = {}
        if uses(problem, s.Prob):  # Nothing says how much weight an alternative puts on itself.
            self.minor.update(x for x in problem.symbols if x.sort is Sort.ALTERNATIVE)

    def saturate(self) -> None:
        """Nothing: the solutions say which steps to take."""

    def close(self, oracle: Oracle) -> Proof | None:
        """A certificate, or None once a solution calls for nothing more."""
        self._follow()
        for _ in range(_ROUNDS):
            reply, size = oracle.ask(self, model=True), self.derivation.size
            if reply.unsat or not reply.model:
                return oracle.certificate(self, reply)
            self._model, self._truths, self._solved = reply.model, {}, len(self.derivation.steps)
            atoms = self._follow()
            for factors in islice(_corrections(atoms, reply.model), _MOST_LEMMAS):
                self.lemma("signs", factors)
            self._identify(reply.model)
            if self.derivation.size == size:
                for factors in islice(_multiples(atoms, reply.model), _MOST_LEMMAS):
                    self.lemma("signs", factors)
            if self.derivation.size == size:
                break
        return None

    def _follow(self) -> list[Atom]:
        """Take the steps that the solution calls for, as far as it tells. Gives its atoms."""
        while True:
            self._pending.update((x.entry, x) for x in (*self.universals, *self._existentials))
            works = [self._work(x) for x in assumed(self.derivation) if not self._is_lemma(x)]
            steps, atoms = _joined(filter(None, works))
            for pending, value, generation in steps:
                if value is None:
                    named = self.name(pending.entry, generation)
                    self.minor.update([named] * (generation == self.effort.depth))
                else:
                    pending.done.add(value)
                    self._apply(pending, value, generation)
            if not steps:
                return atoms

    def _identify(self, model: _Model) -> None:
        """Where two names mean one column, a term has the same value with either."""
        for same in [x for x in self.variables if x.head is Head.SAME and model.get((x,))]:
            for old, new in permutations(same.arguments):
                named = (x for x in self.variables if old in x.names and x.head in _OF_COLUMNS)
                terms = (Poly.variable(x) for x in named)
                if wrong := [x for x in terms if _sign(x - rename(x, old, new), model)]:
                    self.lemma("congruence", [Poly.variable(same), *wrong])

    def _is_lemma(self, root: Entry) -> bool:
        return getattr(self.derivation.steps[root.step].step, "name", "") in ("signs", "div")

    def _work(self, entry: Entry) -> _Work | None:
        """None if the solution makes the formula false."""
        node = entry.node
        if isinstance(node, Atom):
            return None if self._truth(node) is False else _Work([], [node])
        works = (self._work(child) for child in entry.children)
        if isinstance(node, Either):
            return self._option(entry)
        parts = []
        for work in works:
            if work is None:
                return None
            parts.append(work)
        found, pending = _joined(parts), self._pending.get(entry)
        if isinstance(node, Every) and pending:
            for value, generation in self._values(pending):
                if value not in pending.done:
                    if (entry, value) not in self._bodies:
                        self._bodies[entry, value] = node.body(value)
                    shallow = max(generation, pending.generation) <= self.effort.depth
                    if not self._holds(self._bodies[entry, value], shallow):
                        found.steps.append((pending, value, generation))
        elif isinstance(node, Some) and pending and not parts and self._worth_naming(pending):
            found.steps.append((pending, None, pending.generation))
        return found

    def _option(self, entry: Entry) -> _Work | None:
        """The option that calls for the least. A new disjunction waits, unless only one is left."""
        works = []
        for work in filter(None, map(self._work, entry.children)):
            if not work.steps:
                return work
            works.append(work)
        if works[1:] and entry.step >= self._solved:
            return _Work([], [])
        return min(works, key=lambda work: len(work.steps), default=None)

    def _holds(self, node: Node, shallow: bool) -> bool:
        """Whether the solution meets a formula that is not assumed yet."""
        if isinstance(node, Atom):
            return bool(self._truth(node))
        if isinstance(node, Both | Either):
            join = all if isinstance(node, Both) else any
            return join(self._holds(part, shallow) for part in node.parts)
        return isinstance(node, Some) and not shallow

    def _truth(self, atom: Atom) -> bool | None:
        if atom not in self._truths:
            sign = _sign(atom.poly, self._model)
            met = sign == 0 if atom.sign == "==" else sign == 1 or (sign, atom.sign) == (0, ">=")
            self._truths[atom] = None if sign is None else met
        return self._truths[atom]


def _over_notion(node: Quantifier) -> bool:
    """Whether an axiom's universal is about all lotteries with some notion, such as its rule."""
    match node.sort, node.scope:
        case Sort.LOTTERY, Deferred(s.Quantified(_, _, s.Or((s.Notion(), *_))), env):
            return env.second is not None
    return False


def _joined(works: Iterable[_Work]) -> _Work:
    whole = _Work([], [])
    for steps, atoms in works:
        whole.steps.extend(steps)
        whole.atoms.extend(atoms)
    return whole


def _sign(poly: Poly, model: _Model) -> int | None:
    """None if the solution has no value for one of the monomials."""
    total: Any = 0
    for key, rate in poly.terms.items():
        if (value := model.get(key) if key else 1) is None:
            return None
        if value:
            total += rate * value
    return int(total > 0) - int(total < 0)


def _corrections(atoms: list[Atom], model: _Model) -> Iterator[_Factors]:
    """Factors whose product has the wrong sign: beside 0 and 1 first, then beside like products."""
    alike: dict[object, dict[_Factors, None]] = {}
    for key in dict.fromkeys(key for atom in atoms for key in atom.poly.terms if key in model):
        for k, last in enumerate(key):
            if k:
                factors = Poly({key[:k]: 1}), Poly.variable(last)
                alike.setdefault((k, _shape(last)), {})[factors] = None
            if last.head is Head.DIV:
                alike.setdefault(_shape(last), {})[last.arguments[1], Poly.variable(last)] = None
    for u, v in (factors for group in alike.values() for factors in group):
        for factors in ((u, v), (u, v - 1), (u - 1, v)):
            left, right, whole = (_sign(x, model) for x in (*factors, factors[0] * factors[1]))
            if left is None or right is None or left * right != whole:
                yield factors
    for (a, b), (c, d) in (pair for group in alike.values() for pair in combinations(group, 2)):
        signs: list[Any] = [_sign(x, model) for x in (a, b - d, a - c, d, a * b - c * d)]
        if None not in signs:
            first, second = signs[0] * signs[1], signs[2] * signs[3]
            if first * second >= 0 and (first or second) != signs[4]:
                yield from ((a, b - d), (a - c, d))


def _multiples(atoms: list[Atom], model: _Model) -> Iterator[_Factors]:
    """A comparison of two unknowns, times another that one of them is multiplied with."""
    used = {key for atom in atoms for key in atom.poly.terms if len(key) == 2}
    factors = [Poly.variable(x) for x in sorted({x for key in used for x in key})]
    pairs = (x.poly for x in atoms if len(x.poly.terms) == 2 and x.poly.degree == 1)
    for poly, factor in product(dict.fromkeys(pairs), factors):
        whole = poly * factor
        left, right, sign = (_sign(x, model) for x in (poly, factor, whole))
        relevant = sign is not None or not used.isdisjoint(whole.terms)
        if relevant and left is not None and right is not None and sign != left * right:
            yield poly, factor


def _shape(term: Term) -> object:
    """The agents that a term speaks of."""
    inner = (x for each in term.arguments if isinstance(each, Poly) for x in each.variables)
    own = (each for each in term.arguments if isinstance(each, int))
    return frozenset(own).union(*map(_shape, inner))  # type: ignore[arg-type]
