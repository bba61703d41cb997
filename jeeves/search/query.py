"""The one query tree. Every protocol parses into it.

A field may have several values, and a test holds if any of them passes. Case and accents count only where
`match_case` says so, but accents always count in IDENTIFIER, SCHEMA and SOURCE.
A record without the field passes no test but `Missing`, so it passes every `Not`.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum
from typing import Literal, TypeAlias

from jeeves.boxes import Box
from jeeves.search.fields import Field
from jeeves.viewer import Operation


@dataclass(frozen=True)
class And:
    parts: tuple["Query", ...]


@dataclass(frozen=True)
class Or:
    parts: tuple["Query", ...]


@dataclass(frozen=True)
class Not:
    part: "Query"


@dataclass(frozen=True)
class Words:
    """Every word of `text` occurs in the field: ANY, TITLE, ABSTRACT or KEYWORD.

    `*` and `?` are wildcards within a word. Below a `similarity` of 1, near spellings and other forms of a
    word count too. Text with no word in it matches nothing, unless it is `*`.
    """

    field: Field
    text: str
    similarity: float = 1.0


@dataclass(frozen=True)
class Phrase:
    """The words occur side by side, in order, within one value of the field."""

    field: Field
    text: str


@dataclass(frozen=True)
class Equals:
    """A whole value is equal. For ANY, which has no one value, this is a phrase. For dates see `Compare`."""

    field: Field
    value: str | int
    match_case: bool = False


@dataclass(frozen=True)
class OneOf:
    """A whole value, such as IDENTIFIER or ID, is exactly one of any number of values."""

    field: Field
    values: tuple[str, ...] | tuple[int, ...]


@dataclass(frozen=True)
class Like:
    """A whole value fits the pattern: `%` is any text, `_` one character, and `\\` takes the next literally.

    For ANY the pattern may lie anywhere in the text, from the edge of a word to the edge of a word.
    """

    field: Field
    pattern: str


@dataclass(frozen=True)
class Compare:
    """Dates, numbers, or text in folded order. The date `2020` is a whole year: `<=` reaches its end."""

    field: Field
    operator: Literal["<", "<=", "=", ">=", ">"]
    value: str | int


@dataclass(frozen=True)
class During:
    """One date or period meets the time from `start` to `end`, inclusive. An empty side is open."""

    field: Field
    start: str = ""
    end: str = ""


@dataclass(frozen=True)
class Missing:
    field: Field


class Relation(Enum):
    """How one of a record's boxes lies to the shape. DISJOINT needs a box, and holds of all of them."""

    INTERSECTS = "intersects"
    DISJOINT = "disjoint"
    EQUALS = "equals"
    CONTAINS = "contains"  # the box covers the shape
    WITHIN = "within"  # the shape covers the box
    OVERLAPS = "overlaps"  # these three are as in OGC Simple Features
    TOUCHES = "touches"
    CROSSES = "crosses"


@dataclass(frozen=True)
class Spatial:
    """`shape` is a box, or WKT with longitude first."""

    relation: Relation
    shape: Box | str


@dataclass(frozen=True)
class Granted:
    """One of the groups has one of the operations."""

    groups: tuple[int, ...]
    operations: tuple[Operation, ...]


Query: TypeAlias = (
    And | Or | Not | Words | Phrase | Equals | OneOf | Like | Compare | During | Missing | Spatial | Granted
)

EVERYTHING = And(())
NOTHING = Or(())


def all_of(parts: Iterable[Query]) -> Query:
    flat = tuple(inner for part in parts for inner in (part.parts if isinstance(part, And) else (part,)))
    return flat[0] if len(flat) == 1 else And(flat)


def any_of(parts: Iterable[Query]) -> Query:
    flat = tuple(inner for part in parts for inner in (part.parts if isinstance(part, Or) else (part,)))
    return flat[0] if len(flat) == 1 else Or(flat)


@dataclass(frozen=True)
class Sort:
    """One key of an order. With no field it is relevance, best first. The record's id settles every tie."""

    field: Field | None = None
    descending: bool = False
