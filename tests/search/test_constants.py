"""Best constants: the search, the report, and the rejection of forged bounds."""

import json
from fractions import Fraction
from pathlib import Path

import pytest

import searcher
from searcher.search.constants.formulas import guess_formula

NEAR = Path(__file__).parents[2] / "queries" / "constants" / "near.fair"
MINE = searcher.Source("mine.fair", "domain unit = general where forall i: cmax(i) == 1")
SIFS = "least t: flipped_mnw => near_sifs[t]"


def best(claim, agents=2, **options):
    result = searcher.ask(claim, agents=agents, define=[NEAR, MINE], timeout=200, **options)
    verification = searcher.verify(result)
    assert verification.ok, verification.lines
    return result


def ends(result):
    return [(bound["low"], bound["high"]) for bound in result.to_json()["bounds"]]


@pytest.fixture(scope="module")
def sifs():
    return best(SIFS, "2..4")


def test_a_bound_gets_a_certificate_in_the_place_of_a_solvers_word():
    result = best("least t: flipped_mnw => near_be_core[t]", 3, on="axes_cutting")
    assert ends(result) == [("3", "3")] and '"solvers"' not in json.dumps(result.to_json())


def test_flipped_mnw_is_a_factor_of_n_minus_1_from_sifs(sifs):
    assert (sifs.verdict, sifs.formula) == ("proved", "n - 1")
    assert ends(sifs) == [("1", "1"), ("2", "2"), ("3", "3")]
    assert "The least t is n - 1" in str(sifs) and "refuted for" in sifs.to_latex()
    assert sifs.explain() and sifs.to_smtlib()


@pytest.mark.parametrize(
    "claim, on, formula",
    [
        ("greatest t: mnw => forall i: value(i) >= t * vmax(i)", "goods", "1/n"),
        ("least t: exists near_sifs[t]", "general", "n - 1"),
        (
            "least t: ifs => forall i: cost(i) <= (1 - t) * cmin(i) + t * cmax(i)",
            "general",
            "(n - 1)/n",
        ),
    ],
)
def test_other_formulas(claim, on, formula):
    result = best(claim, "2..4", on=on, tolerance=0)
    assert (result.verdict, result.formula) == ("proved", formula)


def test_a_supremum_that_no_instance_attains_is_not_called_tight():
    (bound,) = best("least t: leximin => near_ifs[t]", on="unit", tolerance="1/100").bounds
    assert Fraction(199, 100) <= bound.low < bound.high == 2


def test_a_strict_claim_fails_at_its_constant():
    result = best("least t: pareto => forall i: cost(i) < t * cmax(i)", tolerance=0.01)
    assert (result.verdict, ends(result)) == ("proved", [("1", "101/100")])


def test_an_irrational_constant_is_bracketed():
    (bound,) = best("least t: ifs => t > 0 and t * t >= n").bounds
    assert bound.low**2 < 2 < bound.high**2 and bound.high - bound.low <= Fraction(1, 10_000)


def test_claims_that_hold_for_no_value_or_for_all():
    never = best("least t: pf => forall i: cost(i) <= t * cmin(i)")
    assert (never.verdict, ends(never), never.bounds[0].infinite) == (
        "unknown",
        [(None, None)],
        True,
    )
    always = best("least t: pf and not pf => near_ifs[t]")
    assert (always.verdict, ends(always)) == ("unknown", [(None, "-1000000")])


def test_a_number_of_agents_without_instances_has_no_ends():
    result = best(SIFS, "2..3", on="axes_cutting", alternatives=2)
    assert (result.verdict, ends(result)) == ("unknown", [("1", "1"), (None, None)])


def test_an_impossibility_is_bracketed_by_its_own_values():
    result = best("greatest t: no rule satisfies near_sifs[t], nonempty", tolerance=0.1)
    assert (result.verdict, ends(result)) == ("proved", [("9/10", "1")])


def test_any_number_of_agents_has_a_formula_but_no_witness_for_the_rest():
    result = best(SIFS, "any")
    assert (result.verdict, result.formula) == ("unknown", "n - 1")
    assert result.to_json()["bounds"][-1] == {"agents": "any", "from": 7, "low": None, "high": None}
    assert "tight for 2 to 6 agents" in str(result)


