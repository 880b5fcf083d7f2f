"""The checked syntax tree. Every node is immutable, and variables are referred to by name.

The outcome being judged is the lottery variable `OUTCOME`. On the goods domains `Cost` and
`Extreme` stand for `value`, `vmin` and `vmax`.

Terms take values in the extended reals. 0/0 is 1, a positive number over 0 is +inf, a negative one
is -inf, and a finite number over an infinite one is 0. An infinite number over 0 keeps its sign.
inf - inf, 0 * inf and inf / inf are undefined, and so is anything computed from them. Every
comparison with an undefined side is false, `!=` included. An empty `sum` is 0, an empty `product`
1, an empty `min` +inf and an empty `max` -inf.

On a private domain a lottery is an allocation and an alternative is an integral allocation. `Prob`
reads an allocation as the lottery that assigns each item independently.

Only the body of an axiom has `primed` nodes. They speak of the second instance.
"""

from collections.abc import Callable
from dataclasses import field
from enum import StrEnum
from fractions import Fraction
from typing import ClassVar, Literal, TypeAlias

from searcher.model.domains import Domain
from searcher.model.record import Record

OUTCOME = "outcome"


class Sort(StrEnum):
    """What a variable ranges over. An item is a chore or a private good."""

    AGENT = "agent"
    COALITION = "coalition"
    ALTERNATIVE = "alternative"
    LOTTERY = "lottery"
    REAL = "real"
    ITEM = "item"
    TABLE = "table"


class Binder(Record):
    """A bound variable. An agent may be confined to a coalition, or to the agents outside it.

    A coalition is never empty. A table holds one real for each combination of its `indices`.
    """

    name: str
    sort: Sort
    coalition: str | None = None
    inside: bool = True
    indices: tuple[Sort, ...] = ()
    primed: bool = False


class Const(Record):
    value: Fraction


class AgentCount(Record):
    """`n`."""

    primed: bool = False


class Size(Record):
    coalition: str


class Cost(Record):
    """An agent's cost for a lottery, an alternative or one whole item."""

    agent: str
    at: str = OUTCOME
    primed: bool = False


class Extreme(Record):
    """`cmin` or `cmax`."""

    kind: Literal["min", "max"]
    agent: str
    primed: bool = False


class Prob(Record):
    """The probability of an alternative under a lottery."""

    alternative: str
    at: str = OUTCOME


class Share(Record):
    """An agent's share of an item under a lottery or an alternative."""

    agent: str
    item: str
    at: str = OUTCOME


class Real(Record):
    """A real variable, or with `indices` one entry of a table."""

    name: str
    indices: tuple[str, ...] = ()


class Arith(Record):
    """A binary operation. `-t` is `0 - t`."""

    op: Literal["+", "-", "*", "/"]
    left: "Term"
    right: "Term"


class Aggregate(Record):
    """Any of the four over agents; all but `product` also over alternatives or items."""

    kind: Literal["sum", "product", "min", "max"]
    binder: Binder
    body: "Term"


class Pick(Record):
    """The smaller or the larger of two terms."""

    kind: Literal["min", "max"]
    left: "Term"
    right: "Term"


class Where(Record):
    """The term where the condition holds. Elsewhere it is 0, even if the term is undefined."""

    condition: "Formula"
    body: "Term"


Leaf: TypeAlias = Const | AgentCount | Size | Cost | Extreme | Prob | Share | Real
Term: TypeAlias = Leaf | Arith | Aggregate | Pick | Where
Relation: TypeAlias = Literal["<", "<=", "==", "!=", ">=", ">"]


class Compare(Record):
    op: Relation
    left: Term
    right: Term


class Same(Record):
    """Two names of agents, of alternatives or of items mean the same one."""

    left: str
    right: str


class Member(Record):
    """`i in S`."""

    agent: str
    coalition: str


class Not(Record):
    body: "Formula"


class And(Record):
    """A conjunction; true if empty."""

    parts: tuple["Formula", ...]


class Or(Record):
    """A disjunction; false if empty. `A => B` is `not A or B`."""

    parts: tuple["Formula", ...]


class Iff(Record):
    left: "Formula"
    right: "Formula"


class Quantified(Record):
    kind: Literal["forall", "exists"]
    binder: Binder
    body: "Formula"


class Optimal(Record):
    """The body of a `minimize` or `maximize` rule. Both parts speak of `OUTCOME`.

    It holds if the outcome meets `among`, and no lottery that meets `among` has a strictly better
    objective.
    """

    sense: Literal["minimize", "maximize"]
    objective: Term
    among: "Formula"


class Notion(Record):
    """A named property or rule, said of the lottery or alternative `at`."""

    definition: "Definition"
    at: str = OUTCOME
    primed: bool = False


class Returned(Record):
    """In an axiom: the rule returns the lottery `at`. Each rule's `Notion` takes this place."""

    at: str
    primed: bool = False


Formula: TypeAlias = (
    Compare | Same | Member | Not | And | Or | Iff | Quantified | Optimal | Notion | Returned
)
TRUE = And(())
ZERO, ONE = Const(Fraction(0)), Const(Fraction(1))


class Definition(Record, eq=False):
    """A notion, resolved for one domain. The only free variable of `body` is `OUTCOME`.

    Definitions compare by identity. `text` is the source, and `comment` the lines above it.
    """

    name: str
    kind: Literal["property", "rule"]
    body: Formula = field(repr=False)
    builtin: bool = False
    text: str = field(default="", repr=False)
    comment: str = field(default="", repr=False)
    origin: str = field(default="", repr=False)
    domain: Domain | None = field(default=None, repr=False)


class Change(StrEnum):
    """How the second instance of an axiom comes from the first."""

    ADD_AGENT = "adding agent"
    ADD_ALTERNATIVE = "adding alternative"
    ADD_ITEM = "adding item"
    AGENT = "changing agent"
    EVERYTHING = "changing everything"
    COLUMNS = "changing alternatives"
    SCALE = "scaling agent"
    SWAP_AGENTS = "swapping agents"
    SWAP_COLUMNS = "swapping alternatives"


class Edit(Record):
    """A change, with the variables that stand for what it adds, changes or swaps."""

    change: Change
    binders: tuple[Binder, ...] = ()


class AxiomDefinition(Record, eq=False):
    """A requirement on a rule, resolved for one domain.

    `body` must hold of every two instances that `edit` relates, or without one of every instance.
    Its only free variables are the edit's. `link` gives, by name, what an edit's two instances
    have in common. The other fields are as in a `Definition`.
    """

    name: str
    edit: Edit | None = field(repr=False)
    body: Formula = field(repr=False)
    builtin: bool = False
    text: str = field(default="", repr=False)
    comment: str = field(default="", repr=False)
    origin: str = field(default="", repr=False)
    link: Callable[[str], tuple[tuple[str, ...], Formula]] | None = field(default=None, repr=False)
    kind: ClassVar[str] = "axiom"

    def __str__(self) -> str:
        return self.name
