"""A small site as each release stored it. Every later release must open all of them, whole.

`format-N.home.zip` is a home on SQLite, `format-N.postgresql.sql.xz` the same site as pg_dump wrote it, and
`format-N.backup.zip` its backup. They were made from our own records by `python -m tests.formats.make`, and
must never be made again.
"""

import lzma
import zipfile
from pathlib import Path

import pytest

from jeeves.application import create_application
from jeeves.store import FORMAT
from jeeves.upkeep.check import check, reindex
from jeeves.upkeep.restore import restore
from jeeves.xml import NS
from tests.support.clients import Client
from tests.support.records import iso, put

HERE = Path(__file__).parent
pytestmark = pytest.mark.parametrize("number", range(1, FORMAT + 1))


def assert_whole(site):
    application = create_application(site)
    guest, editor, admin = (
        Client(application),
        Client(application).log_in("zoë"),
        Client(application).log_in(),
    )
    assert guest.found(sortBy="title") == ["dunes", "forest"]
    assert guest.found(any="fore* 森林", themekey="trees", bbox="0,0,2,3", category="maps") == ["forest"]
    assert editor.found(any="marsh") == ["marsh"]
    assert guest.send("resources.get", uuid="forest", fname="note.txt").data == b"second note"
    assert guest.call("xml.metadata.get", uuid="forest").findtext("geonet:info/rating", namespaces=NS) == "4"
    assert editor.call("xml.relation.get", uuid="forest").xpath("//uuid/text()") == ["marsh"]
    (old,), (gone,) = site.history.of(site.records.find("forest").id), site.history.deleted()
    assert (old.title, site.files.path(old.attachments[0].digest).read_bytes()) == (
        "Old forest",
        b"first note",
    )
    assert b"Gone" in site.history.document(gone)
    assert b'status="deleted"' in guest.send("oaipmh", verb="ListIdentifiers", metadataPrefix="oai_dc").data
    values = site.settings.current()
    assert (values.text("site/name"), values.text("proxy/password")) == ("Atlas", "hush")
    (node,) = admin.call("xml.harvesting.get")
    assert (node.findtext("info/result/added"), node.findtext("info/records")) == ("1", "1")
    assert site.secrets.reveal(site.harvests.nodes.all()[0].text("site/useAccount/password")) == "secret"
    assert put(site, iso("new"))[0].id == 5
    # A later release may read more out of a document than this one did; nothing else may differ.
    assert [finding.text for finding in check(site) if not finding.repairable] == []
    assert reindex(site)[1] == list(check(site)) == []


def unpacked_home(number, folder):
    with zipfile.ZipFile(HERE / f"format-{number}.home.zip") as archive:
        archive.extractall(folder)
    return folder


def test_a_home_on_sqlite_opens(make_site, tmp_path, number):
    assert_whole(make_site(home=unpacked_home(number, tmp_path / "home")))


def test_a_database_on_postgresql_opens(make_site, postgres, tmp_path, number):
    url = postgres.new_database()
    postgres.load(url, lzma.decompress((HERE / f"format-{number}.postgresql.sql.xz").read_bytes()))
    assert_whole(make_site(url, unpacked_home(number, tmp_path / "home")))


@pytest.mark.both_databases
def test_a_backup_restores(make_site, database, tmp_path, number):
    restore(HERE / f"format-{number}.backup.zip", tmp_path / "home", database)
    assert_whole(make_site(database, tmp_path / "home"))
