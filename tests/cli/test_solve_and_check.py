"""`searcher solve` and `searcher check` as scripts see them, and their pictures."""

import json
from fractions import Fraction as F
from pathlib import Path

import pytest

import searcher
from searcher.report.plots import draw, frontier


def saved(text, name="table.csv"):
    Path(name).write_text(text, encoding="utf-8")
    return name


def test_solve_gives_rationals_as_strings(cli):
    ran = cli("solve", saved("1,0\n1,0\n0,1\n"), "--rule", "positive_pf", "--json")
    (entry,) = ran.json["outcomes"]
    assert (ran.status, entry["outcome"]) == (0, ["2/3", "1/3"])
    assert entry["costs"] == ["2/3", "2/3", "1/3"]
    assert entry["prices"] == [["1/2", "0"], ["1/2", "0"], ["0", "1"]]


def test_solve_gives_an_allocation_in_rows_and_values_for_goods(cli):
    ran = cli("solve", saved("3,1\n1,1\n"), "--rule", "ceei", "--on", "private_goods", "--json")
    (entry,) = ran.json["outcomes"]
    assert entry["outcome"] == [["1", "0"], ["0", "1"]] and entry["prices"] == ["1/2", "1/2"]
    assert entry["values"] == ["3", "1"] and "costs" not in entry


def test_solve_gives_an_irrational_with_polynomial_and_interval(cli):
    arguments = ("solve", saved("1,0\n0,1\n1,2\n"), "--rule", "positive_pf")
    root = cli(*arguments, "--json").json["outcomes"][0]["outcome"][1]
    lo, hi = map(F, root["interval"])
    assert root["poly"] == [-1, 0, 3] and 3 * lo**2 < 1 < 3 * hi**2
    assert root["approx"] == pytest.approx(3**-0.5)
    assert "is the root of 3x^2 - 1 between" in cli(*arguments).out


def test_solve_gives_floats_as_plain_numbers(cli):
    arguments = ("--rule", "ceei", "--on", "private", "--method", "frank_wolfe", "--json")
    (entry,) = cli("solve", saved("1\n3\n"), *arguments).json["outcomes"]
    assert entry["costs"] == pytest.approx([0.5, 1.5]) and entry["exact"] is False
    assert entry["residual"] <= 1e-9 and entry["epsilon"] <= 1e-6


def test_there_is_none_is_an_answer(cli):
    ran = cli("solve", saved("1,0\n2,3\n"), "--rule", "positive_pf", "--out", "out.json")
    assert ran.status == 0 and "There is none" in ran.out
    assert json.loads(Path("out.json").read_text())["outcomes"] == []


def test_check_gives_each_property_by_name(cli):
    ran = cli("check", saved("1,1/2\n0,1\n"), "--outcome", "0,1", "--json")
    verdicts = {name: entry["holds"] for name, entry in ran.json["properties"].items()}
    assert ran.status == 0 and verdicts["ifs"] is False and verdicts["be_core"] is True


def test_both_commands_read_a_witness_and_definitions(cli):
    definitions = saved("property half = forall i: 2 * cost(i) <= cmax(i)\n", "half.fair")
    assert cli("ask", "positive_pf => half", "--define", definitions, "--out", "r.json").status == 0
    checked = cli("check", "r.json", "--json").json
    assert checked["properties"]["positive_pf"]["holds"] is True
    assert checked["properties"]["half"]["holds"] is False
    solved = cli("solve", "r.json", "--rule", "positive_pf", "--json").json
    assert checked["costs"] in [entry["costs"] for entry in solved["outcomes"]]


def test_a_json_instance_may_bring_its_outcome(cli):
    name = saved('{"costs": [[1, 2], [2, 1]], "outcome": [0.25, "3/4"]}', "table.json")
    assert cli("check", name, "--only", "ifs", "--json").json["costs"] == ["7/4", "5/4"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("--rule", "pff"), "Did you mean pf"),
        (("--rule", "mnw"), "use --on goods"),
        (("--rule", "pf", "--plot", "plot.gif"), ".png, .pdf or .svg"),
        (("--rule", "pf", "--out", "table.csv"), "input"),
    ],
)
def test_bad_usage_exits_with_2_and_loses_nothing(cli, arguments, message):
    ran = cli("solve", saved("1,2\n2,1\n"), *arguments)
    assert ran.status == 2 and message in ran.err
    assert Path("table.csv").read_text() == "1,2\n2,1\n"


def test_both_commands_write_pictures(cli):
    name = saved("$\\a$,1,2\n_b,2,1\n")
    assert cli("solve", name, "--rule", "pf", "--plot", "a.svg").status == 0
    assert cli("check", name, "--outcome", "1,0", "--plot", "b.png").status == 0
    assert "<svg" in Path("a.svg").read_text() and Path("b.png").read_bytes()[1:4] == b"PNG"


@pytest.mark.parametrize(
    ("rows", "on", "corners"),
    [
        ([[0, 0, 1, 3, 4], [5, 4, 1, 0, 0]], "general", [(0, 4), (1, 1), (3, 0)]),
        ([[0, 3, 1, 4], [4, 3, 1, 0]], "goods", [(4, 0), (3, 3), (0, 4)]),
        ([[1, 4], [3, 2]], "private", [(0, 5), (1, 2), (5, 0)]),
        ([[1, 4], [3, 2]], "private_goods", [(5, 0), (4, 3), (0, 5)]),
    ],
)
def test_the_frontier_that_is_drawn(rows, on, corners):
    assert frontier(searcher.read_instance(rows, on=on)) == corners


def test_more_agents_are_drawn_against_their_fair_shares():
    instance = searcher.read_instance([[0, 3], [6, 0], [3, 12]])
    drawn = {c.get_label(): c for c in draw(instance, [(1, 4, 6)], "").axes[0].collections}
    for label, heights in [
        ("IFS bound", (2 / 3, 2 / 3, 3 / 4)),
        ("sIFS bound", (1 / 3, 1 / 3, 0.5)),
    ]:
        assert [line[0][1] for line in drawn[label].get_segments()] == pytest.approx(heights)
    assert drawn["outcome"].get_offsets()[:, 1].tolist() == pytest.approx([1 / 3, 2 / 3, 0.5])


@pytest.mark.parametrize("command", [("solve", "--rule", "mine"), ("check", "--outcome", "1,0")])
@pytest.mark.parametrize(
    "outputs", [("--out", "mine.fair"), ("--out", "t.csv"), ("--out", "p.svg", "--plot", "p.svg")]
)
def test_no_output_replaces_an_input_or_another_output(cli, command, outputs):
    inputs = {"t.csv": "1,2\n2,1\n", "mine.fair": "rule mine = pf\n"}
    for name, text in inputs.items():
        Path(name).write_text(text)
    ran = cli(*command, "t.csv", "--define", "mine.fair", *outputs)
    assert (ran.status, "Give another name" in ran.err) == (2, True)
    assert {path.name: path.read_text() for path in Path().iterdir()} == inputs
