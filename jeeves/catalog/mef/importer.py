"""Imports the entries of a MEF for one viewer, with the same result as one at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from jeeves.catalog.catalog import Catalog
from jeeves.catalog.editing import Editing, UuidAction
from jeeves.catalog.holdings import Holdings
from jeeves.catalog.inputs import printable
from jeeves.catalog.mef.archive import Archive, opened
from jeeves.catalog.mef.arrival import Arrival, Wishes, read_entry
from jeeves.catalog.prepare import NO_STYLESHEET
from jeeves.catalog.record import Attachment, Grants, Kind, Record
from jeeves.catalog.sharing import Sharing
from jeeves.catalog.writer import Change
from jeeves.errors import BadFormat, Conflict, JeevesError, OperationNotAllowed
from jeeves.viewer import Viewer

_BATCH_RECORDS, _BATCH_BYTES = 100, 8 * 1024 * 1024
_REFUSALS = (BadFormat, Conflict, OperationNotAllowed)
_LONGEST_SOURCE = 500


@dataclass(frozen=True)
class Outcome:
    name: str
    result: str  # added, updated, unchanged or failed
    record: Record | None = None
    error: JeevesError | None = None
    warnings: tuple[str, ...] = ()

    @property
    def cause(self) -> str:
        """Of a failure, beginning with the name."""
        text = str(self.error or "")
        return text if not text or text.startswith(self.name) else f"{self.name}: {text}"


class MefImporter:
    """For one archive. The viewer owns the records that are added."""

    def __init__(self, catalog: Catalog, wishes: Wishes) -> None:
        self._catalog, self._site, self._viewer, self._wishes = catalog, catalog.site, catalog.viewer, wishes
        self._editing, self._sharing = Editing(catalog), Sharing(catalog)
        self._editing.owner_group(wishes.group)
        if wishes.stylesheet not in NO_STYLESHEET:
            self._site.preparer.stylesheet(wishes.stylesheet)
        self._groups = {group.name: group.id for group in self._site.groups.all()}
        self._categories = {category.name: category.id for category in self._site.categories.all()}
        self._renamed: dict[str, str] = {}  # from the archive's identifier to ours
        self._relations: list[tuple[int, str]] = []

    def run(self, archive: Archive) -> Iterator[Outcome]:
        """An outcome for each entry, in order, once it is committed."""
        batch: list[Arrival] = []
        for entry in archive.entries:
            try:
                arrival = read_entry(self._site, archive, entry, self._wishes)
                if any(other.prepared.uuid == arrival.prepared.uuid for other in batch):
                    yield from self._store(batch)
                    arrival = read_entry(self._site, archive, entry, self._wishes)
                if arrival.files:
                    self._replaced(arrival)  # a refusal must come before the files are on disk
                    archive.store(entry, arrival.files, self._site.files)
            except JeevesError as error:
                yield from self._store(batch)
                yield Outcome(entry.name, "failed", error=error)
                continue
            batch.append(arrival)
            if len(batch) >= _BATCH_RECORDS or sum(each.prepared.size for each in batch) >= _BATCH_BYTES:
                yield from self._store(batch)
        yield from self._store(batch)
        self._relate()

    def _store(self, batch: list[Arrival]) -> list[Outcome]:
        """Empties the batch."""
        arrivals, batch[:] = batch[:], []
        if not arrivals:
            return []
        with self._site.store.transaction():
            judged = [self._judge(arrival) for arrival in arrivals]
            saved = self._site.writer.save([c for _, c in judged if c], self._viewer.username)
            records, outcomes = {record.uuid: record for record in saved}, []
            for arrival, (outcome, _) in zip(arrivals, judged, strict=True):
                if record := records.get(arrival.prepared.uuid, outcome.record):
                    self._renamed[arrival.info.uuid] = record.uuid
                    self._relations += [(record.id, uuid) for uuid in arrival.info.related]
                    self._add_feature_catalogue(arrival, record)
                outcomes.append(replace(outcome, record=record))
        return outcomes

    def _replaced(self, arrival: Arrival) -> Record | None:
        """The record whose place the entry takes. Raises if it may not."""
        uuid, action = arrival.prepared.uuid, self._wishes.action
        old = self._site.records.find(uuid)
        if old and action not in (None, UuidAction.OVERWRITE):
            self._editing.displaced(uuid, UuidAction.NOTHING)
        return old and self._editing.changeable(uuid)

    def _judge(self, arrival: Arrival) -> tuple[Outcome, Change | None]:
        name, warnings = arrival.entry.name, list(arrival.warnings)
        try:
            old = self._replaced(arrival)
        except _REFUSALS as error:
            return Outcome(name, "failed", error=error), None
        change = self._change(arrival, old, warnings)
        if old and not self._differs(change, old):
            return Outcome(name, "unchanged", old), None
        if old and self._wishes.action:
            self._editing.displaced(old.uuid, UuidAction.OVERWRITE)
        return Outcome(name, "updated" if old else "added", warnings=tuple(warnings)), change

    def _change(self, arrival: Arrival, old: Record | None, warnings: list[str]) -> Change:
        info, read = arrival.info, self._site.records
        keeps = old is not None and not (arrival.described and self._wishes.action)
        categories = {self._categories[name] for name in info.categories if name in self._categories}
        warnings += [
            f'there is no category "{name}" here' for name in info.categories if name not in self._categories
        ]
        if old and keeps:
            categories.update(read.categories([old.id]).get(old.id, ()))
        change = Change(
            arrival.prepared,
            kind=info.kind if arrival.described or not old else self._wishes.kind,
            name="" if info.kind is Kind.RECORD else info.name or arrival.prepared.title,
            created=info.created,
            changed=info.changed,
            rating=info.rating,
            popularity=info.popularity,
            grants=self._grants(arrival, old, keeps, warnings),
            categories=categories,
            attachments=self._files(arrival, old),
        )
        if old:
            return change if arrival.described else replace(change, name=None)
        group = self._groups.get(info.owner_group)
        allowed = self._viewer.is_administrator or group in self._viewer.memberships
        return replace(
            change,
            owner=self._viewer.user,
            owner_group=group if allowed and group is not None else self._wishes.group,
            source=self._source(info.site_id, info.site_name),
            wanted_id=info.local_id,
        )

    def _grants(self, arrival: Arrival, old: Record | None, keeps: bool, warnings: list[str]) -> Grants:
        held = self._site.records.grants([old.id]).get(old.id, {}) if old else {}
        if old and not self._viewer.owns(old.owner, old.owner_group):
            return held
        named = arrival.info.privileges if arrival.described or not old else {}
        wanted = dict(held) if keeps else {}
        known = [(self._groups[name], more) for name, more in named.items() if name in self._groups]
        for group, more in [*known, *self._wishes.grants.items()]:
            wanted[group] = wanted.get(group, more) | more
        given = self._sharing.permitted(wanted, held)
        for name, more in named.items():
            if name not in self._groups:
                warnings.append(f'there is no group "{name}" here, so its privileges are left out')
            elif not more <= given.get(self._groups[name], frozenset()):
                warnings.append(f'only a Reviewer may grant to the group "{name}"')
        return given

    def _files(self, arrival: Arrival, old: Record | None) -> list[Attachment]:
        """A record keeps the files that the archive lists, or that its format could not have held."""
        info, brought = arrival.info, {(file.access, file.name) for file in arrival.files}
        had = self._site.records.attachments([old.id]).get(old.id, []) if old else []
        kept = [
            file
            for file in had
            if (key := (file.access, file.name)) not in brought
            and (key in info.files or not (info.format and info.format.carries(file.access)))
        ]
        return [*kept, *arrival.files]

    def _differs(self, change: Change, old: Record) -> bool:
        """Ratings and popularity move by themselves, and so do not count."""
        read, ids = self._site.records, [old.id]
        given = ((change.kind, old.kind), (change.created, old.created), (change.changed, old.changed))
        return (
            change.prepared.digest != old.digest
            or any(new not in (None, present) for new, present in given)
            or change.grants != read.grants(ids).get(old.id, {})
            or change.categories != set(read.categories(ids).get(old.id, ()))
            or set(change.attachments or ()) != set(read.attachments(ids).get(old.id, ()))
        )

    def _source(self, uuid: str, name: str) -> str:
        sources = self._site.sources
        if not uuid or len(uuid) > _LONGEST_SOURCE:
            return sources.own().uuid
        if all(source.uuid != uuid for source in sources.all()):
            sources.put(uuid, name or uuid)
        return uuid

    def _add_feature_catalogue(self, arrival: Arrival, record: Record) -> None:
        """It becomes a related record with the same privileges, unless the site has it already."""
        if made := arrival.feature_catalogue:
            self._relations.append((record.id, made.uuid))
            if self._site.records.find(made.uuid) is None:
                grants = self._site.records.grants([record.id]).get(record.id, {})
                change = Change(made, self._viewer.user, record.owner_group, record.source, grants=grants)
                self._site.writer.save([change], self._viewer.username)

    def _relate(self) -> None:
        """Last, since a record may point to a later entry."""
        if self._relations:
            with self._site.store.transaction():
                for id, uuid in self._relations:
                    other = self._catalog.find(self._renamed.get(uuid, uuid)) if uuid else None
                    if other and other.id != id and self._site.records.find(id):
                        self._site.writer.relate(id, other.id)


def import_path(site: Holdings, viewer: Viewer, path: Path, wishes: Wishes) -> Iterator[Outcome]:
    """An archive that is refused as a whole gives one outcome."""
    name = printable(str(path))
    try:
        with opened(path, name, site.limits) as archive:
            yield from MefImporter(Catalog(site, viewer), wishes).run(archive)
    except BadFormat as error:
        yield Outcome(name, "failed", error=error)
