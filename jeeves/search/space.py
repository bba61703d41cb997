"""Turns a spatial relation into SQL on the records' boxes.

Boxes are stored with west <= east, running past 180 where they cross the antimeridian. So a shape is also
tried a whole turn to the east and to the west.
"""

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
        test += " AND b.east > 180" if turn > 0 else ""
    elif relation is Relation.EQUALS:
        test = " AND ".join(f"abs(b.{side} - ?) < {_SLACK}" for side in ("west", "south", "east", "north"))
    elif relation is Relation.CONTAINS:
        test = f"b.south <= ? AND b.north >= ? AND ({_WORLD} OR b.west <= ? AND b.east >= ?)"
        sides = [box.south, box.north, west, east]
    elif east - west >= 360:
        test, sides = "b.south >= ? AND b.north <= ?", [box.south, box.north]
    else:
        test = "b.west >= ? AND b.south >= ? AND b.east <= ? AND b.north <= ?"
    return f"SELECT b.record {near} AND {test}", [*values, *sides]


def _by_geometry(store: Store, relation: Relation, shape: Box | str) -> Sql:
    import shapely
    from shapely.affinity import translate

    geometry = _outline(shape.unwrapped()) if isinstance(shape, Box) else read_wkt(shape)
    test = {
        Relation.INTERSECTS: shapely.intersects,
        Relation.EQUALS: shapely.equals,
        Relation.CONTAINS: shapely.covered_by,
        Relation.WITHIN: shapely.covers,
        Relation.OVERLAPS: shapely.overlaps,
        Relation.TOUCHES: shapely.touches,
        Relation.CROSSES: shapely.crosses,
    }[relation]
    passed, passed_over = set(), set()
    for turn in _TURNS:
        moved = translate(geometry, turn)
        shapely.prepare(moved)
        near, values = store.boxes_near(*moved.bounds)
        columns = "b.id, b.record, b.west, b.south, b.east, b.north"
        for number, record, *sides in store.sql(f"SELECT {columns} {near}", values).fetchall():
            if (turn > 0 and sides[2] <= 180 <= moved.bounds[0]) or (turn < 0 and moved.bounds[2] <= -180):
                continue
            outline = _outline(Box(*sides))
            if test(moved, outline):
                passed.add((number, record))
            elif relation is Relation.TOUCHES and moved.intersects(outline):
                passed_over.add((number, record))  # it meets more than an edge on the other side of the globe
    among, values = store.among({record for _, record in passed - passed_over})
    return (f"r.id {among}", values) if passed else FALSE


def read_wkt(text: str) -> Any:
    """A shapely geometry, or `BadParameter`."""
    import shapely

    try:
        geometry = shapely.from_wkt(text)
    except (shapely.errors.ShapelyError, NotImplementedError, ValueError) as error:
        raise BadParameter("geometry", text, f"is not WKT: {error}") from None
    west, south, east, north = geometry.bounds
    if not (-360 <= west <= east <= 540 and -90 <= south <= north <= 90):
        raise BadParameter("geometry", text, "is empty, or is not in degrees with longitude first")
    return geometry if geometry.is_valid else shapely.make_valid(geometry)


def _outline(box: Box) -> Any:
    """A box without width or height is a line or a point."""
    import shapely

    if box.west < box.east and box.south < box.north:
        return shapely.box(box.west, box.south, box.east, box.north)
    corners = [(box.west, box.south), (box.east, box.north)]
    return shapely.Point(corners[0]) if corners[0] == corners[1] else shapely.LineString(corners)
