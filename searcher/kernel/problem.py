"""A problem: what a counterexample would make true of unknown instances, and their facts."""

from dataclasses import replace
from functools import lru_cache
from typing import Any, TypeAlias, cast

from searcher.kernel.ground import Env
from searcher.kernel.normal import Normalizer, signed
from searcher.kernel.terms import LETTERS
from searcher.kernel.world import Symbol, View, World, meaning
from searcher.language import syntax as s
from searcher.language.analysis.degree import is_scale_free
from searcher.language.syntax import Sort
from searcher.language.walk import free_variables
from searcher.model.agents import AtLeast
from searcher.model.domains import Domain
from searcher.model.record import Record

OUTCOME = Symbol("x", Sort.LOTTERY)
Exhibits: TypeAlias = tuple[tuple[View, Symbol | None], ...]
Cells: TypeAlias = tuple[tuple[int, ...], ...]


class Given(Record):
    """A statement in normal form, with the values of its variables."""

    formula: s.Formula
    env: Env


class Problem(Record):
    """Invariant: permuting agents within `cells` changes nothing but the names of variables.

    `exhibits` are the instances of a witness, each with its outcome. `notions` lists those that
    are assumed outright, each with its sign, point and instance.
    """

    world: World
    normal: Normalizer
    exhibits: Exhibits
    cells: Cells
    symbols: tuple[Symbol, ...]
    givens: tuple[Given, ...] = ()
    notions: frozenset[tuple[s.Definition, bool, Any, View]] = frozenset()
    rescaled: bool = False

    @property
    def views(self) -> list[View]:
        """The distinct instances."""
        return list(dict.fromkeys(view for view, _ in self.exhibits))

    @property
    def clash(self) -> str | None:
        """A notion that is assumed with its negation, at one point or, if it names none, at any."""
        fixed = {x for x, *_ in self.notions if s.OUTCOME not in free_variables(x.body)}
        said = {(x, sign, view, x in fixed or at) for x, sign, at, view in self.notions}
        both = (x for x, sign, *place in said if (x, not sign, *place) in said)
        return min((x.name for x in both), default=None)

    def assume(self, formula: s.Formula, env: Env) -> "Problem":
        """This problem with one more statement, taken apart as far as needs no case split."""
        match formula:
            case s.And(parts):
                problem = self
                for part in parts:
                    problem = problem.assume(part, env)
                return problem
            case s.Or((only,)):
                return self.assume(only, env)
            case s.Notion(definition, at):
                inner = env.enter(formula)
                key = (*signed(definition), env.values[at], inner.view)
                if key in self.notions:
                    return self
                return replace(self, notions=self.notions | {key}).assume(definition.body, inner)
            case s.Quantified("exists", binder, body) if (
                binder.sort not in (Sort.AGENT, Sort.COALITION)
                and self.world.members(binder.sort) is None
            ):
                name = f"{LETTERS[binder.sort]}{len(self.symbols) + 1}"
                symbol = Symbol(name, binder.sort, env.view_of(binder.primed).space, binder.indices)
                problem = replace(self, symbols=(*self.symbols, symbol))
                return problem.assume(body, env.bind(binder, meaning(symbol)))
        return replace(self, givens=(*self.givens, Given(formula, env)))


def blank_problem(world: World, exhibits: Exhibits, cells: Cells) -> Problem:
    """The problem with these instances and outcomes, and no statement yet."""
    if world.fixed:
        cells = tuple((i,) for cell in cells for i in cell)
    normal = Normalizer(world.domain.is_goods, frozenset(world.agents(x) for x, _ in exhibits))
    outcomes = dict.fromkeys(point for _, point in exhibits if point)
    symbols = (*(world.members(world.column_sort) or ()), *outcomes)
    return Problem(world, normal, exhibits, cells, symbols)


def fact_names(domain: Domain, agents: int, rescaled: bool) -> tuple[str, ...]:
    """The facts that hold on the domain, also after rescaling each agent if `rescaled`.

    A rescaled instance stays in the root domain, but may leave a restricted one. Of what is known
    there, only what passes the degree check still holds.
    """
    return tuple(
        name
        for name, each in domain.facts.items()
        if agents >= each.fewest_agents
        and (not rescaled or each.standing or _survives_scaling(each.definition(), agents))
    )


@lru_cache(maxsize=1024)
def _survives_scaling(definition: s.Definition, agents: int) -> bool:
    return is_scale_free(definition.body, [AtLeast(agents)])


def fact(name: str, domain: Domain) -> s.Definition:
    """One fact of the domain."""
    return cast(s.Definition, domain.facts[name].definition())


def named(name: str, body: s.Formula) -> s.Definition:
    """A definition made by the program. Its name has a space, so no user's can equal it."""
    return s.Definition(name, "property", body)
