"""One notion on one concrete instance, as the verifier and each of the two encodings read it."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from random import Random

from searcher.backends import Script, decide
from searcher.direct.encoding import direct_encoding
from searcher.kernel.goals import concrete_world, goal
from searcher.language.claims import Implication
from searcher.language.syntax import TRUE, Formula, Not
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.results import Exhibit
from searcher.numbers.poly import Unsupported
from searcher.runtime import clock
from searcher.search.prove.cases import Splitter
from searcher.search.prove.linear import WIDE, LinearCloser
from searcher.search.prove.oracle import Oracle
from searcher.verify.outcomes import find_outcome
from searcher.verify.properties import holds
from tests.soundness.campaign.grids import grid_instances, grid_outcomes

Readings = dict[str, bool | None]


def draw_exhibit(rng: Random, domain: Domain) -> Exhibit:
    """An instance of the grid with one of its rational outcomes."""
    sizes = [(2, 2), (2, 3), (3, 2 + domain.has_martyrs)]
    size = rng.choice(sizes)
    instance = rng.choice(next(filter(None, (grid_instances(x, *size) for x in domain.lineage))))
    rational = [x for x in grid_outcomes(instance) if all(type(w) is Fraction for w in x)]
    return Exhibit(instance, rng.choice(rational))


def readings(formula: Formula, exhibit: Exhibit, seconds: float) -> Iterator[tuple[str, Readings]]:
    """Two questions with each reader's answer, which is None where it cannot tell."""
    instance, outcome = exhibit.instance, exhibit.outcome or ()
    at_outcome: Readings = {"verifier": None}
    with clock.attempt(seconds):
        at_outcome["verifier"] = holds(formula, instance, outcome)
    yield "the outcome has it", at_outcome | {"direct": _directly(formula, exhibit, seconds)}

    anywhere: Readings = {"verifier": None, "reduced": None}
    with clock.attempt(seconds):
        found = find_outcome(formula, instance)
        anywhere["verifier"] = found.outcome is not None if found.decided else None
    with clock.attempt(seconds), suppress(Unsupported):
        anywhere["reduced"] = False if _is_reduced_to_absurdity(formula, instance) else None
    direct = _directly(formula, Exhibit(instance), seconds)
    yield "some outcome has it", anywhere | {"direct": direct}


def _directly(formula: Formula, exhibit: Exhibit, seconds: float) -> bool | None:
    instance, claim = exhibit.instance, Implication(formula, Not(TRUE))
    encoding = direct_encoding(claim, instance.domain, instance.n, instance.m, pinned=[exhibit])
    answer = encoding and decide(Script(encoding.body, encoding.logic), seconds)
    return {"sat": True, "unsat": False}.get(answer.status) if answer else None


def _is_reduced_to_absurdity(formula: Formula, instance: Instance) -> bool:
    problem = goal(
        Implication(formula, Not(TRUE)), concrete_world(instance.domain, instance.costs), instance.n
    )
    oracle = Oracle()
    return Splitter(oracle, LinearCloser(oracle, WIDE[:1])).prove(problem) is not None
