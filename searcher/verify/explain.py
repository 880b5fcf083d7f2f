"""A checked proof in words: each case as a weighted sum of named inequalities."""

from collections.abc import Iterator, Mapping
from typing import Any

from searcher.encode.derivation import Derivation, Entry
from searcher.encode.nodes import Atom
from searcher.encode.poly import Monomial, Rational
from searcher.encode.steps import look_up, replay
from searcher.encode.symmetry import name_agents
from searcher.encode.world import Mixture, Symbol
from searcher.language.claims import Impossibility
from searcher.model.results import Result, ScopeResult
from searcher.verify.certificates import Leaf
from searcher.verify.proofs import check_proof
from searcher.verify.results import read_claim

_LEGEND = (
    "Suppose the claim fails at the outcome x. Below, c1(y) is agent 1's {word} at y; names that"
    " begin with y are lotteries, with a alternatives, with b items, with t reals, with p tables."
)


def explain_proof(result: Result, size: ScopeResult) -> list[str]:
    """The proof at one size, a line at a time."""
    claim, catalog = read_claim(result)
    if size.proof is None or isinstance(claim, Impossibility):
        return []
    grounds = check_proof(claim, catalog, size.agents, size.alternatives, size.proof)
    lines = list(dict.fromkeys(grounds.reasons))
    if grounds.leaves:
        lines.append(_LEGEND.format(word=result.domain.entry_word))
    shown: tuple[str, ...] = ()
    for leaf in grounds.leaves:
        for depth, caption in enumerate(leaf.captions):
            if shown[: depth + 1] != leaf.captions[: depth + 1]:
                lines.append("  " * depth + (f"Case {caption}:" if depth else f"{caption}:"))
        shown = leaf.captions
        lines += ("  " * len(shown) + line for line in _explain_leaf(leaf))
    return lines


def _explain_leaf(leaf: Leaf) -> Iterator[str]:
    proof = leaf.proof
    if "clash" in proof:
        yield f"{proof['clash']} both holds and fails."
    elif "solvers" in proof:
        yield f"Unsatisfiable according to {' and '.join(proof['solvers'])}; no certificate."
    else:
        derivation, cases = replay(leaf.problem, proof["steps"]), proof["cases"]
        for number, case in enumerate(cases, 1):
            label = f"({number}) " if cases[1:] else ""
            if "farkas" in case:
                yield from _explain_sum(derivation, case, label)
                continue
            entry = look_up(derivation, case["split"])
            options = ", ".join(f"({k + 1})" for k in case["into"])
            if options:
                source = _source(derivation, entry)
                yield f"{label}Every option of {source} is ruled out, by {options}."
            else:
                yield f"{label}Here {_source(derivation, entry)} is false outright."


def _explain_sum(derivation: Derivation, case: Mapping[str, Any], label: str) -> Iterator[str]:
    strict = False
    yield f"{label}Add up:"
    for reference, weight in case["farkas"].items():
        entry = look_up(derivation, reference)
        assert isinstance(entry.node, Atom)
        strict = strict or entry.node.sign == ">"
        option = ", one option" if entry.branch else ""
        yield f"  {weight} * [{_inequality(entry.node)}]   by {_source(derivation, entry)}{option}"
    yield f"  The sum is {case['total']} {'>' if strict else '>='} 0, a contradiction."


def _inequality(atom: Atom) -> str:
    def side(terms: list[tuple[Monomial, Rational]]) -> str:
        parts = (" ".join(key if c == 1 and key else (str(c), *key)) for key, c in terms)
        return " + ".join(parts) or "0"

    terms = sorted(atom.poly.terms.items(), key=lambda term: (not term[0], term[0]))
    left = side([(key, c) for key, c in terms if c > 0])
    return f"{left} {atom.sign.replace('==', '=')} {side([(key, -c) for key, c in terms if c < 0])}"


def _source(derivation: Derivation, entry: Entry) -> str:
    """The notion or lemma that an entry comes from, and the values it was applied to."""
    values = []
    step = derivation.steps[entry.step]
    origins = (
        e.node.origin for e in (entry, *step.entries[entry.position :]) if isinstance(e.node, Atom)
    )
    origin = next(filter(None, origins), "")
    while step.parent:
        values += [_value(step.arguments[0])] if step.kind == "apply" else []
        step = derivation.steps[step.parent.step]
    if not origin and step.kind == "given":
        origin = derivation.problem.givens[step.arguments[0]].env.origin
    name = origin or (str(step.arguments[0]) if step.kind in ("fact", "lemma") else "the claim")
    return name + (f" at {', '.join(reversed(values))}" if values else "")


def _value(value: Any) -> str:
    match value:
        case Symbol(name):
            return name
        case frozenset():
            return name_agents(value)
        case Mixture(parts):
            return " + ".join(f"{weight} {part.name}" for weight, part in parts)
    rows = getattr(value, "shares", None)
    return f"({'; '.join(' '.join(map(str, row)) for row in rows)})" if rows else repr(value)
