"""Privileges, categories, the selection and the massive operations."""

import pytest

from tests.support.clients import Client
from tests.support.staff import BAD, CLOSED, DENIED, MISSING, NO_RECORD, ROADS, WATER, grants

ADD_ALL = "<request><selected>add-all</selected></request>"


def select(client, selected, **named):
    return int(client.call("metadata.select", selected=selected, **named).findtext("Selected"))


def counts(reply):
    return tuple(int(reply.findtext(name)) for name in ("done", "notOwner", "notFound"))


def test_privileges_as_in_the_manual_replace_the_old_ones(staff):
    record = staff.record("lakes", (ROADS, 0))
    reply = staff.reviewer.call("metadata.admin", f"<request><id>{record.id}</id><_1_2 /><_1_1 /></request>")
    assert (reply.tag, reply.findtext("id")) == ("request", str(record.id))
    assert staff.held(record) == grants((1, 2), (1, 1))
    assert (
        staff.reviewer.get(f"/geonetwork/srv/en/metadata.admin?id={record.id}&_3_0&_-1_1").status_code == 200
    )
    assert staff.held(record) == grants((WATER, 0), (-1, 1))


def test_operations_have_the_manuals_ids_and_an_unticked_box_grants_nothing(staff, admin):
    record = staff.record()
    admin.call("metadata.admin", uuid="lakes", _3_4="on", _3_5="", _4_6="1", _1_0="off", _="170000")
    assert staff.held(record) == grants((WATER, 4), (WATER, 5), (ROADS, 5))


def test_each_reserved_group_opens_a_record_to_its_people(staff, admin, application, client):
    record = staff.record()
    callers = [client, Client(application, "127.0.0.1"), staff.outsider]
    for group, sees in [(1, [1, 1, 1]), (0, [0, 1, 0]), (-1, [0, 0, 1]), (WATER, [0, 0, 0])]:
        admin.call("metadata.admin", id=record.id, **{f"_{group}_0": "on"})
        assert [len(caller.found()) for caller in callers] == sees


def test_the_intranet_is_the_network_of_the_settings(staff, site, application):
    staff.record("lakes", (0, 0))
    site.settings.update({"intranet/network": "198.51.100.77", "intranet/netmask": "255.255.255.0"})
    assert Client(application, "198.51.100.5").found() == ["lakes"]
    assert Client(application, "198.51.101.5").found() == []


def test_an_editor_neither_publishes_nor_unpublishes(staff):
    record = staff.record("lakes", (1, 0), (WATER, 0))
    for tick in ("_1_1", "_0_0", "_-1_0"):
        assert staff.author.refused("metadata.admin", id=record.id, **{tick: "on"}) == DENIED
    staff.author.call("metadata.admin", id=record.id, _4_2="on")
    assert staff.held(record) == grants((1, 0), (ROADS, 2))
    staff.author.call("metadata.admin", id=record.id, _1_0="on")
    assert staff.held(record) == grants((1, 0))


def test_only_owners_set_privileges_and_only_editors_categories(staff, site, client):
    record = staff.record("lakes", (1, 0), (ROADS, 2))
    for caller in (staff.colleague, staff.outsider, staff.other_reviewer):
        assert caller.refused("metadata.admin", id=record.id, _4_1="on") == DENIED
    assert client.refused("metadata.admin", id=record.id) == CLOSED
    assert staff.colleague.refused("metadata.category", id=record.id, _2="on") == DENIED
    assert staff.outsider.call("metadata.category", id=record.id, _1="", _2="on").findtext("id") == "1"
    assert site.records.categories([record.id]) == {record.id: [1, 2]}
    staff.author.call("metadata.category", uuid="lakes", _3="on")
    assert client.found(category="interactiveResources") == ["lakes"] and client.found(category="maps") == []


def test_wrong_privileges_and_categories_change_nothing(staff, site, admin):
    record = staff.record("lakes", (WATER, 0), categories=[1])
    for tick in ("_1_9", "_99_0", "_1", "_1_", "_1x_0", f"_{'9' * 30}_0"):
        assert admin.refused("metadata.admin", id=record.id, _4_0="on", **{tick: "on"}) == BAD
    for tick in ("_99", "_1_0"):
        assert admin.refused("metadata.category", id=record.id, **{tick: "on"}) == BAD
    for service in ("metadata.admin", "metadata.category"):
        assert (admin.refused(service, id=99), admin.refused(service)) == (NO_RECORD, MISSING)
    assert site.records.find(record.id) == record and staff.held(record) == grants((WATER, 0))


def test_selecting_as_in_the_manual(staff):
    records = [staff.record(name) for name in "abc"]
    staff.record("hidden", by="outsider")
    reply = staff.author.call("metadata.select", ADD_ALL)
    assert (reply.tag, reply.findtext("Selected")) == ("request", "3")
    cleared = staff.author.call("metadata.select", "<request><selected>remove-all</selected></request>")
    assert cleared.findtext("Selected") == "0"
    one = f"<request><id>{records[1].id}</id><selected>add</selected></request>"
    assert [staff.author.call("metadata.select", one).findtext("Selected") for _ in range(2)] == ["1", "1"]
    hits = staff.author.call("xml.search")
    assert hits.get("selected") == "1" and hits.xpath("//*[selected='true']/uuid/text()") == ["b"]
    assert select(staff.reviewer, "status") == 0


