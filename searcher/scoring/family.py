"""Family files: a rule with placeholders, the choices for each, and the criteria to meet."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice, product
from pathlib import Path
from typing import Any

from searcher.catalog import Catalog, parse_claim
from searcher.files.jsondata import Fields
from searcher.files.queries import check_keys, defined_in, make_question, parse_toml, read_sizes
from searcher.files.text import Location, plain_spaces, read_text
from searcher.language.claims import Existence, Implication, Satisfies, Universal
from searcher.language.parser import MAX_CHARACTERS, parse, read_entries
from searcher.language.resolve import WrongDomain
from searcher.language.syntax import AxiomDefinition
from searcher.model.question import Question
from searcher.model.results import Source
from searcher.report.blocks import code_line
from searcher.runtime.errors import InputError, located
from searcher.runtime.suggest import did_you_mean
from searcher.scoring.criteria import CRITERIA

KEYS = (
    "title",
    "rule",
    "choices",
    "criteria",
    "optional",
    "on",
    "agents",
    "alternatives",
    "define",
)
MAX_CANDIDATES = 10_000
MAX_PLACEHOLDERS = 30
RULE = "{rule}"
# Every domain has it, and it is as long as `RULE`, so that an error's column is right.
_ANY_RULE = "pareto"

_PLACEHOLDER = re.compile(r"\{\s*(\w+)\s*\}")
_SYMBOL = re.compile(r"[\w.]+|[<>=!]+|[-+*/^]")


@dataclass(frozen=True)
class Member:
    """One `rule`, with the question of each criterion on whose domain it has a meaning."""

    rule: str
    choices: Mapping[str, str]
    questions: Mapping[str, Question]


@dataclass(frozen=True)
class Family:
    """The `members` by name, shortest first, and for each criterion a claim with `RULE` in it.

    An `optional` criterion drops no rule.
    """

    title: str
    members: Mapping[str, Member]
    criteria: Mapping[str, Question]
    optional: tuple[str, ...]


@lru_cache(maxsize=1024)
def claim_of(question: Question) -> Universal:
    """The question's claim, if one witness can refute it. Only the names in it are resolved."""
    claim = parse_claim(question.claim, Catalog(question.domain, question.definitions))
    if not isinstance(claim, Implication | Existence | Satisfies):
        raise InputError("a criterion is A => B, A <=> B, exists A or A satisfies AXIOM.")
    return claim


def axiom_of(criterion: Question) -> AxiomDefinition | None:
    """The axiom that a criterion asks for, if it asks for one."""
    claim = claim_of(replace(criterion, claim=criterion.claim.replace(RULE, _ANY_RULE)))
    return claim.axiom if isinstance(claim, Satisfies) else None


def length(rule: str) -> int:
    """How many words, numbers and operators the rule is written with."""
    return len(_SYMBOL.findall(rule))


def read_family(given: Location | Mapping[str, Any], **overrides: Any) -> Family:
    """The family in a file, or in a mapping with the same keys. Every rule in it is well formed.

    `overrides` are options of `make_question` that replace the file's; `define` adds to them.
    """
    if isinstance(given, Mapping):
        name, folder, data = "family", Path(), dict(given)
    else:
        name, folder = str(given), Path(given).parent
        data = parse_toml(read_text(given), name, "family")
    with located(name):
        check_keys(fields := Fields(data), KEYS)
        options: dict[str, Any] = {"on": fields.get("on", str, "general"), "agents": "2..4"}
        options |= {k: read_sizes(fields, k) for k in ("agents", "alternatives") if k in data}
        options |= overrides | {"define": [*defined_in(fields, folder), *overrides["define"]]}
        rules, criteria = _rules(fields), _criteria(fields, options)
        optional = fields.texts("optional")
        for key in optional:
            if key not in criteria:
                hint = did_you_mean(key, criteria) or f" They are {', '.join(criteria)}."
                raise InputError(f"optional: {key[:40]!r} is none of the criteria.{hint}")
        stem, sources = "candidate_", next(iter(criteria.values())).definitions
        while any(re.search(rf"{stem}\d", source.text) for source in sources):
            stem += "_"
        members = {
            f"{stem}{k}": _member(f"{stem}{k}", rule, chosen, criteria)
            for k, (rule, chosen) in enumerate(rules.items(), 1)
        }
        return Family(fields.get("title", str, ""), members, criteria, optional)


def _member(
    name: str, rule: str, chosen: Mapping[str, str], criteria: Mapping[str, Question]
) -> Member:
    source, asked = Source(name, f"rule {name} =\n{rule}"), {}
    choices = ", ".join(f"{key} = {text[:60]!r}" for key, text in chosen.items())
    with located(f"rule, with {choices}" if chosen else "rule"):
        if len(read_entries(source)) > 1:
            raise InputError("it must be one rule. Put other definitions in a file for `define`.")
        for key, blank in criteria.items():
            claim, sources = blank.claim.replace(RULE, name), (*blank.definitions, source)
            with suppress(WrongDomain):
                claim_of(question := replace(blank, claim=claim, definitions=sources))
                asked[key] = question
        if not asked:
            domains = ", ".join(dict.fromkeys(blank.domain for blank in criteria.values()))
            raise InputError(f"it has no meaning on {domains}. Give `on` and `criteria`.")
    return Member(rule, chosen, asked)


