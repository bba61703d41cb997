import pytest

from jeeves.background import Background
from tests.support.records import iso
from tests.support.servers import wait_for
from tests.support.shelf import Shelf
from tests.support.web import webdav


def node_xml(url, account=""):
    return f"""<node type="webdav">
      <site><name>Shelf</name><url>{url}</url><icon>default.gif</icon>{account}</site>
      <options><every>90</every><oneRunOnly>false</oneRunOnly><recurse>true</recurse></options>
      <privileges><group id="1"><operation name="view"/><operation name="features"/></group></privileges>
      <categories><category id="2"/></categories>
    </node>"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "shelf/deep").mkdir(parents=True)
    (tmp_path / "shelf/a.xml").write_bytes(iso("a", "Soils"))
    (tmp_path / "shelf/deep/b ö.XML").write_bytes(iso("b", "Roads"))
    return tmp_path / "shelf"


@pytest.fixture
def scheduler(site):
    background = Background(site).start()
    yield
    background.stop()


def run(admin, id):
    assert admin.call("xml.harvesting.run", id=id)[0].get("status") == "ok"
    wait_for(lambda: admin.call("xml.harvesting.get", id=id).findtext("info/running") == "false")
    node = admin.call("xml.harvesting.get", id=id)
    assert node.find("error") is None, node.findtext("error/message")
    return {count.tag: int(count.text) for count in node.find("info/result") if count.text != "0"}


@pytest.mark.both_databases
@pytest.mark.parametrize("auth", ["basic", "digest"])
def test_a_webdav_folder_is_followed_through_adds_edits_and_removals(admin, client, folder, scheduler, auth):
    account = "<account><use>true</use><username>reader</username><password>secret</password></account>"
    with webdav(folder, auth) as url:
        id = admin.call("xml.harvesting.add", node_xml(url, account)).get("id")
        assert run(admin, id) == {"total": 2, "added": 2}
        assert client.found(category="datasets", featured="true") == ["a", "b"]
        assert run(admin, id) == {"total": 2, "unchanged": 2}
        (folder / "a.xml").write_bytes(iso("a", "Spoil"))
        (folder / "deep/b ö.XML").unlink()
        assert run(admin, id) == {"total": 1, "updated": 1, "removed": 1}
    assert client.found(any="spoil") == client.found() == ["a"]
    assert admin.call("xml.harvesting.remove", id=id)[0].get("status") == "ok"
    assert admin.found() == []


def test_a_new_node_is_inactive_and_reads_back_as_it_was_sent(admin):
    account = "<account><use>true</use><username>reader</username><password>secret</password></account>"
    node = admin.call("xml.harvesting.add", node_xml("http://example.org/metadata", account))
    assert [child.tag for child in node] == ["site", "content", "options", "privileges", "categories", "info"]
    assert {
        path: node.findtext(path)
        for path in ("site/url", "site/account/password", "options/status", "info/running")
    } == {
        "site/url": "http://example.org/metadata",
        "site/account/password": "********",
        "options/status": "inactive",
        "info/running": "false",
    }
    assert node.xpath("privileges/group[@id=1]/operation/@name") == ["view", "featured"]
    assert [found.get("id") for found in admin.call("xml.harvesting.get")] == [node.get("id")]


def test_an_update_changes_only_what_it_names(site, admin):
    account = "<account><use>true</use><username>reader</username><password>secret</password></account>"
    id = admin.call("xml.harvesting.add", node_xml("http://example.org/a", account)).get("id")
    node = admin.call(
        "xml.harvesting.update", f'<node id="{id}"><site><name>New</name><url/></site><categories/></node>'
    )
    assert (node.findtext("site/name"), node.findtext("site/url")) == ("New", "http://example.org/a")
    assert (len(node.find("privileges")), len(node.find("categories"))) == (1, 0)
    node.find("options/validate").text = "true"
    assert admin.call("xml.harvesting.update", node).findtext("content/validate") == "true"
    assert site.secrets.reveal(site.harvests.nodes.get(int(id)).text("site/useAccount/password")) == "secret"


def test_the_older_spellings_make_the_same_node(admin):
    request = '<node type="webFolder"><site><URL>http://example.org/a</URL></site><options><structure>true</structure></options></node>'
    node = admin.call("xml.harvesting.add", request)
    assert (node.get("type"), node.findtext("site/url")) == ("webdav", "http://example.org/a")
    assert node.findtext("options/recurse") == "true"


@pytest.mark.parametrize(
    ("request_", "error"),
    [
        ("<node/>", "missing-parameter"),
        ('<node type="gopher"/>', "bad-parameter"),
        ('<node type="webdav"><options><every>0</every></options></node>', "bad-parameter"),
        ('<node type="webdav"><options><recurse>perhaps</recurse></options></node>', "bad-parameter"),
        ('<node type="webdav"><site><url>ftp://example.org</url></site></node>', "bad-parameter"),
        ('<node type="webdav"><content><importxslt>../x</importxslt></content></node>', "bad-parameter"),
        ('<node type="webdav"><categories><category id="x"/></categories></node>', "bad-parameter"),
        (
            '<node type="webdav"><privileges><group id="1"><operation name="editing"/></group></privileges></node>',
            "bad-parameter",
        ),
    ],
)
def test_a_wrong_node_is_refused_and_nothing_is_stored(admin, request_, error):
    assert admin.refused("xml.harvesting.add", request_) == (400, error)
    assert len(admin.call("xml.harvesting.get")) == 0


def test_each_id_gets_its_status(admin):
    id = admin.call("xml.harvesting.add", '<node type="webdav"/>').get("id")

    def statuses(action):
        return [found.get("status") for found in admin.call(f"xml.harvesting.{action}", id=[id, id, 1])]

    assert statuses("start") == ["ok", "already-active", "not-found"]
    assert statuses("stop") == ["ok", "already-inactive", "not-found"]
    assert statuses("run") == ["ok", "already-running", "not-found"]
    assert admin.call("xml.harvesting.get", id=id).findtext("options/status") == "inactive"
    assert statuses("cancel") == ["ok", "not-running", "not-found"]
    assert statuses("test") == ["failed", "failed", "not-found"]
    assert statuses("remove") == ["ok", "not-found", "not-found"]
    assert admin.refused("xml.harvesting.get", id=id) == (400, "object-not-found")


def test_a_node_is_a_source_with_a_logo_until_it_is_removed(admin, client):
    node = admin.call("xml.harvesting.add", node_xml("http://example.org/a"))
    logo = f"/geonetwork/images/logos/{node.findtext('site/uuid')}.gif"
    assert client.get(logo).data.startswith(b"GIF8")
    assert client.call("xml.info", type="sources").xpath("//name/text()") == ["Jeeves Catalog", "Shelf"]
    admin.call("xml.harvesting.remove", id=node.get("id"))
    assert client.get(logo).status_code == 404


def test_a_node_can_convert_what_it_harvests(site, admin, tmp_path):
    record = '<simpledc xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:identifier>d</dc:identifier><dc:title>Dunes</dc:title></simpledc>'
    (tmp_path / "dc").mkdir()
    (tmp_path / "dc/d.xml").write_text(record)
    assert "dublin-core-to-iso19139.xsl" in admin.call("xml.harvesting.info", type="importStylesheets").xpath(
        "//id/text()"
    )
    content = "<content><importxslt>dublin-core-to-iso19139.xsl</importxslt></content></node>"
    node = admin.call("xml.harvesting.add", node_xml((tmp_path / "dc").as_uri()).replace("</node>", content))
    site.harvests.run(int(node.get("id")))
    assert site.records.find("d").schema == "iso19139"


def test_history_is_served_as_xml_and_as_csv_without_formulas(site, admin):
    shelf = Shelf(site).fill(1)
    shelf.files["=1+1.xml"] = b""
    report = shelf.run()
    shelf.run()
    history = admin.call("xml.harvesting.history", id=shelf.id)
    assert history.xpath("run/result/added/text()") == ["0", "1"]
    assert len(admin.send("xml.harvesting.history", id=shelf.id, format="csv").text.splitlines()) == 3
    assert admin.call("xml.harvesting.report", run=report.id).xpath("line/@address") == ["=1+1.xml"]
    rows = admin.send("xml.harvesting.report", run=report.id, format="csv").text.splitlines()
    assert rows[1] == "badFormat,'=1+1.xml,parse,line 1: the file is empty"
