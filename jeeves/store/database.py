"""The database as the rest of the code sees it. Each thread has its own connection."""

import errno
import sqlite3
import threading
from array import array
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import Any, ClassVar, NamedTuple

from peewee import Database, SchemaManager

from jeeves.errors import Unavailable
from jeeves.store.models import Table, tables

Sql = tuple[str, list[Any]]  # a fragment with `?` marks, and their values
TEXT_COLUMNS = ("title", "abstract", "keywords", "text")


class Bundle(NamedTuple):
    """Some records, read together."""

    size: int
    facets: bytes  # all theirs, joined
    sources: Mapping[str, int]
    numbers: Sequence[int]


class Store:
    """Runs peewee queries, and plain SQL where speed counts. Subclasses hold all that differs by database.

    Writers take one site-wide lock, so what a transaction has read stays true until it commits.
    Readers never wait.
    """

    name: ClassVar[str]
    matches_phrases: ClassVar[bool]  # else `with_phrase` gives candidates, which the caller must check

    def __init__(self, database: Database) -> None:
        self.database = database
        self._thread = threading.local()

    def rows(self, query: Any) -> list[Any]:
        return list(query.execute(self.database))

    def first(self, query: Any) -> Any:
        """The first row, or None."""
        return next(iter(self.rows(query.limit(1))), None)

    def column(self, query: Any) -> list[Any]:
        return [row[0] for row in self.rows(query.tuples())]

    def count(self, query: Any) -> int:
        return query.count(self.database)

    def exists(self, query: Any) -> bool:
        return query.exists(self.database)

    def run(self, query: Any) -> int:
        """Insert, update or delete. Returns the number of rows."""
        with self.transaction(nested=False):
            return self.database.execute(query).rowcount

    def run_if_able(self, query: Any) -> None:
        with self.if_able():
            self.run(query)

    @contextmanager
    def if_able(self) -> Iterator[None]:
        """For what a read can do without, such as bookkeeping: a full disk must not stop people reading."""
        try:
            yield
        except Exception as error:
            # Inside a transaction, the fault may have undone what came before it.
            if self.writing or not isinstance(self.explain(error), Unavailable):
                raise

    def add(self, table: type[Table], **values: Any) -> int:
        """Insert a row under an id that the table has never had, and return the id."""
        with self.transaction(nested=False):
            new = self.take_ids(table._meta.table_name)
            self.run(table.insert(id=new, **values))
        return new

    def sql(self, text: str, values: Sequence[Any] = ()) -> Any:
        """A cursor on plain SQL. A statement that writes belongs inside `transaction`."""
        return self.database.execute_sql(text, values)

    def insert(self, table: str, columns: str, rows: Iterable[Sequence[Any]]) -> None:
        """Add many rows in the quickest way."""
        raise NotImplementedError

    def numbers(self, text: str, values: Sequence[Any] = ()) -> "array[int]":
        """The column `id` of a query, in any order. It is sent as one value, which is quicker than many rows."""
        raise NotImplementedError

    def bundles(self, where: Sql, sources: bool, number: str) -> Iterator[Bundle]:
        """The records `r` that pass a test, in the way that is quickest. What is not asked for may be empty.

        `number` is an expression to work out for each.
        """
        raise NotImplementedError

    def stream(self, text: str) -> Iterator[tuple]:
        """The rows of a large query, never all in memory. Call it inside `snapshot` or `transaction`."""
        return iter(self.sql(text))

    def among(self, values: Collection[int] | Collection[str]) -> Sql:
        """The right side of a test for membership in a list of any length."""
        raise NotImplementedError

    def counter(self, name: str) -> int:
        row = self.sql("SELECT value FROM counter WHERE name = ?", (name,)).fetchall()
        return row[0][0] if row else 0

    def set_counter(self, name: str, value: int) -> None:
        self.sql(
            "INSERT INTO counter (name, value) VALUES (?, ?) "
            "ON CONFLICT (name) DO UPDATE SET value = excluded.value",
            (name, value),
        )

    def take_ids(self, name: str, count: int = 1) -> int:
        """The first of `count` ids. None is given twice, so an old link never leads to another row."""
        last = self.counter(name)
        self.set_counter(name, last + count)
        return last + 1

    @property
    def writing(self) -> bool:
        """Whether this thread is inside `transaction`."""
        return getattr(self._thread, "mode", "") == "write"

    @contextmanager
    def transaction(self, nested: bool = True) -> Iterator[None]:
        """All or nothing. Inside another it is a savepoint or, without `nested`, simply a part of it."""
        mode = getattr(self._thread, "mode", "")
        if mode == "read":
            raise RuntimeError("a snapshot cannot write")
        if not mode:
            with self._outermost("write"):
                yield
        elif not nested:
            yield
        else:
            self.sql("SAVEPOINT part")
            try:
                yield
            except BaseException:
                with suppress(Exception):  # a full disk has already undone the whole transaction
                    self.sql("ROLLBACK TO part")
                    self.sql("RELEASE part")
                raise
            self.sql("RELEASE part")

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Several reads that see one state of the database."""
        if getattr(self._thread, "mode", ""):
            yield
        else:
            with self._outermost("read"):
                yield

    @contextmanager
    def _outermost(self, mode: str) -> Iterator[None]:
        try:
            self._begin(write=mode == "write")
            self._thread.mode = mode
            yield
            self.sql("COMMIT")
        except BaseException:
            self._thread.mode = ""
            try:
                self.sql("ROLLBACK")
            except Exception:
                self.close()
            raise
        finally:
            self._thread.mode = ""

    def close(self) -> None:
        """Close this thread's connection. The next query opens another."""
        with suppress(Exception):
            self.database.close()

    def explain(self, error: Exception) -> Exception:
        """`Unavailable` for a database that is down, busy or out of space; any other error as it is."""
        no_room = isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        if no_room or getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_FULL:  # as of a scratch file
            return Unavailable("The disk is full; nothing was changed")
        return error

    def damage(self) -> list[str]:
        """What the database itself finds wrong with its files."""
        return []

    def rebuild_boxes(self) -> None:
        """Make the spatial index agree with record_box, where the database does not see to that."""

    def create(self) -> None:
        """Make today's tables in an empty database."""
        for table in tables():
            self.create_table(table)

    def create_table(self, table: type[Table]) -> None:
        SchemaManager(table, self.database).create_all(safe=False)

    def _begin(self, write: bool) -> None:
        raise NotImplementedError

    # The word index. Text is folded, with a value for each of TEXT_COLUMNS.

    def index_words(self, texts: Iterable[tuple[int, Sequence[str]]]) -> None:
        raise NotImplementedError

    def forget_words(self, texts: Iterable[tuple[int, Sequence[str]]]) -> None:
        """Undo `index_words`, given the very same text."""
        raise NotImplementedError

    def forget_all_words(self) -> None:
        raise NotImplementedError

    def word_counts(self) -> Iterator[tuple[str, str, int]]:
        """Each column and word of the index, with the number of records that have it."""
        raise NotImplementedError

    def list_words(self, words: Collection[str]) -> None:
        """Add those that the word list lacks."""
        raise NotImplementedError

    def with_words(self, column: str, words: Collection[str]) -> Sql:
        """A query for the `id` of each record that has any of the words. An id may repeat."""
        raise NotImplementedError

    def with_phrase(self, column: str, words: Sequence[str]) -> Sql:
        raise NotImplementedError

    def boxes_near(self, west: float, south: float, east: float, north: float) -> Sql:
        """`FROM` and `WHERE` for at least every row of record_box, as `b`, that meets this box."""
        raise NotImplementedError
