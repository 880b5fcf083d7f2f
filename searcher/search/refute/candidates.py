"""Outcomes that are likely to have a property, and a cache of what is known about an instance.

Everything here only proposes. A candidate that is missed costs a witness, never a wrong answer.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import cached_property, lru_cache, partial
from itertools import chain, combinations, groupby, islice
from random import Random

from searcher.algebra.decide.solving import cubes, linear_model
from searcher.algebra.polynomials import UNDECIDED
from searcher.language import syntax as s
from searcher.language.walk import descendants, free_variables
from searcher.model.instance import Instance, Outcome
from searcher.numbers.exact import Number
from searcher.rules import rule_outcomes
from searcher.rules.optimise.forms import Unsupported, value
from searcher.rules.optimise.optimum import propose_optima
from searcher.runtime import clock
from searcher.search.refute import lotteries
from searcher.verify.geometry import mix
from searcher.verify.outcomes import find_outcome
from searcher.verify.properties import holds
from searcher.verify.symbolic import Unknown
from searcher.verify.tabled import has_table, is_tabled, listed_outcomes, solutions

CACHED_INSTANCES = 1500
MOST_PIECES = 3
CLIMBING_SECONDS = 0.05
LANDMARKS_FOR_BADS = ("positive_pf", "flipped_mnw")
LANDMARKS_FOR_GOODS = ("mnw",)

_EFFORT = {s.Sort.LOTTERY: 10, s.Sort.COALITION: 20, s.Sort.REAL: 5, s.Sort.TABLE: 15}


class Profile:
    """One instance, with the rules computed and the notions judged on it so far."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self._rules: dict[s.Definition | str, tuple[Outcome, ...] | None] = {}
        self._truths: dict[Outcome, dict[s.Definition, bool | None]] = {}
        self._members: dict[s.Formula, tuple[Outcome, ...]] = {}
        self._twins: dict[Outcome, list[Outcome]] = {}

    def holds(self, formula: s.Formula, outcome: Outcome) -> bool | None:
        """The verifier's answer, remembered for each notion, and the cheapest parts first."""
        return self._holds(formula, outcome, self._truths.setdefault(outcome, {}))

    def _holds(
        self, formula: s.Formula, outcome: Outcome, known: dict[s.Definition, bool | None]
    ) -> bool | None:
        match formula:
            case s.Notion(definition):
                if definition not in known:
                    clock.tick()
                    if isinstance(definition.body, s.And) and not definition.builtin:
                        known[definition] = self._holds(definition.body, outcome, known)
                    else:
                        known[definition] = holds(formula, self.instance, outcome)
                return known[definition]
            case s.Not(body):
                answer = self._holds(body, outcome, known)
                return None if answer is None else not answer
            case s.And(parts) | s.Or(parts):
                decisive, decided = isinstance(formula, s.Or), True
                for part in cheapest_first(parts):
                    if (answer := self._holds(part, outcome, known)) is decisive:
                        return decisive
                    decided &= answer is not None
                return not decisive if decided else None
        return holds(formula, self.instance, outcome)

    def members(self, formula: s.Formula) -> tuple[Outcome, ...]:
        """Some outcomes that have the property, simplest kinds first."""
        if formula not in self._members:
            found = tuple(x for x in self.candidates(formula) if self.holds(formula, x))
            self._members[formula] = found or self.solved(formula)
        return self._members[formula]

    def solved(self, formula: s.Formula) -> tuple[Outcome, ...]:
        """The outcome that the verifier's own search finds, unless the rules leave no room."""
        if not self.allows(formula) or self.confined(formula) == () or self.is_listed(formula):
            return ()
        outcome = find_outcome(formula, self.instance).outcome
        return () if outcome is None else (outcome,)

    def allows(self, formula: s.Formula) -> bool:
        """False if a part of the formula that speaks of the instance alone fails."""
        parts = instance_conditions(formula)
        return not parts or self.holds(s.And(parts), self._anything) is not False

    def is_listed(self, formula: s.Formula) -> bool:
        """Whether the formula is confined to a user's rule whose outcomes are all known."""
        if isinstance(formula, s.And):
            return any(map(self.is_listed, formula.parts))
        return is_tabled(formula) and listed_outcomes(formula, self.instance) is not None

    @cached_property
    def _anything(self) -> Outcome:
        return next(self.instance.pure_outcomes())

    def candidates(self, formula: s.Formula) -> Iterator[Outcome]:
        """Distinct outcomes worth testing for the property, computed as they are asked for."""
        if not self.allows(formula):
            return
        confined = self.confined(formula)
        stream = self._general(formula) if confined is None else self._around(confined, formula)
        seen: set[Outcome] = set()
        for outcome in stream:
            if outcome not in seen:
                seen.add(outcome)
                yield outcome

    def confined(self, formula: s.Formula) -> tuple[Outcome, ...] | None:
        """The outcomes of the rules that the formula is confined to; None if there are no such."""
        match formula:
            case s.Notion(definition) if definition.kind == "rule" and definition.builtin:
                return self.rule(definition.name)
            case s.Notion(s.Definition(body=s.Optimal() as optimal) as definition):
                if definition not in self._rules:
                    self._rules[definition] = self._optima(definition, optimal) or None
                return self._rules[definition]
            case s.Notion(definition) if is_tabled(formula):
                if definition not in self._rules:
                    self._rules[definition] = self._tabled(formula, definition)
                return self._rules[definition]
            case s.Notion(definition, s.OUTCOME):
                return self.confined(definition.body)
            case s.And(parts):
                return next((x for x in map(self.confined, parts) if x is not None), None)
            case s.Or(parts):
                sets = [x for x in map(self.confined, parts) if x is not None]
                return tuple(chain(*sets)) if len(sets) == len(parts) else None
        return None

    def _tabled(self, rule: s.Formula, definition: s.Definition) -> tuple[Outcome, ...] | None:
        """The one outcome that the rule's equations leave, or else the best and worst for each."""
        instance = self.instance
        if (listed := listed_outcomes(rule, instance)) is not None:
            for outcome in listed:
                self._truths.setdefault(outcome, {})[definition] = True
            return listed
        if not has_table(rule) or (found := solutions(rule, instance)) is None:
            return self.confined(definition.body)
        point, models = Unknown(instance), []
        with suppress(*UNDECIDED):
            for cube, model in islice(cubes(found.rest), MOST_PIECES):
                goals = (found.reduced(cost * sign) for cost in point.costs for sign in (1, -1))
                models += [model, *(linear_model(cube, goal) for goal in goals)]
            return tuple({point.at(found.completed(x)): 0 for x in models if x is not None})
        return None

    def _optima(self, definition: s.Definition, optimal: s.Optimal) -> tuple[Outcome, ...]:
        """A local search is slow, so it needs time, and simple outcomes that are beaten."""
        best = self._best(definition, optimal, climbs=False)
        is_optimal = best and self.holds(s.Notion(definition), best[0]) is not False
        if is_optimal or clock.remaining() < CLIMBING_SECONDS:
            return best
        return self._best(definition, optimal, climbs=True)

    def _best(
        self, definition: s.Definition, optimal: s.Optimal, climbs: bool
    ) -> tuple[Outcome, ...]:
        """The best of the optimiser's proposals, plain outcomes, and those of rules in `among`."""
        accept = partial(self.holds, optimal.among)
        proposed = propose_optima(definition, self.instance, accept, climbs)
        named = (x for rule in _named_rules(optimal.among) for x in self.confined(rule) or ())
        sign = 1 if optimal.sense == "minimize" else -1
        losses: dict[Outcome, Number] = {}
        for outcome in dict.fromkeys([*proposed, *named, *self._plain]):
            with suppress(Unsupported, *UNDECIDED):
                losses[outcome] = sign * value(
                    optimal.objective, self.instance, {s.OUTCOME: outcome}
                )
        for _, tied in groupby(sorted(losses, key=losses.__getitem__), losses.__getitem__):
            if best := tuple(filter(accept, tied)):
                return best
        return proposed

    def rule(self, name: str) -> tuple[Outcome, ...] | None:
        """The outcomes of a built-in rule, one for each cost vector."""
        if name not in self._rules:
            self._rules[name] = rule_outcomes(name, self.instance)
        return self._rules[name]

    def landmarks(self) -> Iterator[tuple[Outcome, ...]]:
        """The outcomes of each Nash rule, which tend to lie in thin sets such as the cores."""
        names = LANDMARKS_FOR_GOODS if self.instance.domain.is_goods else LANDMARKS_FOR_BADS
        return (self.rule(name) or () for name in names)

    def twins(self, outcome: Outcome) -> list[Outcome]:
        """A few other outcomes with the same cost vector."""
        if outcome not in self._twins:
            self._twins[outcome] = lotteries.twins(self.instance, outcome)
        return self._twins[outcome]

    def _around(self, outcomes: Iterable[Outcome], formula: s.Formula) -> Iterator[Outcome]:
        """A rule's outcomes, then the mixtures and twins that it may return as well."""
        yield from sorted(outcomes, key=lambda outcome: not lotteries.is_rational(outcome))
        rational = list(islice(filter(lotteries.is_rational, outcomes), 4))
        yield from (mix(x, y, lotteries.HALF) for x, y in combinations(rational, 2))
        if sees_weights(formula):
            yield from chain.from_iterable(map(self.twins, rational))

    def _general(self, formula: s.Formula) -> Iterator[Outcome]:
        yield from self._plain
        # A guess seldom meets an equation. On a segment, any can be solved.
        if _has_equation(formula, linear=self.instance.width > 2):
            found = find_outcome(formula, self.instance)
            yield from filter(None, [found.outcome])
            if found.decided:
                return
        for notion in _named_rules(formula):
            yield from self.confined(notion) or ()
        landmarks = [x for outcomes in self.landmarks() for x in outcomes[:3]]
        near = [
            x if lotteries.is_rational(x) else lotteries.rounded(self.instance, x, 60)
            for x in landmarks
        ]
        yield from near
        yield from (mix(x, y, lotteries.HALF) for x, y in combinations(near[:3], 2))
        for outcome in near:
            for step in (Fraction(1, 5), Fraction(1, 40)):
                yield from lotteries.nudges(self.instance, outcome, step, 3)
        yield from landmarks

    @cached_property
    def _plain(self) -> list[Outcome]:
        """Alternatives and simple mixtures, and a few finer ones that vary with the instance."""
        instance = self.instance
        rng = Random(hash(instance.costs))
        return [
            *lotteries.grid(instance, 1, max(instance.m, lotteries.GRID_POINTS)),
            lotteries.uniform(instance),
            *lotteries.grid(instance, 2),
            *lotteries.grid(instance, 3, 10),
            *(lotteries.random_outcome(instance, rng) for _ in range(4)),
        ]


