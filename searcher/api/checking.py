"""One outcome against every property and rule of its domain."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from searcher.catalog import Catalog
from searcher.files.outcomes import Given
from searcher.language.syntax import Definition, Notion
from searcher.model import clock
from searcher.model.assessment import Assessment, Graded
from searcher.model.instance import Instance
from searcher.model.numbers import DegreeTooHigh
from searcher.verify.findings import Judgement, show_outcome
from searcher.verify.properties import judge

FIRST_SHARE = 0.02
NEARBY_SECONDS = 2.0


def assess_outcome(
    instance: Instance,
    given: Given,
    catalog: Catalog,
    names: Sequence[str],
    timeout: float,
    progress: Callable[[str], None],
) -> Assessment:
    """Judge the named notions, or all if none is named.

    Each gets a short turn first, so that a hard one cannot use up the time of the easy ones.
    """
    definitions = [catalog.notion(name).definition for name in names] or catalog.definitions()
    found: dict[Definition, Judgement] = {}
    graded: dict[str, Graded] = {}
    with clock.limit(timeout):
        slow = []
        for definition in definitions:
            progress(definition.name)
            with clock.limit(timeout * FIRST_SHARE):
                found[definition] = _judge(definition, instance, given)
                if clock.remaining() <= 0:
                    slow.append(definition)
        for k, definition in enumerate(slow):
            progress(definition.name)
            with clock.limit(clock.remaining() / (len(slow) - k)):
                if (second := _judge(definition, instance, given)).holds is not None:
                    found[definition] = second
        for definition, judgement in found.items():
            near = _nearby(definition, instance, given) if judgement.holds is False else ()
            graded[definition.name] = Graded(
                judgement.holds,
                definition.kind,
                (*judgement.lines, *near),
                judgement.details,
                within_rounding=bool(near),
            )
    return Assessment(instance, given.outcome, graded, (given.note,) if given.note else ())


def _judge(definition: Definition, instance: Instance, given: Given) -> Judgement:
    try:
        return judge(Notion(definition), instance, given.outcome)
    except DegreeTooHigh as error:
        return Judgement(None, (str(error),))


def _nearby(definition: Definition, instance: Instance, given: Given) -> tuple[str, ...]:
    """A remark if the rule has an outcome that the decimals given may be a rounding of."""
    if definition.builtin and definition.kind == "rule" and any(given.slack):
        from searcher.rules import rule_outcomes

        with suppress(clock.OutOfTime, DegreeTooHigh), clock.limit(NEARBY_SECONDS):
            room = max(given.slack)
            for outcome in rule_outcomes(definition.name, instance) or ():
                if all(
                    y - room <= x <= y + room for x, y in zip(outcome, given.typed, strict=True)
                ):
                    shown = show_outcome(instance, outcome)
                    return (f"But the rule returns {shown}, which rounds to the outcome given.",)
    return ()
