"""The classes of instances that a claim can range over."""

from collections.abc import Callable, Mapping
from enum import StrEnum
from fractions import Fraction
from typing import Any, NamedTuple, Self

_ZERO_ONE = (Fraction(0), Fraction(1))
_GOODS = {"is_goods": True, "entry_word": "value", "fewest_columns": 1}
_ITEMS = {"is_private": True, "column_word": "good", "fewest_columns": 1}
_CHORES = _ITEMS | {"column_word": "chore", "has_zero_entries": False}


class Fact(NamedTuple):
    """A closed formula that holds in every instance of a domain with enough agents.

    `definition` gives its syntax tree. It is `standing` if it holds on all of the domain's root.
    """

    definition: Callable[[], Any]
    standing: bool = False
    fewest_agents: int = 1


class _Fields:
    """What is known of a domain's instances. The defaults are those of public bads."""

    description: str
    parent: "Domain | None" = None
    is_private: bool = False  # Columns are items to divide, so that an outcome is an allocation.
    is_goods: bool = False  # Entries are values, where more is better.
    column_word: str = "alternative"
    entry_word: str = "cost"
    has_zero_entries: bool = True  # The standing assumptions let an entry be 0.
    has_zero_columns: bool = False  # They let a whole column be 0.
    fewest_columns: int = 2  # Public bads need two, as nobody is indifferent.
    levels: tuple[Fraction, ...] = ()  # If known, all that an entry can be, in rising order.
    has_martyrs: bool = False  # Each agent has an alternative that costs only them.
    is_normalised: bool = False  # A quantity that grows with an agent's scale has a given value.
    conditions: tuple[Any, ...] = ()  # Definitions to be met, besides the hand-written tests.
    facts: Mapping[str, Fact]  # What a proof may assume, by name. The catalogue supplies them.
    # For a user's domain: what tells it from another of its name, the files that define it, and
    # how another process makes it.
    wording: tuple[str, ...] = ()
    sources: tuple[Any, ...] = ()
    recipe: tuple[Callable[..., "Domain"], tuple[Any, ...]] | None = None


class Domain(_Fields, StrEnum):
    """A class of instances. It equals its name.

    Each is a record: a root, which has only the standing assumptions, or a restriction of its
    `parent`. The members are the built-in ones, and the catalogue derives a user's from them. Code
    asks for the fields, and never which domain it has.
    """

    _value_: str

    GENERAL = "general", "public bads"
    AXES_CUTTING = "axes_cutting", "axes-cutting public bads", "general", {"has_martyrs": True}
    BINARY = "binary", "public bads with costs 0 or 1", "general", {"levels": _ZERO_ONE}
    PRIVATE = "private", "private chores", "", _CHORES
    GOODS = "goods", "public goods", "", _GOODS | {"has_zero_columns": True}
    PRIVATE_GOODS = "private_goods", "private goods", "", _GOODS | _ITEMS
    APPROVAL = "approval", "public goods with values 0 or 1", "goods", {"levels": _ZERO_ONE}

    def __new__(cls, name: str, text: str = "", parent: str = "", fields: Any = ()) -> Self:
        domain = str.__new__(cls, name)
        if parent:
            vars(domain).update(vars(cls[parent.upper()]), parent=cls[parent.upper()])
        vars(domain).update(fields, _value_=name, description=text)
        return domain

    def derive(self, name: str, **fields: Any) -> "Domain":
        """A domain that is no member, with this one's fields but for those given."""
        domain = str.__new__(Domain, name)
        vars(domain).update(vars(self), **fields, _value_=name, _name_=name.upper())
        return domain

    def __eq__(self, other: object) -> bool:
        same = not isinstance(other, Domain) or self.wording == other.wording
        return same and str.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = str.__hash__

    def __reduce_ex__(self, protocol: object) -> Any:
        return self.recipe or (Domain, (self.value,))

    @property
    def lineage(self) -> tuple["Domain", ...]:
        """This domain, its parent, and so on to the root. Each contains those before it."""
        return (self, *self.parent.lineage) if self.parent else (self,)

    @property
    def root(self) -> "Domain":
        """The widest domain with this one's kind of instance and its notions."""
        return self.parent.root if self.parent else self

    @property
    def has_one_level(self) -> bool:
        """Whether all positive entries are known to be the same number."""
        return sum(level > 0 for level in self.levels) == 1

    @property
    def has_fixed_scale(self) -> bool:
        """Whether rescaling an agent is known to lead outside."""
        return self.is_normalised or self.has_one_level

    def columns_for(self, agents: int) -> int:
        """A number of columns below which there is no instance with so many agents."""
        return max(self.fewest_columns, agents * self.has_martyrs)

    def has_instances(self, agents: int, columns: int) -> bool:
        """False only if there is no instance of this size. For a built-in domain it is exact."""
        # A lone agent pays for every public bad, and with one level of cost would be indifferent.
        lonely = self.has_one_level and not (self.is_goods or self.is_private)
        return agents >= 1 + lonely and columns >= self.columns_for(agents)
