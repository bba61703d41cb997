"""Answers the six verbs. Everyone is given the same repository: the public records."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from werkzeug import Response

from jeeves import dates
from jeeves.catalog.changes import Changes, Item, Selection
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.dispatch.results import in_namespace
from jeeves.limits import MB
from jeeves.xml import NS, E, Element, serialize
from services.oaipmh.arguments import SECOND, Listing, Refusal, datestamp, read_arguments, read_listing
from services.oaipmh.formats import Offer

Parts = Sequence[Element | bytes]

_PAGE_BYTES = 4 * MB  # a page ends with the record that takes it past this
_LOCATION = {"xsi:schemaLocation": f"{NS['oai']} http://www.openarchives.org/OAI/2.0/OAI-PMH.xsd"}
_ADDRESS = re.compile(r"[^\s<>,;]+@[^\s<>,;]+")
_NO_ADDRESS = "nobody@example.invalid"


class Provider(Service):
    """OAI-PMH, by GET or by a posted form."""

    def run(self, request: Params, context: Context) -> Response:
        answer, arguments = _Answer(context, int(self.settings["pageSize"])), {}
        try:
            arguments = read_arguments(request)
            body, parts = E(arguments["verb"]), answer.verbs[arguments["verb"]](arguments)
        except Refusal as refusal:
            body, parts = E.error(str(refusal), code=refusal.code), ()
            if refusal.code in ("badVerb", "badArgument"):  # clause 3.2
                arguments = {}
        echo = E.request(answer.address, arguments)
        frame = E("OAI-PMH", _LOCATION, E.responseDate(datestamp(answer.moment)), echo, body)
        return in_namespace(NS["oai"], frame, parts, body)


class _Answer:
    def __init__(self, context: Context, page_size: int) -> None:
        self._context, self._site, self._page_size = context, context.site, page_size
        self._changes, self._offer = Changes(context.site), Offer(context.site)
        self.address = context.service_url(context.service)
        self.moment = int(dates.now().timestamp()) * SECOND
        self.verbs: dict[str, Callable[[dict[str, str]], Parts]] = {
            "Identify": self._identify,
            "ListMetadataFormats": self._formats,
            "ListSets": self._sets,
            "GetRecord": self._record,
            "ListIdentifiers": self._list,
            "ListRecords": self._list,
        }

    def _identify(self, arguments: dict[str, str]) -> Parts:
        settings, oldest = self._context.settings, self._changes.page(Selection(), 1)
        return [
            E.repositoryName(settings.text("site/name")),
            E.baseURL(self.address),
            E.protocolVersion("2.0"),
            *map(E.adminEmail, _ADDRESS.findall(settings.text("feedback/email")) or [_NO_ADDRESS]),
            # The day before, since a harvester may begin from here while an earlier write is under way.
            E.earliestDatestamp(datestamp((oldest[0].touched if oldest else self.moment) - 86400 * SECOND)),
            E.deletedRecord("persistent"),
            E.granularity("YYYY-MM-DDThh:mm:ssZ"),
        ]

    def _formats(self, arguments: dict[str, str]) -> Parts:
        item = self._item(arguments["identifier"]) if "identifier" in arguments else None
        return [
            E.metadataFormat(
                E.metadataPrefix(f.prefix), E.schema(f.location), E.metadataNamespace(f.namespace)
            )
            for f in self._offer.formats
            if item is None or f.suits(item)
        ]

    def _sets(self, arguments: dict[str, str]) -> Parts:
        if "resumptionToken" in arguments:
            raise Refusal("badResumptionToken", "The list of sets has one page")
        if not self._offer.sets:
            raise Refusal("noSetHierarchy", "This catalogue has no categories")
        return [
            E.set(E.setSpec(spec), E.setName(category.labels.get(self._context.language) or category.name))
            for spec, category in self._offer.sets.items()
        ]

    def _record(self, arguments: dict[str, str]) -> Parts:
        with self._site.store.snapshot():
            item, format = (
                self._item(arguments["identifier"]),
                self._offer.format(arguments["metadataPrefix"]),
            )
            if not format.suits(item):
                raise Refusal("cannotDisseminateFormat", f"This record is not to be had as {format.prefix}")
            return list(self._offer.records([item], format))

    def _item(self, identifier: str) -> Item:
        if item := self._changes.find(identifier):
            return item
        raise Refusal("idDoesNotExist", "No public record has this identifier")

    def _list(self, arguments: dict[str, str]) -> Parts:
        listing, whole = read_listing(arguments), arguments["verb"] == "ListRecords"
        selection = self._selection(listing)
        if parts := self._page(listing, selection, whole, may_end=False):
            return parts
        # A write takes its date before it commits. Were the list to end meanwhile, the next harvest would
        # begin after that date and never see it.
        self._site.writer.fence()
        if parts := self._page(listing, selection, whole, may_end=True):
            return parts
        raise Refusal("noRecordsMatch", "No record fits the request")

    def _selection(self, listing: Listing) -> Selection:
        format, category = self._offer.format(listing.prefix), self._offer.sets.get(listing.set)
        if listing.set and not category:
            code = "noRecordsMatch" if self._offer.sets else "noSetHierarchy"
            raise Refusal(code, f"There is no set {listing.set}")
        return Selection(listing.after, listing.until, category, format.schema)

    def _page(self, listing: Listing, selection: Selection, whole: bool, may_end: bool) -> Parts:
        with self._site.store.snapshot():
            items = self._changes.page(selection, self._page_size + 1)
            if not items or (len(items) <= self._page_size and not may_end):
                return []
            some = items[: self._page_size]
            parts = _within_size(
                self._offer.records(some, self._offer.format(listing.prefix))
                if whole
                else (serialize(self._offer.header(item)) for item in some)
            )
            given = listing.cursor + len(parts)
            if len(parts) == len(items):
                end = E.resumptionToken(completeListSize=given, cursor=listing.cursor)
                return [*parts, end] if listing.cursor else parts
            size = max(listing.size or self._changes.count(selection), given + 1)
        rest = replace(listing, after=items[len(parts) - 1].position, cursor=given, size=size)
        return [*parts, E.resumptionToken(rest.token(), completeListSize=size, cursor=listing.cursor)]


def _within_size(parts: Iterable[bytes]) -> list[bytes]:
    taken, room = [], _PAGE_BYTES
    for part in parts:
        taken.append(part)
        if (room := room - len(part)) < 0:
            break
    return taken
