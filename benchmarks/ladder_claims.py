"""The ladder: claim, domain, agents, alternatives.

Each rung is one size, as the direct encoding cannot say "any number of alternatives". Every group
starts with sizes that plain SMT can be expected to settle.
"""

Rung = tuple[str, str, int | str, int | str]

RUNGS: list[Rung] = [
    # Implications that hold.
    ("sifs => ifs", "general", 3, 3),
    ("positive_pf => be_core", "general", 2, 2),
    ("positive_pf => be_core", "general", 3, 4),
    ("positive_pf => be_core", "general", 30, 5),
    ("flipped_mnw => completion_core", "general", 2, 3),
    ("flipped_mnw => completion_core", "general", 12, 4),
    ("completion_core => ifs", "general", 3, 3),
    ("pareto and sifs => completion_core", "general", 5, 4),
    ("utilitarian => pareto", "general", 4, 3),
    ("positive_pf => completion_core", "axes_cutting", 3, 4),
    ("be_core => sifs", "axes_cutting", 6, 8),
    ("pf => pareto", "binary", 3, 3),
    ("ceei => envy_free", "private", 2, 2),
    ("ceei => private_core", "private", 3, 3),
    ("lindahl <=> pf", "general", 2, 3),
    ("mnw => core", "goods", 4, 4),
    ("ceei => pareto", "private_goods", 3, 2),
    # Implications that fail.
    ("positive_pf => ifs", "general", 2, 2),
    ("ifs => sifs", "general", 20, 3),
    ("be_core => pf", "general", 3, 3),
    ("weak_lindahl => pareto", "general", 2, 3),
    ("leximin => ifs", "axes_cutting", 3, 4),
    ("ifs => pareto", "binary", 4, 4),
    ("flipped_mnw => sifs", "private", 3, 2),
    ("pf => ifs", "goods", 10, 3),
    ("envy_free => pareto", "private_goods", 3, 3),
    # Existence.
    ("exists positive_pf", "general", 2, 2),
    ("exists sifs", "general", 3, 2),
    ("exists ifs", "general", 4, 3),
    # Axioms.
    ("positive_pf satisfies participation", "general", 3, 2),
    ("flipped_mnw satisfies participation", "general", 3, 3),
    ("positive_pf satisfies weak_symmetry", "general", 4, 4),
    ("positive_pf satisfies scale_freeness", "general", 3, 3),
    ("flipped_mnw satisfies lower_contraction", "general", 2, 3),
    ("flipped_mnw satisfies strategyproofness", "general", 2, 3),
    # Users' notions, from ladder.fair.
    ("midpoint => ifs", "general", 8, 4),
    ("first_order_mnw => completion_core", "general", 3, 3),
    ("equal_costs and pareto => half_the_worst", "axes_cutting", 3, 4),
    ("undominated => weak_pareto", "general", 2, 3),
    ("capped_nash => sifs", "general", 3, 2),
    # An impossibility has no direct encoding, so it is reported but not compared.
    (
        "no rule satisfies weak_symmetry, scale_freeness, lower_contraction, participation",
        "general",
        "2..3",
        "2..4",
    ),
]
