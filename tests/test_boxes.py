import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from jeeves.boxes import Box, union

longitudes = st.integers(-179, 179)


def test_sides_are_read_as_people_write_them():
    assert Box.read(" −3,5 ", "40°", "+2", "4.25e1") == Box(-3.5, 40, 2, 42.5)


def test_south_and_north_are_put_in_order_but_west_and_east_never():
    assert Box.read(175, 10, -178, -10) == Box(175, -10, -178, 10)


@pytest.mark.parametrize(
    ("sides", "message"),
    [
        (("", 0, 1, 1), "west side is missing"),
        ((0, "far", 1, 1), 'south side, "far", is not a number'),
        ((0, 0, 500000, 1), "east side.*not in degrees"),
        ((0, 0, 1, "NaN"), "north side.*not in degrees"),
    ],
)
def test_the_side_at_fault_is_named(sides, message):
    with pytest.raises(ValueError, match=message):
        Box.read(*sides)


@pytest.mark.parametrize(
    ("written", "unwrapped", "normal"),
    [
        ((10, 20), (10, 20), (10, 20)),
        ((175, -178), (175, 182), (175, -178)),
        ((170, 190), (170, 190), (170, -170)),
        ((200, 250), (-160, -110), (-160, -110)),
        ((350, 10), (-10, 10), (-10, 10)),
        ((-190, -170), (170, 190), (170, -170)),
        ((0, 360), (-180, 180), (-180, 180)),
        ((-180.5, 180.5), (-180, 180), (-180, 180)),
        ((-180.5, 20), (-180, 20), (-180, 20)),
        ((180, -170), (-180, -170), (-180, -170)),
        ((180, 180), (180, 180), (180, 180)),
    ],
)
def test_longitudes_are_brought_onto_the_globe(written, unwrapped, normal):
    box = Box(written[0], 0, written[1], 1)
    assert (box.unwrapped().west, box.unwrapped().east) == unwrapped
    assert (box.normal().west, box.normal().east) == normal


def test_latitudes_past_a_pole_stop_at_it():
    assert Box.read(0, -90.5, 1, 90.5).normal() == Box(0, -90, 1, 90)
    assert Box.read(0, 90.2, 1, 90.5).normal() == Box(0, 90, 1, 90)


def test_union_crosses_the_antimeridian_only_if_a_box_does():
    assert union([]) is None
    assert union([Box(170, 0, 175, 1), Box(-175, 2, -170, 3)]) == Box(-175, 0, 175, 3)
    assert union([Box(170, 0, -178, 1), Box(-175, 2, -170, 3)]) == Box(170, 0, -170, 3)


def covers(box, longitude):
    box = box.unwrapped()
    return any(box.west <= longitude + turn <= box.east for turn in (0, 360))


@given(st.lists(st.tuples(longitudes, longitudes), min_size=1, max_size=4), longitudes)
@settings(derandomize=True, max_examples=300, deadline=None, database=None)
def test_union_covers_what_any_box_covers(spans, longitude):
    boxes = [Box(west, 0, east, 1) for west, east in spans]
    assert covers(union(boxes), longitude) >= any(covers(box, longitude) for box in boxes)
