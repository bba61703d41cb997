"""Earlier versions and deleted records."""

import pytest
from lxml import etree

from jeeves.catalog import Access, Attachment, Kind
from jeeves.xml import E, parse
from tests.support.records import iso, put
from tests.support.staff import BAD, CLOSED, DENIED, MISSING, NO_RECORD, ROADS, WATER, grants
from tests.support.web import webdav

READERS = ("xml.metadata.history", "xml.metadata.history.get", "xml.metadata.history.compare")


def update(client, record, title, version):
    client.call("metadata.update", id=record.id, version=version, data=iso(record.uuid, title).decode())


def file(site, name):
    stored = site.files.put(name.encode())
    return Attachment(Access.PUBLIC, name, stored.digest, stored.size, "2024-05-06T07:08:09")


def deleted(client, **parameters):
    return client.call("xml.metadata.deleted", **parameters).xpath("record/uuid/text()")


@pytest.fixture
def edited(staff, site):
    site.settings.update({"autofixing/enable": "false"})
    record = staff.record("lakes", (1, 0))
    update(staff.author, record, "Ponds", 1)
    update(staff.reviewer, record, "Seas <b>", 2)
    return record


def test_versions_are_listed_newest_first_and_each_can_be_read(staff, edited):
    listed = staff.author.call("xml.metadata.history", uuid="lakes")
    assert [(v.get("number"), v.findtext("title"), v.xpath("string(replaced/@by)")) for v in listed] == [
        ("3", "Seas <b>", ""),
        ("2", "Ponds", "reviewer"),
        ("1", "Lakes", "author"),
    ]
    for number, title in enumerate(["Lakes", "Ponds", "Seas <b>"], 1):
        got = staff.author.call("xml.metadata.history.get", id=edited.id, version=number)
        assert etree.tostring(got) == etree.tostring(parse(iso("lakes", title)))
    assert staff.author.refused("xml.metadata.history.get", id=edited.id, version=4) == (
        400,
        "object-not-found",
    )
    assert staff.author.refused("xml.metadata.history.get", id=edited.id) == MISSING


def test_a_comparison_shows_the_changed_lines_and_ignores_indentation(staff, edited):
    def changes(**versions):
        reply = staff.author.call("xml.metadata.history.compare", id=edited.id, **versions)
        return [(line.get("mark"), line.text.strip()) for line in reply.xpath("hunk/line[@mark != 'same']")]

    text = "<gco:CharacterString>%s</gco:CharacterString>"
    assert changes() == [("removed", text % "Ponds"), ("added", text % "Seas &lt;b&gt;")]
    assert changes(**{"from": 2, "to": 1}) == [("removed", text % "Ponds"), ("added", text % "Lakes")]
    spaced = iso("lakes", "Seas <b>").decode().replace("><gmd:", ">\n\t<gmd:")
    staff.author.call("metadata.update", id=edited.id, version=3, data=spaced)
    assert changes() == []


def test_restoring_a_version_adds_a_version_and_loses_none(staff, site, edited, client):
    asked = {"id": edited.id, "version": 1}
    assert staff.author.refused("xml.metadata.history.restore", current=2, **asked) == (
        400,
        "concurrent-update",
    )
    assert staff.author.call("xml.metadata.history.restore", current=3, **asked).findtext("version") == "4"
    assert site.records.find(edited.id).digest == edited.digest and client.found(title="lakes") == ["lakes"]
    titles = staff.author.call("xml.metadata.history", id=edited.id).xpath("version/title/text()")
    assert titles == ["Lakes", "Seas <b>", "Ponds", "Lakes"]


def test_a_restored_version_brings_its_files_but_not_its_privileges(staff, site):
    old, new = file(site, "old.png"), file(site, "new.png")
    record = staff.record("lakes", (1, 0), attachments=[old])
    staff.record("lakes", attachments=[new])
    staff.author.call("xml.metadata.history.restore", id=record.id, version=1)
    assert site.records.attachments([record.id]) == {record.id: [new, old]} and staff.held(record) == {}


def test_the_past_is_closed_to_those_who_may_only_view(staff, edited, client, admin):
    for service in (*READERS, "xml.metadata.history.restore"):
        assert staff.outsider.refused(service, id=edited.id, version=1) == DENIED
        assert client.refused(service, id=edited.id, version=1) == CLOSED
    admin.call("metadata.admin", id=edited.id, _4_2="on")
    update(staff.outsider, edited, "Roads", 3)
    assert len(staff.outsider.call("xml.metadata.history", id=edited.id)) == 4
    admin.call("metadata.admin", id=edited.id, _1_0="on")
    assert staff.outsider.refused("xml.metadata.history.get", id=edited.id, version=3) == DENIED


def test_a_deleted_record_is_known_only_to_those_who_could_edit_it(staff, edited):
    staff.author.call("metadata.delete", id=edited.id)
    assert deleted(staff.author) == deleted(staff.reviewer) == deleted(staff.admin) == ["lakes"]
    assert staff.author.call("xml.metadata.history", uuid="lakes").xpath("version/deleted/@by") == ["author"]
    assert deleted(staff.outsider) == deleted(staff.colleague) == []
    for service in (*READERS, "xml.metadata.deleted.restore"):
        assert staff.outsider.refused(service, id=edited.id, version=1) == NO_RECORD


