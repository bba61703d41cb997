"""Finds the box around a GML geometry, for a record that gives its place in no other way."""

import re

from jeeves.boxes import Box
from jeeves.schemas.reading import Checks, local
from jeeves.xml import Element

_POSITIONS = ("{*}pos", "{*}posList", "{*}coordinates", "{*}lowerCorner", "{*}upperCorner")
_BEYOND_DEGREES = re.compile(r"(?<![\d.])[1-9]\d{3}")
_LATITUDE_FIRST = re.compile(r"(urn:.*:|/def/crs/)EPSG[:/]", re.IGNORECASE)


def in_degrees(geometry: Element) -> bool:
    """Judged by the first position of each list. A third number is a height, and may be large."""
    firsts = (re.split(r"[\s,]+", (node.text or "")[:200].strip())[:2] for node in geometry.iter(*_POSITIONS))
    return not any(_BEYOND_DEGREES.search(number) for pair in firsts for number in pair)


def box_around(geometry: Element, checks: Checks) -> Box | None:
    try:
        lines = [_points(node) for node in geometry.iter(*_POSITIONS)]
    except ValueError:
        lines = []
    if not (points := [point for line in lines for point in line]):
        checks.warn("left out a bounding polygon: its positions cannot be read")
        return None
    xs, ys = zip(*points, strict=True)
    if max(map(abs, ys)) > 90 >= max(map(abs, xs)):
        xs, ys = ys, xs
    west, east = min(xs), max(xs)
    # All on the far side of the globe is the short way over the antimeridian, unless it is the whole world.
    if west < 0 < east and 90 < min(map(abs, xs)) < 179:
        west, east = min(x for x in xs if x > 0), max(x for x in xs if x < 0)
    return checks.box(*map(str, (west, min(ys), east, max(ys))))


def _points(node: Element) -> list[tuple[float, float]]:
    """Longitude first, if `srsName` is to be believed."""
    text = node.text or ""
    if local(node.tag) == "coordinates":
        tuples = re.sub(r"\s*,\s*", ",", text).split()
        size = tuples[0].count(",") + 1 if "," in text else 2
    else:
        size = (
            int(_inherited(node, "srsDimension") or 2) if local(node.tag) == "posList" else len(text.split())
        )
    numbers = [float(number) for number in text.replace(",", " ").split()]
    if size < 2 or len(numbers) % size or not all(abs(number) < 1e9 for number in numbers):
        raise ValueError("not a list of positions")
    x, y = (1, 0) if _LATITUDE_FIRST.search(_inherited(node, "srsName")) else (0, 1)
    return list(zip(numbers[x::size], numbers[y::size], strict=True))


def _inherited(node: Element, name: str) -> str:
    return next(filter(None, (each.get(name) for each in (node, *node.iterancestors()))), "")
