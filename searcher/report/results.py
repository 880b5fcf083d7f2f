"""A result as blocks: the verdict with its scope, the witness, and what it all rests on."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from searcher.model.results import Evidence, Exhibit, Result, ScopeResult, Verdict, Witness
from searcher.model.scope import DEFAULT_AGENTS
from searcher.report import words
from searcher.report.blocks import (
    Beside,
    Block,
    Grid,
    Line,
    Tone,
    code_line,
    defused,
    explanation,
    one_line,
    paragraph,
)
from searcher.report.instances import exhibit_grid, irrationals

TONES: dict[Verdict, Tone] = {
    Verdict.PROVED: "good",
    Verdict.REFUTED: "bad",
    Verdict.UNKNOWN: "open",
}
MOST_NOTES = 4
MOST_ENTRIES = 3

_STATUS = {
    Verdict.PROVED: "This holds",
    Verdict.REFUTED: "This is false",
    Verdict.UNKNOWN: "This is not settled",
}


def result_blocks(result: Result, explain: bool = False, saved: bool = False) -> list[Block]:
    """The whole report. With `explain`, also the proof at each size.

    The reader of a `saved` result may not know its own definitions, so they are listed.
    """
    from searcher.report.definitions import result_lines

    own = result_lines(result) if saved else []
    label = " ".join(filter(None, (result.title, result.source and f"({result.source})")))
    if result.bounds:
        from searcher.report.constants import answer_lines, bound_blocks

        where, shown = answer_lines(result), bound_blocks(result, explain)
    else:
        where = [_where(result)]
        shown = witness_blocks(result.witness, explain) if result.witness else []
    return [
        *paragraph(_labelled("Title:", label), headline(result), *where, _vacuity(result)),
        *paragraph(*own),
        *shown,
        *([] if result.bounds else _grounds(result)),
        *paragraph(*(_labelled("Note:", note) for note in result.notes)),
        *(proof_blocks(result) if explain else ()),
        *paragraph(_surprise(result)),
    ]


def _grounds(result: Result) -> list[Block]:
    lines = _minimality(result), *_settled(result), _larger(result), *_open(result)
    return paragraph(*lines, *_supports(result))


def _labelled(label: str, text: str) -> str:
    """Free text never starts a line, so that it cannot pass for a verdict."""
    return text and f"{label} {one_line(text)}"


def headline(result: Result) -> Line:
    """The verdict and the claim."""
    return Line(code_line(result.claim), f"{result.verdict.value}:", TONES[result.verdict])


def _where(result: Result) -> str:
    domain = result.domain
    scope = f"{domain.description} with {words.scope_words(domain, result.scope)}"
    if result.witness is None:
        return f"{_STATUS[result.verdict]} for {scope}."
    if result.witness.is_table:
        return f"Among {scope}, a rule given by a table meets every item."
    size = words.size_words(domain, *result.witness.size)
    if result.verdict is Verdict.PROVED:
        family = words.count(len(result.witness.instances), "instance")
        return f"Among {scope}, the requirements clash on {family}, which need {size}."
    return f"Among {scope}, there is a counterexample with {size}."


def _vacuity(result: Result) -> Line | str:
    if not result.vacuous:
        return ""
    sizes = words.with_verdict(result, Verdict.PROVED)
    empty = {bool(size.proof and size.proof.get("kind") != "vacuous") for size in sizes}
    what = "the claim speaks of no instance in this scope, or of no two."
    if all(size.proof and size.proof.get("kind") == "uninhabited" for size in sizes):
        what = f"the domain {result.domain} has no instance in this scope."
    elif empty != {True}:
        what = (
            f"no outcome in this scope meets the premise{', where the claim applies' * any(empty)}."
        )
    return Line(what, "vacuous:", "open")


def witness_blocks(witness: Witness, whole: bool = True) -> list[Block]:
    """The instances, side by side, then the verifier's explanation.

    Of a rule's table only a few entries are shown, unless it is wanted `whole`.
    """
    if witness.is_table and not whole and witness.instances[MOST_ENTRIES:]:
        few = witness.instances[:: len(witness.instances) // MOST_ENTRIES][-MOST_ENTRIES:]
        more = "These are some of its entries. --explain shows all, and the JSON holds them."
        witness = replace(witness, instances=few, explanation=(*witness.explanation, more))
    several = len(witness.instances) > 1
    grids = tuple(
        _captioned(exhibit, f"Instance {k}" if several else "")
        for k, exhibit in enumerate(witness.instances, 1)
    )
    cells = (cell for grid in grids for rows in grid.sections for row in rows for cell in row)
    return [Beside(grids), *irrationals(cells), *explanation(witness.explanation)]


def _captioned(exhibit: Exhibit, number: str) -> Grid:
    role = one_line(exhibit.role)
    numbered = role.lower().startswith(number.lower())
    caption = role[:1].upper() + role[1:] if numbered else ": ".join(filter(None, (number, role)))
    grid = exhibit_grid(exhibit, defused(caption))
    named = (tuple((defused(str(row[0])), *row[1:]) for row in rows) for rows in grid.sections)
    return replace(grid, sections=tuple(named))


def _minimality(result: Result) -> str:
    if result.witness is None or result.verdict is not Verdict.REFUTED or result.witness.is_table:
        return ""
    if result.witness.minimal:
        return "The witness is minimal: no smaller size in the scope has one."
    return "The witness is not known to be minimal."


def _settled(result: Result) -> list[str]:
    """A line for each kind of evidence, with the sizes that rest on it."""
    proved = words.with_verdict(result, Verdict.PROVED)
    if result.witness and result.verdict is Verdict.PROVED:
        return ["Evidence: the steps above, re-checked in exact arithmetic."]
    groups: defaultdict[tuple[Evidence | None, bool], list[ScopeResult]] = defaultdict(list)
    for size in proved:
        groups[size.evidence, size.vacuous and not result.vacuous].append(size)
    lines = []
    for (evidence, vacuous), sizes in groups.items():
        how = words.EVIDENCE[evidence] if evidence else "none recorded"
        if len(groups) == 1 and result.verdict is Verdict.PROVED and not vacuous:
            lines.append(f"Evidence: {how}.")
        else:
            where = words.sizes_words(result.domain, sizes)
            lines.append(f"Proved{', vacuously,' * vacuous} for {where}. Evidence: {how}.")
        lines += _notes(result, sizes)
    return lines


def _larger(result: Result) -> str:
    """What a proof in a bounded scope says of more agents."""
    scope = result.scope
    if result.verdict is not Verdict.PROVED or result.witness or scope.unbounded:
        return ""
    last = [size for size in result.scopes if size.agents == scope.agents[-1]]
    if last and all(map(_is_endless, last)):
        every = "any number of agents" if scope.agents[0] == 2 else "every larger number of agents"
        return f"The proof covers {every}, beyond the scope that was asked."
    if scope.agents == DEFAULT_AGENTS:
        return f"Larger numbers of agents, from {scope.agents.stop} on, are open. Try --agents any."
    return ""


def _is_endless(size: ScopeResult) -> bool:
    return bool(size.proof and size.proof.get("kind") == "widen" and not size.proof.get("to"))


def _open(result: Result) -> list[str]:
    sizes = words.with_verdict(result, Verdict.UNKNOWN)
    if not sizes or result.verdict is Verdict.PROVED:
        return []
    tried = sum(size.tried for size in result.scopes)
    lines = [f"Open for {words.sizes_words(result.domain, sizes)}.", *_notes(result, sizes)]
    if result.verdict is Verdict.UNKNOWN:
        lines.append(
            f"Tried {words.count(tried, 'instance')} in {result.seconds:.1f} s, which proves"
            " nothing."
        )
    return lines


def _notes(result: Result, sizes: Sequence[ScopeResult]) -> list[str]:
    noted: defaultdict[str, list[ScopeResult]] = defaultdict(list)
    for size in sizes:
        if size.note:
            noted[defused(one_line(size.note))].append(size)
    lines = [
        f"  {note}"
        if len(some) == len(sizes)
        else f"  {words.sizes_words(result.domain, some)}: {note}"
        for note, some in noted.items()
    ]
    more = len(lines) - MOST_NOTES
    return lines[:MOST_NOTES] + [f"  The JSON has {words.count(more, 'more note')}."] * (more > 0)


def _supports(result: Result) -> list[str]:
    lines = []
    for support in result.supports:
        where, evidence = words.summary(support)
        lines.append(
            f"Rests on {code_line(support.claim)} on {support.domain}: {support.verdict}, {where}"
            f" ({evidence})."
        )
    return lines


def _surprise(result: Result) -> Line | str:
    if result.expect in (None, result.verdict) or result.verdict is Verdict.UNKNOWN:
        return ""
    return Line(f"it was expected to be {result.expect}.", "not as expected:", "bad")


def proof_blocks(result: Result) -> list[Block]:
    """Each proof in words, then those of the results that it rests on."""
    from searcher.export.explain import explain_proof

    blocks: list[Block] = []
    shared: dict[object, list[ScopeResult]] = {}
    proved = words.with_verdict(result, Verdict.PROVED)
    endless = {x.alternatives: x for x in proved if _is_endless(x)}
    for k, own in enumerate(proved):
        wider = endless.get(own.alternatives)
        size = wider if wider and wider.proof and wider.proof["from"] <= own.agents else own
        general = size.proof and size.proof.get("kind") == "widen"
        shared.setdefault((size.alternatives, str(size.proof)) if general else k, []).append(size)
    for sizes in shared.values():
        if lines := explain_proof(result, first := sizes[0]):
            if first.proof and _is_endless(first):
                sizes = [replace(first, agents=max(2, first.proof["from"]), unbounded=True)]
            title = f"{code_line(result.claim)}, for {words.sizes_words(result.domain, sizes)}"
            blocks += paragraph(Line(title, "Proof of"), *lines)
    return blocks + [block for support in result.supports for block in proof_blocks(support)]
