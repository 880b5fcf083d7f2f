"""The check of an axiom's definition agrees with the built-in checks, and rejects forgeries."""

from fractions import Fraction
from functools import cache
from itertools import islice
from pathlib import Path

import pytest
from verify import tables

from searcher.catalog import load_catalog, parse_claim
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.results import Exhibit, Source, Witness
from searcher.model.scope import parse_scope
from searcher.verify.checks import Rejected
from searcher.verify.interpret.pairs import Pair
from searcher.verify.properties import holds
from searcher.verify.violations import check_violation
from searcher.verify.witness import check_witness
from tests.soundness.campaign.grids import any_outcomes, grid_instances, grid_outcomes
from tests.soundness.mutation import axioms

MINE = (Source("mine.fair", (Path(__file__).parent.parent / "axioms.fair").read_text("utf-8")),)


@pytest.mark.parametrize(
    ("text", "domain", "size"),
    [
        ("deterministic_pf satisfies cost_consistency", "general", (2, 3)),
        ("utilitarian satisfies scale_freeness", "private", (2, 1)),
        ("utilitarian satisfies participation", "general", (3, 2)),
        ("(n > 2 or leximin) satisfies participation", "goods", (3, 2)),
        ("leximin satisfies strategyproofness", "general", (2, 2)),
        ("utilitarian satisfies strategyproofness", "private_goods", (2, 1)),
        ("leximin satisfies lower_contraction", "general", (2, 2)),
    ],
)
def test_both_checks_accept_the_same_witnesses(text, domain, size):
    domain = Domain(domain)
    claim, scope = parse_claim(text, load_catalog(domain)), parse_scope(domain)

    @cache
    def returned(instance):
        return [x for x in grid_outcomes(instance) if holds(claim.rule, instance, x)]

    count = 0
    for instance in grid_instances(domain, *size)[:8]:
        for exhibits in islice(any_outcomes(claim.axiom, instance, returned), 0, 60, 3):
            try:
                by_definition = check_violation(claim, exhibits).accepted
            except Rejected:
                by_definition = False
            assert check_witness(claim, Witness(exhibits), scope).accepted == by_definition
            count += 1
    assert count > 5


def test_a_mutated_axiom_is_caught_unless_it_is_listed_as_equivalent():
    assert not [str(each) for each in axioms.originals() if axioms.caught_by(each)]
    mutants = list(axioms.mutants())
    assert len(mutants) > 50
    assert [str(m) for m in mutants if bool(axioms.caught_by(m)) == bool(m.excuse)] == []


def check(text, *tables, alternatives="any", sources=MINE):
    def exhibit(table):
        rows, _, outcome = table.partition(" at ")
        costs = tuple(tuple(map(Fraction, row.split())) for row in rows.split(";"))
        return Exhibit(
            Instance(Domain.GENERAL, costs), tuple(map(Fraction, outcome.split())) or None
        )

    claim = parse_claim(text, load_catalog(Domain.GENERAL, sources))
    scope = parse_scope(Domain.GENERAL, "2", alternatives)
    return check_witness(claim, Witness(tuple(map(exhibit, tables))), scope)


INDEPENDENCE = "flipped_mnw satisfies independence"
BEFORE, AFTER = "1 0; 0 1", "1 0 2; 0 1 0 at 1 0 0"


def test_the_explanation_says_what_the_whole_set_is():
    found = check(INDEPENDENCE, BEFORE, AFTER, alternatives="3")
    assert found.accepted and not found.rests_on_emptiness
    assert any("on the first instance has the costs (1/2, 1/2)" in line for line in found.lines)


@pytest.mark.parametrize(
    ("tables", "reason"),
    [
        ((AFTER, BEFORE), "does not come from the first"),
        (("2 0; 0 1", AFTER), "does not come from the first"),
        ((BEFORE, "1 0 2; 0 1 0 at 1/2 1/2 0"), "does not break"),
        ((BEFORE, "1 0 1; 0 1 1 at 1/2 1/2 0"), "does not break"),
        ((BEFORE, "1 0 2; 0 1 0"), "does not break"),
        ((BEFORE + " at 0 1", AFTER), "is not known to be one of flipped_mnw"),
        (("1; 1", "1 0; 1 2 at 1 0"), "outside the domain"),
        ((AFTER,), "needs 2 instance(s)"),
    ],
)
def test_a_forged_witness_is_rejected(tables, reason):
    found = check(INDEPENDENCE, *tables)
    assert not found.accepted and reason in " ".join(found.lines)


def test_the_larger_instance_must_be_in_the_scope():
    assert not check(INDEPENDENCE, BEFORE, AFTER, alternatives="2").accepted


def test_a_witness_that_needs_an_empty_rule_says_so():
    found = check("(m == 3) satisfies independence", BEFORE, AFTER)
    assert found.accepted and found.rests_on_emptiness


@pytest.mark.parametrize(
    ("body", "rule", "expected"),
    [
        ("forall returned x, i: 2 * cost(i, x) == 1", "pareto", False),
        ("exists returned x: exists i: 3 * cost(i, x) == 1", "pareto", True),
        ("forall returned x: exists i: 3 * cost(i, x) != 1", "pareto", True),
        ("forall returned x: n > 2", "pareto", False),
        ("forall returned x: n > 2", "not pareto", True),
        ("exists returned x: n == 2", "not pareto", False),
    ],
)
def test_one_returned_outcome_decides_only_as_an_example_or_a_counterexample(body, rule, expected):
    claim = tables.claim(f"{rule} satisfies mine", definitions=f"axiom mine = {body}")
    pair = Pair(claim.axiom, claim.rule, (tables.table("1 0; 0 1"),) * 2, ())
    assert pair.condition(claim.axiom.body, {}) is expected
