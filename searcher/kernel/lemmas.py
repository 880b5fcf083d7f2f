"""Formulas that are true for all arguments. A proof may assume any of them.

Where a range is not listed, `_i`, `_a` and `_b` stand for any agent, alternative and item.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import product
from math import prod
from typing import Any, TypeAlias

from searcher.kernel import nodes
from searcher.kernel.ground import Env, ground
from searcher.kernel.nodes import Every, Node, Some, both, either, eq, every, ge, gt, quantify, some
from searcher.kernel.problem import Problem, fact, fact_names
from searcher.kernel.terms import INDICATORS, Head, Term, bind, names_in, rename, total, unknown
from searcher.kernel.world import Symbol, View, World, name_of, parameters, placeholder
from searcher.language.syntax import Sort
from searcher.model.record import Record
from searcher.numbers.poly import ONE, Poly, Unsupported

Lemma: TypeAlias = Callable[[World, View, Sequence[Poly]], Node]
RANGES = (Sort.AGENT, Sort.ALTERNATIVE, Sort.ITEM)
_ANY = {placeholder(sort).name for sort in RANGES}
# The agent of a bound that stands for one bound for each agent. No index has this name.
ANYONE = parameters([Sort.AGENT] * 3)[-1]
PRICE_FACTS = (
    *("bundles", "integral", "spending"),
    *("cheapest_assignment", "dearest_assignment", "chore_prices", "good_prices"),
)


def quotient(_world: World, _view: View, arguments: Sequence[Poly]) -> Node:
    """What the variable for a quotient means."""
    top, bottom = arguments
    ratio = unknown(Head.DIV, top, bottom)
    return (eq(bottom) | eq(ratio * bottom - top)) & (~eq(bottom) | eq(ratio - 1))


def extreme(kind: Head, _world: World, _view: View, arguments: Sequence[Poly]) -> Node:
    """A min or a max bounds its arguments, and is one of them."""
    value = unknown(kind, *arguments)
    gaps = [value - each if kind is Head.MAX else each - value for each in arguments]
    return both(map(ge, gaps)) & either(ge(-gap) for gap in gaps)


def signs(_world: World, _view: View, arguments: Sequence[Poly]) -> Node:
    """The sign of a product follows from the signs of its two factors."""
    left, right = arguments
    whole, ways = left * right, product((1, -1), repeat=2)
    strict = both(ge(-u * left) | ge(-v * right) | gt(u * v * whole) for u, v in ways)
    return strict & both(~eq(factor) | eq(whole) for factor in arguments)


def mean_inequality(_world: World, _view: View, arguments: Sequence[Poly]) -> Node:
    """AM-GM: if prod u >= prod v with u >= 0 and v > 0, then sum u/v >= k; strictly if strictly."""
    half = len(arguments) // 2
    pairs = list(zip(arguments[:half], arguments[half:], strict=True))
    gain = prod(arguments[:half], start=ONE) - prod(arguments[half:], start=ONE)
    excess = Poly.total(u if v == ONE else unknown(Head.DIV, u, v) for u, v in pairs) - half
    escape = either(gt(-u) | ge(-v) for u, v in pairs)
    return (escape | gt(-gain) | ge(excess)) & (escape | ge(-gain) | gt(excess))


def reciprocal_mean(_world: World, _view: View, arguments: Sequence[Poly]) -> Node:
    """AM-GM: if w >= 0 has mean m > 0 and each w * v >= m, then prod v > 1 or all w are equal."""
    half = len(arguments) // 2
    weights, values = arguments[:half], arguments[half:]
    whole = Poly.total(weights)
    escape = either(gt(-w) | gt(whole - half * w * v) for w, v in zip(weights, values, strict=True))
    equal = both(eq(half * w - whole) for w in weights)
    return ge(-whole) | escape | gt(prod(values, start=ONE) - 1) | equal


def balance(world: World, view: View, arguments: Sequence[Poly]) -> Node:
    """Given weights that are not negative, an undominated lottery minimises the largest weighted
    cost. No lottery lowers all the weighted costs that are largest there.
    """
    rows = list(zip(view.listed, arguments, strict=True))
    y, z = (placeholder(Sort.LOTTERY, view.space, depth) for depth in (1, 2))
    level = placeholder(Sort.REAL, view.space)
    top = unknown(Head.REAL, level.name)
    here, there = ([w * world.cost(i, at, view) - top for i, w in rows] for at in (y, z))
    changes = [world.cost(i, z, view) - world.cost(i, y, view) for i, _ in rows]
    undominated = either(map(gt, changes)) | both(map(ge, changes))
    blocked = either(ge(u) & ge(v) for u, v in zip(here, there, strict=True))
    balanced = both(ge(-u) for u in here) & quantify(Every, z, undominated & blocked, view, world)
    found = quantify(Some, y, quantify(Some, level, balanced, view, world), view, world)
    return either(gt(-w) for w in arguments) | found


def sum_sign(sort: Sort, world: World, view: View, arguments: Sequence[Poly]) -> Node:
    """Some term is negative, or each sum is at least 0, and above 0 if one of its terms is.

    The arguments come in pairs: a weight, and what it multiplies in one sum.
    """
    pairs = list(zip(arguments[::2], arguments[1::2], strict=True))
    index = _index(sort, world, view)

    def signed(weight: Poly, poly: Poly) -> Node:
        whole = _sum(weight * poly, index)
        vanishing = quantify(Every, index, ge(-weight) | ge(-poly), view, world)
        return ge(whole) & (gt(whole) | vanishing)

    faulty = either(gt(-w) | gt(w) & gt(-poly) for w, poly in pairs)
    return quantify(Some, index, faulty, view, world) | both(signed(*pair) for pair in pairs)


def duality(world: World, view: View, arguments: Sequence[Poly]) -> Node:
    """Motzkin: a lottery meets some affine inequalities, or weights on them rule out every lottery.

    The first argument says how many of the inequalities, counted from the first, are strict.
    """
    index = placeholder(Sort.LOTTERY, view.space)
    strict, forms = max(0, int(arguments[0].constant or 0)), arguments[1:]
    for monomial in (monomial for form in forms for monomial in form.terms):
        if [each.head for each in monomial if index.name in each.names] not in ([], [Head.COST]):
            raise Unsupported("an inequality is not affine in the lottery's costs")
    solution = both(gt(f) if k < strict else ge(f) for k, f in enumerate(forms))
    reals = [placeholder(Sort.REAL, view.space, k + 1) for k in range(len(forms))]
    weights = [unknown(Head.REAL, real.name) for real in reals]
    gap = -Poly.total(w * f for w, f in zip(weights, forms, strict=True))
    ruled_out = ge(gap) & (gt(Poly.total(weights[:strict])) | gt(gap))
    simplex = both(map(ge, weights)) & eq(Poly.total(weights) - 1)
    weighed = simplex & quantify(Every, index, ruled_out, view, world)
    for real in reversed(reals):
        weighed = quantify(Some, real, weighed, view, world)
    return quantify(Some, index, solution, view, world) | weighed


def inhabited(sort: Sort, world: World, view: View, _: Sequence[Poly]) -> Node:
    """No range is empty."""
    return quantify(Some, placeholder(sort), nodes.TRUE, view, world)


def rescaled(name: str, world: World, view: View, arguments: Sequence[Poly]) -> Node:
    """A fact that survives rescaling holds with a positive weight on each agent's costs."""
    if name not in fact_names(world.domain, len(view.listed), rescaled=True):
        raise Unsupported(f"{name} is not a fact of this domain at every scale")
    if len(arguments) != len(view.listed):
        raise Unsupported("each agent needs a weight")
    env = Env({}, replace(view, weights=tuple(arguments)))
    weighted = ground(fact(name, world.domain).body, env, world)
    return either(ge(-weight) for weight in arguments) | weighted


