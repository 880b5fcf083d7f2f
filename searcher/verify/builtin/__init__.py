"""A second implementation of each built-in notion, from the paper and not from the catalogue."""

from collections.abc import Callable
from functools import partial

from searcher.verify.builtin import cores, efficiency, frontier, lotteries, markets, nash, shares
from searcher.verify.findings import Finding
from searcher.verify.geometry import Case

CHECKS: dict[str, Callable[[Case], Finding]] = {
    "positive": shares.positive,
    "ifs": partial(shares.fair_share, strong=False),
    "sifs": partial(shares.fair_share, strong=True),
    "envy_free": shares.envy_free,
    "axes_cutting": shares.axes_cutting,
    "pareto": efficiency.pareto,
    "weak_pareto": efficiency.weak_pareto,
    "utilitarian": efficiency.utilitarian,
    "leximin": efficiency.leximin,
    "be_core": cores.be_core,
    "completion_core": cores.completion_core,
    "core": partial(cores.core, exclusive=False),
    "private_core": partial(cores.core, exclusive=True),
    "pf": nash.pf,
    "positive_pf": nash.positive_pf,
    "nash_critical": nash.nash_critical,
    "mnw": nash.max_nash_welfare,
    "flipped_mnw": nash.max_nash_welfare,
    "max_nash_frontier": frontier.max_nash_frontier,
    "deterministic_pf": nash.deterministic_pf,
    "lindahl": markets.lindahl,
    "weak_lindahl": markets.weak_lindahl,
    "zero_respecting_lindahl": markets.zero_respecting_lindahl,
    "ceei": markets.ceei,
    "random_dictatorship": lotteries.random_dictatorship,
    "random_martyr": lotteries.random_martyr,
}
