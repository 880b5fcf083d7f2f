"""The answer to `least t:` or `greatest t:`, as blocks and as a picture."""

from dataclasses import replace
from fractions import Fraction
from typing import Any

from searcher.catalog import load_catalog, parse_statement
from searcher.language.claims import BestConstant
from searcher.model.bounds import Bound
from searcher.model.question import Question
from searcher.model.results import Result
from searcher.model.scope import BEYOND
from searcher.report import words
from searcher.report.blocks import Beside, Block, Grid, code_line, paragraph
from searcher.runtime.errors import InputError
from searcher.verify.constants import formula_at, supports_of

_WITNESS, _PROOF = "#D55E00", "#0072B2"


def best_constant(asked: Question | Result) -> BestConstant:
    """What was asked. Any other kind of claim is refused, as it has nothing to plot."""
    catalog = load_catalog(asked.domain, asked.definitions, getattr(asked, "copies", ()))
    if not isinstance(best := parse_statement(asked.claim, catalog), BestConstant):
        raise InputError("plot: only least t: CLAIM and greatest t: CLAIM have bounds to draw.")
    return best


def _values(result: Result) -> dict[int, Fraction | None]:
    """The formula at each listed number of agents."""
    catalog = load_catalog(result.domain, result.definitions, result.copies)
    formula = result.formula
    return {x.agents: formula_at(formula, catalog, x.agents) for x in result.bounds if formula}


def answer_lines(result: Result) -> list[str]:
    """What was asked, and what the formula is known to be."""
    best, domain = best_constant(result), result.domain
    name = best.parameter
    scope = f"{domain.description} with {words.scope_words(domain, result.scope)}"
    values, tolerance = _values(result), result.tolerance or Fraction(0)
    lines = [f"These are bounds on the {best.sense} {name}, for {scope}."]
    if result.formula:
        endless = replace(result.scope, agents=range(result.scope.agents[0], BEYOND + 1))
        every = words.scope_words(domain, endless)
        lines.append(f"The claim holds at {name} = {result.formula} for {every}.")
        fits = [x for x in result.bounds if x.ends(best.direction)[1] == values[x.agents]]
        exact = [x.agents for x in fits if x.low == x.high]
        if exact and len(exact) == len(result.bounds):
            lines[0] = f"The {best.sense} {name} is {result.formula}, for {scope}."
        elif exact:
            lines.append(f"That is tight for {words.counts(exact, 'agent')}.")
        if near := [x.agents for x in fits if x.low != x.high and x.is_within(tolerance)]:
            lines.append(f"It is tight to within {tolerance} for {words.counts(near, 'agent')}.")
    return lines


def bound_blocks(result: Result, explain: bool) -> list[Block]:
    """The table of bounds, then each witness: with the verifier's reasons if `explain`."""
    from searcher.report.results import witness_blocks

    best, tolerance = best_constant(result), result.tolerance or Fraction(0)
    rows, blocks = [], []
    for bound in result.bounds:
        refutation, proof = supports_of(best, result, bound)
        agents, refuted = f"{bound.agents}{' or more' * bound.unbounded}", _refuted(best, bound)
        ends = _ends(best, bound)
        if bound.unbounded and result.formula:
            ends[best.direction > 0] = result.formula
        rows.append((agents, *ends, refuted, words.summary(proof)[1] if proof else "none"))
        if refutation and (witness := refutation.witness):
            at = f", shown at {best.parameter} = {bound.refuted_at}" * explain
            blocks += paragraph(f"The witness for {agents} agents, against {refuted}{at}:")
            shown = witness if explain else replace(witness, explanation=())
            blocks += witness_blocks(shown, explain)
        elif refutation:
            rests = (code_line(support.claim) for support in refutation.supports)
            blocks += paragraph(
                f"For {agents} agents, {refuted} is refuted by: {'; '.join(rests)}."
            )
    table = Grid(("agents", "low", "high", "refuted for", "proof"), (tuple(rows),))
    wide = [x for x in result.bounds if not (x.is_within(tolerance) or x.infinite)]
    numbers = [n for x in wide for n in range(x.agents, (BEYOND if x.unbounded else x.agents) + 1)]
    endless = [x.agents for x in result.bounds if x.infinite]
    lines = []
    if endless:
        lines.append(f"No {best.parameter} makes it hold for {words.counts(endless, 'agent')}.")
    if wide:
        where = words.counts(numbers, "agent")
        lines.append(f"The gap is not within the tolerance of {tolerance} for {where}.")
    elif any(x.low != x.high for x in result.bounds):
        lines.append(f"The gaps are at most the tolerance of {tolerance}.")
    return [Beside((table,)), *paragraph(*lines), *blocks]


