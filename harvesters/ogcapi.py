"""The `ogcapi` type: the record collections of an OGC API - Records."""

import hashlib
import json
from collections.abc import Generator, Iterator
from dataclasses import dataclass
from functools import cached_property
from urllib.parse import parse_qsl, quote, unquote, urljoin, urlsplit

from jeeves.errors import BadServerResponse
from jeeves.harvest import ICON, Entry, Harvested, Harvester, Known, Option
from jeeves.harvest.tally import Tally
from jeeves.net import Http, HttpError, Reply
from jeeves.net.addresses import without_parameters
from jeeves.schemas.convert import ElementSet, to_iso19139
from jeeves.schemas.geojson import Json, first_object, from_feature, objects, text
from jeeves.store import declared
from jeeves.xml import clean, parse

_ACCEPT = {"Accept": "application/geo+json, application/json;q=0.9"}
_CRITERIA = ("q", "bbox", "datetime", "type")
_PAGING = ("f", "limit", "offset", "startindex")
_XML = ("application/xml", "text/xml", "application/vnd.iso.19139+xml")


@dataclass(frozen=True)
class _Search:
    items: str  # the address, without a query
    parameters: dict[str, str]


class OgcApi(Harvester):
    """An OGC API - Records. A record's own XML is taken where it is offered; else its JSON becomes ISO 19139."""

    name = "ogcapi"
    options = (
        Option("site/url", check=declared.web_address, required=True),
        ICON,
        Option("options/pageSize", "100", declared.between(1, 10_000)),
    )
    search_options = tuple(map(Option, ("collection", *_CRITERIA)))
    precedence = 7

    def entries(self) -> Iterator[Entry]:
        for search in self._searches:
            self._tally.begin()
            size = self.node.number("options/pageSize", 100)
            reply = _get(self.http, search.items, search.parameters | {"limit": str(size)})
            while lead := (yield from self._page(reply)):
                reply = _get(self.http, lead)

    def fetch(self, entry: Entry) -> Harvested:
        feature, original = entry.detail
        if original:
            reply = self.http.get(
                original, headers={"Accept": _XML[0]}, max_size=self.site.limits.record_size
            )
            root = parse(reply.content) if reply.media_type in _XML else reply.xml()
            if any(schema.detect(root) for schema in self.site.schemas):
                return Harvested(root)
        if not objects(feature.get("properties")):
            raise BadServerResponse("the item has no properties")
        fields = from_feature(feature)
        root = to_iso19139(
            fields, identifier=entry.key, modified=fields.date_stamp, element_set=ElementSet.FULL
        )
        return Harvested(root, warnings=fields.warnings)

    def is_gone(self, known: Known) -> bool:
        """Pages are counted from the start, so a removal during the run hides another record."""
        try:
            return self._tally.has(known.key) or not any(
                self._still_has(known.key, s) for s in self._searches
            )
        except BadServerResponse as error:
            self.run.incomplete(
                known.key, f"it is kept, since the source cannot say whether it is gone: {error}"
            )
            return False

    def close(self) -> None:
        super().close()
        self._tally.close()

    @classmethod
    def recognises(cls, url: str, reply: Reply | None, http: Http) -> bool:
        if reply is None or not ("json" in reply.media_type or b"f=json" in reply.content):
            return False
        return bool(_collections(http, _get(http, without_parameters(url, _PAGING), {})))

    @cached_property
    def _tally(self) -> Tally:
        return Tally(self.run)

    @cached_property
    def _searches(self) -> list[_Search]:
        """Parameters in the node's address, such as a filter or a key, go with each search."""
        address = without_parameters(self.node.url, _PAGING)
        reply = _get(self.http, address, {})
        self.run.address, offered = reply.address, _collections(self.http, reply)
        if not offered:
            raise BadServerResponse(f"{reply.address} offers no collection of records")
        searches = []
        for search in self.node.searches or [{}]:
            if (wanted := search.get("collection")) and wanted not in offered:
                raise BadServerResponse(
                    f"{reply.address} has no collection {wanted}; it has {', '.join(offered)}"
                )
            given = dict(parse_qsl(urlsplit(address).query)) | {
                n: search[n] for n in _CRITERIA if search.get(n)
            }
            searches += [
                _Search(items, given) for name, items in offered.items() if wanted in (None, "", name)
            ]
        return searches

    def _page(self, reply: Reply) -> Generator[Entry, None, str]:
        """Returns the address of the next page, if it is to be read."""
        page, keys = _body(reply), []
        if not isinstance(page.get("features"), list):
            raise BadServerResponse(f"{reply.address} sent no list of records")
        for feature in page["features"]:
            if key := clean(_identifier(feature)):
                keys.append(key)
                yield _entry(key, feature, reply)
            else:
                self.run.fail(reply.address, "list", "an item has no id")
        matched, lead = page.get("numberMatched"), _link(page, reply, "next") if page["features"] else ""
        announced = matched if type(matched) is int and matched >= 0 else None
        return lead if self._tally.goes_on(reply.address, keys, announced, lead) else ""

    def _still_has(self, key: str, search: _Search) -> bool:
        try:
            if search.parameters:
                found = _body(_get(self.http, search.items, search.parameters | {"ids": key})).get("features")
            else:
                found = _body(_get(self.http, f"{search.items}/{quote(key, safe='')}", {}))
        except HttpError as error:
            if error.status in (404, 410) or (error.status == 400 and search.parameters):  # `ids` came late
                return False
            raise
        return key in map(_identifier, objects(found))


