"""Every kind of proof and witness that the second release wrote still opens whole.

The files in `format2` were written by that release. They are never edited or regenerated.
"""

import json
import shutil
from fractions import Fraction
from pathlib import Path

import pytest

import searcher
from searcher.files.queries import read_query
from searcher.files.results import read_result, result_to_json
from tests.files.test_format1 import verdicts

FROZEN = Path(__file__).with_name("format2")
RESULTS = sorted((FROZEN / "results").glob("*.json"))
LABELS = ("agents", "alternatives", "from", "verdict", "evidence", "vacuous")


def labels(data):
    sizes = [tuple(map(size.get, LABELS)) for size in data["scopes"]]
    whole = [data.get(key) for key in ("claim", "domain", "verdict", "scope", "vacuous", "bounds")]
    minimal = data.get("witness", {}).get("minimal")
    return whole, sizes, minimal, list(map(labels, data.get("supports", ())))


def contains(new, old):
    """Whether JSON data has all that the older has. A later release may add fields."""
    if isinstance(old, dict):
        return all(key in new and contains(new[key], old[key]) for key in old)
    if isinstance(old, list):
        return len(new) == len(old) and all(map(contains, new, old))
    return new == old


@pytest.mark.parametrize("path", RESULTS, ids=lambda path: path.stem)
def test_a_result_verifies_with_its_labels_and_is_written_back_whole(path):
    stored = json.loads(path.read_text())
    result = searcher.read_result(path)
    assert labels(result.to_json()) == labels(stored)
    assert stored["verdict"] in str(result)
    stored.pop("options", None)
    stored["versions"].pop("engine", None)
    assert contains(json.loads(json.dumps(result_to_json(read_result(path)))), stored)


def test_the_query_means_what_it_did():
    question = read_query(FROZEN / "query.toml")
    assert (question.claim, question.domain) == ("least t: ifs => within[t]", "unit_range")
    assert (question.scope.agents, question.tolerance) == (range(2, 4), Fraction(1, 100))
    assert [source.name for source in question.definitions] == ["own.fair"]


@pytest.mark.parametrize(
    ("claim", "on", "verdict"),
    [
        ("midpoint <=> within[1/2]", "unit_range", "proved"),
        ("least_worst => midpoint", "identical", "proved"),
        ("utilitarian satisfies more_choice", "general", "proved"),
        ("leximin satisfies strong_strategyproofness", "general", "refuted"),
    ],
)
def test_a_users_definitions_keep_their_meaning(claim, on, verdict):
    assert searcher.ask(claim, on=on, agents=2, define=FROZEN / "own.fair").verdict == verdict


def test_the_atlas_verifies_with_its_proofs(cli):
    ran = cli("verify", FROZEN / "atlas", "--jobs", 1)
    assert ran.status == 0, ran.out + ran.err


@pytest.mark.parametrize("part", [".", "journal"])
def test_the_journal_is_resumed(cli, part):
    """With no time to search, whatever is settled comes from the journal."""
    command = ("atlas", "--on", "general", "--on", "unit_range", "--agents", 2, "--jobs", 1)
    command += ("--notions", "ifs,sifs,midpoint,positive_pf", "--define", FROZEN / "column.fair")
    shutil.copytree(FROZEN / "atlas" / part, Path("atlas", part))
    resumed = cli(*command, "--budget", 1e-9, "--out", "atlas", "--json").json
    stored = json.loads((FROZEN / "atlas" / "atlas.json").read_text())
    assert verdicts(stored) == verdicts(resumed)
