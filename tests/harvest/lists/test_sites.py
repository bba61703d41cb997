import pytest

from tests.support.clients import Client, add_user


def site_of(contact):
    site = contact.call("xml.harvestlist.get").find("site")
    return {"status": site.get("status"), **{child.tag: child.text for child in site}}


@pytest.mark.both_databases
def test_an_account_has_one_site_which_it_may_change(clock, site, station, contact):
    contact.call(
        "xml.harvestlist.register", contactEmail=" a@example.org;b@example.org, c@example.org", unit="Week"
    )
    shown = site_of(contact)
    assert shown["contactEmail"] == "a@example.org, b@example.org, c@example.org"
    assert (shown["documentListURL"], shown["updateFrequency"], shown["unit"]) == (
        station.list_url,
        "1",
        "weeks",
    )
    assert (shown["status"], shown["dateNextHarvest"]) == ("active", "2031-03-01")
    assert len(site.harvests.nodes.all()) == 1


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("documentListURL", "file:///srv/list.xml"),
        ("documentListURL", "list.xml"),
        ("documentListURL", "http://["),
        ("documentListURL", "http://me:secret@127.0.0.1/list.xml"),
        ("documentListURL", ""),
        ("contactEmail", "nobody"),
        ("contactEmail", ";"),
        ("contactEmail", "a@example.org\nBcc: b@example.org"),
        ("updateFrequency", "0"),
        ("updateFrequency", "100"),
        ("unit", "years"),
    ],
)
def test_a_wrong_value_is_named_and_changes_nothing(contact, name, value):
    before = site_of(contact)
    reply = contact.send("xml.harvestlist.register", **{"updateFrequency": "7", name: value})
    assert (reply.status_code, f"<message>{name}</message>" in reply.text) == (400, True)
    assert "secret" not in reply.text
    assert site_of(contact) == before


def test_a_private_address_needs_the_allow_list(site, station, admin):
    site.settings.update({"network/allow": ""})
    reply = admin.send(
        "xml.harvestlist.register", documentListURL=station.list_url, contactEmail="a@example.org"
    )
    assert "not a public address" in reply.text
    assert admin.refused("xml.harvestlist.register", contactEmail="a@example.org")[1] == "missing-parameter"
    assert site.harvests.nodes.all() == []


def test_registering_needs_an_editor(site, application, client):
    add_user(site, "reader", "RegisteredUser")
    for caller in (client, Client(application).log_in("reader")):
        assert caller.refused("xml.harvestlist.register") == (401, "service-not-allowed")


def test_unregistering_keeps_the_records_and_coming_back_goes_on(station, contact, harvest, client):
    station.publish("a.1.1")
    harvest(contact)
    contact.call("xml.harvestlist.unregister")
    assert (site_of(contact)["status"], client.found()) == ("unregistered", ["a.1"])
    assert contact.refused("xml.harvestlist.run") == (400, "object-not-found")
    contact.call("xml.harvestlist.register", documentListURL=station.list_url, contactEmail="new@example.org")
    station.publish("a.1.2")
    assert (site_of(contact)["status"], harvest(contact)) == ("active", {"UpdateDocSuccess": ["a.1.2"]})


def test_a_contact_cannot_lift_a_suspension(station, contact, admin):
    admin.call("xml.harvesting.stop", id=contact.node)
    contact.call("xml.harvestlist.unregister")
    contact.call("xml.harvestlist.register", documentListURL=station.list_url, contactEmail="a@example.org")
    assert site_of(contact)["status"] == "suspended"
    assert contact.refused("xml.harvestlist.run") == (403, "operation-not-allowed")


def test_a_contact_reads_only_their_own_reports(station, contact, make_contact, harvest, admin):
    station.publish("a.1.1")
    other = make_contact("ridge", f"{station.url}/none.xml")
    harvest(contact), harvest(other)
    own, theirs, every = (
        c.call("xml.harvestlist.get").xpath("reports/*/@id") for c in (contact, other, admin)
    )
    assert (len(own), theirs + own) == (1, every)
    for service in ("xml.harvestlist.report", "harvestlist.report"):
        assert contact.refused(service, id=theirs[0]) == (400, "object-not-found")
    entry = other.call("xml.harvestlist.report", id=theirs[0]).find("entry")
    assert [entry.findtext(name) for name in ("status", "harvestOperationCode", "contactEmail")] == [
        "1",
        "harvester.GetHarvestListError",
        "ridge@example.org",
    ]
