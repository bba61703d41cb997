"""A record's fields as the GeoJSON of OGC API - Records, and back."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from jeeves import dates
from jeeves.boxes import Box
from jeeves.schemas.convert import filled
from jeeves.schemas.fields import Contact, Fields, Link, Period, Thumbnail
from jeeves.schemas.languages import short_code
from jeeves.schemas.reading import Checks, distinct, first
from jeeves.schemas.topics import topic_code

Json = dict[str, Any]

_TOPICS = "https://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_TopicCategoryCode"
_NAVIGATION = {"self", "alternate", "collection", "root", "parent", "profile", "canonical", "via", "up"}
_PICTURES = {"preview", "icon", "thumbnail"}
_ROLES = {"creator": "originator", "producer": "originator", "host": "distributor", "licensor": "owner"}


def to_feature(fields: Fields, *, identifier: str, modified: str) -> Json:
    """Without its links, which depend on the site. `modified` is in UTC."""
    properties = {
        "type": fields.type,
        "title": fields.title,
        "description": fields.abstract,
        "updated": f"{modified}Z",
        "keywords": list(fields.keywords),
        "themes": fields.topics
        and [{"scheme": _TOPICS, "concepts": [{"id": topic} for topic in fields.topics]}],
        "language": fields.languages and {"code": fields.languages[0]},
        "resourceLanguages": [{"code": short_code(code) or code} for code in fields.resource_languages],
        "externalIds": [{"value": value} for value in fields.resource_ids],
        "formats": [{"name": name} for name in fields.formats],
        "contacts": [_contact(party) for party in fields.contacts if party.name or party.organisation],
        "rights": "\n".join(fields.rights),
    }
    return {
        "id": identifier,
        "type": "Feature",
        "geometry": _geometry(fields.boxes),
        "time": _time(fields.periods),
        "properties": filled(properties),
    }


def from_feature(feature: Json) -> Fields:
    """Reads the standard and its drafts. A member of the wrong type is left out."""
    about, checks = first_object(feature.get("properties")), Checks()
    links = [
        k
        for k in (*objects(feature.get("links")), *objects(about.get("associations")))
        if text(k.get("href"))
    ]
    themes = [
        t for theme in objects(about.get("themes")) for t in _texts(theme.get("concepts"), "title", "id")
    ]
    rights = [line for name in ("license", "rights") for line in _texts(about.get(name))]
    return Fields(
        identifier=text(feature.get("id")),
        title=text(about.get("title")),
        abstract=text(about.get("description")),
        keywords=distinct(_texts(about.get("keywords")) + [t for t in themes if not topic_code(t)]),
        topics=distinct(map(topic_code, themes)),
        type=text(about.get("type")).rpartition("/")[2],
        languages=distinct(map(short_code, _texts(about.get("language"), "code"))),
        resource_languages=distinct(_texts(about.get("resourceLanguages"), "code")),
        resource_ids=distinct(_texts(about.get("externalIds") or about.get("externalId"), "value")),
        boxes=distinct(checks.box(*sides) for sides in _extents(feature)),
        periods=distinct([checks.period(*ends) for ends in _intervals(feature, about)]),
        date_stamp=checks.date(
            "date", first(text(about.get(n)) for n in ("recordUpdated", "updated", "created"))
        ),
        created=checks.date("creation date", text(about.get("created"))),
        contacts=distinct(_parties(about)),
        formats=distinct(_texts(about.get("formats"), "name", "mediaType")),
        links=distinct(_link(k) for k in links if text(k.get("rel")) not in _NAVIGATION | _PICTURES),
        thumbnails=distinct(Thumbnail(text(k["href"])) for k in links if text(k.get("rel")) in _PICTURES),
        rights=distinct(rights),
        warnings=checks.warnings,
    )


def text(value: Any) -> str:
    return " ".join(str(value).split()) if type(value) in (str, int, float) else ""


def objects(value: Any) -> list[Json]:
    return [member for member in _members(value) if isinstance(member, dict)]


def first_object(value: Any) -> Json:
    return next(iter(objects(value)), {})


def _members(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _texts(value: Any, *names: str) -> list[str]:
    """Of a list of texts, or of objects that hold their text under one of the names."""
    found = (
        first(text(m.get(n)) for n in names) if isinstance(m, dict) else text(m) for m in _members(value)
    )
    return list(filter(None, found))


def _contact(party: Contact) -> Json:
    emails = party.email and [{"value": party.email}]
    roles = party.role and [party.role]
    return filled({"name": party.name, "organization": party.organisation, "emails": emails, "roles": roles})


def _geometry(boxes: Sequence[Box]) -> Json | None:
    """RFC 7946 cuts a shape at the antimeridian."""
    shapes = []
    for box in map(Box.normal, boxes):
        spans = [(box.west, box.east)] if box.west <= box.east else [(box.west, 180.0), (-180.0, box.east)]
        shapes += [_shape(west, box.south, east, box.north) for west, east in spans]
    if len(shapes) < 2:
        return shapes[0] if shapes else None
    if all(shape["type"] == "Polygon" for shape in shapes):
        return {"type": "MultiPolygon", "coordinates": [shape["coordinates"] for shape in shapes]}
    return {"type": "GeometryCollection", "geometries": shapes}


def _shape(west: float, south: float, east: float, north: float) -> Json:
    if west == east and south == north:
        return {"type": "Point", "coordinates": [west, south]}
    if west == east or south == north:
        return {"type": "LineString", "coordinates": [[west, south], [east, north]]}
    ring = [[west, south], [east, south], [east, north], [west, north], [west, south]]
    return {"type": "Polygon", "coordinates": [ring]}


def _time(periods: Sequence[Period]) -> Json | None:
    """One interval around all: in days, unless an end names a time of day."""
    if not periods:
        return None
    start = min(span.start if (span := dates.read(p.begin)) else dates.EARLIEST for p in periods)
    end = max(span.end if (span := dates.read(p.end)) else dates.LATEST for p in periods)
    days = start.endswith("00:00:00") and end.endswith("23:59:59")
    ends = (
        ".." if e in (dates.EARLIEST, dates.LATEST) else e[:10] if days else f"{e}Z" for e in (start, end)
    )
    return {"interval": list(ends)}


def _extents(feature: Json) -> Iterator[tuple[str, ...]]:
    """A box for each part of the geometry, so that one cut at the antimeridian does not span the globe."""
    if isinstance(sides := feature.get("bbox"), list) and len(sides) in (4, 6):
        yield tuple(map(text, (*sides[:2], *sides[len(sides) // 2 :][:2])))
        return
    geometry = first_object(feature.get("geometry"))
    parts: list[Any] = []
    for shape in objects(geometry.get("geometries")) or [geometry]:
        coordinates = shape.get("coordinates")
        parts += _members(coordinates) if shape.get("type") == "MultiPolygon" else [coordinates]
    for part in parts if len(parts) <= 8 else [parts]:
        if points := list(_points(part)):
            xs, ys = zip(*points, strict=True)
            yield tuple(map(text, (min(xs), min(ys), max(xs), max(ys))))


def _points(coordinates: Any) -> Iterator[tuple[float, float]]:
    if isinstance(coordinates, list):
        if len(coordinates) > 1 and all(type(number) in (int, float) for number in coordinates):
            yield coordinates[0], coordinates[1]
        else:
            for inner in coordinates:
                yield from _points(inner)


def _intervals(feature: Json, about: Json) -> Iterator[tuple[str, str]]:
    time = feature.get("time") or first_object(about.get("extent")).get("temporal")
    if isinstance(time, dict):
        time = time.get("interval") or time.get("timestamp") or time.get("date")
    for interval in time if isinstance(time, list) and time and isinstance(time[0], list) else [time]:
        if ends := [text(end).removeprefix("..") for end in _members(interval)]:
            yield ends[0], ends[-1]


def _parties(about: Json) -> Iterator[Contact]:
    for party in objects(about.get("contacts") or about.get("providers")):
        name, organisation = text(party.get("name")), text(party.get("organization"))
        email = first(_texts(party.get("emails"), "value"))
        for role in _texts(party.get("roles"), "name") or ["pointOfContact"]:
            if name or organisation:
                yield Contact(name, organisation, _ROLES.get(role, role), email)


def _link(link: Json) -> Link:
    protocol = text(link.get("protocol"))
    if not protocol and link.get("rel") in ("enclosure", "data", "download"):
        protocol = "WWW:DOWNLOAD"
    elif not protocol and re.match("(OGC|WWW):", text(link.get("type"))):
        protocol = text(link["type"])
    name = text(link.get("name")) or text(link.get("title"))
    return Link(text(link["href"]), protocol, name, text(link.get("description")))
