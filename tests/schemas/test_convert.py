import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from owslib.catalogue.csw2 import CswRecord
from owslib.iso import MD_Metadata

from jeeves.boxes import Box
from jeeves.schemas import Contact, Fields, Link, Period, Thumbnail, Translation
from jeeves.schemas.convert import ElementSet, to_csw, to_iso19139, to_oai_dc
from jeeves.xml import NS, local_name, parse, serialize
from tests.support import needs
from tests.support.standards import SAMPLES, corpus_records, fields_of, problems_of, sample

KEY = {"identifier": "id-1", "modified": "2024-05-06T07:08:09"}
FULL = {**KEY, "element_set": ElementSet.FULL}
text = st.text(max_size=12)
texts = st.lists(text, max_size=2).map(tuple)
date = st.sampled_from(
    ["", "2020", "202003", "20200131", "2020-01-31T10:00", "2020-01-31T10:00:00+02:00", "soon"]
)


def several(kind, *parts):
    return st.lists(st.builds(kind, *parts), max_size=2).map(tuple)


any_fields = st.builds(
    Fields,
    **dict.fromkeys(("title", "abstract", "lineage", "parent", "service_type"), text),
    **dict.fromkeys(("keywords", "topics", "languages", "formats", "rights", "crs", "scales"), texts),
    **dict.fromkeys(("created", "revised", "published"), date),
    type=st.sampled_from(["", "service", "series", "Image"]),
    operates_on=texts,
    translations=several(Translation, text, text, text),
    boxes=several(Box.read, *[st.floats(-90, 90)] * 4),
    periods=several(Period, date, date),
    contacts=several(Contact, text, text, text, text),
    links=several(Link, text | st.just("http://a:b/%zz [x]#a#b"), text, text, text),
    thumbnails=several(Thumbnail, text, text),
)


def assert_valid_in_every_form(fields):
    assert problems_of(to_oai_dc(fields, **KEY)) == []
    for element_set in ElementSet:
        assert problems_of(to_iso19139(fields, **KEY, element_set=element_set)) == []
        assert parse(serialize(to_csw(fields, **KEY, element_set=element_set)))[0].text == "id-1"


@given(any_fields)
@settings(derandomize=True, max_examples=80, deadline=None, database=None)
def test_any_fields_give_valid_documents(fields):
    assert_valid_in_every_form(fields)


def test_every_real_record_gives_valid_documents():
    for _, root in corpus_records():
        assert_valid_in_every_form(fields_of(root))


def test_csw_records_are_valid_against_the_ogc_schemas():
    path = next(
        needs.pycsw_environment().glob("lib/*/site-packages/pycsw/core/schemas/ogc/csw/2.0.2/record.xsd")
    )
    xsd = etree.XMLSchema(etree.parse(path))
    odd = Fields(links=(Link("x", "ESRI: 100% [map] #1#2"),), boxes=(Box(1e-7, 0, 350, 1),))
    for fields in (odd, Fields(), *(fields_of(root) for _, root in corpus_records())):
        for element_set in ElementSet:
            xsd.assertValid(to_csw(fields, **KEY, element_set=element_set))


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_iso_carries_the_fields_of_any_schema(path):
    fields = fields_of(parse(path.read_bytes()))
    again = fields_of(to_iso19139(fields, **FULL))
    for name in (
        "title",
        "abstract",
        "keywords",
        "topics",
        "boxes",
        "links",
        "rights",
        "lineage",
        "operates_on",
    ):
        assert getattr(again, name) == getattr(fields, name)
    assert (again.identifier, again.date_stamp) == tuple(KEY.values())
    assert set(again.contacts) == set(fields.contacts)


def test_owslib_reads_what_we_write():
    fields = fields_of(sample("severn-flood-extents"))
    record = CswRecord(to_csw(fields, **FULL))
    iso = MD_Metadata(to_iso19139(fields, **FULL)).identification[0]
    assert record.title == iso.title == fields.title
    assert record.references[1] == {"scheme": "OGC:WMS", "url": "https://threerivers.example.org/wms"}
    for box in (record.bbox, iso.bbox):
        assert (box.minx, box.miny, box.maxx, box.maxy) == ("-2.42", "51.82", "-2.05", "52.25")


def test_box_is_labelled_wgs84_whatever_the_crs_of_the_data():
    fields = Fields(crs=("EPSG:27700",), boxes=(Box(9, 49, 11, 51),))
    box = to_csw(fields, **FULL).find("ows:BoundingBox", NS)
    assert box.get("crs") == "urn:ogc:def:crs:EPSG::4326"
    assert [corner.text for corner in box] == ["49 9", "51 11"]


@pytest.mark.parametrize("box", [Box(175, -20, -178, -10), Box(-170, -5, 20, 80), Box(10, 20, 10, 20)])
def test_box_survives_a_harvest_of_our_own_records(box):
    fields = Fields(boxes=(box,))
    for root in (to_csw(fields, **FULL), to_oai_dc(fields, **KEY), to_iso19139(fields, **FULL)):
        assert fields_of(root).boxes == (box,)


@pytest.mark.parametrize(
    ("element_set", "root", "children"),
    [
        ("brief", "BriefRecord", "identifier title type BoundingBox"),
        ("summary", "SummaryRecord", "identifier title type subject format modified abstract BoundingBox"),
    ],
)
def test_small_element_sets_keep_to_their_terms_and_order(element_set, root, children):
    record = to_csw(fields_of(sample("severn-flood-extents")), **KEY, element_set=ElementSet(element_set))
    assert local_name(record) == root
    assert list(dict.fromkeys(map(local_name, record))) == children.split()


def test_translations_are_labelled_in_oai_dc():
    fields = fields_of(sample("valais-protection-forests"))
    assert fields_of(to_oai_dc(fields, **KEY)).translations == fields.translations


def test_periods_of_records_in_one_reply_have_distinct_ids():
    fields = Fields(periods=(Period("2001", ""), Period("2003", "2004")))
    roots = [to_iso19139(fields, **FULL | {"identifier": name}) for name in "ab"]
    assert len({id_ for root in roots for id_ in root.xpath("//@gml32:id", namespaces=NS)}) == 4
