"""The forms that are short for others. The resolver builds them, and the printer undoes them."""

from fractions import Fraction

from searcher.language import syntax as s
from searcher.language.syntax import ONE, ZERO
from searcher.language.walk import Node, children, free_variables, map_children
from searcher.model.domains import Domain
from searcher.numbers.basics import OPERATIONS

# The real that stands for a parameter while its definition is checked. No text can spell it.
UNSET = "a parameter"
EARLIER = "the optimum before `then`"


def number(value: Fraction) -> s.Term:
    """The term that the text of this fraction spells."""
    term: s.Term = s.Const(Fraction(abs(value.numerator)))
    if value < 0:
        term = s.Arith("-", ZERO, term)
    below = s.Const(Fraction(value.denominator))
    return term if below == ONE else s.Arith("/", term, below)


def constant(term: s.Term) -> Fraction | None:
    """The value of arithmetic on numbers alone, unless it divides by 0."""
    if isinstance(term, s.Arith):
        left, right = constant(term.left), constant(term.right)
        if left is not None and right is not None and (right or term.op != "/"):
            return Fraction(OPERATIONS[term.op](left, right))
    return term.value if isinstance(term, s.Const) else None


def guarded(kind: str, condition: s.Formula, body: s.Formula) -> s.Formula:
    """The body of a quantifier that ranges only over what meets the condition."""
    return s.Or((s.Not(condition), body)) if kind == "forall" else s.And((condition, body))


def unnamed_rule(body: s.Formula, domain: Domain) -> s.Notion:
    """The optima of the earlier objectives. An `Optimal` stands only as the body of a rule."""
    return s.Notion(s.Definition(EARLIER, "rule", body, False, "", "", "", domain))


def of_instance(formula: s.Formula) -> s.Formula | None:
    """The formula without any mention of the outcome; None if it depends on the outcome."""

    def written_out(node: Node) -> Node:
        if isinstance(node, s.Notion) and node.at == s.OUTCOME:
            return written_out(node.definition.body)
        return map_children(written_out, node)

    def optimises(node: Node) -> bool:
        below = () if isinstance(node, s.Notion) else children(node)
        return isinstance(node, s.Optimal) or any(map(optimises, below))

    found = written_out(formula)
    if s.OUTCOME in free_variables(found) or optimises(found):
        return None
    return found  # type: ignore[return-value]


def conjuncts(formula: s.Formula) -> list[s.Formula]:
    """The parts of a conjunction, looking through nested ones and notions of the outcome."""
    match formula:
        case s.And(parts):
            return [conjunct for part in parts for conjunct in conjuncts(part)]
        case s.Notion(definition, s.OUTCOME, False):
            return conjuncts(definition.body)
    return [formula]


def filtered(kind: str, condition: s.Formula, body: s.Term) -> s.Term:
    """The body of an aggregate that runs only over what meets the condition."""
    top = s.ONE if kind == "min" else s.Arith("-", s.ZERO, s.ONE)
    neutral = s.ONE if kind == "product" else s.Arith("/", top, s.ZERO)
    kept = s.Where(condition, body)
    return kept if kind == "sum" else s.Arith("+", kept, s.Where(s.Not(condition), neutral))


def unfiltered(kind: str, body: s.Term) -> s.Where | None:
    """The condition and the term from which `filtered` makes this body."""
    kept = body.left if isinstance(body, s.Arith) else body
    if isinstance(kept, s.Where) and filtered(kind, kept.condition, kept.body) == body:
        return kept
    return None
