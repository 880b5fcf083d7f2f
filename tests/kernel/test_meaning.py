"""The kernel's formulas for any number of agents, evaluated on small instances.

Terms are read as `terms.py` describes them. Nothing here uses the kernel's algebra on sums.
"""

from collections import Counter
from contextlib import suppress
from fractions import Fraction
from itertools import combinations, count, product
from math import prod
from random import Random

import pytest

from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.derivation import Derivation, Fact
from searcher.kernel.goals import goal
from searcher.kernel.ground import Env, ground
from searcher.kernel.lemmas import LEMMAS
from searcher.kernel.nodes import Atom, Both, Every, Quantifier
from searcher.kernel.problem import OUTCOME, fact_names
from searcher.kernel.terms import LETTERS, Head, sort_of
from searcher.kernel.world import Symbol, View, World, meaning
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.model.agents import AtLeast
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.results import Source
from searcher.numbers.poly import Unsupported
from searcher.verify.properties import holds
from tests.soundness.campaign import forgery
from tests.soundness.campaign.grids import grid_instances, grid_outcomes

_NUMBERS = count(1000)
_SAMPLED = (Sort.LOTTERY, Sort.REAL, Sort.TABLE)


class Reading:
    """One instance. Agents are numbered from 1, and an alternative is its outcome's weights."""

    def __init__(self, instance, rng):
        self.instance, n, m = instance, instance.n, instance.m
        agents, self.private = range(1, n + 1), instance.domain.is_private
        pure = [tuple(int(k == a) for k in range(m)) for a in range(m)]
        if self.private:
            holders = product(agents, repeat=m)
            pure = [tuple(int(i == j) for i in agents for j in each) for each in holders]
        entries = list(product([*agents, *pure, *range(-m, 0)], repeat=2))
        self.ranges = {
            Sort.AGENT: agents,
            Sort.COALITION: [set(x) for k in agents for x in combinations(agents, k)],
            Sort.ALTERNATIVE: pure,
            Sort.ITEM: range(-m, 0),
            Sort.LOTTERY: rng.choices(grid_outcomes(instance), k=2),
            Sort.REAL: [Fraction(k, 2) for k in (-1, 0, 3)],
            Sort.TABLE: [{pair: rng.randint(0, 2) for pair in entries}],
        }

    def cost(self, i, at):
        row = self.instance.costs[i - 1]
        if isinstance(at, int):
            return row[at]
        mine = at[(i - 1) * len(row) :] if self.private else at
        return sum(w * c for w, c in zip(mine, row, strict=False))

    def poly(self, poly, names):
        return sum(c * prod(self.term(x, names) for x in key) for key, c in poly.terms.items())

    def term(self, term, names):
        if term.head in (Head.SUM, Head.PRODUCT, Head.LEAST):
            letter, *polys = term.arguments
            scopes = ({**names, letter: x} for x in self.ranges[sort_of(letter)])
            rows = [[self.poly(poly, inner) for poly in polys] for inner in scopes]
            if term.head is Head.LEAST:
                return min((value for value, weight in rows if weight > 0), default=17)
            return (sum if term.head is Head.SUM else prod)(value for (value,) in rows)
        values = [
            names[x] if isinstance(x, str) else x if isinstance(x, int) else self.poly(x, names)
            for x in term.arguments
        ]
        match term.head, *values:
            case [Head.COUNT]:
                return self.instance.n
            case Head.REAL, value:
                return value
            case Head.ENTRY, table, *indices:
                return table[indices[0], indices[-1]]
            case Head.COST, i, at:
                return self.cost(i, at)
            case Head.CMIN | Head.CMAX, i:
                costs = [self.cost(i, a) for a in self.ranges[Sort.ALTERNATIVE]]
                return min(costs) if term.head is Head.CMIN else max(costs)
            case Head.PROB, a, at:
                return prod(w for w, chosen in zip(at, a, strict=True) if chosen)
            case Head.SHARE, i, b, at:
                return at[i * self.instance.m + b]
            case Head.RETURNED, at:
                return self.cost(0, at) - 1  # Any rule will do.
            case Head.MEMBER, i, coalition:
                return int(i in coalition)
            case Head.NUMBER, i:
                return i + 1
            case Head.SAME, first, second:
                return int(first == second)
            case Head.IF, value:
                return int(value > 0)
            case Head.DIV, top, bottom:
                return Fraction(1) * top / bottom if bottom else 1
        return {Head.MIN: min, Head.MAX: max}[term.head](values)

    def truth(self, node, names):
        """None where a sample of an infinite range does not tell."""
        if isinstance(node, Atom):
            value = self.poly(node.poly, names)
            return {">": value > 0, ">=": value >= 0, "==": value == 0}[node.sign]
        if isinstance(node, Quantifier):
            symbol = Symbol(f"{LETTERS[node.sort]}{next(_NUMBERS)}", node.sort, 0, node.indices)
            body = node.body(meaning(symbol))
            truths = (self.truth(body, {**names, symbol.name: x}) for x in self.ranges[node.sort])
        else:
            truths = (self.truth(part, names) for part in node.parts)
        neutral = isinstance(node, Both | Every)
        unsure = isinstance(node, Quantifier) and node.sort in _SAMPLED
        for truth in truths:
            if truth is (not neutral):
                return truth
            unsure = unsure or truth is None
        return None if unsure else neutral


