"""GetRecords and GetRecordById."""

import re
from copy import deepcopy
from itertools import chain, islice

from jeeves import dates
from jeeves.context import Context
from jeeves.dispatch import Params, Streamed
from jeeves.errors import BadParameter, MissingParameter
from jeeves.search import EVERYTHING, Field, Query, Sort
from jeeves.search.ogc import queryable
from jeeves.search.ogc.queryables import last_step
from jeeves.xml import E, Element
from services.csw.forms import CHUNK, Form, OutputSchema
from services.csw.request import VERSION, CswRequest, chosen, reply, search, text_constraint, xml_constraint

RESULT_TYPES = ("hits", "results", "validate")
TYPE_NAMES = ("csw:Record", "gmd:MD_Metadata")
_TYPES = ("record", "summaryrecord", "briefrecord", "md_metadata", "mi_metadata")
_SORT_KEY = re.compile(r"(.*?)(?:[: ](A|D|ASC|DESC))?", re.IGNORECASE | re.DOTALL)
_MOST_SORT_KEYS = 10


def get_records(request: CswRequest, context: Context) -> Element | Streamed:
    query = _query_part(request)
    form, limits = Form.read(request, query), context.site.limits
    result_type = request.choice("resultType", RESULT_TYPES, "hits")
    start, size = request.integer("startPosition", 1, 0) or 1, request.integer("maxRecords", 10, 0)
    size = min(size, limits.page_size) if result_type == "results" else 0
    constraint, order = _constraint(query, context), _order(query)
    with context.site.store.snapshot():
        hits = search(context, constraint)
        if result_type == "validate":
            echo = E("csw:EchoedRequest", deepcopy(request.element))
            return reply("Acknowledgement", {"timeStamp": f"{dates.stamp()}Z"}, echo)
        ids = hits.page(order, start - 1, size).ids if size else ()
        total, records = hits.total, form.write(context.catalog, ids)
        first = list(islice(records, CHUNK))  # read with the count, so that the two agree
    results = E(
        "csw:SearchResults",
        numberOfRecordsMatched=total,
        numberOfRecordsReturned=len(ids),
        nextRecord=start + len(ids) if start + len(ids) <= total else 0,
        recordSchema=form.schema.value,
        elementSet=None if form.terms else form.element_set.value,
    )
    frame = reply(
        "GetRecordsResponse",
        {"version": VERSION},
        E("csw:RequestId", request.text("requestId")) if request.text("requestId") else None,
        E("csw:SearchStatus", timestamp=f"{dates.stamp()}Z"),
        results,
        prefixes=_prefixes(form),
    )
    return Streamed(frame, chain(first, records), results)


def get_record_by_id(request: CswRequest, context: Context) -> Streamed:
    """An identifier that is unknown, or that the caller may not see, is passed over."""
    form, written = Form.read(request, request), request.params.texts("id")
    if not written:
        raise MissingParameter("id")
    known = context.site.records.by_uuid({*written, *request.listed("id")})
    found = {r.uuid: r.id for r in context.catalog.visible(list(known.values())) if r.kind == "n"}
    # A comma parts identifiers, unless it belongs to one.
    wanted = (
        [text] if text in found or request.is_xml else map(str.strip, text.split(",")) for text in written
    )
    ids = list(dict.fromkeys(found[uuid] for uuid in chain.from_iterable(wanted) if uuid in found))
    if len(ids) > context.site.limits.page_size:
        raise BadParameter("id", reason=f"names more than {context.site.limits.page_size} records")
    return Streamed(
        reply("GetRecordByIdResponse", prefixes=_prefixes(form)), form.write(context.catalog, ids)
    )


def _prefixes(form: Form) -> list[str]:
    return ["copy"] if form.schema is OutputSchema.COPY else []


def _query_part(request: CswRequest) -> CswRequest:
    if request.text("ResponseHandler"):
        raise BadParameter("ResponseHandler", reason="is not supported: every request is answered at once")
    if request.is_xml and not request.params.has("Query"):
        raise MissingParameter("Query")
    query = CswRequest(Params(request.params.elements("Query")[0])) if request.is_xml else request
    for name in (query.text("typeNames") or query.text("typeName")).replace(",", " ").split():
        if last_step(name) not in _TYPES:
            raise BadParameter("typeNames", name, f"is not {' or '.join(TYPE_NAMES)}")
    return query


def _constraint(query: CswRequest, context: Context) -> Query:
    if not query.is_xml:
        return text_constraint(query, context.site.limits) or EVERYTHING
    if query.params.has(("Filter", "CqlText")) or len(query.params.elements("Constraint")) > 1:
        raise BadParameter("Constraint", reason="must be one element around the Filter or CqlText")
    found = (xml_constraint(part, context.site.limits) for part in query.params.elements("Constraint"))
    return next(found, None) or EVERYTHING


def _order(query: CswRequest) -> list[Sort]:
    if query.is_xml:
        parts = map(Params, query.params.elements("SortBy/SortProperty"))
        keys = [(part.text("PropertyName", ""), part.text("SortOrder", "")) for part in parts]
    else:
        keys = [
            (found[1], found[2] or "")
            for key in query.listed("sortBy")
            if (found := _SORT_KEY.fullmatch(key))
        ]
    if len(keys) > _MOST_SORT_KEYS:
        raise BadParameter("SortBy", reason=f"has more than {_MOST_SORT_KEYS} keys")
    return [_sort(name, direction) for name, direction in keys]


def _sort(name: str, direction: str) -> Sort:
    descending = chosen("SortBy", direction or "ASC", ("ASC", "DESC", "A", "D")).startswith("D")
    if last_step(name) == "relevance":
        return Sort()
    field = queryable(name, "SortBy").field
    if field in (Field.ANY, Field.ABSTRACT, Field.CATEGORY):
        raise BadParameter("SortBy", name, "cannot be sorted by")
    return Sort(field, descending)
