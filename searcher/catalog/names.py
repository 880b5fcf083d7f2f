"""What can be named on one domain: the built-in notions and axioms, and the user's."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache, partial
from importlib.resources import files
from typing import Any, TypeVar
from weakref import WeakValueDictionary

from lark import Token

from searcher.catalog.builtins import (
    FOLDERS,
    Statement,
    files_for,
    is_released,
    read_copy,
    statements,
)
from searcher.catalog.facts import link, with_facts
from searcher.catalog.released import RELEASED_AXIOMS, released_notions
from searcher.language import sugar
from searcher.language import syntax as s
from searcher.language.context import RESERVED, WrongDomain
from searcher.language.parser import MAX_DEPTH, Entry, error_at, parse, read_entries
from searcher.language.printer import as_notion, text_of
from searcher.language.resolve import MAX_DIGITS, Resolver
from searcher.language.walk import Node, children, descendants
from searcher.model.domains import Domain
from searcher.model.results import Source
from searcher.runtime.errors import InputError
from searcher.runtime.suggest import did_you_mean

MAX_NODES = 20_000
MAX_CHAIN = 30

_T = TypeVar("_T")


@cache
def _builtin_entries(root: Domain) -> dict[str, Entry]:
    sources = (each for name in FOLDERS for each in files_for(root, files(__package__) / name))
    return {each.name: _unparsed(each, source) for source in sources for each in statements(source)}


def _unparsed(statement: Statement, source: Source) -> Entry:
    """Parsing is slow, and a claim names few of the built-in definitions."""
    start, head = source.text.index(statement.text), statement.text.partition("=")[0]
    words: list[Any] = [Token("NAME", x[0], start + x.start()) for x in re.finditer(r"\w+", head)]
    kind, name, *parameters = words
    described = statement.text, statement.comment
    return Entry(source, True, kind.value, name, tuple(parameters), None, *described)


def _builtins(domain: Domain) -> dict[str, Entry]:
    return _builtin_entries(domain.root)


def read_statement(statement: Statement) -> Entry:
    """The definition that a statement of the catalogue, or a saved file's copy of one, spells."""
    entry, *others = read_entries(statement.source, builtin=True)
    if others or entry.name != statement.name:
        raise InputError(f"{statement.origin} must be one definition.")
    return entry


def domain_entries(sources: Iterable[Source]) -> dict[str, Entry]:
    """The `domain` definitions of these files. Domains have their own names, apart from notions."""
    found: dict[str, Entry] = {}
    for entry in (e for source in sources for e in read_entries(source) if e.kind == "domain"):
        if not (earlier := found.setdefault(entry.name.value, entry)).restates(entry):
            raise _taken(entry, earlier)
    return found


