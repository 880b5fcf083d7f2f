"""Every rule with some items returns the outcomes with a property.

Each rule leaves one implication about a single instance, for the ordinary rules to prove.
"""

from searcher.kernel.derivation import InvalidStep
from searcher.kernel.problem import named
from searcher.kernel.statements import Lemma, Returns, Statement
from searcher.kernel.theorem import Needs, Rule
from searcher.language import syntax as s
from searcher.language.axioms import same_outcome
from searcher.language.forms import Implication
from searcher.language.syntax import Sort
from searcher.language.walk import descendants, map_children
from searcher.model.agents import fewest

_AGENT = s.Binder("i", Sort.AGENT)
_COST = s.Cost(_AGENT.name)


class Contraction(Rule):
    """From the identity instance, whose upward closure holds all costs that sum to 1 or more.

    Divide each row by n times the agent's cost for the outcome x, if scale-freeness allows it. Then
    x costs everyone 1/n, as the uniform lottery does that weak symmetry gives the identity
    instance. If no alternative's costs sum to less than 1, lower contraction returns those costs.
    Cost consistency returns x itself, and so does its being the only outcome with them.
    """

    def subgoals(self, goal: Returns) -> Needs:
        listed, domain, columns = goal.claim.items.builtin_axioms, goal.domain, goal.columns
        if not {"weak_symmetry", "lower_contraction"} <= set(listed):
            raise InvalidStep("this step needs weak_symmetry and lower_contraction")
        identity = 1 if domain.is_private else goal.agents
        alone = fewest(goal.agents) < 2 and not domain.is_private  # They would be indifferent.
        if alone or domain.conditions or (columns is not None and identity not in columns):
            raise InvalidStep("the identity instance is not known to be in the domain and scope")
        scaled = "scale_freeness" in listed and not domain.levels
        rival = s.Binder("a", Sort.ALTERNATIVE)
        there = s.Cost(_AGENT.name, rival.name)
        if scaled:
            yield Lemma("By scale_freeness, each row may be divided by n times its agent's cost.")
            own = s.Compare(">", _COST, s.ZERO)
            total = s.Aggregate("sum", _AGENT, s.Arith("/", there, _COST))
            inside = s.Compare(">=", total, s.AgentCount())
        else:
            own = s.Compare("==", s.Arith("*", s.AgentCount(), _COST), s.ONE)
            inside = s.Compare(">=", s.Aggregate("sum", _AGENT, there), s.ONE)
        needed = [s.Quantified("forall", _AGENT, own), s.Quantified("forall", rival, inside)]
        yield Lemma("By weak_symmetry, costs of 1/n for all are returned on the identity instance.")
        yield Lemma("By lower_contraction, they are returned on each instance inside that one.")
        if "cost_consistency" in listed:
            yield Lemma("By cost_consistency, each outcome with those costs is returned.")
        else:
            twin = s.Binder("y", Sort.LOTTERY)
            itself = same_outcome(twin.name, s.OUTCOME, domain.is_private)
            needed.append(s.Quantified("forall", twin, s.Or((s.Not(_alike(twin.name)), itself))))
        yield _implies(goal, s.And(tuple(needed)))


class Remaining(Rule):
    """The axioms about one instance cannot be met there without the outcome x.

    If x is not returned, a returned outcome has the listed properties and is not x. By cost
    consistency it has other costs, too.
    """

    def subgoals(self, goal: Returns) -> Needs:
        items, private = goal.claim.items, goal.domain.is_private
        wanted = named("the listed properties", s.And(items.properties))

        def weakened(formula: s.Formula, positive: bool) -> s.Formula:
            match formula:
                case s.Returned(at) if positive:
                    by_costs = "cost_consistency" in items.builtin_axioms
                    same = _alike(at) if by_costs else same_outcome(at, s.OUTCOME, private)
                    return s.And((s.Notion(wanted, at), s.Not(same)))
                case s.Not(body):
                    return s.Not(weakened(body, not positive))
                case s.Iff(left, right):
                    ways = s.Or((s.Not(left), right)), s.Or((left, s.Not(right)))
                    return weakened(s.And(ways), positive)
                case s.And() | s.Or() | s.Quantified() if not _hides_outcome(formula):
                    return map_children(lambda part: weakened(part, positive), formula)
            if _hides_outcome(formula) or any(type(x) is s.Returned for x in descendants(formula)):
                return s.TRUE if positive else s.Or(())
            return formula

        bodies = tuple(weakened(axiom.body, True) for axiom in items.axioms if not axiom.edit)
        yield Lemma("Without the outcome, the items about one instance could not be met there.")
        yield _implies(goal, s.Not(s.And(bodies)))


def _hides_outcome(formula: s.Formula) -> bool:
    return isinstance(formula, s.Quantified) and formula.binder.name == s.OUTCOME


def _alike(other: str) -> s.Formula:
    agent = "j" if other == "i" else "i"
    same = s.Compare("==", s.Cost(agent, other), s.Cost(agent))
    return s.Quantified("forall", s.Binder(agent, Sort.AGENT), same)


def _implies(goal: Returns, conclusion: s.Formula) -> Statement:
    claim = Implication(goal.claim.returned, conclusion)
    return Statement(claim, goal.domain, goal.agents, goal.alternatives)