def _ends(best: BestConstant, bound: Bound) -> list[str]:
    if bound.infinite:
        return ["inf" if best.direction > 0 else "-inf"] * 2
    if bound.low is not None and bound.low == bound.high:
        return [str(bound.low)] * 2
    return [words.end_words(bound.low, False), words.end_words(bound.high, True)]


def _refuted(best: BestConstant, bound: Bound) -> str:
    end, name = bound.ends(best.direction)[0], best.parameter
    if end is None:
        return f"every {name}" if bound.infinite else "none"
    relation = ("<" if best.direction > 0 else ">") + "=" * (end == bound.refuted_at)
    return f"{name} {relation} {_ends(best, bound)[best.direction < 0]}"


def draw_bounds(result: Result) -> Any:
    """The matplotlib figure of the bounds against the number of agents."""
    from matplotlib.figure import Figure
    from matplotlib.ticker import MaxNLocator

    best, bounds = best_constant(result), [x for x in result.bounds if not x.unbounded]
    figure = Figure(figsize=(7, 4.6), layout="constrained")
    axes: Any = figure.add_subplot()
    rising = best.direction > 0
    if values := {n: float(x) for n, x in _values(result).items() if x is not None}:
        label = f"proved for every n: {result.formula}"
        axes.plot([*values], [*values.values()], color=_PROOF, lw=1, ls="--", label=label)
    styles: tuple[dict[str, Any], ...] = (
        {
            "label": "refuted up to here" if rising else "refuted down to here",
            "color": _WITNESS,
            "marker": "^" if rising else "v",
            "s": 36,
        },
        {"label": "proved", "ec": _PROOF, "fc": "none", "s": 150, "lw": 1.5},
    )
    drawn = []
    for side, style in enumerate(styles):
        ends = ((x.agents, x.ends(best.direction)[side]) for x in bounds)
        if points := [(n, float(end)) for n, end in ends if end is not None]:
            axes.scatter(*zip(*points, strict=True), zorder=3, **style)
            drawn += [abs(y) for _, y in points]
    if drawn and max(drawn) > 1000 * max(1, min(drawn)):
        axes.set_yscale("symlog", linthresh=1)
    axes.set_xlim(bounds[0].agents - 0.5, bounds[-1].agents + 0.5)
    axes.margins(y=0.12)
    bottom, top = axes.set_ylim(axes.get_ylim())
    label = "open"
    for x in bounds:
        if x.infinite:
            place = {"xycoords": ("data", "axes fraction"), "ha": "center", "color": _WITNESS}
            axes.annotate(
                "∞" if rising else "−∞", (x.agents, 0.93 if rising else 0.03), size=16, **place
            )
        elif not x.is_within(result.tolerance or Fraction(0)):
            low, high = (
                edge if y is None else float(y) for y, edge in ((x.low, bottom), (x.high, top))
            )
            axes.vlines(x.agents, low, high, color="#CCCCCC", lw=7, label=label, zorder=1)
            label = ""
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    axes.set(xlabel="number of agents, n", ylabel=f"{best.sense} {best.parameter}")
    title = f"{code_line(result.claim)[:70]}\non {result.domain.description[:70]}"
    axes.set_title(title, parse_math=False, size=11)
    axes.spines[["top", "right"]].set_visible(False)
    if axes.get_legend_handles_labels()[0]:
        figure.legend(loc="outside lower center", ncols=4, frameon=False)
    return figure
