"""Rebuilds a site from a backup, on either database. If it fails, the site is as it was."""

import json
import sqlite3
import zipfile
import zlib
from base64 import b64decode
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path, PurePosixPath
from typing import Any

from jeeves.errors import BadFormat, OperationAborted
from jeeves.search.index import Index
from jeeves.store import FORMAT, Files, Store, open_store
from jeeves.store.models import Table, tables
from jeeves.upkeep import archive

_BATCH_BYTES = 4 * 1024 * 1024
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError, TypeError)
# A site with any of these holds someone's work.
_WORK = ("record", "revision", "harvest_plan", "account WHERE id > 1")


def restore(
    source: Path,
    home: Path,
    database_url: str = "",
    replace: bool = False,
    step: Callable[[], None] = lambda: None,
) -> int:
    """Returns the number of records. Unless `replace`, the site must be new."""
    try:
        with zipfile.ZipFile(source) as zipped:
            manifest = _manifest(zipped, source)
            own = dict(_own_files(zipped, source))
            home.mkdir(mode=0o750, parents=True, exist_ok=True)
            if replace and not database_url and _is_damaged(home / "catalog.db"):
                if member := zipped.testzip():
                    raise ValueError(f"{member} cannot be read")
                for path in (home / f"catalog.db{suffix}" for suffix in ("", "-wal", "-shm")):
                    if path.exists():
                        path.replace(home / path.name.replace(".db", ".db.before-restore"))
            store = open_store(home, database_url)
            try:
                _refuse_to_overwrite(store, replace)
                _restore_files(zipped, Files(home / "files"), source, step)
                with store.transaction():
                    _refuse_to_overwrite(store, replace)
                    _restore_tables(zipped, store, manifest["tables"], step)
            except Exception as error:
                raise store.explain(error) from None
            finally:
                store.close()
    except _DAMAGE as error:
        raise BadFormat(f"{source} is damaged, or is no backup of Jeeves Catalog ({error})") from None
    for name, content in own.items():
        _put_back(home / name, content)
    return manifest["tables"]["record"]["rows"]


def _is_damaged(database: Path) -> bool:
    if not database.is_file():
        return False
    try:
        with closing(sqlite3.connect(database)) as connection:
            return connection.execute("PRAGMA integrity_check(1)").fetchall() != [("ok",)]
    except sqlite3.DatabaseError as error:
        return error.sqlite_errorcode & 0xFF in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


def _manifest(zipped: zipfile.ZipFile, source: Path) -> dict[str, Any]:
    manifest = json.loads(zipped.read(archive.MANIFEST))
    if manifest["format"] > FORMAT:
        raise BadFormat(
            f"{source} is in format {manifest['format']}, and this release reads up to format {FORMAT}; "
            "install a newer jeeves-catalog"
        )
    if unknown := set(manifest["tables"]) - set(archive.saved_tables()):
        raise ValueError(f"it has the unknown table {min(unknown)}")
    return manifest


def _refuse_to_overwrite(store: Store, replace: bool) -> None:
    if not replace and any(store.sql(f"SELECT 1 FROM {rows} LIMIT 1").fetchall() for rows in _WORK):
        raise OperationAborted(
            "this site already holds records, users or nodes; restore into a new home and database, "
            "or give --replace to lose them"
        )


def _own_files(zipped: zipfile.ZipFile, source: Path) -> Iterator[tuple[str, bytes]]:
    for name in zipped.namelist():
        top, *parts = PurePosixPath(name).parts
        if top == "home" and not name.endswith("/"):
            known = parts[0] in (*archive.OWN_FOLDERS, *archive.OWN_FILES, archive.KEY)
            if not known or ".." in parts or "\\" in name:
                raise BadFormat(f"{source} holds {name}, which is no file of a site's home")
            yield "/".join(parts), zipped.read(name)


def _restore_files(zipped: zipfile.ZipFile, files: Files, source: Path, step: Callable[[], None]) -> None:
    for name in zipped.namelist():
        if name.startswith("files/") and not name.endswith("/"):
            with zipped.open(name) as member:
                if files.put(member).digest != name.removeprefix("files/"):
                    raise BadFormat(f"{source} is damaged: {name} has other bytes than its name says")
            step()


def _restore_tables(
    zipped: zipfile.ZipFile, store: Store, listed: dict[str, Any], step: Callable[[], None]
) -> None:
    counters = dict(store.sql("SELECT name, value FROM counter").fetchall())
    for table in reversed(tables()):
        if table._meta.table_name != "word":  # running processes follow that list, which only grows
            store.sql(f'DELETE FROM "{table._meta.table_name}"')
    for name, table in archive.saved_tables().items():
        if (
            name in listed
            and _restore_table(zipped, store, table, listed[name]["columns"], step) != listed[name]["rows"]
        ):
            raise ValueError(f"the table {name} is cut short")
    Index(store).rebuild_words()
    # No id is given twice, and running processes drop what they have cached.
    for name, value in counters.items():
        watched = name in ("settings generation", "touched")
        store.set_counter(name, max(value, store.counter(name)) + watched)


def _restore_table(
    zipped: zipfile.ZipFile, store: Store, table: type[Table], names: list[str], step: Callable[[], None]
) -> int:
    name, binary, count = table._meta.table_name, archive.binary_positions(table, names), 0
    with zipped.open(f"tables/{name}.jsonl") as member:
        while lines := member.readlines(_BATCH_BYTES):
            rows = [json.loads(line) for line in lines]
            for row in rows:
                for position in binary:
                    row[position] = row[position] if row[position] is None else b64decode(row[position])
                step()
            store.insert(f'"{name}"', archive.quoted(names), rows)
            count += len(rows)
    return count


def _put_back(path: Path, content: bytes) -> None:
    """A different file that is in the way is kept beside it."""
    if path.is_file() and path.read_bytes() != content:
        path.replace(path.with_name(f"{path.name}.before-restore"))
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch(0o600 if path.name == archive.KEY else 0o644)
    path.write_bytes(content)
