"""Follows one harvest of a site, and words what happened as entries of the Harvester's log."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass

from jeeves import dates
from jeeves.errors import JeevesError
from jeeves.harvest import Line, Outcome, Report, Status
from jeeves.harvest.lists.listing import FIELDS, Listed
from jeeves.harvest.lists.log import Code, LogEntry
from jeeves.net import Stopped, shown
from jeeves.xml import clean

_KEPT = (Outcome.ADDED, Outcome.UPDATED, Outcome.UNCHANGED)


@dataclass
class _Fate:
    document: Listed
    held: int | None  # the revision that the catalogue had
    wanted: bool
    downloaded: str = ""  # when
    outcome: Outcome | None = None


class Journal:
    def __init__(self) -> None:
        self._steps: list[LogEntry] = []
        self._fates: dict[str, _Fate] = {}  # by the address that the engine's lines have

    @contextmanager
    def step(
        self, success: Code, failure: Code, address: str, details: Mapping[str, str] = {}
    ) -> Iterator[None]:
        try:
            yield
        except Stopped:
            raise
        except JeevesError as error:
            self._steps.append(LogEntry(failure, clean(error), details))
            raise
        self._steps.append(LogEntry(success, address, details))

    def listed(self, document: Listed, held: int | None, wanted: bool) -> None:
        self._fates[str(document)] = _Fate(document, held, wanted)

    def downloaded(self, document: Listed) -> None:
        self._fates[str(document)].downloaded = dates.stamp()

    def has_downloaded(self, document: Listed) -> bool:
        return bool(self._fates[str(document)].downloaded)

    def stored(self, address: str, outcome: Outcome) -> None:
        if address in self._fates:
            self._fates[address].outcome = outcome

    def entries(self, report: Report, lines: Iterable[Line]) -> list[LogEntry]:
        """`lines` are the engine's, and hold the causes."""
        entries, told = list(self._steps), defaultdict(list)
        for line in lines:
            if line.stage == "list":
                entries.append(LogEntry(Code.HarvestListWarning, line.cause))
            else:
                told[line.address].append(line)
        for address, fate in self._fates.items():
            entries += _of_document(fate, told.get(address, ()))
        if report.status not in (Status.OK, Status.PARTIAL) and not any(
            step.code.status for step in self._steps
        ):
            entries.append(
                LogEntry(Code.HarvestError, report.error.get("message", f"It was {report.status}"))
            )
        return entries


def _of_document(fate: _Fate, lines: Iterable[Line]) -> Iterator[LogEntry]:
    name, new = str(fate.document), fate.held is None
    details = dict(zip(FIELDS, fate.document.row._replace(url=shown(fate.document.url)), strict=True))
    if not fate.wanted:
        yield LogEntry(Code.MetacatHasDoc, name, details)
        return
    if fate.downloaded:
        yield LogEntry(Code.GetDocSuccess, name, details, fate.downloaded)
    if fate.outcome in _KEPT:
        yield LogEntry(Code.InsertDocSuccess if new else Code.UpdateDocSuccess, name, details)
    for line in lines:
        if line.outcome == Outcome.WARNING:
            yield LogEntry(Code.DocWarning, f"{name}: {line.cause}", details)
        elif line.outcome != Outcome.SKIPPED or fate.outcome:  # else it was only rehearsed
            refused = Code.InsertDocError if new else Code.UpdateDocError
            code = refused if fate.downloaded else Code.GetDocError
            yield LogEntry(code, name, {"errorMessage": line.cause, **details})
