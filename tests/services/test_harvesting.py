import pytest

from jeeves.background import Background
from tests.support.records import iso
from tests.support.servers import wait_for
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
