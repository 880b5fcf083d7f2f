import pytest
from verify.tables import claim, numbers, table

from searcher.model.instance import Instance
from searcher.model.results import Exhibit, Witness
from searcher.model.scope import Scope
from searcher.rules import rule_outcomes
from searcher.verify.witness import check_witness

SCOPE = Scope(range(2, 5), None)
DEFINITIONS = """
property hard = forall real s, real t: s * s + t * t >= 2 * s * t
rule worst = maximize sum(i: cost(i))
rule crowded = n >= 3
"""


def check(text, *shown, domain="general", scope=SCOPE):
    """Each exhibit is `costs` or `costs @ outcome`."""
    parts = (entry.partition("@") for entry in shown)
    exhibits = tuple(Exhibit(table(c, domain), numbers(x) if x else None) for c, _, x in parts)
    return check_witness(claim(text, domain, DEFINITIONS), Witness(exhibits), scope)


@pytest.mark.parametrize(
    "case",
    [
        ("positive_pf => ifs", "1 1/2; 0 1 @ 0 1"),
        ("ifs <=> positive_pf", "1 1/2; 0 1 @ 0 1"),
        ("weak_lindahl => pareto", "0 0 1; 3 4 4 @ 0 1 0"),
        ("exists sifs", "0 1 1; 1 0 1; 1 1 0"),
        ("be_core satisfies nonempty", "0 1; 1 2"),
        ("pf satisfies weak_symmetry", "0 1; 1 0 @ 1 0"),
        ("deterministic_pf satisfies weak_symmetry", "1 0; 0 1 @ 1/2 1/2"),
        (
            "deterministic_pf satisfies cost_consistency",
            "1 1 2; 0 0 1 @ 1 0 0",
            "1 1 2; 0 0 1 @ 1/2 1/2 0",
        ),
        ("utilitarian satisfies scale_freeness", "1 0; 0 1 @ 1 0", "2 0; 0 1 @ 1 0"),
        ("flipped_mnw satisfies lower_contraction", "2 0; 0 2 @ 1/2 1/2", "2 1; 0 1 @ 0 1"),
        ("worst satisfies participation", "1 0; 2 1; 0 3 @ 0 1", "1 0; 2 1 @ 1 0"),
        ("worst satisfies participation", "2 1; 0 3 @ 0 1", "2 1 @ 1 0"),
        ("utilitarian satisfies strategyproofness", "1 0; 0 2 @ 1 0", "3 0; 0 2 @ 0 1"),
    ],
)
def test_accepted(case):
    result = check(*case)
    assert result.accepted and result.lines and not result.rests_on_emptiness, result.lines


@pytest.mark.parametrize(
    "case",
    [
        ("crowded satisfies participation", "1 0; 0 1; 0 1 @ 1 0", "1 0; 0 1"),
        ("(pf and not pf) satisfies weak_symmetry", "1 0; 0 1 @ 1/2 1/2"),
    ],
)
def test_emptiness_is_labelled(case):
    result = check(*case)
    assert result.accepted and result.rests_on_emptiness and "emptiness" in result.lines[-1]


@pytest.mark.parametrize(
    ("reason", "case"),
    [
        ("premise positive_pf fails", ("positive_pf => ifs", "1 1/2; 0 1 @ 1/100 99/100")),
        ("conclusion ifs holds", ("positive_pf => ifs", "1 0; 0 1 @ 1/2 1/2")),
        ("premise ifs fails", ("ifs => positive_pf", "1 1/2; 0 1 @ 0 1")),
        ("undecided", ("pf => hard", "1 0; 0 1 @ 1 0")),
        ("undecided", ("hard => ifs", "1 0; 0 1 @ 1 0")),
        ("Cannot tell", ("exists not hard", "1 0; 0 1")),
        ("indifferent", ("exists be_core", "0; 1")),
        ("free for all", ("pf => ifs", "0 1; 0 1 @ 0 1")),
        ("full table", ("pf => ifs", "1 0; 1 @ 0 1")),
        ("sum to 2", ("pf => ifs", "1 0; 0 1 @ 1 1")),
        ("negative", ("pf => ifs", "1 0; 0 1 @ 2 -1")),
        ("needs an outcome", ("pf => ifs", "1 0; 0 1")),
        ("no instance", ("pf => ifs",)),
        ("out of scope", ("pf => ifs", "1 0; 0 1; 0 1; 0 1; 0 1 @ 0 1")),
        ("needs 2 instance", ("pf satisfies participation", "1 0; 0 1 @ 0 1")),
        ("does return", ("exists be_core", "1 1/2; 0 1")),
        ("not an identity", ("pf satisfies weak_symmetry", "2 0; 0 1 @ 1 0")),
        ("opposite", ("pf satisfies weak_symmetry", "1 0; 0 1 @ 1/2 1/2")),
        (
            "different costs",
            ("ifs satisfies cost_consistency", "1 0; 0 1 @ 1/2 1/2", "1 0; 0 1 @ 1 0"),
        ),
        ("multiple", ("utilitarian satisfies scale_freeness", "1 0; 0 1 @ 1 0", "3 1; 0 1 @ 1 0")),
        ("same outcome", ("ifs satisfies scale_freeness", "1 0; 0 1 @ 1/2 1/2", "2 0; 0 1 @ 1 0")),
        (
            "outside the upward",
            ("ifs satisfies lower_contraction", "2 0; 0 2 @ 1/2 1/2", "1 1/2; 1 1/4 @ 1 0"),
        ),
        ("does return", ("pf satisfies lower_contraction", "2 0; 0 2 @ 1/2 1/2", "2 1; 0 1 @ 0 1")),
        ("does return", ("pf satisfies participation", "1 0; 0 1; 1 0 @ 1 0", "1 0; 0 1 @ 0 1")),
        ("last agent", ("worst satisfies participation", "1 0; 2 1; 0 3 @ 0 1", "1 0; 3 1 @ 1 0")),
        ("outside the domain", ("worst satisfies participation", "1 0; 0 3 @ 0 1", "1 0 @ 1 0")),
        (
            "as good as",
            ("utilitarian satisfies strategyproofness", "1 0; 0 1 @ 1 0", "3 0; 0 1 @ 0 1"),
        ),
        (
            "as good as",
            ("utilitarian satisfies strategyproofness", "1 0; 0 2 @ 1 0", "2 0; 0 2 @ 0 1"),
        ),
        (
            "one agent",
            ("utilitarian satisfies strategyproofness", "1 0; 0 2 @ 1 0", "3 0; 0 1 @ 0 1"),
        ),
    ],
)
def test_rejected_with_the_reason(reason, case):
    result = check(*case)
    assert not result.accepted and reason in result.lines[0], result.lines


def test_an_irrational_witness_is_exact():
    instance = table("1 0 1; 0 1 1; 2 1 3")
    (outcome,) = rule_outcomes("flipped_mnw", instance)
    refuted = claim("flipped_mnw => leximin")
    assert "≈" in str(outcome[0])
    assert check_witness(refuted, Witness((Exhibit(instance, outcome),)), SCOPE).accepted
    shift = numbers("1e-40")[0]
    nearby = (outcome[0] + shift, outcome[1] - shift, outcome[2])
    assert not check_witness(refuted, Witness((Exhibit(instance, nearby),)), SCOPE).accepted


def test_floating_point_is_refused():
    instance = Instance(table("1 0").domain, ((1.0, 0.5), (0.0, 1.0)))
    witness = Witness((Exhibit(instance, numbers("0 1")),))
    assert "not exact" in check_witness(claim("pf => ifs"), witness, SCOPE).lines[0]
