"""The search for a certificate that holds for any number of agents.

In rounds, it finds the comparisons that seem to hold throughout a cell, and assumes their sums.
Once those seem to contradict the problem, it proves just the ones that were used.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from searcher.kernel.certificate import check_cases
from searcher.kernel.derivation import Derivation, Entry, InvalidStep, Lemma, Name
from searcher.kernel.nodes import Atom, Either, Node, Some, atom, both, either, leaves
from searcher.kernel.problem import Problem
from searcher.kernel.terms import INDICATORS, Head, Term, rename, unknown
from searcher.kernel.world import placeholder
from searcher.language.syntax import Sort
from searcher.model.scope import MAX_AGENTS
from searcher.numbers.poly import Poly, Unsupported
from searcher.search.prove.frontier import compares_products
from searcher.search.prove.oracle import Oracle, Proof
from searcher.search.prove.positivity import multiply
from searcher.search.prove.saturation import new_name
from searcher.search.prove.tableau import Branch, Product, Satisfiable, Tableau, certificate_of
from searcher.search.prove.unlisted import hints
from searcher.search.prove.unlisted.generalising import Copier, supposed
from searcher.search.prove.unlisted.objects import Objects, Reach, is_choice
from searcher.search.prove.unlisted.summands import Summand, Summands
from searcher.search.prove.unlisted.trials import Trials
from searcher.verify.proofdata import dump_certificate
from searcher.verify.smtlib import conjuncts

NARROW = (Reach(0), Reach(1), Reach(1, extremes=True))
RIVALS = Reach(1, extremes=True, rivals=True)
WIDE = (Reach(1, extremes=True, wide=True), Reach(2, extremes=True))
_MOST_ROUNDS = 10
_MOST_SPLITS = 3
_SMALL_CORE = 20
_FEW_DISJUNCTIONS = 3
_FEW_COMPARISONS = 12
_SOME_COMPARISONS = 32
_MOST_GUESSES = 1500
_ONE = Poly.of(1)


def close(
    oracle: Oracle, reaches: Iterable[Reach], problem: Problem, tried: set[Reach | int]
) -> Proof | None:
    """A certificate from the first reach that gives one.

    `tried` records the reaches that failed, and the sizes of their derivations.
    """
    reaches = (RIVALS, *reaches) if compares_products(problem) else reaches
    for reach in (reach for reach in reaches if reach not in tried):
        with suppress(Unsupported, InvalidStep, RecursionError):
            objects = Objects(problem, reach)
            hints.add_first(objects)
            if (size := objects.derivation.size) not in tried or objects.choices:
                trials = Trials(oracle, problem.world.least or 2)
                if branch := _Search(objects, oracle, trials).close((), ()):
                    certificate = certificate_of(objects.derivation, branch)
                    check_cases(Derivation(problem, certificate.steps), certificate.cases)
                    return dump_certificate(certificate)
                tried.add(size)
        tried.add(reach)
    return None


def locate(oracle: Oracle, problem: Problem) -> int | None:
    """The least number of agents at which the problem, with all its sums, seems solvable."""
    trials = Trials(oracle, problem.world.least or 2, MAX_AGENTS)
    search, found = _Search(Objects(problem, NARROW[-1]), oracle, trials), []
    for context in search.all_options():
        for _ in range(_MOST_ROUNDS // 2):
            context += (added := search.round(context, fine=False)[1])
            if not added:
                break
        found.append(trials.fewest_agents(search.parts(context)))
    return min(filter(None, found), default=None)


@dataclass(eq=False)
class _Sum:
    """A lemma about a sum. Its second option is assumed, as `context` seems to deny its first."""

    root: Entry
    context: tuple[Entry, ...]
    proof: Branch | None = None


class _Unproved(Exception):
    def __init__(self, lemma: _Sum) -> None:
        self.lemma = lemma


class _Search:
    def __init__(self, objects: Objects, oracle: Oracle, trials: Trials) -> None:
        self._objects, self._oracle, self._trials = objects, oracle, trials
        self._sums: dict[Entry, _Sum] = {}
        self._summed: dict[Entry, tuple[Summand, ...]] = {}
        self._failed: set[Summand] = set()
        self._unproved: set[Entry] = set()

    def close(self, context: tuple[Entry, ...], splits: tuple[Entry, ...]) -> Branch | None:
        """Why the problem contradicts these options."""
        start, fine = len(context), False
        choice = next((entry for entry in self._objects.choices if entry not in splits), None)
        if choice:
            return self._split(choice, context, splits)
        for _ in range(_MOST_ROUNDS):
            core, added = self.round(context, fine)
            if core is not None:
                try:
                    return self._discharge(self._certify(core, [], context), context[start:])
                except Satisfiable:
                    if not self._trials.refine():
                        break
                    context, fine = context[:start], False
                    continue
                except _Unproved as failure:
                    self._unproved.add(option := failure.lemma.root.children[1])
                    self._failed.update(self._summed.get(option, ()))
                    self._trials.refine()
                    context = context[: context.index(option)]
                    continue
            if added:
                context += added
            elif fine:
                break
            else:
                fine = True
        choice = next(
            (x for x in self.parts(context) if x not in splits and self._is_choice(x)), None
        )
        with suppress(_Unproved):
            if (
                choice
                and len(splits) < _MOST_SPLITS
                and (branch := self._split(choice, context, splits))
            ):
                return self._discharge(branch, context[start:])
        return None

    def all_options(self) -> Iterator[tuple[Entry, ...]]:
        """Each option of the first choice, with its objects at hand; without one, no option."""
        for option in self._objects.choices[0].children if self._objects.choices else ():
            with self._objects.supposing(option):
                yield (option,)
        yield from [()] * (not self._objects.choices)

    def round(
        self, context: tuple[Entry, ...], fine: bool
    ) -> tuple[list[Entry] | None, tuple[Entry, ...]]:
        """A core, if the context seems contradictory; or else the sums that are newly assumed."""
        hints.add_more(self._objects)
        self._objects.saturate()
        summands = Summands(self._objects, fine)
        for name, poly in summands.exchanges():
            self._objects.lemma(name, [poly])
        candidates = summands.candidates()
        known = {x for option in context for x in self._summed.get(option, ())}
        guesses = [
            each
            for each, general in candidates.items()
            if each not in self._failed and known.isdisjoint((each, *general))
        ][:_MOST_GUESSES]
        cells = dict.fromkeys(each.cell for each in guesses if each.cell)
        guesses += [Summand(Sort.AGENT, -_ONE, cell=cell) for cell in cells]
        lemmas = [
            x for x in self._objects.conditions if x.children[1] not in (*context, *self._unproved)
        ]
        faults = [*map(self._fault, guesses), *map(self._first_option, lemmas)]
        self._objects.saturate()
        core, excluded = self._trials.ask(self.parts(context), guesses=faults)
        held = {guesses[k]: candidates.get(guesses[k], []) for k in excluded if k < len(guesses)}
        needed = _needed(held, known | self._failed, len(summands.indicators))
        met = [lemmas[k - len(guesses)] for k in excluded if k >= len(guesses)]
        self._sums.update((root.children[1], _Sum(root, context)) for root in met)
        return core, (*(root.children[1] for root in met), *self._assume(list(needed), context))

    def _first_option(self, lemma: Entry) -> Node:
        """What the lemma's first option would say of the generic objects."""
        node, objects = lemma.children[0].node, self._objects
        while isinstance(node, Some):
            node = node.body(objects.derivation.symbols[objects.generic[node.sort]])
        objects.define(
            x for leaf in leaves(node) if isinstance(leaf, Atom) for x in leaf.poly.variables
        )
        return node

    def parts(self, context: tuple[Entry, ...]) -> list[Entry]:
        """The atoms and disjunctions that hold in a context."""
        roots = (
            root
            for root in self._objects.roots
            if root.children[1:] == [] or root.children[1] not in self._sums
        )
        return list(dict.fromkeys(conjuncts([*roots, *context])))

    def _at_generic(self, poly: Poly) -> Poly:
        for sort, name in self._objects.generic.items():
            poly = rename(poly, placeholder(sort).name, name)
        return poly

    def _fault(self, summand: Summand) -> Node:
        poly, weight = self._at_generic(summand.poly), self._at_generic(summand.weight)
        cell = list(map(self._at_generic, summand.cell))
        self._objects.define(x for each in (poly, *cell) for x in each.variables)
        broken = either((atom(-weight, ">"), both((atom(weight, ">"), atom(-poly, ">")))))
        return both((*(atom(side, ">") for side in cell), broken))

    def _assume(self, held: list[Summand], context: tuple[Entry, ...]) -> tuple[Entry, ...]:
        """Assume the sums of these summands. Two opposite ones are an equation."""
        options, left = [], dict.fromkeys(held)
        for each in (each for each in held if each in left):
            opposite = replace(each, poly=-each.poly)
            pair = (each, opposite) if opposite in left and each.poly.constant is None else (each,)
            left = {other: None for other in left if other not in pair}
            name = f"{'equating' if pair[1:] else 'summing'} {each.sort}"
            try:
                root = self._objects.take(Lemma(name, 0, (each.full_weight, each.poly)), 0).entries[
                    0
                ]
            except Unsupported:
                self._failed.update(pair)
                continue
            options.append(root.children[1] if isinstance(root.node, Either) else root)
            self._summed[options[-1]] = pair
            if isinstance(root.node, Either):
                self._objects.refuted.add(root.children[0])
                self._sums[options[-1]] = _Sum(root, context)
        self._objects.saturate()
        return tuple(options)

    def _certify(self, core: list[Entry], extra: list[Entry], context: tuple[Entry, ...]) -> Branch:
        """An exact argument from a core. The trial values may have stood in for simple facts."""
        options = sum(isinstance(entry.node, Either) for entry in core)
        if len(core) > (_SMALL_CORE if options > _FEW_DISJUNCTIONS else _SOME_COMPARISONS):
            core = self._trials.shrink(core, [entry.node for entry in extra]) or core
        signs = self._signs(core + extra)
        tries = list(_widened(core, extra, self.parts(context)))
        for parts in tries + [tries[0] + signs] * bool(signs):
            with suppress(Satisfiable):
                return Tableau(self._multiply).close(parts)
        raise Satisfiable

    def _signs(self, entries: list[Entry]) -> list[Entry]:
        """That each divisor in these is positive or not."""
        quotients = {x for entry in entries for x in _variables(entry) if x.head is Head.DIV}
        tests = {unknown(Head.IF, x.arguments[1]) for x in quotients}
        steps = (Lemma("indicator", 0, (x,)) for x in sorted(tests, key=str) if x.constant is None)
        return [
            x for step in steps for x in conjuncts(self._objects.derivation.take(step).entries[:1])
        ]

    def _multiply(self, atoms: list[Entry]) -> list[Product] | None:
        # Shrinking a core often takes longer than the first products of all its comparisons.
        some = _FEW_COMPARISONS < len(atoms) <= _SOME_COMPARISONS
        if some and (products := multiply(self._oracle, atoms, levels=3)):
            return products
        core = self._trials.shrink(atoms) if len(atoms) > _FEW_COMPARISONS else atoms
        found = (
            (multiply(self._oracle, parts) for parts in _widened(core, [], atoms)) if core else ()
        )
        return next(filter(None, found), None)

    def _discharge(self, branch: Branch, options: tuple[Entry, ...]) -> Branch:
        """The branch without the assumption of these sums, the latest first."""
        for option in reversed(options):
            if option in branch.needs:
                lemma = self._sums[option]
                lemma.proof = lemma.proof or self._prove(lemma)
                branch = Branch.by_cases(lemma.root, (lemma.proof, branch))
        return branch

    def _prove(self, lemma: _Sum) -> Branch:
        """Exclude the lemma's first option, at the generic objects and then at its own."""
        derivation, entry = self._objects.derivation, lemma.root.children[0]
        node, names = self._first_option(lemma.root), {}
        entries = supposed(node)
        core, _ = self._trials.ask(self.parts(lemma.context), extra=[node])
        try:
            if core is None:
                raise Satisfiable
            branch = self._certify(core, list(conjuncts(entries[:1])), lemma.context)
        except Satisfiable:
            raise _Unproved(lemma) from None
        while isinstance(entry.node, Some):
            name = names[self._objects.generic[entry.node.sort]] = new_name(
                derivation, entry.node.sort
            )
            entry = derivation.take(Name(entry.reference, name)).entries[0]
        own = dict(zip(entries, derivation.steps[entry.step].entries, strict=True))
        return Copier(derivation, names, own).branch(branch)

    def _split(
        self, choice: Entry, context: tuple[Entry, ...], splits: tuple[Entry, ...]
    ) -> Branch | None:
        """Go through the options of a disjunction, as each may let other comparisons be summed."""
        branches = []
        for option in choice.children:
            with self._objects.supposing(option):
                branch = self.close((*context, option), (*splits, choice))
            if branch is None or option not in branch.needs:
                return branch
            branches.append(branch)
        return Branch.by_cases(choice, branches)

    def _is_choice(self, entry: Entry) -> bool:
        spoken = self._objects.spoken(entry)
        return is_choice(entry) and all(map(self._objects.is_particular, spoken))


