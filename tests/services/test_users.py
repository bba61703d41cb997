import pytest

from jeeves.store import MASK
from jeeves.viewer import Profile
from tests.support.clients import PASSWORD, Client, add_user
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD

REFUSED = (500, "error")  # the manual's status and id for these


@pytest.fixture
def people(site):
    """A UserAdmin of group 2, and users inside, outside and across its border."""
    far = site.groups.create("far")
    rows = [
        ("keeper", "UserAdmin", [2]),
        ("inside", "Editor", [2]),
        ("outside", "Editor", [far]),
        ("across", "Editor", [2, far]),
        ("loner", "Editor", []),
        ("chief", "Administrator", [2]),
    ]
    return {row[0]: add_user(site, *row) for row in rows}


@pytest.fixture
def keeper(application, people):
    return Client(application).log_in("keeper")


def form(user, operation, **changes):
    fields = {
        "id": user.id,
        "username": user.username,
        "password": "taken over",
        "profile": user.profile.name,
    }
    return {"operation": operation, **fields, "groups": sorted(user.groups), **changes}


def logged_in_as(client):
    return client.call("xml.info", type="users").xpath("users/user/username/text()")


def test_list_has_every_field_and_no_hash(site, admin):
    add_user(site, "Editor 1", city="Brest", kind="gov")
    response = admin.send("xml.user.list", '<?xml version="1.0" encoding="UTF-8"?>\n<request />')
    assert "argon2" not in response.text
    reply = admin.call("xml.user.list")
    assert set(reply.xpath("record/username/text()")) == {"admin", "Editor 1"}
    record = {child.tag: child.text for child in reply.xpath("record[id=2]/*")}
    order = "id username password surname name profile address city state zip country email organisation kind"
    assert " ".join(record).startswith(order)
    assert [record[key] for key in ("password", "profile", "city", "kind")] == [
        MASK,
        "Editor",
        "Brest",
        "gov",
    ]


def test_list_stops_at_the_callers_groups_and_profile(application, client, keeper):
    assert keeper.call("xml.user.list").xpath("record/username/text()") == ["inside", "keeper"]
    inside = Client(application).log_in("inside")
    assert inside.call("xml.user.list").xpath("record/username/text()") == ["inside"]
    assert client.refused("xml.user.list") == (401, "service-not-allowed")


def test_groups_of_one_user_or_several(admin, people):
    reply = admin.call("xml.usergroups.list", f"<request><id>{people['outside'].id}</id></request>")
    assert reply.tag == "groups"
    assert [(child.tag, child.text) for child in reply[0]] == [
        ("id", "3"),
        ("name", "far"),
        ("description", None),
    ]
    ids = [people[name].id for name in ("inside", "across")]
    assert admin.call("xml.usergroups.list", id=ids).xpath("group/id/text()") == ["2", "3"]
    assert admin.call("xml.usergroups.list").tag == "response"
    assert "User 99 doesn't exist" in admin.send("xml.usergroups.list", id=99).text


def test_user_admin_learns_only_of_shared_groups(keeper, people):
    assert keeper.call("xml.usergroups.list", id=people["across"].id).xpath("group/id/text()") == ["2"]
    assert keeper.call("user.get", id=people["inside"].id).xpath("groups/id/text()") == ["2"]
    for service in ("xml.usergroups.list", "user.get"):
        assert keeper.refused(service, id=people["outside"].id) == (403, "operation-not-allowed")


@pytest.mark.both_databases
def test_create_edit_and_reset(site, application, admin):
    site.groups.create("far")
    created = admin.call(
        "user.update",
        """<request><operation>newuser</operation><username>o'tide</username><password>first one</password>
        <profile>Editor</profile><name>Tide desk</name><city>Brest</city><country>France</country>
        <email>tides@example.org</email><org>Port</org><groups>2</groups><groups>3</groups></request>""",
    )
    user = site.users.get(int(created.findtext("id")))
    assert (user.username, user.profile, user.groups) == ("o'tide", Profile.Editor, {2, 3})
    assert (user.city, user.organisation) == ("Brest", "Port")
    theirs = Client(application).log_in("o'tide", "first one")

    admin.call(
        "user.update",
        f"""<request><operation>editinfo</operation><id>{user.id}</id><username>o'tide</username>
        <password>ignored</password><profile>Reviewer</profile><name>Tide desk</name><city>Nantes</city>
        <country>France</country><email>tides@example.org</email></request>""",
    )
    user = site.users.get(user.id)
    assert (user.city, user.organisation, user.groups, user.profile) == (
        "Nantes",
        "",
        set(),
        Profile.Reviewer,
    )
    assert site.users.has_password("o'tide", "first one") and logged_in_as(theirs) == ["o'tide"]

    admin.call(
        "user.update",
        f"""<request><operation>resetpw</operation><id>{user.id}</id><username>o'tide</username>
        <password>second one</password><profile>Editor</profile></request>""",
    )
    assert site.users.get(user.id) == user
    assert logged_in_as(theirs) == []
    theirs.log_in("o'tide", "second one")


