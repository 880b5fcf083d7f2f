"""Why a definition holds or fails: the path through its quantifiers to the deciding numbers."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from typing import Any

from searcher.algebra.polynomials import UNDECIDED
from searcher.language import syntax as s
from searcher.language.printer import text_of
from searcher.language.sugar import EARLIER
from searcher.language.syntax import Sort
from searcher.language.walk import free_variables
from searcher.model.instance import Outcome
from searcher.verify.builtin import CHECKS
from searcher.verify.findings import (
    MOST_LISTED,
    Finding,
    Reason,
    because,
    shaped,
    show_agents,
    show_outcome,
    show_table,
)
from searcher.verify.geometry import Case
from searcher.verify.interpret.formulas import Interpreter
from searcher.verify.interpret.terms import CONTINUOUS, Bindings
from searcher.verify.interpret.values import show_value

MOST_LINES = 2 * MOST_LISTED
# Of more comparisons than this under one quantifier, only the closest is shown.
MOST_COMPARISONS = 4
# The slack of a comparison is at most 1. These rank what has none, and what says nothing.
NO_SLACK, TRIVIAL = 2.0, 3.0


@dataclass(frozen=True)
class Step:
    """Some lines of a reason, with how near their comparison is to going the other way.

    They stand for `count` comparisons; for none if they only choose the values of variables.
    """

    lines: tuple[str, ...]
    slack: float = NO_SLACK
    count: int = 1
    lotteries: tuple[Outcome, ...] = ()
    details: Mapping[str, Any] = field(default_factory=dict)

    @property
    def text(self) -> tuple[str, ...]:
        if self.count <= 1:
            return self.lines
        which = "the closest" if self.slack < NO_SLACK else "one"
        return (
            f"{self.lines[0].removesuffix('.')} ({which} of {self.count} cases).",
            *self.lines[1:],
        )


def interpret(formula: s.Formula, case: Case) -> Finding:
    """The finding for any formula about the outcome. May raise `Undecided`."""
    answer = Interpreter(case.instance).condition(formula, {s.OUTCOME: case})
    assert isinstance(answer, bool), "a closed formula is true or false"

    def reason() -> Reason:
        steps: list[Step] = []
        with suppress(*UNDECIDED):
            story = Narrator(case.instance).tell(formula, {s.OUTCOME: case}, answer, "")
            steps.extend(islice(story, MOST_LINES + 1))
        if len(steps) > MOST_LINES:
            steps[-1] = Step(("and so on.",))
        lines = [line for step in steps for line in step.text]
        if len(lines) != 1:
            lines = ["by its definition" + (":" if lines else "."), *(f"  {x}" for x in lines)]
        details = {key: value for step in reversed(steps) for key, value in step.details.items()}
        return because(*lines, lotteries=[x for step in steps for x in step.lotteries], **details)

    return Finding(answer, reason)


class Narrator(Interpreter):
    """Words the reasons, and keeps the coalition and the lotteries that come up."""

    def tell(self, formula: s.Formula, bound: Bindings, truth: bool, lead: str) -> Iterator[Step]:
        """Steps that show that the formula has this truth value, each starting with `lead`."""
        match formula:
            case s.Compare(op, left, right):
                first, second = (self._valued(side, bound) for side in (left, right))
                line = f"{lead}{first} {op if truth else f'is not {op}'} {second}."
                yield Step((line,), self._slack(formula, bound))
            case s.Not(body):
                yield from self.tell(body, bound, not truth, lead)
            case s.Or((s.Not(premise), _)) if truth and self._is(premise, bound, False):
                for step in self.tell(premise, bound, False, lead):
                    yield replace(step, slack=TRIVIAL)
            case s.And(parts) | s.Or(parts):
                if isinstance(formula, s.And) != truth:
                    parts = tuple(islice((p for p in parts if self._is(p, bound, truth)), 1))
                told = [list(self.tell(part, bound, truth, lead)) for part in parts]
                is_long = len(told) > 1 and sum(map(len, told)) > MOST_COMPARISONS
                for steps in told:
                    yield from _closest([steps]) if is_long else steps
            case s.Iff(left, right):
                side = self._is(left, bound, True)
                yield from self.tell(left, bound, side, lead)
                yield from self.tell(right, bound, side == truth, lead)
            case s.Quantified():
                yield from self._quantified(formula, bound, truth, lead)
            case s.Notion(definition, at):
                name = definition.name + ("" if at == s.OUTCOME else f"({at})")
                lead += f"{name} {'holds' if truth else 'fails'}: "
                if definition.builtin and definition.name in CHECKS:
                    (first, *rest), _, lotteries = CHECKS[definition.name](bound[at]).reason()
                    yield Step((lead + first, *rest), lotteries=lotteries)
                else:
                    yield from self.tell(definition.body, {s.OUTCOME: bound[at]}, truth, lead)
            case s.Optimal():
                yield from self._optimal(formula, bound, lead)

    def _is(self, formula: s.Formula, bound: Bindings, truth: bool) -> bool:
        with suppress(*UNDECIDED):
            return self.condition(formula, bound) is truth
        return False

    def _valued(self, term: s.Term, bound: Bindings) -> str:
        text = text_of(term, self.instance.domain)
        value = show_value(self.evaluate(term, bound))
        return text if text == value else f"{text} = {value}"

    def _slack(self, formula: s.Compare, bound: Bindings) -> float:
        """The gap, relative to the sides. A tie is trivial at 0, or if two variables coincide."""
        left: Any
        right: Any
        left, right = self.value(formula.left, bound), self.value(formula.right, bound)
        if isinstance(left, list) or isinstance(right, list):
            return NO_SLACK
        if left != right:
            return float(abs(left - right) / (abs(left) + abs(right)))
        named = [bound[name] for name in free_variables(formula)]
        repeats = any(named.count(each) > 1 for each in named if not isinstance(each, dict))
        return TRIVIAL if repeats or not left else 0.0

    def _quantified(
        self, formula: s.Quantified, bound: Bindings, truth: bool, lead: str
    ) -> Iterator[Step]:
        binder, body = formula.binder, formula.body
        by_example = (formula.kind == "exists") == truth
        if not by_example and binder.sort in (*CONTINUOUS, Sort.COALITION):
            which = f"{'every' if truth else 'no'} {binder.sort} {binder.name}"
            yield Step((f"{lead}{which} meets the conditions on it (decided exactly).",))
        elif binder.sort in CONTINUOUS:
            example = self.exhibit(formula, bound)
            assert example is not None, "the formula was decided by such an example"
            made, body = example
            yield replace(self._taken(formula, made, lead), count=0)
            yield from self.tell(body, {**bound, **made}, truth, "")
        else:
            cases = []
            for inner in self.scopes(binder, bound):
                if not by_example or self._is(body, inner, truth):
                    chosen = inner[binder.name]
                    here = f"{lead}for {binder.name} = {self._shown(chosen, binder.sort)}, "
                    cases.append(list(self.tell(body, inner, truth, here)))
                    if binder.sort is Sort.COALITION:
                        yield Step((), count=0, details={"coalition": [i + 1 for i in chosen]})
                    if by_example:
                        break
            is_long = sum(step.count for steps in cases for step in steps) > MOST_COMPARISONS
            yield from _closest(cases) if is_long and not by_example else chain(*cases)

    def _taken(self, formula: s.Formula, made: Bindings, lead: str) -> Step:
        """The values of a run of quantifiers: numbers and lotteries in a line, then each table."""
        named: list[str] = []
        tables: list[str] = []
        while isinstance(formula, s.Quantified) and formula.binder.name in made:
            binder, formula = formula.binder, formula.body
            if binder.indices:
                named.append(f"the table {binder.name}")
                tables += self._table(binder, made[binder.name])
            else:
                named.append(f"{binder.name} = {self._shown(made[binder.name], binder.sort)}")
        line = f"{lead}take {', '.join(named)}{':' if tables else '.'}"
        lotteries = [value for value in made.values() if isinstance(value, Case)]
        return self._about(lotteries, line, *(f"  {row}" for row in tables))

    def _table(self, binder: s.Binder, entries: Mapping[Any, Any]) -> list[str]:
        *down, across = binder.indices
        columns = list(self.choices(s.Binder("", across), {}))
        rows = [[binder.name if down else "", *(self._shown(c, across) for c in columns)]]
        for key in dict.fromkeys(index[:-1] for index in entries):
            label = self._shown(key[0], down[0]) if down else binder.name
            rows.append([label, *(str(entries[(*key, column)]) for column in columns)])
        return show_table(rows)

    def _about(self, points: list[Case], *lines: str) -> Step:
        details = {"deviation": shaped(points[0].instance, points[0].outcome)} if points else {}
        return Step(lines, lotteries=tuple(point.outcome for point in points), details=details)

    def _shown(self, value: Any, sort: Sort) -> str:
        match sort:
            case Sort.AGENT:
                return self.instance.agent_name(value)
            case Sort.ITEM:
                return self.instance.column_name(value)
            case Sort.COALITION:
                return show_agents(self.instance, value)
            case Sort.REAL:
                return str(value[()])
        return show_outcome(value.instance, value.outcome)

    def _optimal(self, rule: s.Optimal, bound: Bindings, lead: str) -> Iterator[Step]:
        task, case = self.problem(rule), bound[s.OUTCOME]
        if not task.admits(case):
            yield from self.tell(rule.among, bound, False, lead)
            return
        own = self._valued(rule.objective, bound)
        among = "" if rule.among == s.TRUE else " that meets the condition after `among`"
        if isinstance(rule.among, s.Notion) and rule.among.definition.name == EARLIER:
            among = " that is as good by the earlier objectives"
        if (rival := task.rival(case)) is None:
            better = "more" if task.better == ">" else "less"
            yield Step((f"{lead}{own}, and no outcome{among} has {better}.",))
            yield from self.tell(rule.among, bound, True, lead)
        else:
            other = Case(self.instance, rival())
            value, shown = show_value(task.objective(other)), self._shown(other, Sort.LOTTERY)
            line = f"{lead}{own}, but an outcome{among} has {value}: {shown}."
            yield self._about([other], line)


def _closest(cases: list[list[Step]]) -> list[Step]:
    """The comparison that is nearest to failing, after the choices of variables that lead to it."""
    places = [(steps, k) for steps in cases for k, step in enumerate(steps) if step.count]
    if not places:
        return list(chain(*cases))
    count = sum(steps[k].count for steps, k in places)
    steps, k = min(places, key=lambda place: place[0][place[1]].slack)
    return [*(step for step in steps[:k] if not step.count), replace(steps[k], count=count)]
