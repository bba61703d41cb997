"""The store on PostgreSQL: GIN for words and GiST for boxes. It needs no extension."""

import secrets
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any

import peewee
import psycopg
from peewee import SchemaManager

from jeeves import words as wording
from jeeves.errors import Unavailable
from jeeves.store.database import TEXT_COLUMNS, Sql, Store
from jeeves.store.models import Table

_WRITE_LOCK = 0x4A454556
_SESSION = (
    "SET lock_timeout = '120s'; SET jit = off; SET work_mem = '32MB'; SET random_page_cost = 1.1; "
    # A process that dies unseen, with its machine, must not hold the write lock for ever.
    "SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3"
)
# An array of words, and not a tsvector, which stops at 1 MB and at 16,383 positions.
_OWN_TABLES = (
    'CREATE TABLE record_words (record INTEGER PRIMARY KEY, words TEXT[] COLLATE "C" NOT NULL)',
    "CREATE INDEX record_words_words ON record_words USING gin (words)",
    "CREATE INDEX record_box_area ON record_box USING gist (box(point(west, south), point(east, north)))",
)
_PREFIXES = {column: f"{column[0]}:" for column in TEXT_COLUMNS[:-1]} | {TEXT_COLUMNS[-1]: ""}


class _Database(peewee.PostgresqlDatabase):
    """Opens a new connection when the server has dropped the old one between two transactions."""

    def _initialize_connection(self, connection: Any) -> None:
        connection.execute(_SESSION)

    def execute_sql(self, sql: str, params: Any = None) -> Any:
        idle = not self.is_closed() and self.connection().info.transaction_status == 0
        try:
            return super().execute_sql(sql, params)
        except (peewee.OperationalError, peewee.InterfaceError):
            if not idle or not self.connection().closed:
                raise
        self.close()
        return super().execute_sql(sql, params)


class _Schema(SchemaManager):
    def _create_table(self, safe: bool = True, **options: Any) -> Any:
        meta = self.model._meta
        hint, meta.without_rowid = meta.without_rowid, False  # SQLite's alone
        try:
            return super()._create_table(safe, **options)
        finally:
            meta.without_rowid = hint


class PostgresStore(Store):
    name = "postgresql"
    matches_phrases = False

    def __init__(self, url: str) -> None:
        super().__init__(
            _Database(
                "postgresql://" + url.partition("://")[2],
                prefer_psycopg3=True,
                field_types={"TEXT": 'TEXT COLLATE "C"'},  # the order of SQLite, in any locale
                connect_timeout=10,
                client_encoding="utf8",
                prepare_threshold=None,  # one plan does not suit both a rare word and a common one
            )
        )

    def sql(self, text: str, values: Sequence[Any] = ()) -> Any:
        return self.database.execute_sql(_marked(text), values)

    def _begin(self, write: bool) -> None:
        if write:
            self.sql("BEGIN")
            self.sql(f"SELECT pg_advisory_xact_lock({_WRITE_LOCK})")
        else:
            self.sql("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")

    def insert(self, table: str, columns: str, rows: Iterable[Sequence[Any]]) -> None:
        if rows := list(rows):
            with self.database.cursor().copy(f"COPY {table} ({columns}) FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)

    def numbers(self, text: str, values: Sequence[Any] = ()) -> list[int]:
        return self.sql(f"SELECT json_agg(id) FROM ({text}) listed", values).fetchall()[0][0] or []

    def stream(self, text: str) -> Iterator[tuple]:
        with self.database.connection().cursor(name=f"c{secrets.token_hex(8)}") as cursor:
            cursor.itersize = 500
            yield from cursor.execute(text)

    def among(self, values: Collection[int] | Collection[str]) -> Sql:
        if not values:
            return "= ANY('{}')", []
        if isinstance(next(iter(values)), str):
            return "= ANY(?::text[])", [list(values)]
        return "= ANY(?::bigint[])", ["{" + ",".join(map(str, values)) + "}"]

    def explain(self, error: Exception) -> Exception:
        passing = (peewee.OperationalError, peewee.InterfaceError, psycopg.OperationalError)
        if not isinstance(error, passing):
            return error
        if not self.writing:
            self.close()
        if "No space left" in str(error):
            return Unavailable("The database's disk is full; nothing was changed")
        return Unavailable("The database is not answering; try again shortly")

    def create(self) -> None:
        super().create()
        for statement in _OWN_TABLES:
            self.sql(statement)

    def create_table(self, table: type[Table]) -> None:
        _Schema(table, self.database).create_all(safe=False)

    def index_words(self, texts: Iterable[tuple[int, Sequence[str]]]) -> None:
        self.insert("record_words", "record, words", ((record, _array(text)) for record, text in texts))

    def forget_words(self, texts: Iterable[tuple[int, Sequence[str]]]) -> None:
        test, values = self.among([record for record, _ in texts])
        self.sql(f"DELETE FROM record_words WHERE record {test}", values)

    def forget_all_words(self) -> None:
        self.sql("DELETE FROM record_words")  # TRUNCATE would make searches wait

    def word_counts(self) -> Iterator[tuple[str, str, int]]:
        columns = {prefix: column for column, prefix in _PREFIXES.items()}
        for entry, count in self.stream("SELECT w, count(*) FROM record_words, unnest(words) w GROUP BY w"):
            letter, colon, word = entry.rpartition(":")
            yield columns.get(letter + colon, letter), word, count

    def list_words(self, words: Collection[str]) -> None:
        self.sql("INSERT INTO word (text) SELECT unnest(?::text[]) ON CONFLICT DO NOTHING", [_literal(words)])

    def with_words(self, column: str, words: Collection[str]) -> Sql:
        return _match("&&", column, words)

    def with_phrase(self, column: str, words: Sequence[str]) -> Sql:
        return _match("@>", column, set(words))

    def boxes_near(self, west: float, south: float, east: float, north: float) -> Sql:
        return (
            "FROM record_box AS b "
            "WHERE box(point(b.west, b.south), point(b.east, b.north)) && box(point(?, ?), point(?, ?))",
            [west, south, east, north],
        )


@lru_cache(maxsize=256)
def _marked(text: str) -> str:
    return text.replace("%", "%%").replace("?", "%s")


def _match(operator: str, column: str, words: Iterable[str]) -> Sql:
    # OFFSET 0 keeps the planner from testing each record's array instead of asking the index.
    query = f"(SELECT record FROM record_words WHERE words {operator} ?::text[] OFFSET 0)"
    return query, [_literal([_PREFIXES[column] + word for word in words])]


def _array(text: Sequence[str]) -> str:
    columns = zip(_PREFIXES.values(), text, strict=True)
    return _literal([prefix + word for prefix, value in columns for word in wording.distinct(value)])


def _literal(words: Collection[str]) -> str:
    """Words hold no punctuation, so quotes are all they need."""
    return '{"' + '","'.join(words) + '"}' if words else "{}"