def _index(sort: Sort, world: World, view: View) -> Symbol:
    """The placeholder for a range that is not listed."""
    if world.least is None if sort is Sort.AGENT else world.members(sort):
        raise Unsupported("a range that is listed is written out")
    return placeholder(sort, view.space)


def _sum(poly: Poly, index: Symbol) -> Poly:
    """The sum over the range of the placeholder, in the instance that it belongs to."""
    return total(poly, index.name, index.sort is not Sort.AGENT and bool(index.space))


def _only(arguments: Sequence[Poly], *heads: Head) -> Term:
    match list(arguments[0].terms.items()):
        case [((Term() as each,), 1)] if each.head in heads:
            return each
    raise Unsupported("a lemma is said of a term that it does not speak of")


def summing(sort: Sort, sign: Any, world: World, view: View, arguments: Sequence[Poly]) -> Node:
    """Take a weight w >= 0, and a comparison that holds wherever w > 0. Its weighted sum holds too,
    and is at least each of its terms. Any other placeholder ranges freely, on both sides.
    """
    (weight, poly), index = arguments, _index(sort, world, view)
    whole = _sum(weight * poly, index)
    fault = some(index, gt(-weight) | gt(weight) & ~nodes.atom(poly, sign), view, world)
    summed = nodes.atom(whole, sign)
    if sign == ">=":
        part = ge(whole - weight * poly, origin="a sum is at least each term")
        summed &= every(index, part, view, world)
    for free in RANGES:
        if free is not sort and placeholder(free).name in names_in(weight) | names_in(poly):
            fault = some(_index(free, world, view), fault, view, world)
            summed = every(_index(free, world, view), summed, view, world)
    return fault | summed


