"""Which of the stated facts a problem may need. Leaving one out only makes a proof less likely."""

from dataclasses import replace
from itertools import takewhile

from searcher.kernel.problem import Problem
from searcher.language import syntax as s
from searcher.language.walk import descendants

ATTAINED = {"minimum_attained", "maximum_attained", "martyrs", "all_to_one"}
PROBABILITIES = {"expectation", "certainty"}
BEST_ASSIGNMENT = {"cheapest_assignment", "dearest_assignment"}
ITEMS = {"chores_cost", "goods_valued", "bundles", *BEST_ASSIGNMENT}
KNOWN_ITEMS = {"integral", "spending", "chore_prices", "good_prices"}
# Facts that are taken only where a method asks for them by name.
UNLISTED = {
    *("someone_pays", "weighted_assignment", "supporting_weights", "balanced_lottery"),
    *("weighted_optimum", "weighted_leximin", "any_distribution", "sole_outcome"),
    *("weighted_improvement", "short_step", "point_mass"),
}


def uses(problem: Problem, kind: type) -> bool:
    """Whether some statement of the problem or condition of its domain has a node of this kind."""
    conditions = (each.body for each in problem.world.domain.conditions)
    formulas = (*(given.formula for given in problem.givens), *conditions)
    # A sum over items is tied to costs by the same facts as a share is.
    return any(
        isinstance(node, kind)
        or (kind is s.Share and isinstance(node, s.Aggregate) and node.binder.sort is s.Sort.ITEM)
        for formula in formulas
        for node in descendants(formula)
    )


def attains(problem: Problem, fact: str) -> bool:
    """Whether a fact brings extreme points that no other does."""
    domain = problem.world.domain
    if fact == "minimum_attained" and domain.has_martyrs and not domain.is_private:
        return False  # Another agent's martyr alternative attains it.
    return fact == "all_to_one" or not domain.is_private


def weighs_alternatives(problem: Problem) -> bool:
    """Whether it may matter that a lottery's costs are an expectation over alternatives."""
    tabled = any(x.indices == (s.Sort.AGENT, s.Sort.ALTERNATIVE) for x in problem.symbols)
    return tabled or bool(problem.world.domain.levels) or uses(problem, s.Prob)


def has_sums(problem: Problem) -> bool:
    """Whether sums over any number of columns may matter."""
    return not problem.world.columns and (weighs_alternatives(problem) or uses(problem, s.Share))


def without_links(problem: Problem) -> Problem:
    """The problem without what an edit says of its instances. No statement changes its place."""
    return replace(
        problem, givens=tuple(takewhile(lambda x: not is_link(x.env.origin), problem.givens))
    )


def is_link(origin: str) -> bool:
    """Whether a statement of this origin is what an edit says of its instances."""
    return origin in set(s.Change)
