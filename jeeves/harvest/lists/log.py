"""The Harvester's log: a report for each harvest of a site and for each pass, made of coded entries."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from enum import Enum
from typing import Any

from jeeves import dates
from jeeves.errors import ObjectNotFound
from jeeves.store import Store
from jeeves.store.models.harvestlist import HarvestlistReport as Row
from jeeves.viewer import Viewer


class Code(Enum):
    """An operation, by Metacat's name where it has one, with its description."""

    HarvesterStartup = "A pass began"
    HarvesterShutdown = "A pass ended"
    GetHarvestListSuccess = "The harvest list was downloaded"
    GetHarvestListError = "The harvest list could not be downloaded"
    ValidateHarvestListSuccess = "The harvest list is valid"
    ValidateHarvestListError = "The harvest list is not valid"
    HarvestListWarning = "The harvest list was accepted, but needs a look"
    GetDocSuccess = "The document was downloaded"
    GetDocError = "The document could not be downloaded"
    InsertDocSuccess = "The document was added to the catalogue"
    InsertDocError = "The new document was refused"
    UpdateDocSuccess = "The document replaced its earlier revision"
    UpdateDocError = "The new revision was refused"
    MetacatHasDoc = "The catalogue already has this revision or a later one"
    DocWarning = "The document was accepted, but needs a look"
    HarvestError = "The harvest of the site did not reach its end"

    @property
    def status(self) -> int:
        return int(self.name.endswith("Error"))

    @property
    def needs_attention(self) -> bool:
        return self.name.endswith(("Error", "Warning"))


# The lists of documents in a site's report, and the operations that put one there.
SECTIONS = {
    "inserted": (Code.InsertDocSuccess,),
    "updated": (Code.UpdateDocSuccess,),
    "notAccessible": (Code.GetDocError,),
    "notUploaded": (Code.InsertDocError, Code.UpdateDocError),
    "alreadyPresent": (Code.MetacatHasDoc,),
}


@dataclass(frozen=True)
class LogEntry:
    code: Code
    message: str
    details: Mapping[str, str] = field(default_factory=dict)  # of the document, or of the site's schedule
    date: str = field(default_factory=dates.stamp)
    id: int = 0
    node: int | None = None

    @property
    def section(self) -> str | None:
        return next((name for name, codes in SECTIONS.items() if self.code in codes), None)

    def fields(self, descriptions: Mapping[str, str] = {}) -> dict[str, object]:
        """By the names that reports give them. `descriptions` may hold Metacat's `text,Level` for a code."""
        given = descriptions.get(self.code.name.lower(), "")
        return {
            "harvestLogID": self.id,
            "harvestDate": self.date,
            "status": self.code.status,
            "message": self.message,
            "harvestOperationCode": f"harvester.{self.code.name}",
            "description": given.rpartition(",")[0] or given or self.code.value,
            "siteScheduleID": self.node or 0,
            **({"detailLogID": self.id} if "errorMessage" in self.details else {}),
            **self.details,
        }


@dataclass(frozen=True)
class LogReport:
    id: int
    node: int | None  # None for a pass
    owner: int | None
    started: str
    finished: str
    counts: Mapping[str, int]  # by the name of a code; a pass's include those of its sites
    mail_error: str

    @property
    def errors(self) -> int:
        return sum(count for name, count in self.counts.items() if Code[name].status)

    @property
    def warnings(self) -> int:
        return sum(count for name, count in self.counts.items() if name.endswith("Warning"))

    def size(self, section: str) -> int:
        return sum(self.counts.get(code.name, 0) for code in SECTIONS[section])


class Log:
    """Only `seen_by` and `readable` check rights."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def open(
        self, started: str, node: int | None = None, owner: int | None = None, during: int | None = None
    ) -> int:
        return self._store.add(Row, node=node, owner=owner, during=during, started=started)

    def add(self, report: int, entries: Sequence[LogEntry]) -> None:
        """Call inside a transaction."""
        first = self._store.take_ids("harvestlist_entry", len(entries))
        rows = (
            (report, id, entry.date, entry.code.name, entry.message, json.dumps(entry.details))
            for id, entry in enumerate(entries, first)
        )
        self._store.insert("harvestlist_entry", "report, id, date, code, message, details", rows)

    def close(self, report: int) -> LogReport:
        query = "SELECT code, count(*) FROM harvestlist_entry WHERE report = ? GROUP BY code"
        counts = Counter(dict(self._store.sql(query, (report,)).fetchall()))
        for part in self.parts(report):
            counts.update(part.counts)
        self._store.run(Row.update(finished=dates.stamp(), counts=json.dumps(counts)).where(Row.id == report))
        return self._where(Row.id == report)[0]

    def mail_failed(self, report: int, cause: str) -> None:
        self._store.run(Row.update(mail_error=cause).where(Row.id == report))

    def purge(self, days: int) -> None:
        oldest = dates.write(dates.now() - timedelta(days=days))
        self._store.run(Row.delete().where(Row.finished != "", Row.finished < oldest))

    def get(self, report: int) -> LogReport | None:
        return next(iter(self._where(Row.id == report)), None)

    def parts(self, report: int) -> list[LogReport]:
        """The harvests of sites that belong to a pass, oldest first."""
        return self._where(Row.during == report)[::-1]

    def seen_by(self, viewer: Viewer, limit: int | None = None) -> list[LogReport]:
        """Newest first: a contact's own, and for an Administrator the passes and every site's."""
        return self._where(*_allowed(viewer), limit=limit)

    def readable(self, viewer: Viewer, id: int) -> LogReport:
        """Someone else's is not found, like one that does not exist."""
        for report in self._where(Row.id == id, *_allowed(viewer)):
            return report
        raise ObjectNotFound(subject=id)

    def entries(self, report: LogReport) -> Iterator[LogEntry]:
        """In order. Those of a pass's sites stand between its start and its end."""
        own = self._entries(report)
        if report.node is None:
            yield from (entry for entry in [next(own, None)] if entry)
            for part in self.parts(report.id):
                yield from self._entries(part)
        yield from own

    def _entries(self, report: LogReport) -> Iterator[LogEntry]:
        query = (
            "SELECT id, date, code, message, details FROM harvestlist_entry "
            "WHERE report = ? AND id > ? ORDER BY id LIMIT 1000"
        )
        last = 0
        while rows := self._store.sql(query, (report.id, last)).fetchall():
            for id, date, code, message, details in rows:
                yield LogEntry(Code[code], message, json.loads(details), date, id, report.node)
            last = rows[-1][0]

    def _where(self, *tests: Any, limit: int | None = None) -> list[LogReport]:
        return [
            LogReport(
                row.id, row.node, row.owner, row.started, row.finished, json.loads(row.counts), row.mail_error
            )
            for row in self._store.rows(Row.select().where(*tests).order_by(Row.id.desc()).limit(limit))
        ]


def _allowed(viewer: Viewer) -> list[Any]:
    ended = Row.finished != ""
    return [ended] if viewer.is_administrator else [ended, Row.owner == (viewer.user or -1)]
