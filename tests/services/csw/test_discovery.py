"""GetRecords and GetRecordById: paging, order, forms and rights."""

import pytest
from lxml import etree

from jeeves.catalog import Change, Kind
from jeeves.catalog.record import PUBLIC
from jeeves.xml import NS, local_name, qname
from tests.support import csw
from tests.support.clients import Client
from tests.support.csw import counts, get_records, identifiers, like
from tests.support.records import iso, put
from tests.support.standards import SAMPLES, problems_of

ISO = NS["gmd"]


def ask(client, request="GetRecords", **parameters):
    return client.call("csw", service="CSW", version="2.0.2", request=request, **parameters)


@pytest.fixture
def samples(site):
    return put(site, *(path.read_bytes() for path in SAMPLES))


def test_the_default_is_a_count_and_then_ten_summaries(site, client):
    put(site, *(iso(f"r{n}") for n in range(12)))
    assert counts(ask(client)) == (12, 0, 1)
    reply = ask(client, resultType="results")
    assert counts(reply) == (12, 10, 11)
    assert {local_name(record) for record in reply[1]} == {"SummaryRecord"}


@pytest.mark.parametrize(
    ("start", "expected"), [(3, (4, 2, 0)), (2, (4, 2, 4)), (4, (4, 1, 0)), (9, (4, 0, 0))]
)
def test_next_record_is_zero_after_the_last(site, client, start, expected):
    put(site, *(iso(f"r{n}") for n in range(4)))
    assert counts(client.call("csw", get_records(startPosition=start, maxRecords=2))) == expected


def test_no_match_is_an_empty_result(samples, client):
    assert counts(client.call("csw", get_records(like("AnyText", "%xqzzy%")))) == (0, 0, 0)


def test_there_is_no_wall_at_ten_thousand(site, client):
    made = site.preparer.prepare(f'<simpledc xmlns:dc="{NS["dc"]}"><dc:title>T</dc:title></simpledc>')
    changes = [
        Change(made._replace(uuid=f"r{n}"), owner=1, source="s", grants=PUBLIC) for n in range(1, 10_051)
    ]
    site.writer.save(changes, "test")
    reply = client.call("csw", get_records(startPosition=10_001, maxRecords=100))
    assert counts(reply) == (10_050, 50, 0)
    assert identifiers(reply) == [f"r{n}" for n in range(10_001, 10_051)]
    reply = client.call("csw", get_records(maxRecords=5000))
    stated = ask(client, "GetCapabilities").findtext(".//ows:Constraint[@name='MaxRecordDefault']/*", "", NS)
    assert counts(reply) == (10_050, 1000, 1001)
    assert len(identifiers(reply)) == int(stated) == 1000


@pytest.mark.both_databases
@pytest.mark.parametrize("test", ["", like("dc:title", "Same%")])
def test_ties_never_repeat_across_pages(site, client, test):
    put(
        site,
        *(iso(f"r{n}", "Same day", date="2020-01-01") for n in range(100)),
        iso("new", "Same", date="2021-01-01"),
    )
    pages = (
        get_records(test, sort=[("dct:modified", "DESC")], startPosition=n, maxRecords=10)
        for n in range(1, 102, 10)
    )
    seen = [uuid for page in pages for uuid in identifiers(client.call("csw", page))]
    assert seen[0] == "new"
    assert len(seen) == len(set(seen)) == 101


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("dc:title:A", "bca"),
        ("title:D", "acb"),
        ("Title", "bca"),
        ("Modified:D,dc:title:D", "cba"),
        ("identifier:D", "cba"),
    ],
)
def test_sorting_by_get(site, client, keys, expected):
    put(site, iso("a", "Zebra", date="2001-01-01"), iso("b", "apple"), iso("c", "Étang"))
    assert identifiers(ask(client, resultType="results", sortBy=keys)) == list(expected)


def test_relevance_puts_a_title_first(site, client):
    put(site, iso("deep", "Soils", "Near a glacier."), iso("title", "Glacier"))
    body = get_records(like("AnyText", "%glacier%"), sort=[("relevance", "DESC")])
    assert identifiers(client.call("csw", body)) == ["title", "deep"]


@pytest.mark.parametrize("element_set", ["brief", "summary", "full"])
@pytest.mark.parametrize("schema", [NS["csw"], ISO, "csw:IsoRecord"])
def test_every_standard_comes_in_both_schemas(samples, client, schema, element_set):
    assert len({record.schema for record in samples}) > 3
    reply = client.call("csw", get_records(element_set=element_set, outputSchema=schema))
    assert counts(reply) == (len(samples), len(samples), 0)
    assert identifiers(reply) == [record.uuid for record in samples]
    for record in reply[1] if schema != NS["csw"] else ():
        assert problems_of(etree.fromstring(etree.tostring(record))) == []
    csw.assert_valid(reply)


def test_a_full_iso_record_is_sent_as_it_is_stored(site, client):
    (record,) = put(site, iso("a & b", "Roads"))
    reply = client.send("csw", request="GetRecordById", id="a & b", elementSetName="full", outputSchema=ISO)
    assert site.records.document(record.id) in reply.data


def test_comments_around_a_record_stay_out_of_the_page(site, client):
    put(site, iso("a").replace(b"?>", b'?><!-- licence --><?xml-stylesheet href="a.xsl"?>') + b"<!-- end -->")
    reply = client.call("csw", get_records(element_set="full", outputSchema=ISO))
    assert [local_name(node) for node in reply[1]] == ["MD_Metadata"]


