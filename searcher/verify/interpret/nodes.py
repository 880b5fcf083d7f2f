"""What the interpreter reads off a node of the syntax tree, once."""

from typing import NamedTuple

from searcher.language import syntax as s
from searcher.language.walk import Node, children, free_variables
from searcher.runtime.memo import by_identity


class Uses(NamedTuple):
    """The free variables, and the lotteries among them that have a cost in a nonlinear term."""

    names: tuple[str, ...]
    curved: frozenset[str]


@by_identity(20_000)
def uses(node: Node) -> Uses:
    """The variables of a node. `curved` only chooses between two exact ways to state it."""
    names = free_variables(node)
    curved = {name for child in children(node) for name in uses(child).curved}
    match node:
        case s.Notion(_, at):
            curved = {at} if curved else set()
        case s.Arith("*", left, right):
            curved |= _priced(left) & _priced(right)
            if any(isinstance(part, s.Real) and part.indices for part in (left, right)):
                curved |= _priced(node) & {s.OUTCOME}
        case s.Arith("/", _, part) | s.Aggregate("product", _, part):
            curved |= _priced(part)
    return Uses(tuple(sorted(names)), names.intersection(curved))


@by_identity(20_000)
def _priced(node: Node) -> frozenset[str]:
    """The points whose costs a term is computed from."""
    if isinstance(node, s.Cost):
        return frozenset([node.at])
    below = (node.body,) if isinstance(node, s.Where) else children(node)
    return frozenset().union(*map(_priced, below))
