"""Imports many documents, in batches. One that fails costs only itself."""

import sqlite3
import weakref
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import chain
from pathlib import Path

from jeeves.catalog import inputs
from jeeves.catalog.holdings import Holdings
from jeeves.catalog.inputs import Input
from jeeves.catalog.mef.archive import is_mef
from jeeves.catalog.mef.arrival import Wishes
from jeeves.catalog.mef.importer import import_path
from jeeves.catalog.prepare import NO_STYLESHEET, Prepared, identifier_for
from jeeves.catalog.record import Grants, Kind, Record
from jeeves.catalog.workshop import Job, Workshop
from jeeves.catalog.writer import Change
from jeeves.errors import BadFormat, JeevesError

_BATCH_RECORDS, _BATCH_BYTES = 300, 10 * 1024 * 1024


class Result(Enum):
    ADDED = "added"
    UPDATED = "updated"
    UNCHANGED = "unchanged"
    FAILED = "failed"


@dataclass(frozen=True)
class Imported:
    name: str
    result: Result
    cause: str = ""  # of a failure, beginning with the name
    warnings: tuple[str, ...] = ()


class Importer:
    """Records belong to the first Administrator. `grants` are added to what a record already has."""

    def __init__(
        self,
        site: Holdings,
        grants: Grants,
        kind: Kind | None = None,
        stylesheet: str = "",
        validate: bool = False,
    ) -> None:
        if stylesheet not in NO_STYLESHEET:
            site.preparer.stylesheet(stylesheet)
        self._site, self._grants, self._kind = site, grants, kind
        self._stylesheet, self._validate = stylesheet, validate
        self._owner, self._source = site.users.first_administrator(), site.sources.own().uuid
        self._expected: int | None = None
        self._mefs: list[Path] = []
        self._met = sqlite3.connect("", check_same_thread=False)  # a temporary file, so memory stays flat
        self._met.execute("CREATE TABLE met (uuid TEXT PRIMARY KEY, digest TEXT, name TEXT) WITHOUT ROWID")
        weakref.finalize(self, self._met.close)

    def count(self, paths: Sequence[Path]) -> int | None:
        """How many documents there are; None if that would take opening an archive."""
        total = 0
        for found in inputs.files(paths):
            if isinstance(found, Path) and inputs.is_archive(found):
                return None
            total += 1
        self._expected = total
        return total

    def run(self, paths: Sequence[Path]) -> Iterator[Imported]:
        """Each result comes once its record is committed."""
        batch: list[tuple[str, Prepared]] = []
        size = 0
        for name, made in self._prepared(self._inputs(paths)):
            # A template may be made from a live record, and must not take its place.
            if self._kind is Kind.TEMPLATE and isinstance(made, Prepared):
                made = made._replace(uuid=identifier_for(f"template {made.uuid}"))
            if isinstance(made, JeevesError):
                yield Imported(name, Result.FAILED, made.message)
            elif earlier := self._meet(name, made):
                digest, first = earlier
                cause = f'{name}: the identifier "{made.uuid}" is already that of {first}'
                yield (
                    Imported(name, Result.UNCHANGED)
                    if digest == made.digest
                    else Imported(name, Result.FAILED, cause)
                )
            else:
                batch.append((name, made))
                size += made.size
            if len(batch) >= _BATCH_RECORDS or size >= _BATCH_BYTES:
                yield from self._store(batch)
                batch, size = [], 0
        yield from self._store(batch)
        wishes = Wishes(None, self._stylesheet, self._validate, self._kind, self._grants)
        for path in self._mefs:
            for done in import_path(self._site, self._owner.viewer(False), path, wishes):
                yield Imported(done.name, Result(done.result), done.cause, done.warnings)

    def _meet(self, name: str, made: Prepared) -> tuple[str, str] | None:
        """The digest and name of an earlier document with the same identifier."""
        if self._met.execute(
            "INSERT OR IGNORE INTO met VALUES (?, ?, ?)", (made.uuid, made.digest, name)
        ).rowcount:
            return None
        return self._met.execute("SELECT digest, name FROM met WHERE uuid = ?", (made.uuid,)).fetchone()

    def _inputs(self, paths: Sequence[Path]) -> Iterator[Input]:
        for found in inputs.files(paths):
            if isinstance(found, Input):
                yield found
            elif is_mef(found):
                self._mefs.append(found)
            else:
                yield from inputs.documents(found, self._site.limits)

    def _prepared(self, found: Iterable[Input]) -> Iterator[tuple[str, Prepared | JeevesError]]:
        options = {"stylesheet": self._stylesheet, "validate": self._validate}
        with Workshop[str](self._site) as workshop:
            workshop.expect(self._expected)
            for item in chain(found, [None]):
                if item and isinstance(item.content, bytes):
                    workshop.put(item.name, Job(item.content, item.name, options))
                elif item and isinstance(item.content, JeevesError):
                    yield item.name, item.content
                for name, made in workshop.take(everything=item is None):
                    yield name, _explained(name, made) if isinstance(made, Exception) else made

    def _store(self, batch: list[tuple[str, Prepared]]) -> list[Imported]:
        site, results, changes, regranted = self._site, [], [], {}
        with site.store.transaction():
            existing = site.records.by_uuid([made.uuid for _, made in batch])
            had = site.records.grants([record.id for record in existing.values()])
            for name, made in batch:
                old = existing.get(made.uuid)
                before = had.get(old.id, {}) if old else {}
                grants = {**before, **{g: before.get(g, held) | held for g, held in self._grants.items()}}
                results.append(result := self._judge(name, made, old))
                if result.result is Result.ADDED:
                    changes.append(
                        Change(made, self._owner.id, source=self._source, kind=self._kind, grants=grants)
                    )
                elif result.result is Result.UPDATED:
                    changes.append(Change(made, kind=self._kind, grants=grants))
                elif old and result.result is Result.UNCHANGED and grants != before:
                    regranted[old.id] = grants
            site.writer.save(changes, self._owner.username)
            site.writer.set_grants(regranted)
        return results

    def _judge(self, name: str, made: Prepared, old: Record | None) -> Imported:
        if old is None:
            return Imported(name, Result.ADDED, warnings=made.warnings)
        if old.digest == made.digest and self._kind in (None, old.kind):
            return Imported(name, Result.UNCHANGED)
        if old.node is not None:
            cause = f'{name}: the identifier "{made.uuid}" belongs to a harvested record, which is kept'
            return Imported(name, Result.FAILED, cause)
        return Imported(name, Result.UPDATED, warnings=made.warnings)


def _explained(name: str, error: Exception) -> JeevesError:
    return error if isinstance(error, JeevesError) else BadFormat(f"{name}: {type(error).__name__}: {error}")
