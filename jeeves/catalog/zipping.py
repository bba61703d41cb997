"""Writes a ZIP archive as it is sent, so that its size costs neither memory nor disk."""

import io
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from jeeves import dates

_BLOCK = 256 * 1024
_WORTH_PACKING = 4 * 1024 * 1024  # larger files are mostly packed already, and would hold a core for long
_FIRST_DATE, _LAST_DATE = (1980, 1, 1, 0, 0, 0), (2107, 12, 31, 23, 59, 58)  # all that ZIP can say


@dataclass(frozen=True)
class Member:
    name: str  # a folder's ends in a slash
    content: bytes | Path | Iterable[bytes] = b""  # only bytes and files may pass 2 GB
    changed: str = ""


class _Sink(io.RawIOBase):
    def __init__(self) -> None:
        self.pending = bytearray()

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        self.pending += data
        return len(data)

    def take(self) -> bytes:
        taken = bytes(self.pending)
        self.pending.clear()
        return taken


def zipped(members: Iterable[Member]) -> Iterator[bytes]:
    """ZIP64 is used where a size or a count needs it, and only there, since old readers lack it."""
    sink = _Sink()
    with zipfile.ZipFile(sink, "w") as archive:
        for member in members:
            if member.name.endswith("/"):
                archive.mkdir(member.name, 0o755)
                continue
            with archive.open(_header(member), "w") as stream:
                for block in _blocks(member.content):
                    stream.write(block)
                    if len(sink.pending) >= _BLOCK:
                        yield sink.take()
    yield sink.take()


def _header(member: Member) -> zipfile.ZipInfo:
    span = dates.read(member.changed)
    moment = (span.first if span else dates.now()).timetuple()[:6]
    header = zipfile.ZipInfo(member.name, min(max(moment, _FIRST_DATE), _LAST_DATE))
    if isinstance(member.content, Path):
        header.file_size = member.content.stat().st_size
    elif isinstance(member.content, bytes):
        header.file_size = len(member.content)
    header.external_attr = 0o100644 << 16
    # Java's ZipInputStream takes sizes that follow the data only from a deflated member.
    header.compress_type = zipfile.ZIP_DEFLATED
    header._compresslevel = 6 if header.file_size <= _WORTH_PACKING else 0  # type: ignore[attr-defined]
    return header


def _blocks(content: bytes | Path | Iterable[bytes]) -> Iterator[bytes]:
    if isinstance(content, Path):
        with content.open("rb") as file:
            while block := file.read(_BLOCK):
                yield block
    else:
        yield from [content] if isinstance(content, bytes) else content
