"""Harvests one site: a new key is inserted, a higher revision updates, and the rest is not downloaded."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from harvesters.harvestlist.journal import Journal
from jeeves.catalog import Holdings
from jeeves.catalog.prepare import NO_STYLESHEET
from jeeves.errors import JeevesError, UserNotFound
from jeeves.harvest import (
    ICON,
    Entry,
    Harvested,
    Harvester,
    Known,
    Node,
    Option,
    Outcome,
    Report,
    Run,
    Status,
)
from jeeves.harvest.lists.eml import accept, grants_for
from jeeves.harvest.lists.letters import mail_report
from jeeves.harvest.lists.listing import NAMESPACE, HarvestList, Listed, read_list, split_docid
from jeeves.harvest.lists.log import Code, Log, LogReport
from jeeves.harvest.lists.passes import pass_of
from jeeves.harvest.lists.properties import properties_of
from jeeves.harvest.lists.revisions import note_docids
from jeeves.harvest.lists.sites import LAST_HARVEST, OWNER, REGISTRATION, TYPE, HarvestSite
from jeeves.harvest.reports import Reports
from jeeves.net import Http, Reply, Stopped
from jeeves.store import Tree


def _no_stylesheet(value: str) -> str:
    if value not in NO_STYLESHEET:
        raise ValueError("cannot be used: the documents of a harvest list are stored as they are")
    return value


class HarvestListHarvester(Harvester):
    """EML documents named in a harvest list. An entry's stamp is its revision."""

    name = TYPE
    aliases = ("metacat",)
    options = (*REGISTRATION.values(), OWNER, ICON, Option("content/importxslt", "none", _no_stylesheet))
    removes_missing = False
    scheduled = False
    precedence = 10

    def __init__(self, node: Node, run: Run, site: Holdings) -> None:
        super().__init__(node, run, site)
        self._owner = HarvestSite(node).owner
        self._journal = Journal()
        self._report: LogReport | None = None

    def entries(self) -> Iterator[Entry]:
        connect = properties_of(self.site).connect
        if self._owner and not self.site.users.get(self._owner):
            raise UserNotFound(
                "The site's account has been removed; give its node another owner, or remove it", self._owner
            )
        documents = self._list().documents
        self.run.expect(len(documents))
        if not self.run.dry:
            note_docids(self.site.store, self.node.id)  # those of a run that was cut short
        query = "SELECT key, stamp, terms FROM harvest_item WHERE node = ? AND stamp <> ''"
        held = {key: (int(stamp), terms) for key, stamp, terms in self.site.store.sql(query, (self.node.id,))}
        for document in documents:
            self.run.check_stop()
            revision, _ = held.pop(document.key, (None, ""))
            wanted = revision is None or document.revision > revision
            self._journal.listed(document, revision, wanted)
            if connect or self.run.dry:
                yield Entry(
                    document.key, str(document.revision), "", str(document), document.key, detail=document
                )
            elif wanted:
                self._rehearse(document)
            else:
                self.run.note(Outcome.UNCHANGED)
        for key, (revision, terms) in held.items() if connect else ():
            if terms != self.node.terms:  # it has left the list, but new privileges must reach it too
                yield Entry(key, str(revision), identifier=key)

    def is_current(self, entry: Entry, known: Known, stamp: str) -> bool:
        return known.same_terms and _has(known, entry)

    def fetch(self, entry: Entry) -> Harvested:
        if entry.known and _has(entry.known, entry):
            return self._again(entry.known)
        document: Listed = entry.detail
        data = self.http.get(document.url, max_size=self.site.limits.record_size).content
        self._journal.downloaded(document)
        accepted = accept(data, str(document))
        warnings = accepted.warnings
        if split_docid(accepted.package_id) != (document.scope, document.identifier, document.revision):
            warnings += (f'the packageId is "{accepted.package_id}", but the list says {document.docid}',)
        return Harvested(
            accepted.root,
            owner=None if entry.known else self._owner,  # a record that was transferred stays so
            grants=grants_for(accepted.root, self.node.grants),
            warnings=warnings,
        )

    def stored(self, entry: Entry, outcome: Outcome) -> None:
        self._journal.stored(entry.address, outcome)

    def ended(self, report: Report) -> None:
        store, log = self.site.store, Log(self.site.store)
        note_docids(store, self.node.id)
        if _reached_its_end(report):
            Tree(store).set(self.node.id, LAST_HARVEST, report.started[:10])
        id = log.open(report.started, self.node.id, self._owner, pass_of(store, self.node.id))
        log.add(id, self._journal.entries(report, Reports(store).lines(report.id)))
        self._report = log.close(id)

    def next_due(self, report: Report, now: datetime) -> datetime | None:
        """A site whose list failed is still due, and so is tried at every pass."""
        if self.node.flag("options/oneRunOnly") and _reached_its_end(report):
            return None
        return HarvestSite(self.node).due(now)

    def finished(self, report: Report) -> None:
        if self._report and report.status is not Status.INTERRUPTED:
            mail_report(self.site, self._report, HarvestSite(self.node).contacts)

    @classmethod
    def first_due(cls, node: Node, now: datetime) -> datetime:
        return HarvestSite(node).due(now)

    @classmethod
    def options_for(cls, url: str) -> dict[str, str]:
        return {"site/url": url, OWNER.path: ""}  # never a contact's node

    @classmethod
    def recognises(cls, url: str, reply: Reply | None, http: Http) -> bool:
        return reply is not None and reply.xml().tag == f"{{{NAMESPACE}}}harvestList"

    @property
    def own_hosts(self) -> Sequence[str]:
        return () if self._owner else super().own_hosts

    def _list(self) -> HarvestList:
        site, journal = HarvestSite(self.node), self._journal
        due = self.site.store.sql("SELECT due FROM harvest_plan WHERE node = ?", (self.node.id,)).fetchall()
        schedule = site.schedule(due[0][0] or "" if due else "")
        with journal.step(Code.GetHarvestListSuccess, Code.GetHarvestListError, str(site), schedule):
            reply = self.http.get(self.node.url, max_size=self.site.limits.record_size)
        self.run.address = reply.address
        with journal.step(Code.ValidateHarvestListSuccess, Code.ValidateHarvestListError, str(site)):
            found = read_list(reply.content, str(site))
        for warning in found.warnings:
            self.run.warn(str(site), warning, "list")
        return found

    def _again(self, known: Known) -> Harvested:
        """The stored document, to go in under the node's changed options."""
        try:
            root = self.site.records.root(known.record)
        finally:
            self.site.store.close()  # this is a fetching thread, which ends with the run
        return Harvested(root, stamp=known.stamp, grants=grants_for(root, self.node.grants))

    def _rehearse(self, document: Listed) -> None:
        """Download and validate, but store nothing."""
        try:
            self.fetch(Entry(document.key, detail=document))
        except Stopped:
            raise
        except JeevesError as error:
            arrived = self._journal.has_downloaded(document)
            outcome, stage = (Outcome.INVALID, "validate") if arrived else (Outcome.UNRETRIEVABLE, "fetch")
            self.run.note(outcome, str(document), stage, error)
        else:
            self.run.note(Outcome.SKIPPED, str(document), "store", "connectToMetacat is false")


def _has(known: Known, entry: Entry) -> bool:
    return bool(known.stamp) and int(known.stamp) >= int(entry.stamp)


def _reached_its_end(report: Report) -> bool:
    return report.status in (Status.OK, Status.PARTIAL)
