"""Harvesting as a whole: the nodes, their reports, and the running of one."""

import json
import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from jeeves import dates
from jeeves.catalog import Holdings
from jeeves.catalog.reader import in_chunks
from jeeves.errors import BadParameter, JeevesError, OperationAborted, Unavailable
from jeeves.harvest.engine import Engine
from jeeves.harvest.harvester import Harvester
from jeeves.harvest.leases import LEASE_TIME, Leases
from jeeves.harvest.node import Node
from jeeves.harvest.nodes import Nodes
from jeeves.harvest.reports import FAILURES, Outcome, Report, Reports, Status
from jeeves.harvest.run import Run
from jeeves.net import Stopped
from jeeves.xml import clean

log = logging.getLogger(__name__)

_BEAT = 0.5  # seconds


class Harvests:
    """It checks no rights."""

    def __init__(self, site: Holdings) -> None:
        self._site, self._store = site, site.store
        self.nodes, self.reports, self.leases = Nodes(site), Reports(site.store), Leases(site.store)
        self.asked = threading.Event()  # wakes this process's scheduler
        self._running: dict[int, Run] = {}
        self._parking = False

    def request(self, node: int, dry: bool = False) -> int | None:
        """Queue a run for any scheduler to take. Returns its id, or None if one is under way."""
        self.leases.recover(again=False)
        run = self.leases.queue(node, dry)
        self.asked.set()
        return run

    def run(self, node: int, dry: bool = False, watch: Callable[[Run], None] | None = None) -> Report:
        """Run a node now, in this thread. `watch` is handed the run as it begins."""
        with self._store.transaction():
            self.leases.recover(again=False)
            waiting = self.reports.under_way(self.nodes.get(node).id)
            id = waiting.id if waiting and waiting.dry == dry else self.leases.queue(node, dry)
            if id is None or not self.leases.take(id):
                raise OperationAborted(f"The node {node} is already running")
        if report := self.carry_out(id, watch):
            return report
        raise OperationAborted(f"The node {node} was removed while it ran")

    def carry_out(self, id: int, watch: Callable[[Run], None] | None = None) -> Report | None:
        """Do a run whose lease this process has taken. None if its node has been removed."""
        report = self.reports.get(id)
        node = self.nodes.find(report.node) if report else None
        if report is None or node is None:
            return None
        run = self._running[id] = Run(report.dry, self.nodes.memory(node))
        harvester, error = Harvester(node, run, self._site), None
        if self._parking:
            run.stop.set()
        try:
            if watch:
                watch(run)
            with self._beating(id, run):
                harvester = self._harvester(node, run)
                Engine(self._site, harvester, lambda: self.leases.check(id)).harvest()
        except (Exception, KeyboardInterrupt) as caught:
            error = Stopped() if isinstance(caught, KeyboardInterrupt) else self._store.explain(caught)
        finally:
            del self._running[id]
            harvester.close()
        return self._finish_when_able(id, harvester, error)

    def park(self) -> None:
        """Stop this process's runs, and leave them queued for the next process."""
        self._parking = True
        for run in list(self._running.values()):
            run.stop.set()

    def test(self, node: Node) -> int | None:
        """Reach the source and read its first entry. Returns the size that it announces; raises if it fails."""
        run = Run(dry=True)
        harvester = self._harvester(node, run)
        try:
            next(iter(harvester.entries()), None)
        finally:
            harvester.close()
        return run.expected

    def held(self, node: int) -> list[int]:
        """The records whose removal waits for an Administrator."""
        query = "SELECT record FROM harvest_item WHERE node = ? AND held = 1 ORDER BY record"
        return [row[0] for row in self._store.sql(query, (node,))]

    def confirm(self, node: int, author: str) -> int:
        """Remove the held records, and say how many they were."""
        removed = 0
        for chunk in in_chunks(self.held(node)):
            with self._store.transaction():  # a run that has begun meanwhile has released them
                test, values = self._store.among(chunk)
                query = f"SELECT record FROM harvest_item WHERE held = 1 AND record {test}"
                still = [row[0] for row in self._store.sql(query, values)]
                self._site.writer.remove(still, author)
            removed += len(still)
        return removed

    def _harvester(self, node: Node, run: Run) -> Harvester:
        kind = self.nodes.type(node.type)
        for option in kind.options:
            if option.required and not node.text(option.path):
                raise BadParameter(option.path, reason="must be set before the node can run")
        return kind(node, run, self._site)

    @contextmanager
    def _beating(self, id: int, run: Run) -> Iterator[None]:
        ended = threading.Event()

        def beat() -> None:
            while not ended.wait(_BEAT):
                try:
                    self.leases.renew(id, run)
                except Exception as error:
                    log.warning("the lease of run %d was not renewed: %s", id, self._store.explain(error))
            self._store.close()

        thread = threading.Thread(target=beat, name=f"lease-{id}", daemon=True)
        thread.start()
        try:
            yield
        finally:
            ended.set()
            thread.join()

    def _finish_when_able(self, id: int, harvester: Harvester, error: Exception | None) -> Report | None:
        deadline = time.monotonic() + LEASE_TIME  # after which any scheduler takes the run over
        while True:
            try:
                return self._finish(id, harvester, error)
            except Exception as caught:
                fault = self._store.explain(caught)
                if not isinstance(fault, Unavailable) or self._parking or time.monotonic() > deadline:
                    raise
                log.warning("run %d waits to be ended: %s", id, fault)
            time.sleep(1)

    def _finish(self, id: int, harvester: Harvester, error: Exception | None) -> Report | None:
        node, run = harvester.node, harvester.run
        status = Status.INTERRUPTED if self._parking and isinstance(error, Stopped) else _status(run, error)
        failed = status is Status.FAILED
        if isinstance(error, Unavailable) and not (run.dry or self.leases.is_last_try(node.id, id)):
            status = Status.INTERRUPTED  # the fault is ours, and says nothing of the source
        ending = {"status": status.value, "finished": dates.stamp()}
        if error and failed:
            known = isinstance(error, JeevesError)
            log.warning("the harvest of %r failed: %s", node.name, error, exc_info=None if known else error)
            kind = error.id if isinstance(error, JeevesError) else "error"
            ending["error"] = json.dumps({"id": kind, "class": type(error).__name__, "message": clean(error)})
        with self._store.transaction():
            before = self.reports.get(id)
            self.leases.renew(id, run, **ending)
            report = self.reports.get(id)
            if report is None or before is None or run.dry or not before.under_way:
                return report
            self._plan(harvester, report)
        log.info("harvest of %r: %s; %s", node.name, report.status, report.summary())
        try:
            harvester.finished(report)
        except Exception as fault:
            log.warning("the report of %r was not sent: %s", node.name, fault)
        return report

    def _plan(self, harvester: Harvester, report: Report) -> None:
        node, run = harvester.node, harvester.run
        self.nodes.set(node.id, "info/lastRun", report.started)
        harvester.ended(report)
        if report.status is Status.INTERRUPTED:
            self.leases.queue(node.id)
            return
        sound = report.status in (Status.OK, Status.PARTIAL) and run.complete
        if sound and not report.counts[Outcome.UNRETRIEVABLE]:
            self.nodes.remember(node, run.memory)
        harvester.node = self.nodes.get(node.id)  # an Administrator may have changed it meanwhile
        if harvester.node.active:
            self.nodes.plan(node.id, harvester.next_due(report, dates.now()))


def _status(run: Run, error: Exception | None) -> Status:
    if error:
        return Status.STOPPED if isinstance(error, Stopped) else Status.FAILED
    if run.counts[Outcome.HELD]:
        return Status.HELD
    return Status.PARTIAL if not run.complete or any(run.counts[kind] for kind in FAILURES) else Status.OK
