"""Reads GML geometries into boxes and WKT, in degrees with longitude first."""

import math
import re
from collections.abc import Callable, Sequence

from jeeves.boxes import Box
from jeeves.errors import BadParameter
from jeeves.search.ogc.predicates import fault
from jeeves.search.space import read_wkt
from jeeves.xml import Element, local_name, text_of

Point = tuple[float, float]
Axes = Callable[[Sequence[Point]], list[Point]]

_EPSG = re.compile(
    r"(urn:(?:x-)?ogc:def:crs:|https?://www\.opengis\.net/def/crs/)?.*?epsg.*?[:/#](\d+)", re.I
)
_CRS84 = re.compile(r"(.*[:/])?CRS:?84|urn:(x-)?ogc:def:crs:OGC:[\d.]*:84", re.I)
_DEGREES = ("4326", "4258", "4269", "4283", "4171", "4167", "4979")  # within two metres of WGS 84
_MERCATOR = ("3857", "900913", "102100")
_EARTH_RADIUS = 6378137.0
_DEGREE = math.radians(_EARTH_RADIUS)
_METRES = {
    **dict.fromkeys(("m", "meter", "meters", "metre", "metres", "9001"), 1.0),
    **dict.fromkeys(("km", "kilometer", "kilometers", "kilometre", "kilometres"), 1000.0),
    **dict.fromkeys(("ft", "foot", "feet"), 0.3048),
    **dict.fromkeys(("mi", "mile", "miles", "statute miles"), 1609.344),
    **dict.fromkeys(("nmi", "nautical miles"), 1852.0),
}
_COLLECTIONS = {
    "MultiPoint": ("MULTIPOINT", "Point"),
    "MultiLineString": ("MULTILINESTRING", "LineString"),
    "MultiCurve": ("MULTILINESTRING", "LineString"),
    "MultiPolygon": ("MULTIPOLYGON", "Polygon"),
    "MultiSurface": ("MULTIPOLYGON", "Polygon"),
}


def read_gml(element: Element) -> Box | str:
    name, order = local_name(element), axes(element.get("srsName", "").strip())
    if name in ("Envelope", "Box"):
        return box(order(_points(element)))
    if name in ("Point", "LineString", "Polygon"):
        keyword, members = name.upper(), [element]
    elif name in _COLLECTIONS:
        keyword, members = _COLLECTIONS[name][0], list(element.iter(f"{{*}}{_COLLECTIONS[name][1]}"))
    else:
        raise fault("is not an Envelope, Point, LineString, Polygon or a collection of one of these", name)
    parts = [[_points(line) for line in list(m.iter("{*}LinearRing")) or [m]] for m in members]
    # All at once, so that every ring is read in one axis order.
    points = iter(order([point for lines in parts for line in lines for point in line]))
    written = []
    for lines in parts:
        rings = ["({})".format(", ".join("{!r} {!r}".format(*next(points)) for _ in line)) for line in lines]
        written.append(f"({', '.join(rings)})" if keyword.endswith("POLYGON") else rings[0])
    return wkt(f"{keyword} ({', '.join(written)})" if name in _COLLECTIONS else f"{keyword} {written[0]}")


def axes(crs: str) -> Axes:
    """EPSG's URNs and URIs put latitude first; its short and older names, by custom, do not."""
    if not crs:
        return _as_we_write
    code = _EPSG.fullmatch(crs[:200])
    if code and code[2] in _DEGREES:
        return _swapped if code[1] else list
    if code and code[2] in _MERCATOR:
        return _from_mercator
    if _CRS84.fullmatch(crs[:200]):
        return list
    raise fault("is not a known CRS; use urn:ogc:def:crs:EPSG::4326 or urn:ogc:def:crs:OGC:1.3:CRS84", crs)


def box(corners: Sequence[Point]) -> Box:
    if len(corners) != 2:
        raise fault(f"has an envelope of {len(corners)} corners, where two are needed")
    try:
        return Box.read(*corners[0], *corners[1])
    except ValueError as error:
        raise fault(f"has a box that cannot be read: {error}") from None


def wkt(text: str) -> str:
    try:
        read_wkt(text)
    except BadParameter as error:
        raise fault(error.reason, text) from None
    return text


def number(text: str) -> float:
    try:
        if math.isfinite(value := float(text)):
            return value
    except ValueError:
        pass
    raise fault("is not a number", text)


def grown(shape: Box | str, distance: str, units: str) -> str:
    """All within a distance of the shape. A degree of longitude is taken to be as long as at its middle."""
    import shapely
    from shapely.affinity import scale

    unit, length = re.split("[#:]", units.strip().lower())[-1], number(distance)
    if unit not in (*_METRES, "deg", "degree", "degrees", "9102"):
        raise fault("is not a unit of distance, such as m, km or deg", units)
    if length < 0:
        raise fault("is a distance below zero", distance)
    if isinstance(shape, Box):
        area = shape.unwrapped()
        geometry = shapely.MultiPoint([(area.west, area.south), (area.east, area.north)]).envelope.convex_hull
    else:
        geometry = read_wkt(shape)
    narrowing = max(math.cos(math.radians(geometry.centroid.y)), 0.01) if unit in _METRES else 1.0
    degrees = min(max(length * _METRES.get(unit, _DEGREE) / _DEGREE, 1e-7), 720)
    wider = scale(scale(geometry, narrowing, origin=(0, 0)).buffer(degrees), 1 / narrowing, origin=(0, 0))
    return wider.intersection(shapely.box(-360, -90, 540, 90)).wkt


def _points(element: Element) -> list[Point]:
    found: list[Point] = []
    for child in element.iterchildren("*"):
        name, text = local_name(child), text_of(child)
        if name == "coordinates":
            comma, between = child.get("cs") or ",", child.get("ts", "").strip() or None
            text = re.sub(f" ?{re.escape(comma)} ?", lambda found: found[0].strip() or found[0], text)
            rows = [row.replace(child.get("decimal") or ".", ".").split(comma) for row in text.split(between)]
        elif name == "coord":
            rows = [[text_of(child.find("{*}X")), text_of(child.find("{*}Y"))]]
        elif name == "posList":
            size = 3 if "3" in (child.get("srsDimension"), element.get("srsDimension")) else 2
            values = text.split()
            rows = [values[start : start + size] for start in range(0, len(values), size)]
        else:
            rows = [text.split()] if name.lower() in ("pos", "lowercorner", "uppercorner") else []
        for row in rows:
            if len(row) not in (2, 3):
                raise fault("is not a position of two numbers", " ".join(row))
            found.append((number(row[0]), number(row[1])))
    return found


def _swapped(points: Sequence[Point]) -> list[Point]:
    return [(x, y) for y, x in points]


def _as_we_write(points: Sequence[Point]) -> list[Point]:
    """Latitude first, like the boxes of our records, unless the first numbers cannot be latitudes."""
    return _swapped(points) if all(abs(first) <= 90 for first, _ in points) else list(points)


def _from_mercator(points: Sequence[Point]) -> list[Point]:
    return [
        (round(x / _DEGREE, 7), round(math.degrees(math.asin(math.tanh(y / _EARTH_RADIUS))), 7))
        for x, y in points
    ]
