"""The store on SQLite: a write-ahead log, FTS5 for words and an R-tree for boxes."""

import json
import sqlite3
import time
from array import array
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import peewee

from jeeves.errors import SetupError, Unavailable
from jeeves.store.database import TEXT_COLUMNS, Bundle, Sql, Store

_LOCK_WAIT = 120  # seconds
_WIDEST_MATCH = 24  # beyond this, a look-up for each word is quicker than one query for all
_JOINED_ROWS = 30_000
_PRAGMAS = {
    "synchronous": "full",  # an acknowledged write survives a power cut
    "foreign_keys": 1,
    "case_sensitive_like": 1,  # as in PostgreSQL
    "cache_size": -6000,
    "temp_store": "memory",
    "wal_autocheckpoint": 4000,
    "journal_size_limit": 16 * 1024 * 1024,
}
_COLUMNS = ", ".join(TEXT_COLUMNS)
_OWN_TABLES = (
    f"CREATE VIRTUAL TABLE record_words USING fts5({_COLUMNS}, content='', columnsize=0, tokenize='ascii')",
    "INSERT INTO record_words (record_words, rank) VALUES ('hashsize', 4000000)",  # fewer segments to merge
    "CREATE VIRTUAL TABLE word_count USING fts5vocab(record_words, col)",
    "CREATE VIRTUAL TABLE box_tree USING rtree(id, west, east, south, north)",
    "CREATE TRIGGER box_added AFTER INSERT ON record_box BEGIN "
    "INSERT INTO box_tree VALUES (new.id, new.west, new.east, new.south, new.north); END",
    "CREATE TRIGGER box_removed AFTER DELETE ON record_box BEGIN DELETE FROM box_tree WHERE id = old.id; END",
)
_BOXES_AGREE = """
    SELECT (SELECT count(*) FROM box_tree), (SELECT count(*) FROM record_box), count(*)
    FROM record_box b JOIN box_tree t USING (id)
    WHERE t.west <= b.west AND t.east >= b.east AND t.south <= b.south AND t.north >= b.north
"""
_CAUSES = {
    "disk is full": "The disk is full; nothing was changed",
    "disk I/O error": "The disk is full or failing; nothing was changed",
    "locked": "The catalogue is busy with a long write; try again shortly",
    "readonly": "The database file cannot be written",
    "unable to open": "The database file cannot be opened",
    "malformed": "The database file is damaged; restore it from a backup, with --replace",
    "not a database": "The database file is damaged; restore it from a backup, with --replace",
}


