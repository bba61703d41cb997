import threading
from datetime import UTC, datetime, timedelta

import pytest
from lxml import etree
from sickle import Sickle

from jeeves import dates
from jeeves.application import create_application
from jeeves.catalog import Kind
from jeeves.catalog.categories import Category
from jeeves.catalog.record import PUBLIC
from jeeves.xml import NS
from services.oaipmh.formats import set_spec
from tests.support.clients import Client
from tests.support.records import iso, put
from tests.support.servers import PROJECT, live

DC = {"metadataPrefix": "oai_dc"}


@pytest.fixture
def site(make_site, database, tmp_path):
    """With three records to a page."""
    config = tmp_path / "home/config/services/oaipmh.xml"
    config.parent.mkdir(parents=True)
    config.write_text((PROJECT / "config/services/oaipmh.xml").read_text().replace("100", "3"))
    return make_site(database, tmp_path / "home")


@pytest.fixture
def clock(monkeypatch):
    def set_to(*moment):
        monkeypatch.setattr(dates, "now", lambda: datetime(*moment, tzinfo=UTC))

    return set_to


def texts(root, path):
    return root.xpath(path, namespaces=NS)


def listed(root):
    """Identifiers, with a minus for the deleted."""
    return ["-" * bool(h.get("status")) + h[0].text for h in texts(root, "//oai:header")]


def harvest(client, between=lambda: None, **arguments):
    page = client.call("oaipmh", verb="ListRecords", **DC | arguments)
    found = listed(page)
    while token := texts(page, "string(//oai:resumptionToken)"):
        between()
        page = client.call("oaipmh", verb="ListRecords", resumptionToken=token)
        found += listed(page)
    return found


def canonical(element):
    return etree.tostring(element, method="c14n", exclusive=True)


def test_sickle_harvests_every_standard_in_every_format_offered(site):
    records = put(site, *(path.read_bytes() for path in sorted((PROJECT / "jeeves/samples").glob("*.xml"))))
    assert len({record.schema for record in records}) > 2
    with live(site) as url:
        sickle = Sickle(f"{url}/srv/en/oaipmh", http_method="POST")
        assert sickle.Identify().deletedRecord == "persistent"
        assert "datasets" in [each.setSpec for each in sickle.ListSets()]
        titles = {r.header.identifier: r.metadata["title"][0] for r in sickle.ListRecords(**DC)}
        assert titles == {record.uuid: site.records.card(record.id).title for record in records}
        assert [h.identifier for h in sickle.ListIdentifiers(**DC)] == list(titles)
        roots = [r.xml[1][0].tag for r in sickle.ListRecords(metadataPrefix="iso19139")]
        assert roots == [f"{{{NS['gmd']}}}MD_Metadata"] * len(records)
        for record in records:
            offered = {f.metadataPrefix for f in sickle.ListMetadataFormats(identifier=record.uuid)}
            assert offered == {"oai_dc", "iso19139", record.schema}


def test_a_record_in_its_own_schema_comes_back_as_it_went_in(site, client):
    records = put(site, *(path.read_bytes() for path in sorted((PROJECT / "jeeves/samples").glob("*.xml"))))
    for record in records:
        reply = client.call("oaipmh", verb="GetRecord", identifier=record.uuid, metadataPrefix=record.schema)
        assert canonical(texts(reply, "//oai:metadata/*")[0]) == canonical(site.records.root(record.id))
    assert harvest(client, metadataPrefix="eml") == [r.uuid for r in records if r.schema == "eml"] != []


@pytest.mark.both_databases
def test_deleted_and_unpublished_records_are_reported_and_private_ones_never(site, client, admin):
    a, b, c, *_ = put(site, *map(iso, "abcde"), categories=[2])
    (secret,) = put(site, iso("secret"), grants={})
    put(site, iso("template"), kind=Kind.TEMPLATE)
    put(site, iso("private"), grants={})
    site.writer.remove([a.id, secret.id], "test")
    site.writer.set_grants({b.id: {}, c.id: {}})
    assert (
        harvest(client) == harvest(admin) == harvest(client, set="datasets") == ["d", "e", "-a", "-b", "-c"]
    )
    assert harvest(client, set="maps") == []
    gone = client.call("oaipmh", verb="GetRecord", identifier="b", **DC)
    assert (listed(gone), texts(gone, "//oai:metadata")) == (["-b"], [])
    for hidden in ("secret", "private", "template"):
        reply = admin.call("oaipmh", verb="GetRecord", identifier=hidden, **DC)
        assert texts(reply, "oai:error/@code") == ["idDoesNotExist"]
    site.writer.set_grants({b.id: PUBLIC})
    assert harvest(client) == ["d", "e", "-a", "-c", "b"]


@pytest.mark.both_databases
def test_a_token_stays_right_while_the_catalogue_changes(site, client):
    records = {record.uuid: record.id for record in put(site, *map(iso, "abcdefgh"))}
    changes = [
        lambda: (site.writer.remove([records["a"], records["e"]], "test"), put(site, iso("b", "New"))),
        lambda: put(site, iso("i"), iso("h", "New")),
    ]
    found = harvest(client, lambda: changes and changes.pop(0)())
    assert found == ["a", "b", "c", "d", "f", "g", "-a", "-e", "b", "h", "i"]


