"""Claims that hold for a reason that can be read off them. docs/trust.md proves each reason.

For `every rule with X returns A`, the reason leaves one implication for the other rules to prove.
"""

from itertools import permutations

from searcher.kernel.derivation import InvalidStep
from searcher.kernel.problem import named
from searcher.kernel.statements import Lemma, Returns, Statement, change_of, sizes_of
from searcher.kernel.theorem import Needs, Rule
from searcher.language import syntax as s
from searcher.language.analysis.affine import is_continuous
from searcher.language.analysis.degree import depends_on_costs, is_scale_free
from searcher.language.axioms import is_builtin, same_costs, same_outcome, violations
from searcher.language.forms import Existence, Implication, Satisfies, Universal
from searcher.language.syntax import Sort
from searcher.language.walk import descendants, map_children
from searcher.model.agents import Agents, AtLeast, fewest
from searcher.model.domains import Domain


class Empty(Rule):
    """The claim speaks of no instance, or of no two."""

    def subgoals(self, goal: Statement) -> Needs:
        if reason := why_empty(goal.claim, goal.domain, goal.agents, goal.alternatives):
            return [Lemma(reason)]
        raise self.misfit()


class Evident(Rule):
    """The form of the definitions makes the claim true."""

    def subgoals(self, goal: Statement) -> Needs:
        if reason := why_evident(goal.claim, goal.domain, goal.agents):
            return [Lemma(reason)]
        raise self.misfit()


def why_empty(claim: Universal, domain: Domain, n: Agents, m: int | None) -> str | None:
    """Why the claim speaks of no instance at this size; None if it may speak of one."""
    goal, change = Statement(claim, domain, n, m), change_of(claim)
    if _has_none(goal):
        return "The domain has no instance of this size."
    if change is s.Change.ADD_AGENT and domain.has_martyrs:
        return "No agent can leave: their martyr alternative would be free for all the others."
    if all(map(_has_none, sizes_of(goal, claim)[0])):
        less = "agent" if change is s.Change.ADD_AGENT else domain.column_word
        return f"The domain has no instance with one {less} fewer."
    symmetry = isinstance(claim, Satisfies) and is_builtin(claim.axiom, "weak_symmetry")
    identity = 1 if domain.is_private else n
    if symmetry and isinstance(identity, int) and m not in (None, identity):
        return "No identity instance has this size."
    if change is s.Change.SCALE and domain.has_fixed_scale:
        return f"Rescaling an agent leads out of the {domain} domain."
    return None


def _has_none(goal: Statement) -> bool:
    """Whether the domain has no instance of the size. Enough alternatives never rule one out."""
    n, m = goal.agents, goal.alternatives
    if isinstance(n, AtLeast):
        return False
    return not goal.domain.has_instances(n, goal.domain.columns_for(n) if m is None else m)


def why_evident(claim: Universal, domain: Domain, n: Agents) -> str | None:
    """Why the form of the definitions makes the claim true; None if it does not."""
    change = change_of(claim)
    match claim:
        case Existence(s.Notion() as rule) if reason := why_nonempty(rule, domain, n):
            return f"{rule.definition.name} is non-empty by construction: {reason}."
        case Satisfies(_, axiom) if axiom.builtin and axiom.name in ("anonymity", "neutrality"):
            return "No definition can tell agents, alternatives or items apart by their order."
        case Satisfies(rule, axiom) if _tells_apart(axiom):
            if change is s.Change.SWAP_AGENTS and not domain.is_private:
                return "No definition can tell agents apart by their order, nor can a lottery."
            if change is s.Change.SCALE and is_scale_free(rule, [n]):
                return "Both sides of every comparison have the same degree in each agent's scale."
            if change is None and depends_on_costs(rule):
                return "The definition speaks of an outcome only through its cost vector."
    return None


def _tells_apart(axiom: s.AxiomDefinition) -> bool:
    """Whether each violation has the rule return one outcome and refuse its like.

    With an edit that is the same outcome in the other instance, and otherwise one of equal costs.
    """

    def alike(x: s.Returned, y: s.Returned, conditions: tuple[s.Formula, ...]) -> bool:
        equal = ({a.at, b.at} for a, b in filter(None, map(same_costs, conditions)))
        return x.at == y.at or (axiom.edit is None and {x.at, y.at} in equal)

    return all(
        any(
            alike(x, y.body, each.conditions)
            for x, y in permutations(each.conditions, 2)
            if isinstance(x, s.Returned) and isinstance(y, s.Not) and isinstance(y.body, s.Returned)
        )
        for each in violations(axiom)
    )


_BY_CONSTRUCTION = {
    "leximin": "a lexicographic optimum over the compact set of outcomes",
    "deterministic_pf": "an optimum over finitely many alternatives",
    "random_dictatorship": "a mixture of the agents' favourites",
    "pareto": "met by any optimum of the sum over agents",
}


def why_nonempty(formula: s.Formula, domain: Domain, agents: Agents) -> str | None:
    """Why every instance has an outcome with this notion, if its construction says so."""
    if not isinstance(formula, s.Notion):
        return None
    definition = formula.definition
    reasons = dict(_BY_CONSTRUCTION)
    if domain.has_martyrs or domain.is_private:
        reasons["random_martyr"] = "a mixture of the martyr alternatives"
    if domain.is_private and fewest(agents) == 1:
        del reasons["random_dictatorship"]  # A lone dictator has nobody to hand the chores to.
    if definition.builtin and definition.name in reasons:
        return reasons[definition.name]
    among = feasible_set(formula, agents)
    if among is not None and (among == s.TRUE or why_nonempty(among, domain, agents)):
        return "the optimum of a semicontinuous objective over a compact, non-empty set"
    return why_nonempty(definition.body, domain, agents)


def feasible_set(formula: s.Formula, agents: Agents) -> s.Formula | None:
    """The `among` of a rule that has an optimum whenever some outcome meets its `among`."""
    if isinstance(formula, s.Notion) and isinstance(rule := formula.definition.body, s.Optimal):
        home = formula.definition.domain
        spread = home is not None and not home.is_goods and fewest(agents) > 1
        return rule.among if _is_closed(rule, agents, spread) else None
    return None


def _is_closed(formula: s.Formula, agents: Agents, spread: bool = False) -> bool:
    """Whether its outcomes form a closed set. An objective has to be semicontinuous."""
    match formula:
        case s.Notion(definition, s.OUTCOME):
            known = definition.builtin and definition.name in ("pareto", "weak_pareto")
            return known or _is_closed(definition.body, agents)
        case s.And(parts) | s.Or(parts):
            return all(_is_closed(part, agents) for part in parts)
        case s.Quantified(kind, binder, body):
            compact = binder.sort not in (s.Sort.REAL, s.Sort.TABLE)
            return (kind == "forall" or compact) and _is_closed(body, agents)
        case s.Compare("<=" | "==" | ">=", left, right) | s.Not(s.Compare("<" | ">", left, right)):
            return is_continuous(left, [agents]) and is_continuous(right, [agents])
        case s.Optimal(sense, s.Aggregate("sum", _, s.Where(test, s.ONE)), among):
            return _is_closed(s.And((among, test if sense == "maximize" else s.Not(test))), agents)
        case s.Optimal(_, objective, among):
            return is_continuous(objective, [agents], spread) and _is_closed(among, agents)
    return False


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
