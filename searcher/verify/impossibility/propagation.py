"""Checks a step-by-step argument that no rule satisfies a list of axioms and properties.

Suppose that one does. Each step adds a fact about its outcomes on one instance, and the last finds
an outcome that it must return and cannot. Steps only name what to derive: the facts themselves are
computed here. No step splits into cases, so each fact holds however the agents and alternatives of
a table are labelled, and the rule need not be anonymous.
"""

from collections.abc import Callable, Sequence

from searcher.algebra import lp
from searcher.algebra.lp import Row
from searcher.algebra.polynomials import UNDECIDED
from searcher.language.axioms import gives_outcome
from searcher.language.claims import Impossibility, spell
from searcher.model.assumptions import outcome_fault
from searcher.model.instance import Instance, Outcome, Vector
from searcher.model.results import Witness
from searcher.model.scope import Scope
from searcher.runtime import clock
from searcher.runtime.errors import InputError
from searcher.verify import relations
from searcher.verify.checks import Check, Rejected, require
from searcher.verify.findings import show_outcome, show_vector
from searcher.verify.geometry import cost_rows, cost_terms, outcome_rows, spread
from searcher.verify.impossibility.facts import Fact, Known
from searcher.verify.impossibility.steps import (
    CONTRADICTION,
    MAX_STEPS,
    PROPERTIES,
    Step,
    step_from_json,
)
from searcher.verify.membership import instance_fault


def check_family(claim: Impossibility, witness: Witness, scope: Scope) -> Check:
    """Whether the steps in `witness.details` prove the impossibility within the scope."""
    family = [exhibit.instance for exhibit in witness.instances]
    steps, place = witness.details.get("steps"), ""
    items = ", ".join([*map(str, claim.axioms), *map(spell, claim.properties)])
    lines = [f"Suppose that a rule satisfies {items}."]
    try:
        for number, exhibit in enumerate(witness.instances, 1):
            fault = instance_fault(exhibit.instance)
            require(fault is None, f"Instance {number} is outside the domain: {fault}.")
            require(exhibit.outcome is None, f"Instance {number} of a family takes no outcome.")
        require(len(set(family)) == len(family), "The family lists an instance twice.")
        if not isinstance(steps, list | tuple) or not 0 < len(steps) <= MAX_STEPS:
            raise Rejected(f"The argument must be a list of 1 to {MAX_STEPS} steps.")
        argument = Argument(claim, scope, family)
        for number, data in enumerate(steps, 1):
            place = f"Step {number}: "
            first, *reasons = argument.apply(step_from_json(data, family))
            lines += [f"{place}{first}", *(f"  {reason}" for reason in reasons)]
        place = ""
        require(argument.steps[-1].by == CONTRADICTION, "The last step must be a contradiction.")
        require(len(argument.known) == len(family), "The family has an instance that no step uses.")
    except (Rejected, InputError, *UNDECIDED) as fault:
        return Check(False, (f"{place}{str(fault).rstrip('.')}.",))
    return Check(True, tuple(lines))


