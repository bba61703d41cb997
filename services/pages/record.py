"""A record's page, the record as a file, and the page that comes before a download."""

from enum import StrEnum

from jeeves.catalog import Access, Record, downloads
from jeeves.catalog.mef import file_name
from jeeves.context import Context
from jeeves.dispatch import Download, Params, Service
from jeeves.errors import ResourceNotFound, Unavailable
from jeeves.harvest.votes import takes_votes
from jeeves.schemas.convert import ElementSet, to_iso19139, to_oai_dc
from jeeves.xml import E, Element, serialize
from services.files import Disclaimer
from services.pages.outline import Outline
from services.pages.overview import Overview


class _View(StrEnum):
    OVERVIEW = "overview"
    FULL = "full"


class _Format(StrEnum):
    XML = "xml"
    DC = "dc"
    ISO = "iso"


class Show(Service):
    """Count a view. A browser gets what the page needs; any other caller, the record with its `geonet:info`."""

    def run(self, request: Params, context: Context) -> Element:
        key, view = request.record_key(), request.choice("view", _View, _View.OVERVIEW)
        if context.http.method != "HEAD":
            _count(context, context.catalog.viewable(key))
        with context.site.store.snapshot():
            record = context.catalog.viewable(key)
            if not context.wants_html:
                return context.describer.with_info(record)
            root = context.site.records.root(record.id)
            overview = Overview(context, record, root)
            outline = Outline(context.site.labels, record.schema, context.language)
            return E.response(
                overview.heading(),
                outline.whole(root) if view is _View.FULL else overview.body(outline),
                E.info(list(context.describer.infos([record])[0])),
                E.document(root),
                votes=takes_votes(context.catalog, record),
            )


def _count(context: Context, record: Record) -> None:
    """A full disk or a busy database must not stop people reading."""
    try:
        context.site.writer.add_popularity(record.id)
    except Exception as error:
        if not isinstance(context.explain(error), Unavailable):
            raise


class Save(Service):
    """The record as a file: as it is stored, as Dublin Core, or as ISO 19139."""

    def run(self, request: Params, context: Context) -> Download:
        wanted, read = request.choice("format", _Format, _Format.XML), context.site.records
        with context.site.store.snapshot():
            record = context.catalog.viewable(request.record_key())
            names = {"identifier": record.uuid, "modified": record.date_stamp}
            if wanted is _Format.DC:
                body = serialize(to_oai_dc(read.card(record.id), **names))
            elif wanted is _Format.ISO and record.schema != "iso19139":
                body = serialize(to_iso19139(read.card(record.id), element_set=ElementSet.FULL, **names))
            else:
                body = read.document(record.id)
        name = file_name(record.uuid) + ("" if wanted is _Format.XML else f"-{wanted}")
        return Download(f"{name}.xml", b'<?xml version="1.0" encoding="UTF-8"?>\n' + body, "application/xml")


class Conditions(Disclaimer):
    """xml.file.disclaimer's reply, with the title, the conditions and the files for a page."""

    def run(self, request: Params, context: Context) -> Element:
        reply = super().run(request, context)
        record = context.catalog.downloadable(request.record_key())
        access = request.choice("access", Access, Access.PRIVATE)
        files = downloads.chosen(context.catalog, record, access, request.texts("fname"))
        if not files:
            raise ResourceNotFound(f"The record has no {access} files")
        overview = Overview(context, record, context.site.records.root(record.id))
        reply.extend([E.title(context.site.records.card(record.id).title or record.uuid), *overview.rights()])
        reply.extend(E.file(name=file.name, size=file.size) for file in files)
        return reply
