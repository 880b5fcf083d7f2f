"""Quick guesses at what follows from a nonlinear formula.

In each product, all factors but one are confined to a few small values, which makes it linear. A
solution is then a true one. That there is none proves nothing, but its core says where to look.
"""

from bisect import bisect_left
from collections.abc import Sequence
from fractions import Fraction
from itertools import chain

from searcher.algebra.polynomials import split
from searcher.backends import Script
from searcher.kernel.derivation import Entry
from searcher.kernel.lemmas import is_whole
from searcher.kernel.nodes import Node, atom
from searcher.kernel.problem import OUTCOME
from searcher.kernel.terms import INDICATORS, Head, Term, unknown
from searcher.numbers.poly import Monomial, Poly
from searcher.search.prove.oracle import Oracle
from searcher.verify.smtlib import Printer, number

_HALF = Fraction(1, 2)


class Trials:
    """Puts questions about one derivation, for `least` to about `most` agents."""

    def __init__(self, oracle: Oracle, least: int, most: int | None = None) -> None:
        self._oracle, self._least, self._most = oracle, least, max(most or 0, least + 3)
        self._fine = False

    def refine(self) -> bool:
        """Try values that lie closer together. False if they are as close as they get."""
        self._fine, coarse = True, not self._fine
        return coarse

    def shrink(self, parts: Sequence[Entry], extra: Sequence[Node] = ()) -> list[Entry] | None:
        """A core from which no part can be left out; None if the parts have a solution."""
        return self.ask(parts, extra, small=True)[0]

    def fewest_agents(self, parts: Sequence[Entry]) -> int | None:
        """The least number of agents at which the parts have a solution."""
        n = unknown(Head.COUNT)

        def has_solution(most: int) -> bool:
            return self.ask(parts, [atom(most - n, ">=")])[0] is None

        numbers = range(self._least, self._most + 1)
        found = bisect_left(numbers, True, key=has_solution)
        return numbers[found] if found < len(numbers) else None

    def ask(
        self,
        parts: Sequence[Entry],
        extra: Sequence[Node] = (),
        guesses: Sequence[Node] = (),
        small: bool = False,
    ) -> tuple[list[Entry] | None, list[int]]:
        """A core of the parts if they contradict `extra`; and which guesses contradict them all."""
        printer = Printer(linear=True)
        plain = [printer.entry(part) for part in parts]
        texts = [*map(printer.node, extra)]
        texts += (f"(= g{k} {printer.node(guess)})" for k, guess in enumerate(guesses))
        names = tuple(f"g{k}" for k in range(len(guesses)))
        bits: dict[Term, list[str]] = {}
        texts += self._products(printer, bits)
        declared = "".join(f"(declare-fun {x} () Bool)\n" for x in chain(names, *bits.values()))
        if guesses:  # z3 tests them much faster if no assertion has a name.
            script = Script(declared + printer.body(plain + texts), printer.logic, guesses=names)
            if (answer := self._oracle.run(script, core=True)).status != "unsat":
                return None, [int(name[1:]) for name in answer.excluded]
        named = [f"(! {text} :named k{k})" for k, text in enumerate(plain)]
        script = Script(declared + printer.body(named + texts), printer.logic, small_core=small)
        if (answer := self._oracle.run(script, core=True)).status != "unsat":
            return None, []
        return [parts[k] for k in sorted(int(name[1:]) for name in answer.core)], []

    def _products(self, printer: Printer, bits: dict[Term, list[str]]) -> list[str]:
        """Assertions that give each product its value, from the binary digits of one factor."""
        assertions, pending = [], [key for key in printer.symbols if key[1:]]
        seen = set(pending)
        while pending:
            key = pending.pop()
            factor = min(key, key=_rank)
            rest = split(Poly({key: 1}), factor)[0]
            (others,) = rest.terms
            if others[1:] and others not in seen:
                seen.add(others)
                pending.append(others)
            if factor not in bits:
                count = self._values(factor)[2]
                bits[factor] = [f"d{len(bits)}_{k}" for k in range(count)]
                assertions.append(self._link(printer, (factor,), factor, "1.0", bits))
            assertions.append(self._link(printer, key, factor, printer.monomial(others), bits))
        return assertions

    def _link(
        self, printer: Printer, key: Monomial, factor: Term, rest: str, bits: dict[Term, list[str]]
    ) -> str:
        low, step, _ = self._values(factor)
        digits = (
            f"(ite {bit} (* {number(step * 2**k)} {rest}) 0.0)"
            for k, bit in enumerate(bits[factor])
        )
        return f"(= {printer.monomial(key)} (+ (* {number(low)} {rest}) {' '.join(digits)}))"

    def _values(self, term: Term) -> tuple[Fraction | int, Fraction | int, int]:
        """The least value, the step and the digits. A negative value keeps signs in cores."""
        if term.head in INDICATORS:
            return 0, 1, 1
        if term.head is Head.COUNT:
            return self._least, 1, (self._most - self._least).bit_length()
        if is_whole(Poly.variable(term)):
            return -1, 1, (self._most + 2).bit_length()
        step = 1 if term.head in (Head.COST, Head.CMIN, Head.CMAX) else _HALF
        digits = 2 if term.head in (Head.COST, Head.CMIN, Head.PROB, Head.SHARE) else 3
        if self._fine:
            return -_HALF * step / 2, _HALF * step / 2, digits + 2
        return -step, step, digits


def _rank(term: Term) -> tuple[int, str]:
    """Those come first whose few values lose the least."""
    tests = (
        term.head in INDICATORS,
        is_whole(Poly.variable(term)),
        term.head in (Head.PROB, Head.SHARE),
        term.head is Head.COST and OUTCOME.name in term.names,
        term.head in (Head.CMAX, Head.CMIN),
        term.head in (Head.ENTRY, Head.REAL),
        term.head is Head.COST,
        True,
    )
    return tests.index(True), term
