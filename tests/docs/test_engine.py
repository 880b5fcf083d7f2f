"""The examples of docs/engine.md work as they are printed."""

import json
import re
import sys
from pathlib import Path
from types import ModuleType

from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.statements import Statement
from searcher.model.domains import Domain
from searcher.verify import prooftree
from searcher.verify.proofs import check_theorem, evidence
from tests.asking import answer

PAGE = (Path(__file__).parents[2] / "docs" / "engine.md").read_text(encoding="utf-8")


def fenced(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page, re.MULTILINE | re.DOTALL)


def theorem(claim, proof):
    catalog = load_catalog(Domain.GENERAL)
    goal = Statement(parse_claim(claim, catalog), Domain.GENERAL, 3, None)
    return check_theorem(goal, catalog, proof)


def test_the_certificate_proves_its_claim():
    proved = theorem("sifs => ifs", json.loads(fenced(PAGE, "json")[0]))
    assert (evidence(proved), proved.holes) == ("certificate", [])


def test_an_axiom_and_a_domain_are_one_definition_each():
    define = "".join(fenced(PAGE, "fair"))
    claim = "utilitarian satisfies more_choice"
    assert answer(claim, "general", "2", define=define).verdict == "proved"
    assert (
        answer("sifs => (forall i: cost(i) <= 1/2)", "unit_range", "2", define=define).verdict
        == "proved"
    )


def test_a_rule_is_one_file_and_one_line(monkeypatch):
    module = ModuleType("searcher.kernel.rules.contrapose")
    monkeypatch.setitem(sys.modules, module.__name__, module)
    exec(fenced(PAGE, "python")[0], vars(module))
    monkeypatch.setitem(prooftree._PLAIN, "contrapose", module.Contrapose())
    clash = {"kind": "cases", "tree": {"clash": "ifs"}}
    assert theorem("ifs and pf => ifs", {"kind": "contrapose", "parts": [clash]}).parts
