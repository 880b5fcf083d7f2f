"""`searcher atlas`: options, resuming, and faults."""

import json
import signal
import subprocess
import sys
import time
from dataclasses import replace

import pytest

from searcher import Verdict
from searcher.atlas import building, schedule, work
from searcher.model.instance import ONE, ZERO, Instance
from searcher.model.results import Exhibit, Result, ScopeResult, Witness
from searcher.search import engine, proofs_only

TINY = ["atlas", "--on", "binary", "--agents", "2", "--alternatives", "2..3", "--no-axioms"]
TINY += ["--notions", "pareto,weak_pareto,completion_core"]
HERE = [*TINY, "--jobs", "1"]


def verdicts(data):
    return {(c["premise"], c["conclusion"]): c["verdict"] for c in data["cells"]}


@pytest.fixture
def done(monkeypatch):
    """The tasks that are performed in this process."""
    tasks = []
    monkeypatch.setattr(building, "perform", lambda task: tasks.append(task) or work.perform(task))
    return tasks


def questions(tasks):
    return {task.job.goal.text for task in tasks if isinstance(task.job, work.Ask)}


def test_rules_are_tested_against_every_axiom(cli, tmp_path):
    options = ["--on", "general,axes_cutting", "--agents", 2, "--notions", "utilitarian,ifs"]
    ran = cli("atlas", *options, "--jobs", 1, "--json", "--compact", "copy")
    assert ran.status == 0
    table = {(c["domain"], c["rule"], c["axiom"]): c for c in ran.json["axioms"]}
    assert {key[1:]: c["verdict"] for key, c in table.items() if key[0] == "general"} == {
        ("ifs", "nonempty"): "proved",
        ("utilitarian", "nonempty"): "proved",
        ("utilitarian", "cost_consistency"): "proved",
        ("utilitarian", "weak_symmetry"): "refuted",
        ("utilitarian", "scale_freeness"): "refuted",
        ("utilitarian", "lower_contraction"): "proved",
        ("utilitarian", "participation"): "proved",
        ("utilitarian", "strategyproofness"): "refuted",
    }
    assert table["axes_cutting", "utilitarian", "participation"]["vacuous"]
    copy = tmp_path / "copy"
    assert {path.name for path in copy.iterdir()} == {"atlas.json", "index.html", "proofs"}
    assert json.loads((copy / "atlas.json").read_text()) == ran.json
    assert cli("verify", "copy", "--jobs", 1).status == 0


def test_a_second_run_reuses_only_what_matches(cli, done, tmp_path, monkeypatch):
    first = cli(*HERE, "--json")
    assert first.status == 0
    (tmp_path / "own.fair").write_text("property own = ifs")
    reruns = [([], False), (["--fresh"], True), (["--alternatives", 2], True), ([], False)]
    for options, works in [*reruns, (["--define", "own.fair"], True)]:
        done.clear()
        again = cli(*HERE, *options, "--json")
        assert bool(done) == works
        assert works or verdicts(again.json) == verdicts(first.json)
    cited = (tmp_path / "atlas/atlas.json").read_text()
    assert all(path.name in cited for path in tmp_path.glob("atlas/proofs/*/*"))
    done.clear()
    monkeypatch.setattr(building, "engine_version", lambda: "another")
    assert verdicts(cli(*HERE, "--json").json) == verdicts(first.json)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda line: line[: len(line) // 2],
        lambda line: line.replace('"pareto => weak_pareto"', '"weak_pareto => pareto"'),
        lambda line: line.replace('"farkas":{"', '"farkas":{"9'),
        lambda line: line.replace('"holds"', '"_"').replace('"fails"', '"holds"'),
    ],
)
def test_a_spoilt_line_of_the_journal_is_done_again(cli, done, tmp_path, spoil):
    first = cli(*HERE, "--json")
    (journal,) = tmp_path.glob("atlas/journal/*")
    journal.write_text("\n".join(map(spoil, journal.read_text().splitlines())))
    done.clear()
    assert verdicts(cli(*HERE, "--json").json) == verdicts(first.json)
    assert done


