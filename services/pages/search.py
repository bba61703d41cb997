"""The home page, the results of a search, and those results as CSV."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from functools import lru_cache
from urllib.parse import urlencode

from jeeves import words
from jeeves.catalog.reader import in_chunks
from jeeves.context import Context
from jeeves.dispatch import Download, Params, Service
from jeeves.dispatch.faults import is_secret
from jeeves.regions import regions
from jeeves.search import EVERYTHING, Field, Sort
from jeeves.search import Search as Hits
from jeeves.search.suggest import did_you_mean
from jeeves.spreadsheets import CSV, csv_lines
from jeeves.xml import E, Element, local_name, parse
from services.metadata.criteria import read_criteria
from services.metadata.search import remember_search, window
from services.pages import maps
from services.pages.hits import Lister

Pairs = list[tuple[str, str]]

# The parameter that narrows a search to one value of each facet.
_FACETS = {
    Field.CATEGORY: "category",
    Field.KEYWORD: "keyword",
    Field.ORGANISATION: "orgName",
    Field.TYPE: "type",
    Field.FORMAT: "format",
    Field.YEAR: "year",
    Field.SOURCE: "siteId",
}
_NOT_ASKED = ("page", "from", "to", "done", "param", "forward")
_NO_FILTERS = ("any", "sortby", "sortorder", "hitsperpage", "relation", "similarity", "fast")
_MOST_HITS = 100
_NEWEST = (Sort(Field.CHANGED, descending=True),)
_COLUMNS = (
    "identifier title abstract type keywords organisations formats west south east north modified source url"
)


class Home(Service):
    """The featured and the latest records, and the ways into the rest."""

    def run(self, request: Params, context: Context) -> Element:
        lister = Lister(context)
        with context.site.store.snapshot():
            everything = context.catalog.search(EVERYTHING)
            featured = read_criteria(Params.of(featured="true"), context.viewer).search(context.catalog)
            return E.response(
                E.featured(lister.hits(featured.page(_NEWEST, 0, 3).ids, length=140)),
                E.latest(lister.hits(everything.page(_NEWEST, 0, 6).ids, length=170)),
                _facets(everything, (Field.CATEGORY, Field.KEYWORD, Field.SOURCE), 16, [], lister),
                total=everything.total,
            )


class Results(Service):
    """One page of the records that match, with the links that narrow, widen and page the search."""

    def run(self, request: Params, context: Context) -> Element:
        asked, lister = _asked(request), Lister(context)
        remember_search(request, context)
        criteria = read_criteria(request, context.viewer)
        offset, size = window(request)
        size = min(size or int(self.settings.get("hitsPerPage", 10)), _MOST_HITS)
        offset = (request.integer("page", 1, least=1, most=10**7) - 1) * size or offset
        with context.site.store.snapshot():
            hits = criteria.search(context.catalog)
            facets = list(_facets(hits, tuple(_FACETS), 15, asked, lister))
            pages = -(-hits.total // size)
            if offset >= hits.total:  # a link made when there were more
                offset = max(pages - 1, 0) * size
            listed = lister.hits(hits.page(criteria.order, offset, size).ids, hits.matched_words())
        selection = set(context.recall("selection") or ())
        for hit in listed:
            if hit.get("uuid") in selection:
                hit.set("selected", "true")
        return E.response(
            listed,
            facets,
            _filters(asked, lister, context.language),
            None if hits.total else _spelling(request.text("any", ""), context),
            (E.area(maps.sides(r.box)) for id in request.integers("region") for r in regions() if r.id == id),
            E.query(urlencode(asked)),
            E.paging(
                urlencode([*(p for p in asked if p[0].lower() != "hitsperpage"), *_size(request, size)])
            ),
            total=hits.total,
            page=offset // size + 1,
            pages=pages,
            selected=len(selection),
        )


class LastSearch(Service):
    """The request, or the session's last search if the request only names a page."""

    def run(self, request: Params, context: Context) -> Element:
        last = context.recall("search")
        if not last or any(name.lower() != "hitsperpage" for name, _ in _asked(request)):
            return request.element
        earlier = _asked(Params(parse(last.encode())))
        return E.request(map(deepcopy, request.element), (E(name, value) for name, value in earlier))


class Regions(Service):
    """The named regions, in the alphabetical order of the page's language."""

    def run(self, request: Params, context: Context) -> Element:
        return deepcopy(_regions(context.language))


class Spreadsheet(Service):
    """Every record that matches, a row each."""

    def run(self, request: Params, context: Context) -> Download:
        criteria = read_criteria(request, context.viewer)
        with context.site.store.snapshot():
            ids = criteria.search(context.catalog).page(criteria.order).ids
        return Download("records.csv", csv_lines(_COLUMNS.split(), _rows(ids, context)), CSV)


def _rows(ids: Sequence[int], context: Context) -> Iterator[Sequence[object]]:
    lister, read = Lister(context), context.site.records
    for chunk in in_chunks(ids):
        with context.site.store.snapshot():
            records, cards = context.catalog.visible(read.get(chunk)), read.cards(chunk)
        for record in records:
            card = cards[record.id]
            box = card.box
            yield (
                record.uuid,
                *lister.wording(card),
                card.type,
                *("; ".join(values) for values in (card.keywords, card.organisations, card.formats)),
                *((box.west, box.south, box.east, box.north) if box else (None,) * 4),
                record.date_stamp,
                lister.sources.get(record.source),
                context.service_url("metadata.show", uuid=record.uuid),
            )


def _asked(request: Params) -> Pairs:
    """The search itself, whichever page of it is shown."""
    pairs = ((local_name(child), (child.text or "").strip()) for child in request.element.iterchildren("*"))
    kept = (p for p in pairs if p[1] and p[0].lower() not in _NOT_ASKED and not is_secret(p[0]))
    return list(dict.fromkeys(kept))


def _size(request: Params, size: int) -> Pairs:
    return [("hitsPerPage", str(size))] if request.has(("hitsPerPage", "to")) else []


def _facets(
    hits: Hits, fields: Sequence[Field], size: int, asked: Pairs, lister: Lister
) -> Iterator[Element]:
    chosen = {(name, words.fold(value)) for name, value in asked}
    for field, values in hits.facets(fields, size).items():
        name = _FACETS[field]
        items = [
            E.item(label, value=item.value, count=item.count)
            for item in values
            if (name, words.fold(item.value)) not in chosen and (label := _label(name, item.value, lister))
        ]
        if items:
            yield E.facet(items, name=name)


def _filters(asked: Pairs, lister: Lister, language: str) -> Iterator[Element]:
    for name, value in asked:
        if name.lower() not in _NO_FILTERS:
            label = _label(name, value, lister) or value
            if name == "region":
                label = next((r.text for r in _regions(language) if r.get("value") == value), value)
            yield E.filter(label, name=name, without=urlencode([p for p in asked if p != (name, value)]))


def _label(name: str, value: str, lister: Lister) -> str:
    """Empty for a source that the site has no name for."""
    if name == "siteId":
        return lister.sources.get(value, "")
    if name == "category":
        return lister.categories.get(value, value)
    return lister.kind(value) if name == "type" else value


def _spelling(typed: str, context: Context) -> Element | None:
    better = typed and did_you_mean(context.site.searcher, context.viewer, typed)
    return E.didYouMean(better) if better else None


@lru_cache(16)
def _regions(language: str) -> Element:
    named = [(region.labels.get(language, region.labels["en"]), region.id) for region in regions()]
    named.sort(key=lambda pair: words.fold(pair[0]))
    return E.regions(E.option(name[:1].upper() + name[1:], value=id) for name, id in named)
