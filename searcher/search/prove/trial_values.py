"""The coalitions and reals at which a universal formula is worth trying."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import partial, reduce
from itertools import combinations

from searcher.algebra.polynomials import split
from searcher.kernel.nodes import Atom, Quantifier, leaves
from searcher.kernel.problem import Cells
from searcher.kernel.terms import Head, names_in, term, unknown
from searcher.kernel.world import Agent, placeholder
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly, Unsupported

_MOST_CELLS = 6
_MOST_ROOTS = 8
_PROBES = [term(Head.REAL, placeholder(Sort.REAL, 0, 900 + k).name) for k in range(20)]


def unions(cells: Cells, agents: Collection[int]) -> list[frozenset[int]]:
    """Unions of whole cells among these agents, and one agent of each cell alone."""
    present = [cell for cell in cells if cell[0] in agents]
    counts = range(1, len(present) + 1) if len(present) <= _MOST_CELLS else (1, len(present))
    joined = (sum(chosen, ()) for k in counts for chosen in combinations(present, k))
    return list(dict.fromkeys(map(frozenset, (*joined, *(cell[:1] for cell in present)))))


def roots(node: Quantifier, agents: Collection[Agent | None]) -> Iterator[Poly]:
    """The values at which one of the body's comparisons about these agents is tight."""
    for found in _probe(node):
        slope, rest = split(found.poly, _PROBES[0])
        probed = any(name[0] == "_" for name in names_in(slope) | names_in(rest))
        if found.agent not in agents or not slope.terms or probed:
            continue
        if slope.constant:
            yield rest * Fraction(-1, slope.constant)
        else:
            yield -rest * unknown(Head.DIV, Poly.of(1), slope)


def beside(points: list[Poly]) -> list[Poly]:
    """A value on either side of each point, and one between each two."""
    shifted = [point + shift for point in points for shift in (1, -1)]
    return shifted + [(low + high) * Fraction(1, 2) for low, high in combinations(points, 2)]


def around(node: Quantifier, agents: Collection[Agent | None]) -> list[Poly]:
    """The roots and what lies beside them, with whole steps from each constant one. Where the body
    asks for an equation, those are more than there are agents.
    """
    points = list(dict.fromkeys([Poly.of(0), *roots(node, agents)]))
    reach = len(agents) if any(found.sign == "==" for found in _probe(node)) else 2
    numbers = [x + k for x in points if x.constant is not None for k in range(-reach, reach + 1)]
    return list(dict.fromkeys([*numbers, *points, *beside(points[:_MOST_ROOTS])]))


def extreme(head: Head, values: Iterable[Poly]) -> Poly:
    """The `MIN` or the `MAX` of some values, two at a time."""
    return reduce(partial(unknown, head), sorted(set(values), key=repr))


def _probe(node: Quantifier, depth: int = 0) -> Iterator[Atom]:
    with suppress(Unsupported):
        for leaf in leaves(node.body(Poly.variable(_PROBES[depth]))):
            if isinstance(leaf, Atom):
                yield leaf
            elif leaf.sort is Sort.REAL:
                yield from _probe(leaf, depth + 1)
