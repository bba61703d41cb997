"""What each operator of Filter and CQL finds."""

import pytest

from jeeves.errors import BadParameter
from jeeves.limits import Limits
from jeeves.search.ogc import read_cql, read_filter
from jeeves.site import Site
from jeeves.viewer import GUEST
from jeeves.xml import parse
from tests.support.csw import (
    LONGITUDE_FIRST,
    XMLNS,
    between,
    compare,
    envelope,
    equal,
    like,
    literal,
    named,
    operator,
    spatial,
)
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD
from tests.support.standards import sample

RING = "<gml:exterior><gml:LinearRing><gml:posList>{}</gml:posList></gml:LinearRing></gml:exterior>"
POINT = "<gml:Point><gml:pos>{}</gml:pos></gml:Point>"


def read(text):
    if text.startswith("<"):
        return read_filter(parse(f"<ogc:Filter {XMLNS}>{text}</ogc:Filter>"), Limits())
    return read_cql(text, Limits())


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("ogc"), "", ADMIN_PASSWORD)
    put(
        site,
        iso(
            "a",
            "Glacier outlines",
            "Ice near the river.",
            ["ice", "Snow"],
            [(9.9, 49.9, 10.1, 50.1)],
            "2001-02-03",
        ),
        iso(
            "b",
            "Rivers 100% mapped",
            "O'Brien's a_b survey.",
            ["water"],
            [(175, -20, -178, -15)],
            "2010-06-01",
        ),
        iso("c", "Forêts", "Trees * and C:\\maps.", [], [], "2020-12-31T10:00:00", language="fre"),
    )

    def found(text):
        ids = site.searcher.search(read(text), GUEST).page().ids
        return "".join(record.uuid for record in site.records.get(ids))

    yield found
    site.store.close()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *((like(name, "%lacie%"), "a") for name in ("csw:AnyText", "AnyText", "apiso:AnyText", "anytext")),
        (like("AnyText", "%RIVER%"), "ab"),
        (like("AnyText", "*river*", "*"), "ab"),
        (like("AnyText", "river"), "a"),
        (like("AnyText", "%near the riv%"), "a"),
        (like("AnyText", "%"), "abc"),
        (like("dc:identifier", "%"), "abc"),
        (like("dc:identifier", "*", "*", "?", ""), "abc"),
        (like("dc:title", "forets"), "c"),
        (like("dc:title", "Glacier"), ""),
        (like("dc:title", "For.ts", "*", "."), "c"),
        (like("dc:title", "%\\%%"), "b"),
        (like("dc:title", "%!%%", escape="!"), "b"),
        (like("dc:title", "*%*", "*"), "b"),
        (like("dct:abstract", "*!**", "*", "?", "!"), "c"),
        (like("dct:abstract", "%:\\m%", escape=""), "c"),
        (like("dct:abstract", "*a_b*", "*", "?"), "b"),
        (like("dct:abstract", "*I_e*", "*", "?"), ""),
        (like("dc:title", "%\\%%", escape="\\\\").replace("escapeChar", "escape"), "b"),
        (equal("dc:title", "Glacier"), ""),
        (equal("/csw:Record/dc:title", "Glacier outlines"), "a"),
        (equal("gmd:identificationInfo/*/gmd:citation/*/gmd:title/gco:CharacterString", "Forêts"), "c"),
        (equal("dc:subject", "snow"), ""),
        (equal("dc:subject", "snow", 'matchCase="false"'), "a"),
        (equal("AnyText", "the RIVER"), "a"),
        (equal("apiso:Language", "fre"), "c"),
        (compare("dc:subject", "NotEqualTo", "ice"), "b"),
        (operator("Not", equal("dc:subject", "ice")), "bc"),
        (operator("PropertyIsNull", named("dc:subject")), "c"),
        (operator("PropertyIsNull", named("ows:BoundingBox")), "c"),
        (compare("Modified", "LessThanOrEqualTo", "2010"), "ab"),
        (compare("Modified", "GreaterThan", "2020-12-31T11:00:00+02:00"), "c"),
        (operator("PropertyIsLessThan", literal("2010"), named("Modified")), "c"),
        (between("dct:modified", "2010-06-01", "2020-12-31"), "bc"),
        (between("dc:title", "f", "h"), "ac"),
        ('<ogc:FeatureId fid="c"/><ogc:GmlObjectId gml:id="a"/>', "ac"),
        (spatial("BBOX", envelope("49 9", "51 11")), "a"),
        (spatial("BBOX", envelope("9 49", "11 51")), ""),
        (spatial("BBOX", envelope("9 49", "11 51", LONGITUDE_FIRST)), "a"),
        (spatial("BBOX", envelope("9 49", "11 51", "EPSG:4326")), "a"),
        (spatial("BBOX", envelope("9 49", "11 51", "http://www.opengis.net/gml/srs/epsg.xml#4326")), "a"),
        (spatial("BBOX", envelope("49 9", "51 11", "http://www.opengis.net/def/crs/EPSG/0/4326")), "a"),
        (spatial("BBOX", envelope("49 9", "51 11", "urn:x-ogc:def:crs:EPSG:6.11:4326")), "a"),
        (spatial("BBOX", envelope("49 9", "51 11", "")), "a"),
        (spatial("BBOX", envelope("-180 -90", "180 90", "")), "ab"),
        (spatial("BBOX", envelope("1100000 6440000", "1120000 6450000", "EPSG:3857")), "a"),
        (operator("BBOX", envelope("-18 179", "-17 -179")), "b"),
        (
            spatial(
                "BBOX",
                '<gml:Box srsName="EPSG:4326"><gml:coordinates>9, 49 11,51</gml:coordinates></gml:Box>',
            ),
            "a",
        ),
        (spatial("Disjoint", envelope("49 9", "51 11")), "b"),
        (spatial("Within", envelope("49 9", "51 11")), "a"),
        (spatial("Contains", envelope("49 9", "51 11")), ""),
        (operator("Contains", envelope("49 9", "51 11"), named("BoundingBox")), "a"),
        (spatial("Equals", envelope("49.9 9.9", "50.1 10.1")), "a"),
        (spatial("Touches", envelope("49 10.1", "51 11")), "a"),
        (spatial("Overlaps", envelope("50 10", "51 11")), "a"),
        (spatial("Contains", POINT.format("-17 -179")), "b"),
        (spatial("Crosses", "<gml:LineString><gml:posList>49 9 51 11</gml:posList></gml:LineString>"), "a"),
        (spatial("Intersects", f"<gml:Polygon>{RING.format('49 9 49 11 51 10 49 9')}</gml:Polygon>"), "a"),
        (spatial("Intersects", f"<gml:Polygon>{RING.format('49 9 49 10 50 9 49 9')}</gml:Polygon>"), ""),
        (
            spatial(
                "Intersects",
                f"<gml:MultiPoint>{POINT.format('50 10')}{POINT.format('-17 176')}</gml:MultiPoint>",
            ),
            "ab",
        ),
        (spatial("DWithin", POINT.format("50 11.1"), '<ogc:Distance units="km">75</ogc:Distance>'), "a"),
        (spatial("Beyond", POINT.format("50 11.1"), '<ogc:Distance units="m">68000</ogc:Distance>'), "ab"),
        ("identifier = 'a' OR identifier = 'b' AND title = 'Forêts'", "a"),
        ("(identifier = 'a' or identifier = 'c') and title = 'Forêts'", "c"),
        ("NOT identifier = 'a' AND identifier <> 'b'", "c"),
        ("dct:abstract like 'O''Brien%'", "b"),
        ('"dc:title" ILIKE "gla%"', "a"),
        ("title LIKE '%#%%' ESCAPE '#'", "b"),
        ("subject NOT LIKE 'i%'", "b"),
        ("subject IS NOT NULL AND subject != 'water'", "a"),
        ("subject DOES-NOT-EXIST", "c"),
        ("subject IN ('ice', 'water')", "ab"),
        ("identifier NOT IN ('a','c')", "b"),
        ("IN ('a', 'c')", "ac"),
        ("INCLUDE", "abc"),
        ("'2010' > Modified", "a"),
        ("Modified BETWEEN '2001' AND '2010' AND title like 'R%'", "b"),
        ("Modified DURING 2010-01-01T00:00:00Z/2011-01-01T00:00:00Z", "b"),
        ("Modified BEFORE 2010-01-01T00:00:00Z OR Modified AFTER 2019", "ac"),
        ("Modified BEFORE OR DURING 2005/2010", "ab"),
        ("Modified DURING OR AFTER 2005/2010", "bc"),
        ("BBOX(ows:BoundingBox, 9, 49, 11, 51)", "a"),
        ("bbox(BoundingBox, 49,9,51,11, 'urn:ogc:def:crs:EPSG::4326')", "a"),
        ("WITHIN(ows:BoundingBox, ENVELOPE(170, -170, 0, -30))", "b"),
        ("WITHIN(POINT(10 50), ows:BoundingBox)", "a"),
        ("INTERSECTS(ows:BoundingBox, POLYGON((9 49, 11 49, 10 51, 9 49)))", "a"),
        ("DWITHIN(ows:BoundingBox, POINT(11.1 50), 47, statute miles)", "a"),
    ],
)
def test_a_constraint_finds(found, text, expected):
    assert found(text) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (equal("colour", "red"), '"colour" is not one of the queryables'),
        (equal("Modified", "soon"), '"soon" is not a date'),
        (equal("Denominator", "1:5"), "is not a whole number"),
        (equal("ows:BoundingBox", "1"), "takes only spatial operators"),
        (equal("title", "a") * 2, "join them with And or Or"),
        (operator("Not", equal("title", "a") * 2), "has 2 operands"),
        (operator("PropertyIsEqualTo", '<ogc:Function name="length"/>', literal("3")), "functions"),
        (operator("PropertyIsNear"), "is not an operator"),
        (operator("BBOX", named("title"), envelope("1 2", "3 4")), "is no geometry"),
        (spatial("BBOX", envelope("1 2", "3 4", "EPSG:27700")), '"EPSG:27700" is not a known CRS'),
        (spatial("BBOX", envelope("1 2", "300 4")), "north side"),
        (spatial("BBOX", envelope("1", "3 4")), "two numbers"),
        (spatial("BBOX", envelope("1 NaN", "3 4")), "is not a number"),
        (spatial("Within", f"<gml:Polygon>{RING.format('1 1 2 2 3 1')}</gml:Polygon>"), "closed"),
        ("<ogc:Not>" * 200 + equal("title", "a") + "</ogc:Not>" * 200, "nested more than 32 deep"),
        (operator("Or", equal("title", "a") * 1001), "more than 1000 terms"),
        ("(" * 100_000, "nested more than 32 deep"),
        ("NOT " * 100_000, "nested more than 32 deep"),
        ("title = 'a' OR " * 100_000, "more than 1000 terms"),
        ("WITHIN(BoundingBox, " + "GEOMETRYCOLLECTION(" * 100_000, "geometry in WKT"),
        ("title = 'open", "quotation that is not closed at character 9"),
        ("title = 'a' title = 'b'", 'needs AND, OR or the end at character 13, where it has "title"'),
        ("(title = 'a'", "needs ) at character 13, where it ends"),
        ("title AFTER 2020", "is no date"),
        ("AnyText > 'a'", "has no order"),
    ],
    ids=lambda value: value[:30],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(BadParameter) as caught:
        read(text)
    assert caught.value.message == "Constraint"
    assert cause in str(caught.value)


