"""The direct encoding against known values and against the verifier."""

from fractions import Fraction
from itertools import product
from random import Random

import pytest

from searcher.backends import Script, decide, solver_versions
from searcher.catalog import load_catalog, parse_claim
from searcher.direct import logic as direct_logic
from searcher.direct.encoding import direct_encoding
from searcher.language.claims import Implication
from searcher.language.syntax import TRUE, Not, Notion
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.results import Exhibit, Source
from searcher.model.scope import parse_scope
from searcher.verify.membership import instance_fault
from searcher.verify.properties import holds
from searcher.verify.witness import check_witness

GENERAL = Domain.GENERAL


def solve(encoding, solver="z3", seconds=30):
    return decide(Script(encoding.body, encoding.logic, encoding.variables), seconds, solver=solver)


def can_hold(formula, exhibit, seconds=30):
    instance = exhibit.instance
    claim = Implication(formula, Not(TRUE))
    encoding = direct_encoding(claim, instance.domain, instance.n, instance.m, pinned=[exhibit])
    return {"sat": True, "unsat": False}.get(solve(encoding, seconds=seconds).status)


def table(domain, rows):
    return Instance(domain, tuple(tuple(map(Fraction, row)) for row in rows))


def notion(body, domain=GENERAL):
    return load_catalog(domain, (Source("t.fair", f"property tested = {body}"),)).notion("tested")


def draw(domain, rng, n, m):
    entries = (0, 1) if domain is Domain.BINARY else (0, 0, 1, 2, 3)
    while instance_fault(instance := table(domain, [rng.choices(entries, k=m) for _ in range(n)])):
        pass
    outcome = [Fraction(0)] * instance.width
    for simplex in instance.simplices:
        for k in (picks := rng.choices(simplex, k=rng.randint(1, 3))):
            outcome[k] += Fraction(1, len(picks))
    return Exhibit(instance, tuple(outcome))


@pytest.mark.parametrize("domain", Domain)
def test_builtin_notions_agree_with_the_verifier(domain):
    rng, compared = Random(domain.value), []
    for definition in load_catalog(domain).definitions():
        for n, m in [(2, 2), (2, 1 if domain.is_private else 3)]:
            exhibit, formula = draw(domain, rng, n, m), Notion(definition)
            truth = holds(formula, exhibit.instance, exhibit.outcome)
            for stated, expected in [(formula, truth), (Not(formula), not truth)]:
                if truth is not None and (found := can_hold(stated, exhibit, 1)) is not None:
                    assert found == expected, (definition.name, exhibit)
                    compared.append(found)
    assert compared.count(True) > 10 and compared.count(False) > 10


@pytest.mark.parametrize("name", ["be_core", "completion_core"])
def test_coalitions_as_boolean_variables(name):
    rng, formula = Random(1), load_catalog(GENERAL).notion(name)
    exhibits = [draw(GENERAL, rng, 4, 2) for _ in range(12)]
    identity = table(GENERAL, [[i == a for a in range(4)] for i in range(4)])
    exhibits.append(Exhibit(identity, (Fraction(1, 4),) * 4))
    blocked = [not holds(formula, e.instance, e.outcome) for e in exhibits]
    assert [can_hold(Not(formula), e) for e in exhibits] == blocked
    assert len(set(blocked)) == 2


# Every agent has cmin 0 and cmax 2, so these are not constants to the encoder.
SPECIAL = Exhibit(table(GENERAL, [[0, 2], [2, 0]]), (Fraction(1, 2),) * 2)
WORDS = {"ZERO": "cmin(i)", "INF": "(cmax(i) / cmin(i))", "NEG": "(cmin(i) - cmax(i))"}


@pytest.mark.parametrize(
    ("body", "truth"),
    [
        ("ZERO / ZERO == 1", True),
        ("INF > 1000 and INF == INF and INF + 1 <= INF", True),
        ("INF < INF", False),
        ("NEG / ZERO == -INF and INF / NEG == -INF and INF * NEG == -INF", True),
        ("-INF / ZERO == -INF and INF / ZERO == INF and -INF * -INF == INF", True),
        ("NEG / INF == 0 and ZERO / INF == 0 and 1 / NEG == -0.5", True),
        ("1 / (1 / INF) == INF", True),
        ("INF - INF != 1 or INF - INF == 0 or INF - INF <= INF", False),
        ("ZERO * INF >= 0 or ZERO * INF < 0 or INF / INF != 7", False),
        ("1 / (INF - INF) <= INF or min(j: INF - INF) <= INF", False),
        ("max(j: cost(j) / NEG) == -0.5 and product(j: NEG) == 4", True),
        ("exists coalition S: min(j not in S: 1) == INF and max(j not in S: 1) == -INF", True),
        ("exists coalition S: sum(j not in S: INF) == 0 and product(j not in S: ZERO) == 1", True),
        ("forall real t: t > 0 => cmax(i) / t > 0", True),
        ("forall real t: exists real u: u * t == cmax(i)", False),
        ("(exists lottery y: cost(i, y) > 1) <=> (forall real t: t * t >= ZERO)", True),
    ],
)
def test_extended_reals_and_quantifiers(body, truth):
    for word, term in WORDS.items():
        body = body.replace(word, term)
    formula = notion(f"forall i: {body}")
    assert (can_hold(formula, SPECIAL), can_hold(Not(formula), SPECIAL)) == (truth, not truth)


