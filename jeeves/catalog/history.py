"""Keeps every version that is replaced or deleted, with the privileges, categories and files that it had."""

import json
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from typing import Any

from peewee import fn

from jeeves import dates
from jeeves.catalog.cards import read_card
from jeeves.catalog.reader import Records
from jeeves.catalog.record import Access, Attachment, Grants, Record
from jeeves.store import Store
from jeeves.store.models.records import Record as Live
from jeeves.store.models.records import Revision as Row
from jeeves.store.packing import unpack
from jeeves.viewer import from_mask, to_mask

_COLUMNS = "id, record, uuid, version, deleted, retired, author, node, owner, owner_group, title, state, data"
_LISTED = [field for field in Row._meta.sorted_fields if field is not Row.data]


@dataclass(frozen=True)
class Revision:
    id: int
    record: Record  # as it was
    deleted: bool  # else a newer version followed
    retired: str
    author: str  # who replaced or deleted it
    title: str
    name: str  # a template's own title
    grants: Grants
    categories: tuple[int, ...]
    attachments: tuple[Attachment, ...]
    related: tuple[int, ...]
    related_from: tuple[int, ...]


class History:
    """It checks no rights."""

    def __init__(self, store: Store, records: Records) -> None:
        self._store, self._records = store, records

    def of(self, record: int) -> list[Revision]:
        """Newest first."""
        return self.where(Row.record == record)

    def get(self, id: int) -> Revision | None:
        return next(iter(self.where(Row.id == id)), None)

    def deleted(self, *tests: Any, offset: int = 0, limit: int | None = None) -> list[Revision]:
        """The last version of each record that is gone, newest first. `tests` are on the revision table."""
        later = Row.alias()
        last = ~fn.EXISTS(later.select(later.id).where(later.record == Row.record, later.id > Row.id))
        gone = ~fn.EXISTS(Live.select(Live.id).where(Live.id == Row.record))
        return self.where(Row.deleted == 1, last, gone, *tests, offset=offset, limit=limit)

    def where(self, *tests: Any, offset: int = 0, limit: int | None = None) -> list[Revision]:
        query = Row.select(*_LISTED).where(*tests).order_by(Row.id.desc()).offset(offset).limit(limit)
        return [_revision(row) for row in self._store.rows(query)]

    def document(self, revision: Revision) -> bytes:
        return unpack(
            self._store.sql("SELECT data FROM revision WHERE id = ?", (revision.id,)).fetchall()[0][0]
        )

    def keep_relation(self, deleted: int, other: int, reverse: bool) -> None:
        """Note that a deleted record points to another or, with `reverse`, the other to it, for when it returns."""
        query = "SELECT id, state FROM revision WHERE record = ? ORDER BY id DESC LIMIT 1"
        for id, written in self._store.sql(query, (deleted,)).fetchall():
            state, key = json.loads(written), "related_from" if reverse else "related"
            state[key] = sorted({*state[key], other})
            self._store.sql("UPDATE revision SET state = ? WHERE id = ?", (json.dumps(state), id))

    def keep(self, records: Sequence[Record], author: str, deleted: bool) -> None:
        """Copy records as they now are. For the writer, inside its transaction."""
        if not records:
            return
        read, ids = self._records, [record.id for record in records]
        test, values = self._store.among(ids)
        query = f"SELECT record, name, card, data FROM document WHERE record {test}"
        documents = {row[0]: row[1:] for row in self._store.sql(query, values)}
        grants, categories, files = read.grants(ids), read.categories(ids), read.attachments(ids)
        related, related_from = read.related(ids), read.related(ids, reverse=True)
        rows, now = [], dates.stamp()
        for number, r in enumerate(records, self._store.take_ids("revision", len(records))):
            name, card, data = documents[r.id]
            state = {
                "record": r._asdict(),
                "name": name,
                "grants": [(group, to_mask(held)) for group, held in grants.get(r.id, {}).items()],
                "categories": categories.get(r.id, []),
                "files": [astuple(file) for file in files.get(r.id, [])],
                "related": related.get(r.id, []),
                "related_from": related_from.get(r.id, []),
            }
            about = (r.id, r.uuid, r.version, int(deleted), now, author, r.node, r.owner, r.owner_group)
            rows.append((number, *about, name or read_card(card).title, json.dumps(state), data))
        self._store.insert("revision", _COLUMNS, rows)


def _revision(row: Any) -> Revision:
    state = json.loads(row.state)
    return Revision(
        id=row.id,
        record=Record(**state["record"]),
        deleted=bool(row.deleted),
        retired=row.retired,
        author=row.author,
        title=row.title,
        name=state["name"],
        grants={group: from_mask(mask) for group, mask in state["grants"]},
        categories=tuple(state["categories"]),
        attachments=tuple(Attachment(Access(access), *rest) for access, *rest in state["files"]),
        related=tuple(state["related"]),
        related_from=tuple(state["related_from"]),
    )
