"""Small linear formulas, decided in this process. Quantified parts are taken to be true."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from math import prod

from searcher.kernel.nodes import Atom, Both, Either, Node, atom, both, either
from searcher.kernel.terms import Scalar, Term
from searcher.numbers.poly import Poly, Rational
from searcher.search.prove.simplex import Simplex

Values = Mapping[Term, Rational]


def fixed(node: Node, values: Mapping[Term, Scalar]) -> Node:
    """The formula with these values put in."""
    if isinstance(node, Both | Either):
        return (both if isinstance(node, Both) else either)(fixed(x, values) for x in node.parts)
    if not isinstance(node, Atom):
        return node
    terms = (
        prod((values[x] if x in values else Poly.variable(x) for x in key), start=rate)
        for key, rate in node.poly.terms.items()
    )
    return atom(Poly.total(terms), node.sign)


def is_true(node: Atom, values: Values) -> bool:
    """Whether the comparison holds. An unknown without a value is 0."""
    terms = node.poly.terms.items()
    total = sum(prod((values.get(x, 0) for x in key), start=rate) for key, rate in terms)
    return total == 0 if node.sign == "==" else total > 0 or (total == 0 and node.sign == ">=")


def solution(nodes: Iterable[Node]) -> Values | None:
    """Values that meet all the formulas, where a product counts as an unknown; or None."""
    simplex: Simplex[Atom] = Simplex()

    def extend(pending: list[Node], atoms: list[Atom], later: list[Either]) -> list[Atom] | None:
        for node in pending:
            if isinstance(node, Both):
                pending += node.parts
            elif isinstance(node, Either):
                later = [*later, node]
            elif isinstance(node, Atom):
                atoms = [*atoms, node]
                if simplex.assume(node, node):
                    return None
        if simplex.check():
            return None
        if not later:
            return atoms
        mark = simplex.mark()
        for option in later[0].parts:
            if (found := extend([option], atoms, later[1:])) is not None:
                return found
            simplex.undo(mark)
        return None

    if (atoms := extend(list(nodes), [], [])) is None:
        return None
    amounts = {key[0]: amount for key, amount in simplex.solution().items() if len(key) == 1}
    linear = [each for each in atoms if each.poly.degree == 1]
    small: Rational = 1
    while True:
        values = {name: real + small * rate for name, (real, rate) in amounts.items()}
        if all(is_true(each, values) for each in linear):
            return values
        small = Fraction(small, 2)
