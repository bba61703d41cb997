"""The relations between records, as one viewer may see and change them."""

from enum import StrEnum

from jeeves.catalog.catalog import Catalog
from jeeves.catalog.record import Record
from jeeves.errors import BadParameter, MetadataNotFound


class Direction(StrEnum):
    NORMAL = "normal"  # the records that it points to
    REVERSE = "reverse"  # those that point to it
    FULL = "full"


class Relations:
    """A parent points to a child. The relation is the parent's, so those who may edit the parent change it."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog, self._site = catalog, catalog.site

    def of(self, key: int | str, direction: Direction = Direction.NORMAL) -> list[Record]:
        """Those that the viewer may see, by id."""
        id, read = self._catalog.viewable(key).id, self._site.records
        ids: set[int] = set()
        if direction is not Direction.REVERSE:
            ids.update(read.related([id]).get(id, ()))
        if direction is not Direction.NORMAL:
            ids.update(read.related([id], reverse=True).get(id, ()))
        return self._catalog.visible(read.get(sorted(ids)))

    def add(self, parent: int | str, child: int | str) -> tuple[Record, Record, bool]:
        """The two records, and whether the relation is new."""
        with self._site.store.transaction():
            one, other = self._catalog.editable(parent), self._catalog.viewable(child)
            if one.id == other.id:
                raise BadParameter("childId", child, "is the parent itself")
            return one, other, self._site.writer.relate(one.id, other.id)

    def remove(self, parent: int | str, child: int | str) -> None:
        """The child may since have been hidden from the viewer."""
        with self._site.store.transaction():
            one, other = self._catalog.editable(parent), self._site.records.find(child)
            if other is None:
                raise MetadataNotFound(subject=child)
            self._site.writer.unrelate(one.id, other.id)