def test_a_profiles_own_root_is_converted_to_isos(site, client):
    document = iso("a").replace(b"gmd:MD_Metadata", b"sea:MD_Metadata")
    put(site, document.replace(b"xmlns:gmd", b'xmlns:sea="urn:example:sea" xmlns:gmd'))
    reply = client.call("csw", get_records(element_set="full", outputSchema=ISO))
    assert (reply[1][0].tag, identifiers(reply)) == (qname("gmd:MD_Metadata"), ["a"])


def test_a_record_without_an_identifier_is_given_ours(site, client):
    (record,) = put(site, iso("", "Nameless"))
    reply = client.call("csw", get_records(element_set="full", outputSchema=ISO))
    assert identifiers(reply) == [record.uuid]


def test_own_and_copy_give_each_document_in_its_standard(samples, site, client):
    awkward = iso('say "<hi>"', "T").replace(b"<gmd:contact>", b"<!-- ]]> --><gmd:contact>")
    records = samples + put(site, awkward)
    stored = [site.records.document(record.id) for record in records]
    own = client.send("csw", get_records(element_set="full", outputSchema="own")).data
    assert all(document in own for document in stored)
    copies = client.call("csw", get_records(element_set="full", outputSchema=NS["copy"]))[1]
    assert [copy.text.encode() for copy in copies] == stored
    listed = client.call("csw", get_records(outputSchema=NS["copy"]))[1]
    assert [(c.get("identifier"), c.get("digest"), c.text) for c in listed] == [
        (r.uuid, r.digest, None) for r in records
    ]


def test_modified_is_the_records_own_date(site, client):
    put(site, iso("a", "First", date="2015-06-01T10:00:00+02:00"))
    put(site, iso("a", "Edited", date="2015-06-01T10:00:00+02:00"))
    assert (
        ask(client, "GetRecordById", id="a").findtext("*/dct:modified", "", NS) == "2015-06-01T10:00:00+02:00"
    )


def test_the_box_is_labelled_wgs84_whatever_the_data_use(site, client):
    system = (
        "<gmd:referenceSystemInfo><gmd:MD_ReferenceSystem><gmd:referenceSystemIdentifier><gmd:RS_Identifier>"
        "<gmd:code><gco:CharacterString>EPSG:28992</gco:CharacterString></gmd:code></gmd:RS_Identifier>"
        "</gmd:referenceSystemIdentifier></gmd:MD_ReferenceSystem></gmd:referenceSystemInfo>"
    )
    put(
        site,
        iso("a", boxes=[(3, 50, 7, 53)]).replace(b"</gmd:dateStamp>", b"</gmd:dateStamp>" + system.encode()),
    )
    box = client.call("csw", get_records(like("CRS", "%28992"), "full")).find(".//ows:BoundingBox", NS)
    assert (box.get("crs"), box[0].text, box[1].text) == (csw.LATITUDE_FIRST, "50 3", "53 7")


def test_element_names_choose_what_comes_back(site, client):
    put(site, iso("a", "Roads", "All of them.", keywords=["transport"], boxes=[(3, 50, 7, 53)]))
    reply = ask(client, resultType="results", elementName="dc:title,/csw:Record/ows:BoundingBox")
    assert [local_name(child) for child in reply[1][0]] == ["title", "BoundingBox"]
    csw.assert_valid(reply)
    text = "".join(ask(client, resultType="results", elementName="Abstract", outputSchema=ISO).itertext())
    assert "All of them." in text
    assert "transport" not in text


def test_validate_acknowledges_a_sound_request(client):
    reply = client.call("csw", get_records(like("dc:title", "a%"), resultType="validate"))
    assert reply.tag == qname("csw:Acknowledgement")
    assert reply.findtext(".//ogc:Literal", "", NS) == "a%"
    csw.assert_valid(reply)
    assert csw.refusal(client.call("csw", get_records(like("nothing", "a"), resultType="validate")))


def test_empty_attributes_count_as_absent(samples, client):
    body = get_records(
        resultType="", outputSchema="", outputFormat="", startPosition="", maxRecords="", version=""
    )
    assert counts(client.call("csw", body)) == (len(samples), 0, 1)


def test_names_and_values_are_in_any_case(samples, client):
    reply = client.call("csw", SERVICE="csw", REQUEST="getrecords", RESULTTYPE="Results", MaxRecords="3")
    assert counts(reply)[1] == 3


def test_several_identifiers_keep_their_order_and_their_commas(site, client):
    put(site, iso("a"), iso("b"), iso("Lakes, 2001"))
    assert identifiers(ask(client, "GetRecordById", id="b,unknown, a,b")) == ["b", "a"]
    assert identifiers(ask(client, "GetRecordById", id="Lakes, 2001")) == ["Lakes, 2001"]
    body = csw.request("GetRecordById", "<csw:Id>b</csw:Id><csw:Id>a</csw:Id>")
    assert identifiers(client.call("csw", body)) == ["b", "a"]


@pytest.mark.parametrize("schema", [NS["csw"], ISO, "own", NS["copy"]])
def test_a_private_record_is_answered_as_an_unknown_one(site, application, client, schema):
    put(site, iso("secret", "Zanzibarite"), grants={})
    form = {"request": "GetRecordById", "outputSchema": schema, "elementSetName": "full"}
    assert client.send("csw", id="secret", **form).data == client.send("csw", id="unknown", **form).data
    assert counts(client.call("csw", get_records(outputSchema=schema))) == (0, 0, 0)
    assert b"Zanzibarite" in Client(application).log_in().send("csw", id="secret", **form).data


def test_templates_are_no_records(site, admin):
    put(site, iso("model"), kind=Kind.TEMPLATE)
    assert counts(ask(admin))[0] == 0
    assert len(ask(admin, "GetRecordById", id="model")) == 0
