"""SRU 1.2: explain and searchRetrieve."""

from collections.abc import Iterator, Sequence
from functools import partial
from urllib.parse import urlsplit

from lxml import etree
from werkzeug import Response

from jeeves.catalog import Holdings, Record
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter, LimitExceeded
from jeeves.net.z3950.diagnostics import Condition, Diagnostic
from jeeves.net.z3950.pqf import read_pqf
from jeeves.schemas.convert import ElementSet, to_iso19139, to_oai_dc
from jeeves.search import Query, Sort
from jeeves.search.rpn import read_rpn
from jeeves.search.sru import CONTEXT_SETS, INDEXES, UNSORTED, Fault, SruError, read_cql
from jeeves.xml import NS, Element, append, local_name, serialize
from services.metadata.criteria import SIMILARITY

_SRW, _DIAGNOSTIC = "http://www.loc.gov/zing/srw/", "http://www.loc.gov/zing/srw/diagnostic/"
_ZEEREX, _SRW_DC = "http://explain.z3950.org/dtd/2.0/", "info:srw/schema/1/dc-schema"
_SOAP = "http://schemas.xmlsoap.org/soap/envelope/"
_DC, _ISO = "info:srw/schema/1/dc-v1.1", NS["gmd"]
_SCHEMAS = {_DC: ("dc", "Dublin Core"), _ISO: ("iso19139", "ISO 19139")}
_SPELLINGS = {"dc": _DC, _DC: _DC, _SRW_DC: _DC, NS["dc"]: _DC, "iso19139": _ISO, "iso": _ISO, _ISO: _ISO}
_VERSIONS = ("1.1", "1.2")
_PARAMETERS = "operation version query startrecord maximumrecords recordpacking recordschema resultsetttl"
_DECLINED = {
    "recordxpath": Fault.XPATH_RETRIEVAL_UNSUPPORTED,
    "sortkeys": Fault.SORT_NOT_SUPPORTED,
    "stylesheet": Fault.STYLESHEETS_NOT_SUPPORTED,
}
_FAULTS: dict[int, Fault] = {
    Condition.UNSUPPORTED_USE_ATTRIBUTE: Fault.UNSUPPORTED_INDEX,
    Condition.UNSUPPORTED_RELATION: Fault.UNSUPPORTED_RELATION,
    Condition.ILLEGAL_TERM_FOR_ATTRIBUTE: Fault.TERM_IN_INVALID_FORMAT,
}
_USUAL_RECORDS, _MOST_RECORDS = 10, 100


def _element(prefix: str, namespace: str, name: str, /, *children: object, **attributes: object) -> Element:
    """Always with a prefix: a default namespace would take in the elements of a record that have none."""
    return append(etree.Element(f"{{{namespace}}}{name}", nsmap={prefix: namespace}), *children, attributes)


_srw, _zeerex = partial(_element, "srw", _SRW), partial(_element, "zr", _ZEEREX)
_diagnostic, _soap = partial(_element, "diag", _DIAGNOSTIC), partial(_element, "soap", _SOAP)


class Sru(Service):
    """Answer by GET, by a form or by SOAP. Whatever is wrong with a request is told in a diagnostic."""

    def run(self, request: Params, context: Context) -> Element | Response:
        inner = request.element.find(f"{{{_SOAP}}}Body/*")
        if inner is None:
            return _answer(request, context)
        envelope = _soap("Envelope", _soap("Body", _answer(Params(inner), context)))
        return Response(serialize(envelope), content_type="text/xml; charset=UTF-8")


def _answer(request: Params, context: Context) -> Element:
    implied = "searchRetrieve" if request.has(("query", "x-pquery")) else "explain"
    operation = local_name(request.element).rpartition("Request")[0] or request.text("operation", implied)
    version = request.text("version", _VERSIONS[-1])
    response = _srw(
        f"{operation if operation in ('searchRetrieve', 'scan') else 'explain'}Response",
        _srw("version", version if version in _VERSIONS else _VERSIONS[-1]),
    )
    if operation == "searchRetrieve":
        response.append(_srw("numberOfRecords", 0))
    elif operation != "scan":
        response.append(_record(_ZEEREX, _explain(context), request.text("recordPacking", "")))
    try:
        _check(request, operation, version)
        if operation == "searchRetrieve":
            _search(request, context, response)
    except SruError as error:
        response.append(_diagnostics(error))
    except BadParameter as error:
        response.append(_diagnostics(SruError(Fault.UNSUPPORTED_PARAMETER_VALUE, error.message)))
    except LimitExceeded as error:
        response.append(_diagnostics(SruError(Fault.TOO_MANY_BOOLEAN_OPERATORS, error)))
    return response


