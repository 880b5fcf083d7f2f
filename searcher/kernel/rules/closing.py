"""Rules that close a goal: with weighted sums, or by leaving it to a solver or the verifier."""

from searcher.kernel import statements as holes
from searcher.kernel.certificate import Certificate, check_cases
from searcher.kernel.derivation import Derivation, InvalidStep, Step, require
from searcher.kernel.family import Family, Side
from searcher.kernel.statements import Contradictory, NoRule, OnInstance, Statement, Table
from searcher.kernel.theorem import Needs, Rule

MAX_SIDE = 12


class Farkas(Rule):
    """The certificate derives formulas from the problem, and adds them up to a contradiction."""

    certificate: Certificate

    def subgoals(self, goal: Contradictory) -> Needs:
        check_cases(Derivation(goal.problem, self.certificate.steps), self.certificate.cases)
        return ()


class OnFamily(Rule):
    """The certificate's steps follow one step for each table, and speak of nothing else."""

    tables: tuple[Table, ...]
    certificate: Certificate

    def subgoals(self, goal: NoRule) -> Needs:
        for number, rows in enumerate(self.tables, 1):
            if len(set(map(len, rows))) != 1 or not 0 < len(rows[0]) <= MAX_SIDE >= len(rows):
                raise InvalidStep(f"instance {number} is no table up to {MAX_SIDE} x {MAX_SIDE}")
            wide = goal.columns is None or len(rows[0]) in goal.columns
            require(len(rows) in goal.agents and wide, f"instance {number} is out of scope")
            yield holes.Membership(goal.domain, rows)
        check_cases(self.replay(goal), self.certificate.cases)

    def replay(self, goal: NoRule) -> Family:
        """Take the steps, checking each."""
        sides = [Side(goal.domain, rows) for rows in self.tables]
        return Family(goal.claim, sides, self.certificate.steps)


class Solver(Rule):
    """What these steps derive from the problem is unsatisfiable."""

    steps: tuple[Step, ...]
    linear: bool
    solvers: tuple[str, ...]

    def subgoals(self, goal: Contradictory) -> Needs:
        return [holes.SolverWord(Derivation(goal.problem, self.steps), self.linear, self.solvers)]


class Direct(Rule):
    """The direct encoding of a counterexample is unsatisfiable."""

    solvers: tuple[str, ...]

    def subgoals(self, goal: Statement) -> Needs:
        if not (goal.n and goal.alternatives):
            raise self.misfit()
        return [holes.SolverWord(goal, False, self.solvers)]


class Enumerate(Rule):
    """These instances, listed by `method`, stand for all of the size."""

    method: str
    tables: tuple[Table, ...]

    def subgoals(self, goal: Statement) -> Needs:
        require(goal.n, "an instance needs an agent")
        yield holes.Listing(goal, self.method, self.tables)
        yield from (OnInstance(goal.claim, goal.domain, rows) for rows in self.tables)


class Compute(Rule):
    """The verifier can tell that the claim holds on the instance."""

    def subgoals(self, goal: OnInstance) -> Needs:
        return [holes.Computation(goal)]


class Cite(Rule):
    """Another result proves the statement."""

    name: str

    def subgoals(self, goal: Statement) -> Needs:
        return [holes.Citation(goal, self.name)]
