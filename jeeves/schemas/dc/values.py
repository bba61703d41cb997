"""The boxes, periods and links that Dublin Core packs into text and attributes."""

import re

from jeeves.boxes import Box
from jeeves.schemas.fields import Link, Period
from jeeves.schemas.reading import Branch, Checks, local, plain
from jeeves.schemas.writing import decimal, xsd_date
from jeeves.xml import Element

ROLES = {
    "creator": "originator",
    "publisher": "publisher",
    "contributor": "contributor",
    "rightsHolder": "owner",
}
WGS84 = "urn:ogc:def:crs:EPSG::4326"  # latitude first
_SIDE = re.compile(
    r"\b(north|south|east|west)(?:limit)?\s*[=:]?\s*([-+−]?(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?)",
    re.IGNORECASE,
)
_DATE = r"\d{4}(?:-\d\d(?:-\d\d(?:T[\d:.+Z-]+)?)?)?"
_RANGE = re.compile(rf"({_DATE}|\.\.)?\s*(?:/|–|-|to)\s*({_DATE}|\.\.)?|({_DATE})")
_LIMIT = re.compile(r"\b(start|end)\s*=\s*([^;]*)")
_LONGITUDE_FIRST = re.compile(r"CRS:?84|ogc:1\.3|epsg\.xml#|:2:84", re.IGNORECASE)
_LATITUDE_FIRST = re.compile(r"\b4(?:326|258|269|283|171|167)\b|WGS ?84", re.IGNORECASE)


def written_box(text: str, checks: Checks) -> tuple[Box | None, str] | None:
    """The box and place name in `North 12, South -3.5, East 40, West 28. (Rift Valley)`, or in a DCMI Box.

    None when the text is no attempt at a box.
    """
    matches = list(_SIDE.finditer(text))
    sides = {match[1].lower(): match[2] for match in matches}
    if len(sides) < 2:
        return None
    if sides.keys() == {"north", "east"}:  # a DCMI Point
        sides |= {"south": sides["north"], "west": sides["east"]}
    box = checks.box(*(sides.get(side, "") for side in ("west", "south", "east", "north")))
    if "=" in text:
        name = re.search(r"\bname\s*=\s*([^;]*)", text)
        return box, name[1].strip() if name else ""
    place = text[matches[-1].end() :].lstrip(".,; ")
    return box, place[1:-1].strip() if place.startswith("(") and place.endswith(")") else place


def written_period(text: str) -> Period | None:
    """`2001/2005`, a single date, or a DCMI Period. The ends are not checked."""
    if limits := dict(_LIMIT.findall(text)):
        return Period(limits.get("start", "").strip(), limits.get("end", "").strip())
    if text and (match := _RANGE.fullmatch(text)):
        return Period(match[1] or match[3] or "", match[2] or match[3] or "")
    return None


def corner_box(element: Element, checks: Checks) -> Box | None:
    """An `ows:BoundingBox`, in the axis order of its CRS."""
    corners = Branch((element,))
    (a, b), (c, d) = ([*corners.text(name).split(), "", ""][:2] for name in ("LowerCorner", "UpperCorner"))
    crs = element.get("crs", "")
    try:
        x1, y1, x2, y2 = map(float, (a, b, c, d))
    except ValueError:
        x1 = y1 = x2 = y2 = 0
    if local(element.tag) == "WGS84BoundingBox" or _LONGITUDE_FIRST.search(crs) or not crs:
        return checks.box(a, b, c, d)
    if x1 > x2 and y1 <= y2:  # GeoNetwork writes "east south" and "west north", whatever the CRS
        return checks.box(c, b, a, d)
    if _LATITUDE_FIRST.search(crs) and max(abs(x1), abs(x2)) <= 90:
        return checks.box(b, a, d, c)
    return checks.box(a, b, c, d)


def box_text(box: Box) -> str:
    north, south, east, west = map(decimal, (box.north, box.south, box.east, box.west))
    return f"North {north}, South {south}, East {east}, West {west}."


def period_text(period: Period) -> str:
    begin, end = xsd_date(period.begin), xsd_date(period.end)
    return begin if begin == end else f"{begin or '..'}/{end or '..'}"


def link(node: Element) -> Link | None:
    """A `dct:references`, or GeoNetwork's `dc:URI`."""
    protocol = node.get("protocol") or node.get("scheme", "")
    url = plain(node)
    return Link(url, protocol, node.get("name", ""), node.get("description", "")) if url else None


def is_topic(subject: Element) -> bool:
    return subject.get("scheme", "").endswith("MD_TopicCategoryCode")


def is_thumbnail(link: Link) -> bool:
    return "thumbnail" in link.protocol.lower() or link.name in ("thumbnail", "large_thumbnail")
