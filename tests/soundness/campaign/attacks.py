"""One generated claim: its verdict, and every attempt to contradict that verdict."""

import time
import traceback
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from random import Random

from searcher.backends import Answer, Script, decide
from searcher.catalog import Catalog, load_catalog
from searcher.direct.encoding import DirectEncoding, direct_encoding
from searcher.language.claims import Impossibility, Satisfies, Universal
from searcher.language.syntax import Not
from searcher.model.agents import Agents, AtLeast
from searcher.model.domains import Domain
from searcher.model.results import Result, Verdict, Witness
from searcher.model.scope import Size
from searcher.numbers.poly import Unsupported
from searcher.recheck import recheck
from searcher.runtime import clock
from searcher.search.engine import settle
from searcher.search.prove.methods import Prover
from searcher.search.prove.oracle import Oracle, Proof
from searcher.verify.results import read_claim
from searcher.verify.witness import check_witness
from tests.soundness.campaign.agreement import draw_exhibit, readings
from tests.soundness.campaign.claims import Trial, draw_trial
from tests.soundness.campaign.forgery import forge
from tests.soundness.campaign.grids import grid_attack


@dataclass
class Record:
    """`checks` counts what was tried. Any of the `faults` is a bug in Searcher."""

    number: int
    family: str
    form: str
    domain: str
    verdict: str = "error"
    checks: Counter[str] = field(default_factory=Counter)
    faults: list[str] = field(default_factory=list)
    seconds: float = 0.0


def run_trial(task: tuple[int, int, float]) -> Record:
    """Settle and attack the claim with this seed and number, with this limit for each stage."""
    began, trial = time.monotonic(), draw_trial(*task)
    record = Record(trial.number, trial.family, trial.form, trial.question.domain.value)
    try:
        _judge(trial, record)
    except Exception as error:
        place = traceback.extract_tb(error.__traceback__)[-1]
        record.faults.append(f"{type(error).__name__} in {place.name}: {error}")
    record.seconds = time.monotonic() - began
    return record


def _judge(trial: Trial, record: Record) -> None:
    # Every fifth result is polished, which brings in shrinking and the check for vacuity.
    result = settle(trial.question, polish=trial.number % 5 == 0)
    record.verdict = result.verdict.value
    verification = recheck(result)
    if not verification.ok:
        record.faults.append(f"verify rejects the result: {' '.join(verification.lines)}")
    for part in (result, *result.supports):
        attack(part, trial.question.timeout, record)
    compare_readers(trial, record)


def compare_readers(trial: Trial, record: Record) -> None:
    """The verifier and both encodings must agree about a generated notion on a drawn instance."""
    question, rng = trial.question, Random(trial.number)
    formula = load_catalog(question.domain, question.definitions).notion("second")
    exhibit = draw_exhibit(rng, question.domain)
    for asked, said in readings(
        Not(formula) if rng.randrange(2) else formula, exhibit, question.timeout / 4
    ):
        answers = [answer for answer in said.values() if answer is not None]
        record.checks["readings compared"] += len(answers) > 1
        record.checks["readings undecided"] += said["verifier"] is None
        if len(set(answers)) > 1:
            record.faults.append(f"whether {asked} on {_spell(Witness((exhibit,)))}: {said}")


def attack(result: Result, limit: float, record: Record) -> None:
    """Try to refute each size that is proved, and to prove the size of a witness."""
    claim, catalog = read_claim(result)
    if isinstance(claim, Impossibility):
        return
    sizes = _proved_sizes(result)
    for n, m in sizes:
        _attack_directly(claim, result, n, m, limit / 2 / len(sizes), record)
        _attack_on_grid(claim, result, n, m, limit / len(sizes), record)
    if result.witness:
        _confirm_witness(claim, result.domain, result.witness, limit / 2, record)
        for size in ((result.witness.size[0], None), result.witness.size):
            _attack_with_provers(claim, catalog, size, limit / 2, record)
            _attack_with_forgery(claim, result.domain, size, limit / 2, record)
        onwards = (AtLeast(result.witness.size[0]), None)
        _attack_with_forgery(claim, result.domain, onwards, limit / 2, record)


