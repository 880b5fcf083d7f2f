"""The one way to walk a syntax tree, and what is built directly on it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import fields, replace
from typing import Any, TypeAlias, TypeVar, get_args

from searcher.language import syntax as s

Node: TypeAlias = s.Formula | s.Term
_Tree = TypeVar("_Tree", bound=Node)


def _fields(*types: object) -> dict[type, tuple[str, ...]]:
    return {kind: tuple(f.name for f in fields(kind) if f.type in types) for kind in get_args(Node)}


# For each kind of node, the fields that hold other nodes, and those that hold a variable's name.
_BELOW, _NAMES = _fields(s.Term, s.Formula, "Term", "Formula"), _fields(str)


def children(node: Node) -> tuple[Node, ...]:
    """The nodes directly below this one. Below a notion is its definition's body."""
    if isinstance(node, s.And | s.Or):
        return node.parts
    if isinstance(node, s.Notion):
        return (node.definition.body,)
    return tuple(getattr(node, name) for name in _BELOW.get(type(node), ()))


def descendants(node: Node) -> Iterator[Node]:
    """This node and all below it, the bodies of the notions it names included."""
    pending = [node]
    while pending:
        yield (current := pending.pop())
        pending.extend(reversed(children(current)))


def map_children(change: Callable[[Any], Any], node: _Tree) -> _Tree:
    """The node with each child changed. The definition of a notion is left as it is."""
    tree: Any = node
    if isinstance(node, s.And | s.Or):
        tree = replace(tree, parts=tuple(map(change, node.parts)))
    elif names := _BELOW.get(type(node)):
        tree = replace(tree, **{name: change(getattr(node, name)) for name in names})
    return tree  # type: ignore[no-any-return]


def free_variables(node: Node) -> frozenset[str]:
    """The variables that the node uses but does not bind."""
    if isinstance(node, s.Aggregate | s.Quantified):
        confined = {node.binder.coalition} if node.binder.coalition else set()
        return free_variables(node.body) - {node.binder.name} | confined
    if names := _NAMES.get(type(node)):
        indices = node.indices if isinstance(node, s.Real) else ()
        return frozenset((*(getattr(node, name) for name in names), *indices))
    return frozenset().union(*map(free_variables, children(node)))


def substitute(node: _Tree, values: Mapping[str, "str | s.Term"]) -> _Tree:
    """The node with free variables replaced: any by another name, and a real also by a term.

    A bound variable that would capture a new name is renamed.
    """
    tree: Any = node
    if isinstance(node, s.Aggregate | s.Quantified):
        binder = node.binder
        inner = {name: value for name, value in values.items() if name != binder.name}
        taken = {
            x for v in inner.values() for x in ([v] if isinstance(v, str) else free_variables(v))
        }
        name = binder.name
        while name in taken or (name != binder.name and name in free_variables(node.body)):
            inner[binder.name] = name = name + "_"
        coalition: Any = binder.coalition and values.get(binder.coalition, binder.coalition)
        binder = replace(binder, name=name, coalition=coalition)
        tree = replace(tree, binder=binder, body=substitute(node.body, inner))
    elif isinstance(node, s.Real) and not isinstance(values.get(node.name, ""), str):
        tree = values[node.name]
    elif names := _NAMES.get(type(node)):
        tree = replace(tree, **{f: values.get(getattr(node, f), getattr(node, f)) for f in names})
        if isinstance(node, s.Real):
            tree = replace(tree, indices=tuple(values.get(i, i) for i in node.indices))
    else:
        tree = map_children(lambda child: substitute(child, values), node)
    return tree  # type: ignore[no-any-return]
