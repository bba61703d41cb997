"""What is kept of replaced and deleted records."""

import pytest

from jeeves.catalog import Access, Attachment
from jeeves.store.models.records import Revision
from tests.support.records import iso, put
from tests.support.staff import grants

pytestmark = pytest.mark.both_databases


def test_a_revision_is_the_record_as_it_was(site):
    file, held = (
        Attachment(Access.PRIVATE, "é.csv", "ab" * 32, 3, "2024-01-01T00:00:00"),
        grants((2, 2), (-1, 0)),
    )
    [old] = put(site, iso("a", "Lakes"), grants=held, categories=[3], attachments=[file])
    document, (parent, child) = site.records.document(old.id), put(site, iso("parent"), iso("child"))
    site.writer.relate(parent.id, old.id), site.writer.relate(old.id, child.id)
    put(site, iso("a", "Ponds"), categories=[], attachments=[])
    site.writer.remove([old.id], "remover")
    last, first = site.history.of(old.id)
    assert (first.record, first.title, first.author, first.deleted) == (old, "Lakes", "test", False)
    assert (first.grants, first.categories, first.attachments) == (held, (3,), (file,))
    assert (first.related, first.related_from) == ((child.id,), (parent.id,))
    assert site.history.document(first) == document and site.history.get(first.id) == first
    assert (last.title, last.author, last.deleted, last.attachments) == ("Ponds", "remover", True, ())


def test_deleted_lists_the_last_version_of_each_record_that_is_gone(site):
    def listed(*tests, **page):
        return [(r.record.uuid, r.record.version) for r in site.history.deleted(*tests, **page)]

    put(site, iso("twice"), iso("back"), node=7), put(site, iso("once"), iso("live")), put(site, iso("live"))
    site.writer.remove([1, 2, 3], "test")
    put(site, iso("twice"), iso("back"), node=7)
    site.writer.remove([1], "test")
    assert listed() == [("twice", 2), ("once", 1)]
    assert listed(Revision.node == 7) == listed(limit=1) == [("twice", 2)]
    assert listed(offset=1, limit=5) == [("once", 1)]
