"""`searcher run`."""

import json
from pathlib import Path

from processes import write_query

EXAMPLES = Path(__file__).parents[2] / "examples"


def query(name, **keys):
    return write_query(Path(name), **{"claim": "pf => ifs", "agents": 2} | keys)


def saved():
    return sorted(path.as_posix() for path in Path().rglob("*.json"))


def test_the_example_runs_and_verifies_from_another_folder(cli):
    assert cli("run", EXAMPLES / "midpoint.toml").out.startswith("proved  midpoint:")
    assert cli("verify", "results").status == 0


def test_each_query_gets_a_file_even_if_names_clash(cli):
    for name in ("x/a.toml", "x/deep/b.toml", "y/a.toml"):
        query(name)
    assert cli("run", "x", "y", "x/a.toml", "--out", "o", "--jobs", 1).status == 0
    assert saved() == ["o/deep/b.json", "o/x/a.json", "o/y/a.json"]


def test_one_query_may_name_its_result_file(cli):
    assert cli("run", query("a.toml"), "--out", "o/named.json").status == 0
    assert saved() == ["o/named.json"]


def test_options_override_the_file(cli):
    query("a.toml", title="Title", source="Example 4.6", expect="refuted")
    (data,) = cli("run", "a.toml", "--agents", 3, "--json").json["results"]
    assert data["scope"]["agents"] == "3"
    assert (data["title"], data["source"], data["expect"]) == ("Title", "Example 4.6", "refuted")
    assert json.loads(Path(data["file"]).read_text())["witness"] == data["witness"]


def test_the_gravest_status_wins_and_a_bad_query_stops_no_other(cli):
    steps = [
        ({}, 0),
        ({"claim": "pareto => weak_pareto", "timeout": 1e-9}, 3),
        ({"expect": "proved"}, 1),
        ({"agnets": 3}, 2),
    ]
    for k, (keys, status) in enumerate(steps):
        query(f"q/{k}.toml", **keys)
        ran = cli("run", "q", "--jobs", 1)
        assert ran.status == status
    assert "3.toml: unknown key 'agnets'. Did you mean agents?" in ran.err
    assert "2 refuted, 1 unknown, 1 not as expected, 1 failed." in ran.out
    assert len(saved()) == 3


def test_nothing_to_run_is_bad_input(cli):
    for path, words in (("none", "no such file"), (".", "no .toml files")):
        ran = cli("run", path)
        assert ran.status == 2 and words in ran.err
