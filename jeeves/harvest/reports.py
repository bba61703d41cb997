"""What each run did: its counts, and a line for each entry worth a word."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple

from jeeves.errors import Unavailable
from jeeves.store import Store
from jeeves.store.models.harvest import HarvestRun


class Status(StrEnum):
    QUEUED = "queued"
    RUNNING = "running"
    OK = "ok"
    PARTIAL = "partial"  # some entries failed, or a part of the listing did
    HELD = "held"  # removals wait for an Administrator
    FAILED = "failed"
    STOPPED = "stopped"
    INTERRUPTED = "interrupted"  # its process ended, or the database or the disk failed it


UNDER_WAY = (Status.QUEUED.value, Status.RUNNING.value)


class Outcome(StrEnum):
    """The values are the names of the counts in clients' XML."""

    ADDED = "added"
    UPDATED = "updated"
    UNCHANGED = "unchanged"
    UNKNOWN_SCHEMA = "unknownSchema"
    REMOVED = "removed"
    UNRETRIEVABLE = "unretrievable"
    BAD_FORMAT = "badFormat"
    INVALID = "doesNotValidate"
    DUPLICATE = "duplicate"  # another entry of this source has the identifier, and other content
    SKIPPED = "skipped"  # the identifier is another node's or a local record's, or the entry is a mere copy
    HELD = "held"
    WARNING = "warning"


FAILURES = (
    Outcome.UNKNOWN_SCHEMA,
    Outcome.UNRETRIEVABLE,
    Outcome.BAD_FORMAT,
    Outcome.INVALID,
    Outcome.DUPLICATE,
)
# Each listed entry ends in exactly one of these.
OF_ENTRIES = (Outcome.ADDED, Outcome.UPDATED, Outcome.UNCHANGED, Outcome.SKIPPED, *FAILURES)


class Line(NamedTuple):
    outcome: str
    address: str
    stage: str  # list, fetch, parse, validate, store or remove
    cause: str


@dataclass(frozen=True)
class Report:
    id: int
    node: int
    status: Status
    dry: bool
    queued: str
    started: str
    finished: str
    expected: int | None  # the number of entries, where the source has told it
    counts: Mapping[Outcome, int]
    address: str  # where the source turned out to be
    error: Mapping[str, str]  # id, class and message, if the run failed

    @property
    def total(self) -> int:
        return sum(self.counts[outcome] for outcome in OF_ENTRIES)

    @property
    def failures(self) -> int:
        return sum(self.counts[outcome] for outcome in FAILURES)

    @property
    def blames_source(self) -> bool:
        """Whether it failed, and not for want of this site's own database or disk."""
        return self.status is Status.FAILED and (self.error or {}).get("id") != Unavailable.id

    @property
    def under_way(self) -> bool:
        return self.status in UNDER_WAY

    def summary(self) -> str:
        """The counts in a line."""
        shown = (Outcome.ADDED, Outcome.UPDATED, Outcome.UNCHANGED, Outcome.REMOVED)
        parts = [f"{self.counts[outcome]} {outcome}" for outcome in shown]
        parts += [f"{self.counts[o]} {o}" for o in (Outcome.SKIPPED, Outcome.HELD) if self.counts[o]]
        return f"{self.total} listed: {', '.join(parts)}, {self.failures} failed"


class Reports:
    def __init__(self, store: Store) -> None:
        self._store = store

    def get(self, run: int) -> Report | None:
        return next(iter(self.where(HarvestRun.id == run)), None)

    def of(self, node: int, limit: int | None = None) -> list[Report]:
        """Newest first."""
        return self.where(HarvestRun.node == node, limit=limit)

    def last(self, node: int) -> Report | None:
        """The newest that was not a dry run and has begun."""
        real = (HarvestRun.node == node, HarvestRun.dry == 0, HarvestRun.started != "")
        return next(iter(self.where(*real, limit=1)), None)

    def under_way(self, node: int) -> Report | None:
        return next(iter(self.where(HarvestRun.node == node, HarvestRun.status << UNDER_WAY)), None)

    def where(self, *tests: Any, limit: int | None = None) -> list[Report]:
        query = HarvestRun.select().where(*tests).order_by(HarvestRun.id.desc()).limit(limit)
        return [_report(row) for row in self._store.rows(query)]

    def lines(self, run: int, after: int = 0) -> Iterator[Line]:
        """In order, passing over the first `after`."""
        query = "SELECT outcome, address, stage, cause FROM harvest_line WHERE run = ? AND position > ?"
        while rows := self._store.sql(f"{query} ORDER BY position LIMIT 1000", (run, after)).fetchall():
            yield from map(Line._make, rows)
            after += len(rows)


def _report(row: Any) -> Report:
    counts = json.loads(row.counts)
    return Report(
        id=row.id,
        node=row.node,
        status=Status(row.status),
        dry=bool(row.dry),
        queued=row.queued,
        started=row.started,
        finished=row.finished,
        expected=row.expected,
        counts={outcome: counts.get(outcome.value, 0) for outcome in Outcome},
        address=row.address,
        error=json.loads(row.error or "{}"),
    )
