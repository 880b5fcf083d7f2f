"""The search gives up early only when no method is left, and says which of the two happened."""

import itertools

import pytest

import searcher
from searcher.runtime import clock
from searcher.search import schedule
from searcher.search.prove import oracle
from searcher.search.prove.methods import Prover
from searcher.search.prove.unlisted.methods import UnlistedProver
from searcher.search.refute import hunts

DIRECT = {"agents": 2, "alternatives": 2, "encoding": "direct", "timeout": 300}


def cut_short():
    with clock.attempt(-1):
        clock.tick()


def test_a_method_whose_part_ran_out_of_time_gets_another_turn(monkeypatch):
    real, turns = Prover.direct, itertools.count()
    monkeypatch.setattr(Prover, "direct", lambda *a: real(*a) if next(turns) > 1 else cut_short())
    assert searcher.ask("sifs => ifs", **DIRECT).verdict == "proved"


def test_a_hunt_that_hurried_over_an_instance_starts_again(monkeypatch):
    real, count = hunts.hunt, itertools.count()

    def hunt(*arguments):
        yield from real(*arguments) if next(count) else [cut_short()]

    monkeypatch.setattr(hunts, "hunt", hunt)
    monkeypatch.setattr(schedule.Sweep, "_prove", lambda *_: True)
    assert searcher.ask("ifs => pareto", agents=2, alternatives=2).verdict == "refuted"


@pytest.mark.parametrize(("timeout", "early"), [(300, True), (1e-9, False)])
def test_the_advice_fits_the_reason_for_giving_up(monkeypatch, timeout, early):
    monkeypatch.setattr(Prover, "direct", lambda *_: None)
    result = searcher.ask("sifs => ifs", **DIRECT | {"timeout": timeout})
    assert result.verdict == "unknown"
    assert ("No method is left" in str(result)) == early
    assert ("A longer timeout" in str(result)) != early


def test_a_small_linear_case_needs_no_solver(monkeypatch):
    monkeypatch.setattr(oracle, "decide", None)
    result = searcher.ask("positive_pf => be_core", agents=3)
    assert [entry.evidence for entry in result.scopes] == ["certificate"]


def test_a_claim_that_fails_for_three_agents_is_not_tried_for_any_number(monkeypatch):
    monkeypatch.setattr(UnlistedProver, "narrow", None)
    assert searcher.ask("ifs => sifs", jobs=1).witness.size == (3, 2)
