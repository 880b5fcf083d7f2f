"""`searcher paper` and `reproduce_paper`, as a user runs them."""

import json
from pathlib import Path

import pytest

import searcher
from searcher.paper.statements import packaged_statements

QUICK = ("paper", "--jobs", "1")


def checks(folder):
    return list(map(json.loads, Path(folder, "checks.jsonl").read_text().splitlines()))


def test_it_prints_the_table_and_both_instances_and_writes_nothing(cli):
    ran = cli(*QUICK, "3.7", "3.15", "--explain")
    lines = ran.out.splitlines()
    assert ran.status == 0
    assert lines[0].split() == ["statement", "claim", "verdict", "scope", "evidence", "time"]
    assert any({"3.15", "proved", "certificate"} <= set(line.split()) for line in lines)
    assert any("In the paper" in line and "Found from scratch" in line for line in lines)
    assert "ceei fails" in ran.out
    assert not list(Path().iterdir())


def test_every_json_file_is_a_result_and_a_test_is_never_proved(cli):
    ran = cli("paper", "4.12", "6.4", "5.5", "--jobs", "2", "--json", "--out", "out")
    assert (ran.status, ran.json["ok"]) == (0, True)
    saved = [json.loads(path.read_text()) for path in sorted(Path("out").rglob("*.json"))]
    verdicts = [(result["source"], result["verdict"]) for result in saved]
    assert verdicts == [("Example 4.12", "refuted"), ("Theorem 5.5", "proved")]
    for rows in (ran.json["rows"], checks("out")):
        assert [row["verdict"] for row in rows if row["statement"] == "Theorem 6.4"] == ["tested"]
    assert [entry["statement"] for entry in ran.json["discrepancies"]] == ["Theorem 6.4"]
    assert cli("verify", "out", "--jobs", "1").status == 0


def test_a_partial_run_keeps_the_other_checks(cli):
    for number in ("4.12", "3.7", "3.7"):
        assert cli(*QUICK, number, "--out", "out").status == 0
    assert [row["statement"] for row in checks("out")] == ["Example 3.7", "Example 4.12"]


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [("example-3.7.json", "refuted", "unknown"), ("checks.jsonl", "confirmed", "failed")],
)
def test_compare_notices_a_changed_or_missing_verdict(cli, file, old, new):
    cli(*QUICK, "3.7", "3.15", "--out", "out")
    assert cli(*QUICK, "3.7", "--compare", "out").status == 0
    path = Path("out", file)
    path.write_text(path.read_text().replace(old, new))
    ran = cli(*QUICK, "3.7", "--compare", "out")
    assert ran.status == 1
    assert new in ran.err
    path.unlink()
    ran = cli(*QUICK, "3.7", "--compare", "out", "--json")
    assert ran.status == 1
    assert "stored nothing" in ran.json["differences"][0]


def test_a_wrong_figure_fails_the_run_and_leaves_the_search_alone(cli, tmp_path, monkeypatch):
    honest = cli(*QUICK, "3.7", "--json").json["results"][0]["witness"]
    text = (packaged_statements() / "example-3.7.toml").read_text()
    (tmp_path / "example-3.7.toml").write_text(text.replace("[[1], [1]]", "[[1], [2]]"))
    monkeypatch.setattr("searcher.paper.running.packaged_statements", lambda: tmp_path)
    ran = cli(*QUICK, "3.7", "--out", "out")
    assert ran.status == 1
    assert "WRONG Its cost vector is (1/2, 1/2)." in ran.out
    assert "Not as the paper states: Example 3.7." in ran.out
    assert json.loads(Path("out/example-3.7.json").read_text())["witness"] == honest


def test_the_single_bad_is_reported_with_an_instance_that_respects_the_assumption(cli):
    data = cli(*QUICK, "3.2.2", "--json", "--timeout", "0.000001").json
    outside, inside, _ = data["checks"]
    assert "agent 1 is indifferent" in outside["points"][0]["says"]
    assert inside["instances"] == [{"costs": [["1", "0"], ["2", "3"]]}]
    assert {"says": "It refutes: exists be_core", "holds": True} in inside["points"]
    assert "no agent is indifferent" in data["discrepancies"][0]["text"]


def test_a_claim_that_runs_out_of_time_is_unknown(cli):
    ran = cli(*QUICK, "4.10", "--timeout", "0.000001", "--json")
    assert (ran.status, ran.json["rows"][0]["verdict"]) == (3, "unknown")


@pytest.mark.parametrize(
    "arguments", [["7.7"], ["--compare", "nowhere"], ["--out", "file/out"], ["--timeout", "0"]]
)
def test_bad_input_is_refused_before_any_work(cli, arguments):
    Path("file").write_text("")
    ran = cli(*QUICK, *arguments)
    assert (ran.status, ran.out) == (2, "")
    assert ran.err.startswith("error: ")


def test_python_gives_the_same_report():
    report = searcher.reproduce_paper("3.7", jobs=1)
    assert isinstance(report, searcher.PaperReport)
    assert report.ok
    assert searcher.verify(report.results["example-3.7"])
    assert repr(report) == "<PaperReport: 1 refuted, 1 confirmed>"
    assert "Found from scratch" in str(report)
    assert "pf =&gt; ceei" in report._repr_html_()
    with pytest.raises(searcher.InputError, match="give text"):
        searcher.reproduce_paper(4.10)
