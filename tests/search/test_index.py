"""The index says what the records say, at every moment."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from jeeves.search import EVERYTHING, Field, Words
from jeeves.viewer import GUEST
from tests.support.records import iso, put, with_polygon

pytestmark = pytest.mark.both_databases


def test_one_odd_field_does_not_hide_a_record(site, client):
    document = iso("a", "Moraines", boxes=[(6, 45, 9, 47)], date="")
    document = with_polygon(document, "<Polygon><posList>600000 200000 610000 210000</posList></Polygon>")
    (record,) = put(site, document)
    assert client.found(any="moraines", bbox="7,46,8,47") == ["a"]
    assert site.records.card(record.id).warnings == ("left out a bounding polygon: it is not in degrees",)


def test_a_write_that_is_undone_leaves_the_index_as_it_was(site, client):
    (record,) = put(site, iso("a", "Moraines", keywords=["Rock"], boxes=[(6, 45, 9, 47)]))
    with pytest.raises(KeyboardInterrupt), site.store.transaction():
        site.writer.remove([record.id], "test")
        put(site, iso("b", "Drumlins"))
        assert site.searcher.search(Words(Field.ANY, "drum*"), GUEST).total == 1
        raise KeyboardInterrupt
    put(site, iso("c", "Eskers"))
    assert client.found(any="mora*", themekey="rock", bbox="7,46,8,47") == ["a"]
    assert (client.found(any="drum*"), client.found(any="esk*")) == ([], ["c"])


def test_a_search_during_a_rebuild_or_a_bulk_delete_sees_all_or_none(site):
    documents = [iso(f"r{n}", "Moraines", keywords=["Rock"]) for n in range(20)]
    ids = [record.id for record in put(site, *documents)]

    def counts():
        with site.store.snapshot():
            hits = site.searcher.search(Words(Field.TITLE, "mora*"), GUEST)
            keywords = sum(item.count for item in hits.facets([Field.KEYWORD])[Field.KEYWORD])
            return hits.total, keywords, site.searcher.search(EVERYTHING, GUEST).total

    with ThreadPoolExecutor(1) as reader:
        with site.store.transaction():
            site.writer.reindex(dict(zip(ids, map(site.preparer.prepare, documents), strict=True)))
            assert reader.submit(counts).result() == counts() == (20, 20, 20)
            site.writer.remove(ids, "test")
            assert reader.submit(counts).result() == (20, 20, 20)
        assert reader.submit(counts).result() == (0, 0, 0)
        reader.submit(site.store.close)
