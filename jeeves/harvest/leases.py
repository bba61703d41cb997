"""The queue of runs, and the lease that lets one process at a time run a node.

A running row is the lease. Its holder renews it while it works, and checks it in each transaction that it
writes in, so a holder that was wrongly taken for dead does no harm.
"""

import json
import os
import socket
from contextlib import suppress
from datetime import timedelta
from pathlib import Path

from jeeves import dates
from jeeves.harvest.reports import UNDER_WAY, Status
from jeeves.harvest.run import Run
from jeeves.net import Stopped
from jeeves.store import Store
from jeeves.store.models.harvest import HarvestRun as Row

LEASE_TIME = 30  # seconds without a sign of life
_RUNS_KEPT = 500  # for each node
_CRASHES = 3  # in a row, after which a run is not begun again unasked


class Leases:
    def __init__(self, store: Store) -> None:
        self._store = store

    def queue(self, node: int, dry: bool = False) -> int | None:
        """Ask for a run. None if the node has one under way."""
        with self._store.transaction():
            if self._store.exists(Row.select().where(Row.node == node, Row.status << UNDER_WAY)):
                return None
            old = Row.select(Row.id).where(Row.node == node).order_by(Row.id.desc()).offset(_RUNS_KEPT)
            if surplus := self._store.column(old):
                self._store.run(Row.delete().where(Row.id << surplus))
            return self._store.add(
                Row, node=node, status=Status.QUEUED.value, dry=int(dry), queued=dates.stamp()
            )

    def queued(self) -> list[int]:
        query = "SELECT id FROM harvest_run WHERE status = ? ORDER BY id"
        return [row[0] for row in self._store.sql(query, (Status.QUEUED.value,))]

    def take(self, run: int) -> bool:
        now = dates.stamp()
        update = Row.update(status=Status.RUNNING.value, holder=_this_process(), started=now, beat=now)
        return self._store.run(update.where(Row.id == run, Row.status == Status.QUEUED.value)) == 1

    def check(self, run: int) -> None:
        """Raise `Stopped` unless the lease still holds."""
        query = "SELECT 1 FROM harvest_run WHERE id = ? AND status = ?"
        if not self._store.sql(query, (run, Status.RUNNING.value)).fetchall():
            raise Stopped("The run has lost its lease")

    def renew(self, id: int, run: Run, **ending: str) -> None:
        """Write the run's progress, and pass on a request to stop."""
        with self._store.transaction():
            row = self._store.first(Row.select().where(Row.id == id, Row.status == Status.RUNNING.value))
            if row is None or row.stopping:
                run.stop.set()
            if row is None:
                return
            counts, lines = run.progress()
            last = self._store.sql("SELECT max(position) FROM harvest_line WHERE run = ?", (id,)).fetchall()[
                0
            ][0]
            rows = ((id, position, *line) for position, line in enumerate(lines, (last or 0) + 1))
            self._store.insert("harvest_line", "run, position, outcome, address, stage, cause", rows)
            progress = {"counts": json.dumps(counts), "expected": run.expected, "address": run.address}
            self._store.run(Row.update(beat=dates.stamp(), **progress, **ending).where(Row.id == id))
        run.written(len(lines))

    def stop(self, node: int) -> bool:
        """Ask the node's run to stop. False if it has none."""
        with self._store.transaction():
            waiting = Row.update(status=Status.STOPPED.value, finished=dates.stamp())
            stopped = self._store.run(waiting.where(Row.node == node, Row.status == Status.QUEUED.value))
            running = Row.update(stopping=1).where(Row.node == node, Row.status == Status.RUNNING.value)
            return bool(stopped + self._store.run(running))

    def recover(self, again: bool = True) -> None:
        """Mark the runs whose holders have died as interrupted and, with `again`, queue them anew."""
        if not self._abandoned():
            return
        with self._store.transaction():
            for id, node, dry, stopping in self._abandoned():
                ended = Row.update(status=Status.INTERRUPTED.value, finished=dates.stamp())
                self._store.run(ended.where(Row.id == id))
                if again and not (dry or stopping or self.is_last_try(node, id)):
                    self.queue(node)

    def is_last_try(self, node: int, run: int) -> bool:
        """Whether the runs before this one were interrupted too."""
        earlier = Row.select(Row.status).where(Row.node == node, Row.id < run).order_by(Row.id.desc())
        return self._store.column(earlier.limit(_CRASHES - 1)) == [Status.INTERRUPTED.value] * (_CRASHES - 1)

    def _abandoned(self) -> list[tuple[int, int, int, int]]:
        query = "SELECT id, node, dry, stopping, holder, beat FROM harvest_run WHERE status = ?"
        expired = dates.write(dates.now() - timedelta(seconds=LEASE_TIME))
        rows = self._store.sql(query, (Status.RUNNING.value,)).fetchall()
        return [row[:4] for row in rows if row[5] < expired or _has_died(row[4])]


def _machine() -> str:
    """Containers may share a host name and yet number their processes apart."""
    space = Path("/proc/self/ns/pid")
    return f"{socket.gethostname()}/{space.stat().st_ino if space.exists() else 0}"


def _this_process() -> str:
    return f"{_machine()} {os.getpid()}"


def _has_died(holder: str) -> bool:
    """Known at once for a process of this machine. For any other, the lease must run out."""
    machine, _, process = holder.rpartition(" ")
    if os.name != "posix" or machine != _machine():
        return False
    try:
        os.kill(int(process), 0)
    except OSError as error:
        return isinstance(error, ProcessLookupError)
    with suppress(OSError):  # it is still listed until its parent asks after it
        return Path(f"/proc/{process}/stat").read_bytes().rpartition(b") ")[2].startswith(b"Z")
    return False