def _check(request: Params, operation: str, version: str) -> None:
    if version not in _VERSIONS:
        raise SruError(Fault.UNSUPPORTED_VERSION, _VERSIONS[-1])
    if operation not in ("explain", "searchRetrieve"):
        raise SruError(Fault.UNSUPPORTED_OPERATION, operation)
    for name in request.names():
        known = name.lower() in (*_PARAMETERS.split(), "extrarequestdata") or name.startswith("x-")
        if not known and request.texts(name):
            raise SruError(_DECLINED.get(name.lower(), Fault.UNSUPPORTED_PARAMETER), name)
    if (packing := request.text("recordPacking", "xml")) not in ("xml", "string"):
        raise SruError(Fault.UNSUPPORTED_RECORD_PACKING, packing)


def _search(request: Params, context: Context, response: Element) -> None:
    query, order = _query(request)
    start = request.integer("startRecord", 1, least=1)
    size = min(request.integer("maximumRecords", _USUAL_RECORDS, least=0), _MOST_RECORDS)
    if not (schema := _SPELLINGS.get(request.text("recordSchema", "dc").lower())):
        raise SruError(Fault.UNKNOWN_SCHEMA_FOR_RETRIEVAL, request.text("recordSchema"))
    site, packing = context.site, request.text("recordPacking", "")
    with site.store.snapshot():
        hits = context.catalog.search(query)
        ids = hits.page([*order, Sort()], start - 1, size).ids if size else []
        total, documents = hits.total, list(_documents(site, site.records.get(ids), schema))
    response[1].text = str(total)
    if size and start > max(total, 1):
        raise SruError(Fault.FIRST_RECORD_POSITION_OUT_OF_RANGE, start)
    if documents:
        listed = (_record(schema, root, packing, position) for position, root in enumerate(documents, start))
        response.append(_srw("records", listed))
    if documents and start + len(documents) <= total:
        response.append(_srw("nextRecordPosition", start + len(documents)))


def _query(request: Params) -> tuple[Query, list[Sort]]:
    """YAZ's clients may send their prefix format, under either name."""
    if (text := request.text("query", "")) and not text.startswith(("@attr", "@and ", "@or ", "@not ")):
        return read_cql(text, SIMILARITY)
    if not (text := text or request.text("x-pquery", "")):
        raise SruError(Fault.MANDATORY_PARAMETER_NOT_SUPPLIED, "query")
    try:
        return read_rpn(read_pqf(text), SIMILARITY), []
    except ValueError as error:
        raise SruError(Fault.QUERY_SYNTAX_ERROR, f"the query {error}") from None
    except Diagnostic as error:
        raise SruError(_FAULTS.get(error.condition, Fault.QUERY_FEATURE_UNSUPPORTED), error) from None


def _documents(site: Holdings, records: Sequence[Record], schema: str) -> Iterator[Element]:
    cards = site.records.cards([record.id for record in records])
    for record in records:
        card, id, date = cards[record.id], record.uuid, record.date_stamp
        if schema == _DC:
            root = etree.Element(f"{{{_SRW_DC}}}dc", nsmap={"srw_dc": _SRW_DC, "dc": NS["dc"]})
            yield append(root, list(to_oai_dc(card, identifier=id, modified=date)))
        elif record.schema == "iso19139":
            yield site.records.root(record.id)
        else:
            yield to_iso19139(card, identifier=id, modified=date, element_set=ElementSet.FULL)


def _record(schema: str, root: Element, packing: str, position: int | None = None) -> Element:
    return _srw(
        "record",
        _srw("recordSchema", schema),
        _srw("recordPacking", "string" if packing == "string" else "xml"),
        _srw("recordData", serialize(root).decode() if packing == "string" else root),
        None if position is None else _srw("recordPosition", position),
    )


def _diagnostics(error: SruError) -> Element:
    parts = {"uri": f"info:srw/diagnostic/1/{error.fault}", "details": error.detail, "message": error.message}
    return _srw("diagnostics", _diagnostic("diagnostic", (_diagnostic(k, v) for k, v in parts.items() if v)))


def _explain(context: Context) -> Element:
    z, address = _zeerex, urlsplit(context.service_url("sru"))
    server = (
        z("host", address.hostname),
        z("port", address.port or (443 if address.scheme == "https" else 80)),
        z("database", address.path.lstrip("/")),
    )
    indexes = (
        z(
            "index",
            z("title", name),
            z("map", z("name", name.partition(".")[2], set=name.partition(".")[0])),
            sort=field not in UNSORTED,
        )
        for name, field in INDEXES.items()
    )
    schemas = (
        z("schema", z("title", title), identifier=uri, name=name) for uri, (name, title) in _SCHEMAS.items()
    )
    return z(
        "explain",
        z(
            "serverInfo",
            server,
            protocol="SRU",
            version="1.2",
            transport=address.scheme,
            method="GET POST SOAP",
        ),
        z("databaseInfo", z("title", context.settings.text("site/name"))),
        z("indexInfo", (z("set", name=name, identifier=uri) for name, uri in CONTEXT_SETS.items()), indexes),
        z("schemaInfo", schemas),
        z(
            "configInfo",
            z("default", _USUAL_RECORDS, type="numberOfRecords"),
            z("default", "dc", type="retrieveSchema"),
            z("setting", _MOST_RECORDS, type="maximumRecords"),
        ),
    )
