"""Where every entry is 0 or 1, a column is one of 2^n kinds: the set of agents who have a 1.

Each sum over columns is then split by kind, and a kind that gets any weight has a named column.
"""

from itertools import product
from typing import Any

from searcher.kernel.derivation import Lemma
from searcher.kernel.nodes import atom, both, either
from searcher.kernel.problem import Problem
from searcher.kernel.terms import Head, Term, rename, unknown
from searcher.kernel.world import placeholder
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.language.walk import descendants
from searcher.model.instance import ONE
from searcher.numbers.poly import Poly, Unsupported
from searcher.search.prove.expansion import Expansion
from searcher.search.prove.oracle import Oracle

MOST_AGENTS = 5
_INDEX = placeholder(Sort.ALTERNATIVE)
_LEMMA = f"sum over {Sort.ALTERNATIVE}"


def may_have_kinds(problem: Problem) -> bool:
    """Whether the domain has levels, or something compares an entry with 1."""
    world, (view, *others) = problem.world, problem.views
    if others or world.columns or world.domain.is_private or problem.rescaled:
        return False
    formulas = [x.formula for x in problem.givens] + [x.body for x in world.domain.conditions]
    nodes = descendants(s.And(tuple(formulas)))
    is_one = (isinstance(x, s.Compare) and s.Const(ONE) in (x.left, x.right) for x in nodes)
    return len(view.listed) <= MOST_AGENTS and (bool(world.domain.levels) or any(is_one))


def add_kinds(expansion: Expansion, oracle: Oracle) -> None:
    """Split each lottery's probabilities, and so its costs, by kind."""
    problem = expansion.problem
    entries = [Poly.of(problem.world.cost(i, _INDEX)) for i in problem.views[0].listed]
    _require_levels(expansion, oracle, entries)
    kinds = {
        kind: unknown(
            Head.IF, 1 + Poly.total(e - 1 if k else -e for e, k in zip(entries, kind, strict=True))
        )
        for kind in product((0, 1), repeat=len(entries))
    }
    gaps = [1 - Poly.total(kinds.values())]
    gaps += [e - Poly.total(x for k, x in kinds.items() if k[i]) for i, e in enumerate(entries)]
    terms = [*kinds.values(), *gaps, *(-gap for gap in gaps)]
    if not (weights := _weights(expansion)):
        raise Unsupported("no probability is summed")
    expansion.minor.add(_fault(expansion, [x for w in weights for t in terms for x in (w, t)]))
    for weight, kind in product(weights, kinds.values()):
        expansion.minor.add(_fault(expansion, [weight, -kind]))
    expansion.saturate()


def _fault(expansion: Expansion, terms: list[Poly]) -> Any:
    """Assume that these sums are not negative, unless a term is at the column that is returned."""
    taken = expansion.derivation.take(Lemma(_LEMMA, 0, tuple(terms)))
    return expansion.name(taken.entries[1], expansion.effort.depth)


def _require_levels(expansion: Expansion, oracle: Oracle, entries: list[Poly]) -> None:
    step: Any = expansion.lemma(f"some {Sort.ALTERNATIVE}", ())
    column = expansion.name(step.entries[0], expansion.effort.depth)
    expansion.saturate()
    here = [rename(entry, _INDEX.name, column.name) for entry in entries]
    between = (either((both((atom(e, ">"), atom(1 - e, ">"))), atom(e - 1, ">"))) for e in here)
    if not oracle.ask(expansion, extra=[either(between)]).unsat:
        raise Unsupported("an entry may be neither 0 nor 1")


def _weights(expansion: Expansion) -> list[Poly]:
    """The probabilities that are summed."""
    sums: list[Term] = [x for x in expansion.variables if x.head is Head.SUM]
    found = (v for each in sums for v in each.arguments[1].variables if v.head is Head.PROB)
    return [rename(Poly.variable(v), "a", _INDEX.name) for v in dict.fromkeys(found)]
