"""Outcomes whose weights are unknowns, and conditions on them."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from searcher.algebra.conditions import Condition, all_of, atom
from searcher.algebra.polynomials import Model, Poly, simplest
from searcher.model.instance import ZERO, Instance, Outcome
from searcher.numbers.exact import Number


class Unknown:
    """An outcome whose weights are the variables numbered from `first`.

    The n variables after those, up to `end`, are kept for its costs.
    """

    def __init__(self, instance: Instance, first: int = 0) -> None:
        self.instance, self.first, self.end = instance, first, first + instance.width + instance.n
        self.outcome = tuple(Poly.variable(first + k) for k in range(instance.width))

    @cached_property
    def costs(self) -> tuple[Poly, ...]:
        """Each agent's cost, or value."""
        return tuple(self.linear(self.instance.rates(i)) for i in range(self.instance.n))

    @cached_property
    def ratios(self) -> list[tuple[Poly, int]]:
        """The costs with their denominators cleared."""
        return [cost.ratio for cost in self.costs]

    @cached_property
    def by_costs(self) -> "Unknown":
        """The same outcome with a variable for each cost, so that a product is one monomial."""
        return _ByCosts(self)

    def linear(self, terms: Iterable[tuple[int, Number | int]]) -> Poly:
        """A linear function of the weights."""
        return Poly.collect(((self.first + k,), simplest(rate)) for k, rate in terms)

    def weight(self, positions: Iterable[int]) -> Poly:
        """The total weight of some positions."""
        return self.linear((k, 1) for k in positions)

    def is_outcome(self) -> Condition:
        """The weights of each simplex sum to 1, and any variable for a cost has its value."""
        return self._range

    @cached_property
    def _range(self) -> Condition:
        return all_of(
            atom(self.weight(simplex) - 1, "==", "the weights sum to 1")
            for simplex in self.instance.simplices
        )

    def within(self, positions: Iterable[int]) -> Condition:
        """No other position has weight."""
        return atom(self.weight(set(range(self.instance.width)).difference(positions)), "==")

    def at(self, model: Model) -> Outcome:
        """The outcome that a model gives."""
        return tuple(model.get(self.first + k, ZERO) for k in range(self.instance.width))


class _ByCosts(Unknown):
    def __init__(self, plain: Unknown) -> None:
        super().__init__(plain.instance, plain.first)
        # Such a variable is never negative, so it stands only for a cost that is not.
        self.costs = tuple(
            Poly.variable(v) if len(cost.terms) > 1 and min(cost.terms.values()) > 0 else cost
            for v, cost in enumerate(plain.costs, plain.end - plain.instance.n)
        )
        ties = zip(self.costs, plain.ratios, strict=True)
        equations = (atom(cost * bottom - top, "==") for cost, (top, bottom) in ties)
        self._range = all_of([plain.is_outcome(), *equations])


def equal(polys: Sequence[Poly], values: Sequence[Number], label: str = "") -> Condition:
    """Each polynomial has its value."""
    return all_of(
        atom(poly - value, "==", label) for poly, value in zip(polys, values, strict=True)
    )
