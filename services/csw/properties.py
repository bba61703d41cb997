"""Turns the RecordProperty elements of an Update into changes to a record's fields."""

from collections.abc import Iterable

from jeeves.dispatch import Params
from jeeves.errors import BadParameter
from jeeves.schemas.dc.values import corner_box, written_period
from jeeves.schemas.reading import Checks
from jeeves.search.ogc.queryables import last_step
from jeeves.xml import Element, text_of

_SINGLE = {
    "title": "title",
    "abstract": "abstract",
    "description": "abstract",
    "source": "lineage",
    "lineage": "lineage",
    "statement": "lineage",
    "date": "created",
    "created": "created",
    "creationdate": "created",
    "revisiondate": "revised",
    "issued": "published",
    "publicationdate": "published",
    "parentidentifier": "parent",
    "ispartof": "parent",
}
_REPEATED = {
    "subject": "keywords",
    "keyword": "keywords",
    "topiccategory": "topics",
    "format": "formats",
    "rights": "rights",
    "temporal": "periods",
    "boundingbox": "boxes",
}


def read_changes(properties: Iterable[Element]) -> dict[str, object]:
    """By name in `Fields`. A repeated property lists all its new values; one with no Value is cleared."""
    texts: dict[str, object] = {}
    lists: dict[str, list[object]] = {}
    for part in map(Params, properties):
        name, value = part.text("Name"), next(iter(part.elements("Value")), None)
        step = last_step(name)
        if step in _SINGLE:
            texts[_SINGLE[step]] = "" if value is None else "".join(value.itertext())
        elif step in _REPEATED:
            values = lists.setdefault(_REPEATED[step], [])
            if value is not None and text_of(value):
                values.append(_value(_REPEATED[step], value))
        else:
            raise BadParameter("RecordProperty", name, "cannot be set by itself; send the whole record")
    return texts | {name: tuple(values) for name, values in lists.items()}


def _value(field: str, value: Element) -> object:
    found: object = text_of(value)
    if field == "boxes":
        box = next(value.iterchildren("*"), None)
        found = None if box is None else corner_box(box, Checks())
    elif field == "periods":
        found = written_period(text_of(value))
    if found is None:
        wanted = "an ows:BoundingBox" if field == "boxes" else "a period such as 2001/2005"
        raise BadParameter("RecordProperty", text_of(value), f"is not {wanted}")
    return found
