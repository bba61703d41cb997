"""The one write path."""

import pytest

from jeeves import dates
from jeeves.catalog import Change, Kind
from jeeves.search import Field, Words
from jeeves.viewer import GUEST
from tests.support.records import iso, put
from tests.support.staff import grants

pytestmark = pytest.mark.both_databases


def found(site, word):
    return list(site.searcher.search(Words(Field.ANY, word), GUEST).page().ids)


def withdrawn(site):
    return [row[0] for row in site.store.sql("SELECT uuid FROM withdrawal ORDER BY uuid")]


def test_the_index_follows_each_write(site):
    lakes, roads = put(site, iso("a", "Lakes"), iso("b", "Roads"))
    assert (found(site, "lakes"), found(site, "roads")) == ([lakes.id], [roads.id])
    put(site, iso("a", "Ponds"))
    site.writer.remove([roads.id], "test")
    assert [found(site, word) for word in ("lakes", "ponds", "roads")] == [[], [lakes.id], []]


def test_a_change_keeps_what_it_does_not_name(site):
    more = {"owner": 5, "owner_group": 2, "rating": 3, "categories": [2, 99], "name": "Survey"}
    [old] = put(site, iso("a"), grants=grants((2, 0), (99, 0)), kind=Kind.TEMPLATE, **more)
    [new] = site.writer.save([Change(site.preparer.prepare(iso("a", "Ponds")))], "test")
    assert new == old._replace(version=2, digest=new.digest, touched=new.touched, changed=new.changed)
    assert new.digest != old.digest and new.touched > old.touched
    assert site.records.grants([1]) == {1: grants((2, 0))}
    assert (site.records.categories([1]), site.records.names([1])) == ({1: [2]}, {1: "Survey"})


def test_the_change_date_moves_only_with_the_document_and_touched_never_goes_back(site, monkeypatch):
    [first] = put(site, iso("a"), changed="2001-01-01T00:00:00")
    monkeypatch.setattr(dates, "now", lambda: dates.read("2010-01-01").first)
    [same], [other] = put(site, iso("a")), put(site, iso("a", "Ponds"))
    assert (same.changed, other.changed) == (first.changed, "2010-01-01T00:00:00")
    assert first.touched < same.touched < other.touched


def test_a_batch_that_fails_leaves_nothing(site):
    [old] = put(site, iso("a", "Lakes"))
    ponds, ownerless = (Change(site.preparer.prepare(iso(name, "Ponds"))) for name in "ab")
    for changes in ([ponds, ownerless], [ponds, ponds]):
        with pytest.raises(ValueError):
            site.writer.save(changes, "test")
    assert site.records.get(site.records.ids()) == [old] and site.history.of(old.id) == []
    assert (found(site, "lakes"), found(site, "ponds")) == ([old.id], [])


def test_an_id_never_passes_to_another_record(site):
    put(site, iso("a"), iso("b"))
    site.writer.remove([2], "test")
    assert [put(site, iso(f"n{wanted}"), wanted_id=wanted)[0].id for wanted in (1, 2, 40, None)] == [
        3,
        4,
        40,
        41,
    ]
    assert put(site, iso("b"), wanted_id=2)[0].id == 2


def test_a_record_that_its_node_brings_back_has_its_id_and_the_next_version(site):
    put(site, iso("a"), iso("b"), node=7)
    site.writer.remove([1, 2], "test")
    [back], [taken] = put(site, iso("a"), node=7), put(site, iso("b"), node=8)
    assert ((back.id, back.version), (taken.id, taken.version)) == ((1, 2), (3, 1))


def test_what_the_public_loses_is_noted_until_it_returns(site):
    put(site, iso("deleted"), iso("hidden"), iso("template"))
    [private] = put(site, iso("private"), grants={})
    site.writer.remove([1, private.id], "test")
    site.writer.set_grants({2: grants((1, 1), (2, 0))})
    put(site, iso("template"), kind=Kind.TEMPLATE)
    assert withdrawn(site) == ["deleted", "hidden", "template"] and not site.records.find(2).public
    site.writer.set_grants({2: grants((1, 0))})
    assert withdrawn(site) == ["deleted", "template"] and site.records.find(2).public


def test_amending_touches_a_record_but_makes_no_version(site):
    [old] = put(site, iso("a"))
    site.writer.amend(categories={old.id: [1], 99: [1]}, owners={old.id: (5, 2)})
    new = site.records.find(old.id)
    assert new == old._replace(owner=5, owner_group=2, touched=new.touched) and new.touched > old.touched
    assert site.history.of(old.id) == []
