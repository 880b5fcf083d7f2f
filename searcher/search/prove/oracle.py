"""Asking a solver about an expansion, and turning its `unsat` into evidence."""

import math
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from hashlib import blake2b
from typing import Any

from searcher.backends import Answer, Script, decide
from searcher.kernel.derivation import Entry
from searcher.kernel.nodes import FALSE, Either, Node
from searcher.numbers.exact import Number
from searcher.numbers.poly import Monomial
from searcher.runtime import clock
from searcher.runtime.errors import InternalError
from searcher.search.prove.expansion import Expansion
from searcher.search.prove.tableau import Branch, Satisfiable, Tableau, certificate_of, certify
from searcher.search.prove.trimming import Trimmed
from searcher.verify.proofdata import dump_certificate, dump_steps

Proof = dict[str, Any]

_CERTIFY_SECONDS = 10.0
_SMALL_CORE = 40
_FEW_ATOMS = 400
_FEW_DISJUNCTIONS = 4


@dataclass(frozen=True)
class Reply:
    """A solver's answer in the expansion's own terms. If none was asked, `branch` says why."""

    answer: Answer
    model: dict[Monomial, Number] = field(default_factory=dict)
    core: list[Entry] = field(default_factory=list)
    branch: Branch | None = None

    @property
    def unsat(self) -> bool:
        """Whether the formula is contradictory."""
        return self.answer.status == "unsat"


@dataclass
class Oracle:
    """The choice of solver, and the reason for its latest failure to answer.

    If it `insists`, only a certificate is evidence, and the search for one gets all the time left.
    """

    solver: str = "auto"
    seed: int = 0
    trouble: str = ""
    insists: bool = False
    _answers: dict[bytes, Answer] = field(default_factory=dict, repr=False)

    def run(self, script: Script, **options: bool) -> Answer:
        """One call, with all the time that is left. A repeated call is answered from memory."""
        clock.tick()
        key = blake2b(repr((script, options)).encode(), digest_size=16).digest()
        if key in self._answers:
            return self._answers[key]
        seconds = min(clock.remaining(), 10.0**6)
        solver = "z3" if script.guesses else self.solver  # No other can test guesses.
        answer = decide(script, seconds, solver=solver, seed=self.seed, **options)
        if answer.status == "unknown":
            clock.tick()
            self.trouble = answer.reason
        else:
            self._answers[key] = answer
        return answer

    def ask(
        self,
        expansion: Expansion,
        linear: bool = True,
        extra: Iterable[Node] = (),
        among: list[Entry] | None = None,
        model: bool = False,
    ) -> Reply:
        """Is the expansion, or its conjuncts in `among`, satisfiable together with `extra`?"""
        parts = among or expansion.conjuncts
        if false := [part for part in parts if part.node is FALSE]:
            return Reply(Answer("unsat"), core=false[:1])
        if linear and not (extra or among or model) and self._is_plain(expansion):
            try:
                return Reply(Answer("unsat"), core=parts, branch=Tableau().close(parts))
            except Satisfiable:
                return Reply(Answer("sat"), core=parts)
        printer = expansion.printers[linear]
        texts = [printer.entry(part, expansion.refuted) for part in parts]
        if linear:
            texts = [f"(! {text} :named k{k})" for k, text in enumerate(texts)]
        body = printer.body(texts + [printer.node(node) for node in extra])
        wanted = printer.symbols if model else {}
        script = Script(body, printer.logic, tuple(wanted.values()), any_core=True)
        answer = self.run(script, core=linear, confirm=not linear)
        values = {key: answer.model[name] for key, name in wanted.items() if name in answer.model}
        core = sorted(int(name[1:]) for name in answer.core)
        return Reply(answer, values, [parts[k] for k in core] or parts)

    def _is_plain(self, expansion: Expansion) -> bool:
        """Whether the simplex method alone is quicker than a solver and then the simplex method."""
        if self.solver != "auto" or expansion.refuted or len(expansion.atoms) > _FEW_ATOMS:
            return False
        entries = (entry for taken in expansion.derivation.steps for entry in taken.entries)
        return sum(isinstance(entry.node, Either) for entry in entries) <= _FEW_DISJUNCTIONS

    def excluded(self, expansion: Expansion, guesses: Sequence[Node]) -> list[int]:
        """The positions of the formulas that each contradict the expansion, in linear reasoning."""
        printer, names = expansion.printers[True], tuple(f"g{k}" for k in range(len(guesses)))
        texts = [printer.entry(part, expansion.refuted) for part in expansion.conjuncts]
        texts += (f"(= g{k} {printer.node(guess)})" for k, guess in enumerate(guesses))
        body = "".join(f"(declare-fun {name} () Bool)\n" for name in names) + printer.body(texts)
        answer = self.run(Script(body, printer.logic, guesses=names), core=True)
        return [int(name[1:]) for name in (names if answer.status == "unsat" else answer.excluded)]

    def certificate(
        self, expansion: Expansion, reply: Reply, seconds: float = _CERTIFY_SECONDS
    ) -> Proof | None:
        """The evidence for a linear `unsat`, or None. After `seconds` it is a solver's word."""
        if not reply.unsat:
            return None
        if reply.branch:
            return dump_certificate(certificate_of(expansion.derivation, reply.branch))
        core = reply.core
        while len(core) > _SMALL_CORE and any(part.children for part in core):
            again = self.ask(expansion, among=core[::-1])
            if not again.unsat or len(again.core) > 0.9 * len(core):
                break
            core = again.core[::-1]
        try:
            with clock.attempt(math.inf if self.insists else seconds), suppress(RecursionError):
                return certify(expansion.derivation, core)
        except Satisfiable:
            solver = reply.answer.solver
            raise InternalError(f"{solver} called a satisfiable formula unsatisfiable.") from None
        return None if self.insists else testimony(expansion, reply.answer, linear=True)


def testimony(expansion: Expansion, answer: Answer, linear: bool) -> Proof:
    """Evidence that rests on a solver: the steps that give its formula, and who answered."""
    derivation = expansion.derivation
    steps = Trimmed(derivation, (step.entries[0] for step in derivation.steps)).steps
    solvers = [answer.solver, *answer.confirmed_by]
    return {"steps": dump_steps(steps), "solvers": solvers, "linear": linear}
