"""Traversals of the syntax tree."""

from collections.abc import Iterator
from typing import TypeAlias

from searcher.language import syntax as s

Node: TypeAlias = s.Formula | s.Term


def children(node: Node) -> tuple[Node, ...]:
    """The nodes directly below this one. Below a notion is its definition's body."""
    match node:
        case s.Arith() | s.Compare() | s.Iff():
            return (node.left, node.right)
        case s.Aggregate() | s.Not() | s.Quantified():
            return (node.body,)
        case s.And() | s.Or():
            return node.parts
        case s.Optimal():
            return (node.objective, node.among)
        case s.Notion():
            return (node.definition.body,)
    return ()


def descendants(node: Node) -> Iterator[Node]:
    """This node and all below it, the bodies of the notions it names included."""
    pending = [node]
    while pending:
        yield (current := pending.pop())
        pending.extend(reversed(children(current)))


def free_variables(node: Node) -> frozenset[str]:
    """The variables that the node uses but does not bind."""
    match node:
        case s.Notion():
            return frozenset({node.at})
        case s.Aggregate(_, binder, body) | s.Quantified(_, binder, body):
            confined = {binder.coalition} if binder.coalition else set()
            return free_variables(body) - {binder.name} | confined
        case s.Real():
            return frozenset({node.name, *node.indices})
        case s.Extreme():
            return frozenset({node.agent})
        case s.Size() | s.Cost() | s.Prob() | s.Share() | s.SameAgent() | s.Member():
            return frozenset(vars(node).values())
    return frozenset().union(*map(free_variables, children(node)))


def conjuncts(formula: s.Formula) -> list[s.Formula]:
    """The parts of a conjunction, looking through nested ones and notions of the outcome."""
    match formula:
        case s.And(parts):
            return [conjunct for part in parts for conjunct in conjuncts(part)]
        case s.Notion(definition, s.OUTCOME):
            return conjuncts(definition.body)
    return [formula]
