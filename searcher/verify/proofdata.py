"""Certificates as JSON data, and back. Nothing here is trusted: the kernel checks what is read.

An entry is referred to as `step.position`, and a term by its text. Malformed data raises a lookup,
type or value error.
"""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from typing import Any

from searcher.kernel.certificate import Case, Certificate, Split, Sum, Summand
from searcher.kernel.derivation import Apply, Fact, Given, InvalidStep, Lemma, Name, Reference, Step
from searcher.kernel.terms import BINDERS, MAX_LENGTH, Head, Term, sort_of, term
from searcher.kernel.world import Allocation, Function, Mixture, Symbol, Value
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly, Rational
from searcher.verify.prices import Prices

_RATIONAL = re.compile(r"-?[0-9]{1,2000}(/[1-9][0-9]{0,2000})?")
_TERM = re.compile(r"([A-Za-z]+|_[a-z])(?:_([iab]))?([0-9]*)(_other)?(?:\((.*)\))?")
_ONE = Poly.of(1)


def dump_certificate(certificate: Certificate) -> dict[str, Any]:
    """The certificate as JSON data."""
    return {"steps": dump_steps(certificate.steps), "cases": dump_cases(certificate.cases)}


def load_certificate(data: Any) -> Certificate:
    """The certificate in JSON data."""
    return Certificate(load_steps(data["steps"]), load_cases(data["cases"]))


def dump_steps(steps: tuple[Step, ...]) -> list[Any]:
    """The steps as JSON data."""
    return [
        [type(step).__name__.lower(), *(_dump(*field) for field in vars(step).items())]
        for step in steps
    ]


def _dump(field: str, value: Any) -> Any:
    match value:
        case Symbol(name):
            return name
        case frozenset():
            return {"coalition": sorted(value)}
        case Mixture(parts):
            return {"mixture": {part.name: str(weight) for weight, part in parts}}
        case Allocation(shares):
            return {"allocation": [[str(share) for share in row] for row in shares]}
        case Function(sorts, poly):
            return {"over": [sort.value for sort in sorts], "real": _dump_poly(poly)}
        case Poly():
            return {"real": _dump_poly(value)}
        case tuple():
            return _spell(value) if field == "formula" else [_dump("", each) for each in value]
    return value


def _dump_poly(poly: Poly) -> list[list[str]]:
    return [[str(c), *map(str, monomial)] for monomial, c in sorted(poly.terms.items())]


def _spell(*references: Reference) -> str:
    return "*".join(f"{step}.{position}" for step, position in references)


def dump_cases(cases: tuple[Case, ...]) -> list[Any]:
    """The cases as JSON data. A summand that is no constant multiple goes under `products`."""
    dumped: list[Any] = []
    for case in cases:
        if isinstance(case, Split):
            dumped.append({"split": _spell(case.disjunction), "into": list(case.into)})
            continue
        plain: dict[str, str] = {}
        products = []
        for summand in case.summands:
            key, weight = _spell(*summand.factors), summand.weight.constant
            if weight is None or summand.root != _ONE or key in plain:
                products.append([key, _dump_poly(summand.weight), _dump_poly(summand.root)])
            else:
                plain[key] = str(weight)
        more = {"products": products} if products else {}
        dumped.append({"farkas": plain, **more, "total": str(case.total)})
    return dumped


def load_steps(data: Any) -> tuple[Step, ...]:
    """The steps in JSON data."""
    return tuple(map(_step, data))


def _step(data: Any) -> Step:
    match data:
        case ["given", int(position)]:
            return Given(position)
        case ["fact", str(name), int(instance)]:
            return Fact(name, instance)
        case ["lemma", str(name), int(instance), list(arguments)]:
            return Lemma(name, instance, tuple(_poly(each["real"]) for each in arguments))
        case ["prices", int(position), int(direction)]:
            return Prices(position, direction)
        case ["apply", str(reference), value]:
            return Apply(_reference(reference), _value(value))
        case ["name", str(reference), str(name)]:
            return Name(_reference(reference), name)
    raise InvalidStep(f"a step has no known form: {str(data)[:60]}")


def load_cases(data: Any) -> tuple[Case, ...]:
    """The cases in JSON data."""
    return tuple(map(_case, data))


def _case(data: Any) -> Case:
    match data:
        case {"farkas": dict(weights), "total": total}:
            plain = (Summand(Poly.of(rational(w)), _references(key)) for key, w in weights.items())
            products = (
                Summand(_poly(weight), _references(key), _poly(root))
                for key, weight, root in data.get("products", ())
            )
            return Sum((*plain, *products), rational(total))
        case {"split": str(reference), "into": list(into)} if all(type(k) is int for k in into):
            return Split(_reference(reference), tuple(into))
    raise InvalidStep("a case has no known form")


def _reference(text: str) -> Reference:
    step, position = map(int, text.split("."))
    return step, position


def _references(text: str) -> tuple[Reference, ...]:
    return tuple(map(_reference, text.split("*"))) if text else ()


def rational(text: Any) -> Fraction:
    """A rational of bounded size."""
    if not isinstance(text, str) or not _RATIONAL.fullmatch(text):
        raise InvalidStep(f"{str(text)[:40]!r} is not a rational number of a permitted size")
    return Fraction(text)


def _value(data: Any) -> Value:
    match data:
        case str():
            return Symbol(data, sort_of(data))
        case {"coalition": agents} if all(type(i) is int for i in agents):
            return frozenset(agents)
        case {"mixture": dict(parts)}:
            return Mixture(tuple((rational(w), Symbol(y, sort_of(y))) for y, w in parts.items()))
        case {"allocation": rows}:
            return Allocation(tuple(tuple(map(rational, row)) for row in rows))
        case {"over": sorts, "real": terms}:
            return Function(tuple(map(Sort, sorts)), _poly(terms))
    return _poly(data["real"])


def _poly(terms: Any) -> Poly:
    return Poly.collect(
        (tuple(sorted(map(_term, names))), _coefficient(value)) for value, *names in terms
    )


def _coefficient(text: Any) -> Rational:
    value = rational(text)
    return value.numerator if value.denominator == 1 else value


@lru_cache(maxsize=4096)
def _term(text: str) -> Term:
    """The term with this text."""
    match = _TERM.fullmatch(text) if len(text) <= MAX_LENGTH else None
    if not match:
        raise InvalidStep(f"{text[:40]!r} is not a term")
    word, letter, number, other, inside = match.groups()
    parts = [part.strip() for part in _split(inside, ",")] if inside else []
    if word not in set(Head):
        names = [word + number, *parts]
        return term(Head.ENTRY if parts else Head.REAL, *map(_name, names))
    head = Head(word)
    if head in (*BINDERS, Head.IF, Head.DIV, Head.MIN, Head.MAX):
        return term(head, *filter(None, [letter]), *map(_read, parts), other=bool(other))
    return term(head, *map(_name, filter(None, [number, *parts])), other=bool(other))


def _name(text: str) -> int | str:
    return int(text) if text.isdigit() else text


def _read(text: str) -> Poly:
    """The polynomial with this text."""
    monomials = ([factor.strip() for factor in _split(part, "*")] for part in _split(text, "+"))
    return _poly(m if _RATIONAL.fullmatch(m[0]) else ["1", *m] for m in monomials)


def _split(text: str, separator: str) -> Iterator[str]:
    """The parts between the separators that stand outside all brackets."""
    depth = start = 0
    for k, character in enumerate(text):
        depth += (character == "(") - (character == ")")
        if character == separator and not depth:
            yield text[start:k]
            start = k + 1
    yield text[start:]
