"""Proofs read as a theorist would write them, and what they print is true."""

import random
import re
from dataclasses import replace
from fractions import Fraction
from functools import cache
from pathlib import Path

import searcher
from searcher.export.explain import explain_proof
from searcher.export.explain.terms import Terms
from searcher.files.jsondata import read_json
from searcher.files.results import result_from_json
from searcher.kernel.terms import Head, total, unknown
from searcher.model.domains import Domain
from searcher.numbers.poly import Poly

OLD = Path(__file__).parents[1] / "files/format1/results"
TERM = r"[cv](?:min|max)?'?_\w+(?:\(\w+\))?|[a-z]\w*(?:\([\w, ]+\))?"


@cache
def proved(claim, agents="any"):
    result = searcher.ask(claim, agents=agents, timeout=300)
    assert result.verdict == "proved"
    return result


def explained(claim):
    return [line.strip() for line in proved(claim).explain().splitlines()]


def value(text, values):
    """A printed term, with juxtaposition as multiplication."""
    code = re.sub(rf"{TERM}|\d+", lambda m: f"<{m[0].replace(' ', '')}>", text)
    code = re.sub(r"(?<=[>)]) (?=[<(])", " * ", code).replace("^", "**")
    code = re.sub(r"<([^>]*)>", r'at("\1")', code)
    return eval(code, {"at": lambda name: Fraction(name) if name.isdigit() else values(name)})


def test_the_core_theorem_is_two_sums_and_k_times_pf():
    lines = explained("positive_pf => be_core")
    text = "\n".join(lines)
    assert "coalition S, lottery y, real alpha and agent j, with k = |S|:" in text
    assert "for every agent i in S, k c_i(y) <= (n - (n - k) alpha) c_i(x)   [not be_core]" in text
    assert "k c_i(y)/c_i(x) <= n - (n - k) alpha. Sum over the members of S:" in text
    assert "c_i(y)/c_i(x) <= alpha. Sum over the agents outside S:" in text
    assert "sum_{i not in S} c_i(y)/c_i(x) <= (n - k) alpha" in text
    assert re.search(r"the term of j makes \(\d+\) strict", text)
    assert "k times pf (2) at y:  n <= sum_i c_i(y)/c_i(x)" in lines
    assert "Case" not in text and len(lines) < 25


def test_numbers_of_agents_that_share_a_proof_are_explained_once():
    claim = "positive_pf => be_core"
    result = proved(claim, agents="2..4")
    wide = {"kind": "widen", "from": 2, "parts": [proved(claim).scopes[0].proof]}
    first, *others = result.scopes
    shared = replace(result, scopes=(first, *(replace(size, proof=wide) for size in others)))
    assert shared.explain() == proved(claim).explain()


def test_real_cases_are_told_apart_and_the_facts_are_stated():
    text = "\n".join(explained("pareto and sifs => completion_core"))
    assert re.search(r"Case \d: for some agent l, c_l\(y\) > c_l\(x\)\.", text)
    assert re.search(r"Case \d: for every agent i, c_i\(y\) >= c_i\(x\)\.", text)
    assert "The fact bounds: for every agent i, cmin_i >= 0;" in text


def test_an_axiom_sums_over_all_agents_but_the_one_who_joins():
    text = "\n".join(explained("flipped_mnw satisfies participation"))
    assert "sum_{i != j} (cmax_i - c_i(x))/(cmax_i - c_i(y)) <= n - 1" in text
    assert "There are n agents, with the one who joins." in text


def test_a_proof_that_uses_a_quotient_by_zero_says_so():
    assert any("quotient by 0 counts as 1" in line for line in explained("nash_critical => pf"))
    assert not any("quotient by 0" in line for line in explained("positive_pf => be_core"))


def test_a_users_notion_of_goods_keeps_its_variables(tmp_path):
    file = tmp_path / "mine.fair"
    file.write_text(
        "property half = not exists coalition T, lottery rival:"
        " forall i in T: size(T) * value(i, rival) > 2 * n * value(i)"
    )
    text = searcher.ask("mnw => half", on="goods", agents="any", define=[file]).explain()
    assert "for every agent i in T, k v_i(rival) > 2 n v_i(x)   [not half]" in text
    assert "Sum over the members of T:" in text


def test_primes_are_those_of_the_users_axiom(tmp_path):
    file = tmp_path / "mine.fair"
    file.write_text(
        "axiom wider = after adding alternative b: forall returned' y, i: cmin'(i) <= cmin(i)"
    )
    text = searcher.ask("pareto satisfies wider", agents="any", define=[file]).explain()
    assert "cmin'_j > cmin_j   [violating wider]" in text
    assert "cmin'_i = min(cmin_i, c_i(b))" in text


def test_a_printed_polynomial_has_the_value_of_the_polynomial():
    rng = random.Random(0)
    size = total(unknown(Head.MEMBER, "_i", "S1"), "_i")
    atoms = [unknown(Head.COUNT), size, unknown(Head.REAL, "t2"), unknown(Head.CMAX, 1)]
    atoms += [unknown(Head.COST, i, "x") for i in (1, 2)]
    numbers = [Fraction(rng.randint(1, 99), 7) for _ in atoms]
    named = dict(zip(("n", "k", "t", "cmax_1", "c_1(x)", "c_2(x)"), numbers, strict=True))
    atoms.append(unknown(Head.DIV, atoms[4] - 1, atoms[3] * atoms[0]))
    numbers.append((numbers[4] - 1) / (numbers[3] * numbers[0]))
    terms = Terms(Domain("general"))
    terms.sized = "S1"
    for _ in range(300):
        poly, exact = Poly.of(0), 0
        for _ in range(rng.randint(1, 6)):
            worth = Fraction(rng.choice((-3, -1, 1, 1, 2)), rng.choice((1, 1, 2)))
            monomial = Poly.of(worth)
            for k in rng.choices(range(len(atoms)), k=rng.randint(0, 3)):
                monomial, worth = monomial * atoms[k], worth * numbers[k]
            poly, exact = poly + monomial, exact + worth
        assert value(terms.poly(poly).text, named.get) == exact
        left, sign, right = re.split(" ([<>]) ", terms.comparison(poly, ">").text)
        gap = value(left, named.get) - value(right, named.get)
        assert (gap if sign == ">" else -gap) == exact


def test_the_printed_rows_of_stored_proofs_add_up_and_cite_what_is_stated():
    rng, sums = random.Random(1), 0
    values = cache(lambda _: Fraction(rng.randint(1, 10**6), 997))
    for path in sorted(OLD.glob("*.json"))[::2]:
        result = result_from_json(read_json(path), path.name)
        sizes = [size for size in result.scopes if size.verdict == "proved" and size.proof]
        text = "\n".join(explain_proof(result, sizes[0])) if sizes else ""
        for cited in re.finditer(r"(?<= )\(\d+\)(?=[:,.]| at| and)", text):
            assert f"{cited[0]}  " in text[: cited.start()]
        for rows, end in re.findall(r"Add up:\n((?:.*:  .*\n)+) *(.*)", text):
            if re.search(r"sum_|min\(|max\(|\[", rows):
                continue
            gap = 0
            for row in rows.splitlines():
                source, comparison = row.strip().split(":  ")
                left, right = re.split(" [<>=]+ ", comparison)
                times = source.split(" times ")[0] if " times " in source else "1"
                gap += value(times, values) * (value(left, values) - value(right, values))
            assert gap == Fraction(re.search(r"leaves (\S+) [<>]=? 0", end)[1]), rows
            sums += 1
    assert sums > 20
