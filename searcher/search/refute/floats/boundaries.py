"""Values worth trying for an unknown: those at which a comparison changes its answer.

Each comparison is taken to be linear in the unknown, and is read off at the values 0 and 1.
"""

from collections.abc import Iterator
from functools import lru_cache
from math import prod
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from searcher.language import syntax as s
from searcher.language.walk import descendants, free_variables
from searcher.search.refute.floats.batches import TOLERANCE, Array, Point
from searcher.search.refute.floats.nash import nash_rule

if TYPE_CHECKING:
    from searcher.search.refute.floats.formulas import Evaluator

FAR = 1e4  # Stands for no bound.
STEP = 1e-4  # Leads just past a boundary.
MOST_ROOTS = 12
UNKNOWNS = (s.Sort.LOTTERY, s.Sort.REAL, s.Sort.TABLE)

free = lru_cache(maxsize=4096)(free_variables)


class _Atom(NamedTuple):
    """A comparison, which must have the `wanted` answer where `needed`. None is nowhere."""

    at: "Evaluator"
    compare: s.Compare
    wanted: bool
    needed: Array

    def line(self, ends: Array) -> tuple[Array, Array]:
        """The root and the slope of left minus right. `ends` is 0 and 1 on the unknown's axis."""
        gap = self.at.value(s.Arith("-", self.compare.left, self.compare.right)) + 0 * ends
        rest = (slice(None),) * (ends.ndim - 1)
        start, stop = gap[..., :1, *rest], gap[..., 1:, *rest]
        return start / (start - stop), stop - start


def _atoms(
    at: "Evaluator", formula: s.Formula, name: str, wanted: bool = True, needed: Array = None
) -> Iterator[_Atom]:
    """The comparisons that have the unknown and no later one, inside all finite quantifiers."""
    if name not in free(formula) or nash_rule(formula, at.domain):
        return
    match formula:
        case s.Compare() if free(formula) <= at.bound.keys():
            yield _Atom(at, formula, wanted, needed)
        case s.Not(body):
            yield from _atoms(at, body, name, not wanted, needed)
        case s.And(parts) | s.Or(parts):
            own = [x for x in parts if name in free(x) or not free(x) <= at.bound.keys()]
            if isinstance(formula, s.And) != wanted and needed is not None:
                for part in parts if len(own) == 1 else ():
                    needed = needed if part in own else needed & (at.holds(part) != wanted)
                needed = needed if len(own) == 1 else None
            for part in own:
                yield from _atoms(at, part, name, wanted, needed)
        case s.Iff(left, right):
            yield from _atoms(at, s.And((left, right)), name)
        case s.Optimal(among=among):
            yield from _atoms(at, among, name)
        case s.Quantified(_, binder, body) if binder.sort in UNKNOWNS:
            yield from _atoms(at.without(binder.name), body, name, wanted, needed)
        case s.Quantified(kind, binder, body):
            inner, valid = at.each(binder)
            for_all = needed is not None and (kind == "forall") == wanted
            yield from _atoms(inner, body, name, wanted, needed & valid if for_all else None)
        case s.Notion() | s.Returned():
            yield from _atoms(*at.entered(formula), s.OUTCOME)


def _ends(rank: int) -> Array:
    return np.arange(2.0).reshape(2, *[1] * rank)


def _roots(at: "Evaluator", body: s.Formula, name: str, value: object) -> Array:
    """Each root and a value just past it, on a new axis; None if there is none."""
    ends, found, seen = _ends(at.rank), [], set()
    for atom in _atoms(at.binding(name, value), body, name):
        if (sides := frozenset((atom.compare.left, atom.compare.right))) not in seen:
            seen.add(sides)
            roots = atom.line(ends)[0]
            found += list(roots.reshape(-1, *roots.shape[-at.rank :])[:MOST_ROOTS])
    if not found:
        return None
    roots = np.array(np.broadcast_arrays(*found[:MOST_ROOTS]))
    roots = np.where(abs(roots) < FAR, roots, 0)
    return np.concatenate([roots, roots + STEP])


def real_roots(at: "Evaluator", formula: s.Quantified) -> Array:
    """For a real variable."""
    return _roots(at, formula.body, formula.binder.name, _ends(at.rank))


def edge_points(at: "Evaluator", formula: s.Quantified, most_edges: int) -> Point | None:
    """For a lottery: along the edges between alternatives, on a new axis."""
    name, edges = formula.binder.name, at.sides[formula.binder.primed].edges(most_edges)
    if not edges.size:
        return None
    edges = edges.reshape(*edges.shape, *[1] * at.rank)
    roots = _roots(at.binding(name, None), formula.body, name, Point(edges))
    if roots is None:
        return None
    start, stop = edges[:, :, :1], edges[:, :, 1:]
    at.work.add(np.broadcast(start, roots).size)
    weights = start + roots.clip(0, 1) * (stop - start)
    return Point(weights.reshape(*edges.shape[:2], -1, *weights.shape[4:]))


def extreme_values(at: "Evaluator", formula: s.Quantified) -> tuple[Array, Array]:
    """The highest and the lowest table, or real, that the bounds on its single entries allow.

    The bounds are those that an example must meet, or for `forall` a counterexample.
    """
    binder, ends = formula.binder, _ends(at.rank)
    lengths = [at.length(sort, binder.primed) for sort in binder.indices]
    at.work.add(prod(lengths))
    limits = {sign: np.full((*lengths, *[1] * at.rank), FAR) for sign in (1, -1)}
    probe = at.binding(binder.name, ends[(None,) * len(lengths)])
    for atom in _atoms(probe, formula.body, binder.name, formula.kind == "exists", np.True_):
        op = atom.compare.op if atom.wanted else _OPPOSITE[atom.compare.op]
        entry = _only_entry(atom.compare, binder.name)
        if atom.needed is None or op == "!=" or entry is None:
            continue
        indices = [atom.at.number(name) for name in entry.indices]
        if any(index.ndim <= at.rank for index in indices):
            continue
        root, slope = atom.line(ends)
        at.work.add(6 * root.size + prod((*lengths, *root.shape[-at.rank :])))
        for sign, limit in limits.items():  # An upper bound on sign * entry.
            lean = abs(slope) if op == "==" else slope * (sign if "<" in op else -sign)
            binds = atom.needed & (lean > TOLERANCE)
            bound = np.where(binds, sign * root - STEP * ("=" not in op), FAR)
            limits[sign] = np.fmin(limit, _by_entry(bound, indices, lengths, at.rank))
    return limits[1], -limits[-1]


_OPPOSITE = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}


@lru_cache(maxsize=1024)
def _only_entry(compare: s.Compare, name: str) -> s.Real | None:
    entries = {x for x in descendants(compare) if isinstance(x, s.Real) and x.name == name}
    entry = entries.pop()
    return entry if not entries and free(compare) >= set(entry.indices) else None


def _by_entry(bound: Array, indices: list[Array], lengths: list[int], rank: int) -> Array:
    """The least of the bounds on each entry, from an array with axes for inner variables."""
    bound = np.broadcast_arrays(bound, *indices)[0]
    others = {*range(bound.ndim - rank)} - {bound.ndim - index.ndim for index in indices}
    table = np.full((*lengths, *bound.shape[-rank:]), FAR)
    places = tuple(index[..., *[0] * rank] for index in indices)
    table[places] = bound.min(axis=tuple(others), keepdims=True)
    return table