@lru_cache(maxsize=CACHED_INSTANCES)
def profile(instance: Instance) -> Profile:
    """The shared profile of an instance."""
    return Profile(instance)


@lru_cache(maxsize=4096)
def instance_conditions(formula: s.Formula) -> tuple[s.Formula, ...]:
    """The conjuncts that do not speak of the outcome."""
    match formula:
        case s.And(parts):
            return tuple(chain.from_iterable(map(instance_conditions, parts)))
        case s.Notion(s.Definition(body=body)) if s.OUTCOME in free_variables(body):
            return instance_conditions(body)
        case s.Notion():
            return (formula,)
    return () if s.OUTCOME in free_variables(formula) else (formula,)


@lru_cache(maxsize=4096)
def cheapest_first(parts: tuple[s.Formula, ...]) -> list[s.Formula]:
    def effort(formula: s.Formula) -> int:
        return sum(
            _EFFORT.get(node.binder.sort, 1) if isinstance(node, s.Quantified) else 10
            for node in descendants(formula)
            if isinstance(node, s.Quantified | s.Optimal)
        )

    return sorted(parts, key=effort)


@lru_cache(maxsize=4096)
def _named_rules(formula: s.Formula) -> list[s.Notion]:
    """The rules that the formula names, other than only to exclude their outcomes."""
    match formula:
        case s.Notion(definition) if definition.kind == "rule":
            return [formula]
        case s.Not(s.Notion()):
            return []
        case s.And(parts) | s.Or(parts):
            return [notion for part in parts for notion in _named_rules(part)]
    notions = (node for node in descendants(formula) if isinstance(node, s.Notion))
    return [s.Notion(node.definition) for node in notions if node.definition.kind == "rule"]


@lru_cache(maxsize=4096)
def sees_weights(formula: s.Formula) -> bool:
    """Whether the formula may tell apart two outcomes with the same cost vector."""
    return any(isinstance(node, s.Prob | s.Share) for node in descendants(formula))


@lru_cache(maxsize=4096)
def _has_equation(formula: s.Formula, linear: bool) -> bool:
    """Whether the formula demands an equation of the outcome, or a `linear` one."""

    def moves(term: s.Term) -> bool:
        return s.OUTCOME in free_variables(term)

    match formula:
        case s.And(parts):
            return any(_has_equation(part, linear) for part in parts)
        case s.Notion(s.Definition(body=body), s.OUTCOME) | s.Quantified("forall", _, body):
            return _has_equation(body, linear)
        case s.Compare("==", left, right) if moves(left) or moves(right):
            return not linear or not any(
                (x.op == "/" or (x.op == "*" and moves(x.left))) and moves(x.right)
                for x in descendants(formula)
                if isinstance(x, s.Arith)
            )
    return False
