"""xml.search and xml.search.suggest."""

import json
from enum import Enum
from itertools import chain

from werkzeug import Response

from jeeves.context import Context
from jeeves.dispatch import Params, Service, Streamed
from jeeves.search import Field
from jeeves.search import Search as Hits
from jeeves.search.suggest import complete, did_you_mean
from jeeves.xml import E, Element, serialize
from services.metadata.criteria import read_criteria
from services.remote.search import search_remotely

# The name of each facet's list and of its items.
FACETS = {
    Field.KEYWORD: ("keywords", "keyword"),
    Field.ORGANISATION: ("orgNames", "orgName"),
    Field.TYPE: ("types", "type"),
    Field.FORMAT: ("formats", "format"),
    Field.SOURCE: ("sources", "source"),
    Field.CATEGORY: ("categories", "category"),
    Field.YEAR: ("years", "year"),
}


def window(request: Params) -> tuple[int, int | None]:
    """The offset and the size of the page asked for. With no paging parameter, there is no limit."""
    size = request.integer("hitsPerPage", None, least=0)
    first, last = request.integer("from", None, least=0), request.integer("to", None, least=0)
    offset = max((first or 1) - 1, 0)
    if last is not None:
        return offset, max(last - offset, 0)
    return offset, None if size is None and first is None else 10 if size is None else size


def summary(hits: Hits, size: int, fields: tuple[Field, ...] = tuple(FACETS)) -> Element:
    lists = (
        E(FACETS[field][0], (E(FACETS[field][1], count=item.count, name=item.value) for item in values))
        for field, values in hits.facets(fields, size).items()
    )
    return E.summary(lists, count=hits.total, type="local", hitsusedforsummary=hits.total)


def remember_search(request: Params, context: Context) -> None:
    """For `metadata.select`. Only in a session that exists: a search alone opens none, and so writes nothing."""
    asked = serialize(request.element).decode()
    if context.session and context.recall("search") != asked:
        with context.site.store.if_able():
            context.remember("search", asked)


class Search(Service):
    """The records that match, with a summary of all of them."""

    def run(self, request: Params, context: Context) -> Element | Streamed:
        if request.flag("remote"):
            return search_remotely(request, context, *window(request))
        remember_search(request, context)  # even if it is refused, lest an earlier one be taken for it
        criteria = read_criteria(request, context.viewer)
        offset, limit = window(request)
        keys = request.integer(
            "maxSummaryKeys", int(self.settings.get("maxSummaryKeys", 10)), least=0, most=10_000
        )
        with context.site.store.snapshot():
            hits = criteria.search(context.catalog)
            head = summary(hits, keys, tuple(FACETS) if request.flag("facets") else (Field.KEYWORD,))
            page = hits.page(criteria.order, offset, limit)
        first, last = (offset + 1, offset + len(page.ids)) if page.ids else (0, 0)
        frame = E.response({"from": first, "to": last, "selected": len(context.recall("selection") or ())})
        brief = not request.flag("fast", default=True)
        return Streamed(frame, chain([head], context.describer.hits(page.ids, page.scores, brief)))


class _Format(Enum):
    XML = "xml"
    JSON = "json"


class Suggest(Service):
    """Ways to finish what is being typed or, failing that, to spell it."""

    def run(self, request: Params, context: Context) -> Element | Response:
        typed, limit = request.text("q", ""), request.integer("limit", 10, least=1, most=100)
        wanted = request.choice("format", _Format, _Format.XML)
        found = complete(context.site.searcher, context.viewer, typed, limit)
        if not found and (corrected := did_you_mean(context.site.searcher, context.viewer, typed)):
            found = [corrected]
        if wanted is _Format.JSON:
            kind = "application/x-suggestions+json; charset=utf-8"
            return Response(json.dumps([typed, found], ensure_ascii=False), content_type=kind)
        return E.suggestions((E.suggestion(text) for text in found), q=typed)
