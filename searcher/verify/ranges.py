"""Where a product of affine functions of an outcome is least, and where it is greatest."""

from collections.abc import Sequence
from functools import lru_cache
from math import prod

from searcher.algebra.conditions import all_of, atom
from searcher.algebra.decide.solving import satisfy
from searcher.algebra.polynomials import Poly, Undecided
from searcher.model.instance import ONE, Instance, Outcome
from searcher.verify.products import MAX_SIGNED, DisjunctiveProgram
from searcher.verify.symbolic import Unknown

MAX_ALTERNATIVES = 1000


@lru_cache(maxsize=256)
def extremes(instance: Instance, factors: tuple[Poly, ...]) -> tuple[Outcome, Outcome]:
    """The factors are in the variables of `Unknown(instance)`. May raise `Undecided`."""
    return _greatest(instance, [-factors[0], *factors[1:]]), _greatest(instance, factors)


def _greatest(instance: Instance, factors: Sequence[Poly]) -> Outcome:
    point = Unknown(instance)
    inside = point.is_outcome()
    negative = (satisfy(all_of([inside, atom(-factor, ">")])) for factor in factors)
    signed = [k for k, model in enumerate(negative) if model is not None]
    if len(signed) > MAX_SIGNED:
        raise Undecided("too many factors of a product can be negative")
    if programs := DisjunctiveProgram(factors, inside, signed).programs:
        rivals = [program for program in programs if program.upper >= programs[0].lower]
        return point.at(max(rivals, key=lambda x: x.product(x.maximiser)).maximiser)
    # The product is positive nowhere, so 0 is the best that it can be.
    for factor in factors:
        if (model := satisfy(all_of([inside, atom(factor, "==")]))) is not None:
            return point.at(model)
    # No factor changes its sign. So the logarithm of the product's size is concave.
    if prod(map(len, instance.simplices)) > MAX_ALTERNATIVES:
        raise Undecided("there are too many alternatives")
    return max(
        instance.pure_outcomes(),
        key=lambda outcome: prod((f.at(dict(enumerate(outcome))) for f in factors), start=ONE),
    )
