"""`minimize` and `maximize` rules."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property, partial
from itertools import islice, product
from math import prod

from searcher.algebra.conditions import Condition, all_of, atom, is_linear, negate, one_of
from searcher.algebra.decide.solving import cubes, linear_model, satisfy
from searcher.algebra.decide.sweep import keep_monotone, sweep
from searcher.algebra.lp import Unbounded
from searcher.algebra.polynomials import Model, Poly, Undecided
from searcher.language import syntax as s
from searcher.model.instance import ONE, ZERO, Outcome
from searcher.numbers.exact import Number
from searcher.runtime import clock
from searcher.verify.geometry import Case, mix
from searcher.verify.interpret.nodes import uses
from searcher.verify.interpret.terms import Terms
from searcher.verify.interpret.values import (
    Value,
    affine,
    as_number,
    as_polynomial,
    compare,
    infinite,
    lift,
)
from searcher.verify.products import MAX_SIGNED, DisjunctiveProgram
from searcher.verify.symbolic import Unknown, equal

MAX_DIRECTIONS = 30
FEW_AGENTS = 3


class Problem:
    """One rule on one instance: what can be worked out before an outcome is judged."""

    def __init__(self, rule: s.Optimal, interpreter: Terms) -> None:
        self.rule, self.interpreter, self.instance = rule, interpreter, interpreter.instance
        self.point = interpreter.shared.point(0)
        self.better, self.sign = (">", 1) if rule.sense == "maximize" else ("<", -1)

    def objective(self, point: Case | Unknown) -> Value:
        """The objective at an outcome."""
        return self.interpreter.evaluate(self.rule.objective, {s.OUTCOME: point})

    def admits(self, case: Case) -> bool:
        """Whether the outcome is among those that compete."""
        return self.interpreter.condition(self.rule.among, {s.OUTCOME: case}) is True

    @cached_property
    def region(self) -> Condition:
        """The outcomes that compete."""
        among = self.interpreter.condition(self.rule.among, {s.OUTCOME: self.point})
        return all_of([self.point.is_outcome(), among])

    def factors(self, point: Case | Unknown) -> list[Poly]:
        """What is to be maximised, as a product of affine functions; empty if not written so."""
        if point is not self.point.by_costs and not self._is_product:
            return []
        found = affine(self.interpreter.factors(self.rule.objective, {s.OUTCOME: point}))
        return [found[0] * self.sign, *found[1:]] if len(found) > 1 else []

    @cached_property
    def _is_product(self) -> bool:
        """Asked where costs are variables, as any other objective would be multiplied out."""
        return bool(self.factors(self.point.by_costs))

    @cached_property
    def _product(self) -> tuple[DisjunctiveProgram, list[int]] | None:
        """Where the product of the factors is positive, and which of them may be negative."""
        factors = self.factors(self.point)
        if sum(factor.degree for factor in factors) > 1:
            with suppress(Undecided):
                signed = [k for k, factor in enumerate(factors) if self._may_be_negative(factor)]
                if len(signed) <= MAX_SIGNED:
                    return DisjunctiveProgram(factors, self.region, signed), signed
        return None

    @property
    def products(self) -> DisjunctiveProgram | None:
        """The objective as a product to maximise, unless its greatest value may be negative."""
        found = self._product
        return found[0] if found and (found[0].programs or not found[1]) else None

    def _may_be_negative(self, factor: Poly) -> bool:
        negative = atom(-factor, ">")
        ranges = self.point.is_outcome(), self.region
        return all(satisfy(all_of([inside, negative])) is not None for inside in ranges)

    @cached_property
    def _any(self) -> tuple[Unknown, Condition, Value]:
        """An unknown outcome in the form that suits the objective, its range, and its objective."""
        if s.OUTCOME not in uses(self.rule.objective).curved:
            return self.point, self.region, self.objective(self.point)
        point = self.point.by_costs
        return point, all_of([point.is_outcome(), self.region]), self.objective(point)

    @cached_property
    def level(self) -> Value | None:
        """The best objective that competing outcomes attain or approach, if all is linear."""
        with suppress(Undecided):
            _, region, objective = self._any
            gain = self.interpreter.fresh(s.Binder("", s.Sort.REAL))[0][()]
            reached = all_of(
                [region, compare(f"{self.better}=", objective, lift(gain * self.sign))]
            )
            if not is_linear(reached):
                return None
            best: Value = infinite(-self.sign)
            higher: Condition = True
            while found := next(cubes(all_of([higher, reached])), None):
                try:
                    top = gain.at(linear_model(found[0], gain))
                except Unbounded:
                    return infinite(self.sign)
                best, higher = lift(top * self.sign), atom(gain - top, ">")
            return best
        return None

    @cached_property
    def _champion(self) -> Case | None:
        """The best of the alternatives that compete, if they are few."""
        best = None
        with suppress(Undecided):
            few = self.instance.width <= MAX_DIRECTIONS
            for case in self.interpreter.alternatives[:MAX_DIRECTIONS] if few else ():
                bar = infinite(-self.sign) if best is None else self.objective(best)
                if compare(self.better, self.objective(case), bar) and self.admits(case):
                    best = case
        return best

    def rival(self, case: Case) -> Callable[[], Outcome] | None:
        """None if no competing outcome is better, and otherwise a function that gives one."""
        own = self.objective(case)
        if (products := self.products) is not None:
            here = dict(enumerate(case.outcome))
            values = tuple(factor.at(here) for factor in products.factors)
            if (program := products.exceeding(values)) is None:
                return None
            return lambda: self.point.at(program.point_above(prod(values, start=ONE)))
        if self._is_level_cheap and self.level is not None:
            beaten = compare(self.better, self.level, own)
            return (lambda: self.point.at(self._beating(own) or {})) if beaten else None
        if self._champion and compare(self.better, self.objective(self._champion), own):
            return partial(tuple, self._champion.outcome)
        with suppress(Undecided):
            if self._bounded_by_shape(case, own):
                return None
            for cube, inner in islice(cubes(self._uphill(case)), 1) if self._gain else ():
                models = linear_model(cube, self._tangent(case)) or inner, inner
                if found := self._towards(list(map(self.point.at, models)), case):
                    return partial(tuple, found)
        try:
            model = self._beating(own)
            return None if model is None else partial(self.point.at, model)
        except Undecided:
            targets = list(islice(self.instance.pure_outcomes(), MAX_DIRECTIONS))
            with suppress(Undecided):
                if (model := satisfy(self.region)) is not None:
                    targets.append(self.point.at(model))
            if found := self._towards(targets, case):
                return partial(tuple, found)
            raise

    @cached_property
    def _is_level_cheap(self) -> bool:
        """With many pieces, it is far easier to beat one value than to find the best."""
        with suppress(Undecided):
            return self.instance.n <= FEW_AGENTS or not isinstance(self._any[2], list)
        return False

    def _beating(self, own: Value) -> Model | None:
        _, region, objective = self._any
        return satisfy(all_of([region, compare(self.better, objective, own)]))

    def _towards(self, targets: list[Outcome], case: Case) -> Outcome | None:
        """A better competing outcome, by ever shorter steps towards the targets."""
        own = self.objective(case)
        for halvings, target in product((0, 1, 2, 4, 8, 16, 40), targets):
            other = Case(self.instance, mix(case.outcome, target, ONE / 2**halvings))
            with suppress(Undecided):
                if compare(self.better, self.objective(other), own) and self.admits(other):
                    return other.outcome
        return None

    @cached_property
    def _gain(self) -> Poly | None:
        """The objective as a polynomial to maximise."""
        poly = as_polynomial(self._any[2])
        return poly and poly * self.sign

    @cached_property
    def _is_concave(self) -> bool:
        return self._gain is not None and self._gain.degree == 2 and _is_concave(self._gain)

    def _tangent(self, case: Case) -> Poly:
        """How the gain changes from this outcome, to first order."""
        gain, model = self._gain, dict(enumerate((*case.outcome, *case.costs)))
        assert gain is not None
        slope = Poly.collect(((v,), gain.derivative(v).at(model)) for v in gain.variables)
        return slope - slope.at(model)

    def _uphill(self, case: Case) -> Condition:
        return all_of([self._any[1], atom(self._tangent(case), ">")])

    def _bounded_by_shape(self, case: Case, own: Value) -> bool:
        """Whether the form of the objective shows that no outcome is better.

        A concave gain lies below its tangent. A product of affine functions of which none changes
        its sign is nearest to 0 at an alternative.
        """
        if self._product and compare(f"{self.better}=", own, lift(ZERO)):
            return not self._product[0].programs
        if (values := self._at_alternatives) is not None:
            return not any(compare(self.better, value, own) for value in values)
        return self._is_concave and satisfy(self._uphill(case)) is None

    @cached_property
    def _at_alternatives(self) -> list[Value] | None:
        """The objective at each alternative, if the factors keep signs that make a loss."""
        if not (factors := self.factors(self.point)):
            return None
        corners, sign = self.interpreter.alternatives, 1
        for factor in factors:
            values = [factor.at(dict(enumerate(corner.outcome))) for corner in corners]
            sign *= 1 if min(values) >= 0 else -1 if max(values) <= 0 else 0
        return list(map(self.objective, corners)) if sign < 0 else None

    def unbeaten(self, point: Unknown) -> Condition | None:
        """When a competing outcome is optimal, with no further unknowns; None if not known."""
        if (products := self.products) is not None:
            optimal_factors = products.optimal_factors
            return not optimal_factors or one_of(
                equal(self.factors(point), top) for top in optimal_factors
            )
        if (level := self.level) is None and (best := self._champion) and self.rival(best) is None:
            level = self.objective(best)
        if level is not None:
            return compare(self.better, level, self.objective(point), False)
        if self.instance.width == 2 and len(self.instance.simplices) == 1:
            return self._unbeaten_on_segment(point)
        return None

    def _unbeaten_on_segment(self, point: Unknown) -> Condition | None:
        """Between turning points the objective is monotone, so some cell's sample is optimal."""

        def defined(t: Number) -> bool:
            case = Case(self.instance, (t, 1 - t))
            keep_monotone(as_number(value := self.objective(case)))
            return self.admits(case) and compare("==", value, value) is True

        for cell in sweep(defined, ZERO, ONE):
            case = Case(self.instance, (cell.sample, 1 - cell.sample))
            if cell.answer and self.rival(case) is None:
                return compare(self.better, self.objective(case), self.objective(point), False)
        value = self.objective(point)
        return compare("==", value, value, False)


