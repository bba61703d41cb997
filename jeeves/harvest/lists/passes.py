"""A pass harvests the sites that are due, mails the administrators and purges the log.

Its schedule is one row, so each pass happens once however many processes tick. `delay` and `maxHarvests`
count from the start of a process that finds no other alive.
"""

import json
import uuid
from datetime import datetime, timedelta
from typing import Any

from jeeves import dates
from jeeves.catalog import Holdings
from jeeves.harvest.harvests import Harvests
from jeeves.harvest.lists.log import Code, Log, LogEntry, LogReport
from jeeves.harvest.lists.properties import Properties, properties_of
from jeeves.harvest.lists.sites import TYPE
from jeeves.store import Store
from jeeves.store.models.harvestlist import HarvestlistSchedule as Schedule

_BEAT = timedelta(minutes=1)
_SILENCE = timedelta(minutes=3)  # after which a process is taken for dead
_ON_TIME = timedelta(minutes=5)  # a pass that is later than this moves those that follow


def pass_of(store: Store, node: int) -> int | None:
    """The report of the pass under way, if that waits for the node."""
    row = _schedule(store)
    return row.current if node in json.loads(row.nodes) else None


class Passes:
    """One process's part in the passes. The runs that it queues are for a scheduler to take."""

    def __init__(self, site: Holdings, harvests: Harvests) -> None:
        self._site, self._store, self._harvests = site, site.store, harvests
        self._log = Log(site.store)
        self._name, self._started, self._joined = uuid.uuid4().hex, dates.stamp(), False

    def tick(self) -> LogReport | None:
        """Begin or end a pass if it is time. Returns the report of one that this call ended, to be mailed."""
        properties = properties_of(self._site)
        if self._sites() or properties.administrators:
            self._beat()
            if self._is_due(properties):
                self._begin_scheduled(properties)
        return self.end()

    def begin(self, every_site: bool = False) -> int:
        """Begin a pass now, or widen the one under way. Returns its report's id."""
        with self._store.transaction():
            row, now = _schedule(self._store), dates.stamp()
            nodes = [id for id, due in self._sites() if due and (every_site or due <= now)]
            report = row.current or self._log.open(now)
            if not row.current:
                self._log.add(report, [LogEntry(Code.HarvesterStartup, f"Sites due: {len(nodes)}")])
            for node in nodes:
                self._harvests.leases.queue(node)
            self._update(current=report, nodes=json.dumps(sorted({*nodes, *json.loads(row.nodes)})))
        self._harvests.asked.set()
        return report

    def end(self) -> LogReport | None:
        """End the pass under way if all its sites are done."""
        if not self._is_done():
            return None
        days = properties_of(self._site).log_period
        with self._store.transaction():
            if not self._is_done():  # another process was first
                return None
            id = _schedule(self._store).current
            self._log.add(
                id, [LogEntry(Code.HarvesterShutdown, f"Sites harvested: {len(self._log.parts(id))}")]
            )
            self._update(current=None, nodes="[]")
            self._log.purge(days)
            return self._log.close(id)

    def leave(self) -> None:
        """Call when the process stops."""
        if self._joined:
            with self._store.transaction():
                processes = json.loads(_schedule(self._store).processes)
                processes.pop(self._name, None)
                self._update(processes=json.dumps(processes))

    @property
    def current(self) -> int | None:
        """The report's id of the pass under way."""
        return _schedule(self._store).current

    def runs(self) -> list[int]:
        """Those that the pass under way waits for."""
        reports = map(self._harvests.reports.under_way, json.loads(_schedule(self._store).nodes))
        return [report.id for report in reports if report]

    def next_pass(self, properties: Properties) -> datetime | None:
        """None once maxHarvests passes have begun."""
        row = _schedule(self._store)
        if 0 < properties.max_harvests <= row.passes:
            return None
        since, hours = (row.last, properties.period) if row.last else (row.began, properties.delay)
        return datetime.fromisoformat(f"{since or self._started}Z") + timedelta(hours=hours)

    def join(self) -> None:
        """Give a sign of life. The first begins the count anew, unless another process is alive."""
        with self._store.transaction():
            silent = dates.write(dates.now() - _SILENCE)
            known = json.loads(_schedule(self._store).processes)
            alive = {name: beat for name, beat in known.items() if beat > silent}
            if not alive and not self._joined:
                self._update(began=self._started, passes=0, last="")
            self._update(processes=json.dumps({**alive, self._name: dates.stamp()}))
        self._joined = True

    def _beat(self) -> None:
        if json.loads(_schedule(self._store).processes).get(self._name, "") <= dates.write(
            dates.now() - _BEAT
        ):
            self.join()

    def _is_due(self, properties: Properties) -> bool:
        due = self.next_pass(properties)
        return due is not None and due <= dates.now() and not self.current

    def _begin_scheduled(self, properties: Properties) -> None:
        with self._store.transaction():
            due, now = self.next_pass(properties), dates.now()
            if due and self._is_due(properties):  # again: another process may have been first
                last = dates.write(due if now - due < _ON_TIME else now)
                self._update(passes=Schedule.passes + 1, last=last)
                self.begin()

    def _is_done(self) -> bool:
        return bool(self.current) and not self.runs()

    def _sites(self) -> list[tuple[int, str | None]]:
        query = "SELECT node, due FROM harvest_plan JOIN setting ON id = node WHERE value = ? ORDER BY node"
        return self._store.sql(query, (TYPE,)).fetchall()

    def _update(self, **values: Any) -> None:
        self._store.run(Schedule.insert(id=1).on_conflict_ignore())
        self._store.run(Schedule.update(**values))


def _schedule(store: Store) -> Any:
    return store.first(Schedule.select()) or Schedule()
