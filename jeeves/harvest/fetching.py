"""Fetches entries a few at a time, and turns them into records that are ready to store."""

import logging
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass, replace
from datetime import datetime

from jeeves import dates
from jeeves.catalog import Holdings, Prepared
from jeeves.catalog.prepare import as_bytes, identifier_for
from jeeves.catalog.workshop import Job, Workshop
from jeeves.errors import BadFormat, BadServerResponse, JeevesError, UnknownSchema, XsdInvalid
from jeeves.harvest.harvester import Entry, Harvested, Harvester
from jeeves.harvest.reports import Outcome
from jeeves.harvest.stamps import is_settled, stamp_of

log = logging.getLogger(__name__)

_SLOW = 1.0  # seconds
_AHEAD = 4  # entries waiting for each fetching thread


@dataclass(frozen=True, slots=True)
class Fetched:
    entry: Entry
    harvested: Harvested
    prepared: Prepared
    stamp: str
    settled: bool
    named_by_key: bool  # neither the document nor its source gave an identifier


@dataclass(frozen=True)
class Failed:
    entry: Entry
    outcome: Outcome
    stage: str
    error: Exception


@dataclass(frozen=True)
class Unchanged:
    """The source has said that what is stored is still right."""

    entry: Entry


Result = Fetched | Failed | Unchanged
_Reply = tuple[Harvested | Exception | None, datetime]


class Fetching:
    """Records come out in the order that their entries went in."""

    def __init__(self, site: Holdings, harvester: Harvester) -> None:
        self._harvester, self._node = harvester, harvester.node
        self._pool = ThreadPoolExecutor(
            max(harvester.fetchers, 1), thread_name_prefix=f"fetch-{self._node.id}"
        )
        self._asked: deque[tuple[Entry, Future[_Reply] | _Reply]] = deque()
        self._workshop: Workshop[tuple[Entry, Harvested, datetime]] = Workshop(site)
        self._options = {
            "stylesheet": self._node.text("content/importxslt"),
            "validate": self._node.flag("options/validate"),
        }

    def __enter__(self) -> "Fetching":
        return self

    def __exit__(self, *_: object) -> None:
        self._pool.shutdown(cancel_futures=True)
        self._workshop.__exit__()

    def put(self, entry: Entry) -> None:
        at_hand = entry.content is not None or self._harvester.is_local
        self._asked.append((entry, self._fetch(entry) if at_hand else self._pool.submit(self._fetch, entry)))
        if not self._harvester.run.known:
            self._workshop.expect(self._harvester.run.expected)

    def take(self, everything: bool = False, hurry: bool = False) -> Iterator[Result | None]:
        """What is ready. It waits if too much is under way. `hurry` waits for all that has been fetched.

        None says that the source is slow, so that what has come need not wait to be stored.
        """
        allowed = 0 if everything else self._harvester.fetchers * _AHEAD
        while self._asked:
            entry, asked = self._asked[0]
            if isinstance(asked, Future) and not asked.done() and len(self._asked) <= allowed:
                break
            if isinstance(asked, Future) and not wait([asked], _SLOW).done:
                yield from self._prepared(everything=True)
                yield None
            got, began = asked.result() if isinstance(asked, Future) else asked
            self._asked.popleft()
            if isinstance(got, Harvested):
                light = replace(entry, content=None), replace(got, document=b""), began  # a batch keeps these
                self._workshop.put(light, self._job(entry, got))
            elif got is None and entry.known:
                yield Unchanged(entry)
            else:
                yield _failed(entry, "fetch", got or BadServerResponse("the source sent nothing"))
        yield from self._prepared(everything or hurry)

    def _prepared(self, everything: bool) -> Iterator[Result]:
        for (entry, got, began), made in self._workshop.take(everything):
            if isinstance(made, Exception):
                yield _failed(entry, "parse", made)
                continue
            stamp = entry.stamp if got.stamp is None else got.stamp
            modified = entry.modified if got.modified is None else got.modified
            settled, by_key = is_settled(stamp, modified, began), made.uuid == self._made_up(entry, got)
            yield Fetched(entry, got, made, stamp_of(stamp, modified), settled, by_key)

    def _fetch(self, entry: Entry) -> _Reply:
        began = dates.now()
        try:
            self._harvester.run.check_stop()
            return entry.content or self._harvester.fetch(entry), began
        except Exception as error:
            return error, began

    def _job(self, entry: Entry, got: Harvested) -> Job:
        fallback = got.fallback or self._made_up(entry, got)
        own = {"identifier": got.identifier or entry.identifier, "fallback": fallback}
        return Job(as_bytes(got.document), entry.place, self._options | own)

    def _made_up(self, entry: Entry, got: Harvested) -> str:
        """The identifier for a document without one, unless the source has named it."""
        if got.identifier or entry.identifier or got.fallback:
            return ""
        return identifier_for(entry.key if "://" in entry.key else f"{self._node.uuid} {entry.key}")


def _failed(entry: Entry, stage: str, error: Exception) -> Failed:
    if isinstance(error, XsdInvalid):
        return Failed(entry, Outcome.INVALID, "validate", error)
    if isinstance(error, UnknownSchema):
        return Failed(entry, Outcome.UNKNOWN_SCHEMA, "parse", error)
    if not isinstance(error, JeevesError | OSError):
        log.error("%s failed unexpectedly", entry.place, exc_info=error)
    unreadable = isinstance(error, BadFormat) or stage == "parse"
    return Failed(entry, Outcome.BAD_FORMAT if unreadable else Outcome.UNRETRIEVABLE, stage, error)
