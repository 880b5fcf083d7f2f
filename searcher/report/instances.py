"""Instances and outcomes as tables."""

from collections.abc import Iterable, Mapping, Sequence

from searcher.model.instance import Instance
from searcher.model.results import Exhibit
from searcher.numbers.algebraic import Algebraic
from searcher.numbers.basics import spell_polynomial
from searcher.report.blocks import Beside, Block, Cell, Grid, paragraph

MOST_ROWS = 50
MOST_COLUMNS = 50


def column_labels(instance: Instance) -> tuple[str, ...]:
    """The user's names for the columns, or their numbers."""
    return instance.column_names or tuple(str(a + 1) for a in range(instance.m))


def agent_rows(instance: Instance, most: int) -> dict[int, str]:
    """The agents to show, with their labels. Of more than `most`, the first of each kind stands
    for the others, and the commonest kinds come first."""
    if instance.n <= most:
        return {i: instance.agent_name(i) for i in range(instance.n)}
    kinds = sorted(
        zip(instance.kinds.first, instance.kinds.counts, strict=True), key=lambda k: -k[1]
    )
    return {i: instance.agent_name(i) + f" and {n - 1:,} alike" * (n > 1) for i, n in kinds}


def instance_grid(
    instance: Instance,
    outcome: Sequence[Cell] | None = None,
    costs: Sequence[Cell] | None = None,
    caption: str = "",
    shown: Mapping[int, str] | None = None,
) -> Grid:
    """The cost table, with the outcome below it and each agent's expected cost beside it.

    `shown` picks the agents and their labels, on a public domain.
    """
    domain, m = instance.domain, instance.m
    shown = shown or agent_rows(instance, instance.n)
    header = (domain.column_word, *column_labels(instance))
    rows: list[tuple[Cell, ...]] = [(name, *instance.costs[i]) for i, name in shown.items()]
    if outcome is None or costs is None:
        return Grid(header, (tuple(rows),), caption)
    labels = (
        [f"share of {name}" for name in shown.values()] if domain.is_private else ["probability"]
    )
    weights = tuple((label, *outcome[i * m : i * m + m], "") for i, label in enumerate(labels))
    table = tuple((*row, costs[i]) for row, i in zip(rows, shown, strict=True))
    return Grid((*header, domain.entry_word), (table, weights), caption)


def exhibit_grid(exhibit: Exhibit, caption: str) -> Grid:
    """One instance of a witness, with its outcome if it has one."""
    instance, outcome = exhibit.instance, exhibit.outcome
    return instance_grid(instance, outcome, outcome and instance.cost_vector(outcome), caption)


def instance_blocks(instance: Instance) -> list[Block]:
    """An instance on its own. Only the corner of a large one is shown."""
    agents = list(agent_rows(instance, MOST_ROWS).items())
    corner = Instance(
        instance.domain,
        tuple(instance.costs[i][:MOST_COLUMNS] for i, _ in agents[:MOST_ROWS]),
        tuple(name for _, name in agents[:MOST_ROWS]),
        instance.column_names[:MOST_COLUMNS],
    )
    caption = f"{instance.domain.entry_word.capitalize()}s"
    if (corner.n, corner.m) != (len(agents), instance.m):
        caption += f", the first {corner.n} by {corner.m} of {len(agents)} by {instance.m}"
    return [Beside((instance_grid(corner, caption=caption),))]


def irrationals(cells: Iterable[Cell]) -> list[Block]:
    """What each rounded irrational is exactly."""
    lines = (
        f"{cell} is the root of {spell_polynomial(cell.poly, 'x')} between {cell.interval[0]}"
        f" and {cell.interval[1]}."
        for cell in cells
        if isinstance(cell, Algebraic)
    )
    short = (
        line if len(line) < 200 else f"{line.split()[0]} is irrational; the JSON has it exactly."
        for line in lines
    )
    return paragraph(*dict.fromkeys(short), tone="quiet")
