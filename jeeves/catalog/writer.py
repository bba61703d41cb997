"""The one write path. A record, its index rows and its history change in one transaction.

It checks no rights: its callers do, inside the same transaction. A write that fails there must fail that
transaction too, since it sets no savepoint of its own.
"""

import json
from collections.abc import Collection, Mapping, Sequence
from dataclasses import astuple, dataclass
from typing import Any

from jeeves import dates
from jeeves.catalog.history import History
from jeeves.catalog.prepare import Prepared
from jeeves.catalog.reader import Records, in_chunks
from jeeves.catalog.record import Attachment, Grants, Kind, Record
from jeeves.search.index import Index
from jeeves.store import Store
from jeeves.viewer import ALL_GROUP, SEEING, to_mask

_HIGHEST_WANTED_ID = 2**30
_COLUMNS = (*("standard" if n == "schema" else n for n in Record._fields), "stemmers", "title_key", "facets")


@dataclass(frozen=True)
class Change:
    """A document to store under its identifier, with what is to go with it.

    None keeps what the record has, or takes the default for a new one, which needs `owner` and `source`.
    Groups and categories that do not exist are left out.
    """

    prepared: Prepared
    owner: int | None = None
    owner_group: int | None = None
    source: str | None = None
    node: int | None = None
    kind: Kind | None = None
    name: str | None = None  # a template's own title
    created: str | None = None
    changed: str | None = None  # by default, now if the document differs
    rating: int | None = None
    popularity: int | None = None
    grants: Grants | None = None
    categories: Collection[int] | None = None
    attachments: Sequence[Attachment] | None = None
    wanted_id: int | None = None  # for a new record; granted unless another record has, or had, that id


