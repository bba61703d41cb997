"""A record as the catalogue knows it, apart from its document."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple, TypeAlias

from jeeves.viewer import ALL_GROUP, Operation

Grants: TypeAlias = Mapping[int, frozenset[Operation]]  # by group
PUBLIC: Grants = {ALL_GROUP: frozenset({Operation.VIEW})}


class Kind(StrEnum):
    """The values are those of `isTemplate`."""

    RECORD = "n"
    TEMPLATE = "y"
    SUBTEMPLATE = "s"


class Access(StrEnum):
    """A public file needs the right to view its record, and a private one the right to download."""

    PUBLIC = "public"
    PRIVATE = "private"


class Record(NamedTuple):
    id: int
    uuid: str  # any text
    schema: str
    kind: str  # a value of Kind
    public: int  # 1 if the group `all` may see it
    owner: int
    owner_group: int | None
    source: str
    node: int | None  # the harvesting node that brought it
    created: str
    changed: str
    touched: int  # when anything about it last changed here, in microseconds since 1970
    date_stamp: str  # the document's own, in UTC; else `created`
    rating: int
    popularity: int
    version: int
    digest: str  # of the document


@dataclass(frozen=True)
class Attachment:
    access: Access
    name: str
    digest: str  # the key in `Files`
    size: int
    changed: str
