"""Tests on seeded instances, for what the engine cannot prove. A pass is evidence, not a proof."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import cycle, islice, product
from random import Random

from searcher.catalog import load_catalog, parse_claim
from searcher.catalog.restrictions import parse_domain
from searcher.files.jsondata import Fields
from searcher.language.claims import Claim, Existence, Implication
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.scope import Scope, parse_scope
from searcher.paper.checks import Checked, Item, Point
from searcher.paper.experiments import EXPERIMENTS
from searcher.paper.table import scope_text
from searcher.report.words import count
from searcher.runtime.errors import InputError
from searcher.search.refute.candidates import Profile
from searcher.search.refute.draws import random_instance
from searcher.verify.findings import show_vector
from searcher.verify.outcomes import find_outcome


def run_test(item: Item) -> Checked:
    """Try a query's claim, or a named experiment, on generated instances of each size in turn."""
    fields = Fields(item.data)
    if fields.has("query"):
        question = item.questions[fields.get("query", str)]
        domain, subject = question.domain, question.claim
        claim = parse_claim(subject, load_catalog(domain, question.definitions))
        experiment = partial(try_claim, claim)
    else:
        domain, subject = parse_domain(fields.get("on", str, "general")), fields.get("says", str)
        experiment = partial(fields.choice("experiment", EXPERIMENTS))
    scope = parse_scope(domain, fields.get("agents", str), fields.get("alternatives", str))
    instances = list(islice(_instances(domain, scope, item.seed), fields.get("instances", int)))
    sizes = scope_text(domain, scope)
    tally: Counter[bool | None] = Counter()
    for instance in instances:
        tally.update(experiment(instance))
        if tally[False]:
            rows = ", ".join(map(show_vector, instance.costs))
            return Checked(item, subject, sizes, (Point(subject, False, f"It fails on {rows}."),))
    says = (
        f"No failure in {count(tally[True], 'case')} on {count(len(instances), 'instance')}"
        f" from seed {item.seed}; {tally[None]} more stayed undecided."
    )
    point = (
        Point(says, True) if tally[True] > tally[None] else Point(says, None, "That is too few.")
    )
    return Checked(item, subject, sizes, (point,))


def _instances(domain: Domain, scope: Scope, seed: int) -> Iterator[Instance]:
    rng = Random(seed)
    sizes = product(scope.agents, scope.alternatives or ())
    for n, m in cycle(size for size in sizes if domain.has_instances(*size)):
        yield random_instance(domain, n, m, rng)


def try_claim(claim: Claim, instance: Instance) -> Iterator[bool | None]:
    """The verifier's answer for each case. An outcome that misses the premise is not a case."""
    if isinstance(claim, Existence):
        found = find_outcome(claim.rule, instance)
        yield found.outcome is not None if found.decided else None
    elif isinstance(claim, Implication):
        known, sides = Profile(instance), (claim.premise, claim.conclusion)
        for premise, conclusion in (sides, sides[::-1])[: 1 + claim.both_ways]:
            yield from (known.holds(conclusion, outcome) for outcome in known.members(premise))
    else:
        raise InputError("only an implication or an existence claim can be tested.")