def test_full_update_sets_the_password_unless_it_is_the_mask(site, admin):
    user = add_user(site, "desk")
    admin.call("user.update", **form(user, "fullupdate", password=MASK, city="Brest"))
    assert site.users.has_password("desk", PASSWORD) and site.users.get(user.id).city == "Brest"
    admin.call("user.update", **form(user, "fullupdate", username="Desk"))
    assert site.users.has_password("Desk", "taken over")


def test_wrong_parameters_get_the_documented_errors_and_change_nothing(site, admin):
    user = add_user(site, "desk")
    before = site.users.all()
    for name in ("operation", "username", "password", "profile", "id"):
        whole = form(user, "fullupdate")
        assert admin.refused("user.update", **whole | {name: ""}) == (400, "bad-parameter")
        del whole[name]
        assert admin.refused("user.update", **whole) == (400, "missing-parameter")
    for operation, changes, status, words in [
        ("delete", {}, 400, "newuser"),
        ("newuser", {}, 500, "desk already exists"),
        ("newuser", {"username": "ADMIN"}, 500, "already exists"),
        ("newuser", {"username": "a\nb"}, 400, "control character"),
        ("newuser", {"username": "new", "password": MASK}, 400, "mask"),
        ("newuser", {"username": "new", "groups": 99}, 500, "no group 99"),
        ("fullupdate", {"username": "admin"}, 500, "admin already exists"),
        ("fullupdate", {"profile": "Emperor"}, 500, "Unknown profile Emperor"),
        ("fullupdate", {"groups": 99}, 500, "no group 99"),
        ("fullupdate", {"groups": "2) --"}, 400, "whole number"),
        ("resetpw", {"id": "1 OR 1=1"}, 400, "whole number"),
        ("resetpw", {"id": 99}, 400, "user-not-found"),
    ]:
        response = admin.send("user.update", **form(user, operation, **changes))
        assert response.status_code == status and words in response.text, (changes, response.text)
        assert "taken over" not in response.text
    assert site.users.all() == before and site.users.has_password("desk", PASSWORD)


def test_user_admin_manages_users_of_their_own_groups(site, keeper, people):
    keeper.call("user.update", **form(people["inside"], "newuser", username="new", profile="UserAdmin"))
    keeper.call("user.update", **form(people["inside"], "resetpw"))
    assert site.users.has_password("inside", "taken over")
    keeper.call("user.remove", id=site.users.named("new").id)
    assert site.users.named("new") is None


def test_user_admin_cannot_reach_outside_their_groups_or_above_their_profile(site, keeper, people):
    before = site.users.all()
    for user in [site.users.get(1), *(people[name] for name in ("outside", "across", "loner", "chief"))]:
        for operation in ("resetpw", "editinfo", "fullupdate"):
            assert (
                keeper.refused("user.update", **form(user, operation, groups=2, profile="Editor")) == REFUSED
            )
        assert keeper.refused("user.remove", id=user.id) == REFUSED
    for changes in ({"profile": "Administrator"}, {"groups": [2, 3]}, {"groups": [2, 0]}, {"groupid": 3}):
        assert (
            keeper.refused("user.update", **form(people["inside"], "newuser", username="n", **changes))
            == REFUSED
        )
        for name in ("inside", "keeper"):
            assert keeper.refused("user.update", **form(people[name], "editinfo", **changes)) == REFUSED
    assert site.users.all() == before
    assert not any(site.users.has_password(user.username, "taken over") for user in before)
    assert "not part of your group" in keeper.send("user.remove", id=people["outside"].id).text


