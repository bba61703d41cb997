"""The `oaipmh` type: the records of an OAI-PMH 2.0 repository."""

import hashlib
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass, replace
from datetime import timedelta
from functools import cached_property
from urllib.parse import parse_qsl, urlsplit

from lxml import etree

from jeeves import dates
from jeeves.errors import BadServerResponse, BadXmlResponse, LimitExceeded, UnknownSchema
from jeeves.harvest import ICON, Entry, Harvested, Harvester, Known, Option, Outcome
from jeeves.harvest.reports import Report
from jeeves.harvest.tally import Tally
from jeeves.net import Http, HttpError, Reply
from jeeves.net.addresses import without_parameters
from jeeves.schemas.standards.dublin_core import DublinCore
from jeeves.store import declared
from jeeves.xml import NS, Element, local_name, serialize, text_of

_ARGUMENTS = ("verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken")
_OVERLAP = timedelta(minutes=1)  # for a source that dates a record a little before it shows it
_BETWEEN_SWEEPS = timedelta(days=7)
_RESTARTS = 2  # of a listing whose token expires, without getting any further


class Refused(BadServerResponse):
    """An error of the protocol's own."""

    def __init__(self, address: str, error: Element) -> None:
        self.code = error.get("code", "")
        super().__init__(f"{address} answered {self.code}: {text_of(error)}")


class _FalseHeaders(BadServerResponse):
    summary = "The source gives several records one identifier"


def _date(value: str) -> str:
    if dates.read(value) is None:
        raise ValueError("is not a date; write it as 2024-01-31")
    return value


@dataclass(frozen=True)
class _Search:
    prefix: str
    set: str
    start: str  # in UTC, or empty
    end: str

    def admits(self, header: Element) -> bool:
        sets = [text_of(spec) + ":" for spec in header.iterfind("{*}setSpec")]
        date = dates.read(header.findtext("{*}datestamp", ""))
        timely = date is None or (self.start <= date.end and date.start <= (self.end or dates.LATEST))
        return timely and (not self.set or any(spec.startswith(self.set + ":") for spec in sets))