class Argument:
    """The steps accepted so far, and what they establish about each instance."""

    def __init__(self, claim: Impossibility, scope: Scope, family: Sequence[Instance] = ()) -> None:
        self.claim, self.scope = claim, scope
        self.steps: list[Step] = []
        self.known: dict[Instance, Known] = {}
        self._numbers = {instance: k for k, instance in enumerate(family, 1)}

    @property
    def _giver(self) -> str:
        """The first listed axiom that says that the rule returns an outcome."""
        return next((axiom.name for axiom in self.claim.axioms if gives_outcome(axiom)), "")

    def about(self, instance: Instance) -> Known:
        """What is known of an instance. Outside the scope the rule need have no property."""
        if instance not in self.known:
            inside = self.scope.contains(instance.n, instance.m)
            self.known[instance] = Known(instance, self.claim.properties if inside else ())
        return self.known[instance]

    def apply(self, step: Step) -> list[str]:
        """Record the step's fact and return it in words, with reasons; or raise `Rejected`."""
        clock.tick()
        if step.by not in (PROPERTIES, CONTRADICTION):
            among = step.by in self.claim.builtin_axioms or (step.by == "nonempty" and self._giver)
            require(among, f"{step.by} is not among the claim's axioms.")
        for instance in (step.instance, step.source)[: 1 if step.by == "participation" else 2]:
            inside = self.scope.contains(instance.n, instance.m)
            require(inside, f"{self._name(instance)} is out of scope.")
        deduce: Callable[[Step, Known, Known], list[str]] = getattr(self, f"_{step.by}")
        lines = deduce(step, self.about(step.instance), self.about(step.source))
        self.steps.append(step)
        return lines

    def _name(self, instance: Instance) -> str:
        return f"instance {self._numbers.get(instance, '?')}"

    def _fact(self, rows: Sequence[Row]) -> Fact:
        return Fact(tuple(rows), len(self.steps) + 1)

    def _nonempty(self, step: Step, here: Known, _: Known) -> list[str]:
        here.returned.append(self._fact(()))
        return [f"By {self._giver}, the rule returns some outcome on {self._name(step.instance)}."]

    def _weak_symmetry(self, step: Step, here: Known, _: Known) -> list[str]:
        instance, name = step.instance, self._name(step.instance)
        require(relations.is_identity(instance), f"{name} is not an identity instance.")
        uniform = spread(instance, range(instance.width))
        here.limits.append(self._fact(_exactly(uniform)))
        here.returned.append(here.limits[-1])
        shown = show_outcome(instance, uniform)
        return [f"By weak_symmetry, on {name} the rule returns {shown} and nothing else."]

    def _scale_freeness(self, step: Step, here: Known, there: Known) -> list[str]:
        """Several rows may be rescaled at once: the instances between are in the domain too."""
        new, old = step.instance, step.source
        require((new.n, new.m) == (old.n, old.m), "The two instances differ in size.")
        factors = [a / b if b else b + 1 for a, b in zip(new.cmax, old.cmax, strict=True)]
        scaled = tuple(tuple(e * f for e in row) for row, f in zip(old.costs, factors, strict=True))
        require(all(factors) and scaled == new.costs, "The rows are not positive multiples.")
        for facts, carried in ((here.limits, there.limits), (here.returned, there.returned)):
            present = [fact.rows for fact in facts]
            facts.extend([self._fact(fact.rows) for fact in carried if fact.rows not in present])
        return [
            f"By scale_freeness, the rule returns the same outcomes on {self._name(new)} as on"
            f" {self._name(old)}, whose rows it multiplies by {show_vector(factors)}."
        ]

    def _lower_contraction(self, step: Step, here: Known, there: Known) -> list[str]:
        smaller, larger, costs = step.instance, step.source, show_vector(step.costs)
        relations.require_inside(smaller, larger)
        rows = cost_rows(smaller, step.costs)
        feasible = lp.feasible([*outcome_rows(smaller), *rows], smaller.width) is not None
        require(feasible, f"The costs {costs} are not feasible on {self._name(smaller)}.")
        earlier = self._attained(there, step.costs)
        here.returned.append(self._fact(rows))
        return [
            f"By lower_contraction, on {self._name(smaller)} the rule returns some outcome with"
            f" costs {costs}.",
            f"It does so on {self._name(larger)} ({earlier}), whose upward closure contains that"
            f" of {self._name(smaller)}, and these costs stay feasible.",
        ]

    def _cost_consistency(self, step: Step, here: Known, _: Known) -> list[str]:
        instance = step.instance
        fault = outcome_fault(instance, step.outcome)
        require(fault is None, f"On {self._name(instance)}, {fault}.")
        costs = instance.cost_vector(step.outcome)
        earlier = self._attained(here, costs)
        here.returned.append(self._fact(_exactly(step.outcome)))
        return [
            f"By cost_consistency, on {self._name(instance)} the rule returns"
            f" {show_outcome(instance, step.outcome)}.",
            f"It returns an outcome with the same {instance.domain.entry_word}s"
            f" {show_vector(costs)} ({earlier}).",
        ]

    def _participation(self, step: Step, here: Known, there: Known) -> list[str]:
        rows, who = step.instance.costs, step.instance.agent_name(step.agent)
        name, before = self._name(step.instance), self._name(step.source)
        others = rows[: step.agent] + rows[step.agent + 1 :]
        require(others == step.source.costs, f"{before} is not {name} without {who}.")
        reasons = self.bounded(step, there)
        here.limits.append(self._fact([within(step)]))
        renumbered = ", and with the others renumbered," if step.agent < len(others) else ""
        return [
            f"By participation, on {name} every returned outcome {_gives(step)}.",
            f"Without {who}{renumbered} it is {before}, where no returned outcome is worse than"
            " that for them:",
            *reasons,
        ]

    def _strategyproofness(self, step: Step, here: Known, there: Known) -> list[str]:
        """Both sets are non-empty, so some truthful outcome is as good as some other."""
        who, name = step.instance.agent_name(step.agent), self._name(step.instance)
        liar = relations.changed_agent(step.instance, step.source)
        require(liar == step.agent, f"The row that differs is not that of {who}.")
        require(here.returned and there.returned, "The rule may be empty on one of the instances.")
        reasons = self.bounded(step, there)
        here.returned.append(self._fact([within(step)]))
        return [
            f"By strategyproofness, on {name} some returned outcome {_gives(step)}.",
            f"Otherwise {who} would misreport as in {self._name(step.source)}, where no returned"
            " outcome is worse than that for them:",
            *reasons,
        ]

    def _properties(self, step: Step, here: Known, _: Known) -> list[str]:
        reasons = self.bounded(step, here)
        here.limits.append(self._fact([within(step)]))
        name = self._name(step.instance)
        return [f"On {name} every returned outcome {_gives(step)}, as none is worse:", *reasons]

    def _contradiction(self, step: Step, here: Known, _: Known) -> list[str]:
        name = self._name(step.instance)
        for fact in reversed(here.returned):
            if (reasons := here.exclusion(fact.rows)) is not None:
                head = f"Contradiction: on {name} the rule cannot return an outcome as in step"
                return [f"{head} {fact.step}.", *reasons]
        raise Rejected(f"No contradiction follows on {name}.")

    def bounded(self, step: Step, known: Known) -> list[str]:
        """Why no outcome returned on this instance is past the step's bound."""
        terms, relation, bound = within(step)
        reasons = known.exclusion([Row(terms, ">" if relation == "<=" else "<", bound)])
        if reasons is None:
            name = self._name(known.instance)
            raise Rejected(f"It does not follow that every outcome on {name} {_gives(step)}.")
        return [f"  {reason}" for reason in reasons]

    def _attained(self, known: Known, costs: Vector) -> str:
        if (fact := known.attains(costs)) is None:
            raise Rejected(
                f"It does not follow that the rule returns {show_vector(costs)} on"
                f" {self._name(known.instance)}."
            )
        return f"step {fact.step}" + ("" if fact.rows else ", as nothing else is allowed there")


def within(step: Step) -> Row:
    """The condition that an outcome is no worse than the step's bound for its agent."""
    goods = step.instance.domain.is_goods
    return Row(cost_terms(step.instance, step.agent), ">=" if goods else "<=", step.bound)


def _gives(step: Step) -> str:
    who = step.instance.agent_name(step.agent)
    if step.instance.domain.is_goods:
        return f"gives {who} a value of at least {step.bound}"
    return f"costs {who} at most {step.bound}"


def _exactly(outcome: Outcome) -> list[Row]:
    return [Row({k: 1}, "==", weight) for k, weight in enumerate(outcome)]
