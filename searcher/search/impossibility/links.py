"""Propagates what the axioms force, from one instance through those linked to it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from random import Random
from typing import TypeAlias

from searcher.algebra import lp
from searcher.algebra.decide.solving import cubes, linear_model
from searcher.algebra.lp import Row
from searcher.language import syntax as s
from searcher.language.axioms import gives_outcome
from searcher.language.claims import Impossibility
from searcher.model.assumptions import identity_instance
from searcher.model.instance import Instance, Outcome, Vector
from searcher.model.scope import Scope
from searcher.numbers.exact import Number
from searcher.search.refute import lotteries, partners
from searcher.search.refute.candidates import profile
from searcher.search.refute.instances import make_instance
from searcher.verify import relations
from searcher.verify.checks import Rejected
from searcher.verify.envelope import Depth, Envelope
from searcher.verify.geometry import badness, cost_terms, extreme, weigh
from searcher.verify.impossibility.facts import Known
from searcher.verify.impossibility.propagation import Argument
from searcher.verify.impossibility.steps import CONTRADICTION, PROPERTIES, Step
from searcher.verify.outcomes import find_outcome

MOST_RAISES = 4

_Bounds: TypeAlias = dict[Step, list[list[tuple[Row, ...]]]]


def looks_contradictory(claim: Impossibility, scope: Scope, root: Instance) -> bool:
    """A quick pass that takes the worst outcome seen for the worst possible.

    That can only err towards a contradiction, so `argue` is needed on few instances.
    """
    return _Propagation(_Hasty(claim, scope)).explore(root)


def argue(claim: Impossibility, scope: Scope, root: Instance) -> list[Step] | None:
    """Steps that reach a contradiction around this instance, with none to spare; or None."""
    bounds: _Bounds = {}

    def stands(kept: Sequence[Step]) -> bool:
        replay = _Remembering(claim, scope, bounds)
        with suppress(Rejected):
            return all(replay.apply(step) for step in kept)
        return False

    for rough in (True, False)[not claim.properties :]:
        if _Propagation(argument := _Remembering(claim, scope, bounds), rough).explore(root):
            break
    else:
        return None
    steps, spare = _leading_up(argument.steps), True
    while spare:
        spare = False
        for step in reversed(steps[:-1]):
            if step in steps and stands(rest := _leading_up([x for x in steps if x is not step])):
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


class _Hasty(Argument):
    """Believes every bound."""

    def bounded(self, step: Step, known: Known) -> list[str]:
        return []


class _Remembering(Argument):
    """Establishes a bound once for each set of limits that it is asked under."""

    def __init__(self, claim: Impossibility, scope: Scope, bounds: _Bounds) -> None:
        super().__init__(claim, scope)
        self._bounds = bounds

    def bounded(self, step: Step, known: Known) -> list[str]:
        limits = [limit.rows for limit in known.limits]
        if limits not in self._bounds.setdefault(step, []):
            super().bounded(step, known)
            self._bounds[step].append(limits)
        return []


class _Contradiction(Exception):
    """The argument is complete."""


class _Propagation:
    """If `rough`, bounds come from the linear consequences of the properties, which is quick."""

    def __init__(self, argument: Argument, rough: bool = False) -> None:
        self.argument, self.axioms, self.rough = argument, argument.claim.builtin_axioms, rough
        self.hasty = isinstance(argument, _Hasty)
        self.wanted = s.And(argument.claim.properties)
        self.visited: set[Instance] = set()
        self.passed: dict[Instance, list[Outcome]] = {}

    def explore(self, root: Instance) -> bool:
        """Whether a contradiction turns up on the instance or its neighbours."""
        try:
            self._learn(root)
            self._conclude(root)
            self._link(root)
        except _Contradiction:
            return True
        return False

    def _take(self, step: Step) -> bool:
        with suppress(Rejected):
            self.argument.apply(step)
            return True
        return False

    def _inside(self, instance: Instance) -> bool:
        return self.argument.scope.contains(instance.n, instance.m)

    def _learn(self, instance: Instance) -> Known:
        """Apply the axioms that say something of this instance, given simpler ones."""
        if instance not in self.visited:
            self.visited.add(instance)
            if any(map(gives_outcome, self.argument.claim.axioms)):
                self._take(Step("nonempty", instance, instance))
            if "weak_symmetry" in self.axioms:
                self._from_identity(instance)
            if "participation" in self.axioms:
                for agent in range(instance.n):
                    smaller = partners.without(instance, agent)
                    if smaller and self._inside(smaller):
                        self._bound("participation", instance, agent, self._learn(smaller))
        return self.argument.about(instance)

    def _from_identity(self, instance: Instance) -> None:
        """Use the identity instance, or a rescaling of it whose upward closure holds this one."""
        if relations.is_identity(instance):
            self._take(Step("weak_symmetry", instance, instance))
            return
        rescale, n = "scale_freeness" in self.axioms, instance.n
        rows = zip(instance.costs, instance.cmax, strict=True)
        unit = make_instance(instance.domain, ([e / (top or 1) for e in row] for row, top in rows))
        if rescale and unit and relations.is_identity(unit):
            self._learn(unit)
            self._take(Step("scale_freeness", instance, unit))
            return
        identity = identity_instance(instance.domain, n)
        if "lower_contraction" not in self.axioms or not self._inside(identity):
            return
        vectors = [identity.cost_vector(lotteries.uniform(identity))]
        if rescale:  # A rescaled simplex touches the cost set at its centre just where PF holds.
            touching = profile(instance).rule("positive_pf") or ()
            vectors += map(instance.cost_vector, filter(lotteries.is_rational, touching))
        for costs in dict.fromkeys(vectors):
            if all(costs) and extreme(instance, weigh(instance, [1 / c for c in costs]))[0] >= n:
                pairs = zip(identity.costs, costs, strict=True)
                if larger := make_instance(
                    instance.domain, ([e * n * c for e in r] for r, c in pairs)
                ):
                    self._learn(larger)
                    self._take(Step("lower_contraction", instance, larger, costs=costs))

    def _link(self, root: Instance) -> None:
        """Carry what is known between the instance and a few others of its kind."""
        known, rng = self.argument.about(root), Random(hash(root.costs))
        if not known.returned:
            return
        if "lower_contraction" in self.axioms:
            for outcome, costs in self._forced(known):
                for smaller in filter(self._inside, partners.contractions(root, outcome, rng)):
                    self._learn(smaller)
                    if self._take(Step("lower_contraction", smaller, root, costs=costs)):
                        self._conclude(smaller)
        if "strategyproofness" in self.axioms:
            for other in partners.misreports(root, rng):
                agent = relations.changed_agent(root, other)
                for truth, lie in ((root, other), (other, root)):
                    if self._learn(other).returned:
                        self._bound("strategyproofness", truth, agent, self._learn(lie))
                        self._conclude(truth)
        if "scale_freeness" in self.axioms:
            for agent in range(root.n if known.properties else 0):
                self._bound(PROPERTIES, root, agent, known)
            for other in partners.rescalings(root, rng):
                self._learn(other)
                self._take(Step("scale_freeness", other, root))
                self._conclude(other)

    def _conclude(self, instance: Instance) -> None:
        known = self.argument.about(instance)
        if "cost_consistency" in self.axioms:
            for outcome, _ in self._forced(known):
                for twin in profile(instance).twins(outcome):
                    if not self._allowed(known, twin):
                        self._take(Step("cost_consistency", instance, instance, outcome=twin))
        for x in (lotteries.uniform(instance), *self.passed.get(instance, ())):
            if all(fact.met_by(x) for fact in known.returned) and self._allowed(known, x):
                return
        if self._take(Step(CONTRADICTION, instance, instance)):
            raise _Contradiction

    def _forced(self, known: Known) -> list[tuple[Outcome, Vector]]:
        """Cost vectors that the rule seems bound to return, each with an outcome."""
        forced = {}
        for fact in known.returned:
            examples = self._examples(known, fact.rows)
            vectors = set(map(known.instance.cost_vector, examples))
            if len(vectors) == 1 and lotteries.is_rational(examples[0]):
                forced[vectors.pop()] = examples[0]
        return [(outcome, costs) for costs, outcome in forced.items()]

    def _bound(self, by: str, instance: Instance, agent: int, source: Known) -> None:
        """Take the step whose bound is the agent's worst outcome that `source` allows."""
        sign = badness(instance)
        loss = cost_terms(instance, agent, sign)
        worst = lp.maximize(loss, source.region(), instance.width)
        examples = [worst] if worst and self._allowed(source, worst) else []
        examples = examples or (self._few_examples if self.hasty else self._examples)(source)
        self.passed.setdefault(instance, []).extend(examples[:3])
        floor = min(sign * instance.cmin[agent], sign * instance.cmax[agent]) - 1
        level = max((lp.dot(loss, x) for x in examples), default=floor)
        raises = MOST_RAISES if source.properties and not (self.hasty and examples) else 0
        if raises and self.rough:
            level, raises = max([level, *self._ceilings(loss, source)]), 0
        for _ in range(raises):
            rows = source.region([Row(loss, ">", level)])
            if (worse := find_outcome(self.wanted, source.instance, rows).outcome) is None:
                break
            level = lp.dot(loss, worse)
        if level < max(sign * instance.cmin[agent], sign * instance.cmax[agent]):
            self._take(Step(by, instance, source.instance, agent, sign * level))

    def _ceilings(self, loss: dict[int, Number], known: Known) -> Iterator[Number]:
        """The greatest loss on each polyhedron of the properties' envelope."""
        envelope = Envelope(self.wanted, known.instance)
        objective = envelope.point.linear(loss.items())
        for cube, _ in cubes(envelope.condition(Depth.USER_DEFINITIONS)):
            yield objective.at(linear_model(cube, objective) or {})

    def _examples(self, known: Known, rows: Sequence[Row] = ()) -> list[Outcome]:
        """Outcomes that meet the rows and that nothing known forbids."""
        point = lp.feasible(known.region(rows), known.instance.width)
        if point is None:
            return []
        pool = [point, *profile(known.instance).candidates(self.wanted)]
        return [x for x in pool if all(row.met_by(x) for row in rows) and self._allowed(known, x)]

    def _few_examples(self, known: Known) -> list[Outcome]:
        """Like `_examples`, but content with one rule's outcomes where the allowed set is thin."""
        if not self._allowed(known, lotteries.uniform(known.instance)):
            for outcomes in profile(known.instance).landmarks():
                if allowed := [x for x in outcomes if self._allowed(known, x)]:
                    return allowed
        return self._examples(known)

    def _allowed(self, known: Known, outcome: Outcome) -> bool:
        met = all(limit.met_by(outcome) for limit in known.limits)
        return met and bool(profile(known.instance).holds(self.wanted, outcome))