def _get(http: Http, url: str, parameters: dict[str, str] | None = None) -> Reply:
    """With parameters, even none, the address is ours to add to; without, it is a link to follow as it is."""
    return http.get(url, None if parameters is None else parameters | {"f": "json"}, _ACCEPT)


def _body(reply: Reply) -> Json:
    try:
        body = json.loads(reply.content, strict=False)
    except (ValueError, RecursionError) as error:
        sent = "an HTML page" if reply.content.lstrip().startswith(b"<") else f"something else ({error})"
        raise BadServerResponse(f"{reply.address} sent {sent} where JSON was expected") from None
    if not isinstance(body, dict):
        raise BadServerResponse(f"{reply.address} sent JSON that is no object")
    return body


def _link(body: Json, reply: Reply, *relations: str, kinds: tuple[str, ...] = ()) -> str:
    """A link of one of the media types or, by default, to JSON."""
    for link in objects(body.get("links")):
        kind = text(link.get("type")).partition(";")[0]
        suits = kind in kinds if kinds else not kind or "json" in kind
        if text(link.get("rel")).rpartition("/")[2] in relations and suits and text(link.get("href")):
            try:
                return urljoin(reply.url, text(link["href"]))
            except ValueError:
                continue
    return ""


def _collections(http: Http, reply: Reply) -> dict[str, str]:
    """The address of each record collection's items, from a landing page or any resource below it."""
    body, here = _body(reply), reply.url.partition("?")[0].rstrip("/")
    if "features" in body and here.endswith("/items"):
        return {unquote(here.split("/")[-2]): here}
    if "collections" not in body and "itemType" not in body and (data := _link(body, reply, "data")):
        reply = _get(http, without_parameters(data, ("f",)), {})
        body, here = _body(reply), reply.url.partition("?")[0].rstrip("/")
    found: dict[str, str] = {}
    read: set[str] = set()
    while True:
        for collection in objects(body.get("collections", body)):
            if text(collection.get("itemType")).lower() == "record":
                name = text(collection.get("id"))
                usual = f"{here}/items" if collection is body else f"{here}/{quote(name, safe=':')}/items"
                found[name] = (_link(collection, reply, "items") or usual).partition("?")[0]
        if (
            not body.get("collections")
            or (lead := _link(body, reply, "next")) in ("", *read)
            or len(read) > 1000
        ):
            return found
        read.add(lead)
        reply = _get(http, lead)
        body = _body(reply)


def _identifier(feature: object) -> str:
    value = feature.get("id") if isinstance(feature, dict) else None
    return value.strip() if isinstance(value, str) else text(value)


def _entry(key: str, feature: Json, reply: Reply) -> Entry:
    stamp = hashlib.sha256(json.dumps(feature, sort_keys=True).encode()).hexdigest()[:24]
    original = _link(feature, reply, "alternate", "canonical", "via", kinds=_XML)
    if not original or urlsplit(original).hostname != urlsplit(reply.url).hostname:
        return Entry(key, stamp, identifier=key, detail=(feature, ""))
    # The XML can change where the JSON does not, so only a date can vouch for it.
    dated = (*objects(feature.get("links")), first_object(feature.get("properties")))
    modified = next(filter(None, (text(part.get("updated")) for part in dated)), "")
    return Entry(key, stamp if modified else "", modified, identifier=key, detail=(feature, original))
