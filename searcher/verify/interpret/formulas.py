"""Formulas as conditions on the unknowns in scope; with none in scope, as true or false."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import lru_cache, partial
from itertools import islice
from typing import Any

from searcher.algebra.conditions import (
    Condition,
    all_of,
    atoms,
    is_linear,
    negate,
    one_of,
    variables,
)
from searcher.algebra.decide.elimination import eliminate
from searcher.algebra.decide.solving import satisfy
from searcher.algebra.polynomials import UNDECIDED, Monomial, Poly, Undecided
from searcher.language import syntax as s
from searcher.model.instance import Instance
from searcher.runtime import clock
from searcher.verify.builtin import CHECKS
from searcher.verify.builtin.regions import region
from searcher.verify.geometry import Case
from searcher.verify.interpret.nodes import uses
from searcher.verify.interpret.optima import Problem, optimality
from searcher.verify.interpret.terms import CONTINUOUS, Bindings, Terms
from searcher.verify.interpret.values import affine, compare
from searcher.verify.ranges import extremes
from searcher.verify.symbolic import Unknown

MAX_TRIED = 32


class Interpreter(Terms):
    """Evaluates formulas on one instance. Raises `Undecided` where it cannot."""

    def condition(self, formula: s.Formula, bound: Bindings, wanted: bool = True) -> Condition:
        """When the formula has the wanted truth value."""
        if type(formula) is s.Compare:
            left, right = self.evaluate(formula.left, bound), self.evaluate(formula.right, bound)
            return compare(formula.op, left, right, wanted)
        if type(formula) is s.Quantified:
            return self.remembered(self._quantifier, formula, bound, wanted)
        if type(formula) is s.And or type(formula) is s.Or:
            calls = [partial(self.condition, part, bound, wanted) for part in formula.parts]
            return join((type(formula) is s.And) == wanted, calls)
        if type(formula) is s.Not:
            return self.condition(formula.body, bound, not wanted)
        if type(formula) is s.Same:
            return (bound[formula.left] == bound[formula.right]) is wanted
        match formula:
            case s.Notion(definition, at):
                return self._notion(definition, bound[at], wanted)
            case s.Member(agent, coalition):
                return (bound[agent] in bound[coalition]) is wanted
            case s.Iff():
                return self._equivalence(formula, bound, wanted)
            case s.Optimal():
                return optimality(self, self.problem(formula), bound[s.OUTCOME], wanted)
        raise Undecided(f"the interpreter knows no {type(formula).__name__}")

    def _equivalence(self, formula: s.Iff, bound: Bindings, wanted: bool) -> Condition:
        left, right = formula.left, formula.right
        first = self.condition(left, bound)
        if isinstance(first, bool):
            return self.condition(right, bound, first == wanted)
        if (second := self.condition(right, bound, wanted)) is True:
            return first
        if second is False:
            return self.condition(left, bound, False)
        otherwise = self.condition(left, bound, False), self.condition(right, bound, not wanted)
        return one_of([all_of([first, second]), all_of(otherwise)])

    def _quantifier(self, formula: s.Quantified, bound: Bindings, wanted: bool) -> Condition:
        binder, body = formula.binder, formula.body
        universal, is_used = (formula.kind == "forall") == wanted, binder.name in uses(body).names
        if binder.sort not in CONTINUOUS:
            scopes = islice(self.scopes(binder, bound), None if is_used else 1)
            return join(universal, (partial(self.condition, body, x, wanted) for x in scopes))
        if not is_used:
            return self.condition(body, bound, wanted)
        if self._at_hand(formula, bound):
            return not universal
        if isinstance(body, s.Compare) and (ends := self._ends(formula, bound)):
            return self._between(formula, body, [{**bound, binder.name: x} for x in ends], wanted)
        return self.quantify(lambda: self._block(formula, bound)[0], universal)

    def _at_hand(self, formula: s.Quantified, bound: Bindings) -> Case | None:
        """An outcome in scope or an alternative that settles a nonlinear quantifier, if any."""
        binder, instance = formula.binder, self.side(formula.binder).instance
        values = [bound.get(name) for name in uses(formula).names]
        if binder.name not in uses(formula.body).curved or any(
            isinstance(x, Unknown) for x in values
        ):
            return None
        cases = [x for x in values if isinstance(x, Case) and x.instance is instance]
        with suppress(Undecided):
            if instance.width <= MAX_TRIED:
                cases += self.side(binder).alternatives[:MAX_TRIED]
            for case in cases:
                inner = {**bound, binder.name: case}
                if self.condition(formula.body, inner, formula.kind == "exists") is True:
                    return case
        return None

    def _ends(self, formula: s.Quantified, bound: Bindings) -> list[Case]:
        """If a lottery is only in one side of a comparison, a product: where that is extreme."""
        binder, body, first = formula.binder, formula.body, self.unknowns
        if not isinstance(body, s.Compare) or binder.name not in uses(body).curved:
            return []
        sides = [side for side in (body.left, body.right) if binder.name in uses(side).names]
        if len(sides) > 1:
            return []
        try:
            point = self.fresh(binder)[0]
            # With variables for the costs, a term that is no such product is not multiplied out.
            for form in point.by_costs, point:
                factors = affine(self.factors(sides[0], {**bound, binder.name: form}))
                if len(moving := [factor.ratio[0] for factor in factors if factor.degree]) < 2:
                    return []
            own: dict[Monomial, Monomial] = {(): ()}
            own |= {(first + k,): (k,) for k in range(point.instance.width)}
            if any(x not in own or type(c) is not int for f in moving for x, c in f.terms.items()):
                return []
            shifted = tuple(Poly({own[x]: c for x, c in f.terms.items()}) for f in moving)
            return [Case(point.instance, x) for x in extremes(point.instance, shifted)]
        except UNDECIDED:
            return []
        finally:
            self.unknowns = first

    def _between(
        self, formula: s.Quantified, body: s.Compare, ends: list[Bindings], wanted: bool
    ) -> Condition:
        """The side that moves takes all values between those at the ends, and no others."""
        universal = (formula.kind == "forall") == wanted

        def at_ends(op: s.Relation) -> Condition:
            part = s.Compare(op, body.left, body.right)
            return join(universal, (partial(self.condition, part, end, wanted) for end in ends))

        if (formula.kind, body.op) == ("forall", "!="):
            return join(not universal, (partial(at_ends, "<"), partial(at_ends, ">")))
        if (formula.kind, body.op) == ("exists", "=="):
            return join(not universal, (partial(at_ends, "<="), partial(at_ends, ">=")))
        return at_ends(body.op)

    def exhibit(self, formula: s.Quantified, bound: Bindings) -> tuple[Bindings, s.Formula] | None:
        """An example or a counterexample for a run of like quantifiers, and the body of the run."""
        name, truth = formula.binder.name, formula.kind == "exists"
        if found := self._at_hand(formula, bound):
            return {name: found}, formula.body
        for case in self._ends(formula, bound):
            if self.condition(formula.body, {**bound, name: case}, truth) is True:
                return {name: case}, formula.body
        example, inner, body = self._block(formula, bound)
        model = satisfy(example)
        return None if model is None else (self.fixed(inner, bound, model), body)

    def problem(self, rule: s.Optimal) -> Problem:
        """The shared `Problem` of a rule on this instance."""
        return _problem(rule, self.instance)

    def _block(
        self, formula: s.Quantified, bound: Bindings
    ) -> tuple[Condition, Bindings, s.Formula]:
        """When a run of like quantifiers over unknowns meets an example, or a counterexample.

        Also gives the bindings inside the run, and its body.
        """
        inner, ranges = dict(bound), []
        body: s.Formula = formula
        while (
            isinstance(body, s.Quantified)
            and body.kind == formula.kind
            and body.binder.sort in CONTINUOUS
        ):
            binder, body = body.binder, body.body
            inner[binder.name], in_range = self.fresh(binder, binder.name in uses(body).curved)
            ranges.append(in_range)
        return all_of([*ranges, self.condition(body, inner, formula.kind == "exists")]), inner, body

    def quantify(self, example: Callable[[], Condition], absent: bool) -> Condition:
        """When the unknowns that `example` makes have values that meet it, or if `absent` none."""
        first = self.unknowns
        found = example()
        if min(map(abs, variables(atoms(found))), default=first) >= first:
            found = (satisfy(found) is None) == absent
        elif not absent:
            return found
        elif self.eliminates_products or is_linear(found):
            found = negate(eliminate(found, lambda v: abs(v) >= first))
        else:
            raise Undecided("a quantified variable is multiplied by an unknown")
        self.unknowns = first  # None of them is left, so their numbers are free again.
        return found

    def _notion(self, definition: s.Definition, point: Any, wanted: bool) -> Condition:
        clock.tick()
        if definition.builtin and definition.name in CHECKS:
            if isinstance(point, Case):
                return CHECKS[definition.name](point).holds is wanted
            if (known := region(definition.name, point)) is not None:
                return known if wanted else negate(known)
        return self.condition(definition.body, {s.OUTCOME: point}, wanted)


@lru_cache(maxsize=64)
def _problem(rule: s.Optimal, instance: Instance) -> Problem:
    return Problem(rule, Interpreter(instance))


def join(conjunction: bool, calls: Iterable[Callable[[], Condition]]) -> Condition:
    """All or one of the results. A part that is undecided matters only if none is decisive."""
    doubt, parts = None, []
    for call in calls:
        try:
            if (part := call()) is conjunction:
                continue
        except Undecided as error:
            doubt = error
            continue
        if type(part) is bool:
            return part
        parts.append(part)
    if doubt:
        raise doubt
    return (all_of if conjunction else one_of)(parts) if parts else conjunction
