"""From the JSON of a proof to the kernel's data. Nothing here is trusted: `prove` checks it all."""

from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from searcher.catalog import Catalog, load_catalog, load_domain
from searcher.catalog.facts import with_facts
from searcher.kernel.rules import cases, closing, inference, lemmas
from searcher.kernel.rules.closing import Farkas
from searcher.kernel.rules.inference import Widen
from searcher.kernel.statements import Statement, on_sides
from searcher.kernel.theorem import Proof, Rule
from searcher.language.analysis.affine import Affine
from searcher.language.claims import Existence, Satisfies
from searcher.language.syntax import Formula, Notion
from searcher.language.walk import map_children
from searcher.language.witnesses import unshown_sides
from searcher.model.domains import Domain
from searcher.verify import finite
from searcher.verify.checks import Rejected
from searcher.verify.proofdata import load_certificate, load_steps, rational
from searcher.verify.traits import trait

_PLAIN: dict[str, Rule] = {
    "empty": lemmas.Empty(),
    "evident": lemmas.Evident(),
    "each": inference.Each(),
    "vacuous": inference.Vacuous(),
    "uninhabited": inference.Uninhabited(),
    "optimum": inference.Optimum(),
    "conjunction": inference.Conjunction(),
    "unfold": inference.Unfold(),
    "narrowing": inference.Narrowing(),
    "contraction": lemmas.Contraction(),
    "remaining": lemmas.Remaining(),
}
_THROUGH = {"chain": inference.Chain, "rival": inference.Rival, "subrule": inference.Subrule}


def rule_named(kind: str, via: Formula | None = None) -> Rule:
    """The rule of this name whose parts are all statements."""
    if kind in _THROUGH and via:
        return _THROUGH[kind](via)
    if kind not in _PLAIN:
        raise Rejected(f"no proof is of the kind {kind[:20]!r}")
    return _PLAIN[kind]


def nonempty_sizes(goal: Statement, claim: Satisfies) -> list[Statement]:
    """That the rule returns something on each instance where a violation need not show it."""
    return on_sides(goal, Existence(claim.rule), unshown_sides(claim.axiom))


def builtin_catalog(catalog: Catalog) -> Catalog:
    """The same without the user's definitions, which may hide built-in ones."""
    return load_catalog(catalog.domain.root, (), catalog.copies)


def option_rule(claim: Any, position: int) -> Rule:
    """The chain through one option of a conclusion `B or C`, or one part of an axiom's rule."""
    whole: Any = claim.rule if isinstance(claim, Satisfies) else claim.conclusion
    return inference.Chain(whole.parts[position])


def exchange_rule(claim: Any, position: int, via: Notion) -> Rule:
    """The chain through an axiom's rule with another notion in the place of one part."""
    parts = list(claim.rule.parts)
    parts[position] = via
    return inference.Chain(replace(claim.rule, parts=tuple(parts)))


def traits_rule(catalog: Catalog, claim: Any, data: Any) -> cases.Suppose:
    """The rule that supposes a violation, and uses of the claim's rule only the listed traits."""
    known = tuple((bool(second), trait(name, catalog)) for second, name in data["traits"])
    return cases.Suppose(unshown_sides(claim.axiom) if data.get("nonempty") else (), known)


def copy_rule(goal: Statement, original: Notion) -> inference.Containment:
    """The rule that puts a notion in the place of its copies under other names, in `exists A`."""

    def restated(formula: Formula) -> Formula:
        if isinstance(formula, Notion) and inference.shape(formula) == inference.shape(original):
            return original
        return map_children(restated, formula)

    claim: Any = goal.claim
    return inference.Containment(goal.domain, replace(claim, rule=restated(claim.rule)))


def within_rule(catalog: Catalog, narrower: Domain) -> inference.Within:
    """The rule that splits the catalogue's domain by the condition of a narrower one."""
    own = narrower.conditions[-1:] or (catalog.notion(narrower.value).definition,)
    return inference.Within(narrower, own[0])


