"""The search for a finite family of instances on which axioms and properties contradict each other.

Each instance of a generated pool is a root. The axioms link it to other instances, and what they
force is propagated. A contradiction is cut down to the steps that it needs, on the simplest root
within reach, and is then checked from scratch by the verifier.
"""

import heapq
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, product
from random import Random

from searcher.algebra.polynomials import UNDECIDED
from searcher.language.claims import Axiom, Impossibility
from searcher.model import clock
from searcher.model.assumptions import has_instances, identity_instance
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.results import Exhibit, Witness
from searcher.model.scope import Scope
from searcher.search import shrink_numbers
from searcher.search.draws import cyclic_instance, instance_stream, suggested_scales
from searcher.search.hunters import accepted
from searcher.search.impossibility_links import argue
from searcher.search.instances import make_instance
from searcher.search.shrink import simplicity
from searcher.search.shrink_sizes import fewer_agents, fewer_columns
from searcher.verify.checks import Rejected
from searcher.verify.impossibility import Argument
from searcher.verify.impossibility_steps import Step, step_to_json

STEP_SECONDS = 5.0
SHRINK_SECONDS = 8.0
MOST_ATTEMPTS = 400
MOST_DRAWS = 20
AGENT_SIZES = 5
COLUMN_SIZES = 7
CYCLIC_SHARE = 60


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
    if not {Axiom.NONEMPTY, Axiom.WEAK_SYMMETRY}.intersection(claim.axioms):
        return
    for root in _pool(claim, domain, scope, seed):
        family = None
        with clock.attempt(STEP_SECONDS):
            family = _family(claim, scope, root)
            if tally is not None:
                tally[root.n, root.m] += 1
        yield family and _simplest(claim, scope, root, family)


def describe_search(tally: Counter[tuple[int, int]]) -> str:
    """How far a search went that found nothing."""
    sizes = ", ".join(f"{tried} of {n} x {m}" for (n, m), tried in sorted(tally.items()))
    return f"No contradiction was found around {tally.total()} instances ({sizes or 'none'})."


def _pool(claim: Impossibility, domain: Domain, scope: Scope, seed: int) -> Iterator[Instance]:
    """Instances of all the smaller sizes in scope, each size in inverse proportion to its cost.

    Beside the usual streams run those of cyclic instances. They get the larger share under
    participation, which bounds every agent's cost at once: equally strong demands clash soonest.
    """
    scales, rng = suggested_scales(claim.properties), Random(seed)
    columns = scope.alternatives or range(
        domain.fewest_columns, 2 * scope.agents[-1] + COLUMN_SIZES
    )
    joining = Axiom.PARTICIPATION in claim.axioms
    linked = scope.agents[0] + joining
    streams: list[tuple[int, Iterator[Instance | None]]] = []
    for n, m in product(scope.agents[:AGENT_SIZES], columns):
        if not has_instances(domain, n, m):
            continue
        identity = identity_instance(domain, n)
        cost = 12 ** max(n, linked) * m * m
        if m in columns[:COLUMN_SIZES] or m in (identity.m, identity.m + 1):
            first = [identity] if identity.m == m else []
            streams.append((cost, chain(first, instance_stream(domain, n, m, seed, scales))))
        if n > 2 and m in (n, 2 * n) and domain is not Domain.BINARY:
            share = CYCLIC_SHARE if joining and m > n else 1
            streams.append((cost // share, _cyclic(domain, n, m, rng)))
    queue = [(cost, k) for k, (cost, _) in enumerate(streams)]
    heapq.heapify(queue)
    while queue:
        spent, k = heapq.heappop(queue)
        cost, stream = streams[k]
        with suppress(StopIteration):
            root = next(stream)
            heapq.heappush(queue, (spent + cost, k))
            if root is not None:
                yield root


def _cyclic(domain: Domain, n: int, m: int, rng: Random) -> Iterator[Instance | None]:
    while True:
        draws = (cyclic_instance(domain, n, m, rng) for _ in range(MOST_DRAWS))
        yield next(filter(None, draws), None)


def _family(claim: Impossibility, scope: Scope, root: Instance) -> Witness | None:
    """The checked argument around one root."""
    with suppress(*UNDECIDED):
        if steps := argue(claim, scope, root):
            steps = _pruned(claim, scope, steps)
            family = _instances(steps)
            details = {"steps": [step_to_json(step, family) for step in steps]}
            roles = [f"instance {k}" for k in range(1, len(family) + 1)]
            exhibits = tuple(Exhibit(i, None, role) for i, role in zip(family, roles, strict=True))
            return accepted(claim, Witness(exhibits, details=details), scope)
    return None


def _instances(steps: Sequence[Step]) -> list[Instance]:
    return list(dict.fromkeys(i for step in steps for i in (step.source, step.instance)))


def _pruned(claim: Impossibility, scope: Scope, steps: list[Step]) -> list[Step]:
    """A part of the argument that still stands, and falls without any one of its steps."""

    def stands(kept: Sequence[Step]) -> bool:
        argument = Argument(claim, scope)
        with suppress(Rejected):
            return all(argument.apply(step) for step in kept)
        return False

    steps = _leading_up(steps)
    spare = True
    while spare:
        spare = False
        for step in reversed(steps[:-1]):
            if step in steps and stands(rest := _leading_up([s for s in steps if s is not step])):
                steps, spare = rest, True
    return steps


def _leading_up(steps: Sequence[Step]) -> list[Step]:
    """The steps about instances that the last step depends on."""
    needed, kept = {steps[-1].instance}, []
    for step in reversed(steps):
        if step.instance in needed:
            needed.add(step.source)
            kept.append(step)
    return kept[::-1]


def _simplest(claim: Impossibility, scope: Scope, root: Instance, family: Witness) -> Witness:
    """Greedy descent over simpler roots, in at most half of the time left."""
    tried = {root}
    with suppress(clock.OutOfTime), clock.limit(min(SHRINK_SECONDS, clock.remaining() / 2)):
        improved = True
        while improved:
            improved = False
            for other in _simpler_roots(root):
                if other in tried or not scope.contains(other.n, other.m):
                    continue
                if len(tried) > MOST_ATTEMPTS:
                    break
                tried.add(other)
                if (found := _family(claim, scope, other)) and simplicity(found) < simplicity(
                    family
                ):
                    root, family, improved = other, found, True
                    break
    return family


def _simpler_roots(root: Instance) -> Iterator[Instance]:
    alone = (Exhibit(root),)
    drafts = chain(fewer_agents(alone), fewer_columns(alone, apart=False))
    moves = (shrink_numbers.whole_tables, shrink_numbers.single_entries, shrink_numbers.single_rows)
    tables = (make_instance(root.domain, rows) for move in moves for rows in move(root.costs))
    key = simplicity(Witness(alone))
    for other in chain((exhibit and exhibit.instance for (exhibit,) in drafts), tables):
        if other and simplicity(Witness((Exhibit(other),))) < key:
            yield other
