"""The parameters of the list of items: what each means, as a query and to a reader of the API's definition."""

from collections.abc import Callable
from dataclasses import dataclass
from math import isfinite
from typing import Any

from jeeves import dates
from jeeves.boxes import Box
from jeeves.dispatch import Params
from jeeves.errors import BadParameter
from jeeves.search import (
    And,
    During,
    Equals,
    Field,
    Missing,
    OneOf,
    Or,
    Phrase,
    Query,
    Relation,
    Sort,
    Spatial,
    Words,
    all_of,
    any_of,
)

SORTABLES = {"id": Field.IDENTIFIER, "title": Field.TITLE, "type": Field.TYPE, "updated": Field.DATE_STAMP}
TEXT = {"type": "string"}
TEXTS = {"type": "array", "items": TEXT}
_NUMBERS = {"type": "array", "items": {"type": "number"}, "minItems": 4, "maxItems": 6}


@dataclass(frozen=True)
class Criterion:
    about: str
    schema: dict[str, Any]
    read: Callable[[str], Query]
    queryable: bool = False  # is a property of the records


def _listed(text: str) -> list[str]:
    return [value.strip() for value in text.split(",") if value.strip()]


def _values(text: str) -> tuple[str, ...]:
    """A value may itself hold commas."""
    return tuple(dict.fromkeys([*_listed(text), text]))


def _one_of(field: Field, match_case: bool = False) -> Callable[[str], Query]:
    return lambda text: any_of(Equals(field, value, match_case) for value in _values(text))


def _terms(text: str) -> Query:
    return any_of((Phrase if len(term.split()) > 1 else Words)(Field.ANY, term) for term in _listed(text))


def _box(text: str) -> Query:
    try:
        sides = [float(side) for side in text.split(",")]
    except ValueError:
        sides = []
    if len(sides) not in (4, 6) or not all(map(isfinite, sides)):
        raise BadParameter("bbox", text, "is not west,south,east,north")
    (west, south), (east, north) = sides[:2], sides[len(sides) // 2 :][:2]
    if not (-90 <= south <= north <= 90 and max(abs(west), abs(east)) <= 360):
        raise BadParameter("bbox", text, "is not in degrees, with longitude first and south below north")
    # OGC API - Features, /req/core/fc-bbox-response: what has no geometry matches too.
    return Or((Spatial(Relation.INTERSECTS, Box(west, south, east, north)), Missing(Field.BOX)))


def _time(text: str) -> Query:
    # An offset's plus sign arrives as a space unless it was escaped.
    ends = [end.strip().replace(" ", "+").removeprefix("..") for end in text.split("/")]
    spans = [span for end in ends if end and (span := dates.read(end))]
    if len(ends) > 2 or not spans or len(spans) < len(list(filter(None, ends))):
        raise BadParameter("datetime", text, "is not a date, or an interval such as 2020-01-01/..")
    if spans[0].first > spans[-1].last:
        raise BadParameter("datetime", text, "ends before it begins")
    undated = And((Missing(Field.PERIOD), During(Field.DATE_STAMP, ends[0], ends[-1])))
    return Or((During(Field.PERIOD, ends[0], ends[-1]), undated))


CRITERIA = {
    "q": Criterion("Words or phrases, of which any occurs in the record", TEXTS, _terms),
    "bbox": Criterion("West, south, east and north, in degrees", _NUMBERS, _box),
    "datetime": Criterion("A date or interval that meets the record's time, or else its date", TEXT, _time),
    "ids": Criterion("Identifiers of records", TEXTS, lambda text: OneOf(Field.IDENTIFIER, _values(text))),
    "externalIds": Criterion("Identifiers of resources", TEXTS, _one_of(Field.RESOURCE_ID, True), True),
    "type": Criterion("Kinds of resource, such as dataset or service", TEXTS, _one_of(Field.TYPE), True),
    "title": Criterion("The whole title", TEXT, lambda text: Equals(Field.TITLE, text), True),
    "keywords": Criterion("Whole keywords", TEXTS, _one_of(Field.KEYWORD), True),
    "formats": Criterion("Names of formats", TEXTS, _one_of(Field.FORMAT), True),
}


def read_query(request: Params) -> Query:
    """Every parameter must hold. One that is repeated is read as a list."""
    return all_of(
        any_of(map(criterion.read, texts))
        for name, criterion in CRITERIA.items()
        if (texts := request.texts(name))
    )


def read_order(request: Params) -> list[Sort]:
    """By default the best match for `q` comes first, and then the record that was added first."""
    order = []
    for key in _listed(",".join(request.texts("sortby"))):
        name = key.removeprefix("+").removeprefix("-")
        if name not in SORTABLES:
            raise BadParameter("sortby", key, f"is not one of {', '.join(SORTABLES)}, with + or - before it")
        order.append(Sort(SORTABLES[name], descending=key.startswith("-")))
    return order or [Sort()]
