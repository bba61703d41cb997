"""Reads one entry of a MEF into all that would be stored for it. It stores nothing."""

from dataclasses import dataclass, field, replace
from uuid import uuid4

from jeeves import xml
from jeeves.catalog.editing import UuidAction
from jeeves.catalog.holdings import Holdings
from jeeves.catalog.mef.archive import Archive, Entry
from jeeves.catalog.mef.info import Info
from jeeves.catalog.prepare import NO_STYLESHEET, Prepared, identifier_for
from jeeves.catalog.record import Attachment, Grants, Kind
from jeeves.errors import BadFormat, UnknownSchema
from jeeves.xml import Element


@dataclass(frozen=True)
class Wishes:
    """What an import is asked to do.

    With no `action` it can be repeated: a record that is here is brought up to date, and loses no privilege
    or category.
    """

    action: UuidAction | None = UuidAction.NOTHING
    stylesheet: str = ""
    validate: bool = False
    kind: Kind | None = None  # in place of the archive's
    grants: Grants = field(default_factory=dict)  # beside the archive's
    default_info: Info = field(default_factory=Info)  # for an entry that has no info.xml
    group: int | None = None  # owns a record whose own group is unknown here, or not the viewer's


@dataclass(frozen=True)
class Arrival:
    entry: Entry
    info: Info
    described: bool  # the entry has an info.xml
    prepared: Prepared
    files: list[Attachment]
    feature_catalogue: Prepared | None
    warnings: tuple[str, ...]


def document_of(site: Holdings, archive: Archive, entry: Entry) -> tuple[bytes, str]:
    """The record as it was written, with its place. If its standard is unknown here, a conversion of it."""
    members = entry.documents
    for member in members if len(members) > 1 else ():
        data, place = archive.read(member), archive.place(member)
        root: Element = xml.read(data, place).root
        try:
            site.schemas.detect(root)
        except UnknownSchema:
            continue
        return data, place
    return archive.read(members[0]), archive.place(members[0])


def read_entry(site: Holdings, archive: Archive, entry: Entry, wishes: Wishes) -> Arrival:
    said = archive.info(entry)
    info = said or wishes.default_info
    info = replace(info, kind=wishes.kind or info.kind)
    if wishes.stylesheet in NO_STYLESHEET:
        document, place = document_of(site, archive, entry)
    else:
        document, place = archive.read(entry.documents[0]), archive.place(entry.documents[0])

    def prepare(identifier: str, rewrite: bool = False) -> Prepared:
        return site.preparer.prepare(
            document,
            place,
            identifier=identifier,
            rewrite=rewrite and info.kind is Kind.RECORD,
            stylesheet=wishes.stylesheet,
            validate=wishes.validate,
            fragment=info.kind is Kind.SUBTEMPLATE,
        )

    prepared = prepare(info.uuid)
    if (
        not info.uuid and info.kind is not Kind.RECORD
    ):  # a template's document often has a record's identifier
        prepared = prepared._replace(uuid=identifier_for(f"template {prepared.digest}"))
    anonymous = said is not None and not said.uuid and wishes.action is UuidAction.NOTHING
    if wishes.action is UuidAction.GENERATE or (anonymous and site.records.find(prepared.uuid)):
        prepared, info = prepare(str(uuid4()), rewrite=True), replace(info, site_id="", local_id=None)
    files = archive.measure(entry, info)
    warnings = [
        f"{access}/{name} is listed in info.xml, but is not in the archive"
        for access, name in sorted(info.files.keys() - entry.files.keys())
        if info.format and info.format.carries(access)
    ]
    catalogue = None
    if member := entry.feature_catalogue:
        try:
            catalogue = site.preparer.prepare(archive.read(member), archive.place(member))
        except BadFormat as error:
            warnings.append(f"the feature catalogue is left out: {error}")
    return Arrival(entry, info, said is not None, prepared, files, catalogue, (*prepared.warnings, *warnings))
