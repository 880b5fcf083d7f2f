"""The instances that rules are screened with, and the check of one rule on them."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from random import Random
from typing import NamedTuple

from searcher.catalog import load_domain
from searcher.files.jsondata import Fields, read_json
from searcher.files.results import read_sources
from searcher.files.text import Location, files_in
from searcher.files.witnesses import witness_from_json
from searcher.language.axioms import reordered
from searcher.language.claims import Implication, Satisfies, Universal
from searcher.language.edits import related
from searcher.language.syntax import Formula
from searcher.model.assumptions import identity_instance
from searcher.model.instance import Instance
from searcher.model.question import Question
from searcher.model.results import Exhibit, Witness
from searcher.runtime import clock
from searcher.runtime.errors import InputError, located
from searcher.scoring.family import axiom_of, claim_of
from searcher.search.refute.candidates import profile
from searcher.search.refute.draws import OPENING, instance_stream
from searcher.search.refute.hunters import witnesses_on
from searcher.search.refute.pools import read_in, small_sizes
from searcher.search.refute.sample import settings
from searcher.verify.membership import instance_fault
from searcher.verify.outcomes import find_outcome

DRAW_SECONDS = 20.0
MOST_TIMEOUTS = 2


class Trial(NamedTuple):
    """A criterion with one instance, or with the two that a witness against an axiom compares."""

    criterion: str
    instances: tuple[Instance, ...]


def read_witnesses(paths: Iterable[Location]) -> list[Witness]:
    """The witnesses in results, atlases and screenings, smallest first. None of them is trusted."""
    found: list[Witness] = []
    for path in paths:
        before = len(found)
        for file in files_in(path, ".json"):
            if not isinstance(data := read_json(file), dict):
                continue
            with located(file):
                fields = Fields(data)
                stated = [(each, each) for each in fields.objects("witnesses")]
                if fields.has("witness"):
                    stated.append((fields, Fields(data["witness"], "witness")))
                for owner, witness in stated:
                    domain = load_domain(owner.get("domain", str), read_sources(fields))
                    found.append(witness_from_json(witness, domain))
        if len(found) == before:
            raise InputError(f"{path}: there is no witness here. Give results or an atlas.")
    return sorted(found, key=lambda witness: witness.size)


def drawn(question: Question, number: int, seed: int) -> list[Instance]:
    """Instances of the least sizes in the scope, each size in turn, fewer if they run out."""
    domain, sizes = question.domain, small_sizes(question.domain, question.scope, 3, 3)
    streams = [instance_stream(domain, *size, seed) for size in sizes]
    if seed != question.seed or not (domain.levels or domain.conditions):
        # A stream opens alike for every seed, but a thin domain may have no others.
        streams = [islice(stream, OPENING, None) for stream in streams]
    found: list[Instance] = []
    with clock.attempt(DRAW_SECONDS):
        while streams and len(found) < number:
            if instance := next(stream := streams.pop(0), None):
                found.append(instance)
                streams.append(stream)
    return found


class Pool:
    """Trials by number. Those that have refuted the most rules come first, then the earliest."""

    def __init__(self, criteria: Mapping[str, Question]) -> None:
        self.criteria = criteria
        self.trials: list[Trial] = []
        self.hits: Counter[int] = Counter()
        self._numbers: dict[Trial, int] = {}
        self._places: dict[int, int] = {}
        self._lengths: Counter[str] = Counter()

    def fill(self, witnesses: Iterable[Witness], number: int) -> None:
        """Add the witnesses' instances, and for each criterion `number` drawn ones."""
        for name, question in self.criteria.items():
            for instance in drawn(question, number, question.seed):
                self._join(Trial(name, (instance,)))
            for n in question.scope.agents[:3]:
                identity = identity_instance(question.domain, n)
                if question.scope.contains(n, identity.m) and not instance_fault(identity):
                    self._join(Trial(name, (identity,)))
        self._lengths.clear()
        for witness in witnesses:
            self.add(witness)

    def add(self, witness: Witness) -> None:
        """Put a witness's instances to every criterion on whose domain they can be read."""
        for name, question in self.criteria.items():
            read = (read_in(Exhibit(e.instance), question.domain) for e in witness.instances[:10])
            instances = [exhibit.instance for exhibit in read if exhibit]
            instances = [x for x in instances if not instance_fault(x)]
            inside = [x for x in instances if question.scope.contains(x.n, x.m)]
            for instance in inside:
                self._join(Trial(name, (instance,)))
            if inside and len(instances) == 2 and (axiom := axiom_of(question)) and axiom.edit:
                first, second = reordered(axiom, instances)
                if list(related(axiom.edit.change, first, second)):
                    self._join(Trial(name, tuple(instances)))

    def number(self, trial: Trial) -> int:
        """A trial's number. It has one without being in the pool."""
        if (number := self._numbers.setdefault(trial, len(self.trials))) == len(self.trials):
            self.trials.append(trial)
        return number

    def _join(self, trial: Trial) -> None:
        if (number := self.number(trial)) not in self._places:
            self._lengths[trial.criterion] += 1
            self._places[number] = self._lengths[trial.criterion]

    def in_order(self) -> list[int]:
        """The trials in the pool. Among those without a hit, the criteria take turns."""
        return sorted(self._places, key=lambda k: (-self.hits[k], self._places[k]))


