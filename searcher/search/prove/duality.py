"""Reduction: a universal over lotteries gives weights that rule out every lottery at once."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, product
from typing import Any

from searcher.algebra.polynomials import split
from searcher.kernel.nodes import Atom, Both, Node, Quantifier, leaves, negate
from searcher.kernel.terms import Head, unknown
from searcher.kernel.world import Symbol, placeholder
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly, Unsupported
from searcher.search.prove.expansion import Expansion, depends_on

_MOST_SYSTEMS = 12

# The number of strict inequalities, and then all the inequalities, the strict ones first.
System = tuple[Poly, ...]
Weights = dict[int, Poly]


def add_duality(expansion: Expansion) -> list[Weights]:
    """Assume Motzkin's theorem for each linear system that a premise says no lottery solves."""
    systems: dict[tuple[int, System], None] = {}
    for pending in list(expansion.universals):
        node: Any = pending.entry.node
        if node.sort is Sort.LOTTERY and not pending.entry.branch:
            index = placeholder(Sort.LOTTERY, node.view.space)
            instance = expansion.problem.views.index(node.view)
            with suppress(Unsupported):
                body = node.body(index)
                if not any(isinstance(leaf, Quantifier) for leaf in leaves(body)):
                    systems.update(dict.fromkeys((instance, x) for x in systems_of(body, index)))
    found = []
    for instance, system in systems if len(systems) <= _MOST_SYSTEMS else ():
        with suppress(Unsupported):
            found.append(dualise(expansion, system, instance))
    expansion.saturate()
    return list(filter(None, found))


def systems_of(body: Node, index: Symbol) -> Iterator[System]:
    """The linear systems whose solutions make a formula without quantifiers false."""
    for cube in _cubes(negate(body)):
        moving = [atom for atom in cube if depends_on(atom.poly, index)]
        strict = dict.fromkeys(atom.poly for atom in moving if atom.sign == ">")
        weak = [atom.poly for atom in moving if atom.poly not in strict]
        weak += [-atom.poly for atom in moving if atom.sign == "=="]
        if len(strict) + len(weak) > 1:
            yield (Poly.of(len(strict)), *strict, *weak)


def dualise(expansion: Expansion, system: System, instance: int = 0) -> Weights:
    """Assume the theorem for one system. Gives the weight that each agent's cost gets in it."""
    named = expansion.name_all(expansion.lemma("duality", system, instance))
    pairs = zip(named, system[1:], strict=False)
    whole = Poly.total(unknown(Head.REAL, real.name) * form for real, form in pairs)
    return slopes(whole, placeholder(Sort.LOTTERY))


def slopes(poly: Poly, point: Symbol) -> Weights:
    """The coefficient of each agent's cost at the point."""
    costs = (each for each in depends_on(poly, point) if each.head is Head.COST)
    return {each.arguments[0]: split(poly, each)[0] for each in costs}


def _cubes(node: Node) -> list[list[Atom]]:
    """The first few terms of the disjunctive normal form."""
    if isinstance(node, Atom):
        return [[node]]
    parts = [_cubes(part) for part in node.parts]  # type: ignore[union-attr]
    if isinstance(node, Both):
        chosen = islice(product(*parts), _MOST_SYSTEMS)
        return [[atom for cube in cubes for atom in cube] for cubes in chosen]
    return [cube for part in parts for cube in part]
