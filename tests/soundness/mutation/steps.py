"""Probes for the checks on single steps and sums, and for what holds of any number of agents."""

from collections.abc import Callable
from fractions import Fraction
from functools import cache
from typing import Any

from searcher.catalog import load_catalog, parse_claim
from searcher.kernel import certificate, extended, lemmas, terms
from searcher.kernel.derivation import Derivation, InvalidStep, Lemma
from searcher.kernel.goals import goal
from searcher.kernel.nodes import Every, gt
from searcher.kernel.rules.inference import Widen
from searcher.kernel.statements import Statement
from searcher.kernel.world import Allocation, Function, Mixture, Symbol, View, World
from searcher.language import axioms
from searcher.language.syntax import Change, Sort
from searcher.model.agents import AtLeast
from searcher.model.domains import Domain
from searcher.model.results import Source
from searcher.numbers.poly import Unsupported
from searcher.verify.proofdata import _read, load_cases

GUARDS: tuple[Any, ...] = (
    *(Widen.subgoals, lemmas._index, lemmas._only, lemmas.is_whole, lemmas.whole_number),
    *(extended.is_indicator, Derivation._is_declared, Derivation.fits),
    *(certificate._check_sum, certificate._product, axioms.relates),
)
_WORLDS = {
    "any": ("general", "(n > 0) => (n < 0)", AtLeast(2), None),
    "listed": ("general", "(n > 0) => (n < 0)", 2, 2),
    "chores": ("private", "(n > 0) => (n < 0)", 2, 2),
    "any chores": ("private", "(n > 0) => (n < 0)", AtLeast(2), 2),
    "smaller": ("general", "pf satisfies more", 2, 3),
    "two": ("private", "pf satisfies strategyproofness", 2, 2),
}


@cache
def _claim(text: str, domain: str = "general") -> Any:
    more = "axiom more = after adding alternative b: forall returned x: returned'(x)"
    sources = (Source("probe.fair", more),) if domain == "general" else ()
    return parse_claim(text, load_catalog(Domain(domain), sources))


@cache
def _problem(world: str) -> Any:
    domain, claim, n, m = _WORLDS[world]
    return goal(_claim(claim, domain), World(Domain(domain), m), n)


def _symbol(name: str) -> Symbol:
    """A prime puts it in the second instance. Tables are indexed by agents."""
    sort = terms.sort_of(name.rstrip("'"))
    return Symbol(name.rstrip("'"), sort, name.count("'"), (Sort.AGENT,) * (sort is Sort.TABLE))


def _derivation(world: str) -> Derivation:
    derivation = Derivation(_problem(world))
    derivation.symbols |= {name: _symbol(name) for name in ("i8", "i9", "S9", "t9", "y9")}
    return derivation


def _accepts(check: Callable[..., object]) -> Callable[..., bool]:
    def probe(*arguments: str) -> bool:
        try:
            return check(*arguments) is not False
        except (InvalidStep, Unsupported):
            return False

    return probe


def _value(text: str) -> Any:
    kind, _, rest = text.partition(" ")
    words = rest.split()
    match kind:
        case "set":
            return frozenset(map(int, words))
        case "number":
            return int(rest)
        case "real":
            return _read(rest)
        case "table" | "prices":
            return Function((Sort.AGENT if kind == "table" else Sort.ITEM,), _read(rest))
        case "mix":
            return Mixture(
                tuple(zip(map(Fraction, words[::2]), map(_symbol, words[1::2]), strict=True))
            )
        case "shares":
            return Allocation(tuple(tuple(map(Fraction, row.split(","))) for row in words))
    return _symbol(text)


def _fits(world: str, sort: str, value: str) -> bool:
    derivation, sorts = _derivation(world), tuple(map(Sort, sort.split()))
    every = Every(sorts[0], derivation.problem.views[0], None, sorts[1:])
    return bool(derivation.fits(every, _value(value)))


def _lemma(world: str, name: str, *arguments: str) -> object:
    return _derivation(world).take(Lemma(name, 0, tuple(map(_read, arguments))))


def _bounds(world: str, indices: str, bound: str, each: str = "", view: str = "") -> object:
    """The bound is `SLOPE; REST; WAIVER`. The last is a term that is positive, or `some`."""
    derivation = _derivation(world)
    slope, rest, unless = bound.split("; ")
    own = View(None, 7) if view else derivation.problem.views[0]
    waived = lemmas.inhabited(Sort.AGENT, None, own, ()) if unless == "some" else gt(_read(unless))
    found = lemmas.Bound(waived, _read(slope), _read(rest), bool(each))

    class Forged(lemmas.Choice):
        def table(self, problem: Any) -> lemmas.Bounded:
            return lemmas.Bounded(own, tuple(map(Sort, indices.split())), 1, lambda _: [found])

    return derivation.take(Forged())


def _relates(change: str, old: str, new: str, places: str = "") -> bool:
    first, second = ([tuple(map(int, row)) for row in text.split()] for text in (old, new))
    return axioms.relates(Change(change), first, second, tuple(map(int, places.split())))


def _adds_up(total: str, *summands: str) -> object:
    """Each summand is `FACTORS; WEIGHT; ROOT`, over the formulas that `_STOCK` numbers."""
    derivation = _derivation("any")
    for arguments in _STOCK:
        derivation.take(Lemma(arguments[0], 0, tuple(map(_read, arguments[1:]))))
    parts = [[word.strip().replace("WIDE", _WIDE) for word in text.split(";")] for text in summands]
    products = [
        [key, *([[str(c), *key] for key, c in _read(x).terms.items()] for x in polys)]
        for key, *polys in parts
    ]
    (case,) = load_cases([{"farkas": {}, "products": products, "total": total}])
    return certificate._check_sum(derivation, case)


# 0.1 is -n >= 0 and 0.2 is n - 1 >= 0. 1.2 is if(t9) == 0, 1.3 is -t9 >= 0, and 1.6 is t9 > 0.
_WIDE = " + ".join(f"c{k}(x)" for k in range(1, 14))
_STOCK = (("whole", "n"), ("indicator", "if(t9)"))


def _widens(claim: str, agents: str, least: str, most: str = "") -> bool:
    n = AtLeast(int(agents[:-2])) if agents.endswith("..") else int(agents)
    here = Statement(_claim(claim), Domain.GENERAL, n, None)
    parts = list(Widen(int(least), int(most) if most else None).subgoals(here))
    return all(
        x.agents == AtLeast(int(least)) and (x.claim == here.claim) != bool(most) for x in parts
    )


PROBES: dict[str, Callable[..., object]] = {
    "widens": _accepts(_widens),
    "lemma": _accepts(_lemma),
    "indicator": lambda text: extended.is_indicator(_read(text)),
    "fits": _fits,
    "bounds": _accepts(_bounds),
    "relates": _relates,
    "adds_up": _accepts(_adds_up),
}