@pytest.mark.parametrize(
    "values, formula",
    [
        ("2 3/2 4/3", "n/(n - 1)"),
        ("1 3/2 2", "n/2"),
        ("4/3 9/5 16/7 25/9", "n^2/(2 * n - 1)"),
        ("0 0", "0"),
        ("-1 -2", "-n + 1"),
        ("1 17/5 19", None),
    ],
)
def test_guessing_a_formula(values, formula):
    assert guess_formula(dict(enumerate(map(Fraction, values.split()), 2))) == formula


def _loosen(data):
    """An honest proof of the formula n, with the witnesses for n - 1 passed off as tight."""
    proof = searcher.ask("flipped_mnw => near_sifs[n]", agents="any", define=[NEAR, MINE]).to_json()
    data["supports"] = [*(x for x in data["supports"] if x["verdict"] == "refuted"), proof]
    data.update(
        formula="n",
        builtins=data["builtins"] + [x for x in proof["builtins"] if x not in data["builtins"]],
    )
    for bound in data["bounds"]:
        bound.update(low=str(bound["agents"]), high=str(bound["agents"]))


def _flatten(data):
    data["supports"][1]["witness"]["instances"][0]["outcome"] = ["1/2", "1/2"]


FORGERIES = [
    (_loosen, "not shown to refute every t < 2"),
    (_flatten, "witness is rejected"),
    (lambda d: d["bounds"][1].update(low="3/2", high="3/2"), "formula does not give"),
    (lambda d: d["bounds"][1].update(low="5/2"), "wrong order"),
    (lambda d: d["bounds"][1].update(low="1"), "must be unknown"),
    (lambda d: d["bounds"][1].update(refuted_at="1999/1000"), "has no witness"),
    (lambda d: d["bounds"][1].update(infinite=True), "infinite, yet has ends"),
    (lambda d: d["bounds"].pop(), "one bound for each"),
    (lambda d: d["scope"].update(agents="2..5"), "one bound for each"),
    (lambda d: d.update(formula="n - 2"), "formula does not give"),
    (lambda d: d.update(formula="n - 1 + (n - 2) * (n - 3) * (n - 4)"), "no proof of its formula"),
    (lambda d: d.update(formula="n) + (0 - 1"), ""),
    (lambda d: d.pop("formula"), "has no proof"),
    (lambda d: d.pop("tolerance"), "no tolerance"),
    (lambda d: d.update(verdict="refuted"), "must be proved"),
    (lambda d: d.update(claim=SIFS.replace("least", "greatest")), "Ask for the least"),
    (lambda d: d.update(claim=SIFS.replace("[t]", "[t * t]")), "monotone"),
    (lambda d: d.update(claim="flipped_mnw => near_sifs[1]"), "asks for no best constant"),
    (lambda d: d["supports"][-1].update(scopes=[]), "no proof for"),
    (lambda d: d["supports"][-1].update(domain="binary"), "same setting"),
]


@pytest.mark.parametrize("forge, reason", FORGERIES)
def test_a_forgery_is_rejected(sifs, forge, reason):
    forge(data := json.loads(json.dumps(sifs.to_json())))
    found = searcher.verify(data)
    assert found.status == "rejected" and reason in " ".join(found.lines), found.lines


def test_a_gap_is_not_proved():
    data = best("least t: pareto => forall i: cost(i) < t * cmax(i)", tolerance=0.5).to_json()
    assert "must be unknown" in searcher.verify(data | {"tolerance": "1/10"}).lines[0]


def test_the_command_line(cli):
    Path("q.toml").write_text(f"claim = '{SIFS}'\ndefine = '{NEAR}'\nagents = 3\ntolerance = 1e-2")
    assert cli("run", "q.toml", "--json").json["results"][0]["tolerance"] == "1/100"
    assert "2 for 3 agents, certificate, reused" in cli("run", "q.toml", "--expect", "proved").out
    assert "reused" not in cli("run", "q.toml", "--tolerance", "0").out
    assert cli("show", "results/q.json", "--plot", "q.svg").status == 0
    assert "<svg" in Path("q.svg").read_text()
    assert cli("ask", SIFS, "--define", NEAR, "--agents", 2, "--expect", "refuted").status == 1
    for wrong in (["--plot", "q.png"], ["--tolerance", "-1"], ["--tolerance", "nan"]):
        assert cli("ask", "pf => ifs", *wrong).status == 2