def exchange(sort: Sort, world: World, view: View, arguments: Sequence[Poly]) -> Node:
    """A sum over agents and a sum over columns can be taken in either order."""
    (poly,), i, a = arguments, _index(Sort.AGENT, world, view), _index(sort, world, view)
    return eq(_sum(_sum(poly, i), a) - _sum(_sum(poly, a), i))


def fewest(world: World, view: View, _: Sequence[Poly]) -> Node:
    """The scope's least number of agents."""
    _index(Sort.AGENT, world, view)
    return ge(unknown(Head.COUNT) - (world.least or 1))


def whole_number(_world: World, _view: View, arguments: Sequence[Poly]) -> Node:
    """No count lies strictly between 0 and 1."""
    (poly,) = arguments
    if not is_whole(poly):
        raise Unsupported("a lemma takes a number for whole that need not be")
    return ge(-poly) | ge(poly - 1)


def is_whole(poly: Poly) -> bool:
    """Whether the polynomial is built from whole numbers, indicators and counts."""
    return all(value.denominator == 1 for value in poly.terms.values()) and all(
        each.head in (Head.COUNT, *INDICATORS)
        or (each.head is Head.SUM and is_whole(each.arguments[1]))
        for each in poly.variables
    )


def indicator(_world: World, _view: View, arguments: Sequence[Poly]) -> Node:
    """An indicator is 0 or 1, and `if(p)` is 1 exactly where p is positive."""
    each = _only(arguments, *INDICATORS)
    zero, one, test = eq(arguments[0]), eq(arguments[0] - 1), each.arguments[0]
    return zero & ~gt(test) | one & gt(test) if each.head is Head.IF else zero | one


def congruence(_world: World, _view: View, arguments: Sequence[Poly]) -> Node:
    """Given `same(u, v)` and some polynomials: if u is v, either name may replace the other."""
    u, v = _only(arguments, Head.SAME).arguments
    pairs = ((poly, rename(poly, *way)) for poly in arguments[1:] for way in ((u, v), (v, u)))
    return ge(-arguments[0]) | both(eq(before - after) for before, after in pairs)


def least(world: World, view: View, arguments: Sequence[Poly]) -> Node:
    """A least value is a lower bound, and is attained unless its range is empty."""
    each = _only(arguments, Head.LEAST)
    sort = next(sort for sort in RANGES if placeholder(sort).name == f"_{each.arguments[0]}")
    if each.other != (sort is not Sort.AGENT and bool(view.space)):
        raise Unsupported("a least value is taken in another instance")
    index = _index(sort, world, view)
    body, weight = (rename(poly, each.arguments[0], index.name) for poly in each.arguments[1:])
    outside, gap = ge(-weight), body - arguments[0]
    attained = some(index, ~outside & ge(-gap), view, world) | every(index, outside, view, world)
    return every(index, outside | ge(gap), view, world) & attained


def product_sign(world: World, view: View, arguments: Sequence[Poly]) -> Node:
    """A product over agents is positive if all its factors are, and 0 if one is."""
    (factor,), i = arguments, _index(Sort.AGENT, world, view)
    whole = bind(Head.PRODUCT, i.name, factor)
    positive = some(i, ge(-factor), view, world) | gt(whole)
    return positive & (every(i, ~eq(factor), view, world) | eq(whole))


def agents_mean(world: World, view: View, arguments: Sequence[Poly]) -> Node:
    """AM-GM: let u >= 0, v > 0 and r * v >= u for each agent, and prod u >= prod v.

    Then sum r >= n, with equality only if the products are equal and each r is 1.
    """
    u, v, r = arguments
    i = _index(Sort.AGENT, world, view)
    first, second = (f if f == ONE else bind(Head.PRODUCT, i.name, f) for f in (u, v))
    gain, excess = first - second, _sum(r - 1, i)
    fault = some(i, gt(-u) | ge(-v) | gt(u - r * v), view, world)
    tight = eq(gain) & every(i, eq(r - 1), view, world)
    return fault | (gt(-gain) | ge(excess)) & (gt(-gain) | gt(excess) | tight)


