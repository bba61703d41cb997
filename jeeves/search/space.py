"""Turns a spatial relation into SQL on the records' boxes.

Boxes are stored with west <= east, running past 180 where they cross the antimeridian. So a shape is also
tried a whole turn to the east and to the west. For a relation that needs geometry, both are cut at the
antimeridian and compared on the flat map.
"""

import re
from dataclasses import replace
from functools import cache
from itertools import accumulate, product
from typing import Any

from jeeves.boxes import Box
from jeeves.errors import BadParameter
from jeeves.search.clauses import FALSE, joined, listed, negated
from jeeves.search.query import Relation
from jeeves.store import Store
from jeeves.store.database import Sql

HAS_BOX: Sql = ("r.id IN (SELECT record FROM record_box)", [])
_TURNS = (0, 360, -360)
_SLACK = 1e-7  # degrees, about a centimetre: what adding a turn or printing a number may lose
_DEEPEST = 20  # GEOS reads brackets by recursion, and crashes on thousands
_WORLD = "b.east - b.west >= 360"


def spatial(store: Store, relation: Relation, shape: Box | str) -> Sql:
    if relation is Relation.DISJOINT:
        return joined("AND", [HAS_BOX, negated(spatial(store, Relation.INTERSECTS, shape))])
    if isinstance(shape, Box) and relation not in (Relation.OVERLAPS, Relation.TOUCHES, Relation.CROSSES):
        box = shape.unwrapped()
        return listed(*(_related(store, relation, box, turn) for turn in _TURNS if _reaches(box, turn)))
    return _by_geometry(store, relation, shape)


def _reaches(box: Box, turn: int) -> bool:
    """The line of the antimeridian alone does not join a box that ends at 180 to one that starts at -180."""
    return box.east + turn > -180 or not turn


def _related(store: Store, relation: Relation, box: Box, turn: int) -> Sql:
    west, east = round(box.west + turn, 10), round(box.east + turn, 10)
    sides = [west, box.south, east, box.north]
    near, values = store.boxes_near(west - _SLACK, box.south - _SLACK, east + _SLACK, box.north + _SLACK)
    if relation is Relation.INTERSECTS:
        test = "b.east >= ? AND b.north >= ? AND b.west <= ? AND b.south <= ?"
    elif relation is Relation.EQUALS:
        test = " AND ".join(f"abs(b.{side} - ?) < {_SLACK}" for side in ("west", "south", "east", "north"))
    elif relation is Relation.CONTAINS:
        test = f"b.south <= ? AND b.north >= ? AND ({_WORLD} OR b.west <= ? AND b.east >= ?)"
        sides = [box.south, box.north, west, east]
    elif east - west >= 360:
        test, sides = "b.south >= ? AND b.north <= ?", [box.south, box.north]
    else:
        test = "b.west >= ? AND b.south >= ? AND b.east <= ? AND b.north <= ?"
    test += " AND b.east > 180" if turn > 0 else ""
    return f"SELECT b.record {near} AND {test}", [*values, *sides]


def _by_geometry(store: Store, relation: Relation, shape: Box | str) -> Sql:
    import shapely

    geometry = _outline(shape) if isinstance(shape, Box) else _on_the_map(read_wkt(shape))
    shapely.prepare(geometry)
    test = {
        Relation.INTERSECTS: shapely.intersects,
        Relation.EQUALS: shapely.equals,
        Relation.CONTAINS: shapely.covered_by,
        Relation.WITHIN: shapely.covers,
        Relation.OVERLAPS: shapely.overlaps,
        Relation.TOUCHES: shapely.touches,
        Relation.CROSSES: shapely.crosses,
    }[relation]
    holds = cache(lambda *sides: test(geometry, _outline(Box(*sides))))  # many records share a box
    west, south, east, north = geometry.bounds
    passed = set()
    for turn in (0, 360):
        near, values = store.boxes_near(west + turn - _SLACK, south, east + turn + _SLACK, north)
        rows = store.sql(f"SELECT b.record, b.west, b.south, b.east, b.north {near}", values).fetchall()
        passed |= {record for record, *sides in rows if holds(*sides)}
    among, values = store.among(passed)
    return (f"r.id {among}", values) if passed else FALSE


def read_wkt(text: str) -> Any:
    """A shapely geometry, or `BadParameter`."""
    import numpy
    import shapely

    if max(accumulate(1 if mark == "(" else -1 for mark in re.findall("[()]", text)), default=0) > _DEEPEST:
        raise BadParameter("geometry", text, f"is nested more than {_DEEPEST} deep")
    try:
        with numpy.errstate(all="ignore"):  # numbers out of range are refused below
            geometry = shapely.from_wkt(text)
    except (shapely.errors.ShapelyError, NotImplementedError, ValueError) as error:
        raise BadParameter("geometry", text, f"is not WKT: {error}") from None
    points = shapely.get_coordinates(geometry)
    if not (len(points) and (points >= (-360, -90)).all() and (points <= (540, 90)).all()):
        raise BadParameter("geometry", text, "is empty, or is not in degrees with longitude first")
    return shapely.union_all(shapely.make_valid(shapely.get_parts(geometry)))


def _on_the_map(geometry: Any) -> Any:
    """With whatever lies past the antimeridian brought round to the other side."""
    import shapely

    if geometry.bounds[0] >= -180 and geometry.bounds[2] <= 180:
        return geometry
    pieces = []
    for part, turn in product(shapely.get_parts(geometry), _TURNS):
        moved = shapely.transform(part, lambda points, turn=turn: (points + (turn, 0)).round(10))  # noqa: RUF005
        west, _, east, _ = moved.bounds
        if (west < 180 and east > -180) or (not turn and west == east):
            pieces.append(shapely.make_valid(moved) & shapely.box(-180, -90, 180, 90))
    return shapely.union_all(pieces)


def _outline(box: Box) -> Any:
    """On the flat map. A box without width or height is a line or a point."""
    import shapely

    box = box.unwrapped().normal()
    if box.west > box.east:
        return _outline(replace(box, east=180)) | _outline(replace(box, west=-180))
    if box.west < box.east and box.south < box.north:
        return shapely.box(box.west, box.south, box.east, box.north)
    corners = [(box.west, box.south), (box.east, box.north)]
    return shapely.Point(corners[0]) if corners[0] == corners[1] else shapely.LineString(corners)
