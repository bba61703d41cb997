"""The click-through download: the licence annex, the archive, and the mail that tells of a download."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from jeeves import dates
from jeeves.catalog.attachments import Attachments
from jeeves.catalog.catalog import Catalog
from jeeves.catalog.holdings import Holdings
from jeeves.catalog.mef import Exporter, Format
from jeeves.catalog.record import Access, Attachment, Record
from jeeves.catalog.zipping import Member, zipped
from jeeves.errors import FileNotFound, JeevesError, ResourceNotFound
from jeeves.viewer import Operation
from jeeves.xml import E, Element

log = logging.getLogger(__name__)

ANNEX_SHEET = "metadata-license-annex.xsl"
_ANNEX, _METADATA = "license-annex.html", "metadata.zip"


@dataclass(frozen=True)
class Downloader:
    """The first two are known; the rest is what the person says."""

    username: str
    address: str
    name: str = ""
    organisation: str = ""
    email: str = ""
    comments: str = ""


def chosen(catalog: Catalog, record: Record, access: Access, names: Sequence[str]) -> list[Attachment]:
    """The files of those names, or with none all that have this access."""
    files = {file.name: file for file in Attachments(catalog).of(record) if file.access is access}
    if absent := [name for name in names if name not in files]:
        raise ResourceNotFound(subject=absent[0])
    return [files[name] for name in dict.fromkeys(names or files)]


def annex_source(
    site: Holdings, record: Record, names: Sequence[str], strings: Element, language: str
) -> Element:
    """The input of `ANNEX_SHEET`. It holds the whole document too, for a site's own stylesheet."""
    card = site.records.card(record.id)
    return E.root(
        E.gui(E.language(language), E.strings(*strings)),
        E.annex(
            E.site(site.sources.own().name),
            E.uuid(record.uuid),
            E.title(card.title or record.uuid),
            E.abstract(card.abstract),
            (E.fname(name) for name in names),
            (E.condition(text) for text in card.rights),
            (
                E.contact(E.name(c.name), E.organisation(c.organisation), E.email(c.email))
                for c in card.contacts
            ),
        ),
        E.metadata(site.records.root(record.id)),
    )


def archive(catalog: Catalog, record: Record, files: Sequence[Attachment], annex: bytes) -> Iterator[bytes]:
    """The files, the annex, and the record as a partial MEF."""
    members = []
    for file in files:
        if not (path := catalog.site.files.path(file.digest)).is_file():
            raise FileNotFound(subject=file.name)
        folder = "files/" if file.name.lower() in (_ANNEX, _METADATA) else ""
        members.append(Member(folder + file.name, path, file.changed))
    mef = Exporter(catalog, Format.PARTIAL).one(record)
    return zipped([*members, Member(_ANNEX, annex), Member(_METADATA, mef)])


def announce(
    site: Holdings, record: Record, files: Sequence[Attachment], who: Downloader, feedback: bool = False
) -> None:
    """Count a download, and mail each group that holds `notify`; with `feedback`, the site's address too.

    A fault is logged: it must not cost anyone their download.
    """
    try:
        with site.store.if_able():
            site.writer.add_popularity(record.id)
        if not site.outgoing.can_mail:
            return
        grants = site.records.grants([record.id]).get(record.id, {})
        groups = [group.email for group in site.groups.all() if Operation.NOTIFY in grants.get(group.id, ())]
        recipients = [*(site.outgoing.administrators() if feedback else ()), *filter(None, groups)]
        title = site.records.card(record.id).title or record.uuid
    except Exception:
        log.exception("The download of record %s could not be noted", record.id)
        return
    for recipient in dict.fromkeys(recipients):  # one each, so that a bad address costs only itself
        try:
            site.outgoing.mail([recipient], f"Download from {title}", _notice(record, title, files, who))
        except JeevesError as error:
            log.error("The notice of a download from record %s was not sent: %s", record.id, error)


def _notice(record: Record, title: str, files: Sequence[Attachment], who: Downloader) -> str:
    facts = [
        ("Record", title),
        ("Identifier", record.uuid),
        *(("File", file.name) for file in files),
        ("Time", f"{dates.stamp()} UTC"),
        ("Account", who.username or "(not logged in)"),
        ("IP address", who.address),
        ("Name", who.name),
        ("Organisation", who.organisation),
        ("E-mail", who.email),
        ("Comments", who.comments),
    ]
    return "".join(f"{label}: {' '.join(value.split())[:5000]}\n" for label, value in facts if value)
