"""The greatest product of affine functions over a union of polyhedra.

For positive weights w, AM-GM gives prod(f) <= (w . f / k)^k / prod(w). With w = 1/f(z) this shows
that z is a maximum of a polyhedron exactly if w . f <= k all over it. Floating point and the Nash
solver only propose points and weights.
"""

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from itertools import combinations
from math import floor, prod

from searcher.algebra.conditions import Atom, Condition, all_of, atom, is_linear, is_met
from searcher.algebra.decide.polyhedra import Polyhedron
from searcher.algebra.decide.solving import cubes
from searcher.algebra.polynomials import Model, Poly, Undecided
from searcher.model.instance import ONE, ZERO, Vector
from searcher.numbers.exact import Number
from searcher.rules.builtin.nash import max_nash
from searcher.runtime import clock
from searcher.verify.geometry import total

MAX_CORNERS = 200
MAX_SIGNED = 6


def blend(models: Sequence[Model], weights: Sequence[Number]) -> Model:
    """A convex combination of points."""
    pairs = [(model, weight) for model, weight in zip(models, weights, strict=True) if weight]
    names = {name for model, _ in pairs for name in model}
    return {v: total(model[v] * weight for model, weight in pairs if v in model) for v in names}


class ProductProgram:
    """The product on one bounded polyhedron, with a point `inner` where all factors are positive.

    The supremum is at least `lower`, the product at the point `incumbent`, and at most `upper`.
    """

    def __init__(self, factors: Sequence[Poly], cube: list[Atom], inner: Model) -> None:
        self.factors, self.cube, self.inner = factors, cube, inner
        shape = Polyhedron().meeting(cube)
        assert shape is not None, "the polyhedron has a point"
        self._shape, self.corners = shape, [inner]
        self.incumbent = inner
        while True:
            weights = [1 / value for value in self.values(self.incumbent)]
            reach, corner = self._furthest(weights)
            if reach <= len(factors) or corner in self.corners or len(self.corners) > MAX_CORNERS:
                break
            self.corners.append(corner)
            with suppress(ArithmeticError, ValueError):
                self.incumbent = blend(self.corners, self._rough_mixture())
        self.lower = self.product(self.incumbent)
        self.upper: Number = self.lower * (reach / len(factors)) ** len(factors)

    def values(self, model: Model) -> Vector:
        """The factors at a point."""
        return tuple(factor.at(model) for factor in self.factors)

    def product(self, model: Model) -> Number:
        """The product at a point."""
        return prod(self.values(model), start=ONE)

    def is_bounded_by(self, values: Vector) -> bool:
        """Whether AM-GM bounds the product by that of these positive values."""
        return self._furthest([1 / value for value in values])[0] <= len(values)

    @cached_property
    def maximiser(self) -> Model:
        """A maximum of the closure. The factors have the same values at all of them."""
        if self.lower == self.upper:
            return self.incumbent
        while len(self.corners) <= MAX_CORNERS:
            weights = max_nash([self.values(corner) for corner in self.corners])
            if weights is None or min(weights) < 0 or total(weights) != 1:
                break
            point = blend(self.corners, weights)
            if not all(values := self.values(point)):
                break
            reach, corner = self._furthest([1 / value for value in values])
            if reach <= len(values):
                return point
            if corner in self.corners:
                break
            self.corners.append(corner)
        raise Undecided("the maximum of a product could not be found exactly")

    def point_above(self, level: Number) -> Model:
        """A point of the polyhedron itself with a product above a level below the maximum."""
        top, step = self.incumbent if self.lower > level else self.maximiser, ONE
        while self.product(point := blend([top, self.inner], [1 - step, step])) <= level:
            clock.tick()
            step /= 2
        for scale in range(1, 61):
            plain = {v: Fraction(floor(x * scale + ONE / 2), scale) for v, x in point.items()}
            if all(is_met(part, plain) for part in self.cube) and self.product(plain) > level:
                return plain
        return point

    def _furthest(self, weights: Sequence[Number]) -> tuple[Number, Model]:
        tangent = Poly.total(f * weight for f, weight in zip(self.factors, weights, strict=True))
        corner = self._shape.maximum(tangent)
        return tangent.at(corner), corner

    def _rough_mixture(self) -> list[Number]:
        """Nearly the best mixture of the corners, by multiplicative updates. It uses `inner`."""
        columns = [list(map(float, self.values(corner))) for corner in self.corners]
        mixture, rows = [1 / len(columns)] * len(columns), list(zip(*columns, strict=True))
        for _ in range(40):
            clock.tick()
            now = [sum(map(float.__mul__, row, mixture)) * len(rows) for row in rows]
            mixture = [
                share * sum(map(float.__truediv__, column, now))
                for share, column in zip(mixture, columns, strict=True)
            ]
        counts = [round(share * 4096) for share in mixture]
        counts[0] += 1
        return [Fraction(count, sum(counts)) for count in counts]


class DisjunctiveProgram:
    """The positive values of a product over a region given by linear conditions.

    Only the factors with the indices `signed` may be negative there, and then an even number are.
    """

    def __init__(
        self, factors: Sequence[Poly], region: Condition, signed: Sequence[int] = ()
    ) -> None:
        if not is_linear(region):
            raise Undecided("a product is maximised over a region that is not linear")
        self.factors = factors
        self.programs: list[ProductProgram] = []
        for size in range(0, len(signed) + 1, 2):
            for negative in combinations(signed, size):
                sizes = [-f if k in negative else f for k, f in enumerate(factors)]
                inside = all_of([region, *(atom(factor, ">") for factor in sizes)])
                self.programs += [ProductProgram(sizes, *found) for found in cubes(inside)]
        self.programs.sort(key=lambda program: program.lower, reverse=True)

    def exceeding(self, values: Vector) -> ProductProgram | None:
        """A polyhedron on which the product exceeds that of these values, if there is one."""
        level: Number = prod(values, start=ONE)
        sizes = tuple(-value if value < 0 else value for value in values)
        for program in self.programs:
            if program.lower > level:
                return program
            in_doubt = program.upper > level and not program.is_bounded_by(sizes)
            if in_doubt and program.product(program.maximiser) > level:
                return program
        return None

    @cached_property
    def optimal_factors(self) -> list[Vector]:
        """The values of the factors at which the product has its supremum; none if that is 0."""
        best: Number = self.programs[0].lower if self.programs else ZERO
        found: list[Vector] = []
        for program in self.programs:
            if program.upper >= best and (level := program.product(program.maximiser)) >= best:
                if level > best:
                    best, found = level, []
                if (values := tuple(f.at(program.maximiser) for f in self.factors)) not in found:
                    found.append(values)
        return found
