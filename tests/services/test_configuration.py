import pytest

from jeeves.application import create_application
from jeeves.store import MASK
from jeeves.store.declared import SETTINGS
from jeeves.xml import E
from tests.support.clients import Client, add_user
from tests.support.servers import PROJECT


def nested(path, value):
    for name in reversed(path.split("/")):
        value = E(name, value)
    return value


def test_get_mirrors_the_settings(admin):
    config = admin.call("xml.config.get")
    assert config.tag == "config"
    assert {path for path in SETTINGS if config.find(path) is None} == {
        "site/siteId",
        "platform/version",
        "platform/subVersion",
    }
    assert [config.findtext(path) for path in ("feedback/mailServer/port", "proxy/use")] == ["25", "false"]


@pytest.mark.both_databases
@pytest.mark.parametrize("service", ["xml.config.update", "xml.config.set"])
def test_update_reaches_every_process_and_leaves_the_rest(site, make_site, database, admin, service):
    other = Client(create_application(make_site(database, site.home)))
    assert other.call("xml.info", type="site").findtext("site/name") == "Jeeves Catalog"
    before = site.settings.current().shown()
    reply = admin.call(service, "<config><site><name>Côte &amp; mer</name></site><proxy/></config>")
    assert (reply.tag, reply.text) == ("response", "ok")
    assert other.call("xml.info", type="site").findtext("site/name") == "Côte & mer"
    assert site.settings.current().shown() == before | {"site/name": "Côte & mer"}


def test_whole_document_of_the_manual_is_accepted(site, admin):
    admin.call(
        "xml.config.update",
        """<config><site><name>Atlas</name><organisation>Port</organisation></site>
        <server><host>atlas.example.org</host><port>8081</port></server>
        <Intranet><network>10.2.0.1</network><netmask>255.255.255.0</netmask></Intranet>
        <z3950><enable>false</enable><port>2101</port></z3950>
        <proxy><use>false</use><host/><port/><username>out</username><password>bound</password></proxy>
        <feedback><email/><mailServer><host/><port>25</port></mailServer></feedback>
        <removedMetadata><dir>bin</dir></removedMetadata>
        <ldap><use>false</use><host/><port/><defaultProfile>Editor</defaultProfile>
          <login><userDN>cn=reader</userDN><password/></login>
          <distinguishedNames><base>dc=port,dc=example</base><users>ou=staff</users></distinguishedNames>
          <userAttribs><name>cn</name><password>userPassword</password><profile>title</profile></userAttribs>
        </ldap></config>""",
    )
    paths = ("site/organization", "intranet/network", "proxy/password", "ldap/login/userDN")
    assert list(map(site.settings.current().text, paths)) == ["Port", "10.2.0.1", "bound", "cn=reader"]


def test_passwords_are_never_shown_and_survive_a_round_trip(site, admin):
    secrets = [path for path, declared in SETTINGS.items() if declared.secret]
    admin.call("xml.config.set", E.config(nested(path, "hush-hush") for path in secrets))
    site.settings.update({"intranet/network": ""})
    config = admin.call("xml.config.get")
    assert {config.findtext(path) for path in secrets} == {MASK}
    assert "hush" not in admin.send("xml.config.get!").text + repr(
        site.store.sql("SELECT * FROM setting").fetchall()
    )
    admin.call("xml.config.set", config)
    assert set(map(site.settings.current().text, secrets)) == {"hush-hush"}


def test_settings_that_only_geonetwork_uses_are_passed_over(site, admin):
    rows = site.store.sql("SELECT count(*) FROM setting").fetchall()
    unused = (
        "indexoptimizer/at/hour",
        "xlinkResolver/enable",
        "inspire/enable",
        "oai/cachesize",
        "csw/title",
    )
    same = nested("site/siteId", site.settings.current().text("site/siteId"))
    admin.call(
        "xml.config.set", E.config((nested(path, "1") for path in unused), same, nested("site/name", "Atlas"))
    )
    assert site.store.sql("SELECT count(*) FROM setting").fetchall() == rows
    assert site.settings.current().text("site/name") == "Atlas"


def test_form_names_settings_by_path_and_its_last_value_counts(site, admin):
    fields = {"site/name": "Atlas", "csw/metadataPublic": ["false", "on"], "next": "main.home"}
    assert admin.post("/geonetwork/srv/en/xml.config.set", data=fields).status_code == 200
    assert site.settings.current().flag("csw/metadataPublic")


def test_one_bad_value_is_named_and_nothing_changes(site, admin):
    before = site.settings.current().shown()
    mandatory = """site/name server/host intranet/network intranet/netmask z3950/enable proxy/use removedMetadata/dir
        ldap/use ldap/defaultProfile ldap/login/userDN ldap/distinguishedNames/base ldap/distinguishedNames/users
        ldap/userAttribs/name ldap/userAttribs/password"""
    wrong = {
        "server/port": "eighty",
        "proxy/port": "70000",
        "proxy/use": "perhaps",
        "feedback/email": "the desk",
        "server/host": "http://atlas/",
        "intranet/netmask": "255.0.255.0",
        "intranet/network": "10.0.0",
        "ldap/defaultProfile": "Emperor",
        "ldap/uidAttr": "uid)(x",
        "site/siteId": "another",
        "site/nmae": "Atlas",
        "proxy": "on",
    }
    for path, value in [*((path, "") for path in mandatory.split()), *wrong.items()]:
        response = admin.send(
            "xml.config.update", E.config(nested("site/organization", "Port"), nested(path, value))
        )
        assert response.status_code == 400 and f'"bad-parameter"><message>{path}<' in response.text
    assert site.settings.current().shown() == before


def test_only_an_administrator_reads_or_writes_settings(site, application):
    add_user(site, "keeper", "UserAdmin")
    keeper = Client(application).log_in("keeper")
    for service in ("xml.config.get", "xml.config.set", "xml.config.update"):
        assert keeper.refused(service) == (401, "service-not-allowed")


def test_every_setting_is_documented():
    page = (PROJECT / "docs/settings.md").read_text("utf-8")
    assert [path for path in SETTINGS if f"`{path}`" not in page] == []
