"""Compares fetched records with the catalogue's, and stores those that differ, a batch at a time."""

from dataclasses import dataclass

from jeeves.catalog import Change, Holdings, Record
from jeeves.harvest.fetching import Fetched
from jeeves.harvest.harvester import Harvested
from jeeves.harvest.ledger import Ledger
from jeeves.harvest.node import Node
from jeeves.harvest.reports import Outcome
from jeeves.harvest.run import Run


@dataclass(frozen=True, slots=True)
class Verdict:
    outcome: Outcome
    cause: str = ""
    change: Change | None = None


class Intake:
    def __init__(self, site: Holdings, node: Node, run: Run, ledger: Ledger) -> None:
        self._site, self._node, self._run, self._ledger = site, node, run, ledger
        self._own_source = site.sources.own().uuid

    def store(self, batch: list[Fetched]) -> list[Verdict]:
        """Call inside a transaction, or a snapshot for a dry run. Count the verdicts once it has ended."""
        site = self._site
        existing = site.records.by_uuid({fetched.prepared.uuid for fetched in batch})
        owner = site.users.first_administrator().id
        verdicts = [self._judge(fetched, existing.get(fetched.prepared.uuid), owner) for fetched in batch]
        if not self._run.dry:
            changes = [verdict.change for verdict in verdicts if verdict.change]
            saved = {
                record.uuid: record for record in site.writer.save(changes, f"harvest: {self._node.name}")
            }
            kept = (Outcome.ADDED, Outcome.UPDATED, Outcome.UNCHANGED)
            ours = [
                fetched for fetched, verdict in zip(batch, verdicts, strict=True) if verdict.outcome in kept
            ]
            self._write_items(ours, existing | saved)
        return verdicts

    def _judge(self, fetched: Fetched, record: Record | None, owner: int) -> Verdict:
        made = fetched.prepared
        if record and record.node != self._node.id:
            holder = "a local record" if record.node is None else f"a record of the node {record.node}"
            return Verdict(
                Outcome.SKIPPED, f'the identifier "{made.uuid}" belongs to {holder}, which is kept'
            )
        if claimant := self._ledger.claimant(made.uuid):
            address, digest = claimant
            if made.digest == (digest or (record and record.digest)):
                return Verdict(Outcome.SKIPPED, f"a copy of {address}")
            return Verdict(Outcome.DUPLICATE, f'the identifier "{made.uuid}" is already that of {address}')
        if record is None and self._was_deleted_here(fetched):
            return Verdict(Outcome.SKIPPED, "it is a copy of this site's own record, which was deleted")
        self._ledger.claim(made.uuid, fetched.entry.place, made.digest)
        if record is None:
            return Verdict(Outcome.ADDED, change=self._change(fetched, owner, new_terms=True))
        new_terms = not self._ledger.same_terms(record.id)
        if record.digest != made.digest or self._differs(fetched, record, new_terms):
            return Verdict(Outcome.UPDATED, change=self._change(fetched, None, new_terms))
        return Verdict(Outcome.UNCHANGED)

    def _was_deleted_here(self, fetched: Fetched) -> bool:
        """Two sites that harvest each other would otherwise keep it alive between them."""
        query = "SELECT 1 FROM revision WHERE uuid = ? AND deleted = 1 AND node IS NULL"
        own = fetched.harvested.source == self._own_source
        return own and bool(self._site.store.sql(query, (fetched.prepared.uuid,)).fetchall())

    def _change(self, fetched: Fetched, owner: int | None, new_terms: bool) -> Change:
        """Privileges and categories that were set here by hand stay until the node's options change."""
        got, node = fetched.harvested, self._node
        return Change(
            fetched.prepared,
            owner=got.owner or owner,
            owner_group=got.owner_group,
            source=got.source or node.uuid,
            node=node.id,
            kind=got.kind,
            created=got.created,
            changed=got.changed,
            rating=self._rating(got),
            popularity=got.popularity,
            grants=node.grants if got.grants is None and new_terms else got.grants,
            categories=[*node.categories, *(got.categories or ())]
            if new_terms or got.categories is not None
            else None,
            attachments=got.attachments,
        )

    def _rating(self, got: Harvested) -> int | None:
        """The source's rating, unless this site keeps its own."""
        if got.rating is None or self._site.settings.current().flag("localrating/enable"):
            return None
        return got.rating

    def _differs(self, fetched: Fetched, record: Record, new_terms: bool) -> bool:
        """In anything but the document."""
        got, read, ids = fetched.harvested, self._site.records, [record.id]
        given = ((got.source, record.source), (got.kind, record.kind), (self._rating(got), record.rating))
        if any(new is not None and new != old for new, old in (*given, (got.changed, record.changed))):
            return True
        if got.attachments is not None and set(got.attachments) != set(
            read.attachments(ids).get(record.id, ())
        ):
            return True
        if got.grants is not None or new_terms:
            groups = {group.id for group in self._site.groups.all()}
            grants = self._node.grants if got.grants is None else got.grants
            wanted = {group: held for group, held in grants.items() if held and group in groups}
            if wanted != read.grants(ids).get(record.id, {}):
                return True
        if got.categories is None and not new_terms:
            return False
        chosen = {*self._node.categories, *(got.categories or ())}
        categories = {category.id for category in self._site.categories.all()} & chosen
        return categories != set(read.categories(ids).get(record.id, ()))

    def _write_items(self, batch: list[Fetched], records: dict[str, Record]) -> None:
        store, node, rows = self._site.store, self._node, []
        for fetched in batch:
            record, key, known = records[fetched.prepared.uuid].id, fetched.entry.key, fetched.entry.known
            if known != (key, record, fetched.prepared.uuid, fetched.stamp, fetched.settled, True):
                rows.append((record, node.id, key, fetched.stamp, int(fetched.settled), node.terms, 0))
        if rows:
            test, values = store.among([row[0] for row in rows])
            store.sql(f"DELETE FROM harvest_item WHERE record {test}", values)
            store.insert("harvest_item", "record, node, key, stamp, settled, terms, held", rows)