def test_taking_a_deleted_records_id_does_not_open_its_past(staff, edited):
    staff.author.call("metadata.delete", id=edited.id)
    assert staff.record("lakes", by="outsider", wanted_id=edited.id).id == edited.id
    assert staff.outsider.call("xml.metadata.history", id=edited.id).xpath("version/@number") == ["4"]
    assert staff.outsider.send("xml.metadata.history.get", id=edited.id, version=1).status_code == 400


@pytest.mark.both_databases
def test_a_deleted_record_returns_whole(staff, site, client):
    before, after, picture = staff.record("before"), staff.record("after"), file(site, "map.png")
    more = {"categories": [2, 3], "attachments": [picture], "rating": 4, "popularity": 9}
    record = staff.record("lakes", (1, 0), (ROADS, 2), created="2001-02-03T04:05:06", **more)
    site.writer.relate(before.id, record.id), site.writer.relate(record.id, after.id)
    staff.reviewer.call("metadata.delete", id=record.id)
    assert site.records.related([before.id]) == {} and client.found() == []
    assert staff.outsider.call("xml.metadata.deleted.restore", uuid="lakes").findtext("id") == str(record.id)
    now, ids = site.records.find("lakes"), [record.id]
    assert now == record._replace(version=2, touched=now.touched)
    assert staff.held(now) == grants((1, 0), (ROADS, 2)) and site.records.categories(ids) == {now.id: [2, 3]}
    assert site.records.attachments(ids) == {now.id: [picture]} and site.files.path(picture.digest).is_file()
    assert site.records.related([before.id, now.id]) == {before.id: [now.id], now.id: [after.id]}
    assert client.found(title="lakes") == ["lakes"] and deleted(staff.admin) == []
    assert staff.admin.refused("xml.metadata.deleted.restore", id=record.id) == NO_RECORD


@pytest.mark.parametrize("order", [(1, 2), (2, 1)])
def test_a_relation_returns_whichever_end_is_restored_first(staff, site, admin, order):
    site.writer.relate(staff.record("a").id, staff.record("b").id)
    for id in (1, 2):
        admin.call("metadata.delete", id=id)
    for id in order:
        admin.call("xml.metadata.deleted.restore", id=id)
    assert site.records.related([1, 2]) == {1: [2]}


def test_a_record_whose_owner_and_group_are_gone_goes_to_whoever_restores_it(site, admin):
    [template] = put(site, iso("a"), owner=77, owner_group=88, kind=Kind.TEMPLATE, name="Survey")
    admin.call("metadata.delete", id=template.id)
    admin.call("xml.metadata.deleted.restore", id=template.id)
    now = site.records.find("a")
    assert (now.owner, now.owner_group, now.kind, site.records.names([1])) == (1, None, "y", {1: "Survey"})


def test_restoring_never_replaces_a_live_record_and_is_all_or_nothing(staff, site, admin):
    for record in (staff.record("a"), staff.record("b")):
        admin.call("metadata.delete", id=record.id)
    newer = staff.record("b", title="Newer")
    reply = admin.send("xml.metadata.deleted.restore", id=[1, 2])
    assert 'another now has its identifier "b"' in reply.text and site.records.ids() == [newer.id]
    admin.call("metadata.delete", id=newer.id)
    admin.call("xml.metadata.deleted.restore", id=2)
    assert staff.title(site.records.find("b")) == "Lakes"
    assert admin.call("xml.metadata.history", id=2).xpath("version/@number") == ["2", "1"]


def test_deleted_records_come_a_page_at_a_time(staff, site, monkeypatch):
    monkeypatch.setattr("jeeves.catalog.versions._BATCH", 2)
    for number in range(8):
        site.writer.remove([staff.record(str(number), by=("author", "outsider")[number % 2]).id], "test")
    first = staff.author.call("xml.metadata.deleted", hitsPerPage=3)
    assert first.xpath("record/uuid/text()") == ["6", "4", "2"]
    last = staff.author.call("xml.metadata.deleted", hitsPerPage=3, **{"from": first.get("next")})
    assert last.xpath("record/uuid/text()") == ["0"] and last.get("next") is None
    assert staff.author.refused("xml.metadata.deleted", hitsPerPage=0) == BAD


def test_what_a_harvest_removed_returns_to_its_node_or_as_local_records(staff, site, admin, tmp_path):
    (folder := tmp_path / "source").mkdir()
    for name in "abc":
        (folder / f"{name}.xml").write_bytes(iso(name))
    with webdav(folder) as url:
        node = site.harvests.nodes.add(E.node(E.site(E.name("Lakes"), E.url(url)), type="webdav")).id
        site.harvests.run(node)
        for name in "ab":
            (folder / f"{name}.xml").unlink()
        site.harvests.run(node)
        admin.call("metadata.delete", id=staff.record("local").id)
        assert sorted(deleted(admin, node=node)) == ["a", "b"] and deleted(staff.author, node=node) == []
        assert len(staff.author.call("xml.metadata.deleted.restore", node=node)) == 0
        admin.call("xml.metadata.deleted.restore", uuid="a", local="true")
        assert len(admin.call("xml.metadata.deleted.restore", node=node).findall("id")) == 1
        assert [site.records.find(name).node for name in "ab"] == [None, node]
        site.harvests.run(node)
    assert sorted(admin.found()) == ["a", "c"]
    admin.call("xml.harvesting.remove", id=node)
    staff.record("b", owner_group=WATER)
    reply = admin.call("xml.metadata.deleted.restore", node=node)
    assert len(reply.findall("id")) == 1 and '"b"' in reply.findtext("skipped")
    assert (site.records.find("c").node, site.records.find("c").source) == (None, site.sources.own().uuid)
