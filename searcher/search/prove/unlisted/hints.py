"""Lemmas and facts that a proof for any number of agents is given where its terms suggest them."""

from itertools import permutations

from searcher.kernel.derivation import Apply, Entry, Fact
from searcher.kernel.nodes import Either, Every, Some
from searcher.kernel.problem import OUTCOME
from searcher.kernel.terms import Head, rename, unknown
from searcher.kernel.world import Function, Symbol, Value, parameters, placeholder
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly
from searcher.search.prove.unlisted.objects import Objects, divisors
from searcher.verify.prices import denies_table

_ONE = Poly.of(1)
_ANYONE = placeholder(Sort.AGENT)
(_INDEX,) = parameters([Sort.AGENT])


def add_first(objects: Objects) -> None:
    """Assume what the problem's own terms call for."""
    if objects.reach.rivals:
        _add_rivals(objects)


def add_more(objects: Objects) -> None:
    """Assume what the terms at hand call for, and that is not there yet."""
    priced = any(denies_table(given.formula) for given in objects.problem.givens)
    if Sort.ITEM in objects.generic and (priced or objects.reach.wide):
        _add_assignments(objects)
    if not objects.reach.rivals:
        _add_means(objects)


def _on_condition(objects: Objects, lemma: str, arguments: list[Poly]) -> None:
    """Assume a lemma whose condition is to be shown of the generic agent."""
    if taken := objects.lemma(lemma, arguments):
        for entry in taken.entries:
            if isinstance(entry.node, Either) and isinstance(entry.children[0].node, Some):
                objects.refuted.add(entry.children[0])
                objects.conditions.append(entry)


def _factor(product: Poly) -> Poly:
    return rename(product.variables[0].arguments[1], "i", _ANYONE.name)


def _add_means(objects: Objects) -> None:
    """The signs of products over agents, and AM-GM for each two that are compared."""
    compared: dict[tuple[Poly, ...], None] = {}
    for entry in objects.atoms:
        variables = entry.node.poly.variables  # type: ignore[union-attr]
        products = [Poly.variable(term) for term in variables if term.head is Head.PRODUCT]
        if all(objects.is_particular(name) for term in variables for name in term.names):
            compared[tuple(map(_factor, products))] = None
    for factors in compared:
        for factor in factors:
            _on_condition(objects, "product", [factor])
        for u, v in permutations(factors, 2):
            _on_condition(objects, "am-gm over agents", [u, v, _ratio(u, v)])


def _ratio(u: Poly, v: Poly) -> Poly:
    """A plain quotient if each factor is one cost inside a coalition, and 1 outside it."""
    costs = [[x for x in factor.variables if x.head is Head.COST] for factor in (u, v)]
    confined = any(x.head in (Head.MEMBER, Head.IF) for x in u.variables)
    if confined and all(len(each) == 1 for each in costs):
        u, v = (Poly.variable(each[0]) for each in costs)
    return unknown(Head.DIV, u, v)


def _add_assignments(objects: Objects) -> None:
    """The allocation that gives each item to an agent whose entry, over their divisor, is best."""
    sign = Poly.of(-1 if objects.problem.world.domain.is_goods else 1)
    for divisor in divisors(objects):
        weights = _table(sign * unknown(Head.DIV, _ONE, divisor))
        if weights not in objects.hinted and "weighted_assignment" in objects.facts:
            objects.hinted.add(weights)
            _name_all(objects, _applied(objects, "weighted_assignment", weights))


def _add_rivals(objects: Objects) -> None:
    """The balanced lotteries for equal weights, and for weights that support the outcome.

    No known point need be efficient, but these are, and their products of costs are large.
    """
    if not {"supporting_weights", "balanced_lottery"} <= objects.facts:
        return
    world = objects.problem.world
    supported = _applied(objects, "supporting_weights", OUTCOME)
    (better,), (support,) = (_name_all(objects, x) for x in supported.children[-2:])
    objects.rivals.add(better.name)
    own, weight = (Poly.of(world.cost(_ANYONE, OUTCOME)), world.entry(support, [_ANYONE]))
    _on_condition(objects, "product", [own])
    for weights in (_table(_ONE), support):
        rival, _ = _name_all(objects, _applied(objects, "balanced_lottery", weights).children[-1])
        objects.rivals.add(rival.name)
        theirs = Poly.of(world.cost(_ANYONE, rival))
        if weights is support:
            _on_condition(objects, "am-gm over agents", [own, theirs, weight * own])
        else:
            _on_condition(objects, "product", [theirs])


def _table(entry: Poly) -> Function:
    return Function((Sort.AGENT,), rename(entry, _ANYONE.name, _INDEX.name))


def _applied(objects: Objects, fact: str, value: Value) -> Entry:
    """A fact at one value. It is applied to nothing else."""
    root = objects.derivation.take(Fact(fact, 0)).entries[0]
    assert isinstance(root.node, Every)
    taken = objects.take(Apply(root.reference, value), 0, choose=False)
    objects.roots.append(root)
    return taken.entries[0]


def _name_all(objects: Objects, entry: Entry) -> list[Symbol]:
    """Name what nested existentials promise."""
    symbols = []
    while isinstance(entry.node, Some) and entry.node.sort is not Sort.AGENT:
        symbols.append(objects.name(entry, 0))
        entry = entry.children[0]
    return symbols
