"""Puts a query to a CSW 2.0.2 repository, at its listed address and at none that its capabilities name."""

import threading

from lxml import etree

from jeeves import dates
from jeeves.boxes import Box
from jeeves.catalog import Holdings
from jeeves.catalog.repositories import Repository
from jeeves.errors import BadXmlResponse, UnknownSchema
from jeeves.net import Http, HttpError
from jeeves.net.addresses import without_parameters
from jeeves.schemas import Fields
from jeeves.schemas.dc.values import WGS84
from jeeves.schemas.writing import decimal
from jeeves.search import And, During, Equals, Field, Not, OneOf, Or, Phrase, Query, Relation, Spatial, Words
from jeeves.search.patterns import escape_like
from jeeves.xml import NS, E, Element, append, local_name, qname, serialize, text_of
from services.remote.question import constant, telling

_PROPERTIES = {
    Field.ANY: "csw:AnyText",
    Field.TITLE: "dc:title",
    Field.ABSTRACT: "dct:abstract",
    Field.KEYWORD: "dc:subject",
    Field.IDENTIFIER: "dc:identifier",
    Field.DATE_STAMP: "dct:modified",
    Field.PUBLISHED: "apiso:PublicationDate",
    Field.PERIOD_BEGIN: "apiso:TempExtent_begin",
    Field.PERIOD_END: "apiso:TempExtent_end",
    Field.BOX: "ows:BoundingBox",
}
_RELATIONS = {
    Relation.INTERSECTS: "ogc:BBOX",
    Relation.WITHIN: "ogc:Within",
    Relation.CONTAINS: "ogc:Contains",
    Relation.DISJOINT: "ogc:Disjoint",
}
_NAMESPACES = {prefix: NS[prefix] for prefix in ("csw", "ogc", "ows", "gml", "dc", "dct", "apiso")}
_OF_CAPABILITIES = ("service", "request", "version", "acceptVersions")
_AT_ONCE = 100


def ask(
    site: Holdings, repository: Repository, query: Query, size: int, stop: threading.Event
) -> tuple[int, list[Fields]]:
    """The number of hits, and the first of them. One that cannot be read keeps its place, with no fields."""
    if constant(query) is False:
        return 0, []
    url, account = without_parameters(repository.url, _OF_CAPABILITIES), site.repositories.account(repository)
    hits: list[Fields] = []
    with site.outgoing.http([url], account, stop, preemptive=True, attempts=1) as http:
        while True:
            results = _results(http, url, query, len(hits) + 1, min(size - len(hits), _AT_ONCE))
            page = [_fields(site, record) for record in results.iterchildren("*")][: size - len(hits)]
            hits += page
            matched = results.get("numberOfRecordsMatched", "").strip()
            count = int(matched) if matched.isascii() and matched.isdigit() and len(matched) < 12 else 0
            if not page or len(hits) >= min(count, size):
                return count, hits


def _results(http: Http, url: str, query: Query, start: int, size: int) -> Element:
    """By POST or, for a server that takes none, by GET."""
    values = {"service": "CSW", "version": "2.0.2", "outputSchema": NS["csw"], "startPosition": str(start)}
    values |= {"resultType": "results", "maxRecords": str(size)} if size else {"resultType": "hits"}
    filters = [] if constant(query) else [_root("ogc:Filter", as_filter(query))]
    pairs = {"constraint": serialize(filters[0]).decode()} if filters else {}
    constraints = (E("csw:Constraint", each, version="1.1.0") for each in filters)
    asked = E("csw:Query", E("csw:ElementSetName", "full"), constraints, typeNames="csw:Record")
    try:
        reply = http.post(url, _root("csw:GetRecords", values, asked))
    except HttpError as error:
        if error.status not in (403, 405, 415, 501):
            raise
        pairs |= {"request": "GetRecords", "typeNames": "csw:Record", "elementSetName": "full"}
        pairs |= {"constraintLanguage": "FILTER", "constraint_language_version": "1.1.0"}
        reply = http.get(url, values | pairs)
    root = reply.xml()
    if (results := root.find("{*}SearchResults")) is None:
        raise BadXmlResponse(f"{reply.address} sent <{local_name(root)}>: {text_of(root)[:300]}")
    return results


def _fields(site: Holdings, record: Element) -> Fields:
    try:
        return site.schemas.detect(record).extract(record)
    except UnknownSchema:
        return Fields()


def as_filter(query: Query) -> Element:
    match query:
        case And() | Or():
            return _joined(
                "ogc:And" if isinstance(query, And) else "ogc:Or", list(map(as_filter, telling(query)))
            )
        case Not(part):
            return E("ogc:Not", as_filter(part))
        case Words(field, text):
            patterns = (
                escape_like(word).replace("*", "%").replace("?", "_") for word in text.split() or [text]
            )
            return _joined("ogc:And", [_like(field, pattern) for pattern in patterns])
        case Equals(Field.IDENTIFIER, value):
            return _test("EqualTo", Field.IDENTIFIER, value)
        case Phrase(field, value) | Equals(field, value):  # some servers keep all keywords as one text
            return _like(field, escape_like(str(value)))
        case OneOf(field, values):
            return _joined("ogc:Or", [_test("EqualTo", field, value) for value in values])
        case During(field, start, end):
            first, last = (Field.PERIOD_BEGIN, Field.PERIOD_END) if field is Field.PERIOD else (field, field)
            tests = []
            if span := dates.read(start):  # servers compare text, and a bare day sorts before its midnight
                tests.append(_test("GreaterThanOrEqualTo", last, span.start.removesuffix("T00:00:00")))
            if span := dates.read(end):
                tests.append(_test("LessThanOrEqualTo", first, f"{span.end}Z"))
            return _joined("ogc:And", tests)
        case Spatial(relation, Box() as box):
            box = box.normal()
            lower = E("gml:lowerCorner", f"{decimal(box.south)} {decimal(box.west)}")
            upper = E("gml:upperCorner", f"{decimal(box.north)} {decimal(box.east)}")
            return E(
                _RELATIONS[relation], _property(Field.BOX), E("gml:Envelope", lower, upper, srsName=WGS84)
            )
    raise TypeError(f"{query} does not travel")


def _like(field: Field, pattern: str) -> Element:
    marks = {"wildCard": "%", "singleChar": "_", "escapeChar": "\\"}
    return append(_test("Like", field, f"%{pattern}%"), marks)


def _test(name: str, field: Field, value: object) -> Element:
    return E(f"ogc:PropertyIs{name}", _property(field), E("ogc:Literal", value))


def _property(field: Field) -> Element:
    return E("ogc:PropertyName", _PROPERTIES[field])


def _joined(operator: str, parts: list[Element]) -> Element:
    return parts[0] if len(parts) == 1 else E(operator, parts)


def _root(tag: str, *children: object) -> Element:
    """It declares the prefixes that property names use."""
    return append(etree.Element(qname(tag), nsmap=_NAMESPACES), *children)
