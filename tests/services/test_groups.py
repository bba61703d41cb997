import pytest

from jeeves.viewer import Operation
from tests.support.clients import Client, add_user
from tests.support.records import iso, put

VIEW = frozenset({Operation.VIEW})


def labels(record):
    return {child.tag: child.text for child in record.find("label")}


def test_list_is_open_to_guests_and_leaves_out_the_reserved_groups(site, client):
    site.groups.create("harbours")
    reply = client.call("xml.group.list", '<?xml version="1.0" encoding="UTF-8"?>\n<request />')
    assert reply.tag == "response"
    assert reply.xpath("record/id/text()") == ["2", "3"]
    assert [child.tag for child in reply[1]] == ["id", "name", "description", "email", "referrer", "label"]
    assert labels(reply[0])["de"] == "Beispielgruppe"
    assert labels(reply[1]) == dict.fromkeys(("en", "fr", "es", "de", "nl"), "harbours")


def test_update_changes_a_group_and_keeps_its_translations(admin):
    request = """<request><id>2</id><name>trial</name><description>For trying things</description>
        <email>trial@example.org</email></request>"""
    assert admin.call("group.update", request).findtext("operation") == "updated"
    record = admin.call("group.get", id=2).find("record")
    assert [child.text for child in record[:4]] == ["2", "trial", "For trying things", "trial@example.org"]
    assert labels(record)["en"] == "Sample group"


@pytest.mark.both_databases
def test_new_group_keeps_any_name_as_text(admin):
    name = "Côte d'Azur'; DROP TABLE account; -- <b>%s ?"
    added = admin.call("group.update", name=name, label_fr="Côte")
    assert (added.findtext("operation"), added.findtext("id")) == ("added", "3")
    record = admin.call("group.get", id=3).find("record")
    assert (record.findtext("name"), labels(record)["nl"], labels(record)["fr"]) == (name, name, "Côte")


def test_labels_that_were_never_translated_follow_a_new_name(admin):
    admin.call("group.update", name="ports", label_de="Häfen")
    admin.call("group.update", id=3, name="harbours")
    after = labels(admin.call("group.get", id=3).find("record"))
    assert (after["en"], after["de"]) == ("harbours", "Häfen")


def test_translations_change_only_the_languages_given(site, admin):
    request = '<request><group id="2"><label><es>Grupo de prueba</es></label></group></request>'
    assert admin.call("xml.group.update", request).tag == "ok"
    assert [site.groups.get(2).labels[key] for key in ("es", "en")] == ["Grupo de prueba", "Sample group"]


@pytest.mark.parametrize(
    ("second", "error"),
    [
        ("<group><label/></group>", "missing-parameter"),
        ('<group id="1"/>', "missing-parameter"),
        ('<group id=""><label/></group>', "bad-parameter"),
        ('<group id="1 OR 1=1"><label/></group>', "bad-parameter"),
        ('<group id="1"><label><english>x</english></label></group>', "bad-parameter"),
        ('<group id="77"><label><en>x</en></label></group>', "object-not-found"),
    ],
)
def test_one_bad_translation_undoes_the_others(site, admin, second, error):
    request = f'<request><group id="2"><label><en>Changed</en></label></group>{second}</request>'
    assert admin.refused("xml.group.update", request) == (400, error)
    assert site.groups.get(2).labels["en"] == "Sample group"


def test_wrong_parameters_get_the_documented_errors(site, admin):
    before = site.groups.all()
    for service, parameters, refusal in [
        ("group.update", {}, (400, "missing-parameter")),
        ("group.update", {"name": " "}, (400, "bad-parameter")),
        ("group.update", {"name": "x" * 5000}, (400, "bad-parameter")),
        ("group.update", {"name": "x", "email": "a@example.org\nBcc: b@example.org"}, (400, "bad-parameter")),
        ("group.update", {"name": "sample"}, (500, "error")),
        ("group.update", {"id": 2, "name": "all", "label_en": "x"}, (500, "error")),
        ("group.update", {"id": 9, "name": "x"}, (400, "object-not-found")),
        ("group.update", {"id": 1, "name": "everyone"}, (403, "operation-not-allowed")),
        ("xml.group.update", {}, (400, "missing-parameter")),
        ("group.get", {"id": 9}, (400, "object-not-found")),
        ("group.remove", {}, (400, "missing-parameter")),
        ("group.remove", {"id": ""}, (400, "bad-parameter")),
        ("group.remove", {"id": "2 OR 1=1"}, (400, "bad-parameter")),
        ("group.remove", {"id": 9}, (400, "object-not-found")),
        *(("group.remove", {"id": id}, (403, "operation-not-allowed")) for id in (-1, 0, 1)),
    ]:
        assert admin.refused(service, **parameters) == refusal, (service, parameters)
    assert site.groups.all() == before
    assert "sample already exists" in admin.send("group.update", name="sample").text


def test_only_an_administrator_changes_groups(site, application, client):
    add_user(site, "keeper", "UserAdmin")
    for caller in (client, Client(application).log_in("keeper")):
        for service in ("group.update", "xml.group.update", "group.remove"):
            assert caller.refused(service, id=2, name="mine") == (401, "service-not-allowed")


@pytest.mark.both_databases
def test_removal_keeps_the_records_and_leaves_nothing_dangling(site, admin, client):
    member, other = add_user(site, "member"), site.groups.create("other")
    put(site, iso("owned", "Draft"), owner=member.id, owner_group=2)
    (owned,) = put(site, iso("owned"), owner=member.id, grants={1: VIEW, 2: VIEW})
    (lent,) = put(site, iso("lent"), owner_group=other, grants={2: VIEW})
    (apart,) = put(site, iso("apart"), owner_group=other, grants={other: VIEW})
    grant = '<group id="{}"><operation name="view"/></group>'
    privileges = f"<privileges>{grant.format(1)}{grant.format(2)}</privileges>"
    admin.call("xml.harvesting.add", f'<node type="webdav">{privileges}</node>')

    reply = admin.call("group.remove", "<request>\n  <id>2</id>\n</request>")

    assert (reply.findtext("operation"), reply.findtext("records")) == ("removed", "2")
    now = site.records.by_uuid(["owned", "lent", "apart"])
    assert (now["owned"].owner, now["owned"].owner_group, now["lent"].owner_group) == (member.id, None, other)
    assert now["owned"].touched > owned.touched and now["lent"].touched > lent.touched
    assert now["apart"] == apart
    assert site.records.grants([owned.id, lent.id]) == {owned.id: {1: VIEW}}
    assert client.found() == ["owned"]
    assert site.users.get(member.id).groups == frozenset()
    assert site.store.sql("SELECT owner_group FROM revision").fetchall() == [(None,)]
    assert admin.call("xml.harvesting.get").xpath("node/privileges/group/@id") == ["1"]
    assert site.groups.create("sample") > other  # an old id never comes to mean another group
