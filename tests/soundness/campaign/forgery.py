"""Random valid steps from a claim that is false. A contradiction would be a forged certificate.

The provers take only the steps that seem useful, whereas the checker accepts any that it deems
valid. This tests the checker's side.
"""

from contextlib import suppress
from fractions import Fraction
from random import Random
from typing import Any

from searcher.backends import Script, decide
from searcher.kernel.derivation import Apply, Derivation, Fact, Given, InvalidStep, Lemma, Name
from searcher.kernel.goals import goal
from searcher.kernel.lemmas import LEMMAS
from searcher.kernel.nodes import Atom, Every, Some
from searcher.kernel.problem import fact_names
from searcher.kernel.terms import BINDERS, INDICATORS, LETTERS, Head, bind, sort_of, term, unknown
from searcher.kernel.world import Allocation, Function, Mixture, World, parameters, placeholder
from searcher.language.claims import Universal
from searcher.language.syntax import Sort
from searcher.model.agents import Agents
from searcher.model.domains import Domain
from searcher.numbers.poly import Poly, Unsupported
from searcher.runtime import clock
from searcher.search.prove.saturation import new_name
from searcher.search.prove.trimming import Trimmed
from searcher.verify.prices import Prices
from searcher.verify.proofdata import dump_steps
from searcher.verify.smtlib import formula

STEPS = 80
REFUSED = (InvalidStep, Unsupported, ValueError, LookupError)
_INDICES = [(Sort.AGENT,), (Sort.ITEM,), (Sort.AGENT, Sort.ALTERNATIVE)]
_ARITIES = {
    **dict.fromkeys(("exchange", "whole", "indicator", "least", "product"), (1,)),
    **dict.fromkeys(("summing", "equating", "congruence", "div", "signs"), (2,)),
}
_HEADS = {
    "indicator": list(INDICATORS),
    "congruence": [Head.SAME],
    "least": [Head.LEAST],
    "whole": [*INDICATORS, Head.SUM, Head.COUNT],
}
_LETTERS = {
    **{Head.COUNT: "-", Head.REAL: "t", Head.ENTRY: "pi pb pia", Head.COST: "iy iy ia ib"},
    **{Head.CMIN: "i", Head.CMAX: "i", Head.PROB: "ay aa", Head.SHARE: "iby iba"},
    **{Head.MEMBER: "iS", Head.SAME: "ii ii aa bb", Head.NUMBER: "i", Head.RETURNED: "y a"},
}


def forge(
    claim: Universal, domain: Domain, size: tuple[Agents, int | None], rng: Random
) -> list[Any] | None:
    """Steps whose linear reading is contradictory; None if these are not. May be `Unsupported`."""
    problem = goal(claim, World(domain, size[1]), size[0])
    derivation = Derivation(problem)
    for position in range(len(problem.givens)):
        derivation.take(Given(position))
    for instance, view in enumerate(problem.views):
        for name in fact_names(domain, problem.world.fewest_agents(view), rescaled=False):
            with suppress(Unsupported):
                derivation.take(Fact(name, instance))
    for _ in range(STEPS):
        with suppress(*REFUSED):
            _step(derivation, rng)
    printer, body = formula(derivation, linear=True)
    if decide(Script(body, printer.logic), min(clock.remaining(), 600)).status != "unsat":
        return None
    return dump_steps(Trimmed(derivation, (step.entries[0] for step in derivation.steps)).steps)


def _step(derivation: Derivation, rng: Random) -> None:
    entries = [entry for step in derivation.steps for entry in step.entries]
    problem, roll = derivation.problem, rng.random()
    if roll < 0.15:
        derivation.take(draw_lemma(derivation, rng.choice(list(LEMMAS)), rng))
    elif roll < 0.2:
        derivation.take(Prices(rng.randrange(len(problem.givens)), rng.choice([1, -1])))
    elif roll < 0.4:
        entry = rng.choice([e for e in entries if isinstance(e.node, Some) and not e.children])
        derivation.take(Name(entry.reference, new_name(derivation, entry.node.sort)))
    else:
        entry = rng.choice([entry for entry in entries if isinstance(entry.node, Every)])
        assert isinstance(entry.node, Every)
        fitting = [v for v in draw_values(derivation, rng) if derivation.fits(entry.node, v)]
        derivation.take(Apply(entry.reference, rng.choice(fitting)))


