"""Follows a listing that comes in pages, to tell when it goes round in circles or ends too soon."""

import sqlite3
from collections.abc import Iterable

from jeeves.harvest.run import Run

_IDLE_PAGES = 50  # in a row with nothing new, though each leads somewhere else


class Tally:
    """For one run, of any number of listings. The keys are kept on disk."""

    def __init__(self, run: Run) -> None:
        self._run, self._listing = run, 0
        self._db = sqlite3.connect("", isolation_level=None)
        self._db.executescript(
            "PRAGMA journal_mode = off; PRAGMA cache_size = -2000; "
            "CREATE TABLE met (key BLOB, listing INTEGER, PRIMARY KEY (key, listing)) WITHOUT ROWID; BEGIN"
        )
        self.begin()

    def close(self) -> None:
        self._db.close()

    def begin(self) -> None:
        self._listing += 1
        self.count, self._idle = 0, 0
        self.announced: int | None = None
        self._leads: set[int] = set()

    def has(self, key: str) -> bool:
        """Whether any listing of this run had the key."""
        return bool(self._db.execute("SELECT 1 FROM met WHERE key = ?", (_stored(key),)).fetchone())

    def goes_on(self, address: str, keys: Iterable[str], announced: int | None, lead: str) -> bool:
        """Count a page, and say whether to follow its `lead` to the next. If not, a shortfall is reported."""
        rows = [(_stored(key), self._listing) for key in keys]
        new = self._db.executemany("INSERT OR IGNORE INTO met VALUES (?, ?)", rows).rowcount if rows else 0
        self.count, self._idle = self.count + new, 0 if new else self._idle + 1
        if announced is not None:  # the least: a source that grows meanwhile has not cut its listing short
            self.announced = announced if self.announced is None else min(announced, self.announced)
            self._run.expect(self.announced)
        circling = bool(lead) and not new and (hash(lead) in self._leads or self._idle >= _IDLE_PAGES)
        if lead and not circling:
            self._leads.add(hash(lead))
            return True
        if self.announced is not None and self.count < self.announced:
            self._run.incomplete(address, f"the listing ends after {self.count} of {self.announced} records")
        elif circling and self.announced is None:
            self._run.incomplete(address, "the listing's pages go round in circles")
        return False


def _stored(key: str) -> bytes:
    return key.encode(errors="surrogatepass")
