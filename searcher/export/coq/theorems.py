"""The theorem `main` of a proved claim: its statement for the whole scope, size by size."""

from typing import Any

from searcher.catalog import Catalog
from searcher.export.coq.frames import Frame
from searcher.export.coq.rules import Exporter
from searcher.export.coq.searches import Search
from searcher.kernel.rules.inference import Widen
from searcher.kernel.statements import Statement
from searcher.kernel.theorem import Theorem
from searcher.language.forms import Universal
from searcher.model.agents import AtLeast
from searcher.model.results import Result, Verdict
from searcher.model.scope import Scope
from searcher.verify.checks import Rejected
from searcher.verify.proofs import covers
from searcher.verify.results import statement_in, theorem_at

# A proof that lists more agents than this is long, so a proof for all numbers is sought first.
_MOST_LISTED = 6


def sizes_text(scope: Scope) -> str:
    """The condition that `I` is in the scope."""

    def between(word: str, sizes: range) -> str:
        low, high = sizes[0], sizes[-1]
        return f"{word} I = {low}" if low == high else f"{low} <= {word} I <= {high}"

    agents = f"{scope.agents[0]} <= n I" if scope.unbounded else between("n", scope.agents)
    return f"{agents} /\\ {between('m', scope.alternatives)}" if scope.alternatives else agents


def proved(
    exporter: Exporter, result: Result, claim: Universal, catalog: Catalog
) -> tuple[str, list[str]]:
    """The statement, and the tactics that prove it."""
    scope, exporter.instead = result.scope, Search(catalog)
    entries = [entry for entry in result.scopes if entry.verdict is Verdict.PROVED]

    def covering(goal: Statement) -> Statement:
        if known := next((x for x in exporter.proved if covers(x, goal)), None):
            return known
        sizes = (goal.agents, goal.alternatives), (goal.agents, None)
        entry = next((x for x in entries if set(sizes) & set(x.sizes)), None)
        if entry is None:
            raise Rejected(f"it has none for {goal.agents} agents")
        theorem: Theorem[Any] = theorem_at(result, entry)
        if isinstance(theorem.rule, Widen) and theorem.rule.most is None:
            theorem = theorem.parts[0]
        elif not entry.unbounded and scope.agents[-1] > _MOST_LISTED and not scope.unbounded:
            theorem = exporter.instead(goal) or theorem
        exporter.lemma(theorem)
        return next(x for x in exporter.proved if covers(x, goal))

    lines = ["intros I D' Z'."]
    for n in scope.agents:
        goals = [
            statement_in(scope, claim, catalog.domain, (n, m)) for m in scope.alternatives or [None]
        ]
        found = list(dict.fromkeys(map(covering, goals)))
        found = [x for x in found if x.alternatives is None][:1] or found
        last = n == scope.agents[-1] or all(isinstance(x.agents, AtLeast) for x in found)
        uses = [f"apply ({exporter.proved[x]} I D'); lra." for x in found]
        if found[1:]:
            cuts = (f"destruct (whole_step {x.alternatives} (whole_m I))." for x in found[:-1])
            uses = [f"{cut} {{ {use} }}" for cut, use in zip(cuts, uses, strict=False)] + uses[-1:]
        if last:
            lines += uses
            break
        lines.append(f"destruct (whole_step {n} (whole_n I)). {{ {' '.join(uses)} }}")
    return Frame.of(exporter.page, goals[0]).statement(claim, sizes_text(scope)), lines
