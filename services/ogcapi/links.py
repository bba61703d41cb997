"""The API's addresses, and the links between its resources."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote, urlencode

Json = dict[str, Any]
Pairs = Sequence[tuple[str, object]]

JSON, GEOJSON, HTML, XML = "application/json", "application/geo+json", "text/html", "application/xml"
SCHEMA, CATALOG = "application/schema+json", "application/ogc-catalog+json"
OPENAPI = "application/vnd.oai.openapi+json;version=3.0"
COLLECTION = "collections/main"
ITEMS = f"{COLLECTION}/items"
RELATIONS = "http://www.opengis.net/def/rel/ogc/1.0/"


@dataclass(frozen=True)
class Links:
    """For one reply. A link leads to the form of its target that the reply itself has: a page, or JSON."""

    root: str
    pages: bool

    def address(self, path: str, parameters: Pairs = ()) -> str:
        return f"{self.root}{'/' * bool(path)}{path}{'?' * bool(parameters)}{urlencode(parameters)}"

    def to(self, rel: str, path: str, kind: str = JSON, parameters: Pairs = ()) -> Json:
        return self.exact(rel, path, HTML if self.pages else kind, parameters)

    def exact(self, rel: str, path: str, kind: str, parameters: Pairs = ()) -> Json:
        form = {HTML: "html", XML: "xml"}.get(kind, "json")
        return {"rel": rel, "type": kind, "href": self.address(path, [*parameters, ("f", form)])}

    def own(self, path: str, kind: str = JSON, parameters: Pairs = ()) -> list[Json]:
        other = self.exact("alternate", path, kind if self.pages else HTML, parameters)
        return [self.to("self", path, kind, parameters), other]


def item_path(identifier: str) -> str:
    return f"{ITEMS}/{quote(identifier, safe='')}"


def profile(name: str) -> Json:
    return {"rel": "profile", "type": HTML, "href": f"http://www.opengis.net/def/profile/OGC/0/{name}"}
