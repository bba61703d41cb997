"""Capabilities, DescribeRecord, GetDomain, the test page, and the report for each bad request."""

import pytest
from lxml import etree

from jeeves.search.ogc import queryable
from jeeves.xml import NS, local_name, qname
from tests.support import csw
from tests.support.clients import BROWSER
from tests.support.csw import get_records, refusal
from tests.support.records import iso, put

MISSING, INVALID = "MissingParameterValue", "InvalidParameterValue"
ADDRESS = "/geonetwork/srv/en/csw"


def ask(client, request, **parameters):
    reply = client.call("csw", service="CSW", request=request, **parameters)
    csw.assert_valid(reply)
    return reply


def test_capabilities_give_the_public_address_and_the_contact(site, client):
    user = site.users.create(
        "desk", "a long password", site.users.get(1).profile, (), email="desk@example.org"
    )
    site.settings.update(
        {"server/url": "https://example.org/cat", "csw/contactId": str(user.id), "csw/fees": "A <fee>"}
    )
    reply = ask(client, "GetCapabilities", acceptVersions="3.0.0,2.0.2")
    assert set(reply.xpath("//ows:HTTP/*/@xlink:href", namespaces=NS)) == {
        "https://example.org/cat/srv/en/csw"
    }
    assert reply.findtext(".//ows:ElectronicMailAddress", "", NS) == "desk@example.org"
    assert reply.findtext(".//ows:Fees", "", NS) == "A <fee>"


def test_sections_narrow_the_capabilities(client):
    reply = ask(client, "GetCapabilities", sections="ServiceProvider")
    assert list(map(local_name, reply)) == ["ServiceProvider", "Filter_Capabilities"]


@pytest.mark.both_databases
def test_every_advertised_queryable_can_be_tested_and_has_a_domain(site, client):
    put(site, iso("a", boxes=[(1, 2, 3, 4)]))
    path = "//ows:Constraint[contains(@name, 'Queryables')]/*/text()"
    names = ask(client, "GetCapabilities").xpath(path, namespaces=NS)
    assert len(names) > 40
    for name in names:
        tests = [f"{name} IS NULL"] + [f"{name} = '2020' OR {name} LIKE '2%'"] * ("Box" not in name)
        assert all(csw.counts(client.call("csw", get_records(test))) for test in tests)
        assert ask(client, "GetDomain", propertyName=name).findtext("*/*") == name
        assert queryable(name.rpartition(":")[2].upper())


def test_describe_record_gives_a_schema_for_each_type(client):
    def described(**parameters):
        reply = ask(client, "DescribeRecord", **parameters)
        return set(reply.xpath("*/xs:schema/xs:element/@name", namespaces=NS))

    assert described(typeName="csw:Record") == {"Record", "SummaryRecord", "BriefRecord"}
    assert described() >= {"Record", "MD_Metadata", "MD_DataIdentification", "SV_ServiceIdentification"}


@pytest.mark.both_databases
def test_a_domain_holds_only_what_the_caller_may_see(site, client, admin):
    put(
        site,
        iso("a", keywords=["Lakes", "ice"], date="2001-02-03"),
        iso("b", keywords=["ice"], date="2005-01-01"),
    )
    put(site, iso("c", keywords=["zanzibarite"], date="2019-01-01"), grants={})

    def values(caller, name):
        return [value.text for value in ask(caller, "GetDomain", propertyName=name)[0][1]]

    assert values(client, "dc:subject") == ["ice", "Lakes"]
    assert values(admin, "dc:subject") == ["ice", "Lakes", "zanzibarite"]
    assert values(client, "dc:identifier") == ["a", "b"]
    assert values(client, "Modified") == ["2001-02-03T00:00:00Z", "2005-01-01T00:00:00Z"]


def test_the_domain_of_a_parameter(client):
    reply = ask(client, "GetDomain", parameterName="GetRecords.resultType")
    assert [value.text for value in reply[0][1]] == ["hits", "results", "validate"]