class OaiPmh(Harvester):
    """An OAI-PMH repository. After the first run, only what has changed is fetched."""

    name = "oaipmh"
    options = (Option("site/url", check=declared.web_address, required=True), ICON)
    search_options = (
        Option("prefix", spellings=("metadataPrefix",)),
        Option("set"),
        Option("from", check=_date),
        Option("until", check=_date),
    )
    precedence = 5
    _swept = False  # every record has been listed, so one that was not may be gone
    _in_seconds = False

    def entries(self) -> Iterator[Entry]:
        memory, about = self.run.memory, self._ask({"verb": "Identify"}, lenient=True)
        self._in_seconds = "T" in about.findtext("*/{*}granularity", "")
        since = memory.get("since", "") if self.run.known and not memory.get("falseHeaders") else ""
        # Deleted headers tell of removals only if the source keeps them, and never of a record that left a set.
        told = about.findtext("*/{*}deletedRecord", "").strip() == "persistent"
        told = told and not any(search.set or search.end for search in self._searches)
        recent = memory.get("swept", "") > dates.write(dates.now() - _BETWEEN_SWEEPS)
        sweep = not (since and told and recent and memory.get("whole") == self.run.known)
        for search in self._searches:
            yield from self._follow(search, since, sweep)
        self._swept = sweep
        began = dates.read(about.findtext("{*}responseDate", ""))
        memory["since"] = dates.write(began.first - _OVERLAP) if began and began.first.year > 1 else ""
        memory["swept"] = dates.stamp() if sweep else memory["swept"]

    def fetch(self, entry: Entry) -> Harvested:
        record = self._record(entry.key, entry.detail)
        if (document := None if record is None else _document(record)) is None:
            raise BadServerResponse("the source lists the record, but does not give it")
        return _harvested(entry.key, document)

    def is_gone(self, known: Known) -> bool:
        if self._tally.has(known.key):  # and is now stored under another identifier
            return True
        try:
            return self._swept and not any(self._still_has(known.key, search) for search in self._searches)
        except BadServerResponse as error:
            self.run.incomplete(
                known.key, f"it is kept, since the source cannot say whether it is gone: {error}"
            )
            return False

    def ended(self, report: Report) -> None:
        """A record that was not stored, or is deleted here, is in no list of changes: the next run lists all."""
        counts = report.counts
        size = self.run.known + counts[Outcome.ADDED] - counts[Outcome.REMOVED]
        self.run.memory["whole"] = None if report.failures or counts[Outcome.SKIPPED] else size

    def close(self) -> None:
        super().close()
        self._tally.close()

    @classmethod
    def recognises(cls, url: str, reply: Reply | None, http: Http) -> bool:
        if reply and b"OAI-PMH" in reply.content[:2000] and reply.media_type != "text/html":
            return local_name(reply.xml()) == "OAI-PMH"
        if reply is None or "oai" not in url.lower():
            return False
        return (
            local_name(http.get(without_parameters(url, _ARGUMENTS), {"verb": "Identify"}).xml()) == "OAI-PMH"
        )

    @cached_property
    def _tally(self) -> Tally:
        return Tally(self.run)

    @cached_property
    def _searches(self) -> list[_Search]:
        """Without any, the arguments in the node's address are one."""
        given = dict(parse_qsl(urlsplit(self.node.url).query))
        searches = []
        for search in self.node.searches or [given | {"prefix": given.get("metadataPrefix", "")}]:
            first, last = (dates.read(search.get(end, "")) for end in ("from", "until"))
            prefix = search.get("prefix") or self._richest_prefix()
            searches.append(
                _Search(prefix, search.get("set", ""), first.start if first else "", last.end if last else "")
            )
        return searches

    def _richest_prefix(self) -> str:
        """Chosen once, since another format would give the records other identifiers."""
        if "prefix" not in self.run.memory:
            formats = self._ask({"verb": "ListMetadataFormats"}, lenient=True).iterfind("*/{*}metadataFormat")
            iso = (
                f for f in formats if f.findtext("{*}metadataNamespace", "").strip() in (NS["gmd"], NS["gmi"])
            )
            self.run.memory["prefix"] = next((text_of(f.find("{*}metadataPrefix")) for f in iso), "oai_dc")
        return self.run.memory["prefix"]

    def _follow(self, search: _Search, since: str, sweep: bool) -> Iterator[Entry]:
        changed = replace(search, start=max(search.start, since))
        try:
            yield from self._list("ListRecords", changed)
        except (BadXmlResponse, HttpError, LimitExceeded) as error:  # perhaps through one record's fault
            try:
                yield from self._list("ListIdentifiers", search if sweep else changed)
            except BadServerResponse:
                raise error from None
            self.run.warn(self.run.address, f"the records were fetched one by one, because {error}", "list")
            return
        if sweep and since:
            try:
                yield from self._list("ListIdentifiers", search)
            except (Refused, _FalseHeaders):
                yield from self._list("ListRecords", search)

    def _list(self, verb: str, search: _Search) -> Iterator[Entry]:
        """Begins again if a token expires. The engine passes over what it has met."""
        if search.end and search.start > search.end:
            return
        start, end = (d and (f"{d}Z" if self._in_seconds else d[:10]) for d in (search.start, search.end))
        given = {
            "verb": verb,
            "metadataPrefix": search.prefix,
            "set": search.set,
            "from": start,
            "until": end,
        }
        furthest = restarts = 0
        while True:
            try:
                yield from self._pages({name: value for name, value in given.items() if value})
                return
            except Refused as error:
                restarts = 0 if self._tally.count > furthest else restarts + 1
                furthest = max(furthest, self._tally.count)
                if error.code != "badResumptionToken" or restarts >= _RESTARTS:
                    raise

    def _pages(self, arguments: dict[str, str]) -> Iterator[Entry]:
        tally, verb, token, insists = self._tally, arguments["verb"], "", False
        tally.begin()
        while True:
            asked = (
                (arguments if insists else {"verb": verb}) | {"resumptionToken": token}
                if token
                else arguments
            )
            try:
                page = self._ask(asked).find(f"{{*}}{verb}")
            except Refused as error:
                if error.code == "badArgument" and token and not insists:
                    insists = True  # pycsw wants the arguments again beside its token
                    continue
                if error.code != "noRecordsMatch":
                    raise
                tally.goes_on(self.run.address, (), None, "")
                return
            if page is None:
                raise BadXmlResponse(f"{self.run.address} answered {verb} with no list")
            entries = list(self._entries(page, arguments["metadataPrefix"]))
            yield from filter(None, entries)
            size = next((t.get("completeListSize", "") for t in page.iterfind("{*}resumptionToken")), "")
            token = page.findtext("{*}resumptionToken", "").strip()
            announced = int(size) if size.isdecimal() and len(size) < 12 else None
            if token == "0" and announced is not None and tally.count + len(entries) >= announced:
                token = ""  # as pycsw ends a list
            if not tally.goes_on(
                self.run.address, (entry.key for entry in entries if entry), announced, token
            ):
                return

    def _entries(self, page: Element, prefix: str) -> Iterator[Entry | None]:
        """None for an item that cannot be named."""
        headers = list(page.iterfind("{*}header")) or list(page.iterfind("{*}record/{*}header"))
        keys = [header.findtext("{*}identifier", "").strip() for header in headers]
        documents = [_document(header.getparent()) for header in headers]
        # pycsw heads every record of a page as it does the first.
        if false := len(keys) > 1 and len(set(keys)) == 1:
            if local_name(page) == "ListIdentifiers":
                raise _FalseHeaders
            self.run.memory["falseHeaders"] = True
        for key, header, document in zip(keys, headers, documents, strict=True):
            if document is not None and (false or not key):
                key = self._own_identifier(document)
            if not key:
                self.run.fail(self.run.address, "list", "a record has neither an identifier nor content")
                yield None
                continue
            yield Entry(
                key,
                modified="" if false else header.findtext("{*}datestamp", "").strip(),
                content=None if document is None else _harvested(key, document),
                deleted=header.get("status") == "deleted",
                detail=prefix,
            )

    def _own_identifier(self, document: Element) -> str:
        try:
            identifier = self.site.schemas.detect(document, "").extract(document).identifier
        except UnknownSchema:
            identifier = ""
        return identifier or hashlib.sha256(serialize(document)).hexdigest()[:32]

    def _still_has(self, key: str, search: _Search) -> bool:
        try:
            record = self._record(key, search.prefix)
        except Refused:
            return False
        header = None if record is None else record.find("{*}header")
        if header is None or header.get("status") == "deleted":
            return False
        return header.findtext("{*}identifier", "").strip() == key and search.admits(header)

    def _record(self, key: str, prefix: str) -> Element | None:
        root = self._ask({"verb": "GetRecord", "identifier": key, "metadataPrefix": prefix})
        return root.find("{*}GetRecord/{*}record")

    def _ask(self, arguments: dict[str, str], lenient: bool = False) -> Element:
        """With `lenient`, a refusal is returned like any other reply."""
        try:
            reply = self.http.get(without_parameters(self.node.url, _ARGUMENTS), arguments)
        except HttpError as error:
            if error.status >= 500 or b"OAI-PMH" not in error.reply.content[:2000]:
                raise
            reply = error.reply  # some send the protocol's errors with a status to match
        root = reply.xml()
        if local_name(root) != "OAI-PMH":
            raise BadXmlResponse(f"{reply.address} is no OAI-PMH repository: it sent <{local_name(root)}>")
        self.run.address = self.run.address or without_parameters(reply.address, _ARGUMENTS)
        if (refusal := root.find("{*}error")) is not None and not lenient:
            raise Refused(reply.address, refusal)
        return root


def _document(record: Element) -> Element | None:
    document = record.find("{*}metadata/*")
    if document is not None and next(document.iter(f"{{{NS['oai']}}}*"), None) is not None:
        document = deepcopy(document)  # elements without a namespace have fallen into the reply's
        for element in document.iter(f"{{{NS['oai']}}}*"):
            element.tag = local_name(element)
        etree.cleanup_namespaces(document, keep_ns_prefixes=filter(None, document.nsmap))
    return document


def _harvested(key: str, document: Element) -> Harvested:
    """Dublin Core's first identifier may be an ISBN or a report's number, and so names no record."""
    return Harvested(document, identifier=key if DublinCore().detect(document) else "", fallback=key)
