"""Broken solvers under `searcher ask`: no false verdict, and no process left."""

import os
import re
import tempfile
from pathlib import Path

import fake_solvers as fake
import pytest

from searcher.backends import portfolio, worker

TRUE = ("sifs => ifs", "--agents", "2", "--alternatives", "2")
FALSE = ("positive_pf => ifs", "--agents", "2", "--alternatives", "2")
DIRECT = ("--encoding", "direct")


@pytest.fixture
def install(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(portfolio, "SECOND_OPINION_SECONDS", 20)
    yield lambda **bodies: fake.install(monkeypatch, tmp_path, **bodies)
    worker.stop_all()


@pytest.mark.parametrize("body", [fake.CRASHES, fake.BABBLES, fake.NO_MODEL, fake.WRONG_MODEL])
@pytest.mark.parametrize("claim", [TRUE, FALSE])
def test_a_useless_solver_gives_unknown(cli, install, body, claim):
    install(z3=body)
    run = cli("ask", *claim, *DIRECT, "--json")
    assert (run.status, run.json["verdict"], run.json.get("witness")) == (3, "unknown", None)


@pytest.mark.parametrize("body", [fake.CRASHES, fake.WRONG_MODEL])
def test_the_reduced_encoding_survives_a_useless_solver(cli, install, body):
    install(z3=body)
    assert cli("ask", *TRUE, "--timeout", "1", "--json").json["verdict"] in ("unknown", "proved")
    assert cli("ask", *FALSE, "--out", "found.json", "--expect", "refuted").status == 0
    assert cli("verify", "found.json").status == 0


def test_a_false_linear_unsat_gets_no_certificate(cli, install):
    install(z3=fake.SAYS_UNSAT)
    run = cli("ask", *FALSE, "--json")
    assert run.status == 4 or run.json["verdict"] == "refuted"
    assert "proved" not in run.out


def test_a_lone_nonlinear_unsat_is_labelled_as_the_solvers_word(cli, install):
    install(z3=fake.REAL, cvc5=fake.CRASHES)
    (size,) = cli("ask", *TRUE, *DIRECT, "--json", "--timeout", "1000").json["scopes"]
    assert size["evidence"] == "solver" and "not confirmed" in size["note"]


def test_solvers_that_disagree_stop_the_claim_and_save_the_formula(cli, install):
    install(z3=fake.SAYS_UNSAT, cvc5=fake.WRONG_MODEL)
    run = cli("ask", *FALSE, *DIRECT, "--solver", "z3", "--out", "result.json")
    assert run.status == 4 and not run.out and not Path("result.json").exists()
    saved = re.search(r"saved as\s+(\S+)", run.err)[1]
    assert Path(saved).read_text().endswith("(check-sat)\n")


def test_a_solver_that_hangs_is_killed_and_gives_unknown(cli, install, tmp_path):
    note = tmp_path / "pids"
    install(z3=f"print(os.getpid(), file=open({str(note)!r}, 'a'), flush=True); {fake.HANGS}")
    while not note.exists():
        assert cli("ask", *TRUE, *DIRECT, "--timeout", "0.4").status == 3
    for pid in note.read_text().split():
        with pytest.raises(ProcessLookupError):
            os.kill(int(pid), 0)
