"""A certificate is accepted as it was made, and rejected once it shows less than it says."""

import copy
import json
import re
from dataclasses import replace

import pytest
from asking import answer

from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.certificate import check_cases
from searcher.kernel.derivation import Derivation, InvalidStep, Lemma
from searcher.kernel.goals import goal
from searcher.kernel.statements import Statement
from searcher.kernel.terms import Head, unknown
from searcher.kernel.world import World
from searcher.model.domains import Domain
from searcher.model.results import Evidence, Source, Verdict
from searcher.model.scope import Scope
from searcher.numbers.poly import Poly
from searcher.verify.checks import Rejected
from searcher.verify.proofdata import load_cases
from searcher.verify.proofs import check_theorem, evidence
from searcher.verify.results import verify_result


@pytest.fixture(scope="module")
def proved():
    return answer("positive_pf => be_core")


def check(claim, n, proof, on="general", m=None):
    catalog = load_catalog(Domain(on))
    return check_theorem(
        Statement(parse_claim(claim, catalog), catalog.domain, n, m), catalog, proof
    )


def case_lists(proof):
    if isinstance(proof, dict) and "cases" in proof:
        yield proof["cases"]
        for case in proof["cases"]:
            yield from case_lists(case)


def test_every_changed_weight_is_rejected(proved):
    text = json.dumps(proved.scopes[1].proof)
    weights = list(re.finditer(r'"\d+\.\d+": "-?(\d+)"', text))
    assert len(weights) > 6
    for weight in weights:
        changed = text[: weight.start(1)] + str(int(weight[1]) + 1) + text[weight.end(1) :]
        with pytest.raises(Rejected, match="do not add up"):
            check(proved.claim, 3, json.loads(changed))


def test_every_missing_case_is_rejected(proved):
    count = len(list(case_lists(proved.scopes[1].proof["tree"])))
    assert count > 5
    for k in range(count):
        proof = copy.deepcopy(proved.scopes[1].proof)
        list(case_lists(proof["tree"]))[k].pop()
        with pytest.raises(Rejected, match="missing"):
            check(proved.claim, 3, proof)


@pytest.mark.parametrize(
    "change",
    [
        {"claim": "positive_pf => ifs"},
        {"claim": "pf => be_core"},
        {"claim": "positive_pf <=> be_core"},
        {"verdict": Verdict.REFUTED},
        {"verdict": Verdict.UNKNOWN},
        {"scope": Scope(range(2, 5), None)},
        {"scope": Scope(range(2, 3), None)},
        {"domain": Domain.GOODS},
        {"vacuous": True},
    ],
    ids=str,
)
def test_a_changed_result_is_rejected(proved, change):
    assert not verify_result(replace(proved, **change)).ok


def test_a_proof_serves_only_its_own_size_and_evidence(proved):
    two, three = proved.scopes
    for scopes in (
        (two, replace(three, proof=two.proof)),
        (two, replace(three, evidence=Evidence.ENUMERATION)),
    ):
        assert not verify_result(replace(proved, scopes=scopes)).ok


def test_a_proof_for_few_alternatives_does_not_serve_any_number():
    [size] = answer("weak_pareto => pareto", agents=2, alternatives=2).scopes
    with pytest.raises(Rejected):
        check("weak_pareto => pareto", 2, size.proof)


def test_a_fact_of_another_domain_is_rejected():
    [size] = answer("be_core => sifs", "axes_cutting", 3).scopes
    with pytest.raises(Rejected, match="not a fact"):
        check("be_core => sifs", 3, size.proof)


@pytest.mark.parametrize(
    ("claim", "proof"),
    [
        ("pf => ifs", {"kind": "empty"}),
        ("exists sifs", {"kind": "evident"}),
        ("leximin satisfies scale_freeness", {"kind": "evident"}),
        ("pf => ifs", {"kind": "sole", "tree": None}),
        ("pf => ifs", {"kind": "binary", "trees": []}),
        ("pf => ifs", {"kind": "each", "parts": []}),
        ("pf => ifs", {"kind": "cases", "tree": {"clash": "pf"}}),
        ("pf => ifs", {"kind": "cases", "tree": {"steps": [], "cases": []}}),
        ("pf => leximin", {"kind": "cases", "tree": {"scale": ["1", "0", "0"], "cases": []}}),
        ("pf => ifs", None),
    ],
)
def test_forged_proofs_are_rejected(claim, proof):
    with pytest.raises(Rejected):
        check(claim, 3, proof)


def test_a_known_number_of_alternatives_cannot_be_given_one_more():
    steps = [
        ["lemma", "some alternative", 0, []],
        ["name", "0.0", "a9"],
        ["fact", "expectation", 0],
        ["apply", "2.0", "a9"],
    ]
    tree = {"steps": steps, "cases": [{"split": "3.0", "into": []}]}
    with pytest.raises(Rejected, match="names already"):
        check("pf => ifs", 2, {"kind": "cases", "tree": tree}, m=2)


def test_an_empty_premise_must_cover_every_size_that_the_axiom_compares():
    """This rule is empty with three alternatives only."""
    define = "rule r = pf and sum(alternative a: 1) < 3"
    (size,) = answer("r => not r", agents=2, alternatives=3, define=define).scopes
    catalog = load_catalog(Domain.GENERAL, (Source("mine.fair", define),))
    claim = parse_claim("r satisfies lower_contraction", catalog)
    proof = {"kind": "vacuous", "parts": [size.proof]}
    check_theorem(Statement(claim, Domain.GENERAL, 2, 3, fewest=3), catalog, proof)
    with pytest.raises(Rejected, match="missing"):
        check_theorem(Statement(claim, Domain.GENERAL, 2, 3, fewest=2), catalog, proof)


def test_a_rival_must_be_shown_to_exist_and_to_be_among_the_candidates():
    claim = "max_nash_frontier => pareto"
    evident = {"kind": "evident"}
    efficient = answer("leximin => pareto", agents=2).scopes[0].proof
    rest = {"kind": "cases", "tree": {"clash": "pareto"}}
    proof = {"kind": "rival", "via": "leximin", "parts": [evident, efficient, rest]}
    assert evidence(check(claim, 2, proof)) is Evidence.INFERENCE
    for via in ("positive_pf", "random_dictatorship"):
        with pytest.raises(Rejected):
            check(claim, 2, proof | {"via": via})


def test_a_witness_is_minimal_only_with_the_proofs_before_it():
    result = answer("flipped_mnw => sifs", "private", polish=True)
    verification = verify_result(replace(result, scopes=result.scopes[1:]))
    assert not verification.ok
    assert "marked minimal" in verification.lines[0]


@pytest.mark.parametrize(
    "summand",
    [
        ["*".join(["0.2"] * 5000), [["1"]], [["1"]]],
        ["0.2", [["1"]], [["1", *["n"] * 5000]]],
        ["0.2", [["1"]], [["1", f"c{k}(x)"] for k in range(1, 300)]],
    ],
    ids=["factors", "degree", "terms"],
)
def test_a_product_past_the_limits_is_refused_before_it_is_multiplied_out(summand, monkeypatch):
    monkeypatch.setattr(Poly, "__mul__", None)
    derivation = Derivation(
        goal(parse_claim("pf => ifs", load_catalog(Domain.GENERAL)), World(Domain.GENERAL, None), 2)
    )
    derivation.take(Lemma("whole", 0, (unknown(Head.COUNT),)))
    cases = load_cases([{"farkas": {}, "products": [summand], "total": "-1"}])
    with pytest.raises(InvalidStep, match="past the limit"):
        check_cases(derivation, cases)
