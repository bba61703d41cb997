"""Writes records as MEF 1 or MEF 2, holding only what the viewer may have."""

import hashlib
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import IO

from lxml import etree

from jeeves.catalog.access import rights
from jeeves.catalog.catalog import Catalog
from jeeves.catalog.holdings import Holdings
from jeeves.catalog.mef.info import Format, Info, write_info
from jeeves.catalog.reader import in_chunks
from jeeves.catalog.record import Access, Attachment, Kind, Record
from jeeves.catalog.zipping import Member, zipped
from jeeves.errors import FileNotFound, MetadataNotFound
from jeeves.viewer import Profile, Viewer

DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
_PLAIN_NAME = re.compile(r"[A-Za-z0-9_{][A-Za-z0-9._{}-]{0,119}(?<!\.)")
_NOT_FOLDERS = {"metadata.xml", "info.xml", "public", "private"}  # these would look like MEF 1
EVERYTHING = Viewer(profile=Profile.Administrator)


@dataclass(frozen=True)
class _Parcel:
    record: Record
    document: bytes
    info: Info
    files: list[Attachment]


class Names:
    """Names records' files or folders so that they differ even where letter case does not count."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def of(self, record: Record) -> str:
        name = file_name(record.uuid)
        if name.lower() in self._taken:
            name += f"~{record.id}"
        self._taken.add(name.lower())
        return name


class Exporter:
    """A record whose private files the viewer may not download is exported as `partial` at most."""

    def __init__(self, catalog: Catalog, format: Format = Format.FULL, skip_uuid: bool = False) -> None:
        self._catalog, self._site, self._format, self._skip_uuid = catalog, catalog.site, format, skip_uuid

    def one(self, record: Record) -> Iterator[bytes]:
        """MEF 1. Any fault is raised before the first byte."""
        parcels = self._parcels([record.id])
        if not parcels:
            raise MetadataNotFound(subject=record.id)
        members = self._members(parcels[0], "", "metadata.xml", _refuse)
        return zipped([*(Member(f"{access}/") for access in Access), *members])

    def many(
        self,
        ids: Sequence[int],
        written: Callable[[Record], None] = lambda record: None,
        lost: Callable[[FileNotFound], None] = lambda error: None,
    ) -> Iterator[bytes]:
        """MEF 2, of those records that the viewer may see. A file that the disk has lost is left out."""

        def members() -> Iterator[Member]:
            names = Names()
            for chunk in in_chunks(ids, 20):
                for parcel in self._parcels(chunk):
                    folder = names.of(parcel.record)
                    yield from self._members(parcel, f"{folder}/", "metadata/metadata.xml", lost)
                    written(parcel.record)

        return zipped(members())

    def _members(
        self, parcel: _Parcel, folder: str, document: str, lost: Callable[[FileNotFound], None]
    ) -> Iterator[Member]:
        info = etree.tostring(write_info(parcel.info), encoding="utf-8", pretty_print=True)
        yield Member(folder + document, DECLARATION + parcel.document, parcel.record.changed)
        yield Member(f"{folder}info.xml", DECLARATION + info, parcel.record.changed)
        for file in parcel.files:
            if (path := self._site.files.path(file.digest)).is_file():
                yield Member(f"{folder}{file.access}/{file.name}", path, file.changed)
            else:
                lost(FileNotFound(f"{file.name} of {parcel.record.uuid} is not on the disk", file.name))

    def _parcels(self, ids: Sequence[int]) -> list[_Parcel]:
        site, read, viewer = self._site, self._site.records, self._catalog.viewer
        with site.store.snapshot():
            records = self._catalog.visible(read.get(ids))
            ids = [record.id for record in records]
            documents, names, files = read.documents(ids), read.names(ids), read.attachments(ids)
            grants, categories = read.grants(ids), read.category_names(ids)
            related = {id: self._catalog.visible(read.get(to)) for id, to in read.related(ids).items()}
            groups = {group.id: group.name for group in site.groups.seen_by(viewer)}
            sources = {source.uuid: source.name for source in site.sources.all()}
        parcels = []
        for r in records:
            held = grants.get(r.id, {})
            most = Format.FULL if rights(viewer, r, held).download else Format.PARTIAL
            format = most if self._format is Format.FULL else self._format
            listed = [file for file in files.get(r.id, ()) if most.carries(file.access)]
            info = Info(
                uuid="" if self._skip_uuid else r.uuid,
                site_id=r.source,
                site_name=sources.get(r.source, ""),
                created=r.created,
                changed=r.changed,
                schema=r.schema,
                format=format,
                local_id=r.id,
                kind=Kind(r.kind),
                name=names.get(r.id, ""),
                rating=r.rating,
                popularity=r.popularity,
                categories=tuple(categories.get(r.id, ())),
                privileges={groups[group]: held[group] for group in sorted(held) if group in groups},
                owner_group="" if r.owner_group is None else groups.get(r.owner_group, ""),
                files={(file.access, file.name): file.changed for file in listed},
                related=tuple(other.uuid for other in related.get(r.id, ())),
            )
            parcels.append(_Parcel(r, documents[r.id], info, [f for f in listed if format.carries(f.access)]))
        return parcels


def write_backup(site: Holdings, record: Record, file: IO[bytes]) -> None:
    """A full MEF 1 with every privilege. It checks no rights."""
    file.writelines(Exporter(Catalog(site, EVERYTHING)).one(record))


def file_name(uuid: str) -> str:
    """An identifier as the name of a file or folder: itself if it is plain. No two give the same."""
    if _PLAIN_NAME.fullmatch(uuid) and uuid.lower() not in _NOT_FOLDERS:
        return uuid
    readable = re.sub(r"[^A-Za-z0-9-]+", "_", uuid)[-80:]
    return f"{readable}~{hashlib.sha256(uuid.encode()).hexdigest()[:16]}"


def _refuse(error: FileNotFound) -> None:
    raise error
