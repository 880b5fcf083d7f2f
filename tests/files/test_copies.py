"""A saved file is checked against its own copies of the built-in definitions and facts."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import searcher
from searcher.catalog import builtins, load_catalog
from searcher.files.results import result_from_json

FORMAT_1 = Path(__file__).with_name("format1")
IFS = "cmin(i) + (n - 1) * cmax(i)"


def saved(claim, **options):
    return searcher.ask(claim, **{"agents": 2, **options}).to_json()


@pytest.fixture(scope="module")
def proof():
    return json.dumps(saved("sifs => ifs", agents=3))


def verified(cli, text, *flags):
    Path("r.json").write_text(text if isinstance(text, str) else json.dumps(text))
    return cli("verify", "r.json", *flags)


def names(data):
    return {(entry["kind"], entry["name"]) for entry in data["builtins"]}


def test_a_result_carries_what_it_uses_and_little_else(proof):
    carried = names(json.loads(proof))
    assert {("property", "ifs"), ("property", "sifs"), ("domain", "general")} <= carried
    assert any(kind == "fact" for kind, _ in carried)
    assert not {("rule", "pf"), ("domain", "binary"), ("fact", "certainty")} & carried


def test_it_carries_what_only_a_proof_or_another_definition_names():
    data = saved("exists pareto or positive_pf", on="binary")
    assert {("rule", "pf"), ("property", "positive"), ("domain", "binary")} <= names(data)
    vias = set(re.findall(r'"via": "(\w+)"', json.dumps(data := saved("exists pareto and ifs"))))
    assert vias - {"ifs", "pareto"}
    assert vias <= {name for _, name in names(data)}


def test_an_axiom_brings_the_links():
    carried = names(saved("utilitarian satisfies strategyproofness"))
    assert {("axiom", "strategyproofness"), ("link", "other_rows")} <= carried
    assert ("link", "public_agent_swap") not in carried


def test_a_users_axiom_about_a_swap_brings_its_links(tmp_path):
    (own := tmp_path / "own.fair").write_text(
        "axiom kept = after swapping agents i, j: forall returned x: cost'(i, x) == cost(j, x)"
    )
    data = saved("ifs satisfies kept", define=own)
    assert data["verdict"] == "proved" and ("link", "public_agent_swap") in names(data)


def test_a_copy_that_is_todays_is_not_remarked_on(cli, proof):
    ran = verified(cli, proof.replace(IFS, "cmin(i)+(n-1)*cmax(i)  # layout"))
    assert ran.status == 0
    assert "copy" not in ran.out


def test_an_altered_definition_is_named_and_counts_as_the_users(cli):
    data = saved("exists leximin")
    (copy,) = (entry for entry in data["builtins"] if entry["name"] == "leximin")
    copy["text"] = "rule leximin = n < 0"
    ran = verified(cli, data)
    assert ran.status == 1, "its proof is by the name, which this copy has not earned"
    assert "copy of the rule leximin differs from today's" in ran.out
    assert "with its own leximin" in ran.out


def test_a_witness_is_judged_by_the_copy_and_not_by_the_hand_written_test(cli):
    text = json.dumps(saved("positive_pf => ifs"))
    assert verified(cli, text.replace(IFS, "n * cmax(i)")).status == 1
    ran = verified(cli, text.replace(IFS, "0"))
    assert ran.status == 0
    assert "counts as a user's definition" in ran.out
    assert "copy of the property ifs differs" in cli("show", "r.json").out


def test_a_definition_that_names_an_altered_one_is_not_built_in():
    text = json.dumps(saved("positive_pf => ifs")).replace("cost(i) > 0", "cost(i) > 1")
    result = result_from_json(json.loads(text))
    catalog = load_catalog(result.domain, (), result.copies)
    flags = {name: catalog.notion(name).definition.builtin for name in ("positive_pf", "pf")}
    assert flags == {"positive_pf": False, "pf": True}


@pytest.mark.parametrize(
    ("kind", "name", "text"),
    [
        ("fact", "mine", "fact mine on general = n < 0"),
        ("fact", "zero_minimum", "fact zero_minimum on general = forall i: cmin(i) == 0"),
        (
            "fact",
            "chores_cost",
            builtins.builtins(searcher.Domain.PRIVATE)["fact", "chores_cost"].text,
        ),
        ("link", "other_rows", "link other_rows = after changing agent j: n < 0"),
        ("domain", "general", "domain general = public_bads where n > 0"),
    ],
)
def test_an_assumption_that_no_release_stated_is_rejected(cli, proof, kind, name, text):
    data = json.loads(proof)
    data["builtins"] = [each for each in data["builtins"] if each["name"] != name]
    data["builtins"].append({"kind": kind, "name": name, "text": text})
    ran = verified(cli, data)
    assert ran.status == 1
    assert "no release" in ran.out


def test_an_altered_domain_loses_its_facts(cli):
    text = json.dumps(saved("ifs => forall i: cmax(i) == 1", on="binary"))
    assert verified(cli, text).status == 0
    ran = verified(cli, text.replace("or cost(i, a) == 1", "or cost(i, a) == 2"))
    assert ran.status == 1
    assert "copy of the domain binary differs" in ran.out


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ({"kind": "rule", "name": "x", "text": "x"}, "does not start with"),
        ({"kind": "rule", "name": "x", "text": "rule pf = n > 0"}, "kind and name"),
        ({"kind": "rule", "name": "x", "text": "rule x = n > 0 rule pf = x"}, "one definition"),
        ({"kind": "property", "name": "ifs", "text": "property ifs = n > 0"}, "twice"),
        ({"kind": "rule", "name": "x"}, "text is missing"),
    ],
)
def test_a_malformed_copy_is_refused(cli, proof, entry, message):
    data = json.loads(proof)
    ran = verified(cli, {**data, "builtins": [*data["builtins"], entry]})
    assert ran.status in (1, 2)
    assert message in ran.out + ran.err


def edited_searcher(folder):
    """A copy of the package in which every fact, and some of each other kind, has a new form."""
    home = shutil.copytree(Path(searcher.__file__).parent, folder / "searcher") / "catalog"

    def edit(file, old, new):
        text = (home / file).read_text()
        assert re.search(old, text)
        (home / file).write_text(re.sub(old, new, text))

    edit("facts.fair", r"(?m)^(fact [^=]*=)", r"\1 (forall j: cmin(j) >= 0) and")
    edit("notions/bads.fair", "property ifs =", "property ifs = (forall i: cost(i) >= 0) and")
    edit("notions/bads.fair", r"(?m)^rule utilitarian = .*", "")
    edit("domains/public_bads.fair", "== 0 or (.*) == 1", r"== 1 or \1 == 0")
    return {**os.environ, "PYTHONPATH": str(folder)}


def test_files_of_both_formats_outlive_an_edit_of_the_catalogue(tmp_path, proof):
    environment, files = edited_searcher(tmp_path), tmp_path / "files"
    shutil.copytree(FORMAT_1 / "atlas", files / "old-atlas")
    for stem in ("general-random_dictatorship-implies-ifs", "binary-sifs-implies-ifs-m2"):
        shutil.copy(FORMAT_1 / "results" / f"{stem}.json", files)
    (files / "new.json").write_text(proof)
    searcher.ask("utilitarian => pareto", on="binary", agents=2).save(files / "gone.json")
    searcher.build_atlas(
        on="general", agents=2, notions="ifs,sifs", axioms=False, jobs=1, out=files / "new-atlas"
    )
    command = [sys.executable, "-m", "searcher", "verify", "files", "--json", "--jobs", "1"]
    ran = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stdout + ran.stderr
    said = {Path(e["file"]): "\n".join(e["lines"]) for e in json.loads(ran.stdout)["files"]}
    for name in ("new", "binary-sifs-implies-ifs-m2", "old-atlas/atlas", "new-atlas/atlas"):
        assert "copy of the property ifs differs from today's" in said[Path(f"files/{name}.json")]
    assert "copy of the fact" in said[Path("files/new.json")]
    assert "utilitarian is not in today's catalogue" in said[Path("files/gone.json")]
    assert "copy of the domain binary differs" in said[Path("files/gone.json")]
