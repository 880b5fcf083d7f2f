"""A proof that one problem is contradictory, as data, and its check in fractions.

The steps draw consequences. The cases then branch on disjunctions, and end each branch with a
weighted sum of comparisons, or of products of them, that is absurd.
"""

from math import prod
from typing import TypeAlias

from searcher.kernel.derivation import Derivation, Entry, Reference, Step, require
from searcher.kernel.nodes import Atom, Either
from searcher.model.record import Record
from searcher.numbers.poly import ONE, Poly, Rational
from searcher.runtime.deadline import tick

MAX_FACTORS = 8
MAX_DEGREE = 24
MAX_TERMS = 20_000
MAX_SUMMANDS = 1_000_000


class Summand(Record):
    """`weight * root^2` times the product of some comparisons.

    The weight is a positive number, unless one of the comparisons is an equation.
    """

    weight: Poly
    factors: tuple[Reference, ...]
    root: Poly = ONE

    @property
    def is_linear(self) -> bool:
        """Whether it is a constant multiple of one comparison."""
        return len(self.factors) == 1 and self.weight.constant is not None and self.root == ONE


class Sum(Record):
    """Summands that are at least 0, or above, yet add up to `total`."""

    summands: tuple[Summand, ...]
    total: Rational


class Split(Record):
    """For each option of a disjunction, the number of an earlier case that rules it out."""

    disjunction: Reference
    into: tuple[int, ...]


Case: TypeAlias = Sum | Split


class Certificate(Record):
    """Each case shows that some options cannot hold together. The last must need none."""

    steps: tuple[Step, ...]
    cases: tuple[Case, ...]


def check_cases(derivation: Derivation, cases: tuple[Case, ...]) -> None:
    """Raises `InvalidStep` unless the cases show that the derivation is contradictory."""
    count = sum(len(case.summands) for case in cases if isinstance(case, Sum))
    require(count <= MAX_SUMMANDS, f"it is past the limit of {MAX_SUMMANDS:,} summands")
    needs: list[set[Entry | None]] = []
    for case in cases:
        tick()
        if isinstance(case, Sum):
            needs.append(_check_sum(derivation, case))
            continue
        entry, name = derivation.entry(case.disjunction), "{}.{}".format(*case.disjunction)
        require(isinstance(entry.node, Either), f"formula {name} has no options")
        require(len(case.into) == len(entry.children), f"an option of {name} is missing")
        require(all(0 <= k < len(needs) for k in case.into), "a case it refers to is missing")
        rests = (needs[k] - {option} for k, option in zip(case.into, entry.children, strict=True))
        needs.append({entry.branch}.union(*rests))
    require(needs and needs[-1] <= {None}, "a case is missing")


def _check_sum(derivation: Derivation, case: Sum) -> set[Entry | None]:
    """The options that the sum takes for granted."""
    terms, strict = [], False
    needs: set[Entry | None] = set()
    for summand in case.summands:
        entries = [derivation.entry(reference) for reference in summand.factors]
        atoms = [entry.node for entry in entries if isinstance(entry.node, Atom)]
        require(len(atoms) == len(entries), "a formula in a sum is not an inequality")
        signs = {atom.sign for atom in atoms}
        require("==" in signs or (summand.weight.constant or 0) > 0, "a weight is not positive")
        strict = strict or (signs <= {">"} and bool(summand.root.constant))
        terms.append(_product(summand, [atom.poly for atom in atoms]))
        needs.update(entry.branch for entry in entries)
    constant = Poly.total(terms).constant
    require(constant == case.total, f"the weighted inequalities do not add up to {case.total}")
    require(case.total < 0 or (case.total == 0 and strict), "a weighted sum is no contradiction")
    return needs


def _product(summand: Summand, polys: list[Poly]) -> Poly:
    if summand.is_linear:
        return polys[0] * (summand.weight.constant or 0)
    factors = [summand.weight, summand.root, summand.root, *polys]
    require(
        len(polys) <= MAX_FACTORS
        and sum(poly.degree for poly in factors) <= MAX_DEGREE
        and prod(len(poly.terms) for poly in factors) <= MAX_TERMS,
        f"a product is past the limit of {MAX_FACTORS} comparisons, degree {MAX_DEGREE} or"
        f" {MAX_TERMS:,} terms",
    )
    return prod(factors, start=ONE)
