"""The theorem `main` of a refuted claim: what the definitions say of its witness."""

from fractions import Fraction

from searcher.catalog import Catalog
from searcher.export.coq.premises import fixed_name
from searcher.export.coq.printer import NOT, Printer
from searcher.export.coq.rules import Exporter
from searcher.export.coq.tables import Tabled, rational
from searcher.export.coq.text import Missing, numeral, rows_text
from searcher.kernel.problem import OUTCOME
from searcher.kernel.terms import Term
from searcher.language import syntax as s
from searcher.language.forms import Existence, Implication
from searcher.model.results import Witness
from searcher.numbers.poly import Poly
from searcher.verify.properties import judge


def refuted(
    exporter: Exporter, witness: Witness, claim: Implication | Existence, catalog: Catalog
) -> tuple[str, list[str]]:
    """The statement, and the tactics that prove it."""
    exhibit, domain = witness.instances[0], exporter.page.domain(catalog.domain)
    table = Tabled(exporter, catalog, exhibit.instance)
    printer = Printer.of_outcome(exporter.page)
    head = f"let I := table {rows_text(table.rows)} in"
    lines = [*table.concretely(), *table.opened()]
    if isinstance(claim, Existence):
        none = f"(forall x, lottery I x -> {printer.formula(s.Not(claim.rule))})"
        lines += ["refine (conj D' _). intros x' x'_ok A'.", *table.refuted({"A'": claim.rule})]
        return f"{head} {domain} I /\\ {none}", lines
    if exhibit.outcome is None:
        raise Missing("a witness without an outcome")
    holds, fails = claim.premise, claim.conclusion
    if claim.both_ways and not judge(holds, exhibit.instance, exhibit.outcome).holds:
        holds, fails = fails, holds
    weights, m, private = rational(exhibit.outcome), exhibit.instance.m, catalog.domain.is_private
    shares = rows_text([weights[k : k + m] for k in range(0, len(weights), m)])
    outcome = f"given_by {shares if private else shares[1:-1]}"
    fixed, setting = _values(table, weights), table.case.formulas().setting
    lottery = "listed_lottery E' E''" if private else "listed_lottery E''"
    values = ((fixed_name(x), setting.show(x), numeral(value)) for x, value in fixed.items())
    lines += [
        f"pose (x' := {outcome}).",
        f"assert (x'_ok : lottery I x') by (apply ({lottery}); clear; calculate).",
        *(f"assert ({name} : {x} = {value}) by (clear; calculate)." for name, x, value in values),
        "refine (conj D' (conj x'_ok (conj _ _))).",
        "{ apply NNPP; intros A'.",
        *table.refuted({"A'": s.Not(holds)}, fixed),
        "}",
        "intros A'.",
        *table.refuted({"A'": fails}, fixed),
    ]
    parts = f"{domain} I", "lottery I x", printer.formula(holds, NOT), printer.formula(s.Not(fails))
    return f"{head} let x := {outcome} in " + " /\\ ".join(parts), lines


def _values(table: Tabled, weights: list[Fraction]) -> dict[Term, Fraction]:
    """The outcome's weights and costs, by the kernel's terms."""
    world, columns, agents = table.blank.world, table.case.columns, table.view.listed
    if world.domain.is_private:
        terms = [world.share(i, item, OUTCOME) for i in agents for item in columns]
    else:
        terms = [world.prob(column, OUTCOME) for column in columns]
    terms += (world.cost(i, OUTCOME) for i in agents)
    values = [*weights, *rational(table.instance.cost_vector(tuple(weights)))]
    return {Poly.of(each).variables[0]: value for each, value in zip(terms, values, strict=True)}
