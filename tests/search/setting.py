"""Claims, instances and witnesses from short text."""

from fractions import Fraction

from searcher.catalog import load_catalog, parse_claim
from searcher.model.domains import Domain
from searcher.model.instance import Instance
from searcher.model.results import Source
from searcher.model.scope import parse_scope


def setting(text, on="general", agents="2..6", alternatives="any", define=""):
    domain = Domain(on)
    catalog = load_catalog(domain, (Source("own.fair", define),) if define else ())
    return parse_claim(text, catalog), domain, parse_scope(domain, agents, alternatives)


def numbers(text):
    return tuple(map(Fraction, text.split()))


def table(text, on="general"):
    return Instance(Domain(on), tuple(map(numbers, text.split("|"))))
