"""The search for a finite family of instances on which axioms and properties contradict each other.

Each instance of a generated pool is a root. The axioms link it to other instances, and what they
force is propagated. A contradiction is cut down to the steps that it needs, on the simplest root
within reach, and is then checked from scratch by the verifier.
"""

import heapq
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, combinations, combinations_with_replacement, islice, product
from random import Random
from typing import NamedTuple

from searcher.algebra.polynomials import UNDECIDED
from searcher.language import syntax as s
from searcher.language.axioms import gives_outcome
from searcher.language.claims import Impossibility
from searcher.model.assumptions import identity_instance
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.results import Exhibit, Witness
from searcher.model.scope import Scope
from searcher.runtime import clock
from searcher.search.impossibility.links import argue, looks_contradictory
from searcher.search.refute.draws import cyclic_instance, instance_stream, suggested_scales
from searcher.search.refute.hunters import accepted
from searcher.search.refute.instances import make_instance
from searcher.search.shrink import numbers as shrink_numbers
from searcher.search.shrink.sizes import fewer_agents, fewer_columns
from searcher.search.shrink.witness import Simplicity, simplicity
from searcher.verify.envelope import builtin_names
from searcher.verify.impossibility.steps import CONTRADICTION, Step, step_to_json
from searcher.verify.membership import is_inside

STEP_SECONDS = 5.0
SHRINK_SECONDS = 15.0
MOST_ATTEMPTS = 400
MOST_DRAWS = 20
AGENT_SIZES = 5
COLUMN_SIZES = 7
AGENT_COST = 12
CYCLIC_SHARE = 200
JOINING_LEAD = 4
JOINING_TOP = 2
CUTTING_TOP = 10
MARGIN = 10


def find_family(
    claim: Impossibility,
    domain: Domain,
    scope: Scope,
    seed: int,
    tally: Counter[tuple[int, int]] | None = None,
) -> Iterator[Witness | None]:
    """One step for each root tried: an accepted family with no step to spare, or None.

    `tally` counts the roots by agents and alternatives. The steps end only if the pool does, or at
    once if no listed axiom makes a rule return anything.
    """
    if not needs_outcome(claim):
        return
    for root in _pool(claim, domain, scope, seed):
        family = None
        with clock.attempt(max(STEP_SECONDS, clock.remaining() / 3)):
            family = family_around(claim, scope, root) if _promising(claim, scope, root) else None
            if tally is not None:
                tally[root.n, root.m] += 1
        yield _simplest(claim, scope, root, family) if family else None


def needs_outcome(claim: Impossibility) -> bool:
    """Whether some listed axiom is known to make a rule return something."""
    return "weak_symmetry" in claim.builtin_axioms or any(map(gives_outcome, claim.axioms))


def describe_search(tally: Counter[tuple[int, int]]) -> str:
    """How far a search went that found nothing."""
    sizes = ", ".join(f"{tried} of {n} x {m}" for (n, m), tried in sorted(tally.items()))
    instances = "1 instance" if tally.total() == 1 else f"{tally.total()} instances"
    return f"No contradiction was found around {instances}" + (f" ({sizes})." if sizes else ".")


