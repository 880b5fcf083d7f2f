"""Given the instances of a would-be witness, find its outcomes and ask the verifier.

Each hunter screens candidates with cached answers, so that the verifier sees few that it rejects.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice

from searcher.catalog.roles import roles
from searcher.language import syntax as s
from searcher.language.claims import Claim, Existence, Implication, Satisfies
from searcher.model.instance import Instance, Outcome
from searcher.model.results import Exhibit, Witness
from searcher.model.scope import Scope
from searcher.search.refute import violations
from searcher.search.refute.candidates import Profile, profile
from searcher.verify.witness import check_witness

Outcomes = tuple[Outcome | None, ...]

EMPTINESS = "rests_on_emptiness"
MOST_CHECKS = 3


def accepted(claim: Claim, witness: Witness, scope: Scope) -> Witness | None:
    """The witness with the verifier's explanation; None if the verifier rejects it."""
    check = check_witness(claim, witness, scope)
    if not check.accepted:
        return None
    details = {key: value for key, value in witness.details.items() if key != EMPTINESS}
    if check.rests_on_emptiness:
        details[EMPTINESS] = True
    return replace(witness, details=details, explanation=check.lines)


def assemble(claim: Claim, instances: Sequence[Instance], outcomes: Outcomes) -> Witness:
    """An unchecked witness, with each instance's role."""
    if not isinstance(claim, Satisfies):
        return Witness(tuple(map(Exhibit, instances, outcomes)))
    if claim.axiom.edit is None:
        instances = [instances[0]] * len(outcomes)
    return Witness(tuple(map(Exhibit, instances, outcomes, roles(claim.axiom, len(outcomes)))))


def confirmed(claim: Claim, candidate: Witness, scope: Scope) -> Witness | None:
    """An accepted witness on the instances of a solver's model, with all its outcomes filled in."""
    found = accepted(claim, candidate, scope)
    if not isinstance(claim, Satisfies) or (found and all(e.outcome for e in found.instances)):
        return found
    instances = [exhibit.instance for exhibit in candidate.instances]
    hints = [x for x in [candidate.instances[0].outcome] if x]
    return found and next(witnesses_on(claim, instances, scope, hints), found)


def witnesses_on(
    claim: Claim,
    instances: Sequence[Instance],
    scope: Scope,
    hints: Sequence[Outcome] = (),
    *,
    deep: bool = False,
    emptiness: bool = True,
    wanted: Callable[[Witness], bool] = bool,
) -> Iterator[Witness]:
    """Accepted witnesses on exactly these instances.

    `hints` are outcomes of the first instance to try before any other. With `deep`, the verifier's
    own search joins in. Without `emptiness`, witnesses that rest on an empty rule are left out.
    The verifier sees only those that are `wanted`.
    """
    profiles = [profile(instance) for instance in instances]
    proposals: Iterable[Outcomes] = ()
    match claim:
        case Implication():
            proposals = _implication(claim, profiles[0], hints, deep)
        case Existence(rule):
            if not any(profiles[0].holds(rule, x) for x in profiles[0].candidates(rule)):
                proposals = [(None,)]
        case Satisfies(rule) if emptiness or profiles[-1].members(rule):
            proposals = violations.proposals(claim, instances, hints)
    for outcomes in islice(proposals, MOST_CHECKS):
        draft = assemble(claim, instances, outcomes)
        witness = accepted(claim, draft, scope) if wanted(draft) else None
        if witness and (emptiness or EMPTINESS not in witness.details):
            yield witness


def breaks(claim: Implication, instance: Instance, outcome: Outcome) -> bool:
    """Whether the outcome meets one side of the claim and fails the side that should follow."""
    return any(profile(instance).holds(gap, outcome) for gap in _gaps(claim))


def _gaps(claim: Implication) -> list[s.Formula]:
    return [s.And((way.premise, s.Not(way.conclusion))) for way in claim.directions]


def _implication(
    claim: Implication, known: Profile, hints: Sequence[Outcome], deep: bool
) -> Iterator[Outcomes]:
    gaps = _gaps(claim)
    for gap in gaps:
        yield from ((x,) for x in chain(hints, known.candidates(gap)) if known.holds(gap, x))
    for gap in gaps if deep else ():
        yield from ((x,) for x in known.solved(gap))
