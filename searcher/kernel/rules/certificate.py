"""Closing a goal with weighted sums: a case of a counterexample, or a family of instances."""

from searcher.kernel.certificate import Certificate, check_cases, check_certificate
from searcher.kernel.derivation import InvalidStep
from searcher.kernel.family import Family, Side
from searcher.kernel.statements import Contradictory, Membership, NoRule, Table
from searcher.kernel.theorem import Needs, Rule
from searcher.model.evidence import Evidence

MAX_SIDE = 12


class Farkas(Rule):
    """The certificate derives formulas from the problem, and adds them up to a contradiction."""

    evidence = Evidence.CERTIFICATE
    certificate: Certificate

    def subgoals(self, goal: Contradictory) -> Needs:
        check_certificate(goal.problem, self.certificate)
        return ()


class OnFamily(Rule):
    """The certificate's steps follow one step for each table, and speak of nothing else."""

    evidence = Evidence.CERTIFICATE
    tables: tuple[Table, ...]
    certificate: Certificate

    def subgoals(self, goal: NoRule) -> Needs:
        for number, rows in enumerate(self.tables, 1):
            if len(set(map(len, rows))) != 1 or not 0 < len(rows[0]) <= MAX_SIDE >= len(rows):
                raise InvalidStep(f"instance {number} is no table up to {MAX_SIDE} x {MAX_SIDE}")
            wide = goal.columns is None or len(rows[0]) in goal.columns
            if len(rows) not in goal.agents or not wide:
                raise InvalidStep(f"instance {number} is out of scope")
            yield Membership(goal.domain, rows)
        check_cases(self.replay(goal), self.certificate.cases)

    def replay(self, goal: NoRule) -> Family:
        """Take the steps, checking each."""
        family = Family(goal.claim, [Side(goal.domain, rows) for rows in self.tables])
        for step in self.certificate.steps:
            family.take(step)
        return family
