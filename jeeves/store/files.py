"""Attached files, each named by the hash of its bytes.

A file is on disk before the row that names it commits, and is never changed. So a crash leaves at worst an
unused file, and an old version of a record keeps the files that it had.
"""

import hashlib
import io
import os
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from jeeves.errors import LimitExceeded

_BLOCK = 1024 * 1024
_ABANDONED = 24 * 3600  # seconds since the last byte


@dataclass(frozen=True)
class StoredFile:
    digest: str  # SHA-256, in hex
    size: int


class Files:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def path(self, digest: str) -> Path:
        return self.folder / digest[:2] / digest

    def put(self, content: bytes | IO[bytes], limit: int | None = None) -> StoredFile:
        stream = io.BytesIO(content) if isinstance(content, bytes) else content
        self.folder.mkdir(parents=True, exist_ok=True)
        handle, arriving = tempfile.mkstemp(dir=self.folder, prefix="arriving-")
        digest, size = hashlib.sha256(), 0
        try:
            with open(handle, "wb") as file:
                while block := stream.read(_BLOCK):
                    size += len(block)
                    if limit is not None and size > limit:
                        raise LimitExceeded(f"the file is larger than the limit of {limit} bytes")
                    digest.update(block)
                    file.write(block)
                file.flush()
                os.fsync(file.fileno())
            path = self.path(digest.hexdigest())
            path.parent.mkdir(exist_ok=True)
            os.chmod(arriving, 0o640)
            os.replace(arriving, path)
        finally:
            Path(arriving).unlink(missing_ok=True)
        sync_folder(path.parent)
        sync_folder(self.folder)
        return StoredFile(path.name, size)

    def fault(self, digest: str) -> str:
        """Why a file cannot be had as it was stored; empty if it can."""
        try:
            with self.path(digest).open("rb") as file:
                found = hashlib.file_digest(file, "sha256").hexdigest()
        except OSError as error:
            return error.strerror or str(error)
        return "" if found == digest else "its bytes have changed"

    def sweep(self) -> None:
        """Remove the parts of files that killed processes were writing."""
        for path in self.folder.glob("arriving-*"):
            with suppress(FileNotFoundError):
                if time.time() - path.stat().st_mtime > _ABANDONED:
                    path.unlink()

    def digests(self) -> Iterator[str]:
        return (path.name for path in self.folder.glob("??/*"))


def sync_folder(folder: Path) -> None:
    if os.name == "posix":
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
