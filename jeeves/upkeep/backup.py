"""Writes one consistent backup of a running site."""

import json
import os
import tempfile
import zipfile
from base64 import b64encode
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from jeeves import __version__, dates
from jeeves.catalog import Holdings
from jeeves.errors import OperationAborted
from jeeves.folders import walk
from jeeves.store import FORMAT, Store
from jeeves.store.models import Table
from jeeves.upkeep import archive


@dataclass
class Saved:
    records: int = 0
    files: int = 0
    faults: dict[str, str] = field(default_factory=dict)  # by digest, why a file is not saved


def back_up(site: Holdings, target: Path, key: bool = True, step: Callable[[], None] = lambda: None) -> Saved:
    """Nobody waits for it. `target` is replaced only by a whole backup, which its owner alone can read."""
    is_database = target.parent == site.home and target.name.startswith("catalog.db")
    if is_database or (target.is_file() and target.stat().st_size and not _begins_as_zip(target)):
        raise OperationAborted(f"{target} is no backup, so it is not replaced; give another name")
    handle, draft = tempfile.mkstemp(dir=target.parent, prefix=f".{target.name}.")
    try:
        with open(handle, "wb") as file:
            with zipfile.ZipFile(
                file, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False
            ) as zipped:
                saved = _write(site, zipped, key, step)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, target)
    finally:
        Path(draft).unlink(missing_ok=True)
    return saved


def _begins_as_zip(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(2) == b"PK"


def named_files(store: Store) -> set[str]:
    """The digests of the files that records have or had."""
    named = {digest for (digest,) in store.stream("SELECT digest FROM attachment")}
    for (state,) in store.stream("SELECT state FROM revision"):
        named.update(file[2] for file in json.loads(state)["files"])
    return named


def _write(site: Holdings, zipped: zipfile.ZipFile, key: bool, step: Callable[[], None]) -> Saved:
    with site.store.snapshot():
        listed: dict[str, dict[str, Any]] = {
            name: {"columns": archive.columns(table), "rows": _write_table(site.store, zipped, table, step)}
            for name, table in archive.saved_tables().items()
        }
        named = named_files(site.store)
    saved = Saved(records=listed["record"]["rows"])
    for digest in sorted(named):  # a stored file never changes, so it needs no snapshot
        if fault := site.files.fault(digest):  # which would make the whole backup unfit to restore
            saved.faults[digest] = fault
        else:
            zipped.write(site.files.path(digest), f"files/{digest}", zipfile.ZIP_STORED)
            saved.files += 1
        step()
    for path in _own_files(site.home, key):
        zipped.write(path, f"home/{path.relative_to(site.home).as_posix()}")
    manifest = {"format": FORMAT, "release": __version__, "taken": dates.stamp(), "tables": listed}
    zipped.writestr(archive.MANIFEST, json.dumps(manifest, indent=1))
    return saved


def _write_table(store: Store, zipped: zipfile.ZipFile, table: type[Table], step: Callable[[], None]) -> int:
    name, names, count = table._meta.table_name, archive.columns(table), 0
    binary = archive.binary_positions(table, names)
    with zipped.open(f"tables/{name}.jsonl", "w", force_zip64=True) as member:
        for row in map(list, store.stream(f'SELECT {archive.quoted(names)} FROM "{name}"')):
            for position in binary:
                row[position] = row[position] if row[position] is None else b64encode(row[position]).decode()
            member.write(json.dumps(row).encode() + b"\n")
            count += 1
            step()
    return count


def _own_files(home: Path, key: bool) -> Iterator[Path]:
    single = (home / name for name in (*archive.OWN_FILES, *([archive.KEY] if key else [])))
    folders = (home / name for name in archive.OWN_FOLDERS if (home / name).is_dir())
    within = (path for folder in folders for path in walk(folder, ("",), True, _give_up))
    return (path for path in (*single, *within) if path.is_file() and "__pycache__" not in path.parts)


def _give_up(_: Path, error: OSError) -> None:
    raise error
