"""Outcomes whose weights are unknowns, and conditions on them."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from searcher.algebra.conditions import Condition, all_of, atom
from searcher.algebra.polynomials import Model, Poly
from searcher.model.instance import ZERO, Instance, Outcome
from searcher.numbers.exact import Number


class Unknown:
    """An outcome whose weights are the variables numbered from `first`."""

    def __init__(self, instance: Instance, first: int = 0) -> None:
        self.instance, self.first = instance, first
        self.outcome = tuple(Poly.variable(first + k) for k in range(instance.width))

    @cached_property
    def costs(self) -> tuple[Poly, ...]:
        """Each agent's cost, or value."""
        return tuple(self.linear(self.instance.rates(i)) for i in range(self.instance.n))

    def linear(self, terms: Iterable[tuple[int, Number | int]]) -> Poly:
        """A linear function of the weights."""
        return Poly.collect(((self.first + k,), ZERO + rate) for k, rate in terms)

    def weight(self, positions: Iterable[int]) -> Poly:
        """The total weight of some positions."""
        return self.linear((k, 1) for k in positions)

    def is_outcome(self) -> Condition:
        """The weights of each simplex sum to 1."""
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


def equal(polys: Sequence[Poly], values: Sequence[Number], label: str = "") -> Condition:
    """Each polynomial has its value."""
    return all_of(
        atom(poly - value, "==", label) for poly, value in zip(polys, values, strict=True)
    )