def test_a_list_of_identifiers_is_one_term(found):
    assert found("identifier IN ('b'" + ", 'x'" * 5000 + ")") == "b"
    assert found('<ogc:FeatureId fid="x"/>' * 5000 + '<ogc:FeatureId fid="b"/>') == "b"


def test_the_rarer_queryables_of_the_iso_profile(site):
    secured = (
        '<gmd:descriptiveKeywords><gmd:MD_Keywords><gmd:type><gmd:MD_KeywordTypeCode codeListValue="stratum"/>'
        "</gmd:type></gmd:MD_Keywords></gmd:descriptiveKeywords>"
        '<gmd:resourceConstraints><gmd:MD_SecurityConstraints><gmd:classification codeListValue="secret"/>'
        "</gmd:MD_SecurityConstraints></gmd:resourceConstraints><gmd:extent><gmd:EX_Extent><gmd:geographicElement>"
        "<gmd:EX_GeographicDescription><gmd:geographicIdentifier><gmd:MD_Identifier><gmd:code>NL-UT</gmd:code>"
        "</gmd:MD_Identifier></gmd:geographicIdentifier></gmd:EX_GeographicDescription></gmd:geographicElement>"
        "</gmd:EX_Extent></gmd:extent></gmd:MD_DataIdentification>"
    )
    document = iso("guarded").replace(b"</gmd:MD_DataIdentification>", secured.encode())
    guarded, service, data = put(
        site, document, sample("severn-flood-map-service"), sample("severn-flood-extents")
    )
    lineage = site.records.card(data.id).lineage[:20].replace("'", "''")
    for text, expected in {
        "HasSecurityConstraints = true": [guarded],
        "HasSecurityConstraints = 'false'": [service, data],
        "HasSecurityConstraints <> 'true'": [service, data],
        "GeographicDescriptionCode = 'NL-UT'": [guarded],
        "dc:contributor = 'Survey Office'": [guarded],
        "Operation = 'GetCapabilities' AND CouplingType = 'tight'": [service],
        "KeywordType = 'stratum'": [guarded],
        f"Lineage LIKE '{lineage}%' AND dc:source LIKE '%_'": [data],
    }.items():
        assert list(site.searcher.search(read(text), GUEST).page().ids) == [r.id for r in expected], text
