"""One certificate as an argument: pointwise comparisons, their sums, real cases and final sums."""

from dataclasses import replace

from searcher.export import notation as n
from searcher.export.explain.outline import NOTATION, Outline
from searcher.export.explain.statements import Context, Statements
from searcher.export.explain.sums import Weighted, atom_of, collect, strictly_summed
from searcher.export.explain.terms import is_falling, is_plus, outcomes
from searcher.export.notation import Math, Sentence, listed, say
from searcher.kernel.certificate import Certificate, Split, Sum
from searcher.kernel.derivation import Apply, Entry, Given, Lemma
from searcher.kernel.lemmas import RANGES
from searcher.kernel.nodes import Atom, Both, Every, negate
from searcher.kernel.problem import Problem
from searcher.kernel.terms import Head, names_in
from searcher.kernel.world import Symbol, placeholder
from searcher.language.syntax import Sort
from searcher.numbers.poly import Poly

_COUNTING = "counting"
_BY_ZERO = (
    "From here on a quotient by 0 counts as 1. Where a definition makes it infinite, that is a case"
    " of its own."
)


class Argument(Statements):
    """Why a problem is contradictory, in `lines`."""

    def __init__(self, problem: Problem, certificate: Certificate) -> None:
        super().__init__(Outline(problem, certificate))
        self._waiting: list[tuple[Context, str, Entry, int]] = []
        last, told = len(certificate.cases) - 1, dict[int, str]()
        self.suppose(self.outline.used(last))
        if self.outline.divides_by_zero():
            self.write(_BY_ZERO)
        self._follow(last, "")
        while self._waiting:
            outer, label, option, number = self._waiting.pop()
            self.context = outer.inner()
            self.write(f"Case {label}: ", self.assume(option), ".", indent=-1)
            self.context.labels[option] = f"case {label}"
            if told.setdefault(number, label) == label:
                self._follow(number, f"{label}.")
            else:
                self.write(f"The argument of case {told[number]} applies.")

    def _follow(self, number: int, prefix: str) -> None:
        """Go down while only one option needs an argument. Real cases are left waiting."""
        outline = self.outline
        routine: list[int] = []
        while isinstance(case := outline.cases[number], Split):
            entry = outline.derivation.entry(case.disjunction)
            options = list(zip(entry.children, case.into, strict=True))
            if outline.is_conditional(entry) and options[1:]:
                condition = options.pop(0)[1]
                if entry.children[1] not in self.context.labels:
                    self.context.owed[entry] = condition
            hard = [pair for pair in options if not outline.is_routine(pair[1])]
            endings = {outline.endings[k] for _, k in hard}
            if hard[1:] and len(endings) == 1 and None not in endings:
                # One sum serves each option, and so it rests on none.
                number = hard[0][1]
                routine += (k for _, k in options if k != number)
                continue
            if not hard:
                hard = [pair for pair in options if _truths(pair[0]) != [False, False]]
                nested = prefix and hard[1:] and outline.lemma(entry) not in NOTATION
                if nested or self._is_about_signs(entry):
                    premises = listed(self.premises(outline.used(*routine, number)))
                    self.write(
                        "A few routine cases contradict ", premises or "the cases assumed", "."
                    )
                    return
                if outline.lemma(entry) in NOTATION:
                    hard = sorted(hard, key=lambda pair: len(outline.used(pair[1])))[-1:]
            routine += (k for option, k in options if (option, k) not in hard)
            if len(hard) != 1:
                self._distinguish(entry, hard, routine, prefix)
                return
            ((option, number),) = hard
            self.context.options.add(option)
            self.context.known.learn(option.children if isinstance(option.node, Both) else [option])
        passed = self._passed(routine)
        self._add_up(case)
        self._fold(passed)

    def _is_about_signs(self, entry: Entry) -> bool:
        step = self.outline.source(entry)
        if not isinstance(step, Lemma) or step.name != "indicator":
            return self.outline.lemma(entry) == "signs"
        return step.arguments[0].variables[0].head is Head.IF

    def _distinguish(
        self, entry: Entry, hard: list[tuple[Entry, int]], routine: list[int], prefix: str
    ) -> None:
        outline, owed = self.outline, self.context.owed
        uses = [set(map(outline.root, outline.used(k))) for _, k in hard] if owed else []
        for root in [root for root in owed if sum(root in roots for roots in uses) > 1]:
            self.settle(root)
        for name in sorted(outline.names_behind(entry)):
            self.introduce(name)
        passed, reason = self._passed(routine), self.cite(entry)
        if not hard:
            self.write("With these values, ", reason, " cannot hold.")
        elif outline.lemma(entry) in NOTATION:
            self.write(f"There are {len(hard)} cases.")
        else:
            self.write("By ", reason, f", there are {len(hard)} cases.")
        self._fold(passed)
        cases = [(self.context, f"{prefix}{k}", *pair) for k, pair in enumerate(hard, 1)]
        self._waiting += reversed(cases)

    def _passed(self, routine: list[int]) -> list[Sentence]:
        """What excludes the options that were passed over, apart from the values of indicators."""
        used = self.outline.used(*routine)
        cited = self.premises(x for x in used if not _truths(x))
        return [text for text in cited if text != _COUNTING]

    def _fold(self, passed: list[Sentence]) -> None:
        if passed:
            self.write("Routine cases are excluded by ", listed(passed), ".")

    def settle(self, root: Entry) -> None:
        """State the condition of a lemma with what shows it, and what follows."""
        if (number := self.context.owed.pop(root, None)) is None:
            return
        step = self.outline.source(root)
        assert isinstance(step, Lemma)
        kind, _, sort = step.name.partition(" ")
        summing = kind in ("summing", "equating")
        premises = self.premises(self.outline.used(number), root)
        if summing and step.arguments[1].constant is not None and not premises:
            self.context.labels[root.children[1]] = _COUNTING
            return
        reason = say("By ", listed(premises), ", ") if premises else say("Plainly, ")
        with self.introducing():
            if summing:
                claim, span, summed = self._summation(root, step, Sort(sort), kind == "equating")
            elif kind == "sum":
                claim, noun = self._signs(step, Sort(sort.removeprefix("over ")))
            else:
                claim = self.formulas.node(negate(root.children[0].node)).words
        if summing:
            self.write(reason, claim, ". Sum over ", span, ":")
            self.state([root.children[1]], summed)
        elif kind == "sum":
            self.write(reason, claim, f". These are summed over all {noun}s below.")
        else:
            self.write(reason, claim, ". So ", self.origin(root.children[1]), " applies.")

    def _weighted(self, weight: Poly, comparison: Math) -> Sentence:
        """What a weighted sum of a comparison needs."""
        if (weight.constant or 0) > 0:
            return say(comparison)
        least, above = (self.terms.comparison(weight, sign) for sign in (">=", ">"))
        return say(least, ", and where ", above, ", ", comparison)

    def _signs(self, step: Lemma, sort: Sort) -> tuple[Sentence, str]:
        """The comparisons that a lemma sums over the columns, and the word for those."""
        noun = self.formulas.noun(sort, self.terms.value(placeholder(sort)))
        pairs = zip(step.arguments[::2], step.arguments[1::2], strict=True)
        claims = (self._weighted(w, self.terms.comparison(poly, ">=")) for w, poly in pairs)
        return say("for every ", noun, ": ", listed(claims, "; ", "; ")), noun.split()[0]

    def _summation(
        self, root: Entry, step: Lemma, sort: Sort, equal: bool
    ) -> tuple[Sentence, Sentence, Sentence]:
        """The comparison with its range, how it is summed, and the sum."""
        (weight, poly), terms, name = step.arguments, self.terms, placeholder(sort).name
        conditions, factor = terms.cell(weight, name)
        span = n.among(terms.name(name), conditions)
        weighted = terms.poly(factor) if factor != Poly.of(1) else None
        spoken = names_in(weight) | names_in(poly)
        free = [x for x in RANGES if x is not sort and placeholder(x).name in spoken]
        nouns = [self.formulas.noun(x, terms.value(placeholder(x))) for x in free]
        noun = self.formulas.noun(sort, span)
        claim = self._weighted(factor, terms.comparison(poly, "==" if equal else ">="))
        claim = say("for every ", listed([*nouns, noun]), ", ", claim)
        over = say("these " if conditions else "all ", noun.split()[0], "s")
        if [x.head for x in weight.variables] == [Head.MEMBER] and conditions and not weighted:
            side = "the agents outside " if () in weight.terms else "the members of "
            over = say(side, terms.name(weight.variables[0].arguments[1]))
        node = root.children[1].node
        for each in reversed(free):
            node = node.body(placeholder(each)) if isinstance(node, Every) else node
        whole = node.parts[0] if isinstance(node, Both) and node.parts else node
        summed = self.formulas.node(whole).words
        if nouns:
            summed = say("for every ", listed(nouns), ", ", summed)
        return claim, say(over, " with weights ", weighted) if weighted else over, summed

    def _add_up(self, case: Sum) -> None:
        made = self._with_strict_sum(collect(self.outline, case, self.context.known))
        inequalities = [is_falling(row.poly) for row in made.rows.values() if row.sign != "=="]
        falling = 2 * sum(inequalities) > len(inequalities)
        rows = []
        for key, row in made.rows.items():
            source = self._source(key) if isinstance(key, Entry) else say("a square")
            turn = 1 if row.sign != "==" or is_plus(row.weight) else -1
            with self.introducing():
                times = self.terms.poly(row.weight * turn).within(n.MULTIPLY)
                comparison = self.terms.comparison(row.poly * turn, row.sign, falling)
            lead = say(times, " times ") if times.text != "1" else ""
            by_lemma = isinstance(key, Entry) and self.outline.lemma(key)
            if by_lemma and not source.startswith(("(", "case ")):
                source = say("this, " if lead else "", "by ", source)
            rows.append(say(lead, source, ":  ", comparison))
        signs = self.premises(made.signs)
        self.write("Add up:")
        for line in rows:
            self.write(line, indent=1)
        sign = (">" if falling else "<") + "=" * (not any(x.strict for x in made.rows.values()))
        absurd = n.compare(n.number(made.total if falling else -made.total), sign, n.number(0))
        lead = "With the quotients multiplied out, this" if made.quotients else "This"
        because = say(" No multiplier is negative, by ", listed(signs), ".") if signs else ""
        self.write(lead, " leaves ", absurd, ", a contradiction.", because)

    def _source(self, entry: Entry) -> Sentence:
        source, origin = self.cite(entry), atom_of(entry).origin
        if source.startswith(_COUNTING):
            return say(_COUNTING)
        if self.outline.whole(entry):
            return say(source, ", as a sum is at least each term")
        named = isinstance(self.outline.source(entry), Given) and len(origin.split()) == 1
        return say(origin, " ", source) if named and source[0] == "(" else source

    def _with_strict_sum(self, made: Weighted) -> Weighted:
        """If the sum only shows that one term of a sum is positive, say that first."""
        outline = self.outline
        for part in (key for key in made.rows if isinstance(key, Entry)):
            step, whole = outline.made_by(part), outline.whole(part)
            if whole and isinstance(step, Apply) and isinstance(step.value, Symbol):
                name = step.value.name
                if found := strictly_summed(made, part, whole, name):
                    made, own = found
                    local = [x for x in made.signs if name in names_in(atom_of(x).poly)]
                    reasons, label = listed(self.premises(own + local)), self.cite(whole)
                    with self.introducing():
                        shown = self.terms.name(name)
                    self.write(
                        "By ", reasons, ", the term of ", shown, " makes ", label, " strict."
                    )
                    return replace(made, signs=[x for x in made.signs if x not in local])
        return made


def _truths(entry: Entry) -> list[bool]:
    """If an entry speaks of one indicator only: whether it holds at 0, and at 1."""
    return outcomes(entry.node.poly, entry.node.sign) if isinstance(entry.node, Atom) else []
