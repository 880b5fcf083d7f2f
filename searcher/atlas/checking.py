"""Re-checks `atlas.json`: its witnesses exactly, and its chains against the proofs beside it.

The proofs are result files of their own. The atlas is undecided until those that it cites verify.
"""

import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from searcher.api.verifying import Verification
from searcher.atlas.chains import (
    Chain,
    check_any_agents,
    check_chains,
    covered,
    is_vacuous,
    is_whole,
)
from searcher.atlas.findings import goal_from_json
from searcher.atlas.folder import PROOF_NAME
from searcher.atlas.inference import By, Step
from searcher.atlas.plan import MAX_NOTIONS, Goal, Plan
from searcher.catalog import load_domain
from searcher.catalog.builtins import differences
from searcher.catalog.restrictions import parse_domain
from searcher.files import format1
from searcher.files.copies import check_format, differing, read_copies
from searcher.files.jsondata import Fields, typed
from searcher.files.results import read_result, read_sources
from searcher.files.witnesses import witness_from_json
from searcher.kernel.rules.lemmas import why_empty
from searcher.model.domains import Domain
from searcher.model.results import Result, Verdict
from searcher.model.scope import Size, parse_scope
from searcher.report import words
from searcher.report.definitions import definition_lines
from searcher.runtime import clock
from searcher.runtime.errors import InputError, located
from searcher.verify.checks import Rejected, Undecided, require
from searcher.verify.witness import check_witness

MAX_DEPTH = 20

_RULES = {by.value: by for by in By}
_VERDICTS = {verdict.value: verdict for verdict in Verdict}


def check_atlas(data: Any, name: str) -> Verification:
    """Check an atlas that may come from anywhere. `name` is the path of its file."""
    with located(name):
        fields = Fields(data)
        check_format(fields.get("atlas", int), "atlases")
        checker = _Checker(fields, Path(name).parent)
        plan = checker.plan
        scopes = dict.fromkeys(words.scope_words(*each) for each in plan.scopes.items())
        subject = f"atlas of {', '.join(plan.scopes)} for {'; '.join(scopes)}"
        try:
            changed = (line for each in plan.copies.items() for line in differences(*each))
            lines = (*checker.check(), *dict.fromkeys(changed), *definition_lines(plan.definitions))
            cited = tuple(str(checker.folder / name) for name in checker.cited)
            return Verification("undecided" if cited else "verified", lines, subject, cites=cited)
        except Undecided as doubt:
            return Verification("undecided", (str(doubt),), subject)
        except Rejected as rejection:
            return Verification("rejected", tuple(str(rejection).splitlines()), subject)


