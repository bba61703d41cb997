"""The page of a record's files and its thumbnail."""

from enum import StrEnum

from jeeves.catalog import Access
from jeeves.catalog.attachments import Attachments
from jeeves.catalog.editing import Editing
from jeeves.catalog.thumbnails import Size, Thumbnails
from jeeves.context import Context
from jeeves.dispatch import Params
from jeeves.errors import Conflict, MissingParameter
from jeeves.xml import E, Element
from services.editor.page import Page, done, records
from services.pages.hits import Lister


class _Do(StrEnum):
    UPLOAD = "upload"
    REMOVE = "remove"
    SET_THUMBNAIL = "set-thumbnail"
    UNSET_THUMBNAIL = "unset-thumbnail"


class Files(Page):
    def show(self, request: Params, context: Context) -> Element:
        catalog, attachments = context.catalog, Attachments(context.catalog)
        record = Editing(catalog).changeable(request.record_key())
        files, card = attachments.of(record), context.site.records.card(record.id)
        download = catalog.rights(record).download
        return E.response(
            records(context, [record]),
            (
                E.file(
                    name=file.name,
                    access=file.access,
                    size=file.size,
                    changed=file.changed,
                    offered=download or file.access is Access.PUBLIC,
                )
                for file in files
            ),
            Lister(context).thumbnails(record, card, files),
            links=attachments.can_set(record, "links"),
            illustrated=bool(card.thumbnails),
        )

    def act(self, request: Params, context: Context) -> Element:
        key, action = request.record_key(), request.choice("do", _Do)
        attachments, thumbnails = Attachments(context.catalog, context.base_url), Thumbnails(context.catalog)
        if action is _Do.REMOVE:
            record = attachments.remove(key, request.choice("access", Access), request.text("fname"))
            return done("fileRemoved", id=record.id)
        if action is _Do.UNSET_THUMBNAIL:
            return done("thumbnailRemoved", id=thumbnails.unset(key, list(Size)).id)
        if action is _Do.SET_THUMBNAIL:
            image = request.upload("image")
            return done("thumbnailSet", id=thumbnails.set(key, image.stream, image.name)[0].id)
        if not (uploads := request.uploads("file")):
            raise MissingParameter("file")
        try:
            record, added = attachments.add(
                key,
                request.choice("access", Access, Access.PRIVATE),
                [(upload.name, upload.stream) for upload in uploads],
                overwrite=request.flag("overwrite"),
                link=request.flag("link"),
            )
        except Conflict:
            return self.refuse("file-taken", request, context)
        return done("filesAdded", id=record.id, n=len(added))
