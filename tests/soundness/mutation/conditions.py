"""The side conditions of the reductions, the probes that pin them down, and their mutants.

`conditions.toml` lists, for each probe, texts that it must accept and texts that it must refuse.
"""

import tomllib
from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import zip_longest
from pathlib import Path
from typing import Any

from searcher.catalog import load_catalog, load_domain, parse_claim
from searcher.kernel import normal
from searcher.kernel.derivation import InvalidStep
from searcher.kernel.goals import goal
from searcher.kernel.ground import Env
from searcher.kernel.problem import Problem, fact_names
from searcher.kernel.rules import cases, inference, lemmas
from searcher.kernel.statements import OnInstance, Statement, sizes_of, vacuous_if
from searcher.kernel.world import Symbol, View, World
from searcher.language import axioms
from searcher.language import syntax as s
from searcher.language.analysis import affine, convexity, copies, degree
from searcher.language.claims import spell_claim
from searcher.model.agents import Agents, AtLeast, Lone
from searcher.model.domains import Domain
from searcher.model.results import Source
from searcher.verify import finite, prices, proofs
from searcher.verify.traits import trait
from tests.soundness.mutation import code, steps

DATA = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
COUNTS = (2, 3)
_HELPERS = """
rule attained_nowhere = minimize sum(i: cmax(i) / cost(i))
rule open_ended = minimize sum(i: cost(i)) among positive
"""
# On goods these names are free, so a user's definition must not inherit what is known of them.
_NAMESAKES = "rule deterministic_pf = n < 0 rule weak_pareto = positive "
_DOMAINS = "domain doubled = private where forall i: cmax(i) == 2"
_NARROWER = """
domain low = general where forall i: cmin(i) == 0
domain high = general where forall i: cmin(i) > 0
property binary = n > 2
"""
GUARDS: tuple[Any, ...] = (
    *steps.GUARDS,
    *(degree.is_scale_free, degree._common, degree._degree, cases.can_rescale),
    *(vars(affine.Affine)[name].fget for name in ("is_constant", "is_nonnegative")),
    *(
        affine.Affine.is_positive,
        affine.Affine.is_positive_somewhere,
        *(affine.affine_forms.__wrapped__, affine._fraction, affine.always),
    ),
    *(affine.is_positive_constant, affine.is_nonnegative, affine.is_continuous),
    *(convexity.is_convex, convexity._comparable, convexity._shape),
    *(normal._is_welfare, prices._may_alias, cases.can_split, fact_names),
    *(lemmas.why_nonempty, lemmas.feasible_set, lemmas._is_closed),
    *(lemmas.why_empty, lemmas._has_none, lemmas.why_evident, lemmas._tells_apart),
    *(
        copies._notices,
        degree.depends_on_costs,
        finite.sole_instance,
        axioms._if_empty,
        sizes_of,
        proofs.covers,
    ),
    *(inference.Containment.subgoals, inference.Induced.subgoals),
    *(inference.Within.subgoals, inference.Unfold.subgoals, inference.Narrowing.subgoals),
    *(inference.Subrule.subgoals, inference._only_asks, inference.Restate.subgoals),
    *(cases.Suppose.subgoals, vars(Problem)["clash"].fget),
)


@cache
def _claim(text: str, body: str = "n > 0", domain: str = "general") -> Any:
    helpers = _NAMESAKES if domain == "goods" else _HELPERS
    source = Source("probe.fair", f"{helpers}rule it = {body}")
    return parse_claim(text, load_catalog(Domain(domain), (source,)))


def _notion(body: str, domain: str = "general") -> Any:
    return _claim("exists it", body, domain).rule


def _formula(body: str) -> Any:
    """A formula in which i, j, S, y, a and b are bound."""
    bound = "forall i, j, coalition S, lottery y, alternative a, chore b"
    formula = _notion(f"{bound}: ({body})", "private").definition.body
    for _ in bound.split(","):
        formula = formula.body
    return formula


def _term(text: str) -> Any:
    return _formula(f"{text} > 0").left


@cache
def _problem(body: str, state: str) -> Problem:
    world = World(Domain.GENERAL, None, {"cmax1": 1} if state == "fixed" else {})
    problem = goal(_claim("it => positive", body), world, 2)
    return replace(problem, rescaled=state == "rescaled")


def _can_rescale(unit: str, body: str, state: str = "") -> bool:
    return cases.can_rescale(_problem(body, state), affine.Affine(*map(Fraction, unit.split())))


def _is_welfare(domain: str, body: str) -> bool:
    binder = s.Binder("i", s.Sort.AGENT)
    return normal._is_welfare(_term(body), binder, domain == "goods", COUNTS)


