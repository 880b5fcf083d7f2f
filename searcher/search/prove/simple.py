"""Outcomes that every instance plainly has, each with a formula that says what is known of it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from searcher.catalog import Catalog
from searcher.kernel.derivation import Apply, Fact
from searcher.kernel.goals import goal
from searcher.kernel.problem import OUTCOME, fact_names
from searcher.kernel.world import Function, Mixture, Point, Symbol, World
from searcher.language import syntax as s
from searcher.language.claims import Existence
from searcher.language.syntax import Sort
from searcher.language.walk import descendants
from searcher.model.domains import Domain
from searcher.model.instance import ZERO, Instance, Outcome
from searcher.model.scope import Size
from searcher.numbers.poly import Poly, Unsupported
from searcher.runtime.errors import InputError
from searcher.search.prove.expansion import Effort, Expansion
from searcher.search.prove.needs import uses
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.saturation import Pending
from searcher.verify.geometry import spread

_LOW, _HIGH, _TOTAL = "minimum_attained", "maximum_attained", "weighted_optimum"
_MARTYRS, _ALL_TO_ONE = "martyrs", "all_to_one"
_GOODS = {"cost": "value", "cmin": "vmin", "cmax": "vmax", "chore": "good"}
_ALONE = "forall j: j != i => cost(j) == 0"
_SAME_COSTS = "(forall j: cost(j) == cost(j, a))"
_SAME_WEIGHTS = (
    "prob(a) == 1 and (forall alternative b: a == b and prob(b) == 1 or a != b and prob(b) == 0)"
)


@dataclass(frozen=True)
class Simple:
    """`text` holds of each alternative that the `facts` promise, or if `mixed` of their average.

    Without facts it holds of any outcome, or if `mixed` of the average of all alternatives. An
    optimum gives each agent this `weight`. If `efficient`, the alternative is improved on until no
    lottery dominates it.
    """

    text: str
    facts: tuple[str, ...] = ()
    mixed: bool = False
    weight: int = 0
    efficient: bool = False

    def notion(self, catalog: Catalog) -> s.Notion | None:
        """The formula; None if the user has given one of its words another meaning."""
        text = self.text
        if catalog.domain.is_goods:
            text = re.sub("|".join(_GOODS), lambda word: _GOODS[word[0]], text)
        with suppress(InputError):
            return catalog.notion(f"({text})")
        return None

    def on(self, instance: Instance) -> list[Outcome]:
        """Some such outcomes."""
        sign = -1 if instance.domain.is_goods == self.efficient else 1
        found = [x for fact in self.facts for x in _promised(fact, self.weight or sign, instance)]
        if not found:
            uniform = spread(instance, range(instance.width))
            others = (spread(instance, x) for x in zip(*instance.simplices, strict=True))
            return [uniform] if self.mixed else [*others, uniform]
        if self.mixed:
            return [tuple(sum(x, ZERO) / len(found) for x in zip(*found, strict=True))]
        return found

    def prove(self, via: s.Formula, domain: Domain, size: Size, oracle: Oracle) -> Proof | None:
        """That some outcome has `via`, which is its formula."""
        with suppress(Unsupported):
            expansion = _Built(self, via, World(domain, size[1]), size[0])
            if tree := oracle.certificate(expansion, oracle.ask(expansion)):
                return {"kind": "cases", "tree": tree}
        return None


ANY = Simple("n > 0")
_ENDS = (
    Simple("exists i: cost(i) == cmax(i)", (_HIGH,)),
    Simple("exists i: cost(i) == cmin(i)", (_LOW,)),
)
_MIXTURES = (
    Simple("forall i: n * cost(i) >= (n - 1) * cmin(i) + cmax(i)", (_HIGH,), True),
    Simple("forall i: n * cost(i) <= cmin(i) + (n - 1) * cmax(i)", (_LOW,), True),
    Simple(
        "forall i: 2 * n * cost(i) >= (2 * n - 1) * cmin(i) + cmax(i)"
        " and 2 * n * cost(i) <= cmin(i) + (2 * n - 1) * cmax(i)",
        (_LOW, _HIGH),
        True,
    ),
)
_TOTALS = (
    Simple("forall lottery y: sum(i: cost(i)) <= sum(i: cost(i, y))", (_TOTAL,), weight=1),
    Simple("forall lottery y: sum(i: cost(i)) >= sum(i: cost(i, y))", (_TOTAL,), weight=-1),
)
_UNIFORM = Simple("forall alternative a, alternative b: prob(a) == prob(b)", (), True)
_MARTYR = Simple(f"exists i: cost(i) > 0 and {_ALONE}", (_MARTYRS,))
_MARTYRS_MIXED = Simple("forall i: cost(i) > 0 and n * cost(i) <= cmax(i)", (_MARTYRS,), True)
_ONE_HOLDER = Simple(f"exists i: cost(i) == cmax(i) and {_ALONE}", (_ALL_TO_ONE,))
_EQUAL_SPLIT = Simple("forall i: n * cost(i) == cmax(i)", (_ALL_TO_ONE,), True)


def simple_outcomes(wanted: s.Formula, domain: Domain, size: Size) -> Iterator[Simple]:
    """Those that the domain has. Each says that it is an alternative only if that may matter."""
    ends: tuple[Simple, ...] = (_MARTYR,) * domain.has_martyrs + _ENDS
    mixtures: tuple[Simple, ...] = (_MARTYRS_MIXED,) * domain.has_martyrs + _MIXTURES
    if domain.is_private:
        ends, mixtures = (_ONE_HOLDER,), (_EQUAL_SPLIT,)
    elif size[1]:
        mixtures = (_UNIFORM,)
    found, nodes = (*ends, *mixtures, *_TOTALS), list(descendants(wanted))
    binders = (x.binder for x in nodes if isinstance(x, s.Quantified | s.Aggregate))
    if any(binder.sort is Sort.ALTERNATIVE for binder in binders):
        weights = f" and {_SAME_WEIGHTS}" * any(isinstance(x, s.Prob) for x in nodes)
        counts = any(isinstance(x, s.Where) for x in nodes) and weights
        weights += " and count(alternative b: prob(b) > 0) == 1" * bool(counts)
        pure = f"(exists alternative a: {_SAME_COSTS}{weights})"
        found = tuple(x if x.mixed else replace(x, text=f"{pure} and ({x.text})") for x in found)
    if domain.is_goods or not domain.is_private:
        best = _MARTYR if domain.has_martyrs else _ENDS[not domain.is_goods]
        found += (replace(best, text=f"pareto and ({best.text})", efficient=True),)
    known = set(fact_names(domain, size[0], rescaled=False))
    return (x for x in found if known.issuperset(x.facts))


def _promised(fact: str, weight: int, instance: Instance) -> Iterator[Outcome]:
    """Each agent's alternative. Ties go to the least total, times the weight."""
    rates: list[dict[int, Any]] = [dict(instance.rates(i)) for i in range(instance.n)]
    totals = [sum(row.get(k, 0) for row in rates) for k in range(instance.width)]
    for row in rates:
        own = [row.get(k, 0) for k in range(instance.width)]
        losses = {
            _LOW: own,
            _HIGH: [-x for x in own],
            _MARTYRS: [total - x for x, total in zip(own, totals, strict=True)],
            _ALL_TO_ONE: [k not in row for k in range(instance.width)],
        }.get(fact, totals if weight > 0 else [-x for x in totals])
        keys = [(loss, weight * total) for loss, total in zip(losses, totals, strict=True)]
        yield spread(instance, (min(x, key=keys.__getitem__) for x in instance.simplices))


