"""The Coq export. The tests that compile a file are skipped without `coqc`."""

import re
import shutil
import subprocess
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from asking import answer

import searcher
from searcher.catalog import load_catalog, parse_claim
from searcher.catalog.facts import link
from searcher.export.coq import END_OF_PAGE, to_coq
from searcher.export.coq.cases import Case
from searcher.export.coq.frames import Frame, check_domain
from searcher.export.coq.leaves import Leaf
from searcher.export.coq.premises import Script
from searcher.export.coq.printer import Page, Printer
from searcher.export.coq.text import HEADER, comment, identifier, library, needed, states, wrapped
from searcher.files.results import read_result
from searcher.kernel.certificate import Certificate
from searcher.kernel.derivation import Apply, Derivation, Given, Lemma, Name
from searcher.kernel.goals import goal
from searcher.kernel.nodes import Every, Some
from searcher.kernel.problem import fact
from searcher.kernel.terms import Head, bind, total, unknown
from searcher.kernel.world import World
from searcher.model.agents import AtLeast
from searcher.model.domains import Domain
from searcher.model.results import Source, Verdict
from searcher.numbers.poly import Poly
from searcher.runtime.errors import InputError
from searcher.search.prove.saturation import new_name

PAPER = Path(__file__).parents[2] / "results" / "paper"
AXIOMS = {"sig_forall_dec", "sig_not_dec", "functional_extensionality_dep", "classic"}
needs_coq = pytest.mark.skipif(not shutil.which("coqc"), reason="Coq is not installed")


@cache
def exported(name):
    return to_coq(read_result(PAPER / f"{name}.json"))


def compiled(text, folder):
    (folder / "proof.v").write_text(f"{text}\nPrint Assumptions main.\n", encoding="utf-8")
    return subprocess.run(
        ["coqc", "-noglob", "proof.v"], cwd=folder, capture_output=True, text=True
    )


def assert_accepted(text, folder):
    ran = compiled(text, folder)
    assert ran.returncode == 0, ran.stderr[-2000:]
    assert set(re.findall(r"(?m)^[\w.]*?(\w+)(?: |$)", ran.stdout.split("Axioms:")[1])) <= AXIOMS
    assert re.findall(r"(?m)^Theorem (\w+)", text) == ["main"]


@needs_coq
@pytest.mark.parametrize("name", ["theorem-4.10", "theorem-5.5", "example-3.13-positive-pf"])
def test_coq_accepts_a_proof_an_impossibility_and_a_witness(name, tmp_path):
    assert_accepted(exported(name), tmp_path)


@needs_coq
def test_coq_accepts_a_proof_by_scaling_and_symmetry(tmp_path):
    text = to_coq(answer("pf => weak_pareto", agents=2))
    assert "unit_factors" in text
    assert_accepted(text, tmp_path)


@needs_coq
def test_a_proof_of_a_changed_conclusion_is_refused(tmp_path):
    text = exported("theorem-3.15")
    fair = "n I * cost I i x <= cmin I i + (n I - 1) * cmax I i"
    page, rest = text.split(END_OF_PAGE)
    assert page.count(fair) == 1
    changed = page.replace(fair, fair.replace("- 1", "- 2"))
    assert "Error" in compiled(changed + END_OF_PAGE + rest, tmp_path).stderr


@needs_coq
def test_a_users_names_and_comments_stay_text(tmp_path):
    mine = """
    # *) Axiom cheat : False. (* " ∀
    property Admitted = forall fun: cost(fun) <= cmax(fun) / 2
    property lra = forall ind, I: 2 * cost(ind) <= cmax(ind) + cmin(I)
    property x = Admitted
    domain end = general where forall n_: cmax(n_) <= 5
    """
    text = to_coq(answer("x => lra", on="end", agents="any", define=mine))
    assert "Definition lra " in text
    assert_accepted(text, tmp_path)


TERMS = """
property a = forall i: min(cost(i), cmin(i) + 1) < max(cmax(i), 2) and 2 * min(cost(i), 1) != 1
property b = count(i: cost(i) >= 1 and not cost(i) == cmax(i)) <= max(i: cost(i)) / n
property c = forall i: cost(i) * (cmin(i) / cmax(i)) - 1 == (cost(i) - 1) / cost(i)
    and (cost(i) - 1 / n) * 2 == n / (n - 1) - cmax(i) / n
property d = exists coalition S, i: i in S and 2 * min(j in S: cost(j)) > cost(i) / size(S)
    and product(j not in S: cost(j)) > sum(j where j != i: cost(j) / cmax(j))
property e = forall alternative p: sum(i: cost(i, p) / cost(i)) * 2 > n and prob(p) < m
"""


