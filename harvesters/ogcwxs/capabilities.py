"""Reads the capabilities of WMS 1.0 to 1.3 and WFS 1.0 to 2.0 into the fields of records."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from urllib.parse import urlencode

from jeeves import dates
from jeeves.boxes import Box, union
from jeeves.net.addresses import shown, without_parameters
from jeeves.schemas import Contact, Fields, Link, Period, Thumbnail
from jeeves.schemas.convert import is_web
from jeeves.schemas.reading import Checks, contact, distinct, first
from jeeves.xml import Element, local_name, qname, text_of

ROOTS = {"WMS_Capabilities": "WMS", "WMT_MS_Capabilities": "WMS", "WFS_Capabilities": "WFS"}
REQUEST = ("service", "request", "version", "acceptVersions")
_SYSTEMS = ("CRS", "SRS", "DefaultCRS", "DefaultSRS", "OtherCRS", "OtherSRS")
_MOST_SYSTEMS = 20  # GeoServer lists every one that it knows
_SIDES = ("westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude")
_THUMBNAIL_SIDE = 360
_HREF = qname("xlink:href")


@dataclass(frozen=True)
class Layer:
    name: str  # empty for a feature type that lacks one
    fields: Fields


class Capabilities:
    """`address` is where the document came from, and stands in for the addresses that it lacks."""

    def __init__(self, root: Element, address: str) -> None:
        self._root, self._address = root, address
        self.kind, self.version = ROOTS[local_name(root)], root.get("version", "")
        self._about = next(_all(root, "Service", "ServiceIdentification"), root)
        self._contacts, self._endpoint = (
            distinct([self._contact()]),
            self._operation("GetMap", "Map", "GetFeature"),
        )
        rights = _texts(self._about, "AccessConstraints", "Fees")
        self._rights = distinct(text for text in rights if text.lower() != "none")

    def service(self, layers: list[Layer]) -> Fields:
        around = union([box for layer in layers for box in layer.fields.boxes])
        asked = _with(self._operation("GetCapabilities"), service=self.kind, request="GetCapabilities")
        return Fields(
            title=first(_texts(self._about, "Title", "Name")) or self._endpoint,
            abstract=first(_texts(self._about, "Abstract")),
            keywords=_keywords(self._about),
            type="service",
            service_type=f"OGC:{self.kind}",
            service_versions=distinct([self.version]),
            boxes=(around,) if around else (),
            contacts=self._contacts,
            rights=self._rights,
            links=(Link(asked, f"OGC:{self.kind}", description="GetCapabilities"),),
        )

    def layers(self) -> Iterator[Layer]:
        """A WMS layer without a name only groups others."""
        for element in _all(self._root, "FeatureTypeList/FeatureType"):
            yield self._layer(element, Fields())
        pending = [(top, Fields()) for top in reversed(list(_all(self._root, "Capability/Layer")))]
        while pending:
            element, inherited = pending.pop()
            layer = self._layer(element, inherited)
            pending += ((inner, layer.fields) for inner in reversed(list(_all(element, "Layer"))))
            if layer.name:
                yield layer

    def pictured(self, layer: Layer) -> Fields:
        """With a GetMap request as its thumbnail."""
        box = layer.fields.box and layer.fields.box.normal()
        if self.kind != "WMS" or not box or box.west >= box.east or box.south == box.north:
            return layer.fields
        width, height = box.east - box.west, box.north - box.south
        scale, recent = _THUMBNAIL_SIDE / max(width, height), self.version >= "1.3"
        sides = (
            (box.south, box.west, box.north, box.east)
            if recent
            else (box.west, box.south, box.east, box.north)
        )
        url = _with(
            self._endpoint,
            service="WMS",
            version=self.version,
            request="GetMap",
            layers=layer.name,
            styles="",
            **{
                "crs" if recent else "srs": "EPSG:4326",
                "bbox": ",".join(map(str, sides)),
                "format": "image/png",
            },
            width=max(round(width * scale), 1),
            height=max(round(height * scale), 1),
        )
        return replace(layer.fields, thumbnails=(Thumbnail(url, "thumbnail"),))

    def _layer(self, element: Element, inherited: Fields) -> Layer:
        checks, name = Checks(), first(_texts(element, "Name"))
        title = first(_texts(element, "Title")) or name
        systems = (code for text in _texts(element, *_SYSTEMS) for code in text.split())
        fields = Fields(
            title=title,
            abstract=first(_texts(element, "Abstract")),
            keywords=_keywords(element),
            type="dataset",
            boxes=distinct(_boxes(element, checks)) or inherited.boxes,
            periods=distinct(_periods(element)) or inherited.periods,
            crs=distinct([*systems, *inherited.crs])[:_MOST_SYSTEMS],
            contacts=self._contacts,
            rights=self._rights,
            links=(Link(self._endpoint, f"OGC:{self.kind}", name, title), *_links(element)),
            warnings=checks.warnings,
        )
        return Layer(name, fields)

    def _operation(self, *names: str) -> str:
        root = self._root
        gets = [get for name in names for get in _all(root, f"Capability/Request/{name}/DCPType/HTTP/Get")]
        for operation in _all(root, "OperationsMetadata/Operation"):
            gets += _all(operation, "DCP/HTTP/Get") if operation.get("name") in names else ()
        # A server may repeat the key that it was asked with, and these addresses are published.
        return shown(without_parameters(first(map(_address, gets)) or self._address, REQUEST))

    def _contact(self) -> Contact | None:
        party = next(_all(self._root, "Service/ContactInformation", "ServiceProvider"), None)
        if party is None:
            return None
        name, organisation, email = (
            first(text_of(found) for found in party.iter(*(f"{{*}}{tag}" for tag in tags)))
            for tags in (
                ("ContactPerson", "IndividualName"),
                ("ContactOrganization", "ProviderName"),
                ("ContactElectronicMailAddress", "ElectronicMailAddress"),
            )
        )
        return contact(name, organisation, "pointOfContact", email)


def _all(parent: Element, *paths: str) -> Iterator[Element]:
    """In any namespace, as the versions differ in little else."""
    for path in paths:
        yield from parent.iterfind("{*}" + path.replace("/", "/{*}"))


def _texts(parent: Element, *paths: str) -> list[str]:
    return list(filter(None, map(text_of, _all(parent, *paths))))


def _keywords(element: Element) -> tuple[str, ...]:
    joined = [
        text
        for e in _all(element, "Keywords")
        if not len(e)
        for text in (e.text or "").replace("\n", ",").split(",")
    ]
    return distinct([*_texts(element, "KeywordList/Keyword", "Keywords/Keyword"), *map(str.strip, joined)])


def _boxes(layer: Element, checks: Checks) -> Iterator[Box | None]:
    for box in _all(layer, "EX_GeographicBoundingBox"):
        yield checks.box(*(first(_texts(box, side)) for side in _SIDES))
    for box in _all(layer, "LatLonBoundingBox", "LatLongBoundingBox"):
        yield checks.box(*(box.get(side, "") for side in ("minx", "miny", "maxx", "maxy")))
    for box in _all(layer, "WGS84BoundingBox"):
        corners = (
            [*first(_texts(box, corner)).split(), "", ""][:2] for corner in ("LowerCorner", "UpperCorner")
        )
        yield checks.box(*(side for corner in corners for side in corner))


def _periods(layer: Element) -> Iterator[Period]:
    """From the first to the last of a time dimension's values and `start/end/step` ranges."""
    for dimension in _all(layer, "Dimension", "Extent"):
        if dimension.get("name", "").lower() == "time":
            ends = [end.strip() for value in text_of(dimension).split(",") for end in value.split("/")[:2]]
            if dated := sorted((span.start, end) for end in ends if (span := dates.read(end))):
                ongoing = {"current", "present"} & {end.lower() for end in ends}
                yield Period(dated[0][1], "" if ongoing else dated[-1][1])


def _links(layer: Element) -> Iterator[Link]:
    for tag, protocol in (("MetadataURL", "WWW:LINK"), ("DataURL", "WWW:DOWNLOAD")):
        for url in filter(None, map(_address, _all(layer, tag))):
            yield Link(url, protocol, description=tag)


def _address(element: Element) -> str:
    holders = (element, *_all(element, "OnlineResource"))
    written = (text for e in holders for text in (e.get(_HREF), e.get("onlineResource"), e.text))
    return first(url for text in written if is_web(url := (text or "").strip()))


def _with(address: str, **parameters: object) -> str:
    return f"{address}{'&' if '?' in address else '?'}{urlencode(parameters, safe=':,/')}"
