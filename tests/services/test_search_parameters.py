"""Each parameter of xml.search."""

import pytest

from jeeves.catalog.record import Kind
from jeeves.viewer import Operation
from jeeves.xml import NS
from tests.support.clients import Client, add_user
from tests.support.records import iso, put, with_links, with_polygon

VIEW, EDITING, FEATURED = Operation.VIEW, Operation.EDITING, Operation.FEATURED
PERIOD = """<gmd:extent><gmd:EX_Extent><gmd:temporalElement><gmd:EX_TemporalExtent><gmd:extent>
<TimePeriod xmlns="http://www.opengis.net/gml/3.2"><beginPosition>1990</beginPosition>
<endPosition>1995-06</endPosition></TimePeriod></gmd:extent></gmd:EX_TemporalExtent></gmd:temporalElement>
</gmd:EX_Extent></gmd:extent></gmd:MD_DataIdentification>"""
SERVICE = """<srv:serviceType xmlns:srv="http://www.isotc211.org/2005/srv"><gco:LocalName>view</gco:LocalName>
</srv:serviceType><operatesOn xmlns="http://www.isotc211.org/2005/srv" uuidref="ice"/>
<gmd:topicCategory><gmd:MD_TopicCategoryCode>inlandWaters</gmd:MD_TopicCategoryCode></gmd:topicCategory>
</gmd:MD_DataIdentification>"""
PARENT = """<gmd:parentIdentifier><gco:CharacterString>ice</gco:CharacterString></gmd:parentIdentifier>
<gmd:hierarchyLevel><gmd:MD_ScopeCode codeListValue="service"/></gmd:hierarchyLevel><gmd:contact>"""
DUBLIN_CORE = """<simpledc xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:identifier>note</dc:identifier>
<dc:title>"A" note</dc:title><dc:format>PDF</dc:format><dc:type>text</dc:type>
<dc:subject>Sink or swim</dc:subject></simpledc>"""


def cited(document, form, **dates):
    parts = "".join(
        f"<gmd:date><gmd:CI_Date><gmd:date><gco:Date>{day}</gco:Date></gmd:date><gmd:dateType>"
        f'<gmd:CI_DateTypeCode codeListValue="{kind}"/></gmd:dateType></gmd:CI_Date></gmd:date>'
        for kind, day in dates.items()
    )
    parts += (
        f'<gmd:presentationForm><gmd:CI_PresentationFormCode codeListValue="{form}"/></gmd:presentationForm>'
    )
    return document.replace(b'<gmd:date gco:nilReason="unknown"/>', parts.encode())


@pytest.fixture
def records(site):
    maps, photo = (site.categories.find(name).id for name in ("maps", "photo"))
    end = b"</gmd:MD_DataIdentification>"
    ice = iso("ice", "Glacier outlines", "Retreat of the ice.", ["Ice", "World"], date="2020-03-01T10:00:00")
    ice = cited(ice, "mapDigital", creation="2001-05-05", revision="2011-05-05", publication="2005-05-05")
    ice = with_links(
        ice.replace(end, PERIOD.encode()), ("https://a.example/a", "WWW:DOWNLOAD-1.0-http--download", "")
    )
    river = iso(
        "river", "Rivers", "Some rise at a glacier.", ["Global"], date="2021-01-01", organisation="Hydro"
    )
    river = (
        cited(river, "mapHardcopy").replace(end, SERVICE.encode()).replace(b"<gmd:contact>", PARENT.encode())
    )
    river = with_links(river, ("https://a.example/ows", "OGC:WMS-1.1.1-http-get-map", "rivers"))
    featured = {1: {VIEW, FEATURED}, 2: {VIEW}}
    put(site, ice, categories=[maps], rating=2, popularity=9, changed="2002-01-01T00:00:00", grants=featured)
    put(site, river, categories=[maps, photo], rating=5, popularity=1, changed="2001-01-01T00:00:00")
    put(site, DUBLIN_CORE, source="peer", rating=1, popularity=5, created="1999-01-01T00:00:00")
    put(site, iso("form", "Glacier form"), kind=Kind.TEMPLATE)
    put(site, iso("part", "Glacier part"), kind=Kind.SUBTEMPLATE)


