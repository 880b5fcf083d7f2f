"""`least t:` and `greatest t:`: a bracket for each number of agents, and a formula for all."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from math import inf

from searcher.catalog import Catalog
from searcher.language.analysis.monotone import check_monotone
from searcher.language.claims import BestConstant, Existence, Implication
from searcher.model.bounds import Bound, listed_agents
from searcher.model.question import Question
from searcher.model.results import Result, Verdict
from searcher.model.scope import BEYOND
from searcher.runtime import clock
from searcher.search.constants.bracket import FAR, Bracket
from searcher.search.constants.formulas import guess_formula
from searcher.verify.constants import formula_at

FIRST_SECONDS = 1.0
GROWTH = 2.5
# A bracket's turn, in units of the time for one question.
TURN = 4
ENOUGH_VALUES = 3
FORMULA_SECONDS = 8.0
POLISH_SHARE = 1 / 12


def settle_constant(
    best: BestConstant,
    catalog: Catalog,
    question: Question,
    blank: Result,
    settle: Callable[[Question], Result],
    certify: Callable[[Question], Result],
) -> Result:
    """The bounds that can be shown within the question's time.

    `certify` is a slower `settle`, which also tries to do without a solver's word.
    """
    check_monotone(best, question.domain, question.scope)
    search = _Search(best, catalog, replace(question, title="", source="", expect=None), settle)
    with suppress(clock.OutOfTime), clock.limit(question.timeout):
        with clock.attempt(question.timeout * (1 - POLISH_SHARE)):
            search.run()
        for bracket in search.brackets.values():
            with clock.attempt(min(clock.remaining() / 2, FIRST_SECONDS)):
                bracket.polish()
        for bracket in search.brackets.values():
            bracket.certify(certify, clock.remaining() / 2)
    return search.result(blank)


@dataclass
class _Search:
    best: BestConstant
    catalog: Catalog
    question: Question
    settle: Callable[[Question], Result]

    def __post_init__(self) -> None:
        self.brackets = {
            n: Bracket(self.best, self.catalog, self._for(range(n, n + 1)), self.settle)
            for n, unbounded in listed_agents(self.question.scope)
            if not unbounded
        }
        self.formula: tuple[str, Result] | None = None
        self.tried: dict[str, float] = {}  # The seconds that a formula had; infinite if false.

    def _for(self, agents: range) -> Question:
        return replace(self.question, scope=replace(self.question.scope, agents=agents))

    def run(self) -> None:
        """Visit the open brackets in turn, for longer each round."""
        brackets, timeout = self.brackets, self.question.timeout
        seconds = min(FIRST_SECONDS, timeout / (2 * TURN * len(brackets)))
        while waiting := [n for n, each in brackets.items() if not each.is_finished]:
            for n in waiting:
                clock.tick()
                if n - 1 in brackets:
                    brackets[n].inherit(brackets[n - 1], seconds)
                if brackets[n].low is None:
                    brackets[n].sample(seconds)
                with clock.attempt(TURN * seconds):
                    brackets[n].narrow(seconds)
                if sum(each.is_closed for each in brackets.values()) >= ENOUGH_VALUES:
                    self._generalise(2 * seconds)
            seconds = min(seconds * GROWTH, timeout)
        self._generalise(FORMULA_SECONDS)

    def _guess(self) -> str | None:
        """A formula for the closed brackets that lies within all the others."""
        sign, brackets = self.best.direction, self.brackets
        values = {n: sign * x for n, each in brackets.items() if (x := each.value) is not None}
        if not (formula := len(values) > 1 and guess_formula(values)):
            return None
        for n, each in brackets.items():
            value = formula_at(formula, self.catalog, n)
            if value is None or not each.bound().allows(value):
                return None
        return formula

    def _generalise(self, seconds: float) -> None:
        """Try the guess for any number of agents. Its proof then serves every bracket."""
        formula = self._guess()
        if self.formula or not formula or not isinstance(self.best.claim, Implication | Existence):
            return
        if self.tried.get(formula, 0) >= seconds:
            return
        clock.tick()
        endless = self._for(range(min(self.brackets), BEYOND + 1))
        self.tried[formula], seconds = seconds, min(seconds, clock.remaining())
        proof = self.settle(replace(endless, claim=self.best.text_at(formula), timeout=seconds))
        if proof.verdict is Verdict.REFUTED:
            self.tried[formula] = inf
        elif proof.verdict is Verdict.PROVED:
            self.formula = formula, proof
            for n, each in self.brackets.items():
                if (value := formula_at(formula, self.catalog, n)) is not None:
                    each.proved(self.best.direction * value, proof)

    def result(self, blank: Result) -> Result:
        """The answer, with the results that its bounds rest on."""
        brackets, tolerance = self.brackets.values(), self.question.tolerance
        bounds = [each.bound() for each in brackets]
        bounds += [Bound(n, unbounded=True) for n, rest in listed_agents(blank.scope) if rest]
        parts = [*(each.refutation for each in brackets), *(each.proof for each in brackets)]
        supports = {id(x): replace(x, notes=(), versions={}) for x in parts if x}
        closed = all(bound.is_within(tolerance) for bound in bounds)
        return replace(
            blank,
            verdict=Verdict.PROVED if closed else Verdict.UNKNOWN,
            bounds=tuple(bounds),
            formula=self.formula and self.formula[0],
            tolerance=tolerance,
            supports=tuple(supports.values()),
            notes=tuple(dict.fromkeys(self._notes())),
        )

    def _notes(self) -> Iterator[str]:
        name, brackets = self.best.parameter, self.brackets.values()
        if not self.formula and (guess := self._guess()):
            false = self.tried.get(guess) == inf
            status = "fails for some larger number" if false else "is not proved for more agents"
            yield f"The values fit {name} = {guess}, which {status}."
        for n, each in self.brackets.items():
            if each.is_empty:
                yield f"There is no instance with {n} agents and so few alternatives."
            elif each.is_far and not each.infinite:
                every = f"every {name}, as a vacuous one does"
                yield (
                    f"The search stops where {name} is {FAR:,} in size."
                    f" The claim may hold for {f'no {name}' if each.refutation else every}."
                )
        if not all(each.is_finished for each in brackets):
            yield "The time ran out. A longer timeout or a smaller scope may narrow the bounds."
        for each in brackets:
            yield from each.proof.notes if each.proof and not each.refutation else ()