def test_a_record_is_selected_by_id_or_by_identifier(staff, client):
    for name in ("a", "b", "1", "2024"):
        staff.record(name, (1, 0))
    assert select(client, "add", id=["b", "2024", "1"]) == 3
    assert client.call("xml.search").xpath("//*[selected='true']/uuid/text()") == ["a", "b", "2024"]
    assert select(client, "remove", id=["2", "nothing"]) == 2
    assert select(client, "clear-add", uuid="1") == 1
    assert client.call("xml.search").xpath("//*[selected='true']/id/text()") == ["3"]


def test_a_hidden_record_is_not_selected_or_counted(staff, admin, client):
    shown, hidden = staff.record("a", (1, 0)), staff.record("b")
    assert client.refused("metadata.select", selected="add", id=hidden.id) == NO_RECORD
    assert client.refused("metadata.select", selected="add", id=99) == NO_RECORD
    assert client.refused("metadata.select", selected="add") == MISSING
    assert client.refused("metadata.select", selected="toggle") == BAD
    assert select(client, "add", id=shown.id) == 1
    admin.call("metadata.admin", id=shown.id)
    assert select(client, "status") == 0


def test_add_all_takes_the_last_search_up_to_the_limit(staff, site):
    for name in ("Lake one", "Lake two", "Lake three", "Road"):
        staff.record(name, title=name)
    select(staff.author, "add", id="Road")
    staff.author.found(title="lake", hitsPerPage=1)
    assert select(staff.author, "add-all") == 3
    site.settings.update({"selectionmanager/maxrecords": "2"})
    selected = staff.author.call("metadata.select", ADD_ALL).find("Selected")
    assert (selected.text, selected.get("leftOut")) == ("2", "1")
    assert staff.author.refused("metadata.select", selected="add", id="Road") == (400, "bad-format")


def test_add_all_never_widens_a_search_that_had_no_session_to_be_kept_in(staff, client):
    staff.record("a", (1, 0)), staff.record("b", (1, 0), title="Roads")
    client.found(title="roads")
    assert select(client, "add-all") == 0
    client.found(title="roads")
    assert select(client, "add-all") == 1


@pytest.fixture
def picked(staff):
    """The reviewer has selected two records of their group, one of another, and one that has since gone."""
    records = [staff.record("a"), staff.record("b"), staff.record("c", (1, 0), by="outsider")]
    gone = staff.record("d")
    assert select(staff.reviewer, "add-all") == 4
    staff.author.call("metadata.delete", id=gone.id)
    return records


def test_massive_privileges_as_in_the_manual(staff, picked):
    reply = staff.reviewer.call("metadata.massive.update.privileges", "<request><_1_2 /><_1_1 /></request>")
    assert counts(reply) == (2, 1, 1)
    assert list(map(staff.held, picked)) == [grants((1, 2), (1, 1))] * 2 + [grants((1, 0))]
    assert (
        staff.reviewer.get("/geonetwork/srv/en/metadata.massive.update.privileges?_3_0&_3_1").status_code
        == 200
    )
    assert staff.reviewer.refused("metadata.massive.update.privileges", _99_0="on") == BAD
    assert staff.held(picked[0]) == grants((WATER, 0), (WATER, 1))


def test_a_massive_change_that_fails_for_one_record_changes_none(staff):
    published, private = staff.record("a", (1, 0)), staff.record("b")
    select(staff.author, "add", id=[published.id, private.id])
    assert staff.author.refused("metadata.massive.update.privileges", _1_0="on", _4_0="on") == DENIED
    assert (staff.held(published), staff.held(private)) == (grants((1, 0)), {})


def test_massive_categories(staff, picked):
    assert counts(staff.reviewer.call("metadata.massive.update.categories", _2="on")) == (2, 1, 1)
    assert staff.reviewer.refused("metadata.massive.update.categories", _99="on") == BAD
    assert staff.admin.found(category="datasets") == ["a", "b"]


def test_massive_delete_backs_up_each_record(staff, site, picked):
    assert counts(staff.reviewer.call("metadata.massive.delete")) == (2, 1, 1)
    assert staff.admin.found() == ["c"] and select(staff.reviewer, "status") == 1
    assert sorted(path.name for path in (site.home / "removed").iterdir()) == ["a.mef", "b.mef", "d.mef"]


def test_massive_delete_keeps_every_record_if_one_backup_fails(staff, site, picked, monkeypatch):
    def write_backup(_, record, file):
        if record.uuid == "b":
            raise OSError(28, "No space left on device")

    monkeypatch.setattr("jeeves.catalog.backups.write_backup", write_backup)
    assert staff.reviewer.refused("metadata.massive.delete") == (503, "service-unavailable")
    assert staff.admin.found() == ["a", "b", "c"]
    assert list((site.home / "removed").glob(".*")) == []


def test_add_all_after_a_refused_search_selects_nothing(staff):
    staff.record()
    assert staff.author.refused("xml.search", any="lake", dateFrom="01/02/2020") == BAD
    assert staff.author.refused("metadata.select", selected="add-all") == BAD
    assert select(staff.author, "status") == 0