def test_user_admin_cannot_give_an_account_the_name_of_another_directory_user(site, keeper, admin):
    user = site.users.create("federated", "", Profile.Editor, [2], method="ldap")
    assert keeper.refused("user.update", **form(user, "editinfo", username="director")) == REFUSED
    assert keeper.refused("user.update", **form(user, "resetpw")) == REFUSED
    keeper.call("user.update", **form(user, "editinfo", city="Brest"))
    admin.call("user.update", **form(user, "editinfo", username="renamed"))
    assert site.users.named("renamed").method == "ldap"


def test_last_administrator_stays(site, admin):
    own = site.users.get(1)
    assert "cannot delete yourself" in admin.send("user.remove", id=1).text
    assert "last Administrator" in admin.send("user.update", **form(own, "editinfo", profile="Editor")).text
    add_user(site, "second", "Administrator")
    admin.call("user.update", **form(own, "editinfo", profile="Editor"))
    assert admin.refused("user.get", id=1) == (401, "service-not-allowed")  # from the very next request


def test_own_details_are_replaced_but_never_profile_or_groups(site, application):
    user = add_user(site, "reader", "RegisteredUser", state="Old")
    reader = Client(application).log_in("reader")
    reader.call(
        "user.infoupdate",
        """<request><name>Map</name><surname>Room</surname><address>1 Quay</address><city>Brest</city>
        <zip>29200</zip><country>France</country><email>maps@example.org</email><org>Port</org><kind>gov</kind>
        <id>1</id><profile>Administrator</profile><groups>0</groups></request>""",
    )
    now = site.users.get(user.id)
    assert (now.name, now.zip, now.organisation, now.state) == ("Map", "29200", "Port", "")
    assert (now.profile, now.groups) == (user.profile, user.groups)
    assert reader.refused("user.infoupdate", name="Map") == (400, "missing-parameter")


def test_new_password_ends_the_other_sessions_only(application, admin, client):
    elsewhere = Client(application).log_in()
    request = f"<request><password>{ADMIN_PASSWORD}</password><newPassword>battery</newPassword></request>"
    admin.call("user.pwupdate", request)
    assert (logged_in_as(admin), logged_in_as(elsewhere)) == (["admin"], [])
    assert client.refused("xml.user.login", username="admin", password=ADMIN_PASSWORD) == (400, "user-login")
    client.log_in("admin", "battery")


def test_password_change_needs_the_old_one_and_is_throttled(site, admin, client):
    assert client.refused("user.pwupdate", password="a", newPassword="b") == (401, "service-not-allowed")
    assert admin.refused("user.pwupdate", password=ADMIN_PASSWORD, newPassword="") == (400, "bad-parameter")
    for _ in range(site.limits.login_failures):
        response = admin.send("user.pwupdate", password="guess", newPassword="b")
        assert response.status_code == 500 and "Old password is not correct" in response.text
    assert admin.refused("user.pwupdate", password=ADMIN_PASSWORD, newPassword="b") == (429, "user-login")


@pytest.mark.both_databases
def test_removed_users_records_pass_to_an_administrator(site, application, client, keeper, people):
    gone = people["inside"]
    theirs = Client(application).log_in("inside")
    put(site, iso("open", "Draft"), owner=gone.id, owner_group=2)
    (record,) = put(site, iso("open"), owner=gone.id)
    put(site, iso("elsewhere"), owner=gone.id, owner_group=3, grants={})
    site.tokens.create(gone.id, "script")
    site.settings.update({"csw/contactId": str(gone.id)})

    assert keeper.call("user.remove", f"<request><id>{gone.id}</id></request>").findtext("records") == "2"

    now = site.records.find("open")
    assert (now.owner, now.owner_group, now.version) == (
        1,
        2,
        record.version,
    ) and now.touched > record.touched
    assert client.found() == keeper.found() == ["open"]  # removing someone is no way to their private records
    assert site.records.find("elsewhere").owner == 1
    assert site.store.sql("SELECT owner FROM revision").fetchall() == [(1,)]
    assert (logged_in_as(theirs), site.tokens.of(gone.id)) == ([], [])
    assert site.settings.current().text("csw/contactId") == ""
    assert keeper.refused("user.remove", id=gone.id) == (400, "user-not-found")
    assert keeper.refused("user.remove") == (400, "missing-parameter")
