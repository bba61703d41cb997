"""A record's files, as one viewer may read and change them. Each change makes a new version of the record."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any
from urllib.parse import urlencode

from jeeves import dates
from jeeves.catalog.catalog import Catalog
from jeeves.catalog.editing import Editing
from jeeves.catalog.info import attached_file
from jeeves.catalog.record import Access, Attachment, Kind, Record
from jeeves.catalog.writer import Change
from jeeves.errors import BadParameter, Conflict, ResourceNotFound
from jeeves.schemas import Link
from jeeves.xml import clean

_LONGEST_NAME = 1000  # bytes
_DOWNLOAD = "WWW:DOWNLOAD-1.0-http--download"


@dataclass(frozen=True)
class Found:
    record: Record
    file: Attachment
    path: Path


def name_fault(name: str) -> str:
    """Why a file cannot have this name; empty if it can. Names never reach the disk, but do reach archives."""
    if {"", ".", ".."} & set(name.split("/")) or "\\" in name:
        return "is not the name of a file"
    if clean(name) != name or any(character < " " for character in name):
        return "holds a control character"
    return f"is longer than {_LONGEST_NAME} bytes" if len(name.encode()) > _LONGEST_NAME else ""


class Attachments:
    """A method that writes takes the `version` that the caller last saw, or None to write regardless."""

    def __init__(self, catalog: Catalog, base_url: str = "") -> None:
        self._catalog, self._site, self._base_url = catalog, catalog.site, base_url
        self._editing = Editing(catalog, base_url)

    def of(self, record: Record) -> list[Attachment]:
        """Even the names of private files are only for those who may download or edit."""
        may = self._catalog.rights(record)
        return [f for f in self._all(record) if f.access is Access.PUBLIC or may.download or may.edit]

    def get(self, key: int | str, access: Access, name: str, version: int | None = None) -> Found:
        """The files of an earlier `version` are for those who may edit the record."""
        catalog = self._catalog
        record = catalog.viewable(key) if access is Access.PUBLIC else catalog.downloadable(key)
        if version in (None, record.version):
            files: Sequence[Attachment] = self._all(record)
        else:
            past = self._site.history.of(catalog.editable(record.id).id)
            files = next((old.attachments for old in past if old.record.version == version), ())
        file = _named(files, access, name)
        return Found(record, file, self._site.files.path(file.digest))

    def add(
        self,
        key: int | str,
        access: Access,
        uploads: Sequence[tuple[str, IO[bytes]]],
        *,
        overwrite: bool = False,
        link: bool = False,
        version: int | None = None,
    ) -> tuple[Record, list[Attachment]]:
        """With `link`, the document gains a download link to each file."""
        contents: dict[str, IO[bytes]] = {}
        for name, content in uploads:
            if fault := "is the name of two of the files" if name in contents else name_fault(name):
                raise BadParameter("fname", name, fault)
            contents[name] = content

        def checked() -> tuple[Record, list[Attachment]]:
            record = self._editing.changeable(key, version)
            present = self._all(record)
            taken = [file for file in present if file.access is access and file.name in contents]
            if taken and not overwrite:
                raise Conflict(
                    f"The record already has a {access} file named {taken[0].name}; set overwrite to yes",
                    taken[0].name,
                )
            if link and not self.can_set(record, "links"):
                raise BadParameter("link", "true", f"cannot be written into a record of {record.schema}")
            return record, [file for file in present if file not in taken]

        checked()
        added = [self.stored(access, name, content) for name, content in contents.items()]
        with self._site.store.transaction():
            record, kept = checked()
            edits = {"links": self._linked(record, added, [*kept, *added])} if link else {}
            return self.save(record, [*kept, *added], edits), added

    def remove(self, key: int | str, access: Access, name: str, version: int | None = None) -> Record:
        """The document loses its links to the file, and the thumbnails that show it."""
        with self._site.store.transaction():
            record = self._editing.changeable(key, version)
            present, card = self._all(record), self._site.records.card(record.id)
            file = _named(present, access, name)
            edits = {
                field: [each for each in getattr(card, field) if attached_file(each.url, present) != file]
                for field in ("links", "thumbnails")
            }
            return self.save(record, [other for other in present if other != file], edits)

    def stored(self, access: Access, name: str, content: bytes | IO[bytes]) -> Attachment:
        put = self._site.files.put(content, self._site.limits.upload_size)
        return Attachment(access, name, put.digest, put.size, dates.stamp())

    def can_set(self, record: Record, field: str) -> bool:
        """Whether the record's standard lets links, or thumbnails, be written."""
        return any(field in s.editable for s in self._site.schemas if s.name == record.schema)

    def save(self, record: Record, files: Sequence[Attachment], edits: Mapping[str, Sequence[Any]]) -> Record:
        """Inside the transaction that checked the viewer's rights. `edits` are made where they can be."""
        site, now = self._site, dates.stamp()
        root, card = site.records.root(record.id), site.records.card(record.id)
        edits = {f: v for f, v in edits.items() if tuple(v) != getattr(card, f) and self.can_set(record, f)}
        if edits:
            site.schemas.detect(root).edit(root, edits)
        stamped = edits and record.kind == Kind.RECORD and site.settings.current().flag("autofixing/enable")
        prepared = site.preparer.prepare(
            root, identifier=record.uuid, date_stamp=now if stamped else "", fragment=True
        )
        change = Change(prepared, attachments=files, changed=now)
        return site.writer.save([change], self._catalog.viewer.username)[0]

    def _all(self, record: Record) -> list[Attachment]:
        return self._site.records.attachments([record.id]).get(record.id, [])

    def _linked(self, record: Record, added: list[Attachment], files: list[Attachment]) -> list[Link]:
        links = list(self._site.records.card(record.id).links)
        base = self._base_url or self._site.settings.current().base_url
        for file in added:
            if all(attached_file(link.url, files) != file for link in links):
                query = urlencode({"uuid": record.uuid, "fname": file.name, "access": file.access.value})
                links.append(Link(f"{base}/srv/en/resources.get?{query}", _DOWNLOAD, file.name))
        return links


def _named(files: Sequence[Attachment], access: Access, name: str) -> Attachment:
    for file in files:
        if file.access is access and file.name == name:
            return file
    raise ResourceNotFound(subject=name)
