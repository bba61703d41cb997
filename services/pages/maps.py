"""What the maps are made of: Leaflet, the land as SVG, and the part of it that frames a box."""

import gzip
import json
from functools import cache
from importlib.util import find_spec
from itertools import pairwise
from math import cos, radians
from pathlib import Path

from werkzeug import Response

from jeeves.boxes import Box
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import ServiceNotFound
from jeeves.regions import outline
from jeeves.xml import E, Element

_TYPES = {"leaflet.js": "text/javascript", "leaflet.css": "text/css", "land.svg": "image/svg+xml"}
_UNITS = 100  # of land.svg in a degree; north is up, so its y is minus the latitude
_ASPECT = 4 / 3
_LEAST_SPAN = 26  # degrees of latitude, so that some coast or border shows


class MapFile(Service):
    """One of the files that the maps load."""

    def run(self, request: Params, context: Context) -> Response:
        name = request.text("name")
        if name not in _TYPES:
            raise ServiceNotFound("There is no such file", name)
        headers = {"Cache-Control": "public, max-age=86400", "Vary": "Accept-Encoding"}
        body = _packed(name)
        if context.http.accept_encodings["gzip"]:
            headers["Content-Encoding"] = "gzip"
        else:
            body = gzip.decompress(body)
        response = Response(body, mimetype=_TYPES[name], headers=headers)
        response.add_etag()
        return response.make_conditional(context.http)


@cache
def _packed(name: str) -> bytes:
    return gzip.compress(_land() if name == "land.svg" else _leaflet(name), mtime=0)


def _leaflet(name: str) -> bytes:
    package = find_spec("xstatic.pkg.leaflet")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("The maps need the XStatic-Leaflet package: install it")
    return (Path(package.origin).with_name("data") / name).read_bytes()


def _land() -> bytes:
    """A path for each country. static/map.js reads these too, and knows only `M`, `l` and `z`."""
    paths = (
        "".join(_ring(polygon[0]) for polygon in feature["geometry"]["coordinates"])
        for feature in json.loads(outline())["features"]
    )
    land = "".join(f'<path d="{path}" vector-effect="non-scaling-stroke"/>' for path in paths)
    return f'<svg xmlns="http://www.w3.org/2000/svg"><g id="land">{land}</g></svg>'.encode()


def _ring(ring: list[list[float]]) -> str:
    points = [(round(x * _UNITS), round(-y * _UNITS)) for x, y in ring]
    steps = " ".join(f"{x - x0} {y - y0}" for (x0, y0), (x, y) in pairwise(points))
    return f"M{points[0][0]} {points[0][1]}l{steps}z".replace(" -", "-")


def sides(box: Box) -> str:
    """West, south, east and north, with east past 180 if the box crosses the antimeridian."""
    box = box.unwrapped()
    return ",".join(f"{side:.5f}" for side in (box.west, box.south, box.east, box.north))


def locator(box: Box) -> Element:
    """A small map of where a box lies, in the units of land.svg: the `view`, and the box's rectangle."""
    box = box.unwrapped()
    x, y = (box.west + box.east) / 2, (box.south + box.north) / 2
    wide, tall = box.east - box.west, box.north - box.south
    stretch = _ASPECT / max(cos(radians(y)), 0.3)
    height = max(tall * 1.7, wide * 1.4 / stretch, _LEAST_SPAN)
    width = min(height * stretch, 360)
    height = min(height, 220)
    y = 0 if height >= 180 else min(max(y, height / 2 - 90), 90 - height / 2)
    wide, tall = max(wide, width / 22), max(tall, height / 16)
    view = (x - width / 2, -y - height / 2, width, height)
    return E.locator(
        (E.land(shift=turn * 360 * _UNITS) for turn in (-1, 0, 1) if abs(x - turn * 360) < 180 + width / 2),
        view=" ".join(str(round(value * _UNITS)) for value in view),
        x=round((x - wide / 2) * _UNITS),
        y=round(-(box.south + box.north + tall) / 2 * _UNITS),
        width=round(wide * _UNITS),
        height=round(tall * _UNITS),
    )