def test_any_process_takes_a_token_and_the_last_page_has_an_empty_one(site, client):
    put(site, *map(iso, "abcd"))
    (token,) = texts(client.call("oaipmh", verb="ListIdentifiers", **DC), "//oai:resumptionToken")
    assert dict(token.attrib) == {"completeListSize": "4", "cursor": "0"}
    page = Client(create_application(site)).call("oaipmh", verb="ListIdentifiers", resumptionToken=token.text)
    (end,) = texts(page, "//oai:resumptionToken")
    assert (listed(page), end.text, end.get("cursor")) == (["d"], None, "3")
    damaged = client.call(
        "oaipmh", verb="ListIdentifiers", resumptionToken=token.text[:-9] + "A" + token.text[-8:]
    )
    assert texts(damaged, "oai:error/@code") == ["badResumptionToken"]


@pytest.mark.both_databases
def test_from_and_until_are_inclusive_by_day_and_by_second(site, client, clock):
    for name, moment in {"a": (1, 23, 59, 59, 900_000), "b": (2, 0, 0, 0), "c": (3, 12, 0, 0, 5)}.items():
        clock(2030, 1, *moment)
        put(site, iso(name))
    assert harvest(client, until="2030-01-01") == harvest(client, until="2030-01-01T23:59:59Z") == ["a"]
    assert harvest(client, **{"from": "2030-01-02", "until": "2030-01-02"}) == ["b"]
    assert harvest(client, **{"from": "2030-01-03T12:00:00Z"}) == ["c"]
    assert harvest(client, **{"from": "0001-01-01", "until": "9999-12-31"}) == ["a", "b", "c"]


@pytest.mark.both_databases
def test_a_write_in_flight_during_a_harvest_is_not_missed(site, client, clock, monkeypatch):
    written, may_commit, fence = threading.Event(), threading.Event(), site.writer.fence

    def write():
        with site.store.transaction():
            put(site, iso("slow"))
            written.set()
            may_commit.wait(30)
        site.store.close()

    clock(2030, 1, 1)
    writer = threading.Thread(target=write)
    writer.start()
    written.wait(30)
    clock(2030, 1, 2)
    monkeypatch.setattr(site.writer, "fence", lambda: (may_commit.set(), fence()))
    first = client.call("oaipmh", verb="ListRecords", **DC)
    may_commit.set()
    writer.join()
    assert listed(first) + harvest(client, **{"from": first[0].text}) == ["slow"]


def test_a_write_by_a_machine_whose_clock_is_slow_is_not_missed(site, client, clock):
    clock(2030, 1, 2)
    date = client.call("oaipmh", verb="ListRecords", **DC)[0].text
    clock(2030, 1, 1)
    put(site, iso("late"))
    assert harvest(client, **{"from": date}) == ["late"]


def test_a_page_of_large_records_is_cut_short(site, client, monkeypatch):
    monkeypatch.setattr("services.oaipmh.provider._PAGE_BYTES", 100)
    put(site, *map(iso, "ab"))
    assert listed(client.call("oaipmh", verb="ListRecords", **DC)) == ["a"]
    assert harvest(client) == ["a", "b"]


def test_the_earliest_datestamp_is_before_every_record(site, client):
    put(site, iso("a"))
    earliest = texts(client.call("oaipmh", verb="Identify"), "string(//oai:earliestDatestamp)")
    assert timedelta(0) < dates.now() - dates.read(earliest).first < timedelta(days=2)


def test_any_category_name_makes_a_set_spec_of_its_own():
    names = ["maps", "Forêts: a/b", "a b", "a~20b"]
    specs = [set_spec(Category(1, name, {})) for name in names]
    assert specs == ["maps", "For~C3~AAts~3A~20a~2Fb", "a~20b", "a~7E20b"]


def test_each_wrong_request_has_its_error(site, client):
    put(site, iso("a"))
    lists = "verb=ListRecords&metadataPrefix=oai_dc"
    cases = {
        "badVerb": ["", "verb=identify", "verb=Identify&verb=Identify"],
        "badArgument": [
            "verb=Identify&x y=1",
            "verb=ListRecords",
            "verb=GetRecord&identifier=a",
            "verb=GetRecord&identifier=&metadataPrefix=oai_dc",
            f"{lists}&metadataPrefix=oai_dc",
            f"{lists}&resumptionToken=x",
            f"{lists}&from=2020",
            f"{lists}&from=2020-02-30",
            f"{lists}&from=2020-01-01&until=2021-01-01T00:00:00Z",
            f"{lists}&from=2021-01-01&until=2020-01-01",
            f"{lists}&set=a b",
        ],
        "badResumptionToken": [
            f"verb={v}&resumptionToken={t}" for v in ("ListSets", "ListRecords") for t in "xé"
        ],
        "cannotDisseminateFormat": [
            "verb=ListRecords&metadataPrefix=marc",
            "verb=GetRecord&identifier=a&metadataPrefix=eml",
        ],
        "idDoesNotExist": ["verb=ListMetadataFormats&identifier=%00%22<"],
        "noRecordsMatch": [f"{lists}&set=none", f"{lists}&until=1999-01-01"],
    }
    for code, queries in cases.items():
        for query in queries:
            response = client.get(f"/geonetwork/srv/en/oaipmh?{query}")
            root = etree.fromstring(response.data)
            assert (response.status_code, response.mimetype) == (200, "text/xml")
            assert texts(root, "oai:error/@code") == [code], query
            assert bool(root[1].attrib) == (code not in ("badVerb", "badArgument"))