@dataclass
class Record:
    """How one rule has fared on one criterion.

    `passed` and `undecided` hold trials' numbers, and `too_slow` the sizes that ran out of time.
    """

    question: Question
    passed: set[int] = field(default_factory=set)
    undecided: set[int] = field(default_factory=set)
    too_slow: list[int] = field(default_factory=list)
    witness: Witness | None = None
    refuted_by: int | None = None


@dataclass(frozen=True)
class Task:
    """Trials for one rule, in order. A witness ends them, unless its criterion is `optional`."""

    rule: str
    records: dict[str, Record]
    trials: Mapping[int, Trial]
    optional: tuple[str, ...]


def examine(task: Task) -> dict[str, Record]:
    """The records after the trials. Sizes that keep running out of time are given up."""
    claims = {name: claim_of(record.question) for name, record in task.records.items()}
    for number, (name, instances) in task.trials.items():
        record, answer = task.records[name], None
        if record.witness:
            continue
        size = max(instance.n * instance.width for instance in instances)
        if sum(slow <= size for slow in record.too_slow) < MOST_TIMEOUTS:
            with clock.attempt(record.question.timeout):
                answer = _check(claims[name], record.question, instances)
            record.too_slow += [size] * (answer is None)
        if not isinstance(answer, Witness):
            (record.passed if answer else record.undecided).add(number)
            continue
        record.witness, record.refuted_by = answer, number
        if name not in task.optional:
            break
    return task.records


def _check(claim: Universal, question: Question, instances: Sequence[Instance]) -> Witness | bool:
    """An accepted witness, or else whether the outcomes that matter could all be judged."""
    grown = (
        settings(claim, instances[0], Random(question.seed)) if len(instances) == 1 else [instances]
    )
    tried: list[Instance] = []
    for each in grown:
        if witness := next(witnesses_on(claim, each, question.scope), None):
            return witness
        tried += each
    if not isinstance(claim, Implication):
        found = (profile(x).members(claim.rule) for x in tried)
        return all(
            some or (isinstance(claim, Satisfies) and _is_empty(claim.rule, x))
            for some, x in zip(found, tried, strict=True)
        )
    known, decided = profile(instances[0]), True
    for way in claim.directions:
        members = known.members(way.premise)
        answers = [known.holds(way.conclusion, x) for x in members]
        if False in answers:
            return next(witnesses_on(claim, instances, question.scope, members), False)
        decided &= all(answers) if members else _is_empty(way.premise, instances[0])
    return decided


def _is_empty(rule: Formula, instance: Instance) -> bool:
    found = find_outcome(rule, instance)
    return found.outcome is None and found.decided
