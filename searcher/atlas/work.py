"""The tasks of an atlas, as a worker does them. Each answers with a finding as JSON text."""

from dataclasses import dataclass, replace
from itertools import islice

from searcher.atlas.findings import Finding, Sighting, read_finding, write_finding
from searcher.atlas.plan import Goal, Plan
from searcher.atlas.pool import Pool, first_witness, judged
from searcher.batch.saved import engine_version
from searcher.export.explain import explain_proof
from searcher.files.queries import MAX_TIMEOUT
from searcher.kernel.rules.lemmas import why_evident
from searcher.language.claims import Satisfies
from searcher.model.domains import Domain
from searcher.model.question import Question
from searcher.model.results import Result, Verdict
from searcher.model.scope import BEYOND, Scope
from searcher.recheck import recheck
from searcher.report.words import sizes_words
from searcher.runtime import clock
from searcher.runtime.errors import InputError, InternalError
from searcher.search.refute.draws import instance_stream, suggested_scales
from searcher.search.refute.hunters import accepted
from searcher.search.shrink.witness import shrink

HUNT_SHARE = {False: 0.3, True: 0.6}  # True where the provers will run with no hunt beside them.
SHRINK_SECONDS = 0.4
SPREAD_SECONDS = 5.0
READ_SECONDS = 1.0
RECALL_SECONDS = 60.0
MOST_LINES = 30


@dataclass(frozen=True)
class Survey:
    """Try a stretch of the stream of instances of one size on the open claims."""

    domain: Domain
    size: tuple[int, int]
    stretch: range

    @staticmethod
    def may_refute(goal: Goal) -> bool:
        """Whether a single instance can be a witness against the claim."""
        return goal.axiom in (None, "nonempty")

    def __str__(self) -> str:
        return f"{self.domain} instances of size {self.size[0]} x {self.size[1]}"


@dataclass(frozen=True)
class Ask:
    """Give one claim to the engine, for the numbers of agents that are still open.

    With `patience`, only its main provers run. They may go on for that long while they succeed.
    """

    goal: Goal
    agents: range
    patience: float = 0.0

    def __str__(self) -> str:
        return str(self.goal)


@dataclass(frozen=True)
class Lift:
    """Try to prove an implication for any number of agents. If `wide`, sum over more objects."""

    goal: Goal
    wide: bool

    def __str__(self) -> str:
        return f"{self.goal} for any number of agents"


Job = Survey | Ask | Lift


@dataclass(frozen=True)
class Task:
    """A job, with the claims that its witnesses are to be tried on."""

    key: str
    job: Job
    seconds: float
    plan: Plan
    open: tuple[Goal, ...]
    seed: int
    engine: str

    def __str__(self) -> str:
        return str(self.job)


def perform(task: Task) -> str:
    """Do the task. A fault of the engine is raised with the claim that brought it out."""
    if task.engine != engine_version():
        raise InputError("A worker runs another version of Searcher. Install one everywhere.")
    try:
        job = task.job
        if isinstance(job, Lift):
            return write_finding(_lift(task, job))
        return write_finding(_survey(task, job) if isinstance(job, Survey) else _ask(task, job))
    except InputError:
        raise
    except InternalError as error:
        raise InternalError(f"{task}: {error}") from error
    except Exception as error:
        raise InternalError(f"{task}: {type(error).__name__}: {error}") from error


def _survey(task: Task, job: Survey) -> Finding:
    plan, pool = task.plan, Pool(task.plan, task.open)
    scales = suggested_scales(plan.notion(job.domain, name) for name in plan.notions[job.domain])
    seconds = task.seconds
    with clock.attempt(seconds):
        stream = instance_stream(job.domain, *job.size, task.seed, scales)
        for instance in islice(stream, job.stretch.start, job.stretch.stop):
            pool.survey(instance)
        seconds = MAX_TIMEOUT  # It is complete, so more time would find no more.
    return Finding(task.key, seconds, tuple(pool.sightings))


