import tracemalloc
import zipfile

import pytest
from lxml import etree

from jeeves.catalog import Access, Attachment
from jeeves.catalog.mef import Exporter
from jeeves.catalog.mef.exporter import EVERYTHING
from jeeves.viewer import Operation
from tests.support.archives import attach, unzipped
from tests.support.records import iso, put

FORBIDDEN = (403, "operation-not-allowed")
VIEW = frozenset({Operation.VIEW})
PARENT = b"<gmd:parentIdentifier><gco:CharacterString>dunes</gco:CharacterString></gmd:parentIdentifier>"


@pytest.fixture
def record(site):
    dates = {"created": "2019-05-06T07:08:09", "changed": "2020-06-07T08:09:10"}
    grants = {1: VIEW, 2: VIEW | {Operation.DOWNLOAD}}
    (made,) = put(site, iso("dunes"), grants=grants, categories=[1], rating=4, owner_group=2, **dates)
    attach(site, made, {"dunes.png": b"picture"}, {"dunes.gpkg": b"data"})
    return made


def exported(client, **parameters):
    reply = client.send("mef.export", **parameters)
    assert reply.status_code == 200, reply.text
    return {name: data for name, data in unzipped(reply.data).items() if not name.endswith("/")}


@pytest.mark.parametrize(
    ("format", "files"),
    [("simple", []), ("partial", ["public/dunes.png"]), ("full", ["private/dunes.gpkg", "public/dunes.png"])],
)
def test_format_decides_the_files(admin, record, format, files):
    members = exported(admin, uuid="dunes", format=format)
    assert list(members) == ["metadata.xml", "info.xml", *files]
    assert etree.fromstring(members["info.xml"]).findtext("general/format") == format


def test_info_says_all_that_the_manual_lists(site, admin, record):
    reply = admin.send("mef.export", "<request><UUID>dunes</UUID><format>full</format></request>")
    assert reply.headers["Content-Disposition"] == "attachment; filename=dunes.mef"
    info = etree.fromstring(unzipped(reply.data)["info.xml"])
    assert info.get("version") == "1.1"
    assert {child.tag: child.text for child in info.find("general")} == {
        "createDate": "2019-05-06T07:08:09",
        "changeDate": "2020-06-07T08:09:10",
        "schema": "iso19139",
        "isTemplate": "false",
        "localId": str(record.id),
        "format": "full",
        "rating": "4",
        "popularity": "0",
        "uuid": "dunes",
        "siteId": site.sources.own().uuid,
        "siteName": "Jeeves Catalog",
    }
    assert info.xpath("categories/category/@name") == ["maps"]
    assert info.xpath("privileges/group[@name='sample']/operation/@name") == ["view", "download"]
    assert info.find("private/file").attrib == {"name": "dunes.gpkg", "changeDate": "2021-03-04T05:06:07"}


def test_skip_uuid_leaves_out_the_identifier_and_the_site(client, record):
    info = etree.fromstring(exported(client, uuid="dunes", skipUuid="true")["info.xml"])
    assert info.xpath("general/uuid | general/siteId | general/siteName") == []


def test_private_files_need_the_download_right_in_either_version(client, record):
    for version in ({}, {"version": "2"}):
        assert client.refused("mef.export", uuid="dunes", format="full", **version) == FORBIDDEN
        members = exported(client, uuid="dunes", **version)
        assert len(members) == 3
        everything = b"".join([*map(str.encode, members), *members.values()])
        assert b"gpkg" not in everything
        assert b"sample" not in everything


def test_hidden_record_is_not_exported(site, client, record):
    site.writer.set_grants({record.id: {2: VIEW}})
    assert client.refused("mef.export", uuid="dunes", format="simple") == FORBIDDEN
    assert client.refused("mef.export", id=record.id, version="2") == FORBIDDEN


def test_wrong_requests_get_their_errors(client, record):
    assert client.refused("mef.export") == (400, "missing-parameter")
    assert client.refused("mef.export", version="2") == (400, "missing-parameter")
    assert client.refused("mef.export", uuid="absent") == (400, "metadata-not-found")
    assert client.refused("mef.export", uuid="dunes", format="most") == (400, "bad-parameter")
    assert client.refused("mef.export", uuid="dunes", skipUuid="perhaps") == (400, "bad-parameter")


def test_selection_is_exported_with_its_visible_children(site, client, record):
    child, secret = (
        iso(name).replace(b"<gmd:contact>", PARENT + b"<gmd:contact>") for name in ("child", "secret")
    )
    put(site, child, iso("chosen"), iso("CHOSEN"), iso("../odd/name"), iso("other"))
    put(site, secret, iso("hidden"), grants={})
    session = site.sessions.open()
    site.sessions.put(session, "selection", ["chosen", "CHOSEN", "../odd/name", "hidden", "gone"])
    client.set_cookie("JSESSIONID", session.cookie)

    def uuids(**parameters):
        members = exported(client, version="2", **parameters)
        assert len({name.lower() for name in members}) == len(members)
        infos = [data for name, data in members.items() if name.split("/")[1:] == ["info.xml"]]
        return [etree.fromstring(info).findtext("general/uuid") for info in infos]

    assert uuids(uuid="dunes") == ["dunes", "chosen", "CHOSEN", "../odd/name", "child"]
    assert "child" not in uuids(uuid="dunes", relation="false")
    assert "dunes/metadata/metadata.xml" in exported(client, uuid="dunes", version="2")


def test_large_file_is_streamed_as_zip64(site, record, tmp_path, monkeypatch):
    monkeypatch.setattr(zipfile, "ZIP64_LIMIT", 2**25)  # stands in for 2 GB, which takes too long
    size, path = 50_000_000, site.files.path("ab" * 32)
    path.parent.mkdir(exist_ok=True)
    with path.open("wb") as file:
        file.truncate(size)
    site.writer.set_attachments({record.id: [Attachment(Access.PRIVATE, "lidar.las", path.name, size, "")]})
    tracemalloc.start()
    with (tmp_path / "large.mef").open("wb") as file:
        file.writelines(Exporter(site.catalog(EVERYTHING)).one(record))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    with zipfile.ZipFile(tmp_path / "large.mef") as archive:
        large = archive.getinfo("private/lidar.las")
        assert (large.file_size, large.extract_version, archive.testzip()) == (
            size,
            zipfile.ZIP64_VERSION,
            None,
        )
        assert archive.getinfo("metadata.xml").extract_version < zipfile.ZIP64_VERSION
    assert peak < 8_000_000
