"""The shape of a Coq proposition, and a prover of what follows from shape alone.

The kernel flattens its formulas, folds constants and moves quantifiers. The prover undoes all that
by Whitman's method for free lattices, where a variable is only ever put in place of another.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, partial, reduce
from typing import Any

from searcher.export.coq.setting import TRIVIAL, Setting
from searcher.export.coq.text import Missing
from searcher.kernel.world import Symbol
from searcher.language import syntax as s
from searcher.language.syntax import Sort
from searcher.runtime.clock import tick

MAX_STEPS = 300_000


class Tree:
    """A proposition."""

    @cached_property
    def negation(self) -> "Tree":
        """`~ self`."""
        return self._negate()

    def _negate(self) -> "Tree":
        raise NotImplementedError


@dataclass(eq=False)
class Truth(Tree):
    holds: bool

    def _negate(self) -> Tree:
        return Rewrite("not_true" if self.holds else "not_false", lambda: Truth(not self.holds))


@dataclass(eq=False)
class Join(Tree):
    """A conjunction if `both`, and otherwise a disjunction."""

    both: bool
    left: Tree
    right: Tree

    def _negate(self) -> Tree:
        lemma = "not_and" if self.both else "not_or"
        return Rewrite(lemma, lambda: Join(not self.both, self.left.negation, self.right.negation))


@dataclass(eq=False)
class Rewrite(Tree):
    """`lemma` says that it is equivalent to what `make` returns; without one it is that.

    Two with the same `key` are one proposition. `source` is the formula that it prints, if any.
    """

    lemma: str | None
    make: Callable[[], Tree]
    key: object = None
    source: s.Formula | None = None
    opposite: Callable[[], Tree] | None = None

    @cached_property
    def inner(self) -> Tree:
        """The equivalent proposition."""
        return self.make()

    def _negate(self) -> Tree:
        if self.opposite:
            return self.opposite()
        lemma = self.lemma and f"(not_equivalent {self.lemma})"
        key = self.key and ("not", self.key)
        again = (lambda: Rewrite("not_not", lambda: self)) if key else None
        return Rewrite(lemma, lambda: self.inner.negation, key, self.source, again)


@dataclass(eq=False)
class Leaf(Tree):
    """A polynomial with its sign. The `variants` are equivalent."""

    key: object
    opposite: Callable[[], Tree]
    variants: tuple[Tree, ...] = ()

    def _negate(self) -> Tree:
        return self.opposite()


@dataclass(eq=False)
class Bound(Tree):
    """`forall v, guard v -> body v`, or `exists v, guard v /\\ body v`, over the like of `sample`.

    `convex` gives the proof that a universal one follows from its instances at alternatives.
    """

    universal: bool
    sample: Symbol
    body: Callable[[Any], Tree]
    convex: Callable[[], str | None] | None = None

    def __post_init__(self) -> None:
        self.body = cache(self.body)

    def _negate(self) -> Tree:
        flipped = Bound(not self.universal, self.sample, lambda v: self.body(v).negation)
        return Rewrite("not_forall" if self.universal else "not_exists", lambda: flipped)

    def takes(self, value: Symbol) -> bool:
        """Whether the variable may be put in."""
        own = self.sample
        fits = value.sort is own.sort or (value.sort, own.sort) == (Sort.ALTERNATIVE, Sort.LOTTERY)
        return fits and (value.space, value.indices) == (own.space, own.indices)


TRUE, FALSE = Truth(True), Truth(False)


def _joined(is_both: bool, *parts: Tree) -> Tree:
    """`a /\\ b /\\ c`, or `a \\/ b \\/ c`."""
    if not parts:
        return TRUE if is_both else FALSE
    return reduce(lambda rest, x: Join(is_both, x, rest), parts[-2::-1], parts[-1])


both, either = partial(_joined, True), partial(_joined, False)


def implies(first: Tree, second: Tree) -> Tree:
    """`first -> second`."""
    return Rewrite("implication", lambda: either(first.negation, second))


def unfolded(tree: Tree, proof: str) -> tuple[Tree, str]:
    """The first equivalent proposition that is no `Rewrite`, with its proof."""
    while isinstance(tree, Rewrite):
        proof = f"(forth {tree.lemma} {proof})" if tree.lemma else proof
        tree = tree.inner
    return tree, proof


Known = tuple[Tree, str]
Opaque = Callable[[s.Formula], bool]


@dataclass
class _Facts:
    """Hypotheses taken apart. Each of the `openings` binds names, and has a hole for the rest."""

    variables: tuple[Symbol, ...]
    leaves: dict[object, str] = field(default_factory=dict)
    choices: list[Known] = field(default_factory=list)
    openings: list[tuple[tuple[str, ...], str]] = field(default_factory=list)
    absurd: str | None = None
    count: int = 0


class Entailment:
    """One search. A source formula that is `opaque` is never looked into."""

    def __init__(self, setting: Setting, opaque: Opaque) -> None:
        self.setting, self._opaque = setting, opaque
        self._failed: set[tuple[Tree, Tree, tuple[Symbol, ...]]] = set()
        self._steps = 0

    def prove(
        self, known: Sequence[Known], goal: Tree, variables: Iterable[Symbol] = ()
    ) -> str | None:
        """A proof of the goal, if one is found."""
        facts = _Facts(tuple(variables))
        for tree, proof in known:
            if isinstance(tree, Rewrite) and tree.key and tree.key == getattr(goal, "key", None):
                return proof
        for tree, proof in known:
            self._add(facts, tree, proof)
        if facts.absurd:
            found: str | None = f"(absurd {facts.absurd})"
        elif facts.count == 1 == len(facts.choices) and isinstance(facts.choices[0][0], Join):
            direct = facts.leaves.get(getattr(goal, "key", None))
            found = direct or self._use(facts.choices[0], goal, facts)
        else:
            found = self._solve(facts, goal)
        for names, opening in reversed(facts.openings):
            if found and any(name in found for name in names):
                found = f"{opening}{found}))"
        return found

    def _is_open(self, tree: Rewrite) -> bool:
        return tree.source is None or not self._opaque(tree.source)

    def _add(self, facts: _Facts, tree: Tree, proof: str) -> None:
        setting = self.setting
        if isinstance(tree, Rewrite | Leaf) and tree.key:
            facts.leaves.setdefault(tree.key, proof)
        match tree:
            case Rewrite(lemma) if self._is_open(tree):
                self._add(facts, tree.inner, f"(forth {lemma} {proof})" if lemma else proof)
            case Truth(holds):
                facts.absurd = facts.absurd or (None if holds else proof)
            case Join(True, left, right):
                if len(proof) > 40:
                    name = setting.hypothesis()
                    facts.openings.append(((name,), f"(given {proof} (fun {name} => "))
                    proof = name
                self._add(facts, left, f"(proj1 {proof})")
                self._add(facts, right, f"(proj2 {proof})")
            case Bound(False, sample):
                value = setting.fresh(sample.sort, sample.space, sample.indices)
                name = setting.hypothesis()
                names = setting.text(value), setting.ok(value), name
                facts.openings.append((names, f"(obtain {proof} (fun {' '.join(names)} => "))
                facts.variables += (value,)
                self._add(facts, tree.body(value), name)
            case _:
                facts.count += 1
                if isinstance(tree, Join | Bound):
                    facts.choices.append((tree, proof))

    def _solve(self, facts: _Facts, goal: Tree) -> str | None:
        self._steps += 1
        tick()
        if self._steps > MAX_STEPS:
            raise Missing("a formula of this size")
        if isinstance(goal, Rewrite | Leaf) and goal.key in facts.leaves:
            return facts.leaves[goal.key]
        match goal:
            case Rewrite(lemma) if self._is_open(goal):
                found = self._solve(facts, goal.inner)
                return f"(back {lemma} {found})" if found and lemma else found
            case Truth(True):
                return TRIVIAL
            case Join(True, left, right):
                first = self._solve(facts, left)
                second = first and self._solve(facts, right)
                return second and f"(both {first} {second})"
            case Bound(True):
                return self._generalise(facts, goal)
        if found := self._choose(facts, goal):
            return found
        uses = (self._use(choice, goal, facts) for choice in facts.choices)
        return next(filter(None, uses), None)

    def _generalise(self, facts: _Facts, goal: Bound) -> str | None:
        setting, sample = self.setting, goal.sample

        def at(sort: Sort) -> str | None:
            value = setting.fresh(sort, sample.space, sample.indices)
            wider = _Facts((*facts.variables, value), facts.leaves, facts.choices)
            found = self._solve(wider, goal.body(value))
            return found and f"(fun {setting.argument(value)} => {found})"

        if found := at(sample.sort):
            return found
        if goal.convex and (found := at(Sort.ALTERNATIVE)) and (convex := goal.convex()):
            return f"(convex_all {convex} {found})"
        return None

    def _choose(self, facts: _Facts, goal: Tree) -> str | None:
        match goal:
            case Join(_, left, right):
                if found := self._solve(facts, left):
                    return f"(former {found})"
                return (found := self._solve(facts, right)) and f"(latter {found})"
            case Bound(_, sample):
                for value in filter(goal.takes, reversed(facts.variables)):
                    if found := self._solve(facts, goal.body(value)):
                        text = self.setting.text(value, sample.sort)
                        ok = self.setting.ok(value, sample.sort)
                        return f"(exhibit {text} (both {ok} {found}))"
            case Leaf(variants=variants):
                return next(filter(None, (self._solve(facts, each) for each in variants)), None)
        return None

    def _use(self, choice: Known, goal: Tree, facts: _Facts) -> str | None:
        """A proof from one disjunction or universal formula alone."""
        (tree, proof), setting = choice, self.setting
        if (key := (tree, goal, facts.variables)) in self._failed:
            return None
        if isinstance(tree, Join):
            name = setting.hypothesis()
            first = self.prove([(tree.left, name)], goal, facts.variables)
            if second := first and self.prove([(tree.right, name)], goal, facts.variables):
                return f"(cases {proof} (fun {name} => {first}) (fun {name} => {second}))"
        elif isinstance(tree, Bound):
            sort = tree.sample.sort
            for value in filter(tree.takes, reversed(facts.variables)):
                instance = f"({proof} {setting.argument(value, sort)})"
                if found := self.prove([(tree.body(value), instance)], goal, facts.variables):
                    return found
            if not any(map(tree.takes, facts.variables)) and (found := self._nowhere(tree, proof)):
                return found
        self._failed.add(key)
        return None

    def _nowhere(self, tree: Bound, proof: str) -> str | None:
        """No range is empty, so a universal formula whose body is false is absurd."""
        setting, kind = self.setting, (tree.sample.sort, tree.sample.space, tree.sample.indices)
        value = setting.fresh(*kind)
        names = setting.argument(value)
        facts = _Facts(())
        self._add(facts, tree.body(value), f"({proof} {names})")
        if facts.absurd is None or facts.openings:
            return None
        some = f"(with_true {setting.some(*kind)})"
        return f"(obtain {some} (fun {names} _ => absurd {facts.absurd}))"


def entail(
    setting: Setting,
    known: Sequence[Known],
    goal: Tree,
    what: str,
    *opaque: Opaque,
    variables: Iterable[Symbol] = (),
) -> str:
    """A proof of the goal, with the first of the `opaque` that gives one; or else `Missing`."""
    for each in opaque:
        if found := Entailment(setting, each).prove(known, goal, variables):
            return found
    raise Missing(what)


def comparisons(formula: s.Formula) -> bool:
    """To move connectives and quantifiers, comparisons need not be looked into."""
    return isinstance(formula, s.Compare | s.Same | s.Member | s.Returned)


def nothing(_: s.Formula) -> bool:
    """Everything is looked into."""
    return False