class _Checker:
    def __init__(self, fields: Fields, folder: Path) -> None:
        self.plan, self.folder = _plan(fields), folder
        kinds = ("emptiness", "cells", "axioms")
        entries = (each for kind in kinds for each in fields.objects(kind))
        self.entries = [(goal_from_json(each, self._domain), each) for each in entries]
        self.goals = set(self.plan.goals())
        self.witnesses = fields.objects("witnesses")
        self.cited: dict[str, Result] = {}
        self.proved: dict[Goal, set[Size]] = {}

    def _domain(self, name: str) -> Domain:
        listed = next((domain for domain in self.plan.scopes if domain == name), None)
        return listed or load_domain(name, self.plan.definitions)

    def check(self) -> tuple[str, ...]:
        listed = [goal for goal, _ in self.entries]
        complete = len(listed) == len(self.goals) and set(listed) == self.goals
        require(complete, "It does not have each claim of its domains and notions exactly once.")
        doubts = []
        for goal, entry in self.entries:
            clock.tick()
            try:
                self._check_entry(goal, entry)
            except Rejected as rejection:
                raise Rejected(f"The entry for {goal} is rejected. {rejection}") from None
            except Undecided as doubt:
                doubts.append(doubt)
        if doubts:
            raise Undecided(f"{len(doubts):,} claims are NOT re-checked. {doubts[0]}")
        chained = sum(map(bool, self.proved.values()))
        return (
            f"The witnesses of {len(listed) - len(self.proved):,} claims were re-checked exactly.",
            f"The chains of {chained:,} claims follow from {len(self.cited)} result files.",
        )

    def _check_entry(self, goal: Goal, entry: Fields) -> None:
        plan, verdict = self.plan, entry.choice("verdict", _VERDICTS)
        chains = [self._chain(goal, each) for each in entry.objects("chains")]
        if verdict is not Verdict.REFUTED:
            self.proved[goal] = covered(chains)
        evidence = check_chains(plan, goal, chains, self._proof)
        require(entry.data.get("evidence") == evidence, f"Its evidence is {evidence or 'none'}.")
        whole = is_whole(plan, goal, covered(chains))
        require(whole or verdict is not Verdict.PROVED, "A size of its scope has no chain.")
        require(not whole or verdict is Verdict.PROVED, "Its whole scope is proved, yet not it.")
        if entry.has("any_agents"):
            require(whole, "It is marked for any agents, but is not proved.")
            step = self._step(goal, Fields(entry.get("any_agents", dict)), 0)
            check_any_agents(plan, goal, step, self._proof)
        empty = self.proved.get(Goal(goal.domain, goal.notion), ())
        vacuous = whole and is_vacuous(plan, goal, empty)
        # The first release overlooked some sizes at which an axiom speaks of no two instances.
        older = any(why_empty(plan.claim(goal), goal.domain, *x) for x in plan.sizes(goal.domain))
        marks = (vacuous, vacuous and not (goal.axiom and older))
        require(entry.get("vacuous", bool, False) in marks, "It is marked wrongly as to vacuity.")
        if verdict is not Verdict.REFUTED:
            require(not entry.has("witness"), f"It has a witness, but its verdict is {verdict}.")
            return
        number = entry.get("witness", int, -1)
        require(0 <= number < len(self.witnesses), "It has no witness.")
        stated = self.witnesses[number]
        require(stated.get("domain", str) == goal.domain, "Its witness is of another domain.")
        witness = witness_from_json(stated, goal.domain)
        check = check_witness(plan.claim(goal), witness, plan.scopes[goal.domain])
        require(check.accepted, "\n".join(check.lines))

    def _chain(self, goal: Goal, fields: Fields) -> Chain:
        sizes = []
        scope, place = self.plan.scopes[goal.domain], fields.place("sizes")
        for size in fields.get("sizes", list):
            if len(typed(size, list, place)) != 2:
                raise InputError(f"{place} must hold pairs of agents and alternatives.")
            n, m = (
                typed(size[0], int, place),
                None if size[1] == "any" else typed(size[1], int, place),
            )
            inside = m is None or (m >= 1 and scope.contains(n, m))
            require(n in scope.agents and inside, "A chain is for a size outside the scope.")
            sizes.append((n, m))
        require(sizes, "A chain is for no size.")
        return Chain(tuple(dict.fromkeys(sizes)), self._step(goal, fields, 0))

    def _step(self, goal: Goal, fields: Fields, depth: int) -> Step:
        clock.tick()
        if depth > MAX_DEPTH:
            raise InputError(f"a chain nests deeper than the limit of {MAX_DEPTH} levels.")
        require(goal in self.goals, "A chain goes through a claim that is not in the atlas.")
        parts = (
            self._step(goal_from_json(each, self._domain), each, depth + 1)
            for each in fields.objects("from")
        )
        return Step(goal, fields.choice("by", _RULES), tuple(parts), fields.get("proof", str, ""))

    def _proof(self, name: str) -> Result:
        if name not in self.cited:
            require(PROOF_NAME.fullmatch(name), f"{name[:100]!r} is not the name of a proof.")
            if not os.path.exists(path := self.folder / name):
                raise Undecided(f"It cites {name}, which is not beside it.")
            try:
                self.cited[name] = read_result(path)
            except InputError as error:
                raise Rejected(f"Its proof cannot be read: {error}") from None
        return self.cited[name]


def _plan(fields: Fields) -> Plan:
    scopes, notions, copies, sources = {}, {}, {}, read_sources(fields)
    for entry in fields.objects("domains"):
        name = entry.get("domain", str)
        if fields.get("atlas", int) == 1:
            domain = parse_domain(name[:40])
            copies[domain] = format1.frozen(domain.root)
        else:
            own = read_copies([x for x in fields.objects("builtins") if name in x.texts("domains")])
            domain = load_domain(name, sources, own)
            copies[domain] = differing(own, domain)
        scopes[domain] = parse_scope(
            domain, entry.get("agents", str), entry.get("alternatives", str)
        )
        notions[domain] = tuple(dict.fromkeys(entry.texts("notions")))
        if not 1 <= len(notions[domain]) <= MAX_NOTIONS:
            raise InputError(f"{entry.place('notions')} must hold 1 to {MAX_NOTIONS} names.")
    if not scopes:
        raise InputError("domains is missing.")
    plan = Plan(scopes, notions, sources, bool(fields.objects("axioms")), copies)
    texts = {domain: {each.text for each in plan.statements(domain)} for domain in scopes}
    needed = {key: tuple(x for x in own if x.text in texts[key]) for key, own in copies.items()}
    plan = replace(plan, copies=needed)
    for domain, names in notions.items():
        for name in names:
            plan.notion(domain, name)
    return plan