def draw_values(derivation: Derivation, rng: Random) -> list[Any]:
    """Things of every sort, whether they fit or not."""
    symbols, agents = (
        list(derivation.symbols.values()),
        derivation.problem.views[0].agents or (1, 2),
    )
    weight = rng.choice([Fraction(1, 3), Fraction(1, 2), Fraction(3, 2), Fraction(0)])
    columns = derivation.problem.world.columns or 1
    shares = [weight, 1 - weight, *[Fraction(0)] * (len(agents) - 2)]
    return [
        *symbols,
        Mixture(((weight, rng.choice(symbols)), (1 - weight, rng.choice(symbols)))),
        Allocation(tuple((share,) * columns for share in shares)),
        frozenset(rng.sample([*agents, len(agents) + 1], rng.randint(0, len(agents)))),
        _real(derivation, rng),
        *(_function(derivation, sorts, rng) for sorts in _INDICES),
    ]


def _function(derivation: Derivation, sorts: tuple[Sort, ...], rng: Random) -> Function:
    names = [index.name for index in parameters(sorts)]
    return Function(sorts, _poly(derivation, names, rng, rng.randrange(3)))


def draw_lemma(derivation: Derivation, name: str, rng: Random) -> Lemma:
    """The lemma at arguments that are mostly of the form that it takes."""
    free = sorted(LEMMAS[name][1]) if rng.random() < 0.9 else ["_i", "_a", "_y"]
    count = rng.choice(_ARITIES.get(name.split()[0], [0, 1, 2, 2, 2, 3, 3, 4]))
    arguments = [
        _poly(derivation, free, rng, rng.randrange(3))
        if rng.random() < 0.8
        else _real(derivation, rng)
        for _ in range(count)
    ]
    if name in _HEADS:
        arguments[0] = _term(derivation, free, rng, 1, _HEADS[name])
    return Lemma(name, rng.randrange(len(derivation.problem.views)), tuple(arguments))


def _poly(derivation: Derivation, free: list[str], rng: Random, depth: int) -> Poly:
    """A polynomial in the symbols and in these placeholders."""
    first, second = (_term(derivation, free, rng, depth, list(Head)) for _ in range(2))
    return rng.choice([first, first, first, -first, 1 - first, first * second, first - second])


def _term(
    derivation: Derivation, free: list[str], rng: Random, depth: int, heads: list[Head]
) -> Poly:
    world, agents = derivation.problem.world, derivation.problem.views[0].agents
    names = [*derivation.symbols, *free * 3, *(agents or (1,))]
    for _ in range(30):
        head, sort = rng.choice(heads), rng.choice([Sort.AGENT, Sort.AGENT, world.column_sort])
        if head is Head.SHARE and not world.domain.is_private:
            continue
        with suppress(Unsupported):
            if "P" not in head.takes:
                letters = rng.choice(_LETTERS[head].split())
                fitting = (
                    [x for x in names if LETTERS[sort_of(x)] == c] for c in letters.strip("-")
                )
                return Poly.variable(term(head, *(rng.choice(x or [0]) for x in fitting)))
            if depth and head in BINDERS:
                index = placeholder(sort, 0, depth).name
                count = 1 + (head is Head.LEAST)
                polys = (_poly(derivation, [*free, index], rng, depth - 1) for _ in range(count))
                return bind(head, index, *polys)
            if depth:
                polys = (_poly(derivation, free, rng, 0) for _ in range(1 + (head is not Head.IF)))
                return unknown(head, *polys)
    return Poly.of(rng.randint(0, 2))


def _real(derivation: Derivation, rng: Random) -> Poly:
    """A polynomial of the derivation, one of its variables, a number, or a placeholder's cost."""
    nodes = (
        entry.node
        for step in rng.sample(derivation.steps, bool(derivation.steps))
        for entry in step.entries
    )
    poly = rng.choice([Poly.of(1), *(node.poly for node in nodes if isinstance(node, Atom))])
    index = placeholder(rng.choice([Sort.ALTERNATIVE, Sort.LOTTERY, Sort.ITEM]), 0)
    cost = Poly.of(derivation.problem.world.cost(1, index))
    variables = [Poly.variable(name) for name in poly.variables[:2]]
    return rng.choice([poly, -poly, Poly.of(rng.randint(-1, 2)), cost, cost - poly, *variables])