def _can_rescale_axiom(axiom: str, n: str = "2") -> bool:
    claim = _statement(_about_axiom(axiom)).claim
    problem = goal(claim, World(Domain.GENERAL, None), _agents(n))
    return cases.can_rescale(problem, affine.Affine(cmax=Fraction(1)))


def _may_alias(columns: str, indices: str, bound: str = "", agents: str = "") -> bool:
    table = s.Binder("p", s.Sort.TABLE, indices=tuple(map(s.Sort, indices.split())))
    env = Env(
        {f"v{k}": Symbol(x, s.Sort(x)) for k, x in enumerate(bound.split())},
        View(None if agents else (1, 2)),
    )
    return prices._may_alias(table, env, World(Domain.GENERAL, _columns(columns)))


def _columns(text: str) -> int | None:
    return None if text == "any" else int(text)


def _agents(text: str) -> Agents:
    return AtLeast(int(text[:-2])) if text.endswith("..") else int(text)


def _statement(text: str) -> Statement:
    """`CLAIM; BODY; DOMAIN; AGENTS; ALTERNATIVES; FEWEST`. Any but the claim may be left out."""
    usual = ("", "n > 0", "general", "3", "any", "2")
    claim, body, on, n, m, fewest = (x or y for x, y in zip_longest(text.split("; "), usual))
    return Statement(_claim(claim, body, on), Domain(on), _agents(n), _columns(m), int(fewest))


def _about_axiom(body: str) -> str:
    return f"it satisfies own; pf axiom own = {body}"


def _emptied(axiom: str) -> list[Agents]:
    return [each.agents for each in vacuous_if(_statement(_about_axiom(axiom))) or ()]


def _touches(axiom: str, size: str, expected: str) -> bool:
    goal = _statement(f"{_about_axiom(axiom)}; ; {size}")
    sides = ([f"{x.agents}x{x.alternatives}" for x in side] for side in sizes_of(goal, goal.claim))
    return " and ".join(map(" ".join, sides)) == expected


def _transfers(rule: str, goal: str, source: str) -> bool:
    here, there = _statement(goal), _statement(source)
    try:
        return bool(getattr(inference, rule)(there.domain, there.claim).subgoals(here))
    except InvalidStep:
        return False


def _needs(rule: Any, goal: Statement, expected: str) -> bool:
    """Whether the rule applies, and if the subgoals are given, asks for just those."""
    try:
        needed = [f"{spell_claim(x.claim)} on {x.domain}" for x in rule.subgoals(goal)]
    except InvalidStep:
        return False
    return expected in ("", "; ".join(needed))


def _infers(rule: str, goal: str, expected: str = "") -> bool:
    return _needs(getattr(inference, rule)(), _statement(goal), expected)


def _passes_up(axiom: str, expected: str = "") -> bool:
    goal = _statement(_about_axiom(axiom) if axiom else "pf => ifs")
    return _needs(inference.Subrule(_claim("exists leximin").rule), goal, expected)


def _supposes(text: str, uses: str, expected: str = "") -> bool:
    """`uses` has a side and a trait, or `nonempty`. A claim after `on` is about one instance."""
    goal: Any = _statement(text.removeprefix("on "))
    if text.startswith("on "):
        goal = OnInstance(goal.claim, goal.domain, ((1, 0), (0, 1)))
    known = ((uses[0] == "1", trait(uses[2:], load_catalog(goal.domain))),) if " " in uses else None
    try:
        *needed, _ = cases.Suppose((False,) * (uses == "nonempty"), known).subgoals(goal)
    except InvalidStep:
        return False
    said = (
        f"{spell_claim(x.claim)} for {x.agents}" if type(x) is Statement else "?" for x in needed
    )
    return expected == "; ".join(said)


def _restates(goal: str, builtin: str) -> bool:
    axiom = load_catalog(Domain.GENERAL).axiom(builtin)
    return _needs(inference.Restate(axiom), _statement(goal), "")


def _splits(goal: str, narrower: str, condition: str, expected: str = "") -> bool:
    """The condition is that of a domain if it ends in a colon, and otherwise a notion."""
    sources = (Source("probe.fair", _NARROWER),)
    if condition.endswith(":"):
        own = load_domain(condition[:-1], sources).conditions[-1]
    else:
        own = load_catalog(Domain.GENERAL, sources).notion(condition).definition
    inner = load_domain(narrower.rstrip("'"), sources)
    if narrower.endswith("'"):
        inner = load_domain("low", sources).derive(inner.value)
    return _needs(inference.Within(inner, own), _statement(goal), expected)


