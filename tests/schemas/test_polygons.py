import pytest

from jeeves.boxes import Box
from jeeves.schemas.iso.extract import extract
from jeeves.xml import parse
from tests.support.records import iso, with_polygon

URN = 'srsName="urn:ogc:def:crs:EPSG::4326"'
BOXES = {
    "<Polygon><posList>6 45 9 45 8 47 6 45</posList></Polygon>": (6, 45, 9, 47),
    f"<Polygon {URN}><posList>45 6 45 9 47 8 45 6</posList></Polygon>": (6, 45, 9, 47),
    '<Polygon srsDimension="3"><posList>6 45 4800 9 45 20 8 47 0</posList></Polygon>': (6, 45, 9, 47),
    "<Polygon><coordinates>6,45,4800 9, 45,0\n8,47,0</coordinates></Polygon>": (6, 45, 9, 47),
    "<LinearRing><pos>6 45</pos><pos>9 47</pos></LinearRing>": (6, 45, 9, 47),
    f"<LineString {URN}><posList>-125 49 -126 48</posList></LineString>": (-126, 48, -125, 49),
    "<Point><coordinates>-148.5,60</coordinates></Point>": (-148.5, 60, -148.5, 60),
    "<Polygon><posList>175 -20 -178 -20 -178 -15 175 -20</posList></Polygon>": (175, -20, -178, -15),
    "<Polygon><posList>-180 -90 180 -90 180 90 -180 -90</posList></Polygon>": (-180, -90, 180, 90),
}


@pytest.mark.parametrize("gml", BOXES)
def test_a_record_without_a_box_gets_the_one_around_its_polygon(gml):
    fields = extract(parse(with_polygon(iso("a"), gml)))
    assert (fields.boxes, fields.warnings) == ((Box(*BOXES[gml]),), ())


def test_a_box_that_is_given_is_the_only_one():
    document = with_polygon(iso("a", boxes=[(0, 0, 1, 1)]), next(iter(BOXES)))
    assert extract(parse(document)).boxes == (Box(0, 0, 1, 1),)


@pytest.mark.parametrize("positions", ["", "180", "north east", "nan nan", "500 400", "600000 200000"])
def test_odd_positions_give_a_warning_and_no_box(positions):
    fields = extract(parse(with_polygon(iso("a"), f"<Polygon><posList>{positions}</posList></Polygon>")))
    assert (fields.boxes, len(fields.warnings)) == ((), 1)
