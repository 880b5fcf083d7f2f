"""Solvers that fail, lie or disagree, and parents that die."""

import os
import re
import select
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import fake_solvers as fake
import pytest

from searcher.backends import Script, check_solver_name, decide, portfolio, worker
from searcher.runtime.errors import InputError, InternalError

DECLARE = "(declare-fun x () Real)(declare-fun y () Real)"
ROOT = Script(f"{DECLARE}(assert (= (* x x) y))(assert (> y 0))", "QF_NRA", ("x", "y"))
ABSURD = Script(f"{DECLARE}(assert (< (* x x) 0))", "QF_NRA", ("x",))


@pytest.fixture
def install(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(portfolio, "SECOND_OPINION_SECONDS", 20)
    monkeypatch.setattr(portfolio, "COMPLETION_SECONDS", 20)
    yield lambda **bodies: fake.install(monkeypatch, tmp_path, **bodies)
    worker.stop_all()


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        (fake.CRASHES, "died"),
        (fake.EXITS, "died"),
        (fake.RAISES, "out of order"),
        (fake.BABBLES, "unreadable"),
        (fake.GIVES_UP, "too hard"),
        pytest.param(
            fake.EATS_MEMORY,
            "out of memory",
            marks=pytest.mark.skipif(sys.platform != "linux", reason="the cap needs Linux"),
        ),
    ],
)
def test_a_failure_is_unknown_every_time(install, body, reason):
    install(z3=body)
    for _ in range(2):
        answer = decide(ROOT, 20)
        assert answer.status == "unknown"
        assert reason in answer.reason


def test_a_hung_solver_is_killed_at_the_deadline(install, tmp_path):
    note = tmp_path / "pid"
    install(z3=f"open({str(note)!r}, 'w').write(str(os.getpid())); {fake.HANGS}")
    while not note.exists():
        assert decide(ROOT, 0.2).reason == "z3: timeout"
    with pytest.raises(ProcessLookupError):
        os.kill(int(note.read_text()), 0)


def test_deadlines_shorter_than_start_up_do_not_starve(install):
    install(z3=fake.REAL)
    assert any(decide(Script("", "QF_LRA"), 0.02).status == "sat" for _ in range(1000))


@pytest.mark.parametrize("body", [fake.HANGS, fake.CRASHES, fake.GIVES_UP])
def test_another_solver_wins_the_race(install, body):
    install(z3=body, cvc5=fake.SAYS_UNSAT)
    answer = decide(ABSURD, 20)
    assert (answer.status, answer.solver, answer.confirmed_by) == ("unsat", "cvc5", ())


@pytest.mark.parametrize("body", [fake.HANGS, fake.CRASHES, fake.GIVES_UP])
def test_z3_answers_a_long_linear_script_on_which_yices_fails(install, body):
    install(z3=fake.REAL, yices=body)
    answer = decide(Script(f"{DECLARE}{' ' * 10_000}(assert (< x x))", "QF_LRA", any_core=True), 20)
    assert (answer.status, answer.solver) == ("unsat", "z3")


@pytest.mark.parametrize("value", ["1.5", "None", "'1/0'", "[[1, 0, 1], '0', '1']"])
def test_an_unusable_model_is_empty(install, value):
    install(z3=f"return {{'status': 'sat', 'model': {{'x': {value}, 'y': '2'}}}}")
    answer = decide(ROOT, 20)
    assert (answer.status, answer.model) == ("sat", {})


def test_a_model_without_its_irrationals_is_completed(install):
    source = Path(worker.__file__).with_name("solvers") / "z3.py"
    only_pinned = (
        f"if '(/ 2 1)' not in query['body']:\n    {fake.GIVES_UP}\n"
        f"import runpy, sys; sys.path += {sys.path!r}\n"
        f"return runpy.run_path({str(source)!r})['solve'](query)"
    )
    install(z3=only_pinned, yices="return {'status': 'sat', 'model': {'y': '2'}}")
    model = decide(ROOT, 20).model
    assert model["x"] * model["x"] == model["y"] == 2


@pytest.mark.parametrize(("body", "names"), [(fake.SAYS_UNSAT, ("cvc5",)), (fake.CRASHES, ())])
def test_confirmation(install, body, names):
    install(z3=fake.REAL, cvc5=body)
    answer = decide(ABSURD, 20, solver="z3", confirm=True)
    assert (answer.status, answer.confirmed_by) == ("unsat", names)


def test_disagreement_saves_the_formula(install):
    install(z3=fake.SAYS_UNSAT, cvc5=fake.WRONG_MODEL)
    with pytest.raises(InternalError, match="z3 says unsat and cvc5 says sat") as error:
        decide(ROOT, 20, solver="z3", confirm=True)
    assert Path(re.search(r"saved as (.*)", str(error.value))[1]).read_text().endswith(ROOT.text)


def test_a_missing_solver_and_a_bad_cap_are_bad_input(install, monkeypatch):
    install(z3=fake.GIVES_UP)
    with pytest.raises(InputError, match="cvc5 is not installed"):
        check_solver_name("cvc5")
    monkeypatch.setenv(worker.MEMORY_VARIABLE, "lots")
    with pytest.raises(InputError, match="megabytes"):
        decide(ROOT, 20)


PARENT = """
import pathlib, signal, sys
from searcher.backends import Script, decide, registry, worker
worker._SERVE = sys.argv[2]
signal.signal(signal.SIGINT, signal.default_int_handler)
registry.BACKENDS["z3"] = registry.Backend("z3", pathlib.Path(sys.argv[1]))
decide(Script("", "QF_LRA"), 60)
"""


def serve_as_on(platform, folder):
    """A worker's program that takes this branch, on a Python without `select.poll`."""
    program = folder / "serve_there.py"
    program.write_text(
        f"import runpy, select, sys; sys.platform = {platform!r}; vars(select).pop('poll', None)\n"
        f"runpy.run_path({str(worker._SERVE)!r}, run_name='__main__')"
    )
    return program


@pytest.mark.parametrize(("body", "status"), [(fake.SAYS_UNSAT, "unsat"), (fake.EXITS, "unknown")])
def test_a_worker_answers_and_is_seen_to_die_on_macos(install, monkeypatch, tmp_path, body, status):
    install(z3=body)
    monkeypatch.setattr(worker, "_SERVE", serve_as_on("darwin", tmp_path))
    monkeypatch.delattr(select, "poll", raising=False)
    for _ in range(2):
        answer = decide(ABSURD, 60)
        assert answer.status == status and "timeout" not in answer.reason


@pytest.mark.parametrize("platform", sorted({sys.platform, "darwin"}))
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_no_process_outlives_the_parent(tmp_path, number, platform):
    """The solver and its own child hold a named pipe open, so it ends when both are dead."""
    os.mkfifo(pipe := tmp_path / "pipe")
    body = (
        f"pipe = os.open({str(pipe)!r}, os.O_WRONLY)\n"
        f"if os.fork() == 0:\n    os.write(pipe, b'!'); signal.pause()\n{fake.HANGS}"
    )
    solver = fake.write_solver(tmp_path / "hang.py", body)
    command = [sys.executable, "-c", PARENT, solver, serve_as_on(platform, tmp_path)]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as parent, pipe.open("rb", 0) as held:
        assert held.read(1) == b"!"
        parent.send_signal(number)
        assert select.select([held], [], [], 20)[0]
        assert held.read(1) == b""
