"""A checked proof as a theorist would write it. Each line is read off the kernel's theorem."""

import re
from itertools import groupby

from searcher.export import notation as n
from searcher.export.explain.argument import Argument
from searcher.export.explain.formulas import Formulas
from searcher.export.explain.terms import Terms
from searcher.export.notation import Sentence, listed, say
from searcher.export.reading import read
from searcher.kernel.ground import Env
from searcher.kernel.normal import Normalizer
from searcher.kernel.problem import OUTCOME, Problem, fact
from searcher.kernel.rules.closing import Farkas, Solver
from searcher.kernel.theorem import Rule
from searcher.kernel.world import FIRST, World
from searcher.language import syntax as s
from searcher.language.claims import Impossibility
from searcher.language.walk import descendants, free_variables
from searcher.model.domains import Domain
from searcher.model.results import Result, ScopeResult
from searcher.verify.proofs import last_cases, reasons
from searcher.verify.results import read_claim, theorem_at

MOST_ALIKE = 3


def explain_proof(result: Result, size: ScopeResult) -> list[str]:
    """The proof at one size, a line at a time. Lines with formulas are `Sentence`s."""
    if size.proof is None or isinstance(read_claim(result)[0], Impossibility):
        return []
    theorem = theorem_at(result, size)
    lines = list(dict.fromkeys(reasons(theorem)))
    facts: dict[tuple[str, Domain], None] = {}
    cases = [
        (
            _in_words_of(problem.world.domain, captions),
            _supposition(captions[0], problem, size),
            _leaf(problem, rule, facts),
        )
        for captions, problem, rule in last_cases(theorem)
    ]
    shown: tuple[str, ...] = ()
    for (opening, argument), alike in groupby(cases, lambda case: case[1:]):
        first, *others = ((opening, *captions[1:]) for captions, _, _ in alike)
        for depth, caption in enumerate(first):
            if shown[: depth + 1] != first[: depth + 1]:
                lines.append(
                    say("  " * (depth - 1), "Case ", read(caption), ":") if depth else caption
                )
        shown = first
        lines += (say("  " * len(first[1:]), line) for line in argument)
        lines += _likewise(first, [other for other in others if other != first])
    return [*lines, *([_legend(result.domain)] if cases else []), *(_fact(*key) for key in facts)]


def _in_words_of(domain: Domain, captions: tuple[str, ...]) -> tuple[str, ...]:
    """The kernel says cost where a domain of goods says value."""
    if not domain.is_goods:
        return captions
    return tuple(
        re.sub(r"\bc(?=m(in|ax)\(i\))", "v", x).replace("cost(i)", "value(i)") for x in captions
    )


def _likewise(first: tuple[str, ...], others: list[tuple[str, ...]]) -> list[Sentence]:
    """The next cases, if their arguments read the same word for word."""
    indent = "  " * len(first[2:])
    names = [listed(map(read, other[1:]), "; ", "; ") for other in others[-MOST_ALIKE:]]
    if others[MOST_ALIKE:]:
        lead = f"The same settles the next {len(others)} cases, up to the case "
        return [say(indent, lead, names[-1], ".")]
    return [say(indent, "The same settles the case ", name, ".") for name in names]


def _leaf(problem: Problem, rule: Rule, facts: dict[tuple[str, Domain], None]) -> list[Sentence]:
    if isinstance(rule, Farkas):
        argument = Argument(problem, rule.certificate)
        facts |= {(name, problem.world.domain): None for name in argument.facts}
        return argument.lines
    if isinstance(rule, Solver):
        return [say(f"Unsatisfiable according to {' and '.join(rule.solvers)}; no certificate.")]
    return [say(f"{problem.clash} both holds and fails.")]


def _supposition(claim: str, problem: Problem, size: ScopeResult) -> Sentence:
    """That the claim fails, and for an axiom how its two instances are told apart."""
    values = (x.env.values.get(name) for x in problem.givens for name in free_variables(x.formula))
    spoken = any(getattr(value, "name", "") == OUTCOME.name for value in values)
    at = say(" at the outcome ", n.symbol(OUTCOME.name)) if spoken else ""
    views, notes = problem.views, list[str]()
    most = max(len(view.agents or ()) for view in views)
    for view in views:
        if view.alias:
            notes.append(" Agent {1} is agent {0} in the second instance.".format(*view.alias))
        elif view.agents and len(view.agents) < most:
            notes.append(f" Agent {most} is the one who joins.")
        elif view.without:
            notes.append(say(" There are ", n.symbol("n"), " agents, with the one who joins."))
        if view.table or view.space:
            notes.append(" Primes mark the second instance, the one after the change.")
    stated = s.And(tuple(given.formula for given in problem.givens))
    if any(isinstance(node, s.Returned) for node in descendants(stated)):
        mark = n.compare(n.call(n.symbol("returned"), n.symbol("y")), ">", n.number(0))
        notes.append(say(" Write ", mark, " if the rule returns ", n.symbol("y"), "."))
    agents = f" for {most} agent{'s' * (most > 1)}" * (most not in (0, size.agents))
    return say(f"Suppose that `{claim}` fails{agents}", at, ".", *notes)


def _legend(domain: Domain) -> Sentence:
    i, y, a, b = map(n.symbol, "iyab")
    cost = n.call(n.of_agent(domain.entry_word[0], i), y)
    other = say(n.call(y, a), " is the probability of ", a)
    if domain.is_private:
        other = say(n.call(y, i, b), " is their share of ", b)
    own = say(cost, f" is the {domain.entry_word} of ", y, " to agent ", i)
    return say("Notation: ", own, ", and ", other, ".")


def _fact(name: str, domain: Domain) -> Sentence:
    formulas = Formulas(World(domain, None, least=2), Terms(domain), [FIRST])
    body = Normalizer(domain.is_goods, frozenset())(fact(name, domain).body)
    said = formulas.statement(body, Env({}, FIRST))
    assert said, "a fact speaks of one instance"
    parts = said.parts if said.word == "and" else (said,)
    return say(f"The fact {name}: ", listed((x.words for x in parts), "; ", "; "), ".")