def steps_of(agents):
    """A lemma that takes every kind of term apart, as far as the kernel does, and every lemma."""
    catalog = load_catalog(Domain.GENERAL, (Source("terms.fair", TERMS),))
    claim = parse_claim("a and c and d and e => (b <=> positive)", catalog)
    problem = goal(claim, World(Domain.GENERAL, None), agents)
    derivation, x = Derivation(problem), unknown(Head.COST, "_i", "x")
    taken = [derivation.take(Given(k)) for k in range(len(problem.givens))]
    if isinstance(agents, AtLeast):
        count = total(unknown(Head.IF, x), "_i")
        for name, *arguments in [
            *(("whole", count - 1), ("product", x), ("am-gm over agents", x, Poly.of(1), x)),
            *(("least", bind(Head.LEAST, "_i", x, Poly.of(1))), ("max", count, Poly.of(1))),
        ]:
            derivation.take(Lemma(name, 0, tuple(arguments)))
        taken.append(derivation.take(Lemma("some agent", 0, ())))
        for kind in (Some, Some, Every):
            for entry in [e for each in taken for e in each.entries if isinstance(e.node, kind)]:
                sort, step = (
                    entry.node.sort,
                    Name(entry.reference, new_name(derivation, entry.node.sort)),
                )
                value = next((v for v in derivation.symbols.values() if v.sort is sort), None)
                if not entry.children and (kind is Some or value):
                    taken.append(
                        derivation.take(step if kind is Some else Apply(entry.reference, value))
                    )
    page, script, (view,) = Page(), Script(), problem.views
    case = Case(
        script,
        Frame(page, Domain.GENERAL, None, 2),
        (view, view),
        problem,
        dict(enumerate(problem.givens)),
    )
    certificate = Certificate(tuple(each.step for each in derivation.steps), ())
    case.lemma(
        [*Leaf(case.formulas(), problem, certificate, None).script()[:-1], "exact f."],
        ("f", "False"),
    )
    return "\n".join(("Module Claim.", *page.paragraphs, "End Claim.", *script.lemmas))


@needs_coq
def test_every_kind_of_term_means_what_the_kernel_takes_it_to(tmp_path):
    text = steps_of(AtLeast(2))
    whole = "\n".join(
        (HEADER, *(item.text for item in needed(False, text)), text, "Definition main := 0.")
    )
    ran = compiled(whole, tmp_path)
    assert ran.returncode == 0, ran.stderr[-2000:]


def test_the_first_page_has_the_definitions_and_no_proof_of_ours():
    page = exported("theorem-4.10").split(END_OF_PAGE)[0]
    for name in ("general", "positive", "pf", "positive_pf", "be_core", "statement", "over"):
        assert f"Definition {name} " in page
    assert "Lemma" not in page
    assert "extended" not in exported("theorem-3.15").split(END_OF_PAGE)[0]


def test_goods_have_values():
    page = to_coq(answer("mnw => positive", on="goods", agents=2)).split(END_OF_PAGE)[0]
    assert "value I i x > 0" in page
    assert not re.search(r"\bcost\b", page)


@pytest.mark.parametrize("domain", Domain)
def test_the_library_proves_every_fact_as_it_is_worded(domain):
    check_domain(domain)
    for name in domain.facts:
        wording = Printer(Page(), ("I", "I"), {}).formula(fact(name, domain).body)
        lemmas = [f"fact_{name}", *(f"fact_{name}_{home}" for home in domain.lineage)]
        assert any(states(domain.is_private, lemma, wording) for lemma in lemmas), name
    identity = Printer(Page(), ("I", "I"), {}).formula(link("identity_instance")[1])
    assert states(False, "link_identity_instance", identity)


@pytest.mark.parametrize("private", [False, True])
def test_the_library_assumes_nothing_and_defines_each_name_once(private):
    names = [name for item in library(private) for name in item.defines]
    assert len(names) == len(set(names))
    assert all(item.defines for item in library(private))
    cheats = {"Admitted", "admit", "Axiom", "Parameter", "Hypothesis", "Variable", "Require"}
    assert not any(item.uses & cheats for item in library(private))


def test_text_is_made_safe():
    assert comment('a *) b (*) "c"\nd') == "(* a * ) b ( * ) 'c' d *)"
    assert [identifier(x, ["y"]) for x in ("near[3/2]", "sum", "y", "2é")] == [
        *("near_3_2", "sum_", "y_", "v2")
    ]
    long = "forall i, In i l -> " + " /\\ ".join(["(a + b <= c \\/ ~ (exists j, p j))"] * 9)
    assert wrapped(long).split() == long.split()


def test_what_cannot_be_exported_names_the_step(cli):
    ran = cli("ask", "exists leximin", "--agents", 2, "--coq", "proof.v")
    assert (ran.status, Path("proof.v").exists()) == (2, False)
    assert "leximin returns an outcome" in ran.err
    assert "proved" in ran.out
    with pytest.raises(InputError, match="unknown"):
        to_coq(replace(read_result(PAPER / "theorem-3.15.json"), verdict=Verdict.UNKNOWN))


def test_the_command_and_the_method_give_one_file(cli):
    assert cli("show", PAPER / "theorem-3.15.json", "--coq", "proof.v").status == 0
    assert Path("proof.v").read_text() == searcher.read_result(PAPER / "theorem-3.15.json").to_coq()
    assert cli("show", "pareto", "--coq", "proof.v").status == 2
