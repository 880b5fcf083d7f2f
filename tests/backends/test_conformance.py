"""What every back end must do."""

import multiprocessing
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import psutil
import pytest

from searcher.backends import Script, check_solver_name, decide, solver_versions, worker
from searcher.backends.registry import BACKENDS
from searcher.runtime import clock
from searcher.runtime.errors import InputError

BIG = 10**40 + 1


def script(logic, *assertions):
    declarations = "".join(f"(declare-fun {name} () Real)" for name in "xyz")
    body = declarations + "(declare-fun b () Bool)" + "".join(f"(assert {a})" for a in assertions)
    return Script(body, logic, ("x", "y", "z", "b"))


@pytest.fixture(params=[*BACKENDS, "auto"])
def solver(request):
    if request.param not in ("auto", *solver_versions()):
        pytest.skip(f"{request.param} is not installed")
    return request.param


@pytest.mark.parametrize(
    ("logic", "assertions", "status"),
    [
        ("QF_LRA", [], "sat"),
        ("QF_LRA", ["(< 0 x y)", "(< y x)"], "unsat"),
        ("QF_LRA", ["(< 0 x)", "(< x (/ 1 1000000000000000000000))"], "sat"),
        ("QF_NRA", ["(= (* x y) 1)", "(> x 0)", "(< (+ x y) 2)"], "unsat"),
        ("QF_NRA", ["(= (* x y) 1)", "(> x 0)", "(<= (+ x y) 2)"], "sat"),
        ("NRA", ["(forall ((t Real)) (> (* t t) x))"], "sat"),
        ("NRA", ["(> x 0)", "(forall ((t Real)) (> (* t x) 1))"], "unsat"),
    ],
)
def test_known_verdicts(solver, logic, assertions, status):
    if solver != "auto" and not BACKENDS[solver].accepts(logic):
        status = "unknown"
    assert decide(script(logic, *assertions), 20, solver=solver, seed=-5).status == status


@pytest.mark.parametrize("logic", ["QF_LRA", "QF_NRA"])
def test_models_are_exact_and_complete(solver, logic):
    asked = script(logic, "(= (* 3 x) (- 1))", f"(= (* 7 y) {BIG})", "b")
    model = decide(asked, 20, solver=solver).model
    assert (model["x"], model["y"], model["b"]) == (Fraction(-1, 3), Fraction(BIG, 7), 1)
    assert isinstance(model["z"], Fraction)


def test_irrational_values_are_exact_or_withheld(solver):
    asked = script("QF_NRA", "(= (* 3 x x) 2)", "(< x 0)", "(= (* y y y) (+ y 1))")
    answer = decide(asked, 20, solver=solver)
    assert answer.status == "sat"
    if solver == "yices":
        assert answer.model == {}
    else:
        x, y = answer.model["x"], answer.model["y"]
        assert (3 * x * x, x < 0, y * y * y - y) == (2, True, 1)


def test_cores_hold_whatever_was_asked_before(solver):
    named = ["(! (> x 1) :named low)", "(! (> y 1) :named idle)", "(! (< x 0) :named high)"]
    for core in (False, True, False, True):
        answer = decide(script("QF_LRA", *named), 20, solver=solver, core=core)
        assert (answer.status, set(answer.core)) == ("unsat", {"low", "high"} if core else set())


def test_nonlinear_cores_are_contradictory(solver):
    named = ["(! (> x 1) :named low)", "(! (< (* x x) 1) :named high)"]
    assert set(decide(script("QF_NRA", *named), 20, solver=solver, core=True).core) == {
        "low",
        "high",
    }


def test_a_script_read_in_part_gets_no_verdict(solver):
    answer = decide(script("QF_LRA", "(> undeclared 0)", "(> x 0)"), 20, solver=solver)
    assert answer.status == "unknown"
    assert "undeclared" in answer.reason


def test_a_script_longer_than_a_pipe(solver):
    asked = script("QF_LRA", "(= x 5)" + " " * 500_000)
    assert decide(asked, 20, solver=solver).model["x"] == 5


def test_the_enclosing_deadline_counts(solver):
    with clock.limit(0):
        assert decide(script("QF_LRA"), 20, solver=solver).reason == "timeout"


def test_an_interrupted_solver_is_collected_and_replaced(solver):
    pigeons = [f"p{k}" for k in range(40)]
    body = "".join(
        f"(declare-fun {p} () Real)(assert (or {' '.join(f'(= {p} {k})' for k in range(39))}))"
        for p in pigeons
    )
    body += f"(assert (distinct {' '.join(pigeons)}))"
    assert decide(script("QF_LRA"), 20, solver=solver).status == "sat"
    for k, seconds in enumerate((0.2, 0.001, 0.003, 0.01)):
        before = solver_processes()
        assert "timeout" in decide(Script(body, "QF_LRA"), seconds, solver=solver).reason
        assert decide(script("QF_LRA", f"(= x {k})"), 20, solver=solver).model["x"] == k
        assert k or not all(map(psutil.pid_exists, before))


def solver_processes():
    leaders = [psutil.Process(w._process.pid) for w in worker._alive]
    return [each.pid for leader in leaders for each in (leader, *leader.children(True))]


def test_the_answer_to_a_script_that_was_given_up_serves_no_other():
    assert echo(0) == 0
    for k in range(1, 60):
        decide(script("QF_LRA", "(= x (- 1))"), k * 0.00005)
        assert echo(k) == k


def echo(k):
    return decide(script("QF_LRA", f"(= x {k})"), 20).model["x"]


def test_threads_get_their_own_answers():
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(echo, range(60))) == list(range(60))


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_forked_daemons_leave_the_parents_worker_alone():
    assert echo(1) == 1
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map(echo, range(20)) == list(range(20))
    assert echo(2) == 2


def test_an_unknown_name_gets_the_nearest():
    with pytest.raises(InputError, match="Did you mean yices"):
        check_solver_name("yikes")