def _pool(claim: Impossibility, domain: Domain, scope: Scope, seed: int) -> Iterator[Instance]:
    """Instances of all the smaller sizes in scope, each size in inverse proportion to its cost.

    Beside the usual streams run those of cyclic instances. They get the larger share where
    participation turns the properties into a bound on every agent's cost at once: equally strong
    demands clash soonest. That share does not bring their first turn forward. Where weak symmetry
    fixes an outcome and an agent may join, the instances in which one does are a stream too.
    """
    scales, rng = suggested_scales(claim.properties), Random(seed)
    columns = scope.alternatives or range(
        domain.fewest_columns, 2 * scope.agents[-1] + COLUMN_SIZES
    )
    joining = "participation" in claim.builtin_axioms
    linked = scope.agents[0] + joining
    streams: list[_Stream] = []
    for n, m in product(scope.agents[:AGENT_SIZES], columns):
        if not domain.has_instances(n, m):
            continue
        identity = identity_instance(domain, n)
        cost = AGENT_COST ** max(n, linked) * m * m
        if m in columns[:COLUMN_SIZES] or m in (identity.m, identity.m + 1):
            first = [identity] if identity.m == m and is_inside(identity) else []
            roots: Iterator[Instance | None]
            roots = chain(first, instance_stream(domain, n, m, seed, scales))
            streams.append(_Stream(cost, len(streams), cost, roots))
        if joining and "weak_symmetry" in claim.builtin_axioms and m == n - 1 >= scope.agents[0]:
            roots = _joining(identity_instance(domain, m))
            streams.append(_Stream(cost // JOINING_LEAD, len(streams), cost, roots))
        if n > 2 and m in (n, 2 * n) and not domain.levels:
            bounded = joining and claim.properties and n > scope.agents[0]
            share = CYCLIC_SHARE if bounded and m > n else 1
            streams.append(_Stream(cost, len(streams), cost // share, _cyclic(domain, n, m, rng)))
    if joining and "axes_cutting" in builtin_names(s.And(claim.properties)):
        for n in scope.agents[1:AGENT_SIZES]:
            m = n * (n + 1) // 2
            if n > 2 and scope.contains(n, m) and not (domain.levels or domain.has_martyrs):
                cost = AGENT_COST**n * m // CYCLIC_SHARE
                streams.append(_Stream(cost, len(streams), cost, _cutting(domain, n, rng)))
    heapq.heapify(streams)
    while streams:
        stream = heapq.heappop(streams)
        for root in islice(stream.roots, 1):
            heapq.heappush(streams, stream._replace(due=stream.due + stream.cost))
            if root is not None:
                yield root


class _Stream(NamedTuple):
    due: int
    number: int
    cost: int
    roots: Iterator[Instance | None]


def _joining(identity: Instance) -> Iterator[Instance | None]:
    """An identity instance with one more agent, whose entries are small."""
    for row in combinations_with_replacement(range(JOINING_TOP + 1), identity.m):
        if other := make_instance(identity.domain, [*identity.costs, row]):
            yield other


def _cyclic(domain: Domain, n: int, m: int, rng: Random) -> Iterator[Instance | None]:
    while True:
        clock.tick()
        draws = (cyclic_instance(domain, n, m, rng) for _ in range(MOST_DRAWS))
        yield next(filter(None, draws), None)


def _cutting(domain: Domain, n: int, rng: Random) -> Iterator[Instance | None]:
    """Cyclic instances that become axes-cutting when any one agent leaves.

    That takes an alternative for each two agents which costs only them. Without agent j, an even
    mixture of these is a little worse than alternative j, which leaves the others little choice.
    """
    while True:
        clock.tick()
        first = [MARGIN * n * round(CUTTING_TOP ** rng.random()) for _ in range(n)]
        columns = [first[-j:] + first[:-j] for j in range(n)]
        for i, j in combinations(range(n), 2):
            pair = {i: (n - 1) * columns[j][i] + 1, j: (n - 1) * columns[i][j] + 1}
            columns.append([pair.get(k, 0) for k in range(n)])
        yield make_instance(domain, zip(*columns, strict=True))


def _promising(claim: Impossibility, scope: Scope, root: Instance) -> bool:
    with suppress(*UNDECIDED):
        return looks_contradictory(claim, scope, root)
    return False


def family_around(claim: Impossibility, scope: Scope, root: Instance) -> Witness | None:
    """The argument around one root, accepted by the verifier; None if none is found."""
    with suppress(*UNDECIDED):
        if steps := argue(claim, scope, root):
            return _family(claim, scope, steps)
    return None


def without_outcome(claim: Impossibility, scope: Scope, root: Instance) -> Witness | None:
    """The argument from an instance on which no outcome has the properties, or a simpler one."""
    family = _family(claim, scope, [Step(by, root, root) for by in ("nonempty", CONTRADICTION)])
    return family and _simplest(claim, scope, root, family)


def _family(claim: Impossibility, scope: Scope, steps: list[Step]) -> Witness | None:
    family = list(dict.fromkeys(i for step in steps for i in (step.source, step.instance)))
    details = {"steps": [step_to_json(step, family) for step in steps]}
    exhibits = (Exhibit(i, None, f"instance {k}") for k, i in enumerate(family, 1))
    return accepted(claim, Witness(tuple(exhibits), details=details), scope)


def _simplest(claim: Impossibility, scope: Scope, root: Instance, family: Witness) -> Witness:
    """The family on the last root of a greedy descent that the exact pass confirms.

    The descent gets at most a third of the time left, and the confirmation half of the rest.
    """
    path: list[Instance] = []
    with suppress(clock.OutOfTime), clock.limit(min(SHRINK_SECONDS, clock.remaining() / 3)):
        for simpler in _descent(claim, scope, root):
            path.append(simpler)
    with suppress(clock.OutOfTime), clock.limit(min(SHRINK_SECONDS, clock.remaining() / 2)):
        for other in reversed(path):
            found = family_around(claim, scope, other)
            if found and _bulk(found) < _bulk(family):
                return found
    return family


def _bulk(family: Witness) -> tuple[int, Simplicity]:
    return len(family.instances), simplicity(family)


def _descent(claim: Impossibility, scope: Scope, root: Instance) -> Iterator[Instance]:
    """Ever simpler roots that look contradictory."""
    tried = {root}

    def works(other: Instance) -> bool:
        if other in tried or len(tried) > MOST_ATTEMPTS or not scope.contains(other.n, other.m):
            return False
        tried.add(other)
        return _promising(claim, scope, other)

    while simpler := next(filter(works, _simpler_roots(root)), None):
        yield (root := simpler)


def _simpler_roots(root: Instance) -> Iterator[Instance]:
    alone = (Exhibit(root),)
    drafts = chain(fewer_agents(alone), fewer_columns(alone, apart=False))
    moves = (shrink_numbers.whole_tables, shrink_numbers.single_entries, shrink_numbers.single_rows)
    tables = (make_instance(root.domain, rows) for move in moves for rows in move(root.costs))
    key = simplicity(Witness(alone))
    for other in chain((exhibit.instance for (exhibit,) in drafts if exhibit), tables):
        if other and simplicity(Witness((Exhibit(other),))) < key:
            yield other