class SqliteStore(Store):
    name = "sqlite"
    matches_phrases = True

    def __init__(self, path: Path) -> None:
        if sqlite3.sqlite_version_info < (3, 35):
            raise SetupError(f"SQLite 3.35 or later is needed; this Python has {sqlite3.sqlite_version}")
        self.path = path
        super().__init__(peewee.SqliteDatabase(str(path), pragmas=_PRAGMAS, timeout=_LOCK_WAIT))

    def use_log(self) -> None:
        """Switch a new file to the write-ahead log. SQLite does not wait for the lock that this takes."""
        if self.sql("PRAGMA journal_mode").fetchone()[0] != "wal":
            self.sql("PRAGMA page_size = 16384")  # a packed record fits a page with little to spare
            self._insist("PRAGMA journal_mode = wal")

    def _begin(self, write: bool) -> None:
        if not write:
            self.sql("BEGIN")
            return
        # SQLite's own wait backs off to 100 ms, and so keeps missing the gaps between a harvest's batches.
        self.sql("PRAGMA busy_timeout = 0")
        try:
            self._insist("BEGIN IMMEDIATE")
        finally:
            self.sql(f"PRAGMA busy_timeout = {_LOCK_WAIT * 1000}")

    def _insist(self, statement: str) -> None:
        deadline = time.monotonic() + _LOCK_WAIT
        while True:
            try:
                self.sql(statement).fetchall()
                return
            except peewee.OperationalError as error:
                if "locked" not in str(error) or time.monotonic() > deadline:
                    raise
            time.sleep(0.002)

    def insert(self, table: str, columns: str, rows: Iterable[Sequence[Any]]) -> None:
        marks = ", ".join("?" * len(columns.split(",")))
        self.database.cursor().executemany(f"INSERT INTO {table} ({columns}) VALUES ({marks})", rows)

    def numbers(self, text: str, values: Sequence[Any] = ()) -> "array[int]":
        listed = self.sql(f"SELECT json_group_array(id) FROM ({text})", values).fetchall()[0][0]
        return array("q", json.loads(listed))

    def bundles(self, where: Sql, sources: bool, number: str) -> Iterator[Bundle]:
        """SQLite joins the first rows itself, which is quicker. The rest are streamed, to keep memory flat."""
        columns = f"r.id, r.facets, {'r.source' if sources else 'NULL'} AS source, {number or 0} AS number"
        rows = f"SELECT {columns} FROM record r WHERE {where[0]}"
        joined = self.sql(
            "SELECT count(*), group_concat(hex(facets), ''), source, json_group_array(number), max(id) "
            f"FROM ({rows} ORDER BY r.id LIMIT {_JOINED_ROWS}) {'GROUP BY source' if sources else ''}",
            where[1],
        ).fetchall()
        for size, facets, source, numbers, _ in joined:
            yield Bundle(size, bytes.fromhex(facets or ""), {source: size}, json.loads(numbers))
        if sum(size for size, *_ in joined) == _JOINED_ROWS:
            cursor = self.sql(f"{rows} AND r.id > ?", [*where[1], max(last for *_, last in joined)])
            while rest := cursor.fetchmany(500):
                _, facets, names, numbers = zip(*rest, strict=True)
                yield Bundle(len(rest), b"".join(facets), Counter(names), numbers)

    def among(self, values: Collection[int] | Collection[str]) -> Sql:
        return "IN (SELECT value FROM json_each(?))", [json.dumps(list(values))]

    def explain(self, error: Exception) -> Exception:
        if isinstance(error, peewee.DatabaseError | sqlite3.DatabaseError):
            for sign, cause in _CAUSES.items():
                if sign in str(error):
                    return Unavailable(cause)
        return super().explain(error)

    def damage(self) -> list[str]:
        found = [row[0] for row in self.sql("PRAGMA integrity_check(20)") if row[0] != "ok"]
        placed, listed, both = self.sql(_BOXES_AGREE).fetchall()[0]
        return found + ([] if placed == listed == both else ["the spatial index disagrees with the boxes"])

    def rebuild_boxes(self) -> None:
        self.sql("DELETE FROM box_tree")
        self.sql("INSERT INTO box_tree SELECT id, west, east, south, north FROM record_box")

    def create(self) -> None:
        super().create()
        for statement in _OWN_TABLES:
            self.sql(statement)

    def index_words(self, texts: Iterable[tuple[int, Sequence[str]]]) -> None:
        self.insert("record_words", f"rowid, {_COLUMNS}", ((record, *text) for record, text in texts))

    def forget_words(self, texts: Iterable[tuple[int, Sequence[str]]]) -> None:
        rows = (("delete", record, *text) for record, text in texts)
        self.insert("record_words", f"record_words, rowid, {_COLUMNS}", rows)

    def forget_all_words(self) -> None:
        self.sql("INSERT INTO record_words (record_words) VALUES ('delete-all')")

    def word_counts(self) -> Iterator[tuple[str, str, int]]:
        return self.stream("SELECT col, term, doc FROM word_count")

    def list_words(self, words: Collection[str]) -> None:
        self.sql(
            "INSERT OR IGNORE INTO word (text) SELECT value FROM json_each(?)", [json.dumps(list(words))]
        )

    def with_words(self, column: str, words: Collection[str]) -> Sql:
        if len(words) > _WIDEST_MATCH:
            return (
                "SELECT w.rowid AS id FROM json_each(?) AS j CROSS JOIN record_words AS w "
                f"""WHERE w.{column} MATCH '"' || j.value || '"'""",
                [json.dumps(list(words))],
            )
        return _match(column, " OR ".join(f'"{word}"' for word in words))

    def with_phrase(self, column: str, words: Sequence[str]) -> Sql:
        return _match(column, f'"{" ".join(words)}"')

    def boxes_near(self, west: float, south: float, east: float, north: float) -> Sql:
        return (
            "FROM box_tree AS t CROSS JOIN record_box AS b "
            "WHERE t.east >= ? AND t.north >= ? AND t.west <= ? AND t.south <= ? AND b.id = t.id",
            [west, south, east, north],
        )


def _match(column: str, expression: str) -> Sql:
    # The last column holds the text of the others too, and a match on the whole row is quicker.
    target = "record_words" if column == TEXT_COLUMNS[-1] else column
    return f"SELECT rowid AS id FROM record_words WHERE {target} MATCH ?", [expression]
