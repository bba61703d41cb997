"""Reads a MEF 1 or MEF 2 archive in place. Nothing is unpacked under a name that the archive chose."""

import hashlib
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO
from zipfile import ZipInfo

from jeeves import dates
from jeeves.catalog.attachments import name_fault
from jeeves.catalog.mef.info import Info, read_info
from jeeves.catalog.record import Access, Attachment
from jeeves.errors import BadFormat, LimitExceeded
from jeeves.limits import MB, Limits
from jeeves.store import Files

_DAMAGE = (OSError, EOFError, RuntimeError, ValueError, zipfile.BadZipFile, zlib.error)
_ALWAYS_ROOM = 100 * MB  # an archive may expand to this, however small it is
_UTF8 = 0x800
_INFO, _DOCUMENT, _CATALOGUE = "info.xml", "metadata.xml", "applschema/metadata.xml"
_DOCUMENTS = re.compile(r"metadata(?:[.-][^/]*)?\.xml|metadata/[^/.][^/]*\.xml", re.I)
_MARK = re.compile(r"(.*?/)(?:info\.xml|metadata/metadata[^/]*\.xml)", re.I)
_STRAY = re.compile(r"([^/]+/)(?:public|private|metadata|applschema)/.+", re.I)


@dataclass
class Entry:
    """One record's members, by their paths inside its folder."""

    name: str  # for messages
    members: dict[str, ZipInfo] = field(default_factory=dict)

    def find(self, path: str) -> ZipInfo | None:
        return next((member for at, member in self.members.items() if at.lower() == path), None)

    @property
    def documents(self) -> list[ZipInfo]:
        """The record as it was written, then its conversions, with ISO 19139 first."""
        paths = filter(_DOCUMENTS.fullmatch, self.members)
        ranked = sorted(paths, key=lambda path: (not path.lower().endswith(_DOCUMENT), "19139" not in path))
        return [self.members[path] for path in ranked]

    @property
    def feature_catalogue(self) -> ZipInfo | None:
        return self.find(_CATALOGUE)

    @property
    def files(self) -> dict[tuple[Access, str], ZipInfo]:
        parted = ((*path.partition("/")[::2], member) for path, member in self.members.items())
        return {
            (Access(top.lower()), name): m for top, name, m in parted if name and top.lower() in list(Access)
        }

    @property
    def parts(self) -> list[ZipInfo]:
        """Without the conversions, which in a plain archive would be records of their own."""
        return [*self.documents[:1], *filter(None, [self.feature_catalogue]), *self.files.values()]


class Archive:
    """Raises BadFormat, beginning with `name`, for an archive that must be refused as a whole."""

    def __init__(self, file: IO[bytes], name: str, limits: Limits) -> None:
        self.name, self._limits = name, limits
        try:
            size = file.seek(0, io.SEEK_END)
            self._zip = zipfile.ZipFile(file)
        except _DAMAGE:
            raise BadFormat(f"{name}: the file is not a whole ZIP archive, as a MEF is") from None
        members = self._zip.infolist()
        if len(members) > limits.archive_members:
            raise LimitExceeded(f"{name}: the archive has more than {limits.archive_members} members")
        if sum(member.file_size for member in members) > max(size * limits.archive_expansion, _ALWAYS_ROOM):
            raise LimitExceeded(f"{name}: the archive expands more than {limits.archive_expansion} times")
        if outside := next((path for path in map(_path, members) if ".." in path.split("/")), None):
            raise BadFormat(f"{name}: the member {outside} leads out of the archive")
        self.entries = _entries(name, members)
        if not self.entries:
            raise BadFormat(f"{name}: the archive has no {_DOCUMENT}")

    def place(self, member: ZipInfo) -> str:
        return f"{self.name}!{_path(member)}"

    def info(self, entry: Entry) -> Info | None:
        """Only a record in MEF 2's layout may lack one."""
        if not entry.documents:
            raise BadFormat(f"{entry.name}: {_DOCUMENT} is missing")
        if member := entry.find(_INFO):
            return read_info(self.read(member), self.place(member))
        if entry.find(_DOCUMENT):
            raise BadFormat(f"{entry.name}: {_INFO} is missing")
        return None

    def read(self, member: ZipInfo) -> bytes:
        """A member that is XML."""
        return b"".join(self._blocks(member, self._limits.record_size))

    def measure(
        self, entry: Entry, info: Info, sides: tuple[Access, ...] = tuple(Access)
    ) -> list[Attachment]:
        """The entry's files. Each is read through and none is stored, so a damaged one leaves nothing behind."""
        found = []
        for (access, name), member in entry.files.items():
            if access not in sides:
                continue
            if fault := name_fault(name):
                raise BadFormat(f"{entry.name}: the name {name[:200]!r} {fault}")
            digest, size = hashlib.sha256(), 0
            for block in self._blocks(member, self._limits.upload_size):
                digest.update(block)
                size += len(block)
            changed = info.files.get((access, name)) or info.changed or _date(member)
            found.append(Attachment(access, name, digest.hexdigest(), size, changed))
        return found

    def store(self, entry: Entry, measured: list[Attachment], files: Files) -> None:
        members = entry.files
        for file in measured:
            with self._zip.open(members[file.access, file.name]) as stream:
                files.put(stream)

    def _blocks(self, member: ZipInfo, limit: int) -> Iterator[bytes]:
        """zipfile gives no more than the size that a member declares, and checks its CRC at the end."""
        place = self.place(member)
        if member.file_size > limit:
            raise LimitExceeded(f"{place}: the file is larger than the limit of {limit} bytes")
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise BadFormat(f"{place}: a MEF's members must be stored or deflated")
        try:
            with self._zip.open(member) as stream:
                while block := stream.read(MB):
                    yield block
        except _DAMAGE as error:
            cause = "it needs a password" if member.flag_bits & 1 else error
            raise BadFormat(f"{place}: the member cannot be unpacked ({cause})") from None


