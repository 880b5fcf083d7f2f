"""Hunters in processes of their own report what they find, and none is left behind."""

import os
import time
from collections import Counter

import psutil
from processes import SEARCHER, alive, started, wait_for
from search.setting import setting

from searcher.catalog import load_catalog
from searcher.model.question import Question
from searcher.search import schedule
from searcher.search.parallel import Hunters, Report


def forks(process):
    return [x for x in process.children() if alive(x) and x.cmdline() == process.cmdline()]


def test_a_hunter_hears_what_is_proved_and_is_collected():
    def hunter(number, proved):
        wait_for(lambda: proved)
        yield Report(Counter({proved[0]: number}), None)
        time.sleep(600)

    hunters = Hunters()
    hunters.start(hunter, 1)
    assert wait_for(lambda: hunters.exchange([(2, 3)])) == [Report(Counter({(2, 3): 1}), None)]
    hunters.stop()
    assert not hunters and not forks(psutil.Process())


def test_a_witness_comes_from_the_other_process(monkeypatch):
    claim, domain, scope = setting("positive_pf => ifs", agents="2")
    ours, resume = os.getpid(), schedule.Hunts.resume

    def only_in_a_fork(hunts, size, seconds):
        return resume(hunts, size, seconds) if os.getpid() != ours else (None, False)

    monkeypatch.setattr(schedule, "_SECONDS_ALONE", 0)
    monkeypatch.setattr(schedule.Hunts, "resume", only_in_a_fork)
    monkeypatch.setattr(schedule.Sweep, "_prove", lambda *_: True)
    sweep = schedule.Sweep(claim, load_catalog(domain), Question("", domain, scope), str, 0)
    sweep.jobs = 2
    sweep.run(120)
    assert sweep.witness.explanation and not forks(psutil.Process())


def test_no_hunter_outlives_a_killed_ask():
    claim = ["deterministic_pf satisfies lower_contraction", "--agents", "3"]
    with started([*SEARCHER, "ask", *claim, "--jobs", "2"]) as process:
        (hunter,) = wait_for(lambda: forks(process))
        process.kill()
        assert wait_for(lambda: not alive(hunter))
