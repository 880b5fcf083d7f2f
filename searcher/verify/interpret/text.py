"""Terms as a user would write them."""

from searcher.language import syntax as s
from searcher.model.domains import Domain


def show_term(term: s.Term, domain: Domain, level: int = 0) -> str:
    """The term's text, in brackets if it binds less tightly than `level`: 1 a sum, 2 a product."""
    match term:
        case s.Const(value):
            return f"({value})" if level > 1 and value.denominator > 1 else str(value)
        case s.AgentCount():
            return "n"
        case s.Size(coalition):
            return _call("size", coalition)
        case s.Cost(agent, at):
            return _call(domain.entry_word, agent, at)
        case s.Extreme(kind, agent):
            return _call(domain.entry_word[0] + kind, agent)
        case s.Prob(alternative, at):
            return _call("prob", alternative, at)
        case s.Share(agent, item, at):
            return _call("share", agent, item, at)
        case s.Real(name, indices):
            return _call(name, *indices) if indices else name
        case s.Arith(op, left, right):
            own = 1 if op in "+-" else 2
            text = f"{show_term(left, domain, own)} {op} {show_term(right, domain, own + 1)}"
            return f"({text})" if own < level else text
        case s.Aggregate(kind, binder, body):
            over = binder.name
            if binder.sort is not s.Sort.AGENT:
                over = f"{domain.column_word if binder.sort is s.Sort.ITEM else binder.sort} {over}"
            if binder.coalition:
                over += f" {'in' if binder.inside else 'not in'} {binder.coalition}"
            return f"{kind}({over}: {show_term(body, domain)})"


def _call(function: str, *arguments: str) -> str:
    return f"{function}({', '.join(name for name in arguments if name != s.OUTCOME)})"
