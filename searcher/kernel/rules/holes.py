"""Rules that hand their goal to a solver, to the verifier or to another result."""

from searcher.kernel.certificate import replay
from searcher.kernel.derivation import Step
from searcher.kernel.statements import (
    Citation,
    Computation,
    Contradictory,
    Listing,
    OnInstance,
    SolverWord,
    Statement,
    Table,
)
from searcher.kernel.theorem import Needs, Rule


class Solver(Rule):
    """What these steps derive from the problem is unsatisfiable."""

    steps: tuple[Step, ...]
    linear: bool
    solvers: tuple[str, ...]

    def subgoals(self, goal: Contradictory) -> Needs:
        return [SolverWord(replay(goal.problem, self.steps), self.linear, self.solvers)]


class Direct(Rule):
    """The direct encoding of a counterexample is unsatisfiable."""

    solvers: tuple[str, ...]

    def subgoals(self, goal: Statement) -> Needs:
        if not (goal.n and goal.alternatives):
            raise self.misfit()
        return [SolverWord(goal, False, self.solvers)]


class Enumerate(Rule):
    """These instances, listed by `method`, stand for all of the size."""

    method: str
    tables: tuple[Table, ...]

    def subgoals(self, goal: Statement) -> Needs:
        if not goal.n:
            raise self.misfit()
        yield Listing(goal, self.method, self.tables)
        yield from (OnInstance(goal.claim, goal.domain, rows) for rows in self.tables)


class Compute(Rule):
    """The verifier can tell that the claim holds on the instance."""

    def subgoals(self, goal: OnInstance) -> Needs:
        return [Computation(goal)]


class Cite(Rule):
    """Another result proves the statement."""

    name: str

    def subgoals(self, goal: Statement) -> Needs:
        return [Citation(goal, self.name)]
