"""What can be read off a term without an instance: its constant value, or its affine form."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import zip_longest
from typing import Any, TypeAlias

from searcher.language import syntax as s
from searcher.language.walk import children, descendants
from searcher.model.agents import Agents, AtLeast, Lone, fewest
from searcher.runtime.deadline import tick

_ZERO = Fraction(0)


@dataclass(frozen=True)
class Affine:
    """`cost * cost(i, at) + cmin * cmin(i) + cmax * cmax(i) + constant`, for one agent."""

    cost: Fraction = _ZERO
    cmin: Fraction = _ZERO
    cmax: Fraction = _ZERO
    constant: Fraction = _ZERO

    def plus(self, other: "Affine") -> "Affine":
        """The sum of two forms."""
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return Affine(*(mine + theirs for mine, theirs in pairs))

    def times(self, factor: Fraction) -> "Affine":
        """A multiple of this form."""
        return Affine(*(factor * value for value in vars(self).values()))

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


# A polynomial in t, constant first, where there are t more agents than the least number.
_Series: TypeAlias = list[Affine]
_ONE = [Affine(constant=Fraction(1))]


def affine_form(term: s.Term, n: int) -> Affine | None:
    """The term as an affine form, if it speaks of at most one agent and one point."""
    found = _forms(term, n)
    return found[0] if found else None


@lru_cache(maxsize=4096, typed=True)
def _forms(term: s.Term, n: Agents) -> _Series | None:
    """For `AtLeast`, the term times a factor that is positive at every number of agents."""
    leaves = [node for node in descendants(term) if isinstance(node, s.Cost | s.Extreme)]
    points = {leaf.at for leaf in leaves if isinstance(leaf, s.Cost)}
    if len({leaf.agent for leaf in leaves}) > 1 or len(points) > 1:
        return None
    found = _fraction(term, n)
    return found[0] if found else None


def _fraction(term: s.Term, n: Agents) -> tuple[_Series, _Series] | None:
    match term:
        case s.Const(value):
            return [Affine(constant=value)], _ONE
        case s.AgentCount(False):
            least, growth = (n.least, _ONE) if isinstance(n, AtLeast) else (n, [])
            return [Affine(constant=Fraction(least)), *growth], _ONE
        case s.Cost(primed=False):
            return [Affine(cost=Fraction(1))], _ONE
        case s.Extreme(kind, _, False):
            return [Affine(cmin=Fraction(1)) if kind == "min" else Affine(cmax=Fraction(1))], _ONE
        case s.Arith(op, first, second):
            left, right = _fraction(first, n), _fraction(second, n)
            if left is None or right is None:
                return None
            (a, b), (c, d) = left, right
            if op in "+-":
                sign = [Affine(constant=Fraction(1 if op == "+" else -1))]
                pairs = zip_longest(_times(a, d), _times(_times(c, b), sign), fillvalue=Affine())
                return [u.plus(v) for u, v in pairs], _times(b, d)
            if op == "*" and (_is_constant(a) or _is_constant(c)):
                return _times(a, c) if _is_constant(c) else _times(c, a), _times(b, d)
            if op == "/" and _is_constant(c) and c[0].constant:
                inverse = [Affine(constant=1 / c[0].constant)]
                if all(form.is_nonnegative for form in _times(c, inverse)):
                    return _times(_times(a, d), inverse), _times(b, _times(c, inverse))
    return None


def _is_constant(series: _Series) -> bool:
    return all(form.is_constant for form in series)


def _times(series: _Series, constants: _Series) -> _Series:
    if constants == _ONE:
        return series
    product = [Affine()] * (len(series) + len(constants) - 1)
    for j, form in enumerate(series):
        tick()
        for k, factor in enumerate(constants):
            product[j + k] = product[j + k].plus(form.times(factor.constant))
    return product


def always(term: s.Term, counts: Collection[Agents], is_positive: Callable[[Affine], bool]) -> bool:
    """Whether at each number of agents the term is an affine form that is never negative, and
    positive in the given sense. That sense must survive adding a form that is never negative.
    """
    if Lone() in counts and any(form.cmin < 0 for form in _forms(term, Lone()) or ()):
        return False
    found = (_forms(term, n) for n in counts)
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
    constant = all(_is_constant(_forms(term, n) or []) for n in counts)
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