@pytest.mark.parametrize(
    ("query", "code", "locator"),
    [
        ("", MISSING, "request"),
        ("request=GetCapabilities", MISSING, "service"),
        ("request=GetCapabilities&service=WMS", INVALID, "service"),
        (
            "request=GetCapabilities&service=CSW&acceptVersions=3.0.0",
            "VersionNegotiationFailed",
            "acceptVersions",
        ),
        ("request=GetCapabilities&service=CSW&sections=Menu", INVALID, "sections"),
        ("request=Harvest", "OperationNotSupported", "Harvest"),
        ("request=Transaction", "OperationNotSupported", "Transaction"),
        ("request=GetRecords&version=2.0.1", INVALID, "version"),
        ("request=GetRecords&outputFormat=text/html", INVALID, "outputFormat"),
        ("request=GetRecords&outputSchema=urn:other", INVALID, "outputSchema"),
        ("request=GetRecords&resultType=all", INVALID, "resultType"),
        ("request=GetRecords&maxRecords=-1", INVALID, "maxRecords"),
        ("request=GetRecords&startPosition=first", INVALID, "startPosition"),
        ("request=GetRecords&typeNames=rim:Service", INVALID, "typeNames"),
        ("request=GetRecords&elementSetName=most", INVALID, "ElementSetName"),
        ("request=GetRecords&elementName=dc:colour", INVALID, "ElementName"),
        ("request=GetRecords&elementName=dc:title&elementSetName=full", INVALID, "ElementName"),
        ("request=GetRecords&sortBy=dc:colour:A", INVALID, "SortBy"),
        ("request=GetRecords&sortBy=AnyText", INVALID, "SortBy"),
        ("request=GetRecords&responseHandler=mailto:a@example.org", INVALID, "ResponseHandler"),
        ("request=GetRecords&constraintLanguage=SQL", INVALID, "constraintLanguage"),
        ("request=GetRecords&constraint=title like", INVALID, "Constraint"),
        ("request=GetRecords&constraint=<Filter>", INVALID, "Constraint"),
        ("request=GetRecords&constraintLanguage=FILTER&constraint=title='a'", INVALID, "Constraint"),
        ("request=GetRecords&constraint=title like '" + "a" * 5000 + "'", INVALID, "Constraint"),
        ("request=GetRecordById", MISSING, "id"),
        ("request=DescribeRecord&typeName=rim:Service", INVALID, "typeName"),
        ("request=DescribeRecord&schemaLanguage=RelaxNG", INVALID, "schemaLanguage"),
        ("request=GetDomain", MISSING, "PropertyName"),
        ("request=GetDomain&propertyName=colour", INVALID, "PropertyName"),
        ("request=GetDomain&parameterName=GetRecords.colour", INVALID, "ParameterName"),
    ],
    ids=lambda value: value[:60],
)
def test_a_bad_request_gets_its_code_and_locator_even_in_a_browser(client, query, code, locator):
    response = client.get(ADDRESS, query_string=query, headers=BROWSER)
    assert (response.status_code, response.mimetype) == (200, "application/xml")
    report = etree.fromstring(response.data)
    assert refusal(report)[:2] == (code, locator)
    csw.assert_valid(report)


@pytest.mark.parametrize(
    ("body", "code", "cause"),
    [
        (b"<csw:GetRecords>\n<oops", "NoApplicableCode", "line"),
        (csw.request("GetRecords"), MISSING, "Query"),
        (csw.request("Harvest"), "OperationNotSupported", "Harvest"),
        (get_records().replace(b"csw/2.0.2", b"csw/3.0"), INVALID, "namespace"),
        (csw.request("GetRecords", "<csw:Query><ogc:Filter/></csw:Query>"), INVALID, "Constraint"),
    ],
)
def test_a_bad_document_gets_a_report(client, body, code, cause):
    found, _, text = refusal(client.call("csw", body))
    assert found == code
    assert cause in text


@pytest.mark.parametrize(("test", "root"), [("", "csw:GetRecordsResponse"), ("a b", "ows:ExceptionReport")])
def test_soap_is_answered_in_an_envelope(client, test, root):
    body = b'<e:Envelope xmlns:e="%s"><e:Body>%s</e:Body></e:Envelope>' % (
        NS["env"].encode(),
        get_records(test),
    )
    response = client.post(ADDRESS, data=body, content_type="application/soap+xml")
    assert (response.status_code, response.mimetype) == (200, "application/soap+xml")
    assert etree.fromstring(response.data).find("env:Body/*", NS).tag == qname(root)


@pytest.mark.parametrize("encoding", ["utf-16", "iso-8859-1", "utf-8-sig"])
def test_a_request_may_be_in_any_encoding(site, client, encoding):
    put(site, iso("a", "Forêts"), iso("b"))
    text = get_records(csw.equal("dc:title", "Forêts")).decode()
    declared = f'<?xml version="1.0" encoding="{encoding.removesuffix("-sig")}"?>{text}'
    assert csw.identifiers(client.call("csw", declared.encode(encoding))) == ["a"]


def test_the_service_can_be_turned_off(site, admin):
    site.settings.update({"csw/enable": "false"})
    for body in (get_records(), csw.request("GetCapabilities"), csw.request("Transaction")):
        assert refusal(admin.call("csw", body)) == (
            "NoApplicableCode",
            None,
            "CSW is disabled on this catalogue",
        )
    assert "turned CSW off" in admin.send("test.csw").text


def test_each_link_of_the_test_page_works(client):
    response = client.send("test.csw")
    assert (response.status_code, response.mimetype) == (200, "text/html")
    links = etree.HTML(response.data).xpath("//main//li/a/@href")
    assert len(links) == 6
    for link in links:
        assert local_name(etree.fromstring(client.get(link).data)) not in ("error", "ExceptionReport")
