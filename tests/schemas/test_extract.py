import random

import pytest
from lxml import etree

from jeeves.boxes import Box
from jeeves.errors import UnknownSchema
from jeeves.plugins import Registry
from jeeves.schemas import Contact, Fields, Link, Period, Schema, Schemas, Thumbnail, Translation
from jeeves.schemas.languages import long_code, short_code
from jeeves.xml import NS, parse
from tests.support.standards import SAMPLES, SCHEMAS, fields_of, sample

DECLARED = " ".join(
    f'xmlns:{p}="{NS[p]}"' for p in ("gmd", "gmi", "gco", "gmx", "gml", "xlink", "dc", "dct", "ows", "csw")
)


def document(tag, body="", attributes=""):
    return parse(f'<{tag} {DECLARED} xmlns:x="urn:example:profile" {attributes}>{body}</{tag}>')


def nest(path, body=""):
    for tag in reversed(path.split()):
        body = f"<{tag}>{body}</{tag}>"
    return body


def iso(body):
    return document("gmd:MD_Metadata", nest("gmd:identificationInfo gmd:MD_DataIdentification", body))


def words(root):
    return " ".join(SCHEMAS.detect(root).text(root))


@pytest.mark.parametrize(
    ("tag", "body", "name"),
    [
        ("gmi:MI_Metadata", "", "iso19139"),
        ("x:XX_MD_Metadata", "<gmd:fileIdentifier/>", "iso19139"),
        ("gmd:CI_ResponsibleParty", "", "iso19139"),
        ("Metadata", "<mdFileID/>", "iso19115"),
        ("metadata", "<idinfo/><Esri/>", "fgdc-std"),
        ("metadata", nest("idinfo citation citeinfo title", "Roads") + "<dataIdInfo/>", "fgdc-std"),
        ("metadata", "<idinfo/><dataIdInfo/>", "arcgis"),
        ("metadata", "<dc:title/>", "dublin-core"),
        ("csw:SummaryRecord", "", "dublin-core"),
    ],
)
def test_one_schema_claims_each_kind_of_record(tag, body, name):
    assert [schema.name for schema in SCHEMAS if schema.detect(document(tag, body))] == [name]


@pytest.mark.parametrize(
    ("tag", "body"),
    [("metadata", "<groupId/>"), ("csw:GetRecordByIdResponse", "<gmd:MD_Metadata/>"), ("html", "")],
)
def test_other_xml_is_no_record(tag, body):
    with pytest.raises(UnknownSchema, match=r"a\.xml, line 1: the root element"):
        SCHEMAS.detect(document(tag, body), "a.xml")


def test_a_plugin_can_claim_a_profile_of_iso():
    class Profile(Schema):
        name = "profile"

        def detect(self, root):
            return root.prefix == "x"

    registry = Registry()
    registry.load("jeeves.schemas.standards")
    registry.add(Profile)
    assert Schemas(registry).detect(document("x:XX_MD_Metadata", "<gmd:contact/>")).name == "profile"


def test_every_field_of_an_iso_record():
    fields = fields_of(sample("fiji-coral-reefs"))
    observatory = "Koro Sea Reef Observatory"
    assert fields.abstract.startswith("Reef crest") and fields.lineage.startswith("Cloud-free")
    assert fields == Fields(
        identifier="9b0e5d13-74c8-4f2b-b6a0-3d8f1c27e503",
        title="Coral reef habitats of Fiji",
        abstract=fields.abstract,
        keywords=("coral reefs", "habitats", "seagrass", "Fiji", "Pacific Ocean"),
        topics=("oceans", "biota"),
        type="dataset",
        languages=("en",),
        resource_languages=("eng",),
        boxes=(Box(176.8, -19.4, -178.1, -15.9),),
        periods=(Period("2021-05-01", "2022-10-31"),),
        date_stamp="2023-11-06T02:15:00",
        published="2023-11-06",
        contacts=(
            Contact("", observatory, "pointOfContact", "reefs@korosea.example.org"),
            Contact("", observatory, "originator"),
        ),
        formats=("GeoTIFF",),
        links=(
            Link(
                "https://korosea.example.org/habitats/fiji-2022.tif",
                "WWW:DOWNLOAD-1.0-http--download",
                "fiji-2022.tif",
            ),
        ),
        rights=("Creative Commons Attribution 4.0",),
        lineage=fields.lineage,
        crs=("EPSG:3460",),
        scales=("50000",),
        digital=True,
    )


def test_service_names_its_type_and_its_data():
    fields = fields_of(sample("severn-flood-map-service"))
    assert (fields.type, fields.service_type, fields.service_versions) == ("service", "view", ("1.3.0",))
    assert fields.operates_on == (fields_of(sample("severn-flood-extents")).identifier,)
    assert fields.box and len(fields.links) == 1


