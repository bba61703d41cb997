"""Requests made from the records themselves, with other words and boxes each time."""

import random
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlencode

from lxml import etree

from benchmarks.servers import Server
from jeeves.xml import NS

_SAMPLED = 2000
_SIDES = ("westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude")


@dataclass(frozen=True)
class Request:
    service: str  # empty for CSW
    body: bytes = b""
    page: bool = False

    def path(self, server: Server) -> str:
        return server.base + self.service if self.service else server.csw


class Workload:
    def __init__(self, folder: Path) -> None:
        files = sorted(folder.iterdir())
        sample = random.Random(1).sample(files, min(_SAMPLED, len(files)))
        self.size, self.identifiers, self._boxes = len(files), [], []
        found: Counter[str] = Counter()
        for root in (etree.parse(path) for path in sample):
            text = " ".join(root.xpath("//gmd:abstract//text() | //gmd:keyword//text()", namespaces=NS))
            found.update(set(re.findall(r"\b[a-z]{5,}\b", text.lower())))
            self.identifiers += root.xpath("gmd:fileIdentifier/*/text()", namespaces=NS)
            sides = [root.xpath(f"number(//gmd:{side})", namespaces=NS) for side in _SIDES]
            if sides[0] <= sides[2] and sides[1] <= sides[3]:
                self._boxes.append(sides)
        # Words as people meet them: in from one record in 200 to one in 3, the commoner more often.
        usual = {
            word: count
            for word, count in sorted(found.items())
            if len(sample) / 200 <= count <= len(sample) / 3
        }
        self._words, self._weights = list(usual or found), list((usual or found).values())
        self._rare = sorted(word for word, count in found.items() if count == min(found.values()))
        self.chance = random.Random(2)

    def word(self) -> str:
        return self.chance.choices(self._words, self._weights)[0]

    def rare_word(self) -> str:
        return self.chance.choice(self._rare)

    def box(self) -> tuple[float, ...]:
        """Around the middle of some record, from one to ten degrees each way."""
        west, south, east, north = self.chance.choice(self._boxes)
        x, y, reach = (west + east) / 2, (south + north) / 2, self.chance.uniform(0.5, 5)
        sides = max(x - reach, -180), max(y - reach, -90), min(x + reach, 180), min(y + reach, 90)
        return tuple(round(side, 4) for side in sides)

    def by_text(self) -> Request:
        return get_records(like(self.word()))

    def by_rare_word(self) -> Request:
        return get_records(like(self.rare_word()))

    def by_box(self) -> Request:
        return get_records(_bbox(*self.box()))

    def by_both(self) -> Request:
        return get_records(f"<ogc:And>{like(self.word())}{_bbox(*self.box())}</ogc:And>")

    def unfiltered(self) -> Request:
        return get_records(start=self.chance.randint(1, 200))

    def by_title(self) -> Request:
        return get_records(start=self.chance.randint(1, 200), by_title=True)

    def full_page(self) -> Request:
        return get_records(
            start=max(self.size // 2 + self.chance.randint(-100, 100), 1), count=100, full=True
        )

    def mixed(self) -> Request:
        return self.chance.choice([self.by_text, self.by_box, self.by_both, self.unfiltered, self.by_title])()

    def by_id(self) -> Request:
        return Request(f"xml.metadata.get?{urlencode({'uuid': self.chance.choice(self.identifiers)})}")

    def results_page(self) -> Request:
        return Request(f"main.search?any={self.word()}", page=True)

    def fuzzy(self) -> Request:
        return Request(f"xml.search?hitsPerPage=10&any={self.word()}")


def like(word: str) -> str:
    return (
        '<ogc:PropertyIsLike wildCard="%" singleChar="_" escapeChar="\\"><ogc:PropertyName>csw:AnyText'
        f"</ogc:PropertyName><ogc:Literal>%{word}%</ogc:Literal></ogc:PropertyIsLike>"
    )


def _bbox(west: float, south: float, east: float, north: float) -> str:
    return (
        "<ogc:BBOX><ogc:PropertyName>ows:BoundingBox</ogc:PropertyName>"
        f'<gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326"><gml:lowerCorner>{south} {west}</gml:lowerCorner>'
        f"<gml:upperCorner>{north} {east}</gml:upperCorner></gml:Envelope></ogc:BBOX>"
    )


def get_records(
    test: str = "", start: int = 1, count: int = 10, full: bool = False, by_title: bool = False
) -> Request:
    prefixes = " ".join(f'xmlns:{name}="{NS[name]}"' for name in ("csw", "ogc", "gml", "ows", "dc", "gmd"))
    constraint = f'<csw:Constraint version="1.1.0"><ogc:Filter>{test}</ogc:Filter></csw:Constraint>'
    title = "<ogc:PropertyName>dc:title</ogc:PropertyName>"
    order = f"<ogc:SortBy><ogc:SortProperty>{title}</ogc:SortProperty></ogc:SortBy>"
    body = (
        f'<csw:GetRecords {prefixes} service="CSW" version="2.0.2" resultType="results" startPosition="{start}" '
        f'maxRecords="{count}" outputSchema="{NS["gmd" if full else "csw"]}"><csw:Query typeNames="csw:Record">'
        f"<csw:ElementSetName>{'full' if full else 'summary'}</csw:ElementSetName>"
        f"{constraint if test else ''}{order if by_title else ''}</csw:Query></csw:GetRecords>"
    )
    return Request("", body.encode())
