"""Describes records to the stylesheets of the feeds, with every address worked out."""

import mimetypes
import re
from collections.abc import Iterator, Sequence
from email.utils import format_datetime
from html import escape
from urllib.parse import urlencode

from jeeves import dates
from jeeves.boxes import Box
from jeeves.catalog.record import Attachment, Record
from jeeves.context import Context
from jeeves.schemas import Fields, Link
from jeeves.schemas.writing import decimal
from jeeves.xml import E, Element

_WORLD = Box(-180, -90, 180, 90)
_FETCHABLE = re.compile(r"(https?|ftp)://", re.IGNORECASE)
_PREVIEW, _OVERLAY = 200, 1024  # pixels
_LEAST_SPAN = 0.01  # degrees: a server draws no map of a point


def entries(context: Context, records: Sequence[Record]) -> list[Element]:
    """For records that the viewer may see."""
    ids = [record.id for record in records]
    cards, files = context.site.records.cards(ids), context.site.records.attachments(ids)
    return [_entry(context, record, cards[record.id], files.get(record.id, [])) for record in records]


def _entry(context: Context, record: Record, card: Fields, files: Sequence[Attachment]) -> Element:
    title, changed = card.title or record.uuid, dates.read(record.changed)
    return E.entry(
        E.title(title),
        E.abstract(card.abstract),
        E.html(escape(card.abstract, quote=False)),  # readers show a description as HTML
        _addresses(context, record, card, files, title),
        card.box and _extent(card.box),
        page=f"{context.base_url}?{urlencode({'uuid': record.uuid})}",
        changed=format_datetime(changed.first, usegmt=True) if changed else None,
    )


def _addresses(
    context: Context, record: Record, card: Fields, files: Sequence[Attachment], title: str
) -> Iterator[Element]:
    address = context.describer.address
    for link in card.links:
        url, label = address(record, link.url, files), link.description or link.name or title
        if not _FETCHABLE.match(url):
            continue
        if _is_layer(link):
            yield E.layer(
                name=link.name,
                title=label,
                preview=_get_map(link, _preview(card.box or _WORLD)),
                overlay=_get_map(link, {"WIDTH": _OVERLAY, "HEIGHT": _OVERLAY}),
                kml=context.service_url("google.kml", uuid=record.uuid, layers=link.name),
            )
        else:
            yield E.link(href=url, type=_media_type(link), title=label)
    for thumbnail in card.thumbnails:
        if _FETCHABLE.match(url := address(record, thumbnail.url, files)):
            yield E.thumbnail(href=url, type=_guessed(thumbnail.url))


def _is_layer(link: Link) -> bool:
    protocol = link.protocol.upper()
    return bool(link.name) and "WMS" in protocol and "CAPABILITIES" not in protocol


def _get_map(link: Link, view: dict[str, object]) -> str:
    """The link's own parameters stay, such as MapServer's `map`, unless they belong to a request."""
    asked = {
        "SERVICE": "WMS",
        "VERSION": "1.1.1",
        "REQUEST": "GetMap",
        "LAYERS": link.name,
        "SRS": "EPSG:4326",
    }
    asked |= {name: str(value) for name, value in view.items()}
    asked |= {"FORMAT": "image/png", "TRANSPARENT": "TRUE", "STYLES": ""}
    address, _, query = link.url.partition("#")[0].partition("?")
    replaced = {*asked, "BBOX", "CRS", ""}
    kept = [pair for pair in query.split("&") if pair.partition("=")[0].upper() not in replaced]
    return f"{address}?{'&'.join([*kept, urlencode(asked, safe=',:/')])}"


def _preview(box: Box) -> dict[str, object]:
    box = box.unwrapped()
    width, height = (max(span, _LEAST_SPAN) for span in (box.east - box.west, box.north - box.south))
    sides = (box.west, box.south, box.west + width, box.south + height)
    pixels = min(max(round(_PREVIEW * height / width), 1), 2 * _PREVIEW)
    return {"BBOX": ",".join(map(_degrees, sides)), "WIDTH": _PREVIEW, "HEIGHT": pixels}


def _extent(box: Box) -> Element:
    middle, box = box.unwrapped(), box.normal()
    longitude = (middle.west + middle.east) / 2
    return E.extent(
        {side: _degrees(getattr(box, side)) for side in ("west", "south", "east", "north")},
        longitude=_degrees(longitude - 360 * (longitude > 180)),
        latitude=_degrees((box.south + box.north) / 2),
    )


def _degrees(value: float) -> str:
    return decimal(round(value, 9))


def _media_type(link: Link) -> str:
    protocol = link.protocol.upper()
    if "DOWNLOAD" in protocol:
        return _guessed(link.name) or _guessed(link.url) or "application/octet-stream"
    if protocol.startswith("OGC:") and "KML" not in protocol:
        return "application/xml"
    return _guessed(link.url) or "text/html"


def _guessed(written: str) -> str | None:
    """From the ending of a file's name, in a path or in the `fname` of resources.get."""
    named = re.search("fname=([^&]*)", written)
    name = named[1] if named else re.sub(r"^\w+://[^/]*|[?#].*", "", written)
    kind, packing = mimetypes.guess_type("file." + name.rpartition(".")[2]) if "." in name else (None, None)
    return None if packing or name.lower().endswith((".php", ".pl", ".py")) else kind
