"""Each fact and lemma yields what it did in the second release, where proofs cite it by position.

`format2/steps.json` was written by that release. It also has the steps that no search there takes.
"""

import json
from pathlib import Path

import pytest

from searcher.catalog import load_catalog, parse_claim
from searcher.kernel.derivation import Derivation
from searcher.kernel.goals import goal
from searcher.kernel.nodes import Atom
from searcher.kernel.world import World
from searcher.model.agents import AtLeast
from searcher.model.domains import Domain
from searcher.verify.proofdata import load_steps

CASES = json.loads((Path(__file__).with_name("format2") / "steps.json").read_text())


def parts(case):
    """For each step, its subformulas in the order in which a proof numbers them."""
    domain = Domain(case["domain"])
    claim = parse_claim(case["claim"], load_catalog(domain))
    agents = AtLeast(2) if case["agents"] == "any" else case["agents"]
    derivation = Derivation(goal(claim, World(domain, case["columns"]), agents))
    for step in load_steps(case["steps"]):
        yield [spelt(entry.node) for entry in derivation.take(step).entries]


def spelt(node):
    if not isinstance(node, Atom):
        return f"{type(node).__name__} {getattr(node, 'sort', '')}".strip()
    terms = sorted(" ".join([str(c), *sorted(map(str, m))]) for m, c in node.poly.terms.items())
    return f"{' + '.join(terms)} {node.sign} 0"


@pytest.mark.parametrize("case", CASES, ids=lambda x: f"{x['domain']}-{x['agents']}-{x['columns']}")
def test_a_step_yields_its_parts_in_their_order(case):
    """A later release may add parts at the end."""
    for step, old, new in zip(case["steps"], case["parts"], parts(case), strict=True):
        assert new[: len(old)] == old, step
