"""The resources that describe the API: all but its items."""

from jeeves import __version__
from jeeves.context import Context
from jeeves.schemas.convert import filled
from services.ogcapi.criteria import CRITERIA, SORTABLES, TEXT, TEXTS
from services.ogcapi.items import DEFAULT_LIMIT
from services.ogcapi.links import (
    CATALOG,
    COLLECTION,
    GEOJSON,
    HTML,
    ITEMS,
    JSON,
    OPENAPI,
    RELATIONS,
    SCHEMA,
    XML,
    Json,
    Links,
    profile,
)

_CLASSES = {
    "ogcapi-features-1": ("core", "geojson", "html", "oas30"),
    "ogcapi-records-1": (
        "record-core",
        "record-collection",
        "record-core-query-parameters",
        "records-api",
        "sorting",
        "searchable-catalog",
        "json",
        "html",
        "oas30",
    ),
}
# Each resource's path, name, summary and media types besides HTML.
RESOURCES = {
    "": ("landing", "Links to the other resources", (JSON,)),
    "openapi": ("openapi", "This definition", (OPENAPI, JSON)),
    "conformance": ("conformance", "The conformance classes that are met", (JSON,)),
    "collections": ("collections", "The one collection, main", (JSON,)),
    COLLECTION: ("collection", "The catalogue", (JSON, CATALOG)),
    f"{COLLECTION}/queryables": ("queryables", "The properties that can be searched", (SCHEMA, JSON)),
    f"{COLLECTION}/sortables": ("sortables", "The properties that can be sorted by", (SCHEMA, JSON)),
    ITEMS: ("items", "Search the records", (GEOJSON, JSON)),
    f"{ITEMS}/{{recordId}}": ("item", "One record; as XML, the stored document", (GEOJSON, JSON, XML)),
}
_LINKS = {"links": {"type": "array", "items": {"type": "object", "required": ["href", "rel"]}}}
_RECORD_ID = {
    "name": "recordId",
    "in": "path",
    "required": True,
    "description": "Its identifier",
    "schema": TEXT,
}
_EXCEPTION = {"type": "object", "required": ["code"], "properties": {"code": TEXT, "description": TEXT}}


class Descriptions:
    def __init__(self, context: Context, links: Links) -> None:
        self._links, self._limits = links, context.site.limits
        self._about = filled(
            {
                "title": context.settings.text("site/name"),
                "description": context.settings.text("site/organization"),
            }
        )

    def landing(self) -> Json:
        links = self._links
        return self._about | {
            "links": [
                *links.own(""),
                links.exact("service-desc", "openapi", OPENAPI),
                links.exact("service-doc", "openapi", HTML),
                links.to("conformance", "conformance"),
                links.to("data", "collections"),
                links.to(f"{RELATIONS}ogc-catalog", COLLECTION),
                links.to("items", ITEMS, GEOJSON),
            ]
        }

    def conformance(self) -> Json:
        classes = [
            f"http://www.opengis.net/spec/{s}/1.0/conf/{c}" for s, names in _CLASSES.items() for c in names
        ]
        return {"conformsTo": classes, "links": self._links.own("conformance")}

    def collections(self) -> Json:
        return {"collections": [self.collection()], "links": self._links.own("collections")}

    def collection(self) -> Json:
        links = self._links
        return {
            "id": "main",
            "type": "Collection",
            "itemType": "record",
            **self._about,
            "links": [
                *links.own(COLLECTION),
                links.exact("items", ITEMS, GEOJSON),
                links.exact("items", ITEMS, HTML),
                *(links.to(RELATIONS + n, f"{COLLECTION}/{n}", SCHEMA) for n in ("queryables", "sortables")),
                links.to("root", ""),
                profile("ogc-catalog"),
            ],
        }

    def queryables(self) -> Json:
        return self._schema(
            "queryables", {n: TEXT | {"title": c.about} for n, c in CRITERIA.items() if c.queryable}
        )

    def sortables(self) -> Json:
        return self._schema(
            "sortables", dict.fromkeys(SORTABLES, TEXT) | {"updated": TEXT | {"format": "date-time"}}
        )

    def openapi(self) -> Json:
        return {
            "openapi": "3.0.3",
            "info": self._about | {"version": __version__},
            "servers": [{"url": self._links.root}],
            "paths": {
                f"/{path}": {"get": self._operation(*resource)} for path, resource in RESOURCES.items()
            },
        }

    def _schema(self, name: str, properties: Json) -> Json:
        return {
            "$schema": "https://json-schema.org/draft/2019-09/schema",
            "$id": self._links.address(f"{COLLECTION}/{name}"),
            "type": "object",
            "properties": properties,
            "additionalProperties": False,
        }

    def _operation(self, name: str, summary: str, kinds: tuple[str, ...]) -> Json:
        forms = ["json", "html", "xml"] if XML in kinds else ["json", "html"]
        parameters = [
            _parameter("f", "The format; by default, as the Accept header says", TEXT | {"enum": forms})
        ]
        if name == "items":
            parameters[:0] = self._search_parameters()
        if name == "item":
            parameters.insert(0, _RECORD_ID)
        body = {"type": "object"} | ({} if kinds[0] in (OPENAPI, SCHEMA) else {"properties": _LINKS})
        content = {kind: {"schema": TEXT if kind in (HTML, XML) else body} for kind in (*kinds, HTML)}
        failure = {"content": {JSON: {"schema": _EXCEPTION}}}
        responses = {
            "200": {"description": summary, "content": content},
            "400": {"description": "A parameter is unknown, or its value is wrong", **failure},
            "404": {"description": "There is no such resource", **failure},
            "default": {"description": "The catalogue cannot answer now"},
        }
        return {"operationId": name, "summary": summary, "parameters": parameters, "responses": responses}

    def _search_parameters(self) -> list[Json]:
        sizes = {"type": "integer", "minimum": 1, "maximum": self._limits.page_size, "default": DEFAULT_LIMIT}
        return [
            *(_parameter(name, criterion.about, criterion.schema) for name, criterion in CRITERIA.items()),
            _parameter(
                "sortby", f"Any of {', '.join(SORTABLES)}; a minus before it reverses the order", TEXTS
            ),
            _parameter("limit", "The most records on a page", sizes),
            _parameter(
                "offset", "How many records to pass over", {"type": "integer", "minimum": 0, "default": 0}
            ),
        ]


def _parameter(name: str, about: str, schema: Json) -> Json:
    place = {"name": name, "in": "query", "required": False, "style": "form", "explode": False}
    return place | {"description": about, "schema": schema}
