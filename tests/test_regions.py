import json
import subprocess
import sys

import pytest

from jeeves.boxes import Box
from jeeves.regions import outline, regions


def region(name):
    return next(region for region in regions() if region.labels["en"] == name)


def holds(box, longitude, latitude):
    box = box.unwrapped()
    return box.south <= latitude <= box.north and any(
        box.west <= longitude + turn <= box.east for turn in (0, 360)
    )


def test_ids_are_m49_codes():
    names = {region.id: region.labels["en"] for region in regions()}
    assert len(names) == len(regions())
    assert [names[code] for code in (150, 155, 250, 728, 729)] == [
        "Europe",
        "Western Europe",
        "France",
        "South Sudan",
        "Sudan",
    ]
    assert regions()[0].id == 1
    assert regions()[0].box == Box(-180, -90, 180, 90)


def test_all_iso_countries_and_m49_areas_are_there():
    countries, kosovo, areas = 249, 1, 31
    assert len(regions()) == countries + kosovo + areas


def test_every_region_is_named_in_five_languages():
    assert region("Germany").labels == {
        "en": "Germany",
        "fr": "Allemagne",
        "es": "Alemania",
        "de": "Deutschland",
        "nl": "Duitsland",
    }
    for each in regions():
        assert len(each.labels) == 5
        assert all(label[0].isalpha() for label in each.labels.values()), each


def test_every_box_is_on_the_globe_and_has_an_area():
    for each in regions():
        box = each.box
        assert -90 <= box.south < box.north <= 90, each
        assert box.west != box.east and abs(box.west) <= 180 and abs(box.east) <= 180, each


@pytest.mark.parametrize(
    ("name", "inside", "outside"),
    [
        ("Russia", [(37.6, 55.8), (-173.2, 64.4)], (-100, 60)),
        ("Fiji", [(178.4, -18.1), (-179.9, -16.8)], (170, -18)),
        ("United States", [(-74, 40.7), (173.2, 52.9), (-157.9, 21.3)], (2, 48)),
        ("New Zealand", [(174.8, -41.3), (-176.5, -43.9)], (147, -42)),
        ("Oceania", [(115.9, -32), (-149.5, -17.6)], (20, -20)),
    ],
)
def test_boxes_cross_the_antimeridian_tightly(name, inside, outside):
    box = region(name).box
    assert box.west > box.east
    assert all(holds(box, *place) for place in inside)
    assert not holds(box, *outside)


@pytest.mark.parametrize(
    ("name", "place"),
    [
        ("Netherlands", (4.9, 52.4)),
        ("South Sudan", (31.6, 4.85)),
        ("Curaçao", (-68.93, 12.11)),
        ("Africa", (36.8, -1.3)),
        ("Eastern Asia", (121.5, 25)),
        ("Antarctica", (0, -89)),
    ],
)
def test_other_boxes_run_west_to_east(name, place):
    box = region(name).box
    assert box.west < box.east
    assert holds(box, *place)


def test_outline_is_small_geojson_with_closed_rings():
    assert len(outline()) < 450_000
    shapes = {feature["id"]: feature["geometry"] for feature in json.loads(outline())["features"]}
    assert len(shapes) > 230
    rings = [ring for shape in shapes.values() for polygon in shape["coordinates"] for ring in polygon]
    assert all(len(ring) >= 4 and ring[0] == ring[-1] for ring in rings)
    longitudes = [x for polygon in shapes[76]["coordinates"] for x, _ in polygon[0]]
    assert min(longitudes) == pytest.approx(region("Brazil").box.west, abs=0.1)


def test_no_heavy_library_is_loaded():
    script = (
        "import sys, jeeves.regions as r; assert 'babel' not in sys.modules; r.regions(); r.outline();"
        "assert not {'geopip', 'numpy', 'shapely'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
