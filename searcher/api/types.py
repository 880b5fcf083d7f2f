"""The objects that the Python API returns: the model's, with ways to show and save them."""

from dataclasses import dataclass, field, fields, replace
from typing import Any, TypeVar

from searcher.files.results import result_to_json, write_result
from searcher.files.text import Location
from searcher.files.witnesses import instance_to_json
from searcher.model import assessment, instance, results, solution
from searcher.report.blocks import Block, paragraph
from searcher.report.html import to_html
from searcher.report.instances import instance_blocks
from searcher.report.latex import to_latex
from searcher.report.outcomes import assessment_blocks, solution_blocks
from searcher.report.plots import save_bounds, save_plot
from searcher.report.results import proof_blocks, result_blocks
from searcher.report.words import summary

T = TypeVar("T")


def _text(blocks: list[Block]) -> str:
    from searcher.report.terminal import render

    return render(blocks).plain


class Printed:
    """Prints as it does on the command line, and displays as tables in Jupyter."""

    def _blocks(self) -> list[Block]:
        raise NotImplementedError

    def __str__(self) -> str:
        return _text(self._blocks())

    def _repr_html_(self) -> str:
        return to_html(self._blocks())


class _Shown(Printed):
    def to_latex(self) -> str:
        """A LaTeX fragment with booktabs tables."""
        return to_latex(self._blocks())


@dataclass(frozen=True, eq=False, repr=False)
class Instance(_Shown, instance.Instance):
    """A table with one row per agent. On the goods domains `costs` holds values.

    `notes` say what was decided in reading it, such as a column that was taken for ids.
    """

    notes: tuple[str, ...] = field(default=(), compare=False)

    def _blocks(self) -> list[Block]:
        return [*instance_blocks(self), *paragraph(*self.notes)]

    def to_json(self) -> dict[str, Any]:
        """JSON data that `solve` and `check` read back."""
        return {"domain": self.domain.value, **instance_to_json(self)}


class Result(_Shown, results.Result):
    """The answer to one claim: its `verdict`, the `scopes` settled, and any `witness`."""

    def _blocks(self) -> list[Block]:
        return result_blocks(self)

    def __repr__(self) -> str:
        return f"<Result {self.claim!r} on {self.domain}: {self.verdict}, {summary(self)[0]}>"

    @property
    def as_expected(self) -> bool:
        """Whether it is settled, and as expected if an expectation was given."""
        return self.verdict != "unknown" and self.expect in (None, self.verdict)

    def to_json(self) -> dict[str, Any]:
        """The content of its result file."""
        return result_to_json(self)

    def save(self, path: Location) -> None:
        """Write its result file, atomically."""
        write_result(path, self)

    def explain(self) -> str:
        """Its proofs as weighted sums of named inequalities; empty if it has none."""
        return _text(proof_blocks(self))

    def plot(self, path: Location) -> None:
        """Draw the `bounds` of a best constant against n, to a PNG, PDF or SVG file."""
        save_bounds(path, self)

    def to_smtlib(self) -> dict[str, str]:
        """Complete SMT-LIB scripts for its formulas, by name."""
        from searcher.export.smtlib import smtlib_scripts

        return dict(smtlib_scripts(self))

    def to_coq(self) -> str:
        """A file that Coq checks. `InputError` names the step that is missing, if one is."""
        from searcher.export.coq import to_coq

        return to_coq(self)


class Solution(_Shown, solution.Solution):
    """A rule's `outcomes` on an instance, one for each distinct cost vector."""

    def _blocks(self) -> list[Block]:
        return solution_blocks(self)

    def plot(self, path: Location) -> None:
        """Draw the outcomes to a PNG, PDF or SVG file."""
        save_plot(path, self.instance, [solved.costs for solved in self.outcomes], self.rule)


class Assessment(_Shown, assessment.Assessment):
    """One outcome against the `properties` and rules of its domain, by name."""

    def _blocks(self) -> list[Block]:
        return assessment_blocks(self)

    def plot(self, path: Location) -> None:
        """Draw the outcome to a PNG, PDF or SVG file."""
        save_plot(path, self.instance, [self.costs], "")


def publish(kind: type[T], value: Any, **changes: Any) -> T:
    """A dataclass's fields in the public subclass `kind`."""
    return kind(**{own.name: getattr(value, own.name) for own in fields(value)} | changes)


def public_result(result: results.Result) -> Result:
    """The result with public types all the way down."""
    witness = result.witness
    if witness:
        exhibits = [replace(e, instance=publish(Instance, e.instance)) for e in witness.instances]
        witness = replace(witness, instances=tuple(exhibits))
    supports = tuple(map(public_result, result.supports))
    return publish(Result, result, witness=witness, supports=supports)