def random_term(rng, depth):
    if not depth:
        return rng.choice(["cost(i)", "cost(i, a)", "cmin(i)", "cmax(i)", "prob(a)", "0", "1", "n"])
    left, right = random_term(rng, depth - 1), random_term(rng, rng.randrange(depth))
    if rng.random() < 0.2:
        kind = rng.choice(["sum", "product", "min", "max"])
        return f"{kind}(j{depth}: {left.replace('(i', f'(j{depth}')})"
    return f"({left} {rng.choice('+--*///')} {right})"


def test_generated_terms_agree_with_the_verifier():
    rng = Random(0)
    for _ in range(30):
        domain = rng.choice([GENERAL, GENERAL, Domain.PRIVATE])
        relation = rng.choice(["<", "<=", "==", "!="])
        body = f"{random_term(rng, 2)} {relation} {random_term(rng, 2)}"
        formula = notion(f"{rng.choice(['forall', 'exists'])} i, alternative a: {body}", domain)
        exhibit = draw(domain, rng, 2, 2)
        truth = holds(formula, exhibit.instance, exhibit.outcome)
        assert can_hold(formula, exhibit) == truth, (body, exhibit)


@pytest.mark.parametrize("domain", Domain)
def test_domains_hold_exactly_their_instances(domain):
    for a, b, c, d in product((0, 1), (0, 2), (0, 1), (0, 1)):
        instance = table(domain, [[a, b], [c, d]])
        assert can_hold(TRUE, Exhibit(instance)) == (instance_fault(instance) is None), instance


USER = Source(
    "user.fair",
    """property even = forall alternative a: 2 * prob(a) <= 1
    property any = n > 0""",
)


@pytest.mark.parametrize(
    ("text", "domain", "n", "m", "refuted"),
    [
        ("positive_pf => ifs", "general", 2, 2, True),
        ("sifs => ifs", "general", 2, 2, False),
        ("sifs <=> ifs", "general", 3, 2, True),
        ("envy_free => ceei", "private", 2, 2, True),
        ("positive => ifs", "goods", 2, 2, True),
        ("exists positive_pf", "general", 2, 2, True),
        ("exists ifs", "binary", 2, 2, False),
        ("even satisfies cost_consistency", "general", 2, 3, True),
        ("ifs satisfies cost_consistency", "general", 2, 2, False),
        ("pf satisfies weak_symmetry", "general", 2, 2, True),
        ("not ifs satisfies weak_symmetry", "private", 2, 1, True),
        ("positive_pf satisfies weak_symmetry", "general", 2, 2, False),
        ("pf satisfies weak_symmetry", "general", 2, 3, False),
        ("utilitarian satisfies scale_freeness", "general", 2, 2, True),
        ("any satisfies scale_freeness", "general", 2, 2, False),
        ("ifs satisfies lower_contraction", "general", 2, 2, True),
        ("any satisfies lower_contraction", "general", 2, 2, False),
        ("positive_pf satisfies participation", "general", 3, 2, True),
        ("any satisfies participation", "goods", 2, 2, False),
        ("utilitarian satisfies strategyproofness", "general", 2, 2, True),
        ("even satisfies strategyproofness", "goods", 2, 2, False),
    ],
)
def test_each_form_of_claim(text, domain, n, m, refuted):
    domain = Domain(domain)
    claim = parse_claim(text, load_catalog(domain, (USER,)))
    encoding = direct_encoding(claim, domain, n, m)
    answer = solve(encoding)
    assert answer.status == ("sat" if refuted else "unsat")
    if refuted:
        check = check_witness(claim, encoding.witness(answer.model), parse_scope(domain, n, m))
        assert check.accepted, check.lines


@pytest.mark.skipif("cvc5" not in solver_versions(), reason="cvc5 is not installed")
@pytest.mark.parametrize("domain", [GENERAL, Domain.PRIVATE, Domain.GOODS, Domain.PRIVATE_GOODS])
def test_cvc5_reads_every_script_and_none_divides_by_a_variable(domain):
    for definition in load_catalog(domain).definitions():
        formula = Notion(definition)
        encoding = direct_encoding(Implication(formula, formula), domain, 2, 2)
        assert "(/ let" not in encoding.body and "(/ c" not in encoding.body
        script = Script(f"{encoding.body}(assert false)", encoding.logic)
        assert decide(script, 30, solver="cvc5").status == "unsat"


def test_what_has_no_encoding(monkeypatch):
    catalog = load_catalog(GENERAL)
    assert direct_encoding(parse_claim("no rule satisfies ifs", catalog), GENERAL, 2, 2) is None
    monkeypatch.setattr(direct_logic, "MAX_NODES", 2000)
    assert direct_encoding(parse_claim("be_core => pf", catalog), GENERAL, 40, 2) is None


def test_weak_symmetry_has_no_unknown_costs():
    claim = parse_claim("positive_pf satisfies weak_symmetry", load_catalog(Domain.GENERAL))
    encoding = direct_encoding(claim, Domain.GENERAL, 4, 4, fewest_alternatives=4)
    assert len(encoding.variables) == 4
    assert solve(encoding).status == "unsat"
