"""Proofs as data, and `prove`, the only maker of theorems."""

from collections.abc import Iterable, Iterator
from typing import Any, Generic, TypeVar, final

from searcher.kernel.derivation import InvalidStep, require
from searcher.kernel.statements import Goal, Hole
from searcher.model.record import Record
from searcher.numbers.poly import Unsupported
from searcher.runtime.deadline import tick

G = TypeVar("G", bound=Goal, covariant=True)
Needs = Iterable[Goal | Hole]


class Rule(Record):
    """A rule of proof, whose fields are its arguments. Only those in `kernel/rules/` count."""

    def subgoals(self, goal: Any) -> Needs:
        """The goals and holes from which this goal follows. Raises `InvalidStep` if none do.

        A rule annotates `goal` with the kinds that it proves, and `prove` gives it no other.
        """
        raise NotImplementedError

    def misfit(self) -> InvalidStep:
        """The error for a goal to which the rule does not apply."""
        return InvalidStep(f"a proof of the kind {type(self).__name__.lower()!r} does not fit")


class Inference(Rule):
    """A rule that derives a claim from claims about other notions or domains."""


class Proof(Record):
    """A rule with a proof of each of its subgoals, in their order. Nothing in it is checked."""

    rule: Rule
    parts: tuple["Proof", ...] = ()


@final
class Theorem(Generic[G], Record, eq=False):
    """A goal with its checked proof: `rule` reduced it to `parts`, and to the holes `assumed`."""

    goal: G
    rule: Rule
    parts: tuple["Theorem[Goal]", ...]
    assumed: tuple[Hole, ...]

    def __init__(self) -> None:
        raise TypeError("only the kernel makes a theorem; call prove")

    def walk(self) -> Iterator["Theorem[Goal]"]:
        """This theorem and all that it rests on, each before its parts."""
        yield self
        for part in self.parts:
            yield from part.walk()

    @property
    def holes(self) -> list[Hole]:
        """All that the proof leaves unchecked."""
        return [hole for each in self.walk() for hole in each.assumed]


def prove(goal: G, proof: Proof) -> Theorem[G]:  # type: ignore[misc]
    """The theorem that the proof shows. Raises `InvalidStep` if it does not show the goal."""
    tick()
    if not type(rule := proof.rule).__module__.startswith("searcher.kernel.rules."):
        raise InvalidStep(f"{type(rule).__name__} is no rule of the kernel")
    if not isinstance(goal, rule.subgoals.__annotations__["goal"]):
        raise rule.misfit()
    parts: list[Theorem[Goal]] = []
    holes = []
    try:
        for need in rule.subgoals(goal):
            if isinstance(need, Hole):
                holes.append(need)
                continue
            try:
                require(len(parts) < len(proof.parts), "a part of the proof is missing")
                parts.append(prove(need, proof.parts[len(parts)]))
            except InvalidStep as error:
                error.trail = ((goal, rule, need), *error.trail)
                raise
    except Unsupported as error:
        raise InvalidStep(str(error)) from None
    require(len(parts) == len(proof.parts), "it has more parts than the claim")
    theorem: Theorem[G] = object.__new__(Theorem)
    vars(theorem).update(goal=goal, rule=rule, parts=tuple(parts), assumed=tuple(holes))
    return theorem
