from jeeves.catalog.record import Kind
from tests.support.clients import Client, add_user
from tests.support.records import iso, put

LANGUAGES = ["en", "fr", "es", "de", "nl"]


def test_parts_come_in_the_order_asked_for(site, client):
    info = client.call("xml.info", "<request><type>site</type><type>groups</type></request>")
    assert [info.tag, *(part.tag for part in info)] == ["info", "site", "groups"]
    assert info.findtext("site/siteId") == site.settings.current().text("site/siteId")
    assert [info.findtext(f"site/platform/{name}") for name in ("name", "version")] == ["geonetwork", "2.6.4"]
    assert [part.tag for part in client.call("xml.info", type=["sources", "site"])] == ["sources", "site"]


def test_localised_entities_have_an_id_and_a_label_in_each_language(client):
    info = client.call("xml.info", type=["categories", "groups", "operations", "regions"])
    assert all(len(part) for part in info)
    for entity in info.iterfind("*/*"):
        assert entity.get("id") and [label.tag for label in entity.find("label") if label.text] == LANGUAGES
    operations = [(o.get("id"), o.findtext("name")) for o in info.find("operations")]
    assert (operations[0], operations[-2:]) == (("0", "view"), [("4", "dynamic"), ("5", "featured")])
    assert all(float(r.findtext("south")) <= float(r.findtext("north")) for r in info.find("regions"))


def test_sources_begin_with_the_sites_own(site, client):
    site.sources.put("0-far", "A far site")
    sources = client.call("xml.info", type="sources").find("sources")
    assert [source.findtext("name") for source in sources] == ["Jeeves Catalog", "A far site"]
    assert sources[1].findtext("uuid") == "0-far"


def test_groups_and_users_depend_on_who_asks(site, application, client, admin):
    far = site.groups.create("far")
    for row in [("editor", "Editor", [2]), ("keeper", "UserAdmin", [2]), ("peer", "UserAdmin", [2])]:
        add_user(site, *row)
    add_user(site, "outside", groups=[far])

    def seen(caller):
        info = caller.call("xml.info", type=["groups", "users"])
        assert not info.xpath("//password")
        return " ".join(info.xpath("groups/group/@id")), " ".join(info.xpath("users/user/username/text()"))

    assert seen(client) == ("-1 0 1", "")
    assert seen(Client(application).log_in("editor")) == ("-1 0 1 2", "editor")
    assert seen(Client(application).log_in("keeper")) == ("-1 0 1 2", "editor keeper peer")
    assert seen(admin) == ("-1 0 1 2 3", "admin editor keeper outside peer")


def test_hidden_templates_are_not_listed(site, client, admin):
    put(site, iso("open", "Open"), kind=Kind.TEMPLATE)
    put(site, iso("closed", "Closed"), kind=Kind.TEMPLATE, grants={})
    assert client.call("xml.info", type="templates").xpath("//title/text()") == ["Open"]
    assert admin.call("xml.info", type="templates").xpath("//title/text()") == ["Closed", "Open"]


def test_unknown_type_or_parameter_is_refused(client):
    assert client.refused("xml.info", type="weather") == (400, "bad-parameter")
    assert client.refused("xml.info", type="site", colour="red") == (400, "bad-parameter")