def _is_concave(quadratic: Poly) -> bool:
    """Whether the Hessian is negative semidefinite, by symmetric elimination."""
    names = sorted(quadratic.variables)
    rows: list[list[Number]] = []
    for u in names:
        slope = quadratic.derivative(u).terms
        rows.append([ZERO + slope[(v,)] if (v,) in slope else ZERO for v in names])
    while rows:
        (pivot, *first), *others = rows
        if pivot > 0 or (not pivot and any(first)):
            return False
        rows = []
        for lead, *rest in others:
            clock.tick()
            ratio = lead / pivot if lead else None
            rows.append(
                [a - ratio * b for a, b in zip(rest, first, strict=True)] if ratio else rest
            )
    return True


def optimality(interpreter: Terms, task: Problem, point: Case | Unknown, wanted: bool) -> Condition:
    """When the rule returns the outcome, or if not `wanted` does not."""
    rule = task.rule
    if isinstance(point, Case):
        return (task.admits(point) and task.rival(point) is None) is wanted

    def beaten() -> Condition:
        other, in_range = interpreter.fresh(s.Binder(s.OUTCOME, s.Sort.LOTTERY))
        competes = interpreter.condition(rule.among, {s.OUTCOME: other})
        beats = compare(task.better, task.objective(other), task.objective(point))
        return all_of([in_range, competes, beats])

    among = interpreter.condition(rule.among, {s.OUTCOME: point}, wanted)
    if (best := task.unbeaten(point)) is None:
        best = interpreter.quantify(beaten, absent=wanted)
    elif not wanted:
        best = negate(best)
    return all_of([among, best]) if wanted else one_of([among, best])
