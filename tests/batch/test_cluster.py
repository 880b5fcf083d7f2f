"""A real dask scheduler with two workers, all on loopback."""

import json
import os
import socket
import subprocess
import sys
from contextlib import ExitStack
from dataclasses import replace

import pytest
from processes import ENDLESS, PATIENCE, alive, started, wait_for, write_query

import searcher
from searcher.batch import cluster
from searcher.batch.saved import Job, settle_all
from searcher.files.queries import make_question

distributed = pytest.importorskip("distributed")

DASK = [sys.executable, "-m", "dask"]
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


def address_in(file):
    try:
        return json.loads(file.read_text())["address"]
    except (OSError, ValueError):
        return None


@pytest.fixture
def dask(tmp_path):
    """The scheduler's address, a client of it, and all the processes by name."""
    home = tmp_path / "dask"
    home.mkdir()
    options = {**QUIET, "cwd": home, "env": os.environ | {"DASK_TEMPORARY_DIRECTORY": str(home)}}
    with ExitStack() as stack:
        scheduler = [*DASK, "scheduler", *LOOPBACK, "--port", 0, "--scheduler-file", "address"]
        processes = {"scheduler": stack.enter_context(started(scheduler, **options))}
        address = wait_for(lambda: address_in(home / "address"))
        worker = [*DASK, "worker", address, *LOOPBACK, "--no-nanny", "--nthreads", 1, "--name"]
        processes |= {
            name: stack.enter_context(started([*worker, name], **options)) for name in "ab"
        }
        client = stack.enter_context(distributed.Client(address, set_as_default=False))
        client.wait_for_workers(2, timeout=PATIENCE)
        yield address, client, processes


def test_a_run_survives_a_killed_worker_and_reports_a_lost_scheduler(dask, cli, tmp_path):
    address, client, processes = dask
    slow = make_question(**ENDLESS, encoding="direct", solver="z3", timeout=3)
    quick = [make_question("positive_pf => ifs", agents=n) for n in (2, 3, 4)]
    work = [Job(q, tmp_path / "out" / f"{k}.json") for k, q in enumerate([slow, *quick])]
    killed = []

    def jobs():
        yield work[0]
        busy = wait_for(lambda: [where for where, keys in client.processing().items() if keys])
        victim = processes[client.scheduler_info()["workers"][busy[0]]["name"]]
        killed.extend([victim, *wait_for(victim.children)])  # Its solver has started.
        victim.kill()
        yield from work[1:]

    finished = list(settle_all(jobs(), scheduler=address))
    assert len(client.nthreads()) == 1
    assert [done.error for done in finished] == [None] * 4
    verdicts = {done.job.path.stem: done.result.verdict for done in finished}
    assert verdicts.pop("0") in ("unknown", "proved")
    assert verdicts == dict.fromkeys("123", "refuted")
    assert len(list((tmp_path / "out").iterdir())) == 4
    assert searcher.verify(tmp_path / "out")
    wait_for(lambda: not any(map(alive, killed)))

    # The command line, with definitions that the worker cannot read from its own folder.
    (tmp_path / "mine.fair").write_text("property both = ifs and pareto")
    write_query(tmp_path / "q.toml", claim="both => ifs", define="mine.fair", agents=2)
    for note in (" s)", "reused"):
        ran = cli("run", "q.toml", "--scheduler", address)
        assert (ran.status, ran.err) == (0, "")
        assert ran.out.startswith("proved") and note in ran.out

    def last_jobs():
        yield Job(replace(slow, timeout=600))
        client.close()
        processes["scheduler"].kill()

    with pytest.raises(searcher.InputError, match="Lost the scheduler"):
        list(settle_all(last_jobs(), scheduler=address))


def test_a_scheduler_that_is_not_there_is_bad_input(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.3)
    write_query(tmp_path / "q.toml", claim="pf => ifs")
    with socket.socket() as reserved:  # Bound, so that it is nobody else's, but not listening.
        reserved.bind(("127.0.0.1", 0))
        ran = cli("run", "q.toml", "--scheduler", f"tcp://127.0.0.1:{reserved.getsockname()[1]}")
    assert ran.status == 2
    assert "No dask scheduler answers" in ran.err