class Catalog:
    """Names and their definitions on one domain. Get one from `load_catalog`.

    A user's definition hides a built-in one that the first release did not have, except from the
    other built-in ones. A saved file's `copies` take the places of built-in ones. One that no
    release has had is not `builtin`, and nor is any definition that names it.
    """

    def __init__(
        self, domain: Domain, sources: tuple[Source, ...], copies: tuple[Source, ...] = ()
    ) -> None:
        self.domain = with_facts(domain, copies)
        self.sources, self.copies = sources, copies
        copied = {read_statement(c): c for c in map(read_copy, copies) if c.key[0] == "notion"}
        self._builtins = _builtins(domain) | {entry.name.value: entry for entry in copied}
        self._altered = {entry for entry, copy in copied.items() if not is_released(copy, domain)}
        self._entries = dict(self._builtins)
        self._resolved: dict[tuple[Entry, tuple[s.Term, ...]], s.Definition] = {}
        self._axioms: dict[Entry, s.AxiomDefinition] = {}
        self._measures: dict[s.Definition, tuple[int, int]] = {}
        self._resolving: list[Entry] = []
        for source in dict.fromkeys(sources):
            for entry in read_entries(source):
                if entry.kind != "domain":
                    self._add(entry)

    def definitions(self) -> list[s.Definition]:
        """The notions without parameters that have a meaning here: built-in, then the user's."""
        plain = (entry for entry in self._notions().values() if not entry.parameters)
        return _meaningful(lambda entry: self._checked(entry, entry.source, entry.name), plain)

    def templates(self) -> list[Entry]:
        """The notions with parameters that have a meaning here."""
        found = (entry for entry in self._notions().values() if entry.parameters)
        return _meaningful(lambda e: self._template(e.source, e.name, len(e.parameters)), found)

    def axioms(self) -> list[s.AxiomDefinition]:
        """The axioms that have a meaning here: the built-in ones, then the user's."""
        return _meaningful(self._axiom, self._axiom_entries().values())

    def check(self) -> None:
        """Raise for a fault in any definition that is not today's built-in one."""
        today = set(_builtins(self.domain).values())
        own = [entry for entry in (self._builtins | self._entries).values() if entry not in today]
        notions = sorted((x for x in own if x.kind != "axiom"), key=lambda x: bool(x.parameters))
        _meaningful(lambda entry: self._checked(entry, entry.source, entry.name), notions)
        _meaningful(self._axiom, (entry for entry in own if entry.kind == "axiom"))

    def has_notion(self, name: str) -> bool:
        """Whether a property or a rule has this name, even if it belongs to another domain."""
        return name in self._notions()

    def has_axiom(self, name: str) -> bool:
        """Whether an axiom has this name, even if it belongs to another domain."""
        return name in self._axiom_entries()

    def notion(self, name: str) -> s.Notion:
        """The formula that says the outcome has this notion.

        The name may have arguments, as `near_sifs[3/2]` has, or be any formula in brackets.
        """
        source = Source("name", name)
        if "[" not in name and not name.startswith("("):
            return s.Notion(self.lookup(source, Token("NAME", name, start_pos=0)))
        claim: Any = parse(source, "claim")
        if claim.data != "implication" or claim.children[0].data not in ("instance", "group"):
            raise error_at(source, 0, "expected one name, with its arguments.")
        formula = self.resolver(source).formula(claim.children[0])
        self.check_size(formula, source, 0)
        return as_notion(formula, self.domain)

    def axiom(self, name: str) -> s.AxiomDefinition:
        """The axiom with this name. Raises `WrongDomain` if it has no meaning here."""
        if name not in (known := self._axiom_entries()):
            hint = did_you_mean(name, known) or f" The axioms are {', '.join(known)}."
            raise InputError(f"unknown axiom {name[:60]}.{hint}")
        return self._axiom(known[name])

    def condition(self, entry: Entry) -> s.Formula:
        """The closed formula of a `domain` definition whose parent has this catalogue."""
        tree: Any = entry.body.children[1]
        resolver = self.resolver(entry.source)
        formula = resolver.formula(tree)
        self.check_size(formula, entry.source, entry.name)
        if (closed := sugar.of_instance(formula)) is None:
            replace(resolver, bound={}).formula(tree)  # This says which word needs an outcome.
            raise error_at(entry.source, entry.name, "a domain has no outcome.")
        return closed

    def resolver(self, source: Source) -> Resolver:
        """A resolver for expressions that may use this catalogue's names."""
        return Resolver(source, self.domain, self.lookup, self._entries, template=self._template)

    def lookup(
        self, source: Source, name: Token, arguments: tuple[s.Term, ...] = ()
    ) -> s.Definition:
        """The definition of a name that stands in `source`, for these closed arguments."""
        entry = self._template(source, name, len(arguments))
        return self._definition(entry, tuple(map(_folded, arguments)), source, name)

    def check_size(self, node: Node, source: Source, place: Token | int) -> tuple[int, int]:
        """The nodes and depth of a tree once its notions are written out, if within the limits."""
        nodes, depth = self._measure(node)
        if nodes > MAX_NODES or depth > MAX_DEPTH:
            message = (
                "with its names written out, this is past the limit of"
                f" {MAX_NODES:,} symbols or {MAX_DEPTH} levels of nesting."
            )
            raise error_at(source, place, message)
        return nodes, depth

    def _measure(self, node: Node) -> tuple[int, int]:
        if isinstance(node, s.Notion) and node.definition in self._measures:
            below = [self._measures[node.definition]]
        else:
            below = [self._measure(child) for child in children(node)]
        copies = 2 if isinstance(node, s.Iff | s.Optimal) else 1
        return 1 + copies * sum(n for n, _ in below), 1 + max((d for _, d in below), default=0)

    def _notions(self) -> dict[str, Entry]:
        return {name: entry for name, entry in self._entries.items() if entry.kind != "axiom"}

    def _axiom_entries(self) -> dict[str, Entry]:
        entries = (*self._builtins.values(), *self._entries.values())
        return {entry.name.value: entry for entry in entries if entry.kind == "axiom"}

    def _template(self, source: Source, name: Token, count: int) -> Entry:
        """The checked entry of a notion that is used with this many arguments."""
        is_builtin = any(source is entry.source for entry in self._builtins.values())
        entry = (self._builtins if is_builtin else self._entries).get(name)
        if entry is None or entry.kind == "axiom":
            raise self._unknown(source, name)
        if count != len(entry.parameters):
            wanted = f"{len(entry.parameters)} argument(s), not {count}: write {entry.heading}"
            message = f"{name} takes {wanted if entry.parameters else 'no arguments'}."
            raise error_at(source, name, message)
        self._checked(entry, source, name)
        return entry

    def _checked(self, entry: Entry, source: Source, name: Token) -> s.Definition:
        return self._definition(entry, (s.Real(sugar.UNSET),) * len(entry.parameters), source, name)

    def _definition(
        self, entry: Entry, arguments: tuple[s.Term, ...], source: Source, name: Token
    ) -> s.Definition:
        if (entry, arguments) in self._resolved:
            return self._resolved[entry, arguments]
        if entry in self._resolving:
            cycle = [each.name for each in self._resolving[self._resolving.index(entry) :]]
            raise error_at(source, name, f"cyclic definition: {' -> '.join([*cycle, name])}.")
        if len(self._resolving) >= MAX_CHAIN:
            raise error_at(source, name, f"a chain of more than {MAX_CHAIN} forward references.")
        self._resolving.append(entry)
        try:
            self._resolved[entry, arguments] = self._define(entry, arguments)
        except RecursionError:
            raise error_at(source, name, f"nested deeper than {MAX_DEPTH} levels.") from None
        finally:
            self._resolving.pop()
        return self._resolved[entry, arguments]

    def _define(self, entry: Entry, arguments: tuple[s.Term, ...]) -> s.Definition:
        resolver, name = self.resolver(entry.source), entry.name.value
        for parameter, term in zip(entry.parameters, arguments, strict=True):
            resolver = resolver.abbreviate(parameter, lambda _, term=term: term)  # type: ignore[misc]
        if arguments:
            name += f"[{', '.join(text_of(term, self.domain) for term in arguments)}]"
        kind: Any = entry.kind
        body = resolver.formula(entry.body)
        definition = s.Definition(name, kind, body, *self._described(entry, body), self.domain)
        self._measures[definition] = self.check_size(body, entry.source, entry.name)
        return definition

    def _axiom(self, entry: Entry) -> s.AxiomDefinition:
        if entry not in self._axioms:
            edit, body = self.resolver(entry.source).requirement(entry.body)
            self.check_size(body, entry.source, entry.name)
            links = partial(link, copies=self.copies)
            self._axioms[entry] = s.AxiomDefinition(
                entry.name.value, edit, body, *self._described(entry, body), links
            )
        return self._axioms[entry]

    def _described(self, entry: Entry, body: s.Formula) -> tuple[bool, str, str, str]:
        builtin = entry.builtin and entry not in self._altered
        if builtin and self._altered:
            builtin = all(x.definition.builtin for x in descendants(body) if type(x) is s.Notion)
        return builtin, entry.text, entry.comment, entry.source.name

    def _add(self, entry: Entry) -> None:
        name, earlier = entry.name, self._entries.get(entry.name)
        if name in RESERVED or name in RELEASED_AXIOMS:
            if earlier and earlier.restates(entry):
                return
            raise error_at(entry.source, name, f"{name} already has a meaning; choose another.")
        if earlier is None or (earlier.builtin and name not in released_notions(self.domain)):
            self._entries.pop(name, None)
            self._entries[name.value] = entry
        elif not earlier.restates(entry) and not (earlier.builtin and _restates_builtin(entry)):
            raise _taken(entry, earlier)

    def _unknown(self, source: Source, name: Token) -> InputError:
        if name in RELEASED_AXIOMS or self.has_axiom(name):
            return error_at(source, name, f"{name} is an axiom: write RULE satisfies {name}.")
        if homes := [domain for domain in Domain if name in _builtins(domain)]:
            message = f"{name} is not defined on {self.domain}; use --on {' or '.join(homes)}."
            return WrongDomain(str(error_at(source, name, message)))
        if name == "returned":
            return error_at(source, name, "only an axiom speaks of what the rule returns.")
        if name in domain_entries(self.sources):
            return error_at(source, name, f"{name} is a domain: use --on {name}.")
        hint = did_you_mean(name, self._notions()) or " `searcher list` shows the known names."
        return error_at(source, name, f"unknown name {name[:60]}.{hint}")


