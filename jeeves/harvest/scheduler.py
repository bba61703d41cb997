"""Starts the runs that are due or asked for. Any number of processes may tick: the leases keep them apart."""

import logging
import threading

from jeeves.errors import JeevesError
from jeeves.harvest.harvests import Harvests
from jeeves.store import Store

log = logging.getLogger(__name__)


class Scheduler:
    def __init__(self, store: Store, harvests: Harvests, at_once: int = 4) -> None:
        self._store, self._harvests, self._at_once = store, harvests, at_once
        self._threads: list[threading.Thread] = []

    def tick(self) -> None:
        """Reads only, unless there is something to do."""
        nodes, leases = self._harvests.nodes, self._harvests.leases
        leases.recover()
        if nodes.due():
            with self._store.transaction():
                for node in nodes.due():  # again: another process may have done them since
                    leases.queue(node)
        self.start(leases.queued())

    def start(self, runs: list[int]) -> None:
        """Take as many of these queued runs as there is room for."""
        self._threads = [thread for thread in self._threads if thread.is_alive()]
        for run in runs:
            if len(self._threads) < self._at_once and self._harvests.leases.take(run):
                thread = threading.Thread(
                    target=self._carry_out, args=(run,), name=f"harvest-{run}", daemon=True
                )
                thread.start()
                self._threads.append(thread)

    def wait(self, seconds: float | None = None) -> None:
        """Until the runs that this scheduler began have ended."""
        for thread in self._threads:
            thread.join(seconds)

    def _carry_out(self, run: int) -> None:
        try:
            self._harvests.carry_out(run)
        except Exception as caught:
            error = self._store.explain(caught)
            trace = None if isinstance(error, JeevesError) else error
            log.error("run %d could not be ended, so its lease will run out: %s", run, error, exc_info=trace)
        finally:
            self._store.close()
