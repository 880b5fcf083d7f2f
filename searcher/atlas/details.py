"""What the page shows for a click, as JSON data. All text in it is plain."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from searcher.atlas.chains import covered
from searcher.atlas.chart import Atlas, Cell, witness_numbers
from searcher.atlas.inference import EVERY_SIZE, By, Step
from searcher.atlas.plan import Goal
from searcher.kernel.rules.lemmas import why_empty
from searcher.model.domains import Domain
from searcher.model.results import ScopeResult, Verdict, Witness
from searcher.model.scope import Size
from searcher.report import words
from searcher.report.blocks import Beside, cell_text, printable
from searcher.report.results import witness_blocks
from searcher.verify.proofs import emptiness

MOST_LINES = 24

_REASONS = {
    By.PROOF: "proved directly",
    By.TRANSITIVITY: "by transitivity",
    By.CONJUNCTION: "as the conclusion is defined as a conjunction",
    By.CONTAINMENT: "as each instance is also one of the wider domain",
    By.INDUCED: "as each instance induces an axes-cutting one",
    By.EXISTENCE: "through a stronger notion that always exists",
    By.EQUIVALENCE: "through an equivalent rule",
    By.SUBRULE: "through a rule that is never empty and returns only some of its outcomes",
    By.VACUITY: "as no outcome meets the premise",
}


def anchor(goal: Goal) -> str:
    """The fragment of the address that opens a cell."""
    return f"{goal.domain}/{goal.notion}/{goal.conclusion or goal.axiom or 'not'}"


def sizes_words(domain: Domain, sizes: Iterable[Size]) -> str:
    """Sizes in words."""
    return words.sizes_words(domain, [ScopeResult(*size, Verdict.PROVED) for size in sizes])


def settled_words(cell: Cell) -> str:
    """The part of an unknown claim that is proved."""
    proved = covered(cell.chains)
    return f"Proved for {sizes_words(cell.domain, proved)}." if proved else "No size is settled."


class Details:
    """Lines that recur are stored once, in `lines`, and are otherwise referred to by number."""

    def __init__(self, atlas: Atlas) -> None:
        self.atlas, self.plan = atlas, atlas.plan
        self.lines: dict[str, int] = {}

    def to_json(self) -> dict[str, Any]:
        """Everything that `page.js` reads."""
        atlas, numbers = self.atlas, witness_numbers(self.atlas)
        witnesses = {number: atlas.entries[goal].witness for goal, number in numbers.items()}
        return {
            "cells": {anchor(g): self._cell(c, numbers.get(g)) for g, c in atlas.entries.items()},
            "witnesses": [self._witness(witness) for witness in witnesses.values() if witness],
            "proofs": {name: self._proof(name) for name in atlas.proofs},
            "lines": list(self.lines),
        }

    def _numbered(self, lines: Iterable[str]) -> list[int]:
        return [self.lines.setdefault(printable(line), len(self.lines)) for line in lines if line]

    def _cell(self, cell: Cell, witness: int | None) -> dict[str, Any]:
        options = cell.command[cell.command.index(" --on ") :]
        data: dict[str, Any] = {
            "claim": cell.claim,
            "verdict": cell.verdict.value,
            "options": self._numbered([options])[0],
            "says": self._numbered(self._statement(cell)),
        }
        if cell.witness:
            lines = cell.witness.explanation
            more = "The command below shows all of the reasons." * (len(lines) > MOST_LINES)
            return data | {"witness": witness, "why": self._numbered([*lines[:MOST_LINES], more])}
        data["chains"] = [
            [
                *self._numbered([f"For {sizes_words(cell.domain, chain.sizes)}:"]),
                self._step(chain.step, chain.sizes[0]),
            ]
            for chain in cell.chains
        ]
        if cell.any_agents:
            head = self._numbered(["For any number of agents:"])
            data["chains"] = [[*head, self._step(cell.any_agents, EVERY_SIZE)]]
        return data

    def _statement(self, cell: Cell) -> list[str]:
        domain, goal = cell.domain, cell.goal
        scope = f"{domain.description} with {words.scope_words(domain, self.plan.scopes[domain])}"
        if cell.witness:
            size = words.size_words(domain, *cell.witness.size)
            source = f"It comes from {cell.origin.replace('`', '')}, and need not be the smallest."
            return [f"Among {scope}, there is a counterexample with {size}.", source]
        evidence = f"Evidence: {words.EVIDENCE[cell.evidence]}." if cell.evidence else ""
        if cell.verdict is Verdict.UNKNOWN:
            tried = f"The engine had {cell.seconds:.0f} s for it, which proves nothing."
            tried = tried if cell.seconds else "The time ran out before the engine was given it."
            return [f"This is not settled for {scope}.", settled_words(cell), evidence, tried]
        vacuity = "It is vacuous: nothing in this scope meets its premise." * cell.vacuous
        unseen = self.atlas.entries[Goal(domain, goal.notion)].verdict is Verdict.UNKNOWN
        if unseen and not vacuity and emptiness(self.plan.claim(goal)):
            vacuity = "No outcome that meets the premise was found, so the proof may be vacuous."
        if cell.any_agents:
            return [f"This holds for {domain.description} of every size.", vacuity]
        return [f"This holds for {scope}.", vacuity, evidence]

    def _step(self, step: Step, size: Size) -> list[Any]:
        goal = step.goal
        reason = _REASONS.get(step.by) or why_empty(self.plan.claim(goal), goal.domain, *size) or ""
        parts = [self._step(part, size) for part in step.parts]
        return [*self._numbered([anchor(goal), reason, step.proof or "-"]), parts]

    def _witness(self, witness: Witness) -> dict[str, Any]:
        blocks = witness_blocks(replace(witness, explanation=()))
        tables, notes = [], []
        for block in blocks:
            if isinstance(block, Beside):
                for grid in block.grids:
                    sections = [
                        [list(map(cell_text, row)) for row in rows] for rows in grid.sections
                    ]
                    tables.append([grid.caption, grid.header, sections])
            else:
                notes += [f"{line.lead} {line.text}".strip() for line in block.lines]
        return {"tables": tables, "notes": self._numbered(notes)}

    def _proof(self, name: str) -> list[int]:
        finding = self.atlas.proofs[name]
        assert finding.result
        proved = words.with_verdict(finding.result, Verdict.PROVED)
        kinds = dict.fromkeys(words.EVIDENCE[size.evidence] for size in proved if size.evidence)
        head = f"Proved for {words.sizes_words(finding.result.domain, proved)}."
        return self._numbered([f"{head} Evidence: {'; '.join(kinds)}.", *finding.reading])
