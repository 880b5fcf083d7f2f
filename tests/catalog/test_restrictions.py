"""Domains by name, and the record that each one is."""

import copy
import json
import pickle
from fractions import Fraction
from itertools import product

import pytest

from searcher import Domain, InputError
from searcher.catalog import load_catalog, load_domain
from searcher.catalog.builtins import builtins
from searcher.catalog.names import read_statement
from searcher.catalog.restrictions import all_domains
from searcher.kernel.problem import fact, fact_names
from searcher.language.syntax import Real
from searcher.language.walk import descendants
from searcher.model.assumptions import builtin_fault
from searcher.model.instance import Instance
from searcher.model.results import Source
from searcher.verify.membership import instance_fault, is_inside
from searcher.verify.properties import holds


def own(text, name="it"):
    return load_domain(name, (Source("mine.fair", text),))


def tables(domain, n, m, entries):
    rows = list(product(map(Fraction, entries), repeat=m))
    return (Instance(domain, table) for table in product(rows, repeat=n))


def test_the_released_interface_is_kept():
    assert [domain.value for domain in Domain][:6] == [
        *("general", "axes_cutting", "binary", "private", "goods", "private_goods")
    ]
    assert Domain("general") is Domain["GENERAL"] is Domain.GENERAL == "general"
    assert pickle.loads(pickle.dumps(Domain.PRIVATE)) is copy.deepcopy(Domain.PRIVATE)
    assert (Domain.PRIVATE_GOODS.name, json.dumps(Domain.GOODS)) == ("PRIVATE_GOODS", '"goods"')
    assert {"binary": 1}[Domain.BINARY] == 1


@pytest.mark.parametrize("domain", Domain)
def test_a_built_in_domain_is_what_its_definition_says(domain):
    """The hand-written test, the definitions and the record's fields are three accounts of it."""
    entries = [read_statement(builtins(domain)["domain", each.value]) for each in domain.lineage]
    conditions = [load_catalog(domain.root).condition(entry) for entry in entries]
    for n, m in ((1, 1), (1, 2), (2, 1), (2, 2), (3, 1)):
        found = False
        for table in tables(domain, n, m, (-1, 0, 1, 2)):
            said = all(holds(each, table, next(table.pure_outcomes())) for each in conditions)
            assert said == (builtin_fault(table) is None), table
            found |= said
        assert found == domain.has_instances(n, m)
    if domain.parent:
        twin = own(entries[0].text.replace(domain, "it", 1))
        fields = ("parent", "levels", "has_martyrs", "is_goods", "is_private")
        assert [getattr(twin, f) for f in fields] == [getattr(domain, f) for f in fields]


@pytest.mark.parametrize("domain", Domain)
def test_each_fact_holds_where_it_says(domain):
    inside = [x for n in (1, 2) for x in tables(domain, n, 2, (0, 1, 2)) if not builtin_fault(x)]
    for instance in inside[:: 1 + len(inside) // 6]:
        rows = (tuple(3 * entry for entry in instance.costs[0]), *instance.costs[1:])
        for rescaled, table in ((False, instance), (True, Instance(domain, rows))):
            for name in fact_names(domain, table.n, rescaled):
                body = fact(name, domain).body
                # Those with a table of weights take the interpreter minutes.
                if not any(isinstance(node, Real) for node in descendants(body)):
                    assert holds(body, table, next(table.pure_outcomes())) is not False, name


def test_a_users_domain_is_a_domain():
    text = "domain wide = general where forall i: cmax(i) == 1\ndomain it = wide where n > 1"
    domain = own(text)
    assert isinstance(domain, Domain) and domain == "it" == domain.value
    assert domain.lineage == ("it", "wide", Domain.GENERAL)
    assert pickle.loads(pickle.dumps(domain)) == domain != own(text.replace("== 1", "== 2"))
    assert all_domains((Source("mine.fair", text),))[-2:] == ["wide", "it"]
    assert is_inside(Instance(domain, ((Fraction(1), Fraction(0)), (Fraction(0), Fraction(1)))))
    assert "condition of wide" in instance_fault(Instance(domain, ((Fraction(2), Fraction(1)),)))


def test_rescaling_keeps_only_the_conditions_that_do_not_feel_it():
    domain = own("domain it = general where forall i: cmin(i) == 0 and cmax(i) == 1")
    kept = [[x for x in fact_names(domain, 2, state) if " " in x] for state in (False, True)]
    assert kept == [["condition 1.1 of it", "condition 1.2 of it"], ["condition 1.1 of it"]]


@pytest.mark.parametrize(
    ("text", "levels"),
    [
        ("general where forall alternative a, i: 2 == cost(i, a) or cost(i, a) == 1/2", "1/2 2"),
        ("private where n > 1 and forall i, chore b: cost(i, b) == 0 or cost(i, b) == 3", "3"),
        ("binary where n > 1", "0 1"),
        ("private where forall i, alternative a: cost(i, a) == 0 or cost(i, a) == 1", ""),
        ("general where forall i: exists alternative a: cost(i, a) == 1", ""),
        ("general where forall i, alternative a: cost(i, a) == 1 or cost(i, a) == n", ""),
        ("general where forall i, alternative a: cost(i, a) == 1 or cost(i, a) > 2", ""),
        ("general where n > 2 or forall i, alternative a: cost(i, a) == 1", ""),
    ],
)
def test_levels_are_read_only_where_the_form_shows_them(text, levels):
    assert own(f"domain it = {text}").levels == tuple(map(Fraction, levels.split()))


@pytest.mark.parametrize(
    ("condition", "fixed"),
    [
        ("forall i: cmin(i) == 0 and 1 == cmax(i)", True),
        ("forall i: sum(alternative a: cost(i, a)) == n", True),
        ("forall i: cmin(i) == 0", False),
        ("forall i: cmax(i) <= 1", False),
        ("exists i: cmax(i) == 1", False),
        ("forall i: cmin(i) / cmax(i) == 1/2", False),
        ("forall i: min(cmax(i), 1) == 1", False),
        ("forall i: sum(alternative a where cost(i, a) < 2: cost(i, a)) == 1", False),
        ("forall i: cmin(i) == n - 2", False),
    ],
)
def test_the_scale_is_fixed_only_where_the_form_shows_it(condition, fixed):
    assert own(f"domain it = general where {condition}").has_fixed_scale is fixed


def test_a_condition_may_name_a_property_of_the_instance():
    assert own("domain it = binary where axes_cutting").has_martyrs


def test_a_later_built_in_name_gives_way_to_the_users():
    text = "domain approval = approval where n > 2\nproperty approval = n > 0"
    domain = own(text, "approval")
    assert domain != Domain.APPROVAL and domain.parent is Domain.APPROVAL
    assert not load_catalog(domain, domain.sources).notion("approval").definition.builtin


@pytest.mark.parametrize(
    ("text", "name", "message"),
    [
        ("domain it = generl where n > 1", "it", "line 1, column 13: unknown domain generl. Did"),
        ("domain it = b where n > 1\ndomain b = it where n > 1", "it", "it -> b -> it"),
        ("domain it = general where ifs", "it", "ifs speaks of the outcome"),
        ("domain it = general where forall i: cost(i) > 0", "it", "has no outcome"),
        ("domain it = goods where forall i: cmax(i) == 1", "it", "Use vmax"),
        ("domain binary = general where n > 1", "binary", "already built in"),
        ("domain normalised = general where n > 1", "normalized", "Did you mean normalised"),
    ],
)
def test_errors_name_the_cause(text, name, message):
    with pytest.raises(InputError, match=message):
        own(text, name)