@contextmanager
def opened(path: Path, name: str, limits: Limits) -> Iterator[Archive]:
    try:
        file = path.open("rb")
    except OSError as error:
        raise BadFormat(f"{name}: {error.strerror}") from None
    with file:
        yield Archive(file, name, limits)


def is_mef(path: Path, file: IO[bytes] | None = None) -> bool:
    """A `.mef` is one. So is a `.zip` with a record's info.xml, or with no XML file outside MEF 2's layout.

    With `file`, the path is only its name.
    """
    if path.suffix.lower() != ".zip":
        return path.suffix.lower() == ".mef"
    try:
        with zipfile.ZipFile(file or path) as archive:
            members = archive.infolist()
    except _DAMAGE:
        return False
    entries = _entries("", members)
    if any(entry.find(_INFO) and (entry.documents or entry.files) for entry in entries):
        return True
    bare = [entry for entry in entries if entry.find(f"metadata/{_DOCUMENT}")]
    documents = [m for m in members if _is_content(name := _path(m)) and name.lower().endswith(".xml")]
    return bool(bare) and set(documents) <= {member for entry in bare for member in entry.parts}


def _entries(name: str, members: list[ZipInfo]) -> list[Entry]:
    paths = [(path, member) for member in members if _is_content(path := _path(member))]
    if any(path.lower() in (_INFO, _DOCUMENT) for path, _ in paths):
        return [Entry(name, dict(paths))]
    folders = {match[1] for path, _ in paths if (match := _MARK.fullmatch(path))}
    entries: list[Entry] = []
    current: dict[str, Entry] = {}
    for path, member in paths:
        ends = (match.end() for match in re.finditer("/", path))
        stray = _STRAY.fullmatch(path)
        if folder := next((path[:end] for end in ends if path[:end] in folders), stray[1] if stray else ""):
            inner = path.removeprefix(folder)
            if folder not in current or inner in current[folder].members:  # one folder may come twice
                current[folder] = Entry(f"{name}!{folder[:-1]}")
                entries.append(current[folder])
            current[folder].members[inner] = member
    return entries


def _path(member: ZipInfo) -> str:
    """GeoNetwork 2.6.4 begins names with a slash, and old Java writes UTF-8 without saying so."""
    name = member.filename
    if not member.flag_bits & _UTF8:
        with suppress(UnicodeError):
            name = name.encode("cp437").decode()
    return re.sub(r"^(?:\.?/)+|(?<=/)(?:\.?/)+", "", name.replace("\\", "/"))


def _is_content(path: str) -> bool:
    return bool(path) and not path.endswith("/") and not path.startswith("__MACOSX/")


def _date(member: ZipInfo) -> str:
    span = dates.read("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}".format(*member.date_time))
    return span.start if span else "1980-01-01T00:00:00"
