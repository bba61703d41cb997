"""rss.search, rss.latest and google.kml."""

from jeeves import __version__
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter
from jeeves.search import EVERYTHING, Field, Sort
from jeeves.xml import E, Element
from services.metadata.criteria import Criteria, read_criteria
from services.metadata.entries import entries
from services.metadata.search import window

_LATEST = Criteria(EVERYTHING, (Sort(Field.CHANGED, descending=True),), "n")


class Search(Service):
    """The first records that match the parameters of xml.search."""

    def run(self, request: Params, context: Context) -> Element:
        offset, limit = window(request)
        limit = int(self.settings.get("maxSummaryKeys", 10)) if limit is None else limit
        return _feed("search", request, context, read_criteria(request, context.viewer), offset, limit)


class Latest(Service):
    """The records that changed last. They are read afresh for each caller, since rights differ."""

    def run(self, request: Params, context: Context) -> Element:
        limit = request.integer("maxItems", int(self.settings.get("maxItems", 20)), least=0)
        return _feed("latest", request, context, _LATEST, 0, limit)


class Layers(Service):
    """One record with its map layers, or with those that are named."""

    def run(self, request: Params, context: Context) -> Element:
        with context.site.store.snapshot():
            (entry,) = entries(context, [context.catalog.viewable(request.record_key())])
        if asked := request.text("layers", ""):
            wanted = {asked, *map(str.strip, asked.split(","))}
            for layer in entry.findall("layer"):
                if layer.get("name") not in wanted:
                    entry.remove(layer)
            if entry.find("layer") is None:
                raise BadParameter("layers", asked, "names no WMS layer of the record")
        return entry


def _feed(
    kind: str, request: Params, context: Context, criteria: Criteria, offset: int, limit: int
) -> Element:
    site, name = context.site, context.settings.text("site/name")
    with site.store.snapshot():
        page = criteria.search(context.catalog).page(
            criteria.order, offset, min(limit, site.limits.page_size)
        )
        return E.feed(
            entries(context, site.records.get(page.ids)),
            kind=kind,
            site=name,
            publisher=context.settings.text("site/organization") or name,
            generator=f"Jeeves Catalog {__version__}",
            georss=request.text("georss", "").lower(),
        )