def _criteria(fields: Fields, options: Mapping[str, Any]) -> dict[str, Question]:
    usual = {
        c.name: {"name": c.name, "claim": c.claim.format(RULE), "on": c.domain.value}
        for c in CRITERIA
    }
    found: dict[str, Question] = {}
    for k, entry in enumerate(fields.get("criteria", list, [*usual])):
        place = f"criteria[{k}]"
        if isinstance(entry, str) and entry not in usual and RULE not in entry:
            hint = did_you_mean(entry, usual) or f" The names are {', '.join(usual)}."
            raise InputError(f"{place}: give a criterion's name, or a claim with {RULE}.{hint}")
        own = Fields(usual.get(entry, {"claim": entry}) if isinstance(entry, str) else entry, place)
        check_keys(own, ("name", "claim", "on"))
        claim = code_line(plain_spaces(own.get("claim", str)))
        name = own.get("name", str, "_".join(re.findall(r"\w+", claim.replace(RULE, "")))[:60])
        with located(place):
            if set(_PLACEHOLDER.findall(claim)) != {"rule"} or RULE not in claim:
                raise InputError(f"the claim needs {RULE}, and takes no other placeholder.")
            if name in found or not re.fullmatch(r"\w{1,60}", name):
                raise InputError("give it a `name` of its own, in letters, digits and _.")
            where = {"on": own.get("on", str)} if own.has("on") else {}
            question = make_question(claim.replace(RULE, _ANY_RULE), **{**options, **where})
            claim_of(question)
        found[name] = replace(question, claim=claim)
    if not found:
        raise InputError("criteria: give at least one, or leave the key out.")
    return found


def _rules(fields: Fields) -> dict[str, dict[str, str]]:
    table = Fields(fields.get("choices", dict, {}), "choices")
    if len(table.data) > MAX_PLACEHOLDERS:
        raise InputError(f"choices: past the limit of {MAX_PLACEHOLDERS} placeholders.")
    choices = {key: _texts(table.data[key], table.place(key)) for key in table.data}
    templates = _texts(fields.data.get("rule"), "rule")
    reached: set[str] = set()

    def visit(texts: Iterable[str], place: str, above: tuple[str, ...]) -> None:
        for key in _PLACEHOLDER.findall(" ".join(texts)):
            if key not in choices:
                raise InputError(f"{place}: {{{key}}} has no choices.{did_you_mean(key, choices)}")
            if key in above:
                raise InputError(f"{place}: {{{key}}} would contain itself.")
            if key not in reached:
                reached.add(key)
                visit(choices[key], table.place(key), (*above, key))

    visit(templates, "rule", ())
    if unused := [key for key in choices if key not in reached]:
        raise InputError(f"{table.place(unused[0])}: the rule never comes to {{{unused[0]}}}.")
    ways = ((text, way) for text in templates for way in _ways([text], choices, {}))
    listed = list(islice(ways, MAX_CANDIDATES + 1))
    if len(listed) > MAX_CANDIDATES:
        raise InputError(f"choices: they make more than the limit of {MAX_CANDIDATES:,} rules.")
    rules = {_written(text, way): way for text, way in listed}
    return {rule: rules[rule] for rule in sorted(rules, key=length)}


def _texts(given: object, place: str) -> list[str]:
    """One text or number, or a list of them."""
    items = list(given) if isinstance(given, list | tuple | range) else [given]
    if not items or not all(type(item) in (str, int, float) for item in items):
        raise InputError(f'{place}: give text in quotes, or a list such as ["ifs", "sifs"].')
    return list(dict.fromkeys(code_line(plain_spaces(str(item))) for item in items))


def _ways(
    texts: Sequence[str], choices: Mapping[str, list[str]], chosen: dict[str, str]
) -> Iterator[dict[str, str]]:
    """Each way to choose for the placeholders that the texts come to. One name has one choice."""
    keys = [k for k in dict.fromkeys(_PLACEHOLDER.findall(" ".join(texts))) if k not in chosen]
    if not keys:
        yield chosen
        return
    for picked in product(*(choices[key] for key in keys)):
        yield from _ways(picked, choices, chosen | dict(zip(keys, picked, strict=True)))


def _written(template: str, chosen: Mapping[str, str]) -> str:
    """The rule, with brackets around each choice that would otherwise come apart in it."""
    text = template
    while match := _PLACEHOLDER.search(text):
        if len(text) > MAX_CHARACTERS:
            raise InputError(f"rule: longer than the limit of {MAX_CHARACTERS:,} characters.")
        before, choice, after = text[: match.start()], chosen[match[1]], text[match.end() :]
        text, bracketed = f"{before}{choice}{after}", f"{before}({choice}){after}"
        if length(choice) > 1 and (whole := _shape(bracketed, chosen)):
            text = text if whole == _shape(text, chosen) else bracketed
    return " ".join(text.split())


def _shape(text: str, chosen: Mapping[str, str]) -> object:
    """The parse tree with the choices filled in and brackets left out; None if there is none."""
    while _PLACEHOLDER.search(text) and len(text) <= MAX_CHARACTERS:
        text = _PLACEHOLDER.sub(lambda match: chosen[match[1]], text)

    def bare(tree: Any) -> object:
        if not hasattr(tree, "children"):
            return tree
        parts = list(map(bare, tree.children))
        return parts[0] if tree.data == "group" else (tree.data, parts)

    with suppress(InputError):
        return bare(parse(Source("rule", f"rule candidate = {text}"), "definitions"))
    return None