FOUND = {
    "": "ice river note",
    "any=&title=&themekey=&siteId=&westBL=&unknown=1": "ice river note",
    "extended=on&timeout=5&attrset=geo&remote=off": "ice river note",
    "any=*": "ice river note",
    "any=GLACIER": "ice river",
    "any=glacier&any=rise": "river",
    "any=hydro": "river",
    "any=the glacier of a hydro": "river",
    "any=glacier NOT title:rivers": "ice",
    'any="the ice" OR type:text': "ice note",
    "any=glacoer": "ice river",
    "any=glacoer&similarity=1": "",
    "any=glaciers&similarity=1": "",
    "any=glazeer": "",
    "any=glazeer&similarity=0.6": "ice river",
    "any=gl?cier": "ice river",
    "any=*line*": "ice",
    "any=!!!": "",
    "all=glacier retreat": "ice",
    "all=glacier OR note": "",
    "or=retreat swim of": "note ice",
    "without=retreat swim": "river",
    "without=retreet": "ice river note",
    "phrase=Retreat of the ice": "ice",
    "phrase=retreat ice": "",
    "phrase=outlines retreat": "",
    "title=the glacier": "ice",
    "abstract=glacier": "river",
    'themekey="Global" or "World"': "ice river",
    "themeKey=“Global” or “World”&themekey=ice": "ice",
    "themekey=Sink or swim": "note",
    "themekey=Globa": "",
    "keyword=world": "ice",
    "category=maps": "ice river",
    "category=maps&category=photo": "river",
    "category=photo or datasets": "river",
    "category=map": "",
    "uuid=ice or note": "ice note",
    "uuid=rivers": "",
    "siteId=peer": "note",
    "_schema=dublin-core": "note",
    "type=service": "river",
    "protocol=OGC:WMS-1.1.1-http-get-map": "river",
    "parentUuid=ice": "river",
    "operatesOn=ice": "river",
    "serviceType=view": "river",
    "topic-category=inland&topic-category=farming": "river",
    "orgName=Survey Office": "ice",
    "format=pdf": "note",
    "year=2005": "ice",
    "template=y": "form",
    "isTemplate=s": "part",
    "template=n": "ice river note",
    "digital=on": "ice note",
    "paper=on": "river",
    "digital=on&paper=on&download=off": "ice river note",
    "download=on": "ice",
    "dynamic=on": "river",
    "featured=true": "ice",
    "dateFrom=2020-03-01T10:00:00": "ice river",
    "dateFrom=2020-03-01T10:00:01": "river",
    "dateFrom=2000&dateTo=2020-03-01": "ice",
    "dateTo=1999-01-01": "note",
    "dateFrom=2022&dateTo=2000": "",
    "creationDateFrom=2001-05&creationDateTo=2001-05-05": "ice",
    "creationDateFrom=2002": "",
    "revisionDateFrom=2011": "ice",
    "publicationDateTo=2005": "ice",
    "publicationDateTo=2004": "",
    "extFrom=1995-06-30": "ice",
    "extFrom=1992&extTo=1993": "ice",
    "extFrom=1995-07": "",
    "sortBy=rating": "river ice note",
    "sortBy=rating&sortOrder=reverse": "note ice river",
    "sortBy=popularity": "ice note river",
    "sortBy=changeDate": "note ice river",
    "sortBy=title": "note ice river",
    "sortBy=title&sortOrder=descending": "river ice note",
    "hitsPerPage=2": "ice river",
    "from=2": "river note",
    "from=2&hitsPerPage=1": "river",
    "from=3&to=99": "note",
    "from=9&to=12": "",
}
REFUSED = [
    "similarity=2",
    "similarity=high",
    "dateFrom=yesterday",
    "extTo=2020-13-01",
    "sortBy=size",
    "hitsPerPage=-1",
    "from=x",
    "digital=maybe",
    "group=sample",
    "region=9999",
    "bbox=0,0,1,99",
    "bbox=0,0,1,1&relation=near",
    "westBL=west&southBL=0&eastBL=1&northBL=1",
    "geometry=POLYGON((0 0, 1 1))",
    "geometry=POLYGON EMPTY",
    "geometry=POINT(600000 200000)",
    "geometry=LINESTRING(0 0, nan 1, 1e999 2)",
    "geometry=CIRCULARSTRING(0 0, 1 1, 2 0)",
    "geometry=" + "GEOMETRYCOLLECTION(" * 50 + "POINT(0 0)" + ")" * 50,
]


def parameters(query):
    pairs = [pair.split("=") for pair in query.split("&") if pair]
    return {name: [value for other, value in pairs if other == name] for name, _ in pairs}


@pytest.mark.both_databases
def test_each_parameter_finds_its_records(client, records):
    assert {query: " ".join(client.found(**parameters(query))) for query in FOUND} == FOUND


def test_a_bad_value_is_refused_and_its_parameter_named(client):
    for query in REFUSED:
        response = client.send("xml.search", **parameters(query))
        assert (response.status_code, 'id="bad-parameter"' in response.text) == (400, True), query
        assert any(f"<message>{name}<" in response.text for name in parameters(query)), query
    assert client.refused("xml.search", westBL=0, southBL=0, eastBL=1) == (400, "missing-parameter")


