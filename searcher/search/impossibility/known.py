"""Looking among the known rules for one that meets every item of a claim about all rules."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace

from searcher.catalog import Catalog
from searcher.kernel.goals import EVEN
from searcher.language import syntax as s
from searcher.language.claims import (
    Implication,
    Impossibility,
    Universal,
    requirements,
    spell,
    spell_claim,
)
from searcher.language.printer import as_notion
from searcher.model.question import Question
from searcher.model.results import Result, Verdict
from searcher.runtime import clock

_FIRST_SECONDS = 0.3
_GROWTH = 4


class KnownRules:
    """The rules that may yet meet every item, and the answers so far about each.

    With `missed`, a rule must also fail to return some outcome that has this property.
    """

    def __init__(
        self,
        items: Impossibility,
        catalog: Catalog,
        question: Question,
        settle: Callable[[Question], Result],
        missed: s.Formula | None = None,
    ) -> None:
        self._items, self._settle, self._missed = items, settle, missed
        self._question = replace(question, title="", source="", expect=None)
        notions = sorted(catalog.definitions(), key=lambda d: (d.builtin, d.kind != "rule"))
        self.standing: list[s.Formula] = [s.Notion(definition) for definition in notions]
        self.nothing = s.And((self.standing[0], s.Not(self.standing[0])))
        # The most that a rule with the properties can return, and the least that one must.
        self.greatest = _conjunction(items.properties)
        self.least: s.Formula = self.nothing
        if "weak_symmetry" in items.builtin_axioms:
            self.least = _conjunction((*items.properties, as_notion(EVEN, catalog.domain)))
        if items.properties and self.greatest not in self.standing:
            self.standing.insert(0, self.greatest)
        self._answers: dict[tuple[Universal, Verdict], Result] = {}
        seconds = min(_FIRST_SECONDS, question.timeout / 5)
        self._allowance: defaultdict[Universal, float] = defaultdict(lambda: seconds)

    def name(self, rule: s.Formula) -> str:
        """What follows the words "the rule"."""
        return (
            "that returns nothing" if rule is self.nothing else spell(rule, self._question.domain)
        )

    def answers(self, rule: s.Formula) -> tuple[Result, ...]:
        """The proofs that the rule meets every item, and then the outcome that it misses."""
        return tuple(self._answers[wish] for wish in self._wishes(rule))

    def search(self) -> Iterator[s.Formula | None]:
        """In each step, work on the cheapest open claim. The last step may give a rule.

        A claim counts as cheaper the more has been settled about its rule.
        """
        while self.standing:
            turns = []
            for rule in self.standing:
                wishes = self._wishes(rule)
                if not (left := [wish for wish in wishes if wish not in self._answers]):
                    yield rule
                    return
                promise = _GROWTH ** (len(wishes) - len(left))
                turns += [(self._allowance[wish[0]] / promise, rule, wish) for wish in left]
            _, rule, (part, wanted) = min(turns, key=lambda turn: turn[0])
            verdict = self.ask(part, self._allowance[part]).verdict
            self._allowance[part] *= _GROWTH
            if verdict not in (wanted, Verdict.UNKNOWN):
                self.standing.remove(rule)
            elif all(wish in self._answers for wish in self._wishes(rule)):
                continue
            yield None

    def meets_all(self, rule: s.Formula, seconds: float) -> bool:
        """Spend up to so much time on each claim about one rule."""
        wishes = (wish for wish in self._wishes(rule) if wish not in self._answers)
        return all(self.ask(part, seconds).verdict is wanted for part, wanted in wishes)

    def _wishes(self, rule: s.Formula) -> list[tuple[Universal, Verdict]]:
        wishes = [(part, Verdict.PROVED) for part in requirements(self._items, rule)]
        if self._missed is not None:
            wishes.append((Implication(self._missed, rule), Verdict.REFUTED))
        return wishes

    def ask(self, part: Universal, seconds: float) -> Result:
        """Settle one claim about one rule, and keep the answer."""
        clock.tick()
        text, timeout = spell_claim(part, self._question.domain), min(seconds, clock.remaining())
        result = self._settle(replace(self._question, claim=text, timeout=timeout))
        self._answers[part, result.verdict] = result
        return result


def _conjunction(parts: tuple[s.Formula, ...]) -> s.Formula:
    return parts[0] if len(parts) == 1 else s.And(parts)