def _folded(term: s.Term) -> s.Term:
    """One spelling for all arguments that are the same number."""
    value = sugar.constant(term)
    if value is None or max(abs(value.numerator), value.denominator) >= 10**MAX_DIGITS:
        return term
    return sugar.number(value)


def _meaningful(resolve: Callable[[Entry], _T], entries: Iterable[Entry]) -> list[_T]:
    found = []
    for entry in entries:
        with suppress(WrongDomain):
            found.append(resolve(entry))
    return found


def _taken(entry: Entry, earlier: Entry) -> InputError:
    where = "built in" if earlier.builtin else f"defined in {earlier.source.name}"
    message = f"{entry.name} is already {where}; choose another name."
    return error_at(entry.source, entry.name, message)


def _restates_builtin(entry: Entry) -> bool:
    twins = (_builtins(domain).get(entry.name) for domain in Domain)
    return any(twin and twin.restates(entry) for twin in twins)


def load_catalog(
    domain: Domain, sources: tuple[Source, ...] = (), copies: tuple[Source, ...] = ()
) -> Catalog:
    """The catalogue with the user's definitions added and checked.

    A definition that belongs to another domain is an error only once a claim names it.
    """
    return _loaded(domain, sources, copies)


# Definitions compare by identity, so a catalogue that is still in use must not be made again.
_IN_USE: WeakValueDictionary[Any, Catalog] = WeakValueDictionary()


@lru_cache(maxsize=64)
def _loaded(domain: Domain, sources: tuple[Source, ...], copies: tuple[Source, ...]) -> Catalog:
    catalog = _IN_USE.setdefault((domain, sources, copies), Catalog(domain, sources, copies))
    catalog.check()
    return catalog
