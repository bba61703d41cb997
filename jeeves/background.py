"""What a site does unasked: scheduled harvests, and the chores of plugins."""

import logging
import threading
from collections.abc import Callable
from typing import ClassVar

import schedule

from jeeves.errors import JeevesError
from jeeves.harvest.scheduler import Scheduler
from jeeves.plugins import Plugin
from jeeves.site import Site

log = logging.getLogger(__name__)

_PARKING_TIME = 10  # seconds


class Chore(Plugin):
    """Work to look at every few seconds, in each process that runs the scheduler."""

    every: ClassVar[int] = 60  # seconds

    def __init__(self, site: Site) -> None:
        self.site = site

    def tick(self) -> None:
        """Return soon: long work belongs in a thread or a harvest run."""
        raise NotImplementedError

    def close(self) -> None:
        """Called when the process stops."""


class Background:
    def __init__(self, site: Site) -> None:
        self._site, self._stopping = site, threading.Event()
        self._scheduler = Scheduler(site.store, site.harvests)
        self._chores = [chore(site) for chore in site.registry.of(Chore).values()]
        self._thread = threading.Thread(target=self._loop, name="scheduler", daemon=True)

    def start(self) -> "Background":
        self._thread.start()
        return self

    def stop(self) -> None:
        """Harvests under way are parked, for the next process to go on with."""
        self._stopping.set()
        self._site.harvests.asked.set()
        self._thread.join(_PARKING_TIME)
        self._site.harvests.park()
        self._scheduler.wait(_PARKING_TIME)
        for chore in self._chores:
            self._guarded(chore.close)

    def _loop(self) -> None:
        jobs, asked = schedule.Scheduler(), self._site.harvests.asked
        jobs.every(1).seconds.do(self._guarded, self._scheduler.tick)
        jobs.every(1).hours.do(self._guarded, self._site.files.sweep)
        for chore in self._chores:
            jobs.every(chore.every).seconds.do(self._guarded, chore.tick)
        jobs.run_all()
        while not self._stopping.is_set():
            if asked.wait(0.5):
                asked.clear()
                if not self._stopping.is_set():
                    self._guarded(self._scheduler.tick)
            elif (jobs.idle_seconds or 0) > 2:  # `schedule` keeps local time, and the clocks have gone back
                jobs.run_all()
            else:
                jobs.run_pending()
        self._site.store.close()

    def _guarded(self, work: Callable[[], None]) -> None:
        try:
            work()
        except Exception as caught:
            error = self._site.store.explain(caught)
            log.error(
                "background work failed: %s",
                error,
                exc_info=None if isinstance(error, JeevesError) else error,
            )
