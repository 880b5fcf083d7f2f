"""Tasks on local worker processes."""

import os

import psutil
import pytest

from searcher import InputError, InternalError
from searcher.batch.tasks import count_jobs, run_tasks

WORK = """
import os, signal
def die_once(path):
    if not path.exists():
        path.touch()
        os.kill(os.getpid(), signal.SIGKILL)
    return path.name
def die_at_zero(number):
    return number or os.kill(os.getpid(), signal.SIGKILL)
def process(_):
    return os.getpid()
"""


@pytest.fixture
def work(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("work")
    (folder / "batch_work.py").write_text(WORK)
    monkeypatch.syspath_prepend(folder)
    return __import__("batch_work")


def test_tasks_are_shared_between_workers_which_end_with_the_run(work):
    found = dict(run_tasks(work.process, range(6), jobs=2))
    assert sorted(found) == list(range(6))
    assert len(set(found.values()) - {os.getpid()}) == 2
    assert not any(map(psutil.pid_exists, found.values()))


def test_a_task_whose_worker_dies_is_run_again(work, tmp_path):
    paths = [tmp_path / name for name in "ab"]
    assert dict(run_tasks(work.die_once, paths, jobs=2)) == {path: path.name for path in paths}


def test_a_task_that_always_kills_its_worker_costs_no_other_task(work):
    found = []
    with pytest.raises(InternalError, match="lost their worker"):
        for _, value in run_tasks(work.die_at_zero, range(4), jobs=2):
            found.append(value)
    assert sorted(found) == [1, 2, 3]


def test_an_exception_in_a_worker_is_a_fault_here():
    with pytest.raises(InternalError, match="ValueError"):
        list(run_tasks(int, ["one"], jobs=2))


@pytest.mark.parametrize("jobs", [0, -1, 10**6, 1.5, True])
def test_a_wrong_number_of_jobs_is_refused(jobs):
    with pytest.raises(InputError, match="jobs"):
        count_jobs(jobs)


@pytest.mark.skipif(not hasattr(os, "sched_getaffinity"), reason="needs Linux")
def test_the_default_is_every_usable_core():
    assert count_jobs(None) == len(os.sched_getaffinity(0))