def draw_instance(domain, rng):
    n = rng.choice([2, 3])
    return rng.choice(grid_instances(domain, n, n if domain.has_martyrs else 2))


def draw_term(rng, agents, depth):
    i, new = rng.choice(agents), f"j{len(agents)}"
    if not depth:
        return rng.choice(f"cost({i}) cost({i},a) cmin({i}) cmax({i}) n (n-2) size(S) 0 1".split())
    left, right = (draw_term(rng, agents, rng.randrange(depth)) for _ in range(2))
    if rng.random() < 0.5:
        return rng.choice([f"({left} {op} {right})" for op in "+-*//"] + [f"min({left}, {right})"])
    limit = rng.choice(["", " in S", " not in S", f" where {new} != {i}", " where cost({0}) > 0"])
    body = draw_term(rng, [new, new, *agents], depth - 1)
    kind = rng.choice(["sum", "sum", "min", "max", "product"])
    return f"{kind}({new}{limit.format(new)}: {body})"


def draw_formula(rng):
    prefix = (
        f"{rng.choice(['forall', 'exists'])} {binder}: "
        for binder in ("coalition S", "alternative a", rng.choice(["i", "i in S", "i not in S"]))
    )
    relation = rng.choice(["<", "<=", "==", "!=", ">="])
    return f"{''.join(prefix)}{draw_term(rng, ['i'], 2)} {relation} {draw_term(rng, ['i'], 1)}"


def grounded(body, domain, least):
    catalog = load_catalog(domain, (Source("drawn.fair", f"property it = {body}"),))
    claim, world = parse_claim("it => it", catalog), World(domain, None, least=least)
    return claim.premise, ground(claim.premise, Env({s.OUTCOME: OUTCOME}, View(None)), world)


def draw_extreme(rng):
    """A min or a max whose arguments may be left out, infinite or undefined."""
    binder, own = rng.choice([("alternative z", "cost(i, z)"), ("j", "cost(j)")])
    u, v, w, other = (rng.choice([own, own, "cost(i)", "cmin(i)", "0", "1"]) for _ in range(4))
    body = rng.choice([own, f"{own} / {u}", f"({u} - {v}) / {w}", f"1 / {u} - {v} / {w}"])
    where = rng.choice(["", f" where {own} {rng.choice(['<', '>=', '!='])} {other}"])
    extreme = f"{rng.choice(['min', 'max'])}({binder}{where}: {body})"
    left = rng.choice([extreme, f"{extreme} + 1 / cost(i)", f"cmin(i) * {extreme}"])
    right = rng.choice(["0", "1", "cost(i)", "1 / cmin(i)"])
    relation = rng.choice(["<", "<=", "==", "!=", ">=", ">"])
    return f"{rng.choice(['forall', 'exists'])} i: {left} {relation} {right}"


@pytest.mark.parametrize("draw", [draw_formula, draw_extreme])
@pytest.mark.parametrize("domain", [Domain.GENERAL, Domain.PRIVATE])
def test_a_formula_for_unlisted_agents_means_what_the_verifier_reads(domain, draw):
    rng, seen = Random(str(domain)), Counter()
    for _ in range(40):
        body = draw(rng)
        with suppress(Unsupported):
            formula, node = grounded(body, domain, 2)
            for _ in range(2):
                instance = draw_instance(domain, rng)
                x = rng.choice(grid_outcomes(instance))
                truth = Reading(instance, rng).truth(node, {"x": x})
                assert truth is holds(formula, instance, x), (body, instance, x)
                seen[truth] += 1
    assert min(seen[True], seen[False]) > 10


