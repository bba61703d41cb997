"""Which keys a node had and which a run has met. It is kept on disk, so memory does not grow with a source."""

import pickle
import sqlite3
from collections.abc import Iterator
from typing import Any

from jeeves.harvest.harvester import Known
from jeeves.harvest.node import Node
from jeeves.store import Store

_TABLES = """
    PRAGMA journal_mode = off; PRAGMA synchronous = off; PRAGMA cache_size = -4000;
    CREATE TABLE known (key TEXT, record INTEGER PRIMARY KEY, uuid TEXT, stamp TEXT, trusted INT, same_terms INT);
    CREATE INDEX known_key ON known (key);
    CREATE TABLE listed (key TEXT PRIMARY KEY) WITHOUT ROWID;
    CREATE TABLE claimed (uuid TEXT PRIMARY KEY, address TEXT, digest TEXT) WITHOUT ROWID;
    CREATE TABLE marked (record INTEGER PRIMARY KEY, mark TEXT);
    CREATE TABLE content (digest TEXT, record INTEGER, PRIMARY KEY (digest, record)) WITHOUT ROWID;
    CREATE TABLE waiting (fetched BLOB);
    BEGIN;
"""
_ITEMS = """
    SELECT i.key, r.id, r.uuid, i.stamp, i.settled, i.terms, r.digest
    FROM record r LEFT JOIN harvest_item i ON i.record = r.id
    WHERE r.node = ? AND r.id > ? ORDER BY r.id LIMIT 5000
"""


class Ledger:
    def __init__(self, store: Store, node: Node) -> None:
        self._db = sqlite3.connect("", isolation_level=None)  # a temporary file that no crash leaves behind
        self._db.executescript(_TABLES)
        self.size, last = 0, 0
        while rows := store.sql(_ITEMS, (node.id, last)).fetchall():
            self._db.executemany(
                "INSERT INTO known VALUES (?, ?, ?, ?, ?, ?)",
                (
                    (
                        key or "",
                        id,
                        uuid,
                        stamp or "",
                        bool(settled) and terms == node.terms,
                        terms == node.terms,
                    )
                    for key, id, uuid, stamp, settled, terms, _ in rows
                ),
            )
            self._db.executemany("INSERT INTO content VALUES (?, ?)", ((row[-1], row[1]) for row in rows))
            self.size, last = self.size + len(rows), rows[-1][1]

    def close(self) -> None:
        self._db.close()

    def is_new(self, key: str) -> bool:
        """True the first time that a run meets a key."""
        return self._db.execute("INSERT OR IGNORE INTO listed VALUES (?)", (key,)).rowcount == 1

    def known(self, key: str) -> Known | None:
        rows = self._db.execute("SELECT * FROM known WHERE key = ?", (key,)).fetchall()
        if len(rows) > 1:  # it has held several records, of which some await removal
            return Known._make(rows[-1])._replace(trusted=False)
        return Known._make(rows[0]) if rows else None

    def key(self, record: int) -> str:
        """The key that a record had when the run began, if any."""
        return next(
            (key for (key,) in self._db.execute("SELECT key FROM known WHERE record = ?", (record,))), ""
        )

    def same_terms(self, record: int) -> bool:
        """Whether the record was stored under the options that the node has now."""
        return bool(
            self._db.execute("SELECT 1 FROM known WHERE record = ? AND same_terms", (record,)).fetchone()
        )

    def has_digest(self, digest: str) -> bool:
        return bool(self._db.execute("SELECT 1 FROM content WHERE digest = ?", (digest,)).fetchone())

    def take_unlisted(self, digest: str) -> Known | None:
        """A record with this content whose key has not been met. None is given twice."""
        row = self._db.execute(
            "SELECT known.* FROM content JOIN known USING (record) WHERE digest = ? AND key NOT IN "
            "(SELECT key FROM listed) AND uuid NOT IN (SELECT uuid FROM claimed)",
            (digest,),
        ).fetchone()
        if row:
            self._db.execute("DELETE FROM content WHERE digest = ? AND record = ?", (digest, row[1]))
        return row and Known._make(row)

    def put_off(self, fetched: object) -> None:
        self._db.execute("INSERT INTO waiting VALUES (?)", (pickle.dumps(fetched),))

    def waiting(self) -> Iterator[Any]:
        return (pickle.loads(fetched) for (fetched,) in self._db.execute("SELECT fetched FROM waiting"))

    def claimant(self, uuid: str) -> tuple[str, str] | None:
        """The address and digest of the entry that has this identifier in this run."""
        return self._db.execute("SELECT address, digest FROM claimed WHERE uuid = ?", (uuid,)).fetchone()

    def claim(self, uuid: str, address: str, digest: str = "") -> None:
        self._db.execute("INSERT OR REPLACE INTO claimed VALUES (?, ?, ?)", (uuid, address, digest))

    def spare(self, key: str, uuid: str = "") -> None:
        """Keep the records of an entry that is listed but could not be read."""
        self._db.execute(
            "INSERT OR REPLACE INTO marked SELECT record, 'spared' FROM known WHERE key = ?", (key,)
        )
        if uuid and uuid != key:
            self._db.execute(
                "INSERT OR REPLACE INTO marked SELECT record, 'spared' FROM known WHERE uuid = ?", (uuid,)
            )

    def mark(self, record: int, mark: str) -> None:
        """As spared, or as withdrawn by the source."""
        self._db.execute("INSERT OR REPLACE INTO marked VALUES (?, ?)", (record, mark))

    def missing(self) -> Iterator[tuple[Known, str]]:
        """The records that no entry has claimed or spared, each with its mark."""
        query = (
            "SELECT known.*, coalesce(mark, '') FROM known LEFT JOIN marked USING (record) WHERE record > ? "
            "AND mark IS NOT 'spared' AND uuid NOT IN (SELECT uuid FROM claimed) ORDER BY record LIMIT 1000"
        )
        last = 0
        while rows := self._db.execute(query, (last,)).fetchall():
            yield from ((Known._make(row[:-1]), row[-1]) for row in rows)
            last = rows[-1][1]
