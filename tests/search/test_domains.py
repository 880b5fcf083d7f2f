"""Claims on a user's domain: what its conditions prove, and the reductions that they break."""

import json
from itertools import islice
from pathlib import Path

import pytest

import searcher
from searcher.catalog import load_catalog, load_domain, parse_claim
from searcher.files.results import result_from_json, result_to_json
from searcher.kernel import problem
from searcher.model.results import Source
from searcher.numbers.poly import Unsupported
from searcher.recheck import recheck
from searcher.search import restricted
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle
from searcher.search.refute.draws import instance_stream
from searcher.verify import finite, membership
from searcher.verify.membership import is_inside
from tests.asking import answer

DOMAINS = """
# Each agent's worst cost is 1.
domain normalised = general where forall i: cmax(i) == 1
domain doubled = axes_cutting where forall i: cmax(i) == 2
domain unit_sum = goods where forall i: sum(alternative a: value(i, a)) == 1
domain identical = general where forall i, j, alternative a: cost(i, a) == cost(j, a)
domain balanced = unit_sum where forall alternative a: m * sum(i: value(i, a)) == n
domain budget = private where forall i: sum(chore b: cost(i, b)) == 100
domain lopsided = private where exists i, j: cmax(i) == 7 * cmax(j)
domain bivalued = private where forall i, chore b: cost(i, b) == 1 or cost(i, b) == 3
domain extreme = general where forall alternative a: exists i: cost(i, a) == cmax(i)
domain repeated = binary where exists alternative a, alternative b:
    a != b and forall i: cost(i, a) == cost(i, b)
domain crowd = general where n >= 3
domain nothing = general where forall i: cmax(i) < cmin(i)
"""
SOURCES = (Source("mine.fair", DOMAINS),)


def ask(claim, on, agents=2, alternatives="any", **more):
    return answer(claim, on, agents, alternatives, DOMAINS, **more)


def proof_of(text, on, size):
    """What the provers find when no hunter gets there first."""
    catalog = load_catalog(load_domain(on, SOURCES), SOURCES)
    prover, claim = Prover(catalog, Oracle(), lambda _: None), parse_claim(text, catalog)
    return prover.wide(claim, size) or prover.enumerate(claim, size)


@pytest.mark.parametrize(
    ("claim", "on"),
    [
        ("mnw => core", "approval"),
        ("pareto => sifs", "identical"),
        ("ifs => forall i: n * cost(i) <= n - 1 + cmin(i)", "normalised"),
        ("leximin => sifs", "budget"),
        # The claim is scale-free, and the condition that it needs is not.
        ("pf => pareto", "identical"),
    ],
)
def test_a_proof_assumes_the_conditions(claim, on):
    result = ask(claim, on, polish=True)
    assert (result.verdict, result.vacuous, result.notes) == ("proved", False, ())


@pytest.mark.parametrize(
    ("claim", "on", "size"),
    [
        # Scaled so that each cost is 1, the domain would force cost(i) == cmax(i).
        ("positive_pf => forall i: cost(i) == cmax(i)", "normalised", (2, None)),
        # The one instance up to scale is outside the domain, where its conditions prove anything.
        ("pareto => sifs", "lopsided", (2, 1)),
        ("pareto => sifs", "doubled", (2, 2)),
        # The condition holds of alternatives, and not of mixtures.
        ("pareto => exists i: cost(i) == cmax(i)", "extreme", (2, None)),
        # No instance has distinct columns only.
        ("pareto => sifs", "repeated", (2, None)),
    ],
)
def test_a_reduction_that_the_domain_breaks_proves_nothing_false(claim, on, size):
    assert proof_of(claim, on, size) is None
    result = ask(claim, on, size[0], size[1] or "any", polish=True)
    assert result.verdict == "refuted"
    assert all(is_inside(each.instance) for each in result.witness.instances)


def test_keeping_a_condition_after_rescaling_would_prove_a_falsehood(monkeypatch):
    monkeypatch.setattr(problem, "_survives_scaling", lambda *_: True)
    assert proof_of("positive_pf => forall i: cost(i) == cmax(i)", "normalised", (2, None))


def test_leaving_out_copies_would_prove_a_falsehood(monkeypatch):
    monkeypatch.setattr(finite, "notices_copies", lambda *_: False)
    assert proof_of("pareto => sifs", "repeated", (2, None))


def test_an_instance_whose_membership_is_undecided_is_neither_a_witness_nor_skipped(monkeypatch):
    refuted = ask("pareto => sifs", "bivalued", 2, 1)
    monkeypatch.setattr(membership, "meets", lambda *_: None)
    assert "cannot decide" in str(searcher.verify(refuted))
    claim = parse_claim("pareto => sifs", load_catalog(refuted.domain, SOURCES))
    with pytest.raises(Unsupported):
        list(finite.finite_domain(claim, refuted.domain, 2, 1))


@pytest.mark.parametrize(
    ("on", "n", "m", "count"),
    [("approval", 2, 2, 4), ("approval", 2, None, 8), ("bivalued", 2, 1, 3)],
)
def test_a_domain_with_finitely_many_entries_is_enumerated(on, n, m, count):
    catalog = load_catalog(load_domain(on, SOURCES), SOURCES)
    claim = parse_claim("leximin => pareto", catalog)
    proof = Prover(catalog, Oracle(), lambda _: None).enumerate(claim, (n, m))
    assert len(proof["trees"]) == count