def test_a_killed_run_resumes_with_nothing_lost(cli, done, tmp_path):
    def saved():
        lines = (line for path in tmp_path.glob("atlas/journal/*") for line in path.open())
        return {json.loads(line)["key"] for line in lines if line.endswith("}\n")}

    process = subprocess.Popen([sys.executable, "-m", "searcher", *TINY, "--jobs", "2"])
    while not saved() and process.poll() is None:
        time.sleep(0.02)
    process.send_signal(signal.SIGKILL)
    process.wait()
    before = saved()
    assert before
    assert cli(*HERE).status == 0
    assert not before & {task.key for task in done}


def test_what_the_engine_leaves_is_unknown_and_gets_longer_limits(cli, done, monkeypatch):
    real = engine.settle

    def two_agents(question, polish):
        scope = replace(question.scope, agents=range(2, 3))
        found = real(replace(question, scope=scope, timeout=60), polish=False)
        scopes = found.scopes if question.scope.agents[0] == 2 else ()
        return replace(found, verdict=Verdict.UNKNOWN, scope=question.scope, scopes=scopes)

    monkeypatch.setattr(engine, "settle", two_agents)
    monkeypatch.setattr(proofs_only, "prove_in_turn", two_agents)
    options = ["--on", "binary", "--agents", "2..3", "--notions", "pareto,weak_pareto"]
    ran = cli("atlas", *options, "--no-axioms", "--jobs", 1, "--timeout", 10, "--json")
    assert ran.status == 3
    (cell,) = (cell for cell in ran.json["cells"] if cell["verdict"] == "unknown")
    assert (cell["premise"], cell["chains"][0]["sizes"]) == ("pareto", [[2, "any"]])
    asked = [(t.seconds, t.job.agents) for t in done if isinstance(t.job, work.Ask)]
    assert asked == [(1, range(2, 4)), *((seconds, range(3, 4)) for seconds in (3, 9, 10))]


def test_a_spent_budget_still_gives_an_atlas(cli):
    ran = cli(*HERE, "--budget", 0.01)
    assert ran.status == 3
    assert "100.0% are unknown" in ran.out
    assert cli("verify", "atlas").status == 0


def test_a_false_proof_stops_the_run(cli, monkeypatch, tmp_path):
    def both_ways(question, polish):
        witness = Witness(
            (Exhibit(Instance(question.domain, ((ONE, ZERO), (ZERO, ONE))), (ONE, ZERO)),)
        )
        scopes = (ScopeResult(2, None, Verdict.PROVED),)
        return Result(
            question.claim, question.domain, Verdict.REFUTED, question.scope, scopes, witness
        )

    monkeypatch.setattr(engine, "settle", both_ways)
    monkeypatch.setattr(work, "explain_proof", lambda *_: [])
    monkeypatch.setattr(schedule, "ROUNDS", ())
    ran = cli(*HERE)
    assert ran.status == 4
    assert "Contradictory results" in ran.err
    assert not (tmp_path / "atlas/atlas.json").exists()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--notions", "paretto"], "Did you mean pareto"),
        (["--notions", "ceei", "--on", "general"], "no notion 'ceei' on general"),
        (["--notions", ","], "notions: give names"),
        (["--on", "privat"], "Unknown domain"),
        (["--agents", "1"], "at least 2 agents"),
        (["--on", "axes_cutting", "--agents", "3", "--alternatives", "2"], "is empty"),
        (["--budget", "0"], "budget:"),
        (["--timeout", "nan"], "timeout:"),
        (["--seed", "-1"], "seed:"),
        (["--define", "missing.fair"], "missing.fair"),
        (["--out", "site"], "is not an atlas"),
        (["--compact", "site"], "is not an atlas"),
        (["--out", "site/index.html"], "not a folder"),
    ],
)
def test_bad_input_is_refused_before_any_work(cli, done, tmp_path, options, message):
    (tmp_path / "site").mkdir()
    (tmp_path / "site/index.html").write_text("mine")
    ran = cli("atlas", "--jobs", 1, *options)
    assert (ran.status, done) == (2, [])
    assert message in ran.err
    assert (tmp_path / "site/index.html").read_text() == "mine"
