"""Records as the API's items."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime

from jeeves import dates
from jeeves.catalog import Attachment, Catalog, Record
from jeeves.catalog.info import Describer
from jeeves.context import Context
from jeeves.dispatch import Params
from jeeves.schemas import Fields
from jeeves.schemas.convert import filled, is_download, is_web
from jeeves.schemas.geojson import to_feature
from services.ogcapi.criteria import CRITERIA, read_order, read_query
from services.ogcapi.links import COLLECTION, GEOJSON, HTML, ITEMS, XML, Json, Links, item_path, profile

DEFAULT_LIMIT = 10


class Items:
    def __init__(self, catalog: Catalog, context: Context, links: Links) -> None:
        self._catalog, self._site, self._context, self._links = catalog, catalog.site, context, links
        self._describer = Describer(catalog, context.base_url)

    def page(self, request: Params) -> Json:
        limit = min(
            request.integer("limit", DEFAULT_LIMIT, least=1, most=10**18), self._site.limits.page_size
        )
        offset = request.integer("offset", 0, least=0)
        search = self._catalog.search(read_query(request))
        features = self.features(self._site.records.get(search.page(read_order(request), offset, limit).ids))
        asked = [*((n, text) for n in (*CRITERIA, "sortby") for text in request.texts(n)), ("limit", limit)]
        links = self._links.own(ITEMS, GEOJSON, [*asked, ("offset", offset)])
        if offset:
            links.append(self._links.to("prev", ITEMS, GEOJSON, [*asked, ("offset", max(offset - limit, 0))]))
        if offset + limit < search.total:
            links.append(self._links.to("next", ITEMS, GEOJSON, [*asked, ("offset", offset + limit)]))
        return {
            "type": "FeatureCollection",
            "timeStamp": f"{dates.stamp()}Z",
            "numberMatched": search.total,
            "numberReturned": len(features),
            "features": features,
            "links": [*links, self._links.to("collection", COLLECTION), profile("ogc-record")],
        }

    def features(self, records: Sequence[Record]) -> list[Json]:
        ids = [record.id for record in records]
        cards, files = self._site.records.cards(ids), self._site.records.attachments(ids)
        return [
            to_feature(cards[r.id], identifier=r.uuid, modified=r.date_stamp)
            | {"links": [*self._own_links(r), *self._resource_links(r, cards[r.id], files.get(r.id, ()))]}
            for r in records
        ]

    def _own_links(self, record: Record) -> list[Json]:
        path, touched = item_path(record.uuid), datetime.fromtimestamp(record.touched // 1_000_000, UTC)
        return [
            *self._links.own(path, GEOJSON),
            self._links.exact("alternate", path, XML)
            | {"title": record.schema, "updated": f"{dates.write(touched)}Z"},
            {
                "rel": "canonical",
                "type": HTML,
                "href": self._context.service_url("metadata.show", uuid=record.uuid),
            },
            self._links.to("collection", COLLECTION),
            profile("ogc-record"),
        ]

    def _resource_links(self, record: Record, card: Fields, files: Sequence[Attachment]) -> Iterator[Json]:
        for link in card.links:
            if is_web(href := self._describer.address(record, link.url, files)):
                rel = "enclosure" if is_download(link) else "related"
                more = {"title": link.name, "description": link.description, "protocol": link.protocol}
                yield {"rel": rel, "href": href, **filled(more)}
        for thumbnail in card.thumbnails:
            if is_web(href := self._describer.address(record, thumbnail.url, files)):
                yield {"rel": "preview", "href": href}