def _ask(task: Task, job: Ask) -> Finding:
    from searcher.search.engine import settle
    from searcher.search.proofs_only import prove_in_turn

    plan, goal, pool = task.plan, job.goal, Pool(task.plan, task.open)
    claim, whole = plan.claim(goal), plan.scopes[goal.domain]
    scope, seconds = Scope(job.agents, whole.alternatives), task.seconds
    found = result = None
    if isinstance(claim, Satisfies) and not why_evident(claim, goal.domain, job.agents[0]):
        # No survey has tried it, as it takes two instances.
        share = HUNT_SHARE[job.patience > 0]
        found = first_witness(claim, goal.domain, scope, task.seed, seconds * share)
        seconds *= 1 - share
    question = Question(goal.text, goal.domain, scope, plan.definitions, seconds, seed=task.seed)
    if not found and job.patience:
        result = prove_in_turn(replace(question, timeout=job.patience), task.seconds)
    elif not found:
        result = settle(question, polish=False)
        found = result.witness
    if found:
        origin = f"the search on {goal}"
        with clock.limit(SHRINK_SECONDS):
            witness = replace(shrink(claim, found, whole), minimal=False)
        pool.keep(Sighting(witness, origin, goal))
        with clock.attempt(SPREAD_SECONDS):
            pool.spread(witness, goal.axiom, origin)
    finding = Finding(task.key, task.seconds, tuple(pool.sightings), goal)
    return _with_proof(finding, result) if result else finding


def _lift(task: Task, job: Lift) -> Finding:
    from searcher.search.proofs_only import prove_for_any_agents

    goal, finding = job.goal, Finding(task.key, task.seconds)
    scope = Scope(range(2, BEYOND + 1), task.plan.scopes[goal.domain].alternatives)
    question = Question(goal.text, goal.domain, scope, task.plan.definitions, task.seconds)
    result = prove_for_any_agents(question, job.wide)
    return _with_proof(replace(finding, goal=goal), result) if result else finding


def _with_proof(finding: Finding, result: Result) -> Finding:
    proved = [size for size in result.scopes if size.verdict is Verdict.PROVED]
    if not proved:
        return finding
    lines: list[str] = []
    with clock.attempt(READ_SECONDS):
        first = next((size for size in proved if not size.vacuous), proved[0])
        where = sizes_words(result.domain, [first])
        lines = [f"The proof for {where}:", *explain_proof(result, first)]
    if len(lines) > MOST_LINES:
        lines[MOST_LINES:] = [f"And {len(lines) - MOST_LINES} more lines: ask with --explain."]
    return replace(finding, result=result, reading=tuple(lines))


def recall(plan: Plan, line: str) -> str | None:
    """A line of the journal after checking all that it states; None if any of it fails."""
    try:
        with clock.attempt(RECALL_SECONDS):
            finding = read_finding(line, plan.definitions)
            kept = [_recalled(plan, each) for each in finding.sightings if _matters(plan, each)]
            sightings = tuple(each for each in kept if each)
            if len(sightings) == len(kept) and (checked := _rechecked(plan, finding)):
                return write_finding(replace(checked, sightings=sightings))
    except InputError:
        pass
    return None


def _matters(plan: Plan, sighting: Sighting) -> bool:
    names = plan.notions.get(sighting.domain, ())
    return bool(names) and (not sighting.goal or set(sighting.goal.names) <= set(names))


def _recalled(plan: Plan, sighting: Sighting) -> Sighting | None:
    goal, scope = sighting.goal, plan.scopes[sighting.domain]
    if goal:
        fits = goal.domain == sighting.domain
        witness = accepted(plan.claim(goal), sighting.witness, scope) if fits else None
        return replace(sighting, witness=witness) if witness else None
    again = judged(plan, sighting.witness, sighting.origin)
    names = set(plan.notions[sighting.domain])
    same = names & set(sighting.holds) <= set(again.holds)
    same &= names & set(sighting.fails) <= set(again.fails)
    return again if same and scope.contains(*again.witness.size) else None


def _rechecked(plan: Plan, finding: Finding) -> Finding | None:
    """The finding with the verifier's own labels on its result; None if that is not verified."""
    result, goal = finding.result, finding.goal
    if result is None:
        return finding
    checked = recheck(result).result if goal and plan.is_about(result, goal) else None
    return replace(finding, result=checked) if checked else None
