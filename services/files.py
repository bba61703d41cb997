"""A record's files and thumbnails, and the click-through download of manual §4.8."""

from collections.abc import Sequence
from enum import StrEnum

from jeeves.catalog import Access, Attachment, Record, downloads
from jeeves.catalog.attachments import Attachments
from jeeves.catalog.downloads import ANNEX_SHEET, Downloader
from jeeves.catalog.mef import file_name
from jeeves.catalog.thumbnails import FRAMES, Frame, Size, Thumbnails
from jeeves.context import Context
from jeeves.dispatch import Download, Params, Service
from jeeves.errors import FileNotFound, MissingParameter, OperationNotAllowed, ResourceNotFound
from jeeves.xml import E, Element

_SHOWN, _MOST_SHOWN = "disclaimers", 50  # the licences that a session has been shown
_LONGEST_SIDE = 4000


class Get(Service):
    """Send one file."""

    def run(self, request: Params, context: Context) -> Download:
        access = request.choice("access", Access, Access.PUBLIC)
        found = Attachments(context.catalog).get(
            request.record_key(), access, request.text("fname"), request.integer("version", None)
        )
        http = context.http
        resumed = http.range is not None and http.range.ranges[0][0] != 0
        if access is Access.PRIVATE and http.method != "HEAD" and not resumed and found.path.is_file():
            who = Downloader(context.viewer.username, context.client_address)
            context.cleanup.callback(downloads.announce, context.site, found.record, [found.file], who)
        return Download(found.file.name.rpartition("/")[2], found.path, inline=True)


class List(Service):
    """List a record's files."""

    def run(self, request: Params, context: Context) -> Element:
        record = context.catalog.viewable(request.record_key())
        return E.response(
            E.id(record.id),
            E.version(record.version),
            (
                E.file(
                    name=file.name,
                    access=file.access,
                    size=file.size,
                    changeDate=file.changed,
                    sha256=file.digest,
                    url=context.service_url(
                        "resources.get", id=record.id, fname=file.name, access=file.access
                    ),
                )
                for file in Attachments(context.catalog).of(record)
            ),
        )


class Upload(Service):
    """Attach every file of the request."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        key, uploads = request.record_key(), request.uploads()
        if not uploads:
            raise MissingParameter(f"f_{request.text('ref')}" if request.texts("ref") else "file")
        record, added = Attachments(context.catalog, context.base_url).add(
            key,
            request.choice("access", Access, Access.PRIVATE),
            [(upload.name, upload.stream) for upload in uploads],
            overwrite=request.flag("overwrite"),
            link=request.flag("link"),
            version=request.integer("version", None),
        )
        return _saved(record, added)


class Remove(Service):
    """Take a file from a record. The history keeps it."""

    def run(self, request: Params, context: Context) -> Element:
        key, access = request.record_key(), request.choice("access", Access)
        version = request.integer("version", None)
        return _saved(Attachments(context.catalog).remove(key, access, request.text("fname"), version))


class _Type(StrEnum):
    SMALL = "small"
    LARGE = "large"
    BOTH = "both"


class _Side(StrEnum):
    WIDTH = "width"
    HEIGHT = "height"
    BOTH = "both"


class SetThumbnail(Service):
    """Make thumbnails from an uploaded image, or from one of the record's files."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        key, sizes, version = request.record_key(), _sizes(request), request.integer("version", None)
        frames = {sizes[-1]: _frame(request, "scaling", sizes[-1])}
        if sizes[-1] is Size.LARGE and (len(sizes) > 1 or request.flag("createSmall")):
            frames = {Size.SMALL: _frame(request, "smallScaling", Size.SMALL), **frames}
        if uploads := request.uploads():
            name, image = uploads[0].name, uploads[0].stream
        else:
            name, access = request.text("fname"), request.choice("access", Access, Access.PUBLIC)
            path = Attachments(context.catalog).get(key, access, name).path
            if not path.is_file():
                raise FileNotFound(subject=name)
            image = context.cleanup.enter_context(path.open("rb"))
        return _saved(*Thumbnails(context.catalog).set(key, image, name, frames, version))


class UnsetThumbnail(Service):
    def run(self, request: Params, context: Context) -> Element:
        version = request.integer("version", None)
        return _saved(Thumbnails(context.catalog).unset(request.record_key(), _sizes(request), version))


class Disclaimer(Service):
    """Show the conditions that go with a record's files."""

    def run(self, request: Params, context: Context) -> Element:
        record = context.catalog.downloadable(request.record_key())
        access, names = request.choice("access", Access, Access.PRIVATE), request.texts("fname")
        licence = context.site.stylesheets.transform(ANNEX_SHEET, _annex_source(context, record, names))
        shown = [mark for mark in context.recall(_SHOWN) or () if mark != _mark(record)]
        context.remember(_SHOWN, [*shown, _mark(record)][-_MOST_SHOWN:])
        details = ("surname", "name", "email", "organisation") if context.user else ()
        return E.response(
            E.id(record.id),
            E.uuid(record.uuid),
            (E.fname(name) for name in names),
            E.access(access),
            (E(detail, getattr(context.user, detail)) for detail in details),
            E.metadata(context.site.records.root(record.id)),
            E.license(licence),
        )


class DownloadAccepted(Service):
    """Send files with their licence and their record, to a caller who has been shown the licence."""

    def run(self, request: Params, context: Context) -> Download:
        catalog, site, names = context.catalog, context.site, request.texts("fname")
        record = catalog.downloadable(request.record_key())
        if _mark(record) not in (context.recall(_SHOWN) or ()):
            raise OperationNotAllowed(
                "Call xml.file.disclaimer for this record first, and send back the cookie that it sets",
                record.id,
            )
        who = Downloader(
            context.viewer.username,
            context.client_address,
            name=request.text("name"),
            organisation=request.text(("org", "organisation"), ""),
            email=request.text("email"),
            comments=request.text("comments", ""),
        )
        access = request.choice("access", Access, Access.PRIVATE)
        files = downloads.chosen(catalog, record, access, names)
        if not files:
            raise ResourceNotFound(f"The record has no {access} files")
        annex = site.stylesheets.render(ANNEX_SHEET, _annex_source(context, record, names))
        content = downloads.archive(catalog, record, files, annex)
        if context.http.method != "HEAD":
            context.cleanup.callback(downloads.announce, site, record, files, who, feedback=True)
        return Download(f"{file_name(record.uuid)}.zip", content, "application/zip")


def _saved(record: Record, files: Sequence[Attachment] = ()) -> Element:
    listed = ((E.fname(file.name), E.fsize(file.size)) for file in files)
    return E.response(listed, E.id(record.id), E.version(record.version))


def _sizes(request: Params) -> list[Size]:
    kind = request.choice("type", _Type, _Type.BOTH)
    return list(Size) if kind is _Type.BOTH else [Size[kind.name]]


def _frame(request: Params, prefix: str, size: Size) -> Frame:
    pixels = request.integer(f"{prefix}Factor", FRAMES[size].width, least=1, most=_LONGEST_SIDE)
    side = request.choice(f"{prefix}Dir", _Side, _Side.BOTH)
    return Frame(
        _LONGEST_SIDE if side is _Side.HEIGHT else pixels, _LONGEST_SIDE if side is _Side.WIDTH else pixels
    )


def _mark(record: Record) -> str:
    """An edit may change the conditions, so it must be shown anew."""
    return f"{record.id} {record.digest}"


def _annex_source(context: Context, record: Record, names: Sequence[str]) -> Element:
    strings = context.site.strings.load("license.xml", context.language)
    return downloads.annex_source(context.site, record, names, strings, context.language)
