"""Queries, definitions and results, as they were first released and as people save them.

The files in `format1` are frozen: every later release must still open and verify them.
"""

import json
import shutil
from fractions import Fraction
from pathlib import Path

import pytest

import searcher
from searcher import InputError
from searcher.files.jsondata import format_json
from searcher.files.queries import packaged_queries, read_query
from searcher.files.results import read_result, result_from_json, result_to_json
from searcher.files.text import decode

FROZEN = Path(__file__).with_name("format1")

FORMS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "unmarked utf-16": lambda text: text.encode("utf-16-be"),
    "windows": lambda text: text.replace("\n", "\r\n").encode() + b"\x1a",
    "old mac": lambda text: text.replace("\n", "\r").encode(),
}


def test_the_frozen_query_means_what_it_did():
    question = read_query(FROZEN / "query.toml")
    assert (question.claim, question.domain) == ("ifs => midpoint", "general")
    assert (question.scope.agents, question.scope.alternatives) == (range(3, 5), range(2, 4))
    assert (question.timeout, question.expect, question.source) == (
        120,
        "refuted",
        "Definition 3.11",
    )
    assert [source.name for source in question.definitions] == ["midpoint.fair"]


@pytest.mark.parametrize(
    ("name", "verdict"), [("witness", "refuted"), ("proof", "proved"), ("bare", "refuted")]
)
def test_a_frozen_result_opens_verifies_and_is_written_back_whole(name, verdict):
    result = searcher.read_result(FROZEN / f"{name}.json")
    assert result.verdict == verdict
    raw = read_result(FROZEN / f"{name}.json")
    assert result_from_json(json.loads(format_json(result_to_json(raw)))) == raw


def test_a_frozen_allocation_keeps_its_numbers():
    (exhibit,) = read_result(FROZEN / "bare.json").witness.instances
    assert exhibit.instance.costs == ((1, 5), (1, 6), (6, 6))
    assert exhibit.outcome == (0, Fraction(1, 10), 1, 0, 0, Fraction(9, 10))


@pytest.mark.parametrize("form", FORMS)
def test_files_read_the_same_however_they_were_saved(tmp_path, form):
    for name in ("query.toml", "midpoint.fair", "witness.json"):
        (tmp_path / name).write_bytes(FORMS[form]((FROZEN / name).read_text()))
    assert read_query(tmp_path / "query.toml") == read_query(FROZEN / "query.toml")
    assert read_result(tmp_path / "witness.json") == read_result(FROZEN / "witness.json")


def test_a_guessed_code_page_is_never_silent(cli):
    Path("q.toml").write_bytes('title = "Café"\nclaim = "pf => ifs"'.encode("cp1252"))
    ran = cli("run", "q.toml", "--json")
    assert (ran.status, ran.json["results"][0]["title"]) == (0, "Café")
    Path("r.json").write_bytes('{"format": 1, "title": "Задача"}'.encode("cp1251"))
    assert "not UTF-8" in cli("verify", "r.json").err
    with pytest.warns(UnicodeWarning, match="q.toml is not UTF-8"):
        read_query("q.toml")


def test_a_stray_byte_does_not_garble_the_rest():
    assert decode("Théorème à ".encode() + b"\xff", "f") == ("Théorème à \ufffd", True)


def test_a_query_may_be_typed_loosely(tmp_path):
    shutil.copytree(FROZEN, tmp_path / "mine")
    text = 'claim = " ifs\u00a0=> midpoint"\ntimeout = "30"\nagents = 3\n'
    (tmp_path / "q.toml").write_text(text + "define = 'mine\\midpoint.fair'", encoding="utf-8")
    question = read_query(tmp_path / "q.toml")
    assert (question.claim, question.timeout) == ("ifs => midpoint", 30)
    assert question.scope.agents == range(3, 4)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "claim is missing"),
        ('clam = "pf => ifs"', "Did you mean claim"),
        ("claim = “pf => ifs”", "straight quotes"),
        ('claim = "pf => ifs"\nagents = 2..4', "line 2"),
        ('claim = "pf => ifs"\nagents = [2, 4]', "agents: give a number"),
        ('claim = "pf => ifs"\ntimeout = true', "timeout"),
        ('claim = "pf => ifs"\ndefine = [1]', r"define\[0\] must be text"),
        ('{"format": 1}', "use verify"),
        ("claim = " + "[" * 5000, "nested too deeply"),
        ("a." * 5000 + "b = 1", "nested too deeply"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_query_names_its_file_and_the_cause(tmp_path, text, words):
    (tmp_path / "q.toml").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=f"q.toml: .*{words}"):
        read_query(tmp_path / "q.toml")


def test_the_papers_queries_are_found_from_any_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert list(packaged_queries().glob("*.toml"))