def _at_size(condition: Callable[..., object]) -> Callable[..., object]:
    def probe(claim: str, domain: str, n: str, m: str) -> object:
        on = load_domain(domain, (Source("probe.fair", _DOMAINS),))
        return condition(_claim(claim, domain=on.root), on, _agents(n), _columns(m))

    return probe


def _is_attained(body: str, rule: str = "it", domain: str = "general", n: str = "2") -> bool:
    return lemmas.feasible_set(_claim(f"exists {rule}", body, domain).rule, int(n)) is not None


def _has_form(text: str, form: str) -> bool:
    return affine.affine_forms(_term(text), 3)[0] == affine.Affine(*map(Fraction, form.split()))


PROBES: dict[str, Callable[..., object]] = {
    "scale_free": lambda body: degree.is_scale_free(_notion(body), COUNTS),
    "can_rescale": _can_rescale,
    "can_rescale_axiom": _can_rescale_axiom,
    "axiom_is_scale_free": lambda axiom: degree.is_scale_free(
        _statement(_about_axiom(axiom)).claim.axiom.body, COUNTS
    ),
    "is_positive": lambda form: affine.Affine(*map(Fraction, form.split())).is_positive(False),
    "why_empty": lambda text, words: (
        words in str(lemmas.why_empty(*list(vars(_statement(text)).values())[:4]))
    ),
    "affine": lambda text: affine.affine_forms(_term(text), 3),
    "has_form": _has_form,
    "positive_constant": lambda text: affine.is_positive_constant(_term(text), COUNTS),
    "nonnegative": lambda text: affine.is_nonnegative(_term(text), COUNTS),
    "continuous": lambda text: affine.is_continuous(_term(text), COUNTS),
    "lone_nonnegative": lambda text: affine.is_nonnegative(_term(text), [Lone()]),
    "lone_continuous": lambda text: affine.is_continuous(_term(text), [1]),
    "lone_welfare": lambda text: normal._is_welfare(
        _term(text), s.Binder("i", s.Sort.AGENT), False, [Lone()]
    ),
    "convex": lambda body: convexity.is_convex(_formula(body), "a", COUNTS),
    "welfare": _is_welfare,
    "may_alias": _may_alias,
    "can_split": lambda body: cases.can_split(_formula(body)),
    "fact": lambda name, domain, n, state="": (
        name in fact_names(Domain(domain), int(n), bool(state))
    ),
    "nonempty": lambda body, domain="general", n="2": lemmas.why_nonempty(
        _notion(body, domain), Domain(domain), _agents(n)
    ),
    "attained": _is_attained,
    "empty": _at_size(lemmas.why_empty),
    "sole": _at_size(finite.sole_instance),
    "evident": lambda claim, body, on="general": lemmas.why_evident(
        _claim(claim, body), Domain(on), 2
    ),
    "vacuous": lambda axiom, n="": n in str(_emptied(axiom)) if n else _emptied(axiom),
    "touches": _touches,
    "covers": lambda wide, narrow: proofs.covers(_statement(wide), _statement(narrow)),
    "transfers": _transfers,
    "infers": _infers,
    "passes_up": _passes_up,
    "supposes": _supposes,
    "clashes": lambda claim, body: goal(_claim(claim, body), World(Domain.GENERAL, None), 2).clash,
    "splits": _splits,
    "restates": _restates,
    "positive_from": lambda text, n: affine.is_positive_constant(_term(text), [AtLeast(int(n))]),
    "notices_copies": lambda body: copies.notices_copies(_notion(body)),
}


def wrong_answers(probes: dict[str, Any] = PROBES | steps.PROBES) -> Iterator[str]:
    """The probes that do not answer as listed. ` | ` separates a probe's arguments."""
    for name, probe in probes.items():
        for word, expected in (("yes", True), ("no", False)):
            for text in DATA[name][word]:
                if bool(probe(*text.split(" | "))) is not expected:
                    yield f"{name} should say {word} to {text}"


def mutants() -> Iterator[code.Mutant]:
    for guard in GUARDS:
        yield from code.mutants(guard)


def caught_by(mutant: code.Mutant) -> str | None:
    """A probe that the mutant gets wrong, or the error that it raises."""
    with mutant.installed():
        try:
            return next(
                wrong_answers(steps.PROBES if mutant.function in steps.GUARDS else PROBES), None
            )
        except Exception as error:
            return repr(error)


def excuse(mutant: code.Mutant) -> str | None:
    """Why it means the same as the original, if it is listed as equivalent."""
    reason: str | None = DATA["equivalent"].get(str(mutant))
    return reason
