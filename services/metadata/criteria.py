"""Reads the parameters of xml.search, which the feeds and the pages share, into a query."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeVar

from jeeves import dates
from jeeves.boxes import Box
from jeeves.catalog import Catalog
from jeeves.dispatch import Params
from jeeves.errors import BadParameter, MissingParameter, Unauthorized
from jeeves.regions import regions
from jeeves.search import (
    During,
    Equals,
    Field,
    Granted,
    Like,
    Not,
    OneOf,
    Phrase,
    Query,
    Relation,
    Search,
    Sort,
    Spatial,
    Words,
    all_of,
    any_of,
)
from jeeves.search.patterns import escape_like
from jeeves.search.syntax import parse, plain_words, telling_words
from jeeves.viewer import ALL_GROUP, Operation, Viewer

T = TypeVar("T")

SIMILARITY = 0.8
_SIDES = ("westBL", "southBL", "eastBL", "northBL")
_RELATIONS = {
    "overlaps": Relation.INTERSECTS,
    "intersection": Relation.INTERSECTS,
    "equal": Relation.EQUALS,
    "encloses": Relation.CONTAINS,
    "fullyEnclosedWithin": Relation.WITHIN,
    "within": Relation.WITHIN,
    "fullyOutsideOf": Relation.DISJOINT,
    "crosses": Relation.CROSSES,
    "touches": Relation.TOUCHES,
}
_EXACT = {
    "siteId": Field.SOURCE,
    "_schema": Field.SCHEMA,
    "type": Field.TYPE,
    "protocol": Field.PROTOCOL,
    "parentUuid": Field.PARENT,
    "operatesOn": Field.OPERATES_ON,
    "serviceType": Field.SERVICE_TYPE,
    "keyword": Field.KEYWORD,
    "orgName": Field.ORGANISATION,
    "format": Field.FORMAT,
    "year": Field.YEAR,
}
_PERIODS = {
    "date": Field.DATE_STAMP,
    "creationDate": Field.CREATED,
    "revisionDate": Field.REVISED,
    "publicationDate": Field.PUBLISHED,
    "ext": Field.PERIOD,
}
_PROTOCOLS = {
    "download": ("WWW:DOWNLOAD%",),
    "dynamic": ("OGC:WMS%", "ESRI:AIMS%get-image"),
}
_ORDERS = {
    "relevance": Sort(),
    "rating": Sort(Field.RATING, descending=True),
    "popularity": Sort(Field.POPULARITY, descending=True),
    "changeDate": Sort(Field.CHANGED, descending=True),
    "title": Sort(Field.TITLE),
}


@dataclass(frozen=True)
class Criteria:
    query: Query
    order: tuple[Sort, ...]
    kinds: str

    def search(self, catalog: Catalog) -> Search:
        return catalog.search(self.query, self.kinds)


def read_criteria(request: Params, viewer: Viewer) -> Criteria:
    """Parameters are joined by AND. Unknown and empty ones are ignored."""
    parts = [
        *_texts(request),
        *_values(request),
        *_flags(request, viewer),
        *_periods(request),
        *_space(request),
    ]
    kind = request.text(("template", "isTemplate"), "n").lower()
    return Criteria(all_of(parts), _order(request), kind if kind in ("y", "s") else "n")


def _texts(request: Params) -> Iterator[Query]:
    similarity = request.number("similarity", SIMILARITY)
    if not 0 <= similarity <= 1:
        raise BadParameter("similarity", request.text("similarity"), "is not between 0 and 1")
    yield from (parse(text, similarity) for text in request.texts("any"))
    for name, field in (("all", Field.ANY), ("title", Field.TITLE), ("abstract", Field.ABSTRACT)):
        yield from (plain_words(field, text, similarity) for text in request.texts(name))
    for text in request.texts("or"):
        yield any_of(Words(Field.ANY, word, similarity) for word in telling_words(text))
    for text in request.texts("without"):
        yield Not(any_of(Words(Field.ANY, word) for word in telling_words(text)))
    yield from (Phrase(Field.ANY, text) for text in request.texts("phrase"))


def _values(request: Params) -> Iterator[Query]:
    for name, field in _EXACT.items():
        yield from (Equals(field, text) for text in request.texts(name))
    for text in request.texts("themekey"):
        yield any_of(Equals(Field.KEYWORD, keyword) for keyword in _alternatives(text))
    for text in request.texts("category"):
        yield any_of(Equals(Field.CATEGORY, name) for name in {*_alternatives(text), *text.split()} - {"or"})
    for text in request.texts("uuid"):
        yield OneOf(Field.IDENTIFIER, tuple({*_alternatives(text), *text.split()}))
    if topics := request.texts("topic-category"):
        yield any_of(Like(Field.TOPIC, escape_like(topic.removesuffix("*")) + "%") for topic in topics)


def _alternatives(text: str) -> list[str]:
    """The whole text, and each part of `"Global" or "World"`."""
    parts = (
        re.split(r'\s+(?:or|OR)\s+(?=(?:[^"]*"[^"]*")*[^"]*$)', text)
        if len(text) < 2000
        else text.split(" or ")
    )
    return list(dict.fromkeys([text, *(part.strip().strip('"“”') for part in parts)]))


def _flags(request: Params, viewer: Viewer) -> Iterator[Query]:
    media = [medium for medium in ("digital", "paper") if request.flag(medium)]
    if len(media) == 1:
        yield Equals(Field.MEDIUM, media[0])
    for name, patterns in _PROTOCOLS.items():
        if request.flag(name):
            yield any_of(Like(Field.PROTOCOL, pattern) for pattern in patterns)
    if request.flag("featured"):
        yield from (Granted((ALL_GROUP,), (operation,)) for operation in (Operation.FEATURED, Operation.VIEW))
    if groups := request.integers("group"):
        if not viewer.is_administrator and not viewer.groups.issuperset(groups):
            raise Unauthorized("You are not in that group", min(set(groups) - viewer.groups))
        yield Granted(tuple(groups), (Operation.VIEW, Operation.EDITING))
    if request.flag("editable") and not viewer.is_administrator:
        own = OneOf(Field.OWNER, (viewer.user or 0,)), OneOf(Field.OWNER_GROUP, tuple(viewer.supervised))
        yield any_of([*own, Granted(tuple(viewer.groups), (Operation.EDITING,))])


def _periods(request: Params) -> Iterator[Query]:
    for prefix, field in _PERIODS.items():
        start, end = (_date(request, prefix + side) for side in ("From", "To"))
        if start or end:
            yield During(field, start, end)


def _date(request: Params, name: str) -> str:
    if (text := request.text(name, "")) and dates.read(text) is None:
        raise BadParameter(name, text, "is not a date such as 2020-01-31")
    return text


def _space(request: Params) -> Iterator[Query]:
    shapes: list[Box | str] = [*request.texts("geometry"), *map(_bbox, request.texts("bbox"))]
    sides = [request.text(side, "") for side in _SIDES]
    if any(sides):
        if not all(sides):
            raise MissingParameter(_SIDES[sides.index("")], request.element)
        shapes.append(_box(sides, _SIDES))
    else:  # a form sends the region beside the box that was filled in from it, and perhaps changed
        shapes += map(_region, request.integers("region"))
    if shapes:
        relation = _pick(request, "relation", _RELATIONS, "overlaps")
        yield from (Spatial(relation, shape) for shape in shapes)


def _region(number: int) -> Box:
    for region in regions():
        if region.id == number:
            return region.box
    raise BadParameter("region", number, "is not the id of a region")


def _bbox(text: str) -> Box:
    if len(sides := text.split(",")) != 4:
        raise BadParameter("bbox", text, "is not west,south,east,north")
    return _box(sides, ("bbox",) * 4)


def _box(sides: list[str], names: tuple[str, ...]) -> Box:
    try:
        return Box.read(*sides)
    except ValueError as error:
        side = next(
            (i for i, name in enumerate(("west", "south", "east", "north")) if f"its {name}" in str(error)), 0
        )
        raise BadParameter(names[side], sides[side], f"makes no box: {error}") from None


def _order(request: Params) -> tuple[Sort, ...]:
    first = _pick(request, "sortBy", _ORDERS, "relevance")
    direction = request.text("sortOrder", "").lower()
    if direction and first.field:  # clients send `reverse`, or any other text, for ascending
        first = Sort(first.field, descending=direction.startswith("desc"))
    return tuple(dict.fromkeys((first, Sort())))


def _pick(request: Params, name: str, choices: dict[str, T], default: str) -> T:
    text = request.text(name, default)
    for spelling, choice in choices.items():
        if spelling.lower() == text.lower():
            return choice
    raise BadParameter(name, text, f"is not one of {', '.join(choices)}")