def test_a_group_narrows_a_search_for_its_members_alone(site, application, client, admin, records):
    put(site, iso("draft"), grants={2: {EDITING}})
    add_user(site, "member")
    member = Client(application).log_in("member")
    assert member.found(group=2) == admin.found(group=2) == ["ice", "draft"]
    assert member.found(editable="true") == ["draft"]
    assert client.refused("xml.search", group=2) == (403, "unauthorized")


def test_the_reply_has_the_manuals_form(client, records):
    reply = client.call("xml.search", "<request><any>glacier</any></request>")
    assert (reply.tag, reply.get("from"), reply.get("to")) == ("response", "1", "2")
    assert (reply[0].tag, reply[0].get("count"), reply[0].get("type")) == ("summary", "2", "local")
    first, second = reply.iterfind("metadata/geonet:info", NS)
    assert (
        " ".join(child.tag for child in first)
        == "id uuid schema createDate changeDate source category score selected"
    )
    assert 1 >= float(first.findtext("score")) > float(second.findtext("score")) > 0
    assert dict(client.call("xml.search", any="absent").attrib) == {"from": "0", "to": "0", "selected": "0"}


def test_each_facet_counts_what_searching_for_its_value_finds(site, client, records):
    put(site, iso("hidden", keywords=["zanzibarite", "Ice"], organisation="Secret"), grants={})
    summary = client.call("xml.search", facets="true", hitsPerPage=0).find("summary")
    assert [len(facet) for facet in summary] == [4, 2, 3, 1, 2, 2, 2]
    for item in summary.iterfind("*/*"):
        name = {"source": "siteId"}.get(item.tag, item.tag)
        assert len(client.found(**{name: item.get("name")})) == int(item.get("count")) > 0
    assert len(client.call("xml.search", maxSummaryKeys=1).find("summary/keywords")) == 1


@pytest.mark.both_databases
@pytest.mark.parametrize("west", [0, 175, -185])
def test_each_relation_for_a_box_and_for_wkt_wherever_the_antimeridian_lies(site, client, west):
    def box(left, south, right, north):
        return (west + left + 180) % 360 - 180, south, (west + right + 180) % 360 - 180, north

    places = {
        "same": [box(0, 0, 10, 10)],
        "inside": [box(2, 2, 8, 8)],
        "around": [box(-1, -1, 11, 11)],
        "astride": [box(8, 8, 12, 12)],
        "beside": [box(10, 0, 12, 10)],
        "line": [box(-2, 5, 12, 5)],
        "north": [box(0, 20, 10, 30)],
        "flanks": [box(-4, 0, -2, 10), box(12, 0, 14, 10)],
        "world": [(-180, -90, 180, 90)],
        "nowhere": [],
    }
    put(site, *(iso(name, boxes=boxes) for name, boxes in places.items()))
    expected = {
        "": "same inside around astride beside line world",
        "overlaps": "same inside around astride beside line world",
        "intersection": "same inside around astride beside line world",
        "equal": "same",
        "encloses": "same around world",
        "within": "same inside",
        "fullyEnclosedWithin": "same inside",
        "fullyOutsideOf": "north flanks",
        "touches": "beside",
        "crosses": "line",
    }
    for shape in (
        dict(zip(("westBL", "southBL", "eastBL", "northBL"), box(0, 0, 10, 10), strict=True)),
        {"bbox": f"{west % 360},0,{west % 360 + 10},10"},
        {"geometry": f"POLYGON(({west} 0, {west + 10} 0, {west + 10} 10, {west} 10, {west} 0))"},
    ):
        assert {name: " ".join(client.found(relation=name, **shape)) for name in expected} == expected, shape


def test_a_place_may_be_a_region_or_any_shape(site, client):
    alps = with_polygon(iso("alps"), "<Polygon><posList>7 46 9 46 8 47 7 46</posList></Polygon>")
    put(site, alps, iso("fiji", boxes=[(175, -20, -178, -15)]))
    assert (client.found(region=756), client.found(region=242)) == (["alps"], ["fiji"])
    assert client.found(region="userdefined", westBL=0, southBL=40, eastBL=9, northBL=50) == ["alps"]
    assert [client.found(geometry=f"POINT({x} -17)") for x in (179, -179, 181, 0)] == [["fiji"]] * 3 + [[]]
    assert client.found(geometry="POLYGON((0 41, 20 51, 20 41, 0 51, 0 41))") == ["alps"]  # a bow tie
    assert client.found(geometry="GEOMETRYCOLLECTION(POINT Z(8 46.5 9), LINESTRING(170 -17, 176 -17))") == [
        "alps",
        "fiji",
    ]
