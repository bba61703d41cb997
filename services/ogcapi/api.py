"""Finds the resource that a request names, and sends it in the form that it asks for."""

import json
from typing import Any
from urllib.parse import urlsplit

from werkzeug import Response

from jeeves.catalog import Catalog, Kind, Record
from jeeves.context import Context
from jeeves.dispatch import Params, Result, Service
from jeeves.errors import BadParameter, JeevesError, ObjectNotFound
from jeeves.viewer import GUEST
from jeeves.xml import E, Element, local_name
from services.ogcapi.criteria import CRITERIA
from services.ogcapi.descriptions import RESOURCES, Descriptions
from services.ogcapi.items import Items
from services.ogcapi.links import HTML, ITEMS, JSON, XML, Json, Links

_METHODS = ("GET", "HEAD", "OPTIONS")
_OPEN = {"Access-Control-Allow-Origin": "*"}
_PREFLIGHT = {
    "Allow": ", ".join(_METHODS),
    "Access-Control-Allow-Methods": ", ".join(_METHODS),
    "Access-Control-Allow-Headers": "*",
    "Access-Control-Max-Age": "86400",
}


class NotFound(ObjectNotFound):
    status = 404


class Api(Service):
    """Every resource under /api. `resource` is the rest of the path."""

    def run(self, request: Params, context: Context) -> Result:
        if context.http.method == "OPTIONS":
            return Response(status=204, headers=_OPEN | _PREFLIGHT)
        if context.http.method not in _METHODS:
            refusal = {"code": "method-not-allowed", "description": "This API is for reading"}
            return _json(refusal, JSON, 405, _PREFLIGHT)
        try:
            with context.site.store.snapshot():
                return _answer(request, context)
        except JeevesError as error:
            if request.text("f", "html" if context.wants_html else "") == "html":
                raise
            return _json({"code": error.id, "description": str(error)}, JSON, error.status)


def _answer(request: Params, context: Context) -> Result:
    path = request.text("resource", "")
    identifier = path.removeprefix(f"{ITEMS}/") if path.startswith(f"{ITEMS}/") else ""
    resource = RESOURCES.get(f"{ITEMS}/{{recordId}}" if identifier else path.rstrip("/"))
    if resource is None:
        raise NotFound(f"There is nothing at /api/{path}")
    name, _, kinds = resource
    _check_names(request, (*CRITERIA, "sortby", "limit", "offset") if name == "items" else ())
    kind, catalog = _media_type(request, context, kinds), _catalog(context)
    links = Links(f"{context.base_url}/api", pages=kind == HTML)
    if identifier:
        record = _record(catalog, identifier)
        if kind == XML:
            document = b'<?xml version="1.0" encoding="UTF-8"?>\n' + catalog.site.records.document(record.id)
            return Response(document, headers=_OPEN, content_type=f"{XML}; charset=UTF-8")
        body = Items(catalog, context, links).features([record])[0]
    elif name == "items":
        body = Items(catalog, context, links).page(request)
    else:
        body = getattr(Descriptions(context, links), name)()
    if kind == HTML:
        as_json = next((k["href"] for k in body.get("links", ()) if k["rel"] == "alternate"), None)
        as_json = as_json or links.address(path, [("f", "json")])
        return E.api(_tree("body", body), resource=name, root=links.root, json=as_json)
    return _json(body, kind)


def _catalog(context: Context) -> Catalog:
    """Any site's scripts may read the replies, so they get nothing of a visitor's login or intranet."""
    origin = context.http.headers.get("Origin")
    own = origin is None or origin.partition("://")[2] in (
        context.http.host,
        urlsplit(context.base_url).netloc,
    )
    return context.catalog if own else context.site.catalog(GUEST)


def _record(catalog: Catalog, identifier: str) -> Record:
    record = catalog.find(identifier)
    if record is None or record.kind != Kind.RECORD:
        raise NotFound("There is no record with this identifier")
    return record


def _check_names(request: Params, own: tuple[str, ...]) -> None:
    known = {"resource", "f", *(name.lower() for name in own)}
    for child in request.element.iterchildren("*"):
        if (name := child.get("name") or local_name(child)).lower() not in known:
            raise BadParameter(name, reason=f"is not a parameter here; there are {', '.join((*own, 'f'))}")


def _media_type(request: Params, context: Context, kinds: tuple[str, ...]) -> str:
    accepted = context.http.accept_mimetypes
    as_json = accepted.best_match([kind for kind in kinds if kind != XML], kinds[0])
    forms = {"json": as_json, "geojson": as_json, "html": HTML} | ({"xml": XML} if XML in kinds else {})
    if form := request.text("f", "").lower():
        if form not in forms:
            raise BadParameter("f", form, f"is not one of {', '.join(forms)}")
        return forms[form]
    return accepted.best_match([*kinds, HTML] if context.wants_html else kinds, kinds[0])


def _json(body: Json, kind: str, status: int = 200, headers: dict[str, str] | None = None) -> Response:
    data = json.dumps(body, ensure_ascii=False, separators=(",", ":")).encode()
    return Response(data, status, _OPEN | (headers or {}), content_type=kind)


def _tree(tag: str, value: Any, name: str | None = None) -> Element:
    """JSON for a stylesheet: an object has a `member` for each name, and an array has an `item` for each value."""
    if isinstance(value, dict):
        return E(
            tag, (_tree("member", inner, key) for key, inner in value.items() if inner is not None), name=name
        )
    if isinstance(value, list):
        return E(tag, (_tree("item", inner) for inner in value), name=name)
    return E(tag, value, name=name)