def test_translations_are_read_and_searchable():
    root = sample("valais-protection-forests")
    fields = fields_of(root)
    assert (fields.title, fields.languages) == ("Forêts de protection du Valais", ("fr", "de", "en"))
    assert [(t.language, t.title[:12]) for t in fields.translations] == [
        ("de", "Schutzwälder"),
        ("en", "Protection f"),
    ]
    assert fields.keywords[:6] == ("forêts", "avalanches", "dangers naturels", "Valais", "Wälder", "forests")
    assert "Steinschlag" in words(root)


def test_anchors_comments_and_text_that_is_only_translated():
    free = nest(
        "gmd:PT_FreeText gmd:textGroup",
        '<gmd:LocalisedCharacterString locale="#locale-ger">Wald</gmd:LocalisedCharacterString>',
    )
    anchor = (
        '<!-- no --><gmx:Anchor xlink:href="https://example.org/t">Ro<!-- no -->ads\n of Fiji</gmx:Anchor>'
    )
    root = iso(
        nest("gmd:citation gmd:CI_Citation gmd:title", anchor)
        + nest("gmd:abstract", f"<gco:CharacterString/>{free}")
    )
    fields = fields_of(root)
    assert (fields.title, fields.abstract) == ("Roads of Fiji", "Wald")
    assert fields.translations == (Translation("de", "", "Wald"),)
    assert "https://example.org/t" in words(root) and " no " not in words(root)


@pytest.mark.parametrize(
    ("value", "text"),
    [("series", ""), ("", "series"), ("RI_623", "series; série"), ("a.xml#MD_ScopeCode_series", "")],
)
def test_codes_in_every_spelling(value, text):
    level = f'<gmd:MD_ScopeCode codeList="list.xml" codeListValue="{value}">{text}</gmd:MD_ScopeCode>'
    root = document("gmd:MD_Metadata", nest("gmd:hierarchyLevel", level))
    assert fields_of(root).type == "series"
    assert "series" in words(root) and ".xml" not in words(root)


def test_series_is_read_through_its_wrapper():
    record = nest("gmd:seriesMetadata gmi:MI_Metadata gmd:fileIdentifier gco:CharacterString", "s-1")
    assert fields_of(document("gmd:DS_Series", record)).identifier == "s-1"


@pytest.mark.parametrize(
    ("name", "path", "odd", "lost", "warning"),
    [
        ("fiji-coral-reefs", "{*}westBoundLongitude/*", "", "boxes", "west side is missing"),
        ("fiji-coral-reefs", "{*}northBoundLatitude/*", "3900000", "boxes", "not in degrees"),
        ("fiji-coral-reefs", "{*}dateStamp/*", "last spring", "date_stamp", '"last spring" is not a date'),
        ("fiji-coral-reefs", "{*}endPosition", "soon", "periods", '"soon" is not a date'),
        ("high-plains-groundwater", "eastbc", "far", "boxes", '"far", is not a number'),
        ("high-plains-groundwater", "pubdate", "June 2021", "published", "publication date"),
        ("patagonia-penguin-counts", "calendarDate", "spring", "periods", "time period"),
        ("utrecht-cycle-routes", "{*}date", "April", "created", '"April" is not a date'),
        ("java-volcano-hazard-zones", "{*}LowerCorner", "-7.9", "boxes", "side is missing"),
    ],
)
def test_one_odd_field_costs_only_itself(name, path, odd, lost, warning):
    root = sample(name)
    clean = vars(fields_of(root))
    root.find(f".//{path}").text = odd
    fields = fields_of(root)
    assert [warning in text for text in fields.warnings] == [True]
    assert {key for key, value in vars(fields).items() if value != clean[key]} == {lost, "warnings"}
    assert not getattr(fields, lost)


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_comments_and_instructions_anywhere_change_no_field(path):
    root = parse(path.read_bytes())
    clean = fields_of(root)
    for node in list(root.iter()):
        node.insert(0, etree.Comment(" 1 "))
        node.append(etree.PI("note", "2"))
        node[0].tail, node.text = node.text, None
    assert fields_of(root) == clean


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_damaged_record_can_still_be_read_and_edited(path):
    chance = random.Random(1)
    for _ in range(30):
        root = parse(path.read_bytes())
        schema, clean = SCHEMAS.detect(root), fields_of(root)
        for node in chance.sample(list(root.iterdescendants()), 6):
            node.clear()
            node.text = chance.choice([None, "NaN", "-", "http://[", "North 1 South", "9999-99"])
        assert schema.text(root)
        schema.edit(root, {name: getattr(clean, name) for name in schema.editable})
        assert schema.extract(root).title == clean.title
        assert schema.extract(root).box == clean.box or "boxes" not in schema.editable