def _needed(
    held: dict[Summand, list[Summand]], known: set[Summand], cells: int
) -> Iterator[Summand]:
    """The summands that hold, but for those that others make needless.

    A cell with more than `cells` indicators is worth telling apart only if neither side is empty.
    """
    empty = {each.cell for each in held if each.poly == -_ONE}
    for each, general in held.items():
        if each in known or not held.keys().isdisjoint(general):
            continue
        if len(each.cell) > cells * (each.sort is Sort.AGENT) or (
            each.poly == -_ONE and len(each.cell) != cells
        ):
            if empty.isdisjoint({each.cell, (*each.cell[:-1], 1 - each.cell[-1])}):
                yield each
        elif each.cell not in empty or each.poly == -_ONE:
            yield each
        elif len(each.poly.terms) == 1 and each.poly.constant is None:
            yield from {each, replace(each, poly=-each.poly)} - known


def _widened(core: list[Entry], extra: list[Entry], others: list[Entry]) -> Iterator[list[Entry]]:
    """The core with the others that speak of one of its terms alone, then of its terms alone."""
    variables = {x for entry in core + extra for x in _variables(entry)}
    near = [x for x in others if x not in core and _variables(x) <= variables]
    simple = [x for x in near if len(_variables(x)) == 1 and _is_simple(x)]
    yield extra + core + simple
    if len(near) > len(simple):
        yield extra + core + near


def _variables(entry: Entry) -> set[Term]:
    if isinstance(entry.node, Atom):
        return set(entry.node.poly.variables)
    return set().union(*map(_variables, entry.children))


def _is_simple(entry: Entry) -> bool:
    return isinstance(entry.node, Atom) or all(x.head in INDICATORS for x in _variables(entry))
