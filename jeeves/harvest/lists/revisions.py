"""Finds the document that a docid stands for, be it the record's present one or one in its history."""

from jeeves.catalog import Catalog
from jeeves.catalog.access import rights
from jeeves.errors import MetadataNotFound, OperationNotAllowed
from jeeves.harvest.lists.listing import split_docid
from jeeves.store import Store


def note_docids(store: Store, node: int) -> None:
    """Tie the revision that each of a node's records has now to its document. A tie is never changed."""
    with store.transaction(nested=False):
        store.sql(
            "INSERT INTO harvestlist_docid (record, revision, digest) "
            "SELECT r.id, i.stamp, r.digest FROM harvest_item i JOIN record r ON r.id = i.record "
            "WHERE i.node = ? AND i.stamp <> '' ON CONFLICT DO NOTHING",
            (node,),
        )


def document_of(catalog: Catalog, docid: str) -> bytes:
    """The viewer must be allowed the record as it is, and as it was then. A bare key gives the latest."""
    site = catalog.site
    with site.store.snapshot():
        parts = split_docid(docid)
        record = site.records.find(f"{parts[0]}.{parts[1]}") if parts else None
        digest = _digest(site.store, record.id, str(parts[2])) if parts and record else None
        if record is None or digest is None:
            return site.records.document(catalog.viewable(docid).id)
        catalog.viewable(record.id)
        if digest == record.digest:
            return site.records.document(record.id)
        for revision in site.history.of(record.id):
            if revision.record.digest == digest:
                if not rights(catalog.viewer, revision.record, revision.grants).view:
                    raise OperationNotAllowed()
                return site.history.document(revision)
    raise MetadataNotFound(subject=docid)


def _digest(store: Store, record: int, revision: str) -> str | None:
    """The second query answers for a harvest that is under way."""
    for query in (
        "SELECT digest FROM harvestlist_docid WHERE record = ? AND revision = ?",
        "SELECT digest FROM harvest_item i JOIN record r ON r.id = i.record WHERE r.id = ? AND i.stamp = ?",
    ):
        if rows := store.sql(query, (record, revision)).fetchall():
            return rows[0][0]
    return None
