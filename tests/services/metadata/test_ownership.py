"""The owners of records, and transfers between them."""

import pytest

from tests.support.records import iso, put
from tests.support.staff import BAD, CLOSED, DENIED, MISSING, ROADS, WATER, grants


def owner(site, record):
    now = site.records.find(record.id)
    return site.users.get(now.owner).username, now.owner_group


def transfer(staff, source="author", source_group=WATER, target="outsider", target_group=ROADS):
    source, target = (staff.ids.get(user, user) for user in (source, target))
    return (
        f"<request><sourceUser>{source}</sourceUser><sourceGroup>{source_group}</sourceGroup>"
        f"<targetUser>{target}</targetUser><targetGroup>{target_group}</targetGroup></request>"
    )


@pytest.mark.both_databases
def test_transfer_as_in_the_manual_moves_records_and_their_groups_privileges(staff, site, admin):
    granted = staff.record("a", (WATER, 0), (WATER, 1), (1, 0), (ROADS, 3))
    plain, shared = staff.record("b"), staff.record("c", (WATER, 2), owner_group=2)
    elsewhere, anothers = staff.record("d", owner_group=2), staff.record("e", (WATER, 0), by="colleague")
    reply = admin.call("xml.ownership.transfer", transfer(staff))
    assert [(child.tag, child.text) for child in reply] == [("privileges", "3"), ("metadata", "3")]
    assert {owner(site, record) for record in (granted, plain, shared)} == {("outsider", ROADS)}
    assert staff.held(granted) == grants((ROADS, 0), (ROADS, 1), (ROADS, 3), (1, 0))
    assert (owner(site, elsewhere), owner(site, anothers)) == (("author", 2), ("colleague", WATER))
    assert staff.outsider.found() == ["a", "b", "c"]


def test_a_transfer_within_a_group_or_from_a_reserved_one_keeps_the_privileges(staff, site, admin):
    record = staff.record("a", (WATER, 0), (1, 0))
    staff.manager.call("xml.ownership.transfer", transfer(staff, target="colleague", target_group=WATER))
    assert owner(site, record) == ("colleague", WATER)
    admin.call("xml.ownership.transfer", transfer(staff, "colleague", 1))
    assert owner(site, record) == ("outsider", ROADS) and staff.held(record) == grants((WATER, 0), (1, 0))


def test_a_user_admin_transfers_only_within_their_groups_and_profile(staff, site):
    own, foreign = staff.record("a"), staff.record("b", (WATER, 0), owner_group=ROADS)
    [admins] = put(site, iso("c"), owner_group=WATER)
    for asked in [
        transfer(staff),
        transfer(staff, target_group=WATER),
        transfer(staff, "author", ROADS, "colleague", WATER),
        transfer(staff, "outsider", WATER, "manager", WATER),
        transfer(staff, 1, WATER, "manager", WATER),
        transfer(staff, "author", WATER, 1, WATER),
    ]:
        assert staff.manager.refused("xml.ownership.transfer", asked) == DENIED
    staff.manager.call("xml.ownership.transfer", transfer(staff, "author", WATER, "manager", WATER))
    assert [owner(site, record)[0] for record in (own, foreign, admins)] == ["manager", "author", "admin"]


def test_a_wrong_transfer_changes_nothing(staff, site, admin):
    record = staff.record()
    assert staff.reviewer.refused("xml.ownership.transfer", transfer(staff)) == CLOSED
    assert admin.refused("xml.ownership.transfer", sourceUser=2) == MISSING
    for wrong in ({"target": ""}, {"source_group": 99}, {"target_group": 99}, {"target_group": 1}):
        assert admin.refused("xml.ownership.transfer", transfer(staff, **wrong)) == BAD
    for wrong in ({"source": 99}, {"target": 99}):
        assert admin.refused("xml.ownership.transfer", transfer(staff, **wrong)) == (400, "user-not-found")
    assert site.records.find(record.id) == record


def test_editors_as_in_the_manual_are_those_who_own_records(staff, site, admin):
    staff.record("a"), staff.record("b", by="outsider"), put(site, iso("c"), owner_group=WATER)
    reply = admin.call("xml.ownership.editors", "<request />")
    assert reply.tag == "root" and reply.xpath("editor/username/text()") == ["admin", "author", "outsider"]
    assert [(child.tag, child.text) for child in reply[0]] == [
        ("id", "1"),
        ("username", "admin"),
        ("name", "admin"),
        ("surname", "admin"),
        ("profile", "Administrator"),
    ]
    assert staff.manager.call("xml.ownership.editors").xpath("editor/username/text()") == ["author"]


def test_groups_as_in_the_manual_list_sources_and_targets(staff, admin):
    staff.record("a", (1, 0), (2, 0))
    asked = f"<request><id>{staff.ids['author']}</id></request>"
    reply = admin.call("xml.ownership.groups", asked)
    assert reply.xpath("group/name/text()") == ["sample", "water"]
    assert reply.xpath("targetGroup/name/text()") == ["sample", "water", "roads"]
    own = staff.manager.call("xml.ownership.groups", asked)
    [target] = own.findall("targetGroup")
    assert [child.tag for child in target][:6] == ["id", "name", "description", "email", "referrer", "label"]
    assert [child.tag for child in target.find("editor")] == ["id", "surname", "name"]
    editors = {str(staff.ids[name]) for name in ("author", "colleague", "reviewer", "manager")}
    assert set(target.xpath("editor/id/text()")) == editors and target.findtext("label/nl") == "water"
    assert staff.other_manager.refused("xml.ownership.groups", asked) == DENIED
    assert admin.refused("xml.ownership.groups") == MISSING


def test_massive_new_owner_as_in_the_manual(staff, site, admin):
    granted, plain = staff.record("a", (WATER, 1), (1, 0)), staff.record("b")
    public = staff.record("c", (1, 0), owner_group=1)
    admin.call("metadata.select", "<request><selected>add-all</selected></request>")
    asked = f"<request><user>{staff.ids['outsider']}</user><group>{ROADS}</group></request>"
    assert admin.call("metadata.massive.newowner", asked).findtext("done") == "3"
    assert {owner(site, record) for record in (granted, plain, public)} == {("outsider", ROADS)}
    assert staff.held(granted) == grants((ROADS, 1), (1, 0))
    assert staff.held(plain) == grants((ROADS, 0), (ROADS, 3))
    assert staff.held(public) == grants((ROADS, 0), (ROADS, 3), (1, 0))


def test_a_user_admin_takes_over_no_record_of_another_group(staff, site):
    own, foreign = staff.record("a"), staff.record("b", (1, 0), (WATER, 2), by="outsider")
    staff.manager.call("metadata.select", selected="add-all")
    assert (
        staff.manager.refused("metadata.massive.newowner", user=staff.ids["outsider"], group=ROADS) == DENIED
    )
    assert staff.manager.refused("metadata.massive.newowner", group=WATER) == MISSING
    reply = staff.manager.call("metadata.massive.newowner", user=staff.ids["manager"], group=WATER)
    assert (reply.findtext("done"), reply.findtext("notOwner")) == ("1", "1")
    assert (owner(site, own), owner(site, foreign)) == (("manager", WATER), ("outsider", ROADS))