class _Built(Expansion):
    """That no outcome has the formula is applied to the simple outcome alone."""

    def __init__(self, simple: Simple, via: s.Formula, world: World, agents: int) -> None:
        self._simple = simple
        self._points: list[Point] = []
        problem = goal(Existence(via), world, agents)
        super().__init__(problem, Effort(2, all_agents=simple.mixed, extremes=False, prices=False))
        if _TOTAL in simple.facts:
            weights = Function((Sort.AGENT,), Poly.of(simple.weight))
            self.name_all(self.applied(_TOTAL, weights))
        listed = world.members(Sort.ALTERNATIVE)
        named = (x for x in self.named.values() if x.sort is Sort.ALTERNATIVE)
        parts = listed or tuple(named)
        if simple.mixed:
            self._points = [Mixture(tuple((Fraction(1, len(parts)), x) for x in parts))]
        elif simple.efficient:
            self._points = [self._improved(x) for x in listed or parts[:1]]
        elif listed or not simple.facts:
            self._points = list(listed or [OUTCOME])
        elif uses(problem, s.Prob):
            self._points = list(self.name_all(self.applied("point_mass", parts[0]), 1))
        else:
            self._points = [parts[0]]
        self.objects.update(dict.fromkeys(self._points, 0))
        self.universals[0].done.clear()
        self.saturate()

    def _improved(self, start: Symbol) -> Symbol:
        sign = Poly.of(-1 if self.problem.world.domain.is_goods else 1)
        root = self.derivation.take(Fact("weighted_improvement", 0)).entries[0]
        root = self.derivation.take(Apply(root.reference, Function((Sort.AGENT,), sign))).entries[0]
        return self.name_all(self.take(Apply(root.reference, start), 0), 1)[0]

    def _wants(self, fact: str) -> bool:
        if fact == "expectation":
            return self._simple is _UNIFORM
        if fact == "certainty":
            return super()._wants(fact)
        return fact != _TOTAL and fact in ("bounds", "nothing_free", *self._simple.facts)

    def _apply(self, pending: Pending, value: Any, generation: int) -> None:
        if pending.entry.step or value in self._points:
            super()._apply(pending, value, generation)
