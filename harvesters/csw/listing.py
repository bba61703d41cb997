"""Lists one search, in as many passes as it takes to meet every record that the server announces."""

import hashlib
import sqlite3
import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import replace

from harvesters.csw.paging import Walk
from harvesters.csw.replies import Listed, Page
from harvesters.csw.server import Question, Server
from jeeves.errors import BadServerResponse, LimitExceeded
from jeeves.harvest import Entry, Harvested, Run
from jeeves.xml import NS

_WORTH_A_PAGE = 5  # records wanted from one stretch of a listing
_DIGESTS_AT_ONCE = 1000


class Stretch:
    """A page's worth of a listing. Once several of its records are wanted, all are fetched in one request."""

    def __init__(self, server: Server, question: Question, start: int, size: int) -> None:
        self._fetch = lambda schema: server.page(replace(question, schema=schema), start, size)
        self._lock = threading.Lock()
        self._wanted: Counter[str] = Counter()
        self._records: dict[tuple[str, str], Listed] = {}

    def keep(self, schema: str, record: Listed) -> None:
        self._records[schema, record.identifier] = record

    def take(self, schema: str, identifier: str) -> Listed | None:
        with self._lock:
            if (schema, identifier) not in self._records:
                self._wanted[schema] += 1
                if self._wanted[schema] == _WORTH_A_PAGE:
                    with suppress(BadServerResponse, LimitExceeded):  # each is then asked for by itself
                        for record in self._fetch(schema).records:
                            self.keep(schema, record)
            return self._records.pop((schema, identifier), None)


class Listing:
    """`question` asks for whole records. `earlier` is how many the searches before this one announced."""

    def __init__(self, server: Server, run: Run, question: Question, page_size: int, earlier: int) -> None:
        self.question, self._server, self._run = question, server, run
        self._page_size, self._earlier = page_size, earlier
        self.total = 0
        self.adds_up = False  # it met as many records as were announced
        self.is_certain = False  # and in one reply, so that none can have slipped between pages
        self._count, self._met_nameless = 0, False

    def entries(self) -> Iterator[Entry]:
        with closing(
            sqlite3.connect("", check_same_thread=False)
        ) as seen:  # on disk, however large the source
            seen.execute("CREATE TABLE seen (key TEXT PRIMARY KEY) WITHOUT ROWID")
            for number, question in enumerate(self._passes()):
                light = question.schema == NS["copy"] and question.element_set != "full"
                size = max(_DIGESTS_AT_ONCE * light, self._page_size)
                walk = Walk(self._server, question, size, wary=number > 0)
                for position, page in walk:
                    self.total = page.matched or 0
                    if page.matched is not None:
                        self._run.expect(self._earlier + self.total)
                    for entry in self._on_page(walk.question, position, page):
                        if seen.execute("INSERT OR IGNORE INTO seen VALUES (?)", (entry.key,)).rowcount:
                            self._count += 1
                            yield entry
                self.question = replace(self.question, ordered=walk.question.ordered)
                if self._count >= self.total and (walk.totals or not walk.failures):
                    self.adds_up = bool(walk.totals)
                    self.is_certain = walk.is_one_page and not number
                    return
        self._report(walk)

    def _passes(self) -> Iterator[Question]:
        """A server may leave out of one schema the records that it cannot convert, but lists all in Dublin Core."""
        first_run = not self._run.known
        if first_run:
            yield self.question
        yield replace(self.question, element_set="summary")
        if self._met_nameless and not first_run:
            yield self.question
        yield replace(self.question, element_set="summary", schema=self._server.capabilities.plain_schema)

    def _on_page(self, asked: Question, position: int, page: Page) -> Iterator[Entry]:
        whole = replace(self.question, ordered=asked.ordered)
        for start in range(0, len(page.records), self._page_size):
            stretch = Stretch(self._server, whole, position + start, self._page_size)
            for record in page.records[start : start + self._page_size]:
                content = Harvested(record.document) if record.document else None
                if record.is_converted:  # fetching decides which form to store
                    stretch.keep(asked.schema, record)
                    content = None
                if record.identifier:
                    key = record.identifier
                elif record.document:
                    key = f"sha256:{hashlib.sha256(record.document).hexdigest()}"
                else:
                    self._met_nameless = True
                    continue
                yield Entry(
                    key,
                    record.digest,
                    record.modified,
                    identifier=record.identifier,
                    content=content,
                    detail=stretch,
                )

    def _report(self, last: Walk) -> None:
        address = self._server.address
        if last.failures and not self._count:
            raise last.failures[0][1]
        if last.broken_off:
            self._run.incomplete(address, last.broken_off)
            return
        for position, error in last.failures:
            self._run.fail(f"{address} (record {position})", "list", error)
        if not last.failures:
            cause = f"the server announced {self.total} records and listed {self._count}"
            self._run.warn(address, f"{cause}; each record that seems gone is checked by itself", "list")
