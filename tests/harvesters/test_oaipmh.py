from datetime import timedelta

import pytest
from lxml import etree
from werkzeug import Request, Response

from jeeves import dates
from jeeves.harvest.addresses import recognise
from tests.support import needs
from tests.support.pycsw import pycsw
from tests.support.records import iso, put
from tests.support.servers import PROJECT, live
from tests.support.sources import Harvesting, OaiSource
from tests.support.web import serve

SAMPLES = [path.read_bytes() for path in sorted((PROJECT / "jeeves/samples").glob("*.xml"))]


@pytest.fixture
def peer(make_site):
    return make_site()


@pytest.fixture
def url(peer):
    with live(peer) as base:
        yield f"{base}/srv/en/oaipmh"


@pytest.fixture
def wait(monkeypatch):
    def move(**time):
        later = dates.now() + timedelta(**time)
        monkeypatch.setattr(dates, "now", lambda: later)

    return move


def canonical(site, record):
    return etree.tostring(site.records.root(record.id), method="c14n", exclusive=True)


def test_our_own_door_is_followed_by_its_changes_alone(site, peer, url, wait):
    records = put(peer, *(iso(f"r{n}") for n in range(120)))
    wait(hours=1)
    node = Harvesting(site, url, "oaipmh")
    assert node.run() == {"added": 120}
    wait(hours=1)
    assert node.run() == {}
    put(peer, iso("r0", "Edited"), iso("new"))
    peer.writer.remove([records[1].id], "test")
    peer.writer.set_grants({records[2].id: {}})
    assert node.run() == {"added": 1, "updated": 1, "removed": 2}
    site.writer.remove([site.records.find("r5").id], "test")
    wait(hours=1)
    assert node.run() == {"added": 1, "unchanged": 118}
    wait(hours=1)
    assert node.run() == {}
    wait(days=8)
    assert node.run() == {"unchanged": 119}


def test_a_skipped_record_is_taken_once_its_identifier_is_free(site, peer, url, wait):
    put(peer, iso("a"), iso("b"))
    [local] = put(site, iso("a"))
    wait(hours=1)
    node = Harvesting(site, url, "oaipmh")
    assert node.run() == {"added": 1, "skipped": 1}
    site.writer.remove([local.id], "test")
    wait(hours=1)
    assert node.run() == {"added": 1, "unchanged": 1}


def test_each_standard_arrives_as_it_is_under_its_own_prefix(site, make_site, peer, url):
    records = put(peer, *SAMPLES)
    for schema in {record.schema for record in records} - {"iso19139"}:
        node = Harvesting(make_site(), f"{url}?verb=ListRecords&metadataPrefix={schema}", "oaipmh")
        node.run()
        expected = {r.uuid: canonical(peer, r) for r in records if r.schema == schema}
        assert {r.uuid: canonical(node.site, r) for r in node.records()} == expected
    node = Harvesting(site, url, "oaipmh")
    node.run()
    assert {(r.uuid, r.schema) for r in node.records()} == {(r.uuid, "iso19139") for r in records}


def test_a_set_is_followed_as_records_join_and_leave_it(site, peer, url):
    (a,), (b,) = put(peer, iso("a"), categories=[2]), put(peer, iso("b"))
    node = Harvesting(
        site, url, "oaipmh", {"searches/search/set": "datasets", "searches/search/prefix": "oai_dc"}
    )
    node.run()
    assert [(r.uuid, r.schema) for r in node.records()] == [("a", "dublin-core")]
    peer.writer.set_categories({a.id: [], b.id: [2]})
    assert node.run() == {"added": 1, "removed": 1}
    assert list(node.cards()) == ["b"]


def test_pycsw_is_harvested_despite_its_headers_and_tokens(site, make_site, tmp_path):
    with pycsw(tmp_path / "pycsw", [iso(f"r{n}", f"Title {n}") for n in range(7)], page_size=3) as address:
        assert recognise(site, site.harvests.nodes, f"{address}?mode=oaipmh").name == "oaipmh"
        for prefix, schema in (("", "iso19139"), ("oai_dc", "dublin-core")):
            node = Harvesting(
                make_site(), f"{address}?mode=oaipmh", "oaipmh", {"searches/search/prefix": prefix}
            )
            assert (node.run(), node.status) == ({"added": 7}, "ok")
            assert (node.run(), node.status) == ({"unchanged": 7}, "ok")
            assert {(r.uuid, r.schema) for r in node.records()} == {(f"r{n}", schema) for n in range(7)}


def test_a_source_that_keeps_no_deletions_is_asked_for_changes_and_headers(site):
    source = OaiSource()
    with source.served() as url:
        node = Harvesting(site, url, "oaipmh")
        node.run()
        source.records["r01"], source.requests = "Edited", []
        assert node.run() == {"updated": 1, "unchanged": 11}
    asked = [(r.args["verb"], r.args.get("from")) for r in source.requests if "resumptionToken" not in r.args]
    assert asked == [("Identify", None), ("ListRecords", "2024-03-05"), ("ListIdentifiers", None)]


def test_a_list_is_begun_again_when_its_token_expires(site):
    source = OaiSource()
    with source.served() as url:
        node = Harvesting(site, url, "oaipmh")
        source.expiries = 2
        assert (node.run(), node.status) == ({"added": 12}, "ok")
        source.expiries = 100
        node.run()
    assert (node.status, len(node.records())) == ("failed", 12)
    assert "badResumptionToken" in node.error


def replaying(replies):
    return serve(
        Request.application(lambda request: Response(replies(request.args.get("verb")), mimetype="text/xml"))
    )


def test_dspace_replies_are_read(site):
    def reply(verb):
        number = {"Identify": 2, "ListRecords": 3, "GetRecord": 4}.get(verb, 1)
        return needs.corpus(f"replies/oai-dspace-{number}.xml").read_bytes()

    listed = etree.fromstring(reply("ListRecords")).findall(".//{*}record")
    with replaying(reply) as url:
        node = Harvesting(site, url, "oaipmh")
        assert node.run() == {"added": len(listed)}
    assert {uuid: card.title for uuid, card in node.cards().items()} == {
        record.findtext("*/{*}identifier"): " ".join(record.findtext(".//{*}title").split())
        for record in listed
    }


def test_an_error_reply_is_reported_in_the_sources_words(site):
    error = needs.corpus("replies/oai-error-pycsw.xml").read_bytes()
    with replaying(lambda verb: error) as url:
        node = Harvesting(site, url, "oaipmh")
        assert (node.run(), node.status) == ({}, "failed")
    assert "badArgument: Unknown verb" in node.error


def test_a_record_that_fell_into_the_replys_namespace_is_lifted_out(site):
    record = (
        "<metadata><idinfo><citation><citeinfo><title>Wells</title></citeinfo></citation></idinfo></metadata>"
    )
    body = f"<record><header><identifier>oai:x:1</identifier></header><metadata>{record}</metadata></record>"
    reply = (
        f'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>{body}</ListRecords></OAI-PMH>'
    )
    with replaying(lambda verb: reply) as url:
        Harvesting(site, url, "oaipmh").run()
    assert site.records.document(site.records.find("oai:x:1").id) == record.encode()
