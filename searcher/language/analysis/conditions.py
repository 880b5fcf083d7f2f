"""What the form of a domain's condition shows about its instances. Each test may miss a case."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from searcher.language import syntax as s
from searcher.language.analysis.affine import is_positive_constant
from searcher.language.analysis.degree import is_scale_free
from searcher.language.sugar import constant
from searcher.language.syntax import Sort
from searcher.language.walk import map_children
from searcher.model.agents import AtLeast
from searcher.model.domains import Domain

_ZERO = s.Const(Fraction(0))


def parts_of(formula: s.Formula) -> list[s.Formula]:
    """Formulas that together say the same: the conjuncts, also those under a `forall`."""
    match formula:
        case s.And(parts):
            return [found for part in parts for found in parts_of(part)]
        case s.Quantified("forall", binder, body):
            return [s.Quantified("forall", binder, part) for part in parts_of(body)]
    return [formula]


def own_conjuncts(formula: s.Formula) -> list[s.Formula]:
    """The parts of a conjunction, looking into users' definitions. Built-in notions stay closed."""
    match formula:
        case s.And(parts):
            return [found for part in parts for found in own_conjuncts(part)]
        case s.Notion(s.Definition(builtin=False, body=body), s.OUTCOME):
            return own_conjuncts(body)
    return [formula]


def with_maxima(node: Any) -> Any:
    """The same tree with `cmax(i)`, of which provers know more, for the sum of i's items."""
    match node:
        case s.Aggregate("sum", s.Binder(item, Sort.ITEM), s.Cost(agent, at)) if at == item:
            return s.Extreme("max", agent)
    return map_children(with_maxima, node)


def levels(parts: Iterable[s.Formula], parent: Domain) -> tuple[Fraction, ...]:
    """The numbers that an entry can be, if a part reads `forall i, a: cost(i, a) == 1 or ...`."""
    column = Sort.ITEM if parent.is_private else Sort.ALTERNATIVE
    for part in parts:
        match part:
            case s.Quantified("forall", one, s.Quantified("forall", two, body)) if {
                one.sort,
                two.sort,
            } == {Sort.AGENT, column}:
                agent, other = (one, two) if one.sort is Sort.AGENT else (two, one)
                found = _options(body, s.Cost(agent.name, other.name))
                if None not in found:
                    allowed = (x for x in found if x is not None and _is_allowed(x, parent))
                    return tuple(sorted(allowed))
    return ()


def _options(formula: s.Formula, entry: s.Term) -> set[Fraction | None]:
    match formula:
        case s.Or(parts):
            return {value for part in parts for value in _options(part, entry)}
        case s.Compare("==", left, right) if entry in (left, right):
            return {constant(right if left == entry else left)}
    return {None}


def _is_allowed(level: Fraction, domain: Domain) -> bool:
    if domain.levels:
        return level in domain.levels
    return level > 0 or (level == 0 and domain.has_zero_entries)


def normalises(part: s.Formula) -> bool:
    """Whether it gives, for each agent, a term of degree 1 in their costs a positive value."""
    counts = [AtLeast(1)]
    match part:
        case s.Quantified("forall", s.Binder(i, Sort.AGENT, None), s.Compare("==", left, right)):
            return any(
                is_positive_constant(value, counts)
                and is_scale_free(s.Compare("==", norm, s.Extreme("max", i)), counts)
                for norm, value in ((left, right), (right, left))
            )
    return False


def states_martyrs(part: s.Formula, parent: Domain) -> bool:
    """Whether it is Definition 4.14, as the catalogue words it."""
    match part:
        case s.Quantified(
            "forall",
            s.Binder(i, Sort.AGENT, None),
            s.Quantified(
                "exists",
                s.Binder(a, Sort.ALTERNATIVE),
                s.And((own, s.Quantified("forall", s.Binder(j, Sort.AGENT, None), others))),
            ),
        ) if not (parent.is_private or parent.is_goods):
            free = s.Or((s.Not(s.Not(s.Same(j, i))), s.Compare("==", s.Cost(j, a), _ZERO)))
            return own == s.Compare(">", s.Cost(i, a), _ZERO) and others == free
    return False
