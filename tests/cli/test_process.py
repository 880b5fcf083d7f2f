"""The program as a process: what it loads, its terminal, and how it ends."""

import os
import pty
import signal
import subprocess
import sys
from pathlib import Path

from processes import ENDLESS, SEARCHER, alive, started, wait_for

FROZEN = Path(__file__).parents[1] / "files" / "format1"
SOLVERS = ["z3", "cvc5", "pysmt"]
HEAVY = [*SOLVERS, "numpy", "scipy", "flint", "matplotlib", "distributed", "openpyxl"]


def run_without(modules, *arguments):
    """Run the program where importing any of these modules fails."""
    code = f"import sys; sys.modules.update(dict.fromkeys({modules})); import searcher.cli as c"
    command = [sys.executable, "-c", f"{code}; c.main()", *arguments]
    ran = subprocess.run(command, capture_output=True, text=True)
    assert (ran.returncode, ran.stderr) == (0, "")
    return ran.stdout


def test_help_loads_no_solver_and_no_parser():
    assert "verify" in run_without([*HEAVY, "lark", "searcher.backends"], "--help")


def test_a_small_claim_loads_no_heavy_library():
    unused = [name for name in HEAVY if name not in ("z3", "cvc5")]  # Their versions are looked up.
    assert run_without(unused, "ask", "positive_pf => ifs").startswith("refuted")


def test_verify_needs_no_solver_and_no_search(cli):
    claims = [
        "be_core => pf",
        "exists be_core",
        "exists ifs",
        "positive_pf satisfies participation",
    ]
    for claim in claims:
        assert cli("ask", claim, "--agents", "2..3", "--timeout", 300, "--out", "./").status == 0
    absent = [*SOLVERS, "searcher.backends", "searcher.search"]
    assert run_without(absent, "verify", ".", "--jobs", "1").endswith("\n4 verified.\n")


def test_ctrl_c_on_a_terminal_restores_the_cursor_and_leaves_nothing(tmp_path):
    sizes = ["--agents", ENDLESS["agents"], "--alternatives", ENDLESS["alternatives"]]
    ask = [*SEARCHER, "ask", ENDLESS["claim"], *sizes, "--encoding", "direct", "--timeout", 600]
    screen, terminal = pty.openpty()
    options = {"stderr": terminal, "cwd": tmp_path, "env": os.environ | {"TERM": "xterm"}}
    seen = bytearray()

    def shows(text):
        seen.extend(os.read(screen, 1 << 16))
        return text in seen

    with started([*ask, "--out", "r.json"], **options) as process, open(screen):
        os.close(terminal)
        wait_for(lambda: shows(b"4 agents"))
        solvers = wait_for(process.children)
        process.send_signal(signal.SIGINT)
        wait_for(lambda: shows(b"Interrupted."))
        assert (process.communicate()[0], process.returncode) == ("", 130)
    assert not any(map(alive, solvers))
    assert seen.rfind(b"\x1b[?25h") > seen.rfind(b"\x1b[?25l") >= 0
    assert b"Traceback" not in seen and not os.listdir(tmp_path)


def test_a_closed_pipe_keeps_the_exit_status():
    with started([*SEARCHER, "ask", "pf => ifs", "--expect", "proved"]) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == ("", 1)


def test_tables_are_readable_without_unicode():
    options = {"env": os.environ | {"PYTHONIOENCODING": "ascii"}}
    with started([*SEARCHER, "show", FROZEN / "witness.json"], **options) as process:
        out, err = process.communicate()
    assert "-----" in out and "?" not in out and not err
