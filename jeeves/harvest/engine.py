"""The one harvest engine: it walks a listing, stores what has changed, and removes what has gone."""

import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from itertools import islice

from jeeves.catalog import Holdings
from jeeves.errors import JeevesError, Unavailable
from jeeves.harvest.fetching import Failed, Fetched, Fetching, Result, Unchanged
from jeeves.harvest.harvester import Entry, Harvester, Known
from jeeves.harvest.intake import Intake
from jeeves.harvest.ledger import Ledger
from jeeves.harvest.moves import Moves
from jeeves.harvest.reports import Outcome
from jeeves.harvest.stamps import stamp_of
from jeeves.net import HttpError, Stopped, Unreachable

_BATCH_RECORDS, _BATCH_BYTES, _BATCH_SECONDS = 300, 10 * 1024 * 1024, 1.0
_MASS_REMOVAL = 10  # more records than this, and over half of the node's, wait for an Administrator
_SILENCES = 20  # fetches in a row that get no answer, after which the source is taken to be down


class Engine:
    """For one run. `check_lease` raises if this process may no longer write for the node."""

    def __init__(self, site: Holdings, harvester: Harvester, check_lease: Callable[[], None]) -> None:
        self._site, self._harvester, self._check_lease = site, harvester, check_lease
        self._node, self._run = harvester.node, harvester.run
        self._ledger = Ledger(site.store, self._node)
        self._intake = Intake(site, self._node, self._run, self._ledger)
        self._moves = Moves(site, self._ledger)
        self._batch: list[Fetched] = []
        self._batch_bytes, self._flushed = 0, time.monotonic()
        self._unread = 0  # entries that could not be fetched, and might be any of the missing records
        self._silences = 0
        self._run.known = self._ledger.size

    def harvest(self) -> None:
        """Raises if the listing fails. What was fetched until then is stored, and nothing is removed."""
        with closing(self._ledger), Fetching(self._site, self._harvester) as fetching:
            self._release_held()
            try:
                for entry in self._harvester.entries():
                    self._run.check_stop()
                    self._meet(entry, fetching)
                    overdue = time.monotonic() - self._flushed > _BATCH_SECONDS
                    self._collect(fetching.take(hurry=overdue))
                    if overdue:
                        self._flush()
            finally:
                try:
                    if self._silences < _SILENCES:
                        self._collect(fetching.take(everything=True))
                finally:
                    self._flush()
            self._run.check_stop()
            self._store_moved()
            if self._run.complete:
                self._remove_missing()

    def _meet(self, entry: Entry, fetching: Fetching) -> None:
        ledger = self._ledger
        if not ledger.is_new(entry.key):
            return
        known = ledger.known(entry.key)
        if entry.deleted:
            if known:
                ledger.mark(known.record, "withdrawn")
        elif known is None or ledger.claimant(known.uuid):  # its record has turned up under another key
            fetching.put(entry)
        elif entry.content or not self._harvester.is_current(
            entry, known, stamp_of(entry.stamp, entry.modified)
        ):
            fetching.put(replace(entry, known=known))  # content at hand is surer than any stamp
        else:
            self._unchanged(entry, known)

    def _unchanged(self, entry: Entry, known: Known | None) -> None:
        if known and not self._ledger.claimant(known.uuid):
            self._ledger.claim(known.uuid, entry.place)
        self._run.note(Outcome.UNCHANGED)

    def _collect(self, results: Iterable[Result | None]) -> None:
        for result in results:
            if result is None:
                self._flush()
                continue
            if isinstance(result, Failed):
                self._failed(result)
                continue
            self._silences = 0
            if isinstance(result, Unchanged):
                self._unchanged(result.entry, result.entry.known)
                continue
            if named := self._moves.named(result):
                self._add(named)

    def _add(self, fetched: Fetched) -> None:
        self._batch.append(fetched)
        self._batch_bytes += fetched.prepared.size
        if len(self._batch) >= _BATCH_RECORDS or self._batch_bytes >= _BATCH_BYTES:
            self._flush()

    def _store_moved(self) -> None:
        for fetched in self._moves.waiting():
            self._run.check_stop()
            if self._run.complete or fetched.entry.known is None:
                self._add(fetched)
            else:
                cause = f"a copy of {fetched.entry.known.key}, which a whole listing may yet have"
                self._run.note(Outcome.SKIPPED, fetched.entry.place, "store", cause)
        self._flush()

    def _failed(self, failed: Failed) -> None:
        entry, error = failed.entry, failed.error
        self._ledger.spare(entry.key, entry.identifier)
        if isinstance(error, Stopped):
            return
        if isinstance(own := self._site.store.explain(error), Unavailable):
            raise own
        cause = error if isinstance(error, JeevesError | OSError) else f"{type(error).__name__}: {error}"
        self._run.note(failed.outcome, entry.place, failed.stage, cause)
        gone = isinstance(error, HttpError) and error.status in (404, 410)
        vanished = gone or isinstance(error, FileNotFoundError)
        if failed.outcome is Outcome.UNRETRIEVABLE and not (vanished or entry.identifier):
            self._unread += 1
        down = (
            isinstance(error, Unreachable) and self._harvester.removes_missing
        )  # a list may name many hosts
        self._silences = self._silences + 1 if down else 0
        if self._silences == _SILENCES:
            raise Unreachable(f"the source has stopped answering: {error}")

    def _flush(self) -> None:
        batch, self._batch, self._batch_bytes = self._batch, [], 0
        if batch:
            with self._writing():
                verdicts = self._intake.store(batch)
            for fetched, verdict in zip(batch, verdicts, strict=True):
                entry, made = fetched.entry, fetched.prepared
                told = verdict.cause or (verdict.change and self._run.dry)
                self._run.note(
                    verdict.outcome, entry.place if told else "", "store", verdict.cause or made.title
                )
                if verdict.change:
                    for warning in (*fetched.harvested.warnings, *made.warnings):
                        self._run.warn(entry.place, warning)
                self._harvester.stored(entry, verdict.outcome)
        self._flushed = time.monotonic()

    def _remove_missing(self) -> None:
        ledger, harvester, count = self._ledger, self._harvester, 0
        for known, withdrawn in ledger.missing():
            self._run.check_stop()
            if withdrawn or (harvester.removes_missing and harvester.is_gone(known)):
                count += 1
            else:
                ledger.mark(known.record, "spared")
        reason = ""
        if count > _MASS_REMOVAL and count * 2 > ledger.size:
            reason = f"the source lacks {count} of the node's {ledger.size} records"
        elif self._unread:
            reason = "it may have moved to one of the entries that could not be fetched"
        missing = (known for known, _ in ledger.missing())
        while chunk := list(islice(missing, _BATCH_RECORDS)):
            if not self._run.dry:
                self._remove([known.record for known in chunk], hold=bool(reason))
            for known in chunk:
                outcome = Outcome.HELD if reason else Outcome.REMOVED
                self._run.note(outcome, known.key or known.uuid, "remove", reason or "gone from the source")

    def _remove(self, ids: list[int], hold: bool) -> None:
        with self._writing():
            ids = [record.id for record in self._site.records.get(ids) if record.node == self._node.id]
            if not hold:
                self._site.writer.remove(ids, f"harvest: {self._node.name}")
                return
            for id in ids:
                self._site.store.sql(
                    "INSERT INTO harvest_item (record, node, key, stamp, settled, terms, held) "
                    "VALUES (?, ?, '', '', 0, '', 1) ON CONFLICT (record) DO UPDATE SET held = 1",
                    (id, self._node.id),
                )

    def _release_held(self) -> None:
        """Each run decides afresh what is missing."""
        if not self._run.dry:
            with self._writing():
                query = "UPDATE harvest_item SET held = 0 WHERE node = ? AND held = 1"
                self._site.store.sql(query, (self._node.id,))

    @contextmanager
    def _writing(self) -> Iterator[None]:
        with self._site.store.snapshot() if self._run.dry else self._site.store.transaction():
            self._check_lease()
            yield
