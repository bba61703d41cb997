"""The page that imports uploaded files, with a result for each."""

from pathlib import PurePosixPath

from jeeves.catalog import Kind
from jeeves.catalog.editing import Editing, UuidAction
from jeeves.catalog.mef import Info
from jeeves.catalog.mef.arrival import Wishes
from jeeves.catalog.mef.importer import Outcome
from jeeves.catalog.uploads import import_upload
from jeeves.context import Context
from jeeves.dispatch import Params
from jeeves.errors import Conflict, MissingParameter
from jeeves.xml import E, Element, append
from services.editor.page import Page, desk, label, owner_groups, records


class Import(Page):
    def show(self, request: Params, context: Context) -> Element:
        site = context.site
        return desk(
            context,
            owner_groups(context),
            (E.category(label(c.name, c.labels, context), value=c.id) for c in site.categories.all()),
            (
                E.stylesheet(PurePosixPath(name).stem, value=PurePosixPath(name).name)
                for name in site.resources.names("xsl/import/*.xsl")
            ),
        )

    def act(self, request: Params, context: Context) -> Element:
        wishes, uploads = _wishes(request, context), request.uploads("file")
        if not uploads:
            raise MissingParameter("file")
        results = [
            _result(outcome, context)
            for upload in uploads
            for outcome in import_upload(context.catalog, upload.stream, upload.name, upload.size, wishes)
        ]
        return append(self.show(request, context), results)


def _wishes(request: Params, context: Context) -> Wishes:
    kind = request.choice("isTemplate", Kind, Kind.RECORD)
    return Wishes(
        action=request.choice("uuidAction", UuidAction, UuidAction.NOTHING),
        stylesheet=request.text("styleSheet", ""),
        validate=request.flag("validate"),
        kind=None if kind is Kind.RECORD else kind,
        default_info=Info(
            categories=tuple(context.site.categories.require(id).name for id in request.integers("category"))
        ),
        group=Editing(context.catalog).owner_group(request.integer("group", None)),
    )


def _result(outcome: Outcome, context: Context) -> Element:
    taken = isinstance(outcome.error, Conflict)
    return E.result(
        records(context, [outcome.record] if outcome.record else []),
        E.taken(str(outcome.error.subject)) if outcome.error and taken else None,
        E.cause(outcome.cause.removeprefix(outcome.name).lstrip(":,! "))
        if outcome.error and not taken
        else None,
        map(E.warning, outcome.warnings),
        name=outcome.name,
        outcome=outcome.result,
    )