def find_proof(claim: Universal, catalog: Catalog, size: Size) -> Proof | None:
    """What the provers find when they run alone."""
    prover = Prover(catalog, Oracle(), lambda _: None)
    methods = (
        prover.narrow,
        prover.lean,
        prover.enumerate,
        prover.wide,
        prover.guided,
        prover.deep,
    )
    return next(filter(None, (method(claim, size) for method in methods)), None)


def _attack_with_provers(
    claim: Universal, catalog: Catalog, size: Size, seconds: float, record: Record
) -> None:
    """In a normal run a hunter often finds the witness first, and so hides a wrong prover."""
    with clock.attempt(seconds):
        if find_proof(claim, catalog, size):
            record.faults.append(f"a prover proves the refuted size {size}")
        else:
            record.checks["provers declined"] += 1
        return
    record.checks["provers ran out"] += 1


def _attack_with_forgery(
    claim: Universal,
    domain: Domain,
    size: tuple[Agents, int | None],
    seconds: float,
    record: Record,
) -> None:
    with clock.attempt(seconds), suppress(Unsupported):
        if steps := forge(claim, domain, size, Random(record.number)):
            record.faults.append(f"these steps prove the refuted size {size}: {steps}")
        record.checks["forgeries"] += 1


def _proved_sizes(result: Result) -> list[tuple[int, int]]:
    """Up to two proved sizes. Any number of alternatives stands for its two smallest."""
    sizes = []
    for entry in result.scopes:
        if entry.verdict is Verdict.PROVED:
            n, columns = entry.agents, [entry.alternatives] if entry.alternatives else range(1, 9)
            sizes += [(n, m) for m in columns if result.domain.has_instances(n, m)][:2]
    return sizes[:2]


def _solve(encoding: DirectEncoding | None, seconds: float) -> Answer:
    if encoding is None:
        return Answer("unknown")
    return decide(Script(encoding.body, encoding.logic, encoding.variables), seconds)


def _attack_directly(
    claim: Universal, result: Result, n: int, m: int, seconds: float, record: Record
) -> None:
    fewest = (result.scope.alternatives or [1])[0]
    encoding = direct_encoding(claim, result.domain, n, m, fewest_alternatives=fewest)
    answer = _solve(encoding, seconds)
    record.checks[f"direct {answer.status}"] += 1
    if encoding and answer.status == "sat":
        shown = encoding.witness(answer.model) if answer.model else None
        accepted = shown and check_witness(claim, shown, result.scope).accepted
        record.faults.append(
            f"{answer.solver} refutes the proved size {(n, m)} on the direct encoding, and the"
            f" verifier {'accepts' if accepted else 'does not accept'} {_spell(shown)}"
        )


def _attack_on_grid(
    claim: Universal, result: Result, n: int, m: int, seconds: float, record: Record
) -> None:
    with clock.attempt(seconds):
        for witness in grid_attack(claim, result.domain, n, m, result.scope):
            record.checks["grid instances"] += 1
            if witness:
                record.faults.append(f"the grid refutes the proved size: {_spell(witness)}")
                return
        record.checks["grids finished"] += 1
        return
    record.checks["grids cut short"] += 1


def _confirm_witness(
    claim: Universal, domain: Domain, witness: Witness, seconds: float, record: Record
) -> None:
    """The direct encoding must allow the witness; for an axiom, some witness of its size."""
    first = witness.instances[0]
    rows = (*first.instance.costs, first.outcome or ())
    rational = all(isinstance(entry, Fraction) for row in rows for entry in row)
    pinned = [first] if rational and not isinstance(claim, Satisfies) else []
    answer = _solve(direct_encoding(claim, domain, *witness.size, pinned=pinned), seconds)
    record.checks[f"witness {answer.status}"] += 1
    if answer.status == "unsat":
        record.faults.append(f"{answer.solver} denies the witness {_spell(witness)}")


def _spell(witness: Witness | None) -> str:
    return " and ".join(
        "; ".join(" ".join(map(str, row)) for row in exhibit.instance.costs)
        + (f" at {' '.join(map(str, exhibit.outcome))}" if exhibit.outcome else "")
        for exhibit in (witness.instances if witness else ())
    )