def test_an_item_can_cost_a_lone_agent_less_than_their_least_bundle():
    instance = Instance(Domain.PRIVATE, ((Fraction(1), Fraction(2)),))
    formula, node = grounded(
        "forall i, chore b: (cost(i, b) - cmin(i)) / 0 > 0", instance.domain, 1
    )
    x = (Fraction(1),) * 2
    assert (
        Reading(instance, Random(0)).truth(node, {"x": x}) is holds(formula, instance, x) is False
    )


def named_things(domain):
    """A derivation for any number of agents, with one symbol of each sort and two agents."""
    claim = parse_claim("(n > 0) => (n < 0)", load_catalog(domain))
    derivation = Derivation(goal(claim, World(domain, None), AtLeast(2)))
    derivation.symbols = {"x": OUTCOME}
    for name in ("i1", "i2", "S1", "a1", "a2", "t1", *["b1"] * domain.is_private):
        derivation.symbols[name] = Symbol(name, sort_of(name))
    return derivation


def assignment(derivation, reading, rng):
    return {name: rng.choice(reading.ranges[x.sort]) for name, x in derivation.symbols.items()}


@pytest.mark.parametrize("name", [name for name in LEMMAS if "rescaled" not in name])
def test_a_lemma_is_never_false(name):
    rng, taken = Random(name), 0
    for domain in (Domain.GENERAL, Domain.PRIVATE):
        derivation = named_things(domain)
        for _ in range(40):
            reading = Reading(draw_instance(domain, rng), rng)
            with suppress(*forgery.REFUSED):
                step = forgery.draw_lemma(derivation, name, rng)
                node = derivation.take(step).entries[0].node
                names = assignment(derivation, reading, rng)
                assert reading.truth(node, names) is not False, (step, reading.instance, names)
                taken += 1
    assert taken > 2 or name == "balance"  # That one needs listed agents.


@pytest.mark.parametrize("domain", Domain)
def test_a_fact_is_never_false_nor_is_what_it_is_applied_to(domain):
    rng, applied = Random(str(domain)), 0
    derivation = named_things(domain)
    for name in fact_names(domain, 2, rescaled=False):
        nodes = [derivation.take(Fact(name, 0)).entries[0].node]
        for _ in range(4 * isinstance(nodes[0], Every)):
            values = forgery.draw_values(derivation, rng)
            with suppress(Unsupported):
                nodes += [nodes[0].body(x) for x in values if derivation.fits(nodes[0], x)][-1:]
        for node in nodes:
            reading = Reading(draw_instance(domain, rng), rng)
            with suppress(Unsupported if node is not nodes[0] else ()):
                assert reading.truth(node, assignment(derivation, reading, rng)) is not False, name
                applied += node is not nodes[0]
    assert applied


def draw_count(rng):
    """An aggregate over the agents who meet a condition with a quantifier."""
    relation, outer = rng.choices(["<", "<=", "==", "!=", ">="], k=2)
    gain = f"{rng.choice('12')} * cost(i, z) {relation} cost({rng.choice('ij')})"
    condition = f"{rng.choice(['forall', 'exists'])} alternative z: {gain}"
    body = rng.choice(["1", "cost(i)", "1 / cost(i)"])
    left = f"{rng.choice(['sum', 'product', 'min'])}(i where ({condition}): {body})"
    right = rng.choice(["1", f"count(i: not {condition})"])
    return f"{rng.choice(['forall', 'exists'])} j: {left} {outer} {right}"


def test_a_quantifier_in_the_condition_of_a_count_means_what_the_verifier_reads():
    rng, seen, domain = Random(0), Counter(), Domain.GENERAL
    for _ in range(60):
        instance, body = draw_instance(domain, rng), draw_count(rng)
        catalog = load_catalog(domain, (Source("drawn.fair", f"property it = {body}"),))
        formula, view = parse_claim("it => it", catalog).premise, View((1, 2, 3)[: instance.n])
        node = ground(formula, Env({s.OUTCOME: OUTCOME}, view), World(domain, None))
        x = rng.choice(grid_outcomes(instance))
        truth = Reading(instance, rng).truth(node, {"x": x})
        assert truth is holds(formula, instance, x), (body, instance, x)
        seen[truth] += 1
    assert min(seen[True], seen[False]) > 10


def test_a_quantified_condition_is_refused_in_a_sum_over_an_unlisted_range():
    with pytest.raises(Unsupported, match="has a quantifier"):
        grounded("count(i: exists lottery y: cost(i, y) < cost(i)) > 0", Domain.GENERAL, 2)
