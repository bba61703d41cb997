"""Writes a record's MEF into the folder of removed records, before the record goes."""

import hashlib
import os
import re
import tempfile
from itertools import count
from pathlib import Path

from jeeves.catalog.holdings import Holdings
from jeeves.catalog.mef import write_backup
from jeeves.catalog.record import Record
from jeeves.errors import Unavailable
from jeeves.store.files import sync_folder

_PLAIN = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,99}")


def back_up(site: Holdings, record: Record) -> Path:
    """The file is whole and on disk when this returns, and has replaced no other."""
    folder = site.home / site.settings.current().text("removedMetadata/dir")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        handle, arriving = tempfile.mkstemp(dir=folder, prefix=".arriving-")
        try:
            with open(handle, "w+b") as file:
                write_backup(site, record, file)
                file.flush()
                os.fsync(file.fileno())
            os.chmod(arriving, 0o640)
            path = _reserve(folder, _stem(record.uuid))
            os.replace(arriving, path)
        finally:
            Path(arriving).unlink(missing_ok=True)
        sync_folder(folder)
        sync_folder(folder.parent)
    except OSError as error:
        raise Unavailable(
            f"Record {record.id} is kept, because its backup could not be written "
            f"({error.strerror or error}); check the setting removedMetadata/dir"
        ) from None
    return path


def _stem(uuid: str) -> str:
    """An identifier is any text; a file name is not."""
    if _PLAIN.fullmatch(uuid):
        return uuid
    readable = re.sub(r"[^A-Za-z0-9-]+", "_", uuid).strip("_-")[:80]
    return f"{readable or 'record'}-{hashlib.sha256(uuid.encode()).hexdigest()[:12]}"


def _reserve(folder: Path, stem: str) -> Path:
    numbers = count(2)
    path = folder / f"{stem}.mef"
    while True:
        try:
            path.touch(exist_ok=False)
            return path
        except FileExistsError:
            path = folder / f"{stem}.{next(numbers)}.mef"