@pytest.mark.parametrize("on", ["normalised", "unit_sum", "identical", "balanced", "lopsided"])
def test_hunters_reach_a_thin_domain(on):
    found = list(islice(instance_stream(load_domain(on, SOURCES), 2, 3, 0), 10))
    assert len(set(found)) == 10
    assert all(map(is_inside, found))


@pytest.mark.parametrize(
    ("claim", "on"),
    [
        ("utilitarian satisfies strategyproofness", "unit_sum"),
        ("pf satisfies weak_symmetry", "normalised"),
    ],
)
def test_both_instances_of_a_witness_are_inside(claim, on):
    result = ask(claim, on)
    assert result.verdict == "refuted"
    assert all(is_inside(each.instance) for each in result.witness.instances)


@pytest.mark.parametrize(
    ("claim", "on", "agents"),
    [
        ("utilitarian satisfies scale_freeness", "normalised", 2),
        ("utilitarian satisfies weak_symmetry", "doubled", 2),
        ("not pareto satisfies participation", "crowd", 3),
    ],
)
def test_an_axiom_asks_nothing_of_instances_outside(claim, on, agents):
    assert ask(claim, on, agents).verdict == "proved"
    assert ask(claim, "general", agents).verdict == "refuted"


@pytest.mark.parametrize("claim", ["ifs => sifs", "exists not ifs", "ifs satisfies participation"])
def test_an_empty_domain_makes_a_proof_vacuous(claim):
    result = ask(claim, "nothing", "2..3")
    assert (result.verdict, result.vacuous) == ("proved", True)


def test_an_empty_domain_is_vacuous_for_any_number_of_agents():
    assert ask("ifs => sifs", "nothing", "any").vacuous


def test_a_proof_on_the_root_counts_and_one_on_the_restriction_does_not_pass_for_it(monkeypatch):
    monkeypatch.setattr(restricted, "HEAD_START_SECONDS", -1)
    result = ask("sifs => ifs", "identical", 3, polish=True)
    assert (result.scopes[0].proof["kind"], result.scopes[0].evidence) == ("root", "inference")
    data = result_to_json(ask("pareto => sifs", "identical"))
    (entry,) = data["scopes"]
    entry.update(proof={"kind": "root", "parts": [entry["proof"]]}, evidence="inference")
    assert "is not a fact of this domain" in recheck(result_from_json(data)).lines[0]


def test_a_domain_that_is_empty_at_one_size_only():
    result = ask("ifs => sifs", "crowd", "2..3", polish=True)
    assert (result.verdict, result.witness.size[0]) == ("refuted", 3)
    assert result.scopes[0].vacuous


@pytest.fixture
def mine(cli):
    Path("mine.fair").write_text(DOMAINS)
    return lambda *arguments: cli(*arguments, "--define", "mine.fair")


def test_a_saved_result_needs_no_other_file(cli, mine):
    ran = mine("ask", "ifs => sifs", "--on", "nothing", "--agents", 2, "--out", "empty.json")
    assert "the domain nothing has no instance in this scope" in ran.out
    mine("ask", "positive_pf => ifs", "--on", "normalised", "--out", "r.json")
    assert cli("verify", "empty.json", "r.json").status == 0
    assert cli("check", "r.json", "--only", "ifs").status in (0, 1)
    Path("r.json").write_text(Path("r.json").read_text().replace("cmax(i) == 1", "cmax(i) == 9"))
    assert "outside the domain normalised" in cli("verify", "r.json").out


def test_a_query_file_goes_to_a_worker(cli, mine):
    for name in "ab":
        query = 'claim = "pareto => sifs"\non = "identical"\nagents = 2\ndefine = "mine.fair"'
        Path(f"{name}.toml").write_text(query)
    results = cli("run", "a.toml", "b.toml", "--jobs", 2, "--json").json["results"]
    assert [(each["domain"], each["verdict"]) for each in results] == [("identical", "proved")] * 2


def test_solve_and_check_take_it(mine):
    Path("t.csv").write_text("1,0\n1,0\n0,1\n")
    assert mine("solve", "t.csv", "--rule", "leximin", "--on", "crowd").status == 0
    Path("t.json").write_text('{"domain": "normalised", "costs": [[1, 0], [0, 1]]}')
    assert mine("solve", "t.json", "--rule", "pf", "--json").json["domain"] == "normalised"
    ran = mine("check", "t.csv", "--outcome", "1,0", "--on", "identical")
    assert ran.status == 2
    assert "fails the condition of identical" in ran.err


def test_list_and_show_know_domains(cli, mine):
    assert "domain binary = general where" in cli("show", "binary").out
    assert {each["kind"] for each in cli("show", "axes_cutting", "--json").json["notions"]} == {
        "property"
    }
    assert "domain axes_cutting" in cli("show", "axes_cutting").out
    assert "Each agent's worst cost is 1." in mine("show", "normalised").out
    assert "normalised" in mine("list").out
    assert "mnw" in mine("list", "--on", "unit_sum").out


def test_an_atlas_carries_proofs_into_a_users_domain_and_not_out(cli, mine):
    arguments = ("--on", "general,identical", "--agents", 2, "--notions", "pareto,sifs,ifs")
    assert mine("atlas", *arguments, "--no-axioms", "--jobs", 1, "--out", "atlas").status == 0
    cells = json.loads(Path("atlas/atlas.json").read_text())["cells"]
    said = {(x["domain"], x["premise"], x["conclusion"]): x for x in cells}
    assert said["identical", "pareto", "sifs"]["verdict"] == "proved"
    assert said["general", "pareto", "sifs"]["verdict"] == "refuted"
    assert "containment" in json.dumps(said["identical", "sifs", "ifs"])
    assert cli("verify", "atlas").status == 0
