"""Opens a site's database: makes it if it is new, upgrades it if it is old, refuses it if it is newer."""

import sqlite3
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

import peewee

from jeeves.errors import SetupError
from jeeves.store.database import Store
from jeeves.store.seed import seed
from jeeves.store.sqlite import SqliteStore

FORMAT = 1
# The step that brings a store of each earlier format to the next. A released step never changes.
UPGRADES: dict[int, Callable[[Store], None]] = {}


def open_store(home: Path, url: str = "") -> Store:
    """PostgreSQL if `url` names it, else SQLite in the home."""
    store = connect(home, url)
    try:
        if isinstance(store, SqliteStore):
            store.use_log()
        if _format(store) != FORMAT:
            with store.transaction():  # of several processes that start at once, one does the work
                _bring_up_to_date(store)
    except peewee.PeeweeException as error:
        where = store.path if isinstance(store, SqliteStore) else "named by JEEVES_DATABASE_URL"
        raise SetupError(f"the database {where} cannot be opened: {str(error).strip()}") from error
    return store


def connect(home: Path, url: str = "") -> Store:
    """The store as it is, even if empty."""
    if not url:
        return SqliteStore(home / "catalog.db")
    if url.partition("://")[0] not in ("postgresql", "postgres"):
        raise SetupError("JEEVES_DATABASE_URL must begin with postgresql://; leave it unset for SQLite")
    try:
        from jeeves.store.postgres import PostgresStore
    except ImportError as error:
        raise SetupError("PostgreSQL needs its driver: pip install 'jeeves-catalog[postgres]'") from error
    return PostgresStore(url)


def _format(store: Store) -> int:
    return store.counter("format") if store.database.table_exists("counter") else 0


def _bring_up_to_date(store: Store) -> None:
    found = _format(store)
    if found > FORMAT:
        raise SetupError(
            f"this site is stored in format {found}, and this release reads up to format {FORMAT}; "
            "install a newer jeeves-catalog"
        )
    if not found:
        store.create()
        seed(store)
    elif found < FORMAT:
        if isinstance(store, SqliteStore):
            _safety_copy(store.path, store.path.with_name(f"catalog.format-{found}.db"))
        for step in range(found, FORMAT):
            UPGRADES[step](store)
    store.set_counter("format", FORMAT)


def _safety_copy(path: Path, copy: Path) -> None:
    with closing(sqlite3.connect(path)) as source, closing(sqlite3.connect(copy)) as target:
        source.backup(target)