@dataclass(frozen=True)
class ProofReader:
    """Reads proofs whose notions are named in this catalogue."""

    catalog: Catalog

    def statement(self, goal: Statement, data: Any) -> Proof:
        """The proof of a statement, which is needed only to list its instances."""
        trees: list[Any]
        match data:
            case {"kind": "traits", "tree": tree, "parts": list(parts)}:
                supposed = traits_rule(self.catalog, goal.claim, data)
                return self._with_parts(goal, supposed, parts, self.case(tree))
            case {"kind": "cases", "tree": tree, "nonempty": part}:
                parts = part if isinstance(part, list) else [part]
                if not isinstance(goal.claim, Satisfies):
                    raise cases.Suppose().misfit()
                supposed = cases.Suppose(unshown_sides(goal.claim.axiom))
                return self._with_parts(goal, supposed, parts, self.case(tree))
            case {"kind": "cases", "tree": tree}:
                return Proof(cases.Suppose(), (self.case(tree),))
            case {"kind": "direct", "solvers": [str(), *_] as solvers}:
                return Proof(closing.Direct(tuple(map(str, solvers))))
            case {"kind": "identity" | "outside" | "sole" as method, "tree": tree}:
                trees = [tree]
            case {"kind": "binary" as method, "trees": list(trees)}:
                pass
            case {"kind": "widen", "from": int(least), "parts": list(parts)}:
                most = data.get("to")
                return self._with_parts(goal, Widen(least, most and int(most)), parts)
            case {"kind": "root", "parts": list(parts)}:
                root = with_facts(goal.domain.root, self.catalog.copies)
                return self._with_parts(goal, inference.Containment(root, goal.claim), parts)
            case {"kind": "replace", "old": str(old), "via": str(new), "parts": list(parts)}:
                rule = inference.Replace(self.catalog.notion(old), self.catalog.notion(new))
                return self._with_parts(goal, rule, parts)
            case {"kind": "restate", "axiom": str(name), "parts": list(parts)}:
                axiom = builtin_catalog(self.catalog).axiom(name)
                return self._with_parts(goal, inference.Restate(axiom), parts)
            case {"kind": "copy", "of": str(name), "parts": list(parts)}:
                return self._with_parts(goal, copy_rule(goal, self.catalog.notion(name)), parts)
            case {"kind": "option", "position": int(k), "parts": list(parts)}:
                return self._with_parts(goal, option_rule(goal.claim, k), parts)
            case {"kind": "exchange", "position": int(k), "via": str(name), "parts": list(parts)}:
                exchange = exchange_rule(goal.claim, k, self.catalog.notion(name))
                return self._with_parts(goal, exchange, parts)
            case {"kind": "within", "domain": str(name), "parts": [inside, outside]}:
                sources, copies = self.catalog.sources, self.catalog.copies
                inner = load_catalog(load_domain(name, sources, copies), sources, copies)
                within = within_rule(self.catalog, inner.domain)
                there, here = (x for x in within.subgoals(goal) if isinstance(x, Statement))
                first = ProofReader(inner).statement(there, inside)
                return Proof(within, (first, self.statement(here, outside)))
            case {"kind": str(kind)}:
                via = self.catalog.notion(data["via"]) if kind in _THROUGH else None
                return self._with_parts(goal, rule_named(kind, via), data.get("parts", []))
            case _:
                raise Rejected("there is no proof that fits the claim")
        tables = tuple(islice(finite.listing(goal, method), len(trees) + 1))
        trees = [None] * len(trees) if isinstance(goal.claim, Existence) else trees
        proofs = tuple(map(self._instance, trees if tables else ()))
        return Proof(closing.Enumerate(method, tables), proofs)

    def _with_parts(self, goal: Statement, rule: Rule, parts: list[Any], *rest: Proof) -> Proof:
        needed = [each for each in rule.subgoals(goal) if isinstance(each, Statement)]
        if len(needed) != len(parts):
            fault = "a part of the proof is missing"
            raise Rejected(fault if needed[len(parts) :] else "it has more parts than the claim")
        return Proof(rule, (*map(self.statement, needed, parts), *rest))

    def _instance(self, tree: Any) -> Proof:
        if tree is None:
            return Proof(closing.Compute())
        return Proof(cases.Suppose(), (self.case(tree),))

    def case(self, data: Any) -> Proof:
        """The proof that a case is contradictory."""
        match data:
            case {"scale": [cost, cmin, cmax], "cases": list(parts)}:
                unit = Affine(rational(cost), rational(cmin), rational(cmax))
                return Proof(cases.Scale(unit), tuple(map(self.case, parts)))
            case {"split": int(position), "cases": list(parts)}:
                return Proof(cases.Split(position), tuple(map(self.case, parts)))
            case {"clash": _}:
                return Proof(cases.Clash())
            case {"steps": _, "cases": list()}:
                return Proof(Farkas(load_certificate(data)))
            case {"steps": steps, "solvers": [str(), *_] as solvers, "linear": bool(linear)}:
                return Proof(closing.Solver(load_steps(steps), linear, tuple(map(str, solvers))))
        raise Rejected("a case has no proof")
