"""Tables of products and quotients, of which sampled instances pick those that seem to work."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, product
from typing import Any, NamedTuple

from searcher.algebra.polynomials import UNDECIDED
from searcher.kernel.ground import Env, value_of
from searcher.kernel.problem import OUTCOME, Problem
from searcher.kernel.terms import Head, unknown
from searcher.kernel.world import Function, parameters
from searcher.language import syntax as s
from searcher.language.claims import Implication, Universal
from searcher.language.sugar import conjuncts
from searcher.language.syntax import Sort
from searcher.model.domains import Domain
from searcher.model.instance import ONE, ZERO
from searcher.numbers.poly import Poly
from searcher.search.prove.construct.tables import by_agent
from searcher.search.refute.candidates import profile
from searcher.search.refute.draws import instance_stream
from searcher.verify.geometry import Case
from searcher.verify.interpret.formulas import Interpreter

_INSTANCES = 20
_MOST_GUESSES = 3
_OWN = (s.Cost("i"), s.ONE, s.Extreme("max", "i"))
_BOTTOMS = [x for own in _OWN for x in (s.Arith("*", s.AgentCount(), own), own)]


class Guess(NamedTuple):
    """Agent `i` has `top / bottom` at the column `a`. Without an index for agents, they add up."""

    sorts: tuple[Sort, ...]
    top: s.Term
    bottom: s.Term

    def table(self, problem: Problem) -> Function:
        """The guess as a value of the kernel."""
        column = next((x for x in parameters(self.sorts) if x.sort is not Sort.AGENT), None)
        view, rows = problem.views[0], {}
        for i in view.listed:
            env = Env({"i": i, "a": column, s.OUTCOME: OUTCOME}, view)
            values: list[Any] = [value_of(x, env, problem.world) for x in (self.top, self.bottom)]
            top, bottom = map(Poly.of, values)
            constant = bottom.constant
            rows[i] = top * (ONE / constant if constant else unknown(Head.DIV, Poly.of(1), bottom))
        return by_agent(self.sorts, rows)

    def works(self, wish: s.Quantified, case: Case) -> bool:
        """Whether the table that the guess gives at this outcome does the job."""
        reader, table = Interpreter(case.instance), {}
        for key in product(*(reader.choices(s.Binder("", sort), {}) for sort in self.sorts)):
            named = {
                "i" if x is Sort.AGENT else "a": k for x, k in zip(self.sorts, key, strict=True)
            }
            table[key] = ZERO
            for i in [named["i"]] if "i" in named else range(case.instance.n):
                bound = {**named, "i": i, s.OUTCOME: case}
                values: list[Any] = [reader.value(x, bound) for x in (self.top, self.bottom)]
                table[key] += values[0] / values[1] if values[1] else values[0]
        return reader.condition(wish.body, {s.OUTCOME: case, wish.binder.name: table}) is True


def plausible_tables(claim: Universal, domain: Domain) -> list[Guess]:
    """The guesses that meet the conclusion at every sampled outcome that meets the premise."""
    if not isinstance(claim, Implication):
        return []
    found = []
    for wish in conjuncts(claim.conclusion):
        if isinstance(wish, s.Quantified) and wish.kind == "exists" and wish.binder.indices:
            sorts = wish.binder.indices
            guesses = [Guess(sorts, *parts) for parts in _quotients(sorts, domain)]
            with suppress(*UNDECIDED):
                for case in _examples(claim.premise, domain):
                    if not (guesses := [guess for guess in guesses if guess.works(wish, case)]):
                        break
                found += guesses[:_MOST_GUESSES]
    return found


def _quotients(sorts: tuple[Sort, ...], domain: Domain) -> Iterator[tuple[s.Term, s.Term]]:
    """With bads, an agent's weight may also follow what they are spared, below some ceiling."""
    yield from product(_tops(sorts), _BOTTOMS)
    if set(sorts) == {Sort.AGENT, Sort.ALTERNATIVE} and not domain.is_goods:
        for ceiling in (s.Extreme("max", "i"), _BOTTOMS[0]):
            there, here = (s.Arith("-", ceiling, x) for x in (s.Cost("i", "a"), s.Cost("i")))
            yield s.Arith("*", s.Prob("a"), there), s.Arith("*", s.AgentCount(), here)


def _tops(sorts: tuple[Sort, ...]) -> list[s.Term]:
    columns = [sort for sort in sorts if sort is not Sort.AGENT]
    if len(columns) > 1 or sorts.count(Sort.AGENT) > 1:
        return []
    if not columns:
        return [s.ONE]
    weight = s.Share("i", "a") if columns[0] is Sort.ITEM else s.Prob("a")
    return [s.Arith("*", weight, s.Cost("i", "a")), s.Cost("i", "a"), weight]


def _examples(premise: s.Formula, domain: Domain) -> Iterator[Case]:
    for instance in islice(instance_stream(domain, 2, 3 - domain.is_private, 0), _INSTANCES):
        yield from (Case(instance, x) for x in profile(instance).members(premise)[:2])
