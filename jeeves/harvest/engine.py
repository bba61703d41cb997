"""The one harvest engine: it walks a listing, fetches what may have changed, and removes what has gone."""

import logging
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import AbstractContextManager, ExitStack
from dataclasses import dataclass, replace

from jeeves import dates
from jeeves.catalog import Holdings
from jeeves.catalog.prepare import identifier_for
from jeeves.errors import BadFormat, JeevesError, UnknownSchema, XsdInvalid
from jeeves.harvest.harvester import Entry, Harvester, Known
from jeeves.harvest.intake import Fetched, Intake
from jeeves.harvest.ledger import Ledger
from jeeves.harvest.reports import Outcome
from jeeves.harvest.stamps import is_settled, stamp_of
from jeeves.net import HttpError, Stopped, Unreachable

log = logging.getLogger(__name__)

_BATCH_RECORDS, _BATCH_BYTES, _BATCH_SECONDS = 200, 8 * 1024 * 1024, 1.0
_MASS_REMOVAL = 10  # more records than this, and over half of the node's, wait for an Administrator
_SILENCES = 20  # fetches in a row that get no answer, after which the source is taken to be down


@dataclass(frozen=True)
class _Failure:
    outcome: Outcome
    stage: str
    error: Exception


class Engine:
    """For one run. `check_lease` raises if this process may no longer write for the node."""

    def __init__(self, site: Holdings, harvester: Harvester, check_lease: Callable[[], None]) -> None:
        self._site, self._harvester, self._check_lease = site, harvester, check_lease
        self._node, self._run = harvester.node, harvester.run
        self._ledger = Ledger(site.store, self._node)
        self._intake = Intake(site, self._node, self._run, self._ledger)
        self._pending: deque[tuple[Entry, Future[Fetched | _Failure | None]]] = deque()
        self._batch: list[Fetched] = []
        self._batch_bytes, self._batch_began = 0, 0.0
        self._unread = 0  # entries that could not be fetched, and might be any of the missing records
        self._silences = 0
        self._run.known = self._ledger.size

    def harvest(self) -> None:
        """Raises if the listing fails. What was fetched until then is stored, and nothing is removed."""
        with ExitStack() as stack:
            stack.callback(self._ledger.close)
            pool = ThreadPoolExecutor(self._harvester.fetchers, thread_name_prefix=f"fetch-{self._node.id}")
            stack.callback(pool.shutdown, cancel_futures=True)
            if not self._run.dry:
                with self._writing():  # this run decides afresh what is missing
                    self._site.store.sql(
                        "UPDATE harvest_item SET held = 0 WHERE node = ? AND held = 1", (self._node.id,)
                    )
            try:
                for entry in self._harvester.entries():
                    self._run.check_stop()
                    self._meet(entry, pool)
                    self._collect(self._harvester.fetchers * 4)
            finally:
                try:
                    self._collect(0)
                finally:
                    self._flush()
            self._run.check_stop()
            if self._run.complete:
                self._remove_missing()

    def _meet(self, entry: Entry, pool: ThreadPoolExecutor) -> None:
        ledger = self._ledger
        if not ledger.is_new(entry.key):
            return
        known = ledger.known(entry.key)
        if entry.deleted:
            if known:
                ledger.mark(known.record, "withdrawn")
            return
        if known and ledger.claimant(known.uuid):
            known = None  # its record has turned up under another key
        unsure = known is None or entry.content is not None  # content at hand is surer than any stamp
        if (
            known
            and not unsure
            and self._harvester.is_current(entry, known, stamp_of(entry.stamp, entry.modified))
        ):
            self._unchanged(entry, known)
        else:
            entry = replace(entry, known=known)
            self._pending.append((replace(entry, content=None), pool.submit(self._fetch, entry)))

    def _unchanged(self, entry: Entry, known: Known) -> None:
        if not self._ledger.claimant(known.uuid):
            self._ledger.claim(known.uuid, entry.address or entry.key)
        self._run.note(Outcome.UNCHANGED)

    def _fetch(self, entry: Entry) -> Fetched | _Failure | None:
        """In a worker thread."""
        node, stage, began = self._node, "fetch", dates.now()
        try:
            self._run.check_stop()
            got = entry.content or self._harvester.fetch(entry)
            if got is None:
                return None
            stage = "parse"
            prepared = self._site.preparer.prepare(
                got.document,
                entry.address or entry.key,
                identifier=got.identifier or entry.identifier,
                fallback=identifier_for(entry.key if "://" in entry.key else f"{node.uuid} {entry.key}"),
                stylesheet=node.text("content/importxslt"),
                validate=node.flag("options/validate"),
            )
        except Exception as error:
            return _failure(error, stage)
        stamp = entry.stamp if got.stamp is None else got.stamp
        modified = entry.modified if got.modified is None else got.modified
        return Fetched(
            replace(entry, content=None, detail=None),
            replace(got, document=b""),
            prepared,
            stamp_of(stamp, modified),
            is_settled(stamp, modified, began),
        )

    def _collect(self, allowed: int) -> None:
        """Take finished fetches in the order of the listing, waiting until at most `allowed` are under way."""
        while self._pending and (len(self._pending) > allowed or self._pending[0][1].done()):
            entry, future = self._pending.popleft()
            result = future.result()
            if isinstance(result, _Failure):
                self._failed(entry, result)
                continue
            self._silences = 0
            if result is not None:
                self._batch_began = self._batch_began if self._batch else time.monotonic()
                self._batch.append(result)
                self._batch_bytes += result.prepared.size
            elif entry.known:
                self._unchanged(entry, entry.known)
            else:
                self._failed(
                    entry, _Failure(Outcome.UNRETRIEVABLE, "fetch", BadFormat("the source sent nothing"))
                )
            if len(self._batch) >= _BATCH_RECORDS or self._batch_bytes >= _BATCH_BYTES or self._is_overdue():
                self._flush()
        if self._is_overdue():
            self._flush()

    def _is_overdue(self) -> bool:
        return bool(self._batch) and time.monotonic() - self._batch_began > _BATCH_SECONDS

    def _failed(self, entry: Entry, failure: _Failure) -> None:
        error = failure.error
        self._ledger.spare(entry.key, entry.identifier)
        if isinstance(error, Stopped):
            return
        cause = error if isinstance(error, JeevesError | OSError) else f"{type(error).__name__}: {error}"
        self._run.note(failure.outcome, entry.address or entry.key, failure.stage, cause)
        vanished = isinstance(error, FileNotFoundError) or (
            isinstance(error, HttpError) and error.status in (404, 410)
        )
        if failure.outcome is Outcome.UNRETRIEVABLE and not (vanished or entry.identifier):
            self._unread += 1
        self._silences = self._silences + 1 if isinstance(error, Unreachable) else 0
        if self._silences == _SILENCES and self._harvester.removes_missing:
            raise Unreachable(f"the source has stopped answering: {error}")

    def _flush(self) -> None:
        batch, self._batch, self._batch_bytes = self._batch, [], 0
        if not batch:
            return
        with self._writing():
            verdicts = self._intake.store(batch)
        for fetched, verdict in zip(batch, verdicts, strict=True):
            told = verdict.cause or (verdict.change and self._run.dry)
            cause = verdict.cause or fetched.prepared.title
            self._run.note(verdict.outcome, fetched.address if told else "", "store", cause)
            for warning in (
                (*fetched.harvested.warnings, *fetched.prepared.warnings) if verdict.change else ()
            ):
                self._run.warn(fetched.address, warning)
            self._harvester.stored(fetched.entry, verdict.outcome)

    def _remove_missing(self) -> None:
        ledger, harvester, count = self._ledger, self._harvester, 0
        for known, mark in ledger.missing():
            self._run.check_stop()
            if mark or (harvester.removes_missing and harvester.is_gone(known)):
                count += 1
            else:
                ledger.mark(known.record, "spared")
        reason = ""
        if count > _MASS_REMOVAL and count * 2 > ledger.size:
            reason = f"the source lacks {count} of the node's {ledger.size} records"
        elif self._unread:
            reason = "it may have moved to one of the entries that could not be fetched"
        chunk: list[Known] = []
        for known, _ in ledger.missing():
            chunk.append(known)
            if len(chunk) == _BATCH_RECORDS:
                self._remove(chunk, reason)
                chunk = []
        self._remove(chunk, reason)

    def _remove(self, chunk: list[Known], reason_to_hold: str) -> None:
        store, node = self._site.store, self._node
        if chunk and not self._run.dry:
            with self._writing():
                ids = [
                    r.id
                    for r in self._site.records.get([known.record for known in chunk])
                    if r.node == node.id
                ]
                if not reason_to_hold:
                    self._site.writer.remove(ids, f"harvest: {node.name}")
                for id in ids if reason_to_hold else ():
                    store.sql(
                        "INSERT INTO harvest_item (record, node, key, stamp, settled, terms, held) "
                        "VALUES (?, ?, '', '', 0, '', 1) ON CONFLICT (record) DO UPDATE SET held = 1, settled = 0",
                        (id, node.id),
                    )
        for known in chunk:
            outcome = Outcome.HELD if reason_to_hold else Outcome.REMOVED
            self._run.note(
                outcome, known.key or known.uuid, "remove", reason_to_hold or "gone from the source"
            )

    def _writing(self) -> AbstractContextManager[object]:
        store = self._site.store
        with ExitStack() as stack:
            stack.enter_context(store.snapshot() if self._run.dry else store.transaction())
            self._check_lease()
            return stack.pop_all()


def _failure(error: Exception, stage: str) -> _Failure:
    if isinstance(error, XsdInvalid):
        return _Failure(Outcome.INVALID, "validate", error)
    if isinstance(error, UnknownSchema):
        return _Failure(Outcome.UNKNOWN_SCHEMA, "parse", error)
    if not isinstance(error, JeevesError | OSError):
        log.error("an entry failed unexpectedly", exc_info=error)
    unreadable = isinstance(error, BadFormat) or stage == "parse"
    return _Failure(Outcome.BAD_FORMAT if unreadable else Outcome.UNRETRIEVABLE, stage, error)
