"""Saving, reusing and resuming."""

import errno
import json
import os
import signal
import tomllib
from dataclasses import replace
from pathlib import Path

import pytest
from processes import ENDLESS, SEARCHER, alive, started, wait_for, write_query

from searcher import InputError, InternalError, Source
from searcher.batch import saved
from searcher.batch.saved import Job, settle_all
from searcher.files.queries import make_question
from searcher.search import engine

MINE = Source("mine.fair", "property mine = positive_pf")


def question(**changes):
    return make_question(**{"claim": "mine => ifs", "agents": 2, "define": [MINE]} | changes)


def settle(path, asked, **options):
    (done,) = settle_all([Job(asked, path)], jobs=1, **options)
    return done


@pytest.fixture
def path(tmp_path):
    assert not settle(tmp_path / "r.json", question()).reused
    return tmp_path / "r.json"


def test_the_same_question_is_reused_and_its_file_left_alone(path):
    before = path.read_bytes()
    assert settle(path, question()).reused
    assert settle(path, question(timeout=500)).reused
    assert path.read_bytes() == before
    assert not settle(path, question(), fresh=True).reused


def test_a_new_title_needs_no_new_search(path):
    assert settle(path, question(title="New")).reused
    assert json.loads(path.read_text())["title"] == "New"


@pytest.mark.parametrize(
    "change",
    [
        {"claim": "mine => sifs"},
        {"on": "binary"},
        {"agents": "2..3"},
        {"alternatives": 2},
        {"define": [Source("mine.fair", "property mine = pf")]},
        {"seed": 1},
        {"solver": "z3"},
    ],
    ids=lambda change: next(iter(change)),
)
def test_another_question_is_not_answered_by_the_saved_result(path, change):
    assert not saved.answers(json.loads(path.read_text()), question(**change))


def test_another_engine_settles_it_again(path, monkeypatch):
    monkeypatch.setattr(saved, "engine_version", lambda: "0" * 12)
    assert not settle(path, question()).reused


def test_more_time_reopens_only_what_was_unfinished(path):
    data = json.loads(path.read_text())
    unknown = {**data, "verdict": "unknown", "witness": None, "scopes": []}
    not_minimal = {**data, "witness": {**data["witness"], "minimal": False}}
    for unfinished in (unknown, not_minimal):
        assert saved.answers(unfinished, question(timeout=60))
        assert not saved.answers(unfinished, question(timeout=61))


@pytest.mark.parametrize(
    "damage", [lambda text: text[:100], lambda text: text.replace('"refuted"', '"proved"')]
)
def test_a_damaged_result_is_replaced(path, damage):
    path.write_text(damage(path.read_text()))
    done = settle(path, question())
    assert (done.reused, done.result.verdict) == (False, "refuted")
    assert json.loads(path.read_text())["verdict"] == "refuted"


def test_other_json_is_never_overwritten(tmp_path):
    (path := tmp_path / "r.json").write_text('{"costs": [[1, 2]]}')
    assert isinstance(settle(path, question()).error, InputError)
    assert path.read_text() == '{"costs": [[1, 2]]}'


def test_a_full_disk_loses_neither_the_old_file_nor_the_new_answer(path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    before = path.read_bytes()
    monkeypatch.setattr(os, "fsync", full)
    done = settle(path, question(agents=3))
    assert done.result.verdict == "refuted"
    assert "No space left" in str(done.error)
    assert [file.read_bytes() for file in path.parent.iterdir()] == [before]


def test_a_fault_in_one_job_stops_no_other(monkeypatch):
    real = engine.settle
    monkeypatch.setattr(engine, "settle", lambda asked: 1 / 0 if asked.seed else real(asked))
    first, second = settle_all([Job(replace(question(), seed=1)), Job(question())], jobs=1)
    assert isinstance(first.error, InternalError)
    assert second.result.verdict == "refuted"


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL], ids=["ctrl-c", "kill"])
def test_a_stopped_run_leaves_no_process_and_resumes(cli, tmp_path, number):
    write_query(tmp_path / "q" / "a.toml", claim="pf => ifs", agents=2, alternatives=2)
    endless = write_query(tmp_path / "q" / "b.toml", **ENDLESS, timeout=600)
    options = ["run", "q", "--encoding", "direct", "--solver", "z3", "--jobs"]
    with started([*SEARCHER, *options, 2]) as run:
        assert run.stdout.readline().startswith("refuted a:")
        wait_for(lambda: all(worker.children() for worker in run.children()))
        family = run.children(recursive=True)
        run.send_signal(number)
        error = run.communicate()[1]
        wait_for(lambda: not any(map(alive, family)))
    if number == signal.SIGINT:
        assert run.returncode == 130
        assert error == "Stopped after 1 of 2. Run it again to resume.\nInterrupted.\n"
    assert os.listdir("results") == ["a.json"]
    write_query(endless, **ENDLESS, timeout=0.01)
    first, second = cli(*options, 1).out.splitlines()[:2]
    assert "reused" in first
    assert second.startswith("unknown b:")


def test_the_engine_is_every_package_that_the_search_may_import():
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text())
    layers = " ".join(project["tool"]["importlinter"]["contracts"][0]["layers"]).split()
    below = set(layers[layers.index("search") :]) - {"|", "recheck", "runtime"}
    assert set(saved.LAYERS.split()) == below
