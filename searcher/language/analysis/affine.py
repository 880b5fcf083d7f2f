"""What can be read off a term without an instance: its constant value, or its affine form."""

from collections.abc import Callable, Collection
from fractions import Fraction
from functools import lru_cache
from typing import Any

from searcher.language import syntax as s
from searcher.language.walk import children, descendants
from searcher.model.agents import Agents, AtLeast, Lone, fewest
from searcher.model.record import Record
from searcher.numbers.poly import ONE, Poly

_ZERO = Fraction(0)


class Affine(Record):
    """`cost * cost(i, at) + cmin * cmin(i) + cmax * cmax(i) + constant`, for one agent."""

    cost: Fraction = _ZERO
    cmin: Fraction = _ZERO
    cmax: Fraction = _ZERO
    constant: Fraction = _ZERO

    @property
    def is_constant(self) -> bool:
        """Whether no cost enters."""
        return not (self.cost or self.cmin or self.cmax)

    @property
    def is_nonnegative(self) -> bool:
        """Whether it is at least 0 whenever 0 <= cmin <= cost <= cmax."""
        rays = (self.cmax, self.cmax + self.cost, self.cmax + self.cost + self.cmin)
        return min(*rays, self.constant) >= 0

    def is_positive(self, spread: bool) -> bool:
        """Whether it is above 0 whenever 0 <= cmin <= cost <= cmax and cmax > 0.

        With `spread`, cmin < cmax is known too.
        """
        on_spread = self.cmax > 0 and self.cmax + self.cost > 0
        on_level = self.cmax + self.cost + self.cmin > 0
        return self.is_nonnegative and (self.constant > 0 or (on_spread and (on_level or spread)))

    def is_positive_somewhere(self, goods: bool) -> bool:
        """Whether a non-negative form is positive at some alternative of every instance.

        For bads cmin < cmax. For goods only cmax > 0, and the two may be equal.
        """
        on_spread = self.cmax > 0 or self.cmax + self.cost > 0
        on_level = self.cmax + self.cost + self.cmin > 0
        return self.constant > 0 or (on_spread and (on_level or not goods))


@lru_cache(maxsize=2**14)
def affine_forms(term: s.Term, n: Agents) -> tuple[Affine, ...]:
    """The term as a polynomial in t with these coefficients, constant first; none if it is not one.

    It speaks of at most one agent and one point. There are t more agents than the least number. For
    `AtLeast`, the term is first multiplied by a factor that is positive at every number of agents.
    """
    leaves = [node for node in descendants(term) if isinstance(node, s.Cost | s.Extreme)]
    points = {leaf.at for leaf in leaves if isinstance(leaf, s.Cost)}
    if len({x.agent for x in leaves}) > 1 or len(points) > 1 or not (found := _fraction(term, n)):
        return ()
    top, names = found[0], (("cost",), ("cmin",), ("cmax",), ())
    powers = (("t",) * k for k in range(top.degree + 1))
    return tuple(Affine(*(Fraction(top.terms.get(x + t, 0)) for x in names)) for t in powers)


def _fraction(term: s.Term, n: Agents) -> tuple[Poly, Poly] | None:
    """A numerator, and a denominator in t with positive coefficients that is 1 where t is 0."""
    match term:
        case s.Const(value):
            return Poly.of(value), ONE
        case s.AgentCount(False):
            return Poly.variable("t") * isinstance(n, AtLeast) + fewest(n), ONE
        case s.Cost(primed=False):
            return Poly.variable("cost"), ONE
        case s.Extreme(kind, _, False):
            return Poly.variable(f"c{kind}"), ONE
        case s.Arith(op, u, v) if (left := _fraction(u, n)) and (right := _fraction(v, n)):
            (a, b), (c, d) = left, right
            if op in "+-":
                return (a * d).plus(c * b, 1 if op == "+" else -1), b * d
            if op == "*" and ({*a.variables} <= {"t"} or {*c.variables} <= {"t"}):
                return a * c, b * d
            if op == "/" and {*c.variables} <= {"t"} and () in c.terms:
                inverse = Fraction(1, c.terms[()])
                if all(value * inverse >= 0 for value in c.terms.values()):
                    return a * d * inverse, b * c * inverse
    return None


def always(term: s.Term, counts: Collection[Agents], is_positive: Callable[[Affine], bool]) -> bool:
    """Whether at each number of agents the term is an affine form that is never negative, and
    positive in the given sense. That sense must survive adding a form that is never negative.
    """
    if Lone() in counts and any(form.cmin < 0 for form in affine_forms(term, Lone())):
        return False
    found = (affine_forms(term, n) for n in counts)
    return all(f and all(x.is_nonnegative for x in f) and is_positive(f[0]) for f in found)


def is_positive_constant(term: s.Term, counts: Collection[Agents]) -> bool:
    """Whether the term is positive and free of costs, for each of these numbers of agents."""
    match term:
        case s.Size():
            return True
        case s.Arith("+" | "*" | "/", left, right) if is_positive_constant(
            left, counts
        ) and is_positive_constant(right, counts):
            return True
    constant = all(form.is_constant for n in counts for form in affine_forms(term, n))
    return constant and always(term, counts, lambda form: form.constant > 0)


def is_nonnegative(term: s.Term, counts: Collection[Agents]) -> bool:
    """Whether the term is an affine form that is never negative."""
    return always(term, counts, lambda _: True)


def is_continuous(term: s.Term, counts: Collection[Agents], spread: bool = False) -> bool:
    """Whether the term is always finite and continuous: it never divides by what may be 0.

    `spread` says that no agent is indifferent. A lone agent's `cmin` exceeds an item's cost.
    """
    match term:
        case s.Arith("/", _, divisor) if not is_positive_constant(divisor, counts):
            if 1 in map(fewest, counts) and not always(divisor, [1], lambda x: x.cmin >= 0):
                return False
            if not always(divisor, counts, lambda form: form.is_positive(spread)):
                return False
        case s.Aggregate("min" | "max", binder) if not binder.inside:
            return False
    below: Any = children(term)
    known = isinstance(term, s.Leaf | s.Arith | s.Aggregate | s.Pick)
    return known and all(is_continuous(child, counts, spread) for child in below)