class Bound(Record):
    """`slope * entry + rest >= 0` unless `waived`; with `each`, for every agent as `ANYONE`."""

    waived: Node
    slope: Poly
    rest: Poly
    each: bool


class Bounded(Record):
    """A table of an instance, to be pushed up (`direction` 1) or down, and each entry's bounds."""

    view: View
    sorts: tuple[Sort, ...]
    direction: int
    bounds: Callable[[tuple[Any, ...]], Iterable[Bound]]


class Choice(Record):
    """Assume an extreme table. Any bounds will do, so a subclass outside the kernel finds them."""

    def table(self, problem: Problem) -> Bounded:
        """The table and its bounds, which `extreme_table` checks."""
        raise NotImplementedError


def extreme_table(world: World, wanted: Bounded, known: Collection[str]) -> Node:
    """There is a table whose entries are as large, or as small, as their bounds allow.

    An entry has finitely many upper bounds, which may depend on its indices and the `known` names,
    but not on the table. Set it to the least of them, or to 1 if it has none. Lower bounds are
    alike. Only that this table exists is assumed; whether it does some job is left to the proof.
    """
    view, sorts = wanted.view, wanted.sorts
    table = replace(placeholder(Sort.TABLE, view.space), indices=sorts)

    def describe(index: tuple[Any, ...]) -> Node:
        if len(index) < len(sorts):
            if (values := world.listed(sorts[len(index)], view)) is None:
                free = parameters(sorts, view.space)[len(index)]
                return quantify(Every, free, describe((*index, free)), view, world)
            return both(describe((*index, value)) for value in values)
        entry, met, tight, idle = world.entry(table, index), [], [], []
        for bound in wanted.bounds(index):
            names = {*known, *map(name_of, index), *[ANYONE.name] * bound.each}
            sides = (nodes.Atom(poly, ">") for poly in (bound.slope, bound.rest))
            leaves = (*sides, *nodes.leaves(bound.waived))
            if not all(isinstance(x, nodes.Atom) and names_in(x.poly) <= names for x in leaves):
                raise Unsupported("a bound has a quantifier, or speaks of what has no name yet")
            slack = bound.waived | ge(wanted.direction * bound.slope)
            gap = bound.slope * entry + bound.rest
            holds, binds = slack | ge(gap), ~slack & ge(-gap)
            met.append(every(ANYONE, holds, view, world) if bound.each else holds)
            tight.append(some(ANYONE, binds, view, world) if bound.each else binds)
            idle.append(every(ANYONE, slack, view, world) if bound.each else slack)
        return both(met) & (either(tight) | both(idle) & eq(entry - 1))

    return quantify(Some, table, describe(()), view, world)


# Each lemma, with the placeholders that its arguments may hold.
LEMMAS: dict[str, tuple[Lemma, set[str]]] = {
    "div": (quotient, set()),
    "min": (partial(extreme, Head.MIN), set()),
    "max": (partial(extreme, Head.MAX), set()),
    "signs": (signs, set()),
    "am-gm": (mean_inequality, set()),
    "reciprocal am-gm": (reciprocal_mean, set()),
    "balance": (balance, set()),
    **{f"some {sort}": (partial(inhabited, sort), set()) for sort in RANGES},
    "sum over alternative": (partial(sum_sign, Sort.ALTERNATIVE), {"_a"}),
    "sum over item": (partial(sum_sign, Sort.ITEM), {"_b"}),
    "duality": (duality, {"_y"}),
    **{f"rescaled {name}": (partial(rescaled, name), set()) for name in PRICE_FACTS},
    **{f"summing {sort}": (partial(summing, sort, ">="), _ANY) for sort in RANGES},
    **{f"equating {sort}": (partial(summing, sort, "=="), _ANY) for sort in RANGES},
    "exchange alternative": (partial(exchange, Sort.ALTERNATIVE), {"_i", "_a"}),
    "exchange item": (partial(exchange, Sort.ITEM), {"_i", "_b"}),
    "fewest agents": (fewest, set()),
    "whole": (whole_number, set()),
    "indicator": (indicator, set()),
    "congruence": (congruence, set()),
    "least": (least, set()),
    "product": (product_sign, {"_i"}),
    "am-gm over agents": (agents_mean, {"_i"}),
}
