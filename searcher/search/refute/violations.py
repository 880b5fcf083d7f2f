"""Outcomes that seem to break an axiom on given instances, judged on those known to be returned."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from itertools import chain, islice
from typing import Any

from searcher.algebra.conditions import Condition
from searcher.algebra.polynomials import UNDECIDED, Undecided
from searcher.language import edits
from searcher.language import syntax as s
from searcher.language.axioms import Violation, over_returned, reordered, same_costs, violations
from searcher.language.claims import Satisfies
from searcher.language.walk import descendants, free_variables
from searcher.language.witnesses import shown_names
from searcher.model.instance import Instance, Outcome
from searcher.runtime import clock
from searcher.search.refute import lotteries
from searcher.search.refute.candidates import profile
from searcher.verify.geometry import Case
from searcher.verify.interpret.formulas import join
from searcher.verify.interpret.pairs import Pair
from searcher.verify.interpret.terms import CONTINUOUS, Bindings

MOST_TRIED = 200
MOST_TWINNED = 3


def proposals(
    claim: Satisfies, instances: Sequence[Instance], hints: Sequence[Outcome]
) -> Iterator[tuple[Outcome | None, ...]]:
    """Outcomes for a witness on these instances. Both are in the order of a witness."""
    axiom, ordered = claim.axiom, reordered(claim.axiom, instances)
    pair = ordered[0], ordered[-1]
    for places in edits.related(axiom.edit.change, *pair) if axiom.edit else [()]:
        for violation in violations(axiom):
            screen = _Screen(axiom, claim.rule, pair, places)
            screen.hints = {reordered(axiom, (False, True))[0]: hints}
            yield from (reordered(axiom, found) for found in screen.outcomes(violation))


@lru_cache(maxsize=1024)
def _stages(violation: Violation, names: tuple[str, ...]) -> list[list[s.Formula]]:
    """The conditions that can be tested with none, one, two of the outcomes; the cheapest first."""

    def effort(part: s.Formula) -> int:
        return sum(isinstance(node, s.Returned | s.Notion) for node in descendants(part))

    stages: list[list[s.Formula]] = [[] for _ in range(len(names) + 1)]
    for part in sorted(violation.given(names), key=effort):
        used = free_variables(part)
        stages[max((k for k, x in enumerate(names, 1) if x in used), default=0)].append(part)
    return stages


@lru_cache(maxsize=256)
def _sees_weights(axiom: s.AxiomDefinition) -> bool:
    return any(isinstance(node, s.Prob | s.Share) for node in descendants(axiom.body))


class _Screen(Pair):
    """Takes the outcomes that are known to be returned for all that are."""

    hints: dict[bool, Sequence[Outcome]]

    def outcomes(self, violation: Violation) -> Iterator[tuple[Outcome | None, ...]]:
        shown = violation.outcomes(self.axiom.edit is not None)
        binders = [binder for binder in violation.binders if binder in shown]
        stages = _stages(violation, tuple(binder.name for binder in binders))
        tries = iter(range(MOST_TRIED))

        def extend(bound: Bindings, k: int) -> Iterator[Bindings]:
            if not all(self._may_hold(part, bound) for part in stages[k]):
                return
            if k == len(binders):
                yield bound
                return
            instance = self.sides[binders[k].primed].instance
            for x, _ in zip(self._candidates(binders[k], violation, bound), tries, strict=False):
                yield from extend({**bound, binders[k].name: Case(instance, x)}, k + 1)

        for bound in extend(self.edited, 0):
            names = shown_names(violation, self.axiom.edit is not None)
            yield tuple(self._outcome(bound, name, bool(k)) for k, name in enumerate(names))

    def _may_hold(self, formula: s.Formula, bound: Bindings) -> bool:
        clock.tick()
        with suppress(*UNDECIDED):
            return self.condition(formula, bound) is not False
        return True

    def _members(self, primed: bool, first: Iterable[Outcome]) -> Iterator[Outcome]:
        known = profile(self.sides[primed].instance)
        yield from (x for x in first if known.holds(self.rule, x))
        yield from known.members(self.rule)
        if _sees_weights(self.axiom):
            twins = (y for x in known.members(self.rule)[:MOST_TWINNED] for y in known.twins(x))
            yield from (y for y in twins if known.holds(self.rule, y))

    def _candidates(
        self, binder: s.Binder, violation: Violation, bound: Bindings
    ) -> Iterable[Outcome]:
        instance = self.sides[binder.primed].instance
        hints = self.hints.get(binder.primed, ())
        if s.Returned(binder.name, binder.primed) in violation.conditions:
            return self._members(binder.primed, hints)
        for sides in filter(None, map(same_costs, violation.conditions)):
            for own, other in (sides, sides[::-1]):
                if own.at == binder.name and isinstance(case := bound.get(other.at), Case):
                    return self._with_costs(instance, case)
        known = profile(instance)
        plain = islice(known.candidates(s.TRUE), MOST_TRIED // 10)
        return chain(hints, [lotteries.uniform(instance)], self._members(binder.primed, ()), plain)

    def _with_costs(self, instance: Instance, case: Case) -> Iterable[Outcome]:
        if instance is case.instance:
            return profile(instance).twins(case.outcome)
        if instance.width == len(case.outcome) and Case(instance, case.outcome).costs == case.costs:
            return [case.outcome]
        return filter(None, [lotteries.with_costs(instance, case.costs)])

    def _outcome(self, bound: Bindings, name: str | None, second: bool) -> Outcome | None:
        """With an edit, an instance without a variable shows an outcome that is returned there."""
        paired = self.axiom.edit is not None
        if name is None:
            return next(self._members(second, ()), None) if paired else None
        outcome: Outcome = self.moved(bound[name], second and paired).outcome
        return outcome

    def condition(self, formula: s.Formula, bound: Bindings, wanted: bool = True) -> Condition:
        match formula:
            case s.Returned() | s.Notion():
                notion, case = self.said(formula, bound)
                if (holds := profile(case.instance).holds(notion, case.outcome)) is None:
                    raise Undecided("the verifier cannot tell")
                return holds is wanted
            case s.Quantified(kind, binder) if binder.sort in CONTINUOUS:
                if (body := over_returned(formula)) is None:
                    raise Undecided("this is left to the verifier")
                instance = self.sides[binder.primed].instance
                points: Any = (x for x in bound.values() if isinstance(x, Case))
                named = [x.outcome for x in points if x.instance is instance]
                calls = (
                    partial(self.condition, body, {**bound, binder.name: Case(instance, x)}, wanted)
                    for x in self._members(binder.primed, named)
                )
                return join((kind == "forall") == wanted, calls)
        return super().condition(formula, bound, wanted)
