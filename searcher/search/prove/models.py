"""From a solver's model to a candidate witness, and from its rejection to new points."""

from collections.abc import Mapping
from fractions import Fraction

from searcher.kernel.terms import Scalar
from searcher.kernel.world import Allocation, Mixture, Point, Symbol, View
from searcher.language import syntax as s
from searcher.language.claims import Existence, Implication, Universal
from searcher.language.syntax import Sort
from searcher.model.assumptions import outcome_fault
from searcher.model.instance import ZERO, Instance, Outcome
from searcher.model.results import Exhibit, Witness
from searcher.numbers.exact import Number
from searcher.numbers.poly import Monomial, Poly
from searcher.search.prove.expansion import Expansion
from searcher.search.refute.instances import make_instance
from searcher.verify.membership import instance_fault
from searcher.verify.outcomes import find_outcome
from searcher.verify.properties import judge


class Candidate:
    """The instances in a model. With no number of columns given, each point is an alternative."""

    def __init__(self, expansion: Expansion, model: Mapping[Monomial, Number]) -> None:
        self._expansion, self._model = expansion, model
        self._world = expansion.problem.world
        exhibits = expansion.problem.exhibits
        shown = exhibits[:1] if exhibits[-1] == (exhibits[0][0], None) else exhibits
        self.witness = Witness(tuple(self._exhibit(view, point) for view, point in shown))

    def lessons(self, claim: Universal) -> list[Point]:
        """The lotteries that the verifier holds against the candidate, as points of the problem."""
        exhibit, view = self.witness.instances[0], self._expansion.problem.views[0]
        instance, outcome = exhibit.instance, exhibit.outcome or ()
        if instance_fault(instance) or outcome_fault(instance, outcome):
            return []
        wanted = (
            s.And((claim.premise, s.Not(claim.conclusion)))
            if isinstance(claim, Implication)
            else claim.rule
        )
        points: list[Point] = []
        if isinstance(claim, Existence):
            lotteries = tuple(filter(None, [find_outcome(wanted, instance).outcome]))
        else:
            lotteries = judge(wanted, instance, outcome).lotteries
        for lottery in lotteries:
            weights = tuple(weight for weight in lottery if isinstance(weight, Fraction))
            if len(weights) < len(lottery):
                continue
            if instance.domain.is_private:
                rows = range(0, len(weights), instance.m)
                points.append(Allocation(tuple(weights[k : k + instance.m] for k in rows)))
            else:
                pairs = zip(weights, self._columns(view), strict=True)
                points.append(Mixture(tuple((w, column) for w, column in pairs if w)))
        return points

    def _columns(self, view: View) -> tuple[Symbol, ...]:
        symbols = self._expansion.derivation.symbols
        if listed := self._world.members(self._world.column_sort, view):
            return tuple(symbols[column.name] for column in listed)
        return tuple(symbol for symbol in symbols.values() if view.has(symbol, Sort.LOTTERY))

    def _exhibit(self, view: View, point: Symbol | None) -> Exhibit:
        columns = self._columns(view)
        rows = [
            tuple(self._value(self._world.cost(i, c, view)) for c in columns) for i in view.listed
        ]
        domain = self._world.domain
        if domain.has_one_level:
            rows = [tuple(domain.levels[-1] * bool(entry) for entry in row) for row in rows]
        instance = Instance(domain, tuple(rows))
        if domain.conditions and self._expansion.problem.rescaled:
            instance = make_instance(domain, rows) or instance
        return Exhibit(instance, self._outcome(view, point, columns) if point else None)

    def _outcome(self, view: View, point: Symbol, columns: tuple[Symbol, ...]) -> Outcome:
        world = self._world
        if world.columns is None:
            return tuple(Fraction(column == point) for column in columns)
        if not world.domain.is_private:
            return tuple(self._value(world.prob(column, point)) for column in columns)
        shares = []
        for i in view.listed:
            for item in columns:
                share, cost = world.share(i, item, point), world.cost(i, item, view)
                spending, price = self._value(share * cost), self._value(cost)
                shares.append(spending / price if price else self._value(share))
        return tuple(shares)

    def _value(self, scalar: Scalar) -> Number:
        """A linear model gives each monomial a value of its own; a nonlinear one each variable."""
        total: Number = ZERO
        for monomial, coefficient in Poly.of(scalar).terms.items():
            term: Number = Fraction(coefficient)
            for key in [monomial] if monomial in self._model else [(name,) for name in monomial]:
                term = term * self._model.get(key, ZERO)
            total = total + term
        return total
