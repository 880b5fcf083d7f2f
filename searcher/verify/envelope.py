"""A condition that every outcome with a given formula meets, tightened by each one that fails."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from enum import IntEnum
from functools import lru_cache, partial

from searcher.algebra.conditions import (
    Condition,
    all_of,
    atom,
    atoms,
    is_linear,
    negate,
    one_of,
    variables,
)
from searcher.algebra.polynomials import UNDECIDED, Undecided
from searcher.catalog import load_catalog
from searcher.language import syntax as s
from searcher.language.analysis.degree import sees_weights
from searcher.language.walk import children, map_children, substitute
from searcher.model.instance import Instance
from searcher.runtime.memo import by_identity
from searcher.verify.builtin import CHECKS, cores
from searcher.verify.builtin.frontier import on_frontier
from searcher.verify.builtin.lotteries import cheapest_martyrs
from searcher.verify.builtin.regions import NOT_BY_COSTS, region
from searcher.verify.geometry import Case, badness
from searcher.verify.interpret.formulas import Interpreter
from searcher.verify.interpret.lemmas import instantiate
from searcher.verify.interpret.nodes import uses
from searcher.verify.properties import assess
from searcher.verify.symbolic import equal

FEW_POSITIONS = 4

_BLOCKS: dict[str, Callable[[Case], cores.Block | None]] = {
    "be_core": cores.externality_block,
    "completion_core": cores.completion_block,
    "core": partial(cores.share_block, exclusive=False),
    "private_core": partial(cores.share_block, exclusive=True),
}


class Depth(IntEnum):
    """How much of a formula is turned into conditions. What is not counts as no constraint."""

    KNOWN_REGIONS = 0
    USER_DEFINITIONS = 1
    # These two are for a user's definition that multiplies the outcome by a quantified variable.
    STAND_INS = 2
    PRODUCTS = 3
    ALL_DEFINITIONS = 4


def is_builtin(formula: s.Formula | s.Term) -> str | None:
    """The name, if this is a built-in notion."""
    if isinstance(formula, s.Notion) and formula.definition.builtin:
        return formula.definition.name if formula.definition.name in CHECKS else None
    return None


def _nodes(formula: s.Formula) -> Iterator[s.Formula | s.Term]:
    """The nodes above and at the built-in notions, with each definition entered once."""
    pending: list[s.Formula | s.Term] = [formula]
    entered = set()
    while pending:
        yield (node := pending.pop())
        if isinstance(node, s.Notion):
            if is_builtin(node) or node.definition in entered:
                continue
            entered.add(node.definition)
        pending.extend(reversed(children(node)))


@by_identity(1024)
def builtin_names(formula: s.Formula) -> list[str]:
    """The built-in notions that the formula uses."""
    return list(dict.fromkeys(name for node in _nodes(formula) if (name := is_builtin(node))))


@by_identity(1024)
def depends_on_costs_only(formula: s.Formula) -> bool:
    """Whether the formula's form shows that it cannot tell apart outcomes with equal costs."""
    return not any(
        sees_weights(node) or is_builtin(node) in NOT_BY_COSTS for node in _nodes(formula)
    )


def parts_of(formula: s.Formula) -> list[s.Formula]:
    """The conjuncts, looking into users' definitions that are conjunctions."""
    match formula:
        case s.And(parts):
            return [conjunct for part in parts for conjunct in parts_of(part)]
        case s.Notion(s.Definition(builtin=False, body=s.And() | s.Notion() as body), s.OUTCOME):
            return parts_of(body)
    return [formula]


@lru_cache(maxsize=256)
def _at_alternatives(formula: s.Formula, wanted: bool) -> s.Formula:
    """A formula that has the wanted truth value wherever this one has.

    What must hold of every lottery is asked only of the alternatives, and of the outcome itself.
    """
    if isinstance(formula, s.Not):
        return s.Not(_at_alternatives(formula.body, not wanted))
    if not isinstance(formula, s.And | s.Or | s.Quantified):
        return formula
    found = map_children(partial(_at_alternatives, wanted=wanted), formula)
    match found:
        case s.Quantified(kind, s.Binder(name, s.Sort.LOTTERY), body) if (
            kind == "forall"
        ) == wanted:
            pure = replace(found, binder=s.Binder(name, s.Sort.ALTERNATIVE))
            return (s.And if wanted else s.Or)((substitute(body, {name: s.OUTCOME}), pure))
    return found


