"""A checked proof by cases about a family, in words: what each step forces, and why."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from searcher.kernel.certificate import Case, Split, Sum
from searcher.kernel.derivation import Apply, Entry
from searcher.kernel.family import Cut, Family, Item, Point, flat
from searcher.kernel.nodes import Atom, Either
from searcher.language.claims import Impossibility, spell
from searcher.language.edits import SWAPS
from searcher.numbers.poly import Poly
from searcher.verify.findings import show_all

MOST_LINES = 1500
MOST_DEPTH = 60


class Narrator:
    """Instances after the first `shown` are only passed through, and are not mentioned."""

    def __init__(
        self, claim: Impossibility, family: Family, cases: tuple[Case, ...], shown: int
    ) -> None:
        self._names: dict[str | int, str] = {axiom.name: axiom.name for axiom in claim.axioms}
        for k, wanted in enumerate(claim.properties):
            self._names[k] = spell(wanted, family.instances[0].domain)
        self._family, self._cases, self._shown = family, cases, shown
        self._sizes: list[int] = []
        self._cuts: list[bool] = []
        for case in cases:
            into = case.into if isinstance(case, Split) else ()
            self._sizes.append(min(10**9, 1 + sum(self._sizes[k] for k in into)))
            self._cuts.append(self._is_cut(case) or any(self._cuts[k] for k in into))
        named = {x: f"x{k + 1}" if k == at else f"y{k}" for k, (at, x) in family.outcomes.items()}
        self._returned = {
            repr(value): (named.get(x) or f"({', '.join(map(str, flat(x)))})", number + 1)
            for (number, x), value in family.marks.items()
        }

    def lines(self) -> Iterator[str]:
        """The whole argument, or its beginning if it is very long."""
        family, domain = self._family, self._family.instances[0].domain
        yield f"Suppose that a rule satisfies {', '.join(self._names.values())}."
        which = "its outcome" if family.single else "an outcome that it returns"
        weight = "x1(a) is the probability of alternative a"
        if domain.is_private:
            weight = f"x1(i,b) is agent i's share of {domain.column_word} b"
        yield f"Let x1 be {which} on instance 1, and so on: {weight}."
        for step, (number, _) in list(family.outcomes.items())[len(family.instances) :]:
            source = self._source(family.steps[step].entries[0])
            yield f"Let y{step} be the outcome of instance {number + 1} promised by {source}."
        yield from self._symmetries()
        told = self._told(len(self._cases) - 1, "")
        yield from islice(told, MOST_LINES)
        if next(told, None):
            yield "The rest of the argument is in the result's JSON."

    def _symmetries(self) -> Iterator[str]:
        """The weights of the instances shown that the swaps in the argument make equal."""
        classes: dict[str, set[str]] = {}
        names: dict[str, None] = {}
        sums = (case for case in self._cases if isinstance(case, Sum))
        for reference in {x for case in sums for each in case.summands for x in each.factors}:
            entry = self._family.entry(reference)
            poly: Any = getattr(entry.node, "poly", None)
            name = self._swap(entry)
            if name and not entry.branch and sorted(poly.terms.values()) == [-1, 1]:
                pair = [self._sum(Poly({key: 1})) for key in poly.terms]
                joined = set(pair).union(*(classes.get(weight, ()) for weight in pair))
                classes.update(dict.fromkeys(joined, joined))
                names[name] = None
        shown = tuple(f"x{k + 1}(" for k in range(self._shown))
        kept = (sorted(x for x in each if x.startswith(shown)) for each in classes.values())
        if equal := sorted({" = ".join(each) for each in kept if each[1:]}):
            yield f"By {show_all(sorted(names))}: {show_all(equal)}."

    def _swap(self, entry: Entry) -> str:
        """The axiom about swaps that this is an equation of, if any."""
        root = self._root(entry)
        item = self._family.items[root.key] if isinstance(root, Item) else None
        is_equation = isinstance(entry.node, Atom) and entry.node.sign == "=="
        return item.name if is_equation and item and item.edit and item.edit.change in SWAPS else ""

    def _told(self, k: int, indent: str) -> Iterator[str]:
        """Of each split, the short options are ruled out first, and the longest then holds."""
        forced: list[tuple[Entry, int]] = []
        known = ""
        while isinstance(case := self._cases[k], Split) and case.into:
            entry = self._family.entry(case.disjunction)
            options = zip(entry.children, case.into, strict=True)
            *short, (last, k) = sorted(options, key=lambda pair: self._sizes[pair[1]])
            brief = self._is_cut(case) and not self._cuts[short[0][1]]
            if forced and not (brief and self._instance(forced[0][0]) == self._instance(last)):
                yield indent + self._forced(forced)
                forced = []
            if brief:
                forced.append((last, short[0][1]))
                continue
            if len(short) == 1 and self._is_plainly_returned(*short[0]):
                fact, known = self._formula(short[0][0]).replace(" not", ""), self._formula(last)
                yield f"{indent}By {self._cited([short[0][1]])}, {fact}."
                yield f"{indent}So by {self._source(entry)}: {known}."
                continue
            if not self._is_cut(case) and self._formula(entry) != known:
                yield f"{indent}By {self._source(entry)}: {self._formula(entry)}."
            for option, other in short:
                yield f"{indent}Suppose that {self._formula(option)}."
                if len(indent) > 2 * MOST_DEPTH:
                    yield f"{indent}  This case is in the result's JSON."
                else:
                    yield from self._told(other, indent + "  ")
            yield f"{indent}So {(known := self._formula(last))}."
        if forced:
            yield indent + self._forced(forced)
        if isinstance(case, Split):
            yield f"{indent}This contradicts {self._source(self._family.entry(case.disjunction))}."
        elif self._cuts[-1]:
            yield f"{indent}This contradicts {self._cited([k])}."
        else:
            yield f"{indent}These add up to a contradiction:"
            yield from (f"{indent}  {line}" for line in self._summands(case))

    def _is_plainly_returned(self, option: Entry, k: int) -> bool:
        """Whether the option says that an outcome is not returned, and one sum rules that out."""
        denies = isinstance(option.node, Atom) and repr(-option.node.poly) in self._returned
        return denies and isinstance(self._cases[k], Sum)

    def _forced(self, forced: list[tuple[Entry, int]]) -> str:
        facts = show_all(self._formula(option) for option, _ in forced)
        return f"Then {facts}, by {self._cited([k for _, k in forced])}."

    def _cited(self, pending: list[int]) -> str:
        """The items that these cases rest on."""
        entries, seen = [], set(pending)
        for case in (self._cases[k] for k in pending):
            if isinstance(case, Split):
                entries.append(self._family.entry(case.disjunction))
                pending += [k for k in case.into if k not in seen]
                seen.update(case.into)
            else:
                entries += (self._family.entry(x) for each in case.summands for x in each.factors)
        given = (x for x in entries if isinstance(self._root(x), Item) and x.branch is not x)
        sources = (self._source(x) for x in given)
        return show_all(sources) or "what an outcome is"

    def _summands(self, case: Sum) -> Iterator[str]:
        """Those of swaps are added up, so that the instances between them drop out."""
        swaps: dict[str, None] = {}
        symmetry, plain = Poly.of(0), list[int]()
        for summand in case.summands:
            entries: list[Any] = [self._family.entry(x) for x in summand.factors]
            if len(entries) == 1 and (name := self._swap(entries[0])):
                swaps[name] = None
                symmetry += summand.weight * entries[0].node.poly
            elif any(isinstance(self._root(entry), Item | Cut) for entry in entries):
                times = "" if summand.weight == Poly.of(1) else f"{summand.weight} x "
                text = " x ".join(f"[{self._formula(entry)}]" for entry in entries)
                why = "assumed" if entries[0].branch else f"by {self._source(entries[0])}"
                yield f"{times}{text}, {why}"
            else:
                plain += map(self._instance, entries)
        if symmetry.terms:
            yield f"[{self._comparison(Atom(symmetry, '=='))}], by {show_all(sorted(swaps))}"
        if plain:
            names = show_all(f"x{k + 1}" for k in sorted(plain))
            yield f"and multiples of the signs and sums of the weights of {names}"

    def _is_cut(self, case: Case) -> bool:
        step = self._family.steps[case.disjunction[0]].step if isinstance(case, Split) else None
        return isinstance(step, Cut)

    def _root(self, entry: Entry) -> Any:
        taken = self._family.steps[entry.step]
        while taken.parent:
            taken = self._family.steps[taken.parent.step]
        return taken.step

    def _instance(self, entry: Entry) -> int:
        return self._family.worlds[entry.step].numbers[0]

    def _source(self, entry: Entry) -> str:
        if not isinstance(root := self._root(entry), Item):
            return "what an outcome is"
        item, step = self._family.items[root.key], self._family.steps[entry.step].step
        if not item.edit:
            text = f"{self._names[root.key]} on instance {root.first + 1}"
        elif max(root.first, root.second) >= self._shown:
            text = item.name
        else:
            places = zip(item.edit.binders, root.places, strict=True)
            who = "".join(f", {binder.sort} {place + 1}" for binder, place in places)
            text = f"{item.name} (instance {root.first + 1} to {root.second + 1}{who})"
        if isinstance(step, Apply) and isinstance(point := step.value, Point) and point.vector:
            vector = ", ".join(map(str, point.vector))
            text += f" ({'against' if point.step is None else 'moving by'} {vector})"
        return text

    def _formula(self, entry: Entry, nested: bool = False) -> str:
        if isinstance(entry.node, Atom):
            return self._comparison(entry.node)
        if len(entry.children) == 1:
            return self._formula(entry.children[0], nested)
        word = " or " if isinstance(entry.node, Either) else " and "
        text = word.join(self._formula(child, True) for child in entry.children)
        return f"({text})" if nested and entry.children[1:] else text or "..."

    def _comparison(self, node: Atom) -> str:
        for way, words in ((1, "is"), (-1, "is not")):
            if mark := self._returned.get(repr(way * node.poly)):
                return f"{mark[0]} {words} returned on instance {mark[1]}"
        sides = (
            Poly({key: sign * rate for key, rate in node.poly.terms.items() if sign * rate > 0})
            for sign in (1, -1)
        )
        left, right = sides
        sign: str = "=" if node.sign == "==" else node.sign
        if not left.variables:
            left, right, sign = right, left, sign.replace(">", "<")
        first, second = self._sum(left), self._sum(right)
        if second == "0" and sign == "<=" and re.fullmatch(r"[xy]\d+\([\d,]+\)", first):
            sign = "="
        return f"{first} {sign} {second}"

    def _sum(self, poly: Poly) -> str:
        text = re.sub(r"prob\(a(\d+),(\w+)\)", r"\2(\1)", repr(poly))
        return re.sub(r"share\((\d+),b(\d+),(\w+)\)", r"\3(\1,\2)", text).replace("*", " ")