class Writer:
    """`author` names the user or node for the history."""

    def __init__(self, store: Store, records: Records, history: History) -> None:
        self._store, self._records, self._history, self._index = store, records, history, Index(store)

    def save(self, changes: Sequence[Change], author: str) -> list[Record]:
        """Add records, or replace those of the same identifiers, which must all differ.

        Each replaced record goes into the history, and its version rises.
        """
        uuids = {change.prepared.uuid for change in changes}
        if len(uuids) < len(changes):
            raise ValueError("two changes are to one record")
        if not changes:
            return []
        with self._store.transaction(nested=False):
            old = self._records.by_uuid(uuids)
            self._history.keep(list(old.values()), author, deleted=False)
            places = self._places([change for change in changes if change.prepared.uuid not in old])
            touched = self._tick()
            saved = [_merged(change, old.get(change.prepared.uuid), places, touched) for change in changes]
            pairs = list(zip(saved, changes, strict=True))
            self._write(pairs, {record.id for record in old.values()})
            self._write_grants({r.id: c.grants for r, c in pairs if c.grants is not None})
            self._write_categories({r.id: c.categories for r, c in pairs if c.categories is not None})
            self._write_attachments({r.id: c.attachments for r, c in pairs if c.attachments is not None})
            return self._settle(list(old.values()), [record.id for record in saved], touched)

    def remove(self, ids: Sequence[int], author: str) -> None:
        """The records stay in the history."""
        with self._store.transaction(nested=False):
            for chunk in in_chunks(ids):
                records = self._records.get(chunk)
                self._history.keep(records, author, deleted=True)
                self._withdraw([record for record in records if _is_published(record)], self._tick())
                self._index.remove(chunk)
                self._delete("record", chunk, "id")

    def set_grants(self, grants: Mapping[int, Grants]) -> None:
        """Replace all the privileges of each record."""
        self.amend(grants=grants)

    def set_categories(self, categories: Mapping[int, Collection[int]]) -> None:
        self.amend(categories=categories)

    def set_attachments(self, attachments: Mapping[int, Sequence[Attachment]]) -> None:
        """Replace each record's list of files. To keep the old list in the history, use `save`."""
        self.amend(attachments=attachments)

    def amend(
        self,
        grants: Mapping[int, Grants] = {},
        categories: Mapping[int, Collection[int]] = {},
        attachments: Mapping[int, Sequence[Attachment]] = {},
        owners: Mapping[int, tuple[int, int | None]] = {},
    ) -> None:
        """Change what hangs on records, but not their documents. `owners` gives a user and a group."""
        with self._store.transaction(nested=False):
            before = self._records.get(sorted({*grants, *categories, *attachments, *owners}))
            ids = [record.id for record in before]
            self._write_grants({id: grants[id] for id in ids if id in grants})
            self._write_categories({id: categories[id] for id in ids if id in categories})
            self._write_attachments({id: attachments[id] for id in ids if id in attachments})
            for id, (user, group) in owners.items():
                self._store.sql(
                    "UPDATE record SET owner = ?, owner_group = ? WHERE id = ?", (user, group, id)
                )
            if ids:
                self._settle(before, ids, self._tick())

    def relate(self, record: int, related: int) -> bool:
        """False if the one already pointed to the other."""
        with self._store.transaction(nested=False):
            query = "INSERT INTO relation (record, related) VALUES (?, ?) ON CONFLICT DO NOTHING"
            return self._store.sql(query, (record, related)).rowcount > 0

    def unrelate(self, record: int, related: int) -> None:
        with self._store.transaction(nested=False):
            self._store.sql("DELETE FROM relation WHERE record = ? AND related = ?", (record, related))

    def set_rating(self, id: int, rating: int) -> None:
        with self._store.transaction(nested=False):
            self._store.sql("UPDATE record SET rating = ? WHERE id = ?", (rating, id))

    def add_popularity(self, id: int, by: int = 1) -> None:
        with self._store.transaction(nested=False):
            query = "UPDATE record SET popularity = popularity + ? WHERE id = ? AND popularity < 2000000000"
            self._store.sql(query, (by, id))

    def reindex(self, prepared: Mapping[int, Prepared]) -> None:
        """Rebuild the fields and index rows of records from their unchanged documents."""
        with self._store.transaction(nested=False):
            self._index.remove(list(prepared))
            facets = self._index.add({id: made.entry for id, made in prepared.items()})
            for id, made in prepared.items():
                self._store.sql("UPDATE document SET card = ? WHERE record = ?", (made.card, id))
                self._store.sql(
                    "UPDATE record SET stemmers = ?, title_key = ?, facets = ?, "
                    "date_stamp = coalesce(?, created) WHERE id = ?",
                    (
                        made.entry.stemmers,
                        made.entry.title_key,
                        facets[id],
                        made.entry.date_stamp or None,
                        id,
                    ),
                )
            self._copy_public(list(prepared))
            self._tick()

    def fence(self) -> None:
        """Wait for a write that is under way. No later one is `touched` before this second, whatever its clock."""
        with self._store.transaction():
            moment = int(dates.now().timestamp()) * 1_000_000
            if self._store.counter("touched") < moment:
                self._store.set_counter("touched", moment)

    def _tick(self) -> int:
        """Rises with each write even if a clock goes back, so that nobody who follows changes misses one."""
        touched = max(self._store.counter("touched") + 1, int(dates.now().timestamp() * 1_000_000))
        self._store.set_counter("touched", touched)
        return touched

    def _places(self, new: list[Change]) -> dict[str, tuple[int, int]]:
        """The id and version of each new record. One that its node brings back has its old id again."""
        store = self._store
        places: dict[str, tuple[int, int]] = {}
        test, values = store.among([c.prepared.uuid for c in new if c.node is not None or c.wanted_id])
        query = f"SELECT uuid, record, version, node FROM revision WHERE uuid {test} ORDER BY id"
        rows = store.sql(query, values).fetchall()
        past = {uuid: (record, node) for uuid, record, _, node in rows}
        versions = {record: version for _, record, version, _ in rows}
        for change in new:
            uuid = change.prepared.uuid
            had, node = past.get(uuid, (None, None))
            wanted = change.wanted_id or (had if node is not None and node == change.node else None)
            if wanted and self._is_free(wanted, uuid) and all(wanted != id for id, _ in places.values()):
                places[uuid] = wanted, versions.get(wanted, 0) + 1
                store.set_counter("record", max(wanted, store.counter("record")))
        rest = [change.prepared.uuid for change in new if change.prepared.uuid not in places]
        return places | {uuid: (id, 1) for id, uuid in enumerate(rest, store.take_ids("record", len(rest)))}

    def _is_free(self, id: int, uuid: str) -> bool:
        query = "SELECT 1 FROM record WHERE id = ? UNION ALL SELECT 1 FROM revision WHERE record = ? AND uuid <> ?"
        return 0 < id <= _HIGHEST_WANTED_ID and not self._store.sql(query, (id, id, uuid)).fetchall()

    def _write(self, pairs: list[tuple[Record, Change]], existing: set[int]) -> None:
        store = self._store
        if existing:
            self._index.remove(existing)
        facets = self._index.add({record.id: change.prepared.entry for record, change in pairs})
        rows, documents = [], []
        for record, change in pairs:
            made = change.prepared
            row = (*record, made.entry.stemmers, made.entry.title_key, facets[record.id])
            if record.id not in existing:
                rows.append(row)
                documents.append((record.id, change.name or "", made.card, made.data))
                continue
            store.sql(
                f"UPDATE record SET {' = ?, '.join(_COLUMNS[2:])} = ? WHERE id = ?", (*row[2:], record.id)
            )
            store.sql(
                "UPDATE document SET name = coalesce(?, name), card = ?, data = ? WHERE record = ?",
                (change.name, made.card, made.data, record.id),
            )
        store.insert("record", ", ".join(_COLUMNS), rows)
        store.insert("document", "record, name, card, data", documents)

    def _write_grants(self, grants: Mapping[int, Grants]) -> None:
        if grants:
            groups = self._ids("user_group")
            rows = [
                (id, group, to_mask(operations))
                for id, held in grants.items()
                for group, operations in held.items()
                if operations and group in groups
            ]
            self._delete("privilege", grants)
            self._store.insert("privilege", "record, group_id, operations", rows)
            self._copy_public(grants)

    def _copy_public(self, ids: Collection[int]) -> None:
        test, values = self._store.among(ids)
        self._store.sql(
            f"UPDATE record SET public = 1 - public WHERE id {test} AND public <> (SELECT count(*) FROM "
            f"privilege p WHERE p.record = record.id AND group_id = {ALL_GROUP} AND (operations & {SEEING}) > 0)",
            values,
        )

    def _write_categories(self, categories: Mapping[int, Collection[int]]) -> None:
        if categories:
            known = self._ids("category")
            rows = [(id, category) for id, chosen in categories.items() for category in known & set(chosen)]
            self._delete("record_category", categories)
            self._store.insert("record_category", "record, category", rows)

    def _write_attachments(self, attachments: Mapping[int, Sequence[Attachment]]) -> None:
        if attachments:
            files = {(id, f.access.value, f.name): f for id, listed in attachments.items() for f in listed}
            rows = [(*key, *astuple(file)[2:]) for key, file in files.items()]
            self._delete("attachment", attachments)
            self._store.insert("attachment", "record, access, name, digest, size, changed", rows)

    def _settle(self, before: list[Record], ids: list[int], touched: int) -> list[Record]:
        """Mark records as changed, and note which of them the public has lost or regained."""
        test, values = self._store.among(ids)
        self._store.sql(
            f"UPDATE record SET touched = ? WHERE id {test} AND touched < ?", [touched, *values, touched]
        )
        after = self._records.get(ids)
        published = {record.uuid for record in after if _is_published(record)}
        self._delete("withdrawal", published, "uuid")
        self._withdraw([r for r in before if _is_published(r) and r.uuid not in published], touched)
        return after

    def _withdraw(self, records: list[Record], touched: int) -> None:
        categories = self._records.categories([record.id for record in records])
        rows = [(record.uuid, touched, json.dumps(categories.get(record.id, []))) for record in records]
        self._delete("withdrawal", [record.uuid for record in records], "uuid")
        self._store.insert("withdrawal", "uuid, touched, categories", rows)

    def _delete(self, table: str, keys: Collection[Any], key: str = "record") -> None:
        if keys:
            test, values = self._store.among(keys)
            self._store.sql(f"DELETE FROM {table} WHERE {key} {test}", values)

    def _ids(self, table: str) -> set[int]:
        return {row[0] for row in self._store.sql(f"SELECT id FROM {table}")}


def _is_published(record: Record) -> bool:
    return bool(record.public) and record.kind == Kind.RECORD


def _merged(change: Change, old: Record | None, places: dict[str, tuple[int, int]], touched: int) -> Record:
    made, now = change.prepared, dates.stamp()
    if old is None:
        if change.owner is None or change.source is None:
            raise ValueError("a new record needs an owner and a source")
        id, version = places[made.uuid]
        old = Record(id, made.uuid, "", "n", 0, 0, None, "", None, now, now, 0, "", 0, 0, version - 1, "")
    given = {
        name: value
        for name in ("owner", "owner_group", "source", "node", "created", "rating", "popularity")
        if (value := getattr(change, name)) is not None
    }
    if change.grants is not None:
        given["public"] = int(bool(to_mask(change.grants.get(ALL_GROUP, ())) & SEEING))
    return old._replace(
        **given,
        schema=made.schema,
        kind=change.kind.value if change.kind else old.kind,
        changed=change.changed or (old.changed if made.digest == old.digest else now),
        touched=touched,
        date_stamp=made.entry.date_stamp or change.created or old.created,
        version=old.version + 1,
        digest=made.digest,
    )