class Envelope:
    """The conditions known so far for one formula on one instance."""

    def __init__(self, formula: s.Formula, instance: Instance) -> None:
        self.formula, self.interpreter = formula, Interpreter(instance)
        self.point = self.interpreter.shared.point(0)
        self.interpreter.eliminates_products = False
        self.unblocked: dict[str, list[Condition]] = {
            name: [] for name in builtin_names(formula) if name in _BLOCKS
        }
        self.excluded: list[Condition] = []
        self.deeper: set[Depth] = set()
        self._leaves: dict[tuple[int, bool, Depth], tuple[Condition, Depth | None]] = {}

    def condition(self, depth: Depth) -> Condition:
        """The envelope. Afterwards `deeper` holds the depths that would add to it."""
        own = self._around(self.formula, True, depth)
        return all_of([self.point.is_outcome(), own, *self.excluded])

    def learn(self, case: Case) -> bool:
        """Cut off an outcome that fails. True if all go with it that fail for the same reason."""
        learnt = general = False
        for name, known in self.unblocked.items():
            if CHECKS[name](case).holds is False and (block := _BLOCKS[name](case)):
                known.append(self._escapes(block))
                general = True
                learnt = any(is_builtin(part) == name for part in parts_of(self.formula))
        for part in [] if learnt else parts_of(self.formula):
            if assess(part, case).holds is False:
                self.excluded.append(lemma := self._instance_of(part, case))
                general |= lemma is not True
                if depends_on_costs_only(part):
                    if lemma is True:
                        self.excluded.append(negate(equal(self.point.costs, case.costs)))
                    break
        return general

    def _instance_of(self, part: s.Formula, case: Case) -> Condition:
        """A linear instance of a user's universal definition that this outcome breaks."""
        while isinstance(part, s.Notion) and not is_builtin(part):
            part = part.definition.body
        inner = part.body if isinstance(part, s.Not) else part
        # Fixing a table can make a product linear. Fixing a lottery leaves the outcome's products.
        if isinstance(inner, s.Quantified) and (
            inner.binder.indices or s.OUTCOME not in uses(part).curved
        ):
            with suppress(*UNDECIDED):
                if is_linear(lemma := instantiate(self.interpreter, part, True, case, self.point)):
                    return lemma
        return True

    def _escapes(self, block: cores.Block) -> Condition:
        costs, sign = self.point.costs, badness(self.point.instance)
        gains = [(costs[i] - offer) * sign for i, offer in block.offers.items()]
        ways = [atom(-costs[i] + floor, ">") for i, floor in block.floors.items()]
        ways += [atom(-gain, ">") for gain in gains]
        return one_of([*ways, all_of(atom(gain, "==") for gain in gains)])

    def _around(self, formula: s.Formula, wanted: bool, depth: Depth) -> Condition:
        match formula:
            case s.Not(body):
                return self._around(body, not wanted, depth)
            case s.And(parts) | s.Or(parts):
                join = all_of if isinstance(formula, s.And) == wanted else one_of
                return join(self._around(part, wanted, depth) for part in parts)
            case s.Iff(left, right):
                return one_of(
                    all_of(
                        [
                            self._around(left, side, depth),
                            self._around(right, side == wanted, depth),
                        ]
                    )
                    for side in (True, False)
                )
            case s.Notion(definition) if not is_builtin(formula):
                return self._around(definition.body, wanted, depth)
        name = is_builtin(formula)
        known: Condition = True
        deeper: Depth | None = Depth.KNOWN_REGIONS
        while deeper is not None and deeper <= depth:
            if (key := (id(formula), wanted, deeper)) not in self._leaves:
                self._leaves[key] = self._deepened(formula, wanted, known, deeper)
            known, deeper = self._leaves[key]
        self.deeper.update(() if deeper is None else [deeper])
        return all_of([known, *(self.unblocked.get(name or "", []) if wanted else [])])

    def _deepened(
        self, formula: s.Formula, wanted: bool, known: Condition, depth: Depth
    ) -> tuple[Condition, Depth | None]:
        """A leaf's condition at this depth, given the one before, and the next depth to try."""
        name = is_builtin(formula)
        if depth is not Depth.KNOWN_REGIONS:
            ways = {Depth.STAND_INS: self._stand_in, Depth.PRODUCTS: self._eliminated}
            with suppress(*UNDECIDED):
                return ways.get(depth, self._interpreted)(formula, wanted), None
            return known, self._way_out(
                formula, wanted
            ) if depth is Depth.USER_DEFINITIONS else None
        if not name:
            return True, Depth.USER_DEFINITIONS
        with suppress(*UNDECIDED):
            if (exact := region(name, self.point)) is not None:
                return exact if wanted else negate(exact), None
            known = self._outline(name, wanted)
        return known, None if name == "weak_lindahl" else Depth.ALL_DEFINITIONS

    def _interpreted(self, formula: s.Formula, wanted: bool) -> Condition:
        point = self.point.by_costs if s.OUTCOME in uses(formula).curved else self.point
        exact = self.interpreter.condition(formula, {s.OUTCOME: point}, wanted)
        if not variables(part for part in atoms(exact) if part.curved) <= set(range(point.end)):
            raise Undecided("a quantified variable is in a product")
        return exact if point is self.point else all_of([point.is_outcome(), exact])

    def _way_out(self, formula: s.Formula, wanted: bool) -> Depth | None:
        """The depth that may help with a user's definition that could not be interpreted."""
        instance = self.point.instance
        if self._twin(formula) or _at_alternatives(formula, wanted) != formula:
            return Depth.STAND_INS
        is_small = instance.n <= 2 and instance.width <= FEW_POSITIONS
        return Depth.PRODUCTS if is_small and depends_on_costs_only(formula) else None

    def _twin(self, formula: s.Formula) -> str | None:
        """The built-in notion whose body this is. Only a table repays loading the catalogue."""
        if not (isinstance(formula, s.Quantified) and formula.binder.indices):
            return None
        definitions = load_catalog(self.point.instance.domain).definitions()
        return next((is_builtin(s.Notion(x)) for x in definitions if x.body == formula), None)

    def _stand_in(self, formula: s.Formula, wanted: bool) -> Condition:
        if (name := self._twin(formula)) is None:
            return self._interpreted(_at_alternatives(formula, wanted), wanted)
        if (exact := region(name, self.point)) is None:
            return self._outline(name, wanted)
        return exact if wanted else negate(exact)

    def _eliminated(self, formula: s.Formula, wanted: bool) -> Condition:
        """With no quantifier, which leaves a condition on the costs of two agents."""
        point, reader = self.point.by_costs, Interpreter(self.point.instance)
        exact = reader.exactly(formula if wanted else s.Not(formula), {s.OUTCOME: point})
        return all_of([point.is_outcome(), exact])

    def _outline(self, name: str, wanted: bool) -> Condition:
        """What is known of a built-in notion that has no exact region."""
        if name == "weak_lindahl":  # With positive costs it is PF; otherwise nothing is claimed.
            fair = region("positive_pf", self.point)
            assert fair is not None
            idle = (atom(cost, "==") for cost in self.point.costs)
            return one_of([fair, *idle]) if wanted else negate(fair)
        # In every core, the coalition of all agents blocks what is not Pareto optimal.
        if not (wanted and name in _BLOCKS):
            return True
        return all_of([on_frontier(self.point), *(self._martyrs() if name == "be_core" else ())])

    def _martyrs(self) -> Iterator[Condition]:
        """An agent blocks alone, with alpha = 0, unless they pay at most 1/n of their martyrdom."""
        instance = self.point.instance
        for i in () if instance.domain.is_private else range(instance.n):
            for a in cheapest_martyrs(instance, i)[:1]:
                slack = self.point.costs[i] * -instance.n + instance.costs[i][a]
                yield atom(slack, ">=", f"be_core for {instance.agent_name(i)} alone")
