"""From a claim to the cases of a counterexample."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from searcher.kernel import goals, statements
from searcher.kernel.derivation import InvalidStep, require
from searcher.kernel.problem import OUTCOME, Cells, Problem, fact_names
from searcher.kernel.statements import Computation, Contradictory, Lemma, OnInstance, Statement
from searcher.kernel.terms import Head, term
from searcher.kernel.theorem import Needs, Rule
from searcher.kernel.world import World
from searcher.language import syntax as s
from searcher.language.analysis.affine import Affine
from searcher.language.analysis.degree import is_scale_free
from searcher.language.axioms import is_builtin, map_returned
from searcher.language.forms import Existence, Implication, Satisfies
from searcher.language.syntax import Sort
from searcher.language.walk import descendants, substitute
from searcher.numbers.poly import Poly


class Suppose(Rule):
    """Suppose a counterexample. On the `nonempty` sides, the rule is shown to have outcomes.

    If anything is `known`, that is shown of the rule, and nothing else of it is used.
    """

    nonempty: goals.Sides = ()
    known: goals.Known = None

    def subgoals(self, goal: Statement | OnInstance) -> Needs:
        claim = goal.claim
        if isinstance(goal, Statement):
            world, agents = World(goal.domain, goal.alternatives), goal.agents
        else:
            world, agents = goals.concrete_world(goal.domain, goal.rows), len(goal.rows)
            if isinstance(claim, Satisfies) and is_builtin(claim.axiom, "weak_symmetry"):
                # The problem only rules out uneven outcomes. The even one must be returned, too.
                yield Computation(replace(goal, claim=Existence(s.And((goals.EVEN, claim.rule)))))
        if self.nonempty or self.known:
            if not (isinstance(goal, Statement) and isinstance(claim, Satisfies)):
                raise self.misfit()
            rule = lambda node: substitute(claim.rule, {s.OUTCOME: node.at})  # noqa: E731
            needed = statements.on_sides(goal, Existence(claim.rule), self.nonempty)
            for side, lemma in self.known or ():
                ends = [map_returned(rule, end) for end in (lemma.premise, lemma.conclusion)]
                needed += statements.on_sides(goal, Implication(ends[0], ends[1]), [side])
            yield from dict.fromkeys(needed)
        yield Contradictory(goals.goal(claim, world, agents, self.nonempty, self.known))


class Scale(Rule):
    """If no statement feels an agent's scale, each agent's `unit` is 0 or can be scaled to 1."""

    unit: Affine

    def subgoals(self, goal: Contradictory) -> Needs:
        if not can_rescale(goal.problem, self.unit):
            raise InvalidStep("the scale is fixed, but the claim depends on it")
        return (Contradictory(case, which) for which, case in rescale(goal.problem, self.unit))


class Split(Rule):
    """A case for each option of one given, up to the symmetry of agents.

    The language cannot name an agent, so a counterexample stays one when agents are permuted. An
    agent said to exist is thus the first of some cell, and a coalition the first few of each.
    """

    position: int

    def subgoals(self, goal: Contradictory) -> Needs:
        k, givens = self.position, goal.problem.givens
        require(0 <= k < len(givens) and can_split(givens[k].formula), "a split has no ground")
        return (Contradictory(case, which) for which, case in split(goal.problem, k))


class Clash(Rule):
    """A notion is assumed together with its negation."""

    def subgoals(self, goal: Contradictory) -> Needs:
        require(goal.problem.clash, "no notion clashes with its negation")
        return [Lemma(f"{goal.problem.clash} both holds and fails.")]


def subsets(cells: Cells) -> Iterator[frozenset[int]]:
    """One set of agents for each way to say how many come from each cell; the empty set first."""
    for counts in product(*(range(len(cell) + 1) for cell in cells)):
        yield frozenset(i for cell, count in zip(cells, counts, strict=True) for i in cell[:count])


def refine(cells: Cells, chosen: frozenset[int]) -> Cells:
    """The cells after the chosen agents have been told from the rest."""
    halves = (
        tuple(i for i in cell if (i in chosen) == side) for cell in cells for side in (True, False)
    )
    return tuple(half for half in halves if half)


def can_split(formula: s.Formula) -> bool:
    """Whether `split` applies to a statement."""
    if isinstance(formula, s.Quantified):
        return formula.kind == "exists" and formula.binder.sort in (Sort.AGENT, Sort.COALITION)
    return isinstance(formula, s.Or)


def split(problem: Problem, position: int) -> Iterator[tuple[int | frozenset[int], Problem]]:
    """Cases that between them cover one statement, each after its option, agent or coalition."""
    formula, env = problem.givens[position].formula, problem.givens[position].env
    rest = replace(problem, givens=problem.givens[:position] + problem.givens[position + 1 :])
    if isinstance(formula, s.Or):
        yield from enumerate(rest.assume(part, env) for part in formula.parts)
        return
    assert isinstance(formula, s.Quantified) and can_split(formula)
    binder = formula.binder
    listed = env.view_of(binder.primed).listed
    allowed = env.range_of(binder, problem.world) if binder.sort is Sort.AGENT else listed
    cells = tuple(cell for cell in problem.cells if cell[0] in (allowed or ()))
    single = binder.sort is Sort.AGENT
    for chosen in (frozenset(cell[:1]) for cell in cells) if single else subsets(cells):
        if chosen:
            value = min(chosen) if single else chosen
            case = replace(rest, cells=refine(problem.cells, chosen))
            yield value, case.assume(formula.body, env.bind(binder, value))


def can_rescale(problem: Problem, unit: Affine) -> bool:
    """The side condition: the unit is homogeneous and never negative; all else is scale-free."""
    return (
        not problem.rescaled
        and not problem.world.fixed
        and all(view.agents and not view.table for view in problem.views)
        and not (any(view.alias for view in problem.views) and _compares_tables(problem))
        and unit.is_nonnegative
        and not (unit.constant or unit.is_constant)
        and all(is_scale_free(given.formula, problem.normal.counts) for given in problem.givens)
    )


def _compares_tables(problem: Problem) -> bool:
    """The degree check takes `cost` and `cost'` to scale together, which a changed row does not."""
    nodes = (node for given in problem.givens for node in descendants(given.formula))
    return any(isinstance(node, s.Cost | s.Extreme) and node.primed for node in nodes)


def rescale(problem: Problem, unit: Affine) -> Iterator[tuple[frozenset[int], Problem]]:
    """One case for each set of agents whose unit is 0. The others' unit is 1.

    Where the domain makes `cmin` 0, that is filled in too.
    """
    world = problem.world
    weights = (unit.cmax, unit.cost, unit.cmin)
    pivot = next(k for k, weight in enumerate(weights) if weight)
    agents = [i for cell in problem.cells for i in cell]
    fewest = min(map(world.fewest_agents, problem.views))
    if pivot < 2 and "zero_minimum" in fact_names(world.domain, fewest, rescaled=True):
        world = replace(world, fixed={term(Head.CMIN, i): 0 for i in agents})
    for zeros in subsets(problem.cells):
        fixed = dict(world.fixed)
        for i in agents:
            parts = (world.extreme("max", i), world.cost(i, OUTCOME), world.extreme("min", i))
            others = Poly.total(weights[k] * parts[k] for k in range(3) if k != pivot)
            value = (int(i not in zeros) - others) * (1 / weights[pivot])
            fixed[Poly.of(parts[pivot]).variables[0]] = value.simplest
        cells, scaled = refine(problem.cells, zeros), replace(world, fixed=fixed)
        yield zeros, replace(problem, world=scaled, cells=cells, rescaled=True)
