"""A run in progress, as its harvester sees it."""

import threading
from collections import Counter
from typing import Any

from jeeves.harvest.reports import Line, Outcome
from jeeves.net import Stopped
from jeeves.xml import clean

_LONGEST_CAUSE = 2000


class Run:
    """Any thread may report through it."""

    def __init__(self, dry: bool = False, memory: dict[str, Any] | None = None, known: int = 0) -> None:
        self.dry = dry  # the harvester must then store nothing either
        # For what JSON can hold. It is kept for the next run only if this one lists and fetches everything,
        # and is empty when the node's options have changed.
        self.memory = memory or {}
        self.known = known  # how many records the node had when the run began
        self.address = ""  # where the source turned out to be, after redirects
        self.stop = threading.Event()
        self.expected: int | None = None
        self.complete = True
        self.counts: Counter[Outcome] = Counter()
        self._lines: list[Line] = []
        self._lock = threading.Lock()

    def expect(self, total: int) -> None:
        """Say how many entries there will be, for progress bars."""
        self.expected = min(total, 2**31 - 1)

    def incomplete(self, address: str, cause: object) -> None:
        """Say that a part of the listing failed. The run goes on, but removes nothing."""
        self.complete = False
        self.note(Outcome.WARNING, address, "list", cause)

    def fail(self, address: str, stage: str, cause: object, outcome: Outcome = Outcome.UNRETRIEVABLE) -> None:
        """Count an entry that exists but could not even be listed. The run then removes nothing."""
        self.complete = False
        self.note(outcome, address, stage, cause)

    def warn(self, address: str, cause: object, stage: str = "parse") -> None:
        self.note(Outcome.WARNING, address, stage, cause)

    def check_stop(self) -> None:
        """For long loops that make no request."""
        if self.stop.is_set():
            raise Stopped

    def note(self, outcome: Outcome, address: str = "", stage: str = "", cause: object = "") -> None:
        """Count an outcome and, given an address, add a line to the report."""
        with self._lock:
            self.counts[outcome] += 1
            if address:
                text = clean(cause).removeprefix(f"{address}, ").removeprefix(f"{address}: ")
                self._lines.append(Line(outcome.value, clean(address), stage, text[:_LONGEST_CAUSE]))

    def progress(self) -> tuple[dict[str, int], list[Line]]:
        """The counts, and the lines that have not been `written`."""
        with self._lock:
            return {outcome.value: count for outcome, count in self.counts.items()}, list(self._lines)

    def written(self, count: int) -> None:
        with self._lock:
            del self._lines[:count]
