"""Real clients against a live server: OWSLib, zeep, and the calls that GeoNetwork 2.6's harvester makes."""

import pytest
import requests
import zeep
from lxml import etree
from owslib import fes
from owslib.csw import CatalogueServiceWeb
from owslib.ows import ExceptionReport
from zeep.plugins import HistoryPlugin

from jeeves.xml import NS, local_name
from tests.support import csw
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD, live
from tests.support.standards import SAMPLES, SCHEMAS


@pytest.fixture
def url(site):
    put(
        site, iso("ice", "Glacier outlines", keywords=["snow"], boxes=[(9, 49, 11, 51)]), iso("road", "Roads")
    )
    with live(site) as base:
        yield f"{base}/srv/en/csw"


def test_owslib_drives_every_operation(url):
    def valid():
        csw.assert_valid(etree.fromstring(service.response))

    service = CatalogueServiceWeb(url, username="admin", password=ADMIN_PASSWORD)
    assert (service.identification.type, len(service.operations)) == ("CSW", 6)
    assert "BBOX" in service.filters.spatial_operators
    valid()
    service.describerecord()
    valid()
    service.getdomain("GetRecords.resultType")
    assert service.results["values"] == ["hits", "results", "validate"]
    service.getdomain("dc:subject", "property")
    assert service.results["values"] == ["snow"]
    valid()
    both = [fes.PropertyIsLike("csw:AnyText", "%lacie%"), fes.BBox([50, 10, 52, 12])]
    service.getrecords2([both], esn="full")
    assert service.results == {"matches": 1, "returned": 1, "nextrecord": 0}
    box = service.records["ice"].bbox
    assert (box.minx, box.miny, box.maxx, box.maxy) == ("9", "49", "11", "51")
    valid()
    service.getrecords2(sortby=fes.SortBy([fes.SortProperty("dc:title", "DESC")]), outputschema=NS["gmd"])
    assert list(service.records) == ["road", "ice"]
    service.getrecords2(cql="dc:title like 'road%'")
    assert list(service.records) == ["road"]
    service.getrecordbyid(["road", "ice"], outputschema=NS["gmd"])
    assert service.records["road"].identification[0].title == "Roads"
    valid()
    service.transaction("insert", "gmd:MD_Metadata", iso("new", "First"))
    assert service.results["insertresults"] == ["new"]
    valid()
    service.transaction("update", record=iso("new", "Second"))
    service.transaction("update", propertyname="dct:abstract", propertyvalue="Set.", identifier="new")
    service.getrecordbyid(["new"])
    assert (service.records["new"].title, service.records["new"].abstract) == ("Second", "Set.")
    service.transaction("delete", identifier="new")
    service.getrecordbyid(["new"])
    assert not service.records
    with pytest.raises(ExceptionReport, match="colour"):
        service.getrecords2([fes.PropertyIsEqualTo("colour", "red")])


def test_zeep_drives_every_operation(url):
    session, history = requests.Session(), HistoryPlugin()
    session.auth = ("admin", ADMIN_PASSWORD)
    client = zeep.Client(f"{url}?wsdl", transport=zeep.Transport(session=session), plugins=[history])

    def call(operation, **arguments):
        result = client.service[operation](**arguments)
        csw.assert_valid(history.last_received["envelope"].find("env:Body/*", NS))
        return result

    assert call("GetCapabilities", service="CSW").version == "2.0.2"
    assert len(call("DescribeRecord", TypeName=["csw:Record"])._value_1) == 1
    assert call("GetDomain", PropertyName="dc:subject")._value_1[0].findtext(".//csw:Value", "", NS) == "snow"
    query = {"typeNames": "csw:Record", "Constraint": {"CqlText": "title like 'gla%'", "version": "1.1.0"}}
    results = call("GetRecords", Query=query, resultType="results").SearchResults
    assert (results.numberOfRecordsMatched, csw.identifiers(results._value_1[0])) == (1, ["ice"])
    assert csw.identifiers(call("GetRecordById", Id=["road"])._value_1[0]) == ["road"]
    new = {"CqlText": "identifier = 'new'", "version": "1.1.0"}
    summary = call(
        "Transaction",
        Insert=[{"_value_1": [etree.fromstring(iso("new"))]}],
        Update=[{"RecordProperty": [{"Name": "dc:title", "Value": "Set"}], "Constraint": new}],
        Delete=[{"Constraint": new}],
    ).TransactionSummary
    assert (summary.totalInserted, summary.totalUpdated, summary.totalDeleted) == (1, 1, 1)


def test_geonetworks_harvester_gets_every_record(site, url):
    def get(address, **parameters):
        return etree.fromstring(requests.get(address, parameters, timeout=60).content)

    put(site, *(path.read_bytes() for path in SAMPLES), *(iso(f"r{number}") for number in range(30)))
    capabilities = get(f"{url}?request=GetCapabilities&service=CSW&acceptVersions=2.0.2")
    assert capabilities.findtext("*/ows:ServiceTypeVersion", "", NS) == "2.0.2"
    listing, fetching = (
        capabilities.find(f"*/ows:Operation[@name='{n}']", NS) for n in ("GetRecords", "GetRecordById")
    )
    assert NS["gmd"] in listing.xpath("ows:Parameter[@name='outputSchema']/*/text()", namespaces=NS)
    listing, fetching = (
        o.xpath("string(ows:DCP/ows:HTTP/ows:Get/@xlink:href)", namespaces=NS) for o in (listing, fetching)
    )
    shared = {"service": "CSW", "version": "2.0.2", "outputSchema": NS["gmd"]}
    asked = shared | {
        "request": "GetRecords",
        "resultType": "results",
        "elementSetName": "summary",
        "maxRecords": 20,
        "outputFormat": "application/xml",
        "typeNames": "csw:Record",
        "namespace": f"xmlns(csw={NS['csw']}),xmlns(gmd={NS['gmd']})",
        "constraintLanguage": "CQL_TEXT",
        "constraint_language_version": "1.1.0",
    }
    listed, start, total = {}, 1, 1
    while start <= total:
        page = get(listing, startPosition=start, **asked)
        for record in page.find("csw:SearchResults", NS):
            assert local_name(record) == "MD_Metadata"
            listed[record.findtext("gmd:fileIdentifier/*", "", NS)] = record.findtext(
                "gmd:dateStamp/*", "", NS
            )
        start, total = start + 20, csw.counts(page)[0]
    assert len(listed) == total == len(SAMPLES) + 32
    assert all(listed.values())
    for identifier in listed:
        record = get(fetching, request="GetRecordById", elementSetName="full", id=identifier, **shared)[0]
        assert SCHEMAS.detect(record).extract(record).identifier == identifier
    search = "csw:AnyText = 'outlines' AND dc:title like 'glacier%' AND dc:subject = 'snow'"
    assert csw.identifiers(get(listing, constraint=search, **asked)) == ["ice"]
    posted = csw.get_records(csw.like("dc:title", "*acier outlines", "*").replace("wildCard", "wildcard"))
    reply = requests.post(url, posted, headers={"Content-Type": "application/xml; charset=UTF8"}, timeout=60)
    assert "ice" in csw.identifiers(etree.fromstring(reply.content))
