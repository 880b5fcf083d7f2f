"""Words for why no outcome has a property."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from searcher.algebra import lp
from searcher.algebra.conditions import Condition, split
from searcher.algebra.decide.sweep import Cell
from searcher.algebra.polynomials import UNDECIDED, Poly
from searcher.language.syntax import Formula
from searcher.model.instance import Instance, Outcome
from searcher.verify.builtin import CHECKS
from searcher.verify.builtin.frontier import pf_outcomes
from searcher.verify.builtin.regions import PF_FAMILY, cost_vectors
from searcher.verify.envelope import builtin_names
from searcher.verify.findings import MOST_LISTED, show_factor, show_list, show_outcome, show_vector
from searcher.verify.geometry import Case
from searcher.verify.properties import assess
from searcher.verify.segments import Segment


def rule_lines(formula: Formula, instance: Instance) -> Iterator[str]:
    """The complete list of cost vectors of each rule in the formula that has finitely many."""
    word = instance.domain.entry_word
    for name in builtin_names(formula):
        with suppress(*UNDECIDED):
            if vectors := cost_vectors(name, instance):
                listed = show_list(map(show_vector, vectors))
                yield f"The only {word} vectors of {name} are: {listed}."
            elif vectors is not None and name in PF_FAMILY:
                yield (
                    f"An outcome with {name} is PF, and so has the greatest product of positive"
                    " costs on its own support. Going through all supports leaves only these:"
                )
                for costs, outcome in islice(pf_outcomes(instance).items(), MOST_LISTED):
                    reason = CHECKS[name](Case(instance, outcome)).reason().lines[0]
                    shown = show_outcome(instance, outcome)
                    yield f"  {shown}, with costs {show_vector(costs)}. {reason}"


def failure_lines(formula: Formula, instance: Instance, outcome: Outcome, lead: str) -> list[str]:
    """Why the formula fails at one outcome."""
    first, *rest = assess(formula, Case(instance, outcome)).reason().lines
    return [f"{lead} {show_outcome(instance, outcome)}, {first}", *rest]


def segment_lines(formula: Formula, segment: Segment, cells: list[Cell[bool]]) -> Iterator[str]:
    """Why the formula fails along a segment, cell by cell."""
    instance = segment.point.instance
    if segment.start == segment.stop:
        yield from failure_lines(formula, instance, segment.outcome(cells[0].sample) or (), "At")
        return
    yield (
        f"Move from {show_outcome(instance, segment.start)} (t = 0) to"
        f" {show_outcome(instance, segment.stop)} (t = 1). The same steps decide each range of t:"
    )
    for cell in sorted(cells, key=lambda cell: cell.sample):
        if (outcome := segment.outcome(cell.sample)) is not None:
            lead = f"For {cell.low} < t < {cell.high}, as at"
            lead = f"For t = {cell.sample}, at" if cell.low == cell.high else lead
            yield from (f"  {line}" for line in failure_lines(formula, instance, outcome, lead))


def contradiction_lines(condition: Condition, instance: Instance) -> list[str]:
    """A weighted sum of the linear conditions on the weights that is absurd; empty if none is."""
    cube = [
        part
        for part in split(condition)[0]
        if part.poly.degree == 1 and part.poly.variables <= set(range(instance.width))
    ]
    rows = [
        lp.Row({m[0]: rate for m, rate in p.poly.terms.items() if m}, p.relation, -p.poly.constant)
        for p in cube
    ]
    if (weights := lp.refute(rows, instance.width)) is None:
        return []
    if instance.domain.is_private:
        lines = [f"Write x(i,b) >= 0 for agent i's share of {instance.domain.column_word} b."]
    else:
        lines = ["Write x(a) >= 0 for the probability of alternative a."]
    lines[0] += " Add up these conditions, with the factors on the left:"
    used = [(w, part) for w, part in zip(weights, cube, strict=True) if w]
    smallest = min(max(w, -w) for w, _ in used)
    sums = []
    for weight, part in used:
        poly = part.poly if part.relation == "==" else -part.poly
        text = _inequality(instance, poly, {"==": "=", ">=": "<=", ">": "<"}[part.relation])
        source = part.label or "from the definition"
        lines.append(f"  {show_factor(weight / smallest)} * [{text}]  {source}")
        sums.append(poly * (weight / smallest))
    strict = any(part.relation == ">" for _, part in used)
    absurd = _inequality(instance, Poly.total(sums), "<" if strict else "<=")
    return [*lines, f"The sum is {absurd}, which is impossible."]


def _inequality(instance: Instance, poly: Poly, relation: str) -> str:
    words = [
        f"x({k // instance.m + 1},{k % instance.m + 1})"
        if instance.domain.is_private
        else f"x({k + 1})"
        for k in range(instance.width)
    ]
    text = ""
    for (k,), rate in sorted(term for term in poly.terms.items() if term[0]):
        size = "" if rate in (1, -1) else f"{show_factor(max(rate, -rate))} "
        text += f" {'+' if rate > 0 else '-'} {size}{words[k]}"
    return f"{text.removeprefix(' +').strip() or 0} {relation} {-poly.constant}"
