"""The store on PostgreSQL: lists of records for words, and GiST for boxes. It needs no extension."""

import secrets
import sys
from array import array
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import Any

import peewee
import psycopg
from peewee import SchemaManager

from jeeves import words as wording
from jeeves.errors import Unavailable
from jeeves.store.database import TEXT_COLUMNS, Bundle, Sql, Store
from jeeves.store.models import Table

_WRITE_LOCK = 0x4A454556
_SESSION = (
    "SET lock_timeout = '120s'; SET jit = off; SET cursor_tuple_fraction = 1; "
    # Ids that are made distinct by sorting are then looked up in order, which is a third quicker.
    "SET enable_hashagg = off; "
    "SET work_mem = '32MB'; SET random_page_cost = 1.1; "
    # A process that dies unseen, with its machine, must not hold the write lock for ever.
    "SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3"
)
# A row lists the records of one block that have one word. A GIN index over each record's words loads
# several times slower, and for a common word the planner reads every record instead of asking it.
_BLOCK = 512  # ids; a full list then still fits its row uncompressed
_OWN_TABLES = (
    'CREATE TABLE record_words (word TEXT COLLATE "C", block INTEGER, places SMALLINT[] NOT NULL, '
    "PRIMARY KEY (word, block)) WITH (fillfactor = 85)",
    "CREATE INDEX record_box_area ON record_box USING gist (box(point(west, south), point(east, north)))",
)
_LISTS = "unnest(?::text[], ?::text[]) AS given (word, places)"
_PACKED = "string_agg(int8send({}), '')"
_PHRASE_WORDS = 4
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

    def numbers(self, text: str, values: Sequence[Any] = ()) -> "array[int]":
        query = f"SELECT {_PACKED.format('id')} FROM ({text}) listed"
        return _unpacked(self.sql(query, values).fetchall()[0][0])

    def bundles(self, where: Sql, sources: bool, number: str) -> Iterator[Bundle]:
        query = (
            f"SELECT count(*), string_agg(r.facets, ''), r.source, {_PACKED.format(number or 'NULL')} "
            f"FROM record r WHERE {where[0]} GROUP BY r.id / 4096, r.source"
        )
        with self.snapshot():
            for size, facets, source, numbers in self._streamed(query, where[1], 50):
                yield Bundle(size, facets, {source: size}, _unpacked(numbers))

    def stream(self, text: str) -> Iterator[tuple]:
        return self._streamed(text, (), 500)

    def _streamed(self, text: str, values: Sequence[Any], at_once: int) -> Iterator[tuple]:
        with self.database.connection().cursor(name=f"c{secrets.token_hex(8)}", binary=True) as cursor:
            cursor.itersize = at_once
            yield from cursor.execute(_marked(text), values)

    def among(self, values: Collection[int] | Collection[str]) -> Sql:
        if not values:
            return "= ANY('{}')", []
        if isinstance(next(iter(values)), str):
            return "= ANY(?::text[])", [list(values)]
        return "= ANY(?::bigint[])", ["{" + ",".join(map(str, values)) + "}"]

    def explain(self, error: Exception) -> Exception:
        passing = (
            peewee.OperationalError,
            peewee.InterfaceError,
            psycopg.OperationalError,
            psycopg.InterfaceError,
        )
        if not isinstance(error, passing):
            return super().explain(error)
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
        for block, lists in _lists(texts):
            self.sql(
                f"INSERT INTO record_words SELECT word, {block}, places::smallint[] FROM {_LISTS} "
                "ON CONFLICT (word, block) DO UPDATE SET places = record_words.places || excluded.places",
                lists,
            )

    def forget_words(self, texts: Iterable[tuple[int, Sequence[str]]]) -> None:
        for block, lists in _lists(texts):
            emptied = self.sql(
                "UPDATE record_words w SET places = "
                "ARRAY(SELECT unnest(w.places) EXCEPT SELECT unnest(given.places::smallint[])) "
                f"FROM {_LISTS} WHERE w.word = given.word AND w.block = {block} "
                "RETURNING w.word, cardinality(w.places)",
                lists,
            )
            unused = _literal([word for word, left in emptied.fetchall() if not left])
            self.sql(f"DELETE FROM record_words WHERE block = {block} AND word = ANY(?::text[])", [unused])

    def forget_all_words(self) -> None:
        self.sql("DELETE FROM record_words")  # TRUNCATE would make searches wait

    def word_counts(self) -> Iterator[tuple[str, str, int]]:
        columns = {prefix: column for column, prefix in _PREFIXES.items()}
        for entry, count in self.stream("SELECT word, sum(cardinality(places)) FROM record_words GROUP BY 1"):
            letter, colon, word = entry.rpartition(":")
            yield columns.get(letter + colon, letter), word, count

    def list_words(self, words: Collection[str]) -> None:
        self.sql(
            "INSERT INTO word (text) SELECT given FROM unnest(?::text[]) AS given "
            "WHERE NOT EXISTS (SELECT 1 FROM word WHERE text = given OFFSET 0)",
            [_literal(sorted(words))],
        )

    def with_words(self, column: str, words: Collection[str]) -> Sql:
        query = (
            f"SELECT block * {_BLOCK} + unnest(places) AS id FROM record_words WHERE word = ANY(?::text[])"
        )
        return query, [_literal([_PREFIXES[column] + word for word in words])]

    def with_phrase(self, column: str, words: Sequence[str]) -> Sql:
        telling = sorted(set(words), key=lambda word: (-len(word), word))[:_PHRASE_WORDS]
        parts = [self.with_words(column, [word]) for word in telling]
        return f"({' INTERSECT '.join(query for query, _ in parts)})", [values[0] for _, values in parts]

    def boxes_near(self, west: float, south: float, east: float, north: float) -> Sql:
        return (
            "FROM record_box AS b "
            "WHERE box(point(b.west, b.south), point(b.east, b.north)) && box(point(?, ?), point(?, ?))",
            [west, south, east, north],
        )


@lru_cache(maxsize=256)
def _marked(text: str) -> str:
    return text.replace("%", "%%").replace("?", "%s")


def _unpacked(packed: bytes | None) -> "array[int]":
    numbers = array("q", packed or b"")
    if sys.byteorder == "little":
        numbers.byteswap()
    return numbers


def _lists(texts: Iterable[tuple[int, Sequence[str]]]) -> Iterator[tuple[int, list[str]]]:
    """For each block, an array of its words, and an array of the places in it that have each."""
    for block, members in groupby(sorted(texts), key=lambda member: member[0] // _BLOCK):
        columns: list[dict[str, list[str]]] = [defaultdict(list) for _ in _PREFIXES]
        for record, text in members:
            place = str(record % _BLOCK)
            for places, value in zip(columns, text, strict=True):
                for word in wording.distinct(value):
                    places[word].append(place)
        lists = sorted(
            (prefix + word, "{" + ",".join(places) + "}")
            for prefix, column in zip(_PREFIXES.values(), columns, strict=True)
            for word, places in column.items()
        )
        yield block, [_literal([word for word, _ in lists]), _literal([places for _, places in lists])]


def _literal(words: Collection[str]) -> str:
    """Words hold no punctuation, so quotes are all they need."""
    return '{"' + '","'.join(words) + '"}' if words else "{}"
