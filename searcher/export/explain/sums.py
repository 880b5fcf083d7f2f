"""A weighted sum with one multiplier for each comparison, and without what is only notation."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import chain
from math import prod

from searcher.export.explain.outline import Outline
from searcher.export.explain.terms import forced, is_count
from searcher.kernel.certificate import Sum
from searcher.kernel.derivation import Entry, Fact
from searcher.kernel.nodes import FALSE, Atom, atom
from searcher.kernel.terms import Head, Term, names_in, rename
from searcher.numbers.poly import Poly, Rational


def atom_of(entry: Entry) -> Atom:
    """The comparison at an entry of a checked sum."""
    assert isinstance(entry.node, Atom)
    return entry.node


@dataclass
class Known:
    """The indicators whose values a case fixes. Of two names for one object, the older is kept."""

    values: dict[Term, bool] = field(default_factory=dict)

    def learn(self, entries: Iterable[Entry]) -> None:
        """Take in those of these comparisons that fix an indicator."""
        for node in (entry.node for entry in entries):
            if isinstance(node, Atom) and (truth := forced(node.poly, node.sign)) is not None:
                self.values.setdefault(node.poly.variables[0], truth)

    def fill(self, poly: Poly) -> Poly:
        """The polynomial with those values in it."""
        for each, truth in self.values.items():
            if truth and each.head is Head.SAME:
                older, newer = sorted(each.arguments, key=lambda name: (len(name), name))
                poly = rename(self._valued(poly), newer, older)
        return self._valued(poly)

    def _valued(self, poly: Poly) -> Poly:
        return Poly.collect(
            (tuple(each for each in key if each not in self.values), value)
            for key, value in poly.terms.items()
            if all(self.values.get(each, True) for each in key)
        )


@dataclass
class Row:
    """A multiple of the comparison `poly sign 0`. If `strict`, the product is above 0."""

    weight: Poly
    poly: Poly
    sign: str
    strict: bool = False


@dataclass
class Weighted:
    """Rows that add up to `total`, each under the entry that it comes from or the root of a square.

    The multipliers' signs come from `signs`. Equations that define `quotients`, and those that the
    case makes trivial, have no row.
    """

    rows: dict[Entry | Poly, Row]
    total: Rational
    signs: list[Entry] = field(default_factory=list)
    quotients: bool = False


def collect(outline: Outline, case: Sum, known: Known) -> Weighted:
    """Of a product, the comparison that says most is the row, and the others multiply it."""
    made = Weighted({}, case.total)
    products = [list(map(outline.derivation.entry, x.factors)) for x in case.summands]
    if any(atom(known.fill(x.poly), x.sign) is FALSE for x in map(atom_of, chain(*products))):
        known = Known()  # The sum is about the very values that are known.

    def substance(entry: Entry) -> tuple[bool, bool, bool, int]:
        poly = known.fill(atom_of(entry).poly)
        sums = any(x.head is Head.SUM and not is_count(x) for x in poly.variables)
        signed = len(poly.terms) <= 1 or isinstance(outline.source(entry), Fact)
        return atom_of(entry).sign == "==", not signed, sums, len(repr(poly))

    for summand, entries in zip(case.summands, products, strict=True):
        root = known.fill(summand.root)
        strict = all(atom_of(x).sign == ">" for x in entries) and bool(summand.root.constant)
        if not entries:
            square = Row(Poly.of(0), root * root, ">" if strict else ">=", strict)
            made.rows.setdefault(root, square).weight += summand.weight
            continue
        *others, main = sorted(entries, key=substance)
        poly, sign = known.fill(atom_of(main).poly), atom_of(main).sign
        if outline.lemma(main) == "div" and sign == "==" and _is_quotient(main):
            made.quotients = True
        elif poly.terms:
            whole = outline.whole(main)
            key = whole if whole and known.fill(atom_of(whole).poly) == poly else main
            row = made.rows.setdefault(key, Row(Poly.of(0), poly, sign))
            factors = (atom_of(x).poly for x in others)
            row.weight += known.fill(prod(factors, start=summand.weight)) * root * root
            row.strict |= strict
            made.signs += others * (sign != "==")
    made.rows = {key: row for key, row in made.rows.items() if row.weight.terms or row.strict}
    return made


def _is_quotient(entry: Entry) -> bool:
    """Whether an equation says that a quotient times its divisor is its numerator."""
    poly = atom_of(entry).poly
    quotients = (x for x in poly.variables if x.head is Head.DIV)
    return any(poly == Poly.variable(x) * x.arguments[1] - x.arguments[0] for x in quotients)


def strictly_summed(
    made: Weighted, part: Entry, whole: Entry, name: str
) -> tuple[Weighted, list[Entry]] | None:
    """The sum with a strict `whole` in place of `part`, which says that the whole is at least the
    term of `name`; and the comparisons that make this term positive.

    That is right if the rows that do not speak of `name` cancel the whole. The others then add up
    to the term, times the multiplier of `part`.
    """
    rows: dict[Entry | Poly, Row] = {whole: Row(Poly.of(1), atom_of(whole).poly, ">", True)}
    own = []
    for entry, row in made.rows.items():
        if entry is whole or not isinstance(entry, Entry):
            return None
        if entry is part:
            continue
        if name in names_in(row.poly):
            own.append(entry)
        elif share := _divided(row.weight, made.rows[part].weight):
            rows[entry] = replace(row, weight=share)
        else:
            return None
    rest = Poly.total(row.weight * row.poly for row in rows.values())
    if rest.terms or made.total or not any(made.rows[entry].strict for entry in own):
        return None
    return Weighted(rows, made.total, made.signs), own


def _divided(poly: Poly, divisor: Poly) -> Poly | None:
    """The exact quotient, if there is one."""
    quotient = Poly.of(0)
    if not divisor.terms:
        return None
    lead = max(divisor.terms, key=lambda key: (len(key), key[::-1]))
    while poly.terms:
        top = max(poly.terms, key=lambda key: (len(key), key[::-1]))
        if Counter(lead) - Counter(top):
            return None
        key = tuple(sorted((Counter(top) - Counter(lead)).elements()))
        step = Poly({key: Fraction(poly.terms[top], divisor.terms[lead])})
        quotient, poly = quotient + step, poly - step * divisor
    return quotient
