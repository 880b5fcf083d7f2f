"""On a domain with levels, an axiom is decided on every pair of instances of a size."""

from itertools import product

import pytest

from searcher.catalog import load_catalog, parse_claim
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.results import Source
from searcher.verify.finite import finite_domain
from searcher.verify.interpret.pairs import Pair
from searcher.verify.membership import is_inside
from searcher.verify.neighbours import holds_around


def claim_about(rule, axiom):
    catalog = load_catalog(Domain.BINARY, (Source("own.fair", f"axiom own = {axiom}"),))
    return parse_claim(f"{rule} satisfies own", catalog)


def holds_at(claim, n, m):
    return all(holds_around(claim, x) for x in finite_domain(claim, Domain.BINARY, n, m))


def instances(n, m):
    tables = (Instance(Domain.BINARY, x) for x in product(product(LEVELS, repeat=m), repeat=n))
    return list(filter(is_inside, tables))


LEVELS = Domain.BINARY.levels
FIRST, SECOND = "count(alternative a: n > 0)", "count(alternative' a: n > 0)"


@pytest.mark.parametrize(
    ("relation", "holds"), [("<=", False), (">=", False), ("!=", False), ("<= 1 +", True)]
)
def test_either_instance_may_have_fewer_alternatives(relation, holds):
    axiom = f"after changing alternatives: forall returned x: {FIRST} {relation} {SECOND}"
    assert holds_at(claim_about("pareto", axiom), 2, 3) is holds


@pytest.mark.parametrize(
    ("edit", "body", "holds"),
    [
        ("everything", "forall returned x: returned'(x)", False),
        ("everything", "forall returned x: exists i: cost'(i, x) >= cost(i, x)", True),
        ("everything", "forall returned x: forall i: cost'(i, x) >= cost(i, x)", False),
        (
            "alternatives",
            "forall returned x: exists returned' y, i: cost'(i, y) < cost(i, x)",
            True,
        ),
        ("alternatives", "forall returned x, returned' y, i: cost'(i, y) == cost(i, x)", False),
    ],
)
def test_the_listed_pairs_stand_for_all(edit, body, holds):
    claim = claim_about("utilitarian", f"after changing {edit}: {body}")
    tables = instances(2, 3) + instances(2, 2) * (edit == "alternatives")
    pairs = (Pair(claim.axiom, claim.rule, two, ()) for two in product(tables, repeat=2))
    assert all(pair.condition(claim.axiom.body, {}) is True for pair in pairs) is holds
    assert holds_at(claim, 2, 3) is holds
