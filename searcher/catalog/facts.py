"""The stated facts of a domain, as the kernel gets them."""

from collections.abc import Callable
from functools import cache, lru_cache, partial
from typing import Any

from searcher.catalog.builtins import (
    FACT,
    Statement,
    builtins,
    is_assumed,
    is_released,
    read_copy,
    words,
)
from searcher.language import syntax as s
from searcher.language.parser import parse, read_entries
from searcher.language.resolve import Resolver
from searcher.model.domains import Domain, Fact
from searcher.model.results import Source
from searcher.runtime.errors import InputError


def stated_facts(domain: Domain, copies: tuple[Source, ...] = ()) -> dict[str, Fact]:
    """The facts of the built-in domains that contain this one, with a saved file's copies.

    A fact is an assumption, and so is the wording of a root, which the kernel takes for granted.
    A copy of either must be one that a release has stated for this kind of instance.
    """
    homes = {each.value for each in domain.lineage if not each.wording}
    facts = {}
    for each in builtins(domain, copies).values():
        if is_assumed(each, domain) and not is_released(each, domain):
            raise InputError(
                f"It assumes a wording of the {each.kind} {each.name} that no release known to this"
                f" version has stated for {domain.root}."
            )
        if (head := FACT.match(each.text)) and (on := homes & words(head["on"])):
            read = _reader(each, head.end())
            facts[each.name] = Fact(read, domain.root.value in on, int(head["n"] or 1))
    return facts


def with_facts(domain: Domain, copies: tuple[Source, ...]) -> Domain:
    """The same instances, with the stated facts in a saved file's wording or else in today's."""
    stated = stated_facts(domain, copies)
    if not any(read_copy(copy).kind == "fact" for copy in copies) and not domain.wording:
        return Domain(domain.value)
    own = {name: fact for name, fact in domain.facts.items() if not name.isidentifier()}
    facts = stated | own
    return domain if facts == domain.facts else domain.derive(domain.value, facts=facts)


@lru_cache(maxsize=64)
def link(name: str, copies: tuple[Source, ...] = ()) -> tuple[tuple[str, ...], s.Formula]:
    """One statement of `edits.fair`: the variables of its edit, and its formula."""
    stated = builtins(Domain.GENERAL, copies)["link", name]
    source = Source(stated.origin, "axiom" + stated.text.removeprefix("link"))
    (entry,) = read_entries(source)
    domain = Domain.GENERAL if name.startswith(("new_alternative", "public")) else Domain.PRIVATE
    no_notions: Any = None
    edit, body = Resolver(source, domain, no_notions, ()).requirement(entry.body)
    return tuple(x.name for x in edit.binders) if edit else (), body


def assumption(name: str, body: s.Formula) -> s.Definition:
    """A fact as a definition. Its name has a space, so no user's can equal it."""
    return s.Definition(f"the fact {name}", "property", body)


@lru_cache(maxsize=256)
def _reader(fact: Statement, start: int) -> Callable[[], s.Definition]:
    """Parsing is slow, and a proof needs few of the facts."""
    return cache(partial(_definition, fact, start))


def _definition(fact: Statement, start: int) -> s.Definition:
    source = Source(fact.origin, f"property {fact.name} ={fact.text[start:]}")
    tree: Any = parse(source, "definitions").children[0]
    no_notions: Any = None
    resolver = Resolver(source, Domain.PRIVATE, no_notions, (), {})
    return assumption(fact.name, resolver.formula(tree.children[-1]))
