"""Makes the calls of GeoNetwork 2.6.4's own harvester, and reads what it reads."""

import io
import struct
import zipfile

import pytest
import requests
from lxml import etree

from jeeves.viewer import Operation
from jeeves.xml import NS
from tests.support.archives import attach, picture
from tests.support.clients import PASSWORD, add_user
from tests.support.records import iso, put

VIEW = frozenset({Operation.VIEW})


@pytest.fixture
def java():
    with requests.Session() as session:
        session.trust_env = False
        session.headers = {"User-Agent": "Jakarta Commons-HttpClient/3.0.1", "Accept": "application/xml"}
        yield session


def test_geonetworks_harvester_finds_all_that_it_needs(remote, java):
    site, services = remote.site, f"{remote.url}/srv/en"
    add_user(site, "peer", "RegisteredUser")
    put(site, *(iso(f"r{n}", "River") for n in range(120)), iso("other", "Road"))
    (private,) = put(site, iso("private", "River"), grants={2: VIEW}, owner_group=2)
    attach(site, private, {"map_s.png": picture()}, {"data.zip": b"data"})

    login = java.get(f"{services}/xml.user.login", params={"username": "peer", "password": PASSWORD})
    assert etree.fromstring(login.content).tag == "ok"

    info = etree.fromstring(java.get(f"{services}/xml.info?type=sources&type=groups").content)
    sources = {source.findtext("uuid"): source.findtext("name") for source in info.find("sources")}
    assert info.tag == "info"
    assert {"all", "sample"} <= set(info.xpath("groups/group/name/text()"))
    assert all(len(group.find("label")) for group in info.find("groups"))

    search = f"<request><title>river</title><siteId>{site.sources.own().uuid}</siteId></request>"
    found = java.post(f"{services}/xml.search", search, headers={"Content-Type": "application/xml"})
    hits = etree.fromstring(found.content).findall("metadata/geonet:info", NS)
    assert len(hits) == 121
    assert all(hit.findtext("uuid") and hit.findtext("changeDate") for hit in hits)
    assert {(hit.findtext("schema"), sources[hit.findtext("source")]) for hit in hits} == {
        ("iso19139", "Jeeves Catalog")
    }

    mef = java.get(f"{services}/mef.export", params={"uuid": "private", "format": "partial"}).content
    with zipfile.ZipFile(io.BytesIO(mef)) as archive:
        files = [member for member in archive.infolist() if not member.is_dir()]
        assert [member.filename for member in files] == ["metadata.xml", "info.xml", "public/map_s.png"]
        for member in archive.infolist():  # ZipInputStream takes late sizes only from a deflated member
            flags, method = struct.unpack_from("<HH", mef, member.header_offset + 6)
            assert method == zipfile.ZIP_DEFLATED or not flags & 8
        said = etree.fromstring(archive.read("info.xml"))
    general = {child.tag: child.text for child in said.find("general")}
    assert (general["createDate"], general["changeDate"]) == (private.created, private.changed)
    assert (general["isTemplate"], int(general["rating"]), int(general["popularity"])) == ("false", 0, 0)
    assert said.xpath("privileges/group[@name='sample']/operation/@name") == ["view"]
    assert (said.xpath("public/file/@name"), said.find("private") is not None) == (["map_s.png"], True)

    assert java.get(f"{remote.url}/images/logos/{general['siteId']}.gif").content.startswith(b"GIF8")
