"""From a claim to the problem that must be contradictory for it to hold.

For an axiom that is its negated body, about two views of one world, and what links the two.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any, TypeAlias

from searcher.kernel.ground import Env
from searcher.kernel.problem import OUTCOME, Cells, Exhibits, Problem, blank_problem, named
from searcher.kernel.terms import LETTERS, Head, Scalar, Term, term
from searcher.kernel.world import Agent, Symbol, View, World
from searcher.language import axioms
from searcher.language import syntax as s
from searcher.language.analysis.degree import is_scale_free
from searcher.language.axioms import Violation, is_builtin, same_costs
from searcher.language.forms import Existence, Implication, Satisfies, Universal
from searcher.language.syntax import Change, Sort
from searcher.language.walk import map_children, substitute
from searcher.model.agents import Agents, AtLeast
from searcher.model.domains import Domain
from searcher.model.record import Record
from searcher.numbers.poly import Poly, Unsupported

_POINTS = frozenset({Sort.LOTTERY, Sort.ALTERNATIVE})
# On an identity instance an agent's cost is the weight of their alternative.
_PAID = s.Arith("*", s.AgentCount(), s.Cost("i"))
_UNEVEN = s.Quantified("exists", s.Binder("i", Sort.AGENT), s.Compare(">", _PAID, s.ONE))
EVEN = s.Quantified("forall", s.Binder("i", Sort.AGENT), s.Compare("==", _PAID, s.ONE))
_ANY, _TWIN = s.Binder(s.OUTCOME, Sort.LOTTERY), s.Binder("the twin", Sort.LOTTERY)
Sides: TypeAlias = tuple[bool, ...]  # Of an axiom's two instances, True is the second.
Known: TypeAlias = tuple[tuple[bool, Implication], ...] | None  # About `returned`, on one side.


def goal(
    claim: Universal, world: World, n: Agents, nonempty: Sides = (), known: Known = None
) -> Problem:
    """The problem for a one-way implication, an existence or an axiom at one size.

    An axiom's rule returns something on the `nonempty` sides. `known` replaces its definition.
    """
    world = replace(world, least=n.least) if isinstance(n, AtLeast) else world
    view = View(None if isinstance(n, AtLeast) else tuple(range(1, n + 1)))
    if isinstance(claim, Satisfies):
        return _violated(claim, world, view, nonempty, known)
    counterexample: s.Formula
    if isinstance(claim, Existence):
        counterexample = s.Not(somewhere(claim.rule))
    elif claim.both_ways:
        raise Unsupported("an equivalence is proved one way at a time")
    else:
        counterexample = s.And((claim.premise, s.Not(claim.conclusion)))
    blank = blank_problem(world, ((view, OUTCOME),), (view.agents,) if view.agents else ())
    return blank.assume(blank.normal(counterexample), Env({s.OUTCOME: OUTCOME}, view))


@lru_cache(maxsize=256)
def somewhere(formula: s.Formula) -> s.Notion:
    """That some outcome of the instance has the property."""
    there = s.Notion(named("the property", formula), "y")
    body = s.Quantified("exists", s.Binder("y", Sort.LOTTERY), there)
    parts = formula.parts if isinstance(formula, s.And) else (formula,)
    names = (x.definition.name if isinstance(x, s.Notion) else "the condition" for x in parts)
    return s.Notion(named(f"(some outcome has {' and '.join(names)})", body))


def concrete_world(domain: Domain, rows: Sequence[Sequence[Any]]) -> World:
    """The world in which only the lotteries are unknown. The rows are rational."""
    blank, private = World(domain, len(rows[0])), domain.is_private
    fixed: dict[Term, Scalar] = {}
    for i, row in enumerate(rows, 1):
        ends = (sum(row) * (len(rows) == 1), sum(row)) if private else (min(row), max(row))
        names = [term(Head.COST, i, x.name) for x in blank.members(blank.column_sort) or ()]
        names += [term(Head.CMIN, i), term(Head.CMAX, i)]
        fixed |= {x: Poly.of(value).simplest for x, value in zip(names, (*row, *ends), strict=True)}
    return replace(blank, fixed=fixed)


class Frame(Record):
    """`edited` is what the edit's variables mean, and `links` name statements of `edits.fair`.

    With `same_rows`, a point has the same costs in each instance that it belongs to.
    """

    views: tuple[View, View]
    cells: Cells
    edited: tuple[Agent, ...] = ()
    links: tuple[str, ...] = ()
    same_rows: bool = False


def frame(change: Change | None, world: World, view: View, primed: bool) -> Frame:
    """`view` has the size that the scope counts. `primed` says where the outcome `x` lies.

    The instance in space 0 has `x` among its outcomes, or at least within its extremes.
    """
    cells: Cells = (view.agents,) if view.agents else ()
    if change is None:
        return Frame((view, view), cells, same_rows=True)
    if world.fixed or world.fewest_agents(view) < 2:
        raise Unsupported("an edit needs an unknown instance with two agents")
    match change:
        case Change.ADD_AGENT | Change.AGENT | Change.SCALE:
            return _one_agent(change, view, world.domain.is_private)
        case Change.EVERYTHING:
            return Frame((view, replace(view, table=1)), cells)
        case Change.COLUMNS if world.columns is None:
            other = replace(view, space=1)
            return Frame((other, view) if primed else (view, other), cells, same_rows=True)
        case Change.ADD_ALTERNATIVE | Change.ADD_ITEM if world.columns != 1:
            sort, public = world.column_sort, change is Change.ADD_ALTERNATIVE
            smaller = replace(view, space=1, fewer=int(world.columns is not None))
            larger = replace(view, inherits=_POINTS if public else frozenset({Sort.ITEM}))
            added = Symbol(f"{LETTERS[sort]}{world.columns or 1}", sort)
            link = "new_alternative" if public else "new_item"
            return Frame((smaller, larger), cells, (added,), (link,), same_rows=True)
        case Change.SWAP_AGENTS | Change.SWAP_COLUMNS:
            sort = Sort.AGENT if change is Change.SWAP_AGENTS else world.column_sort
            two = world.listed(sort, view) or [Symbol(f"{LETTERS[sort]}{k}", sort) for k in (1, 2)]
            link = f"{'private' if world.domain.is_private else 'public'}_{sort}_swap"
            if two[1:]:
                cells = tuple((i,) for i in view.agents or ())
                return Frame((view, replace(view, table=1)), cells, (two[0], two[1]), (link,))
    raise Unsupported(f"{change} has no encoding at this size")


def _one_agent(change: Change, view: View, private: bool) -> Frame:
    """By symmetry the agent is the last, if agents are listed."""
    j: Agent = view.agents[-1] if view.agents else Symbol("i1", Sort.AGENT)
    others = view.agents and view.agents[:-1]
    cells = (others, view.listed[-1:]) if others else ()
    if change is Change.ADD_AGENT:
        smaller = View(others, int(private), without=None if isinstance(j, int) else j)
        larger = replace(view, inherits=_POINTS | {Sort.ITEM}) if private else view
        return Frame((smaller, larger), cells, (j,), ("new_holder",) * private)
    links = ("scaled_row", "scaled_items")[: 1 + private] if change is Change.SCALE else ()
    if others and isinstance(j, int):
        # The new row is one more agent, who takes the place of the old in the second instance.
        second = View((*others, j + 1), alias=(j, j + 1))
        return Frame((view, second), (*cells, (j + 1,)), (j,), links)
    links += ("other_rows", "other_items")[: 1 + private]
    return Frame((view, replace(view, table=1)), cells, (j,), links)


def _violated(claim: Satisfies, world: World, view: View, nonempty: Sides, known: Known) -> Problem:
    """That the axiom fails, and what links its two instances."""
    axiom, change = claim.axiom, axioms.change_of(claim.axiom)
    violation = _merged(axioms.violations(axiom))
    symmetry, x = is_builtin(axiom, "weak_symmetry"), s.Returned(s.OUTCOME)
    identity = symmetry and view.agents is None
    if symmetry and (world.fixed or identity):
        ways = (s.And((x, _UNEVEN)), s.And((s.Not(x), EVEN)))
        failure = (s.Or(ways),) if identity else (x, _UNEVEN)
        violation = Violation((_ANY,), failure)
    shown = violation.outcomes(axiom.edit is not None)
    named_first = [binder for binder in violation.binders if binder in shown][:2]
    pair = frame(change, world, view, any(binder.primed for binder in named_first[:1]))
    edited = zip(axiom.edit.binders if axiom.edit else (), pair.edited, strict=True)
    values: dict[str, Any] = {x.name: value for x, value in edited}
    conditions = list(violation.conditions)
    for binder, name in zip(named_first, "xw", strict=False):
        values[binder.name] = _point(binder, name, pair, values, conditions)
    if shown[0] is None and named_first and _adds_copy(axiom, violation):
        shown[0] = _TWIN
        values[_TWIN.name] = Symbol("w", Sort.LOTTERY, pair.views[0].space, twin=OUTCOME.name)
    conditions = [_at_known_point(part, pair, values) for part in conditions]
    parts = list(replace(violation, conditions=tuple(conditions)).given(values))
    for primed in nonempty:
        anything = s.Binder("z", Sort.LOTTERY, primed=primed)
        parts.append(s.Quantified("exists", anything, s.Returned("z", primed)))
    points = [values.get(binder.name) if binder else None for binder in shown]
    exhibits = list(zip(pair.views, points, strict=False))
    problem = _blank(world, pair, axioms.reordered(axiom, exhibits))
    formula: s.Formula = _plain(s.And(tuple(parts)), change)
    scale_free = change is Change.SCALE and is_scale_free(claim.rule, problem.normal.counts)
    if scale_free or (change is Change.SWAP_AGENTS and not world.domain.is_private):
        formula = axioms.map_returned(lambda node: replace(node, primed=False), formula)
    if known is None:
        formula = axioms.with_rule(formula, named("the rule", claim.rule))
    stated = [(formula, Env(values, *pair.views, f"violating {axiom}"))]
    for name in pair.links + ("identity_instance",) * identity:
        assert axiom.link, "only a listed property has no links"
        variables, body = axiom.link(name)
        values = dict(zip(variables, pair.edited, strict=True))
        stated.append((body, Env(values, *pair.views, str(change or "an identity instance"))))
    for side, lemma in known or ():
        body = s.Quantified("forall", _ANY, s.Or((s.Not(lemma.premise), lemma.conclusion)))
        body = axioms.map_returned(partial(replace, primed=side), body)
        stated.append((body, Env({}, pair.views[side], origin="the rule")))
    for formula, env in stated:
        problem = problem.assume(problem.normal(formula), env)
    return problem


def _merged(found: tuple[Violation, ...]) -> Violation:
    """One violation that covers them all. Their first lotteries in the first instance are one."""
    if len(found) == 1:
        return found[0]
    options = []
    for each in found:
        names = [x.name for x in each.binders if x.sort is Sort.LOTTERY and not x.primed][:1]
        options.append(substitute(s.And(each.given(names)), dict.fromkeys(names, s.OUTCOME)))
    return Violation((_ANY,), (s.Or(tuple(options)),))


def _point(
    binder: s.Binder, name: str, pair: Frame, values: dict[str, Any], conditions: list[s.Formula]
) -> Symbol:
    """The symbol of a lottery. It takes over what the conditions say of where it lies.

    One that puts nothing on an added alternative lies in the first instance, and one with the
    costs of an earlier one is its twin.
    """
    symbol = Symbol(name, Sort.LOTTERY, pair.views[binder.primed].space)
    points = {x for x, value in values.items() if getattr(value, "sort", None) is Sort.LOTTERY}
    added = [x for x in values if "new_alternative" in pair.links and x not in points]
    for part in list(conditions):
        equal = {side.at for side in same_costs(part) or ()}
        if any(_is_zero(s.Prob(b, binder.name), part) for b in added):
            symbol = replace(symbol, space=pair.views[0].space)
        elif pair.same_rows and any(equal == {binder.name, x} for x in points):
            symbol = replace(symbol, twin=OUTCOME.name)
            conditions.remove(part)
    return symbol


def _adds_copy(axiom: s.AxiomDefinition, violation: Violation) -> bool:
    """Whether an added alternative has the costs of an old point, which can stand in for it."""
    if axiom.edit is None or axiom.edit.change is not Change.ADD_ALTERNATIVE:
        return False
    pairs = [{x.name, axiom.edit.binders[0].name} for x in violation.binders if not x.primed]
    return any({side.at for side in same_costs(x) or ()} in pairs for x in violation.conditions)


def _is_zero(prob: s.Prob, formula: s.Formula) -> bool:
    if isinstance(formula, s.Not):
        return formula.body in (s.Compare(">", prob, s.ZERO), s.Compare("!=", prob, s.ZERO))
    sides = ("==", prob, s.ZERO), ("==", s.ZERO, prob), ("<=", prob, s.ZERO)
    return isinstance(formula, s.Compare) and (formula.op, formula.left, formula.right) in sides


def _at_known_point(formula: s.Formula, pair: Frame, values: dict[str, Any]) -> s.Formula:
    """If nothing with the costs of y is returned where y is an outcome, then y is not."""
    match formula:
        case s.Not(s.Quantified("exists", binder) as inner) if pair.same_rows:
            view = pair.views[binder.primed]
            sides = same_costs(axioms.over_returned(inner) or s.TRUE)
            for own, other in (sides, sides[::-1]) if sides else ():
                point = values.get(other.at) if own.at == binder.name != other.at else None
                if isinstance(point, Symbol) and view.has(point, Sort.LOTTERY):
                    return s.Not(s.Returned(other.at, binder.primed))
                if getattr(point, "name", "") == OUTCOME.name and _TWIN.name in values:
                    return s.Not(s.Returned(_TWIN.name, binder.primed))
    return formula


def _plain(node: Any, change: Change | None) -> Any:
    """An equivalent formula in which agents go by their names in the first instance.

    Mixing also turns a lottery below each alternative of the second into one below each lottery.
    """
    match node:
        case s.Quantified(_, binder) | s.Aggregate(_, binder) if binder.sort is Sort.AGENT:
            if change is not Change.ADD_AGENT:
                node = replace(node, binder=replace(binder, primed=False))
        case s.Quantified("forall", s.Binder(_, Sort.ALTERNATIVE, primed=True) as binder, body):
            match body:
                case s.Quantified("exists", s.Binder(_, Sort.LOTTERY), s.Quantified() as below):
                    match below.kind, below.binder.sort, below.body:
                        case "forall", Sort.AGENT, s.Compare("<=", s.Cost(), s.Cost()):
                            node = replace(node, binder=replace(binder, sort=Sort.LOTTERY))
    return map_children(lambda child: _plain(child, change), node)


def _blank(world: World, pair: Frame, exhibits: Exhibits) -> Problem:
    """The problem with its symbols. The columns that both instances have lie in the smaller."""
    problem = blank_problem(world, exhibits, pair.cells)
    shared = world.members(world.column_sort, first := pair.views[0]) or ()
    symbols = [replace(x, space=first.space) if x in shared else x for x in problem.symbols]
    more = (x for x in (OUTCOME, *pair.edited) if isinstance(x, Symbol))
    symbols += [x for x in more if all(x.name != y.name for y in symbols)]
    return replace(problem, symbols=tuple(symbols))
