"""Finds the documents in the files, folders and archives that someone hands over."""

import gzip
import lzma
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO, cast

from jeeves.errors import BadFormat, JeevesError, LimitExceeded
from jeeves.folders import is_litter, walk
from jeeves.limits import MB, Limits

_TARS = (".tar", ".tar.gz", ".tgz", ".tar.bz2", ".tar.xz", ".txz")
_USUAL_SIZE = 100_000
_DOCUMENTS = (".xml", ".eml")
SUFFIXES = (*_DOCUMENTS, ".xml.gz", ".zip", ".mef", *_TARS)
_DAMAGE = (
    OSError,
    EOFError,
    RuntimeError,
    ValueError,
    tarfile.TarError,
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
)


@dataclass(frozen=True)
class Input:
    """A document's bytes, or why they cannot be had."""

    name: str
    content: bytes | JeevesError


def files(paths: Iterable[Path]) -> Iterator[Path | Input]:
    """A path that is named outright is taken whatever its name."""
    for path in paths:
        faults: list[Input] = []
        try:
            note = partial(lambda seen, at, error: seen.append(_unreadable(at, error)), faults)
            yield from walk(path, SUFFIXES, True, note) if path.is_dir() else [path]
        except OSError as error:
            yield _unreadable(path, error)
        yield from faults


def is_archive(path: Path) -> bool:
    return path.name.lower().endswith((".zip", ".mef", *_TARS))


def documents(path: Path, limits: Limits) -> Iterator[Input]:
    """The one document that a file is, or those that an archive holds."""
    try:
        with path.open("rb") as file:
            yield from documents_in(file, printable(str(path)), path.stat().st_size, limits, file.peek(4)[:4])
    except OSError as error:
        yield _unreadable(path, error)


def documents_in(file: IO[bytes], name: str, size: int, limits: Limits, mark: bytes) -> Iterator[Input]:
    """The same for an open file, whose first bytes are `mark`."""
    try:
        if mark.startswith(b"PK") or name.lower().endswith((".zip", ".mef")):
            yield from _bounded(name, _zipped(file), size, limits)
        elif name.lower().endswith(_TARS):
            yield from _bounded(name, _tarred(file), size, limits)
        elif mark.startswith(b"\x1f\x8b"):
            with gzip.open(file) as unpacked:
                yield _read(name, cast(IO[bytes], unpacked), limits)
        else:
            yield _read(name, file, limits)
    except LimitExceeded as error:
        yield Input(name, error)
    except _DAMAGE as error:
        yield _unreadable(name, error)


def printable(name: str) -> str:
    """A file's name may be in no known encoding."""
    return name.encode("utf-8", "surrogateescape").decode("utf-8", "replace")


_Member = tuple[str, Callable[[], IO[bytes] | None]]


def _zipped(file: IO[bytes]) -> Iterator[_Member]:
    with zipfile.ZipFile(file) as archive:
        yield from ((member.filename, partial(archive.open, member)) for member in archive.infolist())


def _tarred(file: IO[bytes]) -> Iterator[_Member]:
    with tarfile.open(fileobj=file, mode="r|*") as archive:
        while member := archive.next():
            archive.members.clear()  # type: ignore[attr-defined]  # or memory grows with the archive
            if member.isfile():
                yield printable(member.name), partial(archive.extractfile, member)


def _bounded(name: str, members: Iterator[_Member], size: int, limits: Limits) -> Iterator[Input]:
    """Nothing is unpacked to disk, so a member's path does not matter."""
    room, found = max(size * limits.archive_expansion, 1024 * MB), False
    for count, (member, opened) in enumerate(members, 1):
        if count > limits.archive_members:
            raise LimitExceeded(f"{name}: the archive has more than {limits.archive_members} members")
        if not member.lower().endswith(_DOCUMENTS) or any(map(is_litter, member.split("/"))):
            continue
        try:
            stream, found = opened(), True
            if stream is None:
                continue
            with stream:
                item = _read(f"{name}!{member}", stream, limits)
        except _DAMAGE as error:
            item = _unreadable(f"{name}!{member}", error)
        room -= len(item.content) if isinstance(item.content, bytes) else limits.record_size
        if room < 0:
            raise LimitExceeded(f"{name}: the archive expands more than {limits.archive_expansion} times")
        yield item
    if not found:
        yield Input(name, BadFormat(f"{name}: the archive holds no XML file"))


def _read(name: str, stream: IO[bytes], limits: Limits) -> Input:
    content = stream.read(_USUAL_SIZE)  # `read` sets aside as much memory as it is asked for
    if len(content) == _USUAL_SIZE:
        content += stream.read(max(limits.record_size + 1 - _USUAL_SIZE, 0))
    if len(content) > limits.record_size:
        return Input(
            name, LimitExceeded(f"{name}: the file is larger than the limit of {limits.record_size} bytes")
        )
    return Input(name, content)


def _unreadable(path: object, error: Exception) -> Input:
    name = printable(str(path))
    cause = getattr(error, "strerror", None) or f"the archive is damaged or locked ({error})"
    return Input(name, BadFormat(f"{name}: {cause}"))
