"""Other wordings of the built-in notions whose unknowns the filter would not guess well."""

from functools import lru_cache

from searcher.catalog import load_catalog, parse_claim
from searcher.language import syntax as s
from searcher.language.claims import formulas_of
from searcher.model.domains import Domain

# Hall's condition: any agents' favourites have at least these agents' weight.
_DICTATORS = """forall coalition S: n * sum(alternative a
    where exists i in S: {}(i, a) == {}(i): prob(a)) >= size(S)"""
_BADS = {
    # The least alpha that the others accept is the best for the coalition.
    "be_core": """not exists coalition S, lottery y: let alpha =
        max(0, max(i not in S where cost(i, y) > 0: cost(i, y) / cost(i))) in
        let room = (n - (n - size(S)) * alpha) / size(S) in
        (forall i in S: cost(i, y) <= room * cost(i))
        and (exists i in S: cost(i, y) < room * cost(i))""",
    # An agent who pays nothing can be paid whatever is left over.
    "weak_lindahl": """pf or (exists i: cost(i) == 0) and forall alternative a:
        prob(a) > 0 => sum(i where cost(i) > 0: cost(i, a) / cost(i)) <= n""",
}
_PUBLIC_BADS = _BADS | {"random_dictatorship": _DICTATORS.format("cost", "cmin")}
_PUBLIC_GOODS = {"random_dictatorship": _DICTATORS.format("value", "vmax")}


@lru_cache(maxsize=1024)
def body_of(definition: s.Definition, domain: Domain) -> s.Formula:
    """A formula of the outcome that says what the definition does."""
    if domain.is_goods:
        texts = {} if domain.is_private else _PUBLIC_GOODS
    else:
        texts = _BADS if domain.is_private else _PUBLIC_BADS
    if definition.builtin and definition.name in texts:
        return _parsed(texts[definition.name], domain.root)
    return definition.body


@lru_cache(maxsize=16)
def _parsed(text: str, domain: Domain) -> s.Formula:
    return formulas_of(parse_claim(f"exists ({text})", load_catalog(domain)))[0]