def test_polygon_in_metres_gives_a_warning():
    path = "gmd:extent gmd:EX_Extent gmd:geographicElement gmd:EX_BoundingPolygon gmd:polygon"
    assert fields_of(
        iso(nest(f"{path} gml:Polygon gml:posList", "600000 200000 610000 200000"))
    ).warnings == ("left out a bounding polygon: it is not in degrees",)


@pytest.mark.parametrize(
    ("crs", "lower", "upper"),
    [
        ("urn:ogc:def:crs:EPSG::4326", "49 9", "51 11"),
        ("http://www.opengis.net/def/crs/EPSG/0/4326", "49 9", "51 11"),
        ("urn:ogc:def:crs:OGC:1.3:CRS84", "9 49", "11 51"),
        ("", "9 49", "11 51"),
        ("urn:ogc:def:crs:EPSG::31467", "11 49", "9 51"),
    ],
)
def test_corners_follow_the_crs_and_geonetworks_habit(crs, lower, upper):
    corners = nest("ows:LowerCorner", lower) + nest("ows:UpperCorner", upper)
    root = document("csw:Record", f'<ows:BoundingBox crs="{crs}">{corners}</ows:BoundingBox>')
    assert fields_of(root).boxes == (Box(9, 49, 11, 51),)


@pytest.mark.parametrize(
    "text",
    [
        "North 12, South -3.5, East 40, West 28. (Rift Valley)",
        "name=Rift Valley; northlimit=12; southlimit=-3.5; westlimit=28; eastlimit=40",
    ],
)
def test_coverage_gives_a_box_and_a_place(text):
    fields = fields_of(document("simpledc", nest("dc:coverage", text) + nest("dc:coverage", "2001/2005")))
    assert (fields.boxes, fields.keywords) == ((Box(28, -3.5, 40, 12),), ("Rift Valley",))
    assert fields.periods == (Period("2001", "2005"),)


def test_fgdc_topics_come_from_the_iso_thesaurus():
    fields = fields_of(sample("high-plains-groundwater"))
    assert (fields.topics, fields.keywords[-1]) == (("inlandWaters",), "Kansas")
    assert fields.periods == (Period("19960101", "20200229"),)


def test_eml_follows_references_and_keeps_translations_apart():
    root = parse(
        '<e:eml xmlns:e="eml://ecoinformatics.org/eml-2.1.1" packageId="a.1.1" xml:lang="es"><dataset>'
        '<title>Algas <value xml:lang="en">Kelp</value></title>'
        '<creator id="c"><organizationName>Station</organizationName></creator>'
        "<abstract><para>CO<subscript>2</subscript></para><para>dos</para></abstract>"
        "<contact><references>c</references></contact></dataset></e:eml>"
    )
    fields = fields_of(root)
    assert (fields.title, fields.abstract, fields.translations) == (
        "Algas",
        "CO2 dos",
        (Translation("en", "Kelp"),),
    )
    assert fields.contacts == (Contact("", "Station", "originator"), Contact("", "Station", "pointOfContact"))


def test_arcgis_numbers_become_codes_and_html_becomes_text():
    about = nest("idAbs", "&lt;DIV&gt;&lt;P&gt;Roads&lt;/P&gt;&lt;P&gt;&amp;amp; rails&lt;/P&gt;&lt;/DIV&gt;")
    about += '<tpCat><TopicCatCd value="018"/></tpCat>' + nest("graphOver bgFileName", "a.png")
    root = document("metadata", nest("dataIdInfo", about) + nest("Binary Thumbnail Data", "QUJD"))
    fields = fields_of(root)
    assert (fields.abstract, fields.topics) == ("Roads & rails", ("transportation",))
    assert fields.thumbnails == (Thumbnail("a.png"),)
    assert "rails" in words(root) and "QUJD" not in words(root) and "DIV" not in words(root)


def test_text_has_meaningful_attributes_and_no_markup():
    root = sample("patagonia-penguin-counts")
    root.set(f"{{{NS['xsi']}}}schemaLocation", "eml eml.xsd")
    assert "southerncoast.12.3" in words(root) and "eml.xsd" not in words(root)


@pytest.mark.parametrize(
    ("written", "short", "long"),
    [
        ("fra", "fr", "fre"),
        ("ger", "de", "ger"),
        ("eng; USA", "en", "eng"),
        ("nl-BE", "nl", "dut"),
        ("Spanish", "es", "spa"),
        ("nor", "no", "nor"),
        ("gsw", "gsw", "gsw"),
        ("", "", ""),
    ],
)
def test_language_codes(written, short, long):
    assert (short_code(written), long_code(written)) == (short, long)
