"""Turns the RecordProperty elements of an Update into changes to a record's fields."""

import re
from collections.abc import Iterable

from jeeves.dispatch import Params
from jeeves.errors import BadParameter
from jeeves.schemas.dc.values import corner_box, written_period
from jeeves.schemas.reading import Checks
from jeeves.schemas.topics import topic_code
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
_WANTED = {
    "boxes": "an ows:BoundingBox",
    "periods": "a period such as 2001/2005",
    "topics": "one of ISO's topic categories",
}
_VALUE = re.compile(r"^(CharacterString|Anchor|MD_TopicCategoryCode|text\(\))$")
_PATHS = [
    f"/{root}/{path}"
    for root in ("MD_Metadata", "MI_Metadata")
    for path in (
        "parentIdentifier",
        "dataQualityInfo/DQ_DataQuality/lineage/LI_Lineage/statement",
        *(
            f"identificationInfo/{kind}/{within}"
            for kind in (
                "MD_DataIdentification",
                "SV_ServiceIdentification",
                "AbstractMD_Identification",
                "*",
            )
            for within in (
                "citation/CI_Citation/title",
                "abstract",
                "descriptiveKeywords/MD_Keywords/keyword",
                "topicCategory",
            )
        ),
    )
]


def read_changes(properties: Iterable[Element]) -> dict[str, object]:
    """By name in `Fields`. A repeated property lists all its new values; one with no Value is cleared."""
    texts: dict[str, object] = {}
    lists: dict[str, list[object]] = {}
    for part in map(Params, properties):
        name, value = part.text("Name"), next(iter(part.elements("Value")), None)
        step = last_step(name) if _is_plain(name) else ""
        if step in _SINGLE:
            texts[_SINGLE[step]] = "" if value is None else "".join(value.itertext())
        elif step in _REPEATED:
            values = lists.setdefault(_REPEATED[step], [])
            if value is not None and text_of(value):
                values.append(_value(_REPEATED[step], value))
        else:
            raise BadParameter("RecordProperty", name, "cannot be set by itself; send the whole record")
    return texts | {name: tuple(values) for name, values in lists.items()}


def _is_plain(name: str) -> bool:
    """A path must lead to the record's own property: a thesaurus has a title too."""
    steps = [re.sub(r".*:", "", step) for step in name.strip().split("/") if step not in ("", ".")]
    path = "/" + "/".join(_VALUE.sub("", step) for step in steps).rstrip("/")
    return "[" not in name and (
        path.count("/") == 1
        or any(known.endswith(path) for known in _PATHS)
        or bool(re.fullmatch(r"/(Summary|Brief)?Record/\w+", path))
    )


def _value(field: str, value: Element) -> object:
    found: object = text_of(value)
    if field == "boxes":
        box = next(value.iterchildren("*"), None)
        found = None if box is None else corner_box(box, Checks())
    elif field == "periods":
        found = written_period(text_of(value))
    elif field == "topics":
        found = topic_code(text_of(value)) or None
    if found is None:
        raise BadParameter("RecordProperty", text_of(value), f"is not {_WANTED[field]}")
    return found
