"""Which quantity to fix when the scale is free."""

from collections.abc import Iterable

from searcher.kernel.problem import Problem
from searcher.kernel.rules.cases import can_rescale
from searcher.language import syntax as s
from searcher.language.analysis.affine import Affine, affine_forms
from searcher.language.walk import descendants

_UNKNOWNS = (s.Cost, s.Extreme, s.Real, s.Prob, s.Share)


def units(problem: Problem, others: Iterable[s.Term] = ()) -> list[Affine]:
    """The units worth fixing: the divisors, the factors of nonlinear products, or else `others`."""
    divisors: list[s.Term] = []
    factors: list[s.Term] = []
    for node in (node for given in problem.givens for node in descendants(given.formula)):
        match node:
            case s.Arith("/", _, divisor):
                divisors.append(divisor)
            case s.Arith("*", left, right) if _is_unknown(left) and _is_unknown(right):
                factors += [left, right]
            case s.Aggregate("product", _, factor):
                factors.append(factor)
    found = []
    for each in divisors + factors or others:
        forms = affine_forms(each, max(map(problem.world.fewest_agents, problem.views)))
        points = {node.at for node in descendants(each) if isinstance(node, s.Cost)}
        if forms and not (form := forms[0]).is_constant and points <= {s.OUTCOME}:
            lead = form.cmax or form.cost or form.cmin
            found.append(Affine(*(weight / lead for weight in vars(form).values())))
    return [unit for unit in dict.fromkeys(found) if can_rescale(problem, unit)]


def _is_unknown(term: s.Term) -> bool:
    return any(isinstance(node, _UNKNOWNS) for node in descendants(term))
