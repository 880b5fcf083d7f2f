"""Claims that come down to finitely many instances: a domain with levels, and the least sizes."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, combinations_with_replacement, permutations, product
from typing import cast

from searcher.algebra.lp import Row
from searcher.kernel.statements import Statement, Table
from searcher.language import syntax as s
from searcher.language.analysis.copies import notices_copies
from searcher.language.analysis.degree import is_scale_free
from searcher.language.axioms import is_builtin
from searcher.language.claims import (
    Existence,
    Implication,
    Satisfies,
    Universal,
    formulas_of,
)
from searcher.model.assumptions import identity_instance
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.numbers.poly import Unsupported
from searcher.runtime.clock import tick
from searcher.verify.checks import Rejected, require
from searcher.verify.geometry import spread
from searcher.verify.membership import is_inside
from searcher.verify.neighbours import holds_around
from searcher.verify.outcomes import find_outcome
from searcher.verify.properties import holds

# The most distinct columns: with two levels, those of 6 agents, or 4 for any number of columns.
MAX_COLUMNS = 64
MAX_COLUMNS_FOR_ANY = 16
MAX_AGENTS = 6
REASONS = {
    "identity": "The identity instance was solved exactly.",
    "sole": "Up to scale there is one instance of this size, and it was solved exactly.",
    "outside": "The identity instance is outside the domain.",
    "binary": "Every instance of this size was solved exactly.",
}


def listing(goal: Statement, method: str) -> Iterator[Table]:
    """Instances on which the claim must hold for the statement to."""
    domain, n, m = goal.domain, goal.n, goal.alternatives
    instances: Iterable[Instance]
    match method, goal.claim:
        case "identity", Satisfies(_, axiom) if is_builtin(axiom, "weak_symmetry"):
            instances = [identity := identity_instance(domain, n)]
            require(is_inside(identity), "the identity instance is not shown to be in the domain")
        case "outside", claim if lacks_identity(claim, domain, n):
            instances = []
        case "sole", Satisfies(_, axiom) if is_builtin(
            axiom, "strategyproofness"
        ) and sole_instance(goal.claim, domain, n, m):
            instances = []  # A misreport can only rescale the agent.
        case "sole", Implication() | Existence() if sole := sole_instance(goal.claim, domain, n, m):
            instances = [sole]
        case "binary", Implication() | Existence() as claim if domain.levels:
            instances = finite_domain(claim, domain, n, m)
        case "binary", Satisfies(_, axiom) as claim if domain.levels and axiom.edit:
            instances = finite_domain(claim, domain, n, m)
        case _:
            raise Rejected(f"a proof of the kind {method!r} does not fit the claim")
    return (cast(Table, instance.costs) for instance in instances)


def lacks_identity(claim: Universal, domain: Domain, n: int) -> bool:
    """Whether the claim is weak symmetry, and the one instance that it speaks of lies outside."""
    symmetry = isinstance(claim, Satisfies) and is_builtin(claim.axiom, "weak_symmetry")
    return symmetry and is_inside(identity_instance(domain, n)) is False


def finite_domain(claim: Universal, domain: Domain, n: int, m: int | None) -> Iterator[Instance]:
    """One instance of a domain with levels for each class of reorderings of agents and columns.

    For any number of alternatives, the sets of distinct columns stand for all, provided that
    neither the claim nor the domain can tell an alternative from its copy.
    """
    if n > MAX_AGENTS or len(domain.levels) ** n > (MAX_COLUMNS if m else MAX_COLUMNS_FOR_ANY):
        raise Unsupported("there are too many instances")
    ranks = product(range(len(domain.levels)), repeat=n)
    columns = [c for c in ranks if domain.has_zero_columns or domain.levels[max(c)]]
    formulas = (*formulas_of(claim), *(condition.body for condition in domain.conditions))
    if m:
        tables: Iterator[tuple[tuple[int, ...], ...]] = combinations_with_replacement(columns, m)
    elif domain.is_private or isinstance(claim, Satisfies) or notices_copies(s.And(formulas)):
        raise Unsupported("the claim or the domain may tell a column from its copy")
    else:
        counts = range(domain.fewest_columns, len(columns) + 1)
        tables = (table for k in counts for table in combinations(columns, k))
    seen: set[tuple[tuple[int, ...], ...]] = set()
    for table in tables:
        tick()
        if table not in seen:
            rows = list(zip(*table, strict=True))
            seen.update(tuple(sorted(zip(*order, strict=True))) for order in permutations(rows))
            instance = Instance(domain, tuple(tuple(domain.levels[k] for k in row) for row in rows))
            if (inside := is_inside(instance)) is None:
                raise Unsupported("it is undecided whether a table lies in the domain")
            if inside:
                yield instance


def sole_instance(claim: Universal, domain: Domain, n: int, m: int | None) -> Instance | None:
    """The instance that stands for all of its size, if the claim does not feel an agent's scale.

    With one column, or with none but the martyr alternatives, each agent has one positive entry.
    It must lie in the domain itself, as its proof may assume the domain's conditions.
    """
    if domain.has_martyrs and m == n:
        sole = identity_instance(domain, n)
    elif m == domain.fewest_columns == 1:
        sole = Instance(domain, ((Fraction(1),),) * n)
    else:
        return None
    return sole if is_scale_free(s.And(formulas_of(claim)), [n]) and is_inside(sole) else None


@lru_cache(maxsize=4096)
def holds_on(claim: Implication | Existence | Satisfies, instance: Instance) -> bool:
    """Whether the verifier itself can tell that the claim holds on this instance.

    An axiom with an edit must hold of each pair that the instance is the larger or the first of.
    Of the others it knows only weak symmetry, on an identity instance.
    """
    if isinstance(claim, Satisfies) and claim.axiom.edit:
        return holds_around(claim, instance)
    if isinstance(claim, Existence):
        uniform = returns_uniform(claim.rule, instance)
        return uniform or find_outcome(claim.rule, instance).outcome is not None
    if isinstance(claim, Implication):
        exceptions = (s.And((way.premise, s.Not(way.conclusion))) for way in claim.directions)
        found = (find_outcome(exception, instance) for exception in exceptions)
    else:
        identity = identity_instance(instance.domain, instance.n).costs == instance.costs
        symmetry = identity and is_builtin(claim.axiom, "weak_symmetry")
        if not (symmetry and returns_uniform(claim.rule, instance)):
            return False
        # By symmetry, any other outcome can be taken to favour the first position.
        uneven = Row({0: Fraction(1)}, ">", Fraction(1, instance.n))
        found = (find_outcome(claim.rule, instance, [row]) for row in [uneven])
    return all(each.decided and each.outcome is None for each in found)


def returns_uniform(rule: s.Formula, instance: Instance) -> bool:
    """Whether the rule returns the uniform outcome."""
    return holds(rule, instance, spread(instance, range(instance.width))) is True
