"""Reads records and what hangs on them, many at a time. It checks no rights: `Catalog` does."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any

from jeeves.catalog.cards import read_card
from jeeves.catalog.record import Access, Attachment, Grants, Record
from jeeves.errors import MetadataNotFound
from jeeves.schemas import Fields
from jeeves.store import Store
from jeeves.store.packing import unpack
from jeeves.viewer import Operation, from_mask
from jeeves.xml import Element, parse

_COLUMNS = ", ".join("standard" if name == "schema" else name for name in Record._fields)


def in_chunks(ids: Sequence[int], size: int = 200) -> Iterator[Sequence[int]]:
    return (ids[start : start + size] for start in range(0, len(ids), size))


class Records:
    """Each plural method returns a dict by id, which lacks the records that have no such thing."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def find(self, key: int | str) -> Record | None:
        """By local id or by identifier."""
        column = "id" if isinstance(key, int) else "uuid"
        rows = self._store.sql(f"SELECT {_COLUMNS} FROM record WHERE {column} = ?", (key,)).fetchall()
        return Record._make(rows[0]) if rows else None

    def get(self, ids: Sequence[int]) -> list[Record]:
        """In the order given, without those that are gone."""
        found = {row[0]: Record._make(row) for row in self._rows(_COLUMNS, "record", ids, "id")}
        return [found[id] for id in ids if id in found]

    def by_uuid(self, uuids: Collection[str]) -> dict[str, Record]:
        return {row[1]: Record._make(row) for row in self._rows(_COLUMNS, "record", uuids, "uuid")}

    def ids(self) -> list[int]:
        return [row[0] for row in self._store.sql("SELECT id FROM record ORDER BY id")]

    def documents(self, ids: Collection[int]) -> dict[int, bytes]:
        """UTF-8 without a declaration."""
        return {record: unpack(data) for record, data in self._rows("record, data", "document", ids)}

    def document(self, id: int) -> bytes:
        return _one(self.documents([id]), id)

    def root(self, id: int) -> Element:
        return parse(self.document(id))

    def cards(self, ids: Collection[int], without: Collection[str] = ()) -> dict[int, Fields]:
        return {
            record: read_card(card, without) for record, card in self._rows("record, card", "document", ids)
        }

    def card(self, id: int) -> Fields:
        return _one(self.cards([id]), id)

    def names(self, ids: Collection[int]) -> dict[int, str]:
        """The titles given to templates."""
        return {record: name for record, name in self._rows("record, name", "document", ids) if name}

    def grants(self, ids: Collection[int]) -> dict[int, Grants]:
        found: dict[int, dict[int, frozenset[Operation]]] = defaultdict(dict)
        for record, group, mask in self._rows("record, group_id, operations", "privilege", ids):
            found[record][group] = from_mask(mask)
        return dict(found)

    def categories(self, ids: Collection[int]) -> dict[int, list[int]]:
        return _grouped(sorted(self._rows("record, category", "record_category", ids)))

    def category_names(self, ids: Collection[int]) -> dict[int, list[str]]:
        table = "record_category JOIN category c ON c.id = category"
        return _grouped((r, name) for r, _, name in sorted(self._rows("record, c.id, c.name", table, ids)))

    def attachments(self, ids: Collection[int]) -> dict[int, list[Attachment]]:
        rows = sorted(self._rows("record, access, name, digest, size, changed", "attachment", ids))
        return _grouped((record, Attachment(Access(access), *rest)) for record, access, *rest in rows)

    def related(self, ids: Collection[int], reverse: bool = False) -> dict[int, list[int]]:
        """The records that each points to or, with `reverse`, that point to it."""
        own, other = ("related", "record") if reverse else ("record", "related")
        return _grouped(sorted(self._rows(f"{own}, {other}", "relation", ids, own)))

    def _rows(self, columns: str, table: str, keys: Collection[Any], key: str = "record") -> list[tuple]:
        if not keys:
            return []
        test, values = ("= ?", list(keys)) if len(keys) == 1 else self._store.among(keys)
        return self._store.sql(f"SELECT {columns} FROM {table} WHERE {key} {test}", values).fetchall()


def _one(found: dict[int, Any], id: int) -> Any:
    if id not in found:
        raise MetadataNotFound(subject=id)
    return found[id]


def _grouped(pairs: Iterable[tuple]) -> dict[int, list]:
    found: dict[int, list] = {}
    for record, value in pairs:
        found.setdefault(record, []).append(value)
    return found
