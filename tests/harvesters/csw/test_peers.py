"""Harvests between live servers: two of our sites, and pycsw both ways."""

import pytest
import requests
from lxml import etree

from jeeves.harvest import Status
from jeeves.harvest.addresses import recognise
from jeeves.xml import NS
from tests.support import csw
from tests.support.csw_source import account, add_node, held
from tests.support.pycsw import pycsw
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD, jeeves, live
from tests.support.shelf import counts
from tests.support.standards import SAMPLES

RECORDS = [
    iso("rhine", "The Rhine delta", "A large river.", ["water", "Transport"]),
    iso("thames", "Thames barrier", "Where the river meets the tide.", ["groundwater"]),
    iso("alps", "Alps, d'hiver", "Snow and ice.", ["ice", "water", "snow"]),
    *(iso(f"r{number}", f"Filler {number}") for number in range(22)),
]
SEARCHES = [
    ([{"freeText": "river"}], {"rhine", "thames"}),
    ([{"title": "rhine"}], {"rhine"}),
    ([{"title": "Th%"}], {"rhine", "thames"}),
    ([{"title": "d'hiver"}], {"alps"}),
    ([{"subject": "water"}], {"rhine", "alps"}),
    ([{"abstract": "river", "subject": "water"}], {"rhine"}),
    ([{"abstract": "tide"}, {"subject": "snow"}, {"title": "Thames"}], {"thames", "alps"}),
]


def documents(site):
    return {r.uuid: site.records.document(r.id) for r in site.records.get(site.records.ids())}


def post(url, body):
    return etree.fromstring(
        requests.post(url, body, headers={"Content-Type": "application/xml"}, timeout=120).content
    )


@pytest.fixture
def origin(make_site):
    origin = make_site()
    with live(origin) as url:
        origin.url = f"{url}/srv/en/csw"
        yield origin


@pytest.fixture(scope="module")
def peer(tmp_path_factory):
    with pycsw(tmp_path_factory.mktemp("pycsw"), RECORDS, page_size=10) as url:
        yield url


@pytest.mark.both_databases
def test_adds_edits_and_removals_arrive_byte_for_byte(site, origin):
    put(origin, *(path.read_bytes() for path in SAMPLES), *RECORDS, iso("", "Nameless"), iso("Lakes, 2001"))
    node, total = add_node(site, origin.url, options_pageSize=10), len(documents(origin))
    assert counts(site.harvests.run(node)) == {"added": total}
    assert documents(site) == documents(origin)
    assert counts(site.harvests.run(node)) == {"unchanged": total}
    put(origin, iso("new"), iso("Lakes, 2001", "Edited under the same date stamp"))
    origin.writer.remove([origin.records.find("alps").id], "test")
    assert counts(site.harvests.run(node)) == {"added": 1, "updated": 1, "removed": 1, "unchanged": total - 2}
    assert documents(site) == documents(origin)


def test_the_command_harvests_a_bare_address_and_a_third_site_harvests_the_copy(make_site, origin, tmp_path):
    put(origin, *RECORDS)
    done = jeeves(tmp_path / "middle", "harvest", origin.url, "--public")
    assert done.returncode == 0, done.stderr
    third = make_site()
    with live(make_site(home=tmp_path / "middle")) as url:
        third.harvests.run(add_node(third, f"{url}/srv/en/csw"))
    assert documents(third) == documents(origin)


def test_a_login_brings_private_records_and_a_wrong_one_removes_none(site, make_site, origin):
    put(origin, iso("open"))
    put(origin, iso("private"), grants={})
    stranger = make_site()
    assert counts(stranger.harvests.run(add_node(stranger, origin.url))) == {"added": 1}
    node = add_node(site, origin.url, **account("admin", ADMIN_PASSWORD))
    assert counts(site.harvests.run(node)) == {"added": 2}
    site.harvests.nodes.set(node, "site/useAccount/password", site.secrets.hide("outdated"))
    done = site.harvests.run(node)
    assert (done.status, len(held(site, node))) == (Status.FAILED, 2)
    assert "login refused" in done.error["message"]


def test_a_search_finds_the_same_here_as_in_pycsw(site, origin, peer):
    put(origin, *RECORDS)
    for searches, expected in SEARCHES:
        for url in (origin.url, peer):
            node = add_node(site, url, *searches)
            assert site.harvests.run(node).status is Status.OK
            assert set(held(site, node)) == expected, (url, searches)
            site.harvests.nodes.remove(node, "test")


def test_a_record_that_leaves_the_search_is_removed(site, origin):
    put(origin, *RECORDS)
    node = add_node(site, origin.url, {"title": "Filler"}, options_pageSize=5, options_outputSchema=NS["gmd"])
    site.harvests.run(node)
    put(origin, iso("r3", "Renamed"))
    assert counts(site.harvests.run(node)) == {"unchanged": 21, "removed": 1}


def test_we_harvest_pycsw(site, peer):
    assert recognise(site, site.harvests.nodes, peer).name == "csw"
    node = add_node(site, peer)
    assert counts(site.harvests.run(node)) == {"added": 25}
    assert etree.canonicalize(documents(site)["rhine"].decode()) == etree.canonicalize(RECORDS[0].decode())
    assert counts(site.harvests.run(node)) == {"unchanged": 25}
    added, edited = (
        d.decode().partition("?>")[2] for d in (iso("new"), iso("r1", "Edited", date="2021-01-01"))
    )
    gone = csw.constraint(csw.equal("dc:identifier", "r2"))
    actions = (
        f"<csw:Insert>{added}</csw:Insert><csw:Update>{edited}</csw:Update><csw:Delete>{gone}</csw:Delete>"
    )
    post(peer, csw.request("Transaction", actions))
    assert counts(site.harvests.run(node)) == {"added": 1, "updated": 1, "removed": 1, "unchanged": 23}
    assert held(site, node)["r1"] == "Edited"


def test_dublin_core_in_pycsw_stays_dublin_core(site, tmp_path):
    terms = "<dc:identifier>dc{0}</dc:identifier><dc:title>Map {0}</dc:title><dc:format>image/png</dc:format>"
    plain = [f"<csw:Record {csw.XMLNS}>{terms.format(number)}</csw:Record>".encode() for number in range(8)]
    with pycsw(tmp_path / "pycsw", [*plain, *RECORDS[:2]]) as url:
        node = add_node(site, url)
        assert counts(site.harvests.run(node)) == {"added": 10}
        assert counts(site.harvests.run(node)) == {"unchanged": 10}
    assert site.records.find("rhine").schema == "iso19139"
    for number in range(8):
        record = site.records.find(f"dc{number}")
        assert (record.schema, site.records.card(record.id).formats) == ("dublin-core", ("image/png",))


def test_pycsw_harvests_us(origin, tmp_path):
    records = put(origin, *(path.read_bytes() for path in SAMPLES), *RECORDS)
    put(origin, iso("private"), grants={})
    with pycsw(tmp_path / "pycsw") as url:
        source = f"<csw:Source>{origin.url}</csw:Source><csw:ResourceType>{NS['csw']}</csw:ResourceType>"
        reply = post(url, csw.request("Harvest", source))
        assert reply.findtext(".//csw:totalInserted", "", NS) == str(len(records) + 1), etree.tostring(reply)
        assert set(csw.identifiers(post(url, csw.get_records()))) > {record.uuid for record in records}
