"""Every kind of proof and witness that the first release wrote still opens whole.

The files in `format1` were written by that release. They are never edited or regenerated.
"""

import json
import shutil
from pathlib import Path

import pytest

import searcher
from searcher.files.results import read_result, result_from_json, result_to_json

FROZEN = Path(__file__).with_name("format1")
RESULTS = sorted((FROZEN / "results").glob("*.json"))
NOTIONS = "ifs,sifs,positive_pf,flipped_mnw"


@pytest.mark.parametrize("path", RESULTS, ids=lambda path: path.stem)
def test_a_result_verifies_and_is_shown(cli, path):
    stored = json.loads(path.read_text())
    checked = cli("verify", path)
    assert checked.status == 0, checked.out + checked.err
    shown = cli("show", path)
    assert stored["verdict"] in shown.out
    assert not shown.err
    result = searcher.read_result(path)
    assert (result.claim, result.verdict) == (stored["claim"], stored["verdict"])


@pytest.mark.parametrize("path", RESULTS, ids=lambda path: path.stem)
def test_a_result_is_written_back_whole(path):
    raw = read_result(path)
    assert result_from_json(json.loads(json.dumps(result_to_json(raw)))) == raw


@pytest.mark.parametrize(
    ("claim", "on", "file", "verdict"),
    [
        ("count <=> axiom", "general", "words.fair", "proved"),
        (
            "m => least and domain and let and where and by and then",
            "general",
            "words.fair",
            "proved",
        ),
        ("returned => count", "general", "words.fair", "refuted"),
        ("every => returns", "general", "words.fair", "proved"),
        ("anonymity => count", "general", "words.fair", "refuted"),
        ("single_valued => utilitarian", "general", "words.fair", "proved"),
        ("utilitarian => pareto", "goods", "goods.fair", "refuted"),
        ("weak_pareto => pareto", "goods", "goods.fair", "proved"),
    ],
)
def test_a_users_names_keep_their_meaning(claim, on, file, verdict):
    assert searcher.ask(claim, on=on, agents=2, define=FROZEN / file).verdict == verdict


def test_the_atlas_verifies_with_its_proofs(cli):
    ran = cli("verify", FROZEN / "atlas")
    assert ran.status == 0, ran.out + ran.err


@pytest.mark.parametrize("part", [".", "journal"])
def test_the_journal_is_resumed(cli, part):
    """With no time to search, whatever is settled comes from the journal."""
    command = ("atlas", "--on", "general", "--agents", 2, "--notions", NOTIONS, "--jobs", 1)
    command += ("--budget", 1e-9, "--out", "atlas", "--json")
    shutil.copytree(FROZEN / "atlas" / part, Path("atlas", part))
    resumed = cli(*command).json
    stored = json.loads((FROZEN / "atlas" / "atlas.json").read_text())
    assert verdicts(stored).items() <= verdicts(resumed).items()
    assert "refuted" not in verdicts(cli(*command, "--fresh").json).values()


def verdicts(atlas):
    names = ("domain", "premise", "conclusion", "rule", "axiom")
    return {tuple(map(e.get, names)): e["verdict"] for e in atlas["cells"] + atlas["axioms"]}
