"""The body of an axiom, said of one rule on two concrete instances."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

from searcher.algebra.conditions import Condition, all_of, atoms, negate
from searcher.algebra.decide.solving import cubes
from searcher.algebra.lp import Row
from searcher.algebra.polynomials import Poly, Undecided, simplest
from searcher.language import edits
from searcher.language import syntax as s
from searcher.language.axioms import change_of, over_returned
from searcher.language.syntax import Change, Sort
from searcher.language.walk import descendants
from searcher.model.instance import ZERO, Instance, Outcome
from searcher.numbers.exact import Number
from searcher.runtime.memo import by_identity
from searcher.verify.geometry import Case
from searcher.verify.interpret.formulas import Interpreter, join
from searcher.verify.interpret.nodes import uses
from searcher.verify.interpret.terms import Bindings, Terms
from searcher.verify.interpret.values import Value
from searcher.verify.outcomes import find_outcome
from searcher.verify.properties import assess
from searcher.verify.symbolic import Unknown, equal
from searcher.verify.tabled import listed_outcomes

MOST_LISTED_OUTCOMES = 6

_rest = by_identity(1024)(over_returned)


class _Carried(Unknown):
    """An unknown outcome of the other instance."""

    def __init__(self, instance: Instance, of: Unknown, outcome: tuple[Poly, ...]) -> None:
        self.instance, self.first, self.end, self.outcome = instance, of.first, of.end, outcome

    def linear(self, terms: Iterable[tuple[int, Number | int]]) -> Poly:
        return Poly.total(self.outcome[k] * simplest(rate) for k, rate in terms)


class Pair(Interpreter):
    """Evaluates parts of an axiom. `places` are the positions that its edit relates them by.

    A point belongs to one of the two `sides`, and is carried to the other where it is used there.
    """

    def __init__(
        self,
        axiom: s.AxiomDefinition,
        rule: s.Formula,
        instances: tuple[Instance, Instance],
        places: edits.Places,
    ) -> None:
        super().__init__(instances[0])
        self.axiom, self.rule, self.places = axiom, rule, places
        first, second = instances
        self.sides = Interpreter(first), Interpreter(replace(second) if second is first else second)
        self._lasting = self._results  # They depend on the other instance, and on the rule.

    @property
    def edited(self) -> dict[str, Any]:
        """The values of the edit's variables."""
        binders = self.axiom.edit.binders if self.axiom.edit else ()
        return {
            x.name: list(self.choices(x, {}))[k] if x.sort is Sort.ALTERNATIVE else k
            for x, k in zip(binders, self.places, strict=True)
        }

    def moved(self, point: Any, primed: bool) -> Any:
        """The point as one of the second instance, or of the first."""
        instance = self.sides[primed].instance
        if isinstance(point, int) or point.instance is instance:
            return point
        weights, change = point.outcome, change_of(self.axiom)
        if change in (None, Change.COLUMNS, Change.ADD_ITEM) or len(weights) > instance.width:
            raise Undecided("an outcome of one instance is not an outcome of the other")
        zero = ZERO if isinstance(point, Case) else Poly.of(0)
        weights = edits.carried(weights, instance.width, zero)
        if isinstance(point, Case):
            return Case(instance, weights)
        return _Carried(instance, point, weights)

    def choices(self, binder: s.Binder, bound: Bindings) -> Iterator[Any]:
        return self.sides[binder.primed].choices(binder, bound)

    def side(self, binder: s.Binder) -> Terms:
        return self.sides[binder.primed]

    def evaluate(self, term: s.Term, bound: Bindings) -> Value:
        if type(term) is s.Cost:
            scope = {
                term.agent: bound[term.agent],
                term.at: self.moved(bound[term.at], term.primed),
            }
            return self.sides[term.primed].evaluate(term, scope)
        if type(term) is s.AgentCount or type(term) is s.Extreme:
            return self.sides[term.primed].evaluate(term, bound)
        if type(term) is s.Prob:
            return self._weight(term, bound, term.alternative, term.at)
        if type(term) is s.Share:
            return self._weight(term, bound, term.at)
        return super().evaluate(term, bound)

    def _weight(self, term: s.Prob | s.Share, bound: Bindings, *names: str) -> Value:
        """Weights are read in the second instance if any of the variables belongs to it."""
        primed = any(bound[name].instance is not self.instance for name in names)
        if type(term) is s.Share:
            primed |= bound[term.agent] >= self.instance.n or bound[term.item] >= self.instance.m
        points = {name: self.moved(bound[name], primed) for name in names}
        return self.sides[primed].evaluate(term, {**bound, **points})

    def condition(self, formula: s.Formula, bound: Bindings, wanted: bool = True) -> Condition:
        if type(formula) is s.Returned or type(formula) is s.Notion:
            return self._said(formula, bound, wanted)
        if type(formula) is s.Same and isinstance(bound[formula.left], Case):
            points = bound[formula.left], bound[formula.right]
            primed = any(point.instance is not self.instance for point in points)
            first, second = (self.moved(point, primed).outcome for point in points)
            return (first == second) is wanted
        if type(formula) is s.Quantified and _rest(formula) is not None:
            return self.remembered(self._over_returned, formula, bound, wanted)
        return super().condition(formula, bound, wanted)

    def _over_returned(self, formula: s.Quantified, bound: Bindings, wanted: bool) -> Condition:
        binder, body = formula.binder, _rest(formula)
        universal = (formula.kind == "forall") == wanted
        assert body is not None
        instance = self.sides[binder.primed].instance
        bound = {name: bound[name] for name in uses(formula).names}

        def at(cases: Iterable[Case]) -> Condition:
            scopes = ({**bound, binder.name: case} for case in cases)
            return join(universal, (partial(self.condition, body, x, wanted) for x in scopes))

        if (known := listed_outcomes(self.rule, instance)) is not None:
            return at(Case(instance, outcome) for outcome in known)
        with suppress(Undecided):
            if not any(isinstance(value, Unknown) for value in bound.values()):
                # One returned outcome is often enough, and always if the body does not look at it.
                is_used = binder.name in uses(body).names
                if not is_used and self.condition(body, bound, wanted) is universal:
                    return universal
                if (outcome := _member(self.rule, instance)) is None:
                    return universal
                if at([Case(instance, outcome)]) is (not universal):
                    return not universal
        for method in (self._searched, self._eliminated):
            with suppress(Undecided):
                return method(formula, body, bound, wanted)
        return at(self.listed(binder, body))

    def said(self, formula: s.Returned | s.Notion, bound: Bindings) -> tuple[s.Formula, Any]:
        """What the formula says of the outcome of one instance, and the point that is meant."""
        point = self.moved(bound[formula.at], formula.primed)
        if isinstance(formula, s.Returned):
            return self.rule, point
        return replace(formula, at=s.OUTCOME, primed=False), point

    def _said(self, formula: s.Returned | s.Notion, bound: Bindings, wanted: bool) -> Condition:
        notion, point = self.said(formula, bound)
        side = self.sides[formula.primed]
        side.unknowns = self.unknowns
        try:
            return side.condition(notion, {**bound, s.OUTCOME: point}, wanted)
        except Undecided:
            if isinstance(point, Case) and (holds := assess(notion, point).holds) is not None:
                return holds is wanted
            raise
        finally:
            self.unknowns = side.unknowns

    def _eliminated(
        self, formula: s.Quantified, _: s.Formula, bound: Bindings, wanted: bool
    ) -> Condition:
        return self._quantifier(formula, bound, wanted)

    def _searched(
        self, formula: s.Quantified, body: s.Formula, bound: Bindings, wanted: bool
    ) -> bool:
        """With nothing else unknown, the verifier's search for an outcome decides."""
        existential = formula.kind == "exists"
        return (self.example(formula.binder, body, bound, existential) is None) != (
            existential == wanted
        )

    def example(
        self, binder: s.Binder, body: s.Formula, bound: Bindings, truth: bool
    ) -> Case | None:
        """A returned outcome at which the body has this truth value; None if there is none."""
        if any(isinstance(value, Unknown) for value in bound.values()):
            raise Undecided("the outcome depends on another unknown")
        point, _ = self.fresh(binder)
        condition = self.condition(body, {**bound, binder.name: point}, truth)
        self.unknowns = point.first
        return self._meeting(point, condition)

    def _meeting(self, point: Unknown, condition: Condition) -> Case | None:
        own = set(range(point.first, point.first + point.instance.width))
        if any(a.poly.degree > 1 or not a.poly.variables <= own for a in atoms(condition)):
            raise Undecided("a condition on a returned outcome is not linear")
        decided = True
        for cube, _ in cubes(all_of([point.is_outcome(), condition])):
            rows = [
                Row(
                    {key[0] - point.first: rate for key, rate in a.poly.terms.items() if key},
                    a.relation,
                    -a.poly.constant,
                )
                for a in cube
            ]
            found = find_outcome(self.rule, point.instance, rows)
            if found.outcome is not None:
                return Case(point.instance, found.outcome)
            decided &= found.decided
        if not decided:
            raise Undecided("the outcomes that the rule returns could not be narrowed down")
        return None

    def listed(self, binder: s.Binder, body: s.Formula) -> Iterator[Case]:
        """One returned outcome of each kind that the body can tell apart.

        Raises `Undecided` after the last that it gives, unless it is certain that there is no more.
        """
        point = Unknown(self.sides[binder.primed].instance)
        by_costs = sees_costs_only(body, binder)
        new: list[Condition] = []
        while (case := self._meeting(point, all_of(new))) is not None:
            if len(new) == MOST_LISTED_OUTCOMES:
                raise Undecided("the rule returns too many outcomes to list")
            yield case
            same = (
                equal(point.costs, case.costs) if by_costs else equal(point.outcome, case.outcome)
            )
            new.append(negate(same))


def _member(rule: s.Formula, instance: Instance) -> Outcome | None:
    """An outcome that the rule returns, or None if there is none. May raise `Undecided`."""
    outcome, decided = _search(rule, instance)
    if not decided:
        raise Undecided("the outcomes that the rule returns could not be narrowed down")
    return outcome


@lru_cache(maxsize=1024)
def _search(rule: s.Formula, instance: Instance) -> tuple[Outcome | None, bool]:
    found = find_outcome(rule, instance)
    return found.outcome, found.decided


def sees_costs_only(body: s.Formula, binder: s.Binder) -> bool:
    """Whether the body uses the variable only through its costs in its own instance."""
    return all(
        isinstance(node, s.Cost) and node.primed is binder.primed
        for node in descendants(body)
        if getattr(node, "at", None) == binder.name
    )
