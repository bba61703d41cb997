"""The earlier versions of records, and the deleted records, as one viewer may see and restore them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from jeeves.catalog.access import Rights, rights
from jeeves.catalog.catalog import Catalog
from jeeves.catalog.editing import Editing
from jeeves.catalog.history import Revision
from jeeves.catalog.prepare import FRAGMENT, Prepared
from jeeves.catalog.record import Kind, Record
from jeeves.catalog.writer import Change
from jeeves.errors import Conflict, JeevesError, MetadataNotFound, ObjectNotFound, OperationNotAllowed
from jeeves.store.models.records import Revision as Row
from jeeves.store.tree import HARVESTING

_BATCH = 200


@dataclass(frozen=True)
class Past:
    """What is known of one record, which may be deleted."""

    record: Record  # as it is, or as it last was
    live: bool
    revisions: Sequence[Revision]  # newest first; a live record's present version is not among them

    def revision(self, version: int) -> Revision:
        for revision in self.revisions:
            if revision.record.version == version:
                return revision
        raise ObjectNotFound(f"Record {self.record.id} has no earlier version {version}", version)


class Versions:
    """A record's past is open to those who own or may edit it; a deleted record's, to those who last did."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog, self._site, self._viewer = catalog, catalog.site, catalog.viewer
        self._history = catalog.site.history

    def past(self, key: int | str) -> Past:
        record = self._site.records.find(key)
        if record is None:
            last = self._last(key)
            return Past(last.record, False, self._open(last.record.id))
        if not _may_look(self._catalog.rights(record)):
            raise OperationNotAllowed()
        return Past(record, True, self._open(record.id))

    def document(self, past: Past, version: int) -> bytes:
        if past.live and version == past.record.version:
            return self._site.records.document(past.record.id)
        return self._history.document(past.revision(version))

    def revert(self, key: int | str, version: int, current: int | None = None) -> Record:
        """Store an earlier version as the newest, with the files that it had. Later files stay.

        With `current`, only if the record is still at that version.
        """
        with self._site.store.transaction():
            record = Editing(self._catalog).changeable(key, current)
            revision = self.past(record.id).revision(version)
            files = self._site.records.attachments([record.id]).get(record.id, [])
            change = Change(
                self._prepared(revision),
                kind=Kind(revision.record.kind),
                name=revision.name,
                attachments=[*files, *revision.attachments],
            )
            return self._site.writer.save([change], self._viewer.username)[0]

    def deleted(self, node: int | None = None) -> Iterator[Revision]:
        """The last version of each deleted record, or of each of a harvesting node, newest first."""
        own = [] if node is None else [Row.node == node]
        batch = self._history.deleted(*own, limit=_BATCH)
        while batch:
            yield from (revision for revision in batch if _may_look(self._rights(revision)))
            batch = self._history.deleted(*own, Row.id < batch[-1].id, limit=_BATCH)

    def restore(self, keys: Sequence[int | str], local: bool = False) -> list[Record]:
        """Bring back all of these deleted records or none, each with its id and all that hung on it.

        A harvested one returns to its node, unless that is gone or `local` is set.
        """
        with self._site.store.transaction():
            revisions = {revision.id: revision for revision in map(self._last, keys)}
            return [self._restore(revision, local) for revision in revisions.values()]

    def restore_node(self, node: int, local: bool = False) -> tuple[list[int], dict[int, str]]:
        """Every deleted record of a node, a batch at a time: the ids restored, and why each other was not."""
        ids, restored, skipped = [revision.record.id for revision in self.deleted(node)], [], {}
        for start in range(0, len(ids), _BATCH):
            with self._site.store.transaction():
                for id in ids[start : start + _BATCH]:
                    try:
                        restored.append(self.restore([id], local)[0].id)
                    except JeevesError as error:
                        skipped[id] = str(error)
        return restored, skipped

    def _restore(self, revision: Revision, local: bool) -> Record:
        site, was = self._site, revision.record
        if not self._rights(revision).edit:
            raise OperationNotAllowed()
        if site.records.find(was.uuid):
            raise Conflict(
                f'Record {was.id} cannot return: another now has its identifier "{was.uuid}"', was.id
            )
        query = "SELECT 1 FROM setting WHERE id = ? AND parent = ?"
        harvested = (
            was.node is not None and not local and site.store.sql(query, (was.node, HARVESTING)).fetchall()
        )
        change = Change(
            self._prepared(revision),
            owner=was.owner if site.users.get(was.owner) else self._viewer.user,
            owner_group=next((group.id for group in site.groups.all() if group.id == was.owner_group), None),
            source=was.source if harvested or was.node is None else site.sources.own().uuid,
            node=was.node if harvested else None,
            kind=Kind(was.kind),
            name=revision.name,
            created=was.created,
            changed=was.changed,
            rating=was.rating,
            popularity=was.popularity,
            grants=revision.grants,
            categories=revision.categories,
            attachments=revision.attachments,
            wanted_id=was.id,
        )
        [record] = site.writer.save([change], self._viewer.username)
        self._relate(record.id, revision.related, reverse=False)
        self._relate(record.id, revision.related_from, reverse=True)
        return record

    def _relate(self, id: int, others: Sequence[int], reverse: bool) -> None:
        live = {record.id for record in self._site.records.get(others)}
        for other in others:
            if other not in live:
                self._history.keep_relation(other, id, not reverse)
            elif reverse:
                self._site.writer.relate(other, id)
            else:
                self._site.writer.relate(id, other)

    def _last(self, key: int | str) -> Revision:
        """Of a deleted record. To anyone else, it is as if the record had never been."""
        found = self._history.deleted((Row.record if isinstance(key, int) else Row.uuid) == key)
        for revision in found:
            if _may_look(self._rights(revision)):
                return revision
        raise MetadataNotFound(subject=key)

    def _open(self, id: int) -> list[Revision]:
        """An import can take up a deleted record's id, which must not open that record's past to the importer."""
        return list(takewhile(lambda r: not r.deleted or _may_look(self._rights(r)), self._history.of(id)))

    def _rights(self, revision: Revision) -> Rights:
        return rights(self._viewer, revision.record, revision.grants)

    def _prepared(self, revision: Revision) -> Prepared:
        was = revision.record
        document = self._history.document(revision)
        return self._site.preparer.prepare(document, identifier=was.uuid, fragment=was.schema == FRAGMENT)


def _may_look(held: Rights) -> bool:
    return held.owner or held.edit
